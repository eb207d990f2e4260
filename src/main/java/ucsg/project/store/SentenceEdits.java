package ucsg.project.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.pack.Progress;
import ucsg.project.store.file.Database;
import ucsg.project.values.NewDocument;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.UndoStep;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

/** One annotator's changes to a project's sentences. Each method is one transaction, and one action in the history. */
public record SentenceEdits(Store store, History history) {
    /** Adds documents, and those labels of the scheme they are written in that are new, as an action that undo skips. */
    public void add(List<NewDocument> documents, Optional<SchemeDefinition> writtenIn, Progress progress) {
        LabelTranslation labels = writtenIn.map(LabelTranslation::toIdentities).orElse(LabelTranslation.NONE);
        double total = documents.stream()
                .mapToInt(document -> document.sentences().size())
                .sum();
        store.writer.transaction(() -> {
            long action = history.beginLasting("import");
            writtenIn.ifPresent(wider -> StoredScheme.include(store.writer, wider));
            Map<String, Long> actions = new HashMap<>(Map.of(history.name(), action));
            int done = 0;
            for (NewDocument document : documents) {
                long id = insert(store.writer, action, document);
                Map<Integer, List<NewDocument.Opinion>> opinions =
                        document.opinions().stream().collect(Collectors.groupingBy(NewDocument.Opinion::sentence));
                for (int i = 0; i < document.sentences().size(); i++) {
                    if (done++ % 500 == 0) {
                        progress.pass("Adding sentences", done / total);
                    }
                    List<NewDocument.Opinion> named = opinions.getOrDefault(i, List.of());
                    AnnotatedSentence sentence = document.sentences().get(i);
                    for (NewDocument.Opinion opinion : named) {
                        sentence = sentence.with(opinion.work().cleared());
                    }
                    long added = insert(action, id, sentence, true, labels);
                    named.forEach(opinion -> write(opinion, added, actions, labels));
                }
            }
        });
        if (!writtenIn.equals(store.scheme.definition())) {
            store.scheme.refresh();
        }
    }

    /** An action has one annotator, so each who is named gets one for the import. */
    private void write(NewDocument.Opinion opinion, long sentence, Map<String, Long> actions, LabelTranslation labels) {
        History author = new History(store.writer, opinion.annotator());
        author.write(
                actions.computeIfAbsent(author.name(), name -> author.beginLasting("import")),
                History.Part.ANNOTATION,
                sentence,
                opinion.work().step(),
                StoredJson.of(labels.of(opinion.work())));
    }

    public void change(String name, ProjectSentence before, ProjectSentence after) {
        store.writer.transaction(() -> {
            long action = history.begin(name);
            before.content().changesTo(after.content()).forEach(work -> annotate(action, before, work));
            if (!after.content().corrections().equals(before.content().corrections())) {
                history.write(
                        action,
                        History.Part.SPELLING,
                        after.id(),
                        StoredJson.ofSpellings(after.content().corrections()));
            }
            if (!after.note().equals(before.note())) {
                new NoteHistory(history, action).change(after.id(), before.note(), after.note(), false);
            }
        });
    }

    /** Changes many annotations, unless one of the sentences is no longer as it was shown. */
    public void changeAll(String name, Map<ProjectSentence, Annotation> changes) {
        store.writer.transaction(() -> {
            long action = history.begin(name);
            changes.forEach((shown, annotation) -> {
                if (store.writer
                        .first(
                                Sentences.ROWS + "live AND position = ?",
                                row -> Sentences.sentenceOf(row, store.scheme.toNames()),
                                shown.position())
                        .filter(now -> now.id() == shown.id()
                                && now.content()
                                        .annotations()
                                        .equals(shown.content().annotations()))
                        .isEmpty()) {
                    throw new BadInputException("“" + shown.text() + "” has changed since it was shown; search again");
                }
                annotate(action, shown, annotation);
            });
        });
    }

    private void annotate(long action, ProjectSentence shown, Annotation work) {
        Annotation before = shown.content().annotations().getOrDefault(work.step(), work.cleared());
        new EffectiveAnnotation(store.writer, shown.id(), work.step())
                .write(
                        history,
                        action,
                        before.isChecked(),
                        store.scheme.toIdentities().of(work));
    }

    /** Puts new sentences in the place of each run of old ones, whose flags they all take over. A thread of notes follows its words. */
    public void replace(String name, Map<List<ProjectSentence>, List<AnnotatedSentence>> replacements) {
        store.writer.transaction(() -> {
            long action = history.begin(name);
            replacements.forEach((old, fresh) -> replace(action, old, fresh));
        });
        store.sentences().renumber();
    }

    private void replace(long action, List<ProjectSentence> old, List<AnnotatedSentence> fresh) {
        List<Long> ids = fresh.stream()
                .map(sentence -> insert(action, old.get(0).documentId(), sentence, false, store.scheme.toIdentities()))
                .toList();
        swap(
                history,
                action,
                old,
                ids,
                fresh.stream().map(AnnotatedSentence::sentence).toList());
    }

    /** Puts the stored sentences with some ids and tokens in the place of old ones, and hands the notes over. */
    static void swap(History history, long action, List<ProjectSentence> old, List<Long> ids, List<Sentence> tokens) {
        NoteHistory notes = new NoteHistory(history, action);
        Note note = old.stream()
                .map(sentence -> notes.noteOf(sentence.id()))
                .reduce(Note::and)
                .orElse(Note.NONE);
        old.forEach(sentence -> history.write(action, History.Part.LIVE, sentence.id(), null));
        for (int place = 0; place < ids.size(); place++) {
            int own = place;
            history.write(action, History.Part.LIVE, ids.get(place), History.LIVE);
            notes.set(ids.get(place), note.keeping(thread -> thread.target().placeAmong(tokens) == own));
        }
    }

    public void removeDocument(long document) {
        store.writer.transaction(() -> {
            long action = history.begin("remove document");
            store.writer
                    .list("SELECT id FROM sentence WHERE live AND document = ?", row -> row.getLong(1), document)
                    .forEach(id -> history.write(action, History.Part.LIVE, id, null));
        });
        store.sentences().renumber();
    }

    /** Runs a merge. */
    public <T> T merge(Function<MergeWriter, T> work) {
        return merge(History.MERGE, work);
    }

    /** Runs the merge by which a share takes up its project's news. */
    public <T> T takeUp(Function<MergeWriter, T> work) {
        return merge(History.TAKE_UP, work);
    }

    private <T> T merge(String name, Function<MergeWriter, T> work) {
        T result = store.writer.transaction(() -> work.apply(new MergeWriter(store.writer, history.name(), name)));
        store.sentences().renumber();
        store.scheme.refresh();
        return result;
    }

    /** Runs the choice of a division. */
    public void divide(String name, Consumer<DivisionWriter> work) {
        store.writer.transaction(() -> work.accept(
                new DivisionWriter(store.writer, new SharedAction(store.writer, history.name(), name), history)));
        store.sentences().renumber();
    }

    public Optional<UndoStep> undo() {
        return revert(history::undo);
    }

    public Optional<UndoStep> redo() {
        return revert(history::redo);
    }

    static long insert(Database writer, long action, NewDocument document) {
        return writer.number(
                "INSERT INTO document (action, name, digest, text) VALUES (?, ?, ?, ?) RETURNING id",
                action,
                document.name(),
                document.digest(),
                document.text());
    }

    static long insert(Database writer, long document, Sentence sentence, String metadata, boolean live) {
        return writer.number(
                "INSERT INTO sentence (document, position, live, tokens, remainder) VALUES (?, ?, ?, ?, ?) RETURNING"
                        + " id",
                document,
                ProjectSentence.position(document, sentence),
                live,
                StoredJson.of(sentence),
                metadata);
    }

    private long insert(long action, long document, AnnotatedSentence sentence, boolean live, LabelTranslation labels) {
        long id = insert(store.writer, document, labels.of(sentence.original()), sentence.metadata(), live);
        if (!sentence.originals().isEmpty()) {
            history.write(action, History.Part.SPELLING, id, StoredJson.ofSpellings(sentence.corrections()));
        }
        for (Annotation work : sentence.annotations().values()) {
            history.write(action, History.Part.ANNOTATION, id, work.step(), StoredJson.of(labels.of(work)));
        }
        return id;
    }

    private Optional<UndoStep> revert(Supplier<Optional<UndoStep>> reversal) {
        Optional<UndoStep> step = store.writer.transaction(reversal);
        if (step.filter(taken -> taken.redivided() || !taken.isOfSentences()).isPresent()) {
            store.sentences().renumber();
        }
        boolean schemeChanged = step.isPresent() && store.scheme.refresh();
        return step.map(
                taken -> new UndoStep(taken.name(), taken.position(), taken.steps(), taken.redivided(), schemeChanged));
    }
}
