package ucsg.drawing;

import static ucsg.drawing.RowPlan.LANE;
import static ucsg.drawing.RowPlan.MARGIN;
import static ucsg.drawing.TextStyle.PADDING;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.drawing.Arc.Emphasis;
import ucsg.drawing.LatticeLayout.Box;
import ucsg.drawing.LatticeLayout.PlacedArc;
import ucsg.drawing.LatticeLayout.PlacedNode;
import ucsg.drawing.LatticeLayout.PlacedSpan;
import ucsg.drawing.LatticeLayout.PlacedText;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.drawing.LatticeLayout.Position;
import ucsg.syntax.Group;

/**
 * Places what stands in one row. A <em>slot</em> is a column's place, counted from the side at which the row begins,
 * and the <em>seam</em> with the same number lies before it. Only {@link #at} knows which side that is.
 */
final class RowLayout {
    private static final double DOT_RADIUS = 2.5;
    private static final double BETWEEN_BANDS = 2;
    private static final double INTO_MARGIN = 12;
    private static final double WORD_BELOW_LINE = 22;
    private static final double TAG_BELOW_LINE = 40.5;

    /** The slots that a group fills without a gap, and whether the group goes on beyond either side of them. */
    private record Piece(int from, int to, boolean openBefore, boolean openAfter) {}

    private final Figure figure;
    private final RowPlan plan;
    private final Columns columns;
    private final TokenOrder order;
    private final int row;
    private final int start;
    private final int end;
    private final double width;
    private final double line;

    /** By slot. */
    private final int[] tokens;

    /** How far along the row each seam is. */
    private final double[] seams;

    RowLayout(Figure figure, RowPlan plan, TokenOrder order, int row) {
        this.figure = figure;
        this.plan = plan;
        this.order = order;
        this.row = row;
        columns = plan.columns();
        start = plan.startOf(row);
        end = plan.startOf(row + 1);
        width = plan.width();
        line = plan.lineOf(row);
        tokens = order.along(start, end);
        seams = new double[tokens.length + 1];
        seams[0] = MARGIN;
        for (int slot = 0; slot < tokens.length; slot++) {
            seams[slot + 1] = seams[slot] + columns.widthOf(tokens[slot]);
        }
    }

    /** In the sentence's order. */
    List<PlacedToken> tokens() {
        return IntStream.range(0, tokens.length)
                .boxed()
                .sorted(Comparator.comparingInt(slot -> tokens[slot]))
                .map(this::tokenIn)
                .toList();
    }

    /** A node at a row's end is there again at the start of the next. */
    List<PlacedNode> nodes() {
        BitSet inside = new BitSet();
        BitSet bounding = new BitSet();
        for (Arc arc : figure.arcs()) {
            if (arc.isChosen() && !arc.group().type().isOutside()) {
                inside.set(arc.group().start() + 1, arc.group().end());
                bounding.set(arc.group().start());
                bounding.set(arc.group().end());
            }
        }
        boolean numbered = columns.spacing() != NodeSpacing.COMPACT;
        List<PlacedNode> nodes = new ArrayList<>();
        for (int seam = 0; seam < seams.length; seam++) {
            int node = nodeAt(seam);
            boolean large = numbered ? !inside.get(node) : bounding.get(node);
            nodes.add(new PlacedNode(
                    node,
                    at(seams[seam], line),
                    large ? columns.spacing().nodeRadius() : DOT_RADIUS,
                    large && numbered ? String.valueOf(node) : ""));
        }
        return nodes;
    }

    List<PlacedArc> arcs() {
        List<Arc> here = figure.arcs().stream()
                .filter(arc -> arc.group().start() < end && start < arc.group().end())
                .toList();
        List<Arc> above = here.stream().filter(arc -> !arc.isChosen()).toList();
        int[] lanes = Lanes.of(above.stream().map(Arc::group).toList());
        List<PlacedArc> placed = new ArrayList<>();
        for (int i = 0; i < lanes.length; i++) {
            if (above.get(i).emphasis() != Emphasis.HIDDEN) {
                for (Piece piece : piecesOf(above.get(i).group())) {
                    placed.add(inLane(above.get(i), piece, lanes[i]));
                }
            }
        }
        here.stream()
                .filter(Arc::isChosen)
                .forEach(arc -> piecesOf(arc.group()).forEach(piece -> placed.add(onLine(arc, piece))));
        return placed;
    }

    List<PlacedSpan> spans() {
        List<SpanBar> here = figure.spans().bars().stream()
                .filter(bar -> bar.span().start() < end && start < bar.span().end())
                .toList();
        int[] lanes = Lanes.of(here.stream().map(SpanBar::extent).toList());
        List<PlacedSpan> placed = new ArrayList<>();
        for (int i = 0; i < lanes.length; i++) {
            for (Piece piece : piecesOf(here.get(i).extent())) {
                placed.add(underWords(here.get(i), piece, lanes[i]));
            }
        }
        return placed;
    }

    private PlacedSpan underWords(SpanBar bar, Piece piece, int lane) {
        double from = seams[piece.from()] + (piece.openBefore() && piece.from() == 0 ? -INTO_MARGIN : BETWEEN_BANDS);
        double to =
                seams[piece.to()] + (piece.openAfter() && piece.to() == tokens.length ? INTO_MARGIN : -BETWEEN_BANDS);
        double top = line + plan.depth() + RowPlan.ABOVE_SPANS + lane * LANE;
        double bottom = top + TextStyle.TYPE.plateHeight();
        String label = fits(bar.label(), to - from)
                ? bar.label()
                : columns.measure().abridged(bar.type(), TextStyle.TYPE, to - from - 2 * PADDING);
        return new PlacedSpan(
                bar, box(from, to, top, bottom), text(label, TextStyle.TYPE, (from + to) / 2, (top + bottom) / 2));
    }

    private PlacedToken tokenIn(int slot) {
        int token = tokens[slot];
        double room = columns.widthOf(token);
        double middle = seams[slot] + room / 2;
        String word = figure.words().get(token);
        String fitting = columns.measure().abridged(word, TextStyle.WORD, room - Columns.AROUND_WORD);
        String tag = columns.measure().abridged(figure.tagOf(token), TextStyle.TAG, room - 2 * PADDING);
        return new PlacedToken(
                text(
                        fitting.equals(word) ? order.alone(token) : fitting,
                        TextStyle.WORD,
                        middle,
                        line + WORD_BELOW_LINE),
                text(tag, TextStyle.TAG, middle, line + TAG_BELOW_LINE),
                box(seams[slot], seams[slot + 1], plan.topOf(row), line + plan.depth()),
                line,
                plan.topOf(row + 1));
    }

    /**
     * Within a run of tokens that is shown in reverse order, a seam is the node between its two tokens. Any other is
     * counted from the start.
     */
    private int nodeAt(int seam) {
        return seam > 0 && seam < tokens.length && tokens[seam] < tokens[seam - 1] ? tokens[seam - 1] : start + seam;
    }

    /** There is more than one piece only if the group covers part of a run that is shown in reverse order. */
    private List<Piece> piecesOf(Group group) {
        BitSet slots = new BitSet();
        IntStream.range(0, tokens.length)
                .filter(slot -> group.contains(tokens[slot]))
                .forEach(slots::set);
        List<Piece> pieces = new ArrayList<>();
        for (int from = slots.nextSetBit(0); from >= 0; from = slots.nextSetBit(slots.nextClearBit(from))) {
            int to = slots.nextClearBit(from);
            pieces.add(new Piece(
                    from, to, group.start() < start || !pieces.isEmpty(), group.end() > end || to < slots.length()));
        }
        return pieces;
    }

    private PlacedArc inLane(Arc arc, Piece piece, int lane) {
        double from = seams[piece.from()];
        double to = seams[piece.to()];
        double top = line - 4 - (lane + 1) * LANE;
        double room = to - from - PADDING;
        String label = fits(arc.label(), room) ? arc.label() : typeWithin(arc, room);
        return new PlacedArc(
                arc,
                strokes(piece, top, Math.min((to - from) / 2, 16 + 7.0 * lane)),
                1 + 3 * Math.sqrt(arc.probability()),
                text(label, TextStyle.TYPE, (from + to) / 2, top),
                Optional.empty());
    }

    /** The label stands over the word that is nearest the middle, of those that leave it clear of the nodes. */
    private PlacedArc onLine(Arc arc, Piece piece) {
        double from = seams[piece.from()];
        double to = seams[piece.to()];
        if (arc.group().type().isOutside()) {
            return new PlacedArc(
                    arc, strokes(piece, line, 1), 1.5, text("", TextStyle.TYPE, from, line), Optional.empty());
        }
        int slot = IntStream.range(piece.from(), piece.to())
                .boxed()
                .min(Comparator.comparing((Integer any) -> !fits(arc.label(), labelRoomIn(any)))
                        .thenComparingDouble(any -> Math.abs(seams[any] + seams[any + 1] - from - to)))
                .orElseThrow();
        String label = fits(arc.label(), labelRoomIn(slot)) ? arc.label() : typeWithin(arc, labelRoomIn(slot));
        return new PlacedArc(
                arc,
                strokes(piece, line, 1),
                5,
                text(label, TextStyle.TYPE, (seams[slot] + seams[slot + 1]) / 2, line),
                Optional.of(box(
                        from + (piece.openBefore() ? 0 : BETWEEN_BANDS),
                        to - (piece.openAfter() ? 0 : BETWEEN_BANDS),
                        line,
                        line + plan.depth())));
    }

    /** An open end does not come down to a node. At the row's edge it trails off into the margin, in two dashes. */
    private List<List<Position>> strokes(Piece piece, double top, double bend) {
        double from = seams[piece.from()];
        double to = seams[piece.to()];
        double shoulder = line + 0.6 * (top - line);
        List<List<Position>> strokes = new ArrayList<>();
        strokes.add(List.of(
                at(from, piece.openBefore() ? top : line),
                at(from, piece.openBefore() ? top : shoulder),
                at(from + bend / 5, top),
                at(from + bend, top),
                at(to - bend, top),
                at(to - bend / 5, top),
                at(to, piece.openAfter() ? top : shoulder),
                at(to, piece.openAfter() ? top : line)));
        for (double gap : new double[] {4, 11}) {
            if (piece.openBefore() && piece.from() == 0) {
                strokes.add(dash(from - gap - 4, from - gap, top));
            }
            if (piece.openAfter() && piece.to() == tokens.length) {
                strokes.add(dash(to + gap, to + gap + 4, top));
            }
        }
        return strokes;
    }

    private List<Position> dash(double from, double to, double y) {
        return IntStream.range(0, 8)
                .mapToObj(point -> at(from + (to - from) * point / 7, y))
                .toList();
    }

    private double labelRoomIn(int slot) {
        return columns.labelRoomOver(tokens[slot]);
    }

    private boolean fits(String label, double room) {
        return columns.measure().fits(label, TextStyle.TYPE, room - 2 * PADDING);
    }

    private String typeWithin(Arc arc, double room) {
        return columns.measure()
                .abridged(Figure.printable(arc.group().type().name()), TextStyle.TYPE, room - 2 * PADDING);
    }

    private PlacedText text(String text, TextStyle style, double along, double y) {
        return new PlacedText(text, style, at(along, y), columns.measure().widthOf(text, style) + 2 * PADDING);
    }

    private Box box(double from, double to, double top, double bottom) {
        double one = at(from, top).x();
        double other = at(to, top).x();
        return new Box(Math.min(one, other), top, Math.max(one, other), bottom);
    }

    private Position at(double along, double y) {
        return new Position(figure.rightToLeft() ? width - along : along, y);
    }
}
