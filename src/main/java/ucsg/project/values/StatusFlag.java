package ucsg.project.values;

/** A fact about a sentence's progress. Every status, count and list is made of these. Their bits are in the file format. */
public enum StatusFlag {
    CHECKED(1),
    UNCHANGED(2),
    CORRECTED(4),
    FLAGGED(8),
    SKIPPED(16),
    /** It has an open thread of notes. */
    COMMENTED(32),
    DISPUTED(64);

    private final int bit;

    StatusFlag(int bit) {
        this.bit = bit;
    }

    public int bit() {
        return bit;
    }

    /** Whether it is about one step of a sentence, and not about the sentence's note. */
    public boolean isOfStep() {
        return this != FLAGGED && this != SKIPPED && this != COMMENTED;
    }

    /** Whether the queue should stop at a sentence with these bits. */
    public static boolean isWaiting(int bits) {
        return (bits & (CHECKED.bit | SKIPPED.bit)) == 0;
    }
}
