package ucsg.fields.learning;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ucsg.ranking.crf.FloatTables;
import ucsg.ranking.crf.IntIndex;

/**
 * A log-linear model of {@link Choice}s, trained by AdaGrad. A value's score is the sum of its clues' and its parts' scores. A
 * part's is that of its own clues, of the unit's sparse context, and of the unit's vector.
 */
final class ChoiceWeights {
    private static final float SPARSE_RATE = 0.15f;
    private static final float CLUE_RATE = 0.25f;
    private static final float VECTOR_RATE = 2;
    private static final float INERTIA = 0.3f;

    /** By how much the right value must win in training. */
    private static final float MARGIN = 4;

    /** Sparse weights are stored in steps of this size, as two bytes each. */
    private static final float STEP = 1 / 64f;

    /** A model with so many features is stored without its smaller weights, which mostly rest on one example. */
    private static final int MANY_FEATURES = 100_000;

    private static final float LEAST_OF_MANY = 0.15f;

    /** A smaller gradient is passed over. Most are, which keeps training quick and the model small. */
    private static final float LEAST_GRADIENT = 0.02f;

    /** One feature's weights, for the few parts that have needed one. */
    private static final class Row {
        int[] parts = new int[2];
        float[] weights = new float[2];
        float[] squares = new float[2];
        int size;

        int placeOf(int part) {
            for (int place = 0; place < size; place++) {
                if (parts[place] == part) {
                    return place;
                }
            }
            if (size == parts.length) {
                parts = Arrays.copyOf(parts, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
                squares = Arrays.copyOf(squares, 2 * size);
            }
            parts[size] = part;
            return size++;
        }

        void learn(int part, float rate, float gradient) {
            int place = placeOf(part);
            weights[place] += FloatTables.adaGradStep(squares, place, INERTIA, rate, gradient);
        }
    }

    /** A clue's weight is kept as if for this part. */
    private static final int CLUE = 0;

    private final int parts;
    private final IntIndex features = new IntIndex();
    private final List<Row> rows = new ArrayList<>();

    /** For the first so many parts, which are the commonest. */
    private final float[][] dense;

    private final float[] denseSquares;

    private ChoiceWeights(int parts, float[][] dense) {
        this.parts = parts;
        this.dense = dense;
        denseSquares = new float[dense.length];
    }

    /** Weights that are 0, except for those of some clues. */
    static ChoiceWeights startingFrom(Map<Integer, Float> clues, int parts, int denseParts, int width) {
        ChoiceWeights start = new ChoiceWeights(Math.max(1, parts), new float[width == 0 ? 0 : denseParts][width]);
        new TreeMap<>(clues).forEach((feature, weight) -> {
            Row row = start.rowOf(feature);
            row.weights[row.placeOf(CLUE)] = weight;
        });
        return start;
    }

    int parts() {
        return parts;
    }

    float[] scoresOf(Choice choice) {
        float[] ofParts = new float[parts];
        float[] scores = new float[choice.values.size()];
        float[] vector = choice.unit.reading().vector();
        if (vector.length > 0 && dense.length > 0) {
            addDense(choice, vector, ofParts);
        }
        for (int feature : choice.unit.context()) {
            int number = features.numberOf(feature);
            if (number != IntIndex.ABSENT) {
                Row row = rows.get(number);
                for (int i = 0; i < row.size; i++) {
                    ofParts[row.parts[i]] += row.weights[i];
                }
            }
        }
        for (int clue = 0; clue < choice.clues(); clue++) {
            int number = features.numberOf(choice.featureOf(clue));
            float score = number == IntIndex.ABSENT ? 0 : rows.get(number).weights[0] * choice.amountOf(clue);
            int subject = choice.subjectOf(clue);
            if (subject < 0) {
                scores[~subject] += score;
            } else {
                ofParts[subject] += score;
            }
        }
        for (int value = 0; value < scores.length; value++) {
            for (int part : choice.parts.get(value)) {
                scores[value] += ofParts[part];
            }
        }
        return scores;
    }

    /** Multiplies only the rows of parts that are on offer. */
    private void addDense(Choice choice, float[] vector, float[] ofParts) {
        BitSet offered = new BitSet(parts);
        for (int[] own : choice.parts) {
            for (int part : own) {
                offered.set(part);
            }
        }
        int[] used = offered.get(0, dense.length).stream().toArray();
        if (used.length > 0) {
            float[][] usedRows = new float[used.length][];
            Arrays.setAll(usedRows, i -> dense[used[i]]);
            float[] sums = new float[used.length];
            FloatTables.addProducts(usedRows, vector, sums);
            for (int i = 0; i < used.length; i++) {
                ofParts[used[i]] = sums[i];
            }
        }
    }

    /** Scores as probabilities, after they are multiplied by a factor. */
    static float[] probabilitiesOf(float[] scores, double factor) {
        float most = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            most = Math.max(most, score);
        }
        float[] shares = new float[scores.length];
        float total = 0;
        for (int i = 0; i < scores.length; i++) {
            shares[i] = (float) Math.exp(factor * (scores[i] - most));
            total += shares[i];
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= total;
        }
        return shares;
    }

    /** One step toward the value at a place, which must win by a margin. */
    void learn(Choice choice, int right) {
        float[] scores = scoresOf(choice);
        scores[right] -= MARGIN;
        float[] ofValues = probabilitiesOf(scores, 1);
        if (1 - ofValues[right] < LEAST_GRADIENT) {
            return;
        }
        float[] ofParts = new float[parts];
        for (int value = 0; value < ofValues.length; value++) {
            ofValues[value] = (value == right ? 1 : 0) - ofValues[value];
            for (int part : choice.parts.get(value)) {
                ofParts[part] += ofValues[value];
            }
        }
        float[] vector = choice.unit.reading().vector();
        for (int part = 0; part < parts; part++) {
            if (Math.abs(ofParts[part]) >= LEAST_GRADIENT) {
                for (int feature : choice.unit.context()) {
                    rowOf(feature).learn(part, SPARSE_RATE, ofParts[part]);
                }
                if (part < dense.length && vector.length > 0) {
                    FloatTables.addTo(
                            dense[part],
                            vector,
                            FloatTables.adaGradStep(denseSquares, part, INERTIA, VECTOR_RATE, ofParts[part]));
                }
            }
        }
        learnClues(choice, ofValues, ofParts);
    }

    /** Rival values often share a clue, so its gradients are summed first. */
    private void learnClues(Choice choice, float[] ofValues, float[] ofParts) {
        Map<Integer, Float> gradients = new LinkedHashMap<>();
        for (int clue = 0; clue < choice.clues(); clue++) {
            int subject = choice.subjectOf(clue);
            gradients.merge(
                    choice.featureOf(clue),
                    choice.amountOf(clue) * (subject < 0 ? ofValues[~subject] : ofParts[subject]),
                    Float::sum);
        }
        gradients.forEach((feature, gradient) -> {
            if (Math.abs(gradient) >= LEAST_GRADIENT) {
                rowOf(feature).learn(CLUE, CLUE_RATE, gradient);
            }
        });
    }

    private Row rowOf(int feature) {
        int number = features.add(feature);
        if (number == rows.size()) {
            rows.add(new Row());
        }
        return rows.get(number);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(parts);
        out.writeShort(dense.length);
        out.writeShort(dense.length == 0 ? 0 : dense[0].length);
        FloatTables.write(dense, out);
        float least = rows.size() > MANY_FEATURES ? LEAST_OF_MANY : 2 * STEP;
        for (int number = 0; number < rows.size(); number++) {
            Row row = rows.get(number);
            int[] kept = IntStream.range(0, row.size)
                    .filter(i -> Math.abs(row.weights[i]) >= least)
                    .toArray();
            if (kept.length > 0) {
                out.writeShort(kept.length);
                out.writeInt(features.keyAt(number));
                for (int i : kept) {
                    out.writeShort(row.parts[i]);
                    out.writeShort(Math.round(row.weights[i] / STEP));
                }
            }
        }
        out.writeShort(0);
    }

    static ChoiceWeights read(DataInputStream in) throws IOException {
        int parts = in.readInt();
        int denseParts = in.readUnsignedShort();
        if (parts < Math.max(1, denseParts) || parts > Short.MAX_VALUE) {
            throw new IOException("a wrong number of parts");
        }
        ChoiceWeights read = new ChoiceWeights(parts, FloatTables.read(in, denseParts, in.readUnsignedShort()));
        for (int size = in.readUnsignedShort(); size > 0; size = in.readUnsignedShort()) {
            Row row = read.rowOf(in.readInt());
            for (int i = 0; i < size; i++) {
                int place = row.placeOf(Objects.checkIndex(in.readUnsignedShort(), parts));
                row.weights[place] = in.readShort() * STEP;
            }
        }
        return read;
    }
}
