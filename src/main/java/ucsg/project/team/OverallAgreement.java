package ucsg.project.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dkpro.statistics.agreement.coding.CodingAnnotationStudy;
import org.dkpro.statistics.agreement.coding.KrippendorffAlphaAgreement;
import org.dkpro.statistics.agreement.distance.NominalDistanceFunction;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.evaluation.FactCounts;
import ucsg.fields.Pairs;

/**
 * Adds up how well all the annotators agree in one layer, by Krippendorff's alpha for categories. Unlike Fleiss' kappa, that allows each
 * sentence its own annotators. Each token is an item, and its category is all that the layer says of it.
 */
final class OverallAgreement {
    static final List<String> HEADINGS =
            List.of("All annotators in", "Annotators", "Sentences", "Unanimous sentences", "Alpha over tokens");
    static final String NOTE = "Krippendorff's alpha takes all the annotators of each sentence at once."
            + " Unanimous sentences are in percent.";

    private final Layer layer;
    private final Set<String> annotators = new HashSet<>();
    private final Map<String, Integer> categories = new HashMap<>();
    /** For each token, the number of the category that each of its annotators gave it. */
    private final List<int[]> items = new ArrayList<>();

    private int sentences;
    private int unanimous;

    OverallAgreement(Layer layer) {
        this.layer = layer;
    }

    /** Adds a sentence, from the facts of each of its annotators. Those of other layers are passed over. */
    void add(Map<String, List<Fact>> byAnnotator, int tokens) {
        if (byAnnotator.size() < 2) {
            return;
        }
        List<List<Fact>> versions =
                byAnnotator.values().stream().map(layer::factsAmong).toList();
        annotators.addAll(byAnnotator.keySet());
        sentences++;
        unanimous += Set.copyOf(versions).size() == 1 ? 1 : 0;
        // Free text is not chosen among categories, so nobody agrees on it by chance.
        if (layer.labels().isPresent() || Pairs.areIn(layer)) {
            List<int[]> coded =
                    versions.stream().map(facts -> categoriesOf(facts, tokens)).toList();
            IntStream.range(0, tokens)
                    .forEach(token ->
                            items.add(coded.stream().mapToInt(own -> own[token]).toArray()));
        }
    }

    /** The figures under the {@link #HEADINGS}; empty for two annotators, whose own figures say it all. */
    Optional<List<String>> cells() {
        return annotators.size() <= 2
                ? Optional.empty()
                : Optional.of(List.of(
                        layer.name(),
                        String.valueOf(annotators.size()),
                        String.valueOf(sentences),
                        AgreementFigures.percent(FactCounts.percent(unanimous, sentences)),
                        AgreementFigures.coefficient(alpha())));
    }

    private OptionalDouble alpha() {
        if (categories.size() < 2) {
            return OptionalDouble.empty();
        }
        // Alpha does not ask who gave a category, so the places of those who did not see a token are simply left empty.
        int raters = items.stream().mapToInt(item -> item.length).max().orElseThrow();
        CodingAnnotationStudy study = new CodingAnnotationStudy(raters);
        items.forEach(item ->
                study.addItemAsArray(Arrays.copyOf(Arrays.stream(item).boxed().toArray(), raters)));
        return OptionalDouble.of(
                new KrippendorffAlphaAgreement(study, new NominalDistanceFunction()).calculateAgreement());
    }

    /** A category has each label over the token, whether it starts there, and how far off its head is. */
    private int[] categoriesOf(List<Fact> facts, int tokens) {
        List<StringBuilder> said =
                Stream.generate(StringBuilder::new).limit(tokens).toList();
        for (Fact fact : facts) {
            for (int token = fact.start(); token < fact.end(); token++) {
                said.get(token)
                        .append(token == fact.start() ? "B " : "I ")
                        .append(fact.label())
                        .append('\t')
                        .append(fact.head() < 0 ? "" : String.valueOf(fact.head() - token))
                        .append('\n');
            }
        }
        return said.stream()
                .mapToInt(text -> categories.computeIfAbsent(text.toString(), unused -> categories.size()))
                .toArray();
    }
}
