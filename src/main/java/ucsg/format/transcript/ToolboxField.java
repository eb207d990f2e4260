package ucsg.format.transcript;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineReader;
import ucsg.format.io.SourceLine;
import ucsg.text.Tokeniser;

/**
 * A marker and what follows it, up to the next marker.
 *
 * @param value with its spaces, since they align it with the lines around it
 */
record ToolboxField(String marker, String value, int line) {
    /** A header, or records without glosses, may take up many lines before the markers are all seen. */
    private static final int SAMPLE_LINES = 20_000;

    private static final Pattern MARKER = Pattern.compile(" *+\\\\\\S");

    static boolean startsAt(SourceLine line) {
        return line.startsWith(MARKER);
    }

    /** The field on these lines, of which the first has the marker. */
    static ToolboxField on(List<SourceLine> lines) {
        String text = lines.stream()
                .filter(line -> !line.isBlank())
                .map(SourceLine::text)
                .collect(Collectors.joining(" "))
                .stripLeading();
        int end = 1;
        while (end < text.length() && !Tokeniser.isSpace(text.charAt(end))) {
            end++;
        }
        return new ToolboxField(
                text.substring(1, end),
                text.substring(Math.min(text.length(), end + 1)),
                lines.get(0).number());
    }

    /** The first fields of a source, which are still to be read afterwards. */
    static List<ToolboxField> sampleOf(LineReader source) {
        List<SourceLine> lines = source.peekUntil(line -> false, SAMPLE_LINES);
        int[] starts = IntStream.rangeClosed(0, lines.size())
                .filter(i -> i == lines.size() || startsAt(lines.get(i)))
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(i -> on(lines.subList(starts[i - 1], starts[i])))
                .filter(field -> !field.isOfProgram())
                .toList();
    }

    static List<String> markersOf(List<ToolboxField> fields) {
        return fields.stream()
                .filter(field -> !field.value().isBlank())
                .map(ToolboxField::marker)
                .distinct()
                .limit(InputLimit.TIERS.most())
                .toList();
    }

    /** Whether Toolbox wrote it for itself, as it does {@code \_sh}. */
    boolean isOfProgram() {
        return marker.startsWith("_");
    }

    List<String> items() {
        return Segment.itemsOf(value);
    }
}
