package ucsg.fields.learning;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import ucsg.lexicon.Spelling;

/** The values that have been checked for each word or group, with how often. An empty value means none. */
final class ValueMemory {
    static final ValueMemory NONE = new ValueMemory(Map.of());

    /** Longer text is not remembered, since {@link DataOutputStream#writeUTF} could not store it. */
    private static final int LONGEST = 20_000;

    /** A word, as it was spelt and tagged, with its value. */
    record Use(String text, String tag, String value) {}

    /** How often a unit's word has had one value: in all, with the unit's tag, and with its spelling too. */
    record Tally(int all, int sameTag, int exact) {
        Tally plus(Tally other) {
            return new Tally(all + other.all, sameTag + other.sameTag, exact + other.exact);
        }
    }

    private final Map<Use, Integer> counts;
    private final Map<String, List<Use>> byKey = new HashMap<>();
    private final Map<String, Integer> byValue = new HashMap<>();

    private ValueMemory(Map<Use, Integer> counts) {
        this.counts = counts;
        counts.forEach((use, count) -> {
            byKey.computeIfAbsent(Spelling.keyOf(use.text), key -> new ArrayList<>())
                    .add(use);
            byValue.merge(use.value, count, Integer::sum);
        });
    }

    static ValueMemory of(Stream<Use> uses) {
        Map<Use, Integer> counts = new TreeMap<>(
                Comparator.comparing(Use::text).thenComparing(Use::tag).thenComparing(Use::value));
        uses.filter(use -> use.text.length() + use.value.length() <= LONGEST)
                .forEach(use -> counts.merge(use, 1, Integer::sum));
        return new ValueMemory(new LinkedHashMap<>(counts));
    }

    /** In a fixed order, on which the numbers of stored weights depend. */
    Set<Use> uses() {
        return counts.keySet();
    }

    /** The values of a unit's word, without what some sentence contributed. */
    Map<String, Tally> valuesOf(FieldUnit unit, ValueMemory without) {
        Map<String, Tally> values = new LinkedHashMap<>();
        for (Use use : byKey.getOrDefault(unit.key(), List.of())) {
            int count = counts.getOrDefault(use, 0) - without.counts.getOrDefault(use, 0);
            int sameTag = use.tag.equals(unit.tag()) ? count : 0;
            if (count > 0) {
                values.merge(
                        use.value, new Tally(count, sameTag, use.text.equals(unit.text()) ? sameTag : 0), Tally::plus);
            }
        }
        return values;
    }

    /** How often any word has had a value, without what some sentence contributed. */
    int countOf(String value, ValueMemory without) {
        return byValue.getOrDefault(value, 0) - without.byValue.getOrDefault(value, 0);
    }

    /** How often a unit's word has been checked. */
    int usesOf(FieldUnit unit) {
        return valuesOf(unit, NONE).values().stream().mapToInt(Tally::all).sum();
    }

    /** How many words or groups have been checked. */
    long size() {
        return byValue.values().stream().mapToLong(Integer::longValue).sum();
    }

    boolean hasWord(String key) {
        return byKey.containsKey(key);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(counts.size());
        for (Map.Entry<Use, Integer> use : counts.entrySet()) {
            out.writeUTF(use.getKey().text);
            out.writeUTF(use.getKey().tag);
            out.writeUTF(use.getKey().value);
            out.writeInt(use.getValue());
        }
    }

    static ValueMemory read(DataInputStream in) throws IOException {
        Map<Use, Integer> counts = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            counts.put(new Use(in.readUTF(), in.readUTF(), in.readUTF()), in.readInt());
        }
        return new ValueMemory(counts);
    }
}
