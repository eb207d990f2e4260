package ucsg.project.values;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/**
 * One person's message in a {@link NoteThread}, or their closing of it. An entry that is taken back stays, with nothing in
 * it, so that a merge with an older copy cannot bring it back.
 *
 * @param id the same in every copy of the project
 * @param author empty if the project's history does not say who wrote an old comment
 * @param time when it was first written
 * @param text empty unless it is a message
 * @param closes the ids of the messages that its author had seen on closing the thread; empty unless it is a closing
 * @param revision of two versions of one entry, the higher holds. It follows the clock, and rises even if that is set back
 */
public record NoteEntry(
        String id, String author, Instant time, String text, boolean edited, List<String> closes, long revision) {
    /** Versions with one revision are ordered too, so that every merge chooses the same. */
    static final Comparator<NoteEntry> BY_REVISION =
            Comparator.comparingLong(NoteEntry::revision).thenComparing(NoteEntry::toString);

    public NoteEntry {
        text = text.strip();
        closes = List.copyOf(closes);
    }

    static NoteEntry of(String author, Instant time, String text, List<String> closes) {
        return new NoteEntry(UUID.randomUUID().toString(), author, time, text, false, closes, time.toEpochMilli());
    }

    public boolean isMessage() {
        return !text.isEmpty();
    }

    public boolean isClosing() {
        return !closes.isEmpty();
    }

    /** A newer version with another text. An empty text takes a message or a closing back. */
    public NoteEntry saying(String other, Instant now) {
        return new NoteEntry(id, author, time, other, !other.isBlank(), List.of(), revision).after(this, now);
    }

    /** The same content, in a version that is newer than another. */
    NoteEntry after(NoteEntry other, Instant now) {
        return new NoteEntry(id, author, time, text, edited, closes, Math.max(other.revision + 1, now.toEpochMilli()));
    }

    boolean saysTheSameAs(NoteEntry other) {
        return text.equals(other.text) && closes.equals(other.closes);
    }
}
