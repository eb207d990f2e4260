package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import ucsg.syntax.BadInputException;

/** Where input comes from, and what messages call it. Gzipped content is unpacked, whatever its name. */
public final class Source {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final Optional<Charset> encoding;

    private Source(String name, Opener opener, Optional<Charset> encoding) {
        this.name = name;
        this.opener = opener;
        this.encoding = encoding;
    }

    public static Source file(Path file) {
        Opener opener = () -> {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + ": expected a file, but found a folder");
            }
            return Files.newInputStream(file);
        };
        return new Source(file.toString(), opener, Optional.empty());
    }

    /** A stream such as standard input, which can be read once. */
    public static Source stream(String name, InputStream in) {
        return new Source(name, () -> in, Optional.empty());
    }

    /** Text that is decoded already, such as pasted text. */
    public static Source text(String name, String text) {
        return new Source(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), Optional.of(UTF_8));
    }

    public String name() {
        return name;
    }

    /** The encoding, if it is certain. */
    Optional<Charset> encoding() {
        return encoding;
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    BadInputException unreadable(IOException cause) {
        String reason = "cannot be read: " + cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "no permission to read it";
        } else if (cause instanceof EOFException) {
            reason = "the gzip file is cut short; copy or pack it again";
        }
        return new BadInputException(name + ": " + reason, cause);
    }
}
