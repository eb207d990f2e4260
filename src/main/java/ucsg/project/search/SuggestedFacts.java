package ucsg.project.search;

import java.util.List;
import java.util.function.Supplier;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.compiled.Lazy;
import ucsg.links.LinkKind;
import ucsg.parser.Model;
import ucsg.project.editing.Draft;
import ucsg.project.editing.LayerDraft;
import ucsg.project.editing.LinkDraft;
import ucsg.project.editing.LinkSuggester;
import ucsg.syntax.Analysis;

/**
 * What searches and bulk edits see in the unchecked layers of a sentence: what the editor would show. Without
 * suggestions, that is only what the annotator has decided.
 */
final class SuggestedFacts {
    private final AnnotatedSentence sentence;
    private final Supplier<Model> model;
    private final Supplier<Analysis> analysis;

    SuggestedFacts(AnnotatedSentence sentence, Supplier<Model> model) {
        this.sentence = sentence;
        this.model = model;
        Annotation parse = sentence.annotation();
        analysis = new Lazy<>(() ->
                parse.checked().orElseGet(() -> new Draft(model.get(), sentence.sentence(), parse).analysis()));
    }

    /** The checked tags and groups, or else the top parse. */
    Analysis analysis() {
        return analysis.get();
    }

    List<Fact> in(Layer layer) {
        return layer.kind() instanceof LinkKind ? links(layer) : draftOf(layer).facts();
    }

    /** The draft of a field or a span layer. */
    LayerDraft draftOf(Layer layer) {
        return LayerDraft.of(layer, model.get().suggesterOf(layer), sentence, analysis());
    }

    private List<Fact> links(Layer layer) {
        if (model.get().linker().isEmpty()) {
            return List.of();
        }
        return LinkDraft.of(
                        new LinkSuggester(
                                model.get(),
                                sentence.sentence(),
                                analysis(),
                                sentence.annotation().isChecked()),
                        sentence.annotations().getOrDefault(layer.step(), Annotation.none(List.of(layer))))
                .facts()
                .stream()
                .filter(link -> link.head() != Fact.NO_HEAD)
                .toList();
    }
}
