package ucsg.project.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import ucsg.project.values.DocumentDetails;
import ucsg.project.values.DocumentEntry;
import ucsg.syntax.BadInputException;

/**
 * One annotator's changes to the names, metadata and order of a project's documents. Each method is one transaction, and one action
 * in the history unless it changes nothing.
 */
public final class DocumentEdits {
    /** What XML, CoNLL-U and a filter can all take for a name. */
    private static final Pattern FIELD_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_:.-]*");

    private final Store store;
    private final History history;

    DocumentEdits(Store store, History history) {
        this.store = store;
        this.history = history;
    }

    /** Gives a document another name. A blank one brings back the name that it was imported under. */
    public void rename(long document, String name) {
        String wanted = onOneLine(name);
        if (wanted.contains("/") || wanted.contains("\\")) {
            throw new BadInputException(
                    "A document's name cannot have / or \\ in it, since exports name files after it");
        }
        edit(
                "rename document",
                Set.of(document),
                entry -> entry.details().named(wanted.equals(entry.importedName()) ? "" : wanted));
    }

    /** Gives some documents a value in a field, which may be new. A blank value takes theirs away. */
    public void set(Set<Long> documents, String field, String value) {
        String name = fieldFor(field, store.documents().list());
        String wanted = onOneLine(value);
        edit(
                "set " + name,
                documents,
                entry -> entry.value(name).equals(wanted)
                        ? entry.details()
                        : entry.details().with(name, wanted));
    }

    /**
     * The field that a typed name stands for: one that some of these documents have, or else a new one.
     *
     * @throws BadInputException if no field can have that name
     */
    public static String fieldFor(String typed, List<DocumentEntry> documents) {
        String name = onOneLine(typed).replace(' ', '_');
        Optional<String> known =
                DocumentEntry.fieldNamed(typed, documents).or(() -> DocumentEntry.fieldNamed(name, documents));
        if (known.isEmpty() && (!FIELD_NAME.matcher(name).matches() || name.matches("(?i)(xml:)?id"))) {
            throw new BadInputException(
                    "“" + typed + "” cannot name a field. Start with a letter, and go on with letters, digits, _ or -;"
                            + " id is kept for the document's own name");
        }
        return known.orElse(name);
    }

    /** Puts some documents in this order, in the places that they hold between them. The others stay where they are. */
    public void reorder(List<Long> documents) {
        store.writer.transaction(() -> {
            Map<Long, Long> ranks = new HashMap<>();
            store.writer.forEach(
                    "SELECT id, " + Documents.RANK + " FROM document",
                    row -> Map.entry(row.getLong(1), row.getLong(2)),
                    rank -> ranks.put(rank.getKey(), rank.getValue()));
            List<Long> wanted =
                    documents.stream().distinct().filter(ranks::containsKey).toList();
            long[] places = wanted.stream()
                    .mapToLong(id -> ranks.getOrDefault(id, id))
                    .sorted()
                    .toArray();
            Map<Long, String> changes = new LinkedHashMap<>();
            long place = 0;
            for (int at = 0; at < places.length; at++) {
                // Two ranks are equal only if one person's undo has passed over another's move.
                place = Math.max(place + 1, places[at]);
                if (place != ranks.getOrDefault(wanted.get(at), 0L)) {
                    changes.put(wanted.get(at), String.valueOf(place));
                }
            }
            if (!changes.isEmpty()) {
                long action = history.begin("reorder documents");
                changes.forEach((id, rank) -> history.write(action, History.Part.RANK, id, rank));
            }
        });
        store.sentences().renumber();
    }

    /**
     * Gives a new share's documents the metadata of those that they were copied from, as an action that undo skips. That takes in
     * the source's, since the share may lack the sentence that holds it.
     *
     * @param originals one for each of the share's documents, in their order
     */
    public void copyFrom(List<DocumentEntry> originals) {
        List<DocumentEntry> copies = store.documents().list();
        Map<Long, DocumentDetails> changes = new LinkedHashMap<>();
        for (int at = 0; at < copies.size(); at++) {
            Map<String, String> fields = new LinkedHashMap<>(originals.get(at).sourceFields());
            fields.values().removeIf(DocumentEntry.SEVERAL::equals);
            fields.putAll(originals.get(at).details().fields());
            if (!fields.isEmpty()) {
                changes.put(copies.get(at).id(), new DocumentDetails("", fields));
            }
        }
        store.writer.transaction(() -> write(changes, () -> history.beginLasting("import")));
    }

    private void edit(String action, Set<Long> documents, Function<DocumentEntry, DocumentDetails> edit) {
        store.writer.transaction(() -> {
            Map<Long, DocumentDetails> changes = new LinkedHashMap<>();
            for (DocumentEntry entry : store.documentsIn(store.writer)
                    .where("id IN (SELECT value FROM json_each(?))", documents.toString())) {
                DocumentDetails edited = edit.apply(entry);
                if (!edited.equals(entry.details())) {
                    changes.put(entry.id(), edited);
                }
            }
            write(changes, () -> history.begin(action));
        });
    }

    private void write(Map<Long, DocumentDetails> changes, LongSupplier beginning) {
        if (!changes.isEmpty()) {
            long action = beginning.getAsLong();
            changes.forEach(
                    (id, details) -> history.write(action, History.Part.DOCUMENT, id, DocumentJson.of(details)));
        }
    }

    private static String onOneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }
}
