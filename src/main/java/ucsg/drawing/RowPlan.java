package ucsg.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import ucsg.drawing.TextStyle.TextMeasure;
import ucsg.syntax.Group;

/**
 * How a sentence is wrapped: its columns, the tokens of each row, and how many {@link Lanes} each row has above it for arcs and below it for spans. One
 * plan can be kept for many figures of the sentence, so that no row moves when the parse or its rivals change.
 */
public final class RowPlan {
    static final double MARGIN = 18;
    static final double LANE = 21;

    /** Between a row's bands and its spans. */
    static final double ABOVE_SPANS = 3;

    /** From a row's top to its bold line, if it has no lanes. */
    static final double ABOVE_LINE = 17;

    private static final double DEPTH_OF_WORDS = 36;
    private static final double DEPTH_OF_TAGS = 50;
    private static final double FOOT = 4;

    /** Left free in each row, for the longer labels that a correction may bring. */
    private static final double SLACK = 36;

    private final Figure first;
    private final double room;
    private final Columns columns;
    private final int[] starts;
    private final int[] lanes;
    private final int[] spanLanes;

    private RowPlan(RowPlan same, Columns columns, int[] lanes, int[] spanLanes) {
        this.spanLanes = spanLanes;
        first = same.first;
        room = same.room;
        starts = same.starts;
        this.columns = columns;
        this.lanes = lanes;
    }

    /** Wraps a figure within a width, with as many lanes as its arcs need. */
    public RowPlan(Figure figure, TextMeasure measure, NodeSpacing spacing, double width) {
        first = figure;
        room = Math.max(4 * SLACK, width - 2 * MARGIN);
        columns = Columns.of(figure, measure, spacing, room - SLACK);
        starts = LineBreaks.of(figure, columns, room - SLACK);
        lanes = lanesNeededBy(starts, figure.groupsAbove());
        spanLanes = spanLanesOf(figure, new int[lanes.length]);
    }

    /** The same rows, with each one's number of lanes changed by a function. */
    public RowPlan withLanes(IntUnaryOperator change) {
        return new RowPlan(this, columns, Arrays.stream(lanes).map(change).toArray(), spanLanes);
    }

    /**
     * This plan for another figure of the same words, with wider columns and more lanes wherever that needs them.
     *
     * @return empty if the words or the layer in front differ, or if the words no longer fit their rows
     */
    public Optional<RowPlan> keptFor(Figure figure) {
        if (!figure.words().equals(first.words())
                || figure.tags().size() != first.tags().size()
                || figure.spans().inFront() != hasSpansInFront()) {
            return Optional.empty();
        }
        int[] needed = lanesNeededBy(starts, figure.groupsAbove());
        Arrays.setAll(needed, row -> Math.max(needed[row], lanes[row]));
        RowPlan kept = new RowPlan(this, columns.widenedFor(figure), needed, spanLanesOf(figure, spanLanes));
        return kept.width() <= room + 2 * MARGIN ? Optional.of(kept) : Optional.empty();
    }

    /** Takes each candidate in turn, unless some row lacks a lane for it. Those taken come shortest first. */
    public List<Group> fitting(List<Group> candidates) {
        return Lanes.fitting(candidates, taken -> {
            int[] needed = lanesNeededBy(starts, taken);
            return IntStream.range(0, rows()).allMatch(row -> needed[row] <= lanes[row]);
        });
    }

    public boolean hasSpansInFront() {
        return first.spans().inFront();
    }

    public int rows() {
        return lanes.length;
    }

    /** The width of the longest row, with its margins. */
    public double width() {
        return 2 * MARGIN
                + IntStream.range(0, rows())
                        .mapToDouble(row -> columns.widthOf(starts[row], starts[row + 1]))
                        .max()
                        .orElse(0);
    }

    public double height() {
        return topOf(rows()) + FOOT;
    }

    /** A row's first token; for the row after the last, the number of tokens. */
    int startOf(int row) {
        return starts[row];
    }

    double topOf(int row) {
        int lanesBefore = 0;
        for (int earlier = 0; earlier < row; earlier++) {
            lanesBefore += lanes[earlier] + spanLanes[earlier];
        }
        return row * (ABOVE_LINE + depth()) + LANE * lanesBefore;
    }

    /** Where a row's bold line runs. */
    public double lineOf(int row) {
        return topOf(row + 1) - LANE * spanLanes[row] - depth();
    }

    /** From the bold line to the foot of the words and tags. */
    double depth() {
        return first.tags().isEmpty() ? DEPTH_OF_WORDS : DEPTH_OF_TAGS;
    }

    Columns columns() {
        return columns;
    }

    private int[] spanLanesOf(Figure figure, int[] least) {
        int[] needed = lanesNeededBy(starts, figure.spans().extents());
        for (int row = 0; row < needed.length; row++) {
            needed[row] =
                    Math.max(needed[row], Math.max(least[row], figure.spans().inFront() ? 1 : 0));
        }
        return needed;
    }

    private static int[] lanesNeededBy(int[] starts, List<Group> groups) {
        int[] needed = new int[starts.length - 1];
        for (int row = 0; row < needed.length; row++) {
            List<Group> inRow = new ArrayList<>();
            for (Group group : groups) {
                if (group.start() < starts[row + 1] && starts[row] < group.end()) {
                    inRow.add(group);
                }
            }
            needed[row] = Lanes.count(Lanes.of(inRow));
        }
        return needed;
    }
}
