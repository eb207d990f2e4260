package ucsg.drawing;

import static ucsg.drawing.TextStyle.PADDING;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.drawing.TextStyle.TextMeasure;
import ucsg.lexicon.TypeStyle;
import ucsg.syntax.Group;

/** The width of each token's column. Only widths are decided here, so they hold in whichever row a column stands. */
record Columns(TextMeasure measure, NodeSpacing spacing, double widest, double[] widths) {
    /** The room around a word: its own plate, and the edge of its group's band. */
    static final double AROUND_WORD = 4 * PADDING;

    private static final double NARROWEST = 26;

    /** A scheme with one long name must not spread every word out. */
    private static final double WIDEST_FOR_ANY_TYPE = 48;

    /** Columns with room for every text of a figure, except that none is wider than {@code widest}. */
    static Columns of(Figure figure, TextMeasure measure, NodeSpacing spacing, double widest) {
        Columns columns =
                new Columns(measure, spacing, widest, new double[figure.words().size()]);
        double least = spacing == NodeSpacing.ROOMY ? columns.besideNodes(widestType(figure, measure)) : NARROWEST;
        for (int token = 0; token < figure.words().size(); token++) {
            columns.widen(
                    token, Math.max(least, measure.widthOf(figure.words().get(token), TextStyle.WORD) + AROUND_WORD));
        }
        figure.arcs().stream()
                .filter(arc -> !arc.isChosen())
                .forEach(arc -> columns.makeRoomFor(arc.label(), arc.group()));
        return columns.widenedFor(figure);
    }

    /** These columns, widened where another figure of the same words has a longer tag, label on its bold line, or span type. */
    Columns widenedFor(Figure figure) {
        Columns wider = new Columns(measure, spacing, widest, widths.clone());
        List<String> tags = figure.tags();
        for (int token = 0; token < tags.size(); token++) {
            wider.widen(token, measure.widthOf(tags.get(token), TextStyle.TAG) + 3 * PADDING);
        }
        for (Arc arc : figure.arcs()) {
            if (arc.isChosen() && !arc.group().type().isOutside()) {
                wider.widen(wider.widestOf(arc.group()), besideNodes(measure.labelWidth(arc.label())));
            }
        }
        for (SpanBar bar : figure.spans().bars()) {
            wider.makeRoomFor(bar.type(), bar.extent());
        }
        return wider;
    }

    double widthOf(int token) {
        return widths[token];
    }

    double widthOf(int start, int end) {
        return Arrays.stream(widths, start, end).sum();
    }

    /** The widest label that can stand on the bold line over a token, clear of the nodes. */
    double labelRoomOver(int token) {
        return widths[token] - besideNodes(0);
    }

    private double besideNodes(double labelWidth) {
        return labelWidth + 2 * (spacing.nodeRadius() + 2);
    }

    private void makeRoomFor(String label, Group group) {
        double lacking = measure.labelWidth(label) + PADDING - widthOf(group.start(), group.end());
        for (int token = group.start(); token < group.end() && lacking > 0; token++) {
            widen(token, widths[token] + lacking / group.length());
        }
    }

    private void widen(int token, double width) {
        widths[token] = Math.max(widths[token], Math.min(widest, width));
    }

    private int widestOf(Group group) {
        return IntStream.range(group.start(), group.end())
                .reduce((one, other) -> widths[other] > widths[one] ? other : one)
                .orElseThrow();
    }

    private static double widestType(Figure figure, TextMeasure measure) {
        return Stream.concat(
                        figure.styles().stream().map(TypeStyle::type),
                        figure.arcs().stream().map(arc -> arc.group().type()))
                .distinct()
                .mapToDouble(type -> Math.min(WIDEST_FOR_ANY_TYPE, measure.labelWidth(type.name())))
                .max()
                .orElse(NARROWEST);
    }
}
