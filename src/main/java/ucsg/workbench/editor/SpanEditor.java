package ucsg.workbench.editor;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import ucsg.annotation.Fact;
import ucsg.spans.Spans;
import ucsg.workbench.session.Session;

/** The span layer on screen, and which of its spans the cursor stands for. */
public final class SpanEditor {
    private final EditorViewModel editor;
    private final Session session;
    private final ReadOnlyObjectWrapper<Optional<ShownSpans>> onScreen = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Fact>> chosen = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Set<Fact> visited = new HashSet<>();

    SpanEditor(EditorViewModel editor, Session session) {
        this.editor = editor;
        this.session = session;
        editor.selection().subscribe((old, now) -> keep(chosen.get()));
    }

    /** Empty unless a span layer is on screen. */
    public ReadOnlyObjectProperty<Optional<ShownSpans>> shown() {
        return onScreen.getReadOnlyProperty();
    }

    /** The span that the keys act on. It may be a rival that is drawn. */
    public ReadOnlyObjectProperty<Optional<Fact>> chosen() {
        return chosen.getReadOnlyProperty();
    }

    /** Takes the cursor to a span of any layer. */
    public void choose(Fact span) {
        editor.steps().show(span.layer().step());
        editor.select(Selection.at(span.start()));
        keep(Optional.of(span));
    }

    /** Goes to the next span, or to the one before. A span comes before those inside it, and the first after the last. */
    public void hop(boolean forward) {
        withShown(shown -> {
            Comparator<Fact> order = forward ? Spans.OUTERMOST_FIRST : Spans.OUTERMOST_FIRST.reversed();
            int cursor = editor.selection().get().cursor();
            Predicate<Fact> ahead = span ->
                    chosen.get().map(from -> order.compare(from, span) < 0).orElse(forward == span.start() >= cursor);
            shown.drawn().stream()
                    .filter(ahead)
                    .min(order)
                    .or(() -> shown.drawn().stream().min(order))
                    .ifPresent(this::choose);
        });
    }

    /** Goes to the least certain span that it has not been to in this sentence. */
    public void jumpToDoubt() {
        withShown(shown -> {
            if (visited.containsAll(shown.doubts())) {
                visited.clear();
            }
            shown.doubts().stream()
                    .filter(visited::add)
                    .findFirst()
                    .ifPresentOrElse(this::choose, () -> session.notice().set("No span is in doubt"));
        });
    }

    /** Shows a sentence's layer of the present step, or nothing. */
    void follow(Optional<ShownSentence> sentence) {
        Optional<Long> before =
                onScreen.get().map(shown -> shown.sentence().sentence().id());
        if (!before.equals(sentence.map(shown -> shown.sentence().id()))) {
            visited.clear();
            chosen.set(Optional.empty());
        }
        onScreen.set(sentence.flatMap(shown ->
                editor.layers().of(shown, editor.steps().current().get()).map(layer -> new ShownSpans(shown, layer))));
        keep(chosen.get());
    }

    /** Has the selection stand for a span, if it can. */
    void keep(Optional<Fact> preferred) {
        Selection selection = editor.selection().get();
        chosen.set(onScreen.get().flatMap(shown -> shown.at(selection, preferred)));
    }

    void withShown(Consumer<ShownSpans> action) {
        editor.withShown(sentence -> onScreen.get().ifPresent(action));
    }
}
