package ucsg.project.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.project.Project;
import ucsg.project.store.DivisionWriter;
import ucsg.project.store.Divisions;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * Some text that people have divided into other sentences or tokens, with each way of dividing it. Choosing one puts its sentences into the
 * corpus, and {@link CarryOver} brings the others' work to them.
 *
 * @param divisions the one in use first
 */
public record DivisionDispute(DividedText text, List<Side> divisions) {
    /** The id of a sentence that is not stored yet. */
    static final long NEW = 0;

    /**
     * One way to divide all of the text.
     *
     * @param holders those who have checked anything in it, in order of their names
     */
    public record Side(List<ProjectSentence> sentences, SortedSet<String> holders) {
        /** Each sentence's tokens. */
        public List<List<TokenPlace>> places() {
            return sentences.stream().map(TokenPlace::of).toList();
        }
    }

    /** The open dispute over the division of a sentence, if there is one. */
    public static Optional<DivisionDispute> over(Project project, ProjectSentence sentence) {
        return over(project.store().divisions(), sentence.id());
    }

    private static Optional<DivisionDispute> over(Divisions store, long sentence) {
        return store.around(sentence).filter(DividedText::isDisputed).map(DivisionDispute::of);
    }

    private static DivisionDispute of(DividedText text) {
        Map<List<List<TokenPlace>>, Side> found = new LinkedHashMap<>();
        Side inUse =
                new Side(text.inUse().stream().map(DividedSentence::sentence).toList(), new TreeSet<>());
        found.put(inUse.places(), inUse);
        heldIn(text, any -> true).forEach((person, held) -> {
            Side own = divisionWith(held, text);

            found.computeIfAbsent(own.places(), unused -> own).holders().add(person);
        });
        // A division that its annotator has since left is still on offer.
        text.withStanding(DividedSentence.Standing.RIVAL).stream()
                .filter(rival -> !rival.made().isEmpty())
                .filter(rival ->
                        found.keySet().stream().noneMatch(places -> places.contains(TokenPlace.of(rival.sentence()))))
                .toList()
                .stream()
                .map(rival -> divisionWith(List.of(rival), text))
                .forEach(left -> found.putIfAbsent(left.places(), left));
        found.values().forEach(division -> division.holders().remove(CheckedAnalysis.VERDICT));
        return new DivisionDispute(text, List.copyOf(found.values()));
    }

    /** By person, the sentences that have their latest work, of the work that counts. */
    static Map<String, List<DividedSentence>> heldIn(DividedText text, Predicate<CarryOver.Work> counts) {
        return text.sentences().stream()
                .flatMap(sentence -> sentence.made().stream().map(analysis -> new CarryOver.Work(sentence, analysis)))
                .filter(counts)
                .collect(Collectors.groupingBy(
                        work -> AnnotatorAliases.personOf(work.analysis().annotator()),
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                all -> CarryOver.Work.latestOf(all).stream()
                                        .map(CarryOver.Work::sentence)
                                        .toList())));
    }

    /** Completes some sentences to a division: with those in use, then with those that came with them, and last with what tokens are left. */
    static Side divisionWith(List<DividedSentence> own, DividedText text) {
        List<DividedSentence> taken = new ArrayList<>(own);
        Comparator<DividedSentence> order = Comparator.comparing((DividedSentence other) -> !other.isInUse())
                .thenComparingLong(other -> Math.abs(other.id() - own.get(0).id()));
        for (DividedSentence other : text.sentences().stream().sorted(order).toList()) {
            if (taken.stream().noneMatch(other::overlaps)) {
                taken.add(other);
            }
        }
        List<ProjectSentence> sentences =
                new ArrayList<>(taken.stream().map(DividedSentence::sentence).toList());
        for (DividedSentence inUse : text.inUse()) {
            List<Token> rest = new ArrayList<>();
            for (Token token : inUse.sentence().content().original().tokens()) {
                if (taken.stream().anyMatch(sentence -> sentence.overlaps(token))) {
                    addRest(rest, inUse.sentence(), sentences);
                } else {
                    rest.add(token);
                }
            }
            addRest(rest, inUse.sentence(), sentences);
        }
        sentences.sort(Comparator.comparingLong(ProjectSentence::position));
        return new Side(sentences, new TreeSet<>());
    }

    /** Makes a sentence of some tokens of another, if there are any, and empties their list. */
    private static void addRest(List<Token> tokens, ProjectSentence of, List<ProjectSentence> sentences) {
        if (!tokens.isEmpty()) {
            Sentence rest = new Sentence(tokens);
            sentences.add(new ProjectSentence(
                    NEW,
                    ProjectSentence.position(of.documentId(), rest),
                    of.document(),
                    AnnotatedSentence.of(rest),
                    Note.NONE));
            tokens.clear();
        }
    }

    /** How many people have checked anything in the text. */
    public int voters() {
        return divisions.stream()
                .mapToInt(division -> division.holders().size())
                .sum();
    }

    /** The division with the most holders; in a tie, the first. */
    public Side leading() {
        return Collections.max(
                divisions,
                Comparator.comparingInt(division -> division.holders().size()));
    }

    /**
     * Chooses a division, as one action.
     *
     * @throws BadInputException if the divisions are no longer as they were shown; nothing has changed then
     */
    public void settle(Project project, Side chosen) {
        project.store().edits(project.annotator()).divide("choose a division", writer -> settle(writer, chosen));
    }

    /** The same, as part of an action. */
    void settle(DivisionWriter writer, Side chosen) {
        // It is read again under the labels' identities.
        DivisionDispute now = over(writer.reader(), text.inUse().get(0).id())
                .filter(same -> same.divisions.stream()
                        .map(Side::places)
                        .toList()
                        .equals(divisions.stream().map(Side::places).toList()))
                .orElseThrow(() -> new BadInputException(
                        "This text's divisions have changed since they were shown; look at them again"));
        DivisionSwap swap = DivisionSwap.to(now.divisions.get(divisions.indexOf(chosen)), now.text, writer);
        Stream.concat(
                        now.text.sentences().stream().map(DividedSentence::id),
                        swap.coming().stream().map(ProjectSentence::id))
                .distinct()
                .forEach(id -> writer.setStanding(id, DividedSentence.Standing.SET_ASIDE));
        swap.run();
        swap.keepDecisions();
    }
}
