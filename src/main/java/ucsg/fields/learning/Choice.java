package ucsg.fields.learning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The values on offer for one unit. A value is made of numbered <em>parts</em>, such as its pairs or its edit, which it shares
 * with other values. The unit's context is weighed for each part. A <em>clue</em> is a feature of one part or one value, with an
 * amount, such as how often the word has had it.
 */
final class Choice {
    final FieldUnit unit;
    final List<String> values;
    final List<int[]> parts;

    /** What the unit's word has had before. */
    final Map<String, ValueMemory.Tally> remembered;

    /** For each clue: a part, or the complement of a value's place; and then its feature. */
    private int[] clues = new int[64];

    private float[] amounts = new float[32];
    private int size;

    Choice(FieldUnit unit, List<String> values, List<int[]> parts, Map<String, ValueMemory.Tally> remembered) {
        this.unit = unit;
        this.values = values;
        this.parts = parts;
        this.remembered = remembered;
    }

    void addPartClue(int part, int feature, double amount) {
        if (size == amounts.length) {
            clues = Arrays.copyOf(clues, 4 * size);
            amounts = Arrays.copyOf(amounts, 2 * size);
        }
        clues[2 * size] = part;
        clues[2 * size + 1] = feature;
        amounts[size++] = (float) amount;
    }

    void addValueClue(int place, int feature, double amount) {
        addPartClue(~place, feature, amount);
    }

    int clues() {
        return size;
    }

    /** A part, or if it is negative, the complement of a value's place. */
    int subjectOf(int clue) {
        return clues[2 * clue];
    }

    int featureOf(int clue) {
        return clues[2 * clue + 1];
    }

    float amountOf(int clue) {
        return amounts[clue];
    }
}
