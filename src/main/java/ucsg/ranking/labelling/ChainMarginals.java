package ucsg.ranking.labelling;

/**
 * The probability of each label and step of a chain, by the forward-backward algorithm. It works with factors, not
 * logarithms, and rescales them at each token. A token costs at most the square of the number of classes.
 */
final class ChainMarginals {
    /** A class with less than this share of the weight at a token is not followed further. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Keeps every factor above 0, so that some labelling always has weight. */
    private static final float WIDEST_GAP = 80;

    private final LabelLayout layout;
    private final int classes;
    private final double[][] stepFactors;
    private final double[][] factors;

    /** By token and label: the forward sums at first, and in the end the probabilities. */
    private final double[][] labels;

    /** By node and class: the weight of all that comes before the class ends there, and after it starts there. */
    private final double[][] ending;

    private final double[][] starting;

    private double logSum;

    ChainMarginals(ChainScores scores) {
        this(scores, factorsOf(scores.steps()));
    }

    /** Takes the exponentials of the steps' scores, for a caller that has them at hand. */
    ChainMarginals(ChainScores scores, double[][] stepFactors) {
        this.stepFactors = stepFactors;
        layout = scores.layout();
        classes = layout.classes();
        int length = scores.length();
        factors = new double[length][layout.size()];
        labels = new double[length][layout.size()];
        ending = new double[length + 1][classes + 1];
        starting = new double[length + 1][classes + 1];
        ending[0][classes] = 1;
        for (int token = 0; token < length; token++) {
            exponentiate(scores.labels()[token], factors[token]);
            sumForward(token);
        }
        double total = 0;
        for (int own = 0; own < classes; own++) {
            total += ending[length][own] * stepFactors[own][classes];
        }
        logSum += Math.log(total);
        starting[length][classes] = 1 / total;
        double[] open = new double[layout.spanning()];
        for (int token = length - 1; token >= 0; token--) {
            sumBackward(token, open);
        }
    }

    static double[][] factorsOf(float[][] steps) {
        double[][] factors = new double[steps.length][steps.length];
        for (int from = 0; from < steps.length; from++) {
            for (int to = 0; to < steps.length; to++) {
                factors[from][to] = steps[from][to] == 0 ? 1 : Math.exp(steps[from][to]);
            }
        }
        return factors;
    }

    /** By token and label. */
    double[][] probabilities() {
        return labels;
    }

    /** The logarithm of the summed weight of all labellings. */
    double logSum() {
        return logSum;
    }

    /** The probability that a span of a class goes on past a token, given that it reaches the token from an earlier one. */
    double goesOn(int token, int type) {
        double inside = labels[token][layout.inside(type)];
        return inside == 0 ? 0 : inside / (inside + labels[token][layout.last(type)]);
    }

    /** The probability that one class ends at a node and another starts. */
    double step(int node, int from, int to) {
        return ending[node][from] * stepFactors[from][to] * starting[node][to];
    }

    private void exponentiate(float[] scores, double[] into) {
        float highest = Float.NEGATIVE_INFINITY;
        for (float score : scores) {
            highest = score > highest ? score : highest;
        }
        for (int label = 0; label < scores.length; label++) {
            float gap = highest - scores[label];
            into[label] = Math.exp(gap < WIDEST_GAP ? -gap : -WIDEST_GAP);
        }
        logSum += highest;
    }

    private void sumForward(int token) {
        double[] own = labels[token];
        double[] factor = factors[token];
        double least = NEGLIGIBLE * sum(ending[token]);
        for (int from = 0; from <= classes; from++) {
            double weight = ending[token][from];
            if (weight > least) {
                double[] steps = stepFactors[from];
                for (int to = 0; to < classes; to++) {
                    own[to] += weight * steps[to];
                }
            } else {
                ending[token][from] = 0;
            }
        }
        for (int type = 0; type < layout.spanning(); type++) {
            int first = layout.first(type);
            own[first] = own[type];
            own[first + 1] = token == 0 ? 0 : labels[token - 1][first] + labels[token - 1][first + 1];
            own[first + 2] = own[first + 1];
        }
        for (int label = 0; label < own.length; label++) {
            own[label] *= factor[label];
        }
        double scale = sum(own);
        logSum += Math.log(scale);
        double inverse = 1 / scale;
        for (int label = 0; label < own.length; label++) {
            own[label] *= inverse;
            factor[label] *= inverse;
        }
        for (int to = 0; to < classes; to++) {
            ending[token + 1][to] = own[to] + (to < layout.spanning() ? own[layout.last(to)] : 0);
        }
    }

    /** {@code open} holds, by type, the weight of all that follows if a span goes on past this token. */
    private void sumBackward(int token, double[] open) {
        double[] own = labels[token];
        double[] factor = factors[token];
        double[] next = starting[token + 1];
        for (int from = 0; from < classes; from++) {
            double closed = 0;
            if (ending[token + 1][from] > 0) {
                double[] steps = stepFactors[from];
                for (int to = 0; to <= classes; to++) {
                    closed += steps[to] * next[to];
                }
            }
            own[from] *= closed;
            starting[token][from] = factor[from] * closed;
            if (from < layout.spanning()) {
                int first = layout.first(from);
                own[first] *= open[from];
                own[first + 1] *= open[from];
                own[first + 2] *= closed;
                starting[token][from] += factor[first] * open[from];
                open[from] = factor[first + 1] * open[from] + factor[first + 2] * closed;
            }
        }
    }

    private static double sum(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }
}
