package ucsg.project.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import ucsg.annotation.Decisions;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.fields.Fields;
import ucsg.grammar.LayerTerm;
import ucsg.pack.CheckedWork;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.editing.SchemeFilter;
import ucsg.project.learning.RetrainingTrial;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/** Judges the checked fields and spans of each sentence by the suggesters that the other half of the sentences trains. */
final class SuggesterCheck {
    /** A suggestion that the annotator did not take counts from this probability on. */
    private static final double SURE = 0.9;

    /** No suggestion is trusted more than this, since a field's may be certain of a word that it has seen once. */
    private static final double SUREST = 0.99;

    private final List<Layer> layers;
    private final SchemeFilter filter;

    /** For each half, the model that has not seen it; none if there is nothing to judge. */
    private final List<Model> models = new ArrayList<>();

    /** Trains the models, each on about {@code most} sentences at most. */
    SuggesterCheck(Project project, Pack pack, int most, Progress progress) {
        layers = LayerTerm.layersIn(pack.scheme().definition());
        filter = new SchemeFilter(pack.scheme());
        int total = layers.stream()
                .mapToInt(layer -> project.sentences().counts(layer.step()).checked())
                .max()
                .orElse(0);
        if (total == 0) {
            return;
        }
        List<List<LayeredSentence>> others = List.of(new ArrayList<>(), new ArrayList<>());
        Random sample = new Random(1);
        project.sentences().forEachWithCheckedLayer(sentence -> {
            Map<Layer, List<Fact>> checked = new HashMap<>();
            layers.forEach(
                    layer -> sentence.content().fittingFactsIn(layer).ifPresent(facts -> checked.put(layer, facts)));
            if (!checked.isEmpty() && sample.nextDouble() * total < others.size() * most) {
                others.get(1 - RetrainingTrial.halfOf(sentence.sentence()))
                        .add(new LayeredSentence(filter.of(sentence.sentence()), checkedParseOf(sentence), checked));
            }
        });
        for (List<LayeredSentence> half : others) {
            models.add(pack.retrain(
                    new CheckedWork(List.of(), half, List.of()),
                    false,
                    (stage, done) -> progress.pass(
                            "Learning fields and spans without each half", (models.size() + done) / others.size())));
        }
    }

    /** Where the model is sure of a value or a span that is not among the checked facts. */
    List<Suspect.Doubt> doubtsAbout(Layer layer, ProjectSentence sentence, List<Fact> facts) {
        if (models.isEmpty() || !layers.contains(layer)) {
            return List.of();
        }
        Model model = models.get(RetrainingTrial.halfOf(sentence.sentence()));
        Sentence tokens = filter.of(sentence.sentence());
        Analysis analysis = checkedParseOf(sentence).orElseGet(() -> model.topAnalysisOf(tokens, Decisions.NONE));
        Set<Fact> checked = Set.copyOf(layer.kind().withImplied(layer, facts, sentence.size()));
        return model.suggesterOf(layer).suggest(LayerWork.none(layer), tokens, analysis).best().stream()
                .filter(rated -> rated.probability() >= SURE && !checked.contains(rated.fact()))
                .map(rated -> doubtOf(sentence, rated))
                .toList();
    }

    private Optional<Analysis> checkedParseOf(ProjectSentence sentence) {
        return sentence.annotation().checked().filter(filter::holds);
    }

    private static Suspect.Doubt doubtOf(ProjectSentence sentence, RatedFact rated) {
        Fact fact = rated.fact();
        double probability = Math.min(SUREST, rated.probability());
        String suggestion = !Fields.isField(fact.layer())
                ? "“" + sentence.text(fact.start(), fact.end()) + "” as " + fact.label()
                : fact.label().equals(Fields.NONE) ? "no value" : "“" + fact.label() + "”";
        return new Suspect.Doubt(
                Suspect.Kind.MODEL,
                fact.start(),
                fact.end(),
                Math.log(probability / (1 - probability)),
                "the model has " + suggestion + " at " + Math.round(100 * probability) + "%");
    }
}
