package ucsg.format.layers;

import java.util.List;
import java.util.Optional;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.Spacing;

/**
 * Something that sources say of their tokens, and that could become a field or a span layer.
 *
 * @param layer what it would be, under a name that the scheme does not have yet
 * @param place where the sources have it; empty for the stretches that are otherwise read as groups
 * @param sentences how many of those that were looked at have it
 * @param examples some of its values or types
 */
public record LayerOffer(Layer layer, Optional<ValuePlace> place, int sentences, List<String> examples) {
    /** What messages and commands call the groups, when they are to be read as spans. */
    public static final String GROUPS = "groups";

    /** What the sources call it. */
    public String heading() {
        return place.map(ValuePlace::heading).orElse(GROUPS);
    }

    /** What kind of layer it would be, as in "a span layer". */
    public String kind() {
        return layer.kind() instanceof FieldKind field
                ? (field.ofGroups() ? "a field of groups" : "a field")
                : "a span layer";
    }

    /** Its first few values, on one line. */
    public String sample() {
        return Spacing.onOneLine(String.join("  ", examples.subList(0, Math.min(examples.size(), 4))))
                .replaceFirst("(?s)(?<=^.{50}).+", "…");
    }

    /** Whether a user's name or number for a column means this one. */
    public boolean isCalled(String name) {
        return heading().equalsIgnoreCase(name)
                || heading().equals("column " + name)
                || place.filter(own -> own.name().equalsIgnoreCase(name) || own.isNamed(name))
                        .isPresent();
    }

    public LayerOffer as(Layer other) {
        return new LayerOffer(other, place, sentences, examples);
    }

    public LayerOffer named(String name) {
        return as(
                layer.kind().equals(Fields.named(layer.name()).kind()) && name.equals(Fields.FEATURES)
                        ? Fields.named(name)
                        : new Layer(name, layer.kind()));
    }

    /**
     * A scheme that has the layer, and knows where the sources keep it.
     *
     * @throws BadInputException if a layer of another kind has its name
     */
    public SchemeDefinition addedTo(SchemeDefinition scheme) {
        return (scheme.layers().contains(layer) ? scheme : scheme.addLayer(layer))
                .withColumns(
                        layer,
                        place.map(ValuePlace::name).filter(name -> !name.equals(layer.name())).stream()
                                .toList());
    }
}
