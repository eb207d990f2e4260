package ucsg.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import ucsg.syntax.BadInputException;

/** A few named files as one zip archive: how a project stores what it adds to a pack. */
final class ZipArchive {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String name;
    private final Map<String, byte[]> files = new HashMap<>();

    /** Unpacks an archive; {@code name} is what messages call it. */
    ZipArchive(String name, byte[] stored) {
        this.name = name;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(stored))) {
            long room = PackFiles.LARGEST;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes((int) room);
                files.put(entry.getName(), content);
                room -= content.length + 1024;
                if (room < 0) {
                    throw new ZipException("too large");
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("the " + name + " is damaged; make it again", e);
        }
    }

    /** The same files always give the same bytes. */
    static byte[] of(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Optional<byte[]> find(String file) {
        return Optional.ofNullable(files.get(file));
    }

    /** The files in a folder, by their whole names. */
    Map<String, byte[]> under(String folder) {
        Map<String, byte[]> found = new HashMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getKey().startsWith(folder)) {
                found.put(file.getKey(), file.getValue());
            }
        }
        return found;
    }

    String text(String file) {
        return new String(
                find(file)
                        .orElseThrow(() -> new BadInputException("the " + name + " lacks " + file + "; make it again")),
                UTF_8);
    }

    String nameOf(String file) {
        return file + " in the " + name;
    }
}
