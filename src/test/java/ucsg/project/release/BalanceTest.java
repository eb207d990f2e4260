package ucsg.project.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private final Random random = new Random(1);
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();

    @Test
    void eachValueIsDividedToWithinOneTextAndEarlierPlacesStay() {
        for (int seed = 0; seed < 50; seed++) {
            sizes.clear();
            Split split = Split.of(seed, seed % 2 == 0 ? "80/10/10" : "0/30/70").balancedBy("genre");
            Map<String, Integer> kept = Map.of();
            for (int round = 0; round < 2; round++) {
                add("news", 60, 10);
                add("novel", 12, 300);
                add("", 20, 40);
                Map<String, Integer> parts = split.assign(sizes, kept, values);
                assertThat(parts)
                        .hasSameSizeAs(sizes)
                        .containsAllEntriesOf(kept)
                        .isEqualTo(split.assign(new TreeMap<>(sizes), kept, values));
                Map.of("news", 10, "novel", 300, "", 40)
                        .forEach((value, largest) -> IntStream.of(1, 2)
                                .forEach(part -> assertThat(
                                                sum(text -> values.get(text).equals(value) && parts.get(text) == part))
                                        .isCloseTo(
                                                sum(text -> values.get(text).equals(value))
                                                        * split.percents().get(part)
                                                        / 100,
                                                Offset.offset(largest))));
                kept = parts;
            }
        }
    }

    @Test
    void thePartsKeepTheirSizesWhenEveryTextHasAValueOfItsOwn() {
        IntStream.range(0, 300).forEach(author -> add("author " + author, 1, 20));
        Map<String, Integer> parts =
                Split.of(1, Split.USUAL).balancedBy("author").assign(sizes, Map.of(), values);
        IntStream.of(1, 2)
                .forEach(part -> assertThat(sum(text -> parts.get(text) == part))
                        .isCloseTo(sum(text -> true) / 10, Offset.offset(20)));
    }

    @Test
    void aValueThatWasAllInOnePartSendsItsNewTextsToTheOthers() {
        add("news", 16, 1);
        Map<String, Integer> kept = sizes.keySet().stream().collect(Collectors.toMap(text -> text, text -> 0));
        add("news", 4, 1);
        add("blog", 10, 1);
        Map<String, Integer> parts =
                Split.of(1, Split.USUAL).balancedBy("genre").assign(sizes, kept, values);
        assertThat(sizes.keySet().stream()
                        .collect(Collectors.groupingBy(
                                text -> values.get(text) + parts.get(text), Collectors.counting())))
                .isEqualTo(Map.of("news0", 16L, "news1", 2L, "news2", 2L, "blog0", 8L, "blog1", 1L, "blog2", 1L));
    }

    private void add(String value, int texts, int largest) {
        for (int text = 0; text < texts; text++) {
            String digest = Long.toHexString(random.nextLong());
            sizes.put(digest, 1 + random.nextInt(largest));
            values.put(digest, value);
        }
    }

    private int sum(Predicate<String> which) {
        return sizes.keySet().stream().filter(which).mapToInt(sizes::get).sum();
    }
}
