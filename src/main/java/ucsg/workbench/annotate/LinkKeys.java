package ucsg.workbench.annotate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.scene.input.KeyEvent;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.editor.LinkCorrections;
import ucsg.workbench.editor.LinkEditor;

/** What the keys and the other menus' commands mean while a sentence's links are on screen. */
record LinkKeys(LinkEditor links, LinkCorrections corrections, Commands commands, Consumer<String> notices) {
    /** These would change the groups out of sight. */
    private static final List<String> OF_GROUPS = List.of(
            "split",
            "merge",
            "type",
            "outside",
            "require",
            "forbid",
            "yes",
            "no",
            "adopt",
            "adopt-next",
            "extend-left",
            "extend-right",
            "extend-group",
            "extend-group-left");

    /** A digit picks a choice, a doubtful row's letter takes its rival, and the menu of links has the rest. */
    Optional<Runnable> actionOf(KeyEvent press) {
        OptionalInt digit = Keymap.digitOf(press);
        String letter = press.getCode().getName();
        if (digit.isPresent()) {
            return Optional.of(() -> corrections.pick(digit.getAsInt()));
        } else if (Keymap.isBare(press) && LinkCorrections.isRivalLetter(letter)) {
            return Optional.of(() -> corrections.goToLetter(letter, !press.isShiftDown()));
        }
        return commands.keymapOf(Commands.LINKS).commandOf(press).map(Command::action);
    }

    /** What the commands for groups do on a page that hides the groups, by their ids. */
    Map<String, Runnable> refusalsOfGroupCommands() {
        Map<String, Runnable> actions = new HashMap<>();
        OF_GROUPS.forEach(id -> actions.put(
                id,
                () -> notices.accept(
                        "That is for the groups; " + commands.keyText("switch-layer", true) + " goes to them")));
        return actions;
    }

    /** By the ids of the commands. */
    Map<String, Runnable> ownActions() {
        Map<String, Runnable> actions = refusalsOfGroupCommands();
        actions.put("doubt", links::jumpToDoubt);
        actions.put("next-group", () -> links.moveByRows(1));
        actions.put("previous-group", () -> links.moveByRows(-1));
        actions.put("first-word", () -> links.selectRow(0));
        actions.put("last-word", () -> links.selectRow(Integer.MAX_VALUE));
        actions.put("release", corrections::takeBack);
        actions.put("reset", corrections::reset);
        if (links.aim().get().isPresent()) {
            actions.put("accept", links::linkToAim);
            actions.put("deselect", links::stopAiming);
        }
        return actions;
    }
}
