package ucsg.annotation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import ucsg.syntax.Analysis;

/**
 * A range of tokens over which some analyses of one layer disagree. The range is as short as it can be without cutting a fact that not all of them have.
 *
 * @param sides for each analysis, its facts there that not all have, with implied ones such as {@code O} groups
 */
public record Difference(Layer layer, int start, int end, List<List<Fact>> sides) {
    public Difference {
        sides = sides.stream().map(List::copyOf).toList();
    }

    /** The differences in one layer, from left to right. Facts of other layers are passed over. */
    public static List<Difference> among(Layer layer, List<List<Fact>> analyses, int tokens) {
        List<Set<Fact>> wholes = analyses.stream()
                .map(facts -> Set.copyOf(layer.kind().withImplied(layer, layer.factsAmong(facts), tokens)))
                .toList();
        List<Fact> differing = unshared(wholes);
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
                    layer,
                    stretch.get(0).start(),
                    end,
                    wholes.stream()
                            .map(whole ->
                                    stretch.stream().filter(whole::contains).toList())
                            .toList()));
        }
        return differences;
    }

    public static List<Difference> between(Layer layer, List<Fact> first, List<Fact> second, int tokens) {
        return among(layer, List.of(first, second), tokens);
    }

    /** The first analysis's facts. */
    public List<Fact> one() {
        return sides.get(0);
    }

    /** The second analysis's facts. */
    public List<Fact> other() {
        return sides.get(1);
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
    public static List<Fact> unshared(List<? extends Collection<Fact>> versions) {
        return versions.stream()
                .<Fact>flatMap(Collection::stream)
                .filter(fact -> !versions.stream().allMatch(version -> version.contains(fact)))
                .distinct()
                .sorted()
                .toList();
    }
}
