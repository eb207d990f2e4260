package ucsg.ranking;

/** One part of an edge's score, named for a reader. */
public record Term(String label, double value) {}
