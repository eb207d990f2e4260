package ucsg.ranking.labelling;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import ucsg.syntax.Group;

/**
 * How often each word of the training sentences stood in a span of each type, and outside all. As features, the counts tell a word that was
 * never seen from one that was only seen outside, and bring back a name that was marked once.
 *
 * @param counts by the hash codes of the word and of its innermost span's type, which is {@link #OUTSIDE} if it has none
 */
record SpanWords(Map<Integer, Map<Integer, Integer>> counts) {
    static final SpanWords NONE = new SpanWords(Map.of());

    private static final int OUTSIDE = 0;
    private static final double STRENGTH = 2;

    /** A word with a higher count is common. */
    private static final int RARE = 3;

    /** The share of rare words that training takes for unseen, since new text has more of those than the checked documents do. */
    private static final double HIDDEN = 0.25;

    /** These counts, and those of some sentences. */
    SpanWords plus(List<SpanLabeller.Example> examples) {
        Map<Integer, Map<Integer, Integer>> sums = new TreeMap<>();
        counts.forEach((word, types) -> sums.put(word, new TreeMap<>(types)));
        for (SpanLabeller.Example example : examples) {
            for (int token = 0; token < example.words().size(); token++) {
                sums.computeIfAbsent(example.words().get(token).hashCode(), word -> new TreeMap<>())
                        .merge(typeAt(example, token), 1, Integer::sum);
            }
        }
        return new SpanWords(sums);
    }

    /** How many tokens have been counted. */
    long tokens() {
        return counts.values().stream().mapToLong(SpanWords::totalOf).sum();
    }

    SparseFeatures featuresOf(List<String> words) {
        return features(words.stream().map(this::countsOf).toList());
    }

    /** The features of a sentence that has been counted, as they would be if it had not. */
    SparseFeatures heldOutFeaturesOf(SpanLabeller.Example example) {
        SpanWords own = NONE.plus(List.of(example));
        SplittableRandom random = new SplittableRandom(example.words().hashCode());
        List<Map<Integer, Integer>> others = new ArrayList<>();
        for (String word : example.words()) {
            Map<Integer, Integer> types = new TreeMap<>(countsOf(word));
            own.countsOf(word)
                    .forEach((type, count) ->
                            types.merge(type, -count, (all, less) -> all + less == 0 ? null : all + less));
            others.add(totalOf(types) <= RARE && random.nextDouble() < HIDDEN ? Map.of() : types);
        }
        return features(others);
    }

    /** The number of words; then each word, its number of types, and those with their counts. */
    void write(DataOutputStream out) throws IOException {
        out.writeInt(counts.size());
        for (Map.Entry<Integer, Map<Integer, Integer>> word : counts.entrySet()) {
            out.writeInt(word.getKey());
            out.writeShort(word.getValue().size());
            for (Map.Entry<Integer, Integer> type : word.getValue().entrySet()) {
                out.writeInt(type.getKey());
                out.writeInt(type.getValue());
            }
        }
    }

    static SpanWords read(DataInputStream in) throws IOException {
        Map<Integer, Map<Integer, Integer>> counts = new TreeMap<>();
        for (int words = in.readInt(); words > 0; words--) {
            Map<Integer, Integer> types = new TreeMap<>();
            counts.put(in.readInt(), types);
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                types.put(in.readInt(), in.readInt());
            }
        }
        return new SpanWords(counts);
    }

    private Map<Integer, Integer> countsOf(String word) {
        return counts.getOrDefault(word.hashCode(), Map.of());
    }

    private static SparseFeatures features(List<Map<Integer, Integer>> tokens) {
        int[] standings = new int[tokens.size() + 2];
        for (int token = 0; token < tokens.size(); token++) {
            standings[token + 1] = standingOf(tokens.get(token)).hashCode();
        }
        SparseFeatures.Builder features = new SparseFeatures.Builder(tokens.size());
        for (int i = 1; i <= tokens.size(); i++) {
            features.weigh("standing", standings[i], STRENGTH)
                    .add("standing-1, standing", standings[i - 1], standings[i])
                    .add("standing, standing+1", standings[i], standings[i + 1]);
            tokens.get(i - 1).entrySet().stream()
                    .filter(type -> type.getKey() != OUTSIDE)
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(type -> features.weigh("usual type", type.getKey(), STRENGTH));
            features.endToken();
        }
        return features.build();
    }

    private static String standingOf(Map<Integer, Integer> types) {
        int outside = types.getOrDefault(OUTSIDE, 0);
        int inside = totalOf(types) - outside;
        if (inside == 0) {
            return outside == 0 ? "unseen" : outside < RARE ? "seen outside" : "often outside";
        }
        return outside == 0 ? "always inside" : inside >= outside ? "mostly inside" : "mostly outside";
    }

    private static int totalOf(Map<Integer, Integer> types) {
        return types.values().stream().mapToInt(Integer::intValue).sum();
    }

    private static int typeAt(SpanLabeller.Example example, int token) {
        return example.depths().stream()
                .flatMap(List::stream)
                .filter(span -> span.contains(token))
                .min(Comparator.comparingInt(Group::length))
                .map(span -> span.type().name().hashCode())
                .orElse(OUTSIDE);
    }
}
