package ucsg.annotation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * A sentence with its layers, as it goes from a reader, through a project, to a writer.
 *
 * @param sentence its tokens, each with the tags that the source allows it
 * @param annotations by the {@linkplain Layer#step step}; a step with no work in it is left out
 * @param metadata the other data that its file had, such as ids and comments, kept as text for export; often empty
 * @param originals the source's spelling of each token whose spelling has been corrected, by its index
 * @param line where it starts in the file that it was read from, counted from 1; 0 for a sentence of a project
 */
public record AnnotatedSentence(
        Sentence sentence,
        Map<String, Annotation> annotations,
        String metadata,
        Map<Integer, String> originals,
        int line) {
    public AnnotatedSentence {
        annotations = Map.copyOf(annotations);
        originals = Map.copyOf(originals);
    }

    /** A sentence about which nothing is known. */
    public static AnnotatedSentence of(Sentence sentence) {
        return new AnnotatedSentence(sentence, Map.of(), "", Map.of(), 0);
    }

    /** The work on its tags and groups. */
    public Annotation annotation() {
        return annotations.getOrDefault(ParseLayers.STEP, Annotation.NONE);
    }

    /** The work in one layer, which may be none. */
    public LayerWork workIn(Layer layer) {
        return annotations.getOrDefault(layer.step(), Annotation.NONE).in(layer);
    }

    /** A layer's checked facts, unless they no longer {@linkplain LayerKind#fits fit} the checked groups. */
    public Optional<List<Fact>> fittingFactsIn(Layer layer) {
        LayerWork work = workIn(layer);
        return work.checked()
                .filter(facts -> annotation()
                        .groups()
                        .map(groups -> work.fits(groups, sentence.words()))
                        .orElse(true));
    }

    /** The checked facts of all layers. */
    public List<Fact> facts() {
        return new TreeMap<>(annotations)
                .values().stream().flatMap(work -> work.facts().stream()).toList();
    }

    /** A later version's annotations, for just the steps in which it differs from this sentence. */
    public List<Annotation> changesTo(AnnotatedSentence later) {
        Map<String, Annotation> changes = new TreeMap<>();
        annotations.forEach((step, work) -> changes.put(step, work.cleared()));
        changes.putAll(later.annotations);
        return changes.values().stream()
                .filter(work -> !work.equals(annotations.get(work.step())))
                .toList();
    }

    /** The sentence with other work in one step. */
    public AnnotatedSentence with(Annotation work) {
        Map<String, Annotation> changed = new HashMap<>(annotations);
        changed.put(work.step(), work);
        boolean isEmpty = work.effort().corrections() == 0 && work.effort().millis() == 0;
        for (LayerWork layer : work.layers()) {
            isEmpty &= layer.required().isEmpty()
                    && layer.forbidden().isEmpty()
                    && layer.checked().isEmpty();
        }
        if (isEmpty) {
            changed.remove(work.step());
        }
        return new AnnotatedSentence(sentence, changed, metadata, originals, line);
    }

    /** The sentence with other work in several steps. */
    public AnnotatedSentence withAll(List<Annotation> steps) {
        AnnotatedSentence changed = this;
        for (Annotation step : steps) {
            changed = changed.with(step);
        }
        return changed;
    }

    /** The same work on other tokens, of which there must be as many. */
    public AnnotatedSentence with(Sentence other) {
        return new AnnotatedSentence(other, annotations, metadata, originals, line);
    }

    public AnnotatedSentence withMetadata(String other) {
        return new AnnotatedSentence(sentence, annotations, other, originals, line);
    }

    public AnnotatedSentence withoutWork() {
        return new AnnotatedSentence(sentence, Map.of(), metadata, originals, line);
    }

    /** The sentence with one token spelt otherwise. Its offsets stay, and so do its layers. */
    public AnnotatedSentence respelt(int token, String spelling) {
        Map<Integer, String> changed = new HashMap<>(originals);
        changed.putIfAbsent(token, sentence.tokens().get(token).text());
        changed.remove(token, spelling);
        return new AnnotatedSentence(spelt(Map.of(token, spelling)), annotations, metadata, changed, line);
    }

    /** The corrected spellings, by token. */
    public Map<Integer, String> corrections() {
        return originals.keySet().stream()
                .collect(Collectors.toMap(
                        token -> token, token -> sentence.tokens().get(token).text()));
    }

    /** The tokens as the source spells them. */
    public Sentence original() {
        return originals.isEmpty() ? sentence : spelt(originals);
    }

    private Sentence spelt(Map<Integer, String> spellings) {
        List<Token> tokens = new ArrayList<>(sentence.tokens());
        spellings.forEach((index, spelling) -> {
            Token token = tokens.get(index);
            tokens.set(index, new Token(spelling, token.start(), token.end(), token.tags()));
        });
        return new Sentence(tokens);
    }
}
