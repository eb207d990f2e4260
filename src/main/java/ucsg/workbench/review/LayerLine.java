package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.drawing.TokenOrder;
import ucsg.fields.Pairs;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.TextLine;
import ucsg.workbench.session.Session;

/**
 * A sentence that wraps, with a number over each word, and below it a field's values or a bar for each span. The words of
 * some stretches are marked.
 */
final class LayerLine extends FlowPane {
    private final Layer layer;
    private final SchemeDefinition scheme;
    private final TokenOrder order;

    /** Shows the tokens from {@code start} up to {@code end}. */
    LayerLine(
            Session session,
            ProjectSentence sentence,
            Layer layer,
            List<Fact> facts,
            IntPredicate marked,
            int start,
            int end) {
        this.layer = layer;
        scheme = session.pack().scheme().definition();
        boolean rightToLeft = session.isRightToLeft(sentence);
        order = new TokenOrder(sentence.words(), rightToLeft);
        getStyleClass().addAll("link-line", "layer-line");
        CorpusText.turn(this, rightToLeft);
        // Pairs are long, so only marked words have theirs shown.
        List<List<Fact>> lanes = lanesOf(facts.stream()
                .filter(fact ->
                        fact.start() < end && start < fact.end() && (!Pairs.areIn(layer) || marked.test(fact.start())))
                .toList());
        for (int token : order.along(start, end)) {
            Label word = Controls.label("", "word");
            CorpusText.show(word, order.alone(token), false);
            VBox column = new VBox(
                    new TextLine(Controls.label(String.valueOf(token + 1), "word-number")),
                    Controls.styled(new TextLine(word), "word-line"));
            for (List<Fact> lane : lanes) {
                column.getChildren()
                        .add(lane.stream()
                                .filter(fact -> fact.start() <= token && token < fact.end())
                                .findFirst()
                                .map(fact -> Spans.isSpanLayer(layer) ? barOf(fact, token, start, end) : valueOf(fact))
                                .orElseGet(() -> Controls.styled(new TextLine(new Label()), "lane")));
            }
            column.setUserData(token);
            Controls.mark(column, "marked", marked.test(token));
            getChildren().add(Controls.styled(column, "column"));
        }
    }

    /** Rows in which no two facts overlap, with the shorter ones nearer to the words. */
    private static List<List<Fact>> lanesOf(List<Fact> facts) {
        List<List<Fact>> lanes = new ArrayList<>();
        for (Fact fact : facts.stream()
                .sorted(Comparator.comparingInt(own -> own.end() - own.start()))
                .toList()) {
            int lane = 0;
            while (lane < lanes.size()
                    && lanes.get(lane).stream()
                            .anyMatch(other -> other.start() < fact.end() && fact.start() < other.end())) {
                lane++;
            }
            if (lane == lanes.size()) {
                lanes.add(new ArrayList<>());
            }
            lanes.get(lane).add(fact);
        }
        return lanes;
    }

    private Node valueOf(Fact fact) {
        Label value = Controls.label("", "relation");
        CorpusText.show(value, Pairs.areIn(layer) ? String.join("  ", Pairs.split(fact.label())) : fact.label());
        return Controls.styled(new TextLine(value), "lane");
    }

    /** One word's piece of a span's bar. The first piece in sight names the type. */
    private Node barOf(Fact span, int token, int start, int end) {
        int[] along = order.along(Math.max(start, span.start()), Math.min(end, span.end()));
        Label type = Controls.label("", "span-type");
        CorpusText.quote(type, along[0] == token ? span.label() : "");
        Node bar = Controls.styled(new TextLine(type), "lane", "span-bar");
        Controls.mark(bar, "last", along[along.length - 1] == token);
        scheme.named(Spans.typesOf(layer), span.label())
                .map(SchemeLabel::colour)
                .filter(colour -> !colour.isEmpty())
                .ifPresent(colour -> bar.setStyle("-span-colour: " + colour));
        return bar;
    }
}
