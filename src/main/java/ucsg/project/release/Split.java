package ucsg.project.release;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.syntax.BadInputException;

/**
 * A way to divide documents among train, dev and test.
 *
 * @param percents how much of the corpus each of the {@link #PARTS} should have
 * @param balance a field of the documents, each of whose values should be divided in those percentages; empty for none
 */
public record Split(long seed, List<Integer> percents, String balance) {
    public static final List<String> PARTS = List.of("train", "dev", "test");
    public static final String USUAL = "80/10/10";

    public Split {
        percents = List.copyOf(percents);
        if (percents.size() != PARTS.size()
                || percents.stream().anyMatch(percent -> percent < 0)
                || percents.stream().mapToInt(Integer::intValue).sum() != 100) {
            throw refusal(percents.stream().map(String::valueOf).collect(Collectors.joining("/")));
        }
    }

    /** Reads percentages written as {@link #USUAL} is. */
    public static Split of(long seed, String percents) {
        if (!percents.strip().matches("[0-9]{1,3}(/[0-9]{1,3}){2}")) {
            throw refusal(percents);
        }
        return new Split(
                seed,
                Stream.of(percents.strip().split("/", -1)).map(Integer::valueOf).toList(),
                "");
    }

    public Split balancedBy(String field) {
        return new Split(seed, percents, field);
    }

    /**
     * Gives each text the number of a part. Texts are taken in an order that depends on the seed and on their digests
     * alone, and each goes to the part that it leaves least full, or else where the {@link Balance} wants it.
     *
     * @param sizes the number of sentences of each text, by its digest
     * @param kept the parts that texts had in an earlier release, where they stay
     * @param values each text's value in the field to balance by
     */
    Map<String, Integer> assign(Map<String, Integer> sizes, Map<String, Integer> kept, Map<String, String> values) {
        Map<String, Integer> parts = new HashMap<>(kept);
        parts.keySet().retainAll(sizes.keySet());

        List<String> unplaced = sizes.keySet().stream()
                .filter(digest -> !kept.containsKey(digest))
                .sorted(Comparator.comparingLong(this::randomKeyOf).thenComparing(Comparator.naturalOrder()))
                .toList();
        List<Integer> wanted = IntStream.range(0, PARTS.size())
                .filter(part -> percents.get(part) > 0)
                .boxed()
                .toList();
        if (balance.isEmpty()) {
            fillEvenly(unplaced, sizes, wanted, parts);
        } else {
            new Balance(percents, sizes, values).place(unplaced, parts);
        }
        // With few documents a small part may have had no turn. It takes the smallest that another can spare.
        for (int part : wanted) {
            if (!parts.containsValue(part)) {
                unplaced.stream()
                        .filter(digest -> Collections.frequency(parts.values(), parts.get(digest)) > 1)
                        .min(Comparator.comparingInt(digest -> sizes.getOrDefault(digest, 0)))
                        .ifPresent(digest -> parts.put(digest, part));
            }
        }
        return parts;
    }

    private void fillEvenly(
            List<String> unplaced, Map<String, Integer> sizes, List<Integer> wanted, Map<String, Integer> parts) {
        long[] filled = new long[PARTS.size()];
        parts.forEach((digest, part) -> filled[part] += sizes.getOrDefault(digest, 0));
        for (String digest : unplaced) {
            int size = sizes.getOrDefault(digest, 0);
            int part = Collections.min(
                    wanted, Comparator.comparingDouble(one -> (filled[one] + size) / (double) percents.get(one)));
            parts.put(digest, part);
            filled[part] += size;
        }
    }

    /** The settings, with nothing in the field's name that could start a cell of a sheet. */
    String text() {
        return "seed " + seed + ", " + percents.stream().map(String::valueOf).collect(Collectors.joining("/"))
                + (balance.isEmpty() ? "" : ", balanced by " + balance.replaceAll("[,;\"\\s]+", " "));
    }

    /** {@link Random} is used because its algorithm is specified, and so the same in every Java. */
    private long randomKeyOf(String digest) {
        return new Random(new Random(seed).nextLong() ^ digest.hashCode()).nextLong();
    }

    private static BadInputException refusal(String written) {
        return new BadInputException("expected percentages for train, dev and test that add up to 100, such as " + USUAL
                + ", but found " + written);
    }
}
