package ucsg.format.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.format.base.UnresolvedSentence;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;

/**
 * Takes from the stretches that a reader found as groups those that belong to a span layer. A stretch goes to the layer
 * that its source names; or else to the one that the user has named; or else to one that has its type, if groups do not.
 */
final class SpanRouting {
    private final Scheme scheme;
    private final List<Layer> layers;
    private final Optional<Layer> chosen;

    /** The layers that have had a span so far. */
    private final Set<Layer> met = new LinkedHashSet<>();

    private final Map<String, Optional<Layer>> layersByType = new HashMap<>();

    SpanRouting(Scheme scheme, Optional<String> chosenName) {
        this.scheme = scheme;
        layers = Spans.layersIn(scheme.definition());
        chosen = chosenName.flatMap(this::named);
        chosen.ifPresent(met::add);
    }

    /** Returns the spans of each layer that the sentence's stretches give, even where that is none. */
    Map<Layer, List<Fact>> takeFrom(UnresolvedSentence sentence, boolean checked) {
        if (layers.isEmpty() || !sentence.grouped) {
            return Map.of();
        }
        Map<Layer, List<Fact>> taken = take(sentence.groups);
        Map<String, Map<Layer, List<Fact>>> opinions = new LinkedHashMap<>();
        sentence.opinions.forEach((annotator, spans) -> opinions.put(annotator, take(spans)));
        List<Layer> given = met.stream()
                .filter(layer ->
                        !sentence.metadata.uncheckedLayers().contains(layer.name()) || taken.containsKey(layer))
                .toList();
        if (checked && !sentence.isInDoubt) {
            opinions.forEach((annotator, theirs) -> sentence.layerOpinions.put(
                    annotator,
                    given.stream()
                            .map(layer -> LayerWork.checked(layer, theirs.getOrDefault(layer, List.of())))
                            .collect(Collectors.toCollection(ArrayList::new))));
        }
        // Spans with no group beside them mean that the groups are not given, and not that there are none.
        sentence.opinions
                .entrySet()
                .removeIf(theirs -> chosen.isPresent()
                        || (theirs.getValue().isEmpty()
                                && !opinions.getOrDefault(theirs.getKey(), Map.of())
                                        .isEmpty()));
        sentence.grouped = chosen.isEmpty() && (taken.isEmpty() || !sentence.groups.isEmpty());
        given.stream()
                .filter(layer -> chosen.equals(Optional.of(layer)) || sentence.hasLooseSpans)
                .forEach(layer -> taken.putIfAbsent(layer, List.of()));
        return taken;
    }

    private Map<Layer, List<Fact>> take(List<UnresolvedSentence.Span> spans) {
        Map<Layer, List<Fact>> taken = new HashMap<>();
        List<UnresolvedSentence.Span> left = new ArrayList<>();
        for (UnresolvedSentence.Span span : spans) {
            named(span.layer())
                    .or(() -> chosen)
                    .or(() -> layersByType.computeIfAbsent(span.type(), this::withType))
                    .ifPresentOrElse(
                            layer -> {
                                met.add(layer);
                                taken.computeIfAbsent(layer, unused -> new ArrayList<>())
                                        .add(new Fact(layer, span.type(), span.start(), span.end()));
                            },
                            () -> left.add(span));
        }
        spans.clear();
        spans.addAll(left);
        return taken;
    }

    private Optional<Layer> named(String name) {
        return layers.stream()
                .filter(layer -> LabelName.areSame(layer.name(), name))
                .findFirst();
    }

    private Optional<Layer> withType(String written) {
        return scheme.type(LabelName.withoutSpaces(written)).isPresent()
                ? Optional.empty()
                : layers.stream()
                        .filter(layer -> Spans.hasType(scheme.definition(), layer, written))
                        .findFirst();
    }
}
