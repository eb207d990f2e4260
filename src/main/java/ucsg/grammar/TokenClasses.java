package ucsg.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The alphabet of a set of rules. Their tests overlap, so tokens are sorted into disjoint classes: two pairs of word
 * and tag share a class when every test says the same of both.
 */
final class TokenClasses {
    /** Words that are in the same sets share a row; row 0 is for words that no test names. */
    private final Map<String, Integer> rowOfWord = new HashMap<>();

    private final List<int[]> classByRowAndTag = new ArrayList<>();
    private final Map<TokenTest, BitSet> classesOfTest = new LinkedHashMap<>();
    private final Map<BitSet, Integer> classOfOutcome = new HashMap<>();
    private final int boundary;

    TokenClasses(List<Rule> rules, int tagCount) {
        rules.stream().flatMap(Rule::tests).forEach(test -> classesOfTest.putIfAbsent(test, new BitSet()));
        List<Set<String>> sets = classesOfTest.keySet().stream()
                .flatMap(TokenTest::wordSets)
                .distinct()
                .toList();
        boundary = classFor(TokenTest.BOUNDARY, set -> false);
        addRow(tagCount, set -> false);
        Map<List<Boolean>, Integer> rowOfSets = new HashMap<>();
        for (String key : new TreeSet<>(sets.stream().flatMap(Set::stream).toList())) {
            List<Boolean> membership =
                    sets.stream().map(set -> set.contains(key)).toList();
            rowOfWord.put(
                    key, rowOfSets.computeIfAbsent(membership, unused -> addRow(tagCount, set -> set.contains(key))));
        }
    }

    int size() {
        return classOfOutcome.size();
    }

    /** The class of the imagined token beyond each end of a sentence. */
    int boundary() {
        return boundary;
    }

    /** A word's class with each tag. */
    int[] of(String key) {
        return classByRowAndTag.get(rowOfWord.getOrDefault(key, 0));
    }

    BitSet passing(TokenTest test) {
        return requireNonNull(classesOfTest.get(test));
    }

    private int addRow(int tagCount, Predicate<Set<String>> inSet) {
        classByRowAndTag.add(
                IntStream.range(0, tagCount).map(tag -> classFor(tag, inSet)).toArray());
        return classByRowAndTag.size() - 1;
    }

    private int classFor(int tag, Predicate<Set<String>> inSet) {
        BitSet outcome = new BitSet();
        List<BitSet> passed = new ArrayList<>();
        int index = 0;
        for (Map.Entry<TokenTest, BitSet> test : classesOfTest.entrySet()) {
            if (test.getKey().holds(tag, inSet)) {
                outcome.set(index);
                passed.add(test.getValue());
            }
            index++;
        }
        int number = classOfOutcome.computeIfAbsent(outcome, unused -> classOfOutcome.size());
        passed.forEach(classes -> classes.set(number));
        return number;
    }
}
