package ucsg.project.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import ucsg.project.store.file.Database;
import ucsg.project.store.file.ProjectFiles;
import ucsg.project.store.file.StorageException;

/**
 * The SQL schema of a project file, and the check that a file is a project. See {@code docs/reference/project-file.md}.
 */
final class Tables {

    static final int VERSION = 3;

    private static final String TABLES = """
        CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
        CREATE TABLE annotator (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE) STRICT;
        CREATE TABLE action (
          id INTEGER PRIMARY KEY,
          annotator INTEGER NOT NULL REFERENCES annotator,
          time TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
          name TEXT NOT NULL,
          reverts INTEGER REFERENCES action,
          next_undo INTEGER REFERENCES action,
          next_redo INTEGER REFERENCES action) STRICT;
        CREATE INDEX action_by_annotator ON action (annotator);
        CREATE TABLE sub_action (
            action INTEGER PRIMARY KEY REFERENCES action,
            head INTEGER NOT NULL REFERENCES action) STRICT;
        CREATE INDEX sub_action_by_head ON sub_action (head);
        CREATE TABLE document (
          id INTEGER PRIMARY KEY,
          action INTEGER NOT NULL REFERENCES action,
          name TEXT NOT NULL,
          digest TEXT NOT NULL,
          text TEXT NOT NULL) STRICT;
        CREATE INDEX document_names ON document (id, name, digest);
        CREATE TABLE document_detail (
          document INTEGER PRIMARY KEY REFERENCES document, rank INTEGER, details TEXT) STRICT;
        CREATE TABLE sentence (
          id INTEGER PRIMARY KEY,
          document INTEGER NOT NULL REFERENCES document,
          position INTEGER NOT NULL,
          live INTEGER NOT NULL,
          flagged INTEGER NOT NULL DEFAULT 0,
          skipped INTEGER NOT NULL DEFAULT 0,
          note TEXT,
          tokens TEXT NOT NULL,
          remainder TEXT NOT NULL) STRICT;
        CREATE UNIQUE INDEX sentence_by_position ON sentence (position) WHERE live;
        CREATE INDEX sentence_status ON sentence (live, position, flagged, skipped);
        CREATE INDEX sentence_opening ON sentence (id)
          WHERE instr(remainder, '@document') + instr(remainder, 'newdoc') > 0;
        CREATE INDEX sentence_with_note ON sentence (position) WHERE live AND note IS NOT NULL;
        CREATE TABLE spelling (sentence INTEGER PRIMARY KEY REFERENCES sentence, content TEXT NOT NULL) STRICT;
        CREATE TABLE annotation (
              sentence INTEGER NOT NULL REFERENCES sentence,
              step TEXT NOT NULL,
          annotator INTEGER NOT NULL REFERENCES annotator,
          action INTEGER NOT NULL REFERENCES action,
          content TEXT NOT NULL,
          PRIMARY KEY (sentence, step, annotator)) STRICT;
            CREATE TABLE status (
              sentence INTEGER NOT NULL REFERENCES sentence,
              step TEXT NOT NULL,
              annotator INTEGER REFERENCES annotator,
              outcome TEXT,
              disputed INTEGER NOT NULL,
              PRIMARY KEY (sentence, step)) STRICT, WITHOUT ROWID;
        CREATE TABLE change (
          id INTEGER PRIMARY KEY,
          action INTEGER NOT NULL REFERENCES action,
          part TEXT NOT NULL,
          subject INTEGER NOT NULL,
          old TEXT,
          new TEXT,
              step TEXT NOT NULL DEFAULT 'parse') STRICT;
        CREATE INDEX change_by_action ON change (action);
        CREATE INDEX change_of_rank ON change (id) WHERE part = 'rank';
        CREATE TABLE division (
              sentence INTEGER PRIMARY KEY REFERENCES sentence,
              standing TEXT NOT NULL,
              first INTEGER NOT NULL,
              length INTEGER NOT NULL) STRICT;
            CREATE INDEX division_by_first ON division (first);
            CREATE INDEX division_by_length ON division (length);
            CREATE TABLE reference (sentence INTEGER PRIMARY KEY REFERENCES sentence, content TEXT NOT NULL) STRICT;
        CREATE TABLE addition (
          id INTEGER PRIMARY KEY,
          action INTEGER NOT NULL REFERENCES action,
          part TEXT NOT NULL,
          state TEXT NOT NULL DEFAULT 'done',
          content BLOB) STRICT;
        CREATE TABLE retraining (
          id INTEGER PRIMARY KEY AUTOINCREMENT,
          time TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
          action INTEGER NOT NULL,
          sentences INTEGER NOT NULL,
          adopted INTEGER NOT NULL,
          pack_f1 REAL,
          retrained_f1 REAL,
          complete INTEGER NOT NULL DEFAULT 0) STRICT;
        CREATE TABLE retraining_piece (
          retraining INTEGER NOT NULL REFERENCES retraining ON DELETE CASCADE,
          number INTEGER NOT NULL,
          bytes BLOB NOT NULL,
          PRIMARY KEY (retraining, number)) STRICT;
        CREATE TABLE label (
            id INTEGER PRIMARY KEY,
            kind TEXT NOT NULL,
            identity TEXT NOT NULL,
            content TEXT,
            UNIQUE (kind, identity)) STRICT;
        CREATE TABLE pack_file (name TEXT PRIMARY KEY, checksum INTEGER NOT NULL, bytes BLOB NOT NULL) STRICT;
        CREATE TABLE roster (block INTEGER PRIMARY KEY, entries BLOB) STRICT;
        CREATE INDEX roster_to_refill ON roster (block) WHERE entries IS NULL;
        CREATE TABLE roster_refill (serial INTEGER PRIMARY KEY AUTOINCREMENT, block INTEGER NOT NULL UNIQUE) STRICT;
        CREATE TABLE roster_step (
            block INTEGER NOT NULL, step TEXT NOT NULL, entries BLOB NOT NULL, PRIMARY KEY (block, step)) STRICT;
        """;

    private static final Pattern CREATION = Pattern.compile("CREATE (?:\\w+ )?(?:TABLE|INDEX) (\\w+)[^;]*");

    private Tables() {}

    /** Makes an empty file a project. */
    static void create(Path file, String pack) {
        try (Database database = Database.open(file)) {
            database.transaction(() -> {
                database.script("PRAGMA application_id = " + ProjectFiles.APPLICATION_ID + "; PRAGMA user_version = "
                        + VERSION);
                database.script(TABLES);
                StatusIndex.install(database);
                database.update("INSERT INTO setting VALUES ('pack', ?)", pack);
            });
        }
    }

    static long formatOf(Database database) {
        return database.number("PRAGMA user_version");
    }

    static boolean isComplete(Database database) {
        return formatOf(database) == VERSION && missingFrom(database).isEmpty();
    }

    /** Brings a project to the present format, in one transaction. */
    static void complete(Database database) {
        if (!isComplete(database)) {
            database.transaction(() -> {
                // Another program may have done it while this one waited for its turn.
                Runnable addMissing = () -> missingFrom(database).forEach(database::script);
                if (formatOf(database) < VERSION) {
                    Migration.toFormat3(database, addMissing);
                } else {
                    addMissing.run();
                }
                StatusIndex.install(database);
                database.script("PRAGMA user_version = " + VERSION);
            });
        }
    }

    private static List<String> missingFrom(Database database) {
        List<String> present = database.list("SELECT name FROM sqlite_schema", row -> row.getString(1));
        return CREATION.matcher(TABLES)
                .results()
                .filter(creation -> !present.contains(creation.group(1)))
                .map(MatchResult::group)
                .toList();
    }

    /** Refuses, without touching it, a file that this version must not write to. */
    static void check(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StorageException(
                    StorageException.Kind.UNREACHABLE,
                    file,
                    Files.exists(file) ? ProjectFiles.NO_PROJECT : "no such project");
        }
        try (Database database = Database.peek(file)) {
            // During a commit, and after a crash in one, the header may count pages that the file lacks.
            database.script("PRAGMA writable_schema = ON");
            if (database.number("PRAGMA application_id") != ProjectFiles.APPLICATION_ID) {
                throw new StorageException(StorageException.Kind.DAMAGED, file, ProjectFiles.NO_PROJECT);
            }
            long version = database.number("PRAGMA user_version");
            if (version > VERSION) {
                throw new StorageException(
                        StorageException.Kind.TOO_NEW,
                        file,
                        "the project has format " + version + ", but this version of UCSG Workbench reads format "
                                + VERSION + "; use a newer version");
            }
        }
    }
}
