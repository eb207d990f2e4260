package ucsg.workbench.overlay;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.lexicon.TypeStyle;
import ucsg.workbench.commands.Command;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Controls;

/** Every key, from the commands and the pack's types themselves. */
public final class KeySheet extends FlowPane {
    public KeySheet(Commands commands, List<TypeStyle> types, List<String> unusedMenus, List<Command> ofView) {
        setId("key-sheet");
        VBox checking = section(commands, "Check");
        checking.getChildren().add(2, row("1 – 9", new Label("Pick a ranked parse")));
        VBox typing = section(commands, "Give the group or selection a type");
        types.stream()
                .filter(style -> !style.key().isEmpty())
                .forEach(style -> typing.getChildren()
                        .add(row(
                                commands.keymap().keyOf(style.key()).getDisplayText(),
                                Controls.chip(
                                        style.type(),
                                        style.name().equals(style.type().name()) ? "" : style.name()))));
        for (VBox column : List.of(
                new VBox(checking, section(commands, "Move"), section(commands, "Corpus")),
                new VBox(section(commands, "Correct"), section(commands, "Model")),
                new VBox(typing, disputes(), section(commands, "Help")),
                new VBox(section(commands, "File"), section(commands, "View")))) {
            getChildren().add(Controls.styled(column, "column"));
        }
        if (!unusedMenus.contains(Commands.FIELDS)) {
            VBox fields = section(commands, Commands.FIELDS);
            for (String id : List.of("switch-layer", "comment", "flag", "skip", "guidelines")) {
                fields.getChildren()
                        .add(row(
                                commands.keyText(id, true),
                                new Label(commands.get(id).label().replace("…", ""))));
            }
            getChildren().add(1, Controls.styled(new VBox(fields), "column"));
        }
        if (!unusedMenus.contains(Commands.LINKS)) {
            VBox links = section(commands, Commands.LINKS);
            links.getChildren()
                    .addAll(
                            1,
                            List.of(
                                    row("1 – 9", new Label("Pick a head and relation")),
                                    row("A, B, C…", new Label("Take that row's rival; with Shift, go there"))));
            getChildren().add(1, Controls.styled(new VBox(links), "column"));
        }
        if (!ofView.isEmpty()) {
            VBox own = new VBox(2, Controls.label("On this page", "heading"));
            ofView.forEach(command -> own.getChildren().add(row(command.keyText(), new Label(command.label()))));
            getChildren().add(0, Controls.styled(new VBox(own), "column"));
        }
    }

    private static VBox disputes() {
        return new VBox(
                2,
                Controls.label("Disputes", "heading"),
                row("1 – 9", new Label("Pick one side whole")),
                row("A, B, C…", new Label("Take a version")),
                row("Shift+A, B…", new Label("Take a version or a division elsewhere too")),
                row("U", new Label("Next difference")),
                row("Backspace", new Label("Take that choice back")),
                row("Shift+Enter", new Label("Accept the outlined versions")));
    }

    private static VBox section(Commands commands, String topic) {
        VBox section = new VBox(2, Controls.label(topic, "heading"));
        commands.sections().stream()
                .filter(part -> part.topic().equals(topic))
                .flatMap(part -> part.commands().stream())
                .filter(command -> command.key().isPresent())
                .forEach(command -> section.getChildren()
                        .add(row(command.keyText(), new Label(command.label().replace("…", "")))));
        return section;
    }

    private static Node row(String key, Node meaning) {
        return Controls.styled(new HBox(Controls.styled(new HBox(Controls.keycap(key)), "key"), meaning), "key-row");
    }
}
