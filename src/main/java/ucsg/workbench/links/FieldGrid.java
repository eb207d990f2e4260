package ucsg.workbench.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.NodePool;

/** The columns of fields in a {@link LinkTable}: their cells, the cursor among them, and their titles, which do not scroll. */
final class FieldGrid extends Group {
    /** In ems: the room for typing that a column in hand always asks for. */
    private static final double LEAST_WIDTH = 9;

    private final Path lines = Controls.styled(new Path(), "field-lines");
    private final Rectangle cursor = Controls.styled(new Rectangle(), "cell-cursor");
    private final NodePool<FieldCellView> views = new NodePool<>(getChildren(), place -> new FieldCellView());
    private final Pane heading = Controls.styled(new Pane(), "field-heading");
    private final NodePool<Label> titles =
            new NodePool<>(heading.getChildren(), place -> Controls.styled(new Label(), "field-title"));
    private List<FieldColumn> fields = List.of();

    FieldGrid() {
        setManaged(false);
        setMouseTransparent(true);
        setAutoSizeChildren(false);
        getChildren().addAll(lines, cursor);
        cursor.setVisible(false);
        heading.setMinWidth(0);
        heading.setPrefWidth(0);
        Controls.show(heading, false);
    }

    Region heading() {
        return heading;
    }

    /** Makes and marks the cells, so that JavaFX styles them before they are laid out. */
    void show(List<FieldColumn> shown) {
        fields = shown;
        Controls.show(heading, !shown.isEmpty());
        views.refill(() -> shown.forEach(
                field -> field.cells().forEach(cell -> views.take().mark(field, cell))));
        titles.refill(() -> shown.forEach(field -> {
            Label title = titles.take();
            CorpusText.quote(title, field.title() + (field.checked() ? " ✓" : ""));
            Controls.mark(title, "quiet", field.quiet());
            Controls.mark(title, "checked", field.checked());
        }));
    }

    /** Sets the texts, and returns the width that each column would like. */
    List<Double> fill(double em) {
        List<Double> widths = new ArrayList<>();
        int next = 0;
        for (FieldColumn field : fields) {
            double widest = (field.quiet() ? LEAST_WIDTH / 2 : LEAST_WIDTH) * em;
            for (FieldColumn.Cell cell : field.cells()) {
                widest = Math.max(widest, views.get(next++).fill(field, cell, em));
            }
            widths.add(widest + 2 * LinkColumns.GAP * em);
        }
        return widths;
    }

    /** Puts the cells in their columns. In a row with a note, they give way to it. */
    void place(List<LinkRow> rows, LinkColumns columns) {
        lines.getElements().clear();
        int next = 0;
        for (int place = 0; place < fields.size(); place++) {
            double from = columns.fields().get(place);
            double to = columns.fields().get(place + 1);
            for (FieldColumn.Cell cell : fields.get(place).cells()) {
                views.get(next++)
                        .place(
                                from,
                                rows.get(cell.row()).mark().note().isEmpty() ? to : Math.min(to, columns.note()),
                                columns);
            }
            if (!fields.get(place).quiet()) {
                double x = Math.rint(columns.x(from)) + 0.5;
                lines.getElements().addAll(new MoveTo(x, 0), new LineTo(x, rows.size() * columns.rowHeight()));
            }
            Label title = titles.get(place);
            title.setManaged(false);
            title.setAlignment(columns.rightToLeft() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            title.resizeRelocate(columns.leftOf(from, to - from), 0, to - from, columns.rowHeight());
        }
    }

    /** Frames the cell at a row of a column, and returns its first row's bounds; or frames none, for a negative column. */
    Optional<Bounds> select(int row, int field, LinkColumns columns) {
        cursor.setVisible(field >= 0 && field < fields.size());
        if (!cursor.isVisible()) {
            return Optional.empty();
        }
        Optional<FieldColumn.Cell> cell = fields.get(field).cellAt(row);
        double width = columns.fields().get(field + 1) - columns.fields().get(field);
        cursor.setX(columns.leftOf(columns.fields().get(field), width));
        cursor.setY(cell.map(FieldColumn.Cell::row).orElse(row) * columns.rowHeight());
        cursor.setWidth(Math.rint(width));
        cursor.setHeight(cell.map(FieldColumn.Cell::rows).orElse(1) * columns.rowHeight());
        return Optional.of(new BoundingBox(cursor.getX(), cursor.getY(), cursor.getWidth(), columns.rowHeight()));
    }
}
