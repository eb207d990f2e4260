package ucsg.project.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The sentences that passed a filter at one moment, by position. It holds eight bytes for each and a bit for each step, so a
 * large project's sentences stay in the file until they are shown.
 */
public final class SentenceList {
    private final long[] positions;

    /** For each step, the places of the sentences that wait to be checked in it. */
    private final Map<String, BitSet> waiting;

    private final boolean rising;

    private SentenceList(long[] positions, Map<String, BitSet> waiting, boolean rising) {
        this.positions = positions;
        this.waiting = waiting;
        this.rising = rising;
    }

    /** Takes over rising positions, and the places among them of the sentences that are waiting in a step. */
    public static SentenceList inTextOrder(long[] positions, String step, BitSet waiting) {
        return new SentenceList(positions, Map.of(step, waiting), true);
    }

    /** This list, which also knows what is waiting in the steps of another. Both must be in text order. */
    public SentenceList withStepsOf(SentenceList other) {
        Map<String, BitSet> all = new HashMap<>(waiting);
        other.waiting.forEach((step, theirs) -> {
            BitSet own = new BitSet(size());
            int place = 0;
            for (int their = theirs.nextSetBit(0); their >= 0; their = theirs.nextSetBit(their + 1)) {
                while (place < size() && positions[place] < other.positions[their]) {
                    place++;
                }
                if (place < size() && positions[place] == other.positions[their]) {
                    own.set(place);
                }
            }
            all.put(step, own);
        });
        return new SentenceList(positions, all, true);
    }

    public int size() {
        return positions.length;
    }

    public long positionAt(int place) {
        return positions[place];
    }

    /** The array itself, which must not be changed. */
    public long[] positions() {
        return positions;
    }

    /** The place of the sentence at this position, or -1. */
    public int placeOf(long position) {
        if (rising) {
            return Math.max(-1, Arrays.binarySearch(positions, position));
        }
        for (int place = 0; place < positions.length; place++) {
            if (positions[place] == position) {
                return place;
            }
        }
        return -1;
    }

    /** Notes whether a sentence is still waiting unchecked. */
    public void update(ProjectSentence sentence) {
        int place = placeOf(sentence.position());
        if (place >= 0) {
            waiting.forEach((step, places) -> places.set(place, sentence.isWaiting(step)));
        }
    }

    /** The first place after this one whose sentence is waiting in any of some steps, going round at the end; -1 if none is. */
    public int nextWaiting(List<String> steps, int after) {
        int next = firstWaiting(steps, after + 1);
        return next >= 0 ? next : firstWaiting(steps, 0);
    }

    private int firstWaiting(List<String> steps, int from) {
        int first = -1;
        for (String step : steps) {
            int place = waiting.getOrDefault(step, new BitSet()).nextSetBit(from);
            if (place >= 0 && (first < 0 || place < first)) {
                first = place;
            }
        }
        return first;
    }

    /** The same sentences, in rising order of a key of their positions. Ties keep their order. */
    public SentenceList sortedBy(LongToDoubleFunction key) {
        double[] keys = Arrays.stream(positions).mapToDouble(key).toArray();
        int[] order = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(place -> keys[place]))
                .mapToInt(Integer::intValue)
                .toArray();
        Map<String, BitSet> moved = new HashMap<>();
        waiting.forEach((step, places) -> moved.put(
                step,
                IntStream.range(0, size())
                        .filter(place -> places.get(order[place]))
                        .collect(BitSet::new, BitSet::set, BitSet::or)));
        return new SentenceList(
                Arrays.stream(order).mapToLong(place -> positions[place]).toArray(), moved, false);
    }
}
