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
 */
final class DivisionMerge {
    /**
     * A sentence of the other project.
     *
     * @param covering the sentences that have its text here
     * @param before our copy of it as the merge found it, if there is one
     * @param standing what it becomes here if it brings new work
     */
    record Incoming(
            ProjectSentence their,
            List<ProjectSentence> covering,
            Optional<DividedSentence> before,
            DividedSentence.Standing standing) {}

    private final DivisionWriter writer;
    private final Divisions ours;
    private final MergeWriter merge;
    private final MergeReport report;
    private final boolean keepsOthers;
    private final List<List<Incoming>> runs = new ArrayList<>();

    DivisionMerge(MergeWriter merge, MergeReport report, boolean keepsOthers) {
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
        }
        Set<Long> done = new HashSet<>();
        for (long sentence : changed) {
            if (!done.contains(sentence)) {
                ours.around(sentence).ifPresent(text -> {
                    text.sentences().forEach(own -> done.add(own.id()));
                    catchUp(text);
                });
            }
        }
        runs.stream().flatMap(List::stream).forEach(this::mention);
    }

    private void take(Incoming incoming, DividedSentence before, boolean hasNewWork, Set<Long> changed) {
        boolean isNew = before.standing() == DividedSentence.Standing.RETIRED && hasNewWork;
        boolean isSettledThere = before.standing() == DividedSentence.Standing.RIVAL
                && incoming.standing() == DividedSentence.Standing.SET_ASIDE;
        if (isNew || isSettledThere) {
            writer.setStanding(before.id(), incoming.standing());
            // So the work on the present division stays in the dispute, if somebody makes a third by hand.
            incoming.covering().forEach(own -> writer.keepAsRival(own.id()));
            changed.add(before.id());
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
        DividedSentence.Standing standing = incoming.before()
                .map(before -> ours.withId(before.id()).standing())
                .orElse(DividedSentence.Standing.RETIRED);
        if (standing != DividedSentence.Standing.SET_ASIDE) {
            report.mismatches.add(new MergeReport.Mismatch(
                    incoming.covering().get(0).document(),
                    wordsOf(incoming.their()),
                    incoming.covering().stream().map(DivisionMerge::wordsOf).toList(),
                    standing == DividedSentence.Standing.RIVAL
                            && ours.isDisputed(incoming.covering().get(0))));
        }
    }

    private static String wordsOf(ProjectSentence sentence) {
        return String.join(" ", sentence.sentence().words());
    }
}
