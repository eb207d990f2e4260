package ucsg.benchmark;

import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.Window;
import ucsg.Main;

/**
 * A process that opens the workbench on a project, or given nothing an empty window of the same size. It prints its CPU
 * time in milliseconds and ends as soon as the empty frame, or the first frame with the node that its second argument
 * selects, has been painted.
 */
final class FirstFrame {
    private FirstFrame() {}

    public static void main(String[] args) {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            Scene scene = change.getList().get(0).getScene();
            scene.addPostLayoutPulseListener(() -> {
                if (args.length == 0 || scene.lookup(args[1]) != null) {
                    Platform.runLater(() -> {
                        // A snapshot waits its turn at the renderer, behind the frame.
                        new Rectangle(1, 1).snapshot(null, null);
                        Platform.runLater(FirstFrame::end);
                    });
                }
            });
        });
        if (args.length > 0) {
            Main.main(new String[] {args[0]});
        } else {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new Group(), 1280, 840));
                stage.show();
                Platform.requestNextPulse();
            });
        }
    }

    private static void end() {
        System.out.println(
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis());
        Runtime.getRuntime().halt(0);
    }
}
