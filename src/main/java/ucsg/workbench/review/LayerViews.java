package ucsg.workbench.review;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.links.LinkKind;
import ucsg.project.search.FoundFacts;
import ucsg.project.search.Hit;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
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

    /** A whole sentence with what some versions of a layer share. The words where they differ are marked. */
    static Node shared(ProjectSentence sentence, Layer layer, List<List<Fact>> versions, Session session) {
        List<Fact> differing = Difference.unshared(versions);
        List<Fact> agreed = versions.get(0).stream()
                .filter(fact -> !differing.contains(fact))
                .toList();
        return isOfLinks(layer)
                ? new LinkLine(sentence, session.isRightToLeft(sentence), agreed, differing, 0, sentence.size())
                : new LayerLine(
                        session,
                        sentence,
                        layer,
                        agreed,
                        token -> differing.stream().anyMatch(fact -> fact.start() <= token && token < fact.end()),
                        0,
                        sentence.size());
    }

    /** A table of where some versions of a layer differ. */
    static Node differences(
            ProjectSentence sentence,
            Layer layer,
            List<List<Fact>> versions,
            List<? extends Node> headings,
            Session session) {
        boolean rightToLeft = session.isRightToLeft(sentence);
        return isOfLinks(layer)
                ? new LinkComparison(sentence, rightToLeft, versions, headings)
                : new LayerComparison(sentence, rightToLeft, layer, versions, headings);
    }

    private static boolean isOfLinks(Layer layer) {
        return layer.kind() instanceof LinkKind;
    }
}
