package ucsg.fields.learning;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import ucsg.ranking.crf.FloatTables;

/**
 * How far a field's model may be trusted, as measured on sentences that it had not seen.
 *
 * @param factor what scores are multiplied by to give true probabilities
 * @param coverage how often the right value was on offer at all, by {@link #familiarityOf}
 * @param keepsValues whether a word nearly always has a value that it had before. No other is then suggested for it
 */
record Reliability(float factor, float[] coverage, boolean keepsValues) {
    static final int LEVELS = 3;

    /** What is assumed until sentences show more. */
    static final Reliability ASSUMED = new Reliability(0.8f, new float[] {0.5f, 0.95f, 0.99f}, true);

    /** Whether the word is new, has been checked once or twice, or more often. */
    static int familiarityOf(Choice choice) {
        int count = choice.remembered.values().stream()
                .mapToInt(ValueMemory.Tally::all)
                .sum();
        return Math.min(LEVELS - 1, (count + 1) / 2);
    }

    void write(DataOutputStream out) throws IOException {
        FloatTables.write(new float[][] {{factor}, coverage}, out);
        out.writeBoolean(keepsValues);
    }

    static Reliability read(DataInputStream in) throws IOException {
        return new Reliability(FloatTables.read(in, 1, 1)[0][0], FloatTables.read(in, 1, LEVELS)[0], in.readBoolean());
    }
}
