package ucsg.ranking.labelling;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The weights of a {@link SpanLabeller}.
 *
 * @param chains by depth, the layers of weights that are summed: a saved pack's, and then a project's. The last layer knows all the types
 * @param encoder the fingerprint of the encoder that they were fitted to; empty if they use none
 */
public record SpanWeights(List<List<ChainWeights>> chains, WordClasses classes, SpanWords words, String encoder) {
    /** The encoder's fingerprint, the word classes, the words, and the chains, with a count before each list. */
    public void write(DataOutputStream out) throws IOException {
        out.writeUTF(encoder);
        classes.write(out);
        words.write(out);
        out.writeByte(chains.size());
        for (List<ChainWeights> layers : chains) {
            out.writeByte(layers.size());
            for (ChainWeights layer : layers) {
                layer.write(out);
            }
        }
    }

    public static SpanWeights read(DataInputStream in) throws IOException {
        String encoder = in.readUTF();
        WordClasses classes = WordClasses.read(in);
        SpanWords words = SpanWords.read(in);
        List<List<ChainWeights>> chains = new ArrayList<>();
        for (int depths = in.readUnsignedByte(); chains.size() < depths; ) {
            List<ChainWeights> layers = new ArrayList<>();
            for (int count = in.readUnsignedByte(); layers.size() < count; ) {
                layers.add(ChainWeights.read(in, true));
            }
            if (layers.isEmpty() || layers.stream().anyMatch(layer -> encoder.isEmpty() != (layer.width() == 0))) {
                throw new IOException("the parts do not fit together");
            }
            chains.add(List.copyOf(layers));
        }
        return new SpanWeights(List.copyOf(chains), classes, words, encoder);
    }

    /** The summed scores of some layers, for these classes, of which the last stands for being outside. */
    static ChainScores scoresOf(
            List<ChainWeights> layers, List<String> classes, List<SparseFeatures> features, float[][] vectors) {
        ChainScores scores = ChainScores.zero(new LabelLayout(classes.size(), classes.size() - 1), vectors.length);
        for (int place = 0; place < layers.size(); place++) {
            ChainWeights layer = layers.get(place);
            int[] numbers = layer.classes().stream().mapToInt(classes::indexOf).toArray();
            scores.add(layer.scoresOf(features, vectors).renumbered(scores.layout(), numbers, place > 0), 1);
            scores = scores.times(layer.temperature().plain());
        }
        return scores;
    }
}
