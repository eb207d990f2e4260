package ucsg.format;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a {@code conll} file is laid out. The word comes first, or after a row number; columns count from 0.
 *
 * @param count the number of columns that most rows have
 * @param tag the column of tags, or {@link #NONE}
 * @param label the column of group labels, or {@link #NONE}
 */
record Columns(Separator separator, int count, int word, int tag, int label) {
    static final int NONE = -1;
    private static final int MOST = 16;
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** The layout that most of the lines fit; a lone word a line if none has a tag or a label. */
    static Columns of(List<Line> sample, Notations notations) {
        Columns best = new Columns(Separator.SPACES, 1, 0, NONE, NONE);
        long most = 0;
        for (Separator separator : Separator.values()) {
            Map<Integer, List<List<String>>> byWidth = sample.stream()
                    .map(separator::cellsOf)
                    .filter(cells -> cells.size() > 1 && cells.size() <= MOST)
                    .collect(Collectors.groupingBy(
                            List::size, () -> new TreeMap<>(Comparator.<Integer>reverseOrder()), Collectors.toList()));
            for (List<List<String>> rows : byWidth.values()) {
                Columns columns = of(separator, rows, notations);
                long fitting = rows.stream()
                        .filter(cells -> columns.fits(cells, notations))
                        .count();
                if (fitting > most) {
                    best = columns;
                    most = fitting;
                }
            }
        }
        return best;
    }

    private static Columns of(Separator separator, List<List<String>> rows, Notations notations) {
        int count = rows.get(0).size();
        int label = IntStream.range(1, count)
                .filter(column -> holds(rows, column, cell -> Labels.isLabel(cell) && !notations.knows(cell)))
                .findFirst()
                .orElse(NONE);
        int tag = fullest(rows, label, notations::knows);
        if (tag == NONE) {
            tag = label == 2 && !isNumbered(rows) ? 1 : fullest(rows, label, notations::resembles);
        }
        return new Columns(
                separator, count, count > 2 && tag != 1 && label != 1 && isNumbered(rows) ? 1 : 0, tag, label);
    }

    private static boolean isNumbered(List<List<String>> rows) {
        return rows.size() > 1 && holds(rows, 0, NUMBER.asMatchPredicate());
    }

    /** The column with the most cells that pass a test, if half of its cells do. */
    private static int fullest(List<List<String>> rows, int except, Predicate<String> test) {
        return IntStream.range(1, rows.get(0).size())
                .filter(column -> column != except && holds(rows, column, test))
                .boxed()
                .max(Comparator.comparingLong(column -> passing(rows, column, test)))
                .orElse(NONE);
    }

    private static boolean holds(List<List<String>> rows, int column, Predicate<String> test) {
        return passing(rows, column, test) * 2 >= rows.size();
    }

    private static long passing(List<List<String>> rows, int column, Predicate<String> test) {
        return rows.stream().filter(cells -> test.test(cells.get(column))).count();
    }

    /** Whether the cells have the shape of a token's row. */
    boolean fits(List<String> cells, Notations notations) {
        return cells.size() == count
                && (label != NONE
                        ? Labels.isLabel(cells.get(label))
                        : tag != NONE && notations.resembles(cells.get(tag)));
    }

    /** The numbers, from 1, of the columns that hold something else. */
    List<Integer> unread() {
        return IntStream.range(word + 1, count)
                .filter(column -> column != tag && column != label)
                .mapToObj(column -> column + 1)
                .toList();
    }

    /** What a row should hold, for a message. */
    String expectation() {
        String parts = tag == NONE
                ? (label == NONE ? "a word" : "a word and a label")
                : (label == NONE ? "a word and a tag" : "a word, a tag and a label");
        return count + (count == 1 ? " column" : " columns") + " with " + parts + ", as on the other lines";
    }
}
