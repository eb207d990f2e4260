package ucsg.format.layers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.base.Format;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.base.ValuePlace;
import ucsg.spans.Spans;

/** Makes the scheme's fields and span layers of what a reader has left in each sentence's metadata. */
public final class LayerReading {
    private final ReaderContext context;
    private final Format format;
    private final List<Layer> layers;
    private final SpanRouting routing;

    /** {@code spanLayer} names the layer that takes all the stretches which the reader finds as groups. */
    public LayerReading(ReaderContext context, Format format, Optional<String> spanLayer) {
        routing = new SpanRouting(context.scheme(), spanLayer);
        this.context = context;
        this.format = format;
        layers = context.scheme().definition().furtherLayers().stream()
                .filter(LayerPlaces::canHold)
                .toList();
    }

    /**
     * Whether a sentence that says nothing of a layer may yet be checked in it. Every sentence has some lemma, and a column
     * of labels says {@code O}.
     */
    public static boolean mayBeBlank(Layer layer, Format format) {
        return format.holds(layer)
                && (Spans.isSpanLayer(layer)
                        ? format.placeFor(layer, layer.name())
                                .filter(PlainColumn.class::isInstance)
                                .isEmpty()
                        : !ValuePlace.usualName(layer.name()).equals(Fields.LEMMA));
    }

    /** Facts as a layer's work. Where they are not to count as checked they become decisions, so that the annotator starts from them. */
    public static LayerWork workOf(Layer layer, List<Fact> facts, int tokens, boolean checked) {
        List<Fact> typed = facts.stream()
                .filter(fact -> !fact.label().isBlank() || Fields.isField(layer))
                .toList();
        if (checked && typed.size() == facts.size()) {
            return LayerWork.checked(layer, facts);
        }
        boolean isWhole = !facts.isEmpty()
                && layer.kind() instanceof FieldKind kind
                && !kind.ofGroups()
                && kind.values() == FieldKind.Values.PAIRS;
        return new LayerWork(
                layer, isWhole ? layer.kind().withImplied(layer, facts, tokens) : typed, List.of(), Optional.empty());
    }

    public void addTo(UnresolvedSentence sentence) {
        if (!layers.isEmpty() && sentence.faults.isEmpty()) {
            addLayers(sentence);
        }
        if (sentence.metadata.uncheckedLayers().contains(ParseLayers.GROUPS.name())) {
            sentence.grouped &= !sentence.groups.isEmpty();
            sentence.metadata.markUnchecked(sentence.metadata.uncheckedLayers().stream()
                    .filter(name -> !name.equals(ParseLayers.GROUPS.name()))
                    .toList());
        }
    }

    private void addLayers(UnresolvedSentence sentence) {
        boolean hadStretches = sentence.grouped;
        Map<Layer, List<Fact>> routed =
                context.readsGroups() ? routing.takeFrom(sentence, context.readsLayers()) : Map.of();
        List<String> words =
                sentence.words.stream().map(UnresolvedSentence.Word::text).toList();
        SourceMetadata metadata = sentence.metadata.conllu().isEmpty()
                ? sentence.metadata
                : SourceMetadata.of(sentence.metadata.text(), words);
        LayerPlaces places = new LayerPlaces(
                context.scheme().definition(), new ValuePlace.Sheet(metadata, words.size(), sentence.stretches()));
        for (Layer layer : layers) {
            List<List<Fact>> parts = Stream.of(
                            take(layer, sentence).or(() -> places.read(layer)), Optional.ofNullable(routed.get(layer)))
                    .flatMap(Optional::stream)
                    .toList();
            List<Fact> facts = parts.stream().flatMap(List::stream).toList();
            if (!parts.isEmpty()) {
                LayerWork work = workOf(
                        layer,
                        facts,
                        words.size(),
                        context.readsLayers() && !(sentence.isInDoubt && routed.containsKey(layer)));
                sentence.blankLayers.remove(layer);
                sentence.layers.add(work);
                if (context.readsLayers() && work.checked().isEmpty() && !sentence.isInDoubt) {
                    context.note(
                            sentence.line,
                            "a span of " + layer
                                    + " has no type, so that layer is left to check in its sentence, with the other spans required");
                }
                // These formats cannot say that the groups are unchecked.
                sentence.grouped &= !sentence.groups.isEmpty()
                        || !format.has(Format.Trait.MAY_BE_UNSTARTED)
                        || format.has(Format.Trait.POINTS_INTO_TEXT)
                        || sentence.metadata.hint(SourceMetadata.Hint.LAYER).isPresent();
            } else if (context.readsLayers()
                    && mayBeBlank(layer, format)
                    && !metadata.uncheckedLayers().contains(layer.name())
                    && (format.placeFor(layer, layer.name()).isPresent()
                            || (sentence.hasLooseSpans
                                    && hadStretches
                                    && sentence.opinions.isEmpty()
                                    && Spans.isSpanLayer(layer)))) {
                sentence.blankLayers.add(layer);
            }
        }
    }

    /** Takes the facts that the reader has found itself, if it has. */
    private static Optional<List<Fact>> take(Layer layer, UnresolvedSentence sentence) {
        Optional<LayerWork> own = sentence.layers.stream()
                .filter(work -> work.layer().equals(layer))
                .findFirst();
        own.ifPresent(sentence.layers::remove);
        return own.flatMap(LayerWork::checked);
    }
}
