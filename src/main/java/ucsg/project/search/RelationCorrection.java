package ucsg.project.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.links.Links;
import ucsg.links.Relations;
import ucsg.parser.Model;
import ucsg.project.search.BulkEdit.Change;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.BadInputException;

/** Gives the links that were found another relation. Their heads stay, and {@code root} stays with the root. */
public record RelationCorrection(Layer layer, String relation) implements BulkEdit.Correction {
    /**
     * The correction to a relation that a user has named.
     *
     * @throws BadInputException if the scheme lacks it, or has no links
     */
    public static RelationCorrection to(String relation, SchemeDefinition scheme) {
        return new RelationCorrection(
                Links.layerIn(scheme).orElseThrow(() -> new BadInputException("the project has no links")),
                scheme.required(Relations.KIND, relation).name());
    }

    @Override
    public String name() {
        return "link as " + relation;
    }

    @Override
    public String unaffected() {
        return "already so, or with no link to change";
    }

    @Override
    public String step() {
        return layer.step();
    }

    @Override
    public Optional<Change> changeOf(ProjectSentence sentence, List<Hit> hits, Model model) {
        Annotation old = sentence.content().annotations().getOrDefault(step(), Annotation.none(List.of(layer)));
        LayerWork work = old.in(layer);
        List<Fact> before =
                work.checked().orElseGet(() -> new SuggestedFacts(sentence.content(), () -> model).in(layer));
        Set<Integer> tokens = hits.stream()
                .flatMap(hit -> hit.foundIn(layer, before).stream())
                .map(Fact::start)
                .collect(Collectors.toSet());
        List<Fact> changed = before.stream()
                .filter(link -> tokens.contains(link.start()) && changes(link))
                .map(link -> link.withLabel(relation))
                .toList();
        if (changed.isEmpty()) {
            return Optional.empty();
        }

        if (old.isChecked()) {
            return Optional.of(Change.ofChecked(sentence, old, replaced(before, changed)));
        }
        Annotation decided = new Annotation(
                List.of(new LayerWork(layer, replaced(work.required(), changed), work.forbidden(), Optional.empty())),
                old.effort().corrected(),
                false);
        return Optional.of(new Change(
                sentence,
                before,
                new SuggestedFacts(sentence.content().with(decided), () -> model).in(layer),
                decided));
    }

    private boolean changes(Fact link) {
        return !link.label().equals(relation)
                && (isRoot(relation) ? link.head() == Fact.ROOT : link.head() != Fact.ROOT || !isRoot(link.label()));
    }

    private static boolean isRoot(String relation) {
        return LabelName.areSame(relation, Relations.ROOT);
    }

    private static List<Fact> replaced(List<Fact> links, List<Fact> changed) {
        return Stream.concat(
                        links.stream()
                                .filter(link -> changed.stream().noneMatch(other -> other.start() == link.start())),
                        changed.stream())
                .sorted()
                .toList();
    }
}
