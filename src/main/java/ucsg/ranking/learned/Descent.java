package ucsg.ranking.learned;

/**
 * Moves weights, a sentence at a time. A sentence's gradient is gathered first, since most of what the
 * right parse adds, its rivals take away.
 */
final class Descent {
    /** A smaller gradient is passed over. That saves most of the work, and leaves most weights at 0. */
    static final double NEGLIGIBLE = 0.003;

    /** How far a weight moves for each unit of gradient, given the sum of its squared gradients so far. */
    @FunctionalInterface
    interface Pace {
        double rateAfter(double squares);
    }

    private final Weights weights;

    /** Where the half of the table starts that is trained. */
    private final int first;

    private final Pace pace;

    /** For each weight: what rounding it to whole steps has left over, then the sum of its squared gradients. */
    private final float[] state = new float[2 * Weights.HALF];

    /** The gradient, in an open-addressed map from a weight's index plus one. */
    private int[] keys = new int[1 << 14];

    private float[] amounts = new float[keys.length];
    private int[] used = new int[keys.length / 2];
    private int size;

    Descent(Weights weights, int first, Pace pace) {
        this.first = first;
        this.weights = weights;
        this.pace = pace;
    }

    void add(Features features, int label, double amount) {
        if (Math.abs(amount) > NEGLIGIBLE) {
            for (int i = 0; i < features.size; i++) {
                add(features.rows[i] + label, amount);
            }
        }
    }

    void add(int index, double amount) {
        int slot = (index * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(keys.length - 1);
        while (keys[slot] != index + 1 && keys[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        amounts[slot] += (float) amount;
        if (keys[slot] == 0) {
            keys[slot] = index + 1;
            used[size++] = slot;
            if (size == used.length) {
                grow();
            }
        }
    }

    /** Starts as if each weight had seen so much evidence already. */
    void assume(Weights evidence, float share) {
        for (int i = 0; i < Weights.HALF; i++) {
            int doublings = evidence.table[first + i];
            state[2 * i + 1] = doublings == 0 ? 0 : Math.scalb(share, doublings);
        }
    }

    /** Notes each weight's sum of squared gradients, as its number of doublings from 1. */
    void record(Weights evidence) {
        for (int i = 0; i < Weights.HALF; i++) {
            evidence.table[first + i] = (short) Math.max(0, Math.getExponent(state[2 * i + 1]));
        }
    }

    /** Takes the step, and starts a new gradient. */
    void step() {
        for (int i = 0; i < size; i++) {
            int index = keys[used[i]] - 1;
            float amount = amounts[used[i]];
            if (Math.abs(amount) > NEGLIGIBLE) {
                int at = 2 * (index - first);
                state[at + 1] += amount * amount;
                float exact = weights.get(index) + state[at] + amount * (float) pace.rateAfter(state[at + 1]);
                weights.set(index, exact);
                state[at] = exact - weights.get(index);
            }
            keys[used[i]] = 0;
            amounts[used[i]] = 0;
        }
        size = 0;
    }

    private void grow() {
        int[] oldKeys = keys;
        float[] oldAmounts = amounts;
        int[] oldUsed = used;
        keys = new int[2 * oldKeys.length];
        amounts = new float[keys.length];
        used = new int[keys.length / 2];
        size = 0;
        for (int slot : oldUsed) {
            add(oldKeys[slot] - 1, oldAmounts[slot]);
        }
    }
}
