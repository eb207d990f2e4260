package ucsg.fields;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Values such as {@code Case=Nom|Number=Plur}, as people type them and as Universal Dependencies orders them. */
public final class FeaturePairs {
    public static final String SEPARATOR = "|";

    private static final Pattern BETWEEN = Pattern.compile("[\\s|]+");
    private static final Pattern AROUND_SIGN = Pattern.compile("\\s*([=,])\\s*");
    private static final Pattern PAIR = Pattern.compile("[^=]+=[^=]*[^=,][^=]*");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Comparator<String> ORDER = Comparator.comparing(text -> text.toLowerCase(Locale.ROOT));

    private FeaturePairs() {}

    /** The pairs of a value, well formed or not, in the order in which they stand. */
    public static List<String> in(String value) {
        return BETWEEN.splitAsStream(AROUND_SIGN.matcher(value.strip()).replaceAll("$1"))
                .filter(pair -> !pair.isEmpty())
                .toList();
    }

    public static String nameOf(String pair) {
        return pair.substring(0, Math.max(0, pair.indexOf('=')));
    }

    public static String valueOf(String pair) {
        return pair.substring(pair.indexOf('=') + 1);
    }

    /** What is wrong with a value, if anything is. */
    public static Optional<String> faultIn(String value) {
        return in(value).stream()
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
        for (String pair : in(value)) {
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
        List<String> own = in(value);
        Set<String> said = new LinkedHashSet<>();
        own.stream()
                .filter(pair -> !others.stream().allMatch(other -> in(other).contains(pair)))
                .forEach(said::add);
        others.stream()
                .flatMap(other -> in(other).stream())
                .map(FeaturePairs::nameOf)
                .filter(name -> !name.isEmpty()
                        && own.stream().noneMatch(pair -> nameOf(pair).equals(name)))
                .forEach(name -> said.add("no " + name));
        return said.isEmpty() ? value : String.join(", ", said);
    }
}
