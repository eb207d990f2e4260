package ucsg.fields.learning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.encoder.Encoder;
import ucsg.encoder.EncoderHeads;
import ucsg.encoder.LinearHead;
import ucsg.fields.FieldKind;
import ucsg.ranking.crf.FloatTables;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.syntax.Group;

/** Turns an encoder's vectors for a sentence into a reading of each unit. */
record UnitEncoder(Encoder encoder, Optional<LinearHead> head, QuantisedVectors.Standardisation standard) {
    static UnitEncoder of(Encoder encoder, FieldSetting setting, QuantisedVectors.Standardisation standard) {
        boolean wantsPairs = setting.kind().equals(new FieldKind(false, FieldKind.Values.PAIRS));
        return new UnitEncoder(
                encoder, encoder.heads().flatMap(EncoderHeads::features).filter(any -> wantsPairs), standard);
    }

    List<String> pairs() {
        return head.map(LinearHead::names).orElse(List.of());
    }

    /** A reading for each of these groups, whose vector is the mean of its words'; or else for each word. */
    List<FieldUnit.Reading> readingsOf(float[][] vectors, Optional<List<Group>> groups) {
        return groups.map(own -> own.stream().map(group -> meanOf(vectors, group)))
                .orElseGet(() -> Stream.of(vectors))
                .map(vector -> new FieldUnit.Reading(
                        standard.of(vector),
                        head.map(own -> oddsOf(own, vector)).orElse(new float[0])))
                .toList();
    }

    private static float[] oddsOf(LinearHead head, float[] vector) {
        float[] odds = head.biases().clone();
        FloatTables.addProducts(head.weights(), vector, odds);
        return odds;
    }

    private static float[] meanOf(float[][] vectors, Group group) {
        float[] mean = new float[vectors[0].length];
        for (int token = group.start(); token < group.end(); token++) {
            FloatTables.addTo(mean, vectors[token], 1f / (group.end() - group.start()));
        }
        return mean;
    }
}
