package ucsg.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.LineFault;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerOffer;
import ucsg.format.layers.LayerOffers;
import ucsg.format.layers.LayerPlaces;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;
import ucsg.text.Segmenter;

/** What the start of some sources has for fields and span layers, and which of it goes to each layer. */
public final class LayerCensus {
    private static final int SAMPLE = 300;
    private static final int MOST_SOURCES = 50;

    /** These files have no layers, and take long to open. */
    private static final List<String> PROSE_ENDINGS = List.of("pdf", "docx", "odt");

    /** Word groups cover most of the tokens, and names do not. */
    private static final double DENSE = 0.5;

    private final Scheme scheme;
    private final LayerOffers offers = new LayerOffers();

    /** The layers that a reader has found by their names. */
    private final Set<String> named = new LinkedHashSet<>();

    /** The types of the stretches that would be read as groups. */
    private final Set<String> types = new LinkedHashSet<>();

    private Optional<ValuePlace> placeOfStretches = Optional.empty();
    private Optional<BadInputException> refusal = Optional.empty();
    private boolean hasNamedStretches;
    private boolean overlap;
    private int withStretches;
    private long covered;
    private long tokens;

    /** Reads under a scheme that has the layers which are wanted. Faults are passed over, since the reading that follows reports them. */
    public LayerCensus(Scheme scheme, Segmenter segmenter, List<Source> sources, ReadOptions given) {
        this.scheme = scheme;
        ReadOptions options = given.withGroups(true).withSpanLayer(Optional.empty());
        for (Source source : sources.stream()
                .filter(one -> PROSE_ENDINGS.stream().noneMatch(one::hasEnding))
                .limit(MOST_SOURCES)
                .toList()) {
            try (RecognisedSource sentences = RecognisedSource.forCensus(source, options, scheme, segmenter)) {
                Stream.generate(sentences::nextAsWritten)
                        .limit(SAMPLE)
                        .takeWhile(Objects::nonNull)
                        .filter(sentence -> sentence.faults.isEmpty())
                        .forEach(this::see);
            } catch (BadInputException e) {
                refusal = refusal.or(() -> Optional.of(e));
            }
        }
    }

    /** Whether the sources have something for a layer, under its name or in one of its columns. */
    public boolean gives(Layer layer, LayerPlan plan) {
        return named.contains(layer.name())
                || plan.spanLayer().equals(Optional.of(layer.name()))
                || offers.all().stream().anyMatch(offer -> holds(offer, layer, plan))
                || (Spans.isSpanLayer(layer)
                        && types.stream()
                                .anyMatch(type -> !isGroupType(type) && Spans.hasType(plan.scheme(), layer, type)));
    }

    /**
     * What the sources have that no layer takes. Their stretches are among it if they overlap, or look like names of types
     * that the scheme lacks.
     *
     * @param overlapLater whether stretches are known to overlap, perhaps beyond the sentences that were looked at
     */
    public List<LayerOffer> offersBeside(LayerPlan plan, boolean overlapLater) {
        List<LayerOffer> all = new ArrayList<>(offers.newTo(plan.scheme()));
        boolean areForeign = types.stream().noneMatch(this::isGroupType) && !scheme.beganBlank() && !areDense();
        if ((overlap || overlapLater || areForeign) && !types.isEmpty() && !areStretchesTaken(plan)) {
            SchemeDefinition taken = plan.scheme();
            for (LayerOffer other : all) {
                taken = other.addedTo(taken);
            }
            String name = placeOfStretches.map(ValuePlace::layerName).orElse(Spans.NAMES);
            all.add(0, LayerOffers.withFreeName(stretchesAs(Spans.named(name)), taken));
        }
        return all;
    }

    /** Whether an offer that another source made suits these too. Stretches do if they overlap, or are none of the scheme's groups. */
    public boolean suits(LayerOffer offer) {
        return offer.place().isPresent() || overlap || types.stream().noneMatch(this::isGroupType);
    }

    /** The field that a name stands for: the scheme's own, or else one of the kind that suits what the sources have under that name. */
    public LayerPlan withField(LayerPlan plan, String name, Optional<String> column) {
        Optional<LayerOffer> found = called(column.orElse(name), column.isPresent());
        Layer field = plan.scheme()
                .layerNamed(name)
                .filter(Fields::isField)
                .or(() -> found.map(offer -> offer.named(name).layer()).filter(Fields::isField))
                .orElse(Fields.named(name));
        return found.map(offer -> plan.with(offer.as(field))).orElseGet(() -> plan.with(field));
    }

    /**
     * Finds the spans for one of the plan's layers. Unless a column is named or has the layer's name, they are a further column
     * of labels where the first looks like word groups, and otherwise the stretches that would be the groups.
     */
    public LayerPlan withSpans(LayerPlan plan, Layer layer, Optional<String> column) {
        if (column.isPresent()) {
            return column.get().equalsIgnoreCase(LayerOffer.GROUPS)
                    ? plan.with(stretchesAs(layer))
                    : plan.with(called(column.get(), true).orElseThrow().as(layer));
        }
        if (named.contains(layer.name()) || offers.all().stream().anyMatch(offer -> holds(offer, layer, plan))) {
            return withOwnColumns(plan, layer);
        }
        List<LayerOffer> columns = freeColumns(plan);
        boolean areFree = !types.isEmpty() && !areStretchesTaken(plan);
        Optional<LayerOffer> further = columns.stream()
                .filter(offer -> hasTypeOf(offer, layer, plan))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(offer -> !areFree || (!sharesType(offer, types) && areGroupsBeside(offer)))
                        .findFirst());
        if (further.isEmpty() && !areFree) {
            // The first stretches may come after the sentences that were looked at.
            return named.isEmpty() && !areStretchesTaken(plan) ? plan.with(stretchesAs(layer)) : plan;
        }
        LayerOffer first = further.orElseGet(() -> stretchesAs(layer));
        LayerPlan wider = plan.with(first.as(layer));
        // Nested names may stand in several columns, a level in each.
        for (LayerOffer inner : columns) {
            boolean isUnnamed =
                    inner.place().filter(PlainColumn.class::isInstance).isPresent();
            wider = isUnnamed && sharesType(inner, first.examples()) ? wider.with(inner.as(layer)) : wider;
        }
        return wider;
    }

    /**
     * Finds spans for the plan's other layers by their types.
     *
     * @param mayGainTypes whether stretches of types that nobody knows are to become groups
     */
    public LayerPlan withKnownLayers(LayerPlan given, boolean mayGainTypes) {
        LayerPlan plan = given;
        List<Layer> layers = Spans.layersIn(plan.scheme());
        for (Layer layer : given.scheme().furtherLayers()) {
            plan = LayerPlaces.canHold(layer) ? withOwnColumns(plan, layer) : plan;
        }
        for (Layer layer : layers) {
            for (LayerOffer offer : freeColumns(plan)) {
                boolean isSoleAndNew =
                        layers.size() == 1 && isNew(layer) && !gives(layer, plan) && areGroupsBeside(offer);
                plan = hasTypeOf(offer, layer, plan) || isSoleAndNew ? plan.with(offer.as(layer)) : plan;
            }
        }
        if (types.stream().anyMatch(this::isGroupType) || areStretchesTaken(plan)) {
            return plan;
        }
        List<Layer> owners = layers.stream()
                .filter(layer -> types.isEmpty()
                        ? hasNamedStretches && named.contains(layer.name())
                        : hasTypeOf(stretchesAs(layer), layer, given))
                .toList();
        if (owners.size() == 1 || (types.isEmpty() && !owners.isEmpty())) {
            return plan.with(stretchesAs(owners.get(0)));
        }
        boolean suitsNewLayer = layers.size() == 1
                && isNew(layers.get(0))
                && !gives(layers.get(0), plan)
                && !types.isEmpty()
                && !mayGainTypes
                && !areDense();
        return suitsNewLayer ? plan.with(stretchesAs(layers.get(0))) : plan;
    }

    /** Whether the stretches that a plan leaves as groups have none of the scheme's types. */
    public boolean leavesForeignGroups(LayerPlan plan) {
        return !areStretchesTaken(plan)
                && !types.isEmpty()
                && types.stream()
                        .noneMatch(type -> isGroupType(type)
                                || Spans.layersIn(plan.scheme()).stream()
                                        .anyMatch(layer -> Spans.hasType(plan.scheme(), layer, type)));
    }

    private void see(UnresolvedSentence sentence) {
        List<String> words =
                sentence.words.stream().map(UnresolvedSentence.Word::text).toList();
        offers.see(
                new ValuePlace.Sheet(
                        SourceMetadata.of(sentence.metadata.text(), words), words.size(), sentence.stretches()),
                sentence.words.stream().map(UnresolvedSentence.Word::tag).toList());
        sentence.layers.stream()
                .filter(work -> work.checked().isPresent())
                .forEach(work -> named.add(work.layer().name()));
        List<UnresolvedSentence.Span> stretches = new ArrayList<>();
        for (UnresolvedSentence.Span span : sentence.groups) {
            scheme.definition()
                    .layerNamed(span.layer())
                    .filter(Spans::isSpanLayer)
                    .ifPresentOrElse(
                            layer -> {
                                named.add(layer.name());
                                hasNamedStretches = true;
                            },
                            () -> stretches.add(span));
        }
        stretches.stream()
                .takeWhile(any -> types.size() < LabelKind.TAG.most())
                .forEach(span -> types.add(span.type()));
        overlap |= !UnresolvedSentence.removeOverlaps(stretches).isEmpty();
        withStretches += stretches.isEmpty() ? 0 : 1;
        covered +=
                stretches.stream().mapToInt(span -> span.end() - span.start()).sum();
        tokens += words.size();
        placeOfStretches = placeOfStretches.or(
                () -> sentence.metadata.hint(SourceMetadata.Hint.LAYER).map(LayerPlaces::placeOf));
    }

    /** A word's value comes before a chunk's of the same name. */
    private Optional<LayerOffer> called(String name, boolean mustExist) {
        Optional<LayerOffer> found = Stream.concat(
                        offers.all().stream(),
                        placeOfStretches.map(place -> stretchesAs(Spans.named(place.layerName()))).stream())
                .filter(offer -> offer.isCalled(name))
                .findFirst();
        if (found.isEmpty() && mustExist) {
            throw refusal.orElseGet(() -> new BadInputException("expected a further column " + LineFault.quote(name)
                    + ", but beside words, tags and groups the files have "
                    + (offers.all().isEmpty()
                            ? "none"
                            : offers.all().stream().map(LayerOffer::heading).collect(Collectors.joining(", ")))));
        }
        return found;
    }

    /** Notes how the sources spell a layer's name, so that it is written so again. */
    private LayerPlan withOwnColumns(LayerPlan plan, Layer layer) {
        return offers.all().stream()
                .filter(offer -> holds(offer, layer, plan)
                        && offer.place().orElseThrow().isOfGroups()
                                == layer.kind().restsOnGroups())
                .findFirst()
                .map(offer -> plan.with(offer.as(layer)))
                .orElse(plan);
    }

    private List<LayerOffer> freeColumns(LayerPlan plan) {
        return offers.newTo(plan.scheme()).stream()
                .filter(offer -> Spans.isSpanLayer(offer.layer()))
                .toList();
    }

    private LayerOffer stretchesAs(Layer layer) {
        return new LayerOffer(layer, placeOfStretches, withStretches, List.copyOf(types));
    }

    private boolean areGroupsBeside(LayerOffer column) {
        return types.isEmpty()
                || types.stream().anyMatch(this::isGroupType)
                || (areDense() && covered > offers.coverageOf(column) * tokens);
    }

    private boolean areDense() {
        return covered > DENSE * tokens;
    }

    private boolean isGroupType(String written) {
        return scheme.type(LabelName.withoutSpaces(written)).isPresent();
    }

    private boolean isNew(Layer layer) {
        return scheme.definition().inUse(Spans.typesOf(layer)).isEmpty();
    }

    private boolean areStretchesTaken(LayerPlan plan) {
        return plan.spanLayer().isPresent()
                || plan.scheme().furtherLayers().stream().anyMatch(layer -> holds(stretchesAs(layer), layer, plan));
    }

    private static boolean holds(LayerOffer offer, Layer layer, LayerPlan plan) {
        return offer.place().filter(place -> place.holds(layer, plan.scheme())).isPresent();
    }

    private static boolean hasTypeOf(LayerOffer offer, Layer layer, LayerPlan plan) {
        return offer.examples().stream().anyMatch(type -> Spans.hasType(plan.scheme(), layer, type));
    }

    private static boolean sharesType(LayerOffer offer, Collection<String> others) {
        return !Collections.disjoint(offer.examples(), others);
    }
}
