package ucsg.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.base.ReaderContext;
import ucsg.format.io.Spacing;

/**
 * One annotator's spans in a record's text, as an annotation tool exports them.
 *
 * @param annotator empty if the record names nobody
 * @param isFinished whether the record says that the work was submitted or accepted, so that no span is missing
 */
record Submission(String annotator, List<JsonNode> spans, boolean isFinished) {
    /** Where Label Studio's JSON-MIN, Prodigy, doccano and Argilla name the annotator of a record or a span. */
    static final List<String> NAME_FIELDS =
            List.of("annotator", "_annotator_id", "_session_id", "username", "annotation_agent");

    /** Where Label Studio names the control that a result comes from. */
    static final String LABEL_SET = "from_name";

    /** Prodigy calls a session by its time unless it has a name, so one person has many. */
    private static final Pattern UNNAMED_SESSION = Pattern.compile(".*\\d{4}-\\d\\d-\\d\\d_\\d\\d-\\d\\d-\\d\\d");

    /** Prodigy's views in which an answer is about one suggestion, or about the text as a whole. */
    private static final List<String> OTHER_VIEWS =
            List.of("ner", "spans", "pos", "text", "html", "classification", "choice");

    /** The annotations of a Label Studio task. Predictions and drafts are nobody's finished work, and are not read. */
    static List<Submission> ofTask(JsonNode task, int line, ReaderContext context) {
        List<JsonNode> done = task.path(task.has("annotations") ? "annotations" : "completions")
                .valueStream()
                .filter(one -> !one.path("was_cancelled").asBoolean()
                        && !one.path("skipped").asBoolean()
                        && !one.path("last_action").asText().equals("rejected"))
                .toList();
        Map<String, Submission> byName = new LinkedHashMap<>();
        for (JsonNode annotation : done) {
            List<JsonNode> results = annotation
                    .path("result")
                    .valueStream()
                    .map(Submission::valueOf)
                    .toList();
            List<JsonNode> spans = results.stream()
                    .filter(value -> value.has("start") && value.has("labels"))
                    .toList();
            if (spans.size() < results.size()) {
                context.noteOnGroups(
                        line, "relations, choices and other results that are no labelled spans are not read");
            }
            String given = nameOf(annotation.path("completed_by"));
            String name = given.isEmpty() && done.size() > 1 ? "annotation " + (byName.size() + 1) : given;
            if (byName.put(name, new Submission(name, spans, true)) != null) {
                context.noteOnGroups(line, "where one person has annotated a task twice, the later annotation is read");
            }
        }
        return List.copyOf(byName.values());
    }

    /** A result's value, with the name of the set of labels that it was made with. */
    private static JsonNode valueOf(JsonNode result) {
        return result.path("value") instanceof ObjectNode value
                ? value.put(LABEL_SET, result.path(LABEL_SET).asText(""))
                : result.path("value");
    }

    /** The work in any other record, which has these spans. Early versions of doccano name a user on each. */
    static List<Submission> ofRecord(JsonNode record, List<JsonNode> spans, int line, ReaderContext context) {
        // Prodigy saves the spans that its annotator turned down, too.
        if (List.of("reject", "ignore").contains(record.path("answer").asText())) {
            context.noteOnGroups(line, "the spans of a record whose answer is reject or ignore are not read");
            return List.of(new Submission(annotatorOf(record), List.of(), false));
        }
        boolean isFinished = isFinished(record);
        if (spans.isEmpty() || !spans.stream().allMatch(span -> span.hasNonNull("user"))) {
            return List.of(new Submission(annotatorOf(record), spans, isFinished));
        }
        return spans.stream()
                .collect(Collectors.groupingBy(
                        span -> nameOf(span.path("user")), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(user -> new Submission(user.getKey(), user.getValue(), isFinished))
                .toList();
    }

    /** Empty if the record names nobody. */
    static String annotatorOf(JsonNode record) {
        return NAME_FIELDS.stream()
                // In a corpus of posts, a user is the text's author.
                .filter(field -> !field.equals("username") || (record.has("doc_id") && record.has("entities")))
                .map(field -> nameOf(record.path(field)))
                .filter(name ->
                        !name.isEmpty() && !UNNAMED_SESSION.matcher(name).matches())
                .findFirst()
                .orElse("");
    }

    /** Whether a field says who annotated a record or how far they got, which no longer holds once it has been through a project. */
    static boolean isAboutWork(String field) {
        return NAME_FIELDS.contains(field)
                || List.of("answer", "annotation_id", "annotation_approver", "is_confirmed", "status")
                        .contains(field);
    }

    private static boolean isFinished(JsonNode record) {
        return (record.path("answer").asText().equals("accept")
                        && !OTHER_VIEWS.contains(record.path("_view_id").asText()))
                || Stream.of("annotation_id", "annotation_approver")
                        .anyMatch(field -> !record.path(field).asText("").isEmpty())
                || record.path("is_confirmed").asBoolean()
                || (record.has("annotation") && record.path("status").asText().matches("(?i)validated|submitted"));
    }

    /** A person is given by a name, a number, or an object that has either. */
    private static String nameOf(JsonNode person) {
        String name = (person.isObject() ? Stream.of("username", "email", "id").map(person::path) : Stream.of(person))
                .map(value -> Spacing.onOneLine(value.asText("")).strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        // A table that has an empty cell among its numbers writes 7 as 7.0.
        return name.replaceFirst("^(\\d++)(\\.0++)?$", "user $1");
    }
}
