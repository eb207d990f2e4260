package ucsg.grammar;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * A minimal deterministic automaton over token classes, whose accepting states know which expressions matched. It
 * is made by the subset construction and Moore's partition refinement. State 0 is the start.
 */
final class Automaton {
    /** Where a move leads when no match can follow. */
    static final int DEAD = -1;

    static final int MOST_STATES = 20_000;
    /** Steps of construction or of minimising: a few seconds' worth. */
    static final long MOST_WORK = 500_000_000;
    /** States times token classes. */
    private static final int MOST_MOVES = 10_000_000;
    /** What looking up one state's signature costs, in steps. */
    private static final int LOOKUP = 40;

    /** A set of positions, by all that its future depends on. */
    private record Subset(BitSet followers, IntBuffer matched) {}

    private final int width;
    private final int[] moves;
    private final int[][] matched;

    private Automaton(int width, int[] moves, int[][] matched) {
        this.width = width;
        this.moves = moves;
        this.matched = matched;
    }

    /**
     * Compiles expressions; empty if that takes more than {@link #MOST_STATES} states, or too much work.
     *
     * @param settles whether an expression's match makes those after it of no interest
     */
    static Optional<Automaton> of(List<Expression> expressions, IntPredicate settles, TokenClasses classes) {
        Positions positions = new Positions(expressions, classes);
        List<Subset> subsets = new ArrayList<>();
        Map<Subset, Integer> numbers = new HashMap<>();
        Function<BitSet, Integer> numberOf = states -> numbers.computeIfAbsent(
                new Subset(
                        positions.after(states),
                        IntBuffer.wrap(untilSettled(positions.matched(states).toArray(), settles))),
                subset -> {
                    subsets.add(subset);
                    return subsets.size() - 1;
                });
        Map<BitSet, Integer> targets = new HashMap<>(Map.of(new BitSet(), DEAD));
        targets.computeIfAbsent(BitSet.valueOf(new long[] {1}), numberOf);
        List<int[]> rows = new ArrayList<>();
        while (rows.size() < subsets.size()) {
            positions.spend(classes.size());
            if (subsets.size() > MOST_STATES
                    || (long) rows.size() * classes.size() > MOST_MOVES
                    || positions.isSpent()) {
                return Optional.empty();
            }
            BitSet followers = subsets.get(rows.size()).followers();
            int[] row = new int[classes.size()];
            for (int tokenClass = 0; tokenClass < row.length; tokenClass++) {
                BitSet target = (BitSet) followers.clone();
                target.and(positions.enteredBy(tokenClass));
                row[tokenClass] = targets.computeIfAbsent(target, numberOf);
            }
            rows.add(row);
        }
        List<int[]> matched =
                subsets.stream().map(subset -> subset.matched().array()).toList();
        return minimal(rows, matched, classes.size());
    }

    int size() {
        return matched.length;
    }

    int next(int state, int tokenClass) {
        return moves[state * width + tokenClass];
    }

    /** The numbers of the expressions that have matched in this state, in order. */
    int[] matched(int state) {
        return matched[state];
    }

    private static int[] untilSettled(int[] matches, IntPredicate settles) {
        for (int i = 0; i < matches.length; i++) {
            if (settles.test(matches[i])) {
                return Arrays.copyOf(matches, i + 1);
            }
        }
        return matches;
    }

    /** The dead state takes part as one more state, so that states from which nothing matches merge with it. */
    private static Optional<Automaton> minimal(List<int[]> rows, List<int[]> matched, int width) {
        int dead = rows.size();
        int[] block = blocks(dead + 1, state -> state == dead ? new int[0] : matched.get(state));
        long work = 0;
        for (int[] before = {}; !Arrays.equals(before, block); ) {
            work += (long) dead * (width + LOOKUP);
            if (work > MOST_WORK) {
                return Optional.empty();
            }
            int[] current = block;
            before = current;
            block = blocks(dead + 1, state -> {
                int[] signature = new int[width + 1];
                signature[width] = current[state];
                for (int tokenClass = 0; tokenClass < width; tokenClass++) {
                    int target = state == dead ? DEAD : rows.get(state)[tokenClass];
                    signature[tokenClass] = current[target == DEAD ? dead : target];
                }
                return signature;
            });
        }
        int deadBlock = block[dead];
        int size = Math.max(1, Arrays.stream(block).max().orElse(0));
        int[] numbers = Arrays.stream(block)
                .map(number -> number == deadBlock ? DEAD : number > deadBlock ? number - 1 : number)
                .toArray();
        int[] moves = new int[size * width];
        Arrays.fill(moves, DEAD);
        int[][] matchedInBlock = new int[size][0];
        for (int state = 0; state < dead; state++) {
            if (numbers[state] != DEAD) {
                matchedInBlock[numbers[state]] = matched.get(state);
                for (int tokenClass = 0; tokenClass < width; tokenClass++) {
                    int target = rows.get(state)[tokenClass];
                    moves[numbers[state] * width + tokenClass] = target == DEAD ? DEAD : numbers[target];
                }
            }
        }
        return Optional.of(new Automaton(width, moves, matchedInBlock));
    }

    /** Numbers the states' signatures in order of first sight. */
    private static int[] blocks(int states, IntFunction<int[]> signatureOf) {
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        int[] block = new int[states];
        for (int state = 0; state < states; state++) {
            block[state] = numbers.computeIfAbsent(IntBuffer.wrap(signatureOf.apply(state)), unused -> numbers.size());
        }
        return block;
    }
}
