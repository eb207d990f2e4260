package ucsg.workbench.grammar;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.syntax.BadInputException;

/** A fault in some rules, at a line and column counted from 1; at line 0 if it has no one place. */
record RuleFault(int line, int column, String cause) {
    private static final Pattern PLACED = Pattern.compile("[^:]*(?::(\\d{1,9}):(\\d{1,9}))?: (.*)", Pattern.DOTALL);

    /** Reads the message of a fault in a file whose name has no colon. */
    static RuleFault of(BadInputException fault) {
        String message = String.valueOf(fault.getMessage());
        Matcher parts = PLACED.matcher(message);
        if (!parts.matches()) {
            return new RuleFault(0, 0, message);
        }
        return parts.group(1) == null
                ? new RuleFault(0, 0, parts.group(3))
                : new RuleFault(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), parts.group(3));
    }

    String text() {
        return (line == 0 ? "" : "Line " + line + ", column " + column + ": ") + cause;
    }
}
