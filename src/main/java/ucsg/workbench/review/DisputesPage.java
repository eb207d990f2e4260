package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.project.store.Sentences;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.notes.NoteLines;
import ucsg.workbench.notes.NotePrompts;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** One dispute at a time: its rival analyses one above the other, and who holds each. */
final class DisputesPage extends BorderPane implements ReviewPage {
    private static final KeyCombination SCROLL_DOWN = KeyCombination.valueOf("Space");
    private static final KeyCombination SCROLL_UP = KeyCombination.valueOf("Shift+Space");

    private final Session session;
    private final DisputesViewModel model;

    private final Runnable showEditor;
    private final NotePrompts notePrompts;
    private final NoteLines notes;
    private final VBox rivals = new VBox();

    @FXML
    private Label title;

    @FXML
    private Label source;

    @FXML
    private Label before;

    @FXML
    private Label after;

    @FXML
    private VBox sentence;

    @FXML
    private ScrollPane dispute;

    @FXML
    private VBox sides;

    @FXML
    private Label none;

    @FXML
    private HBox buttons;

    DisputesPage(ReviewViewModel review, Runnable showEditor, Consumer<Prompt> prompts, Commands commands) {
        this.session = review.session;
        this.model = review.disputes;
        this.showEditor = showEditor;

        Fxml.load(this, "disputes");
        notePrompts = review.notePrompts(prompts);
        notes = Controls.named(new NoteLines(session, notePrompts, commands), "dispute-comment");
        sentence.getChildren().add(0, notes);
        sentence.getChildren().add(sentence.getChildren().indexOf(after), rivals);
        buttons.getChildren()
                .addAll(
                        Controls.button("Previous", commands.keyText("previous"), () -> step(-1)),
                        Controls.button("Next", commands.keyText("next"), () -> step(1)),
                        Controls.button("Make another in the editor", "Enter", this::enter));
        model.shown.subscribe(shown -> {
            List.of(getTop(), dispute, getBottom()).forEach(part -> Controls.show(part, shown.isPresent()));
            none.setVisible(shown.isEmpty());
            shown.ifPresent(this::show);
        });
        model.open.subscribe(this::count);
    }

    @Override
    public void onShown() {
        model.refresh();
    }

    @Override
    public Map<String, Runnable> ownActions() {
        return model.shown
                .get()
                .map(shown -> notePrompts.actionsOn(shown.sentence()))
                .orElse(Map.of());
    }

    @Override
    public void step(int rows) {
        model.step(rows);
    }

    @Override
    public void enter() {
        model.shown.get().ifPresent(shown -> {
            model.edit(shown);
            showEditor.run();
        });
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        if (SCROLL_DOWN.match(press) || SCROLL_UP.match(press)) {
            return Optional.of(() -> Controls.scroll(dispute, SCROLL_DOWN.match(press) ? 0.8 : -0.8));
        }
        return Keymap.digitOf(press).stream()
                .<Runnable>mapToObj(digit -> () -> model.pick(digit))
                .findFirst();
    }

    private void count() {
        title.setText("Dispute " + Wording.count(Math.max(0, model.place()) + 1L) + " of "
                + Wording.count(model.open.get().size())
                + model.shown
                        .get()
                        .map(SentenceAnalyses::step)
                        .filter(step -> !step.equals(ParseLayers.STEP))
                        .map(step -> ", over " + step)
                        .orElse(""));
    }

    private void show(SentenceAnalyses shown) {
        ProjectSentence sentence = shown.sentence();
        count();
        dispute.setVvalue(0);
        CorpusText.quote(
                source,
                "sentence " + Wording.count(session.numberOf(sentence)) + " · "
                        + Wording.fileName(sentence.document()));
        notes.show(session.sentenceAt(sentence.position()).orElse(sentence));
        Sentences sentences = session.project().sentences();
        Map.of(before, sentences.before(sentence.position()), after, sentences.after(sentence.position()))
                .forEach((label, neighbour) -> CorpusText.show(
                        label,
                        neighbour
                                .filter(other -> other.documentId() == sentence.documentId())
                                .map(ProjectSentence::text)
                                .orElse(""),
                        session.isRightToLeft(sentence)));
        sides.getChildren().clear();
        List<Label> keys = new ArrayList<>();
        for (List<CheckedAnalysis> side : shown.rivals()) {
            int number = keys.size() + 1;
            Label names = Controls.label(
                    side.stream().map(CheckedAnalysis::annotator).distinct().collect(Collectors.joining(", ")));
            names.setGraphic(Controls.keycap(String.valueOf(number)));
            keys.add(names);
            sides.getChildren()
                    .add(Controls.styled(
                            new HBox(
                                    Controls.button("Pick", String.valueOf(number), () -> model.pick(number)),
                                    Controls.label(
                                            side.stream().map(Wording::credit).collect(Collectors.joining(" · "))
                                                    + (DisputesViewModel.fitsGroups(
                                                                    shown,
                                                                    side.get(0).facts())
                                                            ? ""
                                                            : " · these " + DisputesViewModel.factsOf(shown)
                                                                    + " do not fit the checked groups"))),
                            "line"));
        }
        rivals.getChildren().setAll(comparisonOf(shown, keys));
    }

    private List<Node> comparisonOf(SentenceAnalyses shown, List<Label> headings) {
        ProjectSentence sentence = shown.sentence();
        List<List<Fact>> facts = DisputesViewModel.sidesOf(shown);
        if (shown.step().equals(ParseLayers.STEP)) {
            AnalysisGrid grid = new AnalysisGrid(session);
            grid.showAll(sentence, facts.stream().map(ParseLayers::analysisOf).toList(), headings);
            return List.of(grid);
        }
        Layer layer = session.project()
                .scheme()
                .flatMap(scheme -> scheme.layerNamed(shown.step()))
                .orElseThrow();
        return List.of(
                LayerViews.shared(sentence, layer, facts, session),
                LayerViews.differences(sentence, layer, facts, headings, session));
    }
}
