package ucsg.project.learning;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.RatedFact;
import ucsg.encoder.ShippedEncoder;
import ucsg.links.parsing.RatedLink;
import ucsg.pack.Engines;
import ucsg.pack.Progress;
import ucsg.parser.EngineAnalyses;
import ucsg.parser.Linker;
import ucsg.parser.Model;
import ucsg.project.editing.Draft;
import ucsg.project.editing.LayerDraft;
import ucsg.project.store.Sentences;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;

/** How sure one model is of what it suggests for each sentence that is unchecked in one step. */
public final class ParseConfidences {
    /**
     * With more sentences, their vectors would not stay in the encoder's cache, and computing them again after each
     * retraining would take minutes. So {@code learned} rates them.
     */
    private static final int MOST_ENCODED = 2000;

    /** The same for an encoder that the user chose, which is commonly twice as wide and eight times as slow. */
    private static final int MOST_ENCODED_BY_OTHERS = 500;

    private final long[] positions;
    private final double[] probabilities;

    private ParseConfidences(long[] positions, double[] probabilities) {
        this.positions = positions;
        this.probabilities = probabilities;
    }

    /**
     * Parses every sentence that is unchecked in a step. Given other engines, each of their disputes over groups takes 1
     * off the probability. Other layers are rated by the product of their probabilities.
     * Interrupt the thread to cancel.
     */
    public static ParseConfidences of(
            Sentences sentences, String step, Model model, Optional<Engines> others, Progress progress) {
        SentenceCounts counts = sentences.counts(step);
        double total = Math.max(1, counts.sentences() - counts.checked());
        int most = model.encoder().equals(ShippedEncoder.ENGLISH.find()) ? MOST_ENCODED : MOST_ENCODED_BY_OTHERS;
        Model rating = total > most && model.encoder().isPresent() ? model.withRanker(Model.LEARNED) : model;
        LongStream.Builder positions = LongStream.builder();
        DoubleStream.Builder probabilities = DoubleStream.builder();
        AtomicInteger done = new AtomicInteger();
        sentences.forEach(new SentenceFilter(SentenceFilter.Status.UNCHECKED, "", step), sentence -> {
            progress.pass("Ordering the queue", Math.min(1, done.getAndIncrement() / total));
            positions.add(sentence.position());
            probabilities.add(
                    step.equals(ParseLayers.STEP)
                            ? ofGroups(sentence, rating, others)
                            : model.linker()
                                    .filter(linker -> linker.layer().step().equals(step))
                                    .map(linker -> ofLinks(sentence, rating, linker))
                                    .orElseGet(() -> ofLayer(sentence, rating, step)));
        });
        return new ParseConfidences(
                positions.build().toArray(), probabilities.build().toArray());
    }

    private static double ofGroups(ProjectSentence sentence, Model model, Optional<Engines> others) {
        Draft draft = new Draft(model, sentence.sentence(), sentence.annotation());
        EngineAnalyses opinions = others.map(engines ->
                        engines.analysesOf(sentence.sentence(), draft.analysis().tags()))
                .orElse(EngineAnalyses.NONE);
        return draft.lattice().best().probability()
                - opinions.against(draft.analysis()).size();
    }

    /** A sentence that gets no links is the least certain of all. */
    private static double ofLinks(ProjectSentence sentence, Model model, Linker linker) {
        Optional<Analysis> checked = sentence.annotation().checked();
        Analysis analysis = analysisOf(sentence, model);
        LayerWork decisions = sentence.content().workIn(linker.layer());
        try {
            return linker.scoresOf(sentence.sentence(), analysis, checked.isPresent())
                    .map(scores -> scores.under(decisions.required(), decisions.forbidden()).best().stream()
                            .mapToDouble(RatedLink::probability)
                            .reduce(1, (one, other) -> one * other))
                    .orElse(0.0);
        } catch (BadInputException decisionsNoLongerFit) {
            return 0;
        }
    }

    /** Rates a field or a span layer. */
    private static double ofLayer(ProjectSentence sentence, Model model, String step) {
        return model.scheme()
                .definition()
                .layerNamed(step)
                .map(layer ->
                        LayerDraft.of(layer, model.suggesterOf(layer), sentence.content(), analysisOf(sentence, model))
                                .shown()
                                .stream()
                                .mapToDouble(RatedFact::probability)
                                .reduce(1, (one, other) -> one * other))
                .orElse(Double.NaN);
    }

    private static Analysis analysisOf(ProjectSentence sentence, Model model) {
        return sentence.annotation()
                .checked()
                .orElseGet(() -> new Draft(model, sentence.sentence(), sentence.annotation()).analysis());
    }

    /** The rating at a position; NaN, which sorts last, if it was not rated. */
    public double at(long position) {
        int place = Arrays.binarySearch(positions, position);
        return place < 0 ? Double.NaN : probabilities[place];
    }
}
