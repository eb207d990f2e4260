package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Hit;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Draws the preview of a bulk edit: each sentence before and after. */
record ChangeRows(Session session, Region list) {
    Node rowOf(BulkEdit.Change change) {
        boolean rightToLeft = session.isRightToLeft(change.sentence());
        Label number = Controls.label(Wording.count(session.numberOf(change.sentence())), "number");
        List<Label> headings = List.of(Controls.label("before", "muted"), Controls.label("after", "heading"));
        if (!change.annotation().step().equals(ParseLayers.STEP)) {
            return rowOfLayer(change, number, headings, rightToLeft);
        }
        AnalysisGrid both = Controls.stretched(new AnalysisGrid(session));
        both.prefWrapLengthProperty().bind(list.widthProperty().multiply(0.85));
        both.showDifferences(
                change.sentence(),
                List.of(ParseLayers.analysisOf(change.before()), ParseLayers.analysisOf(change.after())),
                headings);
        HBox row = new HBox(number, both);
        CorpusText.turn(row, rightToLeft);
        return Controls.styled(row, "change");
    }

    /** The first fact that changes, in its context, over a table of all that do. */
    private Node rowOfLayer(BulkEdit.Change change, Label number, List<Label> headings, boolean rightToLeft) {
        List<List<Fact>> versions = List.of(change.before(), change.after());
        Optional<Fact> first = Difference.unshared(versions).stream().findFirst();
        Hit place = new Hit(
                change.sentence(),
                Optional.empty(),
                List.of(),
                first.map(Fact::start).orElse(0),
                first.map(Fact::end).orElse(1));
        return Controls.styled(
                new VBox(
                        ReviewLists.concordance(place, rightToLeft, number),
                        LayerViews.differences(
                                change.sentence(),
                                change.annotation().layers().get(0).layer(),
                                versions,
                                headings,
                                session)),
                "link-change");
    }
}
