package ucsg.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import ucsg.drawing.LatticeLayout.Position;
import ucsg.drawing.TextStyle.TextMeasure;

/** Places a {@link GlossFigure}'s columns in rows that wrap, and paints it. A cell starts where the word above it does. */
final class GlossLayout {
    /** The size of small capitals, beside that of the other letters. */
    static final double SMALL_CAPITALS = 0.8;

    private static final double MARGIN = 12;
    private static final double GAP = 14;
    private static final double LINE = 23;
    private static final double BETWEEN_ROWS = 10;

    /** One kind of file's way to draw a cell. */
    interface Painter {
        /** Draws text in the style of a word, from a point on its baseline; or up to that point. */
        void write(Position edge, boolean endsThere, List<GlossFigure.Run> runs, boolean isItalic);
    }

    /** A cell at some distance from the edge at which rows start. */
    private record PlacedCell(GlossFigure.Cell cell, double indent, double baseline, boolean isWord) {}

    private final List<PlacedCell> cells = new ArrayList<>();
    private final boolean rightToLeft;
    private double width = 2 * MARGIN;
    private double height = MARGIN;

    GlossLayout(GlossFigure figure, TextMeasure measure, double widest) {
        rightToLeft = figure.rightToLeft();
        ToDoubleFunction<GlossFigure.Cell> widthOf = cell -> cell.runs().stream()
                .mapToDouble(run ->
                        measure.widthOf(run.text(), TextStyle.WORD) * (run.isSmallCapitals() ? SMALL_CAPITALS : 1))
                .sum();
        double[] widths = figure.columns().stream()
                .mapToDouble(
                        column -> column.stream().mapToDouble(widthOf).max().orElse(0))
                .toArray();
        // Punctuation that is drawn up to a word must not part it from its neighbours in the other direction.
        TokenOrder order = new TokenOrder(
                figure.words().stream()
                        .map(word -> word.replaceAll("\\p{P}", ""))
                        .toList(),
                rightToLeft);
        int start = 0;
        for (int end : rowEnds(widths, GAP, widest - 2 * MARGIN)) {
            double indent = MARGIN;
            for (int column : order.along(start, end)) {
                for (int line = 0; line < figure.lines(); line++) {
                    place(figure.columns().get(column).get(line), indent, widths[column], line, line == 0);
                }
                indent += widths[column] + GAP;
            }
            height += figure.lines() * LINE + (end < widths.length ? BETWEEN_ROWS : 0);
            start = end;
        }
        List<String> words = List.of(figure.translation().split(" ", -1));
        start = 0;
        for (int end : figure.translation().isEmpty()
                ? List.<Integer>of()
                : rowEnds(
                        words.stream()
                                .mapToDouble(word -> measure.widthOf(word + "i", TextStyle.WORD))
                                .toArray(),
                        0,
                        widest - 2 * MARGIN)) {
            GlossFigure.Cell line = new GlossFigure.Cell(String.join(" ", words.subList(start, end)), false);
            place(line, MARGIN, widthOf.applyAsDouble(line), 0, false);
            height += LINE;
            start = end;
        }
        height += MARGIN;
    }

    /** Where each row ends, if it takes as many items of these widths as fit in some room, and at least one. */
    static List<Integer> rowEnds(double[] widths, double gap, double room) {
        List<Integer> ends = new ArrayList<>();
        double used = 0;
        for (int item = 0; item < widths.length; item++) {
            if (used > 0 && used + widths[item] > room) {
                ends.add(item);
                used = 0;
            }
            used += widths[item] + gap;
        }
        ends.add(widths.length);
        return ends;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** Only alphabets that have italics are set in them. */
    void paint(Painter painter) {
        for (PlacedCell placed : cells) {
            String text = placed.cell().text();
            GlossFigure.Cell cell = GlossFigure.runsLeftwards(text)
                    ? new GlossFigure.Cell(
                            "\u200F" + text + "\u200F", placed.cell().isGloss())
                    : placed.cell();
            painter.write(
                    new Position(rightToLeft ? width - placed.indent() : placed.indent(), placed.baseline()),
                    rightToLeft,
                    cell.runs(),
                    placed.isWord() && ScriptFonts.of(text).isEmpty());
        }
    }

    private void place(GlossFigure.Cell cell, double indent, double room, int line, boolean isWord) {
        if (!cell.text().isEmpty()) {
            cells.add(new PlacedCell(cell, indent, height + line * LINE + TextStyle.WORD.size() + 1, isWord));
        }
        width = Math.max(width, indent + room + MARGIN);
    }
}
