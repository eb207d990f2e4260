package ucsg.workbench.review;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.Difference;
import ucsg.annotation.ParseLayers;
import ucsg.drawing.Figure;
import ucsg.drawing.TokenOrder;
import ucsg.project.search.Hit;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.TextLine;
import ucsg.workbench.look.Theme;
import ucsg.workbench.session.Session;

/**
 * Analyses of one sentence, one above the other, with each token in a column so that they stay in line as they wrap.
 * The columns where they differ are marked, and so is each tag and each boundary that not all of them have.
 */
final class AnalysisGrid extends FlowPane {
    /** How many tokens an excerpt keeps on each side of what matters. */
    private static final int MARGIN = 2;

    private final Session session;

    AnalysisGrid(Session session) {
        this.session = session;
        getStyleClass().add("comparison");
    }

    /** Shows the whole sentence, with a heading before each analysis. */
    void showAll(ProjectSentence sentence, List<Analysis> analyses, List<? extends Node> headings) {
        show(sentence, analyses, headings, differing(analyses), Integer.MAX_VALUE / 2);
    }

    /** Shows only the words around the differences. */
    void showDifferences(ProjectSentence sentence, List<Analysis> analyses, List<? extends Node> headings) {
        show(sentence, analyses, headings, differing(analyses), MARGIN);
    }

    /** Shows a hit, with some words on each side. */
    void show(Hit hit, Analysis analysis, int margin) {
        BitSet marked = new BitSet();
        marked.set(hit.start(), hit.end());
        show(hit.sentence(), List.of(analysis), List.of(), marked, margin);
    }

    private void show(
            ProjectSentence sentence,
            List<Analysis> analyses,
            List<? extends Node> headings,
            BitSet marked,
            int margin) {
        getChildren().clear();
        boolean rightToLeft = session.isRightToLeft(sentence);
        CorpusText.turn(this, rightToLeft);
        Controls.mark(this, "tagged", session.pack().scheme().hasTags());
        if (!headings.isEmpty()) {
            VBox column = Controls.styled(new VBox(), "column", "headings");
            headings.forEach(heading -> CorpusText.turn(heading, false));
            headings.forEach(heading -> column.getChildren().add(Controls.styled(new StackPane(heading), "slot")));
            getChildren().add(column);
        }
        int last = Math.min(sentence.size(), marked.length() + margin);
        TokenOrder order = new TokenOrder(sentence.words(), rightToLeft);
        int[] tokens = order.along(Math.max(0, marked.nextSetBit(0) - margin), last);
        for (int token : tokens) {
            VBox column = Controls.styled(new VBox(), "column");
            column.setUserData(token);
            Controls.mark(column, "marked", marked.get(token));
            for (int row = 0; row < analyses.size(); row++) {
                Node cell = cellOf(order, token, analyses.get(row), tagsDiffer(analyses, token));
                Controls.mark(cell, "cut", startsAt(analyses.get(row), token) && !allStartAt(analyses, token));
                column.getChildren().add(cell);
            }
            getChildren().add(column);
        }
    }

    private Node cellOf(TokenOrder order, int token, Analysis analysis, boolean tagDiffers) {
        Group group = ParseLayers.groupAt(analysis, token);
        int[] along = order.along(group.start(), group.end());
        boolean first = along[0] == token;
        Label word = Controls.label("", "word");
        CorpusText.show(word, order.alone(token), false);
        Label tag = Controls.label(Figure.drawnTag(analysis.tags().get(token).name()), "tag");
        Controls.mark(tag, "differing", tagDiffers);
        Label type =
                Controls.label(first && !group.type().isOutside() ? group.type().name() : "", "type-name");
        VBox cell = new VBox(new TextLine(type), Controls.styled(new TextLine(word), "word-line"));
        if (session.pack().scheme().hasTags()) {
            cell.getChildren().add(new TextLine(tag));
        }
        Controls.mark(cell, "first", first);
        Controls.mark(cell, "last", along[along.length - 1] == token);
        Controls.mark(cell, "outside", group.type().isOutside());
        return Controls.styled(cell, "slot", "piece", Theme.classOf(group.type()));
    }

    private static boolean startsAt(Analysis analysis, int token) {
        return ParseLayers.groupAt(analysis, token).start() == token;
    }

    private static boolean allStartAt(List<Analysis> analyses, int token) {
        return analyses.stream().allMatch(analysis -> startsAt(analysis, token));
    }

    private static BitSet differing(List<Analysis> analyses) {
        BitSet tokens = new BitSet();
        for (Analysis other : analyses) {
            Difference.between(analyses.get(0), other).forEach(found -> tokens.set(found.start(), found.end()));
        }
        IntStream.range(0, analyses.get(0).tags().size())
                .filter(token -> tagsDiffer(analyses, token))
                .forEach(tokens::set);
        return tokens;
    }

    private static boolean tagsDiffer(List<Analysis> analyses, int token) {
        return analyses.stream()
                        .map(analysis -> analysis.tags().get(token))
                        .distinct()
                        .count()
                > 1;
    }
}
