package ucsg.project.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;

/**
 * A stretch of a checked sentence that may be wrong.
 *
 * @param doubts why, the highest weight first
 */
public record Suspect(Hit hit, List<Doubt> doubts) {
    /** Why an analysis may be wrong. */
    public enum Kind {
        /** The same words, between the same neighbours, were analysed otherwise elsewhere. */
        VARIATION,
        /** A model that was trained without the sentence is confident of something else. */
        MODEL,
        /** No rule accepts the group. */
        GRAMMAR,
        /** Few other links with this relation join words with these tags; or few words with this tag have this pair. */
        RARE,
        /** The link breaks a rule of the scheme. */
        RULE
    }

    /**
     * One reason to doubt the analysis of a span.
     *
     * @param weight roughly the logarithm of the odds against the analysis
     */
    public record Doubt(Kind kind, int start, int end, double weight, String reason) {}

    public Suspect {
        doubts = doubts.stream()
                .sorted(Comparator.comparingDouble(Doubt::weight).reversed())
                .toList();
    }

    /** Joins the doubts about one sentence wherever they overlap. */
    static List<Suspect> of(ProjectSentence sentence, List<Doubt> doubts) {
        List<List<Doubt>> clusters = new ArrayList<>();
        int reached = 0;
        for (Doubt doubt :
                doubts.stream().sorted(Comparator.comparingInt(Doubt::start)).toList()) {
            if (doubt.start() >= reached) {
                clusters.add(new ArrayList<>());
            }
            clusters.get(clusters.size() - 1).add(doubt);
            reached = Math.max(reached, doubt.end());
        }
        return clusters.stream()
                .map(cluster -> new Suspect(
                        new Hit(
                                sentence,
                                sentence.annotation().checked(),
                                List.of(),
                                cluster.get(0).start(),
                                cluster.stream().mapToInt(Doubt::end).max().orElseThrow()),
                        cluster))
                .toList();
    }

    /** The same, for doubts about the checked facts of a further layer. A doubt about a link spans the link's one token. */
    static List<Suspect> ofLayer(ProjectSentence sentence, Layer layer, List<Fact> facts, List<Doubt> doubts) {
        Readings.Reading reading = new Readings.Reading(sentence.annotation().checked()).with(layer, facts);
        return of(sentence, doubts).stream()
                .map(found -> new Suspect(
                        reading.hit(
                                sentence,
                                found.hit.start(),
                                found.hit.end(),
                                fact -> found.hit.start() <= fact.start() && fact.end() <= found.hit.end()),
                        found.doubts))
                .toList();
    }

    /** Whether the layer that it is about is still as it was, in a later version of its sentence. */
    public boolean standsIn(ProjectSentence later) {
        return hit.facts()
                .map(own -> later.isChecked(hit.step())
                        && later.content().workIn(own.layer()).checked().equals(Optional.of(own.all())))
                .orElseGet(() -> later.annotation().checked().equals(hit.analysis()));
    }

    /** The sum of the highest weight of each kind. */
    public double weight() {
        return strongest().mapToDouble(Doubt::weight).sum();
    }

    public boolean has(Kind kind) {
        return doubts.stream().anyMatch(doubt -> doubt.kind() == kind);
    }

    /** The {@link #groups} in brackets; or the facts of a further layer, or the bare words if they have none. */
    public String grouping() {
        return hit.facts()
                .map(own -> own.found().isEmpty()
                        ? hit.words()
                        : own.found().stream()
                                .map(fact -> Hit.written(hit.sentence(), fact))
                                .collect(Collectors.joining(" ")))
                .orElseGet(() -> Hit.bracketed(hit.sentence(), groups()));
    }

    /** The groups that the stretch touches, with an {@code O} group for each token outside. */
    public List<Group> groups() {
        return hit.analysis().orElseThrow().cover().stream()
                .filter(group -> group.start() < hit.end() && hit.start() < group.end())
                .toList();
    }

    public String reason() {
        return strongest().map(Doubt::reason).collect(Collectors.joining("; "));
    }

    private Stream<Doubt> strongest() {
        Set<Kind> seen = EnumSet.noneOf(Kind.class);
        return doubts.stream().filter(doubt -> seen.add(doubt.kind()));
    }
}
