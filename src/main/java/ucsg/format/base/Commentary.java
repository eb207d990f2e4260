package ucsg.format.base;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.ParseLayers;
import ucsg.format.io.Spacing;

/**
 * What a team says of one sentence, for an export that was asked to carry it: who checked it, and the notes on it.
 *
 * @param parts what the whole file carries, even if this sentence has none of it
 */
public record Commentary(Set<Part> parts, List<Credit> credits, List<Discussion> notes) {
    public static final Commentary NONE = new Commentary(Set.of(), List.of(), List.of());

    /** A line of stored metadata that came from an export of ours, or has the comments of doccano's users. */
    private static final Pattern IMPORTED = Pattern.compile(
            "(@field\\t|# )(annotators(_\\d+)?(\\t| = )|note(_\\d+)?(\\t| = )(open|closed)(, on | \\| ))"
                    + "|@json\\t((annotators|adjudicators|notes)(_\\d+)?|Comments)\\t");

    /** What can be asked for. */
    public enum Part {
        ANNOTATORS,
        NOTES;

        /** The name of its column or field. */
        public String heading() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a note can point at. */
    public enum Target {
        SENTENCE,
        WORDS,
        GROUP,
        LINK
    }

    /** Who checked one step, and who settled it, if anybody did. */
    public record Credit(String step, List<String> annotators, Optional<String> adjudicator) {
        String text() {
            return (step.equals(ParseLayers.STEP) ? "" : step + ": ")
                    + Stream.concat(annotators.stream(), adjudicator.stream().map(name -> name + " (adjudicator)"))
                            .collect(Collectors.joining(", "));
        }
    }

    /** One message; its author is empty if names are not wanted, or not known. */
    public record Message(String author, Instant time, String text) {}

    /**
     * A note with its answers.
     *
     * @param on what kind of thing it points at
     * @param start the first token that it points at; for a link, the dependent
     * @param end the token after the last
     * @param wording what it points at, in words; empty for the whole sentence
     */
    public record Discussion(
            Target on,
            int start,
            int end,
            Optional<Integer> head,
            String wording,
            boolean closed,
            List<Message> messages) {
        /** In one line, where tokens count from 1. */
        public String text() {
            String place = wording.isEmpty()
                    ? ""
                    : ", on " + wording + " (" + (start + 1) + (end - start > 1 ? "-" + end : "") + ")";
            return Spacing.onOneLine((closed ? "closed" : "open")
                    + place
                    + messages.stream()
                            .map(message -> " | " + (message.author().isEmpty() ? "" : message.author() + ", ")
                                    + message.time().truncatedTo(ChronoUnit.SECONDS) + ": " + message.text())
                            .collect(Collectors.joining()));
        }
    }

    /** As in {@code Asha, Ben, Lea (adjudicator); links: Chen}. */
    public String creditText() {
        return Spacing.onOneLine(credits.stream().map(Credit::text).collect(Collectors.joining("; ")));
    }

    /** As named lines of text, under names that the source has not used for its own. */
    public Map<String, String> fieldsBeside(SourceMetadata source) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (!credits.isEmpty()) {
            fields.put(freeName(Part.ANNOTATORS.heading(), source.fields().keySet()), creditText());
        }
        Set<String> taken = new HashSet<>(source.fields().keySet());
        for (Discussion note : notes) {
            String name = freeName("note", taken);
            taken.add(name);
            fields.put(name, note.text());
        }
        return fields;
    }

    /** The text of some {@link SourceMetadata}, without the notes and annotators' names that its file carried. */
    public static String removedFrom(String metadata) {
        return metadata.lines()
                .filter(line -> !IMPORTED.matcher(line).lookingAt())
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    /** The name itself, or else the first of {@code name_2}, {@code name_3} and so on that is free. */
    public static String freeName(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }
}
