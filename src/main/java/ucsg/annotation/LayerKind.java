package ucsg.annotation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import ucsg.syntax.Group;

/**
 * The behaviour of one kind of layer: which facts are valid, how they are stored, and how they follow a change of
 * labels or tokens. The defaults suit labelled spans and links. {@code docs/developers/architecture.md} has the recipe
 * for a new kind.
 *
 * <p>An implementation has no state, and is registered as a service, in {@code META-INF/services}.
 */
public interface LayerKind {
    /** A kind that writes its own fields into the top parse of a {@code jsonl} record. */
    interface InJsonl extends LayerKind {
        /** The field of the parse that holds the layer. Several layers may share one. */
        default String jsonlField(Layer layer) {
            return layer.name();
        }

        void writeJsonl(Layer layer, List<Fact> facts, int tokens, ObjectNode parse);

        /**
         * The facts, with their labels as they are written; empty if the record does not give this layer.
         *
         * @throws IllegalArgumentException with what is wrong, if they cannot be read
         */
        Optional<List<Fact>> readJsonl(Layer layer, JsonNode parse);

        /** Adds how likely a suggested fact is to what {@link #writeJsonl} wrote. */
        default void writeProbability(Fact fact, double probability, ObjectNode parse) {}

        /** The field of a record that lists the facts which every suggestion must have, if there is one. */
        default Optional<String> requiredField() {
            return Optional.empty();
        }

        /**
         * The facts in a record's {@link #requiredField}.
         *
         * @throws IllegalArgumentException with what is wrong, if they cannot be read
         */
        default List<Fact> readRequired(Layer layer, JsonNode record) {
            return List.of();
        }
    }

    /** What project files call this kind. It never changes. */
    String name();

    /** The name that every layer of this kind has, if there is one. No layer of another kind may take it. */
    default Optional<String> fixedLayerName() {
        return Optional.empty();
    }

    /** The kinds that this registered class stands for, each with a name of its own. */
    default List<LayerKind> variants() {
        return List.of(this);
    }

    /** The kind of the labels that a layer's facts have; empty if they are free text. */
    Optional<LabelKind> labelsOf(Layer layer);

    /** Why some facts, which all lie within the sentence, cannot be a whole checked layer; empty if they can. */
    Optional<String> faultIn(List<Fact> facts, int tokens);

    /** Whether it builds on the groups, so that it may cease to {@linkplain #fits fit} them. */
    default boolean restsOnGroups() {
        return false;
    }

    /** Whether a checked layer makes sense beside these groups. One that does not is kept, but is not written. */
    default boolean fits(List<Fact> facts, List<Group> groups, List<String> words) {
        return true;
    }

    /** Whether a label that a file has and the scheme lacks is read as it is written, and then joins a project's scheme. */
    default boolean takesNewLabels() {
        return false;
    }

    /** Some required facts, without those that cannot all hold at once. */
    default List<Fact> withoutConflicts(List<Fact> required, int tokens) {
        return required;
    }

    /** A checked layer's facts with those that they imply, such as that a token is outside all groups. */
    default List<Fact> withImplied(Layer layer, List<Fact> facts, int tokens) {
        return facts;
    }

    /** Some facts without those that a checked layer only {@linkplain #withImplied implies}. */
    default List<Fact> withoutImplied(List<Fact> facts) {
        return facts;
    }

    /** Whether two facts of a layer answer the same question, so that to take one is to drop the other. */
    default boolean areRivals(Fact one, Fact other) {
        return one.equals(other);
    }

    /** Whether a fact is about a stretch of text however that is divided into tokens, as a group is and a tag is not. */
    default boolean isAboutText() {
        return false;
    }

    /** What a checked fact becomes when its label is removed from the scheme; empty if it goes. */
    default Optional<Fact> withoutLabel(Fact fact) {
        return Optional.empty();
    }

    /** What a fact becomes when the tokens change; see {@link Fact#moved}. */
    default Optional<Fact> moved(Fact fact, TokenChange change) {
        return fact.moved(change::kept);
    }

    /** Whether a fact still says the same once it has been {@link #moved}, so that nobody need check it again. */
    default boolean isIntact(Fact fact, TokenChange change) {
        return moved(fact, change).isPresent();
    }

    /** Adds a layer to the JSON of a stored annotation. Checked facts must be the elements of one array. */
    default void store(LayerWork work, ObjectNode content) {
        FactRows.write(work.required(), content.putArray("require"));
        FactRows.write(work.forbidden(), content.putArray("forbid"));
        work.checked().ifPresent(facts -> FactRows.write(facts, content.putArray("facts")));
    }

    /** Reads what {@link #store} wrote. */
    default LayerWork load(Layer layer, JsonNode content) {
        return new LayerWork(
                layer,
                FactRows.read(layer, content.path("require")),
                FactRows.read(layer, content.path("forbid")),
                FactRows.readIfPresent(layer, content.path("facts")));
    }
}
