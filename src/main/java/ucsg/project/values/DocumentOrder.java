package ucsg.project.values;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The order in which a project's documents are read. Positions never change, so this gives each a <em>key</em>: the same
 * offset, under the document's place instead of its id.
 */
public final class DocumentOrder {
    public static final DocumentOrder AS_IMPORTED = new DocumentOrder(List.of());

    private static final long OFFSET = 0xFFFF_FFFFL;

    /** The place of each id, and the id at each place. Documents beyond their ends are where they were imported. */
    private final int[] places;

    private final int[] ids;

    /** Takes the ids of all the documents that a project has held, in order. */
    public DocumentOrder(List<Long> documents) {
        int[] slots = documents.stream().mapToInt(Long::intValue).sorted().toArray();
        places = IntStream.range(0, slots.length == 0 ? 0 : slots[slots.length - 1] + 1)
                .toArray();
        ids = places.clone();
        for (int at = 0; at < slots.length; at++) {
            ids[slots[at]] = documents.get(at).intValue();
            places[ids[slots[at]]] = slots[at];
        }
    }

    /** A number by which positions sort into this order. */
    public long keyOf(long position) {
        return mapped(position, places);
    }

    public long positionOf(long key) {
        return mapped(key, ids);
    }

    /** Some positions, in this order. */
    public long[] arrange(LongStream positions) {
        return positions.map(this::keyOf).sorted().map(this::positionOf).toArray();
    }

    /** Like {@link Arrays#binarySearch(long[], long)}, for positions that are in this order. */
    public int search(long[] positions, long position) {
        long key = keyOf(position);
        int low = 0;
        int high = positions.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (keyOf(positions[middle]) < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < positions.length && positions[low] == position ? low : -low - 1;
    }

    private static long mapped(long position, int[] documents) {
        long document = ProjectSentence.documentAt(position);
        return document < documents.length
                ? ((long) documents[(int) document] << Integer.SIZE) | (position & OFFSET)
                : position;
    }
}
