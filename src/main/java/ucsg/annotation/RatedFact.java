package ucsg.annotation;

/** A fact that a model suggests, with how likely it is. One that the annotator decided or checked has the probability 1. */
public record RatedFact(Fact fact, double probability) {
    /** A suggestion that is less likely than this is marked as doubtful. */
    public static final double DOUBT_LIMIT = 0.8;

    public boolean isDoubtful() {
        return probability < DOUBT_LIMIT;
    }

    public static RatedFact sure(Fact fact) {
        return new RatedFact(fact, 1);
    }
}
