package ucsg.workbench.scheme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.spans.Spans;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Wording;

/** The Scheme view's page of further layers: links, fields and spans. It shows one of them at a time, with its labels. */
final class LayersPage extends BorderPane {
    /** The place for the selected label's details. */
    final ScrollPane details = Controls.page("The label");

    private final SchemeViewModel model;
    private final Commands commands;
    private final FlowPane bar = Controls.named(new FlowPane(), "layer-bar");

    /** By layer. Each follows the scheme by itself, so it is made once. */
    private final Map<Layer, Node> lists = new HashMap<>();

    private final StackPane listPlace = new StackPane();
    private final SplitPane labels = new SplitPane(listPlace, details);

    LayersPage(SchemeViewModel model, Commands commands) {
        this.model = model;
        this.commands = commands;
        setId("layers-page");
        labels.setDividerPositions(0.52);
        HBox.setHgrow(bar, Priority.ALWAYS);
        setTop(Controls.styled(
                new HBox(
                        bar,
                        whole(commands.button("Add a field…", "flag")),
                        whole(commands.button("Add a span layer…", "tag")),
                        whole(commands.button("Adopt from the sources…", "adopt"))),
                "pane-header"));
        setBottom(footer());
        model.scheme.subscribe((old, now) -> show());
        model.layerName.subscribe(name -> show());
    }

    private void show() {
        List<String> names = model.layerNames();
        bar.getChildren().setAll(names.stream().map(this::toggleOf).toList());
        if (names.size() > 1) {
            bar.getChildren().add(Controls.keycap(commands.keyText("switch-layer")));
        }
        setCenter(model.layer().map(this::contentOf).orElseGet(this::offerOfLinks));
        Controls.show(getBottom(), model.layer().isPresent());
    }

    private ToggleButton toggleOf(String name) {
        ToggleButton toggle = new ToggleButton(Wording.titleOf(name));
        toggle.setMnemonicParsing(false);
        toggle.setFocusTraversable(false);
        toggle.setSelected(name.equals(model.layerName.get()));
        toggle.setOnAction(event -> {
            model.layerName.set(name);
            toggle.setSelected(true);
        });
        return toggle;
    }

    private Node contentOf(Layer layer) {
        if (layer.kind() instanceof FieldKind field && layer.labels().isEmpty()) {
            return explanation(
                    titleOf(layer),
                    "It has no list to keep. Its values are typed in Annotate, on the Fields page, and those that you check are suggested and completed from then on."
                            + (field.values() == FieldKind.Values.PAIRS
                                    ? " Pairs are written as in Case=Nom|Number=Plur."
                                    : ""));
        }
        listPlace.getChildren().setAll(lists.computeIfAbsent(layer, this::listOf));
        return labels;
    }

    private Node offerOfLinks() {
        VBox offer = explanation(
                "This project has no links",
                "Links make a tree of each sentence: every word, or every group, gets a head and a relation such as"
                        + " subject or object. A field gives each word or group a value, such as a lemma or a gloss. A span layer marks stretches, such as names,"
                        + " that may nest and cut across the groups. Each layer is checked apart, so all that you have checked stays checked.");
        offer.getChildren().add(commands.button("Turn links on…", "accept"));
        return offer;
    }

    private Node listOf(Layer layer) {
        String label = Fields.isField(layer) ? "value" : Spans.isSpanLayer(layer) ? "type" : "relation";
        LabelList list = new LabelList(
                model,
                layer.labels().orElseThrow(),
                commands.keymap(),
                "No " + label + "s yet. Add one here, or name it in Annotate.");
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox header = new HBox(
                Controls.stretched(Controls.label(titleOf(layer), "heading")),
                commands.button("Add a " + label + "…", "type"));
        return new VBox(Controls.styled(header, "pane-header"), list);
    }

    private static String titleOf(Layer layer) {
        if (layer.kind() instanceof FieldKind field) {
            return Wording.titleOf(layer.name()) + ": " + field.description();
        }
        return Spans.isSpanLayer(layer) ? "Types of spans in " + layer : "Relations between " + Links.unitsOf(layer);
    }

    private static VBox explanation(String heading, String text) {
        Label said = Controls.label(text, "muted");
        said.setWrapText(true);
        return Controls.styled(new VBox(Controls.label(heading, "heading"), said), "settings");
    }

    private Node footer() {
        Label state = Controls.label("", "muted");
        Button change = commands.button("", "outside");
        HBox groups = Controls.named(new HBox(8, state, change), "groups-switch");
        groups.setAlignment(Pos.CENTER_LEFT);
        model.session.countsByStep().subscribe(counts -> {
            boolean checksGroups = counts.containsKey(ParseLayers.STEP);
            state.setText(checksGroups ? "Groups are checked too" : "Groups are not checked");
            change.setText(checksGroups ? "Do without groups" : "Check groups too");
            Controls.show(groups, model.session.project().canDoWithoutGroups());
        });
        return Controls.styled(
                new HBox(groups, Controls.stretched(new Region()), commands.button("Remove this layer…", "reset")),
                "pane-header");
    }

    private static Button whole(Button button) {
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }
}
