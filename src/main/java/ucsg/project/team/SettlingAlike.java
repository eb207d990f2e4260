package ucsg.project.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.LayerKind;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.values.ProjectSentence;

/**
 * One choice in a dispute, with the open disagreements in which it can be made too: those between the same versions, whoever holds them.
 *
 * @param places the one where it was made, then those with the same words, and then those with other words
 * @param unfit how many are left out because that version would not be valid there
 */
public record SettlingAlike(List<Place> places, int unfit) {
    /** A disagreement, and the place of the version to choose in it. */
    public record Place(Adjudication dispute, Disagreement disagreement, int version, boolean hasSameWords) {
        public ProjectSentence sentence() {
            return dispute.analyses().sentence();
        }
    }

    /** Looks through the project's disputes in the step. One that a merge has reopened is left for somebody to look at. */
    public static SettlingAlike of(
            Project project, Adjudication dispute, Disagreement model, int version, Progress progress) {
        Place first = new Place(dispute, model, version, true);
        List<List<Fact>> shapes = shapesOf(model);
        Set<List<String>> words = wordsOf(model, first.sentence());
        String step = dispute.analyses().step();
        long[] positions = project.sentences()
                .order()
                .arrange(Arrays.stream(project.sentences().disputes(step)));
        List<Place> places = new ArrayList<>(List.of(first));
        int unfit = 0;
        for (int done = 0; done < positions.length; done++) {
            progress.pass("Looking through the disputes", done / (double) positions.length);
            boolean isFirst = positions[done] == first.sentence().position();
            Optional<Adjudication> other = isFirst
                    ? Optional.of(dispute)
                    : project.sentences()
                            .at(positions[done])
                            .map(sentence -> Adjudication.of(project, sentence, step))
                            .filter(found -> found.analyses().verdict().isEmpty());
            for (Disagreement open : other.map(Adjudication::open).orElse(List.of())) {
                List<List<Fact>> own = shapesOf(open);
                if ((isFirst && open.equals(model)) || !Set.copyOf(own).equals(Set.copyOf(shapes))) {
                    continue;
                }
                Adjudication there = other.orElseThrow();
                int alike = own.indexOf(shapes.get(version));
                if (there.choose(open, alike).fault().isPresent()) {
                    unfit++;
                } else {
                    places.add(new Place(
                            there,
                            open,
                            alike,
                            wordsOf(open, there.analyses().sentence()).equals(words)));
                }
            }
        }
        places.sort(Comparator.comparing(place -> !place.hasSameWords()));
        return new SettlingAlike(List.copyOf(places), unfit);
    }

    /**
     * The annotations that make the choice at some places. A sentence with no other open disagreement is settled, and any other stays a dispute.
     * Of two choices that cannot both be made in one sentence, the first is.
     */
    public static Map<ProjectSentence, Annotation> changesAt(List<Place> places) {
        Map<ProjectSentence, Adjudication> disputes = new LinkedHashMap<>();
        for (Place place : places) {
            Adjudication next = disputes.getOrDefault(place.sentence(), place.dispute())
                    .choose(place.disagreement(), place.version());
            if (next.fault().isEmpty()) {
                disputes.put(place.sentence(), next);
            }
        }
        Map<ProjectSentence, Annotation> changes = new LinkedHashMap<>();
        disputes.forEach((sentence, dispute) -> changes.put(
                sentence,
                dispute.open().isEmpty() || !dispute.canKeepChoices() ? dispute.result() : dispute.choices()));
        return changes;
    }

    /**
     * Each version with only the order of its boundaries and heads, so that it is the same over longer or shorter groups.
     */
    private static List<List<Fact>> shapesOf(Disagreement disagreement) {
        LayerKind kind = disagreement.layer().kind();
        // Boundaries are even, and the tokens between them odd.
        List<Integer> points = kind.withoutImplied(disagreement.facts().toList()).stream()
                .flatMap(fact -> Stream.of(
                        2 * fact.start(), 2 * fact.end(), fact.head() < 0 ? 2 * fact.start() : 2 * fact.head() + 1))
                .distinct()
                .sorted()
                .toList();
        return disagreement.versions().stream()
                .map(version -> kind.withoutImplied(version.facts()).stream()
                        .map(fact -> new Fact(
                                fact.layer(),
                                fact.label(),
                                points.indexOf(2 * fact.start()),
                                points.indexOf(2 * fact.end()),
                                fact.head() < 0 ? fact.head() : points.indexOf(2 * fact.head() + 1)))
                        .toList())
                .toList();
    }

    /** The words of each fact and of its head, in any letter case. */
    private static Set<List<String>> wordsOf(Disagreement disagreement, ProjectSentence sentence) {
        return disagreement
                .facts()
                .map(fact -> Stream.of(
                                sentence.text(fact.start(), fact.end()),
                                fact.head() < 0 ? "" : sentence.words().get(fact.head()))
                        .map(text -> text.toLowerCase(Locale.ROOT))
                        .toList())
                .collect(Collectors.toSet());
    }
}
