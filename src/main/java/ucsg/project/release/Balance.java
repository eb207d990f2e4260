package ucsg.project.release;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Places whole texts so that each value of a field, such as each genre, is divided among the parts in about the same percentages.
 *
 * <p>The values are taken in turn. Each smaller part takes those of a value's texts that fit its quota, in a random order, and the
 * largest part has the rest. Whole texts seldom meet a quota, so what a part is short of is owed to it by the next values. That
 * keeps the parts' sizes right even if every value has a single text.
 */
final class Balance {
    private final List<Integer> percents;
    private final Map<String, Integer> sizes;
    private final Map<String, String> values;
    private final int largest;
    private final double[] owed;

    /** The maps have each text's number of sentences and its value, by its digest. */
    Balance(List<Integer> percents, Map<String, Integer> sizes, Map<String, String> values) {
        this.percents = percents;
        this.sizes = sizes;
        this.values = values;
        largest = percents.indexOf(Collections.max(percents));
        owed = new double[percents.size()];
    }

    /** Adds some texts, which are in a random order, to those that have their parts. */
    void place(List<String> unplaced, Map<String, Integer> parts) {
        Map<String, long[]> filled = new HashMap<>();
        parts.forEach((text, part) ->
                filled.computeIfAbsent(valueOf(text), value -> new long[owed.length])[part] += sizeOf(text));
        unplaced.stream()
                .collect(Collectors.groupingBy(this::valueOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((value, texts) ->
                        placeOneValue(texts, filled.getOrDefault(value, new long[owed.length]), parts));
    }

    private void placeOneValue(List<String> texts, long[] filled, Map<String, Integer> parts) {
        long total = texts.stream().mapToLong(this::sizeOf).sum();
        double[] quotas = quotasOf(total, filled);
        // A debt in large texts must not swallow a value that has small ones.
        double mostRepaid = total / (2.0 * texts.size());
        Set<String> left = new LinkedHashSet<>(texts);
        for (int part = 0; part < owed.length; part++) {
            if (part != largest && percents.get(part) > 0) {
                owed[part] += quotas[part]
                        - take(
                                quotas[part] + Math.max(-mostRepaid, Math.min(mostRepaid, owed[part])),
                                left,
                                part,
                                parts);
            }
        }
        left.forEach(text -> parts.put(text, largest));
    }

    /** Shares new sentences among the parts, as far as each is below its percentage of the old and new ones together. */
    private double[] quotasOf(long added, long[] filled) {
        long all = added + Arrays.stream(filled).sum();
        double[] lacking = IntStream.range(0, filled.length)
                .mapToDouble(part -> Math.max(0, all * percents.get(part) / 100.0 - filled[part]))
                .toArray();
        double sum = Arrays.stream(lacking).sum();
        return Arrays.stream(lacking).map(own -> own * added / sum).toArray();
    }

    /** Moves the texts that fit a quota into a part, and then the smallest if that comes closer. Returns their sentences. */
    private long take(double quota, Set<String> left, int part, Map<String, Integer> parts) {
        long taken = 0;
        for (String text : List.copyOf(left)) {
            if (taken + sizeOf(text) <= quota) {
                taken += sizeOf(text);
                left.remove(text);
                parts.put(text, part);
            }
        }
        Optional<String> smallest = left.stream().min(Comparator.comparingInt(this::sizeOf));
        if (smallest.isPresent() && sizeOf(smallest.get()) < 2 * (quota - taken)) {
            taken += sizeOf(smallest.get());
            left.remove(smallest.get());
            parts.put(smallest.get(), part);
        }
        return taken;
    }

    private int sizeOf(String text) {
        return sizes.getOrDefault(text, 0);
    }

    private String valueOf(String text) {
        return values.getOrDefault(text, "");
    }
}
