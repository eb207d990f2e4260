package ucsg.project.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.project.store.file.Database;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Sentence;

/** Changes which division of some text is in use, within one undoable step. Labels are given here by their identities. */
public final class DivisionWriter {
    private final Database database;
    private final SharedAction action;
    private final History history;

    DivisionWriter(Database database, SharedAction action, History history) {
        this.database = database;
        this.action = action;
        this.history = history;
    }

    /** What the project holds, with the changes so far. */
    public Divisions reader() {
        return new Divisions(database, LabelTranslation.NONE);
    }

    /** Adds a sentence that is not in the corpus. That changes nothing which anybody sees, so the history does not have it. */
    public ProjectSentence addUnused(long document, Sentence sentence, String metadata) {
        return reader().withId(SentenceEdits.insert(database, document, sentence, metadata, false))
                .sentence();
    }

    /** Sets what a sentence is whenever it is not in the corpus. */
    public void setStanding(long sentence, DividedSentence.Standing standing) {
        action.write(History.Part.DIVISION, sentence, standing.name());
    }

    /** Makes a sentence like any other, which plays no part once it leaves the corpus. */
    public void clearStanding(long sentence) {
        if (DivisionStatus.hasStanding(database, sentence)) {
            action.write(History.Part.DIVISION, sentence, null);
        }
    }

    /** Makes a sentence of the corpus a rival whenever it leaves, unless it has a standing already. */
    public void keepAsRival(long sentence) {
        if (!DivisionStatus.hasStanding(database, sentence)) {
            setStanding(sentence, DividedSentence.Standing.RIVAL);
        }
    }

    /** Takes some sentences out of the corpus, and puts others in their place, which take over their notes. */
    public void swap(List<ProjectSentence> old, List<ProjectSentence> fresh) {
        SentenceEdits.swap(
                history,
                action.id(),
                old,
                fresh.stream().map(ProjectSentence::id).toList(),
                fresh.stream().map(ProjectSentence::sentence).toList());
    }

    public void respell(long sentence, Map<Integer, String> corrections) {
        action.write(History.Part.SPELLING, sentence, StoredJson.ofSpellings(corrections));
    }

    /** Stores an analysis from another division under a name, with those of its facts that are not that person's. */
    public void carry(String name, long sentence, Annotation work, List<Fact> borrowed) {
        action.annotate(name, sentence, work.step(), StoredJson.carried(work, borrowed));
    }

    public void remove(String name, long sentence, String step) {
        action.annotate(name, sentence, step, null);
    }

    /** Leaves decisions for whoever checks a sentence next, unless somebody has worked on its step. They are stored as those of the person who takes this step. */
    public void suggest(long sentence, Annotation decisions) {
        String content = StoredJson.suggested(decisions);
        if (database.number(
                        "SELECT count(*) FROM annotation WHERE sentence = ? AND step = ? AND (content -> 'suggested' IS NULL OR content = ?)",
                        sentence,
                        decisions.step(),
                        content)
                == 0) {
            action.annotate(history.name(), sentence, decisions.step(), content);
        }
    }

    /** The project's layers, by their steps. */
    public Map<String, List<Layer>> steps() {
        return StoredScheme.definitionIn(database).orElse(SchemeDefinition.EMPTY).layers().stream()
                .collect(Collectors.groupingBy(Layer::step, LinkedHashMap::new, Collectors.toList()));
    }
}
