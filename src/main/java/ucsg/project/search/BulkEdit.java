package ucsg.project.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.values.ProjectSentence;
import ucsg.text.Plural;

/**
 * One correction at many hits, worked out but not yet made. Making it writes exactly these changes.
 *
 * <p>A checked sentence stays checked. One that is not gains decisions and stays unchecked, so the rest of it may
 * re-rank, which the change shows. An open dispute is left for adjudication.
 *
 * @param unaffected the number of sentences that are already so
 * @param disputed the number left alone as open disputes
 */
public record BulkEdit(Correction correction, List<Change> changes, int unaffected, int disputed) {
    /** What becomes of one sentence: the facts of one step before and after, and the annotation that gives the latter. */
    public record Change(ProjectSentence sentence, List<Fact> before, List<Fact> after, Annotation annotation) {
        /** A change to a checked further layer, which stays checked. */
        static Change ofChecked(ProjectSentence sentence, Annotation old, List<Fact> after) {
            Layer layer = old.layers().get(0).layer();
            return new Change(
                    sentence,
                    old.facts(),
                    after,
                    old.imported()
                            ? Annotation.imported(layer, after)
                            : new Annotation(
                                    List.of(LayerWork.checked(layer, after)),
                                    old.effort().corrected(),
                                    false));
        }
    }

    /** A change that can be made at any hit. */
    public sealed interface Correction permits HitCorrection, RelationCorrection, LayerCorrection {
        /** What the history and the preview call it. */
        String name();

        /** The step whose layers it changes. */
        String step();

        /** What the preview says of the sentences that it does not change. */
        default String unaffected() {
            return "already so";
        }

        /** Empty if it would change nothing at these hits, which are all in the sentence. */
        Optional<Change> changeOf(ProjectSentence sentence, List<Hit> hits, Model model);
    }

    public static BulkEdit of(Project project, Model model, List<Hit> hits, Correction correction, Progress progress) {
        Map<ProjectSentence, List<Hit>> bySentence =
                hits.stream().collect(Collectors.groupingBy(Hit::sentence, LinkedHashMap::new, Collectors.toList()));
        long[] disputes = project.sentences().disputes(correction.step());
        List<Change> changes = new ArrayList<>();
        int disputed = 0;
        int done = 0;
        for (Map.Entry<ProjectSentence, List<Hit>> entry : bySentence.entrySet()) {
            progress.pass("Working out the changes", done++ / (double) bySentence.size());
            if (Arrays.binarySearch(disputes, entry.getKey().position()) >= 0) {
                disputed++;
            } else {
                correction.changeOf(entry.getKey(), entry.getValue(), model).ifPresent(changes::add);
            }
        }
        return new BulkEdit(correction, List.copyOf(changes), bySentence.size() - changes.size() - disputed, disputed);
    }

    /** The sentences that do not change, as in ", 3 already so"; empty if there are none. */
    public String leftAlone() {
        return countOf(unaffected, correction.unaffected()) + countOf(disputed, "left for adjudication");
    }

    private static String countOf(int count, String what) {
        return count == 0 ? "" : String.format(Locale.ENGLISH, ", %,d %s", count, what);
    }

    /** Makes the changes, as one action. It is bad input if a sentence has changed meanwhile. */
    public void applyTo(Project project) {
        Map<ProjectSentence, Annotation> annotations = new LinkedHashMap<>();
        changes.forEach(change -> annotations.put(change.sentence(), change.annotation()));
        project.changeAll(correction.name() + " in " + Plural.of(changes.size(), "sentence"), annotations);
    }
}
