package ucsg.spans.learning;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import ucsg.annotation.Layer;
import ucsg.ranking.labelling.SpanWeights;
import ucsg.syntax.BadInputException;

/** What a span layer's checked sentences have taught. */
record LearntSpans(SpanWeights weights, Set<Overlap> overlaps) {
    /** The version of the stored form, and of the features. */
    private static final int VERSION = 1;

    /** The version, the weights, and the overlaps after their number. */
    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            weights.write(out);
            out.writeInt(overlaps.size());
            for (Overlap overlap : overlaps.stream()
                    .sorted(Comparator.comparing(Overlap::toString))
                    .toList()) {
                overlap.write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static LearntSpans read(Layer layer, byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readByte() != VERSION) {
                throw new IOException("another version");
            }
            SpanWeights weights = SpanWeights.read(in);
            Set<Overlap> overlaps = new HashSet<>();
            for (int left = in.readInt(); left > 0; left--) {
                overlaps.add(Overlap.read(in));
            }
            return new LearntSpans(weights, Set.copyOf(overlaps));
        } catch (IOException e) {
            throw new BadInputException(
                    "the weights of the layer " + layer
                            + " are damaged, or need a newer UCSG Workbench; train them again",
                    e);
        }
    }
}
