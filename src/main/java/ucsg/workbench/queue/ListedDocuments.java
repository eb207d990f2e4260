package ucsg.workbench.queue;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.workbench.session.Wording;

/**
 * The documents to which the sentence list is narrowed.
 *
 * @param label what the window calls them
 */
public record ListedDocuments(String label, Predicate<DocumentEntry> test) {
    /** Those that pass a {@link DocumentFilter}, now or after later changes. */
    public static ListedDocuments matching(String filter) {
        return new ListedDocuments(filter.strip(), new DocumentFilter(filter));
    }

    public static ListedDocuments just(List<DocumentEntry> documents) {
        Set<Long> ids = documents.stream().map(DocumentEntry::id).collect(Collectors.toSet());
        return new ListedDocuments(
                documents.size() == 1
                        ? Wording.fileName(documents.get(0).name())
                        : Wording.count(ids.size(), "document"),
                document -> ids.contains(document.id()));
    }
}
