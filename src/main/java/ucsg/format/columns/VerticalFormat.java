package ucsg.format.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.MarkupTag;
import ucsg.format.base.MarkupWriter;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.TableSample;
import ucsg.format.base.ValuePlace;
import ucsg.format.inline.TagMarks;
import ucsg.format.io.SourceLine;
import ucsg.format.io.Spacing;
import ucsg.syntax.Analysis;
import ucsg.syntax.Token;
import ucsg.text.Tokeniser;

/** The vertical files of CWB, Sketch Engine and TreeTagger: a token a line, between lines of XML that give the structure. */
public final class VerticalFormat extends Format implements Format.CanRead, Format.CanWrite, Format.HasColumns {
    private static final Pattern INNER_TAG = Pattern.compile("</\\p{L}[^<>]*>|<\\p{L}[^<>]*=");

    public VerticalFormat() {
        super(
                "vertical",
                "vrt",
                "a token a line within XML, for CWB and Sketch Engine",
                Trait.DECLARES_COLUMNS,
                Trait.HOLDS_NOTES);
    }

    @Override
    public boolean recognises(FileSample sample) {
        List<SourceLine> rows = FileSample.withoutMarkup(sample.lines);
        if (rows.size() == sample.lines.size()
                || rows.isEmpty()
                || FileSample.count(rows, line -> line.contains(INNER_TAG)) * 10 > rows.size()) {
            return false;
        }
        boolean hasTokenColumn = FileSample.mostly(rows, line -> line.text().matches("[^\\t ]+\\t.*"));
        long lone = FileSample.count(
                rows,
                line -> (line.items().size() == 1 && !Tokeniser.isUnspaced(line.text()))
                        || line.text().length() < 8);
        boolean hasLoneTokens = rows.size() > 2
                && rows.size() * 3L > sample.lines.size()
                && lone * 10 >= rows.size() * 9L
                && !TagMarks.in(sample.with(rows).items, sample.scheme).areConvincing();
        return hasTokenColumn
                || hasLoneTokens
                || TableHeader.declaredIn(sample.lines).isPresent()
                || new ConllFormat().recognises(sample.with(rows));
    }

    @Override
    public List<String> extensions() {
        return List.of("vrt", "vert");
    }

    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        return Optional.of(PlainColumn.madeFor(layer, name));
    }

    @Override
    public TableSample tableIn(FileSample sample) {
        return new SentenceBreaks(sample, true, VerticalStructure.marksSentences(sample)).layout.shown();
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new TokenRowReader(this, context, true).reader();
    }

    @Override
    public SentenceWriter writer() {
        return new VerticalWriter(this);
    }

    /** Writes a vertical file: word, tag, any lemma, group label and further columns, as a comment at its top declares. */
    private static final class VerticalWriter extends MarkupWriter {

        private final CwbCommand command = new CwbCommand();
        private List<String> columns = List.of();

        VerticalWriter(Format format) {
            super(format, "text", '"');
        }

        @Override
        public String textOf(ParsedSentence parsed) {
            List<String> lemma = parsed.file().columns().stream()
                    .filter(SourceMetadata.LEMMA::equals)
                    .toList();
            List<String> others = parsed.file().columns().stream()
                    .filter(column -> !lemma.contains(column))
                    .toList();
            if (parsed.number() == 1) {
                columns = Stream.of(List.of("pos"), lemma, List.of("group"), others)
                        .flatMap(List::stream)
                        .map(name -> SourceMetadata.headingOf(name).replaceAll("[<>-]", "_"))
                        .toList();
            }
            String text = (parsed.number() == 1
                            ? "<!-- #vrt positional-attributes: word " + String.join(" ", columns) + " -->\n"
                            : "")
                    + before(parsed)
                    + parsed.eachParse((parse, rank) -> sentenceTag("s", parsed.takeId(rank), parsed, rank)
                            + rows(parsed, parse.analysis(), lemma, others) + "</s>\n");
            command.take(text);
            return text;
        }

        @Override
        public Optional<String> adviceOn(Path file) {
            return columns.isEmpty()
                    ? Optional.empty()
                    : Optional.of("to load it into CWB: " + command.textFor(file, columns));
        }

        private static String rows(ParsedSentence parsed, Analysis analysis, List<String> lemma, List<String> others) {
            StringBuilder rows = new StringBuilder();
            SourceMetadata metadata = parsed.metadata();
            List<Token> tokens = parsed.sentence().tokens();
            List<String> labels = parsed.groupLabels(analysis);
            for (int i = 0; i < tokens.size(); i++) {
                int token = i;
                Function<String, String> cellOf =
                        column -> metadata.cell(column, token).isEmpty() ? "_" : metadata.cell(column, token);
                String written = metadata.cell(SourceMetadata.SPELLINGS, i);
                boolean holds = MarkupTag.unescape(written).equals(tokens.get(i).text()) && !written.matches("<.+");
                rows.append(metadata.cell(VerticalStructure.BEFORE, i))
                        .append(holds ? written : MarkupTag.escape(tokens.get(i).text()));
                Stream.of(
                                Stream.of(analysis.tags().get(i).name()),
                                lemma.stream().map(cellOf),
                                Stream.of(labels.get(i)),
                                others.stream().map(cellOf))
                        .flatMap(Function.identity())
                        .forEach(cell -> rows.append('\t').append(MarkupTag.escape(cell)));
                rows.append('\n')
                        .append(metadata.cell(VerticalStructure.AFTER, i))
                        .append(Spacing.touchesNext(tokens, i) ? "<g/>\n" : "");
            }
            return rows.toString();
        }
    }
}
