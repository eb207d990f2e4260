package ucsg.format.columns;

import static ucsg.format.base.ColumnEvidence.NONE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.LabelName;
import ucsg.format.base.ColumnChoice.Role;
import ucsg.format.base.ColumnEvidence;
import ucsg.format.base.Escapes;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.GroupLabels;
import ucsg.format.base.LabelStyle;
import ucsg.format.base.MarkupTag;
import ucsg.format.base.NotationDetector;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceQueue;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.SourceLine;
import ucsg.text.Plural;

/** Reads a token a line: a {@code conll} file, or a vertical one with its lines of structure. */
final class TokenRowReader {
    private static final Pattern BEGIN_DOCUMENT = Pattern.compile("#begin document \\(?([^);]*).*");
    private static final Pattern KEYED_COMMENT = Pattern.compile("#\\s+\\S+\\s+=\\s.*");

    private final Format format;
    private final LineReader lines;
    private final ReaderContext context;
    private final NotationDetector notations;
    private final TableLayout layout;
    private final SentenceBreaks breaks;
    /** The name under which each column that is not read is kept. */
    private final Map<Integer, String> furtherColumns = new TreeMap<>();

    private final SentenceQueue queue;
    private final @Nullable VerticalStructure structure;

    /** Whether a sentence whose labels are all {@code _} has no groups given, since the file says {@code O} where it means that. */
    private final boolean marksUnchecked;

    private String document = "";
    private String sentenceId = "";
    private String tokenNumber = "";
    private boolean afterEmptyRow;
    private boolean keptUnit;
    private boolean dividesAtStops;

    TokenRowReader(Format format, ReaderContext context, boolean vertical) {
        this.format = format;
        lines = context.lines();
        this.context = context;
        FileSample sample = context.sample();
        notations = sample.notations;
        boolean isMarked = vertical
                ? VerticalStructure.marksSentences(sample)
                : context.formatWasNamed()
                        && lines.sampleEndsInBlank()
                        && sample.lines.size() < LineReader.SAMPLE_LINES / 2;
        breaks = new SentenceBreaks(sample, vertical, isMarked);
        layout = breaks.layout;
        context.requireChosenColumns(layout.fullWidth(), layout.header().names());
        queue = new SentenceQueue(lines);
        structure = vertical ? new VerticalStructure(format, queue, sample, !layout.has(Role.GROUP)) : null;
        marksUnchecked = layout.has(Role.GROUP)
                && ((layout.header().isDeclared() && layout.header().columnOf(Role.GROUP) != NONE)
                        || (!context.scheme().definition().furtherLayers().isEmpty()
                                && layout.rows().stream()
                                        .anyMatch(cells ->
                                                layout.cell(cells, Role.GROUP).equals("O"))));
        nameFurtherColumns();
        report();
    }

    SentenceReader reader() {
        return queue.byLines(this::take);
    }

    private void nameFurtherColumns() {
        ColumnEvidence evidence = new ColumnEvidence(layout.rows(), context.scheme());
        List<Integer> ids = List.of(layout.column(Role.DOCUMENT), layout.column(Role.SENTENCE), breaks.counter);
        int width = layout.isRagged() ? TableLayout.MOST_COLUMNS : layout.fullWidth();
        for (int column = 0; column < width; column++) {
            if (!layout.isRead(column) && !ids.contains(column)) {
                String name = layout.header().nameOf(column).replaceFirst("^[@#\\s]+", "");
                if (name.equalsIgnoreCase(SourceMetadata.LEMMA)
                        || (name.isEmpty() && evidence.isLemma(column, layout.column(Role.WORD)))) {
                    name = SourceMetadata.LEMMA;
                }
                furtherColumns.put(
                        column, name.isEmpty() || furtherColumns.containsValue(name) ? "column" + (column + 1) : name);
            }
        }
    }

    /** Says what was decided, unless the table is just words, tags and labels in that order. */
    private void report() {
        TableHeader header = layout.header();
        if (header.line() > 0) {
            context.note(header.line(), "read as a title or header; the tokens start below it");
        }
        List<String> further = furtherColumns.keySet().stream()
                .filter(column ->
                        column < layout.width() && !context.readsColumn(furtherColumns.getOrDefault(column, "")))
                .map(column -> String.valueOf(column + 1))
                .toList();
        boolean isUsual = further.isEmpty()
                && layout.column(Role.WORD) == 0
                && !layout.has(Role.SENTENCE)
                && (!layout.has(Role.GROUP) || layout.column(Role.TAG) < layout.column(Role.GROUP));
        if (!isUsual && !context.columns().has(Role.WORD) && !header.isDeclared()) {
            String kept = further.size() == 1
                    ? "; column " + further.get(0) + " is not read, but kept"
                    : "; columns " + String.join(", ", further) + " are not read, but kept";
            context.note(
                    header.line() + 1,
                    "the columns are read as " + layout.shown().description() + (further.isEmpty() ? "" : kept)
                            + "; --columns can say otherwise");
        }
        if (layout.labels().style() == LabelStyle.BARE) {
            context.noteOnGroups(
                    header.line() + 1,
                    "the labels name no type, so the groups are read as "
                            + layout.labels().bareType());
        }
    }

    private void take(SourceLine line) {
        if (structure != null && structure.takes(line)) {
            return;
        }
        List<String> cells = cellsOf(line);
        if (afterEmptyRow && !layout.isBlank(cells)) {
            afterEmptyRow = false;
            if (goesOnWithSentence(cells)) {
                context.note(
                        line.number(),
                        "an empty row stands inside a sentence, by the rows' numbers, and is passed over");
            } else {
                queue.end();
            }
        }
        if (TokenColumns.startsDocument(cells) && structure == null) {
            startDocument("");
            queue.metadata().hint(SourceMetadata.Hint.FORMAT, format.toString());
        } else if (layout.isBlank(cells)) {
            afterEmptyRow =
                    structure == null && queue.size() > 0 && (layout.has(Role.SENTENCE) || breaks.counterRestarts);
            if (!afterEmptyRow) {
                queue.end();
            }
        } else if (structure == null && isComment(line, cells)) {
            takeComment(line);
        } else if (line.number() > layout.header().line() && !isMultiwordRow(cells)) {
            addRow(line, cells);
        }
    }

    /** Text after one of the scheme's types is a stray cell, unless it makes the name of another. */
    private List<String> cellsOf(SourceLine line) {
        List<String> cells = layout.cellsOf(line);
        String last = ColumnEvidence.cell(cells, layout.width() - 1);
        if (last.indexOf(' ') < 0 || layout.separator() != ColumnSeparator.SPACES || context.takesNewTags()) {
            return cells;
        }
        String type = GroupLabels.typeOf(last, LabelStyle.PREFIX);
        boolean isStray = context.scheme().type(LabelName.withoutSpaces(type)).isEmpty()
                && context.scheme().type(type.split(" ", 2)[0]).isPresent();
        return isStray ? line.items() : cells;
    }

    /** Whether the number of a row's sentence, or of its token, says that it belongs with the rows above. */
    private boolean goesOnWithSentence(List<String> cells) {
        String itsNumber = ColumnEvidence.cell(cells, breaks.counter);
        if (!layout.hasRoomFor(cells) || IdCells.restart(tokenNumber, itsNumber)) {
            return false;
        }
        String itsSentence = layout.cell(cells, Role.SENTENCE);
        return layout.has(Role.SENTENCE)
                ? sentenceId.chars().anyMatch(Character::isDigit)
                        && (itsSentence.isEmpty() || itsSentence.equals(sentenceId))
                : IdCells.follow(tokenNumber, itsNumber);
    }

    private void takeComment(SourceLine line) {
        Matcher begin = BEGIN_DOCUMENT.matcher(line.text());
        if (begin.matches() && !layout.has(Role.DOCUMENT)) {
            startDocument(begin.group(1));
        } else if (!begin.matches()
                && !line.text().startsWith("#end document")
                && line.number() != layout.header().line()
                && line.text().strip().startsWith("#")) {
            queue.metadata().addComment(line.text().strip());
        }
    }

    private void startDocument(String name) {
        queue.end();
        queue.metadata().startDocument(name, Map.of());
    }

    /** A line that starts with # is a token if it has the shape of a row. One with a column missing counts too, so that it is reported. */
    private boolean isComment(SourceLine line, List<String> cells) {
        if (!cells.get(0).startsWith("#")) {
            return false;
        }
        if (layout.width() == 1) {
            return cells.size() > 1;
        }
        boolean isRow = layout.fits(cells, notations)
                || (layout.separator().isTab()
                        && layout.column(Role.WORD) == 0
                        && line.text().contains("\t")
                        && layout.hasRoomFor(cells))
                || (cells.size() == 2 && cells.get(0).length() > 1 && notations.knows(cells.get(1)));
        return !isRow
                || (layout.separator().isTab() && TokenColumns.isCommentAmongTabs(line))
                || line.matches(KEYED_COMMENT)
                || line.matches(BEGIN_DOCUMENT);
    }

    /** CoNLL-U Plus, like CoNLL-U, has rows for contractions and empty nodes beside those of the words. */
    private boolean isMultiwordRow(List<String> cells) {
        return layout.header().names().indexOf("ID") == 0
                && layout.header().names().contains("FORM")
                && cells.get(0).matches("\\d+[-.]\\d+");
    }

    private void addRow(SourceLine line, List<String> cells) {
        boolean isSound =
                layout.hasRoomFor(cells) && !layout.cell(cells, Role.WORD).isEmpty();
        String word = isSound ? layout.cell(cells, Role.WORD) : line.text();
        String tag = isSound ? layout.cell(cells, Role.TAG) : "";
        String label = isSound ? labelIn(cells) : "O";
        if (breaks.areTooFew && !dividesAtStops && queue.current().isEmpty()) {
            decideOnUnit(line);
        }
        if (isSound) {
            divideBefore(cells, word, tag, label);
        }
        boolean isFirst = queue.current().isEmpty();
        UnresolvedSentence sentence = queue.at(line);
        if (isFirst) {
            sentence.grouped =
                    (layout.has(Role.GROUP) && !marksUnchecked) || (structure != null && structure.hasGroups());
            if (!sentenceId.isEmpty()) {
                sentence.metadata.put(SourceMetadata.ID, sentenceId);
            }
        }
        if (!isSound) {
            sentence.fault(
                    line.number(),
                    "expected " + expectation() + ", but found " + FileSample.count(cells, cell -> !cell.isEmpty())
                            + ": " + LineFault.quote(line.text()));
        }
        sentence.grouped |= marksUnchecked && !label.equals("_");
        sentence.labels.add(
                context.readsGroups() || layout.labels().fits(label) ? label : "O", layout.labels(), line.number());
        if (structure == null) {
            sentence.addEscaped(word, Escapes.unescapeName(tag), line.number());
        } else {
            VerticalStructure.add(word, tag, sentence, line.number());
        }
        furtherColumns.forEach((column, name) -> {
            String written = ColumnEvidence.cell(cells, column);
            String value = structure == null ? Escapes.unescapeCell(written) : MarkupTag.unescape(written);
            sentence.keep(name, written.equals("_") ? "" : value);
        });
    }

    /** Keeps the rows from here to the next blank line together if it can. If not, final tokens divide the rest of the file. */
    private void decideOnUnit(SourceLine first) {
        if (structure == null && unitEndsInTime()) {
            keptUnit = true;
        } else {
            dividesAtStops = true;
            context.note(
                    first.number(),
                    keptUnit
                            ? "from here on, blank lines are too far apart, so sentences are divided at their final"
                                    + " tokens"
                            : "no blank lines mark where sentences end, so they are divided at their final tokens");
        }
    }

    /** Whether the unit is short enough to be one sentence. A blank line that only ends the file is no sign of units. */
    private boolean unitEndsInTime() {
        Predicate<SourceLine> isBlank =
                line -> layout.isBlank(layout.separator().cellsOf(line));
        int most = InputLimit.SENTENCE_TOKENS.most();
        List<SourceLine> rest = lines.peekUntil(isBlank, most);
        if (rest.stream().noneMatch(isBlank)) {
            return keptUnit && rest.size() < most;
        }
        int end = rest.get(rest.size() - 1).number();
        Predicate<SourceLine> startsNext = line -> line.number() > end && !isBlank.test(line);
        return keptUnit
                || context.formatWasNamed()
                || lines.peekUntil(startsNext, 2 * most).stream().anyMatch(startsNext);
    }

    private void divideBefore(List<String> cells, String word, String tag, String label) {
        String itsDocument = layout.cell(cells, Role.DOCUMENT);
        String itsSentence = layout.cell(cells, Role.SENTENCE);
        if (!itsDocument.isEmpty() && !itsDocument.equals(document)) {
            startDocument(itsDocument);
            document = itsDocument;
        }
        String itsNumber = ColumnEvidence.cell(cells, breaks.counter);
        boolean restarts =
                breaks.counter != NONE && !layout.has(Role.SENTENCE) && IdCells.restart(tokenNumber, itsNumber);
        if (restarts || (!itsSentence.isEmpty() && !itsSentence.equals(sentenceId))) {
            queue.end();
            sentenceId = itsSentence;
        }
        tokenNumber = itsNumber;
        if (dividesAtStops) {
            queue.endAtStop(
                    word,
                    tag,
                    !queue.continuesGroup(label, layout.labels()) && !(structure != null && structure.isInGroup()));
        }
    }

    private String labelIn(List<String> cells) {
        String written = layout.cell(cells, Role.GROUP);
        return written.isEmpty() ? "O" : structure == null ? written : MarkupTag.unescape(written);
    }

    /** What a row should hold, for a message. */
    private String expectation() {
        String parts = layout.has(Role.TAG)
                ? (layout.has(Role.GROUP) ? "a word, a tag and a label" : "a word and a tag")
                : (layout.has(Role.GROUP) ? "a word and a label" : "a word");
        return Plural.of(layout.width(), "column") + " with " + parts + ", as on the other lines";
    }
}
