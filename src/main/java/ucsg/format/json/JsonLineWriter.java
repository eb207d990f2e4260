package ucsg.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.LayerKind;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Commentary;
import ucsg.format.base.DocumentStart;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UniqueNames;
import ucsg.syntax.Group;
import ucsg.syntax.Parse;
import ucsg.syntax.Tag;

/** Writes a sentence and its parses as a line of {@code jsonl}, and after them what else its source said. */
final class JsonLineWriter implements SentenceWriter {
    static final String DOCUMENT_FIELDS = "documentFields";

    private static final JsonFactory JSON = new JsonFactory();
    private static final List<String> OWN_FIELDS = List.of(
            "tokens",
            "parses",
            "checked",
            "document",
            DOCUMENT_FIELDS,
            "comments",
            "tags",
            "groups",
            "require",
            "forbid");

    private Optional<String> document = Optional.empty();

    @Override
    public void addCommentary(Commentary commentary, SourceMetadata metadata) {
        JsonCommentary.put(commentary, metadata);
    }

    @Override
    public String textOf(ParsedSentence parsed) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(line)) {
            json.writeStartObject();
            writeStrings(json, "tokens", parsed.sentence().words());
            json.writeArrayFieldStart("parses");
            for (int rank = 0; rank < Math.max(1, parsed.parses().size()); rank++) {
                json.writeStartObject();
                if (rank < parsed.parses().size()) {
                    write(json, parsed.parses().get(rank), rank == 0 ? parsed.tagProbabilities() : List.of());
                }
                if (parsed.parses().isEmpty() && !parsed.top().tags().contains(SchemeDefinition.NO_TAG)) {
                    writeStrings(
                            json,
                            "tags",
                            parsed.top().tags().stream().map(Tag::name).toList());
                }
                if (rank == 0) {
                    writeLayers(json, parsed.source(), parsed.suggested());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            if (parsed.checked()) {
                json.writeBooleanField("checked", true);
            }
            writeDocument(json, parsed.starts());
            writeMetadata(json, parsed.metadata(), parsed.sentence().size());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line + "\n";
    }

    private static void write(JsonGenerator json, Parse parse, List<Double> tagProbabilities) throws IOException {
        json.writeNumberField("score", parse.score());
        json.writeNumberField("probability", parse.probability());
        writeStrings(json, "tags", parse.tags().stream().map(Tag::name).toList());
        json.writeArrayFieldStart("groups");
        for (Group group : parse.groups()) {
            json.writeStartObject();
            json.writeStringField("type", group.type().name());
            json.writeNumberField("start", group.start());
            json.writeNumberField("end", group.end());
            if (parse.fallbacks().contains(group)) {
                json.writeBooleanField("fallback", true);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!tagProbabilities.isEmpty()) {
            json.writeArrayFieldStart("tagProbabilities");
            for (double probability : tagProbabilities) {
                json.writeNumber(rounded(probability));
            }
            json.writeEndArray();
        }
    }

    /** Writes the checked or suggested layers beyond tags and groups, in the order of their names. */
    private static void writeLayers(JsonGenerator json, AnnotatedSentence sentence, Map<Fact, Double> suggested)
            throws IOException {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        for (Annotation step : new TreeMap<>(sentence.annotations()).values()) {
            for (LayerWork work : step.layers()) {
                if (work.checked().isPresent() && work.layer().kind() instanceof LayerKind.InJsonl kind) {
                    kind.writeJsonl(
                            work.layer(),
                            work.checked().get(),
                            sentence.sentence().size(),
                            fields);
                }
            }
        }
        suggested.forEach((fact, probability) -> {
            if (fact.layer().kind() instanceof LayerKind.InJsonl kind && fields.has(kind.jsonlField(fact.layer()))) {
                kind.writeProbability(fact, rounded(probability), fields);
            }
        });
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            json.writeFieldName(field.getKey());
            json.writeRawValue(field.getValue().toString());
        }
    }

    private void writeDocument(JsonGenerator json, Optional<DocumentStart> starts) throws IOException {
        document = starts.map(DocumentStart::name).or(() -> document);
        if (document.isPresent()) {
            json.writeStringField("document", document.get());
        }
        Map<String, String> fields =
                starts.map(start -> start.opening().documentFields()).orElse(Map.of());
        if (!fields.isEmpty()) {
            json.writeObjectFieldStart(DOCUMENT_FIELDS);
            for (Map.Entry<String, String> field : fields.entrySet()) {
                json.writeStringField(field.getKey(), field.getValue());
            }
            json.writeEndObject();
        }
    }

    /** A name that is taken, by one of our own fields or by another of the source's, gets a number. */
    private static void writeMetadata(JsonGenerator json, SourceMetadata metadata, int size) throws IOException {
        UniqueNames names = new UniqueNames();
        OWN_FIELDS.forEach(names::take);
        for (Map.Entry<String, SourceMetadata.Field> field : metadata.fields().entrySet()) {
            json.writeFieldName(names.take(field.getKey()));
            if (field.getValue().isJson()) {
                json.writeRawValue(field.getValue().value());
            } else {
                json.writeString(field.getValue().value());
            }
        }
        if (!metadata.comments().isEmpty()) {
            writeStrings(json, "comments", metadata.comments());
        }
        for (String column : metadata.columns()) {
            List<String> cells = IntStream.range(0, size)
                    .mapToObj(token -> metadata.cell(column, token))
                    .toList();
            boolean areNumbers = column.matches(".*(tags|labels|heads?)")
                    && cells.stream().allMatch(cell -> cell.matches("0|-?[1-9]\\d{0,8}"));
            json.writeArrayFieldStart(names.take(SourceMetadata.headingOf(column)));
            for (String cell : cells) {
                if (cell.isEmpty()) {
                    json.writeNull();
                } else if (areNumbers) {
                    json.writeNumber(Integer.parseInt(cell));
                } else {
                    json.writeString(cell);
                }
            }
            json.writeEndArray();
        }
    }

    private static void writeStrings(JsonGenerator json, String field, List<String> strings) throws IOException {
        json.writeFieldName(field);
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }

    private static double rounded(double probability) {
        return Math.rint(1e4 * probability) / 1e4;
    }
}
