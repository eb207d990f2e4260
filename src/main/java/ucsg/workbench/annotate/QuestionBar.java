package ucsg.workbench.annotate;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.project.editing.Dispute;
import ucsg.project.editing.Question;
import ucsg.project.editing.SideEffects;
import ucsg.syntax.Group;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.QuestionWording;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Theme;
import ucsg.workbench.session.Wording;

/** The line under the sentence: the question to answer, or the sides of a dispute; or while words are selected, the groups that they could be. */
final class QuestionBar extends HBox {
    private static final int MOST_OPTIONS = 5;

    private final EditorViewModel editor;
    private final Corrections corrections;

    private final Label wording = Controls.label("", "wording");
    private final Label remark = Controls.label("", "muted");
    private final String doubtKey;
    private final Button yes;
    private final Button no;

    /** How many children stay from one sentence to the next. The options come after them. */
    private final int fixedChildren;

    QuestionBar(EditorViewModel editor, Corrections corrections, Commands commands) {
        this.editor = editor;
        this.corrections = corrections;
        setId("question");
        doubtKey = commands.keyText("doubt");
        yes = Controls.button("Yes", commands.keyText("yes"), () -> corrections.answer(true));
        no = Controls.button("No", commands.keyText("no"), () -> corrections.answer(false));
        wording.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        lightOnHover(yes, Question::yes);
        lightOnHover(no, Question::no);
        getChildren().addAll(wording, yes, no, remark);
        fixedChildren = getChildren().size();
        editor.shownGroups().subscribe(shown -> update());
        editor.sideEffects().subscribe((old, now) -> update());
        editor.selection().subscribe((old, now) -> {
            if (old.ranged()
                    || now.ranged()
                    || editor.shownGroups()
                            .get()
                            .flatMap(ShownSentence::dispute)
                            .isPresent()) {
                update();
            }
        });
    }

    private void lightOnHover(Button answer, Function<Question, List<Group>> reading) {
        answer.hoverProperty()
                .subscribe((old, over) -> editor.lit()
                        .set(editor.shownGroups()
                                .get()
                                .flatMap(ShownSentence::question)
                                .filter(asked -> over)
                                .map(reading)
                                .orElse(List.of())));
    }

    private void update() {
        getChildren().remove(fixedChildren, getChildren().size());
        editor.shownGroups().get().ifPresent(shown -> {
            Selection selection = editor.selection().get();
            boolean asking = !selection.ranged() && shown.question().isPresent();
            Controls.mark(
                    this,
                    "asking",
                    asking || (!selection.ranged() && shown.dispute().isPresent()));
            Stream.of(wording, yes, no).forEach(part -> Controls.show(part, asking));
            Controls.show(
                    remark, !asking && !selection.ranged() && shown.dispute().isEmpty());
            if (selection.ranged()) {
                offer(shown, selection);
            } else if (shown.dispute().isPresent()) {
                offerSides(shown, shown.dispute().get());
            } else {
                shown.question().ifPresentOrElse(question -> ask(shown, question), () -> showRemark(shown));
            }
        });
    }

    private void ask(ShownSentence shown, Question question) {
        QuestionWording words = QuestionWording.of(question, shown);
        CorpusText.quote(wording, words.text());
        boolean drawn = question.answerIn(shown.analysis());
        name(yes, words.yes() + " " + Wording.percent(question.probability()), drawn);
        name(no, words.no() + " " + Wording.percent(1 - question.probability()), !drawn);
    }

    static void name(Button answer, String text, boolean drawn) {
        CorpusText.quote(answer, drawn ? text + " · as drawn" : text);
        Controls.mark(answer, "drawn", drawn);
    }

    /** A button for each side, and what the others make of the tag at the cursor. */
    private void offerSides(ShownSentence shown, Dispute dispute) {
        getChildren().add(Controls.label("The annotators differ where marked.", "wording"));
        for (int place = 0; place < dispute.sides().size(); place++) {
            Dispute.Side side = dispute.sides().get(place);
            int number = place + 1;
            Button pick = Controls.button("", String.valueOf(number), () -> corrections.pick(number));
            name(pick, side.holders(), side.analysis().equals(shown.analysis()));
            getChildren().add(pick);
        }
        int token = Math.min(editor.selection().get().cursor(), shown.size() - 1);
        for (Dispute.Side side : dispute.taggingOtherwise(shown.analysis(), token)) {
            Label tag = Controls.label("", "muted");
            CorpusText.quote(
                    tag,
                    side.holders() + " tags “" + shown.word(token) + "” "
                            + side.analysis().tags().get(token));
            getChildren().add(tag);
        }
    }

    private void offer(ShownSentence shown, Selection selection) {
        getChildren()
                .add(Controls.label(
                        "“" + Wording.abridged(shown.sentence(), selection.start(), selection.end(), 6) + "”",
                        "wording"));
        Map<Group, Double> options = corrections.options();
        int rank = 0;
        for (Group group : options.keySet().stream().limit(MOST_OPTIONS).toList()) {
            String text = group.type() + "  " + Wording.percent(options.getOrDefault(group, 0.0));
            Button option = Controls.button(text, String.valueOf(++rank), () -> corrections.require(group));
            getChildren().add(Controls.styled(option, "option", Theme.classOf(group.type())));
        }
        if (options.isEmpty()) {
            getChildren()
                    .add(Controls.label(
                            shown.draft().model().isUntrained()
                                    ? "becomes a group when you give it a type"
                                    : "is no group in the grammar; a type's key makes it one all the same",
                            "muted"));
        }
        getChildren()
                .add(Controls.button(
                        options.isEmpty() ? "Choose a type…" : "Another type…", "", corrections::chooseType));
    }

    private void showRemark(ShownSentence shown) {
        SideEffects moved = editor.sideEffects().get();
        if (!moved.equals(SideEffects.NONE)) {
            remark.setText(Stream.of(
                            Wording.count(moved.groups().size(), "group"),
                            Wording.count(moved.tags().size(), "tag"))
                    .filter(count -> !count.startsWith("0"))
                    .collect(Collectors.joining(" and ", "That also changed ", ", as marked.")));
            return;
        }
        int doubts = shown.doubts().tags().size();
        remark.setText(
                shown.sentence().annotation().isChecked() && !editor.isDividedOtherwise()
                        ? "This sentence is checked. A correction reopens it."
                        : doubts == 0
                                ? ""
                                : Wording.count(doubts, "tag") + " in doubt. " + doubtKey
                                        + " goes to each doubt in turn.");
    }
}
