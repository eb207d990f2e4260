package ucsg.format.webanno;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.base.Escapes;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.ValuePlace;
import ucsg.spans.Spans;

/**
 * One feature of a WebAnno layer, whose column is kept as it was written. The layer's other features are in other
 * columns, which must have the same annotations in the same order, so they are changed with it.
 *
 * @param name the layer and the feature, such as {@code T_SP=webanno.custom.Span|label}
 */
public record WebAnnoFeature(String name) implements ValuePlace {
    /** How the ids that are made here start. They hold only within their sentence, and the writer numbers them anew. */
    static final String OWN_ID = "0";

    private static final String SPAN_LAYER = "T_SP=";
    private static final String CUSTOM = SPAN_LAYER + "webanno.custom.";
    private static final String MORPHOLOGY =
            SPAN_LAYER + WebAnnoFormat.DKPRO + "lexmorph.type.morph.MorphologicalFeatures|value";
    private static final String NAMED_ENTITY = SPAN_LAYER + WebAnnoFormat.DKPRO + "ner.type.NamedEntity|value";
    private static final Pattern OF_WORDS =
            Pattern.compile("(?i).*\\.(POS|Lemma|Stem|MorphologicalFeatures|SurfaceForm|PdfPage|Token)\\|.*");

    /** An annotation, and its place among those in the cell of its first token. */
    private record Marked(String text, String id, int start, int end, int index) {}

    public static boolean isOne(String column) {
        return column.startsWith(SPAN_LAYER) && column.contains("|");
    }

    /** Whether a column belongs to a layer that has one annotation a word. */
    public static boolean isOfWords(String column) {
        return OF_WORDS.matcher(column).matches();
    }

    /** The feature for a layer that did not come from WebAnno: one that INCEpTION has built in, or else one of a custom layer. */
    static WebAnnoFeature madeFor(Layer layer) {
        if (ValuePlace.usualName(layer.name()).equals(Fields.FEATURES)) {
            return new WebAnnoFeature(MORPHOLOGY);
        }
        return new WebAnnoFeature(
                Spans.isSpanLayer(layer) && layer.name().equals(Spans.NAMES)
                        ? NAMED_ENTITY
                        : CUSTOM + typeNameOf(layer.name()) + "|value");
    }

    /** INCEpTION names a custom layer so. */
    private static String typeNameOf(String name) {
        String letters = name.replaceAll("[-_.]", "");
        return letters.isEmpty() ? name : letters.substring(0, 1).toUpperCase(Locale.ROOT) + letters.substring(1);
    }

    @Override
    public String column() {
        return name;
    }

    @Override
    public String layerName() {
        String heading = SourceMetadata.headingOf(name);
        return name.equals(MORPHOLOGY)
                ? Fields.FEATURES
                : name.equals(NAMED_ENTITY)
                        ? Spans.NAMES
                        : ValuePlace.usualName(heading.replaceFirst("\\.(value|label|)$", ""));
    }

    @Override
    public List<String> read(Sheet sheet) {
        List<String> values = new ArrayList<>(Collections.nCopies(sheet.tokens(), ""));
        for (Marked one : markedIn(sheet)) {
            for (int token = one.start(); token < one.end(); token++) {
                if (values.get(token).isEmpty()) {
                    values.set(token, Escapes.unescapeValue(one.text()));
                }
            }
        }
        return values;
    }

    @Override
    public void write(Sheet sheet, List<String> values) {
        if (!read(sheet).equals(values)) {
            replace(
                    sheet,
                    IntStream.range(0, values.size())
                            .filter(token -> !values.get(token).isEmpty())
                            .mapToObj(token ->
                                    new Marked(Escapes.escapeValue(values.get(token)), "", token, token + 1, 0))
                            .toList());
        }
    }

    @Override
    public boolean hasSpans(Sheet sheet) {
        return !isOfWords(name)
                && markedIn(sheet).stream()
                        .anyMatch(one -> !one.text().isBlank()
                                && (name.equals(NAMED_ENTITY) || !one.id().isEmpty()));
    }

    /** An annotation that has no value here gives a span whose type is empty. */
    @Override
    public List<Fact> readSpans(Sheet sheet, Layer layer) {
        return markedIn(sheet).stream()
                .map(one -> new Fact(layer, one.text(), one.start(), one.end()))
                .toList();
    }

    @Override
    public void writeSpans(Sheet sheet, Layer layer, List<Fact> spans) {
        if (!SpanLabels.areSame(readSpans(sheet, layer), spans)) {
            replace(
                    sheet,
                    SpanLabels.outerFirst(spans).stream()
                            .map(span -> new Marked(span.label(), "", span.start(), span.end(), 0))
                            .toList());
        }
    }

    /** An annotation that covers the same tokens as an old one keeps that one's other features. */
    private void replace(Sheet sheet, List<Marked> wanted) {
        List<String> others = sheet.metadata().columns().stream()
                .filter(column -> !column.equals(name) && column.startsWith(name.substring(0, name.indexOf('|') + 1)))
                .toList();
        List<Marked> old = markedIn(sheet);
        int lastId = 0;
        Map<String, List<String>> cells = new HashMap<>();
        int[] depths = new int[sheet.tokens()];
        List<Marked> kept = new ArrayList<>(old);
        Map<Marked, Marked> sources = new HashMap<>();
        for (boolean wantsSameText : List.of(true, false)) {
            for (Marked one : wanted) {
                kept.stream()
                        .filter(source -> !sources.containsKey(one)
                                && source.start() == one.start()
                                && source.end() == one.end()
                                && (!wantsSameText || source.text().equals(one.text())))
                        .findFirst()
                        .ifPresent(source -> {
                            sources.put(one, source);
                            kept.remove(source);
                        });
            }
        }
        wanted.forEach(one -> IntStream.range(one.start(), one.end()).forEach(token -> depths[token]++));
        for (Marked one : wanted) {

            String id = one.end() - one.start() > 1 || depths[one.start()] > 1 ? "[" + OWN_ID + ++lastId + "]" : "";
            add(cells, name, one, WebAnnoFormat.escape(one.text()) + id, sheet);
            Optional<Marked> source = Optional.ofNullable(sources.get(one))
                    .filter(same -> !name.equals(MORPHOLOGY) || same.text().equals(one.text()));
            for (String other : others) {
                add(
                        cells,
                        other,
                        one,
                        source.map(same -> valueIn(sheet, other, same)).orElse("*") + id,
                        sheet);
            }
        }
        Stream.concat(Stream.of(name), others.stream())
                .forEach(column -> sheet.metadata().replace(column, cells.getOrDefault(column, List.of())));
    }

    private static void add(Map<String, List<String>> cells, String column, Marked one, String written, Sheet sheet) {
        cells.computeIfAbsent(column, unused -> new ArrayList<>(Collections.nCopies(sheet.tokens(), "")))
                .subList(one.start(), one.end())
                .replaceAll(cell -> cell.isEmpty() ? written : cell + "|" + written);
    }

    private static String valueIn(Sheet sheet, String column, Marked one) {
        List<WebAnnoColumns.Value> values =
                WebAnnoColumns.valuesOf(sheet.metadata().cell(column, one.start()));
        return one.index() < values.size() && !values.get(one.index()).text().isEmpty()
                ? WebAnnoFormat.escape(values.get(one.index()).text())
                : "*";
    }

    private List<Marked> markedIn(Sheet sheet) {
        List<Marked> marked = new ArrayList<>();
        Map<String, Integer> byId = new HashMap<>();
        for (int token = 0; token < sheet.tokens(); token++) {
            List<WebAnnoColumns.Value> values =
                    WebAnnoColumns.valuesOf(sheet.metadata().cell(name, token));
            for (int index = 0; index < values.size(); index++) {
                WebAnnoColumns.Value value = values.get(index);
                Integer earlier = value.id().isEmpty() ? null : byId.putIfAbsent(value.id(), marked.size());
                if (earlier == null) {
                    marked.add(new Marked(value.text(), value.id(), token, token + 1, index));
                } else {
                    Marked first = marked.get(earlier);
                    marked.set(earlier, new Marked(first.text(), first.id(), first.start(), token + 1, first.index()));
                }
            }
        }
        return marked;
    }
}
