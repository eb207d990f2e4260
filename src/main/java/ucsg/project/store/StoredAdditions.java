package ucsg.project.store;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ucsg.project.store.file.Database;

/** The table {@code addition}: every version of the project's own rules and words, and its latest bootstrap counts. In a share it also has what came from its project. */
public record StoredAdditions(Store store, History history) {
    public static final String RULES = "rules";
    public static final String WORDS = "words";

    /** The model that a share has inherited. */
    public static final String LEARNING = "learning";

    /** Which sentences that model was learnt from. */
    public static final String LEARNT_FROM = "learnt from";

    /** The project that a share came from, with its scheme at that time. */
    public static final String ORIGIN = "origin";

    private static final String BOOTSTRAP = "bootstrap";

    /** The current version of a part. */
    public Optional<byte[]> content(String part) {
        return store.reader.first("""
        SELECT content FROM addition
        WHERE id = (SELECT max(id) FROM addition WHERE part = ? AND state = 'done') AND content IS NOT NULL
        """, row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]), part);
    }

    /** In a share, the latest version of a part that came from its project, and so was not its annotator's edit. */
    public Optional<byte[]> received(String part) {
        return store.reader.first("""
                SELECT content FROM addition WHERE content IS NOT NULL AND id = (
                  SELECT max(addition.id) FROM addition JOIN action ON action.id = addition.action
                  WHERE part = ?1 AND state = 'done' AND name <> 'edit ' || ?1)
                """, row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]), part);
    }

    /** Whether an {@link #edit} of a part stands. */
    public boolean isEdited(String part) {
        return store.reader.number("""
                SELECT EXISTS (SELECT 1 FROM addition JOIN action ON action.id = addition.action
                  WHERE part = ?1 AND state = 'done' AND name = 'edit ' || ?1)
                """, part) == 1;
    }

    /** The bytes in the current version of a part, which are counted without reading them. */
    public long sizeOf(String part) {
        return store.reader.number(
                "SELECT length(content) FROM addition WHERE id = (SELECT max(id) FROM addition WHERE part = ? AND state = 'done')",
                part);
    }

    /** Grows whenever the rules or words are changed, or such a change is undone or redone. */
    public long version() {
        return store.reader.number("SELECT max(action) FROM addition WHERE part <> ?", BOOTSTRAP);
    }

    /** Keeps a new version of a part, as an action that can be undone. Null goes back to the pack's. */
    public void edit(String part, byte @Nullable [] content) {
        store.writer.transaction(() -> {
            long action = history.begin("edit " + part);
            history.write(
                    action, History.Part.ADDITION, insert(store.writer, action, part, "undone", content), History.LIVE);
        });
    }

    /** Keeps a new version of a part, as an action that undo skips. */
    public void addLasting(String part, byte[] content) {
        store.writer.transaction(() -> insert(store.writer, history.beginLasting(part), part, "done", content));
    }

    public byte[] bootstrap() {
        return content(BOOTSTRAP).orElseGet(() -> new byte[0]);
    }

    public void setBootstrap(byte[] counts) {
        store.writer.transaction(() -> {
            store.writer.update("DELETE FROM addition WHERE part = ?", BOOTSTRAP);
            insert(store.writer, history.beginLasting(BOOTSTRAP), BOOTSTRAP, "done", counts);
        });
    }

    static long insert(Database writer, long action, String part, String state, byte @Nullable [] content) {
        return writer.number(
                "INSERT INTO addition (action, part, state, content) VALUES (?, ?, ?, ?) RETURNING id",
                action,
                part,
                state,
                content);
    }
}
