package ucsg.format.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.ValuePlace;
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
        return all;
    }

    /** The place that a column of the metadata is, taken as a whole. */
    public static ValuePlace placeOf(String column) {
        return WebAnnoFeature.isOne(column) ? new WebAnnoFeature(column) : new PlainColumn(column);
    }

    /** Whether a place has a layer's name, or is one that the scheme names for it. */
    public static boolean holds(ValuePlace place, Layer layer, SchemeDefinition scheme) {
        return scheme.columnsOf(layer).contains(place.name())
                || LabelName.areSame(place.layerName(), ValuePlace.usualName(layer.name()));
    }

    /** The places that hold a layer. Where groups have a place of their own for it, the words' is another thing. */
    public List<ValuePlace> of(Layer layer) {
        boolean ofGroups = layer.kind().restsOnGroups();
        List<ValuePlace> named =
                places.stream().filter(place -> holds(place, layer, scheme)).toList();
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
     * Takes a layer out of every place but those that a format writes, and puts its facts there.
     *
     * @param homes where the format wants the layer. Only spans can have several, which take a level each
     * @param facts empty if the layer is to be left empty
     */
    public void write(Layer layer, List<ValuePlace> homes, Optional<List<Fact>> facts) {
        List<ValuePlace> old = of(layer);
        List<ValuePlace> keys = old.stream()
                .filter(place -> place.isKey()
                        && !homes.isEmpty()
                        && place.getClass() == homes.get(0).getClass())
                .toList();
        List<ValuePlace> targets = facts.isEmpty() ? List.of() : keys.isEmpty() ? homes : keys;
        List<String> before = old.isEmpty()
                ? Collections.nCopies(sheet.tokens(), "")
                : old.get(0).read(sheet);
        old.stream()
                .filter(place -> !targets.contains(place))
                .forEach(place -> place.write(sheet, Collections.nCopies(sheet.tokens(), "")));
        if (!targets.isEmpty() && Spans.isSpanLayer(layer)) {
            writeSpans(layer, targets, facts.orElseThrow());
        } else if (!targets.isEmpty()) {
            List<String> values = asBefore(layer, Fields.valuesOf(facts.orElseThrow(), sheet.tokens()), before);
            targets.forEach(place -> place.write(sheet, values));
        }
    }

    private void writeSpans(Layer layer, List<ValuePlace> targets, List<Fact> spans) {
        List<List<Fact>> shares =
                targets.stream().map(place -> place.readSpans(sheet, layer)).toList();
        boolean isUnchanged = targets.size() > 1
                && SpanLabels.areSame(shares.stream().flatMap(List::stream).toList(), spans);
        List<List<Fact>> levels = SpanLabels.levelsOf(spans);
        for (int at = 0; at < targets.size(); at++) {
            List<Fact> share = levels.stream()
                    .skip(at)
                    .limit(at == targets.size() - 1 ? levels.size() : 1)
                    .flatMap(List::stream)
                    .toList();
            targets.get(at).writeSpans(sheet, layer, isUnchanged ? shares.get(at) : share);
        }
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
