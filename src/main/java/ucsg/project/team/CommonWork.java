package ucsg.project.team;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import ucsg.project.Project;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.ProjectSentence;

/** Finds the text that two or more annotators have checked, whether or not they divided it alike. Only their own analyses count. */
final class CommonWork {
    private final Project project;
    private final List<DividedText> divided;
    private final Set<Long> inDivided;
    private final Set<Long> comparedAcross = new HashSet<>();

    CommonWork(Project project) {
        this.project = project;
        divided = project.store().divisions().all();
        inDivided = divided.stream()
                .flatMap(text -> text.inUse().stream())
                .map(DividedSentence::id)
                .collect(Collectors.toSet());
    }

    /** In how many stretches of text different divisions have been compared so far. */
    int dividedDifferently() {
        return comparedAcross.size();
    }

    /** Goes through a step in import order. One action gets all the annotators of some text at once, and the other each two of them. */
    void forEach(String step, Consumer<ComparedText> ofAll, Consumer<ComparedText> ofTwo) {
        Deque<DividedText> waiting = new ArrayDeque<>(divided);
        project.annotations()
                .overlap(step)
                .filter(analyses -> !inDivided.contains(analyses.sentence().id()))
                .forEach(analyses -> {
                    ProjectSentence sentence = analyses.sentence();
                    while (!waiting.isEmpty() && waiting.getFirst().position() < sentence.position()) {
                        compare(waiting.removeFirst(), step, ofAll, ofTwo);
                    }
                    NavigableMap<String, CheckedAnalysis> byPerson = byPerson(analyses.opinions());
                    ofAll.accept(new ComparedText(sentence, byPerson, List.of(sentence)));
                    pairsOf(byPerson)
                            .forEach(pair -> ofTwo.accept(new ComparedText(sentence, pair, List.of(sentence))));
                });
        waiting.forEach(text -> compare(text, step, ofAll, ofTwo));
    }

    private void compare(DividedText text, String step, Consumer<ComparedText> ofAll, Consumer<ComparedText> ofTwo) {
        NavigableMap<String, List<CarryOver.Work>> work = new TreeMap<>();
        text.sentences()
                .forEach(sentence -> byPerson(sentence.madeIn(step))
                        .forEach((person, analysis) -> work.computeIfAbsent(person, unused -> new ArrayList<>())
                                .add(new CarryOver.Work(sentence, analysis))));
        work.replaceAll((person, all) -> CarryOver.Work.latestOf(all));
        partsOf(work, text).forEach(ofAll);
        for (NavigableMap<String, List<CarryOver.Work>> pair : pairsOf(work)) {
            for (ComparedText part : partsOf(pair, text)) {
                if (part.isDividedDifferently()) {
                    comparedAcross.add(text.position());
                }
                ofTwo.accept(part);
            }
        }
    }

    /** Cuts some people's work wherever nobody's sentence goes on. A part has those who checked all of it, if there are two or more. */
    private static List<ComparedText> partsOf(NavigableMap<String, List<CarryOver.Work>> work, DividedText text) {
        List<List<DividedSentence>> runs = new ArrayList<>();
        for (DividedSentence sentence : work.values().stream()
                .flatMap(List::stream)
                .map(CarryOver.Work::sentence)
                .sorted(Comparator.comparingLong(DividedSentence::start))
                .toList()) {
            if (runs.isEmpty() || runs.get(runs.size() - 1).stream().noneMatch(sentence::overlaps)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(sentence);
        }
        List<ComparedText> parts = new ArrayList<>();
        for (List<DividedSentence> run : runs) {
            NavigableMap<String, List<CarryOver.Work>> within = new TreeMap<>(work);
            within.replaceAll((person, all) ->
                    all.stream().filter(own -> run.contains(own.sentence())).toList());
            within.values()
                    .removeIf(own -> !run.stream()
                            .flatMap(sentence -> sentence.sentence().tokens().stream())
                            .allMatch(token -> own.stream()
                                    .anyMatch(part -> part.sentence().overlaps(token))));
            if (within.size() > 1) {
                parts.add(ComparedText.of(within, text));
            }
        }
        return parts;
    }

    /** Of one person's analyses from several copies, the first counts. */
    private static NavigableMap<String, CheckedAnalysis> byPerson(List<CheckedAnalysis> analyses) {
        NavigableMap<String, CheckedAnalysis> byPerson = new TreeMap<>();
        analyses.stream()
                .filter(analysis -> !analysis.isCarried() && analysis.outcome() != CheckedAnalysis.Outcome.ADJUDICATED)
                .forEach(analysis -> byPerson.putIfAbsent(AnnotatorAliases.personOf(analysis.annotator()), analysis));
        byPerson.remove(CheckedAnalysis.VERDICT);
        return byPerson;
    }

    private static <T> List<NavigableMap<String, T>> pairsOf(NavigableMap<String, T> byPerson) {
        List<NavigableMap<String, T>> pairs = new ArrayList<>();
        byPerson.forEach((first, one) -> byPerson.tailMap(first, false)
                .forEach((second, other) -> pairs.add(new TreeMap<>(Map.of(first, one, second, other)))));
        return pairs;
    }
}
