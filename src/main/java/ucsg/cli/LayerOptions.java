package ucsg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.Document;
import ucsg.format.LayerCensus;
import ucsg.format.LayerPlan;
import ucsg.format.ReadOptions;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerOffer;
import ucsg.format.layers.LayerOffers;
import ucsg.format.layers.LayerPlaces;
import ucsg.format.layers.OverlappingSpans;
import ucsg.pack.Pack;
import ucsg.spans.Spans;

/** The options of {@code import} that give a project fields and span layers. */
final class LayerOptions extends CommandPart {
    private static final int SAMPLE = 300;

    @Option(
            names = "--fields",
            paramLabel = "NAME[=COLUMN]",
            split = ",",
            description =
                    "Give the project these fields, such as lemma,features. Each is read from the column, key of MISC or attribute that has its name.")
    private List<String> fields = new ArrayList<>();

    @Option(
            names = "--spans",
            paramLabel = "NAME[=COLUMN]",
            split = ",",
            description =
                    "Give the project this span layer, and read the files' labelled stretches into it, not into the groups.")
    private List<String> spans = new ArrayList<>();

    /**
     * How an import reads its layers.
     *
     * @param leavesGroupsOut whether the files' groups are another scheme's, and stand beside the spans that were asked for
     */
    record Choice(LayerPlan plan, boolean leavesGroupsOut) {}

    /** Whether the sources must be looked at before they are read. */
    boolean needCensus(SchemeDefinition scheme) {
        return !fields.isEmpty()
                || !spans.isEmpty()
                || scheme.furtherLayers().stream().anyMatch(LayerPlaces::canHold);
    }

    /** {@code gainsTypes} says whether the scheme takes in the types of group that it lacks. */
    Choice choose(Pack pack, List<Source> sources, ReadOptions options, boolean gainsTypes) {
        LayerPlan plan = new LayerPlan(pack.scheme().definition());
        if (!needCensus(plan.scheme())) {
            return new Choice(plan, false);
        }
        for (String wanted : spans) {
            plan = plan.with(layerOf(plan, nameIn(wanted), Spans::isSpanLayer).orElse(Spans.named(nameIn(wanted))));
        }
        LayerPlan sought = plan;
        for (String wanted : fields) {
            sought =
                    sought.with(layerOf(sought, nameIn(wanted), Fields::isField).orElse(Fields.named(nameIn(wanted))));
        }
        LayerCensus census = new LayerCensus(pack.scheme().under(sought.scheme()), pack.segmenter(), sources, options);
        for (String wanted : fields) {
            plan = census.withField(plan, nameIn(wanted), columnIn(wanted));
        }
        for (String wanted : spans) {
            plan = census.withSpans(plan, plan.scheme().requiredLayer(nameIn(wanted)), columnIn(wanted));
        }
        plan = census.withKnownLayers(plan, gainsTypes);
        return new Choice(plan, !spans.isEmpty() && !gainsTypes && census.leavesForeignGroups(plan));
    }

    /** Tells what else the files have that could be a layer, and where a layer's values came from if that was a guess. */
    List<String> remarksOn(List<Document> documents, SchemeDefinition scheme) {
        LayerOffers seen = new LayerOffers();
        documents.stream()
                .flatMap(document -> document.entries().stream())
                .filter(entry -> !entry.metadata().isEmpty())
                .limit(SAMPLE)
                .forEach(seen::see);
        List<String> remarks = new ArrayList<>();
        for (LayerOffer offer : seen.all()) {
            ValuePlace place = offer.place().orElseThrow();
            scheme.furtherLayers().stream()
                    .filter(layer -> place.holds(layer, scheme) && !place.isNamed(layer.name()))
                    .forEach(layer -> remarks.add("the layer " + layer + " is read from " + offer.heading()));
        }
        List<LayerOffer> offers = seen.newTo(scheme).stream()
                .filter(offer -> !(offer.place().orElseThrow() instanceof OverlappingSpans))
                .toList();
        if (!offers.isEmpty()) {
            remarks.add(
                    "kept unread: " + offers.stream().map(LayerOffer::heading).collect(Collectors.joining(", ")) + "; "
                            + (optionFor("--fields", offers, Fields::isField) + " "
                                            + optionFor("--spans", offers, Spans::isSpanLayer))
                                    .strip()
                            + " would read "
                            + (offers.size() == 1 ? "it" : "them") + ", and so can ucsg scheme later, with adopt");
        }
        return remarks;
    }

    /** The names of the layers that were asked for. */
    List<String> names() {
        return Stream.concat(fields.stream(), spans.stream())
                .map(LayerOptions::nameIn)
                .toList();
    }

    /** What a user writes to take an offer. */
    static String argumentFor(LayerOffer offer) {
        boolean hasItsName = offer.place()
                .filter(place -> place.isNamed(offer.layer().name()))
                .isPresent();
        return offer.layer() + (hasItsName ? "" : "=" + offer.heading().replaceFirst("^column ", ""));
    }

    private static String optionFor(String option, List<LayerOffer> offers, Predicate<Layer> kind) {
        return offers.stream()
                .filter(offer -> kind.test(offer.layer()))
                .map(LayerOptions::argumentFor)
                .reduce((one, other) -> one + "," + other)
                .map(names -> option + " " + names)
                .orElse("");
    }

    private static Optional<Layer> layerOf(LayerPlan plan, String name, Predicate<Layer> kind) {
        return plan.scheme().layerNamed(name).filter(kind);
    }

    static String nameIn(String wanted) {
        return wanted.split("=", 2)[0].strip();
    }

    static Optional<String> columnIn(String wanted) {
        return Stream.of(wanted.split("=", 2)).skip(1).map(String::strip).findFirst();
    }
}
