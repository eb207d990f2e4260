package ucsg.project.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.grammar.LayerTerm;
import ucsg.parser.Model;
import ucsg.project.editing.LayerDraft;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;

/**
 * A change to a field or a span layer that can be made at any hit.
 *
 * @param name what the history and the preview call it
 */
public record LayerCorrection(String name, Layer layer, Edit edit) implements BulkEdit.Correction {
    interface Edit {
        /** Makes the change at one hit. The facts that it is given are the sentence's before any change. */
        void apply(Set<Fact> changing, Hit hit, List<Fact> before, Supplier<Analysis> analysis);
    }

    /**
     * The change that is written {@code lemma=go}, {@code Case=Nom} or {@code names=ORG}. With nothing after the
     * {@code =}, the value, the pair or the spans are removed.
     */
    public static LayerCorrection setting(String written, SchemeDefinition scheme) {
        LayerTerm term = termOf(written, scheme);
        String typed = valueOf(written);
        Layer layer = term.layer();
        String value = typed.isEmpty()
                ? typed
                : layer.labels()
                        .map(kind -> scheme.required(kind, typed).name())
                        .orElse(typed);
        return term.pair()
                .map(pair -> setPair(layer, pair, value))
                .orElseGet(() -> Spans.isSpanLayer(layer) ? retype(layer, value) : setValue(layer, value));
    }

    /** The marking that is written {@code names=ORG}. */
    public static LayerCorrection marking(String written, SchemeDefinition scheme) {
        Layer layer = termOf(written, scheme).layer();
        if (!Spans.isSpanLayer(layer)) {
            throw new BadInputException("expected a span layer and a type, as in names=ORG, but found " + written);
        }
        return mark(
                layer, scheme.required(Spans.typesOf(layer), valueOf(written)).name());
    }

    /** Gives a field a value, which may be empty. */
    public static LayerCorrection setValue(Layer field, String typed) {
        String value = Pairs.areIn(field) ? validPairs(cleaned(typed)) : cleaned(typed);
        return ofValues(value.isEmpty() ? "empty " + field : "set " + field + " to " + value, field, old -> value);
    }

    /** Sets one pair of a field, or for an empty value removes it. The other pairs stay. */
    public static LayerCorrection setPair(Layer field, String pair, String typed) {
        String given = cleaned(typed).isEmpty() ? "" : validPairs(pair + "=" + cleaned(typed));
        String value = Pairs.valueOf(given);
        if (Pairs.split(given).size() > 1) {
            throw new BadInputException("expected one pair, but found " + given + "; for several, set all of " + field);
        }
        return ofValues(
                value.isEmpty() ? "remove " + pair : "set " + pair + "=" + value,
                field,
                old -> Pairs.with(old, pair, value));
    }

    /** Makes the hit a span. Other spans stay. */
    public static LayerCorrection mark(Layer layer, String type) {
        return new LayerCorrection(
                "mark as " + type,
                layer,
                (changing, hit, before, analysis) -> changing.add(new Fact(layer, type, hit.start(), hit.end())));
    }

    /** Gives the spans that were {@linkplain FoundFacts found} another type, or for an empty one removes them. */
    public static LayerCorrection retype(Layer layer, String type) {
        return new LayerCorrection(
                type.isEmpty() ? "remove from " + layer : "retype as " + type,
                layer,
                (changing, hit, before, analysis) -> {
                    for (Fact span : hit.foundIn(layer, before)) {
                        if (changing.remove(span) && !type.isEmpty()) {
                            changing.add(span.withLabel(type));
                        }
                    }
                });
    }

    @Override
    public String step() {
        return layer.step();
    }

    @Override
    public String unaffected() {
        return Spans.isSpanLayer(layer) ? "already so, or with no span to change" : "already so";
    }

    @Override
    public Optional<BulkEdit.Change> changeOf(ProjectSentence sentence, List<Hit> hits, Model model) {
        SuggestedFacts suggested = new SuggestedFacts(sentence.content(), () -> model);
        Optional<LayerDraft> draft =
                sentence.isChecked(step()) ? Optional.empty() : Optional.of(suggested.draftOf(layer));
        Annotation old = sentence.content().annotations().getOrDefault(step(), Annotation.NONE);
        List<Fact> before = draft.map(LayerDraft::facts).orElseGet(old::facts);
        Set<Fact> changing = new TreeSet<>(before);
        hits.forEach(hit -> edit.apply(changing, hit, before, suggested::analysis));
        List<Fact> after = List.copyOf(changing);
        if (after.equals(before)) {
            return Optional.empty();
        }
        if (draft.isEmpty()) {
            return Optional.of(BulkEdit.Change.ofChecked(sentence, old, after));
        }
        List<Difference> differences = Difference.between(layer, before, after, sentence.size());
        LayerDraft decided = draft.get()
                .replace(
                        Fields.isField(layer)
                                ? List.of()
                                : differences.stream()
                                        .flatMap(difference -> difference.one().stream())
                                        .toList(),
                        differences.stream()
                                .flatMap(difference -> difference.other().stream())
                                .toList());
        return Optional.of(new BulkEdit.Change(sentence, before, decided.facts(), decided.annotation()));
    }

    private static LayerCorrection ofValues(String name, Layer field, UnaryOperator<String> change) {
        return new LayerCorrection(name, field, (changing, hit, before, analysis) -> {
            List<String> values = Fields.valuesOf(before, hit.sentence().size());
            for (int token : tokensOf(hit, field, analysis)) {
                changing.removeIf(fact -> fact.start() == token);
                changing.addAll(field.kind()
                        .withoutImplied(List.of(Fields.value(field, token, change.apply(values.get(token))))));
            }
        });
    }

    /** The tokens whose values the pattern asked for; or else all of the hit's, or those that carry its groups' values. */
    private static int[] tokensOf(Hit hit, Layer field, Supplier<Analysis> analysis) {
        List<Fact> asked = hit.layers().stream()
                .filter(found -> found.layer().equals(field) && found.wereAskedFor())
                .flatMap(found -> found.found().stream())
                .toList();
        if (!asked.isEmpty()) {
            return asked.stream().mapToInt(Fact::start).toArray();
        }
        return field.kind().restsOnGroups()
                ? analysis.get().groups().stream()
                        .filter(group -> group.start() < hit.end() && hit.start() < group.end())
                        .mapToInt(Group::start)
                        .toArray()
                : IntStream.range(hit.start(), hit.end()).toArray();
    }

    private static String validPairs(String value) {
        Pairs.faultIn(value).ifPresent(fault -> {
            throw new BadInputException(fault);
        });
        return Pairs.sorted(value);
    }

    private static LayerTerm termOf(String written, SchemeDefinition scheme) {
        if (written.indexOf('=') < 1) {
            throw new BadInputException("expected a name, = and a value, as in lemma=go, but found " + written);
        }
        return LayerTerm.named(written.substring(0, written.indexOf('=')).strip(), scheme);
    }

    private static String valueOf(String written) {
        return cleaned(written.substring(written.indexOf('=') + 1));
    }

    /** A value is one line, and {@link Fields#NONE} stands for none. */
    private static String cleaned(String typed) {
        String value = LabelName.composed(typed.replaceAll("\\s+", " ").strip());
        return value.equals(Fields.NONE) ? "" : value;
    }
}
