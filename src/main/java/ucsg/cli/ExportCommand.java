package ucsg.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ucsg.format.CorpusWriter;
import ucsg.format.LayerWriting;
import ucsg.format.TagWriting;
import ucsg.format.base.Format;
import ucsg.pack.Engines;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.exchange.Export;
import ucsg.project.release.Release;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;

@Command(
        name = "export",
        description = "Write a project's checked sentences, in the order of its documents.",
        footer = {
            "  ucsg export news.ucsg --to conll",
            "  ucsg export news.ucsg --all -o news.conllu",
            "  ucsg export news.ucsg --document genre=sport -o sport.conllu"
        })
final class ExportCommand extends ProjectCommand implements Callable<Integer> {
    @Mixin
    private OutputOptions output;

    @Option(names = "--all", description = "Also write the unchecked sentences, each with its top parse.")
    private boolean all;

    @Option(
            names = "--tags",
            paramLabel = "SET",
            description = "Write tags in another notation, such as penn; or as they came in, with source. Default: the"
                    + " scheme's own.")
    private @Nullable String notation;

    @Option(
            names = "--document",
            paramLabel = "WHICH",
            description = "Write only documents with this in their name, or with such metadata, as in genre=news.")
    private String document = "";

    @Option(names = "--notes", description = "Also write the notes on the sentences, open and closed.")
    private boolean notes;

    @Option(names = "--annotators", description = "Also write who checked each sentence, and who signed each note.")
    private boolean annotators;

    @Mixin
    private PackOption packOption;

    @Override
    public Integer call() throws IOException {
        output.refuseToOverwrite(List.of(file));
        try (Project project = openProjectToRead()) {
            Set<Long> chosen =
                    new DocumentFilter(document).idsAmong(project.documents().list());
            if (chosen.isEmpty() && !document.isBlank()) {
                throw new BadInputException(file + ": no document matches " + document);
            }
            ToIntFunction<SentenceFilter.Status> count = status -> project.sentences()
                    .list(new SentenceFilter(status, ""))
                    .within(chosen)
                    .size();
            int unchecked = count.applyAsInt(SentenceFilter.Status.UNCHECKED)
                    - count.applyAsInt(SentenceFilter.Status.DISPUTED);
            Optional<Model> model = all && unchecked > 0
                    ? Optional.of(project.retrainings().model(packOption.loadFor(project)))
                    : Optional.empty();
            unchecked -= write(project, model).withoutGroups();
            out().flush();
            tellOfDisputesLeftOut(project);
            if (unchecked > 0) {
                tell(Plural.of(unchecked, "unchecked sentence")
                        + (all ? " written with the top parse" : " left out; --all would write them too"));
            }
            int withUnknownLabels = project.countOutsideScheme();
            if (withUnknownLabels > 0) {
                tell("warning: a tag or type that the project's scheme lacks is in "
                        + Plural.of(withUnknownLabels, "checked sentence"));
            }
            // Last, so that what can still be read of a damaged project has been written.
            project.requireSound();
        }
        return 0;
    }

    private LayerWriting write(Project project, Optional<Model> model) throws IOException {
        // Brackets hold only groups, so a project without those would write nothing.
        Format format = project.worksOnGroups() ? output.format() : output.formatOr(Release.usualFormatOf(project));
        CorpusWriter usual = output.writer(format, false);
        CorpusWriter writer = notation == null || usual.writesStructure()
                ? usual
                : usual.withTags(
                        new TagWriting(packOption.loadFor(project).scheme().tagSet(), notation));
        Optional<Engines> engines = writer.writesStructure()
                ? Optional.of(packOption.loadFor(project).engines())
                : Optional.empty();
        Export export = new Export(project, writer, engines, new DocumentFilter(document)).carrying(notes, annotators);
        if (output.folder().isPresent() && !writer.writesStructure()) {
            export.writeEach(model, output.folder().get(), Progress.IGNORED);
        } else {
            output.write(writer, out -> export.write(model, out, Progress.IGNORED));
        }
        if (writer.heldBack()) {
            tell("its sources' ids, comments or further columns are left out; --keep-source" + " would write them too");
        }
        writer.layers().remarks().forEach(this::tell);
        export.commentary().remarkOn(writer.format()).ifPresent(this::tell);
        return writer.layers();
    }
}
