package ucsg.project.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.ParseLayers;
import ucsg.project.store.file.Database;
import ucsg.project.values.DocumentOrder;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;
import ucsg.project.values.StatusFlag;

/**
 * The position and status of every sentence, packed 256 to a row, so that listing or counting 100,000 sentences reads
 * 400 rows. Triggers empty a row when one of its sentences changes, whoever changes it. The writer fills it again
 * before it commits, and a reader that finds it empty works it out from the sentences. Each refill gets a serial
 * number, so that after a commit only the rows that it changed are read again.
 *
 * <p>An instance is for one step. A row has the status of the step {@code parse}. Any other step has a row of its own
 * beside it, with just the sentences that have work in that step, which is filled along with it. Not thread-safe.
 */
final class StatusIndex {

    /** Joins the table {@code sentence} to the status of its tags and groups. */
    static final String WITH_STATUS = withStatusIn(ParseLayers.STEP);

    private static final String ENTRIES = "(SELECT unhex(coalesce(group_concat(format('%014x%02x%02x', position, "
            + bitsOf(flag -> true) + ", id & 255), ''), ''))" + " FROM sentence NOT INDEXED " + WITH_STATUS
            + " WHERE id BETWEEN block << 8 AND (block << 8) + 255 AND live)";

    /** Packs some rows of the table {@code status}. */
    private static final String STEP_ENTRIES =
            "unhex(group_concat(format('%02x%02x', " + bitsOf(StatusFlag::isOfStep) + ", sentence & 255), ''))";

    private static final String IN_BLOCK = "sentence BETWEEN block << 8 AND (block << 8) + 255";

    private static final String TRIGGER = """
        CREATE TRIGGER IF NOT EXISTS roster_after_%1$s AFTER %2$s BEGIN
          INSERT INTO roster (block) VALUES (new.%3$s >> 8)
          ON CONFLICT DO UPDATE SET entries = NULL WHERE entries IS NOT NULL;
        END\
        """;

    private final String step;
    private final SortedMap<Integer, StatusBlock> blocks = new TreeMap<>();

    /** The serial number of the last refill that has been read; negative before the first reading. */
    private long refillsRead = -1;

    StatusIndex(String step) {
        this.step = step;
    }

    /** Reads the rows that have changed since the last time, as they were last committed. */
    void catchUp(Database database) {
        String ofStep = step.equals(ParseLayers.STEP)
                ? "NULL"
                : "iif(entries IS NULL, (SELECT " + STEP_ENTRIES + " FROM status WHERE " + IN_BLOCK + " AND step = "
                        + quoted(step)
                        + "), (SELECT own.entries FROM roster_step AS own WHERE own.block = roster.block AND step = "
                        + quoted(step) + "))";
        String rows = "SELECT block, coalesce(entries, " + ENTRIES + "), (SELECT max(serial) FROM roster_refill), "
                + ofStep + " FROM roster ";
        String changed = """
            WHERE block IN (SELECT block FROM roster WHERE entries IS NULL
             UNION ALL SELECT block FROM roster_refill WHERE serial > ?)\
            """;
        List<Reading> readings = refillsRead < 0
                ? database.list(rows, this::readingOf)
                : database.list(rows + changed, this::readingOf, refillsRead);
        for (Reading reading : readings) {
            blocks.put(reading.number(), reading.block());
            refillsRead = reading.lastRefill();
        }
    }

    private record Reading(int number, StatusBlock block, long lastRefill) {}

    private Reading readingOf(ResultSet row) throws SQLException {
        int number = row.getInt(1);
        byte[] entries = Objects.requireNonNullElse(row.getBytes(2), new byte[0]);
        if (!step.equals(ParseLayers.STEP)) {
            StatusBlock.changeStep(entries, Objects.requireNonNullElse(row.getBytes(4), new byte[0]));
        }
        return new Reading(number, new StatusBlock(number << 8, entries), row.getLong(3));
    }

    /** Joins the table {@code sentence} to its status in a step. */
    static String withStatusIn(String step) {
        return "LEFT JOIN status ON status.sentence = sentence.id AND status.step = " + quoted(step);
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private static String bitsOf(Predicate<StatusFlag> wanted) {
        return Stream.of(StatusFlag.values())
                .filter(wanted)
                .map(flag -> flag.bit() + " * (" + conditionFor(flag) + ")")
                .collect(Collectors.joining(" + "));
    }

    /** Starts keeping the index of a project that has the table but not the triggers. Call it in a transaction. */
    static void install(Database database) {
        database.script(TRIGGER.formatted("insert", "INSERT ON sentence", "id"));
        database.script(TRIGGER.formatted("update", "UPDATE ON sentence", "id"));
        // A status is only ever replaced.
        database.script(TRIGGER.formatted("status", "INSERT ON status", "sentence"));
        database.script("REPLACE INTO roster (block) SELECT DISTINCT id >> 8 FROM sentence");
        refill(database);
    }

    /** A status, as a condition on the table {@code sentence} {@link #WITH_STATUS}. */
    static String conditionFor(SentenceFilter.Status status) {
        return Stream.of(StatusFlag.values())
                .filter(flag -> status.needs(flag) || status.excludes(flag))
                .map(flag -> (status.needs(flag) ? " AND (" : " AND NOT (") + conditionFor(flag) + ")")
                .collect(Collectors.joining("", "live = 1", ""));
    }

    private static String conditionFor(StatusFlag flag) {
        return switch (flag) {
            case CHECKED -> "outcome IS NOT NULL";
            case UNCHANGED -> "outcome IS 'unchanged'";
            case CORRECTED -> "outcome IS 'corrected'";
            case FLAGGED -> "flagged";
            case SKIPPED -> "skipped";
            case COMMENTED -> "(note ->> 'open') IS 1";
            case DISPUTED -> "disputed IS 1";
        };
    }

    static void refill(Database database) {
        database.update("REPLACE INTO roster_refill (block) SELECT block FROM roster WHERE entries IS NULL");
        // A status is never deleted, so no row of a step has to go.
        database.update("REPLACE INTO roster_step SELECT block, step, " + STEP_ENTRIES
                + " FROM roster INDEXED BY roster_to_refill CROSS JOIN status ON " + IN_BLOCK
                + " WHERE entries IS NULL AND step <> 'parse' GROUP BY block, step");
        database.update("UPDATE roster SET entries = " + ENTRIES + " WHERE entries IS NULL");
    }

    /** The sentences that have a status and one of some ids. */
    SentenceList list(SentenceFilter.Status status, IntPredicate ids, DocumentOrder order) {
        List<StatusBlock> candidates =
                blocks.values().stream().filter(block -> block.mayHave(status)).toList();
        long[] found = new long
                [candidates.stream()
                        .mapToInt(block -> block.counts().sentences())
                        .sum()];
        int size = 0;
        for (StatusBlock block : candidates) {
            size = block.addTo(found, size, status, ids, order);
        }
        // Ids are in text order, except where the text was divided anew, and the sort finds such runs.
        Arrays.sort(found, 0, size);
        long[] waiting = new long[size / Long.SIZE + 1];
        for (int place = 0; place < size; place++) {
            waiting[place / Long.SIZE] |= (StatusFlag.isWaiting((int) found[place]) ? 1L : 0) << place;
            found[place] = order.positionOf(found[place] >>> Byte.SIZE);
        }
        return SentenceList.inTextOrder(
                size == found.length ? found : Arrays.copyOf(found, size), order, step, BitSet.valueOf(waiting));
    }

    SentenceCounts counts() {
        return blocks.values().stream().map(StatusBlock::counts).reduce(SentenceCounts.NONE, SentenceCounts::plus);
    }
}
