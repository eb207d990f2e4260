package ucsg.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;

/** Reads and changes a value that is made of pairs, such as {@code Case=Nom|Number=Plur}. A part without {@code =} is a name alone. */
public final class Pairs {
    public static final String SEPARATOR = "|";

    private static final Pattern BETWEEN = Pattern.compile("[\\s|]+");
    private static final Pattern AROUND_SIGN = Pattern.compile("\\s*([=,])\\s*");
    private static final Pattern PAIR = Pattern.compile("[^=]+=[^=]*[^=,][^=]*");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Comparator<String> ORDER = Comparator.comparing(text -> text.toLowerCase(Locale.ROOT));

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

    public static String nameOf(String pair) {
        return pair.contains("=") ? pair.substring(0, pair.indexOf('=')) : pair;
    }

    public static String valueOf(String pair) {
        return pair.substring(pair.indexOf('=') + 1);
    }

    /** What is wrong with a value, if anything is. */
    public static Optional<String> faultIn(String value) {
        return typedIn(value).stream()
                .filter(pair -> !PAIR.matcher(pair).matches())
                .findFirst()
                .map(pair -> "Expected Name=Value, but found “" + pair + "”");
    }

    /** A value with its pairs, and the values within each, in alphabetical order. Of two pairs with one name, the later stays. A faulty value is left as it is. */
    public static String sorted(String value) {
        if (faultIn(value).isPresent()) {
            return value;
        }
        Map<String, String> byName = new HashMap<>();
        for (String pair : typedIn(value)) {
            byName.put(
                    nameOf(pair).toLowerCase(Locale.ROOT),
                    COMMA.splitAsStream(valueOf(pair))
                            .filter(one -> !one.isEmpty())
                            .distinct()
                            .sorted(ORDER)
                            .collect(Collectors.joining(",", nameOf(pair) + "=", "")));
        }
        return byName.values().stream().sorted(ORDER).collect(Collectors.joining(SEPARATOR));
    }

    /** What a value has in the pairs in which some others differ from it, such as {@code Case=Acc, no Number}. */
    public static String distinguishing(String value, List<String> others) {
        List<String> own = split(value);
        Set<String> said = new LinkedHashSet<>();
        own.stream()
                .filter(pair -> !others.stream().allMatch(other -> split(other).contains(pair)))
                .forEach(said::add);
        others.stream()
                .flatMap(other -> split(other).stream())
                .map(Pairs::nameOf)
                .filter(name -> !name.isEmpty()
                        && own.stream().noneMatch(pair -> nameOf(pair).equals(name)))
                .forEach(name -> said.add("no " + name));
        return said.isEmpty() ? value : String.join(", ", said);
    }

    /** The pairs of a value as people type it, where a space may stand for a bar. */
    private static List<String> typedIn(String value) {
        return BETWEEN.splitAsStream(AROUND_SIGN.matcher(value.strip()).replaceAll("$1"))
                .filter(pair -> !pair.isEmpty())
                .toList();
    }
}
