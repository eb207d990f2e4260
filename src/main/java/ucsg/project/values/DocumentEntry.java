package ucsg.project.values;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import ucsg.format.base.DocumentFields;

/**
 * A document of a project, without its text. Those with the same text have the same digest.
 *
 * @param sourceFields the metadata that its source gave it
 */
public record DocumentEntry(
        long id, String importedName, String digest, Map<String, String> sourceFields, DocumentDetails details) {
    /** The value of a field in which the parts of a file differ, if it marks several documents and was imported whole. */
    public static final String SEVERAL = "(several)";

    public String name() {
        return details.name().isEmpty() ? importedName : details.name();
    }

    /** Its metadata, such as a genre, by the names of the fields. */
    public Map<String, String> fields() {
        return DocumentFields.withEdits(sourceFields, details.fields());
    }

    /** Its value in a field; empty if it has none. */
    public String value(String field) {
        return details.fields().getOrDefault(field, sourceFields.getOrDefault(field, ""));
    }

    public DocumentEntry with(DocumentDetails other) {
        return new DocumentEntry(id, importedName, digest, sourceFields, other);
    }

    /** The fields that any of some documents has, in the order of their names. */
    public static List<String> fieldsOf(Collection<DocumentEntry> documents) {
        return documents.stream()
                .flatMap(document -> document.fields().keySet().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** How many of some documents have each value of a field. Those that have none are left out. */
    public static SortedMap<String, Integer> valuesOf(String field, Collection<DocumentEntry> documents) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        documents.forEach(document -> counts.merge(document.value(field), 1, Integer::sum));
        counts.remove("");
        return counts;
    }

    /** The field that a user means by a name, whatever its letter case, if any of some documents has it. */
    public static Optional<String> fieldNamed(String name, Collection<DocumentEntry> documents) {
        List<String> fields = fieldsOf(documents);
        return fields.contains(name)
                ? Optional.of(name)
                : fields.stream().filter(name::equalsIgnoreCase).findFirst();
    }
}
