package ucsg.workbench.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.drawing.Arc;
import ucsg.drawing.Arc.Emphasis;
import ucsg.drawing.Figure;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.NodeSpacing;
import ucsg.drawing.TextStyle.TextMeasure;
import ucsg.project.editing.Draft;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;
import ucsg.workbench.graph.LatticeFit.Room;
import ucsg.workbench.session.Wording;

/**
 * Chooses the rivals to draw over a parse, and lays the whole out. A sentence keeps the rows that it was first given
 * for as long as it is on the screen, so that no correction makes them jump.
 */
final class LatticeComposer {
    /** Up to this detail, only rivals that are likely enough are drawn, and only in the lanes that there is room for. */
    static final double USUAL_DETAIL = 0.5;

    /** The least probability of a rival that is drawn by default. A short sentence has room for less likely ones. */
    private static final double IN_DOUBT = 0.1;

    private static final double IN_DOUBT_IF_SHORT = 0.01;

    private static final int MOST_ARCS = 500;

    /**
     * How the user wants the lattice drawn.
     *
     * @param detail from 0 for no rival to 1 for all
     * @param font the family that the words are measured in
     */
    record Framing(Room room, double detail, Zoom zoom, String font) {
        boolean isUsual() {
            return detail <= USUAL_DETAIL;
        }

        /** Having fewer rivals than usual changes no row. */
        Framing ofRows() {
            return new Framing(room, Math.max(USUAL_DETAIL, detail), zoom, font);
        }
    }

    /** A layout, how many pixels stand for one of its own, and how many are left free above it. */
    record Composition(LatticeLayout layout, double scale, double top) {}

    private record CachedRows(long sentence, Framing framing, LatticeFit fit, double inDoubt) {}

    private final TextMeasure measure;
    private @Nullable CachedRows cached;

    LatticeComposer(TextMeasure measure) {
        this.measure = measure;
    }

    /**
     * Composes the drawing of a parse.
     *
     * @param sentence tells whether it is the same sentence as last time
     * @param wanted groups that are drawn however unlikely they are, the most wanted first
     */
    Composition compose(long sentence, Figure parse, RivalGroups rivals, List<Group> wanted, Framing framing) {
        if (cached != null && cached.sentence() == sentence && cached.framing().equals(framing.ofRows())) {
            Optional<Composition> same = within(cached, parse, rivals, wanted, framing);
            if (same.isPresent()) {
                return same.get();
            }
        }
        cached = fitted(sentence, parse, rivals, framing.ofRows());
        return within(cached, parse, rivals, wanted, framing).orElseThrow();
    }

    /** Empty if the words no longer fit the rows. */
    private Optional<Composition> within(
            CachedRows rows, Figure parse, RivalGroups rivals, List<Group> wanted, Framing framing) {
        List<Group> chosen = parse.arcs().stream().map(Arc::group).toList();
        List<Group> candidates = Stream.concat(
                        wanted.stream().filter(group -> !chosen.contains(group)),
                        atDetail(rivals, framing.detail(), rows.inDoubt()).stream())
                .filter(group -> !framing.isUsual() || !rivals.isUninformative(group))
                .distinct()
                .toList();
        Figure figure =
                figureOf(parse, rivals, framing.isUsual() ? rows.fit().plan().fitting(candidates) : candidates);
        return rows.fit().plan().keptFor(figure).map(plan -> {
            double scale = rows.fit().scale();
            cached = new CachedRows(rows.sentence(), rows.framing(), new LatticeFit(plan, scale), rows.inDoubt());
            return new Composition(
                    LatticeLayout.of(figure, plan), scale, cached.fit().topIn(framing.room()));
        });
    }

    private CachedRows fitted(long sentence, Figure parse, RivalGroups rivals, Framing framing) {
        Room room = framing.room();
        if (framing.isUsual() && framing.zoom().factor() == 1) {
            Optional<LatticeFit> oneRow =
                    LatticeFit.inOneRow(figureOf(parse, rivals, rivals.atLeast(IN_DOUBT_IF_SHORT)), measure, room);
            if (oneRow.isPresent()) {
                return new CachedRows(sentence, framing, oneRow.get(), IN_DOUBT_IF_SHORT);
            }
        }
        Figure figure = figureOf(parse, rivals, atDetail(rivals, framing.detail(), IN_DOUBT));
        DoubleFunction<LatticeFit> at = scale -> framing.isUsual()
                ? LatticeFit.at(scale, figure, measure, NodeSpacing.COMPACT, room)
                        .withLanes(1, 2)
                : LatticeFit.at(scale, figure, measure, NodeSpacing.NUMBERED, room);
        LatticeFit fit = framing.isUsual() ? LatticeFit.wrapped(figure, measure, room) : at.apply(room.textScale());
        if (framing.zoom().whole()) {
            fit = LatticeFit.whole(at, room);
        }
        return new CachedRows(
                sentence,
                framing,
                framing.zoom().factor() == 1
                        ? fit
                        : at.apply(fit.scale() * framing.zoom().factor()),
                IN_DOUBT);
    }

    /** Below the usual detail a rival must be likelier; above it, their number grows on a logarithmic scale. */
    private static List<Group> atDetail(RivalGroups rivals, double detail, double inDoubt) {
        if (detail <= USUAL_DETAIL) {
            return detail == 0 ? List.of() : rivals.atLeast(Math.pow(inDoubt, detail / USUAL_DETAIL));
        }
        double usual = rivals.atLeast(IN_DOUBT_IF_SHORT).size() + 2;
        double all = Math.min(MOST_ARCS, rivals.count());
        return rivals.likeliest(
                (int) Math.round(usual * Math.pow(all / usual, (detail - USUAL_DETAIL) / (1 - USUAL_DETAIL))));
    }

    /** The figure of a draft's parse alone. */
    static Figure figureOf(Draft draft) {
        return Figure.of(
                draft.model().scheme(),
                draft.sentence().words(),
                draft.analysis().tags().stream().map(Tag::name).toList(),
                draft.analysis().cover().stream()
                        .map(group -> Arc.plain(group, Emphasis.CHOSEN))
                        .toList());
    }

    private static Figure figureOf(Figure parse, RivalGroups rivals, List<Group> drawn) {
        return parse.withArcs(Stream.concat(
                        parse.arcs().stream(),
                        drawn.stream()
                                .sorted(Comparator.comparingInt(Group::length))
                                .map(group -> rivalOf(group, rivals.probabilityOf(group))))
                .toList());
    }

    private static Arc rivalOf(Group group, double probability) {
        String percent = probability >= Arc.UNLIKELY ? " " + Wording.percent(probability) : "";
        return new Arc(group, group.type() + percent, probability, Emphasis.RIVAL);
    }
}
