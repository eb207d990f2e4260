package ucsg.project.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.links.Links;
import ucsg.pack.PackAdditions;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.store.ExerciseAnswers;
import ucsg.project.store.ProjectSettings;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;

/**
 * A project that is set for a student: sentences unchecked, each with a reference that only the feedback reads. The
 * references are in the file, so this is for practice and not for examinations.
 */
public record Exercise(ExerciseAnswers answers, Feedback feedback) {
    /** What the student is told of an accepted sentence. */
    public enum Feedback {
        REFERENCE,
        DIFFERENCES,
        SCORE
    }

    /** A sentence's groups or links, against the reference's. Tags are not marked. */
    public record Marking(List<Fact> reference, List<Fact> answer) {
        /** Empty if the reference lacks the answer's step. It does not matter which word of a group carries its link. */
        static Optional<Marking> of(ExerciseAnswers.Answered both) {
            List<LayerWork> layers = both.answer().layers();
            Layer marked = layers.get(layers.size() - 1).layer();
            List<Group> groups = both.reference()
                    .getOrDefault(ParseLayers.STEP, Annotation.NONE)
                    .groups()
                    .filter(any -> marked.equals(Links.BETWEEN_GROUPS))
                    .orElse(List.of());
            return Optional.ofNullable(both.reference().get(marked.step()))
                    .map(right -> marked.factsAmong(right.facts()))
                    .map(right -> new Marking(
                            right,
                            marked.factsAmong(both.answer().facts()).stream()
                                    .map(given -> right.stream()
                                            .filter(fact ->
                                                    onGroups(fact, groups).equals(onGroups(given, groups)))
                                            .findFirst()
                                            .orElse(given))
                                    .toList()));
        }

        /** The reference's facts that the answer lacks. */
        public List<Fact> missed() {
            return reference.stream().filter(fact -> !answer.contains(fact)).toList();
        }

        public List<Fact> wrong() {
            return answer.stream().filter(fact -> !reference.contains(fact)).toList();
        }

        public int right() {
            return answer.size() - wrong().size();
        }

        public boolean isPerfect() {
            return wrong().isEmpty() && missed().isEmpty();
        }

        /** A link moved to the first words of the groups that it joins. */
        private static Optional<Fact> onGroups(Fact fact, List<Group> groups) {
            return fact.moved(token -> groups.stream()
                    .filter(group -> group.contains(token))
                    .mapToInt(Group::start)
                    .findFirst()
                    .orElse(token));
        }
    }

    /**
     * How far the student has come.
     *
     * @param f1 the F1 of the accepted sentences' groups or links, from 0 to 1
     */
    public record Score(int sentences, int done, int perfect, double f1) {}

    /** The exercise that a project is, if it is one. */
    public static Optional<Exercise> in(Project project) {
        return project.settings()
                .get(ProjectSettings.Setting.EXERCISE)
                .map(kind -> new Exercise(
                        project.store().exerciseAnswers(), Feedback.valueOf(kind.toUpperCase(Locale.ROOT))));
    }

    /** Writes an exercise of a project's checked groups, with its rules and words but nothing that it has learnt. */
    public static void set(Project source, Feedback feedback, Path file) {
        set(source, List.of(ParseLayers.STEP), feedback, file);
    }

    /** The same, of the sentences that are checked in all of some steps. If it does not ask for the groups, it gives any that are checked. */
    public static void set(Project source, List<String> steps, Feedback feedback, Path file) {
        List<ProjectSentence> checked = new ArrayList<>();
        source.sentences().forEachInOrder(true, sentence -> {
            if (steps.stream().allMatch(sentence::isChecked)) {
                checked.add(sentence);
            }
        });
        List<NewDocument> documents =
                source.documents().copiesOf(checked, one -> one.content().withMetadata(""));
        source.writeAlike(file, Project.defaultAnnotator(), project -> fill(project, documents, steps, feedback));
    }

    /** Writes an exercise of some documents, all of whose sentences are checked. The file must not exist. */
    public static void set(
            List<NewDocument> checked, String pack, PackAdditions revision, Feedback feedback, Path file) {
        Project.write(file, pack, Project.defaultAnnotator(), project -> {
            project.additions().copy(revision);
            fill(project, checked, List.of(ParseLayers.STEP), feedback);
        });
    }

    private static void fill(Project project, List<NewDocument> checked, List<String> steps, Feedback feedback) {
        if (checked.isEmpty()) {
            throw new BadInputException("An exercise is made of checked sentences, and the project has none yet");
        }
        project.add(checked.stream().map(document -> unchecked(document, steps)).toList(), Progress.IGNORED);
        project.store()
                .exerciseAnswers()
                .save(checked.stream()
                        .flatMap(document -> document.sentences().stream())
                        .map(sentence -> referenceOf(sentence, steps))
                        .toList());
        project.settings()
                .set(
                        ProjectSettings.Setting.EXERCISE,
                        Optional.of(feedback.name().toLowerCase(Locale.ROOT)));
    }

    /** Empty while a sentence is unchecked in the step, and for one that was added or divided anew. */
    public Optional<Marking> markingOf(ProjectSentence sentence, String step) {
        return Optional.ofNullable(sentence.content().annotations().get(step))
                .filter(Annotation::isChecked)
                .flatMap(answer -> Marking.of(new ExerciseAnswers.Answered(answers.referenceOf(sentence), answer)));
    }

    public Score score(String step) {
        List<Marking> markings = answers.answered(step).stream()
                .flatMap(both -> Marking.of(both).stream())
                .toList();
        int facts = markings.stream()
                .mapToInt(
                        marking -> marking.answer().size() + marking.reference().size())
                .sum();
        return new Score(
                answers.count(),
                markings.size(),
                (int) markings.stream().filter(Marking::isPerfect).count(),
                facts == 0
                        ? 1
                        : 2.0 * markings.stream().mapToInt(Marking::right).sum() / facts);
    }

    /** The checked work in some steps, and any checked groups, without the decisions and effort behind it. */
    private static List<Annotation> referenceOf(AnnotatedSentence sentence, List<String> steps) {
        return Stream.concat(
                        sentence.annotation().checked().map(Annotation::imported).stream(),
                        sentence.annotations().values().stream()
                                .filter(work -> steps.contains(work.step())
                                        && !work.step().equals(ParseLayers.STEP))
                                .map(work ->
                                        Annotation.imported(work.layers().get(0).layer(), work.facts())))
                .toList();
    }

    /** Tags that came with a sentence, and the rest of its source, would give the answer away. */
    private static NewDocument unchecked(NewDocument document, List<String> steps) {
        return new NewDocument(
                document.name(),
                document.text(),
                document.sentences().stream()
                        .map(arrival -> AnnotatedSentence.of(arrival.sentence().untagged())
                                .with(arrival.annotation()
                                        .checked()
                                        .filter(given -> !steps.contains(ParseLayers.STEP))
                                        .map(Annotation::imported)
                                        .orElse(Annotation.NONE)))
                        .toList());
    }
}
