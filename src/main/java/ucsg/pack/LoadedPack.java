package ucsg.pack;

import java.util.Optional;
import java.util.function.Supplier;
import ucsg.lexicon.Lexicon;
import ucsg.ranking.hmm.HmmRanker;
import ucsg.ranking.hmm.Vote;
import ucsg.text.Segmenter;

/**
 * The parts of a {@link Pack} as they were read from its files, before a project's {@link PackAdditions} are applied.
 *
 * @param unmerged the lexicon as the weights knew it, if tags have been merged or removed since
 * @param inherited what had been learnt in the project that the pack was saved from, if any; and in a share, what its project had learnt
 */
record LoadedPack(
        PackSources sources,
        Supplier<Segmenter> segmenter,
        Lexicon lexicon,
        Optional<Lexicon> unmerged,
        RankerCounts counts,
        HmmRanker hmm,
        Vote vote,
        Optional<LearnedWeights> weights,
        Optional<NeuralSettings> neural,
        RetrainedParts inherited,
        Supplier<Engines> engines) {
    /** The learned ranker's weights before this project's retraining. */
    Optional<LearnedWeights> startingWeights() {
        return inherited.weights().or(this::weights);
    }

    /** This pack, as if it had been saved from a project that learnt some more. */
    LoadedPack inheriting(RetrainedParts more) {
        return new LoadedPack(
                sources,
                segmenter,
                lexicon,
                unmerged,
                counts,
                hmm,
                vote,
                weights,
                neural,
                inherited.plus(more, sources.manifest().scheme()),
                engines);
    }
}
