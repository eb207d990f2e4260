package ucsg.workbench.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Shape;
import ucsg.lattice.Edge;
import ucsg.lattice.Lattice;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;
import ucsg.workbench.editor.Page;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.graph.LatticeViewModel.Picture;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Theme;
import ucsg.workbench.session.Figures;

/**
 * The lattice as shapes. The chosen path is a bold line through numbered nodes, with the words under it; each rival is
 * an arc in its lane, as heavy as it is likely. Labels lie above all lines, and keep within their own span.
 */
final class Drawing extends Pane {
    static final double LANE = 22;
    /** The height of everything but the lanes. */
    static final double BASE = 80;

    private static final double BELOW_LINE = 54;
    private static final double MARGIN = 20;
    private static final double NODE_RADIUS = 9;
    private static final double NARROWEST = 34;

    /** Hears the pointer. */
    interface Listener {
        void hovered(Optional<Group> group);

        void clicked(Group group, boolean secondary);

        void clickedWord(int token);
    }

    private final Picture picture;
    private final Listener listener;
    private final double line;
    private final double[] nodeX;
    private final List<Caption> words = new ArrayList<>();
    private final List<Caption> tags = new ArrayList<>();
    private final List<Node> labels = new ArrayList<>();
    private final Map<Group, List<Node>> parts = new HashMap<>();

    Drawing(Picture picture, Listener listener) {
        this.picture = picture;
        this.listener = listener;
        getStyleClass().add("drawing");
        Page page = picture.page();
        line = BASE - BELOW_LINE + Lanes.count(picture.arcs()) * LANE;
        nodeX = new double[page.size() + 1];
        Map<Group, Caption> chosen = new LinkedHashMap<>();
        page.analysis().cover().forEach(group -> chosen.put(group, chosenLabel(group)));
        placeWords(chosen);
        picture.arcs().stream()
                .sorted(Comparator.comparingDouble(Lanes.Arc::probability))
                .forEach(this::drawRival);
        chosen.forEach(this::drawChosen);
        drawNodes(chosen.keySet());
        getChildren().addAll(labels);
        setPrefSize(nodeX[page.size()] + MARGIN, line + BELOW_LINE);
    }

    /** Where a run of tokens is, at the height of the words. */
    Bounds boundsOf(int start, int end) {
        return new BoundingBox(nodeX[start], line, nodeX[end] - nodeX[start], BELOW_LINE);
    }

    /** Fades all but some groups, and shows their tags; given none, fades nothing. */
    void light(Collection<Group> lit) {
        Page page = picture.page();
        List<Tag> shown = new ArrayList<>(page.analysis().tags());
        lit.stream()
                .filter(group -> !page.analysis().groups().contains(group))
                .flatMap(group -> page.draft().lattice().edge(group).stream())
                .forEach(edge -> Collections.copy(shown.subList(edge.start(), edge.end()), edge.tags()));
        for (int token = 0; token < shown.size(); token++) {
            tags.get(token).setText(shown.get(token).name());
            Controls.mark(
                    tags.get(token),
                    "differing",
                    !shown.get(token).equals(page.analysis().tags().get(token)));
        }
        Set<Group> bright = new HashSet<>(lit);
        if (lit.isEmpty() && !picture.brought().isEmpty()) {
            bright.addAll(picture.brought());
            bright.addAll(page.analysis().cover());
        }
        parts.forEach((group, nodes) -> nodes.forEach(node -> {
            Controls.mark(node, "faded", !bright.isEmpty() && !bright.contains(group));
            Controls.mark(node, "lit", lit.contains(group));
        }));
    }

    void show(Selection selection) {
        for (int token = 0; token < words.size(); token++) {
            Controls.mark(words.get(token), "cursor", selection.cursor() == token);
            Controls.mark(words.get(token), "ranged", selection.covers(token));
        }
    }

    /** Gives each token a column that holds its word, its tag and the labels that have only this column. */
    private void placeWords(Map<Group, Caption> chosen) {
        Page page = picture.page();
        double[] widths = new double[page.size()];
        for (int token = 0; token < page.size(); token++) {
            words.add(new Caption(page.word(token), Caption.WORD, "word-label"));
            tags.add(new Caption(page.analysis().tags().get(token).name(), Caption.TAG, "tag-label"));
            widths[token] = Math.max(
                    NARROWEST,
                    Math.max(words.get(token).width() + 4, tags.get(token).width()));
        }
        Map<Group, Integer> hosts = new HashMap<>();
        chosen.forEach((group, label) -> {
            int host = middleOf(group, widths);
            hosts.put(group, host);
            boolean besideJoint = host == group.start() || host == group.end() - 1;
            widths[host] = Math.max(
                    widths[host],
                    label.width() + 2 * (besideJoint && !group.type().isOutside() ? NODE_RADIUS + 4 : NODE_RADIUS));
        });
        Map<GroupType, Double> typeWidths = new HashMap<>();
        for (Edge edge : page.draft().lattice().edges()) {
            double width =
                    typeWidths.computeIfAbsent(edge.type(), type -> new Caption(type.name(), Caption.TYPE, "").width());
            if (width > edge.group().length() * NARROWEST) {
                widths[edge.start()] = Math.max(widths[edge.start()], width);
            }
        }
        nodeX[0] = MARGIN;
        for (int token = 0; token < page.size(); token++) {
            int own = token;
            nodeX[token + 1] = nodeX[token] + widths[token];
            words.get(token).centreAt(centreOf(token), line + 25);
            tags.get(token).centreAt(centreOf(token), line + 44);
            Controls.onClick(words.get(token), () -> listener.clickedWord(own));
        }
        hosts.forEach((group, host) -> requireNonNull(chosen.get(group)).centreAt(centreOf(host), line));
        getChildren().addAll(tags);
        getChildren().addAll(words);
    }

    private void drawChosen(Group group, Caption label) {
        Lattice lattice = picture.page().draft().lattice();
        Line stroke = Controls.styled(new Line(nodeX[group.start()], line, nodeX[group.end()], line), "chosen");
        Controls.mark(stroke, "outside", group.type().isOutside());
        Controls.mark(label, "outside", group.type().isOutside());
        Controls.mark(
                stroke,
                "added",
                lattice.edge(group)
                        .filter(edge -> edge.origin() == Edge.Origin.GRAMMAR)
                        .isEmpty());
        add(group, stroke, label);
    }

    private void drawRival(Lanes.Arc arc) {
        Group group = arc.group();
        double left = nodeX[group.start()];
        double right = nodeX[group.end()];
        double top = line - (BASE - BELOW_LINE - 12) - (arc.lane() + 1) * LANE + 4;
        double bend = Math.min((right - left) / 2, 16 + 7.0 * arc.lane());
        Path stroke = Controls.styled(
                new Path(
                        new MoveTo(left, line),
                        new CubicCurveTo(left, (line + top) / 2 - 4, left + bend / 5, top, left + bend, top),
                        new LineTo(right - bend, top),
                        new CubicCurveTo(right - bend / 5, top, right, (line + top) / 2 - 4, right, line)),
                "rival");
        stroke.setStrokeWidth(1 + 4 * Math.sqrt(arc.probability()));
        Caption label = new Caption(group.type().name(), Caption.TYPE, "rival-label");
        boolean unlikely = arc.probability() < 0.005;
        if (!unlikely) {
            label.setText(group.type() + " " + Figures.percent(arc.probability()));
        }
        if (label.width() > right - left - 4) {
            label.setText(group.type().name());
        }
        Controls.mark(stroke, "unlikely", unlikely);
        Controls.mark(label, "unlikely", unlikely);
        label.centreAt((left + right) / 2, top);
        add(group, stroke, label);
    }

    private void drawNodes(Set<Group> chosen) {
        Set<Integer> joints = chosen.stream().map(Group::end).collect(Collectors.toSet());
        for (int node = 0; node < nodeX.length; node++) {
            boolean joint = node == 0 || joints.contains(node);
            Circle circle = Controls.styled(new Circle(nodeX[node], line, joint ? NODE_RADIUS : 3.5), "node");
            circle.setMouseTransparent(true);
            getChildren().add(circle);
            if (joint) {
                Caption number = new Caption(String.valueOf(node), Caption.TAG, "node-label");
                number.centreAt(nodeX[node], line);
                number.setMouseTransparent(true);
                getChildren().add(number);
            }
        }
    }

    private void add(Group group, Shape stroke, Caption label) {
        for (Node node : List.of(stroke, label)) {
            node.getStyleClass().addAll("edge", Theme.classOf(group.type()));
            // Not on entering: a pointer at rest would fade each new lattice that is drawn under it.
            node.setOnMouseMoved(event -> listener.hovered(Optional.of(group)));
            node.setOnMouseExited(event -> listener.hovered(Optional.empty()));
            node.setOnMouseClicked(click -> {
                if (click.isStillSincePress()) {
                    listener.clicked(group, click.getButton() == MouseButton.SECONDARY);
                }
            });
        }
        label.setAccessibleText(group.toString());
        parts.put(group, List.of(stroke, label));
        getChildren().add(stroke);
        labels.add(label);
    }

    private Caption chosenLabel(Group group) {
        Page page = picture.page();
        String share = page.doubts().contains(group) && !group.type().isOutside()
                ? " " + Figures.percent(page.draft().lattice().probability(group))
                : "";
        return new Caption(group.type() + share, Caption.TYPE, "chosen-label");
    }

    private double centreOf(int token) {
        return (nodeX[token] + nodeX[token + 1]) / 2;
    }

    /** The token whose column is at the middle of a group. */
    private static int middleOf(Group group, double[] widths) {
        int token = group.start();
        double rest = Arrays.stream(widths, group.start(), group.end()).sum() / 2;
        while (rest > widths[token]) {
            rest -= widths[token++];
        }
        return token;
    }
}
