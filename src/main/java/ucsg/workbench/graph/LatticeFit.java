package ucsg.workbench.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import ucsg.drawing.Figure;
import ucsg.drawing.NodeSpacing;
import ucsg.drawing.RowPlan;
import ucsg.drawing.TextStyle.TextMeasure;

/**
 * The rows and the scale at which a sentence fits the space on the screen. The space alone decides two scales: a large
 * one for sentences that then fit the usual height, and a normal one for longer sentences. If a sentence is still too
 * long, it first shrinks, then loses its second lane of arcs, and only then scrolls. The first row is always at the
 * same height, so that the user finds each sentence in the same place.
 *
 * @param scale how many pixels stand for one of the plan's
 */
record LatticeFit(RowPlan plan, double scale) {
    /** At this scale, words are as large as the rest of the window's text. */
    static final double SMALLEST = 0.87;

    private static final double LARGEST = 1.5;
    private static final double ENLARGEMENT = 1.15;
    private static final int MOST_LANES = 2;
    private static final double STEP = 0.1;
    private static final double SMALLEST_OF_WHOLE = 0.02;

    /** The room in which type is usually at scale 1. */
    private static final double PLAIN_WIDTH = 900;

    private static final double PLAIN_HEIGHT = 350;

    /** At scale 1, a little more than the height of two rows with all their lanes. */
    private static final double TWO_ROWS = 223;

    /**
     * The space for the drawing, in pixels.
     *
     * @param usualHeight the part of the height that can be taken without crowding other panes
     * @param textScale how much the user has enlarged the window's text
     */
    record Room(double width, double height, double usualHeight, double textScale) {
        double usualScale() {
            return textScale
                    * Math.max(1, Math.min(LARGEST, Math.min(width / PLAIN_WIDTH, height / PLAIN_HEIGHT) / textScale));
        }

        /** Most sentences take two rows, so it is no larger than lets those fit the usual height. */
        double largeScale() {
            return Math.max(usualScale(), Math.min(ENLARGEMENT * usualScale(), usualHeight / TWO_ROWS));
        }
    }

    /** A short sentence in one row, with numbered nodes; empty if it is too long for that. */
    static Optional<LatticeFit> inOneRow(Figure figure, TextMeasure measure, Room room) {
        LatticeFit fit = at(room.largeScale(), figure, measure, NodeSpacing.NUMBERED, room)
                .withLanes(MOST_LANES, MOST_LANES);
        return Optional.of(fit).filter(large -> large.plan.rows() == 1 && large.footIn(room) <= room.height());
    }

    /** Every row gets a lane, so that any other parse can be shown without moving it. */
    static LatticeFit wrapped(Figure figure, TextMeasure measure, Room room) {
        DoubleFunction<LatticeFit> at = scale -> at(scale, figure, measure, NodeSpacing.COMPACT, room);
        LatticeFit large = at.apply(room.largeScale()).withLanes(1, MOST_LANES);
        if (large.footIn(room) <= room.usualHeight()) {
            return large;
        }
        List<LatticeFit> smaller = new ArrayList<>();
        double scale = room.usualScale();
        do {
            LatticeFit fit = at.apply(Math.max(room.textScale(), scale)).withLanes(1, MOST_LANES);
            if (fit.footIn(room) <= room.height()) {
                return fit;
            }
            smaller.add(fit.withLanes(1, 1));
            scale -= STEP;
        } while (scale > room.textScale() - STEP);
        smaller.add(at.apply(SMALLEST * room.textScale()).withLanes(1, 1));
        return smaller.stream()
                .filter(fit -> fit.footIn(room) <= room.height())
                .findFirst()
                .orElse(smaller.get(smaller.size() - 1));
    }

    /** At one scale, with all the lanes that the figure needs. */
    static LatticeFit at(double scale, Figure figure, TextMeasure measure, NodeSpacing spacing, Room room) {
        return new LatticeFit(new RowPlan(figure, measure, spacing, room.width() / scale), scale);
    }

    /** The largest of some fits that does not scroll, however small that is. */
    static LatticeFit whole(DoubleFunction<LatticeFit> at, Room room) {
        LatticeFit fit = at.apply(room.usualScale());
        while (!fit.isWithin(room) && fit.scale() > SMALLEST_OF_WHOLE) {
            fit = at.apply(fit.scale() * (1 - STEP));
        }
        return fit;
    }

    /** Spans in front take the place of the arcs, and keep the lanes that they need. */
    LatticeFit withLanes(int least, int most) {
        return plan.hasSpansInFront()
                ? this
                : new LatticeFit(plan.withLanes(lanes -> Math.max(least, Math.min(most, lanes))), scale);
    }

    /** The pixels to leave free above it. It gives them up if that saves it from scrolling. */
    double topIn(Room room) {
        return isWithin(room)
                ? Math.min(headroomIn(room), Math.floor(room.height() - scale * plan.height()))
                : headroomIn(room);
    }

    /** What brings the first row's line down to where a large sentence with all its lanes has it. */
    private double headroomIn(Room room) {
        double line = room.largeScale() * plan.withLanes(lanes -> MOST_LANES).lineOf(0);
        return Math.max(0, line - scale * plan.lineOf(0));
    }

    private double footIn(Room room) {
        return headroomIn(room) + scale * plan.height();
    }

    private boolean isWithin(Room room) {
        return scale * plan.height() <= room.height();
    }
}
