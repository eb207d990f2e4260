package ucsg.pack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Decisions;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.encoder.Encoder;
import ucsg.grammar.GroupPatterns;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Example;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.SchemeCodes;
import ucsg.links.Links;
import ucsg.links.parsing.LinkEvidence;
import ucsg.links.parsing.LinkExample;
import ucsg.links.parsing.LinkTraining;
import ucsg.links.parsing.LinkWeights;
import ucsg.parser.LayerExample;
import ucsg.parser.LayerLearner;
import ucsg.parser.Model;
import ucsg.ranking.crf.Sampling;
import ucsg.ranking.labelling.HeldOutGuesses;
import ucsg.ranking.labelling.Labeller;
import ucsg.ranking.labelling.LabellerTraining;
import ucsg.ranking.labelling.LabellerWeights;
import ucsg.ranking.labelling.WordClasses;
import ucsg.ranking.learned.WeightTuning;
import ucsg.ranking.learned.Weights;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/** One retraining of a pack: it learns from checked sentences all that {@link RetrainedParts} holds. */
final class Retraining {
    /** The most tokens from which a further layer is learnt. It bounds memory. */
    private static final int MOST_TOKENS = 100_000;

    private final ModelAssembly pack;
    private final LoadedPack stored;
    private final Scheme scheme;
    private final CheckedWork work;
    private final List<Example> checked;
    private final Progress whole;

    /** For the tags and groups, which take half of the time if there are further layers. */
    private final Progress progress;

    private final HeldOutGuesses guesses;

    /** The analyses of sentences whose tags and groups are unchecked, which all of their layers share. */
    private final Map<Sentence, Analysis> parsed = new HashMap<>();

    Retraining(ModelAssembly pack, CheckedWork work, Progress progress) {
        this.pack = pack;
        this.work = work;
        checked = work.parsed();
        whole = progress;
        this.progress = work.layered().isEmpty() ? progress : (stage, done) -> progress.pass(stage, done / 2);
        stored = pack.stored();
        scheme = pack.grammar().scheme();
        guesses = new HeldOutGuesses(
                scheme,
                work.layered().stream().map(own -> own.sentence().words()).collect(Collectors.toSet()));
    }

    /** Takes whether to train the {@code neural} ranker too, if the pack has one. */
    RetrainedParts run(boolean neural) {
        progress.pass("Estimating the HMMs", 0);
        WordClasses classes = stored.weights().isPresent()
                        || (checked.isEmpty() && work.layered().isEmpty())
                ? WordClasses.NONE
                : WordClasses.inducedFrom(
                        Stream.concat(
                                        checked.stream()
                                                .map(example ->
                                                        example.sentence().words()),
                                        work.unchecked().stream())
                                .toList(),
                        () -> progress.pass("Finding word classes", 0));
        RetrainedParts parts = ofParses(classes, neural);
        return work.layered().isEmpty() ? parts : withFurtherLayers(parts, classes, neural);
    }

    private RetrainedParts ofParses(WordClasses classes, boolean neural) {
        // A treebank without groups still teaches a labeller its tags.
        List<Example> tagged = stored.weights().isPresent()
                ? List.of()
                : work.layered().stream()
                        .flatMap(own -> own.givenTags().stream())
                        .toList();
        if (checked.isEmpty() && tagged.isEmpty()) {
            return RetrainedParts.none(scheme);
        }
        RankerCounts counts = RankerCounts.none(scheme);
        checked.forEach(counts::add);
        Dictionary words = RetrainedParts.wordsOf(scheme, Stream.concat(checked.stream(), tagged.stream()));
        GroupPatterns patterns = pack.isOpen()
                ? GroupPatterns.NONE
                : GroupPatterns.missingFrom(pack.grammar(), pack.lexiconWith(words), checked);
        Optional<Labeller> overEncoder =
                pack.encoder().filter(encoder -> neural).flatMap(this::labellerOver);
        double share = overEncoder.isPresent() ? 0.4 : 1;
        Optional<LearnedWeights> weights = stored.startingWeights()
                .map(start -> tuned(
                        start, patterns, counts, done -> progress.pass("Tuning the learned ranker", share * done)));
        LabellerTraining.Material material =
                new LabellerTraining.Material(checked, tagged, classes, guesses, inheritedTokens());
        List<LabellerWeights> layers = new ArrayList<>();
        if (weights.isEmpty()) {
            layers.add(LabellerTraining.forProject(
                    pack.labeller(Optional.empty(), stored.inherited().layers()),
                    material,
                    done -> progress.pass("Training the learned ranker", share * done)));
        }
        overEncoder.ifPresent(start -> layers.add(LabellerTraining.forProject(
                weights.map(tuned -> start.withParents(pack.withParents(tuned.codes(), counts)::parentOf))
                        .orElse(start),
                material,
                done -> progress.pass("Training the neural ranker", share + (1 - share) * done))));
        return new RetrainedParts(words, counts, patterns, weights, List.copyOf(layers), Optional.empty(), Map.of());
    }

    /** How much stands behind the labeller's inherited weights; 0 if they only correct a corpus's, and next to nothing if they know no group yet. */
    private long inheritedTokens() {
        RetrainedParts inherited = stored.inherited();
        if (stored.weights().isPresent()) {
            return 0;
        }
        return !checked.isEmpty() && inherited.counts().hmm().sentences() == 0 ? 1 : Math.max(1, inherited.tokens());
    }

    /** Adds what is learnt of each further layer, from the tags and groups that the parts so far give. */
    private RetrainedParts withFurtherLayers(RetrainedParts parses, WordClasses classes, boolean neural) {
        Model retrained = pack.modelWith(parses, stored.counts());
        Model model = neural ? retrained.forProjects() : retrained;
        List<Layer> layers = scheme.definition().furtherLayers().stream()
                .filter(layer -> !work.in(layer).isEmpty())
                .toList();
        RetrainedParts parts = parses;
        for (Layer layer : layers) {
            int place = layers.indexOf(layer);
            boolean isLinks = Links.layerIn(scheme.definition()).equals(Optional.of(layer));
            DoubleConsumer done = share -> whole.pass(
                    isLinks ? "Training the link parser" : "Learning the layer " + layer,
                    0.5 + (place + share) / layers.size() / 2);
            Optional<LayerLearner> learner = new LayerLearners(pack).of(layer);
            if (isLinks) {
                parts = parts.withLinks(ofLinks(layer, examplesOf(layer, model, false, done), classes, done));
            } else if (learner.isPresent()) {
                parts = parts.with(
                        layer,
                        learner.get()
                                .train(
                                        examplesOf(layer, model, learner.get().remembersEverySentence(), done),
                                        stored.inherited().learntOf(layer),
                                        classes,
                                        done));
            }
        }
        return parts;
    }

    /** A sample of a layer's sentences, and if wanted all the others. In the sample, unchecked tags and groups are the model's. */
    private List<LayerExample> examplesOf(Layer layer, Model model, boolean all, DoubleConsumer done) {
        LabelTranslation toIdentities = LabelTranslation.toIdentities(scheme.definition());
        List<LayerExample> examples = new ArrayList<>();
        int tokens = 0;
        for (LayeredSentence own : Sampling.upTo(
                all ? Integer.MAX_VALUE : MOST_TOKENS,
                work.in(layer),
                any -> any.sentence().words(),
                any -> any.sentence() + " " + any.checked() + " " + any.factsIn(layer))) {
            done.accept(0);
            List<String> words = own.sentence().words();
            boolean inSample = tokens < MOST_TOKENS;
            tokens += words.size();
            Analysis known = own.checked()
                    .orElseGet(() -> inSample
                            ? parsed.computeIfAbsent(
                                    own.sentence(), sentence -> model.topAnalysisOf(sentence, Decisions.NONE))
                            : own.unparsed());
            examples.add(new LayerExample(
                    words,
                    toIdentities.of(known),
                    own.checked().isPresent() || own.givenTags().isPresent(),
                    toIdentities.of(guesses.of(words, known)),
                    toIdentities.ofChecked(own.factsIn(layer))));
        }
        return examples;
    }

    private Optional<LinkWeights> ofLinks(
            Layer layer, List<LayerExample> examples, WordClasses classes, DoubleConsumer done) {
        LabelTranslation toNames = LabelTranslation.toNames(scheme.definition());
        return LinkTraining.train(
                pack.linkSettings(layer),
                stored.inherited().links(),
                examples.stream()
                        .map(own -> new LinkExample(
                                new LinkEvidence(own.words(), own.known(), own.sure()),
                                own.guessed(),
                                toNames.ofChecked(own.facts())))
                        .toList(),
                classes,
                done);
    }

    /** Empty if the encoder or the pack's weights for it cannot be used. The model says why when it is asked. */
    private Optional<Labeller> labellerOver(Encoder encoder) {
        try {
            return encoder.problem().isPresent() || !pack.hasStart()
                    ? Optional.empty()
                    : Optional.of(pack.labeller(
                            Optional.of(encoder), stored.inherited().layers()));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private LearnedWeights tuned(
            LearnedWeights start, GroupPatterns patterns, RankerCounts counts, DoubleConsumer done) {
        SchemeCodes codes = pack.withParents(start.codes(), counts);
        Weights tuned = new WeightTuning(
                        pack.grammar().offering(stored.inherited().patterns().plus(patterns), codes::parentOf),
                        stored.hmm(),
                        codes)
                .tune(
                        start.weights(),
                        evidence(),
                        checked,
                        seen -> pack.lexiconWith(RetrainedParts.wordsOf(scheme, seen))
                                .withCodes(start.codes(), stored.unmerged()),
                        done);
        return new LearnedWeights(tuned, start.codes(), start.tagCalibration());
    }

    /** Read anew for each retraining, as nothing else needs it. */
    private Weights evidence() {
        PackFiles files = stored.sources().files();
        return files.has(Pack.EVIDENCE)
                ? Weights.read(files.nameOf(Pack.EVIDENCE), files.bytes(Pack.EVIDENCE))
                : Weights.zero();
    }
}
