package ucsg.ranking.labelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.annotation.Decisions;
import ucsg.grammar.Grammar;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;

/**
 * Finds spans over a sentence's tags and groups. It has one or more chains like the {@link Labeller}'s for groups, with the same features and
 * training. A chain's spans never overlap, so each <i>depth</i> of nesting takes a chain of its own. Labels go by their identities.
 */
public final class SpanLabeller {
    /** The class of a token outside all spans. */
    private static final String OUTSIDE = GroupType.OUTSIDE.name();

    private static final double LEAST_PROBABILITY = 0.02;

    /**
     * A training sentence.
     *
     * @param guessed tags and groups like those that new text gets
     * @param depths what each chain should find. Every example has as many
     */
    public record Example(List<String> words, Analysis known, Analysis guessed, List<List<Group>> depths) {}

    /** A span that a chain may give, and whether the chain's best labelling has it. */
    public record Found(Group span, double probability, boolean best) {}

    /** A training sentence with its features, under its guessed tags and groups and under the known ones. */
    private record Observed(
            Example example,
            int family,
            List<SparseFeatures> guessed,
            List<SparseFeatures> known,
            QuantisedVectors vectors) {}

    private final Labeller reader;

    /** Takes an untrained labeller, for what it sees in words. */
    public SpanLabeller(Labeller reader) {
        this.reader = reader;
    }

    /** Whether weights were fitted to this labeller's encoder, or like it use none. */
    public boolean fits(SpanWeights weights) {
        return weights.encoder().equals(reader.fingerprint());
    }

    /** By depth, the spans that are at all likely. */
    public List<List<Found>> label(SpanWeights weights, List<String> words, Analysis analysis) {
        Labeller.Observation seen = reader.observe(Sentence.of(words), weights.classes(), false, true);
        List<SparseFeatures> features =
                featuresOf(seen, analysis, weights.words().featuresOf(words));
        return weights.chains().stream()
                .map(layers -> {
                    List<String> classes = layers.get(layers.size() - 1).classes();
                    return spansOf(SpanWeights.scoresOf(layers, classes, features, seen.vectors()), classes);
                })
                .toList();
    }

    /**
     * Trains weights, from nothing or on top of earlier ones that {@link #fits fit}.
     *
     * @param examples one at least. Those with the same words stand together
     * @param progress hears the share done, and may throw to cancel
     */
    public SpanWeights train(
            List<Example> examples, Optional<SpanWeights> earlier, WordClasses fresh, DoubleConsumer progress) {
        WordClasses classes = earlier.map(SpanWeights::classes).orElse(fresh);
        SpanWords words = earlier.map(SpanWeights::words).orElse(SpanWords.NONE).plus(examples);
        List<Observed> sentences = observed(examples, classes, words, done -> progress.accept(done / 2));
        float reliance = reader.hasEncoder()
                ? LearningRates.relianceAt(reader.familiarityOf(
                        sentences.stream().map(Observed::vectors).toList()))
                : 0;
        List<List<ChainWeights>> chains =
                new ArrayList<>(earlier.map(SpanWeights::chains).orElse(List.of()));
        long earlierTokens = earlier.map(weights -> weights.words().tokens()).orElse(0L);
        InheritedScores inherited = new InheritedScores(earlierTokens, words.tokens() - earlierTokens);
        int depths = examples.get(0).depths().size();
        for (int depth = 0; depth < depths; depth++) {
            int begun = depth;
            if (depth == chains.size()) {
                chains.add(List.of());
            }
            List<ChainWeights> layers = new ArrayList<>(chains.get(depth));
            layers.add(layerOver(
                    layers,
                    inherited,
                    sentences,
                    depth,
                    reliance,
                    done -> progress.accept((1 + (begun + done) / depths) / 2)));
            chains.set(depth, List.copyOf(layers));
        }
        return new SpanWeights(List.copyOf(chains), classes, words, reader.fingerprint());
    }

    private List<Observed> observed(
            List<Example> examples, WordClasses classes, SpanWords words, DoubleConsumer progress) {
        List<Observed> sentences = new ArrayList<>();
        int family = -1;
        List<String> last = List.of();
        for (Example example : examples) {
            progress.accept((double) sentences.size() / examples.size());
            family += example.words().equals(last) ? 0 : 1;
            last = example.words();
            Labeller.Observation seen = reader.observe(Sentence.of(example.words()), classes, true);
            SparseFeatures counted = words.heldOutFeaturesOf(example);
            List<SparseFeatures> known = featuresOf(seen, example.known(), counted);
            sentences.add(new Observed(
                    example,
                    family,
                    example.guessed().equals(example.known()) ? known : featuresOf(seen, example.guessed(), counted),
                    known,
                    new QuantisedVectors(seen.vectors())));
        }
        return sentences;
    }

    private ChainWeights layerOver(
            List<ChainWeights> earlier,
            InheritedScores inherited,
            List<Observed> sentences,
            int depth,
            float reliance,
            DoubleConsumer progress) {
        List<Group> spans = sentences.stream()
                .flatMap(sentence -> sentence.example().depths().get(depth).stream())
                .toList();
        List<String> classes = Stream.concat(
                        Stream.concat(
                                        earlier.stream().flatMap(layer -> layer.classes().stream()),
                                        spans.stream().map(span -> span.type().name()))
                                .filter(name -> !name.equals(OUTSIDE))
                                .distinct()
                                .sorted(),
                        Stream.of(OUTSIDE))
                .toList();
        LabelLayout layout = new LabelLayout(classes.size(), classes.size() - 1);
        boolean correcting = !earlier.isEmpty() && inherited.areOnlyCorrected();
        float[] zeros = new float[layout.size()];
        List<FoldAveraging.PlainAndTagged> forms = new ArrayList<>();
        float tokens = 0;
        for (Observed sentence : sentences) {
            progress.accept(0);
            Example example = sentence.example();
            int[] right = layout.labelsOf(
                    example.depths().get(depth), example.words().size(), type -> classes.indexOf(type.name()));
            Function<List<SparseFeatures>, ChainExample> form = features -> new ChainExample(
                    reader.hasHeads() && reliance < 0.5 ? Labeller.withoutHeads(features) : features,
                    sentence.vectors(),
                    LabellerTraining.sharing(
                            zeros,
                            SpanWeights.scoresOf(
                                            earlier,
                                            classes,
                                            features,
                                            sentence.vectors().unpacked())
                                    .labels()),
                    right);
            forms.add(new FoldAveraging.PlainAndTagged(
                    form.apply(sentence.guessed()), form.apply(sentence.known()), sentence.family()));
            tokens += right.length;
        }
        float outside = 1 - spans.stream().mapToInt(Group::length).sum() / tokens;
        return new FoldAveraging(
                        layout,
                        SpanWeights.scoresOf(earlier, classes, List.of(), new float[0][])
                                .steps(),
                        forms,
                        correcting ? FoldAveraging.Start.INHERITED_SCORES : FoldAveraging.Start.NOTHING)
                .train(
                        classes,
                        correcting
                                ? inherited.correctingRates(reliance)
                                : LearningRates.forSpans(reliance).forOutside(outside),
                        LabellerTraining.epochsFor(sentences.size(), correcting),
                        (scores, place) -> {},
                        progress);
    }

    private static List<SparseFeatures> featuresOf(
            Labeller.Observation seen, Analysis analysis, SparseFeatures counted) {
        return Stream.concat(
                        seen.features().stream(),
                        Stream.of(
                                seen.tokens().ofTags(analysis.tags()),
                                seen.tokens().ofGroups(analysis),
                                counted))
                .toList();
    }

    private static List<Found> spansOf(ChainScores scores, List<String> classes) {
        ChainMarginals marginals = new ChainMarginals(scores);
        double[][] labels = marginals.probabilities();
        LabelLayout layout = scores.layout();
        List<GroupType> types = classes.stream().map(GroupType::new).toList();
        Set<Group> best = Set.copyOf(new SpanScores(scores, types).likeliest(Decisions.NONE, 1, 0.01));
        List<Found> found = new ArrayList<>();
        for (int start = 0; start < labels.length; start++) {
            for (int type = 0; type < layout.spanning(); type++) {
                double closed = labels[start][type];
                double open = labels[start][layout.first(type)];
                for (int end = start + 1; end <= Math.min(labels.length, start + Grammar.LONGEST_GROUP); end++) {
                    if (end > start + 1) {
                        double goesOn = marginals.goesOn(end - 1, type);
                        closed = open * (1 - goesOn);
                        open *= goesOn;
                    }
                    Group span = new Group(types.get(type), start, end);
                    if (closed >= LEAST_PROBABILITY || best.contains(span)) {
                        found.add(new Found(span, closed, best.contains(span)));
                    }
                }
            }
        }
        return found;
    }
}
