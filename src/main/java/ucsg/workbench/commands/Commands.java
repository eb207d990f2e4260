package ucsg.workbench.commands;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import ucsg.workbench.look.Controls;

/** All the window's commands, in the order of the menus, and the way to run them. */
public final class Commands {
    /** The menu whose commands apply while a sentence's links are on screen. There its keys come before the others'. */
    public static final String LINKS = "Links";

    /** The same for a sentence's fields. */
    public static final String FIELDS = "Fields";

    /** The menus that belong to one page of a sentence, and show only in a project that has it. */
    public static final List<String> PAGE_MENUS = List.of(LINKS, FIELDS);

    /**
     * Commands that stand together in a menu, between two lines.
     *
     * @param topic their heading on the key sheet; empty if they are not listed there
     */
    public record Section(String menu, String topic, List<Command> commands) {}

    private final List<Section> sections;
    private final Map<String, Command> byId = new LinkedHashMap<>();
    private final Keymap keymap;
    private final Map<String, Keymap> pageKeymaps = new HashMap<>();
    private final Consumer<Command> runner;

    /** Refuses two commands with one id, or with one key in one keymap. */
    public Commands(List<Section> sections, Consumer<Command> runner) {
        this.sections = List.copyOf(sections);
        this.runner = runner;
        for (Section section : sections) {
            for (Command command : section.commands()) {
                if (byId.put(command.id(), command) != null) {
                    throw new IllegalArgumentException("two commands have the id " + command.id());
                }
            }
        }
        keymap = new Keymap(without(PAGE_MENUS));
        for (String menu : PAGE_MENUS) {
            pageKeymaps.put(menu, new Keymap(inMenus(menu::equals)));
        }
    }

    public List<Section> sections() {
        return sections;
    }

    public List<Command> all() {
        return List.copyOf(byId.values());
    }

    public Keymap keymap() {
        return keymap;
    }

    /** The keys of one of the {@link #PAGE_MENUS}. */
    public Keymap keymapOf(String menu) {
        return requireNonNull(pageKeymaps.get(menu));
    }

    /** Whether a press is the key of a command in any menu. */
    public boolean hasKey(KeyEvent press) {
        return Stream.concat(Stream.of(keymap), pageKeymaps.values().stream())
                .anyMatch(keys -> keys.commandOf(press).isPresent());
    }

    /** All the commands but those of some menus. */
    public List<Command> without(List<String> menus) {
        return inMenus(menu -> !menus.contains(menu));
    }

    private List<Command> inMenus(Predicate<String> wanted) {
        List<Command> found = new ArrayList<>();
        for (Section section : sections) {
            if (wanted.test(section.menu())) {
                found.addAll(section.commands());
            }
        }
        return found;
    }

    /** A menu of some commands, to be shown at the pointer. */
    public ContextMenu menuOf(List<String> ids) {
        ContextMenu menu = new ContextMenu();
        for (String id : ids) {
            MenuItem item = new MenuItem(get(id).label());
            item.setOnAction(event -> run(id));
            menu.getItems().add(item);
        }
        return menu;
    }

    public Command get(String id) {
        return requireNonNull(byId.get(id), () -> "no command has the id " + id);
    }

    public String keyText(String id) {
        return get(id).keyText();
    }

    /** The key to show for a command. Among the fields, where letters are text and F2 edits, that is the last of its keys. */
    public String keyText(String id, boolean amongFields) {
        List<KeyCombination> keys = get(id).keys();
        return amongFields ? keys.get(keys.size() - 1).getDisplayText() : keyText(id);
    }

    /** Runs a command as if it came from its menu. */
    public void run(String id) {
        runner.accept(get(id));
    }

    /** A button that runs a command, and shows its key. */
    public Button button(String text, String id) {
        return button(text, keyText(id), id);
    }

    /** A button that runs a command, and shows another key, or none. */
    public Button button(String text, String key, String id) {
        Command command = get(id);
        return Controls.button(text, key, () -> runner.accept(command));
    }
}
