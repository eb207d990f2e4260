package ucsg.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.base.ColumnChoice.Role;
import ucsg.format.base.FileSample;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.SourceLine;
import ucsg.format.prose.SpannedText;
import ucsg.spans.Spans;
import ucsg.text.Tokeniser;

/** Reads JSON records that have a text and spans of its characters, as doccano, Label Studio, Prodigy and spaCy write them. */
record TextRecords(Function<Role, Optional<String>> chosen, ReaderContext context) {
    private static final List<String> TEXT_FIELDS = List.of("text", "data", "sentence", "content");
    private static final List<String> SPAN_FIELDS =
            List.of("label", "labels", "entities", "spans", "annotations", "ents", "ner");

    /** A span as it is written. Its quotation is empty if it has none. */
    private record Written(String type, int start, int end, String quoted, JsonNode json) {}

    /** A text with everyone's work on it, and its record's fields that were not read. */
    record Passage(String text, int line, List<Submission> submissions, Map<String, JsonNode> unread) {}

    /** A record's text, if it has one. The fields that are read are taken out of {@code unread}. */
    Optional<Passage> passageIn(JsonNode json, int line, Map<String, JsonNode> unread) {
        if (json.isArray()) {
            return json.path(0).isTextual() && json.path(1).isObject()
                    ? Optional.of(new Passage(
                            json.path(0).asText(),
                            line,
                            List.of(new Submission(
                                    "",
                                    json.path(1).path("entities").valueStream().toList(),
                                    false)),
                            unread))
                    : Optional.empty();
        }
        boolean isTask = json.path("data").isObject();
        JsonNode holder = isTask ? json.path("data") : json;
        Optional<String> textField = chosen.apply(Role.TEXT)
                .or(() -> TEXT_FIELDS.stream()
                        .filter(name -> holder.path(name).isTextual())
                        .findFirst())
                .or(() -> holder.propertyStream()
                        .filter(field -> isTask && field.getValue().isTextual())
                        .max(Comparator.comparingInt(
                                field -> field.getValue().asText().length()))
                        .map(Map.Entry::getKey))
                .filter(name -> holder.path(name).isTextual());
        if (textField.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> spanField = chosen.apply(Role.GROUP)
                .or(() -> Stream.concat(
                                SPAN_FIELDS.stream(), json.propertyStream().map(Map.Entry::getKey))
                        .filter(name -> !isLayer(name)
                                && !name.equals("tokens")
                                && !name.equals("sents")
                                && !name.startsWith("predict")
                                && isSpan(json.path(name).path(0)))
                        .findFirst());
        if (isTask) {
            unread.keySet().retainAll(List.of(SourceMetadata.ID, "meta"));
            holder.properties().forEach(field -> unread.putIfAbsent(field.getKey(), field.getValue()));
        }
        unread.keySet().removeAll(List.of(textField.get(), spanField.orElse(""), "tokens", "sents"));
        List<Submission> submissions = isTask
                ? Submission.ofTask(json, line, context)
                : Submission.ofRecord(
                        json,
                        Stream.concat(json.path(spanField.orElse("")).valueStream(), spansOfLayers(json, unread))
                                .toList(),
                        line,
                        context);
        return Optional.of(new Passage(holder.path(textField.get()).asText(), line, submissions, unread));
    }

    /** The spans in those fields that are named after the scheme's span layers, as in Label Studio's JSON-MIN. */
    private Stream<JsonNode> spansOfLayers(JsonNode json, Map<String, JsonNode> unread) {
        List<String> names = json.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> isLayer(name) && isSpan(json.path(name).path(0)))
                .toList();
        names.forEach(unread::remove);
        return names.stream()
                .flatMap(name -> json.path(name)
                        .valueStream()
                        .map(span -> (span instanceof ObjectNode whole ? whole : objectOf(writtenOf(span)))
                                .put(Submission.LABEL_SET, name)));
    }

    private boolean isLayer(String name) {
        return context.readsGroups()
                && context.scheme()
                        .definition()
                        .layerNamed(name)
                        .filter(Spans::isSpanLayer)
                        .isPresent();
    }

    private static ObjectNode objectOf(Written span) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("start", span.start())
                .put("end", span.end())
                .put("label", span.type());
    }

    SentenceReader readerOf(Passage passage) {
        SpannedText spanned = new SpannedText(passage.text() + "\n\n", passage.line(), context);
        for (Submission submission : context.readsGroups() ? passage.submissions() : List.<Submission>of()) {
            List<SpannedText.Span> groups = new ArrayList<>();
            Optional<LineFault> fault = place(submission.spans(), passage.text(), passage.line(), groups);
            if (fault.isPresent()) {
                return SentenceReader.of(UnresolvedSentence.failed(fault.get()));
            }
            groups.sort(Comparator.comparingInt(SpannedText.Span::start));
            spanned.addOpinion(submission.annotator(), groups, submission.isFinished());
        }
        if (passage.submissions().size() > 1) {
            context.noteOnGroups(
                    passage.line(),
                    "several people have annotated this text; import keeps each one's work, and other commands read"
                            + " the first");
        }
        boolean hasSpans =
                passage.submissions().stream().anyMatch(one -> !one.spans().isEmpty());
        return () -> {
            UnresolvedSentence sentence = spanned.next();
            if (sentence != null) {
                sentence.grouped |= !context.readsGroups() && hasSpans;
                sentence.mayBeUnstarted = true;
            }
            return sentence;
        };
    }

    /** Finds spans in the text and adds them to {@code groups}, up to the first that has a fault. */
    private Optional<LineFault> place(List<JsonNode> spans, String text, int line, List<SpannedText.Span> groups) {
        List<Written> written = spans.stream().map(TextRecords::writtenOf).toList();
        int[] indices = indicesOf(text, written);
        for (Written span : written) {
            Optional<String> covered = textAt(span, text, indices)
                    .filter(found ->
                            !SourceLine.trim(found).isEmpty() && !span.type().isBlank() && agrees(span, found));
            if (covered.isEmpty()) {
                return Optional.of(LineFault.expected(
                        line,
                        "a span with a label, whose offsets hold its words in the text",
                        span.json().toString()));
            }
            String words = SourceLine.trim(covered.get());
            int start = indices[span.start()] + covered.get().indexOf(words);
            int end = start + words.length();
            if (!(isEdge(text, start) && isEdge(text, end)) && !Tokeniser.isUnspaced(words)) {
                context.noteOnGroups(
                        line,
                        "a span starts or ends inside a word, and divides it; check that the offsets fit the text");
            }
            for (String type : typesOf(span)) {
                groups.add(new SpannedText.Span(
                        type,
                        start,
                        end,
                        line,
                        false,
                        span.json().path(Submission.LABEL_SET).asText("")));
            }
        }
        return Optional.empty();
    }

    /** Label Studio can give one span several labels. Only a span layer has room for more than the first. */
    private List<String> typesOf(Written span) {
        JsonNode labels = span.json().path("labels");
        return labels.size() < 2
                        || Spans.layersIn(context.scheme().definition()).isEmpty()
                ? List.of(span.type())
                : labels.valueStream()
                        .map(JsonNode::asText)
                        .filter(type -> !type.isBlank())
                        .toList();
    }

    /** For each offset, its index in the text. Offsets count code points, unless more spans fit words when they count UTF-16 units. */
    private static int[] indicesOf(String text, List<Written> spans) {
        int[] points = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                .toArray();
        if (points.length > text.length()) {
            return points;
        }
        int[] units = IntStream.rangeClosed(0, text.length()).toArray();
        ToIntFunction<int[]> fitting = indices -> (int) FileSample.count(
                spans,
                span -> textAt(span, text, indices)
                        .filter(found -> agrees(span, found)
                                && found.equals(found.strip())
                                && isEdge(text, indices[span.start()])
                                && isEdge(text, indices[span.end()]))
                        .isPresent());
        return fitting.applyAsInt(units) > fitting.applyAsInt(points) ? units : points;
    }

    private static boolean isEdge(String text, int at) {
        return at == 0
                || at == text.length()
                || !(Character.isLetterOrDigit(text.charAt(at - 1)) && Character.isLetterOrDigit(text.charAt(at)));
    }

    private static Optional<String> textAt(Written span, String text, int[] indices) {
        return span.start() < 0
                        || span.end() <= span.start()
                        || span.end() >= indices.length
                        || span.end() - span.start() > InputLimit.SENTENCE_CHARACTERS.most()
                ? Optional.empty()
                : Optional.of(text.substring(indices[span.start()], indices[span.end()]));
    }

    private static boolean agrees(Written span, String found) {
        return span.quoted().isEmpty() || withoutSpaces(span.quoted()).equals(withoutSpaces(found));
    }

    /** Label Studio quotes a line end as a backslash and an n. */
    private static String withoutSpaces(String text) {
        return text.replace("\\n", "").replaceAll("\\s", "");
    }

    private static Written writtenOf(JsonNode span) {
        if (span.isArray()) {
            return new Written(span.path(2).asText(""), offsetOf(span.path(0)), offsetOf(span.path(1)), "", span);
        }
        JsonNode label = first(span, "label", "labels", "type", "tag");
        return new Written(
                (label.isArray() ? label.path(0) : label).asText(""),
                offsetOf(first(span, "start", "start_offset", "begin")),
                offsetOf(first(span, "end", "end_offset")),
                span.path("text").asText(""),
                span);
    }

    /** A spreadsheet on the way may have made a number a string. */
    private static int offsetOf(JsonNode number) {
        return number.isTextual() && number.asText().matches("\\d{1,9}") ? number.asInt() : TokenRecords.index(number);
    }

    private static boolean isSpan(JsonNode json) {
        return writtenOf(json).start() >= 0 || writtenOf(json).end() >= 0;
    }

    private static JsonNode first(JsonNode json, String... names) {
        return json.path(Stream.of(names).filter(json::has).findFirst().orElse(names[0]));
    }
}
