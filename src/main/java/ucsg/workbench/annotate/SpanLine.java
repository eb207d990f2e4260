package ucsg.workbench.annotate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import ucsg.annotation.Fact;
import ucsg.project.editing.Dispute;
import ucsg.project.values.CheckedAnalysis;
import ucsg.spans.Spans;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.ShownSpans;
import ucsg.workbench.editor.SpanCorrections;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Wording;

/** The line under the sentence while a span layer is on screen: what can be done at the cursor, or the sides of a dispute. */
final class SpanLine extends HBox {
    private final EditorViewModel editor;
    private final SpanCorrections corrections;
    private final Commands commands;
    private final Label wording = Controls.label("", "wording");
    private final Label remark = Controls.label("", "muted");
    private final HBox sides = new HBox(8);
    private final List<Button> forDoubt;
    private final List<Button> forSpan;
    private final Button type;
    private final Button fit;
    private final Button rival = Controls.button("", "1", () -> {});

    SpanLine(EditorViewModel editor, SpanCorrections corrections, Commands commands) {
        this.editor = editor;
        this.corrections = corrections;
        this.commands = commands;
        setId("span-line");
        setMinWidth(0);
        type = commands.button("Type…", "type");
        fit = commands.button("Fit the span to it", "merge");
        forDoubt = List.of(commands.button("Yes", "yes"), commands.button("No", "no"));
        forSpan = List.of(
                commands.button("Delete", "forbid"),
                commands.button("Start here", "split"),
                commands.button("End here", "merge"));
        sides.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(sides, wording);
        getChildren().addAll(forDoubt);
        rival.setMinWidth(0);
        getChildren().addAll(rival, type, fit);
        getChildren().addAll(forSpan);
        getChildren().add(remark);
        editor.spans().shown().subscribe(shown -> {
            shown.ifPresent(this::offerSides);
            update();
        });
        editor.spans().chosen().subscribe((old, now) -> update());
        editor.selection().subscribe((old, now) -> update());
    }

    private void update() {
        Selection selection = editor.selection().get();
        // The selection and the sentence change one after the other.
        editor.spans()
                .shown()
                .get()
                .filter(shown -> selection.end() <= shown.sentence().size())
                .ifPresent(shown -> {
                    Optional<Fact> chosen = editor.spans().chosen().get().filter(shown.drawn()::contains);
                    boolean asking = chosen.filter(shown::isInDoubt).isPresent();
                    boolean selecting = selection.ranged() && chosen.isEmpty();
                    Controls.mark(this, "asking", asking || shown.shown().isDisputed());
                    forDoubt.forEach(button -> Controls.show(button, asking));
                    Controls.show(rival, false);
                    chosen.filter(shown::isInDoubt)
                            .ifPresent(
                                    span -> shown.rankOfRivalTo(span).ifPresent(rank -> offerRival(shown, span, rank)));
                    forSpan.forEach(button -> Controls.show(
                            button,
                            chosen.isPresent() && !asking && !shown.shown().isDisputed()));
                    Controls.show(type, chosen.isPresent() || selecting);
                    Controls.show(
                            fit,
                            selecting
                                    && shown.spans().stream()
                                            .anyMatch(span ->
                                                    span.start() < selection.end() && selection.start() < span.end()));
                    Controls.show(wording, chosen.isPresent() || selecting);
                    CorpusText.quote(
                            wording,
                            chosen.map(span -> describe(shown, span))
                                    .orElseGet(() -> "“"
                                            + Wording.abridged(
                                                    shown.sentence().sentence(), selection.start(), selection.end(), 6)
                                            + "”"));
                    remark.setText(
                            selecting
                                    ? "A type's key makes it a span."
                                    : chosen.isPresent() ? othersAtCursor(shown, selection.cursor()) : remarkOn(shown));
                });
    }

    private void offerRival(ShownSpans shown, Fact doubted, int rank) {
        Fact other = shown.rivals().get(rank - 1);
        CorpusText.quote(
                rival,
                other.label() + (Spans.haveSameTokens(other, doubted) ? "" : " “" + shown.wordsOf(other) + "”") + " ("
                        + shown.supportOf(other) + ")");
        ((Label) rival.getGraphic()).setText(String.valueOf(rank));
        rival.setOnAction(event -> corrections.pick(rank));
        Controls.show(rival, true);
    }

    private void offerSides(ShownSpans shown) {
        List<List<CheckedAnalysis>> all = shown.shown().sides();
        Controls.show(sides, !all.isEmpty());
        sides.getChildren().clear();
        for (List<CheckedAnalysis> side : all) {
            int number = sides.getChildren().size() + 1;
            Button pick = Controls.button("", String.valueOf(number), () -> corrections.pick(number));
            QuestionBar.name(
                    pick,
                    Dispute.holdersOf(side),
                    Set.copyOf(side.get(0).facts()).equals(Set.copyOf(shown.spans())));
            sides.getChildren().add(pick);
        }
    }

    private static String describe(ShownSpans shown, Fact span) {
        String words = "“" + shown.wordsOf(span) + "”";
        String support = shown.supportOf(span);
        return shown.isInDoubt(span)
                ? "Is " + words + " " + span.label() + (support.isEmpty() ? "" : " (" + support + ")") + "?"
                : words + " is " + span.label();
    }

    private String othersAtCursor(ShownSpans shown, int cursor) {
        return shown.drawn().stream().filter(span -> Spans.covers(span, cursor)).count() > 1
                ? commands.keyText("next-group") + " and " + commands.keyText("previous-group") + " go to the others."
                : "";
    }

    private String remarkOn(ShownSpans shown) {
        String key = commands.keyText("doubt");
        if (shown.shown().isDisputed()) {
            return key + " goes to each difference in turn.";
        }
        if (shown.draft().isChecked()) {
            return editor.isDividedOtherwise() ? "" : "These spans are checked. A correction reopens them.";
        }
        return shown.doubtCount() > 0
                ? Wording.count(shown.doubtCount(), "span") + " in doubt. " + key + " goes to each in turn."
                : "To make a span, select its words with Shift and the arrows, and press a type's key.";
    }
}
