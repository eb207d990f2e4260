package ucsg.format.columns;

import static ucsg.format.base.ColumnEvidence.NONE;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.ColumnChoice.Role;
import ucsg.format.base.ColumnEvidence;
import ucsg.format.base.GroupLabels;
import ucsg.format.base.LabelColumn;
import ucsg.format.base.NotationDetector;
import ucsg.format.base.TableSample;
import ucsg.format.io.SourceLine;

/**
 * How a table is laid out, as found from its first lines: by {@link TokenColumns} if it has a token a row, and by
 * {@link SentenceColumns} if it has a sentence a row. Columns count from 0.
 *
 * @param width the number of columns that most rows have
 * @param rows the cells of the first rows
 * @param columns the column of each role, except that of the labels
 * @param isRagged whether rows differ in how many columns they have after those that are read
 * @param hasUsualTags whether the tags are known or have the usual look, so that they tell a row from other lines
 */
record TableLayout(
        ColumnSeparator separator,
        TableHeader header,
        int width,
        List<List<String>> rows,
        Map<Role, Integer> columns,
        LabelColumn labels,
        boolean isRagged,
        boolean hasUsualTags) {
    static final int MOST_COLUMNS = 64;

    /** A layout in which no column has a role yet. */
    TableLayout(ColumnSeparator separator, TableHeader header, int width, List<List<String>> rows) {
        this(separator, header, width, rows, Map.of(), LabelColumn.ABSENT, false, false);
    }

    /** Rows grouped by how many cells they have. */
    static Collection<List<List<String>>> widestFirst(List<List<String>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.toList()))
                .descendingMap()
                .values();
    }

    TableLayout with(Role role, int column) {
        Map<Role, Integer> all = new EnumMap<>(Map.of(role, column));
        columns.forEach(all::putIfAbsent);
        return new TableLayout(separator, header, width, rows, all, labels, isRagged, hasUsualTags);
    }

    TableLayout with(LabelColumn found) {
        return new TableLayout(separator, header, width, rows, columns, found, isRagged, hasUsualTags);
    }

    TableLayout with(TableHeader found, List<List<String>> rowsBelow) {
        return new TableLayout(separator, found, width, rowsBelow, columns, labels, isRagged, hasUsualTags);
    }

    /** The column that has a role; {@code NONE} if none has. */
    int column(Role role) {
        return role == Role.GROUP ? labels.index() : columns.getOrDefault(role, NONE);
    }

    boolean has(Role role) {
        return column(role) != NONE;
    }

    /** A row's cell in the column that has a role; empty if there is none. */
    String cell(List<String> row, Role role) {
        return ColumnEvidence.cell(row, column(role));
    }

    /** The cells of a token's row. Between spaces, a label in the last column takes the rest of the line. */
    List<String> cellsOf(SourceLine line) {
        List<String> cells = separator.cellsOf(line);
        return separator == ColumnSeparator.SPACES ? withLabelJoined(cells, width) : cells;
    }

    /** A row that has so many cells if its last ones are one label, such as {@code B-Person Name}. Any other is left as it is. */
    static List<String> withLabelJoined(List<String> cells, int width) {
        if (width < 2 || cells.size() <= width) {
            return cells;
        }
        String label = String.join(" ", cells.subList(width - 1, cells.size()));
        return GroupLabels.isLabel(label)
                ? Stream.concat(cells.stream().limit(width - 1L), Stream.of(label))
                        .toList()
                : cells;
    }

    /** Whether a column holds the words, the text, the tags or the labels. */
    boolean isRead(int column) {
        return Stream.of(Role.WORD, Role.TEXT, Role.TAG, Role.GROUP).anyMatch(role -> column(role) == column);
    }

    /** The number of columns, with any that only the header has. */
    int fullWidth() {
        return Math.max(width, header.names().size());
    }

    /** Whether the table has all the columns that the user chose. */
    boolean suits(ColumnChoice choice) {
        return choice.faultIn(fullWidth(), header.names()).isEmpty();
    }

    /** The table as the user is shown it. */
    TableSample shown() {
        return new TableSample(
                header.names(), rows, Stream.of(Role.values()).collect(Collectors.toMap(role -> role, this::column)));
    }

    /** Whether there are as many cells as a token's row has. In a spreadsheet, those after the last that we read may be empty. */
    boolean hasRoomFor(List<String> cells) {
        int lastRead = Math.max(column(Role.WORD), Math.max(column(Role.TAG), column(Role.GROUP)));
        return cells.size() == width
                || (cells.size() > lastRead
                        && (isRagged || (separator != ColumnSeparator.SPACES && cells.size() <= fullWidth())));
    }

    /** Whether the cells have the shape of a token's row. */
    boolean fits(List<String> cells, NotationDetector notations) {
        if (!hasRoomFor(cells)) {
            return false;
        }
        if (labels.exists()) {
            // Under our own header, _ says that the groups are unchecked.
            String label = cell(cells, Role.GROUP);
            return labels.fits(label) || (header.isDeclared() && label.equals("_"));
        }
        String tag = cell(cells, Role.TAG);
        return has(Role.TAG) && (hasUsualTags ? notations.resembles(tag) : ColumnEvidence.mayBeTag(tag));
    }

    /** Whether the row has no word, tag or label, and so stands between sentences. */
    boolean isBlank(List<String> cells) {
        // This is how MeCab and its kin end a sentence.
        if (width > 1 && cells.equals(List.of("EOS"))) {
            return true;
        }
        return cell(cells, Role.WORD).isEmpty()
                && cell(cells, Role.TAG).isEmpty()
                && cell(cells, Role.GROUP).isEmpty()
                && (cells.isEmpty()
                        || cells.size() > column(Role.WORD)
                        || (cells.size() == 1
                                && separator != ColumnSeparator.SPACES
                                && cells.get(0).matches("\\d+")));
    }
}
