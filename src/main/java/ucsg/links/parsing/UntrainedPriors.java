package ucsg.links.parsing;

import java.util.List;
import java.util.Set;

/** What is added to the encoder's own link heads while next to nothing has been learnt. Checked sentences teach both things better. */
final class UntrainedPriors {
    /** By the guidelines of Universal Dependencies, a word with one of these relations seldom has dependents. */
    private static final Set<String> OF_LEAVES =
            Set.of("aux", "case", "cc", "cop", "det", "fixed", "flat", "mark", "punct");

    /** From this many checked sentences on, the heads' own confidence no longer counts. */
    static final int FEW_SENTENCES = 20;

    private static final double LEAF_WEIGHT = 2;
    private static final double LEAST_CONFIDENCE = 0.5;
    private static final double MOST_CONFIDENCE = 0.85;

    private final List<EncoderView.Guess> guesses;

    /** Takes the heads' guess for each unit's head word. */
    UntrainedPriors(List<EncoderView.Guess> guesses) {
        this.guesses = guesses;
    }

    /** Makes links to function words less likely. The table is by dependent and column. */
    void addTo(float[][] links) {
        for (int head = 0; head < links.length; head++) {
            double leaf = guesses.get(head).shareOf(OF_LEAVES);
            for (float[] row : links) {
                row[head + 1] += (float) (LEAF_WEIGHT * Math.log(1.01 - leaf));
            }
        }
    }

    /** What the scores are multiplied by after learning from some sentences. A few leave the scores nearly the heads' own. */
    float confidenceAfter(int sentences) {
        float learnt = (float) Math.sqrt(Math.min(1, (double) sentences / FEW_SENTENCES));
        return learnt * LinkWeights.CONFIDENCE + (1 - learnt) * confidence();
    }

    /** Heads that are unsure of a sentence, as in a language that is new to them, are still too sure. */
    private float confidence() {
        double sureness = guesses.stream()
                .mapToDouble(EncoderView.Guess::probability)
                .average()
                .orElse(1);
        return (float) Math.max(LEAST_CONFIDENCE, Math.min(MOST_CONFIDENCE, 1.5 * sureness - 0.3));
    }
}
