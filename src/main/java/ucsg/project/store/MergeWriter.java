package ucsg.project.store;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.project.store.file.Database;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DocumentDetails;
import ucsg.project.values.NewDocument;
import ucsg.project.values.Note;
import ucsg.syntax.Sentence;

/** Writes the changes of a merge as one undoable step. Labels are given here by their identities, as files hold them. */
public final class MergeWriter {
    private final Database database;
    private final SharedAction action;
    private final DivisionWriter divisions;
    private final Set<Long> annotated = new HashSet<>();

    MergeWriter(Database database, String merger, String name) {
        this.database = database;
        action = new SharedAction(database, merger, name);
        divisions = new DivisionWriter(database, action, new History(database, merger));
    }

    public DivisionWriter divisions() {
        return divisions;
    }

    /** The ids of the sentences whose annotations have been changed so far. */
    public Set<Long> annotated() {
        return Set.copyOf(annotated);
    }

    /** What this project holds, with the merge's changes so far. */
    public MergeReader reader() {
        return new MergeReader(database);
    }

    /** Where that merges or removes labels, everyone's work follows. */
    public void setScheme(SchemeDefinition scheme) {
        SchemeDefinition before = StoredScheme.definitionIn(database).orElse(scheme);
        StoredScheme.write(database, scheme, action::write);
        StoredScheme.followRetirements(database, action, before, scheme);
    }

    /** Keeps a new version of a part of the table {@code addition}. Null goes back to the pack's. */
    public void setAddition(String part, byte @Nullable [] content) {
        action.write(
                History.Part.ADDITION,
                StoredAdditions.insert(database, action.id(), part, "undone", content),
                History.LIVE);
    }

    /** Takes the setting's value, which is empty for the pack's encoder. */
    public void setEncoder(String choice) {
        action.write(History.Part.ENCODER, 0, choice.isEmpty() ? null : choice);
    }

    /** Adds lines to what {@link SentenceIds} reads. Undo leaves them, as it leaves the rows that they name. */
    void addSentenceIds(String lines) {
        database.update(
                "INSERT INTO setting VALUES ('sentence ids', '0' || ?1) ON CONFLICT DO UPDATE SET value = value || ?1",
                lines);
    }

    /** Whether anything has been written. */
    public boolean hasChanged() {
        return action.hasBegun();
    }

    /** Adds a document with no sentence yet, and returns its id. */
    public long addDocument(String name, String text) {
        return SentenceEdits.insert(database, action.id(), new NewDocument(name, text, List.of()));
    }

    public void describe(long document, DocumentDetails details) {
        action.write(History.Part.DOCUMENT, document, DocumentJson.of(details));
    }

    /** Adds an unchecked sentence, and returns its id. */
    public long addSentence(long document, Sentence sentence, String metadata) {
        long id = SentenceEdits.insert(database, document, sentence, metadata, false);
        action.write(History.Part.LIVE, id, History.LIVE);
        return id;
    }

    public void respell(long sentence, Map<Integer, String> corrections) {
        action.write(History.Part.SPELLING, sentence, StoredJson.ofSpellings(corrections));
    }

    public void setNote(long sentence, Note note) {
        action.write(History.Part.NOTE, sentence, NoteJson.of(note));
    }

    /** Sets or removes the annotation under a name, which may be the verdicts'. */
    public void annotate(String name, long sentence, String step, @Nullable String content) {
        action.annotate(name, sentence, step, content);
        annotated.add(sentence);
    }

    /** Clears the list of analyses that a verdict settled, so that the dispute is open again. */
    public void unsettle(long sentence, String step, Acceptance verdict) {
        annotate(CheckedAnalysis.VERDICT, sentence, step, StoredJson.settling(verdict.content(), List.of()));
    }

    /** Records that an acceptance was withdrawn in the other project. It changes no sentence. */
    public void recordWithdrawal(long sentence, String step, String content) {
        database.update(
                "INSERT INTO change (action, part, subject, step, old) VALUES (?, 'given up', ?, ?, ?)",
                action.id(),
                sentence,
                step,
                content);
    }
}
