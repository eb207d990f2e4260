package ucsg.workbench.review;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import ucsg.project.team.Adjudication;
import ucsg.project.team.Disagreement;
import ucsg.project.values.CheckedAnalysis;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;

/** A row for each disagreement of a dispute: its words, and each version with its key and those who hold it. */
final class DisagreementList extends ScrollPane {
    /** The keys of a disagreement's versions. */
    static final String LETTERS = "ABCDFGHIJ"; // E writes a note, as it does in Annotate

    private final DifferenceChoices model;
    private final Session session;
    private final VBox rows = Controls.styled(new VBox(), "differences");

    DisagreementList(DifferenceChoices model, Session session) {
        this.model = model;
        this.session = session;
        setId("disagreements");
        setContent(rows);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(false);
    }

    void show(Adjudication dispute) {
        DifferenceCells cells = new DifferenceCells(dispute.analyses().sentence(), session);
        rows.getChildren()
                .setAll(IntStream.range(0, dispute.disagreements().size())
                        .mapToObj(index -> rowOf(dispute, index, cells))
                        .toList());
    }

    /** Marks the row that the keys act on, and returns it. */
    List<Node> markCurrent(int current) {
        IntStream.range(0, rows.getChildren().size())
                .forEach(index -> Controls.mark(rows.getChildren().get(index), "current", index == current));
        return rows.getChildren().stream().skip(current).limit(1).toList();
    }

    private Node rowOf(Adjudication dispute, int index, DifferenceCells cells) {
        Disagreement disagreement = dispute.disagreements().get(index);
        HBox row = new HBox(
                Controls.label("", "layer-name"),
                Controls.styled(new HBox(cells.wordsOf(disagreement.difference())), "subject"));
        CorpusText.quote((Label) row.getChildren().get(0), disagreement.layer().name());
        for (int place = 0; place < disagreement.versions().size(); place++) {
            int number = place;
            Disagreement.Version version = disagreement.versions().get(place);
            boolean isChosen = dispute.chosenIn(disagreement).equals(OptionalInt.of(place));
            Label holders = Controls.label("", "holders");
            CorpusText.quote(holders, (isChosen ? "✓ " : "") + holdersOf(disagreement, place));
            Node facts = cells.versionOf(disagreement.difference(), version.facts());
            HBox.setHgrow(facts, Priority.ALWAYS);
            holders.setMinWidth(Region.USE_PREF_SIZE);
            HBox cell = Controls.stretched(Controls.styled(
                    new HBox(
                            Controls.keycap(place < LETTERS.length() ? LETTERS.substring(place, place + 1) : " "),
                            facts,
                            holders),
                    "version"));
            cell.setPrefWidth(0);
            Controls.mark(cell, "taken", dispute.takenIn(disagreement) == place);
            Controls.mark(cell, "chosen", isChosen);
            Controls.mark(cell, "leading", place == 0 && disagreement.hasLeader());
            Controls.onClick(cell, () -> {
                model.cursor.set(index);
                model.choose(number);
            });
            row.getChildren().add(cell);
        }
        row.getChildren().subList(0, 2).forEach(part -> Controls.onClick(part, () -> model.cursor.set(index)));
        return Controls.styled(row, "disagreement");
    }

    private static String holdersOf(Disagreement disagreement, int place) {
        Disagreement.Version version = disagreement.versions().get(place);
        String names = version.holders().stream()
                .map(holder -> holder.outcome() == CheckedAnalysis.Outcome.ADJUDICATED
                        ? "earlier verdict"
                        : holder.annotator())
                .collect(Collectors.joining(", "));
        return (place == 0 && disagreement.hasLeader() && disagreement.voters() > 1
                        ? version.votes() + " of " + disagreement.voters() + ": "
                        : "")
                + (names.isEmpty() ? "adjudicator" : names);
    }
}
