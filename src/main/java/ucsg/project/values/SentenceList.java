package ucsg.project.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Absent if the sentences are not in text order. */
    private final Optional<DocumentOrder> order;

    private SentenceList(long[] positions, Map<String, BitSet> waiting, Optional<DocumentOrder> order) {
        this.positions = positions;
        this.waiting = waiting;
        this.order = order;
    }

    /** Takes over positions that are in an order, and the places among them of the sentences that are waiting in a step. */
    public static SentenceList inTextOrder(long[] positions, DocumentOrder order, String step, BitSet waiting) {
        return new SentenceList(positions, Map.of(step, waiting), Optional.of(order));
    }

    /** This list, which also knows what is waiting in the steps of another. Both must be in text order. */
    public SentenceList withStepsOf(SentenceList other) {
        DocumentOrder own = order.orElseThrow();
        Map<String, BitSet> all = new HashMap<>(waiting);
        other.waiting.forEach((step, theirs) -> {
            BitSet places = new BitSet(size());
            int place = 0;
            for (int their = theirs.nextSetBit(0); their >= 0; their = theirs.nextSetBit(their + 1)) {
                while (place < size() && own.keyOf(positions[place]) < own.keyOf(other.positions[their])) {
                    place++;
                }
                if (place < size() && positions[place] == other.positions[their]) {
                    places.set(place);
                }
            }
            all.put(step, places);
        });
        return new SentenceList(positions, all, order);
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
        if (order.isPresent()) {
            return Math.max(-1, order.get().search(positions, position));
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
        return at(
                IntStream.range(0, size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(place -> keys[place]))
                        .mapToInt(Integer::intValue)
                        .toArray(),
                Optional.empty());
    }

    /** Those of the sentences that are in the documents with these ids. */
    public SentenceList within(Set<Long> documents) {
        BitSet wanted = new BitSet();
        documents.forEach(id -> wanted.set(id.intValue()));
        return at(
                IntStream.range(0, size())
                        .filter(place -> wanted.get((int) ProjectSentence.documentAt(positions[place])))
                        .toArray(),
                order);
    }

    /** How many of the sentences each document has, by its id. */
    public Map<Long, Integer> countsByDocument() {
        Map<Long, Integer> counts = new HashMap<>();
        int start = 0;
        for (int end = 1; end <= size(); end++) {
            long document = ProjectSentence.documentAt(positions[start]);
            if (end == size() || ProjectSentence.documentAt(positions[end]) != document) {
                counts.merge(document, end - start, Integer::sum);
                start = end;
            }
        }
        return counts;
    }

    /** The number of a sentence, from 1, in a list that is in text order. One that is not listed has the number that it would get. */
    public int numberOf(long position) {
        return Math.abs(order.orElseThrow().search(positions, position) + 1);
    }

    private SentenceList at(int[] chosen, Optional<DocumentOrder> theirOrder) {
        Map<String, BitSet> moved = new HashMap<>();
        waiting.forEach((step, places) -> moved.put(
                step,
                IntStream.range(0, chosen.length)
                        .filter(place -> places.get(chosen[place]))
                        .collect(BitSet::new, BitSet::set, BitSet::or)));
        return new SentenceList(
                Arrays.stream(chosen).mapToLong(place -> positions[place]).toArray(), moved, theirOrder);
    }
}
