package ucsg.project.store.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Loads SQLite's native library. The driver would unpack it too, but then compares the copy byte by byte, before Java has
 * compiled that loop, which takes longer than all the rest of opening a project. Wherever this fails, the driver still does so.
 */
final class SqliteLibrary {
    private static final String FOLDER = "org.sqlite.lib.path";

    private static boolean tried;

    private SqliteLibrary() {}

    static synchronized void load() {
        // Windows cannot delete a library that is in use.
        if (tried
                || System.getProperty(FOLDER) != null
                || System.getProperty("os.name").startsWith("Windows")) {
            return;
        }
        tried = true;
        try {
            // Files.createTempDirectory would first seed a secure generator. A name that is taken is refused all the
            // same.
            Path folder = Files.createDirectory(
                    Path.of(
                            System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")),
                            "ucsg-" + System.nanoTime()),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            try {
                loadThrough(folder.resolve(LibraryLoaderUtil.getNativeLibName()));
            } finally {
                Files.delete(folder);
            }
        } catch (Exception e) {
            System.getLogger(SqliteLibrary.class.getName()).log(System.Logger.Level.DEBUG, "left to the driver", e);
        }
    }

    private static void loadThrough(Path file) throws Exception {
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + file.getFileName();
        try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (packed == null) {
                throw new IOException(resource + " is missing");
            }
            Files.copy(packed, file);
            System.setProperty(FOLDER, String.valueOf(file.getParent()));
            SQLiteJDBCLoader.initialize();
        } finally {
            System.clearProperty(FOLDER);
            Files.deleteIfExists(file);
        }
    }
}
