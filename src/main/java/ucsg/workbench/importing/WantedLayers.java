package ucsg.workbench.importing;

import java.util.List;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.LayerCensus;
import ucsg.format.LayerPlan;
import ucsg.format.layers.LayerOffer;
import ucsg.format.layers.LayerPlaces;
import ucsg.lexicon.Scheme;

/**
 * What the user wants of an import's fields and span layers.
 *
 * @param own the project's scheme, against which a source is looked at, so that its offers stay the same whichever are taken
 * @param chosen the offers that are taken, under the names that the user gave them
 * @param areChecked whether what the sources have for those layers, and for the project's own, counts as checked
 */
record WantedLayers(Scheme own, List<LayerOffer> chosen, boolean areChecked) {
    /** Whether a source must be looked at before it is read. */
    boolean needCensus() {
        return !chosen.isEmpty() || own.definition().furtherLayers().stream().anyMatch(LayerPlaces::canHold);
    }

    /** How to read a source, under a scheme that may have gained labels and layers from the sources before it. */
    LayerPlan planFor(LayerCensus census, SchemeDefinition scheme, boolean gainsTypes) {
        LayerPlan plan = new LayerPlan(scheme);
        for (LayerOffer offer : chosen) {
            plan = census.suits(offer) ? plan.with(offer) : plan.with(offer.layer());
        }
        return census.withKnownLayers(plan, gainsTypes);
    }
}
