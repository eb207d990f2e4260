package ucsg.workbench.review;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.links.LinkKind;
import ucsg.project.search.FoundFacts;
import ucsg.project.search.Hit;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;

/** Chooses how a further layer is drawn in the Review view. Whatever has no heads is drawn as values or spans. */
final class LayerViews {
    private static final int MARGIN = 6;

    private LayerViews() {}

    /** The words around a hit, with the layer that it is about. The analysis is asked for only if that is the groups. */
    static Node around(Hit hit, Supplier<Analysis> analysis, Session session) {
        if (hit.facts().isEmpty()) {
            AnalysisGrid grid = new AnalysisGrid(session);
            grid.show(hit, analysis.get(), MARGIN);
            return grid;
        }
        FoundFacts facts = hit.facts().get();
        ProjectSentence sentence = hit.sentence();
        int start = Math.max(0, hit.start() - MARGIN);
        int end = Math.min(sentence.size(), hit.end() + MARGIN);
        return isOfLinks(facts.layer())
                ? new LinkLine(sentence, session.isRightToLeft(sentence), facts.all(), facts.found(), start, end)
                : new LayerLine(
                        session,
                        sentence,
                        facts.layer(),
                        facts.all(),
                        token -> hit.start() <= token && token < hit.end(),
                        start,
                        end);
    }

    /** A whole sentence with one version of a layer. The words of some differences are marked. Each word's column has its token as user data. */
    static Pane whole(
            ProjectSentence sentence, Layer layer, List<Fact> facts, List<Difference> differences, Session session) {
        IntPredicate differs = token ->
                differences.stream().anyMatch(difference -> difference.start() <= token && token < difference.end());
        return isOfLinks(layer)
                ? new LinkLine(
                        sentence,
                        session.isRightToLeft(sentence),
                        facts,
                        facts.stream()
                                .filter(link -> differs.test(link.start()))
                                .toList(),
                        0,
                        sentence.size())
                : new LayerLine(session, sentence, layer, facts, differs, 0, sentence.size());
    }

    /** A table of where some versions of a layer differ, with a column for each. */
    static Node differences(
            ProjectSentence sentence,
            Layer layer,
            List<List<Fact>> versions,
            List<? extends Node> headings,
            Session session) {
        GridPane table = Controls.styled(new GridPane(), "differences");
        CorpusText.turn(table, false);
        IntStream.range(0, headings.size()).forEach(side -> table.add(headings.get(side), side + 1, 0));
        DifferenceCells cells = new DifferenceCells(sentence, session);
        for (Difference difference : Difference.among(layer, versions, sentence.size())) {
            int row = table.getRowCount();
            table.addRow(row, cells.wordsOf(difference));
            difference.sides().forEach(side -> table.addRow(row, cells.versionOf(difference, side)));
        }
        return table;
    }

    private static boolean isOfLinks(Layer layer) {
        return layer.kind() instanceof LinkKind;
    }
}
