package ucsg.workbench.review;

import java.util.Collection;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.Fact;
import ucsg.drawing.TokenOrder;
import ucsg.links.LinkTree;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.TextLine;

/**
 * A sentence that wraps, with a number over each word, and its relation and its head's number below. Some links are
 * marked, and so are their heads; one whose head is out of sight names it.
 */
final class LinkLine extends FlowPane {
    /** Shows the tokens from {@code start} up to {@code end}. A word with a marked link but none among {@code links} has a question mark. */
    LinkLine(
            ProjectSentence sentence,
            boolean rightToLeft,
            List<Fact> links,
            Collection<Fact> marked,
            int start,
            int end) {
        getStyleClass().add("link-line");
        CorpusText.turn(this, rightToLeft);
        LinkTree tree = new LinkTree(links, sentence.size());
        TokenOrder order = new TokenOrder(sentence.words(), rightToLeft);
        for (int token : order.along(start, end)) {
            boolean isMarked = marked.stream().anyMatch(link -> link.start() == token);
            String relation = tree.linkOf(token)
                    .map(link -> textOf(link, sentence, isMarked && (link.head() < start || link.head() >= end)))
                    .orElse(isMarked ? "?" : "");
            Node column = columnOf(token, order, relation);
            column.setUserData(token);
            Controls.mark(column, "marked", isMarked);
            Controls.mark(column, "head", marked.stream().anyMatch(link -> link.head() == token));
            getChildren().add(column);
        }
    }

    private static String textOf(Fact link, ProjectSentence sentence, boolean namesHead) {
        return link.head() == Fact.ROOT
                ? link.label()
                : link.label() + " " + (link.head() + 1)
                        + (namesHead ? " “" + sentence.words().get(link.head()) + "”" : "");
    }

    private static Node columnOf(int token, TokenOrder order, String link) {
        Label word = Controls.label("", "word");
        CorpusText.show(word, order.alone(token), false);
        Label relation = Controls.label("", "relation");
        CorpusText.quote(relation, link);
        return Controls.styled(
                new VBox(
                        new TextLine(Controls.label(String.valueOf(token + 1), "word-number")),
                        Controls.styled(new TextLine(word), "word-line"),
                        new TextLine(relation)),
                "column");
    }
}
