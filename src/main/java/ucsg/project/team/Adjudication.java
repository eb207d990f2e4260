package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Difference;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.project.Project;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;

/**
 * One step of a disputed sentence, as it is settled a {@link Disagreement} at a time. It knows no layer by name.
 *
 * <p>The choices so far are the decisions of an unchecked verdict, so they are stored, undone and renamed as any decisions are, and the
 * sentence stays a dispute. The <em>result</em> has what all sides share, each chosen version, and elsewhere the one with the most votes.
 * Where that would not be valid, as when links would form a cycle, open disagreements give way.
 */
public final class Adjudication {
    private final SentenceAnalyses analyses;
    private final Annotation work;
    private final List<Disagreement> disagreements;
    /** The version that the result has in each disagreement; empty if no valid result was found. */
    private final Optional<List<Integer>> picks;

    private Adjudication(SentenceAnalyses analyses, Annotation work, List<Disagreement> disagreements) {
        this.analyses = analyses;
        this.work = work;
        this.disagreements = disagreements;
        picks = new VersionSearch(
                        disagreements,
                        disagreements.stream().map(this::chosenIn).toList(),
                        versions -> faultIn(resultOf(versions)).isEmpty())
                .best();
    }

    public static Adjudication of(Project project, ProjectSentence sentence, String step) {
        return of(
                project.annotations().of(sentence, step),
                step.equals(ParseLayers.STEP)
                        ? ParseLayers.BOTH
                        : List.of(project.scheme()
                                .flatMap(scheme -> scheme.layerNamed(step))
                                .orElseThrow()));
    }

    /** Takes the analyses of a disputed step, and its layers. */
    public static Adjudication of(SentenceAnalyses analyses, List<Layer> layers) {
        int tokens = analyses.sentence().size();
        Annotation work =
                analyses.sentence().content().annotations().getOrDefault(analyses.step(), Annotation.none(layers));
        List<Disagreement> found = new ArrayList<>();
        for (Layer layer : layers) {
            List<List<Fact>> sides = new ArrayList<>(
                    analyses.all().stream().map(CheckedAnalysis::facts).toList());
            sides.add(under(work.in(layer), layer.factsAmong(sides.get(0))));
            found.addAll(
                    0,
                    Difference.among(layer, sides, tokens).stream()
                            .map(difference -> Disagreement.of(difference, analyses.all()))
                            .toList());
        }
        found.sort(Comparator.comparingInt(
                disagreement -> disagreement.difference().start()));

        // The first choice replaces an earlier verdict, so whatever that decided against the votes is carried over.
        for (Disagreement disagreement : found) {
            for (int place = 1; place < disagreement.versions().size(); place++) {
                if (disagreement.versions().get(place).isOfAVerdict()) {
                    work = with(work, disagreement.choose(place, work.in(disagreement.layer())));
                }
            }
        }
        return new Adjudication(analyses, work, List.copyOf(found));
    }

    public SentenceAnalyses analyses() {
        return analyses;
    }

    /** From left to right. */
    public List<Disagreement> disagreements() {
        return disagreements;
    }

    /** The place of the version that has been chosen; empty while the disagreement is open. */
    public OptionalInt chosenIn(Disagreement disagreement) {
        return disagreement.chosenIn(work.in(disagreement.layer()));
    }

    /** The place of the version that the result has, chosen or not. */
    public int takenIn(Disagreement disagreement) {
        return taken().get(disagreements.indexOf(disagreement));
    }

    public List<Disagreement> open() {
        return disagreements.stream()
                .filter(disagreement -> chosenIn(disagreement).isEmpty())
                .toList();
    }

    public Adjudication choose(Disagreement disagreement, int version) {
        return new Adjudication(
                analyses, with(work, disagreement.choose(version, work.in(disagreement.layer()))), disagreements);
    }

    public Adjudication takeBack(Disagreement disagreement) {
        return new Adjudication(
                analyses, with(work, disagreement.takeBack(work.in(disagreement.layer()))), disagreements);
    }

    /** The result, as the annotation that settles the dispute. It is valid unless there is a {@link #fault}. */
    public Annotation result() {
        return resultOf(taken());
    }

    /** Why no valid result was found under the choices so far, if none was. */
    public Optional<String> fault() {
        return picks.isPresent() ? Optional.empty() : faultIn(result());
    }

    /** The choices, as an annotation that leaves the dispute open. */
    public Annotation choices() {
        return work;
    }

    /** Whether there is still a dispute once its {@link #choices} are stored. There is not if only an earlier verdict differs. */
    public boolean canKeepChoices() {
        return analyses.opinions().stream()
                        .map(CheckedAnalysis::facts)
                        .distinct()
                        .count()
                > 1;
    }

    /** The facts that an editor starts from. Empty if somebody has begun to make another analysis there. */
    public Optional<List<Fact>> startingPoint() {
        List<Fact> decided = work.layers().stream()
                .flatMap(layer -> Stream.concat(layer.required().stream(), layer.forbidden().stream()))
                .toList();
        boolean onlyChoices = decided.stream()
                .allMatch(fact -> disagreements.stream()
                        .anyMatch(disagreement -> disagreement.isAbout(fact)
                                && chosenIn(disagreement).isPresent()));
        if (!decided.isEmpty() && !(onlyChoices && work.effort().corrections() == 0)) {
            return Optional.empty();
        }
        return Optional.of(
                picks.isPresent() ? result().facts() : analyses.all().get(0).facts());
    }

    private List<Integer> taken() {
        return picks.orElseGet(() -> disagreements.stream()
                .map(disagreement -> chosenIn(disagreement).orElse(0))
                .toList());
    }

    private Annotation resultOf(List<Integer> versions) {
        List<LayerWork> layers = new ArrayList<>();
        for (LayerWork own : work.layers()) {
            Layer layer = own.layer();
            Set<Fact> facts =
                    new HashSet<>(layer.factsAmong(analyses.all().get(0).facts()));
            for (int index = 0; index < disagreements.size(); index++) {
                Disagreement disagreement = disagreements.get(index);
                if (disagreement.layer().equals(layer)) {
                    disagreement.facts().forEach(facts::remove);
                    facts.addAll(
                            disagreement.versions().get(versions.get(index)).facts());
                }
            }
            layers.add(LayerWork.checked(layer, layer.kind().withoutImplied(List.copyOf(facts))));
        }
        return new Annotation(layers, Effort.NONE, true);
    }

    private Optional<String> faultIn(Annotation result) {
        ProjectSentence sentence = analyses.sentence();
        return result.layers().stream()
                .flatMap(layer -> layer.fault(sentence.size()).stream())
                .findFirst()
                .or(() -> sentence.with(result).isChecked(result.step())
                        ? Optional.empty()
                        : Optional.of("it does not fit the checked groups"));
    }

    /** Some facts as they are under an adjudicator's decisions, which may hold a version that no annotator gave. */
    private static List<Fact> under(LayerWork decisions, List<Fact> facts) {
        Layer layer = decisions.layer();
        boolean haveHeads = facts.stream().anyMatch(fact -> fact.head() != Fact.NO_HEAD);
        // A decision about only a boundary, a head or a relation is no whole fact.
        List<Fact> required = decisions.required().stream()
                .filter(fact -> !fact.label().isEmpty()
                        && (!haveHeads
                                || (fact.head() != Fact.NO_HEAD
                                        && fact.schemeLabel().isPresent())))
                .toList();
        Stream<Fact> kept = facts.stream()
                .filter(fact -> !decisions.forbidden().contains(fact)
                        && required.stream().noneMatch(own -> layer.kind().areRivals(own, fact)));
        return layer.kind()
                .withoutImplied(Stream.concat(kept, required.stream()).sorted().toList());
    }

    private static Annotation with(Annotation work, LayerWork changed) {
        return new Annotation(
                work.layers().stream()
                        .map(own -> own.layer().equals(changed.layer()) ? changed : own)
                        .toList(),
                work.effort(),
                false);
    }
}
