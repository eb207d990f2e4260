package ucsg.project.release;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ucsg.project.team.MarkdownTable;

/** Counts in named rows, which a data card shows with the sum of each row. */
final class CountTable {
    private final List<String> columns;
    private final Map<String, long[]> rows;

    private CountTable(List<String> columns, Map<String, long[]> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** A table whose rows are in the order of their names. */
    static CountTable sorted(List<String> columns) {
        return new CountTable(columns, new TreeMap<>());
    }

    /** A table with a column for each part, whose rows stay in the order in which they came. */
    static CountTable asAdded() {
        return new CountTable(Split.PARTS, new LinkedHashMap<>());
    }

    void add(String name, int column, long count) {
        rows.computeIfAbsent(name, absent -> new long[columns.size()])[column] += count;
    }

    void add(String name, long[] counts) {
        IntStream.range(0, counts.length).forEach(column -> add(name, column, counts[column]));
    }

    Map<String, long[]> rows() {
        return Collections.unmodifiableMap(rows);
    }

    /** The sum of each column. */
    long[] totals() {
        return IntStream.range(0, columns.size())
                .mapToLong(column ->
                        rows.values().stream().mapToLong(row -> row[column]).sum())
                .toArray();
    }

    /** The table in Markdown, with these headings over the names and over the sums. */
    String text(String heading, String sums) {
        return MarkdownTable.of(
                Stream.of(List.of(heading), columns, List.of(sums))
                        .flatMap(List::stream)
                        .toList(),
                rows.entrySet().stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.getKey()),
                                        LongStream.concat(
                                                        Arrays.stream(row.getValue()),
                                                        LongStream.of(Arrays.stream(row.getValue())
                                                                .sum()))
                                                .mapToObj(String::valueOf))
                                .toList())
                        .toList());
    }

    String text(String heading) {
        return text(heading, "all");
    }
}
