package ucsg.project;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import ucsg.annotation.ParseLayers;
import ucsg.project.values.NoteEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;

/** The notes that a {@link PlainProject} should have. A thread is on one word, and is known by the number of its first message. */
final class PlainNotes {
    private static final AtomicInteger VERSIONS = new AtomicInteger();

    /** A message, or a closing of some messages, or with neither an entry that was taken back. */
    private record Entry(int thread, String word, String author, String text, Set<Integer> closes, int version) {
        Entry saying(String other, Set<Integer> closed) {
            return new Entry(thread, word, author, other, closed, VERSIONS.incrementAndGet());
        }
    }

    /** The entries before an action, and those that it changed. Taking back anything but a merge makes new versions. */
    private record Step(Map<Integer, Entry> before, Set<Integer> changed, boolean isMerge) {}

    private final Map<Integer, Entry> entries = new TreeMap<>();
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();

    PlainNotes copy() {
        PlainNotes copy = new PlainNotes();
        copy.entries.putAll(entries);
        copy.past.addAll(past);
        copy.future.addAll(future);
        return copy;
    }

    PlainNotes shareFor(String person) {
        PlainNotes share = new PlainNotes();
        share.entries.putAll(entries);
        share.entries
                .values()
                .removeIf(entry -> entries.values().stream()
                        .noneMatch(other -> other.thread() == entry.thread()
                                && other.author().equals(person)));
        return share;
    }

    /** Those whose first message stands. */
    List<Integer> threads() {
        return entries.keySet().stream()
                .filter(id -> entries.get(id).thread() == id
                        && !entries.get(id).text().isEmpty())
                .toList();
    }

    boolean isOpen(int thread) {
        return messagesOf(thread).stream()
                .anyMatch(id -> entries.values().stream()
                        .noneMatch(entry -> entry.closes().contains(id)));
    }

    List<String> contents() {
        return entries.values().stream()
                .filter(entry -> !entry.text().isEmpty())
                .map(entry -> entry.word() + " " + entry.thread() + " " + isOpen(entry.thread()) + " " + entry.author()
                        + " " + entry.text())
                .sorted()
                .toList();
    }

    static List<String> contentsOf(Project project) {
        List<String> contents = new ArrayList<>();
        for (ProjectSentence sentence : project.sentences().withNotes()) {
            for (NoteThread thread : sentence.note().threads()) {
                String word = sentence.words()
                        .get(thread.target()
                                .tokensIn(sentence.sentence())
                                .orElseThrow()
                                .start());
                thread.messages()
                        .forEach(message -> contents.add(word + " " + thread.id() + " " + thread.isOpen() + " "
                                + message.author() + " " + message.text()));
            }
        }
        return contents.stream().sorted().toList();
    }

    /** Does in a real project what {@link #change} does here. */
    static void change(Project project, String command, String place, int serial) {
        String text = String.valueOf(serial);
        for (ProjectSentence sentence : Texts.sentencesOf(project, SentenceFilter.ALL)) {
            int token = sentence.words().indexOf(place);
            Optional<NoteThread> changed = sentence.note().thread(place).map(thread -> switch (command) {
                case "answer" -> thread.answered(project.annotator(), text);
                case "reword" -> thread.edited(thread.id(), text);
                case "close" -> thread.closed(project.annotator());
                default -> thread.reopened();
            });
            if (token >= 0) {
                changed = Optional.of(new NoteThread(
                        text,
                        NoteTarget.of(NoteTarget.Kind.WORDS, ParseLayers.STEP, sentence.sentence(), token, token + 1),
                        List.of(new NoteEntry(text, project.annotator(), Instant.now(), text, false, List.of(), 0))));
            }
            changed.ifPresent(thread -> project.change(
                    command, sentence, sentence.with(sentence.note().with(thread))));
        }
    }

    /** The place is a word for a new note, and otherwise a thread. Call {@link #begin} first. */
    void change(String command, String place, String author, int serial) {
        String text = String.valueOf(serial);
        int thread = command.equals("note") ? serial : Integer.parseInt(place);
        Entry blank =
                new Entry(thread, thread == serial ? place : entries.get(thread).word(), author, "", Set.of(), 0);
        Map<Integer, Entry> changes = new HashMap<>();
        switch (command) {
            case "note", "answer" -> changes.put(serial, blank.saying(text, Set.of()));
            case "reword" -> changes.put(thread, entries.get(thread).saying(text, Set.of()));
            case "close" -> changes.put(serial, blank.saying("", messagesOf(thread)));
            default ->
                entries.forEach((id, entry) -> {
                    if (entry.thread() == thread && !entry.closes().isEmpty()) {
                        changes.put(id, entry.saying("", Set.of()));
                    }
                });
        }
        apply(changes, false);
    }

    /** What a merge would do after {@link #begin}, if it has anything to do. */
    Optional<Runnable> merging(PlainNotes share) {
        Map<Integer, Entry> newer = new HashMap<>(share.entries);
        newer.entrySet()
                .removeIf(their -> entries.containsKey(their.getKey())
                        && entries.get(their.getKey()).version()
                                >= their.getValue().version());
        return newer.isEmpty() ? Optional.empty() : Optional.of(() -> apply(newer, true));
    }

    void begin() {
        past.push(new Step(Map.of(), Set.of(), false));
        future.clear();
    }

    void undo() {
        turn(past, future);
    }

    void redo() {
        turn(future, past);
    }

    private void apply(Map<Integer, Entry> changes, boolean isMerge) {
        past.pop();
        past.push(new Step(Map.copyOf(entries), changes.keySet(), isMerge));
        entries.putAll(changes);
    }

    private void turn(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            Step step = from.pop();
            to.push(new Step(Map.copyOf(entries), step.changed(), step.isMerge()));
            for (int id : step.changed()) {
                Entry old = step.before().get(id);
                entries.compute(
                        id,
                        (same, now) -> step.isMerge()
                                ? old
                                : old == null ? now.saying("", Set.of()) : old.saying(old.text(), old.closes()));
            }
        }
    }

    private Set<Integer> messagesOf(int thread) {
        return entries.keySet().stream()
                .filter(id -> entries.get(id).thread() == thread
                        && !entries.get(id).text().isEmpty())
                .collect(Collectors.toSet());
    }
}
