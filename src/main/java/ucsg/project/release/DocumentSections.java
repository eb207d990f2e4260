package ucsg.project.release;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.project.team.MarkdownTable;
import ucsg.project.values.DocumentEntry;

/**
 * The sections of a data card that come from the documents' metadata: sentences by a field's values, and sources and licences.
 *
 * @param documents those that are released
 * @param parts each one's part, by its id
 * @param sizes how many of its sentences are released
 */
record DocumentSections(List<DocumentEntry> documents, Map<Long, Integer> parts, Map<Long, Integer> sizes) {
    /** A field with more values than this, such as a title, says little of the corpus as a whole. */
    private static final int MOST_VALUES = 20;

    private static final String NONE = "(none)";
    private static final List<String> SOURCE = List.of("source");
    private static final List<String> LICENCE = List.of("licence", "license");

    /** Empty if the documents have no metadata. {@code balance} is the field that the parts are balanced by, or empty. */
    String text(String balance) {
        StringBuilder text = new StringBuilder();
        for (String field : DocumentEntry.fieldsOf(documents)) {
            if (field.equals(balance) || isWorthATable(field)) {
                text.append(DataCard.headingOf(2, "Sentences by " + field))
                        .append('\n')
                        .append(sentencesBy(field).text(field))
                        .append('\n');
            }
        }
        return text + sources();
    }

    /** How many of a field's values are missing from a part that should have sentences. */
    int valuesNotInEveryPart(String field, Split split) {
        return (int) sentencesBy(field).rows().values().stream()
                .filter(row -> IntStream.range(0, row.length)
                        .anyMatch(part -> row[part] == 0 && split.percents().get(part) > 0))
                .count();
    }

    private boolean isWorthATable(String field) {
        Map<String, Integer> values = DocumentEntry.valuesOf(field, documents);
        boolean sortsIntoKinds =
                values.values().stream().anyMatch(count -> count > 1) || field.equalsIgnoreCase("genre");
        return sortsIntoKinds && values.size() <= MOST_VALUES && !isAmong(SOURCE, field) && !isAmong(LICENCE, field);
    }

    private CountTable sentencesBy(String field) {
        CountTable table = CountTable.sorted(Split.PARTS);
        documents.forEach(document -> table.add(
                document.value(field).isEmpty() ? NONE : document.value(field),
                parts.getOrDefault(document.id(), 0),
                sizeOf(document)));
        return table;
    }

    private String sources() {
        Map<List<String>, List<DocumentEntry>> groups = documents.stream()
                .collect(Collectors.groupingBy(
                        document -> List.of(valueOf(document, SOURCE), valueOf(document, LICENCE)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (groups.keySet().equals(Set.of(List.of(NONE, NONE)))) {
            return "";
        }
        List<List<String>> rows = new ArrayList<>();
        groups.forEach((both, own) -> rows.add(List.of(
                both.get(0),
                both.get(1),
                String.valueOf(own.size()),
                String.valueOf(own.stream().mapToInt(this::sizeOf).sum()))));
        return "## Sources and their licences\n\n"
                + MarkdownTable.of(List.of("Source", "Licence", "Documents", "Sentences"), rows) + "\n";
    }

    private int sizeOf(DocumentEntry document) {
        return sizes.getOrDefault(document.id(), 0);
    }

    private static String valueOf(DocumentEntry document, List<String> spellings) {
        return document.fields().entrySet().stream()
                .filter(field ->
                        isAmong(spellings, field.getKey()) && !field.getValue().isBlank())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(NONE);
    }

    private static boolean isAmong(List<String> spellings, String field) {
        return spellings.contains(field.toLowerCase(Locale.ROOT));
    }
}
