package ucsg.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.team.Agreement;

@Command(
        name = "agree",
        description = "Measure how well each two annotators agree, and list what they confuse most.",
        footer = {"  ucsg agree news.ucsg", "  ucsg agree news.ucsg --by-label"})
final class AgreeCommand extends ProjectCommand implements Runnable {
    @Option(
            names = "--by-label",
            description = "Also give each label's agreement, and every confusion with its sentences.")
    boolean byLabel;

    @Override
    public void run() {
        try (Project project = openProjectToRead()) {
            Agreement agreement = Agreement.of(project, Progress.IGNORED);
            out().print(agreement.text());
            if (byLabel) {
                agreement
                        .byLabel()
                        .forEach(table -> out().print("\n"
                                + table.text(position -> project.sentences()
                                        .numberOf(
                                                project.sentences().at(position).orElseThrow()))));
            }
            out().flush();
            tell(
                    (agreement.tables().isEmpty()
                            ? "each annotator needs a project of their own, which ucsg merge then brings in"
                            : openDisputesOf(project)));
        }
    }
}
