package ucsg.project.store;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import ucsg.project.store.file.Database;
import ucsg.project.values.CheckedAnalysis;

/**
 * One undoable step that changes several people's annotations, such as a merge. In the history an action has only one
 * annotator, so the step is a parent action (the head) with a child action for each author. It begins at its first
 * change.
 */
final class SharedAction {
    private final Database database;
    private final String annotator;
    private final String name;
    private final Map<String, Long> byAuthor = new HashMap<>();
    private long head;

    SharedAction(Database database, String annotator, String name) {
        this.database = database;
        this.annotator = annotator;
        this.name = name;
    }

    /** The action for the changes of whoever takes the step. */
    long id() {
        return idFor(annotator);
    }

    boolean hasBegun() {
        return head != 0;
    }

    void write(History.Part part, long subject, @Nullable String value) {
        new History(database, annotator).write(id(), part, subject, value);
    }

    /** Sets or removes the annotation under a name, which may be the verdicts'. */
    void annotate(String author, long sentence, String step, @Nullable String content) {
        boolean isVerdict = author.equals(CheckedAnalysis.VERDICT);
        String writer = isVerdict ? annotator : author;
        new History(database, writer)
                .write(
                        idFor(writer),
                        isVerdict ? History.Part.VERDICT : History.Part.ANNOTATION,
                        sentence,
                        step,
                        content);
    }

    private long idFor(String author) {
        if (head == 0) {
            head = new History(database, annotator).begin(name);
        }
        return byAuthor.computeIfAbsent(author, unused -> new History(database, author).beginUnder(head, name));
    }
}
