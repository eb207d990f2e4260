package ucsg.workbench.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.fxml.FXML;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import ucsg.cascade.CascadeStructure;
import ucsg.cascade.Constituent;
import ucsg.cascade.Triple;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.View;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;

/** The tree, heads and links of the sentence on screen, with the cascades to step through and the triples. */
public final class StructureView extends StackPane implements View {
    /** In characters. */
    private static final int SHORT_PHRASE = 30;

    /** A wide tree shrinks this far before it scrolls, and a small one grows this far. */
    private static final double SMALLEST = 0.85;

    private static final double LARGEST = 1.4;

    private static final List<String> COLUMNS = List.of("Subject", "Verb", "Object or complement");

    private final StructureViewModel model;

    @FXML
    private BorderPane panes;

    @FXML
    private HBox header;

    @FXML
    private Label remark;

    @FXML
    private Label nothing;

    @FXML
    private ScrollPane viewport;

    @FXML
    private StackPane canvas;

    @FXML
    private FlowPane cascades;

    @FXML
    private GridPane triples;

    public StructureView(StructureViewModel model, Commands commands) {
        this.model = model;
        Fxml.load(this, "structure");
        header.getChildren()
                .addAll(
                        Controls.button("Earlier", commands.keyText("left"), () -> model.step(-1)),
                        Controls.button("Later", commands.keyText("right"), () -> model.step(1)),
                        commands.button("Export triples…", "export-triples"));
        remark.textProperty().bind(model.remark());
        nothing.textProperty().bind(model.remark());
        model.structure().subscribe(structure -> {
            viewport.setHvalue(0);
            show();
        });
        model.level().subscribe(this::show);
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public Map<String, Runnable> ownActions() {
        return Map.of(
                "left",
                () -> model.step(-1),
                "right",
                () -> model.step(1),
                "extend-left",
                () -> scroll(-1),
                "extend-right",
                () -> scroll(1));
    }

    @Override
    public void close() {
        model.close();
    }

    private void scroll(int halfScreens) {
        double screenful = viewport.getWidth() / Math.max(1, canvas.getWidth() - viewport.getWidth());
        viewport.setHvalue(Math.max(0, Math.min(1, viewport.getHvalue() + halfScreens * screenful / 2)));
    }

    private void show() {
        Optional<CascadeStructure> structure = model.structure().get();
        panes.setVisible(structure.isPresent());
        nothing.setVisible(structure.isEmpty());
        structure.ifPresent(shown -> {
            int level = model.level().get();
            draw(new TreeDrawing(shown, level, model::typeOf));
            listCascades(shown, level);
            listTriples(shown, shown.levels().get(level).triples());
        });
    }

    private void draw(TreeDrawing drawing) {
        DoubleBinding scale = Bindings.max(
                SMALLEST,
                Bindings.min(
                        LARGEST,
                        Bindings.min(
                                viewport.widthProperty().subtract(4).divide(drawing.getPrefWidth()),
                                viewport.heightProperty().subtract(4).divide(drawing.getPrefHeight()))));
        drawing.scaleXProperty().bind(scale);
        drawing.scaleYProperty().bind(scale);
        canvas.getChildren().setAll(new Group(drawing));
    }

    private void listCascades(CascadeStructure structure, int shown) {
        cascades.getChildren().clear();
        for (int place = 0; place < structure.levels().size(); place++) {
            int level = place;
            Label step = Controls.label(structure.levels().get(level).title(), "cascade");
            Controls.mark(step, "shown", level == shown);
            Controls.mark(step, "idle", !structure.changedAt(level));
            Controls.onClick(step, () -> model.showLevel(level));
            cascades.getChildren().add(step);
        }
    }

    private void listTriples(CascadeStructure structure, List<Triple> found) {
        triples.getChildren().clear();
        if (found.isEmpty()) {
            triples.add(Controls.label("No verb has a subject or an object at this point.", "muted"), 0, 0);
            return;
        }
        COLUMNS.forEach(name -> triples.addRow(0, Controls.label(name, "muted", "column")));
        int row = 0;
        for (Triple triple : found) {
            row++;
            for (Optional<Constituent> part : List.of(
                    triple.subject(),
                    Optional.of(triple.verb()),
                    triple.object().or(triple::complement))) {
                triples.addRow(
                        row, part.map(phrase -> cellOf(phrase, structure)).orElseGet(Label::new));
            }
        }
    }

    /** The head, and beside it the whole phrase if that says more. */
    private static Label cellOf(Constituent phrase, CascadeStructure structure) {
        String words = structure.wordsOf(phrase);
        Label cell = Controls.label(words.equalsIgnoreCase(phrase.lexeme()) ? "" : words, "muted");
        cell.setGraphic(Controls.label(phrase.lexeme(), "heading"));
        // Only long phrases give way when the row is too wide.
        cell.setMinWidth(words.length() <= SHORT_PHRASE ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
        return cell;
    }
}
