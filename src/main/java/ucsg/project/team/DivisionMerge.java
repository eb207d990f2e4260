package ucsg.project.team;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import ucsg.project.store.DivisionWriter;
import ucsg.project.store.Divisions;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.ProjectSentence;

/**
 * Merges the sentences that the other project has divided differently. Each is kept whole, beside the corpus, so that {@link AnalysisMerge} can
 * merge its work as any other. New work on a division makes it a {@link DivisionDispute}, unless that was settled before; then the work is carried over.
 * {@link UnopposedDivisions} then ends the disputes that have only one side.
 *
 */
final class DivisionMerge {
    /**
     * A sentence of the other project.
     *
     * @param covering the sentences that have its text here
     * @param before our copy of it as the merge found it, if there is one
     * @param standing what it becomes here if it brings new work
     * @param left those of the covering sentences that the other project had earlier
     *
     */
    record Incoming(
            ProjectSentence their,
            List<ProjectSentence> covering,
            Optional<DividedSentence> before,
            DividedSentence.Standing standing,
            List<UnopposedDivisions.Left> left) {}

    private final DivisionWriter writer;
    private final Divisions ours;
    private final MergeWriter merge;
    private final MergeReport report;
    private final UnopposedDivisions unopposed;
    private final boolean keepsOthers;
    private final List<List<Incoming>> runs = new ArrayList<>();

    DivisionMerge(MergeWriter merge, MergeReport report, UnopposedDivisions unopposed, boolean keepsOthers) {
        this.unopposed = unopposed;
        this.keepsOthers = keepsOthers;
        this.merge = merge;
        this.report = report;
        writer = merge.divisions();
        ours = writer.reader();
    }

    /** Whether other divisions come in at all. If not, they are only reported. */
    boolean keepsOthers() {
        return keepsOthers;
    }

    /** Takes neighbouring sentences that stand or fall together. */
    void add(List<Incoming> run) {
        runs.add(run);
    }

    /** Call it once the analyses are merged. */
    void finish() {
        Set<Long> changed = new TreeSet<>(merge.annotated());
        for (List<Incoming> run : runs) {
            boolean hasNewWork = run.stream()
                    .flatMap(incoming -> incoming.before().stream())
                    .anyMatch(before ->
                            !before.made().containsAll(ours.withId(before.id()).made()));
            run.forEach(incoming -> incoming.before().ifPresent(before -> take(incoming, before, hasNewWork, changed)));
            boolean isOpenRival = run.stream()
                    .flatMap(incoming -> incoming.before().stream())
                    .map(before -> ours.withId(before.id()))
                    .anyMatch(now -> now.standing() == DividedSentence.Standing.RIVAL
                            && !now.made().isEmpty());
            if (hasNewWork || isOpenRival) {
                run.forEach(incoming -> incoming.left().forEach(unopposed::wasLeft));
            }
        }
        Set<Long> done = new HashSet<>();
        for (long sentence : changed) {
            if (!done.contains(sentence)) {
                ours.around(sentence).ifPresent(text -> {
                    text.sentences().forEach(own -> done.add(own.id()));
                    catchUp(text);
                    unopposed.changed(text);
                });
            }
        }
    }

    /** Completes the report. Call it at the end of the whole merge, when it is known what has become of each division. */
    MergeReport report() {
        runs.stream().flatMap(List::stream).forEach(this::mention);
        return report;
    }

    private void take(Incoming incoming, DividedSentence before, boolean hasNewWork, Set<Long> changed) {
        boolean isNew = before.standing() == DividedSentence.Standing.RETIRED && hasNewWork;
        boolean isReplaced = before.standing() == DividedSentence.Standing.REPLACED;
        boolean isSettledThere = (before.standing() == DividedSentence.Standing.RIVAL || isReplaced)
                && incoming.standing() == DividedSentence.Standing.SET_ASIDE;
        if (isNew || isSettledThere) {
            writer.setStanding(before.id(), incoming.standing());
            // So the work on the present division stays in the dispute, if somebody makes a third by hand.
            incoming.covering().forEach(own -> writer.keepAsRival(own.id()));
            changed.add(before.id());
        } else if (isReplaced && incoming.standing() == DividedSentence.Standing.RIVAL) {
            unopposed.cameLate(
                    before.id(),
                    ours.withId(before.id()).made().stream()
                            .filter(analysis -> !before.made().contains(analysis))
                            .toList());
        }
        ProjectSentence now = ours.withId(before.id()).sentence();
        Map<Integer, String> corrections = new HashMap<>(now.content().corrections());
        corrections
                .entrySet()
                .removeAll(before.sentence().content().corrections().entrySet());
        if (!corrections.isEmpty()) {
            incoming.covering().forEach(own -> CarryOver.spellings(now, corrections, own, writer));
        }
    }

    /** A rival is no dispute once the text has been divided just so by hand. */
    private void catchUp(DividedText text) {
        List<List<TokenPlace>> inUse =
                text.inUse().stream().map(own -> TokenPlace.of(own.sentence())).toList();
        text.withStanding(DividedSentence.Standing.RIVAL).stream()
                .filter(rival -> inUse.contains(TokenPlace.of(rival.sentence())))
                .forEach(same -> writer.setStanding(same.id(), DividedSentence.Standing.SET_ASIDE));
        ours.around(text.inUse().get(0).id()).ifPresent(now -> CarryOver.within(now, writer));
    }

    private void mention(Incoming incoming) {
        Optional<DividedSentence> now = incoming.before().map(before -> ours.withId(before.id()));
        DividedSentence.Standing standing = now.map(DividedSentence::standing).orElse(DividedSentence.Standing.RETIRED);
        if (standing == DividedSentence.Standing.SET_ASIDE || standing == DividedSentence.Standing.REPLACED) {
            return;
        }
        boolean isDisputed = standing != DividedSentence.Standing.RETIRED
                && now.flatMap(own -> ours.around(own.id()))
                        .filter(DividedText::isDisputed)
                        .isPresent();
        (standing == DividedSentence.Standing.IN_USE && !isDisputed ? report.redivided : report.mismatches)
                .add(new MergeReport.Mismatch(
                        incoming.covering().get(0).document(),
                        wordsOf(incoming.their()),
                        incoming.covering().stream().map(DivisionMerge::wordsOf).toList(),
                        isDisputed));
    }

    private static String wordsOf(ProjectSentence sentence) {
        return String.join(" ", sentence.sentence().words());
    }
}
