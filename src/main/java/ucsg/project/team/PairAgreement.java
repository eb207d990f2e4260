package ucsg.project.team;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dkpro.statistics.agreement.coding.CodingAnnotationStudy;
import org.dkpro.statistics.agreement.unitizing.UnitizingAnnotationStudy;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.evaluation.FactScores;

/**
 * How well two annotators agree on the sentences that both have checked. No figure depends on which of them is first.
 *
 * @param f1 the F1 of the groups, in percent
 * @param exact the percentage of sentences whose groups are the same
 * @param kappa Cohen's kappa on the tags; empty if only one tag was ever used
 * @param alpha Krippendorff's unitizing alpha on the groups, with the sentences' tokens laid end to end; empty if chance
 *     leaves no room to disagree
 */
public record PairAgreement(
        String first,
        String second,
        int sentences,
        double f1,
        double exact,
        OptionalDouble kappa,
        OptionalDouble alpha) {
    /** The names of the figures that {@link #cells} gives. */
    public static final List<String> HEADINGS =
            List.of("Annotators", "Sentences", "Group F1", "Exact sentences", "Tag kappa", "Unitizing alpha");

    static final String NOTE = "F1 and exact sentences are in percent. Kappa (Cohen's) and alpha (Krippendorff's) are 1"
            + " for full agreement and 0 for chance.";

    /** Scores each one's tags and groups in the same sentences. */
    static PairAgreement of(String first, String second, List<List<Fact>> ones, List<List<Fact>> others) {
        FactScores scores = new FactScores();
        CodingAnnotationStudy tags = new CodingAnnotationStudy(2);
        UnitizingAnnotationStudy groups = new UnitizingAnnotationStudy(
                2,
                IntStream.range(0, ones.size())
                        .map(i -> tokensIn(ones.get(i), others.get(i)))
                        .sum());
        long offset = 0;
        for (int i = 0; i < ones.size(); i++) {
            List<List<Fact>> both = List.of(ones.get(i), others.get(i));
            scores.addFacts(ParseLayers.GROUPS.factsAmong(ones.get(i)), ParseLayers.GROUPS.factsAmong(others.get(i)));
            int tokens = tokensIn(ones.get(i), others.get(i));
            List<Map<Integer, String>> given =
                    both.stream().map(PairAgreement::tagsOf).toList();
            IntStream.range(0, tokens)
                    .forEach(token -> tags.addItem(
                            given.get(0).getOrDefault(token, ""), given.get(1).getOrDefault(token, "")));
            for (int rater = 0; rater < 2; rater++) {
                for (Fact group : ParseLayers.GROUPS.factsAmong(both.get(rater))) {
                    groups.addUnit(offset + group.start(), group.end() - group.start(), rater, group.label());
                }
            }
            offset += tokens;
        }
        return new PairAgreement(
                first,
                second,
                ones.size(),
                AgreementFigures.f1Of(scores.total()),
                scores.exact(),
                AgreementFigures.kappaOf(tags),
                UnitizingAlpha.of(groups));
    }

    /** By token. One that only the other annotator has is missing. */
    private static Map<Integer, String> tagsOf(List<Fact> facts) {
        return ParseLayers.TAGS.factsAmong(facts).stream().collect(Collectors.toMap(Fact::start, Fact::label));
    }

    private static int tokensIn(List<Fact> one, List<Fact> other) {
        return Stream.concat(one.stream(), other.stream())
                .mapToInt(Fact::end)
                .max()
                .orElse(0);
    }

    /** The figures as they are shown. */
    public List<String> cells() {
        return List.of(
                first + " and " + second,
                String.valueOf(sentences),
                AgreementFigures.percent(f1),
                AgreementFigures.percent(exact),
                AgreementFigures.coefficient(kappa),
                AgreementFigures.coefficient(alpha));
    }
}
