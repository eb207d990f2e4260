package ucsg.ranking.labelling;

import ucsg.ranking.labelling.ChainCrfTrainer.Rates;

/** How fast a labeller learns. The numbers were chosen on the training parts of several languages and schemes. */
final class LearningRates {
    /** For small corrections to good scores. */
    static final Rates CORRECTING = new Rates(0.1f, 1, 0.05f, 0.3f, 0, 0, 0, 0.5f);

    /** An encoder that is this sure of its tags, on average, cannot read the language; and one that is this sure can. */
    private static final double UNREAD = 0.6;

    private static final double READ = 0.75;

    /** With so many sentences, what is learnt on top of an encoder's heads goes at half its pace. */
    private static final float HALF_PACE = 10;

    private LearningRates() {}

    /** How far to rely on an encoder, from 0 to 1, given the mean probability of its own likeliest tags. */
    static float relianceAt(double familiarity) {
        return (float) Math.max(0, Math.min(1, (familiarity - UNREAD) / (READ - UNREAD)));
    }

    /** With no reliance on an encoder, just the sparse features learn. So an encoder never harms a language that it cannot read. */
    static Rates fromNothing(float reliance) {
        return new Rates(0.25f - 0.13f * reliance, 5 * reliance, 0.3f - 0.1f * reliance, 0.5f, 1.5f, 1.5f, 0, 0);
    }

    /** Spans have the general features of {@link SpanWords}, and so need less help against learning words by heart. */
    static Rates forSpans(float reliance) {
        Rates usual = fromNothing(reliance);
        float alone = 1 - reliance;
        return new Rates(
                usual.sparse() * (1 - 0.3f * alone),
                usual.dense(),
                usual.steps(),
                usual.dropout() - 0.1f * alone,
                usual.margin(),
                usual.outsideMargin(),
                0,
                0);
    }

    /** The heads know more than a few sentences can teach, so what is general moves slowly at first.
     */
    static Rates overHeads(Rates usual, int sentences) {
        float pace = sentences / (sentences + HALF_PACE);
        return new Rates(
                usual.sparse(),
                pace * usual.dense(),
                pace * usual.steps(),
                usual.dropout(),
                pace * usual.margin(),
                pace * usual.outsideMargin(),
                usual.rarity(),
                HALF_PACE / sentences);
    }
}
