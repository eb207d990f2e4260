package ucsg.workbench.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.CorpusWriter;
import ucsg.format.Formats;
import ucsg.format.TagWriting;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.exchange.Export;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.BadInputException;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.projects.OpenProject;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.Exportable;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Settings;
import ucsg.workbench.session.Wording;

/** Imports text into the open project, removes it again, and exports the corpus. */
public record ImportExportActions(OpenProject open, Settings settings, Dialogs dialogs, FileChoosers choosers) {
    private static final String FORMAT = "export format";

    public void importFiles() {
        importFiles(choosers.filesToRead("Import files"));
    }

    /** Imports files whose groups are to be kept as checked. */
    public void importAnnotated() {
        importPaths(choosers.filesToRead("Import annotated files"), true);
    }

    public void importFolder() {
        importFiles(choosers.folder("Import a folder").stream().toList());
    }

    /** Imports files, and the files in folders, in order of their names. */
    public void importFiles(List<Path> paths) {
        importPaths(paths, false);
    }

    public void importText(String text) {
        if (text.isBlank()) {
            open.session().notice().set("There is no text to paste");
        } else {
            importSources(List.of(Source.text("Pasted text", text)), false);
        }
    }

    public void export() {
        export(Formats.writable().stream()
                .filter(format -> format.toString().equals(settings.text(formatSetting(), "")))
                .findFirst()
                .orElseGet(() -> layers().isEmpty()
                        ? Formats.BRACKETS
                        : layers().contains(Links.BETWEEN_GROUPS) ? Formats.SSF : Formats.CONLLU));
    }

    public void export(Format usual) {
        Session session = open.session();
        session.flush();
        dialogs.exportChoice(
                        Exportable.of(session.project()),
                        usual,
                        session.pack().scheme().tagSet().notations())
                .ifPresent(choice -> {
                    settings.put(formatSetting(), choice.format());
                    Optional<Path> target = choice.fileEach()
                            ? choosers.folder("Export into an empty folder")
                            : choosers.fileToWrite(
                                    "Export",
                                    open.name() + "-parsed." + choice.format().extension());
                    target.ifPresent(file -> export(choice, file));
                });
    }

    public void removeDocument() {
        open.editor()
                .shown()
                .get()
                .map(ShownSentence::sentence)
                .filter(sentence -> confirmsRemoval(dialogs, sentence.document()))
                .ifPresent(sentence -> {
                    open.session().changeCorpus(project -> project.removeDocumentOf(sentence));
                    open.editor().showAfresh(sentence.position());
                });
    }

    /** Asks whether to remove the document with a name. */
    public static boolean confirmsRemoval(Dialogs dialogs, String document) {
        return dialogs.choose(
                        "Remove " + Wording.fileName(document) + "?",
                        "All of its sentences leave the corpus, checked or not. Undo brings them back.",
                        "Remove")
                .isPresent();
    }

    private List<Layer> layers() {
        return open.session().project().scheme().orElse(SchemeDefinition.EMPTY).furtherLayers();
    }

    /** A project with further layers has its own last format, since the usual ones would leave them out. */
    private String formatSetting() {
        return layers().isEmpty() ? FORMAT : FORMAT + " with links";
    }

    private void export(Dialogs.ExportChoice choice, Path file) {
        if (file.toString().endsWith(Project.EXTENSION)) {
            throw new BadInputException(file + ": that ending is for projects; give the export another name");
        }

        if (choice.all()) {
            open.session().requireOwnPack();
        }
        Optional<Model> model =
                choice.all() ? Optional.of(open.retraining().model().get()) : Optional.empty();
        Pack pack = open.session().pack();
        CorpusWriter plain = CorpusWriter.of(choice.format()).keepingSource(choice.keepsSource());
        CorpusWriter writer = choice.notation()
                .map(name -> plain.withTags(new TagWriting(pack.scheme().tagSet(), name)))
                .orElse(plain);
        Export export = new Export(
                        open.session().project(),
                        writer,
                        Optional.of(pack.engines()),
                        new DocumentFilter(choice.documents()))
                .carrying(choice.notes(), choice.annotators());
        dialogs.await("Exporting", progress -> {
                    if (choice.fileEach()) {
                        return export.writeEach(model, file, progress);
                    }
                    AtomicInteger written = new AtomicInteger();
                    writer.save(file, out -> written.set(export.write(model, out, progress)));
                    return written.get();
                })
                .ifPresent(count -> open.session()
                        .notice()
                        .set("Exported " + Wording.count(count, "sentence") + " to " + file.getFileName()
                                + leftOut(choice.documents())
                                + Stream.concat(
                                                writer.layers().remarks().stream(),
                                                export.commentary().remarkOn(choice.format()).stream())
                                        .map(remark -> "; " + remark)
                                        .collect(Collectors.joining())));
    }

    private String leftOut(String documents) {
        Project project = open.session().project();
        int disputes = project.sentences()
                .list(new SentenceFilter(SentenceFilter.Status.DISPUTED, ""))
                .within(new DocumentFilter(documents)
                        .idsAmong(project.documents().list()))
                .size();
        return disputes == 0 ? "" : ", leaving out " + Wording.count(disputes, "open dispute");
    }

    private void importPaths(List<Path> paths, boolean withGroups) {
        if (!paths.isEmpty()) {
            importSources(
                    paths.stream().flatMap(path -> Source.allAt(path).stream()).toList(), withGroups);
        }
    }

    private void importSources(List<Source> sources, boolean withGroups) {
        open.importSources(dialogs, sources, withGroups);
    }
}
