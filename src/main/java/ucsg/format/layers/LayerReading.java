package ucsg.format.layers;

import java.util.List;
import java.util.Optional;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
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

    public LayerReading(ReaderContext context, Format format) {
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
        if (layers.isEmpty() || !sentence.faults.isEmpty()) {
            return;
        }
        List<String> words =
                sentence.words.stream().map(UnresolvedSentence.Word::text).toList();
        SourceMetadata metadata = sentence.metadata.conllu().isEmpty()
                ? sentence.metadata
                : SourceMetadata.of(sentence.metadata.text(), words);
        LayerPlaces places = new LayerPlaces(
                context.scheme().definition(), new ValuePlace.Sheet(metadata, words.size(), sentence.stretches()));
        for (Layer layer : layers) {
            Optional<List<Fact>> facts = take(layer, sentence).or(() -> places.read(layer));
            if (facts.isPresent()) {
                sentence.blankLayers.remove(layer);
                sentence.layers.add(workOf(layer, facts.get(), words.size(), context.readsLayers()));
            } else if (context.readsLayers()
                    && format.placeFor(layer, layer.name()).isPresent()
                    && mayBeBlank(layer, format)
                    && !metadata.uncheckedLayers().contains(layer.name())) {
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
