package ucsg.links;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.TokenChange;

/** What the two kinds of link layer share: their relations, their trees, and their form in {@code jsonl}. */
public sealed interface LinkKind extends LayerKind.InJsonl permits WordLinkKind, GroupLinkKind {
    @Override
    default Optional<LabelKind> labelsOf(Layer layer) {
        return Optional.of(Relations.KIND);
    }

    @Override
    default boolean takesNewLabels() {
        return true;
    }

    @Override
    default boolean areRivals(Fact one, Fact other) {
        return one.start() == other.start();
    }

    /** The link stays, so that the tree does. */
    @Override
    default Optional<Fact> withoutLabel(Fact fact) {
        return Optional.of(fact.withLabel(Relations.NONE));
    }

    @Override
    default List<Fact> withoutConflicts(List<Fact> required, int tokens) {
        Map<Boolean, List<Fact>> headless =
                required.stream().distinct().collect(Collectors.partitioningBy(link -> link.head() == Fact.NO_HEAD));
        return Stream.concat(
                        new LinkTree(headless.getOrDefault(false, List.of()), tokens).soundPart().stream(),
                        headless.getOrDefault(true, List.of()).stream())
                .toList();
    }

    /** A link between two tokens that are joined goes. */
    @Override
    default Optional<Fact> moved(Fact fact, TokenChange change) {
        return fact.moved(change::keptOrJoined).filter(link -> link.head() != link.start());
    }

    @Override
    default void writeJsonl(Layer layer, List<Fact> facts, int tokens, ObjectNode parse) {
        ArrayNode links = parse.putArray(layer.name());
        IntStream.range(0, tokens).forEach(token -> links.addNull());
        for (Fact link : facts) {
            links.set(link.start(), links.objectNode().put("head", link.head()).put("relation", link.label()));
        }
    }

    @Override
    default void writeProbability(Fact fact, double probability, ObjectNode parse) {
        ((ObjectNode) parse.path(fact.layer().name()).path(fact.start())).put("probability", probability);
    }

    @Override
    default Optional<List<Fact>> readJsonl(Layer layer, JsonNode parse) {
        if (!parse.hasNonNull(layer.name())) {
            return Optional.empty();
        }
        List<JsonNode> links = listIn(parse, layer.name());
        return Optional.of(IntStream.range(0, links.size())
                .filter(token -> !links.get(token).isNull())
                .mapToObj(token -> linkOf(layer, token, links.get(token)))
                .toList());
    }

    @Override
    default Optional<String> requiredField() {
        return Optional.of("requireLinks");
    }

    @Override
    default List<Fact> readRequired(Layer layer, JsonNode record) {
        return listIn(record, requiredField().orElseThrow()).stream()
                .map(link -> linkOf(layer, numberIn(link, "token", 0), link))
                .toList();
    }

    private static List<JsonNode> listIn(JsonNode json, String field) {
        if (json.hasNonNull(field) && !json.get(field).isArray()) {
            throw new IllegalArgumentException("expected \"" + field + "\" to be a list, but found " + json.get(field));
        }
        return json.path(field).valueStream().toList();
    }

    private static Fact linkOf(Layer layer, int token, JsonNode link) {
        if (link.hasNonNull("relation") && !link.get("relation").isTextual()) {
            throw new IllegalArgumentException("expected the \"relation\" to be a string, but found " + link);
        }
        return Links.link(
                layer,
                link.path("relation").asText(Relations.NONE).transform(name -> name.isEmpty() ? Relations.NONE : name),
                token,
                numberIn(link, "head", Fact.ROOT));
    }

    private static int numberIn(JsonNode link, String field, int least) {
        JsonNode number = link.path(field);
        if (!number.canConvertToExactIntegral()
                || number.asDouble() < least
                || number.asDouble() >= Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "expected a link whose \"" + field + "\" is a whole number from " + least + ", but found " + link);
        }
        return number.asInt();
    }

    @Override
    default Optional<String> fixedLayerName() {
        return Optional.of(Links.NAME);
    }
}
