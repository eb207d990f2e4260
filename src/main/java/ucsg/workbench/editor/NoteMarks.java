package ucsg.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextRange;
import ucsg.syntax.Group;

/** The words, groups and links of a sentence that its open notes point at. */
public final class NoteMarks {
    private record Mark(NoteTarget.Kind kind, TextRange.Tokens tokens) {
        boolean isOf(Group group) {
            return kind == NoteTarget.Kind.GROUP && tokens.start() == group.start() && tokens.end() == group.end();
        }
    }

    private final List<Mark> marks = new ArrayList<>();

    NoteMarks(ProjectSentence sentence, String person) {
        for (NoteThread thread : sentence.note().openFor(person)) {
            thread.target()
                    .tokensIn(sentence.sentence())
                    .ifPresent(tokens -> marks.add(new Mark(thread.target().kind(), tokens)));
        }
    }

    public boolean hasGroup(Group group) {
        return marks.stream().anyMatch(mark -> mark.isOf(group));
    }

    /** Whether a word is pointed at, other than as a part of one of these groups, which have marks of their own. */
    public boolean hasWord(int token, List<Group> groups) {
        return marks.stream()
                .anyMatch(
                        mark -> mark.tokens().contains(token) && groups.stream().noneMatch(mark::isOf));
    }

    /** Whether the link from a unit is pointed at. */
    public boolean hasLinkOf(Group unit) {
        return marks.stream()
                .anyMatch(mark -> mark.kind() == NoteTarget.Kind.LINK
                        && unit.contains(mark.tokens().start()));
    }

    /** Whether some of a unit's words are pointed at, and not just its link. */
    public boolean hasWordsOf(Group unit) {
        return marks.stream()
                .anyMatch(mark -> mark.kind() != NoteTarget.Kind.LINK
                        && mark.tokens().start() < unit.end()
                        && unit.start() < mark.tokens().end());
    }
}
