package ucsg.format;

import java.util.Optional;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.layers.LayerOffer;

/**
 * Which fields and span layers an import reads, and from where.
 *
 * @param scheme has the layers, and the columns that they are read from
 * @param spanLayer the name of the layer that takes the stretches which would otherwise be groups
 */
public record LayerPlan(SchemeDefinition scheme, Optional<String> spanLayer) {
    public LayerPlan(SchemeDefinition scheme) {
        this(scheme, Optional.empty());
    }

    public LayerPlan with(LayerOffer offer) {
        return new LayerPlan(
                offer.addedTo(scheme),
                offer.place().isEmpty() ? Optional.of(offer.layer().name()) : spanLayer);
    }

    /** The plan with a layer, which it may have already. */
    public LayerPlan with(Layer layer) {
        return scheme.layers().contains(layer) ? this : new LayerPlan(scheme.addLayer(layer), spanLayer);
    }

    public ReadOptions appliedTo(ReadOptions options) {
        return options.withSpanLayer(spanLayer);
    }
}
