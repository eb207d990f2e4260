package ucsg.workbench.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.RatedFact;
import ucsg.project.editing.Dispute;
import ucsg.project.editing.LayerDraft;
import ucsg.project.values.CheckedAnalysis;
import ucsg.spans.Spans;
import ucsg.workbench.session.Wording;

/** All that the panes show of one span layer of a sentence at one moment. */
public record ShownSpans(ShownSentence sentence, ShownLayer shown) {
    /** A span that is not suggested, but is this likely, is a doubt, and is drawn, unless it is only another version of one that is. */
    private static final double LEAST_DRAWN = 0.2;

    public LayerDraft draft() {
        return shown.draft();
    }

    public Layer layer() {
        return draft().layer();
    }

    /** The spans that accepting would check. */
    public List<Fact> spans() {
        return draft().facts();
    }

    public boolean has(Fact span) {
        return spans().contains(span);
    }

    /** Other spans, the likeliest first. In a dispute they are the sides'. */
    public List<Fact> rivals() {
        Stream<Fact> offered = shown.isDisputed()
                ? shown.sides().stream()
                        .flatMap(side -> side.get(0).facts().stream())
                        .distinct()
                        .sorted(Spans.OUTERMOST_FIRST)
                : draft().rivals().stream().map(RatedFact::fact);
        return offered.filter(span -> !has(span)).toList();
    }

    /** The spans, and the rivals that are in doubt. */
    public List<Fact> drawn() {
        return Stream.concat(spans().stream(), rivals().stream().filter(this::isInDoubt))
                .toList();
    }

    public boolean isInDoubt(Fact span) {
        if (shown.isDisputed()) {
            return sidesWith(span).size() < shown.sides().size();
        }
        return !draft().isChecked()
                && (has(span)
                        ? probabilityOf(span) < RatedFact.DOUBT_LIMIT
                        : probabilityOf(span) >= LEAST_DRAWN
                                && displacedBy(span).isEmpty());
    }

    /** The least certain first; in a dispute, in the order of the text. */
    List<Fact> doubts() {
        return drawn().stream()
                .filter(this::isInDoubt)
                .sorted(
                        shown.isDisputed()
                                ? Spans.OUTERMOST_FIRST
                                : Comparator.comparingDouble(span -> Math.abs(probabilityOf(span) - 0.5)))
                .toList();
    }

    public int doubtCount() {
        return doubts().size();
    }

    public double probabilityOf(Fact span) {
        return Stream.concat(draft().shown().stream(), draft().rivals().stream())
                .filter(rated -> rated.fact().equals(span))
                .mapToDouble(RatedFact::probability)
                .findFirst()
                .orElse(0);
    }

    /** How likely a span is; in a dispute, who has it. */
    public String supportOf(Fact span) {
        return shown.isDisputed()
                ? Dispute.holdersOf(
                        sidesWith(span).stream().flatMap(List::stream).toList())
                : Wording.percent(probabilityOf(span));
    }

    /**
     * The spans that taking a rival puts an end to. Of those that it overlaps, they are the suggestions that are too unlikely to hold together with it;
     * in a dispute, the other sides' versions.
     */
    public List<Fact> displacedBy(Fact rival) {
        return spans().stream()
                .filter(span -> !span.equals(rival) && Spans.overlap(span, rival))
                .filter(span -> shown.isDisputed()
                        ? !sidesWith(span).isEmpty() && Collections.disjoint(sidesWith(span), sidesWith(rival))
                        : probabilityOf(span) + probabilityOf(rival) <= 1 || Spans.haveSameTokens(span, rival))
                .toList();
    }

    /** The rank, from 1, of the likeliest rival that would take a span's place. */
    public OptionalInt rankOfRivalTo(Fact span) {
        List<Fact> rivals = shown.isDisputed() ? List.of() : rivals();
        return IntStream.rangeClosed(1, rivals.size())
                .filter(rank -> displacedBy(rivals.get(rank - 1)).contains(span))
                .findFirst();
    }

    /** A span's words, abridged. */
    public String wordsOf(Fact span) {
        return Wording.abridged(sentence.sentence(), span.start(), span.end(), 6);
    }

    /** The span that a selection stands for: the preferred one if it will do, and otherwise the innermost. A range stands only for a span over just its words. */
    Optional<Fact> at(Selection selection, Optional<Fact> preferred) {
        return drawn().stream()
                .filter(span -> selection.ranged()
                        ? span.start() == selection.start() && span.end() == selection.end()
                        : Spans.covers(span, selection.cursor()))
                .min(Comparator.comparing((Fact span) -> !preferred.equals(Optional.of(span)))
                        .thenComparing(span -> !has(span))
                        .thenComparing(Spans.SHORTEST_FIRST));
    }

    private List<List<CheckedAnalysis>> sidesWith(Fact span) {
        return shown.sides().stream()
                .filter(side -> side.get(0).facts().contains(span))
                .toList();
    }
}
