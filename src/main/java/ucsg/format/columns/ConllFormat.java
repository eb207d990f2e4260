package ucsg.format.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.annotation.Layer;
import ucsg.format.base.ColumnChoice.Role;
import ucsg.format.base.ColumnEvidence;
import ucsg.format.base.Commentary;
import ucsg.format.base.Escapes;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.LabelStyle;
import ucsg.format.base.NotationDetector;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.TableSample;
import ucsg.format.base.ValuePlace;
import ucsg.format.inline.TagMarks;
import ucsg.format.inline.TokensFormat;
import ucsg.format.io.Spacing;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;

/** A token a line, with its tag and group label in columns. */
public final class ConllFormat extends Format implements Format.CanRead, Format.CanWrite, Format.HasColumns {
    private static final Pattern PLAIN_LABEL = Pattern.compile("(?i)[BI]-|(?-i)[SU]-");
    private static final Pattern WORD_OR_MARK = Pattern.compile("\\p{L}\\p{Ll}+|\\P{L}+");
    /** Fewer rows than this could be a short line of prose, unless their tags are beyond doubt. */
    private static final int FEW_ROWS = 3;

    /** With this many rows of one width, tags need not have the usual look. */
    private static final int MANY_ROWS = 8;

    private static final String FOURTH_COLUMN = "column4";

    public ConllFormat() {
        super("conll", "conll", "a token a line: word, tag and group label", Trait.HOLDS_NOTES);
    }

    @Override
    public boolean recognises(FileSample sample) {
        if (sample.columns.has(Role.WORD) || sample.columns.has(Role.TEXT)) {
            return sample.columns.has(Role.WORD);
        }
        NotationDetector notations = sample.notations;
        TableLayout layout = new SentenceBreaks(sample, false, false).layout;
        List<List<String>> rows = layout.rows();
        if (layout.width() == 1) {
            return rows.size() >= FEW_ROWS
                    && rows.stream().allMatch(cells -> cells.size() == 1)
                    && !TagMarks.in(sample.items, sample.scheme).areConvincing()
                    && rows.stream().anyMatch(cells -> TokensFormat.isDetachedMark(cells.get(0)));
        }
        ColumnEvidence evidence = new ColumnEvidence(rows, sample.scheme);
        boolean hasSentences = IntStream.range(0, layout.width())
                .anyMatch(column -> column != layout.column(Role.SENTENCE)
                        && !(layout.header().hasNames()
                                && rows.size() > 2
                                && IdCells.comeInRuns(evidence.cells(column)))
                        && evidence.share(column, TableFormat::looksLikeSentence) > 0.5);
        if (rows.isEmpty()
                || (hasSentences
                        && (!layout.has(Role.GROUP)
                                || evidence.share(layout.column(Role.WORD), TableFormat::looksLikeSentence) > 0.5))) {
            return false;
        }
        if (!layout.has(Role.TAG) && !layout.has(Role.GROUP)) {
            return FileSample.mostly(rows, layout::hasRoomFor)
                    && (layout.header().hasNames() || (layout.separator().isTab() && hasDetachedMark(rows, layout)));
        }
        List<List<String>> fitting =
                rows.stream().filter(cells -> layout.fits(cells, notations)).toList();
        return fitting.size() * 2 >= rows.size()
                && (layout.header().hasNames()
                        || hasClearTagsOrLabels(layout, fitting, notations)
                        || (fitting.size() * 10 >= rows.size() * 9 && hasRowsOfTokens(layout, fitting, sample)));
    }

    /** Prose can have the shape of rows: "in" of "Come in" is a Penn tag, and "e-mail" looks like a label. */
    private static boolean hasClearTagsOrLabels(
            TableLayout layout, List<List<String>> fitting, NotationDetector notations) {
        boolean labelled = layout.has(Role.GROUP);
        boolean wordy = !layout.separator().isTab() && layout.width() > (labelled ? 3 : 2);
        boolean several = fitting.size() >= FEW_ROWS;
        if (wordy && !several) {
            return false;
        }
        Predicate<List<String>> hasPlainLabel =
                cells -> PLAIN_LABEL.matcher(layout.cell(cells, Role.GROUP)).lookingAt();
        boolean labelsAreClear = layout.labels().style() == LabelStyle.PREFIX
                ? fitting.stream().anyMatch(hasPlainLabel) || (several && !wordy)
                : several;
        if (labelled && fitting.size() > 1 && labelsAreClear) {
            return true;
        }
        if (!layout.has(Role.TAG)) {
            return false;
        }
        List<String> tags = fitting.stream()
                .map(cells -> layout.cell(cells, Role.TAG))
                .distinct()
                .toList();
        long known = FileSample.count(tags, notations::knows);
        long plain = FileSample.count(
                tags,
                tag -> notations.knows(tag)
                        ? !WORD_OR_MARK.matcher(tag).matches()
                        : several && NotationDetector.isTagLike(tag));
        // Among the second words of many paragraphs, a few are bound to look like tags.
        return wordy
                ? plain > 1 && (known > 1 || plain > FEW_ROWS) && 3 * plain >= tags.size()
                : plain > 0 || known >= FEW_ROWS || (labelled && known > 0 && fitting.size() > 1);
    }

    /** Rows of one width, whose tags are unlike any that we know, hold tokens if marks have rows of their own or tags keep coming back. */
    private static boolean hasRowsOfTokens(TableLayout layout, List<List<String>> rows, FileSample sample) {
        ColumnEvidence evidence = new ColumnEvidence(rows, sample.scheme);
        long tags = evidence.distinct(Math.max(0, layout.column(Role.TAG)));
        long words = evidence.distinct(layout.column(Role.WORD));
        boolean recur = tags > 1
                && tags < words
                && (layout.separator().isTab()
                        || (layout.width() == 2 && rows.size() >= MANY_ROWS && 3 * tags <= 2 * words));
        return rows.size() >= FEW_ROWS
                && (recur
                        || ((layout.separator().isTab() || layout.width() <= 3)
                                && hasDetachedMark(rows, layout)
                                && evidence.share(layout.column(Role.WORD), TokensFormat::isDetachedMark) < 0.5));
    }

    private static boolean hasDetachedMark(List<List<String>> rows, TableLayout layout) {
        return rows.size() >= FEW_ROWS
                && rows.stream()
                        .anyMatch(cells ->
                                layout.hasRoomFor(cells) && TokensFormat.isDetachedMark(layout.cell(cells, Role.WORD)));
    }

    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        // A file that had its names in a fourth column, with no header, comes back so.
        return Optional.of(
                name.equals(FOURTH_COLUMN) && Spans.isSpanLayer(layer)
                        ? new PlainColumn(name)
                        : PlainColumn.madeFor(layer, name));
    }

    @Override
    public TableSample tableIn(FileSample sample) {
        return new SentenceBreaks(sample, false, false).layout.shown();
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        return new TokenRowReader(this, context, false).reader();
    }

    @Override
    public SentenceWriter writer() {
        return new ConllWriter();
    }

    /**
     * Writes word, tag and label, between single spaces. Comments and further columns would trip the programs that read such
     * files, so they are written only on request.
     */
    private final class ConllWriter implements SentenceWriter {
        private List<String> notes = List.of();

        @Override
        public void addCommentary(Commentary commentary, SourceMetadata metadata) {
            notes = ConlluRows.commentsOf(commentary, metadata);
        }

        @Override
        public String textOf(ParsedSentence parsed) {
            boolean keeps = parsed.file().keepsSource();
            List<String> columns =
                    keeps ? parsed.file().columns() : parsed.file().layerColumns();
            StringBuilder start = new StringBuilder();
            if (parsed.number() == 1 && !columns.stream().allMatch(name -> name.matches("column\\d+"))) {
                start.append(columns.stream()
                        .map(column -> headingOf(column, parsed))
                        .collect(Collectors.joining(" ", "# global.columns = word pos group ", "\n")));
            }
            parsed.starts()
                    .filter(document -> document.wasMarkedIn(ConllFormat.this) || (keeps && !document.isSole()))
                    .ifPresent(document -> start.append(TokenColumns.DOCUMENT_START + " -X- O")
                            .append(" O".repeat(columns.size()))
                            .append("\n\n"));
            String comments = keeps
                    ? commentsOf(parsed)
                    : ConlluRows.uncheckedCommentOf(parsed.metadata())
                            .filter(comment -> !columns.isEmpty())
                            .map(comment -> comment + "\n")
                            .orElse("");
            return start
                    + parsed.eachParse((parse, rank) -> (parsed.ranked() ? "# parse = " + rank + "\n" : "")
                            + (rank == 1
                                    ? comments
                                            + notes.stream()
                                                    .map(line -> line + "\n")
                                                    .collect(Collectors.joining())
                                    : "")
                            + rows(parsed, parse.analysis(), columns));
        }

        @Override
        public boolean holdsBack(SourceMetadata metadata, List<String> layerColumns) {
            return !(layerColumns.containsAll(metadata.columns())
                    && metadata.fields().keySet().stream().allMatch(SourceMetadata.UNCHECKED::equals)
                    && metadata.comments().isEmpty());
        }

        private static String headingOf(String column, ParsedSentence parsed) {
            return parsed.scheme().stream()
                    .map(Scheme::definition)
                    .flatMap(scheme -> scheme.furtherLayers().stream()
                            .filter(layer -> scheme.columnsOf(layer).contains(column)))
                    .findFirst()
                    .map(layer -> ValuePlace.headingFor(layer, column))
                    .orElse(SourceMetadata.headingOf(column));
        }

        private static String commentsOf(ParsedSentence parsed) {
            List<String> lines = new ArrayList<>();
            parsed.starts()
                    .filter(document -> !document.opening().document().equals(Optional.of("")))
                    .ifPresent(document -> lines.addAll(ConlluRows.commentsOf(document)));
            parsed.metadata().id().ifPresent(id -> lines.add("# sent_id = " + Spacing.onOneLine(id)));
            lines.addAll(ConlluRows.commentsOf(parsed.metadata()));
            return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
        }

        private static String rows(ParsedSentence parsed, Analysis analysis, List<String> columns) {
            StringBuilder rows = new StringBuilder();
            List<String> words = parsed.escapedWords();
            List<String> labels = parsed.groupLabels(analysis);
            for (int i = 0; i < words.size(); i++) {
                rows.append(
                        words.get(i).equals(TokenColumns.DOCUMENT_START)
                                ? Escapes.escape(words.get(i), "-")
                                : words.get(i));
                rows.append(' ')
                        .append(Escapes.escapeName(analysis.tags().get(i).name()))
                        .append(' ')
                        .append(labels.get(i));
                for (String column : columns) {
                    String cell = parsed.metadata().cell(column, i);
                    rows.append(' ').append(cell.isEmpty() ? "_" : Escapes.escapeCell(Spacing.onOneLine(cell)));
                }
                rows.append('\n');
            }
            return rows.append('\n').toString();
        }
    }
}
