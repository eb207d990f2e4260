package ucsg.workbench.scheme;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import ucsg.annotation.scheme.NewTypeStyle;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.links.RelationRule;
import ucsg.links.Relations;
import ucsg.project.LabelUses;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.overlay.Guidelines;
import ucsg.workbench.session.Wording;

/** The selected label, with what can be done to it and examples of its use. */
final class LabelDetails extends VBox {
    private final SchemeViewModel model;
    private final LabelEdits edits;
    private final Commands commands;

    LabelDetails(SchemeViewModel model, LabelEdits edits, Commands commands) {
        this.model = model;
        this.edits = edits;
        this.commands = commands;
        setId("label-details");
        model.selected.subscribe(this::show);
        model.uses.subscribe(this::show);
        // A subtype shows its relation's rules, and a rule shows other relations' names.
        model.scheme.subscribe((old, now) -> show());
        show();
    }

    private void show() {
        getChildren().clear();
        model.selected.get().ifPresent(label -> {
            Paragraph description =
                    Controls.styled(new Paragraph(), label.description().isEmpty() ? "muted" : "meaning");
            description.setText(label.description().isEmpty() ? "No description yet" : label.description());
            // The view gives these commands their meaning here, so that each button has its key.
            FlowPane buttons = new FlowPane(
                    6,
                    6,
                    commands.button("Rename…", "accept"),
                    commands.button("Describe…", "comment"),
                    commands.button("Merge into…", "merge"),
                    commands.button("Remove…", "forbid"));
            getChildren().addAll(new HBox(LabelList.nameOf(label)), description, buttons);
            if (label.kind().isStyled()) {
                buttons.getChildren().add(2, commands.button("Key…", "skip"));
                getChildren().addAll(Controls.label("Colour", "heading"), coloursOf(label));
            }
            if (label.kind() == Relations.KIND) {
                showRelation(label);
            }
            model.uses.get().ifPresent(uses -> showUses(label, uses));
        });
    }

    private void showRelation(SchemeLabel relation) {
        SchemeDefinition scheme = model.scheme.get();
        String example = Relations.exampleOf(relation);
        String rules = RelationRule.summaryOf(scheme, relation.name());
        addRow(commands.button("Example…", "split"), example.isEmpty() ? "No example" : example);
        addRow(
                commands.button("Clause…", "skip"),
                RelationEdits.inWords(Relations.clauseRoleOf(scheme, relation.name())));
        addRow(
                commands.button("Rules…", "require"),
                rules.isEmpty() ? "No rules" : rules.substring(0, 1).toUpperCase(Locale.ROOT) + rules.substring(1));
    }

    private void addRow(Button edit, String text) {
        Node said = Controls.stretched(Controls.styled(Guidelines.paragraphOf(text), "relation-notes"));
        getChildren().add(Controls.styled(new HBox(edit, said), "relation-row"));
    }

    private Node coloursOf(SchemeLabel type) {
        FlowPane colours = Controls.styled(new FlowPane(), "colours");
        Consumer<String> choosing = colour -> edits.recolour(type, colour);
        for (String colour : NewTypeStyle.COLOURS) {
            Button swatch = Controls.styled(Controls.button("", "", () -> choosing.accept(colour)), "swatch");
            swatch.setStyle("-swatch: " + colour);
            swatch.setAccessibleText("Colour " + colour);
            Controls.mark(swatch, "current", colour.equalsIgnoreCase(type.colour()));
            colours.getChildren().add(swatch);
        }
        ColorPicker other = new ColorPicker(Color.web(type.colour()));
        other.setAccessibleText("Another colour");
        other.setFocusTraversable(false);
        other.setOnAction(
                event -> choosing.accept("#" + other.getValue().toString().substring(2, 8)));
        colours.getChildren().add(other);
        return colours;
    }

    private void showUses(SchemeLabel label, LabelUses uses) {
        int count = uses.countOf(label);
        List<LabelUses.UseExample> examples = uses.examplesOf(label);
        getChildren()
                .add(Controls.label(
                        count == 0
                                ? "No checked sentence has it yet"
                                : Wording.count(count, "checked " + LabelEdits.bearerOf(label)) + ", such as",
                        "heading"));
        VBox links = Controls.styled(new VBox(), "examples");
        for (LabelUses.UseExample example : examples) {
            Hyperlink link = new Hyperlink();
            CorpusText.show(link, example.words());
            link.setMaxWidth(Double.MAX_VALUE);
            link.setMnemonicParsing(false);
            link.setFocusTraversable(false);
            link.setOnAction(event -> {
                model.open(example);
                commands.run("annotate-view");
            });
            links.getChildren().add(link);
        }
        getChildren().add(links);
    }
}
