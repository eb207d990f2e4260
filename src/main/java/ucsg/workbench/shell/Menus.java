package ucsg.workbench.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.session.Settings;

/** Builds the menu bar from the commands' sections, and adds the list of recent projects. */
record Menus(Commands commands, Settings settings, Consumer<Path> opener) {
    /** A menu gets its items as it opens. Until then it has a blank one, since an empty menu does not open. */
    List<Menu> all() {
        Map<String, Menu> menus = new LinkedHashMap<>();
        for (Commands.Section section : commands.sections()) {
            menus.computeIfAbsent(section.menu(), name -> new Menu(name, null, new MenuItem()));
        }
        menus.forEach((name, menu) -> menu.setOnShowing(event -> {
            // Opening a submenu also calls this, and must not replace the items around it.
            if (menu.equals(event.getTarget())) {
                menu.getItems().setAll(itemsOf(name));
            }
        }));
        return List.copyOf(menus.values());
    }

    /** Hides the menus that have some names, and shows the others. */
    static void hide(MenuBar bar, List<String> names) {
        bar.getMenus().forEach(menu -> menu.setVisible(!names.contains(menu.getText())));
    }

    private List<MenuItem> itemsOf(String menu) {
        List<MenuItem> items = new ArrayList<>();
        for (Commands.Section section : commands.sections().stream()
                .filter(any -> any.menu().equals(menu))
                .toList()) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            for (Command command : section.commands()) {
                MenuItem item = item(command.label(), () -> commands.run(command.id()));
                command.key().ifPresent(item::setAccelerator);
                items.add(item);
                if (command.id().equals("open-project")) {
                    items.add(recentProjects());
                }
            }
        }
        return items;
    }

    private Menu recentProjects() {
        Menu recent = new Menu("Open recent");
        recent.getItems()
                .setAll(settings.recent().stream()
                        .filter(Files::exists)
                        .map(path -> item(path.toString(), () -> opener.accept(path)))
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
        return recent;
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
