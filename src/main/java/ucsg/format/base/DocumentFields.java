package ucsg.format.base;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import ucsg.format.io.Spacing;

/**
 * Reads and edits what a source says of a whole document, in the text of a sentence's {@link SourceMetadata}. That is its
 * {@code @about} lines, and the comments such as {@code # meta::genre = news} with which CoNLL-U starts a document.
 */
public final class DocumentFields {
    /** How the name of such a comment starts. */
    public static final String PREFIX = "meta::";

    private static final String ABOUT = "@about\t";
    private static final Pattern NEW_DOCUMENT = Pattern.compile("#\\s*newdoc\\b.*");

    private DocumentFields() {}

    /** The fields of the document that a sentence starts; absent if it starts none. */
    public static Optional<Map<String, String>> in(String metadata) {
        if (!metadata.contains("@document") && !metadata.contains("newdoc")) {
            return Optional.empty();
        }
        Map<String, String> fields = new LinkedHashMap<>();
        boolean starts = false;
        for (String line : metadata.lines().toList()) {
            starts |= line.startsWith("@document") || NEW_DOCUMENT.matcher(line).matches();
            fields.putAll(fieldOn(line));
        }
        return starts ? Optional.of(fields) : Optional.empty();
    }

    /**
     * The metadata of a document's first sentence, with all of its fields where every writer finds them.
     *
     * @param edits values that replace the source's. An empty one removes its field
     */
    public static String edited(String metadata, Map<String, String> edits) {
        Optional<Map<String, String>> given = in(metadata);
        Map<String, String> fields = withEdits(given.orElse(Map.of()), edits);
        StringBuilder text = new StringBuilder();
        for (String line : metadata.lines().toList()) {
            Set<String> named = given.isPresent() ? fieldOn(line).keySet() : Set.of();
            // CoNLL-U is written back line by line, so its comments stay where they were.
            if (named.isEmpty() || (line.startsWith("#") && Collections.disjoint(named, edits.keySet()))) {
                text.append(line).append('\n');
            }
            if (NEW_DOCUMENT.matcher(line).matches()) {
                withEdits(Map.of(), edits)
                        .forEach((name, value) ->
                                text.append(commentOf(name, value)).append('\n'));
            }
        }
        SourceMetadata start = new SourceMetadata();
        start.startDocument("", fields);
        start.text()
                .lines()
                .filter(line -> line.startsWith(ABOUT))
                .forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    /** Some fields, with other values for some of them. An empty value removes its field. */
    public static Map<String, String> withEdits(Map<String, String> fields, Map<String, String> edits) {
        Map<String, String> all = new LinkedHashMap<>(fields);
        edits.forEach((name, value) -> all.compute(name, (same, old) -> value.isEmpty() ? null : value));
        return all;
    }

    /** A field as a comment of CoNLL-U. */
    public static String commentOf(String name, String value) {
        return "# " + PREFIX + Spacing.onOneLine(name).replaceAll("[ =]", "_") + " = " + Spacing.onOneLine(value);
    }

    private static Map<String, String> fieldOn(String line) {
        if (!line.startsWith(ABOUT) && !line.contains(PREFIX)) {
            return Map.of();
        }
        SourceMetadata read = SourceMetadata.of(line, List.of());
        Map<String, String> found = new LinkedHashMap<>(read.documentFields());
        read.fields().forEach((name, field) -> {
            if (name.startsWith(PREFIX)) {
                found.put(name.substring(PREFIX.length()), field.value());
            }
        });
        return found;
    }
}
