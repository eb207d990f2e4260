package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Draws the parts of a table of differences, in any layer: the words in question, and each version of them. */
final class DifferenceCells {
    private static final int MOST_WORDS = 6;
    /** How many of a group's words are shown on each side of its head word. */
    private static final int BESIDE = 2;

    private final ProjectSentence sentence;
    private final boolean rightToLeft;

    DifferenceCells(ProjectSentence sentence, Session session) {
        this.sentence = sentence;
        rightToLeft = session.isRightToLeft(sentence);
    }

    Node wordsOf(Difference difference) {
        return wordsAt(difference.layer(), difference.start(), difference.end());
    }

    /** One side's facts. The labels and heads that not every side has are marked. */
    Node versionOf(Difference difference, List<Fact> side) {
        List<Fact> facts = difference.layer().kind().withoutImplied(side);
        Pane cell = Controls.styled(
                facts.size() > 1 || Pairs.areIn(difference.layer()) ? new FlowPane() : new HBox(), "facts");
        CorpusText.turn(cell, rightToLeft && facts.size() > 1);
        if (facts.isEmpty()) {
            cell.getChildren().add(Controls.label(absenceIn(difference), "relation", "muted"));
        }
        boolean sameWords = difference.sides().stream()
                .flatMap(any -> difference.layer().kind().withoutImplied(any).stream())
                .allMatch(fact -> fact.start() == difference.start() && fact.end() == difference.end());
        for (Fact fact : facts) {
            List<Node> parts = new ArrayList<>();
            for (String part : partsOf(fact)) {
                Label label = Controls.wholeLabel("", "relation");
                CorpusText.show(label, part);
                Controls.mark(
                        label,
                        "differing",
                        !allHave(difference, other -> partsOf(other).contains(part)));
                parts.add(label);
            }
            if (fact.head() != Fact.NO_HEAD) {
                Node head = fact.head() == Fact.ROOT
                        ? Controls.styled(new HBox(Controls.label("the sentence")), "unit")
                        : wordsAt(fact.layer(), fact.head(), fact.head() + 1);
                Controls.mark(head, "differing", !allHave(difference, other -> other.head() == fact.head()));
                parts.addAll(List.of(Controls.wholeLabel("of", "muted"), head));
            }
            if (sameWords) {
                cell.getChildren().addAll(parts);
            } else {
                parts.add(labelOf(fact.start(), fact.end(), "extent"));
                HBox piece = Controls.styled(new HBox(parts.toArray(Node[]::new)), "fact");
                cell.getChildren().add(piece);
            }
        }
        return cell;
    }

    private static String absenceIn(Difference difference) {
        if (difference.sides().stream().flatMap(List::stream).anyMatch(fact -> fact.head() != Fact.NO_HEAD)) {
            return "no link on this word";
        }
        return Fields.isField(difference.layer()) ? "no value" : "not marked";
    }

    private static boolean allHave(Difference difference, Predicate<Fact> wanted) {
        return difference.sides().stream().allMatch(side -> side.stream().anyMatch(wanted));
    }

    private static List<String> partsOf(Fact fact) {
        return Pairs.areIn(fact.layer()) ? Pairs.split(fact.label()) : List.of(fact.label());
    }

    /** Some words after their numbers. Where a word stands for its group, its neighbours there are shown too. */
    private Node wordsAt(Layer layer, int start, int end) {
        Optional<Group> group =
                sentence.annotation().groups().filter(any -> layer.kind().restsOnGroups()).orElse(List.of()).stream()
                        .filter(own -> own.contains(start))
                        .findFirst();
        HBox words = Controls.styled(new HBox(labelOf(start, end, "word")), "words");
        group.filter(own -> own.start() < start)
                .ifPresent(own ->
                        words.getChildren().add(0, labelOf(Math.max(own.start(), start - BESIDE), start, "muted")));
        group.filter(own -> own.end() > end)
                .ifPresent(own -> words.getChildren().add(labelOf(end, Math.min(own.end(), end + BESIDE), "muted")));
        CorpusText.turn(words, rightToLeft);
        HBox unit = Controls.styled(
                new HBox(Controls.wholeLabel((start + 1) + (end == start + 1 ? "" : "–" + end), "word-number"), words),
                "unit");
        CorpusText.turn(unit, false);
        return unit;
    }

    private Label labelOf(int start, int end, String style) {
        Label label = Controls.label("", style);
        CorpusText.show(label, Wording.abridged(sentence, start, end, MOST_WORDS), rightToLeft);
        return label;
    }
}
