package ucsg.project.team;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.evaluation.AttachmentScores;
import ucsg.evaluation.FactCounts;
import ucsg.links.LinkedGroups;
import ucsg.links.Links;
import ucsg.project.Project;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;

/**
 * Adds up how well two annotators' links agree. Each one is scored against the other, so no figure depends on who is
 * first, even if they have different numbers of groups.
 *
 * <p>Two groups are the same unit if they have the same words or the same head word.
 */
final class LinkAgreement {
    static final List<String> HEADINGS = List.of("Annotators", "Sentences", "UAS", "LAS", "Exact trees");

    static final String NOTE =
            "These figures on links are in percent: UAS of the same head, and LAS of the same head and"
                    + " relation, whatever its subtype.";

    /** One person's link of a unit, and the other's, which differs from it. */
    record Clash(Fact one, Fact other) {}

    private final AttachmentScores scores = new AttachmentScores();
    private int sentences;
    private int exact;

    /** The groups that someone's links are between: their own, or else the checked ones. None if the links are between words. */
    static List<Group> groupsOf(CheckedAnalysis links, Layer layer, ProjectSentence sentence, Project project) {
        if (!layer.equals(Links.BETWEEN_GROUPS)) {
            return List.of();
        }
        Optional<List<Group>> own = project.annotations().of(sentence).opinions().stream()
                .filter(opinion -> opinion.annotator().equals(links.annotator()))
                .map(opinion -> ParseLayers.groupsOf(opinion.facts()))
                .findFirst();
        return own.filter(groups -> layer.kind().fits(links.facts(), groups, sentence.words()))
                .or(() -> sentence.annotation()
                        .groups()
                        .filter(groups -> layer.kind().fits(links.facts(), groups, sentence.words())))
                .orElse(List.of());
    }

    /** The units that two people's groups have in common. Any other token is a unit by itself. */
    static LinkedGroups commonUnits(List<Group> ones, List<Group> others, List<String> words) {
        return new LinkedGroups(
                ones.stream()
                        .filter(one -> others.stream()
                                .anyMatch(other -> other.start() == one.start() && other.end() == one.end()))
                        .toList(),
                words);
    }

    /** Links as they are between whole units, whichever words carry them. */
    static List<Fact> betweenUnits(List<Fact> links, LinkedGroups units) {
        IntFunction<Group> unitAt = token -> units.units().get(units.unitOf(token));
        return links.stream()
                .map(link -> new Fact(
                        link.layer(),
                        link.label(),
                        unitAt.apply(link.start()).start(),
                        unitAt.apply(link.start()).end(),
                        link.head() < 0
                                ? link.head()
                                : unitAt.apply(link.head()).start()))
                .toList();
    }

    /** Adds a sentence, and returns the links that differ in the units that both have. */
    List<Clash> add(List<Fact> ones, List<Fact> others, LinkedGroups units) {
        scores.add(ones, others, units).add(others, ones, units);
        IntUnaryOperator unitOf = token -> token < 0 ? token : units.unitOf(token);
        List<Clash> clashes = new ArrayList<>();
        for (Fact one : ones) {
            for (Fact other : others) {
                if (units.unitOf(one.start()) == units.unitOf(other.start())
                        && !(one.label().equals(other.label())
                                && unitOf.applyAsInt(one.head()) == unitOf.applyAsInt(other.head()))) {
                    clashes.add(new Clash(one, other));
                }
            }
        }
        sentences++;
        exact += ones.equals(others) ? 1 : 0;
        return clashes;
    }

    /** The figures as they are shown, under the {@link #HEADINGS}. */
    List<String> cells(String annotators) {
        return List.of(
                annotators,
                String.valueOf(sentences),
                AgreementFigures.percent(scores.uas()),
                AgreementFigures.percent(scores.las()),
                AgreementFigures.percent(FactCounts.percent(exact, sentences)));
    }
}
