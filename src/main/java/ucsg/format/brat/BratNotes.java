package ucsg.format.brat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.format.base.Commentary;
import ucsg.syntax.Group;

/** Writes notes and annotators as brat's {@code AnnotatorNotes}. Brat edits one of those for each annotation, so several are joined. */
final class BratNotes {
    private final Map<List<Integer>, String> groups = new HashMap<>();
    private final Map<Integer, String> links = new HashMap<>();
    private Commentary commentary = Commentary.NONE;
    private long written;

    void expect(Commentary next) {
        commentary = next;
    }

    /** Tells the id under which a group of the sentence was written. */
    void addGroup(Group group, String id) {
        groups.putIfAbsent(List.of(group.start(), group.end()), id);
    }

    void addLink(int dependent, String id) {
        links.put(dependent, id);
    }

    /** The lines for the sentence, whose tokens have these numbers. A note whose group or link is not there goes on its first word. */
    String linesFor(long[] tokens) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        if (!commentary.credits().isEmpty()) {
            texts.put("T" + tokens[0], new ArrayList<>(List.of("annotators: " + commentary.creditText())));
        }
        for (Commentary.Discussion note : commentary.notes()) {
            texts.computeIfAbsent(idFor(note).orElse("T" + tokens[note.start()]), unused -> new ArrayList<>())
                    .add(note.text());
        }
        groups.clear();
        links.clear();
        StringBuilder lines = new StringBuilder();
        texts.forEach((id, own) ->
                lines.append("#" + ++written + "\tAnnotatorNotes " + id + "\t" + String.join(" || ", own) + "\n"));
        return lines.toString();
    }

    private Optional<String> idFor(Commentary.Discussion note) {
        return switch (note.on()) {
            case GROUP -> Optional.ofNullable(groups.get(List.of(note.start(), note.end())));
            case LINK -> Optional.ofNullable(links.get(note.start()));
            default -> Optional.empty();
        };
    }
}
