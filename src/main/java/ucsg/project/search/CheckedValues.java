package ucsg.project.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Group;

/** The values that are checked in one field of a project, and the words that have them. It is for one thread at a time. */
public final class CheckedValues {
    private record Use(String word, String value) {}

    private final Layer field;
    private final Map<String, Map<String, Integer>> byWord = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** What each sentence has added, by its id, so that it can be taken away again. Equal uses are one object. */
    private final Map<Long, List<Use>> bySentence = new HashMap<>();

    private final Map<Use, Use> uses = new HashMap<>();

    public CheckedValues(Layer field) {
        this.field = field;
    }

    /** Counts a sentence as it is now, in the place of any earlier state of it. */
    public void update(ProjectSentence sentence) {
        Optional.ofNullable(bySentence.remove(sentence.id())).ifPresent(old -> old.forEach(use -> count(use, -1)));
        if (sentence.isChecked(field.step())) {
            List<Group> groups = field.kind().restsOnGroups()
                    ? sentence.annotation().groups().orElse(List.of())
                    : List.of();
            List<Use> added = new ArrayList<>();
            for (Fact fact : sentence.content().workIn(field).checked().orElse(List.of())) {
                int end = groups.stream()
                        .filter(group -> group.start() == fact.start())
                        .mapToInt(Group::end)
                        .findFirst()
                        .orElse(fact.end());
                added.add(uses.computeIfAbsent(
                        new Use(keyOf(sentence.text(fact.start(), end)), fact.label()), use -> use));
            }
            added.forEach(use -> count(use, 1));
            bySentence.put(sentence.id(), added);
        }
    }

    /** How often each value is checked. */
    public Map<String, Integer> all() {
        return Collections.unmodifiableMap(counts);
    }

    /** The same for one word, or one group's words, in any letter case. */
    public Map<String, Integer> of(String word) {
        return Collections.unmodifiableMap(byWord.getOrDefault(keyOf(word), Map.of()));
    }

    private void count(Use use, int change) {
        for (Map<String, Integer> tally :
                List.of(counts, byWord.computeIfAbsent(use.word(), word -> new HashMap<>(2)))) {
            tally.merge(use.value(), change, Integer::sum);
            tally.remove(use.value(), 0);
        }
    }

    private static String keyOf(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
