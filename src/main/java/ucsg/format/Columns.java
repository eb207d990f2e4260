package ucsg.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How a {@code conll} file is laid out: a word, then a tag, a label, or both.
 *
 * @param count the number of columns that most rows have
 * @param labelled whether the last column holds group labels
 * @param fitting how many of the sampled lines have a tag or a label after the word
 */
record Columns(Separator separator, int count, boolean labelled, int fitting) {
    static final Pattern LABEL = Pattern.compile("(?i)O|[BIESLU]-\\S+");
    static final int MOST = 3;

    /** The layout that most of the lines fit. */
    static Columns of(List<Line> sample, Notations notations) {
        Columns best = new Columns(Separator.SPACES, 1, false, 0);
        for (Separator separator : Separator.values()) {
            List<List<String>> rows = sample.stream()
                    .map(separator::cellsOf)
                    .filter(cells -> fits(cells, notations))
                    .toList();
            if (rows.size() > best.fitting()) {
                int count = mostly(rows, cells -> cells.size() == MOST) ? MOST : 2;
                boolean labelled =
                        count == MOST || mostly(rows, cells -> isLabel(cells.get(1)) && !notations.knows(cells.get(1)));
                best = new Columns(separator, count, labelled, rows.size());
            }
        }
        return best;
    }

    static boolean fits(List<String> cells, Notations notations) {
        return switch (cells.size()) {
            case 2 -> notations.resembles(cells.get(1)) || isLabel(cells.get(1));
            case MOST -> isLabel(cells.get(2));
            default -> false;
        };
    }

    boolean tagged() {
        return count > (labelled ? 2 : 1);
    }

    static boolean isLabel(String cell) {
        return LABEL.matcher(cell).matches();
    }

    private static boolean mostly(List<List<String>> rows, Predicate<List<String>> test) {
        return rows.stream().filter(test).count() * 2 >= rows.size();
    }
}
