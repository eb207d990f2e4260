package ucsg.evaluation;

import java.util.ArrayList;
import java.util.List;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;

/**
 * A shortest stretch of a sentence that two analyses group differently, while both have a boundary at each end of it.
 *
 * @param one the first analysis's groups there, with an {@code O} group for each token outside
 */
public record Difference(List<Group> one, List<Group> other) {
    public Difference {
        one = List.copyOf(one);
        other = List.copyOf(other);
    }

    /** From left to right. */
    public static List<Difference> between(Analysis first, Analysis second) {
        List<Group> one = first.cover();
        List<Group> other = second.cover();
        List<Difference> differences = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < one.size()) {
            int fromI = i;
            int fromJ = j;
            while (one.get(i).end() != other.get(j).end()) {
                if (one.get(i).end() < other.get(j).end()) {
                    i++;
                } else {
                    j++;
                }
            }
            i++;
            j++;
            if (!one.get(fromI).equals(other.get(fromJ))) {
                differences.add(new Difference(one.subList(fromI, i), other.subList(fromJ, j)));
            }
        }
        return differences;
    }

    public int start() {
        return one.get(0).start();
    }

    public int end() {
        return one.get(one.size() - 1).end();
    }
}
