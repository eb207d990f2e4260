package ucsg.workbench.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import ucsg.lattice.Lattice;
import ucsg.project.editing.Draft;
import ucsg.syntax.Group;

/** The groups that compete with a parse. A scheme without rules has thousands, so only those asked for are sorted. */
final class RivalGroups {
    private static final int MOST_IN_DOUBT = 40;
    private static final int MOST_AT_SELECTION = 8;

    private final Lattice lattice;
    private final List<String> words;
    private final boolean checked;

    /** By edge; 0 for those of the parse itself, and for all if the model makes no suggestions. */
    private final double[] probabilities;

    /** Has none unless they are {@code wanted}. */
    RivalGroups(Draft draft, boolean wanted) {
        lattice = draft.lattice();
        words = draft.sentence().words();
        checked = draft.annotation().isChecked();
        Set<Group> excluded = Set.copyOf(draft.analysis().cover());
        probabilities = new double[lattice.edges().size()];
        if (wanted && draft.model().makesSuggestions()) {
            Arrays.setAll(probabilities, e -> excluded.contains(groupOf(e)) ? 0 : lattice.probability(e));
        }
    }

    double probabilityOf(Group group) {
        return lattice.probability(group);
    }

    int count() {
        return (int) Arrays.stream(probabilities)
                .filter(probability -> probability > 0)
                .count();
    }

    /** Those that are at least so probable, likeliest first. */
    List<Group> atLeast(double probability) {
        return likeliest(MOST_IN_DOUBT, e -> probabilities[e] >= probability && !isUninformative(groupOf(e)));
    }

    /**
     * Whether a rival is not worth drawing: it only puts punctuation, or a word of a checked sentence, outside all
     * groups.
     */
    boolean isUninformative(Group group) {
        return group.type().isOutside()
                && (checked || words.get(group.start()).codePoints().noneMatch(Character::isLetterOrDigit));
    }

    /** The likeliest that touch a range of tokens. */
    List<Group> over(int start, int end) {
        return likeliest(
                MOST_AT_SELECTION,
                e -> groupOf(e).start() < end && start < groupOf(e).end());
    }

    List<Group> likeliest(int most) {
        return likeliest(most, e -> true);
    }

    private List<Group> likeliest(int most, IntPredicate wanted) {
        return lattice.likeliest(e -> probabilities[e] > 0 && wanted.test(e))
                .limit(most)
                .toList();
    }

    private Group groupOf(int edge) {
        return lattice.edges().get(edge).group();
    }
}
