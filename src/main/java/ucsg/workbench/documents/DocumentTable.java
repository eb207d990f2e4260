package ucsg.workbench.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import org.controlsfx.control.tableview2.TableView2;
import org.jspecify.annotations.Nullable;
import ucsg.project.values.DocumentEntry;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Wording;

/**
 * A row for each document, with a column for each step and each field. The names stay in sight while the others scroll. Its
 * headings do not sort it, since the order on screen is the corpus's own.
 */
final class DocumentTable extends TableView2<DocumentRow> {
    /** Every column costs a cell in every row on screen, and a source may give hundreds of fields. */
    private static final int MOST_FIELDS = 40;

    private static final double EMS_A_LETTER = 0.6;
    private static final double EMS_A_ROW = 2.1;

    private final DocumentsViewModel model;
    private final Runnable opener;
    private final Consumer<String> valueAsker;
    private final ObservableValue<Font> font;
    private List<List<String>> headings = List.of();

    /** A double click runs {@code opener}, or on a field's value, {@code valueAsker}. Widths follow the font. */
    DocumentTable(DocumentsViewModel model, Runnable opener, Consumer<String> valueAsker, ObservableValue<Font> font) {
        this.model = model;
        this.opener = opener;
        this.valueAsker = valueAsker;
        this.font = font;
        setId("documents");
        setAccessibleText("Documents");
        setFocusTraversable(false);
        setPlaceholder(Controls.label("No documents", "muted"));
        getStyleClass().setAll("document-table");
        fixedCellSizeProperty().bind(font.map(own -> Math.ceil(EMS_A_ROW * own.getSize())));
        model.shown.subscribe(rows -> {
            getItems().setAll(rows);
            followColumns();
            followCursor();
        });
        model.cursor.subscribe(this::followCursor);
    }

    /** The library's sheet looks up the colours of JavaFX's own theme. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    /** Scrolls to the right by some steps, or to the left. */
    void scrollSideways(int steps) {
        lookupAll(".scroll-bar").stream()
                .filter(ScrollBar.class::isInstance)
                .map(ScrollBar.class::cast)
                .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL)
                .forEach(bar ->
                        bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + steps * getWidth() / 4))));
    }

    private void followCursor() {
        getSelectionModel().clearAndSelect(model.cursor.get());
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            flow.scrollTo(model.cursor.get());
        } else {
            scrollTo(model.cursor.get());
        }
    }

    private void followColumns() {
        List<DocumentEntry> documents = model.documents();
        List<String> fields =
                DocumentEntry.fieldsOf(documents).stream().limit(MOST_FIELDS).toList();
        if (headings.equals(List.of(model.steps(), fields))) {
            return;
        }
        headings = List.of(model.steps(), fields);
        List<TableColumn<DocumentRow, DocumentRow>> columns = new ArrayList<>();
        columns.add(columnOf("Document", 38, opener, this::nameCell));
        columns.add(columnOf("Sentences", 12, opener, cell -> {
            cell.getStyleClass().add("figures");
            return row -> cell.setText(Wording.count(row.sentences()));
        }));
        model.steps()
                .forEach(step ->
                        columns.add(columnOf(Wording.titleOf(step), 17, opener, cell -> progressCell(cell, step))));
        for (String field : fields) {
            int letters = documents.stream()
                    .mapToInt(document -> document.value(field).length())
                    .max()
                    .orElse(0);
            columns.add(columnOf(
                    field,
                    Math.max(Math.max(16, field.length() + 4), Math.min(30, letters + 3)),
                    () -> valueAsker.accept(field),
                    cell -> row -> CorpusText.quote(cell, row.document().value(field))));
        }
        getFixedColumns().clear();
        getColumns().setAll(columns);
        getFixedColumns().add(columns.get(0));
    }

    private Consumer<DocumentRow> nameCell(TableCell<DocumentRow, DocumentRow> cell) {
        CheckBox tick = new CheckBox();
        tick.setAccessibleText("Ticked");
        tick.setFocusTraversable(false);
        tick.setOnAction(event -> model.toggle(cell.getItem()));
        // The model holds a binding weakly, so a cell that the table drops can go.
        BooleanBinding isTicked = Bindings.createBooleanBinding(
                () -> cell.getItem() != null && model.isTicked(cell.getItem()), model.ticked, cell.itemProperty());
        isTicked.subscribe(ticked -> tick.setSelected(ticked));
        tick.setUserData(isTicked);
        Label number = Controls.wholeLabel("", "number");
        Label name = new Label();
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        HBox line = Controls.styled(new HBox(tick, number, name), "line");
        return row -> {
            number.setText(String.valueOf(row.number()));
            CorpusText.quote(name, row.label());
            cell.setGraphic(line);
        };
    }

    private static Consumer<DocumentRow> progressCell(TableCell<DocumentRow, DocumentRow> cell, String step) {
        ProgressBar bar = new ProgressBar(0);
        bar.setAccessibleText(Wording.titleOf(step) + " checked");
        return row -> {
            int checked = row.checked().getOrDefault(step, 0);
            bar.setProgress(checked / (double) Math.max(1, row.sentences()));
            Controls.mark(bar, "done", checked == row.sentences());
            cell.setGraphic(bar);
            cell.setText(Wording.count(checked));
        };
    }

    /** {@code filler} prepares a new cell, and returns what shows a row in it. */
    private TableColumn<DocumentRow, DocumentRow> columnOf(
            String heading,
            int letters,
            Runnable atDoubleClick,
            Function<TableCell<DocumentRow, DocumentRow>, Consumer<DocumentRow>> filler) {
        TableColumn<DocumentRow, DocumentRow> column = new TableColumn<>();
        column.setGraphic(Controls.label(heading));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(letters * EMS_A_LETTER * font.getValue().getSize());
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new Cell(filler, atDoubleClick));
        return column;
    }

    private final class Cell extends TableCell<DocumentRow, DocumentRow> {
        private final Consumer<DocumentRow> filling;

        Cell(Function<TableCell<DocumentRow, DocumentRow>, Consumer<DocumentRow>> filler, Runnable atDoubleClick) {
            filling = filler.apply(this);
            addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
                if (!isEmpty() && press.isShiftDown()) {
                    model.tickOver(getIndex() - model.cursor.get());
                    press.consume();
                } else if (!isEmpty()) {
                    model.cursor.set(getIndex());
                }
            });
            setOnMouseClicked(click -> {
                if (click.getClickCount() == 2 && !isEmpty()) {
                    atDoubleClick.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable DocumentRow row, boolean empty) {
            super.updateItem(row, empty);
            setText(null);
            setGraphic(null);
            if (row != null) {
                filling.accept(row);
            }
        }
    }
}
