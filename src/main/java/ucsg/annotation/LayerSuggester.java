package ucsg.annotation;

import java.util.List;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/** Suggests the facts of one field or span layer, under the scheme's present names. It may be shared between threads. */
public interface LayerSuggester {
    /**
     * What is suggested for one sentence.
     *
     * @param best the likeliest facts, from left to right. They include the required ones, and no forbidden one. A field
     *     also has a fact for a token that it leaves without a value, so that this too can be in doubt
     * @param rivals other facts that are worth offering, the likeliest first
     */
    record Suggestions(List<RatedFact> best, List<RatedFact> rivals) {}

    /** Knows nothing, and so gives just the annotator's decisions. */
    LayerSuggester NONE = (work, sentence, analysis) ->
            new Suggestions(work.required().stream().map(RatedFact::sure).toList(), List.of());

    /**
     * The suggestions under some decisions.
     *
     * @param work the layer with its decisions; any checked facts in it are passed over
     * @param analysis the sentence's tags and groups, checked or not
     */
    Suggestions suggest(LayerWork work, Sentence sentence, Analysis analysis);
}
