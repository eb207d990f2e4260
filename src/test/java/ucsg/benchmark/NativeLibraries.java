package ucsg.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sqlite.util.LibraryLoaderUtil;

/** Unpacks this machine's native libraries beside the Linux package's jar, so that no start has to. */
public final class NativeLibraries {
    private NativeLibraries() {}

    /** The argument is the jar. */
    public static void main(String[] args) throws IOException {
        if (!System.getProperty("os.name").equals("Linux")) {
            return;
        }
        Path jar = Path.of(args[0]);
        // JavaFX's are at the top of the jar.
        List<String> folders = List.of(
                "",
                LibraryLoaderUtil.getNativeLibResourcePath().substring(1) + "/",
                "ai/onnxruntime/native/linux-" + System.getProperty("os.arch").replace("amd64", "x64") + "/");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                int slash = name.lastIndexOf('/') + 1;
                if (name.endsWith(".so") && folders.contains(name.substring(0, slash))) {
                    try (InputStream library = zip.getInputStream(entry)) {
                        Files.copy(
                                library,
                                jar.resolveSibling(name.substring(slash)),
                                StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
