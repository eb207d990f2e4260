package ucsg.workbench.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import ucsg.annotation.Fact;
import ucsg.drawing.Figure;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.project.editing.SideEffects;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;
import ucsg.workbench.editor.Corrections;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.NoteMarks;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.editor.SpanCorrections;
import ucsg.workbench.graph.LatticeFit.Room;
import ucsg.workbench.graph.LatticeViewModel.ShownLattice;

/** The sentence as a wrapped lattice, on which it is corrected. Its parent says how much room it may {@link #fitTo}. */
public final class LatticeView extends StackPane {
    private final EditorViewModel editor;
    private final FigureViewport viewport = new FigureViewport();
    private final FigureShapes drawing = viewport.drawing();
    private final LatticeViewModel model;
    private final LatticePointer pointer;
    private final SpanCorrections spanCorrections;
    /** What there is to say of the group under the pointer; empty if it is on none. */
    final StringProperty hovered = new SimpleStringProperty("");

    private Room room = new Room(0, 0, 0, 1);
    private Optional<ShownSentence> lastShown = Optional.empty();
    private boolean hasDrawnSpans;

    /** The offered groups are other parsers', and are drawn as dashed rivals. */
    public LatticeView(
            EditorViewModel editor,
            Corrections corrections,
            SpanCorrections spanCorrections,
            ObservableValue<List<Group>> offered) {
        this.editor = editor;
        model = new LatticeViewModel(editor, offered, drawing.measure());
        pointer = new LatticePointer(drawing, editor, corrections, model.shown::get, this::hover);
        this.spanCorrections = spanCorrections;
        setId("lattice");
        viewport.setId("viewport");
        viewport.setAccessibleText("Lattice");
        viewport.addEventFilter(ScrollEvent.SCROLL, this::wheel);
        getChildren().add(viewport);
        model.shown.subscribe(shown -> shown.ifPresent(this::draw));
        editor.lit().subscribe(groups -> {
            light(groups);
            lastShown
                    .flatMap(onScreen -> groups.stream()
                            .filter(group -> !onScreen.analysis().cover().contains(group))
                            .findFirst())
                    .ifPresent(differing -> reveal(differing.start(), differing.end()));
        });
        editor.sideEffects().subscribe(this::markMoved);
        editor.spans().chosen().subscribe(this::markChosen);
        editor.selection().subscribe(selection -> {
            mark(selection);
            reveal(selection.cursor(), selection.cursor() + 1);
        });
    }

    /**
     * Wraps the sentence within some room, and returns the height that it takes.
     *
     * @param usualHeight the part of the height that it can take without crowding other panes
     * @param textScale how much the user has enlarged the window's text
     */
    public double fitTo(double width, double height, double usualHeight, double textScale) {
        room = new Room(width - FigureViewport.SCROLL_BAR, height, usualHeight, textScale);
        if (width > 0 && height > 0 && model.fitTo(room)) {
            // This is called as the frame is laid out, when JavaFX has already styled it.
            drawing.applyCss();
            revealSpot();
        }
        return Math.min(height, Math.ceil(viewport.wholeHeight()) + 1);
    }

    /** The menu is made each time that it is asked for. */
    public void setContextMenu(Supplier<ContextMenu> menu) {
        viewport.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, request -> {
            if (viewport.getContextMenu() != null) {
                viewport.getContextMenu().hide();
            }
            viewport.setContextMenu(menu.get());
        });
    }

    public LatticeViewModel model() {
        return model;
    }

    private void draw(ShownLattice shown) {
        LatticeLayout layout = shown.layout();
        ShownSentence onScreen = shown.onScreen();
        double height = viewport.wholeHeight();
        double spare = shown.roomWidth() + FigureViewport.SCROLL_BAR / 2 - shown.scale() * layout.width();
        viewport.show(layout, shown.scale(), layout.figure().rightToLeft() ? spare : 0, shown.top());
        if (!hasDrawnSpans && !layout.spans().isEmpty()) {
            hasDrawnSpans = true;
            new SpanPointer(
                            drawing,
                            editor,
                            spanCorrections,
                            () -> model.shown.get().map(ShownLattice::layout))
                    .listen();
        }
        markUp(shown);
        markMoved(editor.sideEffects().get());
        markChosen();
        mark(editor.selection().get());
        light(editor.lit().get());
        pointer.forget();
        hovered.set("");
        Optional<ShownSentence> before = lastShown;
        lastShown = Optional.of(onScreen);
        if (before.filter(last -> last.sentence().id() == onScreen.sentence().id())
                .isEmpty()) {
            viewport.setVvalue(0);
            revealSpot();
        } else if (height != viewport.wholeHeight()) {
            revealSpot();
        } else if (wasAnswered(before.get(), onScreen)) {
            revealQuestion(onScreen);
        }
        requestLayout();
    }

    private void markUp(ShownLattice shown) {
        ShownSentence onScreen = shown.onScreen();
        LatticeMarks marks = new LatticeMarks(onScreen);
        boolean ofGroups = !shown.isOfSpans();
        List<Group> readings = ofGroups ? marks.readings() : List.of();
        drawing.markGroups("added", marks::lacksRule);
        drawing.markGroups("required", onScreen.decisions().required()::contains);
        drawing.markGroups("asked", readings::contains);
        drawing.markGroups("offered", shown.offered()::contains);
        drawing.underline(token -> readings.stream().anyMatch(group -> group.contains(token)));
        drawing.markWords("respelt", onScreen.sentence().content().originals()::containsKey);
        NoteMarks noted = editor.noteMarksOf(onScreen);
        drawing.markGroups("noted", noted::hasGroup);
        drawing.markWords(
                "noted", token -> noted.hasWord(token, onScreen.analysis().groups()));
        drawing.markTags("fixed", onScreen.decisions().tags()::containsKey);
        drawing.markTags("slightly", marks::isTagProbable);
        drawing.markTags("disputed", token -> ofGroups && marks.isTagDisputed(token));
        drawing.markTags(
                "doubtful", token -> ofGroups && onScreen.doubts().tags().contains(token));
        for (Group group : onScreen.analysis().cover()) {
            String name = onScreen.nameOf(group.type());
            for (int token = group.start(); token < group.end(); token++) {
                String tag =
                        Figure.drawnTag(onScreen.analysis().tags().get(token).name());
                String place = group.type().isOutside() ? "" : token == group.start() ? "starts " : "in ";
                drawing.describe(token, onScreen.word(token) + ", " + (tag.isEmpty() ? "" : tag + ", ") + place + name);
            }
        }
    }

    /** A word that fell outside all groups has no band, so it is marked itself. */
    private void markMoved(SideEffects moved) {
        drawing.markGroups("moved", moved.groups()::contains);
        drawing.markWords("moved", token -> moved.groups().contains(Group.outside(token)));
        drawing.markTags("moved", moved.tags()::contains);
    }

    private void markChosen() {
        Optional<Fact> chosen = editor.spans().chosen().get();
        drawing.markSpans("chosen", span -> chosen.equals(Optional.of(span)));
    }

    private void mark(Selection selection) {
        drawing.markWords("cursor", token -> token == selection.cursor());
        drawing.markWords("ranged", selection::covers);
    }

    /** Highlights some groups, shows their tags, and fades those that they rule out. */
    private void light(List<Group> lit) {
        model.shown.get().ifPresent(shown -> {
            List<Tag> own = shown.onScreen().analysis().tags();
            List<Tag> tags = shown.tagsWith(lit);
            for (int token = 0; token < shown.layout().figure().tags().size(); token++) {
                drawing.showTag(
                        token,
                        Figure.drawnTag(tags.get(token).name()),
                        !tags.get(token).equals(own.get(token)));
            }
            Set<Group> faded = shown.fadedBy(lit);
            drawing.markGroups("faded", faded::contains);
            drawing.markGroups("lit", lit::contains);
        });
    }

    /** The words in question, unless the cursor has been taken elsewhere. */
    private void revealSpot() {
        int cursor = editor.selection().get().cursor();
        reveal(cursor, cursor + 1);
        lastShown.filter(onScreen -> cursor == 0).ifPresent(this::revealQuestion);
    }

    private void revealQuestion(ShownSentence onScreen) {
        List<Group> readings = new LatticeMarks(onScreen).readings();
        if (!readings.isEmpty() && !editor.steps().showsSpans()) {
            reveal(
                    readings.stream().mapToInt(Group::start).min().orElseThrow(),
                    readings.stream().mapToInt(Group::end).max().orElseThrow());
        }
    }

    private void reveal(int start, int end) {
        List<PlacedToken> tokens =
                model.shown.get().map(shown -> shown.layout().tokens()).orElse(List.of());
        if (end <= tokens.size()) {
            viewport.reveal(tokens.get(start).column(), tokens.get(end - 1).wholeColumn(), room.height());
        }
    }

    private void wheel(ScrollEvent wheel) {
        if (wheel.isShortcutDown()) {
            model.zoomBy(wheel.getDeltaY() / Zoom.WHEEL_STEP);
            wheel.consume();
        }
    }

    private void hover(Optional<Group> group) {
        lastShown.ifPresent(onScreen -> {
            hovered.set(group.map(new LatticeMarks(onScreen)::describe).orElse(""));
            light(group.filter(edge -> !onScreen.analysis().cover().contains(edge))
                    .map(List::of)
                    .orElse(editor.lit().get()));
        });
    }

    /** Whether the last question has been answered, so that the view may scroll to the next. */
    private static boolean wasAnswered(ShownSentence before, ShownSentence now) {
        List<Group> readings = new LatticeMarks(before).readings();
        return !readings.isEmpty() && !readings.equals(new LatticeMarks(now).readings());
    }
}
