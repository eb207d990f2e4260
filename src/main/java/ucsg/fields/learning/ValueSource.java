package ucsg.fields.learning;

import java.util.Map;
import java.util.Set;

/** Where the values come from that a unit may have, beside those that its word has had before. */
interface ValueSource {
    /** How many parts its values have in all. Their numbers depend on the checked values alone. */
    int parts();

    /** How many of the first parts are common enough to be learnt from vectors. */
    int commonParts();

    /** The weights that its clues have before any training. */
    Map<Integer, Float> firstWeights();

    /**
     * The choice among its values and some further ones, with its own clues.
     *
     * @param without the sentence's own values, in training. They must leave no trace in the clues
     */
    Choice choiceFor(
            FieldUnit unit, Set<String> further, Map<String, ValueMemory.Tally> remembered, ValueMemory without);

    /** Whether it would offer a value even if this sentence had never been checked. */
    boolean offers(FieldUnit unit, String value, ValueMemory without);
}
