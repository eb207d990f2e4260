package ucsg.ranking.labelling;

/**
 * How to learn on from another project's weights, without its sentences. A few new sentences cannot tell which features are general, and at
 * the full rates they upset more than they mend. So they move the weights by their share of all the evidence, and what is then still wrong in
 * them is learnt by heart.
 *
 * @param tokens how many the weights were learnt from
 * @param newTokens how many there are to learn from now
 */
record InheritedScores(long tokens, long newTokens) {
    /** With so many times as much new evidence, training goes as it does from nothing. */
    private static final int OUTWEIGHED = 2;

    boolean areOnlyCorrected() {
        return newTokens < OUTWEIGHED * tokens;
    }

    /** Takes how far the encoder is relied on. */
    ChainCrfTrainer.Rates correctingRates(float reliance) {
        float pace = Math.min(1, 2f * newTokens / (newTokens + tokens));
        ChainCrfTrainer.Rates full = LearningRates.CORRECTING;
        return new ChainCrfTrainer.Rates(
                pace * full.sparse(),
                pace * reliance * full.dense(),
                pace * full.steps(),
                full.dropout(),
                full.margin(),
                full.outsideMargin(),
                full.rarity(),
                full.damping());
    }
}
