package ucsg.workbench;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Under some X window managers, JavaFX 21 loses the size that a window was shown with, and it opens as small as it may
 * be. So a dialog that shrinks in its first moments asks for its size once more.
 */
final class FirstSize {
    private static final long FIRST_MOMENTS = TimeUnit.SECONDS.toNanos(3);
    /** More than a window's frame, which the window manager may rightly take off. */
    private static final double SLACK = 60;

    private FirstSize() {}

    static void keep(Window window) {
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            double x = window.getX();
            double y = window.getY();
            double width = window.getWidth();
            double height = window.getHeight();
            long start = System.nanoTime();
            AtomicBoolean asked = new AtomicBoolean();
            window.widthProperty().subscribe((old, now) -> {
                if (now.doubleValue() < width - SLACK
                        && System.nanoTime() - start < FIRST_MOMENTS
                        && !asked.getAndSet(true)) {
                    Platform.runLater(() -> {
                        window.setX(x);
                        window.setY(y);
                        window.setWidth(width);
                        window.setHeight(height);
                    });
                }
            });
        });
    }
}
