package ucsg.pack;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerSuggester;
import ucsg.compiled.Lazy;
import ucsg.fields.Fields;
import ucsg.fields.learning.FieldLearner;
import ucsg.fields.learning.FieldSetting;
import ucsg.parser.LayerLearner;
import ucsg.parser.RenamingSuggester;
import ucsg.ranking.labelling.SpanLabeller;
import ucsg.spans.Spans;
import ucsg.spans.learning.SpanLearner;

/** Says what learns each field and span layer of a pack's scheme. */
final class LayerLearners {
    private final ModelAssembly pack;

    LayerLearners(ModelAssembly pack) {
        this.pack = pack;
    }

    /** Empty for a layer that is not learnt in this way. */
    Optional<LayerLearner> of(Layer layer) {
        if (Spans.isSpanLayer(layer)) {
            return Optional.of(new SpanLearner(
                    layer, new Lazy<>(() -> new SpanLabeller(pack.untrainedLabeller(pack.workingEncoder())))));
        }
        if (Fields.isField(layer)) {
            LoadedPack stored = pack.stored();
            return Optional.of(new FieldLearner(
                    FieldSetting.of(layer, stored.lexicon(), pack::workingEncoder),
                    () -> stored.engines().get().lemmatiser()));
        }
        return Optional.empty();
    }

    /** Each layer's suggester, which is made when it is first wanted. */
    Function<Layer, LayerSuggester> suggestersWith(RetrainedParts parts) {
        Map<Layer, LayerSuggester> made = new ConcurrentHashMap<>();
        return wanted -> made.computeIfAbsent(
                wanted,
                layer -> of(layer)
                        .<LayerSuggester>map(learner -> new RenamingSuggester(
                                learner.suggester(parts.learntOf(layer)),
                                pack.grammar().scheme().definition()))
                        .orElse(LayerSuggester.NONE));
    }
}
