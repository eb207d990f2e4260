package ucsg.workbench.annotate;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import ucsg.project.Project;
import ucsg.project.editing.Dispute;
import ucsg.project.values.SentenceAnalyses;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The line above the sentence that says who else has analysed the sentence, or that the annotator works unaided. */
final class Attribution extends Label {
    private final Session session;
    private final EditorViewModel editor;

    /** Follows the step on screen. */
    Attribution(Session session, EditorViewModel editor) {
        this.session = session;
        this.editor = editor;
        setId("attribution");
        editor.shown().subscribe(shown -> update());
        editor.steps().current().subscribe((old, now) -> update());
    }

    private void update() {
        Project project = session.project();
        String unaided = session.showsSuggestions()
                ? ""
                : "Annotating as " + project.annotator() + ", with suggestions hidden."
                        + (editor.steps().showsLattice()
                                ? " Select words with Shift and the arrows, then press a type's key."
                                : "");
        Optional<SentenceAnalyses> found = editor.shown()
                .get()
                .map(shown -> project.annotations()
                        .of(shown.sentence(), editor.steps().current().get()))
                .filter(analyses -> analyses.verdict().isPresent()
                        || analyses.opinions().stream()
                                .anyMatch(opinion -> !opinion.annotator().equals(project.annotator())));
        boolean dividedOtherwise = editor.isDividedOtherwise();
        setText(
                dividedOtherwise
                        ? "Disputed: somebody divided this text differently. It counts as checked only once a division is chosen, in Review."
                        : found.map(Attribution::textOf).orElse(unaided));
        Controls.mark(
                this,
                "disputed",
                dividedOtherwise || found.filter(SentenceAnalyses::isDisputed).isPresent());
        Controls.show(this, !getText().isEmpty());
    }

    private static String textOf(SentenceAnalyses analyses) {
        return analyses.isDisputed()
                ? analyses.rivals().stream()
                        .map(Dispute::holdersOf)
                        .collect(Collectors.joining(" against ", "Disputed: ", ". What you accept here settles it."))
                : analyses.all().stream().map(Wording::credit).collect(Collectors.joining(" · "));
    }
}
