package ucsg.workbench.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.project.store.ProjectSettings;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.workbench.queue.QueueViewModel;
import ucsg.workbench.session.Session;

/** Which {@linkplain ucsg.annotation.Layer#step step} of the sentence is on screen, and which one accepting goes on to. */
public final class StepFlow {
    private final Session session;
    private final QueueViewModel queue;
    private final ReadOnlyStringWrapper current = new ReadOnlyStringWrapper(ParseLayers.STEP);
    private final BooleanProperty oneAtATime = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<List<String>> alone;

    StepFlow(Session session, QueueViewModel queue) {
        this.session = session;
        this.queue = queue;
        alone = new ReadOnlyObjectWrapper<>(session.project().settings().get(ProjectSettings.Setting.WORK).stream()
                .flatMap(String::lines)
                .filter(queue.steps().get()::contains)
                .toList());
        show((alone.get().isEmpty() ? queue.steps() : alone).get().get(0));
        Stream.of(current, oneAtATime, alone, queue.steps()).forEach(input -> input.subscribe(this::tellQueue));
        tellQueue();
        session.onSchemeChange(() -> {
            alone.set(alone.get().stream()
                    .filter(step -> pages().contains(pageOf(step)))
                    .toList());
            show(current.get());
            tellQueue();
        });
    }

    public ReadOnlyStringProperty current() {
        return current.getReadOnlyProperty();
    }

    /** Whether accepting goes on to the next sentence, and not to this sentence's next step. */
    public BooleanProperty oneAtATime() {
        return oneAtATime;
    }

    /** The steps to which the work keeps: a field that the annotator chose, or what a share is for. Usually there are none. */
    public ReadOnlyObjectProperty<List<String>> alone() {
        return alone.getReadOnlyProperty();
    }

    /** The steps that accepting checks: those of the page on screen, unless the work keeps to some of them. */
    public List<String> inHand() {
        return inHandWith(current.get());
    }

    private List<String> inHandWith(String step) {
        List<String> page = pageOf(step);
        List<String> kept = page.stream().filter(alone.get()::contains).toList();
        return kept.isEmpty() ? page : kept;
    }

    public boolean showsGroups() {
        return current.get().equals(ParseLayers.STEP);
    }

    public boolean showsLinks() {
        return current.get().equals(Links.NAME);
    }

    public boolean showsFields() {
        return layer().filter(Fields::isField).isPresent();
    }

    public boolean showsSpans() {
        return layer().filter(Spans::isSpanLayer).isPresent();
    }

    /** Whether the lattice is on screen, and not the table of links and fields. */
    public boolean showsLattice() {
        return !showsLinks() && !showsFields();
    }

    /** The layer of the step on screen; empty for the tags and groups. */
    public Optional<Layer> layer() {
        return scheme().layerNamed(current.get());
    }

    /** The project's layer of links, if it has one. */
    public Optional<Layer> links() {
        return Links.layerIn(scheme());
    }

    /** The steps that are shown and accepted together with one: all of the fields for a field, and otherwise just itself. */
    public List<String> pageOf(String step) {
        return scheme().layerNamed(step).filter(Fields::isField).isPresent()
                ? Fields.layersIn(scheme()).stream().map(Layer::step).toList()
                : List.of(step);
    }

    /** The project's steps, as the {@linkplain #pageOf pages} between which the annotator switches. The groups come first. */
    public List<List<String>> pages() {
        return Stream.concat(
                        Stream.of(ParseLayers.STEP),
                        scheme().furtherLayers().stream().map(Layer::step))
                .map(this::pageOf)
                .distinct()
                .toList();
    }

    /** Shows a step, if the project has it. */
    public void show(String step) {
        String known = scheme().layerNamed(step).map(Layer::step).orElse(ParseLayers.STEP);
        List<String> inHand = inHandWith(known);
        current.set(inHand.contains(known) ? known : inHand.get(0));
    }

    /** Shows the next page, and after the last one the first. */
    public void showNextPage() {
        List<List<String>> pages = pages();
        if (pages.size() == 1) {
            session.notice().set("This project has only groups. The Scheme view adds links and other layers");
        }
        show(pages.get((pages.indexOf(pageOf(current.get())) + 1) % pages.size())
                .get(0));
    }

    /** Keeps the work to the step on screen, without the rest of its page; or lets it go on to the others again. */
    public void toggleAlone() {
        List<String> one = List.of(current.get());
        alone.set(alone.get().equals(one) ? List.of() : one);
        session.notice()
                .set(
                        alone.get().isEmpty()
                                ? "Enter now checks all of the fields"
                                : "Enter now checks only " + current.get() + ", and goes on to the next sentence");
    }

    /** If the work keeps to some steps {@link #alone}, this ends that. */
    public void toggleOneAtATime() {
        oneAtATime.set(!oneAtATime.get() && alone.get().isEmpty());
        alone.set(List.of());
        session.notice()
                .set(
                        oneAtATime.get()
                                ? "Enter now goes on to the next sentence"
                                : "Enter now goes through all of a sentence's layers");
    }

    /** The steps that the annotator takes each sentence through, in order. */
    private List<String> taken() {
        List<String> kept = alone.get();
        if (!kept.isEmpty()) {
            return pages().stream()
                    .flatMap(List::stream)
                    .filter(step -> kept.contains(step)
                            || inHand().contains(step)
                            || (step.equals(ParseLayers.STEP) && restOnGroups(kept)))
                    .toList();
        }
        if (oneAtATime.get()) {
            return inHand();
        }
        return pages().stream()
                .skip(showsGroups() || worksOnGroups() ? 0 : 1)
                .flatMap(List::stream)
                .toList();
    }

    /** The first step that a sentence still needs. A layer that rests on the groups needs them, whoever checks those. */
    Optional<String> waitingIn(ProjectSentence sentence) {
        boolean needsGroups = restOnGroups(inHand());
        return Stream.concat(taken().stream(), needsGroups ? Stream.of(ParseLayers.STEP) : Stream.empty())
                .filter(step -> !sentence.isChecked(step))
                .findFirst();
    }

    private boolean restOnGroups(List<String> steps) {
        return steps.stream()
                .flatMap(step -> scheme().layerNamed(step).stream())
                .anyMatch(layer -> layer.kind().restsOnGroups());
    }

    /** The step at which to open a sentence. */
    Optional<String> firstOf(ProjectSentence sentence) {
        boolean withoutGroups =
                !worksOnGroups() && !oneAtATime.get() && alone.get().isEmpty();
        List<String> steps = withoutGroups ? queue.steps().get() : taken();
        return steps.stream()
                .filter(step -> !sentence.isChecked(step))
                .findFirst()
                .or(() -> Optional.of(steps.get(0)).filter(first -> withoutGroups && showsGroups()));
    }

    /** Whether the project has groups, and is not a treebank of links alone. */
    private boolean worksOnGroups() {
        return queue.steps().get().contains(ParseLayers.STEP);
    }

    private SchemeDefinition scheme() {
        return session.pack().scheme().definition();
    }

    private void tellQueue() {
        queue.taken().set(taken());
    }
}
