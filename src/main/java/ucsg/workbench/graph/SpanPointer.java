package ucsg.workbench.graph;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import ucsg.annotation.Fact;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.SpanBar;
import ucsg.drawing.SpanBar.Look;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.SpanCorrections;

/** Handles the mouse on the bars of spans. A click chooses one, or takes a rival; a double click retypes it; a right click deletes it; and either end can be dragged. */
final class SpanPointer {
    /** How near a bar's end the pointer must be to drag it, in the layout's pixels. */
    private static final double GRIP = 8;

    /** A press on a bar, and the end that stays if the other is being dragged. */
    private record Press(SpanBar bar, OptionalInt anchor) {}

    private final FigureShapes drawing;
    private final EditorViewModel editor;
    private final SpanCorrections corrections;
    private final Supplier<Optional<LatticeLayout>> drawn;
    private Optional<Press> pressed = Optional.empty();

    SpanPointer(
            FigureShapes drawing,
            EditorViewModel editor,
            SpanCorrections corrections,
            Supplier<Optional<LatticeLayout>> drawn) {
        this.drawing = drawing;
        this.editor = editor;
        this.corrections = corrections;
        this.drawn = drawn;
    }

    /** Adds filters, so that the handlers for words and groups never hear of what happens on a bar. */
    void listen() {
        drawing.addEventFilter(MouseEvent.MOUSE_MOVED, this::moved);
        drawing.addEventFilter(MouseEvent.MOUSE_PRESSED, this::pressed);
        drawing.addEventFilter(MouseEvent.MOUSE_DRAGGED, drag -> pressed.ifPresent(press -> dragged(press, drag)));
        drawing.addEventFilter(
                MouseEvent.MOUSE_RELEASED, release -> pressed.ifPresent(press -> released(press, release)));
        drawing.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> pressed.ifPresent(press -> click.consume()));
        drawing.addEventFilter(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                request -> pressed.filter(press -> !request.isKeyboardTrigger()).ifPresent(press -> request.consume()));
    }

    private void moved(MouseEvent move) {
        pressAt(move).ifPresent(press -> {
            drawing.setCursor(press.anchor().isPresent() ? Cursor.H_RESIZE : Cursor.HAND);
            move.consume();
        });
    }

    private void pressed(MouseEvent event) {
        pressed = pressAt(event);
        pressed.ifPresent(press -> event.consume());
    }

    private void dragged(Press press, MouseEvent drag) {
        drag.consume();
        if (drag.isPrimaryButtonDown() && !drag.isStillSincePress()) {
            press.anchor()
                    .ifPresent(anchor -> drawn.get()
                            .ifPresent(layout ->
                                    editor.select(Selection.over(anchor, layout.tokenNear(drag.getX(), drag.getY())))));
        }
    }

    private void released(Press press, MouseEvent release) {
        Fact span = press.bar().span();
        Selection selection = editor.selection().get();
        if (!release.isStillSincePress()) {
            if (press.anchor().isPresent() && selection.ranged() && release.getButton() == MouseButton.PRIMARY) {
                corrections.resize(span, selection.start(), selection.end());
            }
        } else if (press.bar().look() == Look.QUIET) {
            editor.spans().choose(span);
        } else if (release.getButton() == MouseButton.SECONDARY) {
            corrections.delete(span);
        } else if (press.bar().look() == Look.RIVAL) {
            corrections.take(span);
        } else {
            editor.spans().choose(span);
            if (release.getClickCount() == 2) {
                corrections.chooseType();
            }
        }
    }

    private Optional<Press> pressAt(MouseEvent event) {
        return drawn.get()
                .flatMap(layout -> layout.spans().stream()
                        .filter(placed -> placed.box().distanceTo(event.getX(), event.getY()) == 0)
                        .findFirst()
                        .map(placed -> {
                            Fact span = placed.bar().span();
                            int token = layout.tokenNear(event.getX(), event.getY());
                            boolean gripped = Math.min(
                                                    event.getX() - placed.box().left(),
                                                    placed.box().right() - event.getX())
                                            <= GRIP
                                    && (placed.bar().look() == Look.STRONG
                                            || placed.bar().look() == Look.DOUBTFUL)
                                    && (token == span.start() || token == span.end() - 1);
                            return new Press(
                                    placed.bar(),
                                    gripped
                                            ? OptionalInt.of(token == span.start() ? span.end() - 1 : span.start())
                                            : OptionalInt.empty());
                        }));
    }
}
