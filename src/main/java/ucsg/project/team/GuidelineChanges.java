package ucsg.project.team;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.project.Project;
import ucsg.text.Plural;

/** What one side has changed in the guidelines, line by line. Renaming a label changes its mentions, but is no change here. */
record GuidelineChanges(String before, String after) {
    private static final int MOST_LINES_SHOWN = 40;

    /** The guidelines that hold under a scheme, with the names that its labels have in a later one. */
    static String textOf(SchemeDefinition scheme, SchemeDefinition later, Project project) {
        SchemeDefinition renamed = scheme;
        for (SchemeLabel label : later.labels()) {
            if (!scheme.labels().contains(label)) {
                renamed = renamed.with(label);
            }
        }
        return renamed.guidelines().isPresent() || project.pack().scheme().isEmpty()
                ? renamed.guidelines().orElse("")
                : project.pack().files().guidelinesUnder(renamed);
    }

    boolean isEmpty() {
        return before.equals(after);
    }

    /** Another version of the text, with these changes. If it has changes of its own, it loses nothing, and gains the new lines at its end. */
    String appliedTo(String other) {
        if (other.equals(before)) {
            return after;
        }
        List<String> added = missingFrom(other, missingFrom(before, linesOf(after)));
        return added.isEmpty() ? other : other.stripTrailing() + "\n\n" + String.join("\n", added) + "\n";
    }

    /** The lines that were removed and added, as far as another version lacks those changes. Empty if it has them all. */
    String unknownTo(String other) {
        Set<String> there = Set.copyOf(linesOf(other));
        List<String> lines = Stream.concat(
                        missingFrom(after, linesOf(before)).stream()
                                .filter(there::contains)
                                .map(line -> "\n  removed: " + line),
                        missingFrom(other, missingFrom(before, linesOf(after))).stream()
                                .map(line -> "\n  added:   " + line))
                .toList();
        return lines.stream().limit(MOST_LINES_SHOWN).collect(Collectors.joining())
                + (lines.size() > MOST_LINES_SHOWN
                        ? "\n  … and " + Plural.of(lines.size() - MOST_LINES_SHOWN, "more line")
                        : "");
    }

    private static List<String> missingFrom(String text, List<String> lines) {
        Set<String> there = Set.copyOf(linesOf(text));
        return lines.stream().filter(line -> !there.contains(line)).toList();
    }

    private static List<String> linesOf(String text) {
        return text.lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
