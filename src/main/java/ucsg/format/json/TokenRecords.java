package ucsg.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.base.ColumnChoice.Role;
import ucsg.format.base.ColumnEvidence;
import ucsg.format.base.LabelColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.LineFault;
import ucsg.format.io.SourceLine;
import ucsg.spans.SpanKind;
import ucsg.syntax.Tag;

/** Reads JSON records that list their tokens: our own, and those of Hugging Face's datasets, which have a list for each column. */
final class TokenRecords {
    private static final Pattern TAG_FIELD = Pattern.compile("(?i)tags|[ux]?pos(_?tags?)?");
    private static final Pattern LABEL_FIELD = Pattern.compile("(?i)(.*_)?(tags|labels?|chunks?|ner)");
    private static final List<String> OWN_FIELDS = List.of("parses", "groups", "require", "forbid", "checked");

    private final ReaderContext context;
    private final String wordField;
    private final String tagField;
    private final String labelField;
    private final LabelColumn labels;

    /** Decides from the first records which of their lists hold the words, the tags and the labels. */
    TokenRecords(List<JsonNode> sample, Function<Role, Optional<String>> chosen, ReaderContext context) {
        this.context = context;
        wordField = chosen.apply(Role.WORD)
                .or(() -> Stream.of("tokens", "words", "text", "sentence")
                        .filter(name -> sample.stream()
                                .anyMatch(json -> json.path(name).path(0).isTextual()))
                        .findFirst())
                .orElse("tokens");
        List<JsonNode> others = sample.stream()
                .filter(json -> areIn(json) && !json.has("parses"))
                .toList();
        List<String> lists = others.stream()
                .flatMap(json -> json.propertyStream().map(Map.Entry::getKey).filter(name -> isColumn(name, json)))
                .distinct()
                .filter(name -> !name.equals(wordField))
                .limit(50)
                .toList();
        ColumnEvidence evidence = new ColumnEvidence(
                others.stream()
                        .flatMap(json -> IntStream.range(0, json.path(wordField).size())
                                .mapToObj(token -> lists.stream()
                                        .map(name -> json.path(name).path(token).asText(""))
                                        .toList()))
                        .limit(2000)
                        .toList(),
                context.scheme());
        List<Integer> worded = IntStream.range(0, lists.size())
                .filter(column -> evidence.share(column, cell -> cell.matches("-?\\d+")) < 1)
                .boxed()
                .toList();
        labels = context.columns().settles(Role.GROUP)
                ? evidence.labelsIn(chosen.apply(Role.GROUP).map(lists::indexOf).orElse(ColumnEvidence.NONE))
                : evidence.labelsAmong(worded);
        labelField = ColumnEvidence.cell(lists, labels.index());
        List<Integer> named = evidence.withoutLabels(worded.stream()
                .filter(column -> TAG_FIELD.matcher(lists.get(column)).matches())
                .toList());
        boolean tagsAreOther = lists.contains("tags") && !named.contains(lists.indexOf("tags"));
        tagField = context.columns().settles(Role.TAG)
                ? chosen.apply(Role.TAG).orElse("")
                : lists.contains("tags") && !tagsAreOther
                        ? "tags"
                        : evidence.knownTagsAmong(named)
                                .or(() -> named.stream().findFirst())
                                .map(lists::get)
                                .orElse(tagsAreOther ? "" : "tags");
        List<String> numbered = lists.stream()
                .filter(name -> !worded.contains(lists.indexOf(name))
                        && (TAG_FIELD.matcher(name).matches()
                                || LABEL_FIELD.matcher(name).matches()))
                .toList();
        if (!numbered.isEmpty()) {
            LineFault numbers = new LineFault(
                    1,
                    String.join(", ", numbered)
                            + ": these labels are numbers whose names the file lacks, so they are not read; export"
                            + " them as names, with the dataset's int2str");
            if (context.readsGroups() && !labels.exists() && others.stream().noneMatch(json -> json.has("groups"))) {
                throw context.lines().refusal(numbers);
            }
            context.notes().accept(numbers);
        }
        if (labels.exists() || !tagField.equals("tags")) {
            List<String> unread = lists.stream()
                    .filter(name -> !name.equals(tagField) && !name.equals(labelField) && !context.readsColumn(name))
                    .toList();
            context.note(
                    1,
                    "the fields are read as word=" + wordField + (lists.contains(tagField) ? ",tag=" + tagField : "")
                            + (labels.exists() ? ",group=" + labelField : "")
                            + (unread.isEmpty() ? "" : "; not read, but kept: " + String.join(", ", unread))
                            + "; --columns can say otherwise");
        }
    }

    boolean areIn(JsonNode json) {
        return json.path(wordField).isArray() && !json.path(wordField).path(0).isObject();
    }

    /** Reads a record, and takes the fields that it has read out of {@code unread}. */
    UnresolvedSentence read(JsonNode json, int line, Map<String, JsonNode> unread) {
        UnresolvedSentence sentence = new UnresolvedSentence(line);
        JsonNode tokens = json.path(wordField);
        if (!tokens.isArray() || tokens.isEmpty()) {
            sentence.expected(
                    line,
                    "an object with \"" + wordField + "\", a list of one or more strings, or with a \"text\"",
                    json.toString());
            unread.clear();
            return sentence;
        }
        JsonNode parse = json.path("parses").path(0);
        String tagName = json.hasNonNull("tags") && json.has("parses") ? "tags" : tagField;
        JsonNode tags = json.hasNonNull(tagName) ? json.path(tagName) : parse.path("tags");
        JsonNode grouping = json.hasNonNull("groups") ? json : parse;
        boolean hasLabels = !grouping.hasNonNull("groups") && json.hasNonNull(labelField);
        requireOneEach(tags, json.hasNonNull(tagName) ? tagName : "tags", "tags", tokens, sentence);
        if (hasLabels) {
            requireOneEach(json.path(labelField), labelField, "labels", tokens, sentence);
        }
        unread.keySet().removeAll(OWN_FIELDS);
        unread.keySet().removeAll(List.of(wordField, tagName, hasLabels ? labelField : wordField));
        List<String> columns = unread.keySet().stream()
                .filter(name -> !name.equals("comments") && !name.startsWith("@") && isColumn(name, json))
                .toList();
        columns.forEach(unread::remove);

        for (int i = 0; i < tokens.size() && !sentence.isOverlong(); i++) {
            JsonNode token = tokens.get(i);
            JsonNode tag = tags.path(i);
            if (!token.isTextual() || SourceLine.trim(token.asText()).isEmpty()) {
                sentence.expected(line, "token " + i + " to be a string with some text", token.toString());
            }
            if (isGiven(tag) && !tag.isTextual()) {
                sentence.expected(line, "tag " + i + " to be a string or null", tag.toString());
            }
            if (hasLabels && context.readsGroups()) {
                sentence.labels.add(json.path(labelField).path(i).asText("O"), labels, line);
            }
            sentence.add(token.asText(), tag.isTextual() ? tagOf(tag.asText()) : "", line);
            for (String column : columns) {
                sentence.keep(column, json.path(column).path(i).asText(""));
            }
        }
        if (!sentence.isOverlong()) {
            sentence.grouped = hasLabels || grouping.hasNonNull("groups");
            addSpans(grouping, "groups", sentence.groups, sentence);
            addSpans(json, "require", sentence.required, sentence);
            addSpans(json, "forbid", sentence.forbidden, sentence);
            new JsonLayers(context, json, sentence, unread).read();
        }
        return sentence;
    }

    /** A tag without the blanks around it, unless those are invisible characters of its name. */
    private String tagOf(String written) {
        String trimmed = SourceLine.trim(written);
        boolean isName = !trimmed.equals(written)
                && !written.isBlank()
                && context.scheme().tagSet().contains(new Tag(written));
        return isName ? written : trimmed;
    }

    private boolean isColumn(String name, JsonNode record) {
        JsonNode list = record.path(name);
        return list.isArray()
                && !name.equals(SpanKind.JSONL_LAYERS)
                && list.size() == record.path(wordField).size()
                && list.valueStream().allMatch(JsonNode::isValueNode);
    }

    private static void requireOneEach(
            JsonNode list, String field, String things, JsonNode tokens, UnresolvedSentence sentence) {
        if (isGiven(list) && (!list.isArray() || list.size() != tokens.size())) {
            sentence.expected(
                    sentence.line,
                    '"' + field + "\" to list " + tokens.size() + " " + things + ", one a token",
                    list.toString());
        }
    }

    private static void addSpans(
            JsonNode json, String field, List<UnresolvedSentence.Span> spans, UnresolvedSentence sentence) {
        JsonNode groups = json.path(field);
        if (isGiven(groups) && !groups.isArray()) {
            sentence.expected(sentence.line, '"' + field + "\" to be a list of groups", groups.toString());
            return;
        }
        for (JsonNode group : groups) {
            int start = index(group.path("start"));
            int end = index(group.path("end"));
            if (group.path("type").isTextual() && 0 <= start && start < end && end <= sentence.words.size()) {
                spans.add(new UnresolvedSentence.Span(group.get("type").asText(), start, end, sentence.line));
            } else {
                sentence.expected(
                        sentence.line,
                        "a group in \"" + field + "\" with a type and 0 <= start < end <= " + sentence.words.size(),
                        group.toString());
            }
        }
    }

    static int index(JsonNode number) {
        return number.canConvertToExactIntegral() && number.canConvertToInt() ? number.asInt() : -1;
    }

    private static boolean isGiven(JsonNode json) {
        return !json.isMissingNode() && !json.isNull();
    }
}
