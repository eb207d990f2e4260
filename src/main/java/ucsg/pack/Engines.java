package ucsg.pack;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ucsg.annotation.Decisions;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.cascade.Attachment;
import ucsg.cascade.BaseForms;
import ucsg.cascade.CascadeDepth;
import ucsg.cascade.CascadeParser;
import ucsg.cascade.CascadeRules;
import ucsg.cascade.CascadeStructure;
import ucsg.compiled.Lazy;
import ucsg.fields.learning.Lemmatiser;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.maxent.MaxentChunker;
import ucsg.parser.Engine;
import ucsg.parser.EngineAnalyses;
import ucsg.parser.Model;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.GroupType;
import ucsg.syntax.Parse;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** A pack's parsers beside the lattice. Each loads when it is first used. They may be shared between threads. They work in the pack's own labels, so their groups are renamed on the way out, and they never suggest a type that a project has added. */
public final class Engines {
    public static final String CASCADES = "cascades.rules";
    public static final String BASE_FORMS = "base-forms.txt";
    public static final String LEMMAS = "lemmas.bin.gz";
    public static final String ATTACHMENT = "attachment.txt.gz";
    public static final String MAXENT = "maxent.txt.gz";

    private final PackFiles files;
    private final Scheme scheme;
    private final Lexicon lexicon;
    private final LabelTranslation toPack;
    private final LabelTranslation toProject;
    private final Supplier<CascadeParser> cascades = new Lazy<>(this::readCascades);
    private final Supplier<MaxentChunker> maxent = new Lazy<>(this::readMaxent);

    private final Supplier<Optional<Lemmatiser>> lemmatiser = new Lazy<>(this::readLemmas);

    Engines(PackFiles files, Scheme scheme, Lexicon lexicon) {
        this.files = files;
        this.scheme = scheme;
        this.lexicon = lexicon;
        toPack = LabelTranslation.toIdentities(scheme.definition());
        toProject = LabelTranslation.toNames(scheme.definition());
    }

    /** The input's tags if it gives each token one; or else those of the model's top parse. */
    public static List<Tag> tagsOf(Sentence sentence, Model model) {
        return sentence.tokens().stream().allMatch(token -> token.tags().size() == 1)
                ? sentence.tokens().stream().map(token -> token.tags().get(0)).toList()
                : model.latticeOf(sentence, Decisions.NONE).best().analysis().tags();
    }

    /** Those that the pack has the files for. */
    public List<Engine> available() {
        return Stream.of(Engine.CASCADE, Engine.MAXENT)
                .filter(engine -> files.has(engine == Engine.CASCADE ? CASCADES : MAXENT))
                .toList();
    }

    /** What each available engine makes of a sentence with these tags. */
    public EngineAnalyses analysesOf(Sentence sentence, List<Tag> tags) {
        Map<Engine, Analysis> analyses = new EnumMap<>(Engine.class);
        for (Engine engine : available()) {
            analyses.put(
                    engine,
                    engine == Engine.CASCADE
                            ? byCascades(sentence, tags, CascadeDepth.PARSER).analysis()
                            : byMaxent(sentence, tags).analysis());
        }
        return new EngineAnalyses(analyses);
    }

    public CascadeStructure byCascades(Sentence sentence, List<Tag> tags, CascadeDepth depth) {
        CascadeStructure found =
                cascades().parse(sentence, tags.stream().map(toPack::of).toList(), depth);
        return new CascadeStructure(sentence, inProject(found.analysis(), tags), found.levels());
    }

    /** The cascades' whole structure that has exactly this analysis's groups. */
    public CascadeStructure builtOn(Sentence sentence, Analysis analysis) {
        CascadeStructure found = cascades().buildOn(sentence, toPack.of(analysis));
        return new CascadeStructure(sentence, inProject(found.analysis(), analysis.tags()), found.levels());
    }

    /** The type of word group that one of the cascades' phrases stands for. */
    public Optional<GroupType> typeOfPhrase(String symbol) {
        return cascades().rules().typeOf(symbol).flatMap(type -> {
            int number = scheme.numberOfStored(type.name());
            return number < 0
                    ? Optional.empty()
                    : Optional.of(scheme.edgeTypes().get(number));
        });
    }

    public Parse byMaxent(Sentence sentence, List<Tag> tags) {
        Parse found = maxent.get().parse(sentence, tags.stream().map(toPack::of).toList());
        return new Parse(inProject(found.analysis(), tags), found.score(), found.probability(), Set.of());
    }

    private Analysis inProject(Analysis found, List<Tag> tags) {
        return new Analysis(tags, toProject.of(found.groups()));
    }

    public CascadeParser cascades() {
        return cascades.get();
    }

    /** The lemmas that the pack brings, which serve the cascades and the field of lemmas. */
    Optional<Lemmatiser> lemmatiser() {
        return lemmatiser.get();
    }

    private Optional<Lemmatiser> readLemmas() {
        return files.has(LEMMAS)
                ? Optional.of(new Lemmatiser(files.nameOf(LEMMAS), files.bytes(LEMMAS), lexicon))
                : Optional.empty();
    }

    private CascadeParser readCascades() {
        return new CascadeParser(
                rules(), new Attachment(files.nameOf(ATTACHMENT), files.textIfAny(ATTACHMENT), lexicon.senses()));
    }

    private MaxentChunker readMaxent() {
        if (!files.has(MAXENT)) {
            throw new BadInputException(
                    files.nameOf(MAXENT) + ": the pack lacks this file; ucsg train-engines makes it");
        }
        return MaxentChunker.parse(files.nameOf(MAXENT), files.text(MAXENT), scheme.unedited());
    }

    /** The cascades' rules as they are written now. */
    public CascadeRules rules() {
        BaseForms forms = new BaseForms(
                files.nameOf(BASE_FORMS),
                files.textIfAny(BASE_FORMS),
                scheme.tagSet(),
                lexicon.dictionary(),
                files.has(LEMMAS)
                        ? Optional.of((word, tag) -> lemmatiser().orElseThrow().lemmaOf(word, tag))
                        : Optional.empty());
        return new CascadeRules(files.nameOf(CASCADES), files.text(CASCADES), scheme.unedited(), forms);
    }
}
