package ucsg.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A node of a Penn Treebank tree.
 *
 * @param label a phrase's category with its function tags, such as {@code NP-SBJ-1}, or a leaf's tag
 * @param word a leaf's word; empty for a phrase
 * @param line where it starts in the source
 */
record Tree(String label, String word, List<Tree> children, int line) {
    private static final Pattern SUFFIX = Pattern.compile("(?<=[A-Z$])[-=^|].*");
    private static final Set<String> MARKS =
            Set.of(",", ".", ":", "``", "''", "\"", "'", "-LRB-", "-RRB-", "(", ")", "HYPH", "NFP");

    static Tree leaf(String tag, String word, int line) {
        return new Tree(tag, word, List.of(), line);
    }

    Tree with(List<Tree> others) {
        return new Tree(label, word, others, line);
    }

    boolean isLeaf() {
        return !word.isEmpty();
    }

    /** The label without function tags and indices. */
    String category() {
        return label.startsWith("-") ? label : SUFFIX.matcher(label).replaceFirst("");
    }

    boolean is(String... categories) {
        return List.of(categories).contains(category());
    }

    boolean isPunctuation() {
        return isLeaf() && MARKS.contains(category());
    }

    boolean isVerb() {
        return isLeaf() && (label.startsWith("VB") || is("MD", "HVS", "BES"));
    }

    boolean has(Predicate<Tree> child) {
        return children.stream().anyMatch(child);
    }

    List<Tree> leaves() {
        List<Tree> leaves = new ArrayList<>();
        collect(leaves);
        return leaves;
    }

    private void collect(List<Tree> leaves) {
        if (isLeaf()) {
            leaves.add(this);
        }
        children.forEach(child -> child.collect(leaves));
    }
}
