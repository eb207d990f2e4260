package ucsg.syntax;

import java.util.List;
import java.util.Set;

/**
 * An analysis as the parser rates it.
 *
 * @param score the ranker's score, on a logarithmic scale; higher is better
 * @param probability its share among all group sequences of the sentence
 * @param fallbacks the one-word groups that stand only because the grammar offered no way through
 */
public record Parse(Analysis analysis, double score, double probability, Set<Group> fallbacks) {
    public Parse {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("not a probability: " + probability);
        }
        fallbacks = Set.copyOf(fallbacks);
    }

    public List<Tag> tags() {
        return analysis.tags();
    }

    public List<Group> groups() {
        return analysis.groups();
    }
}
