package ucsg.lattice;

import java.util.List;

/**
 * One turn of the best-first search: its open list, and the route that it made from the list's first entry.
 *
 * @param open the best entries of the list, best first
 * @param size how many entries the whole list had
 */
public record SearchRound(List<Entry> open, int size, Route route) {
    /**
     * A path from node 0 that is waiting to be finished.
     *
     * @param soFar the score of its edges and steps
     * @param estimate the score of the best route that starts so
     * @param fresh whether it has joined the list since the round before
     */
    public record Entry(List<Edge> path, double soFar, double estimate, boolean fresh) {}
}
