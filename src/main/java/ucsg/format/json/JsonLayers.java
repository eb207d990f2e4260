package ucsg.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerKind;
import ucsg.annotation.LayerWork;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.base.Escapes;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.UnresolvedSentence;
import ucsg.spans.SpanKind;
import ucsg.spans.Spans;
import ucsg.text.Plural;

/**
 * Reads the layers beyond tags and groups from a record of tokens. They are those of the top parse, or else stand in the
 * record itself, as groups may. Other tools also have keys called {@code fields} and {@code spans}, so from those only the
 * parts that name one of the scheme's layers are taken.
 *
 * @param unread the record's fields that have not been read, from which this takes what it reads
 */
record JsonLayers(ReaderContext context, JsonNode json, UnresolvedSentence sentence, Map<String, JsonNode> unread) {
    /** No scheme has more layers than this. */
    private static final int MOST_KEPT = 100;

    void read() {
        for (Layer layer : context.scheme().definition().furtherLayers()) {
            try {
                if (Fields.isField(layer) || Spans.isSpanLayer(layer)) {
                    readShared(layer);
                } else if (layer.kind() instanceof LayerKind.InJsonl kind) {
                    readOwn(layer, kind);
                }
            } catch (IllegalArgumentException e) {
                sentence.fault(sentence.line, "the layer " + layer + " cannot be read: " + e.getMessage());
            }
        }
        if (parse().has(SpanKind.JSONL_LAYERS)
                && parse().path(SpanKind.JSONL_FIELD)
                        .valueStream()
                        .anyMatch(span -> span.path("layer").asText("").isBlank())) {
            sentence.fault(sentence.line, "expected each of the \"spans\" to name its \"layer\", but one does not");
        }
        if (json.has("parses")) {
            keepOthers();
        }
    }

    private JsonNode parse() {
        return json.has("parses") ? json.path("parses").path(0) : json;
    }

    /** Reads a layer that has a key of its own. */
    private void readOwn(Layer layer, LayerKind.InJsonl kind) {
        unread.remove(kind.jsonlField(layer));
        kind.requiredField().ifPresent(unread::remove);
        sentence.layers.add(new LayerWork(
                layer,
                kind.readRequired(layer, json),
                List.of(),
                context.readsLayers() ? kind.readJsonl(layer, parse()) : Optional.empty()));
    }

    private void readShared(Layer layer) {
        Optional<List<Fact>> inParse = json.has("parses") ? factsIn(parse(), layer) : Optional.empty();
        boolean isOtherTools = Fields.isField(layer)
                && !json.path(FieldKind.JSONL_FIELD).path(layer.name()).isArray();
        Optional<List<Fact>> inRecord = isOtherTools ? Optional.empty() : factsIn(json, layer);
        inParse.or(() -> inRecord).ifPresent(facts -> sentence.layers.add(LayerWork.checked(layer, facts)));
        if (inRecord.isPresent()) {
            takeFromUnread(layer);
        }
        JsonNode spans = parse().path(SpanKind.JSONL_FIELD);
        if (Spans.isSpanLayer(layer)
                && context.readsLayers()
                && spans.isArray()
                && !parse().has(SpanKind.JSONL_LAYERS)
                && spans.valueStream().allMatch(span -> span.has("layer"))) {
            sentence.blankLayers.add(layer);
        }
    }

    private Optional<List<Fact>> factsIn(JsonNode holder, Layer layer) {
        int tokens = sentence.words.size();
        Optional<List<Fact>> facts = ((LayerKind.InJsonl) layer.kind()).readJsonl(layer, holder);
        int values = holder.path(FieldKind.JSONL_FIELD).path(layer.name()).size();
        if (facts.isPresent() && Fields.isField(layer) && values != tokens) {
            throw new IllegalArgumentException(
                    "expected " + Plural.of(tokens, "value") + ", one a token, but found " + values);
        }
        if (facts.stream().flatMap(List::stream).anyMatch(span -> span.end() > tokens)) {
            throw new IllegalArgumentException("a span reaches past the sentence's " + Plural.of(tokens, "token"));
        }
        return facts;
    }

    private void takeFromUnread(Layer layer) {
        if (Fields.isField(layer)) {
            unread.computeIfPresent(
                    FieldKind.JSONL_FIELD,
                    (key, fields) -> ((ObjectNode) fields).deepCopy().without(layer.name()));
        } else {
            for (String key : List.of(SpanKind.JSONL_FIELD, SpanKind.JSONL_LAYERS)) {
                unread.computeIfPresent(
                        key,
                        (unused, items) -> JsonNodeFactory.instance
                                .arrayNode()
                                .addAll(items.valueStream()
                                        .filter(item -> !LabelName.areSame(
                                                (item.isObject() ? item.path("layer") : item).asText(), layer.name()))
                                        .toList()));
            }
        }
    }

    /** The top parse's fields and spans that no layer takes are kept as further columns, and may become layers later. */
    private void keepOthers() {
        Stream<Layer> fields =
                parse().path(FieldKind.JSONL_FIELD).propertyStream().map(field -> Fields.named(field.getKey()));
        Stream<Layer> spans = Stream.concat(
                        parse().path(SpanKind.JSONL_LAYERS).valueStream(),
                        parse().path(SpanKind.JSONL_FIELD).valueStream().map(span -> span.path("layer")))
                .map(name -> Spans.named(name.asText()));
        Stream.concat(fields, spans)
                .distinct()
                .limit(MOST_KEPT)
                .filter(layer -> !layer.name().isBlank()
                        && !layer.name().startsWith("@")
                        && sentence.layers.stream()
                                .noneMatch(
                                        work -> LabelName.areSame(work.layer().name(), layer.name())))
                .forEach(this::keep);
    }

    private void keep(Layer layer) {
        int tokens = sentence.words.size();
        try {
            factsIn(parse(), layer).ifPresent(facts -> {
                List<String> cells = Spans.isSpanLayer(layer)
                        ? SpanLabels.of(facts, tokens)
                        : Fields.valuesOf(facts, tokens).stream()
                                .map(Escapes::escapeValue)
                                .toList();
                IntStream.range(0, tokens)
                        .forEach(token -> sentence.metadata.set(layer.name(), token, cells.get(token)));
            });
        } catch (IllegalArgumentException e) {
            context.note(sentence.line, "the layer " + layer + " is left out: " + e.getMessage());
        }
    }
}
