package ucsg.project.search;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Counts how often each combination of values comes. */
final class RowCounter {
    private static final class Tally {
        final HitValues values;
        long count;

        Tally(HitValues values) {
            this.values = values;
        }
    }

    /** The key is all the values in one string. Comparing lists of them would follow many more pointers, for every word. */
    private final Map<String, Tally> tallies = new HashMap<>();

    private final StringBuilder key = new StringBuilder();

    void add(HitValues values) {
        key.setLength(0);
        key.append(values.checked() ? '+' : '-');
        for (int column = 0; column < values.values().size(); column++) {
            key.append(values.values().get(column)).append('\0');
        }
        tallies.computeIfAbsent(key.toString(), any -> new Tally(values)).count++;
    }

    Stream<FrequencyTable.Row> rows() {
        return tallies.values().stream().map(tally -> new FrequencyTable.Row(tally.values, tally.count));
    }
}
