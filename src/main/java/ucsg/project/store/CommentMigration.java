package ucsg.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import ucsg.project.store.file.Database;
import ucsg.project.values.Note;
import ucsg.project.values.NoteEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.TextRange;
import ucsg.syntax.Sentence;

/**
 * Turns the unsigned comments of formats 1 and 2 into threads, in the sentences and all through the history, so that undo
 * goes on across the upgrade. It replays the history, which tells who typed each text and when. Where a merge or a joining of
 * sentences had run comments together, they come apart again. One that came by a merge has no known author, until its
 * share is merged once more.
 *
 * <p>A thread's id is made from its text and the letters of the sentence that it was typed for. Copies of a project are upgraded on different machines,
 * and must still agree on it.
 */
final class CommentMigration {
    private record Change(
            long id,
            long action,
            long sentence,
            String author,
            Instant time,
            boolean isMerge,
            Note marks,
            String comment) {}

    /** A comment as one person typed it, and the sentence that it was typed for. */
    private record Comment(String text, String author, Instant time, Sentence origin) {}

    private final Database database;
    private final Map<Long, Note> notes = new HashMap<>();

    /** For each sentence, the comments in each text that it has had. */
    private final Map<Long, Map<String, List<Comment>>> known = new HashMap<>();

    private CommentMigration(Database database) {
        this.database = database;
    }

    static void run(Database database) {
        CommentMigration migration = new CommentMigration(database);
        database.list(
                        """
                SELECT change.id, action.id, subject, annotator.name, time, action.name, new, coalesce(new ->> 'comment', '')
                FROM change JOIN action ON action.id = change.action JOIN annotator ON annotator.id = action.annotator
                WHERE part = 'note' AND EXISTS (SELECT 1 FROM change WHERE part = 'note' AND new ->> 'comment' <> '')
                ORDER BY change.id
                """,
                        row -> new Change(
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                row.getString(4),
                                Instant.parse(row.getString(5)),
                                row.getString(6).equals(History.MERGE),
                                NoteJson.note(row.getString(7)),
                                row.getString(8).strip()))
                .forEach(migration::rewrite);
        migration.notes.forEach((sentence, note) ->
                database.update("UPDATE sentence SET note = ? WHERE id = ?", NoteJson.of(note), sentence));
    }

    private void rewrite(Change change) {
        Note before = notes.getOrDefault(change.sentence(), Note.NONE);
        Sentence sentence = database.first(
                        "SELECT tokens FROM sentence WHERE id = ?",
                        row -> StoredJson.sentence(row.getString(1)),
                        change.sentence())
                .orElseThrow();
        List<Long> replaced = change.isMerge() || notes.containsKey(change.sentence()) ? List.of() : replacedIn(change);
        Note present = change.marks();
        for (Comment comment : commentsIn(change, sentence, replaced)) {
            NoteThread thread = threadOf(comment, sentence);
            Optional<NoteThread> old = before.thread(thread.id());
            present = present.with(old.filter(NoteThread::isOpen)
                    .orElseGet(() -> old.isEmpty() || change.isMerge() ? thread : revised(thread, change.time())));
        }
        Note after = present;
        for (NoteThread old : before.threads()) {
            // A comment that goes is taken back, so that no merge brings it again. An undone merge leaves no trace.
            if (present.thread(old.id()).isEmpty() && !(change.isMerge() && old.isOpen())) {
                after = after.with(
                        old.isOpen() ? withEntry(old, old.entries().get(0).saying("", change.time())) : old);
            }
        }
        for (long old : replaced) {
            for (NoteThread thread : notes.getOrDefault(old, Note.NONE).threads()) {
                if (!thread.isOpen() && startsIn(thread.target(), sentence)) {
                    after = after.with(thread);
                }
            }
        }
        database.update(
                "UPDATE change SET old = ?, new = ? WHERE id = ?",
                NoteJson.of(before),
                NoteJson.of(after),
                change.id());
        notes.put(change.sentence(), after);
    }

    private List<Comment> commentsIn(Change change, Sentence sentence, List<Long> replaced) {
        Map<String, List<Comment>> texts = known.computeIfAbsent(change.sentence(), unused -> new HashMap<>());
        if (change.comment().isEmpty()) {
            return List.of();
        }
        Map<String, List<Comment>> sources = new HashMap<>(texts);
        replaced.forEach(old -> sources.putAll(known.getOrDefault(old, Map.of())));
        List<Comment> comments = Optional.ofNullable(sources.get(change.comment()))
                .or(() -> !replaced.isEmpty() || change.isMerge()
                        ? takenApart(change.comment(), sources)
                        : Optional.empty())
                .orElseGet(() -> List.of(new Comment(
                        change.comment(), change.isMerge() ? "" : change.author(), change.time(), sentence)));
        texts.put(change.comment(), comments);
        return comments;
    }

    /** The sentences that the action of a change had just replaced. */
    private List<Long> replacedIn(Change change) {
        return database.list(
                "SELECT subject FROM change WHERE action = ? AND id < ? AND part = 'live' AND new IS NULL ORDER BY id",
                row -> row.getLong(1),
                change.action(),
                change.id());
    }

    private static boolean startsIn(NoteTarget target, Sentence sentence) {
        int start = target.words().start();
        return new TextRange(start, start + 1, 0, 0).in(sentence).isPresent();
    }

    /** The comments of a text that is made of known ones, with spaces between. */
    private static Optional<List<Comment>> takenApart(String text, Map<String, List<Comment>> texts) {
        for (int space = text.lastIndexOf(' ');
                space > 0 && !texts.containsKey(text);
                space = text.lastIndexOf(' ', space - 1)) {
            List<Comment> first = texts.get(text.substring(0, space));
            Optional<List<Comment>> rest =
                    first == null ? Optional.empty() : takenApart(text.substring(space + 1), texts);
            if (first != null && rest.isPresent()) {
                return Optional.of(
                        Stream.concat(first.stream(), rest.get().stream()).toList());
            }
        }
        return Optional.ofNullable(texts.get(text));
    }

    /** An unsigned comment has the lowest revision, and so gives way to its signed original. */
    private static NoteThread threadOf(Comment comment, Sentence sentence) {
        // Splitting a sentence gave its comment to every part. In the later ones it is a thread of its own.
        Sentence origin = startsIn(NoteTarget.sentence(comment.origin()), sentence) ? comment.origin() : sentence;
        String letters = String.join("", origin.words()).replace(" ", "");
        String id = UUID.nameUUIDFromBytes((letters + "\n" + comment.text()).getBytes(UTF_8))
                .toString();
        long revision = comment.author().isEmpty() ? 0 : comment.time().toEpochMilli();
        return new NoteThread(
                id,
                NoteTarget.sentence(origin),
                List.of(new NoteEntry(
                        id, comment.author(), comment.time(), comment.text(), false, List.of(), revision)));
    }

    /** A comment that has come back is newer than its removal. */
    private static NoteThread revised(NoteThread thread, Instant time) {
        NoteEntry first = thread.entries().get(0);
        return withEntry(
                thread,
                new NoteEntry(
                        first.id(),
                        first.author(),
                        first.time(),
                        first.text(),
                        false,
                        List.of(),
                        time.toEpochMilli() + 1));
    }

    private static NoteThread withEntry(NoteThread thread, NoteEntry entry) {
        return new NoteThread(thread.id(), thread.target(), List.of(entry));
    }
}
