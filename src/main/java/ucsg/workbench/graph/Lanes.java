package ucsg.workbench.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ucsg.lattice.Lattice;
import ucsg.syntax.Group;

/**
 * Chooses which rivals of a parse to draw, and stacks them. No two arcs in a lane share a token, so no label can lie
 * over another. Shorter arcs are placed first, each as low as it fits, which puts an arc above all that it contains.
 */
final class Lanes {
    /** An edge that is not on the chosen path, in its lane; the lowest is 0. */
    record Arc(Group group, double probability, int lane) {}

    private static final int MOST_ARCS = 500;
    private static final int MOST_AT_SELECTION = 8;

    private final Lattice lattice;
    private final Set<Group> chosen;
    /** Likeliest first, without the edges that lie on no route. */
    private final List<Group> rivals;

    Lanes(Lattice lattice, List<Group> chosen) {
        this.lattice = lattice;
        this.chosen = Set.copyOf(chosen);
        double[] probabilities = IntStream.range(0, lattice.edges().size())
                .mapToDouble(lattice::probability)
                .toArray();
        rivals = IntStream.range(0, probabilities.length)
                .filter(e -> probabilities[e] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> -probabilities[e]))
                .map(e -> lattice.edges().get(e).group())
                .filter(group -> !this.chosen.contains(group))
                .toList();
    }

    /** The number of groups that could be drawn, the chosen ones included. */
    int total() {
        return rivals.size() + chosen.size();
    }

    /** The likeliest rivals that touch a range of tokens. */
    List<Group> over(int start, int end) {
        return rivals.stream()
                .filter(group -> group.start() < end && start < group.end())
                .limit(MOST_AT_SELECTION)
                .toList();
    }

    /**
     * The arcs to draw.
     *
     * @param detail from 0 for no rival to 1 for all, on a logarithmic scale
     * @param room how many lanes the likeliest rivals may fill; those that would need more are left out
     * @param wanted groups to draw whatever the detail and the room
     */
    List<Arc> arcs(double detail, int room, Collection<Group> wanted) {
        List<Group> likeliest = rivals.stream()
                .limit(Math.min(MOST_ARCS, Math.round(Math.pow(rivals.size() + 1, detail) - 1)))
                .toList();
        Set<Group> shown = new LinkedHashSet<>();
        for (Group group : likeliest) {
            shown.add(group);
            if (room < likeliest.size() && count(stack(shown)) > room) {
                shown.remove(group);
            }
        }
        wanted.stream().filter(group -> !chosen.contains(group)).forEach(shown::add);
        return stack(shown);
    }

    /** The number of lanes that some arcs fill. */
    static int count(List<Arc> arcs) {
        return arcs.stream().mapToInt(arc -> arc.lane() + 1).max().orElse(0);
    }

    private List<Arc> stack(Set<Group> groups) {
        List<BitSet> taken = new ArrayList<>();
        List<Arc> arcs = new ArrayList<>();
        for (Group group :
                groups.stream().sorted(Comparator.comparingInt(Group::length)).toList()) {
            int lane = 0;
            while (lane < taken.size()
                    && !taken.get(lane).get(group.start(), group.end()).isEmpty()) {
                lane++;
            }
            if (lane == taken.size()) {
                taken.add(new BitSet());
            }
            taken.get(lane).set(group.start(), group.end());
            arcs.add(new Arc(group, lattice.probability(group), lane));
        }
        return arcs;
    }
}
