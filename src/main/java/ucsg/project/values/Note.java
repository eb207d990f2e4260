package ucsg.project.values;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is noted of a sentence: its flag, its skip mark, and the threads of signed notes on it.
 *
 * @param skipped whether the queue skips it
 * @param threads oldest first, with those whose messages have all been taken back
 */
public record Note(boolean flagged, boolean skipped, List<NoteThread> threads) {
    public static final Note NONE = new Note(false, false, List.of());

    /** Copies of one thread become one, which points where the first does. */
    public Note {
        threads = threads.isEmpty() ? List.of() : united(threads);
    }

    public Note withFlag(boolean flag) {
        return new Note(flag, skipped, threads);
    }

    public Note withSkip(boolean skip) {
        return new Note(flagged, skip, threads);
    }

    /** Adds a thread, or whatever is newer in another version of one that it has. */
    public Note with(NoteThread thread) {
        return new Note(
                flagged,
                skipped,
                Stream.concat(threads.stream(), Stream.of(thread)).toList());
    }

    public Note keeping(Predicate<NoteThread> wanted) {
        return new Note(flagged, skipped, threads.stream().filter(wanted).toList());
    }

    public Optional<NoteThread> thread(String id) {
        return threads.stream().filter(thread -> thread.id().equals(id)).findFirst();
    }

    /** The threads that have a message. */
    public List<NoteThread> written() {
        return threads.stream().filter(thread -> !thread.messages().isEmpty()).toList();
    }

    public List<NoteThread> openFor(String person) {
        return threads.stream().filter(thread -> thread.isOpenFor(person)).toList();
    }

    public boolean hasOpenThread() {
        return threads.stream().anyMatch(NoteThread::isOpen);
    }

    /** The note of two sentences that become one. */
    public Note and(Note other) {
        return new Note(
                flagged || other.flagged,
                false,
                Stream.concat(threads.stream(), other.threads.stream()).toList());
    }

    /**
     * Makes here the change that led from one note to another. Whatever else has happened to this one stays, and so does an
     * entry that has been changed in some other way.
     *
     * @param asNewVersions whether the changed entries become the newest versions, so that a merge carries the change even
     *     if it is an undo
     */
    public Note changedLike(Note before, Note after, boolean asNewVersions) {
        return new Note(
                before.flagged == after.flagged ? flagged : after.flagged,
                before.skipped == after.skipped ? skipped : after.skipped,
                and(before).and(after).threads.stream()
                        .map(any ->
                                versionOf(any).changedLike(before.versionOf(any), after.versionOf(any), asNewVersions))
                        .toList());
    }

    private NoteThread versionOf(NoteThread other) {
        return thread(other.id()).orElseGet(other::emptied);
    }

    private static List<NoteThread> united(List<NoteThread> threads) {
        return threads.stream()
                .filter(thread -> !thread.entries().isEmpty())
                .collect(
                        Collectors.toMap(NoteThread::id, thread -> thread, (first, next) -> first.with(next.entries())))
                .values()
                .stream()
                .sorted(Comparator.comparing(
                                (NoteThread thread) -> thread.entries().get(0).time())
                        .thenComparing(NoteThread::id))
                .toList();
    }
}
