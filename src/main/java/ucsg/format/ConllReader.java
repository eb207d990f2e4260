package ucsg.format;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a token a line, with a blank line after each sentence. Labels may be IOB1, IOB2, BIOES or BILOU. */
final class ConllReader implements DraftReader {
    static final String DOCUMENT_START = "-DOCSTART-";
    private static final Pattern HEADER = Pattern.compile("(?i)(word|token|form|text)s? (pos|tag|label|chunk|group).*");

    private final Lines lines;
    private final Notations notations;
    private final Columns columns;
    private final boolean readsGroups;
    private final int headerLine;
    private boolean groupIsOpen;

    ConllReader(Lines lines, List<Line> sample, Notations notations, boolean readsGroups, Consumer<Fault> notes) {
        this.lines = lines;
        this.notations = notations;
        this.columns = Columns.of(sample, notations);
        this.readsGroups = readsGroups;
        this.headerLine = headerLine(sample, columns, notations);
        if (headerLine > 0) {
            notes.accept(new Fault(headerLine, "read as a header; the tokens start below it"));
        }
    }

    /** The number of the line that names the columns, which only a title may precede; 0 if there is none. */
    static int headerLine(List<Line> sample, Columns columns, Notations notations) {
        for (Line line : sample.subList(0, Math.min(sample.size(), 5))) {
            List<String> cells = columns.separator().cellsOf(line);
            boolean isRow = cells.size() > 1 && notations.knows(cells.get(1)) && Columns.fits(cells, notations);
            boolean namesColumns = HEADER.matcher(String.join(" ", cells)).matches();
            if (namesColumns && !(cells.size() == Columns.MOST && isRow)) {
                return line.number();
            }
            if (isRow) {
                break;
            }
        }
        return 0;
    }

    @Override
    public @Nullable Draft next() {
        Draft draft = null;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = columns.separator().cellsOf(line);
            if (cells.isEmpty() || cells.get(0).equals(DOCUMENT_START)) {
                if (draft != null) {
                    break;
                }
            } else if (line.number() > headerLine && !isComment(cells)) {
                if (draft == null) {
                    draft = new Draft(line.number());
                    draft.grouped = columns.labelled();
                    groupIsOpen = false;
                }
                if (!draft.isOverlong()) {
                    lines.faultOf(line).ifPresent(draft.faults::add);
                    addRow(line, cells, draft);
                }
            }
        }
        return draft;
    }

    /** A line that starts with # is a token if it has the shape of a row. */
    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#")
                && (cells.size() != columns.count() || (cells.size() > 1 && !Columns.fits(cells, notations)));
    }

    private void addRow(Line line, List<String> cells, Draft draft) {
        if (cells.size() != columns.count() || cells.get(0).isEmpty()) {
            String expected = List.of(
                            "a word",
                            "a word and a " + (columns.labelled() ? "label" : "tag"),
                            "a word, a tag and a label")
                    .get(columns.count() - 1);
            long found = cells.stream().filter(cell -> !cell.isEmpty()).count();
            draft.faults.add(new Fault(
                    line.number(),
                    "expected " + expected + ", but found " + found + (found == 1 ? " column: " : " columns: ")
                            + Fault.quote(line.text())));
            draft.add(line.text(), "", line.number());
            groupIsOpen = false;
            return;
        }
        String tag = columns.tagged() && !cells.get(1).equals("_") ? cells.get(1) : "";
        if (columns.labelled() && readsGroups) {
            addLabel(cells.get(cells.size() - 1), line.number(), draft);
        }
        draft.add(Escapes.unescape(cells.get(0)), tag, line.number());
    }

    private void addLabel(String label, int line, Draft draft) {
        if (!Columns.isLabel(label)) {
            draft.expected(line, "a label such as B-TYPE, I-TYPE or O", label);
        }
        if (label.length() == 1 || !Columns.isLabel(label)) {
            groupIsOpen = false;
            return;
        }
        char place = Character.toUpperCase(label.charAt(0));
        String type = label.substring(2);
        int index = draft.words.size();
        int last = draft.groups.size() - 1;
        if (groupIsOpen
                && "IEL".indexOf(place) >= 0
                && draft.groups.get(last).type().equalsIgnoreCase(type)) {
            Draft.Span open = draft.groups.get(last);
            draft.groups.set(last, new Draft.Span(type, open.start(), index + 1, open.line()));
        } else {
            draft.groups.add(new Draft.Span(type, index, index + 1, line));
        }
        groupIsOpen = place == 'B' || place == 'I';
    }
}
