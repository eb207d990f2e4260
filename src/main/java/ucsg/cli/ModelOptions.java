package ucsg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ucsg.annotation.Layer;
import ucsg.links.Links;
import ucsg.pack.EncoderSource;
import ucsg.pack.Pack;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.learning.EncoderChoice;
import ucsg.syntax.BadInputException;

/** The options of every command that parses: which pack, whose retraining, and which ranker. */
final class ModelOptions extends CommandPart {
    /** A pack, and the model of it that the user chose. */
    record Choice(Pack pack, Model model) {}

    @Mixin
    private PackOption packOption;

    @Option(
            names = "--project",
            paramLabel = "PROJECT",
            description = "Use this project's pack, rules, words and retrained model.")
    private @Nullable Path projectFile;

    @Option(
            names = "--ranker",
            paramLabel = "RANKER",
            description = "One of the pack's rankers. Default: its first; with a project, neural if it has that.")
    private @Nullable String ranker;

    @Option(
            names = "--encoder",
            paramLabel = "universal|DIR",
            description =
                    "For a blank pack: the universal encoder, or the one in a folder, for the ranker neural, which is then the default.")
    private @Nullable String encoder;

    @Option(names = "--two-pass", description = "Parse again, with the tags of the first top parse.")
    private boolean twoPasses;

    private boolean warned;

    Choice load() {
        return load(Optional.empty());
    }

    /** The same, with a layer of links unless the scheme has one. */
    Choice load(Optional<Layer> links) {
        return load(links, UnaryOperator.identity());
    }

    /** The same, after a change to the pack, unless that is a project's. */
    Choice load(Optional<Layer> links, UnaryOperator<Pack> change) {
        UnaryOperator<Pack> linking = pack -> links.filter(
                        layer -> Links.layerIn(pack.scheme().definition()).isEmpty())
                .map(pack::withLinks)
                .orElse(pack);
        if (projectFile == null) {
            Pack pack = linking.apply(withEncoder(change.apply(packOption.load())));
            return new Choice(pack, ranked(pack.model()));
        }
        try (Project project = reported(Project.openToRead(projectFile))) {
            if (encoder != null) {
                throw usageError("--encoder does not go with --project, which names its own encoder");
            }
            Pack pack = project.additions().over(packOption.loadFor(project));
            Model model = project.retrainings().model(pack);
            Pack linked = linking.apply(pack);
            return new Choice(linked, ranked(linked.equals(pack) ? model : linked.restore(model.retraining())));
        }
    }

    /** Just the pack, for a command that needs no model. */
    Pack pack() {
        return projectFile == null ? packOption.load() : load().pack();
    }

    /** As {@link #load()}, with the kind of links that some files have. */
    Choice loadForLinksIn(InputOptions input, List<Path> files) {
        return load(Optional.of(new LinkedFiles(input, packOption.loadBlank())
                .layerIn(input.rereadable(files))
                .orElseThrow(() -> new BadInputException(
                        files.get(0) + ": expected sentences with their links, but found none"))));
    }

    /** An encoder that the user named must load: a failure is an error, with no fallback. */
    private Pack withEncoder(Pack pack) {
        if (encoder == null) {
            return pack;
        }
        if (!pack.takesOwnEncoder()) {
            throw usageError("--encoder: the pack " + pack.manifest().name()
                    + " was trained on a corpus, and cannot change its encoder; add --pack blank");
        }
        EncoderSource source = EncoderSource.named(encoder);
        EncoderChoice.tried(pack, source);
        return pack.revised(pack.revision().withEncoder(source));
    }

    /** The model with the ranker and the passes that the user chose. */
    Model ranked(Model model) {
        if (ranker != null && !model.rankers().contains(ranker)) {
            throw usageError(
                    "--ranker: expected one of " + String.join(", ", model.rankers()) + ", but found " + ranker);
        }
        Model ranked = ranker != null
                ? model.withRanker(ranker)
                : projectFile != null || encoder != null ? model.forProjects() : model;
        Optional<String> problem = ranked.rankerProblem();
        if (problem.isPresent()) {
            if (!warned) {
                err().println(problem.get() + "\nThe ranker learned is used in place of neural.");
            }
            warned = true;
            ranked = ranked.withRanker(Model.LEARNED);
        }
        return twoPasses ? ranked.inTwoPasses() : ranked;
    }
}
