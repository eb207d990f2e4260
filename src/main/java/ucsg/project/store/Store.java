package ucsg.project.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import ucsg.project.store.file.Database;
import ucsg.project.store.file.IntegrityChecks;
import ucsg.project.store.file.ProjectFiles;
import ucsg.project.store.file.Recovery;
import ucsg.project.store.file.Snapshot;
import ucsg.project.store.file.StorageException;

/**
 * An open project file, and the way to its tables. One connection commits, and one reads what has been committed.
 *
 * <p>A project that cannot be written is read from a {@link Snapshot}, where it can be recovered and brought up to date
 * without leaving anything beside it. Each transaction looks whether it has become writable, and then goes on in the
 * file itself.
 */
public final class Store implements AutoCloseable {
    /** What a project is opened for. */
    public enum Access {
        WRITE,
        /** Nothing is written, not even an upgrade. Others' commits show, unless a snapshot has to be read. */
        READ,
        /** Nothing is written, and the project is read as it was when it was opened. */
        SNAPSHOT
    }

    final Database reader;
    final Database writer;
    private final Sentences sentences;
    private final SourceFields sourceFields = new SourceFields();
    final StoredScheme scheme;

    private final Path file;
    private final Access access;
    private final List<String> remarks = new CopyOnWriteArrayList<>();
    private volatile @Nullable Snapshot readOnlyCopy;

    public Store(Path file, Access access) {
        this.file = file;
        this.access = access;
        Tables.check(file);
        if (access == Access.READ && ProjectFiles.isWritable(file)) {
            setStaleFilesAside();
        }
        boolean inPlace = switch (access) {
            case WRITE -> ProjectFiles.isWritable(file);
            case READ -> isReadableAsItIs(file);
            case SNAPSHOT -> false;
        };
        readOnlyCopy = inPlace ? null : Snapshot.of(file);
        List<Database> opened = new ArrayList<>();
        try {
            if (readOnlyCopy != null) {
                try (Database copy = another()) {
                    upgrade(copy);
                }
            } else if (access == Access.WRITE) {
                prepareFile();
            }
            reader = another();
            opened.add(reader);
            writer = another();
            opened.add(writer);
            scheme = new StoredScheme(writer, reader);
        } catch (RuntimeException e) {
            opened.forEach(Database::close);
            closeReadOnlyCopy();
            throw e;
        }
        sentences = new Sentences(this);
        writer.startTransactionsWith(this::requireWritable);
        writer.endTransactionsWith(database -> {
            StatusIndex.refill(database);
            WordIndex.catchUp(database);
        });
    }

    /** Makes an empty file a project. */
    public static void create(Path file, String pack) {
        Tables.create(file, pack);
    }

    public StoredScheme scheme() {
        return scheme;
    }

    public StoredPack packCopy() {
        return new StoredPack(this);
    }

    public Sentences sentences() {
        return sentences;
    }

    public Divisions divisions() {
        return new Divisions(reader, scheme.toNames());
    }

    public Documents documents() {
        return documentsIn(reader);
    }

    /** The connection must have added no sentence since its last commit. */
    Documents documentsIn(Database connection) {
        return new Documents(connection, scheme.toNames(), sourceFields);
    }

    public DocumentEdits documentEdits(String annotator) {
        return new DocumentEdits(this, new History(writer, annotator));
    }

    public Annotations annotations() {
        return new Annotations(this);
    }

    public ProjectSettings settings() {
        return new ProjectSettings(this);
    }

    public SentenceEdits edits(String annotator) {
        return new SentenceEdits(this, new History(writer, annotator));
    }

    public StoredAdditions additions(String annotator) {
        return new StoredAdditions(this, new History(writer, annotator));
    }

    public StoredRetrainings retrainings() {
        return new StoredRetrainings(this);
    }

    public ExerciseAnswers exerciseAnswers() {
        return new ExerciseAnswers(this);
    }

    /** What a merge from this project reads. */
    public MergeReader mergeReader() {
        return new MergeReader(reader);
    }

    public IntegrityChecks.LastAction lastAction() {
        return IntegrityChecks.LastAction.of(reader);
    }

    /** Whether it passes a thorough check, which is made on a copy so that work can go on. Interrupt the thread to cancel. */
    public boolean isSound() {
        if (readsSnapshot()) {
            return passesFullCheck(another());
        }
        try (Snapshot copy = writer.inTurn(() -> Snapshot.of(file, writer))) {
            return passesFullCheck(copy.connect());
        }
    }

    private static boolean passesFullCheck(Database connection) {
        try (connection) {
            connection.stopWhenInterrupted();
            return IntegrityChecks.passesFullCheck(connection);
        }
    }

    /** A number that changes when another program commits. */
    public long outsideVersion() {
        return writer.number("PRAGMA data_version");
    }

    /** Whether it passes a quick check. Commits are blocked while that runs. */
    public boolean looksSound() {
        return IntegrityChecks.passesQuickCheck(reader);
    }

    public boolean isReadOnly() {
        return access != Access.WRITE || readsSnapshot();
    }

    boolean readsSnapshot() {
        return readOnlyCopy != null;
    }

    /** Messages for the user about what happened while the file was opened. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** One more connection, for the caller to close. */
    Database another() {
        Snapshot snapshot = readOnlyCopy;
        return snapshot == null ? Database.open(file) : snapshot.connect();
    }

    /** Copies the project into an empty file. It works even if the project has been moved or deleted since. */
    public void copyTo(Path copy) {
        writer.inTurn(() -> {
            writer.copyTo(copy);
            return copy;
        });
    }

    @Override
    public void close() {
        try (writer) {
            reader.close();
        } finally {
            closeReadOnlyCopy();
        }
    }

    /** Whether a project needs neither recovery nor an upgrade. */
    private static boolean isReadableAsItIs(Path file) {
        if (ProjectFiles.hasCompanions(file) || Database.usesLog(file)) {
            return false;
        }
        try (Database database = Database.open(file)) {
            return Tables.isComplete(database);
        }
    }

    private void setStaleFilesAside() {
        Recovery.setStaleFilesAside(file)
                .forEach(side -> remarks.add(file
                        + ": a file that a crash left beside it belongs to another copy of the project, and was set"
                        + " aside as "
                        + side.getFileName()));
    }

    private void prepareFile() {
        setStaleFilesAside();
        try (Database database = Database.open(file)) {
            if (Tables.formatOf(database) < Tables.VERSION) {
                database.useRollbackJournal();
                backUpOlderFormat(database);
            }
            upgrade(database);
        }
    }

    private static void upgrade(Database database) {
        database.number("SELECT count(*) FROM setting");
        database.useRollbackJournal();
        Tables.complete(database);
        WordIndex.update(database);
    }

    private void backUpOlderFormat(Database database) {
        Path folder = Path.of(file + ProjectFiles.BACKUPS);
        Path backup = folder.resolve(
                "format-" + Tables.formatOf(database) + "-" + ProjectFiles.STAMP.format(Instant.now()) + ".ucsg");
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw ProjectFiles.failure(folder, e);
        }
        ProjectFiles.create(backup, database::copyTo);
        remarks.add(file + ": upgraded to format " + Tables.VERSION
                + ", which earlier versions cannot open; it is kept as it was in " + backup);
    }

    private void requireWritable() {
        if (isReadOnly()) {
            if (access != Access.WRITE || !ProjectFiles.isWritable(file)) {
                throw new StorageException(StorageException.Kind.READ_ONLY, file, Database.READ_ONLY);
            }
            prepareFile();
            reader.reconnect(file);
            writer.reconnect(file);
            closeReadOnlyCopy();
        }
    }

    private void closeReadOnlyCopy() {
        Snapshot snapshot = readOnlyCopy;
        readOnlyCopy = null;
        if (snapshot != null) {
            snapshot.close();
        }
    }
}
