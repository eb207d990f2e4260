package ucsg.project.team;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.project.store.MergeReader;
import ucsg.project.values.DocumentDetails;
import ucsg.project.values.DocumentEntry;

/** Every name and value that the documents of one of the two projects in a merge have had. */
final class DocumentPast {
    private final Map<Long, List<DocumentDetails>> details;

    DocumentPast(MergeReader project) {
        details = project.pastDetails();
    }

    /** What something read of a document has been, from its import until now. */
    Set<String> of(DocumentEntry document, Function<DocumentEntry, String> reading) {
        return Stream.concat(
                        Stream.of(DocumentDetails.NONE, document.details()),
                        details.getOrDefault(document.id(), List.of()).stream())
                .map(document::with)
                .map(reading)
                .collect(Collectors.toSet());
    }
}
