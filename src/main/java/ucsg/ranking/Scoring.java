package ucsg.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import ucsg.grammar.Match;
import ucsg.grammar.Scan;
import ucsg.grammar.TagScores;
import ucsg.lattice.Edge;
import ucsg.lattice.Rating;
import ucsg.lattice.Steps;
import ucsg.syntax.Group;

/** A ranker's scores for one sentence, for one thread at a time. The lattices made from it may be shared. */
public final class Scoring {
    private final Scan scan;
    private final TagScores tagScores;
    private final Function<List<Match>, double[]> scoresOfMatches;
    private final Steps steps;
    private final Function<Edge, List<Term>> terms;

    /** A match's score must rise with the score of its tags, so that the scan's best tags are the ranker's. */
    public Scoring(
            Scan scan,
            TagScores tagScores,
            Function<List<Match>, double[]> scoresOfMatches,
            Steps steps,
            Function<Edge, List<Term>> terms) {
        this.terms = terms;
        this.scan = scan;
        this.tagScores = tagScores;
        this.scoresOfMatches = scoresOfMatches;
        this.steps = steps;
    }

    /** Scores matches one at a time. */
    static Function<List<Match>, double[]> each(ToDoubleFunction<Match> score) {
        return matches -> matches.stream().mapToDouble(score).toArray();
    }

    /** Every group of the scan, rated, each with its best tags. */
    public Rating rating() {
        return new Rating(
                scan.choices().size(),
                scan.scheme().edgeTypes(),
                edgesOf(scan.best(tagScores)),
                steps,
                group -> edgesOf(List.of(scan.beyondGrammar(group, tagScores))).get(0));
    }

    /** The best tag sequences of one group, as edges, best first. */
    public List<Edge> variants(Group group, int most) {
        return edgesOf(scan.variants(group, tagScores, most));
    }

    /** The parts of an edge's score, which sum to it. */
    public List<Term> termsOf(Edge edge) {
        List<Term> parts = new ArrayList<>(terms.apply(edge));
        if (edge.origin() == Edge.Origin.FALLBACK) {
            parts.add(new Term(
                    "no rule accepts it",
                    edge.score() - parts.stream().mapToDouble(Term::value).sum()));
        }
        return parts;
    }

    /** The score of one type after another at a node, numbered as for {@link Steps}. */
    public double stepScore(int node, int from, int to) {
        return steps.score(node, from, to);
    }

    private List<Edge> edgesOf(List<Match> matches) {
        List<Edge> edges = new ArrayList<>(matches.size());
        double[] scores = scoresOfMatches.apply(matches);
        for (int i = 0; i < scores.length; i++) {
            edges.add(edgeOf(matches.get(i), scores[i]));
        }
        return edges;
    }

    private static Edge edgeOf(Match match, double score) {
        Edge.Origin origin = match.rule().isEmpty() ? Edge.Origin.ADDED : Edge.Origin.GRAMMAR;
        return new Edge(match.group(), score, match.tags(), origin, match.rule());
    }
}
