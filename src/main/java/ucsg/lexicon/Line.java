package ucsg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Tag;

/** A line of one of a pack's text files, split at white space. It knows its place, for messages. */
public record Line(String file, int number, List<String> fields) {
    private static final Pattern AMOUNT = Pattern.compile("\\d{1,15}(\\.\\d+)?");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** The lines of a text that are neither blank nor comments, which start with {@code #}. */
    public static List<Line> allOf(String file, String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(new Line(file, number, List.of(SPACE.split(line))));
            }
        }
        return lines;
    }

    public String field(int index) {
        if (index >= fields.size()) {
            throw fault("expected more after " + fields.get(fields.size() - 1));
        }
        return fields.get(index);
    }

    /** The number of the tag that a field names. */
    public int tag(int index, TagSet tagSet) {
        Tag tag = new Tag(field(index));
        if (!tagSet.contains(tag)) {
            throw fault(tagSet.unknown(tagSet.notations().get(0), tag.name()));
        }
        return tagSet.numberOf(tag);
    }

    /** The count or weight in a field. */
    public double amount(int index) {
        if (!AMOUNT.matcher(field(index)).matches()) {
            throw fault("expected a number, but found " + field(index));
        }
        return Double.parseDouble(field(index));
    }

    public BadInputException fault(String cause) {
        return new BadInputException(file + ":" + number + ": " + cause);
    }
}
