package ucsg.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.format.LayerWriting;
import ucsg.format.base.Format;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.release.Edition;
import ucsg.project.release.Release;
import ucsg.project.release.Split;
import ucsg.project.store.file.StorageException;
import ucsg.project.values.DocumentEntry;
import ucsg.syntax.BadInputException;

/** {@code ucsg release}: writes a project's checked sentences as a data set to publish. */
@Command(
        name = "release",
        description = "Write the checked sentences as train, dev and test files, split by document, with a data card.",
        footer = {
            "  ucsg release news.ucsg news-1.0/",
            "  ucsg release news.ucsg corpus/ --to conllu --split 70/15/15 --seed 7",
            "  ucsg release news.ucsg corpus/ --name \"News Treebank\" --corpus-version 1.0 --balance genre"
        })
final class ReleaseCommand extends ProjectCommand implements Runnable {
    @Parameters(
            index = "1",
            paramLabel = "DIR",
            description = "A new folder, or that of an earlier release to bring up to date.")
    private Path folder;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = FormatNames.Groups.class,
            completionCandidates = FormatNames.Groups.class,
            description =
                    "One of ${COMPLETION-CANDIDATES}. Default: conll; with links, conllu between words and ssf between"
                            + " groups.")
    private @Nullable Format chosen;

    @Option(
            names = "--split",
            paramLabel = "TRAIN/DEV/TEST",
            description = "The percentages to aim at. Default: " + Split.USUAL + ".")
    private String percents = Split.USUAL;

    @Option(names = "--seed", paramLabel = "N", description = "Decides which documents go where. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--balance",
            paramLabel = "FIELD",
            description = "Divide each value of this field of the documents, such as genre, in those percentages.")
    private String balance = "";

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description =
                    "The corpus's name. The project remembers this and the next two. Default: the last one given.")
    private @Nullable String name;

    @Option(names = "--corpus-version", paramLabel = "TEXT", description = "The corpus's version.")
    private @Nullable String version;

    @Option(
            names = {"--licence", "--license"},
            paramLabel = "TEXT",
            description = "The corpus's licence.")
    private @Nullable String licence;

    @Mixin
    private PackOption packOption;

    @Override
    public void run() {
        Split split;
        try {
            split = Split.of(seed, percents);
        } catch (BadInputException e) {
            throw usageError("--split: " + e.getMessage());
        }
        Edition edition;
        boolean isNew;
        try (Project project = openProjectToRead()) {
            Edition last = Edition.of(project);
            edition = new Edition(
                    requireNonNullElse(name, last.name()),
                    requireNonNullElse(version, last.version()),
                    requireNonNullElse(licence, last.licence()));
            isNew = !edition.equals(last);
            String field = DocumentEntry.fieldNamed(balance, project.documents().list())
                    .orElse(balance);
            Format format = chosen == null ? Release.usualFormatOf(project) : chosen;
            Release.Outcome outcome = new Release(split.balancedBy(field), format, Optional.of(edition))
                    .writeTo(folder, project, packOption.loadFor(project), Progress.IGNORED);
            out().println(outcome.summary());
            out().flush();
            tellOfDisputesLeftOut(project);
            project.scheme()
                    .ifPresent(scheme -> LayerWriting.remarksOn(format, scheme.furtherLayers())
                            .forEach(this::tell));
        }
        if (isNew) {
            remember(edition);
        }
    }

    /** The release is complete without this, so a project that cannot be written is no failure. */
    private void remember(Edition edition) {
        try (Project project = openProject()) {
            edition.rememberIn(project);
        } catch (StorageException e) {
            err().println(e.getMessage() + "; so it will not remember the name, version and licence");
        }
    }
}
