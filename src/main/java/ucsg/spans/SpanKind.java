package ucsg.spans;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;

/** A layer of labelled stretches. Any set of them is valid, even two types over the same tokens. */
public record SpanKind() implements LayerKind.InJsonl {
    private static final String JSONL_FIELD = "spans";

    @Override
    public String name() {
        return "spans";
    }

    @Override
    public Optional<LabelKind> labelsOf(Layer layer) {
        return Optional.of(Spans.typesOf(layer));
    }

    @Override
    public boolean takesNewLabels() {
        return true;
    }

    @Override
    public Optional<String> faultIn(List<Fact> facts, int tokens) {
        return Optional.empty();
    }

    /** A span keeps its ends when tokens inside it are split or joined. */
    @Override
    public Optional<Fact> moved(Fact fact, IntUnaryOperator newIndex) {
        int first = newIndex.applyAsInt(fact.start());
        int last = newIndex.applyAsInt(fact.end() - 1);
        return first >= 0 && last >= first
                ? Optional.of(new Fact(fact.layer(), fact.label(), first, last + 1))
                : Optional.empty();
    }

    @Override
    public String jsonlField(Layer layer) {
        return JSONL_FIELD;
    }

    @Override
    public void writeJsonl(Layer layer, List<Fact> facts, int tokens, ObjectNode parse) {
        ArrayNode spans = parse.withArrayProperty(JSONL_FIELD);
        facts.forEach(span -> spans.addObject()
                .put("layer", layer.name())
                .put("type", span.label())
                .put("start", span.start())
                .put("end", span.end()));
    }

    @Override
    public Optional<List<Fact>> readJsonl(Layer layer, JsonNode parse) {
        JsonNode spans = parse.path(JSONL_FIELD);
        return spans.isArray()
                ? Optional.of(spans.valueStream()
                        .filter(span -> span.path("layer").asText().equals(layer.name()))
                        .map(span -> new Fact(
                                layer,
                                span.required("type").asText(),
                                span.required("start").asInt(),
                                span.required("end").asInt()))
                        .toList())
                : Optional.empty();
    }
}
