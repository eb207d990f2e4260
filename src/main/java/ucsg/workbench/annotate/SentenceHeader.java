package ucsg.workbench.annotate;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.compiled.Lazy;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The sentence's number, document and state, with the buttons that act on the whole sentence. */
final class SentenceHeader extends HBox {
    /** In ems. A narrower header keeps only Accept, and leaves the others to their keys and the menu. */
    private static final double ROOM_FOR_ALL_BUTTONS = 35.5;

    private static final double ROOM_FOR_SWITCH = 14;
    private static final double ROOM_FOR_PAGE = 6;
    private static final double ROOM_FOR_CHORDS = 16;
    private static final double ROOM_FOR_RELOAD = 16;

    private final Session session;
    private final Label title = Controls.named(Controls.wholeLabel("", "heading"), "title");
    private final Label document = Controls.named(Controls.label("", "muted"), "document-name");
    private final Label state = Controls.named(Controls.wholeLabel("", "muted"), "state");
    private final Label flag = Controls.named(Controls.wholeLabel("flagged"), "flag");

    SentenceHeader(Session session, EditorViewModel editor, Commands commands) {
        this.session = session;
        flag.setGraphic(new FontIcon(Feather.FLAG));
        Supplier<StepSwitch> steps = new Lazy<>(() -> new StepSwitch(editor, commands));
        Region gap = Controls.stretched(new Region());
        getStyleClass().add("sentence-header");
        setMinWidth(0);
        // Two labels, so that a name from right to left does not draw the state into its own order.
        HBox place = new HBox(4, document, state);
        place.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(title, place, flag, gap, buttons(editor, commands));
        Runnable update = () -> editor.shown()
                .get()
                .ifPresent(shown -> describe(shown.sentence(), editor.steps().inHand(), editor.isDividedOtherwise()));
        editor.shown().subscribe(shown -> update.run());
        editor.steps().current().subscribe(update);
        editor.steps().alone().subscribe(update);
        Runnable offerSteps = () -> {
            getChildren().removeIf(StepSwitch.class::isInstance);
            if (editor.steps().pages().size() > 1) {
                steps.get().followScheme();
                getChildren().add(1, steps.get());
            }
        };
        session.onSchemeChange(offerSteps);
        offerSteps.run();
    }

    private HBox buttons(EditorViewModel editor, Commands commands) {
        Button reload = Controls.styled(button("The new model disagrees", "reload", editor, commands), "attention");
        editor.outdated().subscribe(outdated -> Controls.show(reload, outdated));
        HBox lesser = new HBox(
                6,
                button("Note", "comment", editor, commands),
                button("Flag", "flag", editor, commands),
                button("Skip", "skip", editor, commands));
        lesser.setAlignment(Pos.CENTER_RIGHT);
        Runnable fit = () -> Controls.show(
                lesser,
                getWidth() == 0
                        || getWidth()
                                >= (ROOM_FOR_ALL_BUTTONS
                                                + (editor.steps().showsFields() ? ROOM_FOR_CHORDS : 0)
                                                + (editor.outdated().get()
                                                                && editor.steps()
                                                                                .pages()
                                                                                .size()
                                                                        > 1
                                                        ? ROOM_FOR_RELOAD
                                                        : 0)
                                                + roomForSteps(
                                                        editor.steps().pages().size()))
                                        * state.getFont().getSize());
        widthProperty().subscribe(fit);
        editor.steps().current().subscribe(fit);
        editor.outdated().subscribe((old, now) -> fit.run());
        session.onSchemeChange(fit);
        state.fontProperty().subscribe(fit);
        HBox buttons = new HBox(
                6,
                Controls.named(reload, "reload"),
                lesser,
                Controls.styled(commands.button("Accept", "accept"), "accent"));
        buttons.setAlignment(Pos.CENTER_RIGHT);
        return Controls.named(buttons, "buttons");
    }

    /** A button whose key follows the page. */
    private static Button button(String text, String id, EditorViewModel editor, Commands commands) {
        Button button = commands.button(text, id);
        editor.steps()
                .current()
                .subscribe(step -> ((Label) button.getGraphic())
                        .setText(commands.keyText(id, editor.steps().showsFields())));
        return button;
    }

    private static double roomForSteps(int pages) {
        return pages > 1 ? ROOM_FOR_SWITCH + pages * ROOM_FOR_PAGE : 0;
    }

    private void describe(ProjectSentence sentence, List<String> steps, boolean disputed) {

        boolean checked = !disputed && steps.stream().allMatch(sentence::isChecked);
        title.setText("Sentence " + Wording.count(session.numberOf(sentence)));
        CorpusText.quote(document, Wording.fileName(sentence.document()));
        String unchecked = sentence.note().skipped() ? "skipped" : "unchecked";
        state.setText("· " + (disputed ? "disputed" : checked ? "checked" : unchecked));
        Controls.mark(state, "checked", checked);
        Controls.show(flag, sentence.note().flagged());
    }
}
