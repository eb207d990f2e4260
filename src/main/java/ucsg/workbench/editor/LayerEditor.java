package ucsg.workbench.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.project.editing.Draft;
import ucsg.project.editing.LayerDraft;
import ucsg.project.team.Adjudication;
import ucsg.project.values.SentenceAnalyses;
import ucsg.workbench.session.Session;

/** The fields and span layers of the sentence on screen. Each is worked out when it is first asked for. */
public final class LayerEditor {
    /** A layer, with all that it depends on. */
    private record Cached(Draft parse, Optional<Annotation> work, ShownLayer shown) {}

    private final EditorViewModel editor;
    private final Session session;

    /** By step. A layer stays as it is while another is corrected. */
    private final Map<String, Cached> cache = new HashMap<>();

    LayerEditor(EditorViewModel editor, Session session) {
        this.editor = editor;
        this.session = session;
    }

    /** A layer of some state of the sentence on screen; empty if its model's scheme has no such step. */
    public Optional<ShownLayer> of(ShownSentence sentence, String step) {
        Optional<Annotation> work =
                Optional.ofNullable(sentence.sentence().content().annotations().get(step));
        return sentence.draft()
                .model()
                .scheme()
                .definition()
                .layerNamed(step)
                .map(layer -> cache.compute(
                                step,
                                (same, old) -> old != null
                                                && old.parse().equals(sentence.draft())
                                                && old.work().equals(work)
                                        ? old
                                        : new Cached(sentence.draft(), work, shown(sentence, layer)))
                        .shown());
    }

    /** Makes a correction in one step, as an action with this name. One that decides nothing new is no action. */
    public void correct(String name, String step, UnaryOperator<LayerDraft> correction) {
        editor.withShown(sentence -> of(sentence, step).map(ShownLayer::draft).ifPresent(before -> {
            LayerDraft after = correction.apply(before);
            editor.allowSettling();
            if (!after.annotation().equals(before.annotation())) {
                editor.reopenWith(name, after.after(editor.timeSpent()).annotation());
                if (before.isChecked()) {
                    session.notice().set("The layer " + step + " is unchecked again; accept it when it is right");
                }
            }
        }));
    }

    /** A dispute starts from the choices so far and the majority, unless another version is under way. */
    private ShownLayer shown(ShownSentence sentence, Layer layer) {
        LayerDraft own = LayerDraft.of(
                layer,
                sentence.draft().model().suggesterOf(layer),
                sentence.sentence().content(),
                sentence.analysis());
        SentenceAnalyses analyses = session.project().annotations().of(sentence.sentence(), layer.step());
        if (!analyses.isDisputed()) {
            return new ShownLayer(own, List.of());
        }
        return new ShownLayer(
                Adjudication.of(analyses, List.of(layer))
                        .startingPoint()
                        .map(own::adopt)
                        .orElse(own),
                analyses.rivals());
    }
}
