package ucsg.workbench.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Pack;
import ucsg.pack.PackAdditions;
import ucsg.project.exchange.Exercise;
import ucsg.project.exchange.Exercise.Feedback;
import ucsg.project.values.NewDocument;
import ucsg.syntax.BadInputException;
import ucsg.teaching.Lesson;
import ucsg.workbench.projects.LoadedProject;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.session.Wording;

/** Makes exercises, of a project's checked sentences or of a lesson's. */
public record ExerciseActions(WindowServices services) {
    /** A project with several checked layers is asked what the exercise is of. */
    public void set(OpenProject open) {
        open.session().flush();
        List<String> checked = open.session().project().countsByStep().entrySet().stream()
                .filter(step -> step.getValue().checked() > 0)
                .map(Map.Entry::getKey)
                .toList();
        if (checked.isEmpty()) {
            throw new BadInputException("An exercise is made of checked sentences, and the project has none yet");
        } else if (checked.size() == 1) {
            set(open, checked);
        } else {
            services.offer(
                    "The exercise asks for",
                    Stream.concat(
                                    checked.stream()
                                            .map(step -> services.choice(
                                                    Wording.titleOf(step),
                                                    step.equals(ParseLayers.STEP) || !checked.contains(ParseLayers.STEP)
                                                            ? ""
                                                            : "with the groups given",
                                                    () -> set(open, List.of(step)))),
                                    Stream.of(services.choice(
                                            checked.size() == 2 ? "Both" : "All of these",
                                            "",
                                            () -> set(open, checked))))
                            .toList());
        }
    }

    private void set(OpenProject open, List<String> steps) {
        ask(
                "After accepting a sentence, the student sees",
                open.name() + " exercise",
                (feedback, file) -> write(
                                file, () -> Exercise.set(open.session().project(), steps, feedback, file))
                        .ifPresent(written -> open.session()
                                .notice()
                                .set("The exercise is in " + file.getFileName() + "; give each student a copy")));
    }

    public void practise(Lesson lesson) {
        Pack pack = LoadedProject.defaultPack();
        ask(
                "After accepting a sentence, show me",
                lesson.name(),
                (feedback, file) -> write(
                                file,
                                () -> Exercise.set(
                                        List.of(NewDocument.checked(lesson.exerciseFor(pack), pack.model())),
                                        pack.location(),
                                        PackAdditions.NONE,
                                        feedback,
                                        file))
                        .ifPresent(services.opener()));
    }

    private Optional<Path> write(Path file, Runnable writing) {
        return services.dialogs().await("Setting the exercise", progress -> {
            writing.run();
            return file;
        });
    }

    private void ask(String title, String name, BiConsumer<Feedback, Path> then) {
        services.offer(
                title,
                Stream.of(Feedback.values())
                        .map(feedback -> services.choice(
                                switch (feedback) {
                                    case REFERENCE -> "The reference";
                                    case DIFFERENCES -> "Only the differences";
                                    case SCORE -> "Only a score";
                                },
                                "",
                                () -> services.choosers()
                                        .projectToWrite("Save the exercise", name)
                                        .ifPresent(file -> then.accept(feedback, file))))
                        .toList());
    }
}
