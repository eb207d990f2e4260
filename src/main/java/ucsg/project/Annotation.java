package ucsg.project;

import java.time.Duration;
import java.util.Optional;
import ucsg.lattice.Decisions;
import ucsg.syntax.Analysis;

/**
 * One annotator's work on one sentence.
 *
 * @param checked the analysis that the annotator accepted; empty while the sentence is still to check
 */
public record Annotation(Decisions decisions, Optional<Analysis> checked, Effort effort) {
    public static final Annotation NONE = open(Decisions.NONE);

    public static Annotation open(Decisions decisions) {
        return new Annotation(decisions, Optional.empty(), Effort.NONE);
    }

    /** An analysis that was checked elsewhere. */
    public static Annotation imported(Analysis analysis) {
        return new Annotation(Decisions.NONE, Optional.of(analysis), Effort.NONE);
    }

    public boolean isChecked() {
        return checked.isPresent();
    }

    /** The same, after some more time at the sentence. */
    public Annotation after(Duration spent) {
        return new Annotation(
                decisions, checked, new Effort(effort.corrections(), effort.millis() + Math.max(1, spent.toMillis())));
    }
}
