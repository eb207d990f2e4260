package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.base.FileSample;

/**
 * Finds which items of one interlinear line stand under each item of a line above it. Toolbox aligns them with spaces, but
 * counts bytes; other programs and people count characters. Editing spoils either, so counts and hyphens are asked first.
 */
final class InterlinearColumns {
    private static final List<IntUnaryOperator> WIDTHS = List.of(
            character -> character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4,
            character -> 1,
            character -> Character.getType(character) == Character.NON_SPACING_MARK ? 0 : 1);

    private InterlinearColumns() {}

    /** Absent if the lines have different numbers of items, and are not laid out in columns. */
    static Optional<List<List<String>>> itemsUnder(ToolboxField above, ToolboxField below) {
        List<String> tops = above.items();
        List<String> items = below.items();
        List<List<String>> alone = items.stream().map(List::of).toList();
        // Glosses have the hyphens of their morphemes, so there each item stands alone.
        boolean hasMorphemesAbove = tied(tops).size() < tops.size();
        return oneEach(tops, hasMorphemesAbove ? alone : tied(items))
                .or(() -> byTabs(above, below))
                .or(() -> isAligned(above) || isAligned(below)
                        ? Optional.of(byColumn(above, below))
                        : oneEach(tops, hasMorphemesAbove ? tied(items) : alone));
    }

    private static List<List<String>> tied(List<String> items) {
        return Morphemes.byWord(items.stream().map(Segment::new).toList()).stream()
                .map(word -> word.stream().map(part -> part.form).toList())
                .toList();
    }

    private static Optional<List<List<String>>> byTabs(ToolboxField above, ToolboxField below) {
        List<String> cells = List.of(below.value().split("\t", -1));
        return cells.size() > 1 && cells.size() == above.items().size()
                ? Optional.of(cells.stream().map(Segment::itemsOf).toList())
                : Optional.empty();
    }

    static boolean hasOneUnderEach(ToolboxField above, ToolboxField below) {
        return above.items().size() == below.items().size()
                && (!isAligned(above)
                        || !isAligned(below)
                        || byColumn(above, below).stream().allMatch(items -> items.size() == 1));
    }

    private static boolean isAligned(ToolboxField field) {
        return field.value().strip().contains("  ");
    }

    /** Punctuation may stand alone in just one of the lines. */
    private static Optional<List<List<String>>> oneEach(List<String> tops, List<List<String>> groups) {
        List<List<String>> worded = groups.stream()
                .filter(group -> !Morphemes.isPunctuation(group.get(0)))
                .toList();
        if (worded.size() != FileSample.count(tops, top -> !Morphemes.isPunctuation(top))) {
            return Optional.of(groups).filter(all -> all.size() == tops.size());
        }
        Iterator<List<String>> group = worded.iterator();
        return Optional.of(tops.stream()
                .map(top -> Morphemes.isPunctuation(top) ? List.<String>of() : group.next())
                .toList());
    }

    /** Tries each way of counting, from the value's start and from the line's, and takes that in which most items start together. */
    private static List<List<String>> byColumn(ToolboxField above, ToolboxField below) {
        int[] tops = {};
        int[] starts = {};
        long most = -1;
        for (IntUnaryOperator width : WIDTHS) {
            for (int shift : List.of(0, below.marker().length() - above.marker().length())) {
                int[] upper = startsOf(above, width, 0);
                int[] lower = startsOf(below, width, shift);
                long together = IntStream.of(lower)
                        .filter(start -> Arrays.binarySearch(upper, start) >= 0)
                        .count();
                if (together > most) {
                    most = together;
                    tops = upper;
                    starts = lower;
                }
            }
        }
        List<List<String>> under =
                Stream.<List<String>>generate(ArrayList::new).limit(tops.length).toList();
        List<String> items = below.items();
        int top = 0;
        for (int item = 0; item < items.size() && !under.isEmpty(); item++) {
            while (top + 1 < tops.length && tops[top + 1] <= starts[item]) {
                top++;
            }
            under.get(top).add(items.get(item));
        }
        return under;
    }

    private static int[] startsOf(ToolboxField field, IntUnaryOperator width, int shift) {
        List<String> items = field.items();
        int[] starts = new int[items.size()];
        int column = shift;
        int reached = 0;
        int from = 0;
        for (int item = 0; item < starts.length; item++) {
            int at = field.value().indexOf(items.get(item), from);
            column +=
                    field.value().substring(reached, at).codePoints().map(width).sum();
            starts[item] = column;
            reached = at;
            from = at + items.get(item).length();
        }
        return starts;
    }
}
