package ucsg.project.team;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.LayerWork;
import ucsg.annotation.TokenChange;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Token;

/**
 * One person's layer, fitted to a sentence with other tokens or other ends. A fact fits if it still says the same there. Where
 * the person's facts do not, or they could have said nothing, the layer can be completed with another's.
 */
final class FittedLayer {
    /** A person's facts in a sentence of their own division. Those of other layers are passed over. */
    record Source(ProjectSentence sentence, List<Fact> facts) {}

    private final Layer layer;
    private final LayerKind kind;
    private final List<Source> sources;
    private final ProjectSentence target;
    /** The facts that fit, with implied ones. */
    private final List<Fact> own;
    /** The target's tokens about which the person said something that does not fit. */
    private final BitSet lost = new BitSet();

    FittedLayer(Layer layer, List<Source> sources, ProjectSentence target) {
        this.layer = layer;
        this.sources = sources;
        this.target = target;
        kind = layer.kind();
        List<Fact> fitting = new ArrayList<>();
        for (Source source : sources) {
            TokenChange change = TokenPlace.changeFrom(source.sentence(), target);
            for (Fact fact : kind.withImplied(
                    layer, layer.factsAmong(source.facts()), source.sentence().size())) {
                fitted(fact, change)
                        .ifPresentOrElse(
                                fitting::add,
                                () -> lose(source.sentence().tokens().subList(fact.start(), fact.end())));
            }
        }
        own = kind.withoutConflicts(fitting, target.size());
        fitting.stream().filter(fact -> !own.contains(fact)).forEach(fact -> lost.set(fact.start(), fact.end()));
    }

    /** The facts that fit, as decisions. */
    LayerWork decisions() {
        return new LayerWork(layer, own, List.of(), Optional.empty());
    }

    /** The checked layer, if all fits and the person has said all that there is to say. */
    Optional<LayerWork> whole() {
        LayerWork work = checked(own);
        boolean isWhole = lost.isEmpty()
                && isValid(work)
                && target.tokens().stream()
                        .allMatch(token -> sources.stream()
                                .flatMap(source -> source.sentence().tokens().stream())
                                .anyMatch(other -> overlap(token, other)))
                && (kind.restsOnGroups()
                        || own.containsAll(
                                kind.withImplied(layer, work.checked().orElseThrow(), target.size())));
        return Optional.of(work).filter(any -> isWhole);
    }

    /** The checked layer, with the gaps filled from a valid analysis of the target. */
    LayerWork completedWith(List<Fact> other) {
        List<Fact> base = layer.factsAmong(other);
        List<TokenChange> back = sources.stream()
                .map(source -> TokenPlace.changeFrom(target, source.sentence()))
                .toList();
        Stream<Fact> filling = base.stream()
                .filter(fact -> own.stream().noneMatch(mine -> kind.areRivals(mine, fact)))
                .filter(fact -> !lost.get(fact.start(), fact.end()).isEmpty()
                        || back.stream().allMatch(change -> fitted(fact, change).isEmpty()));
        LayerWork both = checked(Stream.concat(own.stream(), filling).toList());
        return isValid(both) ? both : checked(withOwnWhereValid(base));
    }

    boolean isOwn(Fact fact) {
        return own.contains(fact);
    }

    /** Puts the person's facts into another analysis one by one, for as long as any can go in. Links need that to stay a tree. */
    private List<Fact> withOwnWhereValid(List<Fact> facts) {
        return kind.withoutImplied(own).stream()
                .filter(fact -> !facts.contains(fact))
                .map(fact -> Stream.concat(
                                facts.stream().filter(other -> !kind.areRivals(fact, other)), Stream.of(fact))
                        .toList())
                .filter(next -> isValid(checked(next)))
                .findFirst()
                .map(this::withOwnWhereValid)
                .orElse(facts);
    }

    private Optional<Fact> fitted(Fact fact, TokenChange change) {
        if (!kind.isAboutText() || kind.withoutImplied(List.of(fact)).isEmpty()) {
            return kind.moved(fact, change);
        }
        return change.keepsStartOf(fact.start()) && change.keepsEndOf(fact.end() - 1)
                ? Optional.of(
                        new Fact(layer, fact.label(), change.first(fact.start()), change.last(fact.end() - 1) + 1))
                : Optional.empty();
    }

    private void lose(List<Token> tokens) {
        IntStream.range(0, target.size())
                .filter(index -> tokens.stream()
                        .anyMatch(token -> overlap(token, target.tokens().get(index))))
                .forEach(lost::set);
    }

    private LayerWork checked(List<Fact> facts) {
        return LayerWork.checked(layer, kind.withoutImplied(facts));
    }

    private boolean isValid(LayerWork work) {
        return work.fault(target.size()).isEmpty();
    }

    private static boolean overlap(Token one, Token other) {
        return one.start() < other.end() && other.start() < one.end();
    }
}
