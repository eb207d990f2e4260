package ucsg.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import ucsg.format.base.Commentary;
import ucsg.format.base.SourceMetadata;

/** Puts a sentence's notes and annotators among the fields of its line of {@code jsonl}. */
final class JsonCommentary {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private JsonCommentary() {}

    static void put(Commentary commentary, SourceMetadata metadata) {
        ObjectNode annotators = NODES.objectNode();
        ObjectNode adjudicators = NODES.objectNode();
        for (Commentary.Credit credit : commentary.credits()) {
            credit.annotators().forEach(annotators.putArray(credit.step())::add);
            credit.adjudicator().ifPresent(name -> adjudicators.put(credit.step(), name));
        }
        ArrayNode notes = NODES.arrayNode();
        commentary.notes().forEach(note -> write(note, notes.addObject()));
        put(Commentary.Part.ANNOTATORS.heading(), annotators, metadata);
        put("adjudicators", adjudicators, metadata);
        put(Commentary.Part.NOTES.heading(), notes, metadata);
    }

    private static void put(String name, JsonNode value, SourceMetadata metadata) {
        if (!value.isEmpty()) {
            metadata.put(
                    Commentary.freeName(name, metadata.fields().keySet()),
                    new SourceMetadata.Field(value.toString(), true));
        }
    }

    private static void write(Commentary.Discussion note, ObjectNode json) {
        json.put("on", note.on().name().toLowerCase(Locale.ROOT))
                .put("start", note.start())
                .put("end", note.end());
        note.head().ifPresent(head -> json.put("head", head));
        ArrayNode messages = json.put("closed", note.closed()).putArray("messages");
        for (Commentary.Message message : note.messages()) {
            ObjectNode own = messages.addObject();
            if (!message.author().isEmpty()) {
                own.put("by", message.author());
            }
            own.put("time", message.time().toString()).put("text", message.text());
        }
    }
}
