package ucsg.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ucsg.syntax.Analysis;

/**
 * A range of tokens over which two analyses of one layer disagree. The range is as short as it can be without cutting a
 * fact that only one of them has.
 *
 * @param one the facts there that only the first analysis has, with implied ones such as {@code O} groups
 */
public record Difference(int start, int end, List<Fact> one, List<Fact> other) {
    public Difference {
        one = List.copyOf(one);
        other = List.copyOf(other);
    }

    /** The differences in one layer, from left to right. Facts of other layers are passed over. */
    public static List<Difference> between(Layer layer, List<Fact> first, List<Fact> second, int tokens) {
        Set<Fact> ones = Set.copyOf(layer.kind().withImplied(layer, layer.factsAmong(first), tokens));
        Set<Fact> others = Set.copyOf(layer.kind().withImplied(layer, layer.factsAmong(second), tokens));
        List<Fact> differing = Stream.concat(ones.stream(), others.stream())
                .filter(fact -> ones.contains(fact) != others.contains(fact))
                .sorted()
                .toList();
        List<Difference> differences = new ArrayList<>();
        int next = 0;
        while (next < differing.size()) {
            int from = next;
            int end = 0;
            do {
                end = Math.max(end, differing.get(next++).end());
            } while (next < differing.size() && differing.get(next).start() < end);
            List<Fact> stretch = differing.subList(from, next);
            differences.add(new Difference(
                    stretch.get(0).start(),
                    end,
                    stretch.stream().filter(ones::contains).toList(),
                    stretch.stream().filter(others::contains).toList()));
        }
        return differences;
    }

    /** The differences in grouping. */
    public static List<Difference> between(Analysis first, Analysis second) {
        return between(
                ParseLayers.GROUPS,
                ParseLayers.groupFacts(first.groups()),
                ParseLayers.groupFacts(second.groups()),
                first.tags().size());
    }

    /** The facts that not all of some versions of a layer have, from left to right. */
    public static List<Fact> unshared(List<List<Fact>> versions) {
        return versions.stream()
                .flatMap(List::stream)
                .filter(fact -> !versions.stream().allMatch(version -> version.contains(fact)))
                .distinct()
                .sorted()
                .toList();
    }
}
