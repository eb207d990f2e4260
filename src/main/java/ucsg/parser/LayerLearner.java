package ucsg.parser;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import ucsg.annotation.LayerSuggester;
import ucsg.ranking.labelling.WordClasses;

/**
 * Learns one field or span layer, and suggests it from what was learnt. It sees all labels, tags and types by their
 * identities, so that renaming one needs no retraining.
 */
public interface LayerLearner {
    /** Whether it must get every checked sentence, and not just a sample. Those beyond the sample come last, and are not parsed. */
    default boolean remembersEverySentence() {
        return false;
    }

    /**
     * What some checked sentences teach, in the form that a project or a pack stores.
     *
     * @param examples one at least, in an order that depends on their content alone
     * @param earlier what was learnt in the project that the pack was saved from. The result takes its place
     * @param progress hears the share done, and may throw to cancel
     */
    byte[] train(List<LayerExample> examples, Optional<byte[]> earlier, WordClasses classes, DoubleConsumer progress);

    /**
     * What suggests the layer, with or without the result of a training.
     *
     * @throws BadInputException if that is damaged
     */
    LayerSuggester suggester(Optional<byte[]> learnt);
}
