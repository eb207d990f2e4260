package ucsg.project.team;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.project.values.CheckedAnalysis;

/**
 * One difference in a dispute, with each version that somebody gave there. A choice among them is kept as decisions: the version's facts
 * are required, and any other facts that those do not rule out are forbidden.
 *
 * @param versions those with the most votes first
 */
public record Disagreement(Difference difference, List<Version> versions) {
    /**
     * Some facts, and the analyses that have them. There are none for a version that the adjudicator is making.
     */
    public record Version(List<Fact> facts, List<CheckedAnalysis> holders) {
        /** Each annotator has one vote, and a verdict has none. */
        public int votes() {
            return votersAmong(holders.stream());
        }

        boolean isOfAVerdict() {
            return holders.stream().anyMatch(holder -> holder.outcome() == CheckedAnalysis.Outcome.ADJUDICATED);
        }
    }

    /** The difference has a side for each of the analyses, and may have one more for the adjudicator's own. */
    static Disagreement of(Difference difference, List<CheckedAnalysis> analyses) {
        List<List<Fact>> sides = difference.sides();
        return new Disagreement(
                difference,
                sides.stream()
                        .distinct()
                        .map(facts -> new Version(
                                facts,
                                IntStream.range(0, analyses.size())
                                        .filter(side -> sides.get(side).equals(facts)
                                                && holds(analyses.get(side), facts, difference.layer()))
                                        .mapToObj(analyses::get)
                                        .toList()))
                        .sorted(Comparator.comparingInt(Version::votes).reversed())
                        .toList());
    }

    public Layer layer() {
        return difference.layer();
    }

    public int voters() {
        return votersAmong(versions.stream().flatMap(version -> version.holders().stream()));
    }

    /** Whether the first version has more votes than any other. */
    public boolean hasLeader() {
        return versions.get(0).votes() > versions.get(1).votes();
    }

    /** The place of the version that one of the difference's sides has. */
    int versionOf(int side) {
        return versions.stream()
                .map(Version::facts)
                .toList()
                .indexOf(difference.sides().get(side));
    }

    /** The place of the version that some decisions amount to, if they do to any. */
    OptionalInt chosenIn(LayerWork work) {
        return IntStream.range(0, versions.size())
                .filter(place -> work.required().containsAll(versions.get(place).facts())
                        && work.forbidden().containsAll(leftOverBy(versions.get(place))))
                .findFirst();
    }

    /** Some decisions with a version chosen, in the place of whatever they said here. */
    LayerWork choose(int place, LayerWork work) {
        LayerWork rest = takeBack(work);
        Version version = versions.get(place);
        return new LayerWork(
                layer(),
                Stream.concat(rest.required().stream(), version.facts().stream())
                        .toList(),
                Stream.concat(rest.forbidden().stream(), leftOverBy(version).stream())
                        .toList(),
                Optional.empty());
    }

    /** Some decisions without those about this difference. */
    LayerWork takeBack(LayerWork work) {
        Predicate<Fact> elsewhere = Predicate.not(this::isAbout);
        return new LayerWork(
                layer(),
                work.required().stream().filter(elsewhere).toList(),
                work.forbidden().stream().filter(elsewhere).toList(),
                Optional.empty());
    }

    boolean isAbout(Fact fact) {
        return fact.layer().equals(layer())
                && facts().anyMatch(own -> layer().kind().areRivals(own, fact));
    }

    /** The facts of all versions. */
    Stream<Fact> facts() {
        return versions.stream().flatMap(version -> version.facts().stream());
    }

    /** The other versions' facts that could stand beside this one's, as a span can beside another. */
    private List<Fact> leftOverBy(Version version) {
        return facts().filter(fact ->
                        version.facts().stream().noneMatch(own -> layer().kind().areRivals(own, fact)))
                .toList();
    }

    /** An annotator who had other tokens holds no version that only fills their place. */
    private static boolean holds(CheckedAnalysis analysis, List<Fact> version, Layer layer) {
        List<Fact> stated = layer.kind().withoutImplied(version);
        return stated.isEmpty() || !stated.stream().allMatch(analysis::isBorrowed);
    }

    private static int votersAmong(Stream<CheckedAnalysis> analyses) {
        return (int) analyses.filter(analysis -> analysis.outcome() != CheckedAnalysis.Outcome.ADJUDICATED)
                .map(analysis -> AnnotatorAliases.personOf(analysis.annotator()))
                .filter(person -> !person.equals(CheckedAnalysis.VERDICT))
                .distinct()
                .count();
    }
}
