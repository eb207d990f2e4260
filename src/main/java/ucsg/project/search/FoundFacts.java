package ucsg.project.search;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.spans.Spans;

/**
 * What a hit is about in one further layer.
 *
 * @param all the layer's facts in the analysis that the hit was found in
 * @param wereAskedFor whether the pattern named the labels of those that were found
 */
public record FoundFacts(Layer layer, List<Fact> all, List<Fact> found, boolean wereAskedFor) {
    /**
     * The facts of a stretch that were asked for; of those, just the ones with its very extent, if there are such. If none was
     * asked for, they are the links that lead out of it, the values in it, or the spans with its extent.
     */
    static FoundFacts in(Layer layer, List<Fact> all, int start, int end, Predicate<Fact> askedFor) {
        List<Fact> touched = all.stream()
                .filter(fact -> fact.start() < end && start < fact.end())
                .toList();
        List<Fact> named = touched.stream().filter(askedFor).toList();
        Predicate<Fact> isExact = fact -> fact.start() == start && fact.end() == end;
        Stream<Fact> found = named.isEmpty()
                ? touched.stream()
                        .filter(Spans.isSpanLayer(layer) ? isExact : fact -> fact.head() < start || fact.head() >= end)
                : named.stream().filter(isExact.or(any -> named.stream().noneMatch(isExact)));
        return new FoundFacts(layer, all, found.toList(), !named.isEmpty());
    }
}
