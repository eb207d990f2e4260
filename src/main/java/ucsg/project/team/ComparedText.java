package ucsg.project.team;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * Several people's facts about the same text, on one list of tokens.
 *
 * <p>If they divided it differently, the list has every token that anybody had. A tag, value or link on a token that the other person lacks
 * then has no match. A group or span has one if it starts and ends at the same letters.
 *
 * @param sentence has the tokens. It is no sentence of the project if the divisions differ
 * @param inCorpus the sentences that have the text now
 */
record ComparedText(
        ProjectSentence sentence, NavigableMap<String, CheckedAnalysis> byPerson, List<ProjectSentence> inCorpus) {
    /** Some tokens of a sentence in the corpus. */
    record Spot(long position, int start, int end) {}

    /** Lays some people's work side by side. Each one's sentences must be in order, and have the same text as the others'. */
    static ComparedText of(NavigableMap<String, List<CarryOver.Work>> work, DividedText text) {
        List<ProjectSentence> inCorpus =
                text.inUse().stream().map(DividedSentence::sentence).toList();
        List<ProjectSentence> sentences = work.values().stream()
                .flatMap(List::stream)
                .map(own -> own.sentence().sentence())
                .distinct()
                .toList();
        NavigableMap<TokenPlace, Token> tokens = new TreeMap<>();
        for (ProjectSentence own : sentences) {
            List<TokenPlace> places = TokenPlace.of(own);
            IntStream.range(0, places.size())
                    .forEach(token ->
                            tokens.putIfAbsent(places.get(token), own.tokens().get(token)));
        }
        List<TokenPlace> all = List.copyOf(tokens.keySet());
        NavigableMap<String, CheckedAnalysis> byPerson = new TreeMap<>();
        work.forEach((person, own) -> {
            CheckedAnalysis first = own.get(0).analysis();
            byPerson.put(
                    person,
                    new CheckedAnalysis(
                            first.annotator(),
                            first.time(),
                            own.stream()
                                    .flatMap(part -> placed(part, all))
                                    .sorted(Comparator.comparing(
                                                    (Fact fact) -> fact.layer().name())
                                            .thenComparing(Comparator.naturalOrder()))
                                    .toList(),
                            first.outcome()));
        });
        ProjectSentence first = sentences.get(0);
        return new ComparedText(
                sentences.size() == 1
                        ? first
                        : new ProjectSentence(
                                0,
                                first.position(),
                                first.document(),
                                AnnotatedSentence.of(new Sentence(List.copyOf(tokens.values()))),
                                Note.NONE),
                byPerson,
                inCorpus);
    }

    private static Stream<Fact> placed(CarryOver.Work work, List<TokenPlace> all) {
        List<TokenPlace> own = TokenPlace.of(work.sentence().sentence());
        IntUnaryOperator index = token -> token < 0 ? token : Collections.binarySearch(all, own.get(token));
        return work.analysis().facts().stream().map(fact -> {
            int start = index.applyAsInt(fact.start());
            int last = index.applyAsInt(fact.end() - 1);
            if (fact.layer().kind().isAboutText()) {
                TokenPlace opening = all.get(start);
                TokenPlace closing = all.get(last);
                start = IntStream.range(0, start)
                        .filter(other -> areWords(all.get(other), opening)
                                && all.get(other).start() == opening.start())
                        .min()
                        .orElse(start);
                last = IntStream.range(last, all.size())
                        .filter(other -> areWords(all.get(other), closing)
                                && all.get(other).start() < closing.end())
                        .max()
                        .orElse(last);
            }
            return new Fact(fact.layer(), fact.label(), start, last + 1, index.applyAsInt(fact.head()));
        });
    }

    private static boolean areWords(TokenPlace one, TokenPlace other) {
        return one.rank() == 0 && other.rank() == 0;
    }

    /** Whether the people had other sentences or tokens. */
    boolean isDividedDifferently() {
        return sentence.id() == 0;
    }

    /** The first person's analysis. */
    CheckedAnalysis one() {
        return byPerson.firstEntry().getValue();
    }

    /** The last person's. */
    CheckedAnalysis other() {
        return byPerson.lastEntry().getValue();
    }

    List<String> names() {
        return List.copyOf(byPerson.keySet());
    }

    /** Where some of the tokens are in the corpus. Text that runs on into another sentence is cut short. */
    Spot spotOf(int start, int end) {
        ProjectSentence own = sentenceWith(start);
        if (own.id() == sentence.id()) {
            return new Spot(own.position(), start, end);
        }
        int first = (int) Math.min(
                own.size() - 1,
                own.tokens().stream()
                        .takeWhile(token ->
                                token.end() <= sentence.tokens().get(start).start())
                        .count());
        int after = (int) own.tokens().stream()
                .takeWhile(
                        token -> token.start() < sentence.tokens().get(end - 1).end())
                .count();
        return new Spot(own.position(), first, Math.max(first + 1, after));
    }

    /** The words of the same. */
    String wordsAt(int start, int end) {
        Spot spot = spotOf(start, end);
        return sentenceWith(start).text(spot.start(), spot.end());
    }

    private ProjectSentence sentenceWith(int token) {
        return inCorpus.stream()
                .filter(own -> own.tokens().get(0).start()
                        <= sentence.tokens().get(token).start())
                .reduce((earlier, later) -> later)
                .orElse(inCorpus.get(0));
    }
}
