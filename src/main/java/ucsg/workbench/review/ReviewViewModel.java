package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import ucsg.annotation.Layer;
import ucsg.project.search.Attribute;
import ucsg.project.search.ConsistencyCheck;
import ucsg.project.search.Hit;
import ucsg.project.search.Suspect;
import ucsg.project.team.Agreement;
import ucsg.project.team.OpenDispute;
import ucsg.syntax.BadInputException;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.notes.NotePrompts;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;

/** The state of the Review view, which is kept while other views are shown. */
public final class ReviewViewModel {
    final Session session;
    final SearchViewModel search;
    final DisputesViewModel disputes;
    final Job checking;
    final Job measuring;

    /** Empty until the check has been run. */
    final ObjectProperty<Optional<List<Suspect>>> suspects = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Agreement>> agreement = new SimpleObjectProperty<>(Optional.empty());
    private final EditorViewModel editor;
    private long measuredAt = -1;

    public ReviewViewModel(Session session, BackgroundRetraining retraining, EditorViewModel editor) {
        this.session = session;
        this.editor = editor;
        search = new SearchViewModel(session, retraining, editor);
        disputes = new DisputesViewModel(session, retraining, editor);
        checking = session.scheduler().job();
        measuring = session.scheduler().job();
        session.onSchemeChange(() -> {
            if (checking.isRunning() || suspects.get().isPresent()) {
                suspects.set(Optional.empty());
                checkConsistency();
            }
        });
    }

    /** How many disputes are open. */
    public ObservableValue<Integer> openDisputes() {
        return disputes.open.map(List::size);
    }

    /** The positions of the sentences whose disputes are open, in rising order. */
    public ObservableValue<long[]> disputedPositions() {
        return disputes.open.map(all -> all.stream()
                .mapToLong(OpenDispute::position)
                .distinct()
                .sorted()
                .toArray());
    }

    NotePrompts notePrompts(Consumer<Prompt> prompts) {
        return new NotePrompts(editor, session, prompts);
    }

    void checkConsistency() {
        session.flushIfPossible();
        checking.start(
                "Checking",
                progress -> ConsistencyCheck.of(session.project(), session.pack(), progress),
                found -> suspects.set(Optional.of(found)));
    }

    /** Measures again, unless the project is as it was. */
    void measureAgreement() {
        session.flushIfPossible();
        long version = session.project().version();
        if (version != measuredAt) {
            measuring.start("Measuring", progress -> Agreement.of(session.project(), progress), measured -> {
                measuredAt = version;
                agreement.set(Optional.of(measured));
            });
        }
    }

    /** Puts a hit's sentence in the editor, at its layer, with its tokens or what it found selected. */
    void open(Hit hit) {
        editor.showAfresh(hit.sentence().position());
        editor.steps()
                .show(
                        hit.facts().isPresent()
                                ? hit.step()
                                : session.project().steps().get(0));
        editor.select(hit.facts()
                .flatMap(own -> own.found().stream().findFirst())
                .map(first -> selectionOf(first.start(), first.end()))
                .orElseGet(
                        () -> selectionOf(hit.start(), editor.steps().showsLattice() ? hit.end() : hit.start() + 1)));
    }

    /** Counts the editor's selected words by spelling and tag, and by the further layer that it shows. */
    void countUsesOfWord() {
        List<String> words = editor.shown()
                .get()
                .map(shown -> shown.sentence().words())
                .orElseThrow(() -> new BadInputException("There is no sentence on screen"));
        Selection selection = editor.selection().get();
        Optional<Layer> layer = editor.steps().layer();
        search.countUsesOf(
                String.join(" ", words.subList(selection.start(), selection.end())),
                Attribute.allIn(session.project()).stream()
                        .filter(one -> one.kind() == Attribute.Kind.WORD
                                || one.kind() == Attribute.Kind.TAG
                                || (layer.isPresent() && one.layer().equals(layer)))
                        .toList());
    }

    static Selection selectionOf(int start, int end) {
        return end - start > 1 ? Selection.over(end - 1, start) : Selection.at(start);
    }

    void open(Layer layer, long position, int token) {
        editor.showAfresh(position);
        editor.steps().show(layer.step());
        editor.select(Selection.at(token));
    }

    /** Undoes or redoes, and goes to the dispute that this reopens, if it does. */
    void revert(Consumer<EditorViewModel> reversal) {
        session.flushIfPossible();
        List<OpenDispute> before = disputes.open.get();
        reversal.accept(editor);
        editor.shown()
                .get()
                .ifPresent(shown -> disputes.showReopened(shown.sentence().position(), before));
    }
}
