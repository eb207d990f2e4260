package ucsg.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.project.Project;
import ucsg.project.team.OpenDispute;
import ucsg.text.Plural;

/** A subcommand whose first argument is an existing project. */
abstract class ProjectCommand extends CommandPart {
    private static final int MOST_DISPUTES_LISTED = 20;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's file.")
    Path file;

    final Project openProject() {
        return reported(Project.open(file));
    }

    final Project openProjectToRead() {
        return reported(Project.openToRead(file));
    }

    /** Prints a message about the project, after its file's name. */
    final void tell(String message) {
        err().println(file + ": " + message);
    }

    final void tellOfDisputesLeftOut(Project project) {
        if (!OpenDispute.allIn(project).isEmpty()) {
            err().println(project.file() + ": left out " + openDisputesOf(project));
        }
    }

    /** Names a step after a word, as in " over links". The tags and groups go without saying. */
    static String named(String word, String step) {
        return step.equals(ParseLayers.STEP) ? "" : " " + word + " " + step;
    }

    /** Lists the sentences on which annotators still disagree, as in "2 open disputes (sentences 4, 9)", for each step that has any. */
    static String openDisputesOf(Project project) {
        StringJoiner steps = new StringJoiner(", and ").setEmptyValue(Plural.of(0, "open dispute"));
        Map<String, List<OpenDispute>> byStep =
                OpenDispute.allIn(project).stream().collect(Collectors.groupingBy(OpenDispute::step));
        Stream.concat(
                        Stream.of(OpenDispute.DIVISION),
                        project.scheme().orElse(SchemeDefinition.EMPTY).layers().stream()
                                .map(Layer::step))
                .distinct()
                .map(step -> byStep.getOrDefault(step, List.of()))
                .filter(disputes -> !disputes.isEmpty())
                .forEach(disputes -> steps.add(Plural.of(disputes.size(), "open dispute")
                        + disputes.get(0).subject()
                        + numbersOf(
                                disputes.stream()
                                        .mapToLong(OpenDispute::position)
                                        .toArray(),
                                project)));
        return steps.toString();
    }

    private static String numbersOf(long[] disputes, Project project) {
        return Arrays.stream(disputes)
                .limit(MOST_DISPUTES_LISTED)
                .mapToObj(position -> project.sentences().at(position))
                .flatMap(Optional::stream)
                .map(sentence -> String.valueOf(project.sentences().numberOf(sentence)))
                .collect(Collectors.joining(
                        ", ",
                        disputes.length == 1 ? " (sentence " : " (sentences ",
                        disputes.length > MOST_DISPUTES_LISTED ? ", …)" : ")"));
    }
}
