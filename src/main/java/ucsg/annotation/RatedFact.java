package ucsg.annotation;

/** A fact that a model suggests, with how likely it is. One that the annotator decided or checked has the probability 1. */
public record RatedFact(Fact fact, double probability) {
    public static RatedFact sure(Fact fact) {
        return new RatedFact(fact, 1);
    }
}
