package ucsg.workbench.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.TextStyle.TextMeasure;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.editor.ShownSpans;
import ucsg.workbench.graph.LatticeComposer.Composition;
import ucsg.workbench.graph.LatticeComposer.Framing;
import ucsg.workbench.graph.LatticeFit.Room;
import ucsg.workbench.look.TextFonts;
import ucsg.workbench.session.Wording;

/** What the lattice draws of the sentence on screen, and how large. */
public final class LatticeViewModel {

    /**
     * The content of one drawing.
     *
     * @param top the pixels that are left free above it
     * @param roomWidth the pixels that it has, at whose right end a sentence from right to left starts
     * @param atSelection the rivals that are wanted because they touch the selected words
     * @param offered the groups of other parsers
     */
    record ShownLattice(
            ShownSentence onScreen,
            LatticeLayout layout,
            double scale,
            double top,
            double roomWidth,
            List<Group> atSelection,
            List<Group> offered) {
        /** Whether spans are being made, and the groups are only there to be seen. */
        boolean isOfSpans() {
            return layout.figure().spans().inFront();
        }

        /** The parse's tags, with those of some rival groups in their place. */
        List<Tag> tagsWith(List<Group> groups) {
            List<Tag> tags = new ArrayList<>(onScreen.analysis().tags());
            groups.stream()
                    .filter(group -> !onScreen.analysis().groups().contains(group))
                    .flatMap(group -> onScreen.draft().lattice().edge(group).stream())
                    .forEach(edge -> Collections.copy(tags.subList(edge.start(), edge.end()), edge.tags()));
            return tags;
        }

        /** The groups that fade while others are lit: all that they would replace, and all other rivals. */
        Set<Group> fadedBy(List<Group> lit) {
            Set<Group> faded = new HashSet<>();
            List<Group> bright = lit.isEmpty() ? atSelection : lit;
            layout.figure().arcs().stream()
                    .filter(arc -> !bright.isEmpty() && !bright.contains(arc.group()))
                    .filter(arc -> !arc.isChosen() || lit.stream().anyMatch(arc.group()::overlaps))
                    .forEach(arc -> faded.add(arc.group()));
            return faded;
        }
    }

    private final EditorViewModel editor;
    private final ObservableValue<List<Group>> offered;
    private final LatticeComposer composer;
    final DoubleProperty detail = new SimpleDoubleProperty(LatticeComposer.USUAL_DETAIL);

    /** Empty until there is both a sentence and room for it. */
    final ObjectProperty<Optional<ShownLattice>> shown = new SimpleObjectProperty<>(Optional.empty());

    final StringProperty summary = new SimpleStringProperty("");
    private Optional<Room> room = Optional.empty();
    private String font = "";
    private Zoom zoom = Zoom.NONE;

    LatticeViewModel(EditorViewModel editor, ObservableValue<List<Group>> offered, TextMeasure measure) {
        this.editor = editor;
        this.offered = offered;
        composer = new LatticeComposer(measure);
        Stream.of(editor.spans().shown(), detail).forEach(input -> input.subscribe((old, now) -> update()));
        Stream.of(editor.shownGroups(), editor.lit(), offered)
                .forEach(input -> input.subscribe((old, now) -> updateGroups()));
        editor.selection().subscribe((old, now) -> {
            if (old.ranged() || now.ranged()) {
                updateGroups();
            }
        });
    }

    /** Draws afresh if the room or the font has changed, and says whether it did. */
    boolean fitTo(Room now) {
        boolean changed = !room.equals(Optional.of(now))
                || !font.equals(TextFonts.chosen().get());
        if (changed) {
            room = Optional.of(now);
            font = TextFonts.chosen().get();
            update();
        }
        return changed;
    }

    public void zoomBy(double steps) {
        zoom = zoom.by(steps);
        update();
    }

    /** Shows the whole lattice however small that makes it, or goes back to a readable size. */
    public void toggleWhole() {
        zoom = zoom.toggleWhole();
        update();
    }

    /** Shows more of the rivals, or for a negative number fewer. */
    public void addDetail(int steps) {
        detail.set(Math.max(0, Math.min(10, Math.round(detail.get() * 10) + steps)) / 10.0);
    }

    private void updateGroups() {
        if (editor.spans().shown().get().isEmpty()) {
            update();
        }
    }

    private void update() {
        shown.set(room.flatMap(space -> editor.spans()
                .shown()
                .get()
                .map(spans -> compose(spans, space))
                .or(() -> editor.shownGroups().get().map(onScreen -> compose(onScreen, space)))));
    }

    private ShownLattice compose(ShownSpans spans, Room space) {
        ShownSentence onScreen = spans.sentence();
        Composition composed = composer.compose(
                onScreen.sentence().id(),
                LatticeComposer.figureOf(onScreen.draft()).withSpans(SpanMarks.inFront(spans)),
                new RivalGroups(onScreen.draft(), false),
                List.of(),
                new Framing(space, LatticeComposer.USUAL_DETAIL, zoom, font));
        return new ShownLattice(
                onScreen, composed.layout(), composed.scale(), composed.top(), space.width(), List.of(), List.of());
    }

    private ShownLattice compose(ShownSentence onScreen, Room space) {
        List<Group> chosen = onScreen.analysis().cover();
        RivalGroups rivals = new RivalGroups(onScreen.draft(), true);
        Selection selection = editor.selection().get();
        List<Group> atSelection = selection.ranged() ? rivals.over(selection.start(), selection.end()) : List.of();
        // These inputs are updated one after another, so some may still hold groups of the previous sentence.
        List<Group> wanted = Stream.of(
                        editor.lit().get(), atSelection, offered.getValue(), new LatticeMarks(onScreen).readings())
                .flatMap(List::stream)
                .filter(group -> group.end() <= onScreen.size())
                .toList();
        Composition composed = composer.compose(
                onScreen.sentence().id(),
                LatticeComposer.figureOf(onScreen.draft()).withSpans(SpanMarks.behind(onScreen)),
                rivals,
                wanted,
                new Framing(space, detail.get(), zoom, font));
        int drawn = composed.layout().figure().arcs().size();
        summary.set(
                onScreen.ranked().isEmpty()
                        ? ""
                        : Wording.count(onScreen.draft().lattice().count(), "parse") + " · " + Wording.count(drawn)
                                + " of " + Wording.count(Math.max(drawn, rivals.count() + chosen.size()), "group")
                                + " shown");
        return new ShownLattice(
                onScreen,
                composed.layout(),
                composed.scale(),
                composed.top(),
                space.width(),
                atSelection,
                offered.getValue());
    }
}
