package ucsg.workbench.dialogs;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import ucsg.format.LinkCensus;
import ucsg.project.Project;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.Settings;

/** The system's file dialogs, which start in the folder that was used last. */
public record SystemChoosers(Window owner, Settings settings) implements FileChoosers {

    @Override
    public List<Path> choose(Wanted wanted, String title, String suggestedName) {
        Runnable release = DialogWindows.blockOthers();
        try {
            List<Path> chosen =
                    show(wanted, title, suggestedName).map(File::toPath).toList();
            chosen.stream().map(Path::getParent).filter(Objects::nonNull).forEach(settings::choseIn);
            return chosen;
        } finally {
            release.run();
        }
    }

    private Stream<File> show(Wanted wanted, String title, String suggestedName) {
        if (wanted == Wanted.FOLDER) {
            DirectoryChooser chooser = new DirectoryChooser();
            chooser.setTitle(title);
            chooser.setInitialDirectory(settings.startingFolder().toFile());
            return Stream.ofNullable(chooser.showDialog(parent()));
        }
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(settings.startingFolder().toFile());
        if (wanted == Wanted.FILE_TO_WRITE) {
            chooser.setInitialFileName(suggestedName);
            return Stream.ofNullable(chooser.showSaveDialog(parent()));
        }
        if (wanted != Wanted.FILES) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter("UCSG projects", "*" + Project.EXTENSION));
        }
        if (wanted == Wanted.PROJECT) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            "Treebanks, for a new project",
                            LinkCensus.TREEBANK_ENDINGS.stream()
                                    .map("*"::concat)
                                    .toList()));
        }
        return wanted == Wanted.PROJECT
                ? Stream.ofNullable(chooser.showOpenDialog(parent()))
                : Stream.ofNullable(chooser.showOpenMultipleDialog(parent())).flatMap(List::stream);
    }

    /** Under X, a window that a chooser belongs to is made one that cannot be resized, and so stops being maximised. */
    private @Nullable Window parent() {
        return System.getProperty("os.name").startsWith("Linux") && owner instanceof Stage stage && stage.isMaximized()
                ? null
                : owner;
    }
}
