package ucsg.spans;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.TokenChange;

/** A layer of labelled stretches. Any set of them is valid, even two types over the same tokens. */
public record SpanKind() implements LayerKind.InJsonl {
    public static final String JSONL_FIELD = "spans";

    /** Lists the layers that are given, since one that is checked and empty has no span to show for it. */
    public static final String JSONL_LAYERS = "spanLayers";

    @Override
    public String name() {
        return "spans";
    }

    @Override
    public Optional<LabelKind> labelsOf(Layer layer) {
        return Optional.of(Spans.typesOf(layer));
    }

    @Override
    public boolean isAboutText() {
        return true;
    }

    @Override
    public boolean takesNewLabels() {
        return true;
    }

    @Override
    public Optional<String> faultIn(List<Fact> facts, int tokens) {
        return Optional.empty();
    }

    /** A span is over the tokens that now have its text. One that a sentence's end cuts through goes. */
    @Override
    public Optional<Fact> moved(Fact fact, TokenChange change) {
        int start = change.removes(fact.start()) ? fact.start() + 1 : fact.start();
        int end = change.removes(fact.end() - 1) ? fact.end() - 1 : fact.end();
        if (start >= end) {
            return Optional.empty();
        }
        int first = change.first(start);
        int last = change.last(end - 1);
        return first >= 0 && last >= first
                ? Optional.of(new Fact(fact.layer(), fact.label(), first, last + 1))
                : Optional.empty();
    }

    /** A span that has grown, because its first or last token was joined to one outside, is not. */
    @Override
    public boolean isIntact(Fact fact, TokenChange change) {
        return change.keepsStartOf(fact.start()) && change.keepsEndOf(fact.end() - 1);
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
        parse.withArrayProperty(JSONL_LAYERS).add(layer.name());
    }

    @Override
    public Optional<List<Fact>> readJsonl(Layer layer, JsonNode parse) {
        List<Fact> spans = parse.path(JSONL_FIELD)
                .valueStream()
                .filter(span -> LabelName.areSame(span.path("layer").asText(), layer.name()))
                .map(span -> spanOf(layer, span))
                .toList();
        boolean isListed =
                parse.path(JSONL_LAYERS).valueStream().anyMatch(name -> LabelName.areSame(name.asText(), layer.name()));
        return isListed || !spans.isEmpty() ? Optional.of(spans) : Optional.empty();
    }

    private static Fact spanOf(Layer layer, JsonNode span) {
        JsonNode type = span.path("type");
        JsonNode start = span.path("start");
        JsonNode end = span.path("end");
        if (!type.isTextual()
                || type.asText().isBlank()
                || !isIndex(start)
                || !isIndex(end)
                || end.asInt() <= start.asInt()) {
            throw new IllegalArgumentException("expected a span with a type and 0 <= start < end, but found "
                    + span.toString().replaceFirst("(?s)(?<=^.{80}).+", "…"));
        }
        return new Fact(layer, type.asText(), start.asInt(), end.asInt());
    }

    private static boolean isIndex(JsonNode number) {
        return number.canConvertToExactIntegral() && number.canConvertToInt() && number.asInt() >= 0;
    }
}
