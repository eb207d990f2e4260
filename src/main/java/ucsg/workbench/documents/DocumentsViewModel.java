package ucsg.workbench.documents;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import ucsg.project.Project;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.queue.ListedDocuments;
import ucsg.workbench.queue.QueueViewModel;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/**
 * The documents that are shown, the one under the cursor, and those that are ticked. An edit applies to the ticked ones or, if there
 * are none, to the one under the cursor.
 */
public final class DocumentsViewModel {
    final StringProperty filter = new SimpleStringProperty("");

    /** Every document. */
    final ObjectProperty<List<DocumentRow>> all = new SimpleObjectProperty<>(List.of());

    /** Those that pass the filter. */
    final ObjectProperty<List<DocumentRow>> shown = new SimpleObjectProperty<>(List.of());

    /** The ids of some of the shown ones. */
    final ObjectProperty<Set<Long>> ticked = new SimpleObjectProperty<>(Set.of());

    /** A place among the shown ones. */
    final IntegerProperty cursor = new SimpleIntegerProperty();

    private final Session session;
    private final EditorViewModel editor;
    private final QueueViewModel queue;

    /** It follows the project only while it is showing. */
    public DocumentsViewModel(
            Session session, EditorViewModel editor, QueueViewModel queue, ObservableValue<Boolean> showing) {
        this.session = session;
        this.editor = editor;
        this.queue = queue;
        filter.subscribe((old, now) -> narrow());
        session.onCorpusChange(() -> {
            if (showing.getValue()) {
                read();
            }
        });
    }

    /** Reads the documents, and goes to that of the sentence on screen. */
    void refresh() {
        session.flushIfPossible();
        read();
        goTo(ProjectSentence.documentAt(queue.current().get()));
    }

    List<String> steps() {
        return queue.steps().get();
    }

    List<DocumentEntry> documents() {
        return entriesOf(all.get());
    }

    Optional<DocumentRow> current() {
        return shown.get().stream().skip(cursor.get()).findFirst();
    }

    /** The documents that an edit would apply to, in their order. */
    List<DocumentEntry> chosen() {
        return entriesOf(
                ticked.get().isEmpty()
                        ? current().stream().toList()
                        : shown.get().stream().filter(this::isTicked).toList());
    }

    boolean isTicked(DocumentRow row) {
        return ticked.get().contains(row.id());
    }

    void step(int rows) {
        cursor.set((int) Math.max(0, Math.min(shown.get().size() - 1, (long) cursor.get() + rows)));
    }

    /** Moves the cursor, and ticks every row from where it was to where it goes. */
    void tickOver(int rows) {
        int from = cursor.get();
        step(rows);
        Set<Long> ids = new HashSet<>(ticked.get());
        shown.get().stream()
                .limit(Math.max(from, cursor.get()) + 1L)
                .skip(Math.min(from, cursor.get()))
                .forEach(row -> ids.add(row.id()));
        ticked.set(ids);
    }

    void toggle(DocumentRow row) {
        Set<Long> ids = new HashSet<>(ticked.get());
        if (!ids.remove(row.id())) {
            ids.add(row.id());
        }
        ticked.set(ids);
    }

    void toggleAll() {
        ticked.set(ticked.get().size() == shown.get().size() ? Set.of() : Set.copyOf(idsOf(entriesOf(shown.get()))));
    }

    /** Takes away the ticks or, if there are none, the filter. */
    void clear() {
        if (ticked.get().isEmpty()) {
            filter.set("");
        }
        ticked.set(Set.of());
    }

    void rename(DocumentEntry document, String name) {
        change(project -> project.editDocuments().rename(document.id(), name));
    }

    void set(List<DocumentEntry> documents, String field, String value) {
        change(project -> project.editDocuments().set(Set.copyOf(idsOf(documents)), field, value));
        session.notice()
                .set((value.isBlank() ? "Emptied " : "Set ") + field + " in "
                        + Wording.count(documents.size(), "document"));
    }

    /** Moves each chosen document past the next shown one that is not chosen. */
    void move(boolean down) {
        List<Long> ids = new ArrayList<>(idsOf(entriesOf(shown.get())));
        Set<Long> moving = Set.copyOf(idsOf(chosen()));
        for (int done = 1; done < ids.size(); done++) {
            int place = down ? ids.size() - 1 - done : done;
            int target = down ? place + 1 : place - 1;
            if (moving.contains(ids.get(place)) && !moving.contains(ids.get(target))) {
                Collections.swap(ids, place, target);
            }
        }
        reorder(ids);
    }

    /** Moves the chosen documents after all the others, shown or not, or before them. */
    void moveToEnd(boolean last) {
        Set<Long> moving = Set.copyOf(idsOf(chosen()));
        reorder(idsOf(documents()).stream()
                .sorted(Comparator.comparing(id -> moving.contains(id) == last))
                .toList());
    }

    /** Puts the shown documents in the alphabetical order of some text, in which 2 comes before 10 and nothing comes last. */
    void sortBy(Function<DocumentRow, String> text) {
        RuleBasedCollator alphabet = (RuleBasedCollator) Collator.getInstance(Locale.ROOT);
        alphabet.setNumericCollation(true);
        reorder(shown.get().stream()
                .sorted(Comparator.comparing(
                        text, Comparator.comparing(String::isEmpty).thenComparing(alphabet::compare)))
                .map(DocumentRow::id)
                .toList());
    }

    void remove(DocumentEntry document) {
        session.project()
                .sentences()
                .after((document.id() << Integer.SIZE) - 1)
                .ifPresent(first -> change(project -> project.removeDocumentOf(first)));
    }

    void revert(Consumer<EditorViewModel> reversal) {
        reversal.accept(editor);
        read();
    }

    /** Has the editor show the first sentence that waits in the document under the cursor, or else its first. */
    void open() {
        current().ifPresent(row -> {
            if (queue.documents()
                    .get()
                    .filter(listed -> !listed.test().test(row.document()))
                    .isPresent()) {
                queue.documents().set(Optional.empty());
            }
            SentenceList own = session.project()
                    .sentences()
                    .list(new SentenceFilter(SentenceFilter.Status.ALL, "", steps().get(0)), steps())
                    .within(Set.of(row.id()));
            if (own.size() > 0) {
                editor.showAfresh(
                        own.positionAt(Math.max(0, own.nextWaiting(queue.taken().get(), -1))));
            }
        });
    }

    /** Narrows the sentence list to the ticked documents, or else to the filter's, or else to the one under the cursor. */
    void listOnly() {
        if (!chosen().isEmpty()) {
            queue.documents()
                    .set(Optional.of(
                            ticked.get().isEmpty() && !filter.get().isBlank()
                                    ? ListedDocuments.matching(filter.get())
                                    : ListedDocuments.just(chosen())));
        }
    }

    private void reorder(List<Long> ids) {
        change(project -> project.editDocuments().reorder(ids));
    }

    /** The sentence on screen is shown afresh, since its number or its document's name may have changed. */
    private void change(Consumer<Project> change) {
        session.changeCorpus(change);
        editor.showAfresh(queue.current().get());
    }

    private void read() {
        all.set(DocumentRow.allIn(session.project()));
        narrow();
    }

    private void narrow() {
        Optional<DocumentRow> before = current();
        DocumentFilter wanted = new DocumentFilter(filter.get());
        shown.set(all.get().stream().filter(row -> wanted.test(row.document())).toList());
        ticked.set(
                shown.get().stream().filter(this::isTicked).map(DocumentRow::id).collect(Collectors.toSet()));
        step(0);
        before.ifPresent(row -> goTo(row.id()));
    }

    private void goTo(long document) {
        IntStream.range(0, shown.get().size())
                .filter(place -> shown.get().get(place).id() == document)
                .findFirst()
                .ifPresent(cursor::set);
    }

    private static List<DocumentEntry> entriesOf(List<DocumentRow> rows) {
        return rows.stream().map(DocumentRow::document).toList();
    }

    private static List<Long> idsOf(List<DocumentEntry> documents) {
        return documents.stream().map(DocumentEntry::id).toList();
    }
}
