package ucsg.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeNames;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.editing.Cutting;
import ucsg.project.editing.Redivision;
import ucsg.project.editing.Resegmentation;
import ucsg.project.learning.Additions;
import ucsg.project.learning.Retrainings;
import ucsg.project.store.Annotations;
import ucsg.project.store.DocumentEdits;
import ucsg.project.store.Documents;
import ucsg.project.store.ProjectSettings;
import ucsg.project.store.SentenceEdits;
import ucsg.project.store.Sentences;
import ucsg.project.store.Store;
import ucsg.project.store.file.ProjectFiles;
import ucsg.project.store.file.StorageException;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.UndoStep;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/**
 * An open project file. Each method that changes it is one action of one annotator, and returns once that is on the
 * disk; if it fails, nothing has changed. Opening needs no pack. Thread-safe.
 */
public final class Project implements AutoCloseable {
    public static final String EXTENSION = ".ucsg";

    private final Path file;
    private final String annotator;
    private final Store store;
    private final SentenceEdits edits;
    private final Additions additions;
    private final Retrainings retrainings;

    private Project(Path file, String annotator, Store store) {
        this.file = file;
        this.annotator = annotator;
        this.store = store;
        edits = store.edits(annotator);
        additions = new Additions(store, file, annotator);
        retrainings = new Retrainings(store, additions);
    }

    /** The annotator's name when none is given: the user's login. */
    public static String defaultAnnotator() {
        return System.getProperty("user.name", "annotator");
    }

    /** Makes an empty project for the pack with this {@link Pack#location location}. The file must not exist. */
    public static Project create(Path file, String pack, String annotator) {
        write(file, pack, annotator, project -> {});
        return open(file, annotator);
    }

    /**
     * Creates a project, and lets {@code filling} add its content. The file must not exist. It is written atomically.
     */
    public static void write(Path file, String pack, String annotator, Consumer<Project> filling) {
        ProjectFiles.create(file, draft -> {
            Store.create(draft, pack);
            try (Project project = open(draft, annotator)) {
                filling.accept(project);
            }
        });
    }

    /** As {@link #write}, for a project with this one's pack, scheme, rules, words and encoder. */
    public void writeAlike(Path other, String holder, Consumer<Project> filling) {
        ProjectFiles.create(other, draft -> {
            Store.create(draft, pack().location());
            try (Project project = new Project(draft, holder, new Store(draft, Store.Access.WRITE))) {
                project.store.packCopy().keep(store.packCopy().files());
                scheme().ifPresent(project.store.scheme()::include);
                project.additions.copy(additions.revision());
                project.setWorksOnGroups(worksOnGroups());
                filling.accept(project);
            }
        });
    }

    /** Opens a project for the annotator whom it was handed out to, or else for the {@link #defaultAnnotator}. */
    public static Project open(Path file) {
        return open(file, Store.Access.WRITE, Project::usualAnnotator);
    }

    public static Project open(Path file, String annotator) {
        return open(file, Store.Access.WRITE, store -> annotator);
    }

    /**
     * Opens a project for the annotator whom it was handed out to, or else for a user who has had several names (the
     * present one first). The first name that has checked sentences here is used, so that one person's work is not
     * taken for two people's.
     */
    public static Project openAs(Path file, List<String> names) {
        return open(
                file,
                Store.Access.WRITE,
                store -> store.settings()
                        .get(ProjectSettings.Setting.HOLDER)
                        .orElseGet(() -> names.size() == 1
                                ? names.get(0)
                                : names.stream()
                                        .filter(store.annotations().annotators()::contains)
                                        .findFirst()
                                        .orElse(names.get(0))));
    }

    /** Opens a project without writing to it, even if it has an older format. */
    public static Project openToRead(Path file) {
        return open(file, Store.Access.READ, Project::usualAnnotator);
    }

    /** Opens a project as it is now, for reading only. Its file is left as it is, and others may go on changing it. */
    public static Project snapshotOf(Path file) {
        return open(file, Store.Access.SNAPSHOT, Project::usualAnnotator);
    }

    private static Project open(Path file, Store.Access access, Function<Store, String> annotator) {
        Store store = new Store(file, access);
        try {
            Project project = new Project(file, annotator.apply(store), store);
            project.pack().initialiseScheme();
            return project;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private static String usualAnnotator(Store store) {
        return store.settings().get(ProjectSettings.Setting.HOLDER).orElseGet(Project::defaultAnnotator);
    }

    /** Whether it could not be written when it was opened, nor at any action since. */
    public boolean isReadOnly() {
        return store.isReadOnly();
    }

    /** Messages for the user about what happened while the file was opened, such as an upgrade. */
    public List<String> remarks() {
        return store.remarks();
    }

    /** Refuses a project that is not {@linkplain Store#isSound sound}. */
    public void requireSound() {
        if (!store.isSound()) {
            throw new StorageException(
                    StorageException.Kind.DAMAGED,
                    file,
                    "the project is damaged, so sentences may be missing or wrong; open it in the window"
                            + " to restore a backup");
        }
    }

    /** The project's scheme. Only a project from format 1 whose pack has been missing ever since has none. */
    public Optional<SchemeDefinition> scheme() {
        return store.scheme().definition();
    }

    /**
     * Whether its annotators check tags and groups at all. They do not in a project that began with a treebank which has
     * links between words and no groups.
     */
    public boolean worksOnGroups() {
        return !canDoWithoutGroups()
                || settings().get(ProjectSettings.Setting.GROUPS).isEmpty();
    }

    /** Whether it has further layers, and none of them rests on the groups. */
    public boolean canDoWithoutGroups() {
        List<Layer> further = scheme().orElse(SchemeDefinition.EMPTY).furtherLayers();
        return !further.isEmpty()
                && further.stream().noneMatch(layer -> layer.kind().restsOnGroups());
    }

    /** Changes no sentence, and is no part of the history. */
    public void setWorksOnGroups(boolean wanted) {
        if (canDoWithoutGroups() && wanted != worksOnGroups()) {
            settings().set(ProjectSettings.Setting.GROUPS, wanted ? Optional.empty() : Optional.of("none"));
        }
    }

    /** The steps that its annotators check, in their order. There is at least one. */
    public List<String> steps() {
        List<String> steps = new ArrayList<>(worksOnGroups() ? List.of(ParseLayers.STEP) : List.of());
        for (Layer layer : scheme().orElse(SchemeDefinition.EMPTY).furtherLayers()) {
            steps.add(layer.step());
        }
        return steps;
    }

    /** The counts of each of its {@link #steps}, in their order. */
    public Map<String, SentenceCounts> countsByStep() {
        Map<String, SentenceCounts> counts = new LinkedHashMap<>();
        for (String step : steps()) {
            counts.put(step, sentences().counts(step));
        }
        return counts;
    }

    /** Edits the scheme, as one undoable action with a name such as "rename type". */
    public void changeScheme(String name, UnaryOperator<SchemeDefinition> edit) {
        store.scheme().edit(annotator, name, edit);
    }

    /** How many checked sentences use a tag or type that the scheme lacks, as they may after a change of pack. */
    public int countOutsideScheme() {
        AtomicInteger count = new AtomicInteger();
        scheme().map(SchemeNames::new)
                .ifPresent(names -> sentences().forEachCheckedWork(steps -> {
                    if (!names.admits(steps)) {
                        count.incrementAndGet();
                    }
                }));
        return count.get();
    }

    /** Refuses the changes to a sentence if they check a layer that is not valid, or use a label that the scheme lacks. */
    public void requireValid(ProjectSentence before, ProjectSentence after) {
        requireValid(
                scheme().map(SchemeNames::new),
                after.sentence(),
                before.content().changesTo(after.content()));
    }

    private void requireValid(Optional<SchemeNames> scheme, Sentence sentence, Collection<Annotation> work) {
        for (Annotation annotation : work) {
            scheme.flatMap(names -> names.unknownIn(annotation)).ifPresent(unknown -> {
                throw new BadInputException(file + ": an analysis with " + unknown
                        + " cannot be checked, since the project's scheme lacks that");
            });
            annotation
                    .layers()
                    .forEach(layer -> layer.fault(sentence.size()).ifPresent(fault -> {
                        throw new BadInputException(file + ": an analysis cannot be checked: " + fault);
                    }));
        }
    }

    /** The file's name, without folder or ending. */
    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.ucsg$", "");
    }

    public Path file() {
        return file;
    }

    public String annotator() {
        return annotator;
    }

    public ProjectPack pack() {
        return new ProjectPack(store);
    }

    public Store store() {
        return store;
    }

    public Sentences sentences() {
        return store.sentences();
    }

    public Documents documents() {
        return store.documents();
    }

    /** Renames, describes and reorders the documents. */
    public DocumentEdits editDocuments() {
        return store.documentEdits(annotator);
    }

    public Annotations annotations() {
        return store.annotations();
    }

    public ProjectSettings settings() {
        return store.settings();
    }

    public Additions additions() {
        return additions;
    }

    public Retrainings retrainings() {
        return retrainings;
    }

    /** Adds all of the documents, or none. Undo skips this action; see {@link #removeDocumentOf}. */
    public void add(List<NewDocument> documents, Progress progress) {
        add(documents, scheme(), progress);
    }

    /**
     * The same, for documents that were read under the project's scheme with some labels or layers added, which it gains
     * too. A project's first documents also settle whether it {@linkplain #worksOnGroups works on groups}.
     */
    public void add(List<NewDocument> documents, SchemeDefinition widened, Progress progress) {
        boolean isFirst = sentences().after(0).isEmpty();
        add(documents, Optional.of(widened), progress);
        if (canDoWithoutGroups()) {
            Set<String> checked = documents.stream()
                    .flatMap(document -> document.sentences().stream())
                    .flatMap(sentence -> sentence.annotations().values().stream())
                    .filter(Annotation::isChecked)
                    .map(Annotation::step)
                    .collect(Collectors.toSet());
            if (checked.contains(ParseLayers.STEP) || (isFirst && !checked.isEmpty())) {
                setWorksOnGroups(checked.contains(ParseLayers.STEP));
            }
        }
    }

    private void add(List<NewDocument> documents, Optional<SchemeDefinition> given, Progress progress) {
        Optional<SchemeDefinition> scheme =
                given.map(own -> own.withLabelsOf(documents.stream().flatMap(NewDocument::everyonesWork))
                        .withSpellings(documents.stream()
                                .flatMap(document -> document.findings().stream())
                                .flatMap(findings -> findings.spacedLabels().stream())
                                .distinct()
                                .toList()));
        Optional<SchemeNames> names = scheme.map(SchemeNames::new);
        documents.forEach(document -> document.everyonesWork()
                .forEach(added -> requireValid(
                        names, added.sentence(), added.annotations().values())));
        edits.add(
                annotatorsOf(documents).isEmpty()
                        ? documents.stream().map(NewDocument::withoutNames).toList()
                        : documents,
                scheme,
                progress);
    }

    /**
     * The names under which these documents' work would be kept. There are none if it would all be this annotator's, as it is
     * when they name just one person, who has no work here yet.
     */
    public List<String> annotatorsOf(List<NewDocument> documents) {
        List<String> named = NewDocument.annotatorsOf(documents);
        return named.size() == 1 && !annotations().annotators().containsAll(named) ? List.of() : named;
    }

    /** Records a sentence's layers, note and spellings, as an action with a name such as "accept". */
    public void change(String name, ProjectSentence before, ProjectSentence after) {
        requireValid(before, after);
        if (!before.equals(after)) {
            edits.change(name, before, after);
        }
    }

    /**
     * Changes the annotations of many sentences, as one action.
     *
     * @param changes each sentence as it was shown, and its new annotation
     * @throws BadInputException if one of them is no longer as it was shown; nothing has changed then
     */
    public void changeAll(String name, Map<ProjectSentence, Annotation> changes) {
        Optional<SchemeNames> names = scheme().map(SchemeNames::new);
        changes.forEach((shown, work) -> requireValid(names, shown.sentence(), List.of(work)));
        edits.changeAll(name, changes);
    }

    /** Puts new sentences in the place of old ones. */
    public void redivide(Resegmentation change) {
        change.refusalIn(documents()).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        edits.replace(change.name(), Map.of(change.old(), change.sentences()));
    }

    /**
     * Divides the {@linkplain Redivision unchecked text} again, as one action.
     *
     * @return how many sentences it replaced
     */
    public int redivide(Cutting cutting, Progress progress) {
        List<Resegmentation> changes = Redivision.of(store, cutting, progress);
        Map<List<ProjectSentence>, List<AnnotatedSentence>> replacements = new LinkedHashMap<>();
        changes.forEach(change -> replacements.put(change.old(), change.sentences()));
        if (!changes.isEmpty()) {
            edits.replace(changes.get(0).name(), replacements);
        }
        return replacements.keySet().stream().mapToInt(List::size).sum();
    }

    /** Takes a sentence's whole document out of the corpus. It stays in the file, so this can be undone. */
    public void removeDocumentOf(ProjectSentence sentence) {
        edits.removeDocument(sentence.documentId());
    }

    /** Reverts the annotator's last action, if there is one. */
    public Optional<UndoStep> undo() {
        return edits.undo();
    }

    public Optional<UndoStep> redo() {
        return edits.redo();
    }

    /** Writes the project as it stands to a new file. */
    public void copyTo(Path copy) {
        ProjectFiles.create(copy, store::copyTo);
    }

    /** A number that rises with every action. */
    public long version() {
        return store.lastAction().id();
    }

    @Override
    public void close() {
        store.close();
    }
}
