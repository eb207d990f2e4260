package ucsg.grammar;

import java.util.Arrays;
import ucsg.lexicon.TagSet;

/**
 * The cells of a Viterbi search, in growing arrays. A cell is a tag for one token, the automaton state that it leads
 * to, the best score that gets there, and the cell before.
 */
final class Trellis {
    private final TagSet tagSet;
    int[] state;
    int[] tag;
    int[] before;
    double[] score;
    int size;

    Trellis(TagSet tagSet, int capacity) {
        this.tagSet = tagSet;
        state = new int[capacity];
        tag = new int[capacity];
        before = new int[capacity];
        score = new double[capacity];
    }

    TagSet tagSet() {
        return tagSet;
    }

    void add(int newState, int newTag, int cellBefore, double newScore) {
        if (size == state.length) {
            state = Arrays.copyOf(state, 2 * size);
            tag = Arrays.copyOf(tag, 2 * size);
            before = Arrays.copyOf(before, 2 * size);
            score = Arrays.copyOf(score, 2 * size);
        }
        state[size] = newState;
        tag[size] = newTag;
        before[size] = cellBefore;
        score[size++] = newScore;
    }

    /** Adds a cell, or improves the one with the same state among those from {@code first} on. */
    void relax(int first, int newState, int newTag, int cellBefore, double newScore) {
        for (int cell = first; cell < size; cell++) {
            if (state[cell] == newState) {
                if (newScore > score[cell]) {
                    before[cell] = cellBefore;
                    score[cell] = newScore;
                }
                return;
            }
        }
        add(newState, newTag, cellBefore, newScore);
    }

    /** As {@link #relax}, but keeps the best {@code most} cells for a state. */
    void keepBest(int most, int first, int newState, int newTag, int cellBefore, double newScore) {
        int worst = -1;
        int found = 0;
        for (int cell = first; cell < size; cell++) {
            if (state[cell] == newState) {
                found++;
                worst = worst < 0 || score[cell] < score[worst] ? cell : worst;
            }
        }
        if (found < most) {
            add(newState, newTag, cellBefore, newScore);
        } else {
            relax(worst, newState, newTag, cellBefore, newScore);
        }
    }

    /** The tags on the way to a cell. */
    int[] tagsTo(int cell, int length) {
        int[] tags = new int[length];
        for (int i = length - 1, at = cell; i >= 0; i--, at = before[at]) {
            tags[i] = tag[at];
        }
        return tags;
    }
}
