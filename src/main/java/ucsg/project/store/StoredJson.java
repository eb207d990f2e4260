package ucsg.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ucsg.annotation.scheme.SchemeJson.parse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeJson;
import ucsg.project.values.CheckedAnalysis;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/** The JSON that a project's columns hold. It is spelt out here, so that renaming a field cannot change the format. */
final class StoredJson {
    private static final JsonFactory PARSERS = new JsonFactory();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private static final AtomicReference<Instant> LAST_TIME = new AtomicReference<>(Instant.EPOCH);

    private StoredJson() {}

    static String of(Sentence sentence) {
        // Without a tree, since an import writes every token.
        StringBuilder json = new StringBuilder();
        for (Token token : sentence.tokens()) {
            quote(token.text(), json.append(json.isEmpty() ? "[[" : ",["));
            json.append(',').append(token.start()).append(',').append(token.end());
            for (Tag tag : token.tags()) {
                quote(tag.name(), json.append(','));
            }
            json.append(']');
        }
        return json.append(']').toString();
    }

    private static void quote(String text, StringBuilder json) {
        JsonStringEncoder.getInstance().quoteAsString(text, json.append('"'));
        json.append('"');
    }

    static Sentence sentence(String json) {
        // Without a tree, since a frequency table reads every token.
        List<Token> tokens = new ArrayList<>();
        try (JsonParser in = PARSERS.createParser(json)) {
            in.nextToken();
            while (in.nextToken() == JsonToken.START_ARRAY) {
                String text = Objects.requireNonNullElse(in.nextTextValue(), "");
                int start = in.nextIntValue(0);
                int end = in.nextIntValue(0);
                List<Tag> tags = new ArrayList<>(1);
                for (String tag = in.nextTextValue(); tag != null; tag = in.nextTextValue()) {
                    tags.add(new Tag(tag));
                }
                if (in.currentToken() != JsonToken.END_ARRAY) {
                    throw new IllegalArgumentException("not a token: " + text);
                }
                tokens.add(new Token(text, start, end, tags));
            }
            if (in.currentToken() != JsonToken.END_ARRAY) {
                throw new IllegalArgumentException("not a list of tokens");
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "not JSON: "
                            + (e instanceof JsonProcessingException fault
                                    ? fault.getOriginalMessage()
                                    : e.getMessage()),
                    e);
        }
        return new Sentence(tokens);
    }

    static String of(Annotation annotation) {
        return treeOf(annotation).toString();
    }

    /** An annotation that was made with the parser's suggestions hidden. */
    static String unaided(Annotation annotation) {
        ObjectNode json = treeOf(annotation);
        return (annotation.isChecked() ? json.put("outcome", "unaided") : json).toString();
    }

    /** An annotation that settles the analyses with these fingerprints. */
    static String verdict(Annotation annotation, String annotator, Collection<String> settled) {
        ObjectNode json = treeOf(annotation).put("by", annotator);
        settled.forEach(json.putArray("settles")::add);
        return (annotation.isChecked() ? json.put("outcome", "adjudicated") : json).toString();
    }

    /** An analysis that was fitted to other tokens, with the extents at which it has another's facts. */
    static String carried(Annotation annotation, List<Fact> borrowed) {
        ObjectNode json = treeOf(annotation).put("outcome", "imported");
        ObjectNode extents = json.putObject("borrowed");
        borrowed.forEach(fact -> extents.withArrayProperty(fact.layer().name())
                .addArray()
                .add(fact.start())
                .add(fact.end()));
        return json.toString();
    }

    /** Decisions that come from another division, and that nobody has touched here. */
    static String suggested(Annotation decisions) {
        return treeOf(decisions).put("suggested", true).toString();
    }

    static boolean isCarried(String content) {
        return parse(content).has("borrowed");
    }

    /** The same verdict, settling the analyses with these fingerprints. */
    static String settling(String verdict, Collection<String> settled) {
        ObjectNode json = (ObjectNode) parse(verdict);
        settled.forEach(json.putArray("settles")::add);
        return json.toString();
    }

    /** Who made a verdict; empty for any other annotation. */
    static String adjudicatorOf(String content) {
        return parse(content).path("by").asText();
    }

    static Set<String> settledBy(String verdict) {
        return parse(verdict)
                .path("settles")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
    }

    /** Names an analysis in a verdict: the CRC-32 of one array with its checked facts as they are stored, a layer after another. */
    static String fingerprintOf(Annotation annotation) {
        ArrayNode json = NODES.arrayNode();
        for (LayerWork work : annotation.layers()) {
            ObjectNode stored = NODES.objectNode();
            work.layer().kind().store(new LayerWork(work.layer(), List.of(), List.of(), work.checked()), stored);
            stored.forEach(array -> array.forEach(json::add));
        }
        CRC32 sum = new CRC32();
        sum.update(json.toString().getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }

    /** A checked annotation. A verdict that came in under an annotator's name counts as an analysis from elsewhere. */
    static CheckedAnalysis opinion(String annotator, String content, String written, LabelTranslation labels) {
        JsonNode json = parse(content);
        boolean verdict = annotator.equals(CheckedAnalysis.VERDICT);
        Annotation work = labels.of(annotation(json));
        return new CheckedAnalysis(
                verdict ? json.path("by").asText() : annotator,
                Instant.parse(json.path("time").asText(written)),
                work.facts(),
                outcomeIn(json, verdict),
                work.layers().stream()
                        .map(LayerWork::layer)
                        .flatMap(layer -> json.path("borrowed")
                                .path(layer.name())
                                .valueStream()
                                .map(extent -> new Fact(
                                        layer,
                                        "",
                                        extent.path(0).asInt(),
                                        extent.path(1).asInt())))
                        .toList());
    }

    private static CheckedAnalysis.Outcome outcomeIn(JsonNode json, boolean verdict) {
        if (json.has("borrowed")) {
            return CheckedAnalysis.Outcome.CARRIED;
        }
        return json.has("by") && !verdict
                ? CheckedAnalysis.Outcome.IMPORTED
                : CheckedAnalysis.Outcome.valueOf(json.path("outcome").asText().toUpperCase(Locale.ROOT));
    }

    private static ObjectNode treeOf(Annotation annotation) {
        ObjectNode json = NODES.objectNode();
        for (LayerWork work : annotation.layers()) {
            if (!work.layer().isOfTheParse()) {
                SchemeJson.write(work.layer(), json);
            }
            work.layer().kind().store(work, json);
        }
        json.put("corrections", annotation.effort().corrections())
                .put("millis", annotation.effort().millis());
        return annotation.isChecked()
                ? json.put("outcome", outcome(annotation))
                        .put("time", nextTime().toString())
                : json;
    }

    /** A merge tells a sentence's acceptances apart by their times, and an import may store several within one tick of the clock. */
    private static Instant nextTime() {
        Instant now = Instant.now();
        return LAST_TIME.updateAndGet(last -> now.isAfter(last) ? now : last.plusNanos(1000));
    }

    static Annotation annotation(String text) {
        return annotation(parse(text));
    }

    private static Annotation annotation(JsonNode json) {
        List<LayerWork> layers = new ArrayList<>();
        for (Layer layer : json.has("layer") ? List.of(SchemeJson.layer(json)) : ParseLayers.BOTH) {
            layers.add(layer.kind().load(layer, json));
        }
        return new Annotation(
                layers,
                new Effort(json.path("corrections").asInt(), json.path("millis").asLong()),
                json.path("outcome").asText().equals("imported"));
    }

    /**
     * A stored annotation under other labels. Its time and outcome stay, so it is still the same acceptance.
     *
     * @param others the sentence's annotations, since a verdict must go on settling those that it settled
     */
    static String translated(String content, LabelTranslation translation, Collection<String> others) {
        Annotation old = annotation(content);
        Annotation changed = translation.of(old);
        ObjectNode json = (ObjectNode) parse(content);
        String translated = changed.equals(old)
                ? content
                : json.setAll(treeOf(changed).remove(List.of("time", "outcome")))
                        .toString();
        if (!json.has("settles")) {
            return translated;
        }
        Map<String, String> fingerprints = new HashMap<>();
        others.stream()
                .map(StoredJson::annotation)
                .filter(Annotation::isChecked)
                .forEach(other -> fingerprints.put(fingerprintOf(other), fingerprintOf(translation.of(other))));
        return settling(
                translated,
                new TreeSet<>(settledBy(content).stream()
                        .map(settled -> fingerprints.getOrDefault(settled, settled))
                        .toList()));
    }

    private static String outcome(Annotation annotation) {
        if (annotation.imported()) {
            return "imported";
        }
        return annotation.effort().corrections() == 0 ? "unchanged" : "corrected";
    }

    /** Corrected spellings by token; null if there are none. */
    static @Nullable String ofSpellings(Map<Integer, String> spellings) {
        ObjectNode json = NODES.objectNode();
        new TreeMap<>(spellings).forEach((token, spelling) -> json.put(token.toString(), spelling));
        return spellings.isEmpty() ? null : json.toString();
    }

    static Map<Integer, String> spellings(@Nullable String text) {
        return text == null
                ? Map.of()
                : parse(text)
                        .propertyStream()
                        .collect(Collectors.toMap(
                                field -> Integer.valueOf(field.getKey()),
                                field -> field.getValue().asText()));
    }
}
