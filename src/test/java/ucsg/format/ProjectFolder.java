package ucsg.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with room for one project, and for the files that a test imports into it. */
abstract class ProjectFolder {
    @TempDir
    Path folder;

    Path project;

    @BeforeEach
    void name() {
        project = folder.resolve("p.ucsg");
    }

    Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolve("..").normalize());
        return Files.writeString(folder.resolve(name), text);
    }
}
