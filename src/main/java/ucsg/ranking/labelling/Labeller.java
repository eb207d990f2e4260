package ucsg.ranking.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.encoder.Encoder;
import ucsg.encoder.EncoderHeads;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.TagChoices;
import ucsg.lexicon.Word;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.ranking.crf.Temperature;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/**
 * Scores every tag of every token, and every type over every span, with no need of rules. It is two linear-chain
 * conditional random fields: one over the tags, and one over the tokens' places in groups, which sees the first one's
 * probabilities. Its weights come in layers that are summed: a pack's, and then a project's corrections to them. It never
 * changes, and may be shared between threads.
 */
public final class Labeller {
    /** Before any training: what a group costs, and each further token in it, so that tokens stand outside but only just. */
    private static final float UNTRAINED_GROUP = -0.25f;

    private static final float UNTRAINED_TOKEN = -0.35f;

    /** The share that a tag is taken to have of a listed word for which the dictionary lacks it. */
    private static final double UNLISTED_SHARE = 0.005;

    private static final float RULED_OUT = -1000;
    private static final int MOST_SAMPLED = 100;

    /** Some weights, with the present number of each tag and type that they know. */
    private record Layer(LabellerWeights weights, int[] tags, int[] types) {}

    /** What is seen of a sentence before any tag is guessed. */
    record Observation(TagChoices known, TokenFeatures tokens, List<SparseFeatures> features, float[][] vectors) {}

    private final Scheme scheme;
    private final Lexicon known;
    private final Optional<Encoder> encoder;
    private final List<Layer> layers;

    /** By edge type: the type whose scores it starts from if the first layer has never met it, or -1. */
    private final IntUnaryOperator parentOf;

    /**
     * A labeller that has learnt nothing.
     *
     * @param known what is known of words apart from any sentence that it will be trained on
     * @param encoder gives each token dense features
     */
    public Labeller(Scheme scheme, Lexicon known, Optional<Encoder> encoder) {
        this(scheme, known, encoder, List.of(), type -> -1);
    }

    private Labeller(
            Scheme scheme, Lexicon known, Optional<Encoder> encoder, List<Layer> layers, IntUnaryOperator parentOf) {
        this.parentOf = parentOf;
        this.scheme = scheme;
        this.known = known;
        this.encoder = encoder;
        this.layers = layers;
    }

    /** Whether weights were fitted to this labeller's encoder, or like it use none. */
    public boolean fits(LabellerWeights weights) {
        return weights.encoder().equals(fingerprint());
    }

    /** This labeller with one more layer, which must {@link #fits fit}. */
    public Labeller plus(LabellerWeights weights) {
        if (!fits(weights)) {
            throw new IllegalArgumentException("the weights belong to another encoder");
        }
        Layer layer = new Layer(
                weights,
                weights.tags().classes().stream()
                        .mapToInt(tag -> scheme.tagSet().storedNumbers().getOrDefault(tag, -1))
                        .toArray(),
                weights.groups().classes().stream()
                        .mapToInt(scheme::numberOfStored)
                        .toArray());
        return new Labeller(
                scheme,
                known,
                encoder,
                Stream.concat(layers.stream(), Stream.of(layer)).toList(),
                parentOf);
    }

    /** This labeller, with each type that a project has added starting from the scores of another. -1 stands for none. */
    public Labeller withParents(IntUnaryOperator parents) {
        return new Labeller(scheme, known, encoder, layers, parents);
    }

    /** This labeller with the heads of its encoder, if there are any, and their scores times a factor. That loads the encoder. */
    public Labeller plusHeads(double confidence) {
        return headWeights(confidence).map(this::plus).orElse(this);
    }

    Optional<LabellerWeights> headWeights(double confidence) {
        Temperature temperature = new Temperature((float) confidence, (float) confidence);
        return heads().map(heads -> EncoderHeadConversion.of(heads, temperature, fingerprint()));
    }

    public boolean isTrained() {
        return !layers.isEmpty();
    }

    /** Labels a sentence. A token that came with tags keeps to its choices; any other may have any tag. */
    public Labelling label(TagChoices choices) {
        Sentence sentence = choices.sentence();
        Observation seen = observe(sentence, classesOr(WordClasses.NONE), false);
        ChainScores tagScores = tagScores(seen);
        for (int token = 0; token < sentence.size(); token++) {
            for (int tag = 0; choices.isGiven(token) && tag < scheme.tagSet().size(); tag++) {
                tagScores.labels()[token][tag] += choices.word(token).choiceOf(tag) < 0 ? RULED_OUT : 0;
            }
        }
        double[][] tags = new ChainMarginals(tagScores).probabilities();
        List<SparseFeatures> features = isSparse() ? withTags(seen, tags) : List.of();
        return new Labelling(
                tags,
                new SpanScores(
                        isTrained()
                                ? groupScores(features, seen.vectors, choices.givenShare())
                                : untrainedScores(sentence.size()),
                        scheme.edgeTypes()));
    }

    Scheme scheme() {
        return scheme;
    }

    /** All layers must see the same word classes, so the first one's hold. */
    WordClasses classesOr(WordClasses fresh) {
        return isTrained() ? layers.get(0).weights.classes() : fresh;
    }

    boolean hasHeads() {
        return heads().isPresent();
    }

    boolean hasEncoder() {
        return encoder.isPresent();
    }

    /** How sure the encoder's own tagger is of some sentences' words, from 0 to 1: low in a language that it cannot read. */
    double familiarityOf(List<QuantisedVectors> sentences) {
        return heads().map(heads -> sentences.stream()
                        .limit(MOST_SAMPLED)
                        .flatMap(sentence -> Stream.of(sentence.unpacked()))
                        .mapToDouble(heads.tags()::probabilityOfBest)
                        .average()
                        .orElseThrow())
                .orElse(1.0);
    }

    String fingerprint() {
        return encoder.map(Encoder::fingerprint).orElse("");
    }

    /** Looks at a sentence. In training, its vectors are not kept, and its features are needed whatever the layers. */
    Observation observe(Sentence sentence, WordClasses classes, boolean training) {
        return observe(sentence, classes, training, training || isSparse());
    }

    Observation observe(Sentence sentence, WordClasses classes, boolean training, boolean withFeatures) {
        float[][] vectors = encoder.map(
                        from -> training ? from.vectorsInPassing(sentence.words()) : from.vectorsOf(sentence.words()))
                .orElseGet(() -> new float[sentence.size()][0]);
        if (layers.stream().anyMatch(layer -> layer.weights.tags().width() != vectors[0].length)) {
            throw new BadInputException("the weights for the encoder are damaged; train them again");
        }
        TagChoices words = known.choicesFor(sentence.untagged());
        TokenFeatures tokens = new TokenFeatures(words, classes);
        List<SparseFeatures> features = new ArrayList<>();
        if (withFeatures) {
            features.add(tokens.ofWords());
            heads().ifPresent(heads -> features.add(tokens.ofHeads(heads, vectors)));
        }
        return new Observation(words, tokens, features, vectors);
    }

    /** The features from which groups are scored, given the tags' probabilities. */
    List<SparseFeatures> withTags(Observation seen, double[][] tags) {
        return Stream.concat(
                        seen.features.stream(),
                        Stream.of(seen.tokens.ofTags(tags, scheme.tagSet().identities())))
                .toList();
    }

    /** The features of a labeller whose encoder has heads, without the heads' guesses. */
    static List<SparseFeatures> withoutHeads(List<SparseFeatures> features) {
        return Stream.concat(features.stream().limit(1), features.stream().skip(2))
                .toList();
    }

    ChainScores tagScores(Observation seen) {
        ChainScores scores = ChainScores.zero(LabelLayout.ofTags(scheme), seen.vectors.length);
        for (int token = 0; token < scores.length(); token++) {
            addDictionary(seen.known.word(token), scores.labels()[token]);
        }
        for (Layer layer : layers) {
            scores = plus(scores, layer.weights.tags(), layer.tags, layer, seen.features, seen.vectors, 0);
        }
        return scores;
    }

    ChainScores groupScores(List<SparseFeatures> features, float[][] vectors, double taggedShare) {
        ChainScores scores = ChainScores.zero(LabelLayout.ofGroups(scheme), vectors.length);
        for (Layer layer : layers) {
            scores = plus(scores, layer.weights.groups(), layer.types, layer, features, vectors, taggedShare);
            if (layer.equals(layers.get(0))) {
                scores.inherit(parentOf);
            }
        }
        return scores;
    }

    private ChainScores plus(
            ChainScores scores,
            ChainWeights chain,
            int[] numbers,
            Layer layer,
            List<SparseFeatures> features,
            float[][] vectors,
            double taggedShare) {
        scores.add(
                chain.scoresOf(features, vectors).renumbered(scores.layout(), numbers, !layer.equals(layers.get(0))),
                1);
        float factor = (float) chain.temperature().factorAt(taggedShare);
        return factor == 1 ? scores : scores.times(factor);
    }

    /** A listed word's tags start from their shares. Of any other word nothing is assumed, but that it may have no tag. */
    private void addDictionary(Word word, float[] scores) {
        if (word.isListed()) {
            double total = 0;
            for (int choice = 0; choice < word.size(); choice++) {
                total += word.count(choice);
            }
            for (int choice = 0; choice < word.size(); choice++) {
                scores[word.tag(choice)] = (float) Math.log1p(word.count(choice) / total / UNLISTED_SHARE);
            }
        } else if (!isTrained() && scheme.tagSet().contains(SchemeDefinition.NO_TAG)) {
            scores[scheme.tagSet().numberOf(SchemeDefinition.NO_TAG)] = -UNTRAINED_GROUP;
        }
    }

    private ChainScores untrainedScores(int length) {
        LabelLayout layout = LabelLayout.ofGroups(scheme);
        ChainScores scores = ChainScores.zero(layout, length);
        Arrays.setAll(scores.labels(), token -> untrainedScores(layout));
        return scores;
    }

    /** Each label's score for any token, while no group has been learnt. */
    static float[] untrainedScores(LabelLayout layout) {
        float[] labels = new float[layout.size()];
        for (int label = 0; label < labels.length; label++) {
            labels[label] = label == layout.spanning() ? 0 : layout.opens(label) ? UNTRAINED_GROUP : UNTRAINED_TOKEN;
        }
        return labels;
    }

    private boolean isSparse() {
        return layers.stream()
                .anyMatch(layer -> !layer.weights.tags().sparse().isEmpty()
                        || !layer.weights.groups().sparse().isEmpty());
    }

    private Optional<EncoderHeads> heads() {
        return encoder.flatMap(Encoder::heads);
    }
}
