package ucsg.workbench.annotate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import ucsg.spans.Spans;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.SpanCorrections;
import ucsg.workbench.session.Session;

/** What the keys and the menus' commands mean while a span layer is on screen. None of them changes a tag or a group. */
record SpanKeys(EditorViewModel editor, SpanCorrections corrections, Commands commands, Session session) {
    private static final List<String> OF_GROUPS = List.of("tag", "next-tag", "adopt", "adopt-next");

    /** A digit takes a rival, and a type's key gives that type. */
    Optional<Runnable> actionOf(KeyEvent press) {
        OptionalInt digit = Keymap.digitOf(press);
        if (digit.isPresent()) {
            return Optional.of(() -> corrections.pick(digit.getAsInt()));
        }
        return editor.steps().layer().stream()
                .flatMap(layer -> session.pack().scheme().definition().inUse(Spans.typesOf(layer)).stream())
                .filter(type -> !type.key().isEmpty()
                        && commands.keymap().keyOf(type.key()).match(press))
                .findFirst()
                .map(type -> () -> corrections.label(type.name()));
    }

    /** By the ids of the commands. */
    Map<String, Runnable> ownActions() {
        Map<String, Runnable> actions = new HashMap<>();
        OF_GROUPS.forEach(id -> actions.put(
                id,
                () -> session.notice()
                        .set("That is for the groups; " + commands.keyText("switch-layer") + " goes to them")));
        List.of("outside", "forbid", "no").forEach(id -> actions.put(id, corrections::deleteAtCursor));
        List.of("require", "yes").forEach(id -> actions.put(id, corrections::takeAtCursor));
        actions.put("type", corrections::chooseType);
        actions.put("split", corrections::startHere);
        actions.put("merge", editor.selection().get().ranged() ? corrections::fitToRange : corrections::endHere);
        actions.put("release", corrections::releaseAtCursor);
        actions.put("reset", corrections::reset);
        actions.put("doubt", editor.spans()::jumpToDoubt);
        actions.put("next-group", () -> editor.spans().hop(true));
        actions.put("previous-group", () -> editor.spans().hop(false));
        return actions;
    }

    /** The menu at the pointer. */
    ContextMenu menu() {
        return new ContextMenu(
                item("Choose the span's type…", "type"),
                item("Delete the span", "forbid"),
                item("Start the span at the word", "split"),
                item(
                        editor.selection().get().ranged()
                                ? "Fit the span to the selection"
                                : "End the span at the word",
                        "merge"),
                item("Take back a decision on the word", "release"),
                item("Take back all decisions", "reset"));
    }

    private MenuItem item(String text, String id) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> commands.run(id));
        return item;
    }
}
