package ucsg.workbench.links;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.Fact;
import ucsg.drawing.LinkLanes;
import ucsg.syntax.Sentence;
import ucsg.workbench.editor.NoteMarks;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.NodePool;
import ucsg.workbench.look.TextScale;

/** A row for each unit, with the arcs on one side, and any fields and the clauses on the other. It scrolls only up and down. */
public final class LinkTable extends ScrollPane {
    /** The part of a row that the pointer is on. */
    enum Part {
        RELATION,
        WORDS,
        NOTE,
        OTHER
    }

    /** A place in the table. */
    record Spot(int row, int token, Part part) {}

    private record Content(List<LinkRow> rows, SpacedWords words, LinkLanes lanes) {}

    /** So many rows beyond the selected one are kept in view. */
    private static final int MARGIN_ROWS = 2;

    private final Sheet sheet = new Sheet();
    private final Group rowLayer = new Group();
    private final NodePool<LinkRowView> views = new NodePool<>(rowLayer.getChildren(), place -> new LinkRowView());
    private final LinkArcs arcs = new LinkArcs();
    private final ClauseBands bands = new ClauseBands();
    private final FieldGrid grid = new FieldGrid();
    private final ReadOnlyObjectWrapper<Optional<Bounds>> cell = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final TextScale textScale = new TextScale();

    private Content content = new Content(List.of(), new SpacedWords(List.of(), false), new LinkLanes(new int[0]));
    /** As they were last laid out. A press that ends an edit changes the content, and must still find what the user saw. */
    private @Nullable LinkColumns columns;

    private boolean isLaidOut;
    private int selectedRow;
    private int selectedWord;
    private int selectedField = -1;
    private OptionalInt aim = OptionalInt.empty();
    private boolean isSelectionDrawn;
    private Optional<NoteMarks> notes = Optional.empty();

    public LinkTable() {
        getStyleClass().add("link-table");
        getStylesheets()
                .add(requireNonNull(getClass().getResource("/ucsg/css/links.css"))
                        .toExternalForm());
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setAccessibleText("Links");
        Controls.paintDirectly(this);
        rowLayer.setManaged(false);
        rowLayer.setAutoSizeChildren(false);
        sheet.hold(textScale, rowLayer, grid, bands, arcs);
        setContent(sheet);
    }

    public void show(List<LinkRow> rows, Sentence sentence, boolean rightToLeft) {
        show(rows, List.of(), sentence, rightToLeft);
    }

    public void show(List<LinkRow> rows, List<FieldColumn> fields, Sentence sentence, boolean rightToLeft) {
        content = new Content(
                rows,
                new SpacedWords(sentence.tokens(), rightToLeft),
                new LinkLanes(rows.stream().mapToInt(LinkRow::head).toArray()));

        // Rows are made and marked now, so that JavaFX styles them before it lays them out.
        views.refill(() -> rows.forEach(row -> views.take().mark(row)));
        grid.show(fields);
        isLaidOut = false;
        sheet.requestLayout();
    }

    /**
     * Marks a row with its link, and brings it into view.
     *
     * @param word the word at the cursor
     * @param otherHead a row or {@link Fact#ROOT}, to be drawn as the row's head in a broken line
     */
    public void select(int row, int word, OptionalInt otherHead) {
        selectedRow = row;
        selectedWord = word;
        aim = otherHead;
        int head = row < content.rows().size() ? content.rows().get(row).head() : Fact.NO_HEAD;
        for (int place = 0; place < content.rows().size(); place++) {
            Controls.mark(views.get(place), "selected", place == row);
            Controls.mark(views.get(place), "head", place == otherHead.orElse(head));
        }
        isSelectionDrawn = false;
        sheet.requestLayout();
    }

    /** Marks what notes point at, in the rows that were last shown. */
    public void markNotes(NoteMarks marks) {
        notes = Optional.of(marks);
        isLaidOut = false;
        sheet.requestLayout();
    }

    /** Marks a row and its cell in one of the fields, and brings them into view. */
    public void selectCell(int row, int field) {
        selectedField = field;
        select(row, -1, OptionalInt.empty());
    }

    /** Where the selected cell is in the {@link #sheet}, once that is laid out. */
    public ReadOnlyObjectProperty<Optional<Bounds>> selectedCell() {
        return cell.getReadOnlyProperty();
    }

    /** The fields' titles, to stand right above the table. It takes no room while there are none. */
    public Region heading() {
        return grid.heading();
    }

    /** Has a press of the mouse hand its row and its field, or -1, to an action. */
    public void onPress(BiConsumer<Integer, Integer> action) {
        sheet.setOnMousePressed(press -> Optional.ofNullable(columns)
                .ifPresent(laid -> action.accept(rowAt(press.getY(), laid), laid.fieldAt(laid.x(press.getX())))));
    }

    /** Has a click hand its row to an action. */
    public void onClick(IntConsumer action) {
        sheet.setOnMouseClicked(
                click -> spotAt(click.getX(), click.getY()).ifPresent(spot -> action.accept(spot.row())));
    }

    /** The rows, for a pointer's events. */
    public Region sheet() {
        return sheet;
    }

    /** What is at a point of the {@link #sheet}; beyond the rows, the nearest row. */
    Optional<Spot> spotAt(double x, double y) {
        return Optional.ofNullable(columns)
                .filter(laid -> isLaidOut && !content.rows().isEmpty())
                .map(laid -> {
                    int row = rowAt(y, laid);
                    double distance = laid.x(x);
                    Part part = distance < laid.arcs() || distance >= laid.bands()
                            ? Part.OTHER
                            : distance < laid.label() ? Part.RELATION : distance < laid.note() ? Part.WORDS : Part.NOTE;
                    return new Spot(row, views.get(row).wordAt(distance, laid), part);
                });
    }

    private int rowAt(double y, LinkColumns laid) {
        return (int) Math.max(0, Math.min(content.rows().size() - 1, y / laid.rowHeight()));
    }

    private double em() {
        return textScale.getFont().getSize();
    }

    private LinkColumns laidOut(double width) {
        List<LinkRow> rows = content.rows();
        List<LinkRowView> shown =
                IntStream.range(0, rows.size()).mapToObj(views::get).toList();
        for (int place = 0; place < rows.size(); place++) {
            shown.get(place).fill(place, rows.get(place), content.words(), em());
        }
        LinkColumns laid = LinkColumns.fitting(
                new LinkColumns.Needs(
                        content.lanes().count(),
                        widest(shown, LinkRowView::relationWidth),
                        widest(shown, LinkRowView::labelWidth),
                        widest(shown, LinkRowView::wordsWidth),
                        grid.fill(em()),
                        widest(shown, LinkRowView::noteWidth) > 0,
                        rows.stream()
                                .mapToInt(row -> row.clauses().size())
                                .max()
                                .orElse(0)),
                width,
                em(),
                content.words().rightToLeft());
        for (int place = 0; place < rows.size(); place++) {
            shown.get(place).resizeRelocate(0, place * laid.rowHeight(), width, laid.rowHeight());
            shown.get(place).place(laid);
            LinkRow row = rows.get(place);
            shown.get(place)
                    .markNotes(
                            notes.filter(marks -> marks.hasLinkOf(row.unit())).isPresent(),
                            notes.filter(marks -> marks.hasWordsOf(row.unit())).isPresent(),
                            laid);
        }
        grid.place(rows, laid);
        arcs.show(rows, content.lanes(), laid);
        bands.show(rows, laid);

        // JavaFX has already styled this frame, and a band may be new.
        bands.applyCss();
        return laid;
    }

    private void drawSelection(LinkColumns laid) {
        arcs.select(selectedRow, content.rows().get(selectedRow).head(), aim, content.lanes(), laid);
        IntStream.range(0, content.rows().size()).forEach(row -> views.get(row).markWord(selectedWord, laid));
        cell.set(grid.select(selectedRow, selectedField, laid));
        int wanted = aim.orElse(-1) < 0 ? selectedRow : aim.getAsInt();
        double view = getViewportBounds().getHeight() > 0 ? getViewportBounds().getHeight() : getHeight();
        setVvalue(Controls.scrolled(
                getVvalue(),
                content.rows().size() * laid.rowHeight() - view,
                view,
                (wanted - MARGIN_ROWS) * laid.rowHeight(),
                (wanted + 1 + MARGIN_ROWS) * laid.rowHeight()));
    }

    private static double widest(List<LinkRowView> rows, ToDoubleFunction<LinkRowView> width) {
        return rows.stream().mapToDouble(width).max().orElse(0);
    }

    private final class Sheet extends Region {
        @Override
        protected double computePrefHeight(double width) {
            return content.rows().size() * Math.rint(LinkColumns.ROW * em());
        }

        @Override
        protected void layoutChildren() {
            LinkColumns laid = columns;
            if (laid == null || !isLaidOut || laid.width() != getWidth() || laid.em() != em()) {
                laid = laidOut(getWidth());
                columns = laid;
                isLaidOut = true;
                isSelectionDrawn = false;
            }
            if (!isSelectionDrawn && selectedRow < content.rows().size()) {
                drawSelection(laid);
                isSelectionDrawn = true;
            }
        }

        void hold(Node... layers) {
            getChildren().addAll(layers);
        }
    }
}
