package ucsg.ranking.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import ucsg.lexicon.Scheme;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

/**
 * Numbers the labels that a chain gives to tokens. Each <i>class</i>, a tag or an edge type, has a label for a token that
 * makes it up alone. The first classes may span several tokens, and have three more: for the first token, one inside, and
 * the last.
 *
 * <p>Weights are kept by <i>column</i>, and a label's score is the sum of a few columns. So what is learnt of where one
 * type begins also tells where the others do.
 */
record LabelLayout(int classes, int spanning) {
    private static final int SHARED = 3;

    static LabelLayout ofTags(Scheme scheme) {
        return new LabelLayout(scheme.tagSet().size(), 0);
    }

    static LabelLayout ofGroups(Scheme scheme) {
        return new LabelLayout(scheme.edgeTypes().size(), scheme.edgeTypes().size() - 1);
    }

    int size() {
        return classes + 3 * spanning;
    }

    int first(int type) {
        return classes + 3 * type;
    }

    int inside(int type) {
        return first(type) + 1;
    }

    int last(int type) {
        return first(type) + 2;
    }

    int classOf(int label) {
        return label < classes ? label : (label - classes) / 3;
    }

    boolean opens(int label) {
        return label < classes || label == first(classOf(label));
    }

    /** The label of each token, given groups that cover the sentence. */
    int[] labelsOf(List<Group> cover, Scheme scheme) {
        return labelsOf(cover, cover.get(cover.size() - 1).end(), scheme::numberOf);
    }

    /** The same for groups that may leave tokens outside. */
    int[] labelsOf(List<Group> groups, int length, ToIntFunction<GroupType> numberOf) {
        int[] labels = new int[length];
        Arrays.fill(labels, spanning);
        for (Group group : groups) {
            int type = numberOf.applyAsInt(group.type());
            if (group.length() == 1) {
                labels[group.start()] = type;
            } else {
                Arrays.fill(labels, group.start(), group.end(), inside(type));
                labels[group.start()] = first(type);
                labels[group.end() - 1] = last(type);
            }
        }
        return labels;
    }

    /** A column for each label, one for each spanning class, and those for being in any group, opening and closing it. */
    int columns() {
        return spanning == 0 ? classes : size() + spanning + SHARED;
    }

    /** Adds to each label's score those of its columns. */
    void addColumns(float[] columns, float[] labels) {
        for (int label = 0; label < size(); label++) {
            labels[label] += columns[label];
        }
        int shared = size() + spanning;
        for (int type = 0; type < spanning; type++) {
            float within = columns[size() + type] + columns[shared];
            labels[type] += within + columns[shared + 1] + columns[shared + 2];
            labels[first(type)] += within + columns[shared + 1];
            labels[inside(type)] += within;
            labels[last(type)] += within + columns[shared + 2];
        }
    }

    /** Completes a gradient by column, whose first places hold the gradient by label. */
    void spreadToColumns(float[] gradient) {
        int shared = size() + spanning;
        Arrays.fill(gradient, size(), columns(), 0);
        for (int type = 0; type < spanning; type++) {
            float opening = gradient[type] + gradient[first(type)];
            gradient[size() + type] = opening + gradient[inside(type)] + gradient[last(type)];
            gradient[shared] += gradient[size() + type];
            gradient[shared + 1] += opening;
            gradient[shared + 2] += gradient[type] + gradient[last(type)];
        }
    }
}
