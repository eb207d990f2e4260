package ucsg.pack;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeJson;
import ucsg.compiled.Lazy;
import ucsg.encoder.ShippedEncoder;
import ucsg.grammar.Grammar;
import ucsg.grammar.RuleRenaming;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Example;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.Spelling;
import ucsg.lexicon.TagSet;
import ucsg.lexicon.WordSenses;
import ucsg.parser.Model;
import ucsg.ranking.hmm.Vote;
import ucsg.ranking.learned.Weights;
import ucsg.text.Segmenter;

/** A language's scheme, rules and trained counts, loaded. It never changes, and may be shared between threads. */
public final class Pack {
    public static final String DICTIONARY = "dictionary.txt.gz";
    public static final String SENSES = "senses.txt.gz";
    public static final String VOTE = "vote.txt";
    public static final String EVIDENCE = "evidence.bin.gz";
    public static final String WEIGHTS = "weights.bin.gz";
    public static final String WEIGHT_NAMES = "weight-names.txt";

    /** The weight of a group from bootstrapping, where one from the pack's corpus has weight 1. */
    private static final double BOOTSTRAP_WEIGHT = 1;

    private final LoadedPack loaded;

    /** The same, with what the revision inherits. */
    private final LoadedPack stored;

    private final PackAdditions revision;
    private final Grammar grammar;
    private final ModelAssembly assembly;

    /** The pack's counts with those from bootstrapping. The learned ranker keeps to those that it was trained with. */
    private final RankerCounts counts;

    private final Model model;

    private Pack(LoadedPack stored) {
        this(stored, stored, PackAdditions.NONE, stored.sources().grammar(), stored.counts());
    }

    private Pack(LoadedPack loaded, LoadedPack stored, PackAdditions revision, Grammar grammar, RankerCounts counts) {
        this.loaded = loaded;
        this.stored = stored;
        this.revision = revision;
        this.grammar = grammar;
        this.counts = counts;
        TagSet tagSet = grammar.scheme().tagSet();
        PackFiles files = stored.sources().files();
        Dictionary ownWords = new Dictionary.Builder(tagSet)
                .add(OwnWords.parse(
                        files.nameOf(OwnWords.FILE), stored.sources().words(), tagSet))
                .add(OwnWords.parse(PackAdditions.WORDS, revision.words(), tagSet))
                .build();
        assembly = new ModelAssembly(stored, grammar, ownWords, revision);
        model = modelWithCounts(counts);
    }

    /** Loads the shipped pack with this name, or else the pack in this folder. */
    public static Pack load(String nameOrFolder) {
        return read(PackFiles.find(nameOrFolder));
    }

    public static Pack read(PackFiles files) {
        // The large files are read on a second core.
        Supplier<WordSenses> senses = BackgroundWork.start(() -> CompiledParts.senses(files));
        Supplier<Optional<Weights>> weights = BackgroundWork.start(
                () -> files.has(WEIGHTS) ? Optional.of(CompiledParts.weights(files)) : Optional.empty());
        return read(files, Manifest.read(files), senses, weights);
    }

    private static Pack read(
            PackFiles files, Manifest manifest, Supplier<WordSenses> senses, Supplier<Optional<Weights>> weights) {
        Scheme scheme = manifest.scheme();
        Supplier<Dictionary> dictionary = BackgroundWork.start(() -> scheme.isOpen() && !files.has(DICTIONARY)
                ? new Dictionary.Builder(scheme.tagSet()).build()
                : CompiledParts.dictionary(files, scheme.tagSet()));
        PackSources sources = PackSources.read(files, manifest);
        CompiledParts.Estimates estimates = CompiledParts.estimates(files, scheme);
        // A user's pack is compiled at once, so that its errors are reported on loading.
        Supplier<Segmenter> segmenter =
                files.isShipped() ? new Lazy<>(sources::segmenter) : Lazy.madeNow(sources::segmenter);
        Lexicon lexicon = sources.lexicon(dictionary.get()).withSenses(senses.get());
        Optional<LearnedWeights> learned = weights.get().map(table -> LearnedWeights.of(table, files, scheme));
        return new Pack(new LoadedPack(
                sources,
                new Lazy<>(() -> segmenter
                        .get()
                        .withDictionary(word -> lexicon.dictionary().countOf(Spelling.keyOf(word)))),
                lexicon,
                learned.filter(any -> scheme.tagSet().hasRetiredTags())
                        .map(any -> PackSources.lexiconOf(files, scheme.tagSet().withRetiredTags())),
                estimates.counts(),
                estimates.hmm(),
                Vote.parse(files.nameOf(VOTE), files.textIfAny(VOTE)),
                learned,
                NeuralSettings.read(files),
                files.has(RetrainedParts.FILE)
                        ? RetrainedParts.read(
                                new ZipArchive(
                                        "file " + files.nameOf(RetrainedParts.FILE), files.bytes(RetrainedParts.FILE)),
                                scheme,
                                learned)
                        : RetrainedParts.none(scheme),
                new Lazy<>(() -> new Engines(files, scheme, lexicon))));
    }

    /**
     * This pack under a project's scheme. Unless that is its scheme already, the files are read again, which takes a
     * moment, and any {@linkplain #revised revision} is dropped.
     */
    public Pack under(SchemeDefinition edited) {
        Manifest other = manifest().under(edited);
        return other.scheme().equals(scheme())
                ? this
                : read(
                        files(),
                        other,
                        stored.lexicon()::senses,
                        () -> stored.weights().map(LearnedWeights::weights));
    }

    /** This pack with a layer of links, and with its own relations if the layer is new. It keeps its revision. */
    public Pack withLinks(Layer layer) {
        return under(Manifest.withLinks(files(), scheme().definition(), layer)).revised(revision);
    }

    /** What {@link #load} takes to load this pack again, from any working folder. */
    public String location() {
        return stored.sources().files().location();
    }

    public Manifest manifest() {
        return stored.sources().manifest();
    }

    public Scheme scheme() {
        return manifest().scheme();
    }

    /** The dictionary and word senses in its files. */
    public Lexicon lexicon() {
        return stored.lexicon();
    }

    public Segmenter segmenter() {
        return stored.segmenter().get();
    }

    /** The other parsers, which load when they are first used. */
    public Engines engines() {
        return stored.engines().get();
    }

    /** The model as the pack was trained. */
    public Model model() {
        return model;
    }

    /** Whether the pack has learnt from no sentence of its own language and scheme. */
    public boolean isUntrained() {
        return assembly.isOpen() && stored.inherited().layers().isEmpty();
    }

    /** Whether a project may give it an {@linkplain PackAdditions#encoder encoder} of its own: not if a corpus gave it weights. */
    public boolean takesOwnEncoder() {
        return stored.weights().isEmpty();
    }

    /** The encoder that its files name, whichever one a project has chosen. */
    public Optional<ShippedEncoder> ownEncoder() {
        return stored.neural().map(NeuralSettings::encoder);
    }

    /** Whether {@link #retrain(List, List, Progress) retraining} has a use for unchecked text. */
    public boolean learnsFromText() {
        return stored.weights().isEmpty();
    }

    /**
     * The pack's model, retrained with these sentences, for a caller that will not use its {@code neural} ranker. That one is
     * left as the pack has it, which saves most of the time.
     */
    public Model retrain(List<Example> checked, Progress progress) {
        return retrain(checked, List.of(), false, progress);
    }

    /**
     * The pack's model with every ranker retrained. It depends on nothing but the arguments, and not on their order.
     *
     * @param unchecked the words of other sentences, from which word classes are induced
     */
    public Model retrain(List<Example> checked, List<List<String>> unchecked, Progress progress) {
        return retrain(checked, unchecked, true, progress);
    }

    /** The same, where the caller says whether it will use the {@code neural} ranker. */
    public Model retrain(List<Example> checked, List<List<String>> unchecked, boolean neural, Progress progress) {
        return retrain(new CheckedWork(checked, List.of(), unchecked), neural, progress);
    }

    /** The same for every layer. */
    public Model retrain(CheckedWork work, boolean neural, Progress progress) {
        Model retrained = assembly.modelWith(new Retraining(assembly, work, progress).run(neural), counts);
        progress.pass("Done", 1);
        return retrained;
    }

    /** The model whose {@link Model#retraining} this is. */
    public Model restore(byte[] retraining) {
        return assembly.modelWith(partsIn(retraining), counts);
    }

    private RetrainedParts partsIn(byte[] retraining) {
        return RetrainedParts.read(new ZipArchive("retrained model", retraining), scheme(), stored.startingWeights());
    }

    /**
     * The pack as its files have it, with a project's changes in place of any earlier ones.
     *
     * @throws BadInputException if they do not fit it
     */
    public Pack revised(PackAdditions other) {
        if (other.equals(revision)) {
            return this;
        }
        Grammar compiled = other.rules().equals(revision.rules())
                ? grammar
                : other.rules()
                        .map(text -> CompiledParts.grammar(PackAdditions.RULES, text, scheme()))
                        .orElse(stored.sources().grammar());
        return new Pack(
                loaded,
                other.inherited().equals(revision.inherited())
                        ? stored
                        : inheritedBy(other).map(loaded::inheriting).orElse(loaded),
                other,
                compiled,
                other.bootstrap().equals(revision.bootstrap()) ? counts : countsWith(other));
    }

    private Optional<RetrainedParts> inheritedBy(PackAdditions additions) {
        return Optional.of(additions.inherited().array())
                .filter(bytes -> bytes.length > 0)
                .map(bytes -> RetrainedParts.read(
                        new ZipArchive("project's learning", bytes), scheme(), loaded.startingWeights()));
    }

    /**
     * All that this revision and one of its {@linkplain Model#retraining retrainings}, which may be empty, know beyond the pack's files. A
     * revision that {@linkplain PackAdditions#inherited inherits} it parses as the retrained model does, and can be retrained further.
     */
    public byte[] handOn(byte[] retraining) {
        if (retraining.length == 0) {
            return revision.inherited().array().clone();
        }
        return inheritedBy(revision)
                .map(earlier -> earlier.plus(partsIn(retraining), scheme()).toBytes(loaded.startingWeights()))
                .orElse(retraining);
    }

    public PackAdditions revision() {
        return revision;
    }

    /** Whether both packs are revisions of the same loading of some files. */
    public boolean hasSameSource(Pack other) {
        return files().equals(other.files());
    }

    /** The text of the grammar in use. */
    public String rules() {
        return revision.rules().orElse(stored.sources().rules());
    }

    /** The pack's files as they are, with its scheme's edits and the names that its weights know, ready to be changed and saved. */
    public PackContent unrevisedContent() {
        PackContent content = PackContent.of(files(), PackContent.ALL);
        stored.weights()
                .ifPresent(learned -> content.put(WEIGHT_NAMES, learned.codes().toText()));
        if (!scheme().equals(scheme().unedited())) {
            content.put(Manifest.EDITS, SchemeJson.of(scheme().definition()));
            content.put(Manifest.FILE, manifestInNewestFormat());
        }
        return content;
    }

    /** The pack's files with the revision's rules, words and shipped encoder, ready to be saved. */
    public PackContent content() {
        PackContent content = unrevisedContent();
        SchemeDefinition edited = scheme().definition();
        content.put(PackSources.GRAMMAR, RuleRenaming.toIdentities(rules(), edited));
        if (revision.encoder() instanceof EncoderSource.Shipped chosen
                && takesOwnEncoder()
                && !ownEncoder().equals(Optional.of(chosen.encoder()))) {
            content.put(NeuralSettings.FILE, NeuralSettings.naming(chosen.encoder()));
        }
        String words = (stored.sources().words().stripTrailing() + "\n" + revision.words()).strip();
        if (!words.isEmpty()) {
            content.put(OwnWords.FILE, OwnWords.translated(words, LabelTranslation.toIdentities(edited)) + "\n");
        }
        return content;
    }

    /**
     * The same, with all that one of this pack's models has learnt from checked sentences, but not the sentences. The saved
     * pack parses as that model does, and can be retrained further.
     */
    public PackContent content(Model retrained) {
        PackContent content = content();
        content.files()
                .put(
                        RetrainedParts.FILE,
                        stored.inherited()
                                .plus(partsIn(retrained.retraining()), scheme())
                                .toBytes(stored.weights()));
        content.put(Manifest.FILE, manifestInNewestFormat());
        return content;
    }

    private String manifestInNewestFormat() {
        return files().text(Manifest.FILE).replaceFirst("(\"format\"\\s*:\\s*)\\d+", "$1" + Manifest.FORMAT);
    }

    public PackFiles files() {
        return stored.sources().files();
    }

    /** The counts behind the HMMs and mutual information, with any from the revision's bootstrapping. */
    public RankerCounts counts() {
        return counts;
    }

    /** The counts in the pack's files with those that bootstrapping has found. */
    public RankerCounts countsPlus(RankerCounts bootstrapped) {
        return stored.counts().plus(bootstrapped, BOOTSTRAP_WEIGHT);
    }

    /** The pack's model with other counts behind its HMMs and mutual information. */
    public Model modelWithCounts(RankerCounts other) {
        return assembly.modelWith(RetrainedParts.none(scheme()), other);
    }

    private RankerCounts countsWith(PackAdditions other) {
        if (!other.isBootstrapped()) {
            return stored.counts();
        }
        ZipArchive files =
                new ZipArchive("result of bootstrapping", other.bootstrap().array());
        return countsPlus(RankerCounts.read(files::nameOf, files::text, scheme()));
    }
}
