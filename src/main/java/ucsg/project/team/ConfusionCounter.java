package ucsg.project.team;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.Pairs;

/** Adds up the {@link ConfusionTable} of one layer. */
final class ConfusionCounter {
    private static final int MOST_PLACES = 500;

    /** What a fact is about: its tokens and, in a field of pairs, the pair's name. */
    private record Subject(int start, int end, String name) {
        static Subject of(Fact fact) {
            return new Subject(fact.start(), fact.end(), Pairs.areIn(fact.layer()) ? Pairs.nameOf(fact.label()) : "");
        }
    }

    private static final class CellCount {
        private final Map<ComparedText.Spot, SortedMap<String, String>> places = new LinkedHashMap<>();
        private int count;

        void add(ComparedText text, Fact fact, Map<String, String> labels) {
            count++;
            ComparedText.Spot spot = text.spotOf(fact.start(), fact.end());
            if (places.size() < MOST_PLACES || places.containsKey(spot)) {
                places.computeIfAbsent(spot, unused -> new TreeMap<>()).putAll(labels);
            }
        }

        ConfusionTable.Cell cell() {
            return new ConfusionTable.Cell(
                    count,
                    places.entrySet().stream()
                            .map(place -> new ConfusionTable.Place(
                                    place.getKey().position(),
                                    place.getKey().start(),
                                    place.getKey().end(),
                                    place.getValue()))
                            .toList());
        }
    }

    private static final class RowCount {
        final CellCount agreed = new CellCount();
        final CellCount otherHead = new CellCount();
        final CellCount unmatched = new CellCount();
        final Map<String, CellCount> confused = new HashMap<>();

        CellCount confusedWith(String label) {
            return confused.computeIfAbsent(label, unused -> new CellCount());
        }

        ConfusionTable.Row row(String label) {
            SortedMap<String, ConfusionTable.Cell> cells = new TreeMap<>();
            confused.forEach((other, count) -> cells.put(other, count.cell()));
            return new ConfusionTable.Row(label, agreed.cell(), otherHead.cell(), unmatched.cell(), cells);
        }
    }

    private final Layer layer;
    private final Map<String, RowCount> rows = new TreeMap<>();

    ConfusionCounter(Layer layer) {
        this.layer = layer;
    }

    /** Adds two annotators' facts in some text. Those of other layers are passed over. */
    void add(ComparedText text, List<Fact> ones, List<Fact> others) {
        List<String> names = text.names();
        Set<Fact> first = partsOf(ones);
        Set<Fact> second = partsOf(others);
        Map<Subject, Deque<Fact>> waiting = second.stream()
                .filter(fact -> !first.contains(fact))
                .collect(Collectors.groupingBy(
                        Subject::of, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
        for (Fact one : first) {
            Fact other = second.contains(one)
                    ? one
                    : waiting.getOrDefault(Subject.of(one), new ArrayDeque<>()).poll();
            Map<String, String> labels = Map.of(
                    names.get(0),
                    textOf(one, text),
                    names.get(1),
                    other == null ? ConfusionTable.NOTHING : textOf(other, text));
            if (other == null) {
                rowOf(one).unmatched.add(text, one, labels);
            } else if (one.equals(other)) {
                rowOf(one).agreed.add(text, one, labels);
            } else if (one.label().equals(other.label())) {
                rowOf(one).otherHead.add(text, one, labels);
            } else {
                rowOf(one).confusedWith(other.label()).add(text, one, labels);
                rowOf(other).confusedWith(one.label()).add(text, one, labels);
            }
        }
        waiting.values().stream()
                .flatMap(Deque::stream)
                .forEach(other -> rowOf(other)
                        .unmatched
                        .add(
                                text,
                                other,
                                Map.of(names.get(0), ConfusionTable.NOTHING, names.get(1), textOf(other, text))));
    }

    ConfusionTable table() {
        return new ConfusionTable(
                layer,
                rows.entrySet().stream()
                        .map(row -> row.getValue().row(row.getKey()))
                        .sorted(Comparator.comparingInt(ConfusionTable.Row::differences)
                                .thenComparingInt(row -> row.agreed().count())
                                .reversed())
                        .toList());
    }

    /** A fact's label, and the number of the word that it points to. */
    private static String textOf(Fact fact, ComparedText text) {
        return fact.label()
                + (fact.head() < 0
                        ? ""
                        : " of " + (text.spotOf(fact.head(), fact.head() + 1).start() + 1));
    }

    private RowCount rowOf(Fact fact) {
        return rows.computeIfAbsent(fact.label(), unused -> new RowCount());
    }

    /** Each pair of a value is a label by itself. */
    private Set<Fact> partsOf(List<Fact> facts) {
        return layer.factsAmong(facts).stream()
                .flatMap(fact ->
                        Pairs.areIn(layer) ? Pairs.split(fact.label()).stream().map(fact::withLabel) : Stream.of(fact))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
