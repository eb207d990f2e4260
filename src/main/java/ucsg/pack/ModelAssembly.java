package ucsg.pack;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import ucsg.annotation.Layer;
import ucsg.compiled.Lazy;
import ucsg.encoder.Encoder;
import ucsg.grammar.Grammar;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.SchemeCodes;
import ucsg.links.Links;
import ucsg.links.parsing.LinkParser;
import ucsg.links.parsing.LinkSettings;
import ucsg.parser.Linker;
import ucsg.parser.Model;
import ucsg.ranking.EncoderRanker;
import ucsg.ranking.Ranker;
import ucsg.ranking.hmm.HmmRanker;
import ucsg.ranking.hmm.LmiRanker;
import ucsg.ranking.labelling.Labeller;
import ucsg.ranking.labelling.LabellerRanker;
import ucsg.ranking.labelling.LabellerWeights;
import ucsg.ranking.learned.LearnedRanker;
import ucsg.ranking.learned.NeuralRanker;
import ucsg.syntax.BadInputException;

/**
 * Joins a pack's parts, and what checked sentences add to them, into models. It settles which rankers there are.
 *
 * <ul>
 *   <li>With weights from a corpus, {@code learned} has those, and {@code neural} mixes it with a labeller.
 *   <li>Without, {@code learned} is a labeller, and {@code neural} is one that also reads an encoder's vectors.
 * </ul>
 */
final class ModelAssembly {
    /** Where a pack has rules and HMMs but no weights, a labeller is its default once so many sentences are checked. */
    private static final int SENTENCES_TO_BEAT_HMMS = 20;

    private final LoadedPack stored;
    private final Scheme scheme;
    private final Grammar grammar;
    private final Dictionary ownWords;
    private final Optional<Encoder> encoder;

    /** Why the encoder that the project chose is not in use. */
    private final Optional<String> encoderProblem;

    ModelAssembly(LoadedPack stored, Grammar grammar, Dictionary ownWords, PackAdditions revision) {
        this.stored = stored;
        this.grammar = grammar;
        this.ownWords = ownWords;
        scheme = grammar.scheme();
        Optional<Encoder> found = Optional.empty();
        Optional<String> problem = Optional.empty();
        try {
            boolean fixed = stored.weights().isPresent() && !revision.encoder().equals(EncoderSource.NONE);
            found = (fixed ? EncoderSource.OF_PACK : revision.encoder())
                    .find(stored.neural().map(NeuralSettings::encoder));
        } catch (BadInputException e) {
            problem = Optional.ofNullable(e.getMessage());
        }
        encoder = found;
        encoderProblem = problem;
    }

    LoadedPack stored() {
        return stored;
    }

    Grammar grammar() {
        return grammar;
    }

    Optional<Encoder> encoder() {
        return encoder;
    }

    /** Whether any span may be any type for every ranker, since no corpus or rules came with the pack. */
    boolean isOpen() {
        return scheme.isOpen() && stored.weights().isEmpty();
    }

    /** The model with a project's retraining, and with these counts in place of the pack's. */
    Model modelWith(RetrainedParts own, RankerCounts counts) {
        RetrainedParts all = stored.inherited().plus(own, scheme);
        RankerCounts sum = counts.plus(all.counts(), RetrainedParts.GROUP_WEIGHT);
        // Few runs use the papers' rankers, so they are estimated only when they are wanted.
        Supplier<HmmRanker> hmms = new Lazy<>(() -> new HmmRanker(sum.hmm()));
        Supplier<Ranker> lmi = new Lazy<>(() -> new LmiRanker(hmms.get(), sum.neighbours(), stored.vote()));
        Ranker hmm = (scan, decisions) -> hmms.get().score(scan);
        Lexicon lexicon = lexiconWith(own.words());
        Map<String, Ranker> rankers = new LinkedHashMap<>();
        UnaryOperator<Ranker> opening = UnaryOperator.identity();
        Optional<LearnedWeights> weights = own.weights().or(stored::startingWeights);
        IntUnaryOperator parentOf = type -> -1;
        if (weights.isPresent()) {
            SchemeCodes codes = withParents(weights.get().codes(), own.counts());
            parentOf = codes::parentOf;
            lexicon = lexicon.withCodes(codes, stored.unmerged());
            LearnedRanker learned = new LearnedRanker(
                    weights.get().weights(), stored.hmm(), codes, weights.get().tagCalibration());
            rankers.put(Model.LEARNED, learned);
            stored.neural()
                    .ifPresent(settings -> addNeural(
                            rankers,
                            all.layers(),
                            labeller ->
                                    new NeuralRanker(learned, labeller.withParents(codes::parentOf), settings.mix())));
        } else {
            Labeller labeller = labeller(Optional.empty(), all.layers());
            LabellerRanker learned = new LabellerRanker(labeller);
            opening = isOpen() ? learned::opening : opening;
            if (!isOpen() && all.counts().hmm().sentences() < SENTENCES_TO_BEAT_HMMS) {
                rankers.put(Model.HMM, hmm);
            }
            if (hasHeadsAlone() && (encoder.isPresent() || encoderProblem.isPresent())) {
                // Only holds the first place, which is the default's: until it is retrained, no other ranker knows
                // anything.
                rankers.put(Model.NEURAL, learned);
            }
            if (isOpen() || labeller.isTrained()) {
                rankers.put(Model.LEARNED, learned);
                addNeural(rankers, all.layers(), LabellerRanker::new);
            }
        }
        rankers.put(Model.HMM, opening.apply(hmm));
        rankers.put(Model.LMI, opening.apply((scan, decisions) -> lmi.get().score(scan)));
        return new Model(
                lexicon,
                grammar.offering(all.patterns(), parentOf),
                rankers,
                hmms,
                Links.layerIn(scheme.definition())
                        .map(layer -> new Linker(
                                layer,
                                scheme.definition(),
                                new Lazy<>(() -> new LinkParser(linkSettings(layer), all.links())))),
                new LayerLearners(this).suggestersWith(all),
                () -> own.toBytes(stored.startingWeights()));
    }

    /** The encoder, which this loads; empty if there is none or it fails. */
    Optional<Encoder> workingEncoder() {
        return encoder.filter(own -> own.problem().isEmpty());
    }

    /** It loads the encoder, and does without one that fails. */
    LinkSettings linkSettings(Layer layer) {
        return LinkSettings.of(scheme.definition(), layer, workingEncoder());
    }

    /** Codes under which each added type starts from the pack's type that its checked groups are most like. */
    SchemeCodes withParents(SchemeCodes codes, RankerCounts checked) {
        return codes.withParents(
                stored.hmm().nearestTypes(stored.inherited().counts().hmm().plus(checked.hmm(), 1)));
    }

    /** The pack's lexicon, with the words of the project, and these from its checked sentences. */
    Lexicon lexiconWith(Dictionary checked) {
        return stored.lexicon()
                .withChecked(new Dictionary.Builder(scheme.tagSet())
                        .add(ownWords)
                        .add(stored.inherited().words())
                        .add(checked)
                        .build());
    }

    /** The pack's labeller for an encoder, which it loads, or for none; and on top of that, those of the layers that fit. */
    Labeller labeller(Optional<Encoder> over, List<LabellerWeights> layers) {
        Labeller labeller = untrainedLabeller(over);
        NeuralSettings.Start start = stored.neural()
                .filter(settings -> over.isPresent() && stored.weights().isPresent())
                .map(NeuralSettings::start)
                .orElse(NeuralSettings.Start.NOTHING);
        labeller = switch (start) {
            case NOTHING -> labeller;
            case HEADS -> labeller.plusHeads(1);
            case CORPUS -> withCorpusLayer(labeller);
        };
        for (LabellerWeights layer : layers) {
            labeller = labeller.fits(layer) ? labeller.plus(layer) : labeller;
        }
        return labeller;
    }

    Labeller untrainedLabeller(Optional<Encoder> over) {
        // A pack with weights has a dictionary made from its corpus, which would give training the answers.
        return new Labeller(
                scheme,
                stored.weights().isPresent()
                        ? stored.lexicon().sensesAlone()
                        : stored.lexicon().withChecked(ownWords),
                over);
    }

    private Labeller withCorpusLayer(Labeller labeller) {
        PackFiles files = stored.sources().files();
        String file = files.nameOf(NeuralSettings.WEIGHTS);
        LabellerWeights weights = LabellerWeights.read(file, files.bytes(NeuralSettings.WEIGHTS));
        if (!labeller.fits(weights)) {
            throw new BadInputException(file + ": these weights were fitted to another encoder; train the pack again");
        }
        return labeller.plus(weights);
    }

    /** Until a labeller has learnt over this encoder, the learned ranker knows more, and stands in for it. */
    private void addNeural(
            Map<String, Ranker> rankers, List<LabellerWeights> layers, Function<Labeller, Ranker> rankerOf) {
        Ranker learned = requireNonNull(rankers.get(Model.LEARNED));
        encoderProblem.ifPresent(problem -> rankers.put(Model.NEURAL, new EncoderRanker(problem, learned)));
        encoder.filter(found -> hasStart())
                .ifPresent(found -> rankers.put(
                        Model.NEURAL,
                        new EncoderRanker(
                                found,
                                loaded -> {
                                    Labeller labeller = labeller(Optional.of(loaded), layers);
                                    labeller = labeller.isTrained() ? labeller : withOwnHeads(labeller);
                                    return labeller.isTrained() ? rankerOf.apply(labeller) : learned;
                                },
                                learned)));
    }

    /**
     * Whether the pack's only knowledge is its encoder's heads. They serve until the first retraining, which takes in as
     * much of them as suits the language.
     */
    private boolean hasHeadsAlone() {
        return stored.weights().isEmpty()
                && stored.neural()
                        .filter(settings -> settings.start() == NeuralSettings.Start.HEADS)
                        .isPresent();
    }

    private Labeller withOwnHeads(Labeller untrained) {
        return stored.neural()
                .filter(settings -> hasHeadsAlone() && settings.encoder().find().equals(encoder))
                .map(settings -> untrained.plusHeads(settings.confidence()))
                .orElse(untrained);
    }

    /** False for a pack that is to start from its corpus, but was trained without the encoder. */
    boolean hasStart() {
        return stored.weights().isEmpty()
                || stored.sources().files().has(NeuralSettings.WEIGHTS)
                || stored.neural()
                        .filter(settings -> settings.start() == NeuralSettings.Start.CORPUS)
                        .isEmpty();
    }
}
