package ucsg.project.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import ucsg.format.base.DocumentFields;
import ucsg.project.store.file.Database;
import ucsg.project.values.DocumentEntry;

/**
 * The metadata that sources gave to a project's documents. It stays in the sentences that start them, whose rows never change, so
 * each is read only once. An import divides a file into the documents that it marks. Where an older one did not, a field has a value only if they all agree.
 */
final class SourceFields {
    private record Opening(long row, long document, String metadata) {}

    private final Map<Long, Map<String, String>> byDocument = new HashMap<>();
    private long lastRow;

    /** The fields by the documents' ids. */
    synchronized Map<Long, Map<String, String>> readFrom(Database database) {
        database.forEach(
                """
            SELECT id, document, remainder FROM sentence INDEXED BY sentence_opening
            WHERE instr(remainder, '@document') + instr(remainder, 'newdoc') > 0 AND id > ? ORDER BY id
            """,
                row -> new Opening(row.getLong(1), row.getLong(2), row.getString(3)),
                opening -> {
                    DocumentFields.in(opening.metadata())
                            .ifPresent(fields -> byDocument.merge(opening.document(), fields, SourceFields::common));
                    lastRow = opening.row();
                },
                lastRow);
        return Map.copyOf(byDocument);
    }

    private static Map<String, String> common(Map<String, String> one, Map<String, String> other) {
        Map<String, String> both = new LinkedHashMap<>(one);
        both.putAll(other);
        both.replaceAll(
                (name, value) -> Objects.equals(one.get(name), other.get(name)) ? value : DocumentEntry.SEVERAL);
        return both;
    }
}
