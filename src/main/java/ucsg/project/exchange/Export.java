package ucsg.project.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import ucsg.annotation.Annotation;
import ucsg.annotation.ParseLayers;
import ucsg.format.CorpusWriter;
import ucsg.format.base.DocumentFields;
import ucsg.format.base.SentenceId;
import ucsg.format.base.UniqueNames;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.TagSet;
import ucsg.pack.Engines;
import ucsg.pack.Progress;
import ucsg.parser.Linker;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.editing.Draft;
import ucsg.project.store.SentenceIds;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceCounts;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;

/**
 * Writes a project's sentences in the documents' order. Use an instance for one file or one folder only.
 *
 * @param engines builds trees and triples on the groups; only a format that holds those needs it
 * @param documents which of them to write
 * @param commentary the notes and names to write with them
 */
public record Export(
        Project project,
        CorpusWriter writer,
        Optional<Engines> engines,
        DocumentFilter documents,
        ExportedCommentary commentary) {
    public Export(Project project, CorpusWriter writer, Optional<Engines> engines, DocumentFilter documents) {
        this(project, writer, engines, documents, new ExportedCommentary(project, false, false));
    }

    public Export(Project project, CorpusWriter writer, Optional<Engines> engines) {
        this(project, writer, engines, new DocumentFilter(""));
    }

    public Export(Project project, CorpusWriter writer) {
        this(project, writer, Optional.empty());
    }

    /** The same export, with the notes, the annotators' names, both or neither. */
    public Export carrying(boolean notes, boolean annotators) {
        return new Export(project, writer, engines, documents, new ExportedCommentary(project, notes, annotators));
    }

    /** Writes the checked sentences and, given a model, the top parses of the undisputed rest. Returns how many it wrote. */
    public int write(Optional<Model> model, Writer out, Progress progress) {
        return write(undisputed(), model, out, progress);
    }

    /** Writes only those of the checked sentences that are wanted. */
    public int write(Predicate<ProjectSentence> wanted, Writer out) {
        return write(wanted, Optional.empty(), out, Progress.IGNORED);
    }

    /**
     * Writes a file for each document into an empty folder, as brat and INCEpTION want them. Returns how many sentences it wrote.
     *
     * @throws BadInputException if the folder holds anything, which might be the documents' own sources
     */
    public int writeEach(Optional<Model> model, Path folder, Progress progress) {
        String[] held = folder.toFile().list((unused, name) -> !name.startsWith("."));
        if (held == null || held.length > 0) {
            throw new BadInputException(
                    folder + ": expected an empty folder for the documents' files, but it holds something");
        }
        Predicate<ProjectSentence> wanted = undisputed().and(sentence -> model.isPresent() || hasCheckedWork(sentence));
        SentenceIds ids = project.sentences().ids();
        expectLayers();
        UniqueNames names = new UniqueNames();
        int written = 0;
        List<DocumentEntry> chosen =
                project.documents().list().stream().filter(documents).toList();
        int done = 0;
        for (DocumentEntry document : chosen) {
            progress.pass("Writing documents", (double) done++ / chosen.size());
            List<ProjectSentence> sentences = new ArrayList<>();
            project.documents().forEachIn(document.id(), sentences::add);
            sentences.removeIf(wanted.negate());
            if (!sentences.isEmpty()) {
                String stem = stemOf(document.name());
                // Some systems do not tell letter cases apart in the names of files.
                String name = stem
                        + names.take(stem.toLowerCase(Locale.ROOT))
                                .substring(stem.toLowerCase(Locale.ROOT).length());
                Export one = new Export(project, writer.nextFile(), engines, documents, commentary);
                one.writer.save(
                        folder.resolve(name + "." + writer.format().extension()),
                        out -> one.write(sentences::forEach, ids::inOwnFile, model, List.of(document), out, () -> {}));
                written += sentences.size();
            }
        }
        return written;
    }

    private int write(Predicate<ProjectSentence> wanted, Optional<Model> model, Writer out, Progress progress) {
        SentenceCounts counts = project.sentences().counts();
        double total = Math.max(1, model.isPresent() ? counts.sentences() : counts.checked());
        AtomicInteger written = new AtomicInteger();
        expectLayers();
        List<DocumentEntry> all = project.documents().list();
        Set<Long> chosen = documents.idsAmong(all);
        write(
                action -> project.sentences().forEachInOrder(model.isEmpty(), sentence -> {
                    if (chosen.contains(sentence.documentId())
                            && wanted.test(sentence)
                            && (model.isPresent() || hasCheckedWork(sentence))) {
                        action.accept(sentence);
                    }
                }),
                project.sentences().ids()::of,
                model,
                all,
                out,
                () -> progress.pass("Writing sentences", Math.min(1, written.getAndIncrement() / total)));
        return written.get();
    }

    /** {@code sentences} gives the sentences to an action, and may be asked twice. {@code entries} has their documents. */
    private void write(
            Consumer<Consumer<ProjectSentence>> sentences,
            Function<ProjectSentence, SentenceId> ids,
            Optional<Model> model,
            List<DocumentEntry> entries,
            Writer out,
            Runnable beforeEach) {
        project.scheme().ifPresent(writer::expectLabels);
        if (writer.needsColumns()) {
            Set<String> columns = new LinkedHashSet<>();
            sentences.accept(sentence ->
                    columns.addAll(CorpusWriter.metadataOf(sentence.content()).columns()));
            writer.expectColumns(columns);
        }
        // A treebank that has no groups does not gain the parser's.
        boolean hasGroups = project.sentences().counts().checked() > 0;
        AtomicLong document = new AtomicLong(-1);
        Map<Long, Map<String, String>> edits = entries.stream()
                .collect(Collectors.toMap(
                        DocumentEntry::id, entry -> entry.details().fields()));
        sentences.accept(stored -> {
            beforeEach.run();
            Map<String, String> values = edits.getOrDefault(stored.documentId(), Map.of());
            ProjectSentence sentence = described(stored, values);
            if (document.getAndSet(sentence.documentId()) != sentence.documentId()) {
                writer.startDocument(() -> project.documents().textOf(sentence.documentId()));
                writer.nameDocument(
                        sentence.document(),
                        DocumentFields.edited(
                                project.sentences()
                                        .after((sentence.documentId() << Integer.SIZE) - 1)
                                        .orElse(stored)
                                        .content()
                                        .metadata(),
                                values),
                        entries.size() == 1);
            }
            writer.nameSentence(ids.apply(sentence));
            writer.addCommentary(commentary.of(sentence, writer.format()));
            try {
                out.write(textOf(sentence, model.filter(any -> hasGroups || !hasCheckedWork(sentence))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Wherever the source starts a document inside a file, that takes the values that the file was given. */
    private static ProjectSentence described(ProjectSentence sentence, Map<String, String> values) {
        String metadata = sentence.content().metadata();
        return DocumentFields.in(metadata).isEmpty()
                ? sentence
                : sentence.with(sentence.content().withMetadata(DocumentFields.edited(metadata, values)));
    }

    private String textOf(ProjectSentence sentence, Optional<Model> model) {
        Optional<Draft> draft = model.filter(any -> !sentence.annotation().isChecked())
                .map(parser -> new Draft(parser, sentence.sentence(), sentence.annotation()));
        if (writer.writesStructure()) {
            Analysis analysis = draft.map(Draft::analysis)
                    .or(sentence.annotation()::checked)
                    .orElseThrow();
            return writer.textOf(engines.orElseThrow().builtOn(sentence.sentence(), analysis));
        }
        draft.ifPresent(top -> model.flatMap(Model::linker)
                .filter(Linker::isInformed)
                .ifPresent(linker -> suggestLinks(sentence, top, linker)));
        return draft.isPresent()
                ? topParseOf(sentence, draft.get(), model.orElseThrow())
                : writer.textOf(sentence.content());
    }

    /** A sentence with checked tags and groups gets none, since its whole record would pass for checked. */
    private void suggestLinks(ProjectSentence sentence, Draft top, Linker linker) {
        try {
            if (!hasCheckedWork(sentence)) {
                writer.suggest(linker.suggestionsFor(sentence.content(), top.analysis()));
            }
        } catch (BadInputException decisionsNoLongerFit) {
            // The writer counts the sentence among those whose links are empty.
            writer.suggest(Map.of());
        }
    }

    private String topParseOf(ProjectSentence sentence, Draft draft, Model model) {
        List<Double> tags = writer.writesTagProbabilities()
                ? draft.tagProbabilities()
                        .map(all -> all.of(draft.analysis().tags()))
                        .orElse(List.of())
                : List.of();
        List<Annotation> suggested = hasCheckedWork(sentence)
                ? List.of()
                : model.suggestedLayers(sentence.content(), draft.analysis(), writer.layers()::holds);
        return writer.textOf(
                sentence.content().withAll(suggested), draft.lattice().parses(1), tags);
    }

    private void expectLayers() {
        writer.layers().expectGroups(project.steps().contains(ParseLayers.STEP));
        project.scheme()
                .filter(scheme -> !scheme.furtherLayers().isEmpty())
                .ifPresent(scheme -> writer.layers()
                        .expect(project.pack()
                                .ownScheme()
                                .orElseGet(() -> new Scheme(TagSet.none("own"), List.of()))
                                .under(scheme)));
        writer.layers()
                .expectChecked(project.scheme().stream()
                        .flatMap(scheme -> scheme.layers().stream())
                        .filter(layer ->
                                project.sentences().counts(layer.step()).checked() > 0)
                        .collect(Collectors.toSet()));
    }

    private Predicate<ProjectSentence> undisputed() {
        long[] disputes = project.sentences().disputes();
        return sentence -> Arrays.binarySearch(disputes, sentence.position()) < 0;
    }

    /** Whether a layer that the format can hold is checked. */
    private boolean hasCheckedWork(ProjectSentence sentence) {
        return sentence.annotation().isChecked() || writer.layers().holdsAnyOf(sentence.content());
    }

    private static String stemOf(String document) {
        String stem = document.replaceFirst("^[^#]*[/\\\\]", "")
                .replaceFirst("(\\.[A-Za-z]\\w{0,5})+(?=#|$)", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_-]+", "-");
        return stem.isEmpty()
                ? "document"
                : stem.substring(0, stem.offsetByCodePoints(0, Math.min(50, stem.codePointCount(0, stem.length()))));
    }
}
