package ucsg.workbench.fields;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.FieldCorrections;
import ucsg.workbench.editor.FieldEditor;

/** What the keys and the other menus' commands mean while a sentence's fields are on screen. Bare letters are text there. */
public record FieldKeys(EditorViewModel editor, FieldCorrections corrections, Commands commands) {
    /** During an edit these commands' keys do what they do in any line of text. */
    private static final Set<String> OF_TEXT = Set.of("cell-copy", "cell-cut", "extend-group", "extend-group-left");

    /** Between edits these keys are commands, though a line of text could use them. */
    private static final Set<KeyCode> OF_THE_TABLE =
            EnumSet.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.ESCAPE, KeyCode.BACK_SPACE, KeyCode.DELETE);

    /** Whether a press is for the text of the cell, and is no command. */
    public boolean isTyping(KeyEvent press) {
        KeyCode code = press.getCode();
        if (editor.fields().typing().active().get()) {
            return (commands.keymap().editsText(press) && code != KeyCode.PAGE_UP && code != KeyCode.PAGE_DOWN)
                    || ownCommandOf(press)
                            .or(() -> commands.keymap().commandOf(press))
                            .filter(command -> OF_TEXT.contains(command.id()))
                            .isPresent();
        }
        return Keymap.isBare(press) && !code.isFunctionKey() && !code.isNavigationKey() && !OF_THE_TABLE.contains(code);
    }

    public Optional<Runnable> actionOf(KeyEvent press) {
        return ownCommandOf(press).map(Command::action);
    }

    /** By the ids of the commands. */
    public Map<String, Runnable> ownActions() {
        FieldEditor fields = editor.fields();
        return Map.ofEntries(
                Map.entry("left", () -> fields.moveSideways(false)),
                Map.entry("right", () -> fields.moveSideways(true)),
                Map.entry("next-group", () -> fields.moveOn(true)),
                Map.entry("previous-group", () -> fields.moveOn(false)),
                Map.entry("doubt", fields::jumpToDoubt),
                Map.entry("release", corrections::takeBack),
                Map.entry("reset", corrections::reset));
    }

    private Optional<Command> ownCommandOf(KeyEvent press) {
        return commands.keymapOf(Commands.FIELDS).commandOf(press);
    }
}
