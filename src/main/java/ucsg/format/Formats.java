package ucsg.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.brat.BratFormat;
import ucsg.format.bunsetsu.BunsetsuFormat;
import ucsg.format.columns.ClawsFormat;
import ucsg.format.columns.ConllFormat;
import ucsg.format.columns.ConlluFormat;
import ucsg.format.columns.GroupCsvFormat;
import ucsg.format.columns.TableFormat;
import ucsg.format.columns.VerticalFormat;
import ucsg.format.inline.BracketsFormat;
import ucsg.format.inline.ChunkedTextFormat;
import ucsg.format.inline.ClausesFormat;
import ucsg.format.inline.TaggedFormat;
import ucsg.format.inline.TokensFormat;
import ucsg.format.inline.UcsgFormat;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;
import ucsg.format.json.JsonLinesFormat;
import ucsg.format.json.SpanToolFormat;
import ucsg.format.penn.PennTreesFormat;
import ucsg.format.prose.HtmlFormat;
import ucsg.format.prose.LinesFormat;
import ucsg.format.prose.ProseFormat;
import ucsg.format.ssf.SsfFormat;
import ucsg.format.structure.CascadeTreeFormat;
import ucsg.format.structure.TriplesFormat;
import ucsg.format.transcript.ChatFormat;
import ucsg.format.transcript.ElanFormat;
import ucsg.format.transcript.FlexFormat;
import ucsg.format.transcript.SubtitlesFormat;
import ucsg.format.transcript.ToolboxFormat;
import ucsg.format.webanno.WebAnnoFormat;
import ucsg.format.xml.BncFormat;
import ucsg.format.xml.TeiFormat;
import ucsg.lexicon.Scheme;
import ucsg.syntax.BadInputException;
import ucsg.text.Segmenter;

/** The registry of formats. Adding a format takes one line here. */
public final class Formats {
    private static final List<Format> ALL = new ArrayList<>();

    // The first to recognise a file gets it, so a format with a stricter syntax stands above a looser one.
    public static final Format JSONL = register(new JsonLinesFormat());
    public static final Format CSV = register(new GroupCsvFormat());
    public static final Format WEBANNO = register(new WebAnnoFormat());
    public static final Format ELAN = register(new ElanFormat());
    public static final Format FLEX = register(new FlexFormat());
    public static final Format TOOLBOX = register(new ToolboxFormat());
    public static final Format CHAT = register(new ChatFormat());
    public static final Format SUBTITLES = register(new SubtitlesFormat());
    public static final Format SSF = register(new SsfFormat());
    public static final Format KNP = register(BunsetsuFormat.knp());
    public static final Format CABOCHA = register(BunsetsuFormat.cabocha());
    public static final Format CLAWS = register(new ClawsFormat());
    public static final Format TEI = register(new TeiFormat());
    public static final Format VERTICAL = register(new VerticalFormat());
    public static final Format BNC = register(new BncFormat());
    public static final Format CHUNKS = register(new ChunkedTextFormat());
    public static final Format TREES = register(new PennTreesFormat());
    public static final Format CONLLU = register(new ConlluFormat());
    public static final Format BRAT = register(new BratFormat());
    public static final Format CONLL = register(new ConllFormat());
    public static final Format TABLE = register(new TableFormat());
    public static final Format UCSG = register(new UcsgFormat());
    public static final Format BRACKETS = register(new BracketsFormat());
    public static final Format TAGGED = register(new TaggedFormat());
    public static final Format HTML = register(new HtmlFormat());
    public static final Format TOKENS = register(new TokensFormat());
    public static final Format LINES = register(new LinesFormat());
    public static final Format TEXT = register(new ProseFormat());
    public static final Format DOCCANO = register(SpanToolFormat.doccano());
    public static final Format LABEL_STUDIO = register(SpanToolFormat.labelStudio());
    public static final Format CLAUSES = register(new ClausesFormat());
    public static final Format TREE = register(new CascadeTreeFormat());
    public static final Format TRIPLES = register(new TriplesFormat());

    private Formats() {}

    public static List<Format> readable() {
        return listed(Format.CanRead.class, TEXT, LINES, TOKENS, TAGGED, CONLL, CONLLU, BRACKETS, UCSG, JSONL, TREES);
    }

    /** The formats that hold tags and groups, for a {@link CorpusWriter}. */
    public static List<Format> writable() {
        return listed(Format.CanWrite.class, BRACKETS, CONLL, CONLLU, JSONL, TAGGED, UCSG, BRAT);
    }

    /** The formats that hold what the cascades build, trees or triples. */
    public static List<Format> structural() {
        return listed(Format.CanWriteStructure.class);
    }

    /** The format of this name, in any letter case. */
    public static Optional<Format> named(String name) {
        return ALL.stream()
                .filter(format -> format.toString().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The format that the name of an output file asks for. */
    public static Optional<Format> writtenTo(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return writable().stream()
                .filter(format -> format.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst();
    }

    /**
     * Finds a source's format from its first lines, which are still to be read afterwards.
     *
     * @throws BadInputException if they are in no format, and do not look like prose
     */
    static Format detect(
            LineReader lines, Scheme scheme, Segmenter segmenter, ColumnChoice columns, Consumer<LineFault> notes) {
        Source source = lines.source();
        if (lines.sample().isEmpty()) {
            // An empty file of offsets still has sentences, in the text beside it.
            return first(format -> format.has(Format.Trait.POINTS_INTO_TEXT) && source.hasEnding(format.extension()));
        }
        FileSample sample = new FileSample(source, lines.sample(), scheme, segmenter, columns);
        if (lines.decoder().isDocument()) {
            return first(format -> format.has(Format.Trait.MAY_BE_IN_WORD_DOCUMENT) && format.recognises(sample));
        }
        if (HtmlFormat.isWholePage(sample)) {
            return HTML;
        }
        Format found = first(format -> format.recognises(sample));
        if (!List.of(TOKENS, LINES, TEXT).contains(found)) {
            return found;
        }
        if (lines.decoder().isSpreadsheet()
                && sample.lines.stream().noneMatch(line -> line.text().strip().contains("\t"))) {
            return TABLE;
        }
        ProseCheck.requireProse(sample);
        ProseCheck.warningOf(sample).ifPresent(notes);
        return found;
    }

    /** What no format claims may be prose. */
    private static Format first(Predicate<Format> claims) {
        return ALL.stream().filter(claims).findFirst().orElse(TEXT);
    }

    /** The formats with an ability, for help and menus: the commonest first, and then all the others. */
    private static List<Format> listed(Class<?> ability, Format... commonest) {
        return Stream.concat(Stream.of(commonest), ALL.stream())
                .distinct()
                .filter(ability::isInstance)
                .toList();
    }

    private static Format register(Format format) {
        ALL.add(format);
        return format;
    }
}
