package ucsg.pack;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.lexicon.Example;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/**
 * A sentence of which some layers beyond tags and groups are checked.
 *
 * @param sentence its tokens, with any tags that its source gave them
 * @param checked its tags and groups, if those are checked too
 * @param layers the facts of each checked layer: links, a field, or spans
 */
public record LayeredSentence(Sentence sentence, Optional<Analysis> checked, Map<Layer, List<Fact>> layers) {
    /** Its source's tags as an example without groups, if its own are not checked and the source gave each token one. */
    Optional<Example> givenTags() {
        return checked.isEmpty()
                        && sentence.tokens().stream()
                                .allMatch(token -> token.tags().size() == 1)
                ? Optional.of(Example.withFirstTags(sentence, List.of()))
                : Optional.empty();
    }

    List<Fact> factsIn(Layer layer) {
        return layers.getOrDefault(layer, List.of());
    }

    /** No groups, and its source's tags or none. */
    Analysis unparsed() {
        return givenTags()
                .map(Example::analysis)
                .orElseGet(
                        () -> new Analysis(Collections.nCopies(sentence.size(), SchemeDefinition.NO_TAG), List.of()));
    }
}
