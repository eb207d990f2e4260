package ucsg.workbench.session;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Format;
import ucsg.project.Project;
import ucsg.project.store.Sentences;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;

/**
 * What a project has to export, by its documents' ids.
 *
 * @param layers its further layers
 * @param sentences how many each has
 * @param parsed how many of those have their tags and groups checked
 * @param checkedInAny how many have some layer checked
 */
public record Exportable(
        List<DocumentEntry> documents,
        List<Layer> layers,
        Map<Long, Integer> sentences,
        Map<Long, Integer> parsed,
        Map<Long, Integer> checkedInAny) {
    public static Exportable of(Project project) {
        List<Layer> further = project.scheme().orElse(SchemeDefinition.EMPTY).furtherLayers();
        Sentences all = project.sentences();
        return new Exportable(
                project.documents().list(),
                further,
                all.list(SentenceFilter.ALL).countsByDocument(),
                all.list(SentenceFilter.CHECKED).countsByDocument(),
                Stream.concat(Stream.of(ParseLayers.STEP), further.stream().map(Layer::step))
                        .flatMapToLong(step ->
                                Arrays.stream(all.list(new SentenceFilter(SentenceFilter.Status.CHECKED, "", step))
                                        .positions()))
                        .distinct()
                        .boxed()
                        .collect(Collectors.toMap(ProjectSentence::documentAt, position -> 1, Integer::sum)));
    }

    /** How many sentences of the documents that pass a filter have checked work that a format can hold. */
    public int checkedFor(Format format, String filter) {
        return sum(layers.stream().anyMatch(format::holds) ? checkedInAny : parsed, filter);
    }

    /** How many have none. */
    public int uncheckedFor(Format format, String filter) {
        return sum(sentences, filter) - checkedFor(format, filter);
    }

    private int sum(Map<Long, Integer> counts, String filter) {
        return documents.stream()
                .filter(new DocumentFilter(filter))
                .mapToInt(document -> counts.getOrDefault(document.id(), 0))
                .sum();
    }
}
