package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import ucsg.project.search.Alphabet;
import ucsg.project.search.Attribute;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.Hit;
import ucsg.project.search.Query;
import ucsg.project.search.Search;
import ucsg.workbench.session.Wording;

/** The frequency table that may stand in the place of a search's hits, and the row whose hits are listed. */
final class FrequencyViewModel {
    /** The columns; none while only hits are wanted. */
    final ObjectProperty<List<Attribute>> by = new SimpleObjectProperty<>(List.of());

    final BooleanProperty alphabetical = new SimpleBooleanProperty();
    final ObjectProperty<FrequencyTable> table = new SimpleObjectProperty<>(FrequencyTable.EMPTY);
    final ObjectProperty<Optional<FrequencyTable.Row>> opened = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the table is on screen, and not hits. */
    final ObservableValue<Boolean> shown = Bindings.createBooleanBinding(
            () -> !by.get().isEmpty() && opened.get().isEmpty(), by, opened);

    /** The commonest first; empty if it must be counted again. */
    private Optional<FrequencyTable> counted = Optional.empty();

    /** A table as it was counted, and as it is to be shown. */
    record Counts(FrequencyTable commonestFirst, FrequencyTable sorted) {
        static final Counts NONE = new Counts(FrequencyTable.EMPTY, FrequencyTable.EMPTY);
    }

    void countBy(List<Attribute> columns) {
        forget();
        // An empty table has no columns, and so loses its filters.
        table.set(FrequencyTable.EMPTY);
        table.set(new FrequencyTable(columns, "hit", List.of()));
        by.set(columns);
        opened.set(Optional.empty());
    }

    /** Has the next table counted afresh, because the query or the project has changed. */
    void forget() {
        counted = Optional.empty();
    }

    /** The work that makes the table, for a background thread. */
    Function<Search, Counts> counting(Query query, Alphabet alphabet) {
        Optional<FrequencyTable> known = counted;
        List<Attribute> columns = by.get();
        boolean sorts = alphabetical.get();
        return search -> {
            FrequencyTable all = known.orElseGet(() -> query.count(search, columns));
            return new Counts(all, sorts ? all.alphabetical(alphabet) : all);
        };
    }

    void show(Counts counts) {
        counted = Optional.of(counts.commonestFirst()).filter(all -> !all.by().isEmpty());
        table.set(counted.isPresent() ? counts.sorted() : table.get().with(List.of()));
    }

    /** Finds the hits to list: those of the opened row, or else all of a query's. For a background thread. */
    Function<Search, Stream<Hit>> finding(Query query) {
        List<Attribute> columns = by.get();
        Optional<FrequencyTable.Row> row = opened.get();
        return search ->
                row.isPresent() ? query.hitsOf(search, columns, row.get().key()) : query.hits(search);
    }

    /** As in: word “which”, tag “DTQ”. Empty unless a row is opened. */
    String openedValues() {
        return opened.get()
                .map(row -> IntStream.range(0, by.get().size())
                        .mapToObj(column -> by.get().get(column).name() + " “"
                                + row.key().values().get(column) + "”")
                        .collect(Collectors.joining(", ")))
                .orElse("");
    }

    /** Says what some of the table's rows add up to. */
    String summaryOf(List<FrequencyTable.Row> rows) {
        FrequencyTable all = table.get();
        long checked = all.with(rows).checkedOnly().total();
        long unchecked = all.with(rows).total() - checked;
        return all.rows().isEmpty()
                ? ""
                : Wording.count(checked, "checked " + all.counted())
                        + (unchecked == 0 ? "" : " and " + Wording.count(unchecked) + " unchecked") + " in "
                        + (rows.size() == all.rows().size() ? "" : Wording.count(rows.size()) + " of ")
                        + Wording.count(all.rows().size(), "row");
    }
}
