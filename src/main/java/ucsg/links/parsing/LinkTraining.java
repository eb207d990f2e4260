package ucsg.links.parsing;

import static ucsg.links.parsing.LinkWeights.CONFIDENCE;
import static ucsg.links.parsing.ObservedLinks.GUESSED;
import static ucsg.links.parsing.ObservedLinks.KNOWN;
import static ucsg.links.parsing.WeightedSentence.ALL_FEATURES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.links.decoding.LinkProbabilities;
import ucsg.ranking.crf.Epochs;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.ranking.labelling.WordClasses;

/**
 * Trains a link parser on one thread, and then has it learn by heart what it still has wrong. Time grows linearly with the
 * sentences. One setting serves all languages.
 */
public final class LinkTraining {
    private static final int EPOCHS = 6;

    /** A sentence is shown with its known tags and groups in one epoch of so many, and otherwise with guessed ones. */
    private static final int KNOWN_EVERY = 3;

    /** How far the encoder's heads are trusted until the sentences show more. */
    private static final float FIRST_TRUST = 0.9f;

    private final List<ObservedLinks> sentences;
    private final LinkWeights weights;
    private final LinkTrainer trainer;

    private LinkTraining(List<ObservedLinks> sentences, LinkWeights weights) {
        this.sentences = sentences;
        this.weights = weights;
        trainer = new LinkTrainer(weights);
    }

    private static LinkWeights firstWeights(LinkSettings settings, List<ObservedLinks> sentences, WordClasses classes) {
        IntFunction<QuantisedVectors.Standardisation> scale = part -> QuantisedVectors.Standardisation.of(
                sentences.stream().map(sentence -> sentence.dense().get(part)).toList());
        LinkWeights weights = new LinkWeights(
                settings.fingerprint(),
                settings.betweenGroups(),
                List.copyOf(settings.relations().keySet()),
                classes,
                new LinkWeights.Scales(scale.apply(0), scale.apply(1), scale.apply(2), scale.apply(3)),
                LinkWeights.SPARSE_SIZE);
        weights.factors[LinkWeights.LINK_TRUST] = FIRST_TRUST;
        weights.factors[LinkWeights.RELATION_TRUST] = FIRST_TRUST;
        return weights;
    }

    /**
     * The weights that some sentences give; empty if none can be learnt from.
     *
     * @param earlier weights to go on from, if they were learnt for the same units and encoder
     * @param progress hears the share done, and may throw to cancel
     */
    public static Optional<LinkWeights> train(
            LinkSettings wanted,
            Optional<LinkWeights> earlier,
            List<LinkExample> examples,
            WordClasses fresh,
            DoubleConsumer progress) {
        Optional<LinkWeights> start = earlier.filter(wanted::fits);
        LinkSettings settings =
                start.map(own -> wanted.startingWith(own.relations)).orElse(wanted);
        WordClasses classes = start.map(own -> own.classes).orElse(fresh);

        List<ObservedLinks> sentences = new ArrayList<>();
        for (LinkExample example : examples) {
            progress.accept(0.3 * sentences.size() / examples.size());
            if (example.known().words().size() <= LinkParser.LONGEST_SENTENCE) {
                ObservedLinks.of(example, settings, classes).ifPresent(sentences::add);
            }
        }
        if (sentences.isEmpty()) {
            return Optional.empty();
        }
        LinkWeights weights = start.map(
                        own -> own.widenedTo(List.copyOf(settings.relations().keySet())))
                .orElseGet(() -> firstWeights(settings, sentences, classes));
        return Optional.of(new LinkTraining(sentences, weights).run(start, done -> progress.accept(0.3 + 0.7 * done)));
    }

    private LinkWeights run(Optional<LinkWeights> earlier, DoubleConsumer progress) {
        weights.sentences += sentences.size();
        new Epochs(EPOCHS, 1)
                .run(
                        all(),
                        (i, epoch, position) -> {
                            trainer.setPace(1 - (epoch + (float) position / sentences.size()) / EPOCHS);
                            learn(i, epoch);
                        },
                        done -> progress.accept(0.9 * done));
        // A few sentences would otherwise undo what another project had learnt from many.
        earlier.ifPresent(old -> weights.averageWith(old.widenedTo(weights.relations)));
        new Epochs(1, 2)
                .run(
                        all(),
                        (i, epoch, position) -> rememberErrors(sentences.get(i)),
                        done -> progress.accept(0.9 + 0.1 * done));
        weights.round();
        return weights;
    }

    private IntStream all() {
        return IntStream.range(0, sentences.size());
    }

    private void learn(int place, int epoch) {
        ObservedLinks sentence = sentences.get(place);
        int evidence = (place + epoch) % KNOWN_EVERY == 0 ? KNOWN : GUESSED;
        WeightedSentence weighted = sentence.under(weights, evidence, evidence == KNOWN);
        trainer.learnHeads(weighted, sentence.columns());
        List<EncoderView.OfLink> links = sentence.rightLinksUnder(weights);
        TreeFeatures tree = new TreeFeatures(weighted.features(), sentence.columns());
        LinkFeatures words = new LinkFeatures(sentence.words().get(evidence), false);
        for (int unit = 0; unit < links.size(); unit++) {
            if (sentence.relations()[unit] >= 0) {
                trainer.learnRelation(
                        weighted, unit, sentence.columns()[unit], links.get(unit), tree, sentence.relations()[unit]);
            }
            if (sentence.leaving()[unit].length > 1) {
                trainer.learnHeadWord(words, sentence.units().get(unit), sentence.leaving()[unit]);
            }
        }
    }

    private void rememberErrors(ObservedLinks sentence) {
        WeightedSentence weighted = sentence.under(weights, KNOWN, false);
        double[][] first = weighted.linkScores(unit -> ALL_FEATURES, 1);
        TreeFeatures draft = weighted.draftUnder(first);
        double[][] plain = weighted.withDraft(first, draft, unit -> ALL_FEATURES, 1);
        double[][] scores = weighted.lessCost(plain, weighted.crossingsUnder(plain));
        double[][] inTrees = LinkProbabilities.of(
                Stream.of(scores).map(row -> Softmax.times(row, CONFIDENCE)).toArray(double[][]::new),
                sentence.columns());
        List<EncoderView.OfLink> links = sentence.rightLinksUnder(weights);
        for (int unit = 0; unit < scores.length; unit++) {
            int column = sentence.columns()[unit];
            int relation = sentence.relations()[unit];
            int feature = weighted.features().ofSameWords(unit, column);
            trainer.remember(feature, LinkWeights.LINK_ITSELF, inTrees[unit][column]);
            if (relation >= 0) {
                double[] own = weighted.relationScores(unit, column, links.get(unit), draft, ALL_FEATURES, 1);
                trainer.remember(feature, relation, Softmax.of(Softmax.times(own, CONFIDENCE))[relation]);
            }
        }
    }
}
