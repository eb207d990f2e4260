package ucsg.pack;

import java.util.List;
import java.util.Map;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Example;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.ranking.HmmCounts;
import ucsg.ranking.HmmRanker;
import ucsg.ranking.Ranker;
import ucsg.text.Segmenter;

/** A language's scheme, rules and trained counts, loaded. It may be shared between threads. */
public final class Pack {
    static final String TOKENISER = "tokeniser.rules";
    static final String SPLITTER = "splitter.tree";
    static final String HMM = "hmm.txt";
    static final String DICTIONARY = "dictionary.txt.gz";

    private final PackSources sources;
    private final Lexicon lexicon;
    private final HmmCounts counts;
    private final Model model;
    private final Segmenter segmenter;

    private Pack(PackSources sources) {
        this.sources = sources;
        PackFiles files = sources.files();
        lexicon =
                sources.lexicon(Dictionary.parse(files.nameOf(DICTIONARY), files.text(DICTIONARY), scheme().tagSet()));
        counts = HmmCounts.parse(files.nameOf(HMM), files.text(HMM), scheme());
        segmenter = Segmenter.of(
                files.nameOf(TOKENISER), files.textIfAny(TOKENISER), files.nameOf(SPLITTER), files.text(SPLITTER));
        model = modelWith(Retraining.of(scheme(), List.of()));
    }

    /** Loads the shipped pack with this name, or else the pack in this folder. */
    public static Pack load(String nameOrFolder) {
        return new Pack(PackSources.read(PackFiles.find(nameOrFolder)));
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
        progress.pass("Counting words and groups", 0);
        Retraining retraining = Retraining.of(scheme(), checked);
        progress.pass("Estimating the HMMs", 0.7);
        Model retrained = modelWith(retraining);
        progress.pass("Done", 1);
        return retrained;
    }

    /** The model whose {@link Model#retraining} this is. */
    public Model restore(byte[] retraining) {
        return modelWith(Retraining.read(retraining, scheme()));
    }

    private Model modelWith(Retraining retraining) {
        Ranker hmm = new HmmRanker(counts.plus(retraining.counts(), Retraining.GROUP_WEIGHT));
        return new Model(
                lexicon.withChecked(retraining.words()),
                sources.grammar(),
                Map.of(Model.HMM, hmm),
                Model.HMM,
                retraining);
    }
}
