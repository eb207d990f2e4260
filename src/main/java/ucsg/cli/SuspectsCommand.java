package ucsg.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.search.ConsistencyCheck;
import ucsg.project.search.Suspect;
import ucsg.text.Plural;

/** {@code ucsg suspects}: lists the checked sentences that most likely have an annotation error. */
@Command(
        name = "suspects",
        description = "List the likeliest errors in a project's checked sentences.",
        footer = {"  ucsg suspects news.ucsg", "  ucsg suspects news.ucsg --kind variation -k 20"})
final class SuspectsCommand extends ProjectCommand implements Runnable {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "Only those analysed otherwise in a like context (variation), that a model trained without"
                    + " them disputes (model), or that no rule accepts (grammar); or links and pairs that are rare for their tags"
                    + " (rare), or that break a rule of the scheme (rule).")
    private Suspect.@Nullable Kind kind;

    @Option(
            names = "-k",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "The most to list. Default: 200.")
    private int most = 200;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        try (Project project = openProjectToRead()) {
            Progress progress = ProgressLines.byStage(err());
            List<Suspect> suspects = ConsistencyCheck.of(project, packOption.loadFor(project), progress).stream()
                    .filter(suspect -> kind == null || suspect.has(kind))
                    .toList();
            tell(Plural.of(suspects.size(), "suspect") + " in "
                    + project.countsByStep().entrySet().stream()
                            .map(step -> Plural.of(step.getValue().checked(), "checked sentence")
                                    + named("with", step.getKey()))
                            .collect(Collectors.joining(" and ")));

            suspects.stream()
                    .limit(most)
                    .forEach(suspect -> out().print(
                                    project.sentences().numberOf(suspect.hit().sentence()) + "\t" + suspect.grouping()
                                            + "\t" + suspect.reason() + "\n"));
        }
    }
}
