package ucsg.project.team;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.ParseLayers;
import ucsg.format.base.Commentary;
import ucsg.format.base.SourceMetadata;
import ucsg.project.store.Acceptance;
import ucsg.project.store.MergeReader;
import ucsg.project.values.ProjectSentence;

/**
 * Makes a project's sentences fit for a share. A sentence that was imported as checked also has that analysis in its source's columns, and in the
 * tags that its tokens allow. So has one that was made from it by dividing the text anew. And a source may have brought other people's notes.
 */
final class ShareSentences {
    private final MergeReader reader;
    private final List<String> open;

    /** The sentences that have been replaced, by their document. */
    private final Map<Long, List<ProjectSentence>> former;

    /** Takes the steps that start unchecked in the share. */
    ShareSentences(MergeReader reader, List<String> open) {
        this.reader = reader;
        this.open = open;
        former = reader.formerlyChecked().stream().collect(Collectors.groupingBy(ProjectSentence::documentId));
    }

    AnnotatedSentence toCheck(ProjectSentence sentence) {
        AnnotatedSentence plain = sentence.content().withoutWork();
        String metadata = Commentary.removedFrom(plain.metadata());
        List<String> imported = importedSteps(sentence);
        if (imported.isEmpty()) {
            return plain.withMetadata(metadata);
        }
        return new AnnotatedSentence(
                imported.contains(ParseLayers.STEP) ? plain.sentence().untagged() : plain.sentence(),
                Map.of(),
                SourceMetadata.withoutAnalysis(metadata, plain.original().words()),
                plain.originals(),
                plain.line());
    }

    private List<String> importedSteps(ProjectSentence sentence) {
        List<Long> versions = Stream.concat(
                        Stream.of(sentence),
                        former.getOrDefault(sentence.documentId(), List.of()).stream()
                                .filter(old -> startsWithin(old, sentence) || startsWithin(sentence, old)))
                .map(ProjectSentence::id)
                .toList();
        return open.stream()
                .filter(step -> versions.stream()
                        .flatMap(id -> reader.acceptancesOf(id, step).values().stream())
                        .anyMatch(Acceptance::isImported))
                .toList();
    }

    private static boolean startsWithin(ProjectSentence one, ProjectSentence other) {
        return other.position() <= one.position()
                && one.tokens().get(0).start()
                        < other.tokens().get(other.size() - 1).end();
    }
}
