package ucsg.project.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Decisions;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.lattice.Edge;
import ucsg.lattice.Lattice;
import ucsg.lexicon.Example;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.editing.SchemeFilter;
import ucsg.project.learning.RetrainingTrial;
import ucsg.project.store.Sentences;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/**
 * Looks for errors in the checked sentences. Each sentence is judged by a model that was retrained on the other half
 * of them, so that the model knows the project's habits but cannot have learnt the error itself. A {@link LayerCheck} judges each further layer, and the {@link SuggesterCheck} the fields and spans.
 */
public final class ConsistencyCheck {
    private static final int FOLDS = 2;

    /** More would make the check slow, and tell the model little more about the project's habits. */
    private static final int MOST_TRAINING_SENTENCES = 1500;

    /** The model's doubt counts once it gives a checked group less than this probability. */
    private static final double UNLIKELY = 0.1;

    private static final double GRAMMAR_WEIGHT = 4;
    private static final double MOST_MODEL_WEIGHT = 12;
    private static final int MOST_SUSPECTS = 5000;

    private interface LayerPass {
        void visit(Layer layer, LayerCheck check, ProjectSentence sentence, List<Fact> facts);
    }

    private ConsistencyCheck() {}

    /** The suspects, the likeliest error first. It changes nothing. */
    public static List<Suspect> of(Project project, Pack source, Progress progress) {
        if (project.settings().hidesSuggestions()) {
            throw new BadInputException("This share hides the parser's suggestions, and the check would show them");
        }
        Pack pack = project.additions().over(source);
        Sentences sentences = project.sentences();
        LongFunction<String> nameOfSentence = position ->
                "sentence " + sentences.at(position).map(sentences::numberOf).orElse(0);
        NavigableSet<Suspect> suspects = new TreeSet<>(Comparator.comparingDouble(Suspect::weight)
                .reversed()
                .thenComparingLong(suspect -> suspect.hit().sentence().position())
                .thenComparingInt(suspect -> suspect.hit().start())
                .thenComparing(suspect ->
                        suspect.hit().facts().map(own -> own.layer().name()).orElse("")));
        Consumer<List<Suspect>> keepStrongest = found -> {
            suspects.addAll(found);
            while (suspects.size() > MOST_SUSPECTS) {
                suspects.pollLast();
            }
        };
        SchemeDefinition scheme = project.scheme().orElse(SchemeDefinition.EMPTY);
        Map<Layer, LayerCheck> checks = new LinkedHashMap<>();
        scheme.furtherLayers()
                .forEach(layer ->
                        LayerCheck.of(layer, scheme, nameOfSentence).ifPresent(check -> checks.put(layer, check)));
        if (!checks.isEmpty()) {
            checkLayers(
                    project,
                    checks,
                    new SuggesterCheck(project, pack, MOST_TRAINING_SENTENCES, progress),
                    progress,
                    keepStrongest);
        }
        if (checks.isEmpty() || sentences.counts().checked() > 0) {
            checkGroups(project, pack, new Variations(nameOfSentence), progress, keepStrongest);
        }
        return List.copyOf(suspects);
    }

    private static void checkLayers(
            Project project,
            Map<Layer, LayerCheck> checks,
            SuggesterCheck models,
            Progress progress,
            Consumer<List<Suspect>> action) {
        Consumer<LayerPass> read = pass -> project.sentences()
                .forEachWithCheckedLayer(sentence -> checks.forEach((layer, check) -> {
                    progress.pass("Comparing the further layers", 0);
                    sentence.content()
                            .fittingFactsIn(layer)
                            .ifPresent(facts -> pass.visit(layer, check, sentence, facts));
                }));
        read.accept((layer, check, sentence, facts) -> check.learn(sentence, facts));
        read.accept((layer, check, sentence, facts) -> check.count(sentence, facts));
        read.accept((layer, check, sentence, facts) -> action.accept(Suspect.ofLayer(
                sentence,
                layer,
                facts,
                Stream.concat(
                                check.doubtsAbout(sentence, facts).stream(),
                                models.doubtsAbout(layer, sentence, facts).stream())
                        .toList())));
    }

    private static void checkGroups(
            Project project, Pack pack, Variations variations, Progress progress, Consumer<List<Suspect>> action) {
        double total = Math.max(1, project.sentences().counts().checked());
        List<List<Example>> trainingSets =
                Stream.<List<Example>>generate(ArrayList::new).limit(FOLDS).toList();
        Random sample = new Random(1);
        forEachChecked(project, (sentence, analysis) -> {
            progress.pass("Reading the checked sentences", 0);
            variations.learn(sentence, analysis);
            if (fits(pack, analysis) && sample.nextDouble() * total < FOLDS * MOST_TRAINING_SENTENCES) {
                trainingSets
                        .get((RetrainingTrial.halfOf(sentence.sentence()) + 1) % FOLDS)
                        .add(new Example(sentence.sentence().tagged(analysis.tags()), analysis));
            }
        });
        forEachChecked(project, (sentence, analysis) -> {
            progress.pass("Comparing like contexts", 0.05);
            variations.count(sentence, analysis);
        });
        List<Model> models = new ArrayList<>();
        for (List<Example> others : trainingSets) {
            models.add(pack.retrain(
                    others,
                    (stage, done) ->
                            progress.pass("Training without each half", 0.1 + 0.6 * (models.size() + done) / FOLDS)));
        }
        AtomicInteger done = new AtomicInteger();
        forEachChecked(project, (sentence, analysis) -> {
            progress.pass("Judging each sentence", Math.min(1, 0.7 + 0.3 * done.getAndIncrement() / total));
            List<Suspect.Doubt> doubts = new ArrayList<>(variations.doubtsAbout(sentence, analysis));
            if (fits(pack, analysis)) {
                doubts.addAll(doubtsOf(models.get(RetrainingTrial.halfOf(sentence.sentence())), sentence, analysis));
            }
            action.accept(Suspect.of(sentence, doubts));
        });
    }

    private static List<Suspect.Doubt> doubtsOf(Model model, ProjectSentence sentence, Analysis analysis) {
        Lattice lattice = model.latticeOf(sentence.sentence().tagged(analysis.tags()), Decisions.NONE);
        Predicate<Group> inGrammar = group -> lattice.edge(group)
                .filter(edge -> edge.origin() == Edge.Origin.GRAMMAR)
                .isPresent();
        List<Suspect.Doubt> doubts = new ArrayList<>();
        for (Group group : analysis.cover()) {
            // Where the pack began blank, no rule is expected to accept a group.
            if (!inGrammar.test(group) && !model.scheme().isOpen()) {
                String tags = analysis.tags().subList(group.start(), group.end()).stream()
                        .map(Tag::name)
                        .collect(Collectors.joining(" "));
                doubts.add(new Suspect.Doubt(
                        Suspect.Kind.GRAMMAR,
                        group.start(),
                        group.end(),
                        GRAMMAR_WEIGHT,
                        group.type().isOutside()
                                ? "the grammar lets no " + tags + " stand outside"
                                : "the grammar has no " + group.type() + " of " + tags));
            }
        }
        for (Difference difference : Difference.between(analysis, lattice.best().analysis())) {
            List<Group> preferred = ParseLayers.groupsOf(difference.other());
            double confidence =
                    preferred.stream().mapToDouble(lattice::probability).min().orElseThrow();
            // A group that the grammar lacks has no probability, so the probability that the model's choice is wrong is
            // used.
            double probability = ParseLayers.groupsOf(difference.one()).stream()
                    .mapToDouble(group -> inGrammar.test(group) ? lattice.probability(group) : 1 - confidence)
                    .min()
                    .orElseThrow();
            if (probability < UNLIKELY) {
                doubts.add(new Suspect.Doubt(
                        Suspect.Kind.MODEL,
                        difference.start(),
                        difference.end(),
                        Math.min(MOST_MODEL_WEIGHT, Math.log(confidence / probability)),
                        "the model has " + Hit.bracketed(sentence, preferred) + " at "
                                + Math.min(99, Math.round(100 * confidence)) + "%"));
            }
        }
        return doubts;
    }

    private static void forEachChecked(Project project, BiConsumer<ProjectSentence, Analysis> action) {
        project.sentences()
                .forEach(
                        SentenceFilter.CHECKED,
                        sentence -> sentence.annotation()
                                .checked()
                                .ifPresent(analysis -> action.accept(sentence, analysis)));
    }

    private static boolean fits(Pack pack, Analysis analysis) {
        return new SchemeFilter(pack.scheme()).holds(analysis);
    }
}
