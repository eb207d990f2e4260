package ucsg.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;

/** Reads and changes a value that is made of pairs, such as {@code Case=Nom|Number=Plur}. A part without {@code =} is a name alone. */
public final class Pairs {
    private Pairs() {}

    /** Whether a layer is a field of pairs. */
    public static boolean areIn(Layer layer) {
        return layer.kind() instanceof FieldKind field && field.values() == FieldKind.Values.PAIRS;
    }

    /** The pairs as they are written. An empty value has none. */
    public static List<String> split(String value) {
        return Stream.of(value.split("\\|", -1))
                .filter(pair -> !pair.isEmpty() && !pair.equals(Fields.NONE))
                .toList();
    }

    /** What the pair with a name has after its {@code =}. */
    public static Optional<String> valueIn(String value, String name) {
        return split(value).stream()
                .filter(pair -> nameOf(pair).equals(name))
                .map(pair -> pair.substring(Math.min(pair.length(), name.length() + 1)))
                .findFirst();
    }

    /**
     * A value with one pair set or, if {@code given} is empty, removed. Names are matched in any letter case, and a pair
     * that is there keeps its place and spelling. A new one goes in alphabetical order, as CoNLL-U wants.
     */
    public static String with(String value, String name, String given) {
        List<String> pairs = new ArrayList<>(split(value));
        Predicate<String> isNamed = pair -> LabelName.areSame(nameOf(pair), name);
        if (given.isEmpty()) {
            pairs.removeIf(isNamed);
        } else if (pairs.stream().anyMatch(isNamed)) {
            pairs.replaceAll(pair -> isNamed.test(pair) ? nameOf(pair) + "=" + given : pair);
        } else {
            pairs.add(
                    (int) pairs.stream()
                            .takeWhile(pair -> nameOf(pair).compareToIgnoreCase(name) < 0)
                            .count(),
                    name + "=" + given);
        }
        return String.join("|", pairs);
    }

    private static String nameOf(String pair) {
        return pair.contains("=") ? pair.substring(0, pair.indexOf('=')) : pair;
    }
}
