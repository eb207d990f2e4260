package ucsg.ranking.labelling;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.ranking.crf.Epochs;
import ucsg.ranking.crf.Folds;
import ucsg.ranking.crf.IntIndex;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.ranking.crf.Temperature;

/**
 * Trains a chain's weights as the mean of several models, each trained without one fold of the sentences. The mean is
 * steadier than one model. The held-out folds also give the chain for groups realistic tags to learn from, and are used to
 * fit the temperature.
 */
final class FoldAveraging {
    /** The most weights of sparse features. Beyond that, the rarest features are left out. */
    private static final int MOST_WEIGHTS = 6 << 20;

    /** More folds are better, and few sentences can afford them: their number times the sentences' stays near this. */
    private static final int FOLDED_SENTENCES = 500;

    private static final int FEWEST_FOLDS = 4;
    private static final int MOST_FOLDS = 10;

    /** A sentence is shown with its tags in one epoch of so many. */
    private static final int TAGGED_EVERY = 4;

    /** The share by which the rates fall from the first epoch to the last. */
    private static final float COOLING = 0.7f;

    /** What the weights will be added to. */
    enum Start {
        /** Scores that know little or nothing. */
        NOTHING,

        /** An encoder's heads, which may know the language well or poorly. */
        HEADS,

        /** Scores that need only small corrections, each of which must take full effect. One model is trained, and not calibrated. */
        GOOD_SCORES,
        /** The same, where the rates are too low for that, so that corrections are learnt by heart. */
        INHERITED_SCORES;

        boolean isOnlyCorrected() {
            return this == GOOD_SCORES || this == INHERITED_SCORES;
        }
    }

    /** A sentence as plain input shows it, and as tagged input does. Sentences of one {@code family} share a fold. */
    record PlainAndTagged(ChainExample plain, ChainExample tagged, int family) {}

    private final LabelLayout layout;
    private final float[][] startSteps;
    private final IntIndex rows;
    private final int[] counts;
    private final List<PlainAndTagged> sentences;
    private final QuantisedVectors.Standardisation standard;
    private final Folds folds;
    private final Start start;

    /**
     * Takes sentences whose families are numbered from 0, without gaps and in order.
     */
    FoldAveraging(LabelLayout layout, float[][] startSteps, List<PlainAndTagged> given, Start start) {
        this.start = start;
        this.layout = layout;
        this.startSteps = startSteps;
        IdentityHashMap<SparseFeatures, SparseFeatures> numbered = new IdentityHashMap<>();
        rows = commonest(
                given.stream()
                        .flatMap(forms -> Stream.concat(
                                        forms.plain.features().stream(), forms.tagged.features().stream())
                                .distinct())
                        .toList(),
                MOST_WEIGHTS / layout.columns());
        sentences = given.stream()
                .map(forms ->
                        new PlainAndTagged(inRows(forms.plain, numbered), inRows(forms.tagged, numbered), forms.family))
                .toList();
        counts = new int[rows.size()];
        sentences.stream()
                .flatMap(forms -> forms.plain.features().stream())
                .flatMapToInt(part -> IntStream.of(part.ids()))
                .filter(row -> row != IntIndex.ABSENT)
                .forEach(row -> counts[row]++);
        standard = QuantisedVectors.Standardisation.of(
                given.stream().map(forms -> forms.plain.vectors()).toList());
        int affordable = Math.max(FEWEST_FOLDS, Math.min(MOST_FOLDS, FOLDED_SENTENCES / given.size()));
        int families = given.get(given.size() - 1).family + 1;
        folds = new Folds(start.isOnlyCorrected() ? 1 : Math.min(affordable, families), i -> sentences.get(i).family);
    }

    /**
     * The trained weights.
     *
     * @param heldOut hears each sentence's plain scores, by its place, under a model that has not seen it
     * @param progress hears the share done, and may throw to cancel
     */
    ChainWeights train(
            List<String> classes,
            ChainCrfTrainer.Rates rates,
            int epochs,
            ObjIntConsumer<ChainScores> heldOut,
            DoubleConsumer progress) {
        ChainCrfTrainer mean = new ChainCrfTrainer(layout, counts, standard, startSteps, rates);
        ChainTemperatureFitting plain = new ChainTemperatureFitting(sentences.size(), start == Start.HEADS);
        ChainTemperatureFitting tagged = new ChainTemperatureFitting(sentences.size(), start == Start.HEADS);
        for (int fold = 0; fold < folds.count(); fold++) {
            int begun = fold;
            ChainCrfTrainer model =
                    modelWithout(fold, rates, epochs, done -> progress.accept((begun + done) / folds.count()));
            for (int i : folds.inside(fold, sentences.size()).toArray()) {
                PlainAndTagged forms = sentences.get(i);
                // The only model has seen every sentence, but the inherited scores have not, and the mean is still 0.
                ChainScores scores = (start == Start.INHERITED_SCORES ? mean : model).scoresOf(forms.plain);
                heldOut.accept(scores, i);
                if (folds.count() > 1 && plain.wants(i)) {
                    plain.add(scores, forms.plain.right());
                    tagged.add(
                            forms.tagged.equals(forms.plain) ? scores : model.scoresOf(forms.tagged),
                            forms.tagged.right());
                }
            }
            float share = 1f / folds.count();
            ChainScores.add(new float[][] {mean.sparse}, new float[][] {model.sparse}, share);
            ChainScores.add(mean.dense, model.dense, share);
            ChainScores.add(mean.steps, model.steps, share);
        }
        // Corrections to good scores take effect through the encoder's vectors.
        if (start == Start.HEADS || start == Start.INHERITED_SCORES) {
            for (PlainAndTagged forms : sentences) {
                progress.accept(1);
                mean.learnByHeart(forms.plain);
            }
        }
        float[] biases = forRawVectors(mean.dense);
        Temperature temperature = start.isOnlyCorrected()
                ? Temperature.NONE
                : layout.spanning() == 0
                        ? new Temperature(plain.forLabels(), tagged.forLabels())
                        : new Temperature(plain.forTopParses(), tagged.forTopParses());
        return new ChainWeights(
                classes,
                layout,
                SparseWeights.of(rows, mean.sparse, layout.columns()),
                mean.dense,
                biases,
                mean.steps,
                temperature);
    }

    private ChainCrfTrainer modelWithout(int fold, ChainCrfTrainer.Rates rates, int epochs, DoubleConsumer progress) {
        ChainCrfTrainer model = new ChainCrfTrainer(layout, counts, standard, startSteps, rates);
        SplittableRandom random = new SplittableRandom(fold);
        Epochs.Step step = (sentence, epoch, position) -> {
            PlainAndTagged forms = sentences.get(sentence);
            boolean withTags = (forms.family / folds.count() + epoch) % TAGGED_EVERY == 0;
            model.learn(withTags ? forms.tagged : forms.plain, 1 - COOLING * epoch / epochs, random);
        };
        int all = sentences.size();
        new Epochs(epochs, fold)
                .run(folds.count() == 1 ? IntStream.range(0, all) : folds.outside(fold, all), step, progress);
        return model;
    }

    /** Rescales weights that were learnt on standardised vectors, and gives the biases that go with them. */
    private float[] forRawVectors(float[][] dense) {
        float[] biases = new float[dense.length];
        for (int column = 0; column < dense.length; column++) {
            for (int i = 0; i < dense[column].length; i++) {
                dense[column][i] *= standard.scales()[i];
                biases[column] -= dense[column][i] * standard.means()[i];
            }
        }
        return biases;
    }

    private static IntIndex commonest(List<SparseFeatures> all, int most) {
        IntIndex every = new IntIndex();
        all.forEach(features -> IntStream.of(features.ids()).forEach(every::add));
        if (every.size() <= most) {
            return every;
        }
        int[] counts = new int[every.size()];
        all.forEach(features -> IntStream.of(features.ids()).forEach(id -> counts[every.numberOf(id)]++));
        int cutOff = Arrays.stream(counts).sorted().toArray()[counts.length - most - 1];
        IntIndex kept = new IntIndex();
        IntStream.concat(
                        IntStream.range(0, counts.length).filter(row -> counts[row] > cutOff),
                        IntStream.range(0, counts.length).filter(row -> counts[row] == cutOff))
                .limit(most)
                .forEach(row -> kept.add(every.keyAt(row)));
        return kept;
    }

    private ChainExample inRows(ChainExample example, IdentityHashMap<SparseFeatures, SparseFeatures> numbered) {
        return new ChainExample(
                example.features().stream()
                        .map(part -> numbered.computeIfAbsent(part, this::inRows))
                        .toList(),
                example.vectors(),
                example.start(),
                example.right());
    }

    private SparseFeatures inRows(SparseFeatures features) {
        int[] numbers = new int[features.ids().length];
        Arrays.setAll(numbers, i -> rows.numberOf(features.ids()[i]));
        return new SparseFeatures(features.starts(), numbers, features.strengths());
    }
}
