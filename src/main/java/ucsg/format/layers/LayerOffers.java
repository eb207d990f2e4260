package ucsg.format.layers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.ValuePlace;
import ucsg.format.columns.ListedValues;
import ucsg.format.webanno.WebAnnoFeature;
import ucsg.spans.Spans;

/** Looks at what some sentences' sources say of their tokens, to tell what could become a field or a span layer. */
public final class LayerOffers {
    private static final int MOST_PLACES = 200;
    private static final int MOST_VALUES = 50;

    /** What is bookkeeping, or is read already as tags, groups or links. It can still be asked for by name. */
    private static final Pattern NOT_OFFERED = Pattern.compile(
            "(?i)id|token_id|upos|head|deprel|deps|original|af|name|posn|d[m]?rel|chunk(Id|Type)?|Spaces?(After|Before)"
                    + "|(start|end)_char|CorrectForm|T_RL=.*|.*\\.(POS|Token)\\|.*");

    /** What one place has held so far. */
    private static final class Tally {
        final Set<String> values = new LinkedHashSet<>();
        final Set<String> types = new LinkedHashSet<>();
        int sentences;
        int withSpans;
        int withOtherValues;
        int withPairs;
        int sameAsTags;
        long covered;
    }

    private final Map<ValuePlace, Tally> tallies = new LinkedHashMap<>();
    private int sentences;
    private long tokens;

    /** Looks at a sentence, whose tokens have these tags in the source. */
    public void see(ValuePlace.Sheet sheet, List<String> tags) {
        sentences++;
        tokens += sheet.tokens();
        for (ValuePlace place : LayerPlaces.allIn(sheet)) {
            List<String> cells = place.read(sheet);
            List<String> values = cells.stream()
                    .filter(value -> !value.isEmpty() && !value.equals(Fields.NONE))
                    .toList();
            if (values.isEmpty() || (tallies.size() == MOST_PLACES && !tallies.containsKey(place))) {
                continue;
            }
            Tally tally = tallies.computeIfAbsent(place, unused -> new Tally());
            tally.sentences++;
            tally.sameAsTags += cells.equals(tags) ? 1 : 0;
            tally.withPairs += values.stream().allMatch(value -> value.indexOf('=') > 0) ? 1 : 0;
            values.stream()
                    .filter(value -> !SpanLabels.isOutside(value))
                    .takeWhile(any -> tally.values.size() < MOST_VALUES)
                    .forEach(tally.values::add);
            if (place.hasSpans(sheet)) {
                tally.withSpans++;
                for (Fact span : place.readSpans(sheet, Spans.named(place.layerName()))) {
                    tally.covered += span.end() - span.start();
                    if (tally.types.size() < MOST_VALUES && !span.label().isBlank()) {
                        tally.types.add(span.label());
                    }
                }
            } else if (!(place instanceof WebAnnoFeature) && !values.stream().allMatch(SpanLabels::isOutside)) {
                tally.withOtherValues++;
            }
        }
    }

    /** Looks at a sentence that has been read, or that a project holds. */
    public void see(AnnotatedSentence sentence) {
        see(
                LayerPlaces.sheetOf(sentence),
                sentence.sentence().tokens().stream()
                        .map(token -> token.tags().isEmpty()
                                ? ""
                                : token.tags().get(0).name())
                        .toList());
    }

    /** Everything that was seen, each under its own name. */
    public List<LayerOffer> all() {
        return tallies.keySet().stream().map(this::offerOf).toList();
    }

    /** What is worth offering, and is none of a scheme's layers yet. No two have the same name. */
    public List<LayerOffer> newTo(SchemeDefinition scheme) {
        List<LayerOffer> offers = new ArrayList<>();
        SchemeDefinition taken = scheme;
        for (LayerOffer offer : all()) {
            ValuePlace place = offer.place().orElseThrow();
            if (isWorthOffering(place)
                    && scheme.furtherLayers().stream()
                            .noneMatch(layer -> LayerPlaces.canHold(layer)
                                    && place.holds(layer, scheme)
                                    && (layer.kind().restsOnGroups() || !place.isOfGroups()))) {
                LayerOffer free = withFreeName(offer, taken);
                offers.add(free);
                taken = free.addedTo(taken);
            }
        }
        return offers;
    }

    /** The share of the tokens that lie in an offer's spans. */
    public double coverageOf(LayerOffer offer) {
        return offer.place()
                .map(tallies::get)
                .map(tally -> tally.covered / (double) Math.max(1, tokens))
                .orElse(0.0);
    }

    public static LayerOffer withFreeName(LayerOffer offer, SchemeDefinition scheme) {
        String wanted = offer.layer().name();
        String stem =
                offer.layer().kind().restsOnGroups() && scheme.hasLayerLike(offer.layer()) ? "group-" + wanted : wanted;
        return offer.named(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + number)
                .filter(name -> !scheme.hasLayerLike(Spans.named(name)) && !LabelName.areSame(name, ParseLayers.STEP))
                .findFirst()
                .orElseThrow());
    }

    private boolean isWorthOffering(ValuePlace place) {
        Tally tally = requireNonNull(tallies.get(place));
        // A sentence's id or translation has as many words as the sentence only now and then.
        boolean isChance =
                place instanceof ListedValues && (2 * tally.sentences <= sentences || tokens < 3L * sentences);
        return !isChance
                && !tally.values.isEmpty()
                && 2 * tally.sameAsTags <= tally.sentences
                && !NOT_OFFERED
                        .matcher(place.isOfGroups() ? place.layerName() : place.name())
                        .matches();
    }

    private LayerOffer offerOf(ValuePlace place) {
        Tally tally = requireNonNull(tallies.get(place));
        boolean ofSpans = tally.withSpans > tally.withOtherValues;
        String name = place.layerName().isEmpty()
                ? "column"
                : ofSpans && place.layerName().matches("column\\d+") ? Spans.NAMES : place.layerName();
        boolean hasPairs = name.equals(Fields.FEATURES) || tally.withPairs == tally.sentences;
        return new LayerOffer(
                ofSpans
                        ? Spans.named(name)
                        : new Layer(
                                name,
                                new FieldKind(
                                        place.isOfGroups(), hasPairs ? FieldKind.Values.PAIRS : FieldKind.Values.TEXT)),
                Optional.of(place),
                tally.sentences,
                List.copyOf(ofSpans ? tally.types : tally.values));
    }
}
