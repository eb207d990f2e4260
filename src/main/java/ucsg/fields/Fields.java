package ucsg.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;

/** Finds a scheme's fields, and converts between their facts and a value for each token. */
public final class Fields {
    public static final String LEMMA = "lemma";
    public static final String FEATURES = "features";

    /** The label which says that a token has no value. */
    public static final String NONE = "_";

    private Fields() {}

    /** The field on words that a name stands for if nothing else is said: {@code features} has pairs, and any other has text. */
    public static Layer named(String name) {
        return new Layer(
                name, new FieldKind(false, name.equals(FEATURES) ? FieldKind.Values.PAIRS : FieldKind.Values.TEXT));
    }

    public static boolean isField(Layer layer) {
        return layer.kind() instanceof FieldKind;
    }

    /** A scheme's fields, in the order in which they came. */
    public static List<Layer> layersIn(SchemeDefinition scheme) {
        return scheme.furtherLayers().stream().filter(Fields::isField).toList();
    }

    /** The fact that a token has a value; or, if that is empty, that it has none. */
    public static Fact value(Layer field, int token, String value) {
        return new Fact(field, value.isEmpty() ? NONE : value, token, token + 1);
    }

    /** The facts of a checked field, from a value for each token. An empty value and {@link #NONE} give no fact. */
    public static List<Fact> factsOf(Layer field, List<String> values) {
        return field.kind()
                .withoutImplied(IntStream.range(0, values.size())
                        .mapToObj(token -> value(field, token, values.get(token)))
                        .toList());
    }

    /** One field's value for each token, which is empty where it has none. */
    public static List<String> valuesOf(List<Fact> facts, int tokens) {
        String[] values = new String[tokens];
        Arrays.fill(values, "");
        for (Fact fact : facts) {
            values[fact.start()] = fact.label().equals(NONE) ? "" : fact.label();
        }
        return List.of(values);
    }

    /** A sentence's checked values in a field, one for each token; empty while the field is unchecked. */
    public static Optional<List<String>> checkedIn(AnnotatedSentence sentence, Layer field) {
        return sentence.workIn(field)
                .checked()
                .map(facts -> valuesOf(facts, sentence.sentence().size()));
    }
}
