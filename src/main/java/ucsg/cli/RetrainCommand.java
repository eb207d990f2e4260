package ucsg.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ucsg.pack.EncoderSource;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.learning.Additions;
import ucsg.project.learning.EncoderChoice;
import ucsg.project.learning.Retrainings;

@Command(
        name = "retrain",
        description = "Retrain a project's model from its checked sentences, as the window does in the background.",
        footer = {"  ucsg retrain news.ucsg", "  ucsg parse more-news.txt --project news.ucsg"})
final class RetrainCommand extends ProjectCommand implements Runnable {
    @Option(
            names = "--encoder",
            paramLabel = "universal|DIR|pack|none",
            description =
                    "From now on use the universal encoder or the one in a folder, if the project began blank; or the pack's; or none.")
    private @Nullable String encoder;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        try (Project project = openProject()) {
            Pack pack = packOption.loadFor(project);
            if (encoder != null) {
                choose(encoder, project.additions(), pack);
            }
            Progress progress = ProgressLines.byStage(err());
            Retrainings.Result result = project.retrainings().retrain(pack, progress);
            result.model()
                    .rankerProblem()
                    .ifPresent(problem -> err().println(problem + "\nThe project was retrained without its encoder."));
            out().println(
                            project.additions().inherits()
                                    ? result.outcome().summaryInShare()
                                    : result.outcome().summary());
            tellOfDisputesLeftOut(project);
        }
    }

    private static void choose(String encoder, Additions additions, Pack pack) {
        switch (encoder) {
            case "none" -> additions.setEncoder(EncoderSource.NONE);
            case "pack" -> additions.setEncoder(EncoderSource.OF_PACK);
            default -> {
                EncoderSource source = EncoderSource.named(encoder);
                EncoderChoice.tried(pack, source);
                additions.setEncoder(source);
            }
        }
    }
}
