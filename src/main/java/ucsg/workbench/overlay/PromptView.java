package ucsg.workbench.overlay;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.LineCell;
import ucsg.workbench.session.Prompt;

/**
 * Shows a {@link Prompt}. It is part of the scene, so it has the very next key, and its choices follow each letter at
 * once. ControlsFX's pop-over and completion would not do here: they are windows of their own, which would open and close
 * for every word of a sentence that is being tagged, and take keys before the line does.
 */
public final class PromptView extends VBox {
    private static final int MOST_ROWS = 8;

    /** The share of the window's height that the choices may take. With more, large text would hide the sentence. */
    private static final double MOST_OF_WINDOW = 0.28;

    private final Label title = Controls.named(Controls.label("", "heading"), "title");
    private final TextField line = Controls.named(new TextField(), "line");
    private final ListView<Prompt.Choice> choices = Controls.named(new ListView<>(), "choices");
    private final Label hint = Controls.label("", "muted");
    private @Nullable Prompt prompt;
    private int rows;

    public PromptView() {
        getStyleClass().addAll("overlay", "prompt");
        setVisible(false);
        setMaxHeight(USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
        getChildren().addAll(title, line, choices);
        choices.setFixedCellSize(26);
        choices.setFocusTraversable(false);
        choices.setAccessibleText("Choices");
        choices.setPlaceholder(hint);
        choices.setCellFactory(view -> newRow());
        line.textProperty().subscribe((old, text) -> narrow());
        CorpusText.follow(line);
        line.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    public void open(Prompt opened) {
        leave();
        prompt = opened;
        choices.getSelectionModel().clearSelection();
        CorpusText.quote(title, opened.title());
        hint.setText(opened.hint());
        line.setAccessibleText(opened.title());
        line.setText(opened.text());
        narrow();
        // Set once, so that the line stays put while the choices narrow. One more may come, such as a name to add.
        int room = (int) (MOST_OF_WINDOW * getScene().getHeight() / choices.getFixedCellSize());
        rows = Math.min(Math.min(MOST_ROWS, room), choices.getItems().size() + 1);
        choices.setPrefHeight(rows * choices.getFixedCellSize() + 2);
        setVisible(true);
        line.requestFocus();
        line.end();
    }

    /** Closes the prompt because something else is happening, and keeps its text if it asks for that. */
    public void leave() {
        if (prompt != null) {
            // Moving the focus first has an input method hand over what it is composing.
            getScene().getRoot().requestFocus();
            boolean keeps = prompt.keeps()
                    && !line.getText().strip().equals(prompt.text().strip());
            close(keeps ? choices.getSelectionModel().getSelectedItem().action() : null);
        }
    }

    private void narrow() {
        if (prompt != null) {
            // Beside free text, the choices say what to do with it, so one that was picked first stays picked.
            Optional<String> picked = Optional.ofNullable(
                            prompt.keeps() ? choices.getSelectionModel().getSelectedItem() : null)
                    .map(Prompt.Choice::label);
            choices.getItems().setAll(prompt.choices().apply(line.getText()));
            Stream.concat(
                            choices.getItems().stream().filter(choice -> picked.equals(Optional.of(choice.label()))),
                            choices.getItems().stream().filter(choice -> !choice.passedOver()))
                    .findFirst()
                    .ifPresent(choices.getSelectionModel()::select);
            choices.scrollTo(0);
        }
    }

    private void pressed(KeyEvent press) {
        MultipleSelectionModel<Prompt.Choice> selection = choices.getSelectionModel();
        switch (press.getCode()) {
            case ESCAPE -> close(null);
            case ENTER, TAB -> {
                if (!selection.isEmpty()) {
                    Prompt.Choice chosen = selection.getSelectedItem();
                    close(press.getCode() == KeyCode.TAB ? chosen.onward() : chosen.action());
                }
            }
            case UP ->
                selection.select(Math.floorMod(
                        selection.getSelectedIndex() - 1,
                        Math.max(1, choices.getItems().size())));
            case DOWN -> selection.selectNext();
            default -> {
                return;
            }
        }
        choices.scrollTo(Math.max(0, selection.getSelectedIndex() - rows / 2));
        press.consume();
    }

    private void close(@Nullable Runnable chosen) {
        prompt = null;
        getScene().getRoot().requestFocus();
        setVisible(false);
        if (chosen != null) {
            chosen.run();
        }
    }

    private ListCell<Prompt.Choice> newRow() {
        ListCell<Prompt.Choice> row = LineCell.ofChoices(Prompt.Choice::label, Prompt.Choice::detail);
        row.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            press.consume();
            if (row.getItem() == null) {
                leave();
            } else {
                close(row.getItem().action());
            }
        });
        return row;
    }
}
