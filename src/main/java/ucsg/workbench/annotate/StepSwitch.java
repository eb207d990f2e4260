package ucsg.workbench.annotate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.StepFlow;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Wording;

/** Switches between a sentence's groups and its other layers, ticks those that are checked, and says where Enter goes. */
final class StepSwitch extends HBox {
    /** So many letters of a layer's name are shown, so that six pages fit in the header. */
    private static final int LONGEST_NAME = 10;

    private final EditorViewModel editor;
    private final Commands commands;
    private final Label key = Controls.keycap("");
    private final CheckBox oneAtATime = Controls.named(new CheckBox(), "one-step");
    private final HBox toggles = new HBox();
    private List<List<String>> pages = List.of();

    StepSwitch(EditorViewModel editor, Commands commands) {
        this.editor = editor;
        setId("steps");
        this.commands = commands;
        oneAtATime.setOnAction(event -> commands.run("one-layer"));
        oneAtATime.setMnemonicParsing(false);
        oneAtATime.setFocusTraversable(false);
        oneAtATime.setMinWidth(USE_PREF_SIZE);
        Controls.explainOnHover(
                oneAtATime,
                "Work one layer at a time: Enter goes to the next sentence, and not to this one's next layer");
        getChildren().addAll(toggles, key, oneAtATime);
        StepFlow steps = editor.steps();
        Stream.of(steps.current(), steps.oneAtATime(), steps.alone(), editor.shown())
                .forEach(input -> input.subscribe((old, now) -> update()));
    }

    /** Makes a button for each of the scheme's {@linkplain StepFlow#pages pages}. */
    void followScheme() {
        pages = editor.steps().pages();
        toggles.getChildren().clear();
        for (int place = 0; place < pages.size(); place++) {
            toggles.getChildren()
                    .add(toggle(
                            pages.get(place),
                            place == 0 ? "left-pill" : place == pages.size() - 1 ? "right-pill" : "center-pill"));
        }
        update();
    }

    private ToggleButton toggle(List<String> page, String side) {
        String step = page.get(0);
        ToggleButton toggle = Controls.styled(new ToggleButton(), "small", side);
        String title = page.size() > 1 ? Commands.FIELDS : Wording.titleOf(step);
        CorpusText.quote(toggle, shortened(title, LONGEST_NAME));
        toggle.setAccessibleText(title);
        toggle.setId(step + "-step");
        toggle.setMnemonicParsing(false);
        toggle.setFocusTraversable(false);
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.setGraphic(new FontIcon(Feather.CIRCLE));
        toggle.setOnAction(event -> {
            editor.steps().show(step);
            update();
        });
        return toggle;
    }

    private static String shortened(String name, int most) {
        return name.codePointCount(0, name.length()) <= most
                ? name
                : name.substring(0, name.offsetByCodePoints(0, most - 1)) + "…";
    }

    private void update() {
        StepFlow steps = editor.steps();
        key.setText(commands.keyText("switch-layer", steps.showsFields()));
        oneAtATime.setSelected(steps.oneAtATime().get() || !steps.alone().get().isEmpty());
        CorpusText.quote(
                oneAtATime,
                steps.alone().get().isEmpty()
                        ? "One at a time"
                        : "Only "
                                + shortened(
                                        steps.alone().get().stream()
                                                .map(Wording::titleOf)
                                                .collect(Collectors.joining(", "))
                                                .toLowerCase(Locale.ROOT),
                                        2 * LONGEST_NAME));

        Optional<ProjectSentence> sentence =
                editor.shown().get().map(shown -> shown.sentence()).filter(any -> !editor.isDividedOtherwise());
        for (int place = 0; place < pages.size(); place++) {
            List<String> page = pages.get(place);
            ToggleButton toggle = (ToggleButton) toggles.getChildren().get(place);
            boolean checked = sentence.filter(own -> page.stream().allMatch(own::isChecked))
                    .isPresent();
            toggle.setSelected(page.contains(editor.steps().current().get()));
            ((FontIcon) toggle.getGraphic()).setIconCode(checked ? Feather.CHECK : Feather.CIRCLE);
            Controls.mark(toggle, "checked", checked);
        }
    }
}
