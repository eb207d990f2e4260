package ucsg.workbench.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import ucsg.parser.Model;
import ucsg.workbench.session.Session;

/**
 * The fields of the sentence on screen, and the cursor among their cells. Its row is the editor's cursor, and its column is the
 * step on screen. They are worked out only while their page is shown.
 */
public final class FieldEditor {
    /** The cell of a field that starts at a token. */
    public record Cell(ShownField field, int token) {
        public String value() {
            return field.valueAt(token);
        }

        public ShownField.State state() {
            return field.stateAt(token);
        }
    }

    private final EditorViewModel editor;
    private final Session session;
    private final CellTyping typing;
    private final ReadOnlyObjectWrapper<Optional<ShownFields>> onScreen = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The state of the sentence in which the user was last warned of a faulty value. */
    private Optional<ShownFields> warnedOf = Optional.empty();

    FieldEditor(EditorViewModel editor, Session session) {
        this.editor = editor;
        this.session = session;
        typing = new CellTyping(editor, session);
    }

    /** Empty while another page is shown. */
    public ReadOnlyObjectProperty<Optional<ShownFields>> shown() {
        return onScreen.getReadOnlyProperty();
    }

    /** The fields of some state of the sentence on screen, whichever page is shown. */
    public ShownFields of(ShownSentence sentence) {
        return ShownFields.of(sentence, editor.layers());
    }

    public CellTyping typing() {
        return typing;
    }

    /** The cell at the cursor. There is none in a field of groups beside a word outside them. */
    public Optional<Cell> cell() {
        return onScreen.get()
                .flatMap(shown -> shown.field(editor.steps().current().get())
                        .flatMap(field -> field.unitAt(
                                        Math.min(cursor(), shown.sentence().size() - 1))
                                .map(unit -> new Cell(field, unit.start()))));
    }

    /** Moves to a token's cell in a field. */
    public void select(String step, int token) {
        editor.steps().show(step);
        editor.select(Selection.at(token));
    }

    /** Moves to the next cell down the column, or up it. */
    public void moveVertically(boolean down) {
        int from = cell().map(Cell::token).orElse(cursor());
        onScreen.get()
                .flatMap(shown -> shown.field(editor.steps().current().get()))
                .ifPresent(field -> (down
                                ? field.cells().filter(token -> token > from).min()
                                : field.cells().filter(token -> token < from).max())
                        .ifPresent(token -> select(field.step(), token)));
    }

    /** Moves a column to the right on the screen, or to the left. */
    public void moveSideways(boolean rightwards) {
        onScreen.get().ifPresent(shown -> {
            List<String> steps = editor.steps().inHand();
            int column = steps.indexOf(editor.steps().current().get())
                    + (rightwards == shown.sentence().isRightToLeft() ? -1 : 1);
            select(steps.get(Math.max(0, Math.min(steps.size() - 1, column))), cursor());
        });
    }

    /** Moves to the next cell in reading order, or to the one before. */
    public void moveOn(boolean forward) {
        List<Cell> cells = cells();
        (forward
                        ? cells.stream().filter(cell -> orderOf(cell) > 0).findFirst()
                        : cells.stream().filter(cell -> orderOf(cell) < 0).reduce((earlier, later) -> later))
                .ifPresent(this::select);
    }

    /** Moves to the next cell that is doubtful or faulty, going round at the end. */
    public void jumpToDoubt() {
        List<Cell> doubts = doubts();
        doubts.stream()
                .filter(cell -> orderOf(cell) > 0)
                .findFirst()
                .or(() -> doubts.stream().findFirst())
                .ifPresentOrElse(this::select, () -> session.notice().set("No value is in doubt"));
    }

    /** The cells that are doubtful or faulty, in reading order. */
    public List<Cell> doubts() {
        return cells().stream()
                .filter(cell -> cell.state() == ShownField.State.DOUBTFUL || cell.state() == ShownField.State.FAULTY)
                .toList();
    }

    /** Goes to a faulty value and says so, unless that was just done. Returns whether it did. */
    boolean warnOfFault() {
        Optional<Cell> faulty = cells().stream()
                .filter(cell -> cell.state() == ShownField.State.FAULTY)
                .findFirst()
                .filter(cell -> !warnedOf.equals(onScreen.get()));
        faulty.ifPresent(cell -> {
            warnedOf = onScreen.get();
            select(cell);
            session.notice()
                    .set(cell.field().faultIn(cell.value()).orElseThrow()
                            + ". Correct it, or press Enter again to accept it");
        });
        return faulty.isPresent();
    }

    /** Whether no cell in hand has a value, so that there is nothing to read. */
    boolean areBlank() {
        return cells().stream().allMatch(cell -> cell.value().isEmpty());
    }

    /** Whether another model would give other values. */
    boolean differUnder(Model model) {
        return onScreen.get()
                .filter(shown -> shown.fields().stream().anyMatch(field -> field.differsUnder(model)))
                .isPresent();
    }

    /** Shows a sentence's fields, or none. */
    void follow(Optional<ShownSentence> sentence) {
        if (!sentence.equals(onScreen.get().map(ShownFields::sentence))) {
            onScreen.set(sentence.map(this::of));
        }
    }

    private void select(Cell cell) {
        select(cell.field().step(), cell.token());
    }

    private int cursor() {
        return editor.selection().get().cursor();
    }

    /** The cells of the fields in hand, in reading order. */
    private List<Cell> cells() {
        return editor.steps().inHand().stream()
                .flatMap(step -> onScreen.get().flatMap(shown -> shown.field(step)).stream())
                .flatMap(field -> field.cells().mapToObj(token -> new Cell(field, token)))
                .sorted(Comparator.comparingInt(Cell::token))
                .toList();
    }

    /** Positive if a cell comes after the cursor in reading order, and negative if before. */
    private int orderOf(Cell cell) {
        List<String> steps = editor.steps().inHand();
        int rows = cell.token() - cell().map(Cell::token).orElse(cursor());
        return rows != 0
                ? rows
                : steps.indexOf(cell.field().step())
                        - steps.indexOf(editor.steps().current().get());
    }
}
