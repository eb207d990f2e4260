package ucsg.project;

/**
 * Which sentences to list.
 *
 * @param words words that must stand together in the sentence, the last perhaps unfinished; blank for any sentence
 */
public record Filter(Status status, String words) {
    public static final Filter ALL = new Filter(Status.ALL, "");
    public static final Filter CHECKED = new Filter(Status.CHECKED, "");

    /** How far a sentence has come. */
    public enum Status {
        ALL("1"),
        TO_CHECK("outcome IS NULL"),
        CHECKED("outcome IS NOT NULL"),
        DISPUTED(Standing.DISPUTED),
        FLAGGED("flagged"),
        SKIPPED("skipped AND outcome IS NULL"),
        COMMENTED("note ->> 'comment' <> ''");

        private final String condition;

        Status(String condition) {
            this.condition = condition;
        }
    }

    /** A condition on the table {@code sentence}, which takes {@link #values}. */
    String condition() {
        return "live = 1 AND " + status.condition
                + (words.isBlank() ? "" : " AND sentence.id IN (SELECT rowid FROM sentence_words(?))");
    }

    /** The words as one quoted phrase, so that nothing in them is query syntax. */
    Object[] values() {
        return words.isBlank() ? new Object[0] : new Object[] {'"' + words.replaceAll("[\"\\x00]", " ") + "\"*"};
    }
}
