package ucsg.fields.learning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Values from a list, or sets of pairs. Any value that was checked is offered for any unit. A set is scored as a whole and pair
 * by pair, so what is learnt of {@code Case=Acc} serves every set that has it. If the encoder knows the field's pairs, its own
 * set is offered too.
 */
final class KnownValues implements ValueSource {
    /** A rarer value is offered only for the words that have had it. */
    private static final int MOST_VALUES = 1000;

    private static final int MOST_PAIRS = 5000;
    private static final int MOST_COMMON_PARTS = 150;

    /** Log odds are cut off here, and divided by half of it, since large clues make training unsteady. */
    private static final float SUREST = 8;

    private static final int ODDS = FieldUnit.feature(300, "");
    private static final int NO_ODDS = FieldUnit.feature(301, "");
    private static final int NEW_GUESS = FieldUnit.feature(302, "");

    private final ValueMemory checked;
    private final boolean hasPairs;
    private final List<String> values;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<int[]> partsOfValues;

    /** The pairs, the commonest first. The parts of whole values come after theirs. */
    private final Map<String, Integer> pairs = new LinkedHashMap<>();

    /** What the encoder's odds are about; empty if this field has other pairs. */
    private final List<String> headPairs;

    private final Map<String, Integer> headPlaces = new HashMap<>();

    /** Takes the pairs that the encoder knows, and whether the field is known to hold such before it has any value. */
    KnownValues(ValueMemory checked, boolean hasPairs, List<String> knownToHead, boolean universal) {
        this.checked = checked;
        this.hasPairs = hasPairs;
        values = commonestOf(
                Stream.concat(Stream.of(""), checked.uses().stream().map(ValueMemory.Use::value)), MOST_VALUES);
        values.forEach(value -> places.put(value, places.size()));
        commonestOf(checked.uses().stream().flatMap(use -> pairsOf(use.value()).stream()), MOST_PAIRS)
                .forEach(pair -> pairs.put(pair, pairs.size()));
        headPairs = (pairs.isEmpty() ? universal : knownToHead.stream().anyMatch(pairs::containsKey))
                ? knownToHead
                : List.of();
        headPairs.forEach(pair -> headPlaces.put(pair, headPlaces.size()));
        partsOfValues = values.stream().map(this::partsOf).toList();
    }

    private static List<String> commonestOf(Stream<String> all, int most) {
        return all.collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting())).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public int parts() {
        return pairs.size() + values.size();
    }

    @Override
    public int commonParts() {
        return Math.min(MOST_COMMON_PARTS, hasPairs ? pairs.size() : values.size());
    }

    @Override
    public Map<Integer, Float> firstWeights() {
        return Map.of(ODDS, 1.5f, NO_ODDS, -2f, NEW_GUESS, 1f);
    }

    @Override
    public Choice choiceFor(
            FieldUnit unit, Set<String> further, Map<String, ValueMemory.Tally> remembered, ValueMemory without) {
        Optional<String> guess = guessFor(unit);
        List<String> extra = Stream.concat(further.stream(), guess.stream())
                .filter(value -> !places.containsKey(value))
                .distinct()
                .toList();
        Choice choice = extra.isEmpty()
                ? new Choice(unit, values, partsOfValues, remembered)
                : new Choice(
                        unit,
                        Stream.concat(values.stream(), extra.stream()).toList(),
                        Stream.concat(partsOfValues.stream(), extra.stream().map(this::partsOf))
                                .toList(),
                        remembered);
        guess.ifPresent(value -> addOdds(choice, value, without));
        addRememberedPairs(choice);
        return choice;
    }

    @Override
    public boolean offers(FieldUnit unit, String value, ValueMemory without) {
        return value.isEmpty()
                || checked.countOf(value, without) > 0
                || guessFor(unit).equals(Optional.of(value));
    }

    /** The likeliest value of each name, where that is more likely than not. */
    private Optional<String> guessFor(FieldUnit unit) {
        float[] odds = unit.reading().pairOdds();
        if (headPairs.isEmpty() || odds.length == 0) {
            return Optional.empty();
        }
        Map<String, Integer> best = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int pair = 0; pair < odds.length; pair++) {
            if (odds[pair] > 0) {
                best.merge(nameIn(headPairs.get(pair)), pair, (one, other) -> odds[other] > odds[one] ? other : one);
            }
        }
        return Optional.of(best.values().stream().map(headPairs::get).collect(Collectors.joining("|")));
    }

    private void addOdds(Choice choice, String guess, ValueMemory without) {
        float[] odds = choice.unit.reading().pairOdds();
        pairs.forEach((pair, part) -> {
            Integer place = headPlaces.get(pair);
            if (place == null) {
                choice.addPartClue(part, NO_ODDS, 1);
            } else {
                choice.addPartClue(part, ODDS, 2 * Math.max(-SUREST, Math.min(SUREST, odds[place])) / SUREST);
            }
        });
        if (checked.countOf(guess, without) == 0) {
            choice.addValueClue(choice.values.indexOf(guess), NEW_GUESS, 1);
        }
    }

    /** The weights are by name, since a noun keeps its gender but not its case. */
    private void addRememberedPairs(Choice choice) {
        int total = choice.remembered.values().stream()
                .mapToInt(ValueMemory.Tally::all)
                .sum();
        Map<String, Integer> counts = new TreeMap<>();
        choice.remembered.forEach(
                (value, tally) -> pairsOf(value).forEach(pair -> counts.merge(pair, tally.all(), Integer::sum)));
        counts.forEach((pair, count) -> {
            Integer part = pairs.get(pair);
            if (part != null) {
                choice.addPartClue(part, FieldUnit.feature(303, nameIn(pair)), (double) count / total);
                choice.addPartClue(part, FieldUnit.feature(304, pair), (double) count / total);
            }
        });
    }

    private int[] partsOf(String value) {
        return Stream.concat(
                        pairsOf(value).stream().map(pairs::get),
                        Optional.ofNullable(places.get(value)).map(place -> pairs.size() + place).stream())
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private List<String> pairsOf(String value) {
        return hasPairs && !value.isEmpty() ? List.of(value.split("\\|", -1)) : List.of();
    }

    private static String nameIn(String pair) {
        return pair.substring(0, Math.max(0, pair.indexOf('=')));
    }
}
