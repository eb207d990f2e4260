package ucsg.project.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.fields.Fields;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Group;

/**
 * Gives one value of a field to every unchecked occurrence of a word, as a decision. An occurrence has the same spelling, or
 * differs only in letter case and opens its sentence. Disputed sentences are left alone.
 *
 * @param words the word; or, in a field of groups, a whole group's words
 * @param value empty to decide that they have none
 */
public record ValueForAll(Layer field, List<String> words, String value) {
    public static final String ACTION = "give a value to all";

    /** How many occurrences got the value, in how many sentences. */
    public record Result(int occurrences, int sentences) {}

    /**
     * Makes the change, as one action. The word index finds the sentences.
     *
     * @param groupsOf a sentence's groups, as far as they are known
     */
    public Result applyTo(Project project, Function<ProjectSentence, List<Group>> groupsOf, Progress progress) {
        long[] disputes = project.sentences().disputes(field.step());
        long[] positions = project.sentences()
                .positions(SearchScope.of(SentenceFilter.Status.UNCHECKED), field.step(), String.join(" ", words));
        Map<ProjectSentence, Annotation> changes = new LinkedHashMap<>();
        int occurrences = 0;
        for (int place = 0; place < positions.length; place++) {
            progress.pass("Finding the word", place / (double) positions.length);
            Optional<ProjectSentence> found = project.sentences()
                    .at(positions[place])
                    .filter(sentence -> Arrays.binarySearch(disputes, sentence.position()) < 0);
            List<Fact> facts = found.map(sentence -> factsIn(sentence, groupsOf.apply(sentence)))
                    .orElse(List.of());
            if (!facts.isEmpty()) {
                changes.put(found.orElseThrow(), deciding(found.orElseThrow(), facts));
                occurrences += facts.size();
            }
        }
        if (!changes.isEmpty()) {
            project.changeAll(ACTION, changes);
        }
        return new Result(occurrences, changes.size());
    }

    private List<Fact> factsIn(ProjectSentence sentence, List<Group> groups) {
        List<String> all = sentence.words();
        IntStream starts = field.kind().restsOnGroups()
                ? groups.stream()
                        .filter(group -> group.length() == words.size())
                        .mapToInt(Group::start)
                : IntStream.range(0, all.size());
        return starts.filter(start -> IntStream.range(start, start + words.size())
                        .allMatch(token -> token == 0
                                ? all.get(0).equalsIgnoreCase(words.get(0))
                                : all.get(token).equals(words.get(token - start))))
                .mapToObj(start -> Fields.value(field, start, value))
                .toList();
    }

    /** Values that were checked, and no longer fit the groups, stay as decisions. */
    private Annotation deciding(ProjectSentence sentence, List<Fact> facts) {
        LayerWork old = sentence.content().workIn(field);
        Predicate<Fact> elsewhere = other -> facts.stream().noneMatch(fact -> fact.start() == other.start());
        LayerWork work = new LayerWork(
                field,
                Stream.concat(old.checked().orElse(old.required()).stream().filter(elsewhere), facts.stream())
                        .toList(),
                old.forbidden().stream().filter(elsewhere).toList(),
                Optional.empty());
        return new Annotation(
                List.of(work),
                sentence.content()
                        .annotations()
                        .getOrDefault(field.step(), Annotation.NONE)
                        .effort(),
                false);
    }
}
