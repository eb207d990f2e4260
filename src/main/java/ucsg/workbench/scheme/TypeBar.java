package ucsg.workbench.scheme;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.TypeStyle;
import ucsg.syntax.GroupType;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Theme;
import ucsg.workbench.session.Session;

/**
 * The types with their keys, above the sentence, in a project whose types are its own and so are in no manual. While
 * there is none, it says how to make the first.
 */
public final class TypeBar extends FlowPane {
    /** In pixels: the bar's padding. */
    private static final double BESIDE_HINT = 24;

    private final Commands commands;
    private final Consumer<GroupType> labelling;

    /** A click on a type hands it to {@code labelling}. */
    public TypeBar(Session session, EditorViewModel editor, Commands commands, Consumer<GroupType> labelling) {
        this.commands = commands;
        this.labelling = labelling;
        setId("type-bar");
        setMinWidth(0);
        Runnable update = () -> {
            Scheme scheme = session.pack().scheme();
            Controls.show(
                    this,
                    editor.shown().get().isPresent()
                            && editor.steps().showsLattice()
                            && (scheme.beganBlank()
                                    || !scheme.styles().equals(scheme.unedited().styles())));
        };
        editor.shown().subscribe(shown -> update.run());
        editor.steps().current().subscribe(update);
        session.onSchemeChange(update);
        Controls.whenFirstShown(this, () -> show(session.pack().scheme()));
        session.onSchemeChange(() -> show(session.pack().scheme()));
    }

    private void show(Scheme scheme) {
        Controls.mark(this, "empty", scheme.styles().isEmpty());
        getChildren().setAll(scheme.styles().stream().map(this::buttonOf).toList());
        if (scheme.styles().isEmpty()) {
            Label first = new Label("To make the first group, select its words with Shift and the arrows, press "
                    + commands.keyText("type") + ", and name its type.");
            first.setWrapText(true);
            first.maxWidthProperty().bind(widthProperty().subtract(BESIDE_HINT));
            getChildren().add(first);
        }
        getChildren().add(Controls.styled(commands.button("New type…", "type"), "flat"));
        getChildren()
                .add(Controls.styled(commands.button(scheme.hasTags() ? "Tag…" : "Tag, if you wish…", "tag"), "flat"));
    }

    private Button buttonOf(TypeStyle style) {
        Button button = Controls.button(
                style.type().name(),
                style.key().isEmpty()
                        ? ""
                        : commands.keymap().keyOf(style.key()).getDisplayText(),
                () -> labelling.accept(style.type()));
        Controls.explainOnHover(button, style.name());
        return Controls.styled(button, "type-button", Theme.classOf(style.type()));
    }
}
