package ucsg.spans.learning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.spans.Spans;

/**
 * Shares a sentence's spans out among chains, in none of which two overlap. The first chain takes the longest. Each later one takes the longest
 * of the rest, and fills its gaps with spans that earlier ones have. So the chain that finds a place inside the name of a court also learns from every place that stands alone.
 */
final class Depths {
    /** Each chain costs a whole training. Spans that lie deeper are not learnt. */
    static final int MOST = 4;

    private Depths() {}

    /** How many chains some spans need, up to {@link #MOST}. */
    static int neededBy(List<Fact> spans) {
        Set<Fact> left = new HashSet<>(spans);
        int needed = 0;
        for (List<Fact> chain : of(spans, MOST)) {
            needed += left.removeAll(chain) ? 1 : 0;
        }
        return needed;
    }

    /** The spans of each of so many chains. */
    static List<List<Fact>> of(List<Fact> spans, int chains) {
        List<Fact> shortestFirst = spans.stream().sorted(Spans.SHORTEST_FIRST).toList();
        List<Fact> left = new ArrayList<>(spans);
        left.sort(Spans.SHORTEST_FIRST.reversed());
        List<List<Fact>> depths = new ArrayList<>();
        while (depths.size() < chains) {
            List<Fact> chain = new ArrayList<>();
            for (Fact span :
                    Stream.concat(left.stream(), shortestFirst.stream()).toList()) {
                if (chain.stream().noneMatch(taken -> Spans.overlap(taken, span))) {
                    chain.add(span);
                }
            }
            left.removeAll(chain);
            depths.add(chain);
        }
        return depths;
    }
}
