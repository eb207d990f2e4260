package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.lexicon.Scheme;
import ucsg.links.LinkKind;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Hit;
import ucsg.project.search.HitCorrection;
import ucsg.project.search.LayerCorrection;
import ucsg.project.search.RelationCorrection;
import ucsg.spans.Spans;
import ucsg.syntax.GroupType;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Prompt.Choice;

/**
 * The corrections that can be made at hits, as the choices of a prompt.
 *
 * @param proposing previews the correction that is chosen
 * @param prompts asks for a field's value, once the field is chosen
 */
record CorrectionChoices(Scheme scheme, Consumer<BulkEdit.Correction> proposing, Consumer<Prompt> prompts) {
    /** Those of the layer that a hit is about come first. */
    List<Choice> startingWithLayerOf(Hit hit) {
        return scheme.definition().layers().stream()
                .filter(layer -> !layer.equals(ParseLayers.TAGS))
                .sorted(Comparator.comparing(layer -> !layer.step().equals(hit.step())))
                .flatMap(layer -> choicesIn(layer, hit))
                .toList();
    }

    private Stream<Choice> choicesIn(Layer layer, Hit hit) {
        if (layer.isOfTheParse()) {
            return ofTagsAndGroups();
        }
        if (Fields.isField(layer)) {
            return Stream.of(
                    new Choice(layer.name(), "set or empty this field…", () -> prompts.accept(valuePrompt(layer))));
        }
        if (Spans.isSpanLayer(layer)) {
            return ofSpans(layer, hit);
        }
        return labelsOf(layer)
                .filter(any -> layer.kind() instanceof LinkKind)
                .map(relation -> choiceOf(
                        relation.name(),
                        "relation" + (relation.description().isEmpty() ? "" : ": " + relation.description()),
                        new RelationCorrection(layer, relation.name())));
    }

    private Stream<Choice> ofTagsAndGroups() {
        List<Choice> choices = new ArrayList<>();
        choices.add(choiceOf("Split", "start a new group at the hit", HitCorrection.SPLIT));
        choices.add(choiceOf("Merge", "join the hit to the group before it", HitCorrection.MERGE));
        scheme.styles()
                .forEach(style -> choices.add(choiceOf(
                        style.type().name(), "make the hit one " + style.name(), HitCorrection.label(style.type()))));
        choices.add(choiceOf(
                GroupType.OUTSIDE.name(), "put the hit outside all groups", HitCorrection.label(GroupType.OUTSIDE)));
        scheme.tagSet()
                .tags()
                .forEach(tag -> choices.add(
                        choiceOf(tag.name(), "tag: " + scheme.tagSet().description(tag), HitCorrection.retag(tag))));
        return choices.stream();
    }

    /** Whoever has searched for spans more likely wants to retype them than to mark them again. */
    private Stream<Choice> ofSpans(Layer layer, Hit hit) {
        Stream<Choice> marking = labelsOf(layer)
                .map(type -> choiceOf(
                        type.name(), "mark the hit as a span of " + layer, LayerCorrection.mark(layer, type.name())));
        Stream<Choice> changing = Stream.concat(
                labelsOf(layer)
                        .map(type -> choiceOf(
                                type.name(),
                                "retype the found spans of " + layer,
                                LayerCorrection.retype(layer, type.name()))),
                Stream.of(choiceOf("Remove", "the found spans of " + layer, LayerCorrection.retype(layer, ""))));
        return hit.layers().stream().anyMatch(found -> found.layer().equals(layer) && found.wereAskedFor())
                ? Stream.concat(changing, marking)
                : Stream.concat(marking, changing);
    }

    private Prompt valuePrompt(Layer field) {
        Choice emptying = choiceOf("Empty", "leave " + field + " without a value", LayerCorrection.setValue(field, ""));
        if (field.labels().isPresent()) {
            return Prompt.among(
                    "Set " + field + " to",
                    Stream.concat(
                                    labelsOf(field)
                                            .map(value -> choiceOf(
                                                    value.name(),
                                                    value.description(),
                                                    LayerCorrection.setValue(field, value.name()))),
                                    Stream.of(emptying))
                            .toList());
        }
        return new Prompt(
                Pairs.areIn(field)
                        ? "In " + field + ", Name=Value sets a pair, and Name= removes it"
                        : "Set " + field + " to",
                "",
                false,
                typed -> typed.isBlank() ? List.of(emptying) : valuesTyped(field, typed.strip()));
    }

    private List<Choice> valuesTyped(Layer field, String typed) {
        if (Pairs.areIn(field) && Pairs.faultIn(typed).isPresent()) {
            String name = Pairs.nameOf(typed);
            return typed.matches("[^\\s|=]+=?")
                    ? List.of(choiceOf(name, "remove this pair", LayerCorrection.setPair(field, name, "")))
                    : List.of();
        }
        String value = Pairs.areIn(field) ? Pairs.sorted(typed) : typed;
        Choice whole = choiceOf(value, "the whole value of " + field, LayerCorrection.setValue(field, value));
        return Pairs.areIn(field) && Pairs.split(value).size() == 1
                ? List.of(
                        choiceOf(
                                value,
                                "set this pair, and keep the others",
                                LayerCorrection.setPair(field, Pairs.nameOf(value), Pairs.valueOf(value))),
                        whole)
                : List.of(whole);
    }

    private Stream<SchemeLabel> labelsOf(Layer layer) {
        return layer.labels().stream().flatMap(kind -> scheme.definition().inUse(kind).stream());
    }

    private Choice choiceOf(String label, String detail, BulkEdit.Correction correction) {
        return new Choice(label, detail, () -> proposing.accept(correction));
    }
}
