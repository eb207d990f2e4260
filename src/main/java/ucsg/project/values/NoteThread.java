package ucsg.project.values;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.syntax.Sentence;

/**
 * A signed note with its answers and closings. Entries are only ever added or revised, and a merge keeps the newest version
 * of each, so merges give the same thread in any order and however often.
 *
 * <p>A closing lists the messages that it has seen. So an answer that was written meanwhile in another copy opens the thread
 * again, whatever the two clocks say.
 *
 * @param id that of its first message
 * @param entries oldest first
 */
public record NoteThread(String id, NoteTarget target, List<NoteEntry> entries) {
    private static final Comparator<NoteEntry> BY_TIME =
            Comparator.comparing(NoteEntry::time).thenComparing(NoteEntry::id);

    /** Of several versions of an entry, the newest is kept. */
    public NoteThread {
        entries = entries.stream()
                .collect(Collectors.toMap(NoteEntry::id, entry -> entry, BinaryOperator.maxBy(NoteEntry.BY_REVISION)))
                .values()
                .stream()
                .sorted(BY_TIME)
                .toList();
    }

    public static NoteThread start(NoteTarget target, String author, String text) {
        NoteEntry first = NoteEntry.of(author, Instant.now().truncatedTo(ChronoUnit.MILLIS), text, List.of());
        return new NoteThread(first.id(), target, List.of(first));
    }

    /** Those that have not been taken back. A thread without any is not shown. */
    public List<NoteEntry> messages() {
        return entries.stream().filter(NoteEntry::isMessage).toList();
    }

    public boolean isOpen() {
        return messages().stream()
                .anyMatch(message ->
                        entries.stream().noneMatch(entry -> entry.closes().contains(message.id())));
    }

    /** The first closing that has seen the last message; empty while it is open. */
    public Optional<NoteEntry> closing() {
        List<NoteEntry> messages = messages();
        return messages.isEmpty() || isOpen()
                ? Optional.empty()
                : entries.stream()
                        .filter(entry -> entry.closes()
                                .contains(messages.get(messages.size() - 1).id()))
                        .findFirst();
    }

    /** Whether it is open, or has an answer to this person's note that somebody else closed before they could read it. */
    public boolean isOpenFor(String person) {
        return isOpen() || (isBegunBy(person) && hasNewsFor(person));
    }

    /** Whether a person has written in it, or is named in it as in {@code @Asha}. */
    public boolean involves(String person) {
        Pattern mention = Pattern.compile(
                "(?<![\\p{L}\\p{N}])@" + Pattern.quote(person) + "(?![\\p{L}\\p{M}\\p{N}])",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return entries.stream()
                .anyMatch(entry -> entry.author().equals(person)
                        || mention.matcher(entry.text()).find());
    }

    /** Whether its last message is somebody else's, and this person has not closed it since. */
    public boolean hasNewsFor(String person) {
        return messages().stream()
                .reduce((earlier, later) -> later)
                .filter(last -> !last.author().equals(person))
                .filter(last -> entries.stream()
                        .noneMatch(entry ->
                                entry.author().equals(person) && entry.closes().contains(last.id())))
                .isPresent();
    }

    /** An answer opens a closed thread again. */
    public NoteThread answered(String author, String text) {
        return with(List.of(NoteEntry.of(author, nextTime(), text, List.of())));
    }

    public NoteThread closed(String author) {
        return with(List.of(NoteEntry.of(
                author, nextTime(), "", messages().stream().map(NoteEntry::id).toList())));
    }

    public NoteThread reopened() {
        return with(entries.stream()
                .filter(NoteEntry::isClosing)
                .map(closing -> closing.saying("", Instant.now()))
                .toList());
    }

    /** Gives a message another text; a blank one takes it back. */
    public NoteThread edited(String messageId, String text) {
        return with(entry(messageId)
                .filter(message -> !message.text().equals(text.strip()))
                .map(message -> message.saying(text, Instant.now()))
                .stream()
                .toList());
    }

    /** The thread in another copy of its document, given how a sentence moves there. */
    public NoteThread moved(UnaryOperator<Sentence> move) {
        return new NoteThread(id, target.moved(move), entries);
    }

    NoteThread with(List<NoteEntry> more) {
        return new NoteThread(
                id, target, Stream.concat(entries.stream(), more.stream()).toList());
    }

    NoteThread emptied() {
        return new NoteThread(id, target, List.of());
    }

    /** See {@link Note#changedLike}. */
    NoteThread changedLike(NoteThread before, NoteThread after, boolean asNewVersions) {
        List<NoteEntry> changed = new ArrayList<>(entries);
        for (NoteEntry either : before.with(after.entries).entries) {
            Optional<NoteEntry> old = before.entry(either.id());
            Optional<NoteEntry> wanted = after.entry(either.id());
            Optional<NoteEntry> own = entry(either.id());
            NoteEntry nothing = either.saying("", Instant.EPOCH);
            if (!old.equals(wanted) && own.orElse(nothing).saysTheSameAs(old.orElse(nothing))) {
                own.ifPresent(changed::remove);
                if (asNewVersions) {
                    changed.add(wanted.orElse(nothing).after(own.orElse(either), Instant.now()));
                } else {
                    wanted.ifPresent(changed::add);
                }
            }
        }
        return new NoteThread(id, target, changed);
    }

    private boolean isBegunBy(String person) {
        return entry(id).filter(first -> first.author().equals(person)).isPresent();
    }

    private Optional<NoteEntry> entry(String entryId) {
        return entries.stream().filter(entry -> entry.id().equals(entryId)).findFirst();
    }

    /** An answer comes after what it answers, even if this machine's clock is behind. */
    private Instant nextTime() {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Instant last = entries.get(entries.size() - 1).time();
        return now.isAfter(last) ? now : last.plusMillis(1);
    }
}
