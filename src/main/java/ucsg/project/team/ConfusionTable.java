package ucsg.project.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Layer;

/**
 * Agreement on each label of a layer, summed over each two annotators. Two facts are compared if they are about the same tokens.
 *
 * @param rows those with the most differences first
 */
public record ConfusionTable(Layer layer, List<Row> rows) {
    /** What an annotator has at a {@link Place} where only the other has a label. */
    public static final String NOTHING = "nothing";

    private static final int SENTENCES_LISTED = 10;

    /** Some tokens of the sentence at a position, with each annotator's label for them. */
    public record Place(long position, int start, int end, SortedMap<String, String> labels) {}

    /** How often something was found, and the first places at which it was. A place counts once for each two annotators. */
    public record Cell(int count, List<Place> places) {
        public static final Cell EMPTY = new Cell(0, List.of());

        public static Cell sumOf(Collection<Cell> cells) {
            return new Cell(
                    cells.stream().mapToInt(Cell::count).sum(),
                    cells.stream()
                            .flatMap(cell -> cell.places().stream())
                            .sorted(Comparator.comparingLong(Place::position))
                            .toList());
        }
    }

    /**
     * What the other annotator had wherever one had this label.
     *
     * @param otherHead the same label, pointing elsewhere
     * @param unmatched nothing over just those tokens
     * @param confused another label, by that label
     */
    public record Row(String label, Cell agreed, Cell otherHead, Cell unmatched, SortedMap<String, Cell> confused) {
        public int confusions() {
            return confused.values().stream().mapToInt(Cell::count).sum();
        }

        public int differences() {
            return otherHead.count() + unmatched.count() + confusions();
        }

        /** The percentage of the label's uses that the other annotator shared, which is its F1. */
        public double agreement() {
            return 200.0 * agreed.count() / (2 * agreed.count() + otherHead.count() + differences());
        }
    }

    /** Each label's agreement, and then each confusion with the numbers of its first sentences, as Markdown tables. */
    public String text(LongToIntFunction numberAt) {
        List<List<String>> confusions = new ArrayList<>();
        for (Row row : rows) {
            BiConsumer<String, Cell> list = (other, cell) -> {
                if (cell.count() > 0) {
                    confusions.add(
                            List.of(row.label(), other, String.valueOf(cell.count()), numbersOf(cell, numberAt)));
                }
            };
            row.confused().tailMap(row.label()).forEach(list);
            list.accept("(other head)", row.otherHead());
            list.accept("(" + NOTHING + ")", row.unmatched());
        }
        confusions.sort(Comparator.comparingInt(cells -> -Integer.parseInt(cells.get(2))));
        return MarkdownTable.of(
                        List.of("Label in " + layer, "Agreed", "Differed", "Agreement"),
                        rows.stream().map(ConfusionTable::cellsOf).toList())
                + (confusions.isEmpty()
                        ? ""
                        : "\n"
                                + MarkdownTable.of(
                                        List.of("Confused in " + layer, "With", "Times", "Sentences"), confusions));
    }

    /** The few labels of each layer that differed most often, as one Markdown table; empty if none did. */
    public static String summaryOf(List<ConfusionTable> tables, int labelsEach) {
        List<List<String>> lines = tables.stream()
                .flatMap(table -> table.rows().stream()
                        .filter(row -> row.differences() > 0)
                        .limit(labelsEach)
                        .map(row -> Stream.concat(Stream.of(table.layer().name()), cellsOf(row).stream())
                                .toList()))
                .toList();
        return lines.isEmpty()
                ? ""
                : MarkdownTable.of(List.of("Layer", "Most disputed labels", "Agreed", "Differed", "Agreement"), lines);
    }

    private static List<String> cellsOf(Row row) {
        return List.of(
                row.label(),
                String.valueOf(row.agreed().count()),
                String.valueOf(row.differences()),
                AgreementFigures.percent(row.agreement()));
    }

    private static String numbersOf(Cell cell, LongToIntFunction numberAt) {
        long[] positions =
                cell.places().stream().mapToLong(Place::position).distinct().toArray();
        return Arrays.stream(positions)
                        .limit(SENTENCES_LISTED)
                        .mapToObj(position -> String.valueOf(numberAt.applyAsInt(position)))
                        .collect(Collectors.joining(", "))
                + (positions.length > SENTENCES_LISTED ? ", …" : "");
    }
}
