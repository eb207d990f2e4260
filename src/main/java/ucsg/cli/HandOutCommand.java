package ucsg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.team.HandOut;
import ucsg.syntax.BadInputException;

/** {@code ucsg hand-out}: divides a project's sentences among annotators, in a project file for each. */
@Command(
        name = "hand-out",
        description =
                "Write a project file for each annotator, with a share of the sentences and what the project has learnt, but none of the analyses.",
        footer = {
            "  ucsg hand-out news.ucsg Asha Ben --overlap 20",
            "  ucsg hand-out news.ucsg Asha Ben --layer links",
            "  ucsg hand-out news.ucsg Chen --pool checked --sentences 200 --hide-suggestions"
        })
final class HandOutCommand extends ProjectCommand implements Runnable {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME",
            description = "An annotator, whose file is PROJECT-NAME.ucsg.")
    private List<String> annotators;

    @Option(
            names = "--overlap",
            paramLabel = "PERCENT",
            description = "How much of the work everyone gets. Default: 10.")
    private int overlap = 10;

    @Option(
            names = "--sentences",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "The most to hand out in all. Default: the whole pool.")
    private int most = Integer.MAX_VALUE;

    @Option(
            names = "--pool",
            paramLabel = "POOL",
            description = "The sentences to draw on: new (unchecked and not yet handed out), unchecked, checked or all."
                    + " Default: new.")
    private HandOut.Pool pool = HandOut.Pool.NEW;

    @Option(
            names = "--layer",
            paramLabel = "LAYER",
            split = ",",
            description =
                    "The work to be done, such as links or lemma,features. The pool then goes by the first, and the"
                            + " shares keep what is checked in the other layers.")
    private List<String> layers = List.of();

    @Option(
            names = "--by-document",
            description = "Keep each document whole. The overlap is then a percentage of the documents.")
    private boolean byDocument;

    @Mixin
    private PackOption packOption;

    @Option(names = "--hide-suggestions", description = "Have the annotators work without the parser's parses.")
    private boolean hidden;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the files. Default: the project's.")
    private @Nullable Path folder;

    @Override
    public void run() {
        HandOut plan;
        try {
            plan = new HandOut(
                    annotators,
                    pool,
                    most,
                    overlap,
                    hidden,
                    layers.stream()
                            .map(name -> name.equals(ParseLayers.GROUPS.name()) ? ParseLayers.STEP : name)
                            .toList(),
                    byDocument);
        } catch (BadInputException e) {
            throw usageError(String.valueOf(e.getMessage()));
        }
        try (Project project = openProject()) {
            project.requireSound();
            Path target = folder == null ? file.resolveSibling("") : folder;
            Progress progress = ProgressLines.whenSlow(err());
            packToLearnWith(project)
                    .map(pack -> plan.writeTo(target, project, pack, progress))
                    .orElseGet(() -> plan.writeTo(target, project, progress))
                    .forEach(share -> out().println(share.file() + ": " + share.summary()));
        }
    }

    /** Shares can be made while the pack is missing. */
    private Optional<Pack> packToLearnWith(Project project) {
        if (hidden) {
            return Optional.empty();
        }
        if (!packOption.isGiven() && project.pack().scheme().isEmpty()) {
            tell(
                    "its pack is missing, so the shares carry nothing that it has learnt; if it has moved, say where with --pack");
            return Optional.empty();
        }
        return Optional.of(packOption.loadFor(project));
    }
}
