package ucsg.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ucsg.project.Project;
import ucsg.project.store.file.ProjectLock;
import ucsg.project.team.TakeUp;
import ucsg.syntax.BadInputException;

/** {@code ucsg take-up}: brings an annotator's share up to date. */
@Command(
        name = "take-up",
        description =
                "Bring a share up to date with its project's learning, scheme and guidelines, and with the sentences of a newer share. All of its work stays.",
        footer = {"  ucsg take-up news-Asha.ucsg news-Asha.2.ucsg", "  ucsg take-up news-Asha.ucsg news.ucsg"})
final class TakeUpCommand extends CommandPart implements Runnable {
    @Parameters(index = "0", paramLabel = "SHARE", description = "The annotator's file.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "FROM",
            description = "A newer share, or the project's own file; it is not changed.")
    private Path source;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        try (Project share = reported(Project.open(file))) {
            share.requireSound();
            // It may merge or remove a label that an open window is using right now.
            ProjectLock lock = ProjectLock.ifFree(file)
                    .orElseThrow(
                            () -> new BadInputException(
                                    file
                                            + ": the share is open in a window; take the file up in that window's Corpus menu, or close it first"));
            try (lock) {
                TakeUp.Report report =
                        TakeUp.into(share, source, () -> packOption.loadFor(share), ProgressLines.whenSlow(err()));
                out().println(file + ": " + report.summary());
                report.remarks().forEach(out()::println);
            }
        }
    }
}
