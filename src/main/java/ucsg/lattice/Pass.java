package ucsg.lattice;

/**
 * One sweep over a lattice, joining the scores of rival paths by their maximum or by their log-sum. It is linear in
 * the number of edges.
 *
 * @param arrived by node and type: the value on the sweep's side of the node, when an edge of that type ends there
 * @param leaving the same, when an edge of that type starts there
 */
record Pass(double[] arrived, double[] leaving) {
    /** Beyond this gap, the smaller of two log-scores does not change their sum in a double. */
    private static final double NEGLIGIBLE = 37;

    /** From each node to the end of the sentence. */
    static Pass backward(Graph graph, boolean summed) {
        double[] arrived = graph.table();
        double[] leaving = graph.table();
        leaving[graph.cell(graph.length, graph.boundary)] = 0;
        for (int node = graph.length; node >= 0; node--) {
            for (int e = graph.first[node]; e < graph.first[node + 1]; e++) {
                int cell = graph.cell(node, graph.type[e]);
                double rest = arrived[graph.cell(graph.end[e], graph.type[e])];
                leaving[cell] = join(leaving[cell], graph.score[e] + rest, summed);
            }
            for (int from : graph.arriving[node]) {
                int cell = graph.cell(node, from);
                for (int to : graph.leaving[node]) {
                    double rest = leaving[graph.cell(node, to)];
                    arrived[cell] = join(arrived[cell], graph.steps.score(node, from, to) + rest, summed);
                }
            }
        }
        return new Pass(arrived, leaving);
    }

    /** The log-sum from the start of the sentence to each node. */
    static Pass forward(Graph graph) {
        double[] arrived = graph.table();
        double[] leaving = graph.table();
        arrived[graph.cell(0, graph.boundary)] = 0;
        for (int node = 0; node <= graph.length; node++) {
            for (int to : graph.leaving[node]) {
                int cell = graph.cell(node, to);
                for (int from : graph.arriving[node]) {
                    double before = arrived[graph.cell(node, from)];
                    leaving[cell] = join(leaving[cell], before + graph.steps.score(node, from, to), true);
                }
            }
            for (int e = graph.first[node]; e < graph.first[node + 1]; e++) {
                int cell = graph.cell(graph.end[e], graph.type[e]);
                arrived[cell] = join(arrived[cell], leaving[graph.cell(node, graph.type[e])] + graph.score[e], true);
            }
        }
        return new Pass(arrived, leaving);
    }

    private static double join(double one, double other, boolean summed) {
        double high = one > other ? one : other;
        double gap = Math.abs(one - other);
        return summed && gap < NEGLIGIBLE ? high + Math.log(1 + Math.exp(-gap)) : high;
    }
}
