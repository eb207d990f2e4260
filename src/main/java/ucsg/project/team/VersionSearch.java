package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a version for each open disagreement, so that the whole is valid and follows the votes as far as it can.
 *
 * <p>Nearly always the votes alone will do. If not, it starts from each side's own versions, and tries changing one or two of those. So it
 * can miss a result that is further from every side, and the choice that needed it is then refused.
 *
 * @param chosen for each disagreement, the version that it must have
 * @param isValid is given a version's place for each disagreement
 */
record VersionSearch(List<Disagreement> disagreements, List<OptionalInt> chosen, Predicate<List<Integer>> isValid) {
    private static final int MOST_TRIES = 2000;

    Optional<List<Integer>> best() {
        List<Integer> byVotes = versions(disagreement -> 0);
        if (isValid.test(byVotes)) {
            return Optional.of(byVotes);
        }
        int sides = disagreements.isEmpty()
                ? 0
                : disagreements.get(0).difference().sides().size();
        List<List<Integer>> starts = Stream.concat(
                        Stream.of(byVotes),
                        IntStream.range(0, sides)
                                .mapToObj(side -> versions(disagreement -> disagreement.versionOf(side))))
                .distinct()
                .toList();
        return starts.stream()
                .filter(isValid)
                .map(this::towardsTheVotes)
                .max(Comparator.comparingInt(this::votesFor))
                .or(() -> firstValid(starts.stream().flatMap(this::neighbours)))
                .or(() -> firstValid(starts.stream().flatMap(this::neighbours).flatMap(this::neighbours)));
    }

    private Optional<List<Integer>> firstValid(Stream<List<Integer>> candidates) {
        return candidates.limit(MOST_TRIES).filter(isValid).findFirst().map(this::towardsTheVotes);
    }

    private List<Integer> towardsTheVotes(List<Integer> valid) {
        int votes = votesFor(valid);
        return neighbours(valid)
                .filter(next -> votesFor(next) > votes)
                .filter(isValid)
                .findFirst()
                .map(this::towardsTheVotes)
                .orElse(valid);
    }

    /** Each way of changing one open disagreement. */
    private Stream<List<Integer>> neighbours(List<Integer> versions) {
        return indexes()
                .filter(index -> chosen.get(index).isEmpty())
                .boxed()
                .flatMap(index -> IntStream.range(
                                0, disagreements.get(index).versions().size())
                        .filter(version -> version != versions.get(index))
                        .mapToObj(version -> {
                            List<Integer> changed = new ArrayList<>(versions);
                            changed.set(index, version);
                            return changed;
                        }));
    }

    private List<Integer> versions(ToIntFunction<Disagreement> ifOpen) {
        return indexes()
                .mapToObj(index -> chosen.get(index).orElseGet(() -> ifOpen.applyAsInt(disagreements.get(index))))
                .toList();
    }

    private int votesFor(List<Integer> versions) {
        return indexes()
                .map(index -> disagreements
                        .get(index)
                        .versions()
                        .get(versions.get(index))
                        .votes())
                .sum();
    }

    private IntStream indexes() {
        return IntStream.range(0, disagreements.size());
    }
}
