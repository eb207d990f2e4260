package ucsg.workbench.fields;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import ucsg.fields.Pairs;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.commands.View;
import ucsg.workbench.editor.CellTyping;
import ucsg.workbench.editor.FieldCompletions;
import ucsg.workbench.editor.FieldCorrections;
import ucsg.workbench.editor.FieldEditor;
import ucsg.workbench.links.LinkTable;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.NodePool;

/**
 * A text field that lies over the cursor's cell, with its completions. It has the focus even between edits, when it is empty and
 * unseen. So the first character of a value reaches it like any other, and an input method has a place to compose in.
 */
final class CellInput extends Pane {
    private static final double LEAST_OFFERS_WIDTH = 14;

    private final FieldEditor fields;
    private final CellTyping typing;
    private final FieldCompletions completions;
    private final LinkTable table;
    private final TextField line = Controls.named(new TextField(), "cell-line");
    private final VBox list = Controls.named(new VBox(), "cell-offers");
    private final NodePool<Row> rows = new NodePool<>(list.getChildren(), Row::new);
    private final Text ruler = new Text();
    private List<FieldCompletions.Offer> offers = List.of();
    private int highlighted = -1;

    CellInput(FieldEditor fields, FieldCompletions completions, LinkTable table) {
        this.fields = fields;
        this.completions = completions;
        this.table = table;
        typing = fields.typing();
        getStyleClass().add(View.IN_PLACE_EDITOR);
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getChildren().addAll(line, list);
        line.setFocusTraversable(false);
        line.setContextMenu(new ContextMenu());
        line.textProperty().bindBidirectional(typing.text());
        CorpusText.follow(line);
        typing.active().subscribe(active -> {
            line.setOpacity(active ? 1 : 0);
            line.setMouseTransparent(!active);
            suggest();
        });
        typing.text().subscribe(this::suggest);
        line.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        line.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        table.selectedCell().subscribe((old, now) -> placeOverCell());
        table.sheet().localToSceneTransformProperty().subscribe((old, now) -> placeOverCell());
    }

    TextField line() {
        return line;
    }

    /** Follows the cursor to another cell, or to a place without one. */
    void follow() {
        line.setEditable(fields.cell().isPresent());
        line.setAccessibleText(fields.cell()
                .map(cell -> cell.field().step() + " of " + cell.field().wordsAt(cell.token()) + ": " + cell.value())
                .orElse(FieldCorrections.NO_CELL));
    }

    /** Starts an edit with the caret after the value. */
    void open() {
        typing.open();
        line.end();
    }

    /** Starts an edit with the value selected, and no list in the way. */
    void openByClick() {
        typing.open();
        line.selectAll();
        offer(List.of());
    }

    @Override
    protected void layoutChildren() {
        placeOverCell();
    }

    /** The line grows beyond a narrow cell with its text. The list is under it, or above it if there is more room there. */
    private void placeOverCell() {
        table.selectedCell()
                .get()
                .map(inSheet -> sceneToLocal(table.sheet().localToScene(inSheet)))
                .ifPresent(cell -> {
                    double em = line.getFont().getSize();
                    ruler.setFont(line.getFont());
                    ruler.setText(line.getText());
                    double width = Math.min(
                            getWidth(),
                            Math.max(cell.getWidth(), ruler.getLayoutBounds().getWidth() + 2 * em));
                    double top = Math.max(0, Math.min(cell.getMinY(), getHeight() - cell.getHeight()));
                    line.resizeRelocate(leftFor(cell, width), top, width, cell.getHeight());
                    double wide = Math.min(getWidth(), Math.max(LEAST_OFFERS_WIDTH * em, list.prefWidth(-1)));
                    double high = list.prefHeight(wide);
                    double under = top + cell.getHeight();
                    list.resizeRelocate(
                            leftFor(cell, wide),
                            under + high <= getHeight() || getHeight() - under > top ? under : top - high,
                            wide,
                            high);
                });
    }

    private boolean isRightToLeft() {
        return fields.shown()
                .get()
                .filter(shown -> shown.sentence().isRightToLeft())
                .isPresent();
    }

    private double leftFor(Bounds cell, double width) {
        return Math.max(0, Math.min(isRightToLeft() ? cell.getMaxX() - width : cell.getMinX(), getWidth() - width));
    }

    /** Between edits, a space opens the value, and a bar adds a pair to it. */
    private void typed(KeyEvent key) {
        if (typing.active().get()) {
            return;
        }
        if (key.getCharacter().equals(" ")) {
            open();
            key.consume();
        } else if (key.getCharacter().equals(Pairs.SEPARATOR)
                && fields.cell().filter(cell -> cell.field().hasPairs()).isPresent()) {
            open();
        }
    }

    private void pressed(KeyEvent press) {
        if (!typing.active().get() || !Keymap.isBare(press)) {
            return;
        }
        switch (press.getCode()) {
            case ESCAPE -> typing.cancel();
            case ENTER -> take(highlighted, false, () -> fields.moveVertically(true));
            case TAB -> take(highlighted, !press.isShiftDown(), () -> fields.moveOn(!press.isShiftDown()));
            case UP, DOWN -> {
                boolean down = press.getCode() == KeyCode.DOWN;
                if (offers.isEmpty()) {
                    take(-1, false, () -> fields.moveVertically(down));
                } else {
                    highlight(Math.floorMod(highlighted + 1 + (down ? 1 : -1), offers.size() + 1) - 1);
                }
            }
            default -> {
                return;
            }
        }
        press.consume();
    }

    /**
     * Takes a row of the list, or for -1 the text as it stands, and moves on if that ends the edit.
     *
     * @param morePairs whether a pair is followed by another
     */
    private void take(int row, boolean morePairs, Runnable moveOn) {
        FieldCompletions.Kind kind =
                row < 0 ? FieldCompletions.Kind.VALUE : offers.get(row).kind();
        boolean pairFollows = morePairs && kind == FieldCompletions.Kind.PAIR;
        if (row >= 0) {
            line.setText(offers.get(row).text() + (pairFollows ? Pairs.SEPARATOR : ""));
            line.end();
        }
        if (kind != FieldCompletions.Kind.NAME
                && !pairFollows
                && typing.finish(kind == FieldCompletions.Kind.NEW_LABEL)) {
            moveOn.run();
        }
    }

    private void suggest() {
        offer(fields.cell()
                .filter(cell -> typing.active().get())
                .map(cell -> completions.offersFor(cell, typing.text().get()))
                .orElse(List.of()));
    }

    private void offer(List<FieldCompletions.Offer> found) {
        offers = found;
        list.setVisible(!found.isEmpty());
        rows.refill(() -> found.forEach(offer -> rows.take().show(offer)));
        highlight(IntStream.range(0, found.size())
                .filter(row -> found.get(row).preferred())
                .findFirst()
                .orElse(-1));
        requestLayout();
    }

    private void highlight(int row) {
        highlighted = row;
        IntStream.range(0, offers.size()).forEach(place -> Controls.mark(rows.get(place), "selected", place == row));
    }

    private final class Row extends HBox {
        private final Label label = Controls.stretched(new Label());
        private final Label detail = Controls.label("", "muted");

        Row(int place) {
            getStyleClass().add("offer");
            getChildren().addAll(label, detail);
            Controls.onClick(this, () -> take(place, true, () -> {}));
        }

        void show(FieldCompletions.Offer offer) {
            CorpusText.quote(label, offer.label());
            CorpusText.quote(detail, offer.detail());
            label.setAlignment(isRightToLeft() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            Controls.show(detail, !offer.detail().isEmpty());
        }
    }
}
