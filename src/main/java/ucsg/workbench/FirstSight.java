package ucsg.workbench;

import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.layout.Background;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import ucsg.workbench.look.Theme;

/**
 * The window's first content: the sentence that it will open at, to read while the parser and the panes load. It has
 * no control and no style sheet, since loading those is most of the wait.
 */
final class FirstSight extends VBox {

    private static final double WIDTH = 780;

    private final Text words = new Text(Workbench.NAME);

    FirstSight(Theme theme) {
        super(18);

        words.setFont(Font.font(22));
        words.setFill(theme.ink());
        words.setWrappingWidth(WIDTH);
        words.setTextAlignment(TextAlignment.CENTER);
        Text remark = new Text("Loading the parser…");
        remark.setFill(theme.ink().interpolate(theme.paper(), 0.3));
        setAlignment(Pos.CENTER);
        setBackground(Background.fill(theme.paper()));
        getChildren().addAll(words, remark);
    }

    void show(String sentence) {
        words.setText(sentence);
        words.setId("first-sentence");
    }

    /** Runs something once this has gone to the screen. */
    void whenDrawn(Runnable action) {
        Scene scene = getScene();
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(action);
            }
        });
        Platform.requestNextPulse();
    }
}
