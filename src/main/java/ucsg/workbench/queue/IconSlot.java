package ucsg.workbench.queue;

import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.workbench.look.Controls;

/** Room for an icon, which is made when it is first needed. Most rows never show one, and an icon is slow to style. */
final class IconSlot extends StackPane {
    private final String styleClass;

    /** Takes the icon's style class. */
    IconSlot(String styleClass) {
        this.styleClass = styleClass;
        getStyleClass().add("icon-slot");
        setVisible(false);
    }

    void show(Ikon code, boolean shown) {
        setVisible(shown);
        if (shown && getChildren().isEmpty()) {
            getChildren().add(Controls.styled(new FontIcon(code), styleClass));
        } else if (shown) {
            ((FontIcon) getChildren().get(0)).setIconCode(code);
        }
    }
}
