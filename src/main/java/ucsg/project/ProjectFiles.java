package ucsg.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import ucsg.syntax.BadInputException;

/** Makes project files whole or not at all, and knows the files that SQLite keeps beside an open one. */
final class ProjectFiles {
    /** The endings that SQLite adds to a project's name for its log and the log's index. */
    static final List<String> COMPANIONS = List.of("-wal", "-shm");

    private ProjectFiles() {}

    /** Has {@code content} fill an empty file, which then takes the target's name. */
    static void create(Path target, Consumer<Path> content) {
        if (Files.exists(target)) {
            throw new BadInputException(target + ": a file of this name exists already; choose another name");
        }
        Path draft = target.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            Files.createFile(draft);
            try {
                content.accept(draft);
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                // A log that outlived an earlier project of this name would be replayed into the new one.
                for (String ending : COMPANIONS) {
                    Files.deleteIfExists(Path.of(target + ending));
                }
                Files.move(draft, target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    static BadInputException failure(Path file, IOException cause) {
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "you may not write to its folder";
        }
        return new BadInputException(file + ": cannot be written: " + reason, cause);
    }
}
