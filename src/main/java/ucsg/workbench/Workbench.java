package ucsg.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javafx.application.Platform;
import javafx.stage.Stage;
import ucsg.syntax.BadInputException;
import ucsg.workbench.session.Settings;

/** Opens the window. It does not extend {@code Application}, so that it starts from the class path. */
public final class Workbench {
    static final String NAME = "UCSG Workbench";
    static final String LOG_FILE = "workbench.log";

    private Workbench() {}

    /**
     * Shows a project, or else the last one or the sample, and returns when the window has closed.
     *
     * @throws BadInputException if there is no display to open a window on
     */
    public static void open(Optional<Path> project) {
        Thread loading = new Thread(Opened::defaultPack, "pack");
        loading.setDaemon(true);
        loading.start();
        Settings settings = new Settings(Path.of(System.getProperty("user.home"), ".ucsg"));
        settings.save();
        logTo(settings.folder());
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(project, settings, closed));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new BadInputException(
                    "cannot open a window: " + e.getMessage() + "\nThe workbench needs a display,"
                            + " and on Linux GTK 3 (the package libgtk-3-0). The commands need neither; see ucsg --help",
                    e);
        }
        try {
            closed.join();
        } finally {
            Platform.exit();
        }
    }

    private static void show(Optional<Path> project, Settings settings, CompletableFuture<Boolean> closed) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> closed.completeExceptionally(failure));
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, settings, new SystemChoosers(stage, settings));
        stage.setOnHidden(event -> closed.complete(true));
        window.show(project);
        Thread.currentThread().setUncaughtExceptionHandler(null);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> window.report(failure));
    }

    /** Sends the libraries' warnings and our own to a file; if there can be none, they stay on standard error. */
    static void logTo(Path folder) {
        try {
            FileHandler file =
                    new FileHandler(folder.resolve(LOG_FILE).toString().replace("%", "%%"), 1 << 20, 1, true);
            file.setFormatter(new SimpleFormatter());
            LogManager.getLogManager().reset();
            Logger.getLogger("").addHandler(file);
        } catch (IOException e) {
            Logger.getLogger("").log(Level.WARNING, "no log file can be kept in {0}", folder);
        }
    }
}
