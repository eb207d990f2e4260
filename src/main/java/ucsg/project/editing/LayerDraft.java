package ucsg.project.editing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerSuggester;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;

/**
 * A field or a span layer of one sentence as an annotator sees it: the suggestions under the decisions so far, or the
 * checked facts. Every correction gives a new draft.
 */
public final class LayerDraft {
    /** How often suggestions are forbidden, and made again, to keep them out of facts that are taken as a whole. */
    private static final int MOST_ROUNDS = 8;

    private final LayerSuggester suggester;
    private final Sentence sentence;
    private final Analysis analysis;
    private final LayerWork work;
    private final Effort effort;
    private final LayerSuggester.Suggestions suggestions;

    /** The draft of a sentence's stored work. Checked facts that no longer fit the groups are reopened, and those that do fit become decisions. */
    public static LayerDraft of(Layer layer, LayerSuggester suggester, AnnotatedSentence stored, Analysis analysis) {
        LayerWork work = stored.workIn(layer);
        Sentence sentence = stored.sentence();
        Predicate<List<Fact>> fit = facts -> layer.kind().fits(facts, analysis.groups(), sentence.words());
        Optional<List<Fact>> checked = work.checked().filter(fit);
        List<Fact> decided =
                checked.isPresent() ? work.required() : work.checked().orElse(work.required());
        return new LayerDraft(
                suggester,
                sentence,
                analysis,
                new LayerWork(
                        layer,
                        decided.stream().filter(fact -> fit.test(List.of(fact))).toList(),
                        work.forbidden(),
                        checked),
                stored.annotations().getOrDefault(layer.step(), Annotation.NONE).effort());
    }

    private LayerDraft(LayerSuggester suggester, Sentence sentence, Analysis analysis, LayerWork work, Effort effort) {
        this.suggester = suggester;
        this.sentence = sentence;
        this.analysis = analysis;
        this.work = work;
        this.effort = effort;
        suggestions = suggester.suggest(work, sentence, analysis);
    }

    private LayerDraft(LayerDraft same, Effort effort) {
        suggester = same.suggester;
        sentence = same.sentence;
        analysis = same.analysis;
        work = same.work;
        suggestions = same.suggestions;
        this.effort = effort;
    }

    public Layer layer() {
        return work.layer();
    }

    public LayerWork work() {
        return work;
    }

    public Annotation annotation() {
        return new Annotation(List.of(work), effort, false);
    }

    public boolean isChecked() {
        return work.checked().isPresent();
    }

    /** The facts on screen, from left to right. */
    public List<RatedFact> shown() {
        return work.checked()
                .map(facts -> facts.stream().map(RatedFact::sure).toList())
                .orElseGet(suggestions::best);
    }

    /** Other facts that are worth offering, the likeliest first. */
    public List<RatedFact> rivals() {
        return suggestions.rivals();
    }

    /** The facts that accepting would check. */
    public List<Fact> facts() {
        return layer().kind()
                .withoutImplied(shown().stream().map(RatedFact::fact).toList());
    }

    /** The annotation that checks what is on screen. */
    public Annotation accepted() {
        return new Annotation(
                List.of(new LayerWork(layer(), work.required(), work.forbidden(), Optional.of(facts()))),
                effort,
                false);
    }

    /** The same, after some more time at the sentence. */
    public LayerDraft after(Duration spent) {
        return new LayerDraft(this, annotation().after(spent).effort());
    }

    /** Decides on a fact, in the place of its rivals. */
    public LayerDraft require(Fact fact) {
        return replace(List.of(), List.of(fact));
    }

    public LayerDraft forbid(Fact fact) {
        return replace(List.of(fact), List.of());
    }

    /** Forbids some facts and requires others, as one correction. */
    public LayerDraft replace(List<Fact> dropped, List<Fact> taken) {
        LayerWork base = baseDecisions();
        Stream<Fact> kept = base.required().stream()
                .filter(old -> !dropped.contains(old)
                        && taken.stream().noneMatch(fact -> layer().kind().areRivals(old, fact)));
        return corrected(
                Stream.concat(kept, taken.stream()).toList(),
                Stream.concat(base.forbidden().stream(), dropped.stream())
                        .filter(fact -> !taken.contains(fact))
                        .toList());
    }

    /** Takes back the decisions about some facts, and reopens a checked layer. */
    public LayerDraft takeBack(Predicate<Fact> about) {
        LayerWork base = baseDecisions();
        return corrected(
                base.required().stream().filter(about.negate()).toList(),
                base.forbidden().stream().filter(about.negate()).toList());
    }

    /** Puts other facts in the place of these, by deciding on all of them and against any more. It does not count as a correction. */
    public LayerDraft adopt(List<Fact> others) {
        List<Fact> required = layer().kind().withImplied(layer(), others, sentence.size()).stream()
                .filter(fact -> layer().kind().fits(List.of(fact), analysis.groups(), sentence.words()))
                .toList();
        List<Fact> forbidden = new ArrayList<>();
        LayerDraft draft = under(required, forbidden);
        for (int round = 0; round < MOST_ROUNDS && forbidden.addAll(draft.factsBeyond(required)); round++) {
            draft = under(required, forbidden);
        }
        return draft;
    }

    private List<Fact> factsBeyond(List<Fact> others) {
        return facts().stream().filter(fact -> !others.contains(fact)).toList();
    }

    /** The decisions to which a correction is added. A checked layer is wholly decided, so that nothing else changes. */
    private LayerWork baseDecisions() {
        return isChecked() ? adopt(facts()).work : work;
    }

    /** Only a decision that changes the facts counts as a correction. */
    private LayerDraft corrected(List<Fact> required, List<Fact> forbidden) {
        LayerDraft next = under(required, forbidden);
        return next.facts().equals(facts()) ? next : new LayerDraft(next, effort.corrected());
    }

    private LayerDraft under(List<Fact> required, List<Fact> forbidden) {
        return new LayerDraft(
                suggester, sentence, analysis, new LayerWork(layer(), required, forbidden, Optional.empty()), effort);
    }
}
