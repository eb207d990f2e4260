package ucsg.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import ucsg.Main;

/** The real window, worked through its keys, menus and controls, with a stopwatch. */
final class DrivenWindow {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** Milliseconds by the clock, and of the window's thread on a processor. */
    record Time(double clock, double cpu) {
        static Time now() {
            return new Time(System.nanoTime() / 1e6, THREADS.getCurrentThreadCpuTime() / 1e6);
        }

        Time since(Time start) {
            return new Time(clock - start.clock, cpu - start.cpu);
        }
    }

    private final Scene scene;

    DrivenWindow(Path project) {
        CompletableFuture<Scene> shown = new CompletableFuture<>();
        Window.getWindows().subscribe(() -> Window.getWindows().forEach(window -> shown.complete(window.getScene())));
        new Thread(() -> Main.main(new String[] {project.toString()})).start();
        scene = shown.orTimeout(2, TimeUnit.MINUTES).join();
        while (read(
                () -> scene.lookup(".word-label") == null || Window.getWindows().size() > 1)) {
            awaitFrame();
        }
    }

    /** Times an action until the scene is styled and laid out, and then lets the frame be painted. */
    Time time(Runnable action) {
        Time time = read(() -> {
            Time start = Time.now();
            action.run();
            return laidOutSince(start);
        });
        awaitFrame();
        return time;
    }

    /** Times an action until its frame has been painted, with the wait for that frame to be due. */
    Time timeUntilPainted(Runnable action) {
        CompletableFuture<Time> painted = new CompletableFuture<>();
        Platform.runLater(() -> {
            Time start = Time.now();
            action.run();
            FirstFrame.afterFrame(
                    scene, () -> true, () -> painted.complete(Time.now().since(start)));
        });
        Time time = painted.orTimeout(1, TimeUnit.MINUTES).join();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
        return time;
    }

    /** The status bar is made only after a project's first frame. */
    void awaitStatusBar() {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (read(() -> find("#counts") == null)) {
            if (System.nanoTime() > end) {
                throw new IllegalStateException("the status bar did not appear");
            }
            time(() -> {});
        }
    }

    /** Times a key until the status bar counts its sentence, which it does once that is on the disk. */
    Time timeUntilCounted(KeyCode key) {
        CompletableFuture<Time> counted = new CompletableFuture<>();
        Runnable stopListening = read(() -> {
            Label counts = (Label) find("#counts");
            Time start = Time.now();
            press(key);
            return counts.textProperty().subscribe((old, now) -> counted.complete(laidOutSince(start)))::unsubscribe;
        });
        Time time = counted.orTimeout(1, TimeUnit.MINUTES).join();
        time(stopListening);
        return time;
    }

    void press(KeyCode key) {
        for (var type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            Event.fireEvent(scene.getRoot(), new KeyEvent(type, "", key.getChar(), key, false, false, false, false));
        }
    }

    /** Chooses the menu item that ends with a text. */
    void choose(String text) {
        List<Menu> menus = ((MenuBar) find("#menus")).getMenus();
        menus.forEach(menu -> Event.fireEvent(menu, new Event(Menu.ON_SHOWING)));
        menus.stream()
                .flatMap(DrivenWindow::itemsOf)
                .filter(item -> item.getText() != null && item.getText().endsWith(text))
                .findFirst()
                .orElseThrow()
                .fire();
    }

    Node find(String selector) {
        return scene.lookup(selector);
    }

    <T> T read(Supplier<T> reading) {
        return CompletableFuture.supplyAsync(reading, Platform::runLater).join();
    }

    /** The processor time so far of the threads whose names start thus, in milliseconds. */
    static double cpuOf(String name) {
        return Arrays.stream(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().startsWith(name))
                .mapToDouble(thread -> THREADS.getThreadCpuTime(thread.getThreadId()) / 1e6)
                .sum();
    }

    private Time laidOutSince(Time start) {
        // This pass is the one that a frame makes; applyCss would restyle the nodes that have not changed, too.
        com.sun.javafx.scene.NodeHelper.processCSS(scene.getRoot());
        scene.getRoot().layout();
        return Time.now().since(start);
    }

    private void awaitFrame() {
        CompletableFuture<Boolean> pulsed = new CompletableFuture<>();
        Runnable listener = () -> pulsed.complete(true);
        Platform.runLater(() -> {
            scene.addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        pulsed.join();
        Platform.runLater(() -> scene.removePostLayoutPulseListener(listener));
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
    }

    private static Stream<MenuItem> itemsOf(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(DrivenWindow::itemsOf) : Stream.of(item);
    }
}
