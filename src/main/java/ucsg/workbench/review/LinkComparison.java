package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.links.LinkTree;
import ucsg.links.Links;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;

/** The links in which some trees of one sentence differ: a row for each word, and a column for each tree. What differs is marked. */
final class LinkComparison extends GridPane {
    /** How many of a group's words are shown on each side of its head word. */
    private static final int BESIDE = 2;

    private final ProjectSentence sentence;
    private final boolean rightToLeft;
    private final List<Group> groups;

    LinkComparison(
            ProjectSentence sentence, boolean rightToLeft, List<List<Fact>> trees, List<? extends Node> headings) {
        this.sentence = sentence;
        this.rightToLeft = rightToLeft;
        boolean ofGroups = trees.stream()
                .flatMap(List::stream)
                .anyMatch(link -> link.layer().equals(Links.BETWEEN_GROUPS));
        groups = sentence.annotation().groups().filter(checked -> ofGroups).orElse(List.of());
        getStyleClass().add("link-comparison");
        CorpusText.turn(this, false);
        IntStream.range(0, headings.size()).forEach(side -> add(headings.get(side), side + 1, 0));
        List<LinkTree> sides =
                trees.stream().map(tree -> new LinkTree(tree, sentence.size())).toList();
        for (int token :
                Difference.unshared(trees).stream().map(Fact::start).distinct().toList()) {
            List<Optional<Fact>> links =
                    sides.stream().map(side -> side.linkOf(token)).toList();
            int row = getRowCount();
            addRow(row, wordAt(token));
            links.forEach(link -> addRow(
                    row,
                    link.map(own -> cellOf(own, links))
                            .orElseGet(() -> Controls.label("no link on this word", "muted"))));
        }
    }

    private Node cellOf(Fact link, List<Optional<Fact>> rivals) {
        Label relation = Controls.wholeLabel("", "relation");
        CorpusText.quote(relation, link.label());
        Controls.mark(relation, "differing", differ(rivals, Fact::label));
        Node head = link.head() == Fact.ROOT
                ? Controls.styled(new HBox(Controls.label("the sentence")), "unit")
                : wordAt(link.head());
        Controls.mark(head, "differing", differ(rivals, Fact::head));
        return Controls.styled(new HBox(relation, Controls.wholeLabel("of", "muted"), head), "line");
    }

    private static boolean differ(List<Optional<Fact>> links, Function<Fact, Object> part) {
        return links.stream().flatMap(Optional::stream).map(part).distinct().count() > 1;
    }

    /** A word with its number, and with its neighbours in its group if groups are linked. */
    private Node wordAt(int token) {
        Group group =
                groups.stream().filter(own -> own.contains(token)).findFirst().orElseGet(() -> Group.outside(token));
        HBox words = new HBox();
        addWords(words, Math.max(group.start(), token - BESIDE), token, "muted");
        addWords(words, token, token + 1, "word");
        addWords(words, token + 1, Math.min(group.end(), token + 1 + BESIDE), "muted");
        CorpusText.turn(words, rightToLeft);
        return Controls.styled(
                new HBox(
                        Controls.wholeLabel(String.valueOf(token + 1), "word-number"), Controls.styled(words, "words")),
                "unit");
    }

    private void addWords(HBox line, int start, int end, String style) {
        if (start < end) {
            Label label = Controls.label("", style);
            CorpusText.show(label, sentence.text(start, end), rightToLeft);
            line.getChildren().add(label);
        }
    }
}
