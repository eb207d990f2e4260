package ucsg.annotation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The layer that gives each token one tag. A required fact is a tag that the annotator has fixed. */
final class TagLayer implements LayerKind {
    @Override
    public String name() {
        return "tags";
    }

    @Override
    public Optional<LabelKind> labelsOf(Layer layer) {
        return Optional.of(LabelKind.TAG);
    }

    @Override
    public Optional<String> faultIn(List<Fact> facts, int tokens) {
        return facts.size() == tokens
                        && IntStream.range(0, tokens)
                                .allMatch(token -> facts.get(token).start() == token
                                        && facts.get(token).end() == token + 1)
                ? Optional.empty()
                : Optional.of("expected one tag for each of " + tokens + " tokens");
    }

    @Override
    public boolean areRivals(Fact one, Fact other) {
        return one.start() == other.start();
    }

    @Override
    public Optional<Fact> withoutLabel(Fact fact) {
        return Optional.of(fact.withLabel(LabelKind.TAG.absent()));
    }

    @Override
    public void store(LayerWork work, ObjectNode content) {
        ObjectNode fixed = content.putObject("fix");
        work.required().forEach(fact -> fixed.put(String.valueOf(fact.start()), fact.label()));
        work.checked().ifPresent(facts -> {
            ArrayNode tags = content.putArray("tags");
            facts.forEach(fact -> tags.add(fact.label()));
        });
    }

    @Override
    public LayerWork load(Layer layer, JsonNode content) {
        List<Fact> fixed = new ArrayList<>();
        for (Map.Entry<String, JsonNode> tag : content.path("fix").properties()) {
            fixed.add(fact(Integer.parseInt(tag.getKey()), tag.getValue().asText()));
        }
        List<Fact> tags = new ArrayList<>();
        for (JsonNode tag : content.path("tags")) {
            tags.add(fact(tags.size(), tag.asText()));
        }
        return new LayerWork(layer, fixed, List.of(), content.has("tags") ? Optional.of(tags) : Optional.empty());
    }

    static Fact fact(int token, String tag) {
        return new Fact(ParseLayers.TAGS, tag, token, token + 1);
    }
}
