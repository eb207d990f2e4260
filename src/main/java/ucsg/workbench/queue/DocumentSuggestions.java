package ucsg.workbench.queue;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import ucsg.lexicon.SearchFolding;
import ucsg.project.values.DocumentEntry;
import ucsg.workbench.look.Completion;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Wording;

/** Completes a {@link DocumentFilter} while it is typed, wherever documents are chosen. */
public record DocumentSuggestions(List<DocumentEntry> documents) {
    private static final int MOST = 200;

    /** Has a field offer them. The documents are read each time that it gets the focus. */
    public static void offerIn(TextField field, Supplier<List<DocumentEntry>> documents) {
        AtomicReference<List<DocumentEntry>> read = new AtomicReference<>(List.of());
        field.focusedProperty().subscribe(focused -> read.set(focused ? documents.get() : List.of()));
        CorpusText.follow(field);
        Completion.offer(field, typed -> new DocumentSuggestions(requireNonNull(read.get())).like(typed));
    }

    /** The values of fields, the commonest first, and then the names, that have some text in them. */
    public List<Completion.Suggestion> like(String typed) {
        String part = SearchFolding.of(typed.strip());
        Stream<Completion.Suggestion> values = DocumentEntry.fieldsOf(documents).stream()
                .flatMap(field -> DocumentEntry.valuesOf(field, documents).entrySet().stream()
                        .map(value -> Map.entry(field + "=" + value.getKey(), value.getValue())))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(value -> new Completion.Suggestion(
                        value.getKey(), Wording.count(value.getValue(), "document"), value.getKey()));
        Stream<Completion.Suggestion> names = documents.stream()
                .map(DocumentEntry::name)
                .distinct()
                .map(name -> new Completion.Suggestion(name, "", name));
        return Stream.concat(values, names)
                .filter(one -> SearchFolding.of(one.text()).contains(part))
                .limit(MOST)
                .toList();
    }
}
