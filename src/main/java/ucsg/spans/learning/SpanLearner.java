package ucsg.spans.learning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerSuggester;
import ucsg.parser.LayerExample;
import ucsg.parser.LayerLearner;
import ucsg.ranking.labelling.SpanLabeller;
import ucsg.ranking.labelling.SpanWeights;
import ucsg.ranking.labelling.WordClasses;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

/**
 * Learns a span layer with a {@link SpanLabeller}.
 *
 * @param labeller may load an encoder, and so is asked for only when there is something to learn or to suggest
 */
public record SpanLearner(Layer layer, Supplier<SpanLabeller> labeller) implements LayerLearner {
    /** Groups cannot have the type {@code O}, but spans can. So the labeller is given types with a mark before them. */
    private static final String MARK = "+";

    @Override
    public byte[] train(
            List<LayerExample> examples, Optional<byte[]> earlier, WordClasses classes, DoubleConsumer progress) {
        Optional<LearntSpans> before = earlier.map(bytes -> LearntSpans.read(layer, bytes))
                .filter(learnt -> labeller.get().fits(learnt.weights()));
        int depths = examples.stream()
                .mapToInt(example -> Depths.neededBy(example.facts()))
                .reduce(before.map(learnt -> learnt.weights().chains().size()).orElse(0), Math::max);
        SpanWeights weights = labeller.get()
                .train(
                        examples.stream()
                                .map(example -> new SpanLabeller.Example(
                                        example.words(),
                                        example.known(),
                                        example.guessed(),
                                        Depths.of(example.facts(), depths).stream()
                                                .map(chain -> chain.stream()
                                                        .map(SpanLearner::groupOf)
                                                        .toList())
                                                .toList()))
                                .toList(),
                        before.map(LearntSpans::weights),
                        classes,
                        progress);
        Set<Overlap> overlaps = Stream.concat(
                        before.stream().flatMap(learnt -> learnt.overlaps().stream()),
                        examples.stream().flatMap(example -> Overlap.among(example.facts())))
                .collect(Collectors.toSet());
        return new LearntSpans(weights, overlaps).toBytes();
    }

    /** Weights for another encoder suggest nothing, until the retraining that a change of encoder starts. */
    @Override
    public LayerSuggester suggester(Optional<byte[]> stored) {
        return stored.map(bytes -> LearntSpans.read(layer, bytes))
                .filter(learnt -> labeller.get().fits(learnt.weights()))
                .map(this::suggesterOf)
                .orElse(LayerSuggester.NONE);
    }

    private LayerSuggester suggesterOf(LearntSpans learnt) {
        return (work, sentence, analysis) -> new SpanSelection(work, learnt.overlaps())
                .among(labeller.get().label(learnt.weights(), sentence.words(), analysis).stream()
                        .map(chain -> chain.stream().map(this::candidateOf).toList())
                        .toList());
    }

    private static Group groupOf(Fact span) {
        return new Group(new GroupType(MARK + span.label()), span.start(), span.end());
    }

    private SpanSelection.Candidate candidateOf(SpanLabeller.Found found) {
        Group span = found.span();
        return new SpanSelection.Candidate(
                new Fact(layer, span.type().name().substring(MARK.length()), span.start(), span.end()),
                found.probability(),
                found.best());
    }
}
