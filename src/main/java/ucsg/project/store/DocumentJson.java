package ucsg.project.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.scheme.SchemeJson;
import ucsg.project.values.DocumentDetails;

/** The stored form of {@link DocumentDetails}, such as <code>{"name":"Editorial","fields":{"genre":"news"}}</code>. */
final class DocumentJson {
    private DocumentJson() {}

    static @Nullable String of(DocumentDetails details) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (!details.name().isEmpty()) {
            json.put("name", details.name());
        }
        details.fields()
                .forEach((name, value) -> json.withObjectProperty("fields").put(name, value));
        return json.isEmpty() ? null : json.toString();
    }

    static DocumentDetails details(@Nullable String stored) {
        if (stored == null) {
            return DocumentDetails.NONE;
        }
        JsonNode json = SchemeJson.parse(stored);
        Map<String, String> fields = new LinkedHashMap<>();
        json.path("fields")
                .properties()
                .forEach(field -> fields.put(field.getKey(), field.getValue().asText()));
        return new DocumentDetails(json.path("name").asText(), fields);
    }
}
