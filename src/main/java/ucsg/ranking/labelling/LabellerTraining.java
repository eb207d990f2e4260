package ucsg.ranking.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.lexicon.Example;
import ucsg.lexicon.Scheme;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.ranking.crf.Sampling;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

/**
 * Trains a layer of weights for a labeller, on one thread: from nothing, or as corrections to those that it has. Time
 * grows linearly with the sentences, and the result does not depend on their order. One setting serves all languages.
 */
public final class LabellerTraining {
    /** The most tokens that a project's labeller learns from, without an encoder and with one. It bounds memory. */
    private static final int MOST_TOKENS = 200_000;

    private static final int MOST_ENCODED_TOKENS = 120_000;

    private static final int EPOCHS = 8;
    private static final int EPOCHS_FOR_MANY = 5;
    private static final int CORRECTING_EPOCHS = 4;

    private static final int MANY_SENTENCES = 1000;

    /**
     * What a project's labeller learns from. There must be one sentence at least.
     *
     * @param tagged sentences of which only the tags are known
     * @param guesses takes what the sentences get while they are held out
     * @param inheritedTokens how many tokens the starting weights were learnt from, if that was in another project; otherwise 0
     */
    public record Material(
            List<Example> checked,
            List<Example> tagged,
            WordClasses classes,
            HeldOutGuesses guesses,
            long inheritedTokens) {}

    /** A training sentence with its features. Sentences with the same words have the same {@code family}. */
    private record ObservedExample(
            Example example, boolean hasGroups, int family, Labeller.Observation seen, QuantisedVectors vectors) {}

    private final Labeller start;
    private final Scheme scheme;
    private final WordClasses classes;
    private final List<ObservedExample> sentences = new ArrayList<>();
    private final HeldOutGuesses guesses;
    private final int epochs;

    /** How far the encoder is relied on, from 0 to 1. */
    private final float reliance;

    /** Whether the layers so far know much more than these sentences can teach, and are only to be corrected. */
    private final boolean correcting;

    /** Present if the layers so far are another project's. */
    private final Optional<InheritedScores> inherited;

    private LabellerTraining(Labeller start, Material material, int mostTokens, DoubleConsumer progress) {
        List<Example> sorted = Sampling.upTo(
                mostTokens,
                Stream.concat(material.checked.stream(), material.tagged.stream())
                        .toList(),
                example -> example.sentence().words(),
                example -> example.analysis().toString());
        Set<Example> grouped = new HashSet<>(material.checked);
        guesses = material.guesses;
        this.start = start;
        this.classes = start.classesOr(material.classes);
        scheme = start.scheme();
        int family = -1;
        for (Example example : sorted) {
            progress.accept((double) sentences.size() / sorted.size());
            boolean repeats = family >= 0
                    && sentences
                            .get(sentences.size() - 1)
                            .example
                            .sentence()
                            .words()
                            .equals(example.sentence().words());
            Labeller.Observation seen = start.observe(example.sentence(), this.classes, true);
            family += repeats ? 0 : 1;
            sentences.add(new ObservedExample(
                    example,
                    grouped.contains(example),
                    family,
                    new Labeller.Observation(seen.known(), seen.tokens(), seen.features(), new float[0][]),
                    new QuantisedVectors(seen.vectors())));
        }
        inherited = Optional.of(new InheritedScores(
                        material.inheritedTokens,
                        sorted.stream()
                                .mapToLong(example -> example.sentence().size())
                                .sum()))
                .filter(earlier -> start.isTrained() && earlier.tokens() > 0);
        correcting = inherited.map(InheritedScores::areOnlyCorrected).orElse(start.isTrained());
        reliance = start.hasEncoder()
                ? LearningRates.relianceAt(start.familiarityOf(
                        sentences.stream().map(ObservedExample::vectors).toList()))
                : 0;
        epochs = epochsFor(sorted.size(), correcting);
    }

    static int epochsFor(int sentences, boolean correcting) {
        return correcting ? CORRECTING_EPOCHS : sentences < MANY_SENTENCES ? EPOCHS : EPOCHS_FOR_MANY;
    }

    /**
     * The layer that a project's checked sentences add.
     *
     * @param progress hears the share done, and may throw to cancel
     */
    public static LabellerWeights forProject(Labeller start, Material material, DoubleConsumer progress) {
        return train(start, material, start.hasEncoder() ? MOST_ENCODED_TOKENS : MOST_TOKENS, progress);
    }

    /** The layer that a pack's whole corpus gives. */
    public static LabellerWeights forPack(Labeller start, List<Example> corpus, DoubleConsumer progress) {
        Material material =
                new Material(corpus, List.of(), WordClasses.NONE, new HeldOutGuesses(start.scheme(), Set.of()), 0);
        return train(start, material, Integer.MAX_VALUE, progress);
    }

    private static LabellerWeights train(Labeller start, Material material, int mostTokens, DoubleConsumer progress) {
        double reading = start.hasEncoder() ? 0.3 : 0.05;
        return new LabellerTraining(start, material, mostTokens, done -> progress.accept(reading * done))
                .run(done -> progress.accept(reading + (1 - reading) * done));
    }

    private LabellerWeights run(DoubleConsumer progress) {
        Optional<LabellerWeights> heads = start.isTrained() || reliance == 0 ? Optional.empty() : start.headWeights(1);
        double[][][] guessedTags = new double[sentences.size()][][];
        ChainWeights tags = tagWeights(heads, guessedTags, done -> progress.accept(done / 2));
        ChainWeights groups = groupWeights(heads, guessedTags, done -> progress.accept(0.5 + done / 2));
        return new LabellerWeights(tags, groups, start.isTrained() ? WordClasses.NONE : classes, start.fingerprint());
    }

    /** Also fills in each sentence's tag probabilities under a tagger that has not seen it. */
    private ChainWeights tagWeights(
            Optional<LabellerWeights> heads, double[][][] guessedTags, DoubleConsumer progress) {
        List<String> identities = scheme.tagSet().identities();
        List<String> names = scheme.tagSet().tags().stream().map(Tag::name).toList();
        Optional<HeadStart> first = heads.flatMap(
                        all -> HeadStart.of(all.tags(), LabelLayout.ofTags(scheme), identities, names))
                .map(own -> own.fittedTo(sentences, ObservedExample::vectors, this::rightTags));
        ObjIntConsumer<ChainScores> heldOut = (scores, i) -> {
            guessedTags[i] = new ChainMarginals(scores).probabilities();
            guesses.noteTags(sentences.get(i).example.sentence().words(), guessedTags[i]);
        };
        ChainWeights weights =
                tagTraining(first, () -> progress.accept(0)).train(identities, rates(first), epochs, heldOut, progress);
        first.ifPresent(own -> own.addTo(weights));
        return weights;
    }

    private ChainWeights groupWeights(
            Optional<LabellerWeights> heads, double[][][] guessedTags, DoubleConsumer progress) {
        LabelLayout layout = LabelLayout.ofGroups(scheme);
        List<String> names = scheme.edgeTypes().stream().map(GroupType::name).toList();
        List<ObservedExample> grouped =
                sentences.stream().filter(ObservedExample::hasGroups).toList();
        Optional<HeadStart> first = heads.flatMap(
                        all -> HeadStart.of(all.groups(), layout, scheme.typeIdentities(), names))
                .map(own -> own.fittedTo(grouped, ObservedExample::vectors, this::rightLabels));
        ObjIntConsumer<ChainScores> heldOut = (scores, i) ->
                guesses.noteGroups(grouped.get(i).example.sentence().words(), scores);
        ChainWeights weights = grouped.isEmpty()
                ? ChainWeights.zero(
                        scheme.typeIdentities(),
                        layout,
                        sentences.get(0).vectors.unpacked()[0].length)
                : groupTraining(first, guessedTags, () -> progress.accept(0))
                        .train(scheme.typeIdentities(), rates(first), epochs, heldOut, progress);
        first.ifPresent(own -> own.addTo(weights));
        if (grouped.isEmpty() && first.isEmpty() && !start.isTrained()) {
            System.arraycopy(Labeller.untrainedScores(layout), 0, weights.biases(), 0, layout.size());
        }
        return weights;
    }

    private ChainCrfTrainer.Rates rates(Optional<HeadStart> heads) {
        if (correcting) {
            return inherited.map(earlier -> earlier.correctingRates(reliance)).orElse(LearningRates.CORRECTING);
        }
        ChainCrfTrainer.Rates usual = LearningRates.fromNothing(reliance);
        return (heads.isPresent() ? LearningRates.overHeads(usual, sentences.size()) : usual)
                .forOutside(outsideShare());
    }

    private FoldAveraging.Start startWith(Optional<HeadStart> heads) {
        if (correcting) {
            return inherited.isPresent() ? FoldAveraging.Start.INHERITED_SCORES : FoldAveraging.Start.GOOD_SCORES;
        }
        return heads.isPresent() ? FoldAveraging.Start.HEADS : FoldAveraging.Start.NOTHING;
    }

    private float outsideShare() {
        long tokens = 0;
        long grouped = 0;
        for (ObservedExample sentence : sentences) {
            tokens += sentence.hasGroups ? sentence.example.sentence().size() : 0;
            grouped += sentence.example.analysis().groups().stream()
                    .mapToInt(Group::length)
                    .sum();
        }
        return (float) (tokens - grouped) / Math.max(1, tokens);
    }

    private FoldAveraging tagTraining(Optional<HeadStart> heads, Runnable pause) {
        LabelLayout layout = LabelLayout.ofTags(scheme);
        float[] zeros = new float[layout.size()];
        List<FoldAveraging.PlainAndTagged> forms = new ArrayList<>();
        float[][] steps = {};
        for (ObservedExample sentence : sentences) {
            pause.run();
            Labeller.Observation seen = sentence.seen;
            float[][] vectors = sentence.vectors.unpacked();
            ChainScores scores =
                    start.tagScores(new Labeller.Observation(seen.known(), seen.tokens(), seen.features(), vectors));
            heads.ifPresent(own -> scores.add(own.scoresOf(vectors), 1));
            ChainExample example = new ChainExample(
                    learnt(seen.features()), sentence.vectors, sharing(zeros, scores.labels()), rightTags(sentence));
            forms.add(new FoldAveraging.PlainAndTagged(example, example, sentence.family));
            steps = scores.steps();
        }
        return new FoldAveraging(layout, steps, forms, startWith(heads));
    }

    /** Takes each sentence's tag probabilities under a tagger that has not seen it, and empties that array as it goes. */
    private FoldAveraging groupTraining(Optional<HeadStart> heads, double[][][] guessedTags, Runnable pause) {
        LabelLayout layout = LabelLayout.ofGroups(scheme);
        List<FoldAveraging.PlainAndTagged> forms = new ArrayList<>();
        ChainScores ofNoTokens = start.groupScores(List.of(), new float[0][], 0);
        heads.ifPresent(own -> ofNoTokens.add(own.scoresOf(new float[0][]), 1));
        int family = -1;
        int lastFamily = -1;
        for (int i = 0; i < sentences.size(); i++) {
            ObservedExample sentence = sentences.get(i);
            if (!sentence.hasGroups) {
                continue;
            }
            family += sentence.family == lastFamily ? 0 : 1;
            lastFamily = sentence.family;
            pause.run();
            int[] right = rightTags(sentence);
            double[][] certain = new double[right.length][scheme.tagSet().size()];
            IntStream.range(0, right.length).forEach(token -> certain[token][right[token]] = 1);
            Optional<ChainScores> ofHeads = heads.map(own -> own.scoresOf(sentence.vectors.unpacked()));
            double[][] guessed = guessedTags[i];
            guessedTags[i] = new double[0][];
            forms.add(new FoldAveraging.PlainAndTagged(
                    groupExample(sentence, ofHeads, guessed, 0), groupExample(sentence, ofHeads, certain, 1), family));
        }
        return new FoldAveraging(layout, ofNoTokens.steps(), forms, startWith(heads));
    }

    private ChainExample groupExample(
            ObservedExample sentence, Optional<ChainScores> ofHeads, double[][] tags, double taggedShare) {
        List<SparseFeatures> features = start.withTags(sentence.seen, tags);
        ChainScores scores = start.groupScores(features, sentence.vectors.unpacked(), taggedShare);
        ofHeads.ifPresent(own -> scores.add(own, 1));
        return new ChainExample(
                learnt(features),
                sentence.vectors,
                sharing(new float[scores.layout().size()], scores.labels()),
                rightLabels(sentence));
    }

    private int[] rightLabels(ObservedExample sentence) {
        return LabelLayout.ofGroups(scheme).labelsOf(sentence.example.analysis().cover(), scheme);
    }

    /**
     * The features that this layer learns. Corrections over an encoder keep to those of the words. Guessed tags are so general
     * that one odd sentence would teach them a rule. The encoder's own guesses are left out where it can hardly read the language.
     */
    private List<SparseFeatures> learnt(List<SparseFeatures> features) {
        if (correcting && start.hasEncoder()) {
            return features.subList(0, 1);
        }
        return start.hasEncoder() && reliance < 0.5 ? Labeller.withoutHeads(features) : features;
    }

    private int[] rightTags(ObservedExample sentence) {
        return sentence.example.analysis().tags().stream()
                .mapToInt(scheme.tagSet()::numberOf)
                .toArray();
    }

    /** Lets equal rows share their memory. When training starts from nothing, that is nearly all. */
    static float[][] sharing(float[] common, float[][] rows) {
        Arrays.setAll(rows, row -> Arrays.equals(rows[row], common) ? common : rows[row]);
        return rows;
    }
}
