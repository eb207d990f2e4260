package ucsg.format.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.format.base.Format;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SentenceWriter;
import ucsg.format.io.Spacing;
import ucsg.syntax.Token;

/** The JSON that doccano or Label Studio imports: a record a sentence, with its groups and spans as offsets in code points. It is read as {@code jsonl} is. */
public final class SpanToolFormat extends Format implements Format.CanWrite {
    /** What both tools call their labels, unless there are several sets. */
    private static final String LABEL = "label";

    private static final String TEXT = "text";

    /** A span or a group, with the name of its set of labels. */
    private record Marked(String set, String type, int start, int end, String words) {}

    private final boolean isLabelStudio;

    private SpanToolFormat(String name, String extension, String description, boolean isLabelStudio) {
        super(name, extension, description, Trait.ALLOWS_SPACED_LABELS, Trait.LISTS_SPANS);
        this.isLabelStudio = isLabelStudio;
    }

    public static Format doccano() {
        return new SpanToolFormat("doccano", "jsonl", "texts with labelled spans, for doccano", false);
    }

    public static Format labelStudio() {
        return new SpanToolFormat("label-studio", "json", "tasks with labelled spans, for Label Studio", true);
    }

    /** Their endings are those of other JSON too. */
    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public SentenceWriter writer() {
        return new SentenceWriter() {
            private boolean hasBegun;

            @Override
            public String textOf(ParsedSentence parsed) {
                String before = hasBegun ? ",\n" : "[\n";
                hasBegun = true;
                return isLabelStudio ? before + taskOf(parsed) : recordOf(parsed) + "\n";
            }

            @Override
            public String ending() {
                return !isLabelStudio ? "" : hasBegun ? "\n]\n" : "[]\n";
            }
        };
    }

    private static ObjectNode recordOf(ParsedSentence parsed) {
        ObjectNode record = dataOf(parsed);
        ArrayNode labels = record.putArray(LABEL);
        spansOf(parsed)
                .forEach(span ->
                        labels.addArray().add(span.start()).add(span.end()).add(span.type()));
        if (labels.isEmpty() && isChecked(parsed)) {
            record.put("is_confirmed", true);
        }
        return record;
    }

    /** A parser's work is a prediction, which nobody takes for an annotation. */
    private static ObjectNode taskOf(ParsedSentence parsed) {
        ObjectNode task = JsonNodeFactory.instance.objectNode();
        task.set("data", dataOf(parsed));
        ArrayNode results = task.putArray(isChecked(parsed) ? "annotations" : "predictions")
                .addObject()
                .putArray("result");
        for (Marked span : spansOf(parsed)) {
            results.addObject()
                    .put(Submission.LABEL_SET, span.set())
                    .put("to_name", TEXT)
                    .put("type", "labels")
                    .putObject("value")
                    .put("start", span.start())
                    .put("end", span.end())
                    .put(TEXT, span.words())
                    .putArray("labels")
                    .add(span.type());
        }
        return task;
    }

    private static boolean isChecked(ParsedSentence parsed) {
        return parsed.checked() || parsed.parses().isEmpty();
    }

    /** The text, and what the source said of it, but not of who annotated it. */
    private static ObjectNode dataOf(ParsedSentence parsed) {
        ObjectNode data = JsonNodeFactory.instance
                .objectNode()
                .put(TEXT, Spacing.joined(parsed.sentence().tokens()));
        parsed.metadata().fields().forEach((name, field) -> {
            if (!data.has(name) && !name.equals(LABEL) && !Submission.isAboutWork(name)) {
                if (field.isJson()) {
                    data.putRawValue(name, new RawValue(field.value()));
                } else {
                    data.put(name, field.value());
                }
            }
        });
        return data;
    }

    private static List<Marked> spansOf(ParsedSentence parsed) {
        List<Token> tokens = parsed.sentence().tokens();
        int[] starts = new int[tokens.size() + 1];
        for (int token = 0; token < tokens.size(); token++) {
            starts[token + 1] =
                    starts[token] + lengthOf(tokens.get(token).text()) + (Spacing.touchesNext(tokens, token) ? 0 : 1);
        }
        boolean isSole = parsed.spanLayers().size() == 1
                && parsed.parses().isEmpty()
                && !parsed.metadata().uncheckedLayers().contains(ParseLayers.GROUPS.name());
        Stream<Fact> groups = parsed.spans().stream()
                .map(group -> new Fact(ParseLayers.GROUPS, group.type().name(), group.start(), group.end()));
        return Stream.concat(groups, parsed.spanLayers().stream().flatMap(layer -> parsed.spansIn(layer).stream()))
                .map(span -> {
                    String words = Spacing.joined(tokens.subList(span.start(), span.end()));
                    return new Marked(
                            isSole || span.layer().isOfTheParse()
                                    ? LABEL
                                    : span.layer().name(),
                            span.label(),
                            starts[span.start()],
                            starts[span.start()] + lengthOf(words),
                            words);
                })
                .toList();
    }

    private static int lengthOf(String text) {
        return text.codePointCount(0, text.length());
    }
}
