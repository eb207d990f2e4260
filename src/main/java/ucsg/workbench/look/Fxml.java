package ucsg.workbench.look;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Loads the layouts in {@code fxml/}. */
public final class Fxml {
    private Fxml() {}

    /** Fills a view from its layout, whose root and controller it is. */
    public static void load(Parent view, String name) {
        FXMLLoader loader = new FXMLLoader(Fxml.class.getResource("/ucsg/fxml/" + name + ".fxml"));
        loader.setRoot(view);
        loader.setController(view);
        try {
            loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
