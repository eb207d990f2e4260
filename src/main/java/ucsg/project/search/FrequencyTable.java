package ucsg.project.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How often each combination of values occurs. Rows that rest on unchecked work come after all the others.
 *
 * @param counted what it counts, in the singular: "hit", "word", "group" or "span"
 */
public record FrequencyTable(List<Attribute> by, String counted, List<Row> rows) {
    public static final FrequencyTable EMPTY = new FrequencyTable(List.of(), "hit", List.of());

    private static final Comparator<Row> CHECKED_FIRST =
            Comparator.comparing(row -> !row.key().checked());

    /** {@link Query#hitsOf} finds the hits again by the key. */
    public record Row(HitValues key, long count) {}

    /** Takes the counts, and puts the commonest first. Ties go by their characters' numbers, which is quick and never varies. */
    static FrequencyTable of(List<Attribute> by, String counted, Stream<Row> rows) {
        return new FrequencyTable(
                by,
                counted,
                rows.sorted(CHECKED_FIRST
                                .thenComparingLong(row -> -row.count())
                                .thenComparing(FrequencyTable::compareValues))
                        .toList());
    }

    private static int compareValues(Row one, Row other) {
        int order = 0;
        for (int column = 0; order == 0 && column < one.key().values().size(); column++) {
            order = one.key()
                    .values()
                    .get(column)
                    .compareTo(other.key().values().get(column));
        }
        return order;
    }

    public long total() {
        return rows.stream().mapToLong(Row::count).sum();
    }

    public FrequencyTable checkedOnly() {
        return with(rows.stream().filter(row -> row.key().checked()).toList());
    }

    public FrequencyTable with(List<Row> others) {
        return new FrequencyTable(by, counted, List.copyOf(others));
    }

    public FrequencyTable alphabetical(Alphabet alphabet) {
        Function<List<String>, byte[]> keys = alphabet.sortKeys();
        return with(rows.stream()
                .map(row -> Map.entry(row, keys.apply(row.key().values())))
                .sorted(Map.Entry.<Row, byte[]>comparingByKey(CHECKED_FIRST)
                        .thenComparing(Map.Entry.comparingByValue(Arrays::compareUnsigned)))
                .map(Map.Entry::getKey)
                .toList());
    }

    /** A header, and the rows with the count last. If any is unchecked, a column before that says which. */
    public Stream<List<Object>> cells() {
        boolean mixed = rows.stream().anyMatch(row -> !row.key().checked());
        return Stream.concat(
                Stream.of(cellsOf(Attribute.namesOf(by), mixed, "status", "count")),
                rows.stream()
                        .map(row -> cellsOf(
                                row.key().values(),
                                mixed,
                                row.key().checked() ? "checked" : "unchecked",
                                row.count())));
    }

    private static List<Object> cellsOf(List<String> values, boolean withStatus, String status, Object count) {
        List<Object> cells = new ArrayList<>(values);
        if (withStatus) {
            cells.add(status);
        }
        cells.add(count);
        return cells;
    }
}
