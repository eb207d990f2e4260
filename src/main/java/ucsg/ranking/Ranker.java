package ucsg.ranking;

import ucsg.grammar.Scan;

/** Scores the groups that the grammar found in a sentence. A ranker may be shared between threads. */
@FunctionalInterface
public interface Ranker {
    Scoring score(Scan scan);
}
