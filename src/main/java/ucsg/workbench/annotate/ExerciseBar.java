package ucsg.workbench.annotate;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.project.exchange.Exercise;
import ucsg.project.exchange.Exercise.Marking;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.GroupType;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.editor.StepFlow;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Tells a student how the sentence that was accepted last compares with the reference, as far as the teacher allows. */
final class ExerciseBar extends VBox {
    private final Exercise exercise;
    private final Session session;
    private final StepFlow steps;
    private long marked = -1;
    private String markedStep = ParseLayers.STEP;

    @FXML
    private Label verdict;

    @FXML
    private Label standing;

    @FXML
    private FlowPane groups;

    ExerciseBar(Exercise exercise, Session session, EditorViewModel editor) {
        this.exercise = exercise;
        this.session = session;
        steps = editor.steps();
        Fxml.load(this, "exercise");
        clear();
        steps.current().subscribe(step -> count());
        editor.shown()
                .subscribe(onScreen -> onScreen.map(ShownSentence::sentence)
                        .filter(this::isAnswered)
                        .ifPresent(this::mark));
        session.onChange(sentence -> {
            // The call that tells of the saving comes when the next step may be on screen.
            if (!session.isSaved(sentence) || sentence.id() != marked) {
                if (isAnswered(sentence)) {
                    mark(sentence);
                } else if (sentence.id() == marked && !sentence.isChecked(markedStep)) {
                    clear();
                }
            }
            count();
        });
    }

    /** Groups that the exercise gives are no answer. */
    private boolean isAnswered(ProjectSentence sentence) {
        Annotation work = sentence.content().annotations().get(steps.current().get());
        return work != null && work.isChecked() && !work.imported();
    }

    private void count() {
        Exercise.Score now = exercise.score(steps.current().get());
        standing.setText(now.done() + " of " + now.sentences() + " done"
                + (now.done() == 0
                        ? ""
                        : " · " + now.perfect() + " wholly right · score " + Wording.percent(now.f1())));
    }

    private void clear() {
        marked = -1;
        verdict.setText("Exercise: mend each parse and accept it, to have it marked");
        Controls.mark(this, "perfect", false);
        Controls.show(groups, false);
    }

    private void mark(ProjectSentence sentence) {
        marked = sentence.id();
        markedStep = steps.current().get();
        Optional<Marking> marking = exercise.markingOf(sentence, markedStep);
        verdict.setText("Sentence " + session.numberOf(sentence) + ": "
                + marking.map(this::verdictOf).orElse("the exercise has no reference for it"));
        Controls.mark(this, "perfect", marking.filter(Marking::isPerfect).isPresent());
        groups.getChildren().clear();
        marking.ifPresent(found -> {
            switch (exercise.feedback()) {
                case REFERENCE -> add("Reference", found.reference(), sentence, found.missed());
                case DIFFERENCES -> {
                    add("You have", found.wrong(), sentence, List.of());
                    add("The reference has", found.missed(), sentence, List.of());
                }
                case SCORE -> {}
            }
        });
        Controls.show(groups, !groups.getChildren().isEmpty());
    }

    private void add(String title, List<Fact> shown, ProjectSentence sentence, List<Fact> stressed) {
        if (!shown.isEmpty()) {
            groups.getChildren().add(Controls.label(title, "muted"));
        }
        for (Fact fact : shown) {
            String words = Wording.abridged(sentence, fact.start(), fact.end(), 14);
            Label chip = Controls.chip(
                    new GroupType(fact.label()),
                    fact.head() < 0
                            ? words
                            : words
                                    + (session.isRightToLeft(sentence) ? " → " : " ← ")
                                    + sentence.words().get(fact.head()));
            Controls.mark(chip, "missed", stressed.contains(fact));
            groups.getChildren().add(chip);
        }
    }

    private String verdictOf(Marking marking) {
        return marking.isPerfect()
                ? "all right"
                : "you have " + marking.right() + " of the reference's "
                        + Wording.count(
                                marking.reference().size(),
                                steps.showsLinks()
                                        ? "link"
                                        : steps.showsFields() ? "value" : steps.showsSpans() ? "span" : "group");
    }
}
