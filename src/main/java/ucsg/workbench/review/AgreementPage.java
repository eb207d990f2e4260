package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.Layer;
import ucsg.project.team.Agreement;
import ucsg.project.team.ConfusionTable;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Wording;

/** How well each two annotators agree, and what they confuse most. */
final class AgreementPage extends StackPane implements ReviewPage {
    /** Shows the sentence at a position, at a token in a layer. */
    interface Opener {
        void open(Layer layer, long position, int token);
    }

    private final ReviewViewModel model;
    private final Opener opener;
    private final ScrollPane figures = new ScrollPane();
    private final ConfusionsView byLabel;
    private final VBox page = Controls.styled(new VBox(), "agreement");

    AgreementPage(ReviewViewModel model, Opener opener) {
        this.model = model;
        this.opener = opener;
        figures.setContent(page);
        figures.setFitToWidth(true);
        figures.setFocusTraversable(false);
        byLabel = new ConfusionsView(model.session, opener, () -> getChildren().setAll(figures));
        getChildren().add(figures);
        model.agreement.subscribe(() -> {
            if (showsLabels()) {
                showLabels();
            }
        });
        model.agreement.subscribe(measured -> page.getChildren()
                .setAll(measured.map(this::partsOf).orElse(List.of(Controls.label("Measuring…", "muted")))));
    }

    @Override
    public void onShown() {
        model.measureAgreement();
    }

    @Override
    public void step(int rows) {
        if (showsLabels()) {
            byLabel.step(rows);
        } else {
            figures.setVvalue(Math.max(0, Math.min(1, figures.getVvalue() + rows / 5.0)));
        }
    }

    @Override
    public void enter() {
        if (showsLabels()) {
            byLabel.enter();
        } else {
            showLabels();
        }
    }

    @Override
    public void escape() {
        if (showsLabels()) {
            byLabel.escape();
        }
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        return showsLabels() ? byLabel.actionOf(press) : Optional.empty();
    }

    private boolean showsLabels() {
        return getChildren().contains(byLabel);
    }

    private void showLabels() {
        List<ConfusionTable> tables =
                model.agreement.get().map(Agreement::byLabel).orElse(List.of());
        getChildren().setAll(tables.isEmpty() ? figures : byLabel);
        if (!tables.isEmpty()) {
            byLabel.show(tables);
        }
    }

    private List<Node> partsOf(Agreement agreement) {
        if (agreement.tables().isEmpty()) {
            return List.of(Controls.label(
                    "No sentence has been checked by two annotators. Hand out shares with an overlap, and merge them"
                            + " when they come back.",
                    "muted",
                    "note"));
        }
        List<Node> parts = new ArrayList<>(List.of(Controls.button("Agreement by label", "Enter", this::showLabels)));
        for (Agreement.Table table : Stream.concat(agreement.overall().stream(), agreement.tables().stream())
                .toList()) {
            GridPane pairs = tableOf("pairs", table.headings());
            for (List<String> cells : table.rows()) {
                int row = pairs.getRowCount();
                cells.forEach(cell ->
                        pairs.addRow(row, Controls.label(cell, cells.get(0).equals(cell) ? "name" : "figure")));
            }
            parts.add(pairs);
            parts.add(Controls.label(table.note(), "muted", "note"));
        }
        agreement.divisionNote().ifPresent(note -> parts.add(Controls.label(note, "muted", "note")));
        parts.add(Controls.label("Adjudication changes none of these figures.", "muted", "note"));
        FlowPane confusions = new FlowPane(48, 20);
        agreement.confusions().forEach((layer, found) -> {
            if (agreement.tables().stream().anyMatch(table -> table.step().equals(layer.step()))) {
                confusions.getChildren().add(confusions(layer, found));
            }
        });
        parts.add(confusions);
        return parts;
    }

    private Node confusions(Layer layer, List<Agreement.Confusion> confusions) {
        GridPane table = tableOf("confusions", List.of(Agreement.confusionsTitle(layer), "Times", "Example"));
        for (Agreement.Confusion confusion : confusions) {
            Hyperlink example = new Hyperlink();
            CorpusText.show(example, confusion.example());
            example.setMnemonicParsing(false);
            example.setFocusTraversable(false);
            example.setOnAction(event -> opener.open(layer, confusion.position(), confusion.token()));
            Label label = Controls.label("", "confused");
            CorpusText.quote(label, confusion.label());
            table.addRow(table.getRowCount(), label, new Label(Wording.count(confusion.count())), example);
        }
        if (confusions.isEmpty()) {
            table.addRow(1, Controls.label("None", "muted"));
        }
        return table;
    }

    private static GridPane tableOf(String style, List<String> headings) {
        GridPane table = Controls.styled(new GridPane(), style);
        headings.forEach(heading -> table.addRow(0, Controls.label(heading, "column-heading")));
        return table;
    }
}
