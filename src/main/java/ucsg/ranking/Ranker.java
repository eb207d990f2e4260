package ucsg.ranking;

import java.util.List;
import ucsg.grammar.Scan;
import ucsg.lattice.Edge;
import ucsg.lattice.Rating;
import ucsg.syntax.Group;

/** Scores the groups that the grammar found in a sentence. A ranker may be shared between threads. */
public interface Ranker {
    /** Rates every group of the scan, each with its best tags. */
    Rating rate(Scan scan);

    /** The best tag sequences of one group, as edges, best first. */
    List<Edge> variants(Scan scan, Group group, int most);
}
