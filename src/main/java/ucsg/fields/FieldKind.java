package ucsg.fields;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.TokenChange;
import ucsg.syntax.Group;

/**
 * One kind of field. A fact is a value on one token, and a token without a value has no fact. A group's value is on its
 * first token. A decision that a token has no value is a required fact with the label {@link Fields#NONE}.
 *
 * @param ofGroups whether groups have the values, and not words
 */
public record FieldKind(boolean ofGroups, Values values) implements LayerKind.InJsonl {
    /** What a value may be. */
    public enum Values {
        TEXT,
        /** One of the labels that the scheme lists for this field. */
        LIST,
        /** Pairs such as {@code Case=Nom|Number=Plur}. */
        PAIRS
    }

    public static final String JSONL_FIELD = "fields";

    /** Free text on words. */
    public FieldKind() {
        this(false, Values.TEXT);
    }

    @Override
    public String name() {
        return (ofGroups ? "group-" : "word-") + values.name().toLowerCase(Locale.ROOT);
    }

    /** What it holds, in words: "free text on words". */
    public String description() {
        String held = switch (values) {
            case TEXT -> "free text";
            case LIST -> "one of a list";
            case PAIRS -> "Name=Value pairs";
        };
        return held + (ofGroups ? " on groups" : " on words");
    }

    @Override
    public List<LayerKind> variants() {
        return Stream.of(Values.values())
                .<LayerKind>flatMap(held -> Stream.of(new FieldKind(false, held), new FieldKind(true, held)))
                .toList();
    }

    @Override
    public Optional<LabelKind> labelsOf(Layer layer) {
        return values == Values.LIST ? Optional.of(LabelKind.named(layer.name() + " value")) : Optional.empty();
    }

    @Override
    public boolean takesNewLabels() {
        return true;
    }

    @Override
    public Optional<String> faultIn(List<Fact> facts, int tokens) {
        int last = -1;
        for (Fact fact : facts) {
            if (fact.start() == last
                    || fact.end() != fact.start() + 1
                    || fact.label().isEmpty()
                    || fact.label().equals(Fields.NONE)) {
                return Optional.of("expected one " + fact.layer() + " or none for token " + (fact.start() + 1));
            }
            last = fact.start();
        }
        return Optional.empty();
    }

    @Override
    public boolean areRivals(Fact one, Fact other) {
        return one.start() == other.start();
    }

    @Override
    public boolean restsOnGroups() {
        return ofGroups;
    }

    @Override
    public boolean fits(List<Fact> facts, List<Group> groups, List<String> words) {
        return !ofGroups
                || facts.stream().allMatch(fact -> groups.stream().anyMatch(group -> group.start() == fact.start()));
    }

    @Override
    public List<Fact> withImplied(Layer layer, List<Fact> facts, int tokens) {
        List<String> given = Fields.valuesOf(facts, tokens);
        return IntStream.range(0, tokens)
                .mapToObj(token -> Fields.value(layer, token, given.get(token)))
                .toList();
    }

    @Override
    public List<Fact> withoutImplied(List<Fact> facts) {
        return facts.stream().filter(fact -> !fact.label().equals(Fields.NONE)).toList();
    }

    /** A word's value goes if the word is split or joined. A group's stays with the group's first letter. */
    @Override
    public Optional<Fact> moved(Fact fact, TokenChange change) {
        return ofGroups && change.keepsStartOf(fact.start()) ? fact.moved(change::first) : fact.moved(change::kept);
    }

    @Override
    public String jsonlField(Layer layer) {
        return JSONL_FIELD;
    }

    @Override
    public void writeJsonl(Layer layer, List<Fact> facts, int tokens, ObjectNode parse) {
        ArrayNode cells = parse.withObjectProperty(JSONL_FIELD).putArray(layer.name());
        Fields.valuesOf(facts, tokens).forEach(value -> cells.add(value.isEmpty() ? null : value));
    }

    @Override
    public Optional<List<Fact>> readJsonl(Layer layer, JsonNode parse) {
        JsonNode cells = parse.path(JSONL_FIELD).path(layer.name());
        if (cells.isMissingNode() || cells.isNull()) {
            return Optional.empty();
        }
        if (!cells.isArray() || !cells.valueStream().allMatch(JsonNode::isValueNode)) {
            throw new IllegalArgumentException("expected a list with a string or null for each token");
        }
        return Optional.of(Fields.factsOf(
                layer,
                cells.valueStream()
                        .map(cell -> cell.isNull() ? "" : cell.asText())
                        .toList()));
    }
}
