package ucsg.format;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.cascade.CascadeStructure;
import ucsg.format.base.Commentary;
import ucsg.format.base.DocumentStart;
import ucsg.format.base.Format;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SentenceId;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UniqueNames;
import ucsg.format.io.AtomicFile;
import ucsg.format.io.Spacing;
import ucsg.links.Links;
import ucsg.syntax.Analysis;
import ucsg.syntax.Parse;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** Gives the text of sentences in one format. A file is those texts in order and then its ending, all from one writer. */
public final class CorpusWriter {
    /** More further columns than this are not written as columns, since no reader would take so wide a table. */
    private static final int MOST_COLUMNS = 60;

    private final Format format;
    private final SentenceWriter writer;
    private final Optional<TagWriting> tags;
    private ParsedSentence.OutputFile file;
    private LayerWriting layers;
    private Optional<DocumentStart> nextDocument = Optional.empty();
    private Optional<SentenceId> nextId = Optional.empty();
    private Commentary nextCommentary = Commentary.NONE;
    private Map<Fact, Double> nextSuggested = Map.of();
    private final UniqueNames documentNames = new UniqueNames();
    private LabelTranslation spellings = LabelTranslation.NONE;
    private long number;
    private boolean heldBack;

    private CorpusWriter(Format format, ParsedSentence.OutputFile file, Optional<TagWriting> tags) {
        this.format = format;
        this.writer = format instanceof Format.CanWrite writable
                ? writable.writer()
                : parsed -> {
                    throw new IllegalArgumentException("the format " + format + " cannot hold tags and groups");
                };
        this.file = file;
        this.tags = tags;
        layers = new LayerWriting(format);
    }

    /** A writer of one analysis a sentence. */
    public static CorpusWriter of(Format format) {
        return new CorpusWriter(
                format, new ParsedSentence.OutputFile(false, false, new UniqueNames()), Optional.empty());
    }

    /** A writer of several parses a sentence, which marks where each sentence's parses end. */
    public static CorpusWriter ranked(Format format) {
        return new CorpusWriter(
                format, new ParsedSentence.OutputFile(true, false, new UniqueNames()), Optional.empty());
    }

    /** A new writer that also writes, or not, those details of the sources that change a format's usual shape. */
    public CorpusWriter keepingSource(boolean keeps) {
        return new CorpusWriter(format, new ParsedSentence.OutputFile(file.ranked(), keeps, file.ids()), tags);
    }

    /** A new writer that writes tags in another way. */
    public CorpusWriter withTags(TagWriting other) {
        return new CorpusWriter(format, file, Optional.of(other));
    }

    /** A writer like this one, for another file of the same corpus. */
    public CorpusWriter nextFile() {
        CorpusWriter next = keepingSource(file.keepsSource());
        next.layers = layers;
        return next;
    }

    public Format format() {
        return format;
    }

    /** Whether it must know all further columns before the first sentence. Unless it is told, it takes that sentence's. */
    public boolean needsColumns() {
        return file.keepsSource() || format.has(Format.Trait.DECLARES_COLUMNS);
    }

    /** Gives the scheme that the sentences' labels are from. */
    public void expectLabels(SchemeDefinition scheme) {
        writer.expect(scheme);
        spellings = format.has(Format.Trait.ALLOWS_SPACED_LABELS)
                ? LabelTranslation.toSpellings(scheme)
                : LabelTranslation.NONE;
    }

    public void expectColumns(Collection<String> columns) {
        file = new ParsedSentence.OutputFile(
                file.ranked(),
                file.keepsSource(),
                layers.columnsWith(columns.stream().limit(MOST_COLUMNS).toList()),
                layers.columnsWith(List.of()),
                file.ids());
    }

    /**
     * Gives the text that the next sentences' tokens point into. Only a format that points into a text
     * uses it; without it, such a format points into a text of its own, with a sentence a line.
     */
    public void startDocument(Supplier<String> text) {
        writer.startDocument(text);
    }

    /**
     * Says which document the next sentences are from. Without this, each sentence's own metadata tells if it starts one.
     *
     * @param path the name of its file, which stands in where the source gave it no id
     * @param opening the metadata of its first sentence, which need not be among those written
     */
    public void nameDocument(String path, String opening, boolean isSole) {
        nextDocument = Optional.of(documentOf(path, SourceMetadata.of(opening, List.of()), isSole));
    }

    /** Gives the next sentence the id that it has in its project. Without this, ids are made unique as they are written. */
    public void nameSentence(SentenceId id) {
        nextId = Optional.of(id);
    }

    /**
     * Gives the next sentence some facts that a model suggests for its further layers, with how likely each is. They are
     * written in place of the work that it has in those layers.
     */
    public void suggest(Map<Fact, Double> facts) {
        nextSuggested = facts;
    }

    /** Gives the next sentence its notes and annotators. A format that has no place for them leaves them out. */
    public void addCommentary(Commentary commentary) {
        nextCommentary = format.has(Format.Trait.HOLDS_NOTES) ? commentary : Commentary.NONE;
    }

    /** A sentence's checked layers. Where a format has them, the score is 0 and the probability 1. */
    public String textOf(AnnotatedSentence sentence) {
        List<Parse> checked =
                sentence.annotation().checked().map(analysis -> new Parse(analysis, 0, 1, Set.of())).stream()
                        .toList();
        return textOf(sentence, checked, List.of(), !checked.isEmpty());
    }

    /** A sentence's parses, best first, with the final line end. */
    public String textOf(AnnotatedSentence sentence, List<Parse> parses) {
        return textOf(sentence, parses, List.of());
    }

    /** The same, with how likely each tag of the top parse is right, if the format {@link #writesTagProbabilities}. */
    public String textOf(AnnotatedSentence sentence, List<Parse> parses, List<Double> tagProbabilities) {
        return textOf(sentence, parses, tagProbabilities, false);
    }

    /** A sentence's tree or triples, for a format that {@link #writesStructure}. */
    public String textOf(CascadeStructure structure) {
        Format.CanWriteStructure structural = (Format.CanWriteStructure) format;
        String header = number++ == 0 ? structural.header() : "";
        return header
                + structural.textOf(structure, nextId.map(SentenceId::number).orElse(number));
    }

    /** Whether it writes what the cascades build, and not tags and groups. */
    public boolean writesStructure() {
        return format instanceof Format.CanWriteStructure;
    }

    /** What becomes of the layers beyond tags and groups, here and in the {@linkplain #nextFile next files}. */
    public LayerWriting layers() {
        return layers;
    }

    /** Whether it writes more of a sentence's parses than the top one's tags and groups. */
    public boolean writesScores() {
        return file.ranked() || format == Formats.JSONL || format == Formats.CSV;
    }

    public boolean writesTagProbabilities() {
        return format == Formats.JSONL;
    }

    /** What closes the file, after its last sentence. {@link #save} adds it by itself. */
    public String ending() {
        return writer.ending();
    }

    /** How to load the file that has been written into the tool that it is for, if that takes telling. */
    public Optional<String> adviceOn(Path written) {
        return writer.adviceOn(written);
    }

    /** Whether some details of the sources were left out that {@link #keepingSource} would write. */
    public boolean heldBack() {
        return heldBack;
    }

    /**
     * Replaces a file, all at once, with content made by this writer. For {@code brat}, the text that the offsets
     * point into goes beside it, with the ending {@code .txt}.
     *
     * @throws BadInputException if it cannot be written; it is then as it was
     */
    public void save(Path target, AtomicFile.Content content) {
        AtomicFile.write(target, out -> {
            content.writeTo(out);
            out.write(ending());
            out.flush();
            writer.saveBeside(target);
        });
    }

    private String textOf(AnnotatedSentence given, List<Parse> parses, List<Double> tagProbabilities, boolean checked) {
        Map<Fact, Double> suggested = nextSuggested;
        nextSuggested = Map.of();
        AnnotatedSentence source = layers.toWrite(
                given,
                suggested.keySet(),
                parses.isEmpty() ? Optional.empty() : Optional.of(parses.get(0).groups()));
        Sentence sentence = source.sentence();
        SourceMetadata metadata = metadataOf(source);
        if (format.holds(Links.BETWEEN_WORDS) && ParsedSentence.writesLinks(source, layers.scheme())) {
            metadata.dropLinkColumns();
        }
        Optional<DocumentStart> starts = nextDocument.or(() -> metadata.document()
                .or(() -> metadata.hint(SourceMetadata.Hint.FILE))
                .map(unused ->
                        documentOf(metadata.hint(SourceMetadata.Hint.FILE).orElse(""), metadata, false)));
        nextDocument = Optional.empty();
        Optional<SentenceId> id = nextId;
        nextId = Optional.empty();
        List<Parse> written = tags.map(way -> parses.stream()
                        .map(parse -> retagged(parse, sentence, metadata, way))
                        .toList())
                .orElse(parses);
        if (number == 0) {
            expectColumns(file.columns().isEmpty() ? metadata.columns() : file.columns());
        }
        AnnotatedSentence spelt = spelt(source);
        layers.putInto(metadata, spelt, parses.stream().findFirst().map(Parse::groups));
        heldBack |= !file.keepsSource() && writer.holdsBack(metadata, file.layerColumns());
        writer.addCommentary(nextCommentary, metadata);
        nextCommentary = Commentary.NONE;
        return writer.textOf(new ParsedSentence(
                spelt,
                metadata,
                spellings.changesNothing()
                        ? written
                        : written.stream().map(this::spelt).toList(),
                tagProbabilities,
                suggested,
                checked,
                ++number,
                id,
                starts,
                layers.scheme(),
                file));
    }

    private AnnotatedSentence spelt(AnnotatedSentence given) {
        if (spellings.changesNothing()) {
            return given;
        }
        AnnotatedSentence sentence = given.with(spellings.of(given.sentence()));
        for (Annotation step : given.annotations().values()) {
            sentence = sentence.with(spellings.of(step));
        }
        return sentence;
    }

    private Parse spelt(Parse parse) {
        return new Parse(
                spellings.of(parse.analysis()),
                parse.score(),
                parse.probability(),
                Set.copyOf(spellings.of(List.copyOf(parse.fallbacks()))));
    }

    /** What else a sentence's source said, with the source's spellings of corrected words. */
    public static SourceMetadata metadataOf(AnnotatedSentence sentence) {
        return SourceMetadata.of(
                SourceMetadata.withOriginals(sentence.originals(), sentence.metadata()),
                sentence.sentence().words());
    }

    /** CoNLL-U has room for both tags: ours in MISC, and the other in XPOS. */
    private Parse retagged(Parse parse, Sentence sentence, SourceMetadata metadata, TagWriting way) {
        List<Tag> other = way.tagsOf(sentence, metadata, parse.tags());
        if (format == Formats.CONLLU) {
            IntStream.range(0, other.size())
                    .forEach(token ->
                            metadata.set("xpos", token, other.get(token).name()));
            return parse;
        }
        return new Parse(new Analysis(other, parse.groups()), parse.score(), parse.probability(), parse.fallbacks());
    }

    /** A file's folders are left out of its name, since they are of no use on another machine. */
    private DocumentStart documentOf(String path, SourceMetadata opening, boolean isSole) {
        String name = opening.document().filter(id -> !id.isBlank()).orElse(path.replaceFirst("(?s).*[/\\\\]", ""));
        return new DocumentStart(
                documentNames.take(
                        name.isBlank() ? "document" : Spacing.onOneLine(name).strip()),
                opening,
                isSole);
    }
}
