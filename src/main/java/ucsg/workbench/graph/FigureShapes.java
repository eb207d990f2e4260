package ucsg.workbench.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Rectangle;
import ucsg.annotation.Fact;
import ucsg.drawing.Arc;
import ucsg.drawing.Arc.Emphasis;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.LatticeLayout.Box;
import ucsg.drawing.LatticeLayout.PlacedArc;
import ucsg.drawing.LatticeLayout.PlacedNode;
import ucsg.drawing.LatticeLayout.PlacedSpan;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.drawing.LatticeLayout.Position;
import ucsg.drawing.SpanBar;
import ucsg.drawing.TextStyle;
import ucsg.drawing.TextStyle.TextMeasure;
import ucsg.syntax.Group;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.NodePool;
import ucsg.workbench.look.Theme;

/** Paints a {@link LatticeLayout} as JavaFX shapes, with labels above all lines. Each layout reuses the last one's shapes. */
public final class FigureShapes extends Pane {
    /** A rival that is this probable has its label framed. */
    private static final double LIKELY = 0.1;

    private final ScreenTextMeasure measure = new ScreenTextMeasure();
    private final NodePool<Rectangle> bands =
            layer(place -> mouseTransparent(Controls.styled(new Rectangle(), "band")));
    private final NodePool<Path> underlines =
            layer(place -> mouseTransparent(Controls.styled(new Path(), "underline")));
    private final NodePool<Caption> tags = layer(token -> new Caption(TextStyle.TAG, "tag-label"));
    private final NodePool<Caption> words = layer(token -> new Caption(TextStyle.WORD, "word-label"));
    private final NodePool<Path> rivals = layer(place -> Controls.styled(new Path(), "rival", "edge"));
    private final NodePool<Path> chosen = layer(place -> Controls.styled(new Path(), "chosen", "edge"));
    private final NodePool<Circle> circles = layer(node -> mouseTransparent(Controls.styled(new Circle(), "node")));
    private final NodePool<Caption> numbers = layer(node -> mouseTransparent(new Caption(TextStyle.TAG, "node-label")));
    private final NodePool<Caption> rivalLabels =
            layer(place -> Controls.styled(new Caption(TextStyle.TYPE, "rival-label"), "edge"));
    private final NodePool<Caption> chosenLabels =
            layer(place -> Controls.styled(new Caption(TextStyle.TYPE, "chosen-label"), "edge"));
    private final NodePool<Rectangle> bars = layer(place -> Controls.styled(new Rectangle(), "span-bar"));
    private final NodePool<Caption> barLabels = layer(place -> new Caption(TextStyle.TYPE, "span-label"));
    private List<PlacedSpan> spans = List.of();
    private final Map<Node, Group> groups = new HashMap<>();
    private List<PlacedToken> tokens = List.of();

    public FigureShapes() {
        getStyleClass().add("drawing");
    }

    /** The measure with which to make the layouts that are painted here. */
    public TextMeasure measure() {
        return measure;
    }

    public void paint(LatticeLayout layout) {
        groups.clear();
        tokens = layout.tokens();
        words.refill(() -> tags.refill(() -> tokens.forEach(this::paintToken)));
        rivals.refill(() -> rivalLabels.refill(() -> layout.arcs().stream()
                .filter(placed -> !placed.arc().isChosen())
                .forEach(placed -> paintArc(placed, rivals.take(), rivalLabels.take()))));
        chosen.refill(() -> chosenLabels.refill(() -> layout.arcs().stream()
                .filter(placed -> placed.arc().isChosen())
                .forEach(placed -> paintArc(placed, chosen.take(), chosenLabels.take()))));
        bands.refill(() ->
                layout.arcs().forEach(placed -> placed.band().ifPresent(band -> paintBand(placed.arc(), band))));
        circles.refill(() -> numbers.refill(() -> layout.nodes().forEach(this::paintNode)));
        spans = layout.spans();
        bars.refill(() -> barLabels.refill(() -> spans.forEach(this::paintSpan)));
        Controls.mark(this, "spans", layout.figure().spans().inFront());
        setPrefSize(layout.width(), layout.height());
    }

    /** The group whose line or label a mouse event came to. */
    public Optional<Group> groupOf(EventTarget target) {
        return target instanceof Node node
                ? Optional.ofNullable(groups.get(node.getParent() instanceof Caption label ? label : node))
                : Optional.empty();
    }

    /** Gives a CSS pseudo-class to some tokens' words, and takes it from the others. */
    public void markWords(String pseudoClass, IntPredicate marked) {
        for (int token = 0; token < tokens.size(); token++) {
            Controls.mark(words.get(token), pseudoClass, marked.test(token));
        }
    }

    /** Gives a CSS pseudo-class to some tokens' tags, and takes it from the others. */
    void markTags(String pseudoClass, IntPredicate marked) {
        for (int token = 0; token < tokens.size(); token++) {
            Controls.mark(tags.get(token), pseudoClass, marked.test(token));
        }
    }

    /** Gives a CSS pseudo-class to some groups' lines, labels and bands, and takes it from the others. */
    void markGroups(String pseudoClass, Predicate<Group> marked) {
        groups.forEach((node, group) -> Controls.mark(node, pseudoClass, marked.test(group)));
    }

    /** Gives a CSS pseudo-class to some spans' bars and labels, and takes it from the others. */
    void markSpans(String pseudoClass, Predicate<Fact> marked) {
        for (int place = 0; place < spans.size(); place++) {
            boolean on = marked.test(spans.get(place).bar().span());
            Controls.mark(bars.get(place), pseudoClass, on);
            Controls.mark(barLabels.get(place), pseudoClass, on);
        }
    }

    /** Draws one line under the columns of some tokens. */
    void underline(IntPredicate marked) {
        List<PathElement> line = new ArrayList<>();
        for (int token = 0; token < tokens.size(); token++) {
            Box column = tokens.get(token).column();
            if (marked.test(token)) {
                line.add(new MoveTo(column.left(), column.bottom() + 2));
                line.add(new LineTo(column.right(), column.bottom() + 2));
            }
        }
        underlines.refill(() -> underlines.take().getElements().setAll(line));
    }

    /** Shows a tag in the place of a token's own, and marks it if the two differ. */
    void showTag(int token, String tag, boolean differing) {
        PlacedToken placed = tokens.get(token);
        String text = differing
                ? measure.abridged(tag, TextStyle.TAG, placed.column().width() - 2 * TextStyle.PADDING)
                : placed.tag().text();
        tags.get(token).show(text, placed.tag().centre(), measure);
        Controls.mark(tags.get(token), "differing", differing);
    }

    /** What a screen reader says of a token. */
    void describe(int token, String description) {
        words.get(token).setAccessibleText(description);
    }

    private void paintToken(PlacedToken token) {
        words.take().show(token.word().text(), token.word().centre(), measure);
        tags.take().show(token.tag().text(), token.tag().centre(), measure);
    }

    private void paintArc(PlacedArc placed, Path path, Caption label) {
        List<PathElement> elements = new ArrayList<>();
        for (List<Position> at : placed.strokes()) {
            elements.add(new MoveTo(at.get(0).x(), at.get(0).y()));
            if (placed.arc().isChosen()) {
                elements.add(new LineTo(at.get(7).x(), at.get(7).y()));
            } else {
                elements.add(bend(at.get(1), at.get(2), at.get(3)));
                elements.add(new LineTo(at.get(4).x(), at.get(4).y()));
                elements.add(bend(at.get(5), at.get(6), at.get(7)));
            }
        }
        path.getElements().setAll(elements);
        path.setStrokeWidth(placed.weight());
        label.show(placed.label().text(), placed.label().centre(), measure);
        label.setAccessibleText(placed.arc().group().toString());
        style(path, placed.arc());
        style(label, placed.arc());
    }

    private void paintBand(Arc arc, Box box) {
        style(place(bands.take(), box), arc);
    }

    private void paintSpan(PlacedSpan placed) {
        Rectangle bar = place(bars.take(), placed.box());
        Caption label = barLabels.take();
        Fact span = placed.bar().span();
        label.show(placed.label().text(), placed.label().centre(), measure);
        label.setAccessibleText(placed.bar().label() + " " + span.start() + "-" + span.end());
        for (Node part : List.of(bar, label)) {
            Theme.colour(part, placed.bar().colourKey());
            for (SpanBar.Look look : SpanBar.Look.values()) {
                Controls.mark(
                        part,
                        look.name().toLowerCase(Locale.ROOT),
                        look == placed.bar().look());
            }
        }
    }

    private static Rectangle place(Rectangle shape, Box box) {
        shape.setX(box.left());
        shape.setY(box.top());
        shape.setWidth(box.width());
        shape.setHeight(box.height());
        return shape;
    }

    private void paintNode(PlacedNode node) {
        Circle circle = circles.take();
        circle.setRadius(node.radius());
        circle.setCenterX(node.centre().x());
        circle.setCenterY(node.centre().y());
        if (!node.label().isEmpty()) {
            numbers.take().show(node.label(), node.centre(), measure);
        }
    }

    private void style(Node node, Arc arc) {
        Theme.colour(node, arc.group().type());
        Controls.mark(node, "lit", arc.emphasis() == Emphasis.LIT);
        Controls.mark(node, "faded", arc.emphasis() == Emphasis.FADED);
        Controls.mark(node, "unlikely", arc.emphasis() == Emphasis.RIVAL && arc.isUnlikely());
        Controls.mark(node, "likely", arc.probability() >= LIKELY);
        groups.put(node, arc.group());
    }

    /** A new layer, above those before it. */
    private <N extends Node> NodePool<N> layer(IntFunction<N> maker) {
        javafx.scene.Group layer = new javafx.scene.Group();
        layer.setManaged(false);
        layer.setAutoSizeChildren(false);
        getChildren().add(layer);
        return new NodePool<>(layer.getChildren(), maker);
    }

    private static <N extends Node> N mouseTransparent(N node) {
        node.setMouseTransparent(true);
        return node;
    }

    private static CubicCurveTo bend(Position control, Position next, Position end) {
        return new CubicCurveTo(control.x(), control.y(), next.x(), next.y(), end.x(), end.y());
    }
}
