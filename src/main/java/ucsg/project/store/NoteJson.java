package ucsg.project.store;

import static ucsg.annotation.scheme.SchemeJson.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ucsg.project.values.Note;
import ucsg.project.values.NoteEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.TextRange;

/** The JSON of the column {@code sentence.note}. */
final class NoteJson {
    private NoteJson() {}

    /** Null if nothing is noted. */
    static @Nullable String of(Note note) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("flagged", note.flagged())
                .put("skipped", note.skipped());
        if (!note.threads().isEmpty()) {
            ArrayNode threads = json.put("open", note.hasOpenThread()).putArray("threads");
            note.threads().forEach(thread -> write(thread, threads.addObject()));
        }
        return note.equals(Note.NONE) ? null : json.toString();
    }

    static Note note(@Nullable String text) {
        if (text == null) {
            return Note.NONE;
        }
        JsonNode json = parse(text);
        return new Note(
                json.path("flagged").asBoolean(),
                json.path("skipped").asBoolean(),
                json.path("threads").valueStream().map(NoteJson::thread).toList());
    }

    private static void write(NoteThread thread, ObjectNode json) {
        NoteTarget target = thread.target();
        json.put("id", thread.id())
                .put("on", target.kind().name().toLowerCase(Locale.ROOT))
                .put("step", target.step());
        write(target.words(), json.putArray("words"));
        target.head().ifPresent(head -> write(head, json.putArray("head")));
        ArrayNode entries = json.putArray("entries");
        for (NoteEntry entry : thread.entries()) {
            ObjectNode own = entries.addObject()
                    .put("id", entry.id())
                    .put("by", entry.author())
                    .put("time", entry.time().toString())
                    .put("revision", entry.revision());
            if (entry.isMessage()) {
                own.put("text", entry.text());
            }
            if (entry.edited()) {
                own.put("edited", true);
            }
            if (entry.isClosing()) {
                entry.closes().forEach(own.putArray("closes")::add);
            }
        }
    }

    private static void write(TextRange range, ArrayNode json) {
        json.add(range.start()).add(range.end());
        if (range.skippedFirst() > 0 || range.skippedLast() > 0) {
            json.add(range.skippedFirst()).add(range.skippedLast());
        }
    }

    private static NoteThread thread(JsonNode json) {
        return new NoteThread(
                json.path("id").asText(),
                new NoteTarget(
                        NoteTarget.Kind.valueOf(json.path("on").asText().toUpperCase(Locale.ROOT)),
                        json.path("step").asText(),
                        range(json.path("words")),
                        Optional.ofNullable(json.get("head")).map(NoteJson::range)),
                json.path("entries").valueStream().map(NoteJson::entry).toList());
    }

    private static TextRange range(JsonNode json) {
        return new TextRange(
                json.path(0).asInt(),
                json.path(1).asInt(),
                json.path(2).asInt(),
                json.path(3).asInt());
    }

    private static NoteEntry entry(JsonNode json) {
        return new NoteEntry(
                json.path("id").asText(),
                json.path("by").asText(),
                Instant.parse(json.path("time").asText()),
                json.path("text").asText(),
                json.path("edited").asBoolean(),
                json.path("closes").valueStream().map(JsonNode::asText).toList(),
                json.path("revision").asLong());
    }
}
