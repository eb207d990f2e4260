package ucsg.project.release;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeNames;
import ucsg.format.CorpusWriter;
import ucsg.format.LayerWriting;
import ucsg.format.base.Format;
import ucsg.project.Project;
import ucsg.project.team.OpenDispute;
import ucsg.project.values.ProjectSentence;

/**
 * Which of a project's sentences go into a release, and how many do not. As in an export, those go in that are checked in
 * a layer which the format can hold, unless their tags and groups are disputed.
 */
final class ReleasedWork {
    private final List<Layer> furtherLayers;
    private final SchemeNames names;
    private final LayerWriting writing;
    private final long[] disputedParses;
    private final Map<Long, Integer> byDocument = new TreeMap<>();
    private final Set<Long> disputed = new HashSet<>();
    private final int sentences;
    private int outsideScheme;

    ReleasedWork(Project project, SchemeDefinition scheme, Format format) {
        furtherLayers = scheme.furtherLayers();
        names = new SchemeNames(scheme);
        writing = CorpusWriter.of(format).layers();
        disputedParses = project.sentences().disputes();
        sentences = project.sentences().counts().sentences();
        Arrays.stream(disputedParses).forEach(disputed::add);
        OpenDispute.allIn(project).forEach(dispute -> disputed.add(dispute.position()));
        project.sentences().forEachWithCheckedLayer(sentence -> {
            if (isChecked(sentence)) {
                disputed.remove(sentence.position());
                if (has(sentence)) {
                    byDocument.merge(sentence.documentId(), 1, Integer::sum);
                } else {
                    outsideScheme++;
                }
            }
        });
    }

    boolean has(ProjectSentence sentence) {
        return isChecked(sentence)
                && names.admits(sentence.content().annotations().values());
    }

    /** The further layers that are written for a sentence. */
    List<Layer> layersOf(ProjectSentence sentence) {
        AnnotatedSentence bare = sentence.content().withoutWork().with(sentence.annotation());
        return furtherLayers.stream()
                .filter(layer -> writing.holdsAnyOf(bare.with(
                        sentence.content().annotations().getOrDefault(layer.step(), Annotation.none(List.of(layer))))))
                .toList();
    }

    /** How many sentences each document has in the release, by its id. */
    Map<Long, Integer> byDocument() {
        return byDocument;
    }

    int unchecked() {
        return sentences
                - byDocument.values().stream().mapToInt(Integer::intValue).sum()
                - disputed()
                - outsideScheme;
    }

    int disputed() {
        return disputed.size();
    }

    int outsideScheme() {
        return outsideScheme;
    }

    private boolean isChecked(ProjectSentence sentence) {
        return sentence.annotation().isChecked()
                || (writing.holdsAnyOf(sentence.content())
                        && Arrays.binarySearch(disputedParses, sentence.position()) < 0);
    }
}
