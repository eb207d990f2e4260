package ucsg.pack;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Example;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.Senses;
import ucsg.ranking.HmmRanker;
import ucsg.ranking.LmiRanker;
import ucsg.ranking.Ranker;
import ucsg.ranking.Vote;
import ucsg.ranking.learned.LearnedRanker;
import ucsg.ranking.learned.Tuning;
import ucsg.ranking.learned.Weights;
import ucsg.syntax.Sentence;
import ucsg.text.Segmenter;

/** A language's scheme, rules and trained counts, loaded. It never changes, and may be shared between threads. */
public final class Pack {
    static final String DICTIONARY = "dictionary.txt.gz";
    static final String SENSES = "senses.txt.gz";
    static final String VOTE = "vote.txt";
    static final String WEIGHTS = "weights.bin.gz";

    /** What a group from bootstrapping counts for in a project, beside one of the pack's. */
    private static final double BOOTSTRAP_WEIGHT = 1;

    private final PackSources sources;
    private final Segmenter segmenter;
    private final Lexicon lexicon;
    private final Counts counts;
    private final Vote vote;
    private final Optional<Weights> weights;
    private final Model model;

    private Pack(
            PackSources sources,
            Segmenter segmenter,
            Lexicon lexicon,
            Counts counts,
            Vote vote,
            Optional<Weights> weights) {
        this.sources = sources;
        this.segmenter = segmenter;
        this.lexicon = lexicon;
        this.counts = counts;
        this.vote = vote;
        this.weights = weights;
        model = modelWith(Retraining.of(sources.manifest().scheme(), List.of()));
    }

    /** Loads the shipped pack with this name, or else the pack in this folder. */
    public static Pack load(String nameOrFolder) {
        return read(PackFiles.find(nameOrFolder));
    }

    static Pack read(PackFiles files) {
        PackSources sources = PackSources.read(files);
        Scheme scheme = sources.manifest().scheme();
        return new Pack(
                sources,
                Segmenter.of(
                        files.nameOf(PackSources.TOKENISER),
                        sources.tokeniserRules(),
                        files.nameOf(PackSources.SPLITTER),
                        files.text(PackSources.SPLITTER)),
                sources.lexicon(Dictionary.parse(files.nameOf(DICTIONARY), files.text(DICTIONARY), scheme.tagSet()))
                        .withSenses(Senses.parse(files.nameOf(SENSES), files.textIfAny(SENSES))),
                Counts.read(files::nameOf, files::text, scheme),
                Vote.parse(files.nameOf(VOTE), files.textIfAny(VOTE)),
                files.has(WEIGHTS)
                        ? Optional.of(Weights.read(files.nameOf(WEIGHTS), files.bytes(WEIGHTS)))
                        : Optional.empty());
    }

    /** What {@link #load} takes to load this pack again, from any working folder. */
    public String location() {
        return sources.files().location();
    }

    public Manifest manifest() {
        return sources.manifest();
    }

    public Scheme scheme() {
        return manifest().scheme();
    }

    public Segmenter segmenter() {
        return segmenter;
    }

    /** The model as the pack was trained. */
    public Model model() {
        return model;
    }

    /** The pack's model, retrained with these sentences. It depends on nothing else, and not on their order. */
    public Model retrain(List<Example> checked, Progress progress) {
        progress.pass("Estimating the HMMs", 0);
        Retraining retraining = Retraining.of(scheme(), checked);
        if (weights.isPresent() && !checked.isEmpty()) {
            retraining = retraining.with(new Tuning(sources.grammar(), new HmmRanker(counts.hmm()))
                    .tune(
                            weights.get(),
                            checked,
                            seen -> lexicon.withChecked(Retraining.wordsOf(scheme(), seen)),
                            done -> progress.pass("Tuning the learned ranker", done)));
        }
        Model retrained = modelWith(retraining);
        progress.pass("Done", 1);
        return retrained;
    }

    /** The model whose {@link Model#retraining} this is. */
    public Model restore(byte[] retraining) {
        return modelWith(Retraining.read(retraining, scheme(), weights));
    }

    /** What bootstrapping on a project's text adds to this pack's HMMs, for {@link #withBootstrap}. */
    public byte[] bootstrap(Bootstrap method, Supplier<Stream<Sentence>> text, Progress progress) {
        Map<String, byte[]> files = new HashMap<>();
        method.run(model, found -> with(counts.plus(found, BOOTSTRAP_WEIGHT)).model, text, progress)
                .addTo(files);
        return Archive.of(files);
    }

    public Pack withBootstrap(byte[] stored) {
        Archive files = new Archive("result of bootstrapping", stored);
        return with(counts.plus(Counts.read(files::nameOf, files::text, scheme()), BOOTSTRAP_WEIGHT));
    }

    /**
     * This pack with its HMMs rebuilt by bootstrapping, ready to be saved.
     *
     * @param keep whether the new counts are added to the pack's, instead of replacing them as in the paper
     */
    public PackContent rebuilt(Bootstrap method, boolean keep, Supplier<Stream<Sentence>> text, Progress progress) {
        UnaryOperator<Counts> joined = found -> keep ? counts.plus(found, 1) : found;
        PackContent content = PackContent.of(sources.files(), PackContent.ALL);
        joined.apply(method.run(model, found -> with(joined.apply(found)).model, text, progress))
                .addTo(content.files());
        return content;
    }

    private Pack with(Counts other) {
        return new Pack(sources, segmenter, lexicon, other, vote, weights);
    }

    private Model modelWith(Retraining retraining) {
        Counts sum = counts.plus(retraining.counts(), Retraining.GROUP_WEIGHT);
        HmmRanker hmm = new HmmRanker(sum.hmm());
        Map<String, Ranker> rankers = new LinkedHashMap<>();
        retraining
                .weights()
                .or(() -> weights)
                .ifPresent(learned ->
                        rankers.put(Model.LEARNED, new LearnedRanker(learned, new HmmRanker(counts.hmm()), scheme())));
        rankers.put(Model.HMM, hmm);
        rankers.put(Model.LMI, new LmiRanker(hmm, sum.neighbours(), vote));
        return new Model(
                lexicon.withChecked(retraining.words()),
                sources.grammar(),
                rankers,
                rankers.keySet().iterator().next(),
                false,
                () -> retraining.toBytes(weights));
    }
}
