package ucsg.workbench.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.RatedFact;
import ucsg.compiled.Lazy;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.parser.Model;
import ucsg.project.editing.Dispute;
import ucsg.project.editing.LayerDraft;
import ucsg.project.values.CheckedAnalysis;
import ucsg.syntax.Group;
import ucsg.workbench.session.Wording;

/** One field of the sentence on screen. A <em>cell</em> is named by the first token of its word or group. */
public final class ShownField {
    /** How a value stands. */
    public enum State {
        CHECKED,
        SUGGESTED,
        /** The model is unsure of it, or annotators differ over it. */
        DOUBTFUL,
        DECIDED,
        /** It was typed, and is not well formed. */
        FAULTY
    }

    /**
     * A value that a cell may be given.
     *
     * @param support how likely it is, or who holds it
     */
    public record Choice(String value, String support) {}

    /** A rival that is less likely than this is not worth the room beside a value. */
    private static final double LEAST_TO_MENTION = 0.1;

    private final ShownSentence sentence;
    private final ShownLayer layer;
    private final Map<Integer, RatedFact> facts = new HashMap<>();
    private final Set<Integer> decided = new HashSet<>();

    /** The suggestions without any decision, so that a cell's choices keep their order when one is taken. */
    private final Supplier<LayerDraft> undecided;

    ShownField(ShownSentence sentence, ShownLayer layer) {
        this.sentence = sentence;
        this.layer = layer;
        layer.draft().shown().forEach(rated -> facts.put(rated.fact().start(), rated));
        layer.draft().work().required().forEach(fact -> decided.add(fact.start()));
        undecided = new Lazy<>(() ->
                layer.draft().isChecked() || !decided.isEmpty() ? layer.draft().takeBack(any -> true) : layer.draft());
    }

    public Layer layer() {
        return layer.draft().layer();
    }

    public String step() {
        return layer().step();
    }

    public FieldKind kind() {
        return (FieldKind) layer().kind();
    }

    public boolean hasPairs() {
        return kind().values() == FieldKind.Values.PAIRS;
    }

    public boolean isChecked() {
        return layer.draft().isChecked();
    }

    public boolean isDisputed() {
        return layer.isDisputed();
    }

    /** The word or group that has a token's cell. In a field of groups, a token outside them has none. */
    public Optional<Group> unitAt(int token) {
        return kind().ofGroups()
                ? sentence.analysis().groups().stream()
                        .filter(group -> group.contains(token))
                        .findFirst()
                : Optional.of(Group.outside(token));
    }

    /** All its cells, from the first. */
    public IntStream cells() {
        return kind().ofGroups()
                ? sentence.analysis().groups().stream().mapToInt(Group::start)
                : IntStream.range(0, sentence.size());
    }

    public String wordsAt(int cell) {
        return sentence.sentence().text(cell, unitAt(cell).map(Group::end).orElse(cell + 1));
    }

    /** Empty if the cell has no value. */
    public String valueAt(int cell) {
        return Optional.ofNullable(facts.get(cell))
                .map(rated -> valueOf(rated.fact()))
                .orElse("");
    }

    /** In a dispute every value counts as decided, so that mark would say nothing. */
    public State stateAt(int cell) {
        if (isChecked()) {
            return State.CHECKED;
        } else if (decided.contains(cell) && faultIn(valueAt(cell)).isPresent()) {
            return State.FAULTY;
        } else if (isDisputed()) {
            return sidesAt(cell).size() > 1 ? State.DOUBTFUL : State.SUGGESTED;
        } else if (decided.contains(cell)) {
            return State.DECIDED;
        }
        return Optional.ofNullable(facts.get(cell))
                        .filter(RatedFact::isDoubtful)
                        .isPresent()
                ? State.DOUBTFUL
                : State.SUGGESTED;
    }

    /** Why a value is not well formed for this field, if it is not. */
    public Optional<String> faultIn(String value) {
        return hasPairs() && !value.strip().equals(Fields.NONE) ? Pairs.faultIn(value) : Optional.empty();
    }

    /** The annotators' values where they differ, and otherwise the model's, the likeliest first. */
    public List<Choice> choicesAt(int cell) {
        if (isDisputed() && sidesAt(cell).size() > 1) {
            return sidesAt(cell);
        }
        return Stream.concat(undecided.get().shown().stream(), undecided.get().rivals().stream())
                .filter(rated -> rated.fact().start() == cell)
                .map(ShownField::choiceOf)
                .toList();
    }

    /** What is said beside a doubtful value: its likeliest rival, or each side's value. Of pairs, only those that differ. */
    public String asideAt(int cell) {
        if (stateAt(cell) != State.DOUBTFUL) {
            return "";
        }
        if (isDisputed()) {
            List<Choice> sides = sidesAt(cell);
            return sides.stream()
                    .map(side -> side.support() + ": "
                            + wordingOf(
                                    side.value(),
                                    sides.stream().map(Choice::value).toList()))
                    .collect(Collectors.joining(" · "));
        }
        return layer.draft().rivals().stream()
                .filter(rated -> rated.fact().start() == cell && rated.probability() >= LEAST_TO_MENTION)
                .findFirst()
                .map(rival -> "or " + wordingOf(valueOf(rival.fact()), List.of(valueAt(cell))))
                .orElse("");
    }

    /** A value in few words, beside others that are in sight. */
    public String wordingOf(String value, List<String> others) {
        return value.isEmpty() ? "none" : hasPairs() ? Pairs.distinguishing(value, others) : "“" + value + "”";
    }

    boolean differsUnder(Model model) {
        return !isChecked()
                && !isDisputed()
                && !LayerDraft.of(
                                layer(),
                                model.suggesterOf(layer()),
                                sentence.sentence().content(),
                                sentence.analysis())
                        .facts()
                        .equals(layer.draft().facts());
    }

    private List<Choice> sidesAt(int cell) {
        Map<String, String> holders = new LinkedHashMap<>();
        for (List<CheckedAnalysis> side : layer.sides()) {
            holders.merge(
                    Fields.valuesOf(side.get(0).facts(), sentence.size()).get(cell),
                    Dispute.holdersOf(side),
                    (one, other) -> one + " and " + other);
        }
        return holders.entrySet().stream()
                .map(side -> new Choice(side.getKey(), side.getValue()))
                .toList();
    }

    private static Choice choiceOf(RatedFact rated) {
        return new Choice(valueOf(rated.fact()), Wording.percent(rated.probability()));
    }

    private static String valueOf(Fact fact) {
        return fact.label().equals(Fields.NONE) ? "" : fact.label();
    }
}
