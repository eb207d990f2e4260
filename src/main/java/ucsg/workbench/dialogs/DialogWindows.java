package ucsg.workbench.dialogs;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
import ucsg.workbench.commands.KeyTranslation;

/** Guards against the ways in which JavaFX 21 loses a window's size or place, under X, when it shows a dialog. */
public final class DialogWindows {
    private static final Duration FIRST_MOMENTS = Duration.seconds(3);

    /** Room for a title bar, whose height is not known until the window manager has drawn it. */
    private static final double TITLE_BAR = 40;

    private DialogWindows() {}

    /**
     * Makes a dialog that opens over the middle of its owner, and blocks the other windows. JavaFX's own modality is not
     * used, because it makes those windows non-resizable, and a maximised one then shrinks.
     */
    public static Dialog<ButtonType> create(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.initModality(Modality.NONE);
        Stage window = (Stage) dialog.getDialogPane().getScene().getWindow();
        window.addEventHandler(WindowEvent.WINDOW_SHOWING, showing -> place(dialog));
        // Only once it is shown. Otherwise a dialog that failed to open would block them permanently.
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            Runnable release = block(other -> other != window, window::requestFocus);
            window.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> release.run());
        });
        keepFirstBounds(window);
        KeyTranslation.install(window.getScene());
        confirmWithEnter(dialog.getDialogPane());
        return dialog;
    }

    /** Left to itself, a check box takes Enter as a click, and so undoes the tick that the user has just given it. */
    private static void confirmWithEnter(DialogPane pane) {
        pane.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ENTER && press.getTarget() instanceof CheckBox) {
                press.consume();
                pane.getButtonTypes().stream()
                        .filter(type -> type.getButtonData().isDefaultButton())
                        .findFirst()
                        .ifPresent(type -> ((Button) pane.lookupButton(type)).fire());
            }
        });
    }

    /**
     * Makes the open windows ignore the user.
     *
     * @return what releases them
     */
    static Runnable blockOthers() {
        return block(other -> true, () -> {});
    }

    /** The same for some windows. A click on one of them only runs {@code atClick}. */
    private static Runnable block(Predicate<Window> which, Runnable atClick) {
        List<Window> others = Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .filter(which)
                .toList();
        EventHandler<Event> ignoring = event -> {
            boolean input = event instanceof InputEvent
                    && event.getEventType() != KeyEvent.KEY_RELEASED
                    && event.getEventType() != MouseEvent.MOUSE_RELEASED;
            boolean closing = event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST;
            if (input || closing) {
                event.consume();
            }
            if (closing || event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                atClick.run();
            }
        };
        others.forEach(other -> other.addEventFilter(Event.ANY, ignoring));
        return () -> others.forEach(other -> other.removeEventFilter(Event.ANY, ignoring));
    }

    /** The screen that holds the middle of a window. */
    public static Screen screenOf(Window window) {
        return Screen.getScreensForRectangle(
                        window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary());
    }

    /** Left to itself, a dialog is placed by a size that it does not have yet, and may end up in the screen's corner. */
    private static void place(Dialog<?> dialog) {
        Window owner = dialog.getOwner();
        Rectangle2D screen = screenOf(owner).getVisualBounds();
        dialog.getDialogPane().applyCss();
        double width = dialog.getDialogPane().prefWidth(-1);
        double height = dialog.getDialogPane().prefHeight(width) + TITLE_BAR;
        dialog.setX(within(owner.getX() + (owner.getWidth() - width) / 2, screen.getMinX(), screen.getMaxX() - width));
        dialog.setY(within(
                owner.getY() + (owner.getHeight() - height) / 2,
                screen.getMinY() + TITLE_BAR,
                screen.getMaxY() - height));
    }

    /**
     * Works around two faults. A window may open at its minimum size, so for a few seconds the minimum is the wanted
     * size. It may also jump to the screen's corner just after it opens, and is then moved back.
     */
    private static void keepFirstBounds(Stage window) {
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            window.setMinWidth(window.getWidth());
            window.setMinHeight(window.getHeight());
            Point2D place = new Point2D(window.getX(), window.getY());
            Subscription watch = window.yProperty()
                    .subscribe((old, now) -> Platform.runLater(() -> {
                        if (isInCorner(window)) {
                            window.setX(place.getX());
                            window.setY(place.getY());
                        }
                    }));
            PauseTransition pause = new PauseTransition(FIRST_MOMENTS);
            pause.setOnFinished(end -> {
                watch.unsubscribe();
                window.setMinWidth(0);
                window.setMinHeight(0);
            });
            pause.play();
        });
    }

    /** Whether what is inside its frame starts at the origin of the screens. */
    private static boolean isInCorner(Window window) {
        return Stream.of(window.getX(), window.getY()).allMatch(edge -> edge <= 0 && edge > -2 * TITLE_BAR);
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
