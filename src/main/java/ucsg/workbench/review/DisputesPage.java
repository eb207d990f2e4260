package ucsg.workbench.review;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.compiled.Lazy;
import ucsg.project.store.Sentences;
import ucsg.project.team.Adjudication;
import ucsg.project.team.DivisionDispute;
import ucsg.project.team.OpenDispute;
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

/** One dispute at a time: the sentence, the differences to choose in, and who holds each whole analysis. */
final class DisputesPage extends BorderPane implements ReviewPage {
    private static final KeyCombination SCROLL_DOWN = KeyCombination.valueOf("Space");
    private static final KeyCombination SCROLL_UP = KeyCombination.valueOf("Shift+Space");

    private static final KeyCombination NEXT_DIFFERENCE = KeyCombination.valueOf("U");
    private static final KeyCombination PREVIOUS_DIFFERENCE = KeyCombination.valueOf("Shift+U");
    private static final KeyCombination TAKE_BACK = new KeyCodeCombination(KeyCode.BACK_SPACE);
    private static final KeyCombination ACCEPT = KeyCombination.valueOf("Shift+Enter");

    private final Session session;
    private final DisputesViewModel model;
    private final DifferenceChoices choices;

    private final Runnable showEditor;
    private final NotePrompts notePrompts;
    private final NoteLines notes;
    private final RivalAnalyses rivals;
    private final DisagreementList disagreements;

    /** The one that is open, if any is. */
    private Optional<AlikePreview<?>> preview = Optional.empty();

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
    private Pane sides;

    @FXML
    private VBox choosing;

    @FXML
    private HBox choiceButtons;

    @FXML
    private Label chosen;

    @FXML
    private StackPane middle;

    @FXML
    private Label none;

    @FXML
    private HBox buttons;

    DisputesPage(ReviewViewModel review, Runnable showEditor, Consumer<Prompt> prompts, Commands commands) {
        this.session = review.session;
        this.model = review.disputes;
        choices = model.choices;
        this.showEditor = showEditor;

        Fxml.load(this, "disputes");
        rivals = new RivalAnalyses(session, model);
        notePrompts = review.notePrompts(prompts);
        notes = Controls.named(new NoteLines(session, notePrompts, commands), "dispute-comment");
        sentence.getChildren().add(0, notes);
        sentence.getChildren().add(sentence.getChildren().indexOf(after), rivals);
        buttons.getChildren()
                .addAll(
                        Controls.button("Previous", commands.keyText("previous"), () -> step(-1)),
                        Controls.button("Next", commands.keyText("next"), () -> step(1)),
                        Controls.button("Make another in the editor", "Enter", this::enter));
        choiceButtons
                .getChildren()
                .addAll(
                        Controls.button("Next difference", "U", () -> choices.moveCursor(1)),
                        Controls.button("Take back", "Backspace", choices::takeBack),
                        Controls.button("Settle alike…", "Shift+letter", choices::previewAlike),
                        Controls.button("Accept the outlined", "Shift+Enter", choices::accept));
        disagreements = new DisagreementList(choices, session);
        choosing.getChildren().add(0, disagreements);
        AlikeRows rows = new AlikeRows(session);
        showWhileOpen(choices.alike, rows::ofDifference);
        showWhileOpen(model.divisions.alike, rows::ofDivision);
        model.shown.subscribe(shown -> {
            showParts();
            shown.ifPresent(this::show);
        });
        model.divisions.dispute.subscribe(now -> {
            showParts();
            now.ifPresent(this::show);
        });
        choices.adjudication.subscribe(now -> {
            showParts();
            now.ifPresent(this::showChoices);
        });

        choices.cursor.subscribe(this::markCurrent);
        model.open.subscribe(this::count);
    }

    @Override
    public void onShown() {
        model.refresh();
    }

    @Override
    public Map<String, Runnable> ownActions() {
        return model.current()
                .flatMap(shown -> session.sentenceAt(shown.position()))
                .map(notePrompts::actionsOn)
                .orElse(Map.of());
    }

    @Override
    public void step(int rows) {
        preview.ifPresentOrElse(open -> open.step(rows), () -> model.step(rows));
    }

    @Override
    public void escape() {
        choices.alike.close();
        model.divisions.alike.close();
    }

    @Override
    public void enter() {
        if (preview.isPresent()) {
            preview.get().apply();
        } else if (model.current().isPresent()) {
            model.edit();
            showEditor.run();
        }
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        if (preview.isPresent()) {
            return preview.get().actionOf(press);
        }
        if (SCROLL_DOWN.match(press) || SCROLL_UP.match(press)) {
            return Optional.of(() -> Controls.scroll(dispute, SCROLL_DOWN.match(press) ? 0.8 : -0.8));
        }
        Map<KeyCombination, Runnable> keys = new HashMap<>(Map.of(
                NEXT_DIFFERENCE,
                () -> choices.moveCursor(1),
                PREVIOUS_DIFFERENCE,
                () -> choices.moveCursor(-1),
                TAKE_BACK,
                choices::takeBack,
                ACCEPT,
                model::accept));
        IntStream.range(0, DisagreementList.LETTERS.length()).forEach(version -> {
            keys.put(
                    KeyCombination.valueOf(DisagreementList.LETTERS.substring(version, version + 1)),
                    () -> choices.choose(version));
            keys.put(
                    KeyCombination.valueOf("Shift+" + DisagreementList.LETTERS.charAt(version)),
                    () -> model.previewAlike(version));
        });
        return keys.entrySet().stream()
                .filter(key -> key.getKey().match(press))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Keymap.digitOf(press).stream()
                        .<Runnable>mapToObj(digit -> () -> model.pick(digit))
                        .findFirst());
    }

    private <P> void showWhileOpen(AlikeViewModel<P> alike, Function<P, AlikePreview.Row> rows) {
        Supplier<AlikePreview<P>> own = new Lazy<>(() -> new AlikePreview<>(alike, rows, session));
        alike.previewing.subscribe((was, isOpen) -> {
            preview.ifPresent(middle.getChildren()::remove);
            preview = isOpen ? Optional.of(own.get()) : Optional.empty();
            preview.ifPresent(middle.getChildren()::add);
            showParts();
        });
    }

    private void showParts() {
        boolean shown =
                model.shown.get().isPresent() || model.divisions.dispute.get().isPresent();
        List.of(getTop(), dispute, getBottom()).forEach(part -> Controls.show(part, shown && preview.isEmpty()));
        Controls.show(choosing, choices.adjudication.get().isPresent());

        none.setVisible(!shown);
    }

    private void showChoices(Adjudication now) {
        disagreements.show(now);
        int all = now.disagreements().size();
        chosen.setText(Wording.count(all - now.open().size()) + " of " + Wording.count(all, "difference")
                + " chosen. A letter takes a version");
        rivals.showOutlined(now);
        markCurrent();
    }

    /** Marks the disagreement at the cursor, in the list and in the sentence, and brings both into view. */
    private void markCurrent() {
        int place = choices.cursor.get();
        choices.adjudication
                .get()
                .filter(now -> place < now.disagreements().size())
                .ifPresent(now -> {
                    List<Node> columns =
                            rivals.markCurrent(now.disagreements().get(place).difference());
                    List<Node> row = disagreements.markCurrent(place);
                    applyCss();
                    layout();
                    reveal(dispute, columns);
                    reveal(disagreements, row);
                });
    }

    private static void reveal(ScrollPane pane, List<Node> nodes) {
        Node content = pane.getContent();
        nodes.stream()
                .map(node -> content.sceneToLocal(node.localToScene(node.getLayoutBounds())))
                .min(Comparator.comparingDouble(Bounds::getMinY))
                .ifPresent(first -> {
                    double view = pane.getViewportBounds().getHeight();
                    pane.setVvalue(Controls.scrolled(
                            pane.getVvalue(),
                            content.getLayoutBounds().getHeight() - view,
                            view,
                            first.getMinY(),
                            first.getMaxY()));
                });
    }

    private void count() {
        title.setText("Dispute " + Wording.count(Math.max(0, model.place()) + 1L) + " of "
                + Wording.count(model.open.get().size())
                + model.current()
                        .map(OpenDispute::subject)
                        .filter(subject -> !subject.isEmpty())
                        .map(subject -> "," + subject)
                        .orElse(""));
    }

    private void show(DivisionDispute shown) {
        List<ProjectSentence> inUse = shown.divisions().get(0).sentences();
        showContext(inUse.get(0), inUse.get(inUse.size() - 1));
        rivals.show(shown);
        sides.getChildren()
                .setAll(
                        Controls.button("Accept the outlined", "Shift+Enter", model::accept),
                        Controls.label("A digit chooses a division. Everyone's work that fits it is kept.", "muted"));
    }

    /** Shows where some sentences are, from the first to the last, and what is noted of the first. */
    private void showContext(ProjectSentence sentence, ProjectSentence last) {
        count();
        dispute.setVvalue(0);
        CorpusText.quote(
                source,
                "sentence " + Wording.count(session.numberOf(sentence)) + " · "
                        + Wording.fileName(sentence.document()));
        notes.show(session.sentenceAt(sentence.position()).orElse(sentence));
        Sentences sentences = session.project().sentences();
        Map.of(before, sentences.before(sentence.position()), after, sentences.after(last.position()))
                .forEach((label, neighbour) -> CorpusText.show(
                        label,
                        neighbour
                                .filter(other -> other.documentId() == sentence.documentId())
                                .map(ProjectSentence::text)
                                .orElse(""),
                        session.isRightToLeft(sentence)));
    }

    private void show(SentenceAnalyses shown) {
        showContext(shown.sentence(), shown.sentence());
        sides.getChildren().setAll(rivals.creditsOf(shown));
        rivals.show(shown);
        markCurrent();
    }
}
