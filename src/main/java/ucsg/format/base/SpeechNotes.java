package ucsg.format.base;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.io.Spacing;

/** Who said a sentence, when, and what it means, as its source's metadata tells. What is not told is empty. */
public record SpeechNotes(String speaker, String start, String end, String translation) {
    public static final String SPEAKER = "speaker";
    /** Like {@link #END}, in seconds from the start of the recording. */
    public static final String START = "start";

    public static final String END = "end";
    public static final String TRANSLATION = "translation";

    /** Treebanks have their own names for two of them. */
    public static SpeechNotes in(SourceMetadata metadata) {
        return new SpeechNotes(
                first(metadata, SPEAKER, "speaker_id"),
                first(metadata, START),
                first(metadata, END),
                first(metadata, TRANSLATION, "text_en", "text_eng", "text[eng]"));
    }

    /** Keeps a time as a number of seconds. */
    public static void putTime(SourceMetadata metadata, String name, long milliseconds) {
        metadata.put(
                name,
                new SourceMetadata.Field(BigDecimal.valueOf(milliseconds, 3).toPlainString(), true));
    }

    /** The translation between the single quotes that linguists give it, unless it has some already. */
    public String quotedTranslation() {
        return translation.isEmpty() || translation.matches("[‘'`].*[’']\\.?") ? translation : "‘" + translation + "’";
    }

    /** The times as a player shows them, as in {@code 1:02.5–1:04.0}. Whole numbers may be offsets in a text, and so are no times. */
    public String times() {
        return Stream.of(start, end)
                .filter(time -> time.matches("[0-9]{1,9}\\.[0-9]{1,9}"))
                .map(SpeechNotes::onClock)
                .collect(Collectors.joining("–"));
    }

    private static String onClock(String seconds) {
        Duration time = Duration.ofMillis(100 * Math.round(10 * Double.parseDouble(seconds)));
        String minutes = time.toHours() == 0
                ? String.valueOf(time.toMinutes())
                : String.format(Locale.ROOT, "%d:%02d", time.toHours(), time.toMinutesPart());
        return String.format(Locale.ROOT, "%s:%02d.%d", minutes, time.toSecondsPart(), time.toMillisPart() / 100);
    }

    private static String first(SourceMetadata metadata, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.ofNullable(metadata.fields().get(name)))
                .map(field -> Spacing.onOneLine(field.value()).strip())
                .findFirst()
                .orElse("");
    }
}
