package ucsg.ranking.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ucsg.grammar.Match;
import ucsg.grammar.Scan;
import ucsg.grammar.TagScores;
import ucsg.lattice.Edge;
import ucsg.lexicon.TagChoices;
import ucsg.lexicon.Word;
import ucsg.ranking.Term;
import ucsg.syntax.Tag;

/**
 * The learned scores of one sentence. An edge's score is the sum of:
 *
 * <ul>
 *   <li>its tags' score, which the scan maximises: the tagger's probabilities, the HMM's score, a chain for the type,
 *       and features of each tag;
 *   <li>features of the nodes where it starts, goes on and ends, those within it by running sums;
 *   <li>features of the whole span.
 * </ul>
 *
 * So an edge costs the same at any length.
 */
final class Field {
    static final double TAGGER_SHARE = 0.7;
    static final double HMM_SHARE = 0.1;

    /** No tag is ruled out by the tagger alone. */
    private static final double LEAST_PROBABILITY = 1e-6;

    final Description description;
    final TagScores tagScores;
    final int typeCount;
    private final Weights weights;

    /** By node and label: see {@link #starts}, {@link #ends} and {@link #goesOn}, which holds a running sum. */
    private final float[][] nodes;

    private final int[][] stepRows;

    /** Takes the chains that {@link LearnedRanker#chains} gives, and the tagger's probabilities. */
    Field(Weights weights, float[][] chains, TagChoices choices, Description description) {
        this.weights = weights;
        this.description = description;
        typeCount = chains.length;
        tagScores = new TagScores(chains, TagScores.zeros(choices), TagScores.zeros(choices), TagScores.zeros(choices));
        for (int token = 0; token < choices.size(); token++) {
            rateTags(choices.word(token), token);
        }
        nodes = new float[choices.size() + 1][3 * typeCount];
        stepRows = new int[nodes.length][];
        for (int node = 0; node < nodes.length; node++) {
            rateNode(node);
            Features steps = description.ofStep(node);
            stepRows[node] = Arrays.copyOf(steps.rows, steps.size);
        }
    }

    int starts(int type) {
        return type;
    }

    int ends(int type) {
        return typeCount + type;
    }

    int goesOn(int type) {
        return 2 * typeCount + type;
    }

    int stepLabel(int from, int to) {
        return from * (typeCount + 1) + to;
    }

    double score(Match match) {
        int type = match.type();
        int start = match.group().start();
        int end = match.group().end();
        return match.score()
                + nodes[start][starts(type)]
                + (nodes[end - 1][goesOn(type)] - nodes[start][goesOn(type)])
                + nodes[end][ends(type)]
                + weights.sum(description.ofSpan(start, end), type);
    }

    /** The same sum as {@link #score}, in parts that a reader can follow. */
    List<Term> termsOf(Edge edge, Scan scan) {
        TagChoices choices = scan.choices();
        int type = scan.scheme().numberOf(edge.type());
        int tagCount = choices.tagSet().size();
        List<Term> terms = new ArrayList<>();
        int before = tagCount;
        double order = 0;
        for (int token = edge.start(); token < edge.end(); token++) {
            Tag tag = edge.tags().get(token - edge.start());
            int number = choices.tagSet().numberOf(tag);
            int choice = choices.word(token).choiceOf(number);
            String word = "“" + choices.word(token).spelling() + "”";
            terms.add(
                    token == edge.start()
                            ? new Term(
                                    "starts at " + word,
                                    nodes[token][starts(type)] + tagScores.firsts()[token][choice])
                            : new Term(
                                    "goes on with " + word,
                                    nodes[token][goesOn(type)] - nodes[token - 1][goesOn(type)]));
            if (choices.word(token).size() > 1) {
                terms.add(new Term(word + " as " + tag, tagScores.tokens()[token][choice]));
            }
            if (token == edge.end() - 1) {
                terms.add(new Term(
                        "ends after " + word,
                        nodes[token + 1][ends(type)] + tagScores.lasts()[token][choice]));
            }
            order += tagScores.chains()[type][TagScores.cell(tagCount, before, number)];
            before = number;
        }
        terms.add(new Term(
                "order of the tags", order + tagScores.chains()[type][TagScores.cell(tagCount, before, tagCount)]));
        terms.add(
                new Term("shape of the whole group", weights.sum(description.ofSpan(edge.start(), edge.end()), type)));
        return terms;
    }

    double step(int node, int from, int to) {
        float sum = 0;
        for (int row : stepRows[node]) {
            sum += weights.table[row + stepLabel(from, to)];
        }
        return sum;
    }

    private void rateTags(Word word, int token) {
        addTo(tagScores.firsts()[token], description.ofFirstTag(token), word);
        addTo(tagScores.lasts()[token], description.ofLastTag(token), word);
        if (word.size() > 1) {
            double[] scores = tagScores.tokens()[token];
            addTo(scores, description.ofTag(token), word);
            for (int choice = 0; choice < scores.length; choice++) {
                scores[choice] += TAGGER_SHARE * Math.log(LEAST_PROBABILITY + description.probability(token, choice))
                        + HMM_SHARE * (word.emission(choice) - word.emission(0));
            }
        }
    }

    private void addTo(double[] scores, Features features, Word word) {
        for (int choice = 0; choice < scores.length; choice++) {
            scores[choice] += weights.sum(features, word.tag(choice));
        }
    }

    private void rateNode(int node) {
        float[] scores = nodes[node];
        float[] table = weights.table;
        Features features = description.ofNode(node);
        float breaks = 0;
        for (int i = 0; i < features.size; i++) {
            int row = features.rows[i];
            for (int label = 0; label < scores.length; label++) {
                scores[label] += table[row + label];
            }
            breaks += table[row + scores.length];
        }
        if (node > 0 && node < nodes.length - 1) {
            breaks += weights.sum(description.ofBreak(node), 0);
        }
        for (int type = 0; type < typeCount; type++) {
            scores[starts(type)] += node == 0 ? 0 : breaks;
            scores[goesOn(type)] += node == 0 ? 0 : nodes[node - 1][goesOn(type)];
        }
    }
}
