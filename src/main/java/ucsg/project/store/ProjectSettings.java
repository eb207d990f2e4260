package ucsg.project.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import ucsg.annotation.ParseLayers;
import ucsg.project.store.file.Database;

/** The table {@code setting}: single values that belong to the whole project. Undo does not affect them. */
public record ProjectSettings(Store store) {
    private static final String HANDED_TO = "handed out to ";

    /** A setting that is plain text, with its name in the file. */
    public enum Setting {
        /** {@code pack} or {@code retrained}, if the user has overruled the trials. */
        MODEL("model"),
        /** Rules that were being edited, and are not in use. They need not compile. */
        DRAFT_RULES("draft rules"),
        /** The folder or the name of the encoder that the user has chosen, or {@code none}. */
        ENCODER("encoder"),
        /** Present once the window has offered the universal encoder to a project that began without one. */
        ENCODER_OFFERED("encoder offered"),
        /** The fingerprint of the encoder that the latest retraining learnt over. */
        RETRAINED_OVER("retrained over"),
        /** The tag of the language in whose alphabetical order hits and tables are sorted. */
        ALPHABET("alphabet"),
        /** A random name, given at the first hand-out, by which a project's shares know it again. */
        IDENTITY("identity"),
        /** Whom a share was handed out to. */
        HOLDER("annotator"),
        /** In a share, the ids that its sentences have in the project; see {@link SentenceIds}. */
        SENTENCE_IDS("sentence ids"),
        /** {@code hidden} in a share whose annotator works without the parser. */
        SUGGESTIONS("suggestions"),
        /** {@code none} in a project whose annotators work only on its further layers. */
        GROUPS("groups"),
        /** In a share that was handed out for some of the steps, those, a line each. */
        WORK("work"),
        /** The name, version and licence of the latest release, a line each. */
        RELEASE("release"),
        /** The kind of feedback, if the project is an exercise. */
        EXERCISE("exercise");

        private final String stored;

        Setting(String stored) {
            this.stored = stored;
        }
    }

    public Optional<String> get(Setting setting) {
        return get(store.reader, setting.stored);
    }

    /** Sets a value, or removes it. */
    public void set(Setting setting, Optional<String> value) {
        store.writer.transaction(() -> value.ifPresentOrElse(
                text -> put(store.writer, setting.stored, text),
                () -> store.writer.update("DELETE FROM setting WHERE name = ?", setting.stored)));
    }

    /** A shipped pack's name, or a pack's folder. */
    public String pack() {
        return get(store.reader, "pack").orElse("");
    }

    /** Names another pack, and drops what was retrained from the old one. */
    public void setPack(String location) {
        store.writer.transaction(() -> {
            put(store.writer, "pack", location);
            store.writer.update("DELETE FROM pack_file");
            store.writer.update("DELETE FROM retraining");
        });
    }

    public boolean hidesSuggestions() {
        return hidesSuggestions(store.reader);
    }

    /** The positions of the sentences that have gone into some share, for work on a step. */
    public Set<Long> handedOut(String step) {
        return positionsIn(handedOutName(step));
    }

    /** The same, for one annotator's shares. */
    public Set<Long> handedOut(String step, String annotator) {
        return positionsIn(handedOutName(step, annotator));
    }

    /** Those who have had a share, in alphabetical order. */
    public List<String> holders() {
        return store
                .reader
                .list("SELECT name FROM setting WHERE name GLOB ? || '*'", row -> row.getString(1), HANDED_TO)
                .stream()
                .map(name -> name.substring(HANDED_TO.length(), name.lastIndexOf(": ")))
                .distinct()
                .sorted()
                .toList();
    }

    private Set<Long> positionsIn(String setting) {
        return Set.copyOf(store.reader.list(
                "SELECT position.value FROM setting, json_each(setting.value) AS position WHERE name = ?",
                row -> row.getLong(1),
                setting));
    }

    /** Records the positions that each of some annotators has been given, for work on some steps. Their shares have the {@code open} steps unchecked. */
    public void addHandedOut(List<String> steps, List<String> open, Map<String, List<Long>> byAnnotator) {
        store.writer.transaction(() -> {
            for (String step : steps) {
                addPositions(
                        handedOutName(step),
                        byAnnotator.values().stream().flatMap(List::stream).toList());
            }
            for (String step : open) {
                byAnnotator.forEach((annotator, positions) -> addPositions(handedOutName(step, annotator), positions));
            }
        });
    }

    /** When a share last took notes to a person, in milliseconds since 1970; 0 if none has. */
    public long notesPassedTo(String person) {
        return get(store.reader, "notes passed to " + person).map(Long::valueOf).orElse(0L);
    }

    public void setNotesPassedTo(String person, long time) {
        store.writer.transaction(() -> put(store.writer, "notes passed to " + person, String.valueOf(time)));
    }

    private void addPositions(String setting, List<Long> positions) {
        Set<Long> all = new TreeSet<>(positionsIn(setting));
        all.addAll(positions);
        put(store.writer, setting, all.toString());
    }

    private static String handedOutName(String step, String annotator) {
        return HANDED_TO + annotator + ": " + step;
    }

    private static String handedOutName(String step) {
        return step.equals(ParseLayers.STEP) ? "handed out" : "handed out: " + step;
    }

    static boolean hidesSuggestions(Database database) {
        return get(database, Setting.SUGGESTIONS.stored).equals(Optional.of("hidden"));
    }

    private static Optional<String> get(Database database, String name) {
        return database.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name);
    }

    private static void put(Database database, String name, String value) {
        database.update("REPLACE INTO setting VALUES (?, ?)", name, value);
    }
}
