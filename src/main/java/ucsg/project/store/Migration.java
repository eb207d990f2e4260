package ucsg.project.store;

import ucsg.annotation.ParseLayers;
import ucsg.project.store.file.Database;

/**
 * Rewrites the tables of a project of an older format. Call it inside a transaction.
 *
 * <p>Formats 1 and 2 had one annotation of a sentence for each annotator, which becomes that of the step {@code parse}, and
 * kept its status in the table {@code sentence}. Format 1 also has another index of words, and lacks some tables. It held
 * labels by their names, which are their identities now, and its scheme is taken from the pack when that is next found.
 * In both, edits of the rules and words had an undo of their own, outside the history.
 */
final class Migration {
    /** An annotator's edits, newest first. What a share or an exercise had before its text was copied, and is no edit. */
    private static final String EDITS = """
        SELECT action.id FROM addition JOIN action ON action.id = addition.action
        WHERE annotator = ? AND part <> 'bootstrap' AND state = 'done'
            AND NOT (EXISTS (SELECT 1 FROM setting WHERE setting.name IN ('annotator', 'exercise'))
                AND action.id < (SELECT min(action) FROM document))
        ORDER BY action.id DESC
        """;

    private static final String ACTION_BEFORE = "(SELECT max(id) FROM action WHERE annotator = ?1 AND id < ?2)";

    private Migration() {}

    static void toFormat3(Database database, Runnable addMissingTables) {
        database.script("""
            DROP TABLE IF EXISTS sentence_words;
            DROP TRIGGER IF EXISTS roster_after_update;
            DROP INDEX IF EXISTS sentence_status;
            ALTER TABLE annotation RENAME TO old_annotation;
            ALTER TABLE change ADD COLUMN step TEXT NOT NULL DEFAULT 'parse'\
            """);
        addMissingTables.run();
        database.script("""
            INSERT INTO annotation SELECT sentence, 'parse', annotator, action, content FROM old_annotation;
            DROP TABLE old_annotation;
            INSERT INTO status SELECT id, 'parse', annotator, outcome, 0 FROM sentence WHERE annotator IS NOT NULL;
            ALTER TABLE sentence DROP COLUMN annotator;
            ALTER TABLE sentence DROP COLUMN outcome\
            """);
        for (long sentence : database.list(
                "SELECT sentence FROM annotation GROUP BY sentence HAVING count(*) > 1", row -> row.getLong(1))) {
            new EffectiveAnnotation(database, sentence, ParseLayers.STEP).update();
        }
        CommentMigration.run(database);
        for (long annotator : database.list("SELECT id FROM annotator", row -> row.getLong(1))) {
            makeEditsUndoable(database, annotator);
        }
    }

    /**
     * Puts an annotator's edits of the rules and words into the undo stack, each at its place in time. The stack is a
     * linked list, newest first, in which an action's link is held by the annotator's action before it.
     */
    private static void makeEditsUndoable(Database database, long annotator) {
        long newer = Long.MAX_VALUE;
        for (long edit : database.list(EDITS, row -> row.getLong(1), annotator)) {
            long older = linkOf(database, annotator, newer);
            while (older > edit) {
                newer = older;
                older = linkOf(database, annotator, newer);
            }
            String link = "UPDATE action SET next_undo = nullif(?3, 0) WHERE id = " + ACTION_BEFORE;
            database.update(link, annotator, newer, edit);
            database.update(link, annotator, edit, older);
            database.update("UPDATE action SET name = 'edit ' || name WHERE id = ?", edit);
            database.update(
                    "INSERT INTO change (action, part, subject, new) SELECT action, 'addition', id, ? FROM addition WHERE action = ?",
                    History.LIVE,
                    edit);
        }
    }

    private static long linkOf(Database database, long annotator, long action) {
        return database.number(
                "SELECT max(next_undo) FROM action WHERE next_undo < ?2 AND id = " + ACTION_BEFORE, annotator, action);
    }
}
