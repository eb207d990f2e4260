package ucsg.workbench.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import org.controlsfx.control.tableview2.FilteredTableColumn;
import org.controlsfx.control.tableview2.FilteredTableView;
import org.jspecify.annotations.Nullable;
import ucsg.lexicon.SearchFolding;
import ucsg.project.search.Attribute;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.FrequencyTable.Row;
import ucsg.project.search.HitValues;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.SearchField;
import ucsg.workbench.session.Wording;

/** A frequency table, with a filter under each column's name. The view model sorts it, off the window's thread. */
final class FrequencyView extends FilteredTableView<Row> {
    private static final double EMS_A_LETTER = 0.7;
    private static final int LETTERS_OF_FIGURES = 12;
    private static final int LEAST_LETTERS = 16;

    private final ObservableList<Row> all = FXCollections.observableArrayList();
    private final List<TextField> filters = new ArrayList<>();
    private final Runnable opener;
    private List<Attribute> by = List.of();
    private long checkedTotal;

    FrequencyView(ObservableValue<FrequencyTable> table, Runnable opener) {
        this.opener = opener;
        setId("frequencies");
        // With a class and a sheet of its own, no rule for tables need be loaded when the window starts.
        getStyleClass().setAll("frequencies");
        getStylesheets()
                .add(requireNonNull(getClass().getResource("/ucsg/css/frequencies.css"))
                        .toExternalForm());
        setAccessibleText("Frequency table");
        setFocusTraversable(false);
        setColumnFixingEnabled(false);
        setRowFixingEnabled(false);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        FilteredList<Row> passing = new FilteredList<>(all);
        passing.predicateProperty().bind(predicateProperty());
        setBackingList(all);
        setItems(passing);
        table.subscribe(this::show);
    }

    /** The library's sheet looks up the colours of JavaFX's own theme. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    Optional<Row> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }

    void step(int rows) {
        select(getSelectionModel().getSelectedIndex() + rows);
    }

    /** Puts the cursor in the filter of a column, counted from 1, if there is one. */
    void startFiltering(int column) {
        if (column <= filters.size()) {
            filters.get(column - 1).requestFocus();
        }
    }

    private void show(FrequencyTable table) {
        Optional<HitValues> before = selected().map(Row::key);
        if (!table.by().equals(by)) {
            by = table.by();
            all.clear();
            makeColumns();
        }
        checkedTotal = table.checkedOnly().total();
        all.setAll(table.rows());
        fitColumns();
        select(before.map(getItems().stream().map(Row::key).toList()::indexOf).orElse(0));
    }

    /** Keeps each count near its values, however wide the window is. */
    private void fitColumns() {
        for (int place = 0; place < getColumns().size(); place++) {
            int column = place;
            int letters = column >= by.size()
                    ? LETTERS_OF_FIGURES
                    : Math.max(
                            LEAST_LETTERS,
                            4
                                    + all.stream()
                                            .mapToInt(row -> row.key()
                                                    .values()
                                                    .get(column)
                                                    .length())
                                            .max()
                                            .orElse(0));
            ObservableValue<Double> width =
                    filters.get(0).fontProperty().map(font -> letters * EMS_A_LETTER * font.getSize());
            getColumns().get(column).maxWidthProperty().bind(width);
            if (column >= by.size()) {
                getColumns().get(column).minWidthProperty().bind(width);
            }
        }
    }

    private void select(int place) {
        int row = Math.max(0, Math.min(getItems().size() - 1, place));
        getSelectionModel().clearAndSelect(row);
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    private void makeColumns() {
        resetFilter();
        filters.clear();
        List<TableColumn<Row, ?>> columns = new ArrayList<>();
        for (Attribute attribute : by) {
            int place = columns.size();
            FilteredTableColumn<Row, String> column =
                    columnOf(attribute.name(), row -> row.key().values().get(place));
            column.setSouthNode(filterOf(column));
            columns.add(column);
        }
        columns.add(figuresOf("count", row -> Wording.count(row.count())));
        columns.add(figuresOf(
                "share",
                row -> row.key().checked()
                        ? String.format(Locale.ROOT, "%.2f%%", 100.0 * row.count() / checkedTotal)
                        : "unchecked"));
        getColumns().setAll(by.isEmpty() ? List.of() : columns);
    }

    private TextField filterOf(FilteredTableColumn<Row, String> column) {
        SearchField filter = new SearchField();
        filters.add(filter);
        filter.setPromptText("Filter (" + filters.size() + ")");
        filter.setAccessibleText("Filter by " + column.getText());
        filter.setFocusTraversable(false);
        filter.textProperty().subscribe((old, typed) -> {
            String part = SearchFolding.of(typed.strip());
            column.setPredicate(
                    part.isEmpty() ? null : value -> SearchFolding.of(value).contains(part));
            select(0);
        });
        return filter;
    }

    private TableColumn<Row, String> figuresOf(String name, Function<Row, String> figure) {
        TableColumn<Row, String> column = columnOf(name, figure);
        column.getStyleClass().add("figures");

        return column;
    }

    private FilteredTableColumn<Row, String> columnOf(String name, Function<Row, String> value) {
        FilteredTableColumn<Row, String> column = new FilteredTableColumn<>(name);
        // This is the library's button for a pop-up filter.
        column.setGraphic(null);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(same -> new ValueCell());
        return column;
    }

    private final class ValueCell extends TableCell<Row, String> {
        ValueCell() {
            setOnMouseClicked(click -> {
                if (click.getClickCount() == 2 && !isEmpty()) {
                    opener.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable String value, boolean empty) {
            super.updateItem(value, empty);
            CorpusText.show(this, Objects.requireNonNullElse(value, ""));
        }
    }
}
