package ucsg.workbench.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** What a tab of the window shows. It is made when it is first wanted, and closed with its project. */
public interface View {
    /** The style class of a text field, or its holder, that has the focus even while keys are commands; see {@link #isTyping}. */
    String IN_PLACE_EDITOR = "in-place-editor";

    /** What is put in the tab. Most views are nodes themselves; any other must override this. */
    default Node node() {
        return (Node) this;
    }

    /** The commands that mean something else while this view is on screen, by id. */
    default Map<String, Runnable> ownActions() {
        return Map.of();
    }

    /** What a key does here, in place of any command that it belongs to. */
    default Optional<Runnable> actionOf(KeyEvent press) {
        return Optional.empty();
    }

    /** The keys that it has beyond the menus', for the key sheet. */
    default List<Command> ownKeys() {
        return List.of();
    }

    /** Whether a press is for the view's {@linkplain #IN_PLACE_EDITOR editor}, whatever command has that key. */
    default boolean isTyping(KeyEvent press) {
        return false;
    }

    /** Whether it is about the current sentence, so that Up and Down move through the list. */
    default boolean followsQueue() {
        return true;
    }

    /** Called each time that it comes on screen. */
    default void onShown() {}

    /** Called each time that another view takes its place. */
    default void onHidden() {}

    /** Called when its project closes. Unless a view says otherwise, that is the same as being hidden. */
    default void close() {
        onHidden();
    }
}
