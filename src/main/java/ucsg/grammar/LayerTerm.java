package ucsg.grammar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.lexicon.SearchFolding;
import ucsg.lexicon.Spelling;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;

/**
 * What the left side of {@code name=value} names, in a search pattern or a bulk change: a field, a span layer, or one
 * pair of a field. A pair is written {@code features.Case}, or just {@code Case} in the first field that has pairs.
 */
public record LayerTerm(Layer layer, Optional<String> pair) {
    /** The layers that a term can name. */
    public static List<Layer> layersIn(SchemeDefinition scheme) {
        return scheme.furtherLayers().stream()
                .filter(layer -> Fields.isField(layer) || Spans.isSpanLayer(layer))
                .toList();
    }

    /**
     * Looks a name up.
     *
     * @throws BadInputException if it is neither a layer nor a pair
     */
    public static LayerTerm named(String name, SchemeDefinition scheme) {
        List<Layer> layers = layersIn(scheme);
        Optional<Layer> whole = scheme.layerNamed(name).filter(layers::contains);
        if (whole.isPresent()) {
            return new LayerTerm(whole.get(), Optional.empty());
        }
        int dot = name.lastIndexOf('.');
        Optional<Layer> owner = dot < 0
                ? layers.stream().filter(Pairs::areIn).findFirst()
                : scheme.layerNamed(name.substring(0, dot)).filter(Pairs::areIn);
        String pair = name.substring(dot + 1);
        List<String> names = layers.stream().map(Layer::name).toList();
        if (owner.isEmpty() || !pair.matches("[^\\p{Z}\\p{Cc}|=]+")) {
            throw new BadInputException("the project has no field or span layer " + name
                    + (names.isEmpty() ? "" : "; it has " + String.join(", ", names)));
        }
        String likelier = dot < 0 && Character.isLowerCase(name.charAt(0)) ? Spelling.suggestion(name, names) : "";
        if (!likelier.isEmpty()) {
            throw new BadInputException(
                    "unknown layer " + name + likelier + " For a pair, write " + owner.get() + "." + name);
        }
        return new LayerTerm(owner.get(), Optional.of(pair));
    }

    /**
     * The values that a fact's label gives this term, under {@link SearchFolding}. A pair such as {@code Case=Acc,Nom}
     * has each of its values, and the two together.
     */
    Stream<String> valuesIn(String label) {
        String folded = SearchFolding.of(label);
        return pair.map(name -> Pairs.valueIn(folded, SearchFolding.of(name)).stream()
                        .flatMap(value -> Stream.concat(Stream.of(value), Stream.of(value.split(",", -1)))))
                .orElseGet(() -> Stream.of(folded));
    }
}
