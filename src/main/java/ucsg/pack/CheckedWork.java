package ucsg.pack;

import java.util.List;
import ucsg.annotation.Layer;
import ucsg.lexicon.Example;

/**
 * What a retraining learns from.
 *
 * @param parsed the sentences whose tags and groups are checked
 * @param layered those of which any further layer is
 * @param unchecked the words of other sentences, from which a pack without weights learns word classes
 */
public record CheckedWork(List<Example> parsed, List<LayeredSentence> layered, List<List<String>> unchecked) {
    /** The sentences that are checked in a further layer. */
    List<LayeredSentence> in(Layer layer) {
        return layered.stream()
                .filter(sentence -> sentence.layers().containsKey(layer))
                .toList();
    }
}
