package ucsg.project.search;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.links.LinkKind;
import ucsg.links.LinkRules;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;

/** The part of the {@link ConsistencyCheck} that judges one further layer. It reads the checked sentences three times, and only counts. */
interface LayerCheck {
    /** The check of a layer, if its kind has one. */
    static Optional<LayerCheck> of(Layer layer, SchemeDefinition scheme, LongFunction<String> nameOfSentence) {
        if (layer.kind() instanceof LinkKind) {
            return Optional.of(
                    new LinkCheck(new LinkVariations(nameOfSentence), new RareLinks(), LinkRules.of(scheme)));
        }
        if (Fields.isField(layer)) {
            return Optional.of(new FieldCheck(layer, nameOfSentence));
        }
        return Spans.isSpanLayer(layer) ? Optional.of(new SpanCheck(nameOfSentence)) : Optional.empty();
    }

    /** The first pass, which notes what is worth counting. */
    default void learn(ProjectSentence sentence, List<Fact> facts) {}

    void count(ProjectSentence sentence, List<Fact> facts);

    List<Suspect.Doubt> doubtsAbout(ProjectSentence sentence, List<Fact> facts);
}
