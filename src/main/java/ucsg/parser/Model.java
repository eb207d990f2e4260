package ucsg.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.RatedFact;
import ucsg.compiled.Lazy;
import ucsg.encoder.Encoder;
import ucsg.grammar.Grammar;
import ucsg.lattice.Lattice;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.TagChoices;
import ucsg.ranking.EncoderRanker;
import ucsg.ranking.Ranker;
import ucsg.ranking.SentenceScorer;
import ucsg.ranking.TagProbabilities;
import ucsg.ranking.hmm.HmmRanker;
import ucsg.ranking.labelling.LabellerRanker;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;

/** A lexicon, a grammar and rankers, joined. It never changes, so retraining swaps in a whole new one. */
public final class Model {
    public static final String LEARNED = "learned";
    public static final String NEURAL = "neural";
    public static final String HMM = "hmm";
    public static final String LMI = "hmm-lmi";

    private enum Mode {
        ONE_PASS,
        TWO_PASSES,
        UNAIDED
    }

    private final Lexicon lexicon;
    private final Grammar grammar;
    private final Map<String, Ranker> rankers;
    private final Supplier<HmmRanker> hmms;
    private final Optional<Linker> linker;
    private final Function<Layer, LayerSuggester> suggesters;
    private final String rankerName;
    private final Ranker ranker;
    private final Mode mode;
    private final Supplier<byte[]> retraining;

    /**
     * Joins the steps. The first of the rankers is the default.
     *
     * @param retraining gives what the model adds to its pack, as a project stores it
     */
    public Model(
            Lexicon lexicon,
            Grammar grammar,
            Map<String, Ranker> rankers,
            Supplier<HmmRanker> hmms,
            Optional<Linker> linker,
            Function<Layer, LayerSuggester> suggesters,
            Supplier<byte[]> retraining) {
        this(
                lexicon,
                grammar,
                rankers,
                hmms,
                linker,
                suggesters,
                rankers.keySet().iterator().next(),
                Mode.ONE_PASS,
                retraining);
    }

    private Model(
            Lexicon lexicon,
            Grammar grammar,
            Map<String, Ranker> rankers,
            Supplier<HmmRanker> hmms,
            Optional<Linker> linker,
            Function<Layer, LayerSuggester> suggesters,
            String rankerName,
            Mode mode,
            Supplier<byte[]> retraining) {
        this.lexicon = lexicon;
        this.grammar = grammar;
        this.rankers = rankers;
        this.hmms = hmms;
        this.linker = linker;
        this.suggesters = suggesters;
        this.rankerName = rankerName;
        this.mode = mode;
        this.retraining = retraining;
        Ranker named = rankers.get(rankerName);
        if (named == null) {
            throw new BadInputException(
                    "the pack has no ranker " + rankerName + "; it has " + String.join(", ", rankers.keySet()));
        }
        ranker = named;
    }

    /** This model with its suggestions hidden; see {@link UnaidedLattice}. */
    public Model unaided() {
        return new Model(lexicon, grammar, rankers, hmms, linker, suggesters, rankerName, Mode.UNAIDED, retraining);
    }

    /** Whether it began with no knowledge and has learnt from no sentence yet, so that its probabilities mean nothing. */
    public boolean isUntrained() {
        // A pack whose default is neural brings the knowledge of its encoder.
        boolean informed = encoder().isPresent() && rankers().get(0).equals(NEURAL);
        return !informed
                && rankers.get(LEARNED) instanceof LabellerRanker learned
                && !learned.labeller().isTrained();
    }

    /** Whether it is {@link #unaided}. */
    public boolean isUnaided() {
        return mode == Mode.UNAIDED;
    }

    /** Whether its rival groups, parses and tags are worth showing: it has learnt something, and is not {@link #unaided}. */
    public boolean makesSuggestions() {
        return mode != Mode.UNAIDED && !isUntrained();
    }

    public Lattice latticeOf(Sentence sentence, Decisions decisions) {
        if (mode == Mode.UNAIDED) {
            return UnaidedLattice.latticeOf(this, sentence, decisions);
        }
        return Lattice.of(scoringOf(decisions.narrow(sentence), decisions).rating(), decisions);
    }

    /**
     * The top parse, for a caller that needs no probability. It is found sooner, since the ranker may pass over unlikely tags;
     * so, very rarely, it is not the first of the {@linkplain #latticeOf lattice's}.
     */
    public Analysis topAnalysisOf(Sentence sentence, Decisions decisions) {
        Optional<Analysis> quick = mode == Mode.ONE_PASS && decisions.isEmpty()
                ? Lattice.topAnalysisOf(ranker.scoreForTopParse(grammar, lexicon.choicesFor(sentence))
                        .rating())
                : Optional.empty();
        return quick.orElseGet(() -> latticeOf(sentence, decisions).best().analysis());
    }

    /** Every group that the grammar accepts or the ranker suggests, with the ranker's scores. */
    public SentenceScorer scoringOf(Sentence sentence) {
        return scoringOf(sentence, Decisions.NONE);
    }

    /** The same, where the suggestions obey some decisions on groups. Fixed tags must be in the sentence already. */
    SentenceScorer scoringOf(Sentence sentence, Decisions decisions) {
        return onePass(
                mode == Mode.TWO_PASSES
                        ? sentence.tagged(
                                Lattice.of(onePass(sentence, Decisions.NONE).rating(), Decisions.NONE)
                                        .best()
                                        .analysis()
                                        .tags())
                        : sentence,
                decisions);
    }

    private SentenceScorer onePass(Sentence sentence, Decisions decisions) {
        return ranker.score(grammar.groupsIn(lexicon.choicesFor(sentence)), decisions);
    }

    /** The lattice, with how likely each tag of each token is under the same decisions. */
    public LatticeAndTags latticeAndTagsOf(Sentence sentence, Decisions decisions) {
        if (mode == Mode.ONE_PASS) {
            return firstPass(sentence, decisions);
        }
        // A second pass takes the first one's tags for certain.
        return new LatticeAndTags(
                latticeOf(sentence, decisions),
                mode == Mode.UNAIDED
                        ? Optional::empty
                        : new Lazy<>(() -> firstPass(sentence, decisions).tags()));
    }

    private LatticeAndTags firstPass(Sentence sentence, Decisions decisions) {
        SentenceScorer scoring = onePass(decisions.narrow(sentence), decisions);
        Lattice lattice = Lattice.of(scoring.rating(), decisions);
        Optional<TagProbabilities> tagger = scoring.tagProbabilities();
        return new LatticeAndTags(
                lattice, new Lazy<>(() -> Optional.of(TagProbabilities.joining(lattice, tagger, scheme().tagSet()))));
    }

    /** The lexicon's tag choices. A ranker may add to them. */
    public TagChoices choicesFor(Sentence sentence) {
        return lexicon.choicesFor(sentence);
    }

    /** The analysis with exactly these groups, and the best tags that the tokens allow and their words suit. */
    public Analysis settle(Sentence sentence, List<Group> groups) {
        Analysis untagged = new Analysis(
                Collections.nCopies(sentence.size(), scheme().tagSet().get(0)), groups);
        Sentence suited = new Sentence(sentence.tokens().stream()
                .map(token -> token.withTags(lexicon.suitableTags(token)))
                .toList());
        // Where no tag is left to choose, the encoder would only cost time.
        boolean settled =
                suited.tokens().stream().allMatch(token -> token.tags().size() == 1);
        return (settled && encoder().isPresent() ? withRanker(LEARNED) : this)
                .latticeOf(suited, new Decisions(Set.copyOf(untagged.cover()), Set.of(), Map.of()))
                .best()
                .analysis();
    }

    /** Each stage of parsing a sentence, in the notation of Kumar and Murthy's transcript. */
    public String trace(Sentence sentence, Decisions decisions, int parses) {
        return new ParseTrace(this, sentence, decisions).text(parses);
    }

    /** What suggests links, if the scheme has them. */
    public Optional<Linker> linker() {
        return linker;
    }

    /** What suggests a field or a span layer of the scheme. */
    public LayerSuggester suggesterOf(Layer layer) {
        return isUnaided() ? LayerSuggester.NONE : suggesters.apply(layer);
    }

    /** The suggested facts in each wanted field and span layer, under a sentence's decisions, as they would be checked. */
    public List<Annotation> suggestedLayers(AnnotatedSentence sentence, Analysis analysis, Predicate<Layer> wanted) {
        List<Annotation> suggested = new ArrayList<>();
        for (Layer layer : scheme().definition().furtherLayers()) {
            if (!linker.map(Linker::layer).equals(Optional.of(layer)) && wanted.test(layer)) {
                List<RatedFact> best = suggesterOf(layer)
                        .suggest(sentence.workIn(layer), sentence.sentence(), analysis)
                        .best();
                suggested.add(Annotation.imported(
                        layer,
                        layer.kind()
                                .withoutImplied(
                                        best.stream().map(RatedFact::fact).toList())));
            }
        }
        return suggested;
    }

    public Scheme scheme() {
        return grammar.scheme();
    }

    public Grammar grammar() {
        return grammar;
    }

    /** The HMMs of the ranker {@code hmm}, whichever ranker is in use. */
    public HmmRanker hmms() {
        return hmms.get();
    }

    /** This model with other rules, for trying them out. */
    public Model withGrammar(Grammar other) {
        return new Model(lexicon, other, rankers, hmms, linker, suggesters, rankerName, aidedMode(), retraining);
    }

    /** The names of the rankers, the default first. */
    public List<String> rankers() {
        return List.copyOf(rankers.keySet());
    }

    public String ranker() {
        return rankerName;
    }

    public Model withRanker(String name) {
        return new Model(lexicon, grammar, rankers, hmms, linker, suggesters, name, aidedMode(), retraining);
    }

    /** This model with the ranker that projects and the window use: {@code neural}, if there is one. It loads nothing. */
    public Model forProjects() {
        return rankers.containsKey(NEURAL) ? withRanker(NEURAL) : this;
    }

    /** The encoder that the ranker in use reads, which need not have been loaded. */
    public Optional<Encoder> encoder() {
        return ranker instanceof EncoderRanker neural ? neural.encoder() : Optional.empty();
    }

    /** Loads what the ranker in use needs, and says why it cannot be used. It then parses as {@code learned} does. */
    public Optional<String> rankerProblem() {
        return ranker instanceof EncoderRanker neural ? neural.problem() : Optional.empty();
    }

    /** This model in Rao and Murthy's two-pass mode: it parses again with the tags of its own top parse. */
    public Model inTwoPasses() {
        return new Model(lexicon, grammar, rankers, hmms, linker, suggesters, rankerName, Mode.TWO_PASSES, retraining);
    }

    /** What this model adds to its pack, in the form that a project stores and the pack restores. */
    public byte[] retraining() {
        return retraining.get();
    }

    private Mode aidedMode() {
        return mode == Mode.UNAIDED ? Mode.ONE_PASS : mode;
    }
}
