package ucsg.workbench.review;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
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
import ucsg.workbench.session.Wording;

/**
 * Where some versions of a field or a span layer differ: a row for each word or stretch, and a column for each version.
 * Of a value with pairs, those that differ are marked.
 */
final class LayerComparison extends GridPane {
    private static final int MOST_WORDS = 8;

    private record Stretch(int start, int end) {
        boolean isOf(Fact fact) {
            return fact.start() == start && fact.end() == end;
        }
    }

    private final Layer layer;

    LayerComparison(
            ProjectSentence sentence,
            boolean rightToLeft,
            Layer layer,
            List<List<Fact>> versions,
            List<? extends Node> headings) {
        this.layer = layer;
        getStyleClass().addAll("link-comparison", "layer-comparison");
        CorpusText.turn(this, false);
        IntStream.range(0, headings.size()).forEach(side -> add(headings.get(side), side + 1, 0));
        for (Stretch stretch : Difference.unshared(versions).stream()
                .map(fact -> new Stretch(fact.start(), fact.end()))
                .distinct()
                .toList()) {
            List<List<String>> sides =
                    versions.stream().map(version -> labelsOf(version, stretch)).toList();
            int row = getRowCount();
            addRow(row, wordsOf(sentence, rightToLeft, stretch));
            sides.forEach(labels -> addRow(row, cellOf(labels, sides)));
        }
    }

    private List<String> labelsOf(List<Fact> version, Stretch stretch) {
        return version.stream()
                .filter(stretch::isOf)
                .flatMap(fact -> Pairs.areIn(layer) ? Pairs.split(fact.label()).stream() : Stream.of(fact.label()))
                .toList();
    }

    /** A value on a group stands for all of the group's words. */
    private Node wordsOf(ProjectSentence sentence, boolean rightToLeft, Stretch stretch) {
        int end = sentence.annotation().groups().filter(any -> layer.kind().restsOnGroups()).orElse(List.of()).stream()
                .filter(group -> group.start() == stretch.start())
                .mapToInt(Group::end)
                .findFirst()
                .orElse(stretch.end());
        Label words = Controls.label("", "word");
        CorpusText.show(words, Wording.abridged(sentence, stretch.start(), end, MOST_WORDS), rightToLeft);
        String numbers = (stretch.start() + 1) + (end == stretch.start() + 1 ? "" : "–" + end);
        return Controls.styled(new HBox(Controls.wholeLabel(numbers, "word-number"), words), "unit");
    }

    private Node cellOf(List<String> labels, List<List<String>> sides) {
        Pane cell = Controls.styled(Pairs.areIn(layer) ? new FlowPane() : new HBox(), "labels");
        for (String label : labels) {
            Label shown = Controls.label("", "relation");
            CorpusText.show(shown, label);
            Controls.mark(shown, "differing", !sides.stream().allMatch(side -> side.contains(label)));
            cell.getChildren().add(shown);
        }
        if (labels.isEmpty()) {
            cell.getChildren()
                    .add(Controls.label(Fields.isField(layer) ? "no value" : "not marked", "relation", "muted"));
        }
        return cell;
    }
}
