package ucsg.workbench.scheme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.links.Links;
import ucsg.project.LabelUses;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;

/** The project's scheme, the label that is selected in it, and how the checked sentences use each label. */
public final class SchemeViewModel {
    static final List<LabelKind> TYPES_AND_TAGS = List.of(LabelKind.TYPE, LabelKind.TAG);

    final Session session;
    final EditorViewModel editor;
    private final Job counting;
    final ObjectProperty<SchemeDefinition> scheme;

    /** Empty while the scheme has no label. */
    final ObjectProperty<Optional<SchemeLabel>> selected = new SimpleObjectProperty<>(Optional.empty());

    /** Empty until the labels have been counted. */
    final ObjectProperty<Optional<LabelUses>> uses = new SimpleObjectProperty<>(Optional.empty());

    /** The layer that the page of layers shows. It may be the links while the scheme has none. */
    final StringProperty layerName = new SimpleStringProperty(Links.NAME);

    /** The kinds of label among which the selection moves. */
    private List<LabelKind> kinds = TYPES_AND_TAGS;

    private long countedAt = -1;

    /** Labels are counted only while {@code showing} is true. */
    public SchemeViewModel(Session session, EditorViewModel editor, ObservableValue<Boolean> showing) {
        this.session = session;
        this.editor = editor;
        counting = session.scheduler().job();
        scheme = new SimpleObjectProperty<>(present());
        selected.set(labels().stream().findFirst());
        session.onSchemeChange(this::follow);
        session.onCorpusChange(() -> {
            if (showing.getValue()) {
                count();
            }
        });
    }

    /** The counts, if nothing has happened since they were made. */
    Optional<LabelUses> exactUses() {
        return uses.get().filter(counted -> countedAt == session.project().version());
    }

    void select(SchemeLabel label) {
        selected.set(Optional.of(label));
    }

    /** Has the selection move among other kinds of label, from the first of them. */
    void turnTo(List<LabelKind> others) {
        if (!others.equals(kinds)) {
            kinds = others;
            selectPlace(0);
        }
    }

    Optional<Layer> layer() {
        return scheme.get().layerNamed(layerName.get());
    }

    /** The links come first, whether the scheme has them or not. */
    List<String> layerNames() {
        return Stream.concat(
                        Stream.of(Links.NAME),
                        scheme.get().furtherLayers().stream().map(Layer::name))
                .distinct()
                .toList();
    }

    void showNextLayer() {
        List<String> names = layerNames();
        layerName.set(names.get((names.indexOf(layerName.get()) + 1) % names.size()));
    }

    /** Has the project work on groups, or on its other layers alone. */
    void switchGroups() {
        if (session.project().canDoWithoutGroups()) {
            session.changeCorpus(project -> project.setWorksOnGroups(!project.worksOnGroups()));
        }
    }

    /** Moves through the labels, a kind after another. */
    void step(int rows) {
        selectPlace(place() + rows);
    }

    /** Counts again, unless the project is as it was. */
    void count() {
        session.flushIfPossible();
        long version = session.project().version();
        if (version != countedAt) {
            counting.start("Counting", progress -> new LabelUses(session.project(), progress), counted -> {
                countedAt = version;
                uses.set(Optional.of(counted));
            });
        }
    }

    /** Puts an example's sentence in the editor, with the cursor on the example. */
    void open(LabelUses.UseExample example) {
        editor.showAfresh(example.position());
        selected.get()
                .flatMap(label -> layer().filter(layer -> layer.labels().equals(Optional.of(label.kind()))))
                .ifPresent(layer -> editor.steps().show(layer.step()));
        editor.select(Selection.at(example.start()));
    }

    /** The selection stays on its label, or goes to the one that it was merged into, or else stays in its place. */
    private void follow() {
        int place = place();
        scheme.set(present());
        if (layer().isEmpty()) {
            layerName.set(Links.NAME);
        }
        selected.get()
                .filter(old -> kinds.contains(old.kind()))
                .flatMap(old -> scheme.get().current(old.kind(), old.identity()))
                .ifPresentOrElse(this::select, () -> selectPlace(place));
    }

    private int place() {
        return selected.get().map(labels()::indexOf).orElse(0);
    }

    private void selectPlace(int place) {
        List<SchemeLabel> all = labels();
        selected.set(all.stream()
                .skip(Math.max(0, Math.min(all.size() - 1, place)))
                .findFirst());
    }

    private List<SchemeLabel> labels() {
        return kinds.stream().flatMap(kind -> scheme.get().inUse(kind).stream()).toList();
    }

    private SchemeDefinition present() {
        return session.project().scheme().orElse(SchemeDefinition.EMPTY);
    }
}
