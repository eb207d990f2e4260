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

    static List<List<String>> itemsUnder(ToolboxField above, ToolboxField below) {
        List<String> tops = above.items();
        List<String> items = below.items();
        List<List<String>> tied = Morphemes.byWord(
                        items.stream().map(Segment::new).toList())
                .stream()
                .map(word -> word.stream().map(part -> part.form).toList())
                .toList();
        // Glosses have the hyphens of their morphemes, so there each item stands alone.
        boolean hasMorphemesAbove =
                Morphemes.byWord(tops.stream().map(Segment::new).toList()).size() < tops.size();
        Optional<List<List<String>>> counted =
                hasMorphemesAbove && items.size() == tops.size() ? Optional.empty() : oneEach(tops, tied);
        return counted.or(() -> items.size() == tops.size() && (hasMorphemesAbove || !isAligned(above))
                        ? oneEach(tops, items.stream().map(List::of).toList())
                        : Optional.empty())
                .orElseGet(() -> byColumn(above, below));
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

    /** Punctuation that stands alone may have nothing under it. */
    private static Optional<List<List<String>>> oneEach(List<String> tops, List<List<String>> groups) {
        if (groups.size() == tops.size()) {
            return Optional.of(groups);
        }
        Iterator<List<String>> group = groups.iterator();
        return FileSample.count(tops, Segment::hasLetters) == groups.size()
                ? Optional.of(tops.stream()
                        .map(top -> Segment.hasLetters(top) ? group.next() : List.<String>of())
                        .toList())
                : Optional.empty();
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
