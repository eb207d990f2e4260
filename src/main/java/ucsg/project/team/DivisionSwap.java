package ucsg.project.team;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.TokenChange;
import ucsg.project.store.DivisionWriter;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.ProjectSentence;

/**
 * Puts another division of some text into the corpus. Give the sentences their standings first, since those say whose work is carried over.
 *
 * @param chosen all the sentences of that division
 */
record DivisionSwap(DivisionWriter writer, List<ProjectSentence> inUse, List<ProjectSentence> chosen) {
    /** Stores those of the division's sentences that are new. */
    static DivisionSwap to(DivisionDispute.Side division, DividedText text, DivisionWriter writer) {
        return new DivisionSwap(
                writer,
                text.inUse().stream().map(DividedSentence::sentence).toList(),
                division.sentences().stream()
                        .map(sentence -> sentence.id() == DivisionDispute.NEW
                                ? writer.addUnused(sentence.documentId(), sentence.sentence(), "")
                                : sentence)
                        .toList());
    }

    List<ProjectSentence> going() {
        return inUse.stream().filter(sentence -> !chosen.contains(sentence)).toList();
    }

    List<ProjectSentence> coming() {
        return chosen.stream().filter(sentence -> !inUse.contains(sentence)).toList();
    }

    /** Swaps the sentences, and brings over the notes, the spellings and the checked work. */
    void run() {
        writer.swap(going(), coming());
        going().forEach(old ->
                coming().forEach(fresh -> CarryOver.spellings(old, old.content().corrections(), fresh, writer)));
        chosen.stream()
                .flatMap(sentence -> writer.reader().around(sentence.id()).stream())
                .distinct()
                .toList()
                .forEach(text -> CarryOver.within(text, writer));
    }

    /** Moves the unfinished work of the sentences that went, in the steps where a new one has no work at all. */
    void keepDecisions() {
        coming().forEach(fresh ->
                keepDecisions(writer.reader().withId(fresh.id()).sentence()));
    }

    private void keepDecisions(ProjectSentence fresh) {
        writer.steps().forEach((step, layers) -> {
            List<LayerWork> moved = layers.stream()
                    .map(layer -> new LayerWork(
                            layer,
                            layer.kind().withoutConflicts(moved(fresh, layer, LayerWork::required), fresh.size()),
                            moved(fresh, layer, LayerWork::forbidden),
                            Optional.empty()))
                    .toList();
            if (!fresh.content().annotations().containsKey(step)
                    && !moved.equals(Annotation.none(layers).layers())) {
                writer.suggest(fresh.id(), new Annotation(moved, Effort.NONE.corrected(), false));
            }
        });
    }

    private List<Fact> moved(ProjectSentence fresh, Layer layer, Function<LayerWork, List<Fact>> decisions) {
        return going().stream()
                .flatMap(old -> {
                    TokenChange change = TokenPlace.changeFrom(old, fresh);
                    return decisions.apply(old.content().workIn(layer)).stream()
                            .flatMap(fact -> layer.kind().moved(fact, change).stream());
                })
                .toList();
    }
}
