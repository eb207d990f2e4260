package ucsg.workbench.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import ucsg.annotation.Layer;
import ucsg.drawing.SpanBar;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;
import ucsg.syntax.GroupType;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Theme;
import ucsg.workbench.session.Session;

/**
 * The types with their keys, above the sentence, in a project whose types are its own and so are in no manual. While
 * there is none, it says how to make the first. A project with span layers always has it, so that the sentence stays in its place from layer to layer.
 */
public final class TypeBar extends FlowPane {
    /** In pixels: the bar's padding. */
    private static final double BESIDE_HINT = 24;

    private final Commands commands;
    private final Consumer<String> labelling;

    /** The span layer whose types are shown; empty for the groups'. */
    private Optional<Layer> layer = Optional.empty();

    /** A click on a type hands its name to {@code labelling}. */
    public TypeBar(Session session, EditorViewModel editor, Commands commands, Consumer<String> labelling) {
        this.commands = commands;
        this.labelling = labelling;
        setId("type-bar");
        setMinWidth(0);
        Runnable update = () -> {
            Scheme scheme = session.pack().scheme();
            Optional<Layer> wanted = editor.steps().layer().filter(Spans::isSpanLayer);
            if (!wanted.equals(layer)) {
                layer = wanted;
                show(scheme);
            }
            Controls.show(
                    this,
                    editor.shown().get().isPresent()
                            && editor.steps().showsLattice()
                            && (scheme.beganBlank()
                                    || !Spans.layersIn(scheme.definition()).isEmpty()
                                    || !scheme.styles().equals(scheme.unedited().styles())));
        };
        editor.shown().subscribe(shown -> update.run());
        editor.steps().current().subscribe(update);
        session.onSchemeChange(update);
        Controls.whenFirstShown(this, () -> show(session.pack().scheme()));
        session.onSchemeChange(() -> show(session.pack().scheme()));
    }

    private void show(Scheme scheme) {
        List<Button> types = layer.map(spans -> scheme.definition().inUse(Spans.typesOf(spans)).stream()
                        .map(type -> buttonOf(
                                type.name(),
                                type.description(),
                                type.key(),
                                SpanBar.colourKeyOf(type.kind(), type.name()))))
                .orElseGet(() -> scheme.styles().stream()
                        .map(style -> buttonOf(style.type().name(), style.name(), style.key(), style.type())))
                .toList();
        Controls.mark(this, "empty", types.isEmpty());
        getChildren().setAll(types);
        if (types.isEmpty()) {
            Label first = new Label("To make the first " + (layer.isPresent() ? "span" : "group")
                    + ", select its words with Shift and the arrows, press " + commands.keyText("type")
                    + ", and name its type.");
            first.setWrapText(true);
            first.maxWidthProperty().bind(widthProperty().subtract(BESIDE_HINT));
            getChildren().add(first);
        }
        getChildren().add(Controls.styled(commands.button("New type…", "type"), "flat"));
        if (layer.isEmpty()) {
            getChildren()
                    .add(Controls.styled(
                            commands.button(scheme.hasTags() ? "Tag…" : "Tag, if you wish…", "tag"), "flat"));
        }
    }

    private Button buttonOf(String type, String description, String key, GroupType colours) {
        Button button = Controls.button(
                type, key.isEmpty() ? "" : commands.keymap().keyOf(key).getDisplayText(), () -> labelling.accept(type));
        Controls.explainOnHover(button, description.isEmpty() ? type : description);
        return Controls.styled(button, "type-button", Theme.classOf(colours));
    }
}
