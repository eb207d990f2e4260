package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import ucsg.parser.Model;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Hit;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** One correction of all the chosen hits, which is proposed first and then made. */
final class HitChanges {
    final ObjectProperty<Optional<BulkEdit>> proposal = new SimpleObjectProperty<>(Optional.empty());

    private final Session session;
    private final BackgroundRetraining retraining;
    private final EditorViewModel editor;
    private final ChosenHits chosen;
    private final Job job;
    private final Runnable searchAgain;

    /** The job is the search's, so that a new search stops the work on a proposal. */
    HitChanges(
            Session session,
            BackgroundRetraining retraining,
            EditorViewModel editor,
            ChosenHits chosen,
            Job job,
            Runnable searchAgain) {
        this.session = session;
        this.retraining = retraining;
        this.editor = editor;
        this.chosen = chosen;
        this.job = job;
        this.searchAgain = searchAgain;
    }

    /** Asks which correction to propose. Some hit must be chosen. */
    Prompt corrections(Consumer<Prompt> prompts) {
        return Prompt.among(
                "Change " + Wording.count(chosen.list().size(), "hit"),
                new CorrectionChoices(session.pack().scheme(), this::propose, prompts)
                        .startingWithLayerOf(chosen.list().get(0)));
    }

    /** Empty if nothing is proposed. */
    Optional<String> summary() {
        return proposal.get()
                .map(edit -> "Preview of “" + edit.correction().name() + "”: "
                        + Wording.count(edit.changes().size(), "sentence") + " will change"
                        + edit.leftAlone());
    }

    /** Makes the proposed change. */
    void apply() {
        session.requireOwnPack();
        Optional<BulkEdit> shown = proposal.get();
        proposal.set(Optional.empty());
        shown.filter(wanted -> !wanted.changes().isEmpty()).ifPresent(wanted -> {
            session.changeCorpus(wanted::applyTo);
            editor.reload();
            retraining.catchUp();
            session.notice()
                    .set("Changed " + Wording.count(wanted.changes().size(), "sentence") + "; one undo takes it back");
            searchAgain.run();
        });
    }

    private void propose(BulkEdit.Correction correction) {
        List<Hit> hits = chosen.list();
        Model model = editor.model();
        job.start(
                "Working out the changes",
                progress -> BulkEdit.of(session.project(), model, hits, correction, progress),
                proposed -> proposal.set(Optional.of(proposed)));
    }
}
