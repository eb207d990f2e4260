package ucsg.project.store;

import java.nio.ByteBuffer;
import java.util.function.IntPredicate;
import ucsg.project.values.DocumentOrder;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.StatusFlag;

/** One row of the {@link StatusIndex}: the positions and statuses of up to 256 sentences with consecutive ids. */
final class StatusBlock {

    /** Seven bytes of position, one of status, and the last byte of the id. */
    private static final int ENTRY_BYTES = 9;

    private static final int STATUS_BYTE = 7;

    private static final StatusFlag[] FLAGS = StatusFlag.values();

    private final int firstId;
    private final ByteBuffer entries;
    private final SentenceCounts counts;

    /** The bits that any of its sentences has. */
    private final int flags;

    StatusBlock(int firstId, byte[] entries) {
        this.firstId = firstId;
        this.entries = ByteBuffer.wrap(entries);
        int seen = 0;
        int checked = 0;
        int unchanged = 0;
        int corrected = 0;
        for (int at = STATUS_BYTE; at < entries.length; at += ENTRY_BYTES) {
            int status = entries[at];
            if (status != 0) {
                seen |= status;
                checked += Integer.bitCount(status & StatusFlag.CHECKED.bit());
                unchanged += Integer.bitCount(status & StatusFlag.UNCHANGED.bit());
                corrected += Integer.bitCount(status & StatusFlag.CORRECTED.bit());
            }
        }
        flags = seen;
        counts = new SentenceCounts(entries.length / ENTRY_BYTES, checked, unchanged, corrected);
    }

    /**
     * Puts another step's statuses into some entries, in place of those of the step {@code parse}.
     *
     * @param ofStep two bytes for each sentence that has work in the step: its status, and the last byte of its id
     */
    static void changeStep(byte[] entries, byte[] ofStep) {
        byte[] byId = new byte[1 << Byte.SIZE];
        for (int at = 0; at + 1 < ofStep.length; at += 2) {
            byId[Byte.toUnsignedInt(ofStep[at + 1])] = ofStep[at];
        }
        int ofNote = 0;
        for (StatusFlag flag : FLAGS) {
            ofNote |= flag.isOfStep() ? 0 : flag.bit();
        }
        for (int at = STATUS_BYTE; at + 1 < entries.length; at += ENTRY_BYTES) {
            entries[at] = (byte) ((entries[at] & ofNote) | byId[Byte.toUnsignedInt(entries[at + 1])]);
        }
    }

    SentenceCounts counts() {
        return counts;
    }

    /** False only if none of its sentences has the status. */
    boolean mayHave(SentenceFilter.Status status) {
        for (StatusFlag flag : FLAGS) {
            if (status.needs(flag) && (flags & flag.bit()) == 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Appends the sentences that have a status and one of some ids, each as its key in an order and then a byte of status.
     *
     * @return the new size of what is found
     */
    int addTo(long[] found, int size, SentenceFilter.Status status, IntPredicate ids, DocumentOrder order) {
        int end = size;
        for (int at = 0; at + ENTRY_BYTES <= entries.limit(); at += ENTRY_BYTES) {
            long entry = entries.getLong(at);
            if (status.admits((int) entry) && ids.test(firstId + Byte.toUnsignedInt(entries.get(at + Long.BYTES)))) {
                found[end++] = (order.keyOf(entry >>> Byte.SIZE) << Byte.SIZE) | (entry & 0xFF);
            }
        }
        return end;
    }
}
