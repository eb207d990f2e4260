package ucsg.project.store;

import org.jspecify.annotations.Nullable;
import ucsg.project.store.file.Database;

/**
 * Keeps the table {@code division}, and the status of the sentences whose division is in dispute. Such a sentence keeps its
 * annotations, but is disputed in every step and has no outcome, so that all which takes checked work leaves it out. Call it in a transaction.
 */
final class DivisionStatus {
    /** The position after the last letter of the sentence {@code own}. */
    static final String END = "((own.document << 32) + (own.tokens ->> '$[#-1][2]'))";

    /** The condition that a row of {@code division} is a rival on which somebody has worked. */
    static final String IS_OPEN = """
   standing = 'RIVAL' AND NOT (SELECT live FROM sentence WHERE id = division.sentence) AND EXISTS (
     SELECT 1 FROM annotation WHERE annotation.sentence = division.sentence
       AND content ->> 'outcome' IS NOT NULL AND content -> 'borrowed' IS NULL)
   """;

    /** Joins each row of {@code division} to the sentences of the corpus that have some of its text, as {@code own}. */
    static final String WITH_LIVE = """
   division CROSS JOIN sentence AS own ON own.live AND own.position < first + length
     AND own.position >= coalesce((SELECT max(position) FROM sentence WHERE live AND position <= first), 0)
     AND %s > first
   """.formatted(END);

    private DivisionStatus() {}

    /** The condition that a row of {@code division} has some of the text between two positions. The index serves it. */
    static String overlapping(String start, String end) {
        return "first < " + end + " AND first > " + start
                + " - (SELECT max(length) FROM division) AND first + length > " + start;
    }

    static boolean isDisputed(Database database, long sentence) {
        return isInUse(database)
                && database.number(
                                "SELECT EXISTS (SELECT 1 FROM sentence AS own CROSS JOIN division ON "
                                        + overlapping("own.position", END) + " WHERE own.id = ? AND own.live AND "
                                        + IS_OPEN + ")",
                                sentence)
                        == 1;
    }

    /** Whether a sentence and its work still play a part when it leaves the corpus. */
    static boolean hasStanding(Database database, long sentence) {
        return database.number("SELECT count(*) FROM division WHERE sentence = ?", sentence) == 1;
    }

    /** Sets or removes the standing that a sentence has whenever it is not in the corpus. */
    static void set(Database database, long sentence, @Nullable String standing) {
        database.update(
                "REPLACE INTO division SELECT id, coalesce(?2, ''), position, " + END
                        + " - position FROM sentence AS own WHERE id = ?1",
                sentence,
                standing);
        updateUnder(database, sentence);
        if (standing == null) {
            database.update("DELETE FROM division WHERE sentence = ?", sentence);
        }
    }

    /** Follows a sentence's coming or going. */
    static void updateAround(Database database, long sentence) {
        if (isInUse(database)) {
            update(database, sentence);
            updateUnder(database, sentence);
        }
    }

    /** Updates the sentences of the corpus that another one is a rival of, if it is one. */
    static void updateUnder(Database database, long rival) {
        database.list(
                        "SELECT own.id FROM " + WITH_LIVE + " WHERE division.sentence = ?1 AND own.id <> ?1",
                        row -> row.getLong(1),
                        rival)
                .forEach(sentence -> update(database, sentence));
    }

    private static void update(Database database, long sentence) {
        database.list(
                        "SELECT 'parse' UNION SELECT step FROM status WHERE sentence = ?",
                        row -> row.getString(1),
                        sentence)
                .forEach(step -> new EffectiveAnnotation(database, sentence, step).update());
        LayerFit.update(database, sentence);
    }

    private static boolean isInUse(Database database) {
        return database.number("SELECT EXISTS (SELECT 1 FROM division)") == 1;
    }
}
