package ucsg.drawing;

import java.util.Optional;
import java.util.StringJoiner;

/** Writes a glossed example as plain text, aligned by spaces for a font whose letters are all of one width. */
final class GlossText {
    /** In pixels. */
    private static final double LETTER = 10;

    private static final int GAP = 2;

    private GlossText() {}

    static String of(GlossFigure figure, double width) {
        double[] widths = figure.columns().stream()
                .mapToDouble(column -> column.stream()
                        .mapToInt(cell -> widthOf(cell.text()))
                        .max()
                        .orElse(0))
                .toArray();
        StringJoiner rows = new StringJoiner("\n");
        int start = 0;
        for (int end : GlossLayout.rowEnds(widths, GAP, width / LETTER)) {
            StringBuilder row = new StringBuilder();
            for (int line = 0; line < figure.lines(); line++) {
                StringBuilder text = new StringBuilder();
                for (int column = start; column < end; column++) {
                    String cell = figure.columns().get(column).get(line).text();
                    // The mark keeps all the lines' cells in one order, whichever way their letters run.
                    text.append(figure.rightToLeft() ? "\u200F" : "")
                            .append(cell)
                            .append(" ".repeat((int) widths[column] - widthOf(cell) + GAP));
                }
                row.append(text.toString().stripTrailing()).append('\n');
            }
            rows.add(row);
            start = end;
        }
        return rows + (figure.translation().isEmpty() ? "" : figure.translation() + "\n");
    }

    private static int widthOf(String text) {
        return text.codePoints()
                .map(character -> Character.getType(character) == Character.NON_SPACING_MARK
                                || Character.getType(character) == Character.FORMAT
                        ? 0
                        : ScriptFonts.of(Character.toString(character))
                                        .map(ScriptFonts::nameOf)
                                        .equals(Optional.of("CJK"))
                                ? 2
                                : 1)
                .sum();
    }
}
