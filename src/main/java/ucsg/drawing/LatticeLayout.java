package ucsg.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.drawing.TextStyle.TextMeasure;

/**
 * A figure, laid out in rows like a musical score. Each row has a line of nodes with the words under it, and arcs in
 * {@link Lanes} above. Arcs in a lane share no token and a label keeps within its arc's span, so no label lies over
 * another. Every position in the window and in the exported drawings comes from here. Y grows downwards.
 *
 * @param tokens in the sentence's order
 * @param arcs from back to front; an arc that runs over a row's end is there once for each row
 * @param spans likewise once for each row
 */
public record LatticeLayout(
        Figure figure,
        double width,
        double height,
        List<PlacedToken> tokens,
        List<PlacedNode> nodes,
        List<PlacedArc> arcs,
        List<PlacedSpan> spans) {
    /** A place in the drawing. */
    public record Position(double x, double y) {}

    /** A rectangle. */
    public record Box(double left, double top, double right, double bottom) {
        public double width() {
            return right - left;
        }

        public double height() {
            return bottom - top;
        }

        public Position centre() {
            return new Position((left + right) / 2, (top + bottom) / 2);
        }

        /** How far a point is outside; 0 if it is inside. */
        public double distanceTo(double x, double y) {
            return Math.hypot(Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
        }
    }

    /**
     * A text in its place, shortened if it did not fit. An empty one is not drawn.
     *
     * @param width that of its plate
     */
    public record PlacedText(String text, TextStyle style, Position centre, double width) {
        public Box plate() {
            double half = style.plateHeight() / 2;
            return new Box(centre.x() - width / 2, centre.y() - half, centre.x() + width / 2, centre.y() + half);
        }
    }

    /**
     * As much of an arc as lies in one row.
     *
     * @param strokes its curve, and any dashes that show that it goes on. Each is a start; two controls and an end; the
     *     end of a straight stretch; two controls and the end
     * @param band the tinted ground behind the words, for a group of the bold line
     */
    public record PlacedArc(
            Arc arc, List<List<Position>> strokes, double weight, PlacedText label, Optional<Box> band) {}

    /** As much of a span as lies in one row. Where it goes on, its bar runs out into the margin. */
    public record PlacedSpan(SpanBar bar, Box box, PlacedText label) {}

    /** A node in its place. Inside a group of the bold line it is a dot with no label, so that groups' ends stand out. */
    public record PlacedNode(int number, Position centre, double radius, String label) {}

    /**
     * A token in its place.
     *
     * @param column from the top of its row's lanes to the foot of its words and tags
     * @param line the height of its row's bold line
     * @param foot where its row ends, below any spans
     */
    public record PlacedToken(PlacedText word, PlacedText tag, Box column, double line, double foot) {
        /** Its column, with the lanes of spans under it. */
        public Box wholeColumn() {
            return new Box(column.left(), column.top(), column.right(), foot);
        }
    }

    /** Lays a figure out by a plan that was made or {@linkplain RowPlan#keptFor kept} for it. */
    public static LatticeLayout of(Figure figure, RowPlan plan) {
        TokenOrder order = new TokenOrder(figure.words(), figure.rightToLeft());
        List<RowLayout> rows = IntStream.range(0, plan.rows())
                .mapToObj(row -> new RowLayout(figure, plan, order, row))
                .toList();
        return new LatticeLayout(
                figure,
                plan.width(),
                plan.height(),
                rows.stream().flatMap(row -> row.tokens().stream()).toList(),
                rows.stream().flatMap(row -> row.nodes().stream()).toList(),
                rows.stream()
                        .flatMap(row -> row.arcs().stream())
                        .sorted(Comparator.comparing(
                                        (PlacedArc placed) -> placed.arc().emphasis())
                                .reversed()
                                .thenComparingDouble(PlacedArc::weight))
                        .toList(),
                figure.spans().bars().isEmpty()
                        ? List.of()
                        : rows.stream().flatMap(row -> row.spans().stream()).toList());
    }

    /** A layout for a page or a slide, no wider than this. */
    static LatticeLayout forPaper(Figure figure, TextMeasure measure, double width) {
        return of(figure, new RowPlan(figure, measure, NodeSpacing.ROOMY, width));
    }

    /** The token whose column is nearest to a point. */
    public int tokenNear(double x, double y) {
        return IntStream.range(0, tokens.size())
                .boxed()
                .min(Comparator.comparing((Integer token) -> {
                            Box column = tokens.get(token).wholeColumn();
                            return column.distanceTo(column.left(), y);
                        })
                        .thenComparingDouble(token -> tokens.get(token).column().distanceTo(x, y)))
                .orElseThrow();
    }
}
