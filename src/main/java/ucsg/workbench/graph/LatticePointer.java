package ucsg.workbench.graph;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.ParseLayers;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.LatticeLayout.PlacedNode;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.syntax.Group;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.TagWording;
import ucsg.workbench.graph.LatticeViewModel.ShownLattice;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;

/** Handles the mouse on the lattice: on a group, a tag, a word, or the gap (seam) between two words. */
final class LatticePointer {
    /** How near a seam the pointer must be, in the layout's pixels. */
    private static final double REACH = 5;

    /**
     * What is under the pointer.
     *
     * @param token the nearest
     * @param seam the node between two words
     */
    private record Spot(
            ShownLattice shown, int token, boolean onTag, Optional<PlacedNode> seam, Optional<Group> group) {}

    private final FigureShapes drawing;
    private final EditorViewModel editor;
    private final Corrections corrections;
    private final Supplier<Optional<ShownLattice>> drawn;
    private final Consumer<Optional<Group>> hover;
    private final Line seamLine = Controls.styled(new Line(), "seam");

    private final Label tipText = Controls.label("", "tip");

    private @Nullable Tooltip tip;

    /** The token at which a drag that selects began. */
    private OptionalInt dragStart = OptionalInt.empty();

    LatticePointer(
            FigureShapes drawing,
            EditorViewModel editor,
            Corrections corrections,
            Supplier<Optional<ShownLattice>> drawn,
            Consumer<Optional<Group>> hover) {
        this.drawing = drawing;
        this.editor = editor;
        this.corrections = corrections;
        this.drawn = drawn;
        this.hover = hover;

        seamLine.setMouseTransparent(true);
        Controls.show(seamLine, false);
        drawing.getChildren().add(seamLine);
        // Only on movement. Otherwise a pointer that lies still would fade each new lattice that is drawn under it.
        drawing.setOnMouseMoved(event -> spotOf(event).ifPresent(this::moved));
        drawing.setOnMouseExited(event -> {
            forget();
            hover.accept(Optional.empty());
        });
        drawing.setOnMousePressed(event -> spotOf(event).ifPresent(spot -> pressed(spot, event)));
        drawing.setOnMouseDragged(event -> spotOf(event).ifPresent(spot -> dragged(spot, event)));
        drawing.setOnMouseClicked(event ->
                spotOf(event).filter(spot -> event.isStillSincePress()).ifPresent(spot -> clicked(spot, event)));
        drawing.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, request -> {
            if (editor.steps().showsGroups()
                    && drawing.groupOf(request.getTarget()).isPresent()) {
                request.consume();
            }
        });
    }

    /** Takes away what was shown for the pointer, since the drawing under it has changed. */
    void forget() {
        seamLine.setVisible(false);
        setTip("");
    }

    private Optional<Spot> spotOf(MouseEvent event) {
        return drawn.get().map(shown -> {
            LatticeLayout layout = shown.layout();
            int token = layout.tokenNear(event.getX(), event.getY());
            if (shown.isOfSpans()) {
                return new Spot(shown, token, false, Optional.empty(), Optional.empty());
            }
            PlacedToken placed = layout.tokens().get(token);
            Optional<PlacedNode> seam = layout.nodes().stream()
                    .filter(node ->
                            node.number() > 0 && node.number() < layout.tokens().size())
                    .filter(node ->
                            node.centre().y() == placed.line() && event.getY() >= placed.line() - node.radius() - 1)
                    .filter(node -> Math.abs(node.centre().x() - event.getX()) <= REACH)
                    .findFirst();
            boolean onTag =
                    !placed.tag().text().isEmpty() && placed.tag().plate().distanceTo(event.getX(), event.getY()) == 0;
            return new Spot(
                    shown,
                    token,
                    onTag,
                    seam,
                    drawing.groupOf(event.getTarget()).filter(group -> seam.isEmpty()));
        });
    }

    private void moved(Spot spot) {
        hover.accept(spot.group());
        drawing.setCursor(
                spot.onTag() || spot.seam().isPresent() || spot.group().isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        seamLine.setVisible(spot.seam().isPresent());
        PlacedToken placed = spot.shown().layout().tokens().get(spot.token());
        String word = spot.shown().onScreen().word(spot.token());
        if (spot.seam().isPresent()) {
            PlacedNode node = spot.seam().get();
            seamLine.setLayoutX(node.centre().x());
            seamLine.setStartY(placed.line() + node.radius());
            seamLine.setEndY(placed.column().bottom());
            setTip(splitsAt(spot, node) ? "Split" : "Merge");
        } else if (spot.onTag()) {
            setTip(new TagWording(spot.shown().onScreen(), spot.token()).inFull());
        } else {
            boolean abridged = placed.word().text().endsWith("…") && !word.endsWith("…");
            setTip(
                    spot.group().isEmpty()
                            ? new LatticeMarks(spot.shown().onScreen()).describeWord(spot.token(), abridged)
                            : "");
        }
    }

    private void pressed(Spot spot, MouseEvent press) {
        Selection now = editor.selection().get();
        dragStart = OptionalInt.empty();
        if (spot.group().isPresent()) {
            return;
        }
        if (press.isShiftDown()) {
            editor.select(Selection.over(now.anchor(), spot.token()));
        } else if (press.isPrimaryButtonDown() || !now.covers(spot.token())) {
            editor.select(
                    press.getClickCount() == 2
                            ? Selection.over(spot.token(), spot.token())
                            : Selection.at(spot.token()));
        }
        dragStart = OptionalInt.of(editor.selection().get().anchor());
    }

    private void dragged(Spot spot, MouseEvent drag) {
        if (drag.isPrimaryButtonDown() && !drag.isStillSincePress()) {
            forget();
            dragStart.ifPresent(start -> editor.select(Selection.over(start, spot.token())));
        }
    }

    private void clicked(Spot spot, MouseEvent click) {
        if (click.getButton() == MouseButton.SECONDARY) {
            spot.group().ifPresent(corrections::forbid);
        } else if (click.getButton() == MouseButton.PRIMARY && !click.isShiftDown()) {
            if (spot.seam().isPresent()) {
                editor.select(Selection.at(spot.seam().get().number()));
                Runnable change = splitsAt(spot, spot.seam().get()) ? corrections::split : corrections::merge;
                change.run();
            } else if (spot.group().isPresent()) {
                clickGroup(spot, spot.group().get(), click);
            } else if (spot.onTag()) {
                corrections.chooseTag();
            }
        }
    }

    private void clickGroup(Spot spot, Group group, MouseEvent click) {
        boolean onLabel = ((Node) click.getTarget()).getParent() instanceof Caption;
        if (onLabel && spot.shown().onScreen().analysis().groups().contains(group)) {
            editor.select(Selection.at(group.start()));
            corrections.chooseType();
        } else {
            corrections.require(group);
        }
    }

    private void setTip(String text) {
        if (tip == null) {
            if (text.isEmpty()) {
                return;
            }
            tip = new Tooltip();
            tip.setGraphic(tipText);
        }
        if (!text.equals(tipText.getAccessibleText())) {
            tip.hide();
            tipText.setAccessibleText(text);
            CorpusText.quote(tipText, text);
            Tooltip.uninstall(drawing, tip);
            if (!text.isEmpty()) {
                Tooltip.install(drawing, tip);
            }
        }
    }

    private static boolean splitsAt(Spot spot, PlacedNode node) {
        return ParseLayers.groupAt(spot.shown().onScreen().analysis(), node.number())
                        .start()
                < node.number();
    }
}
