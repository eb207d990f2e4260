package ucsg.workbench.editor;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import ucsg.annotation.Annotation;
import ucsg.annotation.ParseLayers;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.editing.Cutting;
import ucsg.project.editing.Dispute;
import ucsg.project.editing.Draft;
import ucsg.project.editing.Resegmentation;
import ucsg.project.editing.SideEffects;
import ucsg.project.team.Adjudication;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.UndoStep;
import ucsg.syntax.Group;
import ucsg.workbench.queue.QueueViewModel;
import ucsg.workbench.session.BackgroundEncoding;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/**
 * The sentence on screen and the cursor in it. The sentence keeps the model that it was first shown with, so a
 * retraining never changes it while the user works. There are two exceptions, both for a sentence that has just
 * appeared and is untouched. Among the fields, and in a project that began blank, it switches to a new model, because the sentence just
 * accepted helps most with the next. And it switches to the encoder once that is ready.
 */
public final class EditorViewModel {
    /** A longer wait between two actions is a break, and only this much of it counts as work. */
    private static final Duration LONGEST_COUNTED_PAUSE = Duration.ofMinutes(2);

    /** After this long the annotator is reading the suggestions, and they must stay. */
    private static final Duration FIRST_GLANCE = Duration.ofSeconds(3);

    /** An Enter that comes this soon after the suggestions have changed was meant for the old ones. */
    private static final Duration REACTION = Duration.ofMillis(300);

    private final Session session;
    private final BackgroundRetraining retraining;
    private final BackgroundEncoding encoding;
    private final QueueViewModel queue;
    private final StepFlow steps;
    private final LinkEditor links;
    private final LayerEditor layers;
    private final SpanEditor spans;
    private final FieldEditor fields;
    private final StepAcceptor acceptor;
    private final RepeatedCuts repeatedCuts;

    private final ReadOnlyObjectWrapper<Optional<ShownSentence>> onScreen =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ShownSentence>> groupsOnScreen =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Selection> selection = new ReadOnlyObjectWrapper<>(Selection.at(0));
    private final ObjectProperty<List<Group>> lit = new SimpleObjectProperty<>(List.of());
    private final ReadOnlyBooleanWrapper outdated = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper atDoubt = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<SideEffects> sideEffects = new ReadOnlyObjectWrapper<>(SideEffects.NONE);
    private final Set<Integer> visited = new HashSet<>();
    private long lastAction;
    private boolean touched;
    private boolean isReloading;

    /** What was on screen before a new model was taken up, and when that was. */
    private Optional<ShownSentence> replaced = Optional.empty();

    private long replacedAt;

    /** When the words on screen were first parsed. */
    private long shownAt;

    public EditorViewModel(
            Session session, BackgroundRetraining retraining, BackgroundEncoding encoding, QueueViewModel queue) {
        this.encoding = encoding;
        this.session = session;
        this.retraining = retraining;
        this.queue = queue;
        steps = new StepFlow(session, queue);
        links = new LinkEditor(this, session);
        layers = new LayerEditor(this, session);
        spans = new SpanEditor(this, session);
        fields = new FieldEditor(this, session);
        acceptor = new StepAcceptor(this, session, queue, retraining);
        repeatedCuts = new RepeatedCuts(this, session);

        onScreen.subscribe(shown -> {
            atDoubt.set(false);
            dismissSideEffects();
            showStep();
        });
        steps.current().subscribe((old, now) -> {
            if (!steps.pageOf(now).contains(old)) {
                acceptor.allowSettling(false);
            }
            selection.set(Selection.at(selection.get().cursor()));
            showStep();
        });
        selection.subscribe(moved -> atDoubt.set(false));
        queue.current()
                .subscribe(position -> reload(
                        acceptor.isMovingOn() || onScreen.get().isEmpty()
                                ? steps::firstOf
                                : sentence -> Optional.empty()));
        retraining.model().subscribe((old, now) -> {
            // After a change of scheme, the sentence on screen is about to follow too.
            if (old.scheme().definition().equals(now.scheme().definition())) {
                switchToLatestModel();
                compareWithLatestModel();
                encodeAhead();
            }
        });
        queue.listing().subscribe((old, now) -> encodeAhead());
        session.packReloader().add(this::beforeReload);
    }

    /** Empty while the project has no sentence. */
    public ReadOnlyObjectProperty<Optional<ShownSentence>> shown() {
        return onScreen.getReadOnlyProperty();
    }

    /** Whether the division of the sentence on screen is disputed. None of its work then counts as checked. */
    public boolean isDividedOtherwise() {
        return onScreen.get()
                .filter(shown -> session.project().store().divisions().isDisputed(shown.sentence()))
                .isPresent();
    }

    /** The sentence while its groups are on screen, and empty while its links are, so that hidden panes do no work. */
    public ReadOnlyObjectProperty<Optional<ShownSentence>> shownGroups() {
        return groupsOnScreen.getReadOnlyProperty();
    }

    public StepFlow steps() {
        return steps;
    }

    public CursorMoves cursor() {
        return new CursorMoves(this);
    }

    public LinkEditor links() {
        return links;
    }

    public LayerEditor layers() {
        return layers;
    }

    public FieldEditor fields() {
        return fields;
    }

    public SpanEditor spans() {
        return spans;
    }

    /** Always within the shown sentence. */
    public ReadOnlyObjectProperty<Selection> selection() {
        return selection.getReadOnlyProperty();
    }

    /** The groups that the pointer is on in some pane, for the lattice to light. */
    public ObjectProperty<List<Group>> lit() {
        return lit;
    }

    /** Whether a newer model has another top parse for the sentence, or other fields if those are shown; {@link #reload} shows it. */
    public ReadOnlyBooleanProperty outdated() {
        return outdated.getReadOnlyProperty();
    }

    /** Whether the cursor is where {@link #jumpToDoubt} left it. */
    public ReadOnlyBooleanProperty atDoubt() {
        return atDoubt.getReadOnlyProperty();
    }

    /** What the last correction changed beyond what it asked for, until that is dismissed. */
    public ReadOnlyObjectProperty<SideEffects> sideEffects() {
        return sideEffects.getReadOnlyProperty();
    }

    public void dismissSideEffects() {
        sideEffects.set(SideEffects.NONE);
    }

    /** The latest model, with its suggestions hidden if the project says so. */
    public Model model() {
        return session.visiblePartOf(retraining.model().get());
    }

    /** Shows the queue's sentence afresh, with the latest model. */
    public void reload() {
        reload(sentence -> Optional.empty());
    }

    /** The same, at another step if {@code stepOf} gives one. */
    private void reload(Function<ProjectSentence, Optional<String>> stepOf) {
        fields.typing().commit();
        lastAction = System.nanoTime();
        shownAt = lastAction;
        touched = false;
        acceptor.allowSettling(false);
        visited.clear();
        replaced = Optional.empty();
        selection.set(Selection.at(0));
        lit.set(List.of());
        outdated.set(false);
        Optional<ProjectSentence> sentence = session.sentenceAt(queue.current().get());

        // Links are worked out once, when both the sentence and the step are the new ones.
        isReloading = true;
        try {
            onScreen.set(sentence.map(found -> shownWith(found, model())));
            sentence.flatMap(stepOf).ifPresent(steps::show);
        } finally {
            isReloading = false;
        }
        showStep();
        onScreen.get()
                .filter(shown -> shown.dispute().isPresent() && steps.showsGroups())
                .ifPresent(shown -> selection.set(Selection.at(shown.doubts().visitNext(visited))));
        encodeAhead();
    }

    public void select(Selection wanted) {
        withShown(shown -> selection.set(
                new Selection(within(shown, wanted.anchor()), within(shown, wanted.cursor()), wanted.ranged())));
    }

    /** Moves to the least certain gap, type or tag that it has not been to in this sentence. */
    public void jumpToDoubt() {
        withShown(shown -> {
            select(Selection.at(shown.doubts().visitNext(visited)));
            atDoubt.set(true);
        });
    }

    /** Checks the step on screen, and moves on to the next step or sentence. */
    public void accept() {
        acceptor.accept(replaced.filter(old -> !touched && System.nanoTime() - replacedAt < REACTION.toNanos()));
    }

    /** Shows the sentence afresh, at another step. */
    void reloadAt(String step) {
        reload(sentence -> Optional.of(step));
    }

    /** Shows the links of the sentence on screen, with the cursor on a token. */
    public void showLink(int token) {
        steps.show(Links.NAME);
        select(Selection.at(token));
    }

    /** Makes a correction, as an action with this name. One that decides nothing new is no action. */
    public void correct(String name, UnaryOperator<Draft> correction) {
        withShown(shown -> {
            acceptor.allowSettling(true);
            Draft corrected = correction.apply(shown.draft());
            if (corrected.annotation().equals(shown.sentence().annotation())) {
                return;
            }
            Draft draft = corrected.after(timeSpent());
            ProjectSentence sentence = shown.sentence().with(draft.annotation());
            boolean reopened = shown.sentence().annotation().isChecked();
            session.change(name, shown.sentence(), sentence, reopened ? retraining::catchUp : () -> {});
            if (reopened) {
                session.notice().set("The sentence is unchecked again; accept it when it is right");
            }
            lit.set(List.of());
            selection.set(Selection.at(selection.get().start()));
            showChanged(ShownSentence.of(sentence, draft, disputeOver(sentence)));
            if (outdated.get()) {
                compareWithLatestModel();
            }
        });
    }

    /** Corrects a token's spelling. A checked sentence stays checked, and any other is parsed again. */
    public void respell(int token, String spelling) {
        withShown(shown -> {
            ProjectSentence sentence = shown.sentence().respelt(token, spelling);
            if (!sentence.equals(shown.sentence())) {
                session.change("correct spelling", shown.sentence(), sentence, retraining::catchUp);
                show(sentence, shown.draft().model());
            }
        });
    }

    public void toggleFlag() {
        annotate("flag", note -> note.withFlag(!note.flagged()));
    }

    private void annotate(String name, UnaryOperator<Note> change) {
        withShown(shown -> annotate(name, shown.sentence(), change));
    }

    /** Changes what is noted of a sentence, which need not be the one on screen. */
    public void annotate(String name, ProjectSentence sentence, UnaryOperator<Note> change) {
        ProjectSentence changed = sentence.with(change.apply(sentence.note()));
        if (!changed.equals(sentence)) {
            session.change(name, sentence, changed, () -> {});
            withShown(shown -> {
                if (shown.sentence().id() == changed.id()) {
                    onScreen.set(Optional.of(shown.with(shown.sentence().with(changed.note()))));
                }
            });
        }
    }

    /** What the open notes on a sentence point at. */
    public NoteMarks noteMarksOf(ShownSentence shown) {
        return new NoteMarks(shown.sentence(), session.project().annotator());
    }

    /** Marks the sentence as skipped, and moves on; or takes a skipped one back into the queue. */
    public void skip() {
        withShown(shown -> {
            boolean skipping = !shown.sentence().note().skipped();
            annotate(skipping ? "skip" : "unskip", note -> note.withSkip(skipping));
            if (skipping) {
                acceptor.moveOn(queue::advance);
            }
        });
    }

    /** Divides the text anew, and leaves the cursor on a token of the first new sentence. */
    public void redivide(Resegmentation division, int cursor) {
        session.changeCorpus(project -> project.redivide(division));
        showAfresh(division.old().get(0).position());
        select(Selection.at(cursor));
        repeatedCuts.note(division);
    }

    /** Divides all the unchecked text anew, as one action, behind a progress bar. */
    public void redivide(Dialogs dialogs, Cutting cutting) {
        long position = queue.current().get();
        session.changeCorpus(dialogs, "Dividing", (project, progress) -> project.redivide(cutting, progress))
                .ifPresent(count -> {
                    showAfresh(position);
                    session.notice().set("Divided " + Wording.count(count, "sentence") + " again");
                });
    }

    public RepeatedCuts repeatedCuts() {
        return repeatedCuts;
    }

    /** Takes back the last action of any kind, and says whether that has brought a sentence on screen. */
    public boolean undo() {
        return revert(Project::undo, "Undid: ", "Nothing to undo");
    }

    public boolean redo() {
        return revert(Project::redo, "Redid: ", "Nothing to redo");
    }

    /** Shows a sentence, or a neighbour if it has gone, after a change that did not come through the editor. */
    public void showAfresh(long position) {
        session.packReloader().finish();
        long before = queue.current().get();
        queue.showNear(position);
        if (queue.current().get() == before) {
            reload();
        }
        retraining.catchUp();
    }

    /** Saves unchecked work in a step other than the tags and groups, as an action with this name. */
    void reopenWith(String name, Annotation work) {
        withShown(shown -> {
            ProjectSentence sentence = shown.sentence().with(work);
            boolean reopened = shown.sentence().isChecked(work.step());
            session.change(name, shown.sentence(), sentence, reopened ? retraining::catchUp : () -> {});
            onScreen.set(Optional.of(shown.with(sentence)));
            if (outdated.get()) {
                compareWithLatestModel();
            }
        });
    }

    /** Takes in a change that a bulk action made to a further layer of the sentence on screen. The cursor stays. */
    void readAgain() {
        withShown(shown ->
                onScreen.set(session.sentenceAt(shown.sentence().position()).map(shown::with)));
    }

    /** Notes that the user has worked on a dispute, so that one Enter settles it. */
    void allowSettling() {
        acceptor.allowSettling(true);
    }

    /** Moves the cursor, without that counting as the user's touch. */
    void moveCursor(int token) {
        selection.set(Selection.at(token));
    }

    void withShown(Consumer<ShownSentence> action) {
        touched = true;
        onScreen.get().ifPresent(action);
    }

    private boolean revert(Function<Project, Optional<UndoStep>> reversal, String done, String nothing) {
        Optional<UndoStep> step = session.revert(reversal);
        session.notice().set(step.map(taken -> done + taken.name()).orElse(nothing));
        touched = true;
        // After an edit of the scheme, rules or words, the sentence on screen follows the reloaded pack.
        Optional<UndoStep> ofSentences = step.filter(UndoStep::isOfSentences);
        ofSentences.ifPresent(taken -> {
            if (taken.steps().stream().map(steps::pageOf).distinct().count() == 1 && !taken.redivided()) {
                steps.show(taken.steps().iterator().next());
            }
            Optional<ShownSentence> same = onScreen.get()
                    .filter(shown -> !taken.redivided() && shown.sentence().position() == taken.position());
            if (same.isEmpty()) {
                showAfresh(taken.position());
                return;
            }
            ProjectSentence sentence = session.sentenceAt(taken.position()).orElseThrow();
            show(sentence, same.get().draft().model());
            compareWithLatestModel();
            retraining.catchUp();
        });
        return ofSentences.isPresent();
    }

    /** The sentence keeps its model across a change of scheme, so an older one is reloaded too. New rules or words show at once. */
    private Function<Pack, Runnable> beforeReload(boolean schemeChanged) {
        if (!schemeChanged) {
            return revised -> () -> showAfresh(queue.current().get());
        }
        Optional<ShownSentence> before = onScreen.get();
        Optional<Model> older = before.map(shown -> shown.draft().model())
                .filter(own -> session.showsSuggestions() && !own.equals(model()));
        return revised -> {
            Optional<Model> kept = older.flatMap(own -> session.packReloader()
                    .tryStep(() -> revised.restore(own.retraining()).withRanker(own.ranker())));
            return () -> showUnderNewScheme(
                    kept.filter(own -> before.equals(onScreen.get())).orElseGet(this::model));
        };
    }

    private void showUnderNewScheme(Model reloaded) {
        replaced = Optional.empty();
        lit.set(List.of());
        onScreen.get()
                .flatMap(shown -> session.sentenceAt(shown.sentence().position())
                        .filter(sentence -> sentence.id() == shown.sentence().id()))
                .ifPresentOrElse(
                        sentence -> show(sentence, reloaded),
                        () -> showAfresh(queue.current().get()));
        compareWithLatestModel();
    }

    /** Only the step on screen is drawn. The links wait for the encoder, unless they are on screen already. */
    private void showStep() {
        if (!isReloading) {
            spans.follow(onScreen.get().filter(shown -> steps.showsSpans()));
            groupsOnScreen.set(onScreen.get().filter(shown -> steps.showsLattice()));
            fields.follow(onScreen.get().filter(shown -> steps.showsFields()));
            links.follow(onScreen.get()
                    .filter(shown -> steps.showsLinks())
                    .filter(shown -> links.isShowing(shown) || isEncoderLoaded()));
        }
    }

    /** Whether asking the model for links would not have to wait for the encoder. */
    boolean isEncoderLoaded() {
        return encoding.isLoadedFor(model());
    }

    private void switchToLatestModel() {
        if (steps.showsFields() || steps.showsSpans()) {
            onScreen.get()
                    .filter(shown ->
                            !touched && (fields.areBlank() || System.nanoTime() - lastAction < FIRST_GLANCE.toNanos()))
                    .ifPresent(this::replace);
            return;
        }
        if (steps.showsLinks()) {
            links.shown()
                    .get()
                    .filter(shown -> !touched && !shown.draft().suggester().knowsRelations())
                    .ifPresent(shown -> replace(shown.sentence()));
            return;
        }
        onScreen.get()
                .filter(shown -> !touched
                        && session.pack().scheme().isOpen()
                        && shown.sentence().annotation().equals(Annotation.NONE))
                .filter(shown ->
                        shown.analysis().groups().isEmpty() || System.nanoTime() - lastAction < FIRST_GLANCE.toNanos())
                .ifPresent(this::replace);
    }

    /**
     * Switches from the temporary ranker to the one with the encoder, unless the user has started work on the sentence.
     */
    private void switchToEncoder() {
        onScreen.get()
                .filter(shown -> shown.draft().model().encoder().isEmpty())
                .ifPresent(shown -> {
                    if (!touched || System.nanoTime() - shownAt < REACTION.toNanos()) {
                        replace(shown);
                    }
                    compareWithLatestModel();
                });
        if (links.shown().get().isEmpty()) {
            showStep();
        }
    }

    private void replace(ShownSentence shown) {
        replaced = Optional.of(shown);
        replacedAt = System.nanoTime();
        onScreen.set(Optional.of(shownWith(shown.sentence(), model())));
    }

    private void show(ProjectSentence sentence, Model model) {
        shownAt = System.nanoTime();
        showChanged(shownWith(sentence, model));
        encodeAhead();
    }

    /** Shows another state of the sentence that is on screen. After a change of scheme, labels differ only in name. */
    private void showChanged(ShownSentence changed) {
        SideEffects effects = onScreen.get()
                .map(ShownSentence::draft)
                .filter(old -> old.model()
                        .scheme()
                        .definition()
                        .equals(changed.draft().model().scheme().definition()))
                .map(old -> SideEffects.between(old, changed.draft()))
                .orElse(SideEffects.NONE);
        onScreen.set(Optional.of(changed));
        sideEffects.set(effects);
    }

    private ShownSentence shownWith(ProjectSentence sentence, Model model) {
        Optional<Dispute> dispute = disputeOver(sentence);
        return ShownSentence.of(sentence, draftOf(sentence, model, dispute), dispute);
    }

    private Optional<Dispute> disputeOver(ProjectSentence sentence) {
        return Dispute.over(session.project().annotations().of(sentence));
    }

    private void encodeAhead() {
        onScreen.get()
                .ifPresent(shown -> encoding.prepare(
                        model(), shown.sentence().sentence(), queue.upcoming(), this::switchToEncoder));
    }

    private void compareWithLatestModel() {
        if (steps.showsFields()) {
            outdated.set(fields.differUnder(model()));
            return;
        }
        outdated.set(onScreen.get()
                .filter(shown -> !draftOf(shown.sentence(), model(), shown.dispute())
                        .analysis()
                        .equals(shown.analysis()))
                .isPresent());
    }

    /** A dispute starts from its first side's analysis, unless a third is under way. */
    private Draft draftOf(ProjectSentence sentence, Model model, Optional<Dispute> dispute) {
        Draft draft =
                new Draft(encoding.readyFor(model, sentence.sentence()), sentence.sentence(), sentence.annotation());
        return dispute.flatMap(open -> Adjudication.of(session.project(), sentence, ParseLayers.STEP)
                        .startingPoint())
                .map(start -> draft.adopt(ParseLayers.analysisOf(start)))
                .orElse(draft);
    }

    Duration timeSpent() {
        long now = System.nanoTime();
        Duration spent = Duration.ofNanos(Math.min(now - lastAction, LONGEST_COUNTED_PAUSE.toNanos()));
        lastAction = now;
        return spent;
    }

    static int within(ShownSentence shown, int token) {
        return Math.max(0, Math.min(shown.size() - 1, token));
    }
}
