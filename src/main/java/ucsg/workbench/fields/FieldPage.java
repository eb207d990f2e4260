package ucsg.workbench.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.FieldCorrections;
import ucsg.workbench.editor.FieldEditor;
import ucsg.workbench.editor.ShownField;
import ucsg.workbench.editor.ShownFields;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.links.FieldColumn;
import ucsg.workbench.links.LinkRow;
import ucsg.workbench.links.LinkTable;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.NodePool;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The fields of the sentence on screen: its text, the table, and under that the choices for the cursor's cell. */
public final class FieldPage extends VBox {
    private static final List<String> BUTTONS =
            List.of("cell-edit", "cell-doubt", "cell-rival", "cell-all", "cell-fill", "cell-alone");
    private static final List<String> CONTEXT_MENU =
            List.of("cell-edit", "cell-empty", "cell-copy", "cell-paste", "cell-fill", "cell-all", "cell-alone");
    private static final int MOST_CHOICES = 4;

    private final EditorViewModel editor;
    private final FieldEditor fields;
    private final FieldCorrections corrections;
    private final FieldKeys keys;
    private final ObservableBooleanValue inFront;
    private final LinkTable table = new LinkTable();
    private final CellInput input;
    private final Paragraph sentence = Controls.named(new Paragraph(), "linked-sentence");
    private final Label subject = Controls.wholeLabel("", "heading");
    private final Label remark = Controls.named(Controls.label("", "muted"), "field-remark");
    private final HBox choiceLine = Controls.named(new HBox(subject), "field-choices");
    private final NodePool<Button> choices = new NodePool<>(choiceLine.getChildren(), place -> choiceButton());

    private boolean wasPressedOnCell;

    /**
     * Makes the page.
     *
     * @param notes on the sentence, to stand above it
     * @param inFront whether the view that has the page is the one on screen
     */
    public FieldPage(
            EditorViewModel editor, Session session, Commands commands, Node notes, ObservableBooleanValue inFront) {
        this.inFront = inFront;
        this.editor = editor;
        fields = editor.fields();
        corrections = new FieldCorrections(editor, session);
        keys = new FieldKeys(editor, corrections, commands);
        input = new CellInput(fields, corrections.completions(), table);
        setId("field-page");
        getStylesheets().addAll(table.getStylesheets());
        setMinSize(0, 0);
        sentence.setMinHeight(USE_PREF_SIZE);
        table.setAccessibleText("Fields");
        BorderPane body = Controls.styled(
                new BorderPane(new StackPane(table, input), table.heading(), null, null, null), "link-body");
        body.setMinSize(0, 0);
        VBox.setVgrow(body, Priority.ALWAYS);
        FlowPane tools = Controls.named(new FlowPane(), "field-tools");
        BUTTONS.forEach(id -> tools.getChildren()
                .add(Controls.named(commands.button(commands.get(id).label(), id), id)));
        tools.getChildren().add(remark);
        VBox foot = Controls.named(new VBox(choiceLine, tools), "field-foot");
        foot.setMinHeight(USE_PREF_SIZE);
        choiceLine.setMinWidth(0);
        getChildren().addAll(notes, sentence, body, foot);
        followPointer(commands);

        fields.shown().subscribe(shown -> {
            shown.ifPresent(this::show);
            keepFocus();
        });
        editor.steps().alone().subscribe((old, now) -> fields.shown().get().ifPresent(this::show));
        Stream.of(editor.selection(), editor.steps().current())
                .forEach(cursor ->
                        cursor.subscribe((old, now) -> fields.shown().get().ifPresent(this::showCursor)));
        visibleProperty().subscribe(this::keepFocus);
        inFront.subscribe((old, now) -> {
            keepFocus();
            // A tab's content shows a moment after it is selected.
            Platform.runLater(this::keepFocus);
        });
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(owner -> {
            // A menu or a choice box closes if it loses the focus.
            if (!(owner instanceof ButtonBase || owner instanceof ChoiceBox || owner instanceof MenuBar)) {
                keepFocus();
            }
        });
    }

    public FieldKeys keys() {
        return keys;
    }

    public FieldCorrections corrections() {
        return corrections;
    }

    /** Starts to edit the cursor's cell in place. */
    public void edit() {
        corrections.edit();
        input.open();
    }

    public void copy() {
        fields.cell()
                .ifPresent(
                        cell -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, cell.value())));
    }

    public void cut() {
        copy();
        corrections.empty();
    }

    public void paste() {
        corrections.paste(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }

    /** Whether a press is for the cell's text. If so, the cell has the focus by the time that its character comes. */
    public boolean takesAsText(KeyEvent press) {
        boolean typing = keys.isTyping(press);
        if (typing) {
            keepFocus();
        }
        return typing;
    }

    /** Gives the focus to the cell while the page shows, unless the user is typing elsewhere; and otherwise gives it back. */
    private void keepFocus() {
        if (getScene() == null) {
            return;
        }
        Node owner = getScene().getFocusOwner();
        if (!inFront.get() || fields.shown().get().isEmpty()) {
            if (input.line().equals(owner)) {
                getScene().getRoot().requestFocus();
            }
        } else if (!(owner instanceof TextInputControl)) {
            // A field with no skin drops keys.
            if (input.line().getSkin() == null) {
                applyCss();
            }
            input.line().requestFocus();
        }
    }

    private void followPointer(Commands commands) {
        table.onPress((row, column) -> fields.shown().get().ifPresent(shown -> {
            String step = column < 0 ? "" : shown.fields().get(column).step();
            wasPressedOnCell = editor.steps().inHand().contains(step);
            fields.select(
                    wasPressedOnCell ? step : editor.steps().current().get(),
                    shown.rows().get(row).start());
        }));
        table.sheet().addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getButton() == MouseButton.PRIMARY && wasPressedOnCell) {
                input.openByClick();
            }
        });
        table.sheet()
                .setOnContextMenuRequested(request -> commands.menuOf(CONTEXT_MENU)
                        .show(getScene().getWindow(), request.getScreenX(), request.getScreenY()));
    }

    private void show(ShownFields shown) {
        corrections.completions().prepare();
        ShownSentence parse = shown.sentence();
        if (!parse.sentence().text().equals(sentence.getAccessibleText())) {
            sentence.setText(parse.sentence().text());
        }
        List<LinkRow> rows = LinkRow.of(shown, editor.links().toGlanceAt(parse));
        List<String> inHand = editor.steps().inHand();
        table.show(
                rows,
                shown.fields().stream()
                        .map(field -> FieldColumn.of(field, rows, !inHand.contains(field.step())))
                        .toList(),
                parse.sentence().sentence(),
                parse.isRightToLeft());
        table.markNotes(editor.noteMarksOf(parse));
        int doubts = fields.doubts().size();
        remark.setText(doubts == 0 ? "" : Wording.count(doubts, "value") + " in doubt");
        showCursor(shown);
    }

    private void showCursor(ShownFields shown) {
        table.selectCell(
                shown.rowOf(editor.selection().get().cursor()),
                shown.fields().stream()
                        .map(ShownField::step)
                        .toList()
                        .indexOf(editor.steps().current().get()));
        input.follow();
        Optional<FieldEditor.Cell> cursor = fields.cell();
        CorpusText.quote(
                subject,
                cursor.map(cell -> "“" + cell.field().wordsAt(cell.token()) + "”")
                        .orElse(FieldCorrections.NO_CELL));
        choices.refill(() -> cursor.ifPresent(this::showChoices));
        keepFocus();
    }

    /** The cell's own value is written in full, and the others by how they differ from it. */
    private void showChoices(FieldEditor.Cell cell) {
        List<ShownField.Choice> all = new ArrayList<>(
                corrections.choicesAt(cell).stream().limit(MOST_CHOICES).toList());
        if (!cell.value().isEmpty()
                && all.stream().noneMatch(choice -> choice.value().equals(cell.value()))) {
            all.add(0, new ShownField.Choice(cell.value(), ""));
        }
        for (ShownField.Choice choice : all) {
            Button button = choices.take();
            boolean isShown = choice.value().equals(cell.value());
            CorpusText.quote(
                    button,
                    cell.field().wordingOf(choice.value(), isShown ? List.of() : List.of(cell.value()))
                            + (choice.support().isEmpty() ? "" : " · " + choice.support()));
            Controls.mark(button, "on-screen", isShown);
            button.setMinWidth(isShown ? USE_PREF_SIZE : 0);
            button.setOnAction(event -> corrections.take(choice.value()));
        }
    }

    private static Button choiceButton() {
        return Controls.styled(Controls.button("", "", () -> {}), "flat");
    }
}
