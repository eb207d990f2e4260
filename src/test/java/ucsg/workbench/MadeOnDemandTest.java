package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.ContextMenuEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** What the window leaves unmade at the start is there when it is wanted. */
class MadeOnDemandTest extends WindowFixture {
    private static final String TEXT = "The gulls slept. The cook stirred the soup.";

    @Test
    void aMenuHasItsCommandsWhenItOpens() {
        startOn(TEXT);
        MenuBar bar = (MenuBar) nodes("#menus").get(0);
        Menu sentence = bar.getMenus().stream()
                .filter(menu -> menu.getText().equals("Sentence"))
                .findFirst()
                .orElseThrow();
        robot.interact(sentence::show);
        MenuItem accept = sentence.getItems().stream()
                .filter(item -> String.valueOf(item.getText()).startsWith("Accept"))
                .findFirst()
                .orElseThrow();
        robot.interact(() -> {
            sentence.hide();
            accept.fire();
        });
        awaitText("#counts", "1 of 2 checked");
    }

    @Test
    void theFirstRightClickOpensTheLatticesMenu() {
        startOn(TEXT);
        robot.interact(() -> nodes(".drawing")
                .get(0)
                .fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 400, 400, false, null)));
        ContextMenu menu = read(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .findFirst()
                .orElseThrow());
        assertThat(menu.getItems()).map(MenuItem::getText).anyMatch(text -> text.startsWith("Split"));
        robot.interact(menu::hide);
    }

    @Test
    void aToolIsExplainedOnceThePointerIsOnIt() {
        startOn(TEXT);
        Button tool = (Button) nodes("#lattice-tools .tool").get(0);
        robot.moveTo(tool);
        await(() -> tool.getTooltip() != null);
        assertThat(tool.getTooltip().getText()).isEqualTo("Zoom out");
        robot.moveTo(nodes("#title").get(0));
    }

    @Test
    void theListShowsATickAndAFlagWhenASentenceGetsThem() {
        startOn(TEXT);
        assertThat(nodes("#sentences .ikonli-font-icon")).isEmpty();
        keys("Enter F");
        await(() -> nodes("#sentences .state").size() == 1);
        assertThat(nodes("#sentences .flag")).hasSize(1);
        assertThat(nodes("#sentences .icon-slot")).hasSize(2);
        keys("F");
        await(() -> nodes("#sentences .icon-slot").size() == 1);
    }

    @Test
    void aRankedParseIsWrittenOutWhenItIsScrolledTo() {
        startOn("I saw the man on the hill with a telescope near the river in spring.");
        Node ninth = nodes(".parse").get(8).lookup(".reading");
        assertThat(ninth.isVisible()).isFalse();
        robot.interact(() -> ((ScrollPane) nodes("#ranked").get(0)).setVvalue(1));
        await(ninth::isVisible);
        assertThat(ninth.lookupAll(".chip")).isNotEmpty();
    }
}
