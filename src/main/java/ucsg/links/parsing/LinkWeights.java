package ucsg.links.parsing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ucsg.ranking.crf.FloatTables;
import ucsg.ranking.crf.QuantisedVectors.Standardisation;
import ucsg.ranking.labelling.WordClasses;
import ucsg.syntax.BadInputException;

/**
 * What a link parser has learnt. Only {@link LinkTraining} changes it, before anyone else sees it.
 *
 * <p>Sparse features have their weights in one hash table with no keys, so two may share a weight. That costs little
 * accuracy, and keeps the size fixed. A feature of relations has a run of weights, one for each relation.
 */
public final class LinkWeights {
    static final int SPARSE_SIZE = 1 << 21;

    static final int LINK_ITSELF = -1;

    /** The places in {@link #factors}. */
    static final int LINK_TRUST = 0;

    static final int RELATION_TRUST = 1;
    static final int HEAD_WORD_TRUST = 2;
    static final int CROSSING_COST = 3;

    /** What learnt scores are multiplied by, to undo the margin. Fitting it to a few held-out sentences gave worse probabilities. */
    static final float CONFIDENCE = 0.52f;

    /** The tables for the encoder's vectors come in this many parts: for the unit before, the unit itself, and the unit after. */
    static final int WINDOW = 3;

    /** The rows of {@link #ends}: a dependent's liking for the root, for three distances before it and three after; then a head's for each side. */
    static final int DEPENDENT_ROWS = 7;

    static final int END_ROWS = DEPENDENT_ROWS + 2;

    /** The version of the stored form, and of the features. */
    private static final int VERSION = 3;

    /** Sparse weights are stored as whole numbers of this. */
    private static final float STEP = 1f / 256;

    /** What brings each kind of the encoder's vectors to a mean of 0 and a length of about 1. */
    record Scales(
            Standardisation vectors,
            Standardisation asDependents,
            Standardisation asHeads,
            Standardisation descriptions) {
        static final Standardisation EMPTY = new Standardisation(new float[0], new float[0]);
        static final Scales NONE = new Scales(EMPTY, EMPTY, EMPTY, EMPTY);

        List<Standardisation> all() {
            return List.of(vectors, asDependents, asHeads, descriptions);
        }
    }

    final String encoder;
    final boolean betweenGroups;
    final List<String> relations;
    final WordClasses classes;
    final Scales scales;
    final float[] factors = {1, 1, 1, 1};
    final float[] sparse;

    /** How many sentences they were learnt from. */
    int sentences;

    /** Corrections that were learnt by heart. They are large, so they must not share places with other features. */
    private final Map<Integer, Float> remembered = new HashMap<>();

    /** By a place of the dependent's hidden layer and one of the head's. */
    final float[][] pairs;

    /** By a place in the {@linkplain #WINDOW window}, and then by row. */
    final float[][][] ends;

    final float[][][] relationsByVector;
    final float[][] relationsByDescription;

    /** Weights that add nothing to the encoder's heads. */
    LinkWeights(
            String encoder,
            boolean betweenGroups,
            List<String> relations,
            WordClasses classes,
            Scales scales,
            int sparseSize) {
        this.encoder = encoder;
        this.betweenGroups = betweenGroups;
        this.relations = relations;
        this.classes = classes;
        this.scales = scales;
        sparse = new float[sparseSize];
        int width = scales.vectors.means().length;
        pairs = new float[scales.asDependents.means().length][scales.asHeads.means().length];
        ends = new float[WINDOW][END_ROWS][width];
        relationsByVector = new float[WINDOW][relations.size()][width];
        relationsByDescription = new float[relations.size()][scales.descriptions.means().length];
    }

    /** A copy to learn on from, with room for the relations that follow its own in a list. */
    LinkWeights widenedTo(List<String> allRelations) {
        LinkWeights copy = new LinkWeights(encoder, betweenGroups, allRelations, classes, scales, SPARSE_SIZE);
        System.arraycopy(sparse, 0, copy.sparse, 0, SPARSE_SIZE);
        copy.remembered.putAll(remembered);
        copy.sentences = sentences;
        for (int table = 0; table < tables().size(); table++) {
            float[][] rows = tables().get(table);
            for (int row = 0; row < rows.length; row++) {
                System.arraycopy(rows[row], 0, copy.tables().get(table)[row], 0, rows[row].length);
            }
        }
        return copy;
    }

    /** Takes the mean with the weights from which these went on, where those count by their sentences, and these by the new ones. */
    void averageWith(LinkWeights earlier) {
        float share = (float) earlier.sentences / sentences;
        moveToward(sparse, earlier.sparse, share);
        for (int table = 0; table < tables().size(); table++) {
            float[][] rows = tables().get(table);
            float[][] others = earlier.tables().get(table);
            for (int row = 0; row < rows.length; row++) {
                moveToward(rows[row], others[row], share);
            }
        }
    }

    private static void moveToward(float[] own, float[] other, float share) {
        for (int i = 0; i < own.length; i++) {
            own[i] += share * (other[i] - own[i]);
        }
    }

    /** The place in {@link #sparse} of a feature, or of its weight for a relation. */
    int placeOf(int feature, int relation) {
        return (feature + relation) & (sparse.length - 1);
    }

    /** What was learnt by heart for a feature's link, or for one of its relations; {@link #LINK_ITSELF} stands for the link. */
    float rememberedFor(int feature, int relation) {
        return remembered.isEmpty() ? 0 : remembered.getOrDefault(feature + relation, 0f);
    }

    void remember(int feature, int relation, float gain) {
        remembered.merge(feature + relation, gain, Float::sum);
    }

    /** Rounds the sparse weights as storing does, so that a restored parser is the same. */
    void round() {
        for (int place = 0; place < sparse.length; place++) {
            sparse[place] = STEP * stepsAt(place);
        }
    }

    private short stepsAt(int place) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sparse[place] / STEP)));
    }

    private List<float[][]> tables() {
        List<float[][]> tables = new ArrayList<>(List.of(new float[][] {factors}, pairs, relationsByDescription));
        tables.addAll(List.of(ends));
        tables.addAll(List.of(relationsByVector));
        return tables;
    }

    /** The version; what they were learnt for; the word classes and scales; the dense tables; the number of sentences; what was learnt by heart; and every sparse weight, mostly 0. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            out.writeUTF(encoder);
            out.writeBoolean(betweenGroups);
            out.writeShort(relations.size());
            for (String relation : relations) {
                out.writeUTF(relation);
            }
            classes.write(out);
            for (Standardisation scale : scales.all()) {
                out.writeShort(scale.means().length);
                FloatTables.write(new float[][] {scale.means(), scale.scales()}, out);
            }
            for (float[][] table : tables()) {
                FloatTables.write(table, out);
            }
            out.writeInt(sentences);
            out.writeInt(remembered.size());
            for (Map.Entry<Integer, Float> gain : new TreeMap<>(remembered).entrySet()) {
                out.writeInt(gain.getKey());
                out.writeFloat(gain.getValue());
            }
            ByteBuffer steps = ByteBuffer.allocate(Short.BYTES * sparse.length);
            IntStream.range(0, sparse.length).forEach(place -> steps.putShort(stepsAt(place)));
            out.write(steps.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads what {@link #toBytes} wrote. */
    public static LinkWeights read(String file, byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readByte() != VERSION) {
                throw new BadInputException(file + ": these weights are damaged, or need a newer UCSG Workbench");
            }
            String encoder = in.readUTF();
            boolean betweenGroups = in.readBoolean();
            List<String> relations = new ArrayList<>();
            for (int count = in.readUnsignedShort(); relations.size() < count; ) {
                relations.add(in.readUTF());
            }
            WordClasses classes = WordClasses.read(in);
            Scales scales = new Scales(readScale(in), readScale(in), readScale(in), readScale(in));
            LinkWeights weights =
                    new LinkWeights(encoder, betweenGroups, List.copyOf(relations), classes, scales, SPARSE_SIZE);
            for (float[][] table : weights.tables()) {
                for (float[] row : table) {
                    System.arraycopy(FloatTables.read(in, 1, row.length)[0], 0, row, 0, row.length);
                }
            }
            weights.sentences = in.readInt();
            if (weights.sentences < 0) {
                throw new IOException("a wrong number of sentences");
            }
            for (int left = in.readInt(); left > 0; left--) {
                weights.remembered.put(in.readInt(), FloatTables.read(in, 1, 1)[0][0]);
            }
            ShortBuffer steps = ByteBuffer.wrap(in.readAllBytes()).asShortBuffer();
            if (steps.remaining() != SPARSE_SIZE) {
                throw new IOException("the parts do not fit together");
            }
            for (int place = 0; place < SPARSE_SIZE; place++) {
                weights.sparse[place] = STEP * steps.get();
            }
            return weights;
        } catch (IOException e) {
            throw new BadInputException(file + ": these weights are damaged; train them again", e);
        }
    }

    private static Standardisation readScale(DataInputStream in) throws IOException {
        float[][] rows = FloatTables.read(in, 2, in.readUnsignedShort());
        return new Standardisation(rows[0], rows[1]);
    }
}
