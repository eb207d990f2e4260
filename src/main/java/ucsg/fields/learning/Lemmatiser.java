package ucsg.fields.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.lexicon.Lexicon;
import ucsg.parser.LayerExample;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Tag;

/** The lemmas that come with a pack: a field's model that needs no encoder. It may be shared between threads. */
public final class Lemmatiser {
    private static final int MOST_CACHED = 100_000;
    private static final String UNKNOWN = "ǂa";

    private final FieldModel model;
    private final Map<Map.Entry<String, Tag>, String> cache = new ConcurrentHashMap<>();

    /** Reads what {@link #train} gave. */
    public Lemmatiser(String file, byte[] stored, Lexicon lexicon) {
        model = FieldModel.read(file, stored, settingOver(lexicon), Optional.empty())
                .orElseThrow(() -> new BadInputException(file + " is empty; make it again"));
    }

    public static byte[] train(List<LayerExample> examples, Lexicon lexicon) {
        return new FieldTraining(settingOver(lexicon), examples, Optional.empty(), Optional.empty()).run(done -> {});
    }

    /** The lemma of a word without its sentence. */
    public String lemmaOf(String word, Tag tag) {
        if (cache.size() > MOST_CACHED) {
            cache.clear();
        }
        String lemma = cache.computeIfAbsent(Map.entry(word, tag), absent -> amongOthers(word, tag));
        return lemma.isEmpty() ? word : lemma;
    }

    /** A word that is a whole sentence would be taken for a heading or a name. */
    private String amongOthers(String word, Tag tag) {
        Analysis tags = new Analysis(List.of(SchemeDefinition.NO_TAG, tag, SchemeDefinition.NO_TAG), List.of());
        return model.valuesFor(List.of(UNKNOWN, word, UNKNOWN), tags)
                .get(1)
                .get(0)
                .value();
    }

    FieldModel model() {
        return model;
    }

    private static FieldSetting settingOver(Lexicon lexicon) {
        return FieldSetting.of(Fields.named(Fields.LEMMA), lexicon, Optional::empty);
    }
}
