package ucsg.format.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;
import ucsg.format.columns.ListedValues;
import ucsg.format.columns.MiscKey;
import ucsg.format.ssf.SsfAttribute;
import ucsg.format.webanno.WebAnnoFeature;
import ucsg.spans.Spans;
import ucsg.syntax.Group;

/** Finds where a sentence's source holds a field or a span layer, and reads or replaces it there. */
public final class LayerPlaces {
    private final SchemeDefinition scheme;
    private final ValuePlace.Sheet sheet;
    private final List<ValuePlace> places;

    public LayerPlaces(SchemeDefinition scheme, ValuePlace.Sheet sheet) {
        this.scheme = scheme;
        this.sheet = sheet;
        places = allIn(sheet);
    }

    /** Whether a layer is a field or a span layer. */
    public static boolean canHold(Layer layer) {
        return Fields.isField(layer) || Spans.isSpanLayer(layer);
    }

    /** A sentence that has been read, or that a project holds. */
    public static ValuePlace.Sheet sheetOf(AnnotatedSentence sentence) {
        SourceMetadata metadata = SourceMetadata.of(
                SourceMetadata.withOriginals(sentence.originals(), sentence.metadata()),
                sentence.sentence().words());
        return new ValuePlace.Sheet(
                metadata,
                sentence.sentence().size(),
                sentence.annotation().groups().orElse(List.of()));
    }

    /** Every place in which a sentence has values. A column of its own comes before a key within another. */
    public static List<ValuePlace> allIn(ValuePlace.Sheet sheet) {
        List<ValuePlace> all = new ArrayList<>();
        for (String column : sheet.metadata().columns()) {
            if (!MiscKey.areIn(column, sheet) && !SsfAttribute.areIn(column, sheet)) {
                all.add(placeOf(column));
            }
        }
        all.addAll(MiscKey.allIn(sheet));
        all.addAll(SsfAttribute.allIn(sheet));
        all.addAll(ListedValues.allIn(sheet));
        if (!sheet.metadata().overlapping().isEmpty()) {
            all.add(new OverlappingSpans());
        }
        return all;
    }

    /** The place that a column of the metadata is, taken as a whole. */
    public static ValuePlace placeOf(String column) {
        return WebAnnoFeature.isOne(column) ? new WebAnnoFeature(column) : new PlainColumn(column);
    }

    /** The places that hold a layer. Where groups have a place of their own for it, the words' is another thing. */
    public List<ValuePlace> of(Layer layer) {
        boolean ofGroups = layer.kind().restsOnGroups();
        List<ValuePlace> named =
                places.stream().filter(place -> place.holds(layer, scheme)).toList();
        List<ValuePlace> own =
                named.stream().filter(place -> place.isOfGroups() == ofGroups).toList();
        return ofGroups && own.isEmpty()
                ? named.stream()
                        .filter(place -> !SsfAttribute.isMorphology(place))
                        .toList()
                : own;
    }

    /** The facts, with their labels as they are written; empty if the sentence says nothing of the layer, not even {@code O}. */
    public Optional<List<Fact>> read(Layer layer) {
        List<ValuePlace> filled = of(layer).stream()
                .filter(place -> !place.read(sheet).stream().allMatch(String::isEmpty))
                .toList();
        if (filled.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Spans.isSpanLayer(layer)
                        ? filled.stream()
                                .flatMap(place -> place.readSpans(sheet, layer).stream())
                                .toList()
                        : Fields.factsOf(layer, valuesIn(filled.get(0), layer)));
    }

    /**
     * Takes a layer out of every place but the one that a format writes, and puts its facts there.
     *
     * @param home where the format wants the layer. A key of the same kind that the sentence has already stands in for it
     * @param facts empty if the layer is to be left empty
     */
    public void write(Layer layer, Optional<ValuePlace> home, Optional<List<Fact>> facts) {
        List<ValuePlace> old = of(layer);
        List<String> empty = Collections.nCopies(sheet.tokens(), "");
        List<String> before = old.isEmpty() ? empty : old.get(0).read(sheet);
        Optional<ValuePlace> target = home.filter(any -> facts.isPresent())
                .map(wanted -> old.stream()
                        .filter(place -> place.isKey() && wanted.getClass().isInstance(place))
                        .findFirst()
                        .orElse(wanted));
        old.stream().filter(place -> !target.equals(Optional.of(place))).forEach(place -> place.write(sheet, empty));
        target.ifPresent(place -> {
            if (Spans.isSpanLayer(layer)) {
                place.writeSpans(sheet, layer, facts.orElseThrow());
            } else {
                place.write(sheet, asBefore(layer, Fields.valuesOf(facts.orElseThrow(), sheet.tokens()), before));
            }
        });
    }

    /** A source may put a group's value on any of its words, such as its head. A field has it on the first. */
    private List<String> valuesIn(ValuePlace place, Layer field) {
        List<String> values = place.read(sheet);
        if (!field.kind().restsOnGroups() || sheet.groups().isEmpty()) {
            return values;
        }
        List<String> moved = new ArrayList<>(Collections.nCopies(values.size(), ""));
        sheet.groups().forEach(group -> moved.set(group.start(), values.get(bearerOf(group, values))));
        return moved;
    }

    /** The values on the words where the source had them, and with the spaces that it had in its labels. */
    private List<String> asBefore(Layer field, List<String> values, List<String> before) {
        List<String> placed = new ArrayList<>(values);
        if (field.kind().restsOnGroups()) {
            sheet.groups().forEach(group -> Collections.swap(placed, group.start(), bearerOf(group, before)));
        }
        for (int token = 0; token < placed.size(); token++) {
            String old = before.get(token);
            if (field.labels().isPresent() && LabelName.areSame(LabelName.withoutSpaces(old), placed.get(token))) {
                placed.set(token, old);
            }
        }
        return placed;
    }

    private static int bearerOf(Group group, List<String> values) {
        return IntStream.range(group.start(), group.end())
                .filter(token -> !values.get(token).isEmpty())
                .findFirst()
                .orElse(group.start());
    }
}
