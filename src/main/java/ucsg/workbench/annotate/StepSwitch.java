package ucsg.workbench.annotate;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Wording;

/** Switches between a sentence's groups and its other layers, ticks those that are checked, and says where Enter goes. */
final class StepSwitch extends HBox {
    private final EditorViewModel editor;
    private final HBox toggles = new HBox();
    private List<List<String>> pages = List.of();

    StepSwitch(EditorViewModel editor, Commands commands) {
        this.editor = editor;
        setId("steps");
        CheckBox oneAtATime = Controls.named(new CheckBox("One at a time"), "one-step");
        oneAtATime.selectedProperty().bindBidirectional(editor.steps().oneAtATime());
        oneAtATime.setFocusTraversable(false);
        oneAtATime.setMinWidth(USE_PREF_SIZE);
        Controls.explainOnHover(
                oneAtATime,
                "Work one layer at a time: Enter goes to the next sentence, and not to this one's next layer");
        getChildren().addAll(toggles, Controls.keycap(commands.keyText("switch-layer")), oneAtATime);
        editor.steps().current().subscribe((old, now) -> update());
        editor.shown().subscribe((old, now) -> update());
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
        ToggleButton toggle =
                Controls.styled(new ToggleButton(page.size() > 1 ? "Fields" : Wording.titleOf(step)), "small", side);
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

    private void update() {
        for (int place = 0; place < pages.size(); place++) {
            List<String> page = pages.get(place);
            ToggleButton toggle = (ToggleButton) toggles.getChildren().get(place);
            boolean checked = editor.shown()
                    .get()
                    .filter(now -> page.stream().allMatch(now.sentence()::isChecked))
                    .isPresent();
            toggle.setSelected(page.contains(editor.steps().current().get()));
            ((FontIcon) toggle.getGraphic()).setIconCode(checked ? Feather.CHECK : Feather.CIRCLE);
            Controls.mark(toggle, "checked", checked);
        }
    }
}
