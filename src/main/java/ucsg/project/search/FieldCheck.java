package ucsg.project.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;

/**
 * Finds words that have another value elsewhere with the same tag, and pairs that are rare for their tag. In a field of
 * groups, a group's words and type stand for the word and its tag.
 */
final class FieldCheck implements LayerCheck {
    /** A pair is rare if a smaller share of the other words with its tag have it. */
    private static final double RARE = 0.005;

    private static final double LEAST_WEIGHT = 1.5;

    /** A word or a group, with its value. */
    private record Valued(int start, int end, String words, String tag, String value) {
        long context() {
            return LabelCounts.mix(LabelCounts.hashOf(words), tag.hashCode());
        }

        boolean isTagged() {
            return !tag.equals(SchemeDefinition.NO_TAG.name());
        }
    }

    private final Layer field;
    private final LongFunction<String> nameOfSentence;
    private final LabelCounts values = new LabelCounts();
    private final Map<String, Integer> tags = new HashMap<>();

    /** By the tag and the pair. */
    private final Map<List<String>, Integer> pairs = new HashMap<>();

    FieldCheck(Layer field, LongFunction<String> nameOfSentence) {
        this.field = field;
        this.nameOfSentence = nameOfSentence;
    }

    @Override
    public void count(ProjectSentence sentence, List<Fact> facts) {
        for (Valued unit : unitsOf(sentence, facts)) {
            values.add(unit.context(), unit.value(), sentence);
            tags.merge(unit.tag(), 1, Integer::sum);
            pairsOf(unit).forEach(pair -> pairs.merge(List.of(unit.tag(), pair), 1, Integer::sum));
        }
    }

    @Override
    public List<Suspect.Doubt> doubtsAbout(ProjectSentence sentence, List<Fact> facts) {
        List<Suspect.Doubt> doubts = new ArrayList<>();
        for (Valued unit : unitsOf(sentence, facts)) {
            values.rivalOf(unit.context(), unit.value())
                    .ifPresent(rival -> doubts.add(new Suspect.Doubt(
                            Suspect.Kind.VARIATION,
                            unit.start(),
                            unit.end(),
                            rival.weight(),
                            reasonAgainst(unit, rival))));
            int total = tags.getOrDefault(unit.tag(), 1);
            for (String pair : pairsOf(unit)) {
                int own = pairs.getOrDefault(List.of(unit.tag(), pair), 1);
                // The word itself is left out, and half a word is added so that no share is 0.
                double share = (own - 0.5) / total;
                if (share < RARE) {
                    doubts.add(new Suspect.Doubt(
                            Suspect.Kind.RARE,
                            unit.start(),
                            unit.end(),
                            LEAST_WEIGHT + Math.log(RARE / share),
                            unit.tag() + " has " + pair + " in " + own + " of " + total + " cases"));
                }
            }
        }
        return doubts;
    }

    private String reasonAgainst(Valued unit, LabelCounts.Rival rival) {
        return "“" + unit.words() + "”" + (unit.isTagged() ? " as " + unit.tag() : "") + " has "
                + shown(unit.value(), rival.label()) + " here, but "
                + new LabelCounts.Rival(
                                shown(rival.label(), unit.value()), rival.count(), rival.position(), rival.own())
                        .text(nameOfSentence);
    }

    private String shown(String value, String other) {
        if (value.isEmpty()) {
            return "no " + field;
        }
        return Pairs.areIn(field) ? Pairs.distinguishing(value, List.of(other)) : "“" + value + "”";
    }

    private List<String> pairsOf(Valued unit) {
        return Pairs.areIn(field) && unit.isTagged() ? Pairs.split(unit.value()) : List.of();
    }

    private List<Valued> unitsOf(ProjectSentence sentence, List<Fact> facts) {
        Analysis analysis = sentence.annotation().checked().orElseGet(() -> Readings.ofSource(sentence));
        List<String> given = Fields.valuesOf(facts, sentence.size());
        return field.kind().restsOnGroups()
                ? analysis.groups().stream()
                        .map(group -> new Valued(
                                group.start(),
                                group.end(),
                                sentence.text(group.start(), group.end()),
                                group.type().name(),
                                given.get(group.start())))
                        .toList()
                : IntStream.range(0, sentence.size())
                        .mapToObj(token -> new Valued(
                                token,
                                token + 1,
                                sentence.tokens().get(token).text(),
                                analysis.tags().get(token).name(),
                                given.get(token)))
                        .toList();
    }
}
