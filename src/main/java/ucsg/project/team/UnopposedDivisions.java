package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ucsg.compiled.Lazy;
import ucsg.project.store.DivisionWriter;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;

/**
 * The last step of a merge, after all its files: where everybody's work agrees on a division, that one is taken with no dispute.
 *
 * <p>The division that goes is not set aside, but {@linkplain DividedSentence.Standing#REPLACED replaced}. If work on it or on a third
 * comes later, it is put back and disputed, just as if all the files had come at once.
 */
final class UnopposedDivisions {
    /**
     * One of our sentences, which another project had too before it divided that text anew.
     *
     * @param keys those of the analyses that it had of the sentence
     * @param wasGiven false if it had come to that sentence by itself
     */
    record Left(long sentence, Set<String> keys, boolean wasGiven) {}

    private final DivisionWriter writer;
    private final Supplier<MergeReader> ours;
    private final Supplier<Set<Long>> dividedHere;
    private final Supplier<Map<Long, Long>> replacements;
    private final Set<Long> changed = new TreeSet<>();

    /** By our sentence's id, the keys of the analyses that somebody had before them when they divided its text anew. */
    private final Map<Long, Set<String>> seen = new HashMap<>();

    private final Set<Long> given = new HashSet<>();

    /** By a replaced sentence's id, the work that it has gained in this merge. */
    private final Map<Long, Set<CheckedAnalysis>> late = new HashMap<>();

    UnopposedDivisions(MergeWriter merge) {
        ours = new Lazy<>(merge::reader);
        writer = merge.divisions();
        dividedHere = new Lazy<>(() -> ours.get().dividedHere());
        replacements = new Lazy<>(() -> ours.get().firstReplacements());
    }

    /** Says that the work on some text has changed. */
    void changed(DividedText text) {
        changed.add(text.inUse().get(0).id());
    }

    void wasLeft(Left left) {
        seen.computeIfAbsent(left.sentence(), unused -> new HashSet<>()).addAll(left.keys());
        if (left.wasGiven()) {
            given.add(left.sentence());
        }
    }

    void cameLate(long replaced, List<CheckedAnalysis> analyses) {
        late.computeIfAbsent(replaced, unused -> new HashSet<>()).addAll(analyses);
    }

    void take() {
        Set<Long> done = new HashSet<>();
        for (long sentence : changed) {
            if (!done.contains(sentence)) {
                writer.reader().around(sentence).ifPresent(text -> {
                    text.sentences().forEach(own -> done.add(own.id()));
                    decide(text);
                });
            }
        }
    }

    private void decide(DividedText text) {
        List<DividedSentence> held = DivisionDispute.heldIn(text, this::counts).values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        boolean isUnanimous = held.stream()
                .allMatch(one -> held.stream().filter(one::overlaps).count() == 1);
        // Once somebody has chosen a division, only they change it.
        if (isUnanimous
                && !held.isEmpty()
                && text.withStanding(DividedSentence.Standing.SET_ASIDE).isEmpty()) {
            DivisionDispute.Side division = DivisionDispute.divisionWith(held, text);
            if (leavingFor(division, text).noneMatch(this::isDefended)) {
                replace(text, division);
                return;
            }
        }
        held.stream()
                .filter(sentence -> sentence.standing() == DividedSentence.Standing.REPLACED)
                .forEach(sentence -> makeRival(sentence, text));
        if (!text.withStanding(DividedSentence.Standing.REPLACED).isEmpty()) {
            putBack(text, held.isEmpty());
        }
    }

    /** Whether an analysis speaks for its division. One that was known to whoever left that division does not. */
    private boolean counts(CarryOver.Work work) {
        DividedSentence sentence = work.sentence();
        return sentence.standing() == DividedSentence.Standing.REPLACED
                ? late.getOrDefault(sentence.id(), Set.of()).contains(work.analysis())
                : !(sentence.isInUse()
                        && seen.getOrDefault(sentence.id(), Set.of())
                                .containsAll(ours.get().keysOfWorkOn(sentence.id())));
    }

    /** Whether somebody is at work on a sentence, or has made it by hand unknown to the other project. */
    private boolean isDefended(DividedSentence sentence) {
        return ours.get().hasUnfinishedWork(sentence.id())
                || (!seen.containsKey(sentence.id()) && dividedHere.get().contains(sentence.id()));
    }

    private void replace(DividedText text, DivisionDispute.Side division) {
        DivisionSwap swap = DivisionSwap.to(division, text, writer);
        Stream.concat(
                        leavingFor(division, text),
                        text.withStanding(DividedSentence.Standing.RIVAL).stream()
                                .filter(rival -> !rival.made().isEmpty()
                                        && !swap.chosen().contains(rival.sentence())))
                .forEach(old -> writer.setStanding(old.id(), DividedSentence.Standing.REPLACED));
        swap.chosen().forEach(sentence -> writer.clearStanding(sentence.id()));
        swap.run();
        swap.keepDecisions();
    }

    private void makeRival(DividedSentence replaced, DividedText text) {
        writer.setStanding(replaced.id(), DividedSentence.Standing.RIVAL);
        text.inUse().forEach(own -> writer.keepAsRival(own.id()));
        writer.reader().around(replaced.id()).ifPresent(now -> CarryOver.within(now, writer));
    }

    /** Goes back to the project's first division, since the one that a merge took is opposed or has lost its work. */
    private void putBack(DividedText text, boolean isAbandoned) {
        List<DividedSentence> first = new ArrayList<>();
        Stream.concat(text.inUse().stream(), text.withStanding(DividedSentence.Standing.REPLACED).stream())
                .sorted(Comparator.comparingLong(
                        sentence -> replacements.get().getOrDefault(sentence.id(), Long.MAX_VALUE)))
                .forEachOrdered(sentence -> {
                    if (first.stream().noneMatch(sentence::overlaps)) {
                        first.add(sentence);
                    }
                });
        DivisionDispute.Side division = DivisionDispute.divisionWith(first, text);
        // It stays if it has become the project's own: by hand, by choice, or as the start of a later share.
        if (!text.withStanding(DividedSentence.Standing.SET_ASIDE).isEmpty()
                || leavingFor(division, text)
                        .anyMatch(own -> given.contains(own.id())
                                || dividedHere.get().contains(own.id())
                                || (isAbandoned && ours.get().hasUnfinishedWork(own.id())))) {
            return;
        }
        DivisionSwap swap = DivisionSwap.to(division, text, writer);
        Stream.concat(swap.going().stream(), swap.coming().stream())
                .forEach(sentence -> writer.setStanding(sentence.id(), DividedSentence.Standing.RIVAL));
        if (isAbandoned) {
            swap.coming().forEach(sentence -> writer.clearStanding(sentence.id()));
        }
        swap.run();
    }

    private static Stream<DividedSentence> leavingFor(DivisionDispute.Side division, DividedText text) {
        return text.inUse().stream().filter(own -> !division.sentences().contains(own.sentence()));
    }
}
