package ucsg.project.store.file;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Checks of a project for damage, from the quickest to the strictest. Each reads the whole file. */
public final class IntegrityChecks {
    /** The latest action in a state of a project. Every later state has it too. */
    public record LastAction(long id, String time) {
        public static LastAction of(Database database) {
            return database.first(
                            "SELECT id, time FROM action ORDER BY id DESC LIMIT 1",
                            row -> new LastAction(row.getLong(1), row.getString(2)))
                    .orElse(new LastAction(0, ""));
        }

        public static LastAction inClosed(Path file) {
            try (Database database = Database.peek(file)) {
                return of(database);
            }
        }

        boolean isIn(Database database) {
            return id == 0 || database.number("SELECT count(*) FROM action WHERE id = ? AND time = ?", id, time) == 1;
        }
    }

    /** Counts the gaps in the history, and the sentences that are not as it left them. A status may lack its outcome while the sentence's division is disputed, or a layer does not fit the groups. */
    private static String contradictions(String step, String annotationKey, String needsOutcome) {
        return """
            latest AS (
                SELECT subject, part, %s AS changed, annotator.id AS author, new, max(change.id) FROM change
                JOIN action ON action.id = change.action
                LEFT JOIN annotator ON annotator.id = action.annotator AND part = 'annotation'
                    OR annotator.name = '' AND part = 'verdict'
                GROUP BY subject, part, changed, author)
            SELECT (SELECT count(*) <> coalesce(max(id), 0) FROM action)
                + (SELECT count(*) <> coalesce(max(id), 0) FROM change)
                + (SELECT count(*) FROM latest JOIN sentence ON sentence.id = subject WHERE CASE part
                    WHEN 'label' THEN 0
                    WHEN 'spelling' THEN new IS NOT (SELECT content FROM spelling WHERE spelling.sentence = subject)
                    WHEN 'note' THEN new IS NOT note
                    WHEN 'live' THEN (new IS NOT NULL) <> live
                    ELSE author IS NOT NULL AND new IS NOT (
                        SELECT content FROM annotation WHERE annotation.sentence = subject AND %<s = changed AND annotation.annotator = author)
                    END)
                + (SELECT count(*) FROM status LEFT JOIN annotation USING (%s)
                     WHERE outcome IS NOT content ->> 'outcome' AND (outcome IS NOT NULL OR %s))
            """.formatted(step, annotationKey, needsOutcome);
    }

    /** Adds the versions of the rules and words that are not as the history left them. */
    private static final String CONTRADICTED_ADDITIONS = """
        + (SELECT count(*) FROM latest JOIN addition ON addition.id = subject
            WHERE latest.part = 'addition' AND (new IS NOT NULL) <> (state = 'done'))
        """;

    /** Adds the documents' details and ranks that are not. */
    private static final String CONTRADICTED_DOCUMENTS = """
        + (SELECT count(*) FROM latest LEFT JOIN document_detail ON document = subject WHERE CASE part
          WHEN 'document' THEN new IS NOT details WHEN 'rank' THEN new IS NOT CAST(rank AS TEXT) END)
        """;

    /** Stands in for a table that a project of format 1 or 2 lacks until it has been recovered and upgraded. */
    private static final String OLD_STATUS = "status AS (SELECT id AS sentence, annotator, outcome FROM sentence), ";

    /** The same, for format 1. */
    private static final String NO_SPELLINGS = "spelling (sentence, content) AS (SELECT NULL, NULL WHERE 0), ";

    private IntegrityChecks() {}

    /** Whether a copy of a file fails the full check. A file that is out of reach is not damaged. */
    public static boolean isDamaged(Path file) {
        try (Snapshot copy = Snapshot.of(file);
                Database database = copy.connect()) {
            database.stopWhenInterrupted();
            return !passesFullCheck(database);
        } catch (StorageException e) {
            return e.isDamage();
        }
    }

    /** Whether the pages are well formed. */
    public static boolean passesQuickCheck(Database database) {
        return falseIfDamaged(() -> saysOk(database, "PRAGMA quick_check(1)"));
    }

    /** Whether the indexes also match their tables, and every reference has its row. */
    public static boolean passesFullCheck(Database database) {
        return falseIfDamaged(() -> database.number("PRAGMA application_id") == ProjectFiles.APPLICATION_ID
                && saysOk(database, "PRAGMA integrity_check(1)")
                && database.number("SELECT count(*) FROM pragma_foreign_key_check") == 0);
    }

    /** Whether the sentences also are what the history says, which fails if pages of two states have been mixed. */
    public static boolean matchesHistory(Database database) {
        return passesFullCheck(database)
                && falseIfDamaged(() -> {
                    boolean hasSpellings =
                            database.number("SELECT count(*) FROM sqlite_master WHERE name = 'spelling'") > 0;
                    String query = database.number("PRAGMA user_version") < 3
                            ? OLD_STATUS + contradictions("'parse'", "sentence, annotator", "1")
                            : contradictions("step", "sentence, step, annotator", "(step = 'parse' AND NOT disputed)")
                                    + CONTRADICTED_ADDITIONS;
                    boolean hasDetails =
                            database.number("SELECT count(*) FROM sqlite_master WHERE name = 'document_detail'") > 0;
                    return database.number("WITH " + (hasSpellings ? "" : NO_SPELLINGS) + query
                                    + (hasDetails ? CONTRADICTED_DOCUMENTS : ""))
                            == 0;
                });
    }

    private static boolean saysOk(Database database, String check) {
        return database.list(check, row -> row.getString(1)).equals(List.of("ok"));
    }

    private static boolean falseIfDamaged(BooleanSupplier check) {
        try {
            return check.getAsBoolean();
        } catch (StorageException e) {
            if (e.isDamage()) {
                return false;
            }
            throw e;
        }
    }
}
