package ucsg.annotation.scheme;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKinds;
import ucsg.annotation.ParseLayers;

/** The JSON in which a project or a pack keeps a scheme: one object for each label, and one for the rest. */
public final class SchemeJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private SchemeJson() {}

    public static String of(SchemeLabel label) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("kind", label.kind().toString())
                .put("identity", label.identity())
                .put("name", label.name())
                .put("description", label.description())
                .put("colour", label.colour())
                .put("key", label.key())
                .put("retired", label.retired());
        label.successor().ifPresent(successor -> json.put("successor", successor));
        new TreeMap<>(label.details())
                .forEach((detail, value) -> json.withObjectProperty("details").put(detail, value));
        return json.toString();
    }

    public static SchemeLabel label(String text) {
        JsonNode json = parse(text);
        return new SchemeLabel(
                LabelKind.named(json.required("kind").asText()),
                json.path("identity").asText(),
                json.path("name").asText(),
                json.path("description").asText(),
                json.path("colour").asText(),
                json.path("key").asText(),
                json.path("retired").asBoolean(),
                Optional.ofNullable(json.path("successor").textValue()),
                json.path("details")
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, detail -> detail.getValue().asText())));
    }

    /** All but the labels. */
    public static String optionsOf(SchemeDefinition scheme) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("direction", scheme.direction().name().toLowerCase(Locale.ROOT));
        scheme.guidelines().ifPresent(text -> json.put("guidelines", text));
        write(scheme.text(), json);
        for (Layer layer : scheme.furtherLayers()) {
            ObjectNode entry = json.withArrayProperty("layers").addObject();
            write(layer, entry);
            scheme.columnsOf(layer)
                    .forEach(column -> entry.withArrayProperty("columns").add(column));
        }
        return json.toString();
    }

    private static void write(TextSettings text, ObjectNode json) {
        text.abbreviations().forEach(json.putArray("abbreviations")::add);
        text.wordMarks().forEach(mark -> json.withArrayProperty("wordMarks").add(mark));
        text.stops().forEach(mark -> json.withArrayProperty("stops").add(mark));
        text.nonStops().forEach(mark -> json.withArrayProperty("nonStops").add(mark));
        if (text.ordinals()) {
            json.put("ordinals", true);
        }
    }

    /** Names a layer beyond tags and groups, in a JSON object. */
    public static void write(Layer layer, ObjectNode json) {
        json.put("layer", layer.name()).put("kind", layer.kind().name());
    }

    public static Layer layer(JsonNode json) {
        return new Layer(
                json.required("layer").asText(),
                LayerKinds.named(json.required("kind").asText()));
    }

    public static SchemeDefinition definition(List<SchemeLabel> labels, String options) {
        JsonNode json = parse(options);
        List<Layer> layers = new ArrayList<>(ParseLayers.BOTH);
        Map<String, List<String>> columns = new HashMap<>();
        for (JsonNode layer : json.path("layers")) {
            layers.add(layer(layer));
            if (!layer.path("columns").isEmpty()) {
                columns.put(layer(layer).name(), strings(layer.path("columns")));
            }
        }
        return new SchemeDefinition(
                layers,
                labels,
                Direction.valueOf(json.path("direction").asText().toUpperCase(Locale.ROOT)),
                Optional.ofNullable(json.path("guidelines").textValue()),
                new TextSettings(
                        strings(json.path("abbreviations")),
                        strings(json.path("wordMarks")),
                        strings(json.path("stops")),
                        strings(json.path("nonStops")),
                        json.path("ordinals").asBoolean()),
                columns);
    }

    private static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    /** A whole scheme, with a label on each line. */
    public static String of(SchemeDefinition scheme) {
        return scheme.labels().stream()
                .map(SchemeJson::of)
                .collect(
                        Collectors.joining(",\n", "{\"options\":" + optionsOf(scheme) + ",\n\"labels\":[\n", "\n]}\n"));
    }

    /**
     * Reads what {@link #of(SchemeDefinition)} wrote.
     *
     * @throws IllegalArgumentException if it is anything else
     */
    public static SchemeDefinition definition(String whole) {
        JsonNode json = parse(whole);
        return definition(
                json.path("labels")
                        .valueStream()
                        .map(label -> label(label.toString()))
                        .toList(),
                json.path("options").toString());
    }

    /** Reads any JSON that a project stores. Other text is an {@link IllegalArgumentException}. */
    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("not JSON: " + e.getOriginalMessage(), e);
        }
    }
}
