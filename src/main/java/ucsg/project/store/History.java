package ucsg.project.store;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.project.store.file.Database;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.UndoStep;
import ucsg.syntax.BadInputException;

/**
 * One annotator's changes to a project, with undo and redo. Call it inside a transaction.
 *
 * <p>The history only grows: an undo is a new action whose changes are the reverse of an old one's. Each action names
 * the actions that an undo and a redo would revert next, so the two stacks are linked lists in the file. They cost
 * nothing to load, and they outlive a restart.
 */
record History(Database database, String name) {
    /** The tops of the two stacks, as action ids; 0 for an empty stack. */
    private record Tops(long undo, long redo) {}

    /** What a change can set: a part of a sentence, of a document, of the scheme or of the additions. Each has text or null for its value. */
    enum Part {
        /** The annotator's annotation in one step. */
        ANNOTATION("SELECT content FROM annotation WHERE sentence = ?1 AND annotator = ?2 AND step = ?3"),
        /** The adjudicated annotation; see {@link EffectiveAnnotation}. */
        VERDICT("SELECT content FROM annotation WHERE sentence = ?1 AND annotator = ?2 AND step = ?3"),
        NOTE("SELECT note FROM sentence WHERE id = ?1"),
        /** The corrected spellings of its tokens. */
        SPELLING("SELECT content FROM spelling WHERE sentence = ?1"),
        /** Whether it is in the corpus: a sentence that was removed or divided anew is only retired. */
        LIVE("SELECT iif(live, '1') FROM sentence WHERE id = ?1"),
        /** A document's new name and metadata. */
        DOCUMENT("SELECT details FROM document_detail WHERE document = ?1"),
        /** What a document is sorted by, if not by its id. */
        RANK("SELECT CAST(rank AS TEXT) FROM document_detail WHERE document = ?1"),
        /** Its standing among the divisions of its text; see {@link DivisionStatus}. */
        DIVISION("SELECT standing FROM division WHERE sentence = ?1"),
        /** A tag or type, by its row in {@code label}. */
        LABEL("SELECT content FROM label WHERE id = ?1"),
        /** The scheme apart from its labels. */
        SCHEME("SELECT value FROM setting WHERE name = 'scheme'"),
        /** The choice of encoder, where a share takes up its project's. */
        ENCODER("SELECT value FROM setting WHERE name = 'encoder'"),
        /** Whether a version of the project's rules or words, by its row in {@code addition}, is done and not undone. */
        ADDITION("SELECT iif(state = 'done', '1') FROM addition WHERE id = ?1");

        /** Gives the value, from the subject (?1), the annotator (?2) and the step (?3). */
        private final String query;

        Part(String query) {
            this.query = query;
        }
    }

    /** Sets a part to a value. */
    interface PartWriter {
        void write(Part part, long subject, @Nullable String value);
    }

    /** A change, and the annotator whose action made it. */
    private record Change(
            String author,
            Part part,
            long subject,
            String step,
            @Nullable String old,
            @Nullable String value) {}

    /** The value of {@link Part#LIVE} for a sentence that is in the corpus, and of an {@link Part#ADDITION} that is done. */
    static final String LIVE = "1";

    /** The name of a merge's actions. */
    static final String MERGE = "merge";

    private static final Set<Part> NOT_OF_SENTENCES = Set.of(Part.LABEL, Part.ADDITION, Part.DOCUMENT, Part.RANK);
    /** The name of the actions by which a share takes up its project's news. They are a kind of merge. */
    static final String TAKE_UP = "take up";

    /** Starts an action that can be undone. */
    long begin(String action) {
        long id = nextId();
        return append(id, action, 0, new Tops(id, 0));
    }

    /** Starts an action that undo and redo skip. */
    long beginLasting(String action) {
        return append(nextId(), action, 0, tops());
    }

    /** Starts this annotator's part of a {@link SharedAction}, or of its undoing. */
    long beginUnder(long head, String actionName) {
        long action = beginLasting(actionName);
        database.update("INSERT INTO sub_action VALUES (?, ?)", action, head);
        return action;
    }

    Optional<UndoStep> undo() {
        long target = tops().undo();
        long id = nextId();
        return revert(id, target, new Tops(topsBefore(target).undo(), id));
    }

    Optional<UndoStep> redo() {
        long target = tops().redo();
        long id = nextId();
        return revert(id, target, new Tops(id, topsBefore(target).redo()));
    }

    private Tops tops() {
        return topsBefore(Long.MAX_VALUE);
    }

    /** Sets a part that belongs to no step, and records what it was. */
    void write(long action, Part part, long subject, @Nullable String value) {
        write(action, part, subject, ParseLayers.STEP, value);
    }

    void write(long action, Part part, long subject, String step, @Nullable String value) {
        long annotator = part == Part.VERDICT ? enrol(CheckedAnalysis.VERDICT) : annotator();
        database.update(
                "INSERT INTO change (action, part, subject, step, old, new) VALUES (?4, ?5, ?1, ?3, (" + part.query
                        + "), ?6)",
                subject,
                annotator,
                step,
                action,
                part.name().toLowerCase(Locale.ROOT),
                value);
        switch (part) {
            case ANNOTATION, VERDICT -> annotate(action, subject, step, annotator, value);
            case NOTE -> database.update("""
                UPDATE sentence SET note = ?2, flagged = (?2 ->> 'flagged') IS 1, skipped = (?2 ->> 'skipped') IS 1
                WHERE id = ?1
                """, subject, value);
            case SPELLING -> {
                database.update("DELETE FROM spelling WHERE sentence = ?", subject);
                database.update("INSERT INTO spelling SELECT ?1, ?2 WHERE ?2 IS NOT NULL", subject, value);
                LayerFit.update(database, subject);
            }
            case DOCUMENT ->
                database.update(
                        "INSERT INTO document_detail (document, details) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET details = ?2",
                        subject,
                        value);
            case RANK ->
                database.update(
                        "INSERT INTO document_detail (document, rank) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET rank = ?2",
                        subject,
                        value);
            case LABEL, SCHEME -> StoredScheme.set(database, part, subject, value);
            case ENCODER -> {
                database.update("DELETE FROM setting WHERE name = 'encoder'");
                database.update("INSERT INTO setting SELECT 'encoder', ?1 WHERE ?1 IS NOT NULL", value);
            }
            case LIVE -> {
                database.update("UPDATE sentence SET live = ? WHERE id = ?", value != null, subject);
                DivisionStatus.updateAround(database, subject);
            }
            case DIVISION -> DivisionStatus.set(database, subject, value);
            case ADDITION ->
                database.update(
                        "UPDATE addition SET state = ?, action = ? WHERE id = ?",
                        value != null ? "done" : "undone",
                        action,
                        subject);
        }
    }

    private void annotate(long action, long sentence, String step, long annotator, @Nullable String content) {
        if (content == null) {
            database.update(
                    "DELETE FROM annotation WHERE sentence = ? AND step = ? AND annotator = ?",
                    sentence,
                    step,
                    annotator);
        } else {
            database.update(
                    "REPLACE INTO annotation VALUES (?, ?, ?, ?, ?)", sentence, step, annotator, action, content);
        }
        new EffectiveAnnotation(database, sentence, step).update();
        LayerFit.update(database, sentence);
        DivisionStatus.updateUnder(database, sentence);
    }

    private Optional<UndoStep> revert(long id, long target, Tops after) {
        Optional<String> action =
                database.first("SELECT name FROM action WHERE id = ?", row -> row.getString(1), target);
        if (action.isEmpty()) {
            return Optional.empty();
        }
        List<Change> changes = database.list(
                """
                SELECT annotator.name, upper(part), subject, step, old, new FROM change
                JOIN action ON action.id = change.action JOIN annotator ON annotator.id = action.annotator
                WHERE change.action IN (SELECT ?1 UNION SELECT action FROM sub_action WHERE head = ?1)
                    AND part <> 'given up'
                ORDER BY change.id DESC
                """,
                row -> new Change(
                        row.getString(1),
                        Part.valueOf(row.getString(2)),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)),
                target);
        append(id, action.get(), target, after);
        boolean shared = database.number("SELECT count(*) FROM sub_action WHERE head = ?", target) > 0;
        Optional<SchemeDefinition> scheme =
                changes.stream().anyMatch(change -> change.part() == Part.LABEL || change.part() == Part.SCHEME)
                        ? StoredScheme.definitionIn(database)
                        : Optional.empty();
        boolean redivided = shared || changes.stream().anyMatch(change -> change.part() == Part.LIVE);
        // Merges and divisions only move notes about, so taking one back is no news for other copies.
        boolean isNews = !redivided && !action.get().equals(MERGE);
        Runnable passNotesOn = redivided && !shared ? new NoteHistory(this, id).passingOnAfter(target) : () -> {};
        Map<String, Long> actions = new HashMap<>();
        for (Change change : changes) {
            History author = new History(database, change.author());
            if (change.part() == Part.NOTE || author.canTakeBack(change, target, action.get())) {
                long own = shared
                        ? actions.computeIfAbsent(change.author(), unused -> author.beginUnder(id, action.get()))
                        : id;
                if (change.part() == Part.NOTE) {
                    new NoteHistory(author, own)
                            .change(
                                    change.subject(),
                                    NoteJson.note(change.value()),
                                    NoteJson.note(change.old()),
                                    isNews);
                } else {
                    author.write(own, change.part(), change.subject(), change.step(), change.old());
                }
            }
        }
        passNotesOn.run();
        scheme.ifPresent(before -> StoredScheme.requireSound(database, before, action.get()));
        long position = database.number(
                "SELECT min(position) FROM sentence WHERE id IN (SELECT value FROM json_each(?))",
                changes.stream()
                        .filter(change -> !NOT_OF_SENTENCES.contains(change.part()))
                        .map(Change::subject)
                        .toList()
                        .toString());
        return Optional.of(new UndoStep(
                action.get(),
                position,
                changes.stream()
                        .filter(change -> change.part() == Part.ANNOTATION || change.part() == Part.VERDICT)
                        .map(Change::step)
                        .collect(Collectors.toSet()),
                redivided,
                false));
    }

    /**
     * Whether a part is still as a change left it. What somebody else has written over it since stays.
     *
     * @throws BadInputException if sentences would come or go that somebody else has worked on since
     */
    private boolean canTakeBack(Change change, long action, String actionName) {
        long owner = change.part() == Part.VERDICT ? enrol(CheckedAnalysis.VERDICT) : annotator();
        boolean untouched = database.number(
                        "SELECT (" + change.part().query + ") IS ?4",
                        change.subject(),
                        owner,
                        change.step(),
                        change.value())
                == 1;
        if (change.part() == Part.LIVE
                && (!untouched
                        || (change.old() == null
                                && !DivisionStatus.hasStanding(database, change.subject())
                                && isCheckedByOthersSince(action, change.subject())))) {
            throw new BadInputException("“" + actionName
                    + "” cannot be taken back, because somebody else has worked on its sentences since");
        }
        return untouched;
    }

    /** What a merge has brought counts as the work of whoever merged. */
    private boolean isCheckedByOthersSince(long action, long sentence) {
        return database.number("""
            SELECT count(*) FROM annotation
            JOIN action ON action.id = coalesce((SELECT head FROM sub_action WHERE action = annotation.action), annotation.action)
            WHERE sentence = ?1 AND action.id > ?2 AND content ->> 'outcome' IS NOT NULL
                AND action.annotator <> (SELECT annotator FROM action WHERE id = ?2)
            """, sentence, action) > 0;
    }

    private Tops topsBefore(long action) {
        return database.first("""
            SELECT next_undo, next_redo FROM action WHERE annotator = ? AND id < ? ORDER BY id DESC LIMIT 1
            """, row -> new Tops(row.getLong(1), row.getLong(2)), annotator(), action)
                .orElse(new Tops(0, 0));
    }

    private long append(long id, String action, long reverts, Tops after) {
        database.update("""
            INSERT INTO action (id, annotator, name, reverts, next_undo, next_redo)
            VALUES (?, ?, ?, nullif(?, 0), nullif(?, 0), nullif(?, 0))
            """, id, enrol(name), action, reverts, after.undo(), after.redo());
        return id;
    }

    private long annotator() {
        return database.number("SELECT id FROM annotator WHERE name = ?", name);
    }

    private long enrol(String annotator) {
        database.update("INSERT OR IGNORE INTO annotator (name) VALUES (?)", annotator);
        return database.number("SELECT id FROM annotator WHERE name = ?", annotator);
    }

    private long nextId() {
        return database.number("SELECT max(id) FROM action") + 1;
    }
}
