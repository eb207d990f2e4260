package ucsg.project.store;

import java.util.List;
import ucsg.project.values.Note;
import ucsg.project.values.NoteThread;

/**
 * Changes sentences' notes as part of one action. A change touches only the entries that it is about, so that neither a stale
 * window nor an undo loses what somebody else has written meanwhile.
 */
record NoteHistory(History history, long action) {
    Note noteOf(long sentence) {
        return history.database()
                .first("SELECT note FROM sentence WHERE id = ?", row -> NoteJson.note(row.getString(1)), sentence)
                .orElseThrow();
    }

    /** See {@link Note#changedLike}. */
    void change(long sentence, Note before, Note after, boolean asNewVersions) {
        set(sentence, noteOf(sentence).changedLike(before, after, asNewVersions));
    }

    void set(long sentence, Note note) {
        history.write(action, History.Part.NOTE, sentence, NoteJson.of(note));
    }

    /**
     * Call it before a division is taken back, and run the result afterwards. It passes whatever has been noted since the
     * division from the sentences that go to those that come back.
     */
    Runnable passingOnAfter(long division) {
        record Going(long document, Note now, Note asDivided) {}
        List<Going> going = history.database()
                .list(
                        """
                SELECT document, note, written.new FROM change AS made JOIN sentence ON sentence.id = made.subject
                LEFT JOIN (SELECT subject, new, max(id) FROM change WHERE action = ?1 AND part = 'note' GROUP BY subject) AS written
                    ON written.subject = made.subject
                WHERE made.action = ?1 AND made.part = 'live' AND made.old IS NULL AND note ->> 'open' IS NOT NULL
                """,
                        row -> new Going(
                                row.getLong(1), NoteJson.note(row.getString(2)), NoteJson.note(row.getString(3))),
                        division);
        return () -> going.forEach(sentence -> sentence.now().threads().stream()
                .filter(thread -> !sentence.asDivided().threads().contains(thread))
                .forEach(thread -> add(sentence.document(), thread)));
    }

    private void add(long document, NoteThread thread) {
        history.database()
                .first(
                        "SELECT id FROM sentence WHERE live AND position BETWEEN ?1 << 32 AND (?1 << 32) + ?2 ORDER BY position DESC LIMIT 1",
                        row -> row.getLong(1),
                        document,
                        thread.target().words().start())
                .filter(home -> !noteOf(home).with(thread).equals(noteOf(home)))
                .ifPresent(home -> set(home, noteOf(home).with(thread)));
    }
}
