package ucsg.workbench.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LayerWork;
import ucsg.project.editing.LayerDraft;
import ucsg.project.values.CheckedAnalysis;
import ucsg.spans.Spans;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Prompt.Choice;
import ucsg.workbench.session.Session;

/** What each command that corrects spans means at the cursor. One that does not apply there says why in the status bar. */
public final class SpanCorrections {
    private final EditorViewModel editor;
    private final SpanEditor spans;
    private final Session session;
    private final Consumer<Prompt> prompts;
    private final LabelPickers pickers;

    public SpanCorrections(EditorViewModel editor, Session session, Consumer<Prompt> prompts) {
        this.editor = editor;
        this.session = session;
        this.prompts = prompts;
        spans = editor.spans();
        pickers = new LabelPickers(editor, session, prompts);
    }

    /** Gives a type to the span at the cursor. Where there is none, it makes one of the range, or of the word. */
    public void label(String type) {
        label(type, false);
    }

    /** Offers the layer's types, and adds one that it lacks. */
    public void chooseType() {
        spans.withShown(shown -> {
            LabelKind kind = Spans.typesOf(shown.layer());
            List<Choice> types = session.pack().scheme().definition().inUse(kind).stream()
                    .map(type -> new Choice(
                            type.name(),
                            type.description(),
                            () -> label(type.name(), false),
                            () -> label(type.name(), true)))
                    .toList();
            String words = "“" + shown.wordsOf(atCursor(shown, "")) + "”";
            prompts.accept(pickers.picker(
                    types.isEmpty()
                            ? "Name a type for " + words
                            : "Type of " + words
                                    + (spans.chosen().get().filter(shown::has).isPresent()
                                            ? ". Tab adds it as a second span"
                                            : ": choose one, or name a new one"),
                    kind,
                    types,
                    this::label));
        });
    }

    /** Takes the rival of this rank, from 1; in a dispute, that side's spans. */
    public void pick(int rank) {
        spans.withShown(shown -> {
            List<List<CheckedAnalysis>> sides = shown.shown().sides();
            if (rank <= sides.size()) {
                List<Fact> side = sides.get(rank - 1).get(0).facts();
                List<Fact> dropped = shown.spans().stream()
                        .filter(span -> !side.contains(span))
                        .toList();
                // Forbidding what is dropped tells a side without spans from a dispute that nobody has touched.
                correct(
                        "pick",
                        shown,
                        draft -> dropped.isEmpty()
                                ? draft.adopt(side)
                                : draft.adopt(side).replace(dropped, List.of()));
            } else if (sides.isEmpty() && rank <= shown.rivals().size()) {
                take(shown.rivals().get(rank - 1));
            } else {
                refuse("There is no choice " + rank);
            }
        });
    }

    /** Decides on a span: a suggested one, or a rival in the place of what it displaces. */
    public void take(Fact span) {
        spans.withShown(shown -> {
            if (!(shown.has(span) && shown.draft().isChecked())) {
                replace("take span", shown, shown.has(span) ? List.of() : shown.displacedBy(span), span);
            }
        });
    }

    public void takeAtCursor() {
        withChosen(this::take);
    }

    public void delete(Fact span) {
        spans.withShown(shown -> correct("delete span", shown, draft -> draft.forbid(span)));
    }

    /** Deletes the span at the cursor, or else all those within the range. */
    public void deleteAtCursor() {
        spans.withShown(shown -> {
            List<Fact> within = shown.spans().stream()
                    .filter(span ->
                            selection().covers(span.start()) && selection().covers(span.end() - 1))
                    .toList();
            if (spans.chosen().get().isPresent() || within.isEmpty()) {
                withChosen(this::delete);
            } else {
                correct("delete spans", shown, draft -> draft.replace(within, List.of()));
            }
            editor.select(Selection.at(selection().cursor()));
        });
    }

    /** Has the span at the cursor, or else the next one, start at the cursor's word. */
    public void startHere() {
        int word = selection().start();
        moveEnds(
                shown -> shown.spans().stream()
                        .filter(span -> span.end() > word)
                        .min(Comparator.comparingInt(Fact::start).thenComparing(Spans.SHORTEST_FIRST)),
                span -> resize(span, word, span.end()));
    }

    /** Has the span at the cursor, or else the one before, end with the cursor's word. */
    public void endHere() {
        int word = selection().cursor();
        moveEnds(
                shown -> shown.spans().stream()
                        .filter(span -> span.start() <= word)
                        .min(Comparator.comparingInt((Fact span) -> -span.end()).thenComparing(Spans.SHORTEST_FIRST)),
                span -> resize(span, span.start(), word + 1));
    }

    /** Gives the range's ends to the span that is most like it. */
    public void fitToRange() {
        int start = selection().start();
        int end = selection().end();
        ToDoubleFunction<Fact> likeness = span -> (double) (Math.min(end, span.end()) - Math.max(start, span.start()))
                / (Math.max(end, span.end()) - Math.min(start, span.start()));
        moveEnds(
                shown -> shown.spans().stream()
                        .filter(span -> likeness.applyAsDouble(span) > 0)
                        .max(Comparator.comparingDouble(likeness)),
                span -> resize(span, start, end));
    }

    public void resize(Fact span, int start, int end) {
        Fact resized = new Fact(span.layer(), span.label(), start, end);
        if (resized.equals(span)) {
            spans.choose(span);
            refuse("The span has those words already");
        } else {
            spans.withShown(shown -> replace("move a span's end", shown, List.of(span), resized));
        }
    }

    public void takeBack(Fact span) {
        spans.withShown(shown -> correct("take back", shown, draft -> draft.takeBack(span::equals)));
    }

    /** Takes back the decision on the span at the cursor, or else on one that was deleted there. */
    public void releaseAtCursor() {
        spans.withShown(shown -> {
            LayerWork work = shown.draft().work();
            spans.chosen()
                    .get()
                    .filter(span ->
                            work.required().contains(span) || shown.draft().isChecked())
                    .or(() -> Stream.concat(work.forbidden().stream(), work.required().stream())
                            .filter(span -> Spans.covers(span, selection().cursor()))
                            .findFirst())
                    .ifPresentOrElse(this::takeBack, () -> refuse("Nothing has been decided about this word"));
        });
    }

    public void reset() {
        spans.withShown(shown -> correct("start the spans over", shown, draft -> draft.takeBack(span -> true)));
    }

    private void label(String type, boolean second) {
        spans.withShown(shown -> {
            Fact span = atCursor(shown, type);
            Optional<Fact> old = spans.chosen().get().filter(any -> !second);
            if (old.isEmpty()) {
                replace("add span", shown, List.of(), span);
            } else if (old.get().equals(span)) {
                take(span);
            } else {
                replace("retype span", shown, List.of(old.get()), span);
            }
        });
    }

    /** A span of some type over the words of the one at the cursor, or else over the selection. */
    private Fact atCursor(ShownSpans shown, String type) {
        return spans.chosen()
                .get()
                .map(span -> span.withLabel(type))
                .orElseGet(() -> new Fact(
                        shown.layer(), type, selection().start(), selection().end()));
    }

    /** Leaves the cursor in the new span, so that the next key can mend it. */
    private void replace(String name, ShownSpans shown, List<Fact> dropped, Fact span) {
        correct(name, shown, draft -> draft.replace(dropped, List.of(span)));
        int cursor = selection().cursor();
        editor.select(Selection.at(Spans.covers(span, cursor) ? cursor : span.start()));
        spans.keep(Optional.of(span));
    }

    private void moveEnds(Function<ShownSpans, Optional<Fact>> otherwise, Consumer<Fact> moving) {
        spans.withShown(shown -> spans.chosen()
                .get()
                .filter(shown::has)
                .or(() -> otherwise.apply(shown))
                .ifPresentOrElse(moving, () -> refuse("There is no span to stretch to here")));
    }

    private void withChosen(Consumer<Fact> action) {
        spans.chosen().get().ifPresentOrElse(action, () -> refuse("There is no span here"));
    }

    private void correct(String name, ShownSpans shown, UnaryOperator<LayerDraft> correction) {
        editor.layers().correct(name, shown.layer().step(), correction);
    }

    private void refuse(String reason) {
        session.notice().set(reason);
    }

    private Selection selection() {
        return editor.selection().get();
    }
}
