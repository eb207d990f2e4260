package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.annotation.Difference;
import ucsg.annotation.ParseLayers;
import ucsg.project.team.Adjudication;
import ucsg.project.team.Disagreement;
import ucsg.project.team.DivisionDispute;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.SentenceAnalyses;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Draws the disputed text: the sentence with each side's analysis, or each of its divisions. */
final class RivalAnalyses extends VBox {
    private final Session session;
    private final DisputesViewModel model;

    RivalAnalyses(Session session, DisputesViewModel model) {
        this.session = session;
        this.model = model;
    }

    void show(DivisionDispute shown) {
        getChildren().setAll(new DivisionRows(shown, session, model.divisions));
    }

    /** Shows each side's tags and groups. A further layer is drawn by {@link #showOutlined}. */
    void show(SentenceAnalyses shown) {
        if (shown.step().equals(ParseLayers.STEP)) {
            AnalysisGrid grid = new AnalysisGrid(session);
            grid.showAll(
                    shown.sentence(),
                    DisputesViewModel.sidesOf(shown).stream()
                            .map(ParseLayers::analysisOf)
                            .toList(),
                    IntStream.range(0, shown.rivals().size())
                            .mapToObj(side -> namesOf(shown.rivals().get(side), side + 1))
                            .toList());
            getChildren().setAll(grid);
        } else if (model.choices.adjudication.get().isEmpty()) {
            getChildren().clear();
        }
    }

    /** Shows a further layer as the choices so far would leave it. */
    void showOutlined(Adjudication now) {
        if (!now.analyses().step().equals(ParseLayers.STEP)) {
            getChildren()
                    .setAll(LayerViews.whole(
                            now.analyses().sentence(),
                            now.choices().layers().get(0).layer(),
                            now.result().facts(),
                            now.disagreements().stream()
                                    .map(Disagreement::difference)
                                    .toList(),
                            session));
        }
    }

    /** Marks the tokens of a difference, and returns their columns. */
    List<Node> markCurrent(Difference difference) {
        List<Node> columns = new ArrayList<>();
        for (Node column : lookupAll(".column")) {
            boolean isCurrent = column.getUserData() instanceof Integer token
                    && difference.start() <= token
                    && token < difference.end();
            Controls.mark(column, "current", isCurrent);
            if (isCurrent) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** A line for each side, which says who holds it, with the button that picks it. */
    List<Node> creditsOf(SentenceAnalyses shown) {
        List<Node> lines = new ArrayList<>();
        for (List<CheckedAnalysis> side : shown.rivals()) {
            int number = lines.size() + 1;
            String misfit = DisputesViewModel.fitsGroups(shown, side.get(0).facts())
                    ? ""
                    : " · these " + DisputesViewModel.factsOf(shown) + " do not fit the checked groups";
            lines.add(Controls.styled(
                    new HBox(
                            Controls.button("Pick whole", String.valueOf(number), () -> model.pick(number)),
                            Controls.label(
                                    side.stream().map(Wording::credit).collect(Collectors.joining(" · ")) + misfit)),
                    "line"));
        }
        return lines;
    }

    private static Label namesOf(List<CheckedAnalysis> side, int number) {
        Label names = Controls.label(
                side.stream().map(CheckedAnalysis::annotator).distinct().collect(Collectors.joining(", ")));
        names.setGraphic(Controls.keycap(String.valueOf(number)));
        return names;
    }
}
