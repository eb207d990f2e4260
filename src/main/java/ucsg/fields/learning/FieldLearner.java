package ucsg.fields.learning;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import ucsg.annotation.LayerSuggester;
import ucsg.encoder.Encoder;
import ucsg.fields.FieldKind;
import ucsg.parser.LayerExample;
import ucsg.parser.LayerLearner;
import ucsg.ranking.crf.QuantisedVectors;
import ucsg.ranking.labelling.WordClasses;

/** Learns a field, on top of any lemmas that its pack brings. */
public final class FieldLearner implements LayerLearner {
    private final FieldSetting setting;
    private final Optional<Lemmatiser> ofPack;

    /** Takes the pack's lemmas, which are asked for only if the field holds such. */
    public FieldLearner(FieldSetting setting, Supplier<Optional<Lemmatiser>> lemmas) {
        this.setting = setting;
        ofPack = setting.holdsLemmas() ? lemmas.get() : Optional.empty();
    }

    @Override
    public boolean remembersEverySentence() {
        return true;
    }

    @Override
    public byte[] train(
            List<LayerExample> examples, Optional<byte[]> earlier, WordClasses classes, DoubleConsumer progress) {
        ByteArrayOutputStream models = new ByteArrayOutputStream();
        earlier.ifPresent(models::writeBytes);
        // Vectors were of no help with lemmas.
        Optional<Encoder> encoder = setting.kind().values() == FieldKind.Values.TEXT
                ? Optional.empty()
                : setting.encoder().get();
        models.writeBytes(new FieldTraining(setting, examples, modelOf(earlier), encoder).run(progress));
        return models.toByteArray();
    }

    @Override
    public LayerSuggester suggester(Optional<byte[]> learnt) {
        return new FieldSuggester(setting, modelOf(learnt).orElseGet(this::untrained));
    }

    private Optional<FieldModel> modelOf(Optional<byte[]> learnt) {
        return FieldModel.read(
                "the model of the field " + setting.field(),
                learnt.orElse(new byte[0]),
                setting,
                ofPack.map(Lemmatiser::model));
    }

    /** It knows only what the encoder's features head does. */
    private FieldModel untrained() {
        Optional<Encoder> encoder = setting.holdsFeatures() ? setting.encoder().get() : Optional.empty();
        QuantisedVectors.Standardisation noVectors = new QuantisedVectors.Standardisation(new float[0], new float[0]);
        return FieldModel.untrained(
                setting,
                Optional.empty(),
                encoder.map(own -> UnitEncoder.of(own, setting, noVectors)),
                ValueMemory.NONE);
    }
}
