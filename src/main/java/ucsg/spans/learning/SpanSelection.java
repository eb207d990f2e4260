package ucsg.spans.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.spans.Spans;

/**
 * Makes one set of spans out of what the chains find, under an annotator's decisions. The chains are not decoded again: spans are few and
 * mostly far apart, and one that is deleted should leave a gap, and not bring on its next best version.
 */
record SpanSelection(LayerWork work, Set<Overlap> learnt) {
    /** A span that is this likely is suggested even if its chain's best labelling lacks it. */
    private static final double LIKELY = 0.45;

    /** One that is less likely than this is only a rival, even if the best labelling has it. */
    private static final double UNLIKELY = 0.3;

    private static final int MOST_RIVALS = 9;

    /** A span that a chain may give, and whether the chain's best labelling has it. */
    record Candidate(Fact span, double probability, boolean best) {}

    /** Takes each chain's candidates, from the outermost chain on. */
    LayerSuggester.Suggestions among(List<List<Candidate>> chains) {
        Map<Fact, Double> taken = new TreeMap<>();
        work.required().forEach(span -> taken.put(span, 1.0));
        Map<Fact, Double> rivals = new TreeMap<>();
        for (int depth = 0; depth < chains.size(); depth++) {
            // The first chain is the best judge of a span that stands alone. The others only add to what is there.
            List<Fact> there = Stream.concat(taken.keySet().stream(), work.forbidden().stream())
                    .toList();
            boolean isFirst = depth == 0;
            Predicate<Candidate> open = candidate -> !work.forbidden().contains(candidate.span())
                    && (isFirst
                            || there.stream()
                                    .anyMatch(other ->
                                            Spans.overlap(candidate.span(), other) && goTogether(candidate, other)));
            for (Candidate candidate : chosenFrom(chains.get(depth))) {
                if (open.test(candidate) && taken.keySet().stream().allMatch(other -> goTogether(candidate, other))) {
                    taken.putIfAbsent(candidate.span(), candidate.probability());
                }
            }
            chains.get(depth).stream()
                    .filter(open)
                    .filter(candidate -> work.required().stream().allMatch(decided -> goTogether(candidate, decided)))
                    .forEach(candidate -> rivals.merge(candidate.span(), candidate.probability(), Math::max));
        }
        rivals.keySet().removeAll(taken.keySet());
        return new LayerSuggester.Suggestions(
                rated(taken).toList(),
                rated(rivals)
                        .sorted(Comparator.comparingDouble(RatedFact::probability)
                                .reversed())
                        .limit(MOST_RIVALS)
                        .toList());
    }

    /** The spans of a chain's best labelling, and likely ones in its gaps. */
    private static List<Candidate> chosenFrom(List<Candidate> chain) {
        List<Candidate> chosen = new ArrayList<>();
        for (Candidate candidate : chain.stream()
                .filter(any -> any.probability() >= (any.best() ? UNLIKELY : LIKELY))
                .sorted(Comparator.comparing(Candidate::best)
                        .thenComparingDouble(Candidate::probability)
                        .reversed())
                .toList()) {
            if (chosen.stream().noneMatch(other -> Spans.overlap(candidate.span(), other.span()))) {
                chosen.add(candidate);
            }
        }
        return chosen;
    }

    /**
     * Whether a candidate may stand with another span. The annotator's own span may be the first to nest in some way. It must not push out
     * a suggestion of another type around it, or a sure one inside it.
     */
    private boolean goTogether(Candidate candidate, Fact other) {
        Fact span = candidate.span();
        boolean outlasts = work.required().contains(other)
                && !span.label().equals(other.label())
                && (Spans.SHORTEST_FIRST.compare(span, other) > 0 || candidate.probability() >= RatedFact.DOUBT_LIMIT);
        return Overlap.between(span, other)
                .map(overlap -> learnt.contains(overlap) || (outlasts && overlap.shape() == Overlap.Shape.NESTED))
                .orElse(true);
    }

    private static Stream<RatedFact> rated(Map<Fact, Double> spans) {
        return spans.entrySet().stream().map(span -> new RatedFact(span.getKey(), span.getValue()));
    }
}
