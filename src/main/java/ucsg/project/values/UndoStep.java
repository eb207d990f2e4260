package ucsg.project.values;

import java.util.Set;

/**
 * An action that was undone or redone.
 *
 * @param name what the action was, such as "split"
 * @param position that of the first sentence that it changed; 0 if it changed none
 * @param steps those in which it changed annotations
 * @param redivided whether sentences came or went, so that listings are out of date
 * @param schemeChanged whether the scheme is no longer the same, so that the pack must be reloaded
 */
public record UndoStep(String name, long position, Set<String> steps, boolean redivided, boolean schemeChanged) {
    /** False for an edit of the scheme, the rules, the words or the list of documents. */
    public boolean isOfSentences() {
        return position != 0 && !schemeChanged;
    }
}
