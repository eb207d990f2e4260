package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import ucsg.syntax.BadInputException;

/** Writes a UTF-8 file so that it holds either its old content or all of the new, whatever happens meanwhile. */
public final class AtomicFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Creates or replaces a file, which is gzipped if its name ends in {@code .gz}.
     *
     * @throws BadInputException if it cannot be written; it is then as it was
     */
    public static void write(Path target, Content content) {
        save(target, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    /** As {@link #write}, for a file that is not text. */
    public static void writeBytes(Path target, byte[] content) {
        save(target, out -> out.write(content));
    }

    private static void save(Path target, Bytes content) {
        try {
            boolean exists = Files.exists(target);
            if (exists && !Files.isRegularFile(target)) {
                throw new BadInputException(target + ": cannot be written: it is a folder or a device");
            }
            replace(exists ? target.toRealPath() : target, exists, content);
        } catch (IOException e) {
            throw new BadInputException(target + ": cannot be written: " + reasonOf(e), e);
        } catch (UncheckedIOException e) {
            throw new BadInputException(target + ": cannot be written: " + reasonOf(requireNonNull(e.getCause())), e);
        }
    }

    private static void replace(Path target, boolean exists, Bytes content) throws IOException {
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            boolean packed = target.toString().endsWith(".gz");
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                    OutputStream bytes = packed
                            ? new GZIPOutputStream(Channels.newOutputStream(file))
                            : Channels.newOutputStream(file)) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                content.writeTo(bytes);
                if (bytes instanceof GZIPOutputStream gzip) {
                    gzip.finish();
                }
                file.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String reasonOf(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (e instanceof AccessDeniedException) {
            return "no permission";
        }
        return String.valueOf(e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage());
    }
}
