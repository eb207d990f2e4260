package ucsg.lexicon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The lines of a text, found by their first field, which ends at a tab. Where lines share a key, the last one counts.
 * A pack has 200,000 such lines and a run needs few of them, so they stay in one array and cost no object each.
 */
final class KeyedLines {
    static final int ABSENT = -1;

    final char[] text;

    /** By line: where it starts, where its key ends, and where it ends. */
    private int[] places = new int[3 * 64];

    private int count;
    private final BitSet overridden = new BitSet();

    /** Open addressing, less than half full. A slot holds a line's number plus one. */
    private final int[] slots;

    KeyedLines(String lines) {
        text = lines.toCharArray();
        for (int start = 0; start < text.length; ) {
            start = addLine(start);
        }
        slots = new int[Integer.highestOneBit(count + 1) << 2];
        for (int line = 0; line < count; line++) {
            index(line);
        }
    }

    /** The number of lines, which are numbered from 0. */
    int count() {
        return count;
    }

    /** The number of different keys. */
    int size() {
        return count - overridden.cardinality();
    }

    /** Whether no later line has the same key. */
    boolean stands(int line) {
        return !overridden.get(line);
    }

    IntStream standing() {
        return IntStream.range(0, count).filter(this::stands);
    }

    /** The line with this key, or {@link #ABSENT}. */
    int find(String key) {
        return find(key.toCharArray(), 0, key.length());
    }

    /** The same, for a key that is part of an array. */
    int find(char[] key, int from, int to) {
        return slots[slotOf(key, from, to)] - 1;
    }

    String key(int line) {
        return new String(text, start(line), keyEnd(line) - start(line));
    }

    /** What follows the key, with the tab before it. */
    String rest(int line) {
        return new String(text, keyEnd(line), end(line) - keyEnd(line));
    }

    int start(int line) {
        return places[3 * line];
    }

    int keyEnd(int line) {
        return places[3 * line + 1];
    }

    int end(int line) {
        return places[3 * line + 2];
    }

    /** Returns where the next line starts. */
    private int addLine(int start) {
        int keyEnd = ABSENT;
        int end = start;
        for (; end < text.length; end++) {
            char c = text[end];
            if (c <= '\r') {
                if (c == '\n' || c == '\r') {
                    break;
                }
                keyEnd = c == '\t' && keyEnd == ABSENT ? end : keyEnd;
            }
        }
        if (3 * count == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        places[3 * count] = start;
        places[3 * count + 1] = keyEnd == ABSENT ? end : keyEnd;
        places[3 * count++ + 2] = end;
        return end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? end + 2 : end + 1;
    }

    private void index(int line) {
        int slot = slotOf(text, start(line), keyEnd(line));
        if (slots[slot] != 0) {
            overridden.set(slots[slot] - 1);
        }
        slots[slot] = line + 1;
    }

    /** The slot that has the key, or the empty one where it would go. */
    private int slotOf(char[] key, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + key[i]) * 0x9E3779B1;
        }
        int mask = slots.length - 1;
        int slot = (hash ^ (hash >>> 15)) & mask;
        while (slots[slot] != 0 && !hasKey(slots[slot] - 1, key, from, to)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean hasKey(int line, char[] key, int from, int to) {
        int at = places[3 * line];
        if (places[3 * line + 1] - at != to - from) {
            return false;
        }
        while (from < to && text[at++] == key[from]) {
            from++;
        }
        return from == to;
    }
}
