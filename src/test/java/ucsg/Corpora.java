package ucsg;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** The public corpora, found through the {@code ucsg.corpora} setting. A test that needs them skips without it. */
public final class Corpora {
    private Corpora() {}

    public static Path file(String name) {
        String folder = System.getProperty("ucsg.corpora", "");
        assumeFalse(folder.isBlank(), "set -Ducsg.corpora=FOLDER to run the tests on the corpora");
        return Path.of(folder, name);
    }
}
