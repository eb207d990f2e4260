package ucsg.project.values;

import java.util.Locale;
import java.util.Optional;
import ucsg.text.Plural;

/**
 * The outcome of one retraining.
 *
 * @param sentences how many checked sentences it had
 * @param trial absent while there are too few of them
 * @param adopted whether the retrained model took the place of the pack's
 */
public record RetrainingOutcome(int sentences, Optional<TrialScores> trial, boolean adopted) {
    public static final String INHERITED = "What the project has learnt is in use";

    /** The outcome in a line, for a share that started from its project's learning. */
    public String summaryInShare() {
        return adopted ? "Retrained on the project's learning and " + Plural.of(sentences, "sentence") : INHERITED;
    }

    /** The outcome in a line, for the user. */
    public String summary() {
        if (sentences == 0) {
            return "No checked sentence to learn from, so the pack's model is in use";
        }
        String scores = trial.map(held -> String.format(
                        Locale.ROOT, ": held-out F1 %.1f against the pack's %.1f", held.retrainedF1(), held.packF1()))
                .orElse("");
        return adopted
                ? "Retrained on " + Plural.of(sentences, "checked sentence") + scores
                : "Retraining did worse, so the pack's model is in use" + scores;
    }
}
