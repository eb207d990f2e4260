package ucsg.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The order, names and genres that a {@link PlainProject}'s documents should have. No name or genre is ever given twice. */
final class PlainDocuments {
    private record Entry(int number, String name, String genre) {}

    private List<Entry> entries = new ArrayList<>();
    private final Deque<List<Entry>> past = new ArrayDeque<>();
    private final Deque<List<Entry>> future = new ArrayDeque<>();

    /** The genres that were given here, whether or not that was undone. */
    private final Set<String> given = new HashSet<>();

    PlainDocuments copy() {
        PlainDocuments copy = share();
        past.forEach(state -> copy.past.addLast(new ArrayList<>(state)));
        future.forEach(state -> copy.future.addLast(new ArrayList<>(state)));
        copy.given.addAll(given);
        return copy;
    }

    PlainDocuments share() {
        PlainDocuments share = new PlainDocuments();
        share.entries.addAll(entries);
        return share;
    }

    List<String> contents() {
        return entries.stream().map(entry -> entry.name() + " " + entry.genre()).toList();
    }

    static List<String> contentsOf(Project project) {
        return project.documents().list().stream()
                .map(entry -> entry.name() + " " + entry.value("genre"))
                .toList();
    }

    int size() {
        return entries.size();
    }

    void importDocument(int number) {
        Stream.of(List.of(entries), past, future)
                .flatMap(Collection::stream)
                .forEach(state -> state.add(new Entry(number, "text " + number, "")));
    }

    void rename(int place, String name) {
        entries.set(
                place,
                new Entry(entries.get(place).number(), name, entries.get(place).genre()));
    }

    /** Gives a genre to the documents from a place on. */
    void describe(int from, String genre) {
        given.add(genre);
        entries.subList(from, size()).replaceAll(entry -> new Entry(entry.number(), entry.name(), genre));
    }

    /** Reverses the order of the documents from a place on. */
    void reverse(int from) {
        Collections.reverse(entries.subList(from, size()));
    }

    /** What a merge would leave, if it would change anything. */
    Optional<Runnable> merging(PlainDocuments share) {
        Map<Integer, Entry> next = new LinkedHashMap<>();
        entries.forEach(own -> next.put(own.number(), own));
        share.entries.forEach(their -> next.merge(
                their.number(),
                their,
                (own, same) -> own.genre().isEmpty() && !given.contains(their.genre())
                        ? new Entry(own.number(), own.name(), their.genre())
                        : own));
        List<Entry> merged = new ArrayList<>(next.values());
        return merged.equals(entries) ? Optional.empty() : Optional.of(() -> entries = merged);
    }

    void begin() {
        past.push(new ArrayList<>(entries));
        future.clear();
    }

    void undo() {
        turn(past, future);
    }

    void redo() {
        turn(future, past);
    }

    private void turn(Deque<List<Entry>> from, Deque<List<Entry>> to) {
        if (!from.isEmpty()) {
            to.push(entries);
            entries = from.pop();
        }
    }
}
