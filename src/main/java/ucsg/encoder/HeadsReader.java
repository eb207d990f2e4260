package ucsg.encoder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the {@code heads.json} and {@code links.safetensors} that {@code export.py} writes. */
record HeadsReader(EncoderFiles files, int width) {

    Optional<EncoderHeads> read() {
        JsonNode heads = files.json(EncoderFiles.HEADS);
        return heads.isMissingNode() ? Optional.empty() : Optional.of(headsOf(heads));
    }

    Optional<LinkHeads> readLinks() {
        try {
            return files.has(EncoderFiles.LINKS)
                    ? Optional.of(new LinkHeads(new TensorFile(files.bytesOf(EncoderFiles.LINKS)), width))
                    : Optional.empty();
        } catch (IOException e) {
            throw files.damaged(EncoderFiles.LINKS, "its layers cannot be read, or do not fit the model");
        }
    }

    private EncoderHeads headsOf(JsonNode heads) {
        LinearHead labels = linear(heads.path("labels"));
        int count = labels.names().size();
        return new EncoderHeads(
                linear(heads.path("tags")),
                labels,
                row(heads.path("start"), count),
                rows(heads.path("transitions"), count, count),
                row(heads.path("end"), count),
                Optional.of(heads.path("features"))
                        .filter(head -> !head.isEmpty())
                        .map(this::linear));
    }

    private LinearHead linear(JsonNode head) {
        List<String> names = new ArrayList<>();
        head.path("names").forEach(name -> names.add(name.asText()));
        return new LinearHead(
                names, rows(head.path("weights"), names.size(), width), row(head.path("biases"), names.size()));
    }

    private float[][] rows(JsonNode list, int count, int length) {
        requireLength(list, count);
        float[][] rows = new float[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = row(list.get(i), length);
        }
        return rows;
    }

    private float[] row(JsonNode list, int length) {
        requireLength(list, length);
        float[] row = new float[length];
        for (int i = 0; i < length; i++) {
            row[i] = (float) list.get(i).asDouble(Double.NaN);
            if (!Float.isFinite(row[i])) {
                throw files.damaged(EncoderFiles.HEADS, "a weight is not a number");
            }
        }
        return row;
    }

    private void requireLength(JsonNode list, int length) {
        if (!list.isArray() || list.size() != length) {
            throw files.fault(
                    EncoderFiles.HEADS,
                    "the heads do not fit the model: expected a list of " + length + " but found " + list.size()
                            + ". Export the encoder again");
        }
    }
}
