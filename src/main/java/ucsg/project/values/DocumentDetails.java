package ucsg.project.values;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What users have said of a document, in place of what it was imported with.
 *
 * @param name its new name; empty if it has not been renamed
 * @param fields values by the names of their fields. An empty value takes away the source's
 */
public record DocumentDetails(String name, Map<String, String> fields) {
    public static final DocumentDetails NONE = new DocumentDetails("", Map.of());

    public DocumentDetails {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    public DocumentDetails named(String other) {
        return new DocumentDetails(other, fields);
    }

    public DocumentDetails with(String field, String value) {
        Map<String, String> all = new LinkedHashMap<>(fields);
        all.put(field, value);
        return new DocumentDetails(name, all);
    }
}
