package ucsg.project.team;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.project.Project;
import ucsg.project.values.DocumentOrder;

/** A step of the sentence at a position, in which annotators differ and nobody has adjudicated. */
public record OpenDispute(long position, String step) {
    /** Stands for the step in a {@link DivisionDispute}, which has the position of its first sentence. No layer has this name. */
    public static final String DIVISION = "";

    /** A project's disputes in the order of its documents. Those of one sentence start with the tags and groups, on which others may rest, and all wait for its division. */
    public static List<OpenDispute> allIn(Project project) {
        DocumentOrder order = project.sentences().order();
        List<SortedSet<Long>> divisions = project.store().divisions().disputes();
        Set<Long> waiting = divisions.stream().flatMap(Set::stream).collect(Collectors.toSet());
        Stream<OpenDispute> ofSteps = Stream.concat(
                        Stream.of(ParseLayers.STEP),
                        project.scheme().orElse(SchemeDefinition.EMPTY).furtherLayers().stream()
                                .map(Layer::step))
                .flatMap(step -> at(project.sentences().disputes(step), step))
                .filter(dispute -> !waiting.contains(dispute.position()));
        return Stream.concat(divisions.stream().map(positions -> new OpenDispute(positions.first(), DIVISION)), ofSteps)
                .sorted(Comparator.comparingLong(dispute -> order.keyOf(dispute.position())))
                .toList();
    }

    /** What it is over, as in " over links". The tags and groups go without saying. */
    public String subject() {
        return step.equals(ParseLayers.STEP)
                ? ""
                : " over " + (step.equals(DIVISION) ? "the division into sentences and tokens" : step);
    }

    private static Stream<OpenDispute> at(long[] positions, String step) {
        return Arrays.stream(positions).mapToObj(position -> new OpenDispute(position, step));
    }
}
