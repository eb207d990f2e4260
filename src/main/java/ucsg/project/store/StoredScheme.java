package ucsg.project.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.Annotation;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeJson;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.project.store.file.Database;
import ucsg.syntax.BadInputException;

/**
 * A project's scheme: the table {@code label}, and the setting {@code scheme} for the rest. It keeps the scheme as this
 * process last read it, so names stay the same for a window until it is ready to {@link #refresh} them.
 */
public final class StoredScheme {
    /** A scheme, with its translations. It is absent from an older project whose pack has never been found. */
    record Translated(Optional<SchemeDefinition> definition, LabelTranslation toNames, LabelTranslation toIdentities) {
        static Translated of(Optional<SchemeDefinition> scheme) {
            return new Translated(
                    scheme,
                    scheme.map(LabelTranslation::toNames).orElse(LabelTranslation.NONE),
                    scheme.map(LabelTranslation::toIdentities).orElse(LabelTranslation.NONE));
        }
    }

    private final Database writer;
    private final Database reader;
    private volatile Translated latest;

    StoredScheme(Database writer, Database reader) {
        this.writer = writer;
        this.reader = reader;
        latest = Translated.of(definitionIn(reader));
    }

    public Optional<SchemeDefinition> definition() {
        return latest.definition();
    }

    /** Makes an edit, as one undoable action. Where labels are merged or removed, everyone's analyses follow, and a removed layer takes them along. */
    public void edit(String annotator, String name, UnaryOperator<SchemeDefinition> edit) {
        edit(annotator, name, edit, Map.of());
    }

    /** The same, which also gives the sentences with some ids work in a layer of the new scheme. */
    public void edit(String annotator, String name, UnaryOperator<SchemeDefinition> edit, Map<Long, Annotation> work) {
        writer.transaction(() -> {
            SchemeDefinition before = definitionIn(writer)
                    .or(this::definition)
                    .orElseThrow(() -> new BadInputException(
                            "The project's pack is missing, so its scheme is not known; choose the pack's"
                                    + " folder first"));
            SchemeDefinition after = edit.apply(before);
            if (!after.equals(before) || !work.isEmpty()) {
                SharedAction action = new SharedAction(writer, annotator, name);
                before.furtherLayers().stream()
                        .filter(layer -> !after.layers().contains(layer))
                        .forEach(layer -> removeWork(action, layer));
                write(writer, after, action::write);
                LabelTranslation identities = LabelTranslation.toIdentities(after);
                work.forEach((sentence, given) ->
                        action.annotate(annotator, sentence, given.step(), StoredJson.of(identities.of(given))));
                followRetirements(writer, action, before, after);
            }
        });
        refresh();
    }

    /** Takes in a pack's or another project's labels, outside the history. Without a scheme so far, it takes the whole. */
    public void include(SchemeDefinition other) {
        if (!definition().map(own -> own.including(other)).equals(definition())
                || definition().isEmpty()) {
            writer.transaction(() -> include(writer, other));
            refresh();
        }
    }

    /** Like {@link #include}, but only in memory, for a project that cannot be written. */
    public void assume(SchemeDefinition other) {
        latest = Translated.of(
                Optional.of(definition().map(own -> own.including(other)).orElse(other)));
    }

    LabelTranslation toNames() {
        return latest.toNames();
    }

    LabelTranslation toIdentities() {
        return latest.toIdentities();
    }

    /** Reads the scheme again, and says whether it has changed. */
    public boolean refresh() {
        Translated old = latest;
        latest = Translated.of(definitionIn(reader).or(old::definition));
        return !latest.definition().equals(old.definition());
    }

    static Optional<SchemeDefinition> definitionIn(Database database) {
        List<SchemeLabel> labels = database.list(
                "SELECT content FROM label WHERE content IS NOT NULL ORDER BY id",
                row -> SchemeJson.label(row.getString(1)));
        return database.first(
                "SELECT value FROM setting WHERE name = 'scheme'",
                row -> SchemeJson.definition(labels, row.getString(1)));
    }

    static void include(Database database, SchemeDefinition other) {
        write(
                database,
                definitionIn(database).map(own -> own.including(other)).orElse(other),
                (part, subject, value) -> set(database, part, subject, value));
    }

    /** Sets a label or the options, for the history. */
    static void set(Database database, History.Part part, long label, @Nullable String value) {
        if (part == History.Part.LABEL) {
            database.update("UPDATE label SET content = ? WHERE id = ?", value, label);
        } else {
            database.update(
                    "REPLACE INTO setting VALUES ('scheme', ?)",
                    Objects.requireNonNullElse(value, SchemeJson.optionsOf(SchemeDefinition.EMPTY)));
        }
    }

    /** Hands each difference from the stored scheme to a writer. */
    static void write(Database database, SchemeDefinition scheme, History.PartWriter parts) {
        Optional<SchemeDefinition> stored = definitionIn(database);
        Set<SchemeLabel> same = Set.copyOf(stored.orElse(SchemeDefinition.EMPTY).labels());
        for (SchemeLabel label : scheme.labels()) {
            if (!same.contains(label)) {
                long id = database.number(
                        "INSERT INTO label (kind, identity) VALUES (?, ?) ON CONFLICT DO UPDATE SET kind = kind"
                                + " RETURNING id",
                        label.kind().toString(),
                        label.identity());
                parts.write(History.Part.LABEL, id, SchemeJson.of(label));
            }
        }
        if (!stored.map(SchemeJson::optionsOf).equals(Optional.of(SchemeJson.optionsOf(scheme)))) {
            parts.write(History.Part.SCHEME, 0, SchemeJson.optionsOf(scheme));
        }
    }

    /** Throws if an undo or redo would leave the scheme invalid, because of other people's later changes. */
    static void requireSound(Database database, SchemeDefinition before, String action) {
        SchemeDefinition after = definitionIn(database).orElse(SchemeDefinition.EMPTY);
        for (LabelKind kind : after.labelKinds()) {
            if (after.inUse(kind).size()
                    > Math.max(kind.most(), before.inUse(kind).size())) {
                throw new BadInputException(
                        "“" + action + "” cannot be taken back, because the scheme has no room for another " + kind);
            }
        }
        for (Layer layer : before.furtherLayers()) {
            if (!after.layers().contains(layer)
                    && database.number("SELECT EXISTS (SELECT 1 FROM annotation WHERE step = ?)", layer.step()) == 1) {
                throw new BadInputException("“" + action + "” cannot be taken back, because the layer " + layer
                        + " has come into other use since");
            }
        }
        for (SchemeLabel label : before.labels()) {
            Optional<SchemeLabel> now = after.identified(label.kind(), label.identity());
            boolean lost = now.isEmpty() && (isUsed(database, label) || isInRulesOrWords(database, label));
            boolean clashes = now.filter(changed -> !changed.equals(label) && !changed.retired())
                    .filter(changed -> after.inUse(label.kind()).stream()
                                    .filter(other -> LabelName.areSame(other.name(), changed.name()))
                                    .count()
                            > 1)
                    .isPresent();
            if (lost || clashes) {
                throw new BadInputException("“" + action + "” cannot be taken back, because the " + label.kind() + " "
                        + now.orElse(label).name() + " has come into other use since");
            }
        }
    }

    private static boolean isUsed(Database database, SchemeLabel label) {
        LabelName wanted = new LabelName(label.kind(), label.identity());
        return database.list(
                        "SELECT content FROM annotation WHERE instr(content, json_quote(?))",
                        row -> StoredJson.annotation(row.getString(1)).facts().stream()
                                .anyMatch(fact -> fact.schemeLabel().equals(Optional.of(wanted))),
                        label.identity())
                .contains(true);
    }

    private void removeWork(SharedAction action, Layer layer) {
        writer.list("""
        SELECT name, sentence FROM annotation JOIN annotator ON annotator.id = annotator
        WHERE step = ? ORDER BY name
        """, row -> Map.entry(row.getString(1), row.getLong(2)), layer.step())
                .forEach(work -> action.annotate(work.getKey(), work.getValue(), layer.step(), null));
    }

    /** Rewrites the annotations, since disputes are found by comparing them as they are stored. */
    static void followRetirements(
            Database writer, SharedAction action, SchemeDefinition before, SchemeDefinition after) {
        if (after.labels().stream()
                .noneMatch(label -> label.retired() && !before.labels().contains(label))) {
            return;
        }
        LabelTranslation translation = LabelTranslation.toSuccessors(after);
        for (Map.Entry<Long, String> annotated : writer.list(
                "SELECT DISTINCT sentence, step FROM annotation", row -> Map.entry(row.getLong(1), row.getString(2)))) {
            long sentence = annotated.getKey();
            String step = annotated.getValue();
            List<Map.Entry<String, String>> rows =
                    writer.list("""
                    SELECT name, content FROM annotation JOIN annotator ON annotator.id = annotator
                    WHERE sentence = ? AND step = ? ORDER BY name DESC
                    """, found -> Map.entry(found.getString(1), found.getString(2)), sentence, step);
            List<String> contents = rows.stream().map(Map.Entry::getValue).toList();
            for (Map.Entry<String, String> row : rows) {
                String content = StoredJson.translated(row.getValue(), translation, contents);
                if (!content.equals(row.getValue())) {
                    action.annotate(row.getKey(), sentence, step, content);
                }
            }
        }
    }

    private static boolean isInRulesOrWords(Database database, SchemeLabel label) {
        Pattern whole =
                Pattern.compile("(?<![\\p{L}\\p{N}\"])" + Pattern.quote(label.identity()) + "(?![\\p{L}\\p{N}\"])");
        return database.list("""
            SELECT CAST(content AS TEXT) FROM addition WHERE content IS NOT NULL
            AND id IN (SELECT max(id) FROM addition WHERE part IN ('rules', 'words') AND state = 'done' GROUP BY part)
            """, row -> row.getString(1)).stream()
                .flatMap(String::lines)
                .anyMatch(line -> !line.startsWith("#") && whole.matcher(line).find());
    }
}
