package ucsg.workbench.notes;

import java.util.List;
import java.util.stream.Collectors;
import ucsg.project.values.NoteEntry;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.session.Wording;

/** Puts notes into words. */
final class NoteWording {
    private NoteWording() {}

    static String authorOf(NoteEntry entry) {
        return entry.author().isEmpty() ? "Unsigned" : entry.author();
    }

    /** As in "Asha, 2 Mar 2026 09:15". */
    static String signatureOf(NoteEntry entry) {
        return authorOf(entry) + ", " + Wording.time(entry.time()) + (entry.edited() ? ", edited" : "");
    }

    /** A thread in one line: its first message, what it points at, and how it stands. */
    static String summaryOf(NoteThread thread, ProjectSentence sentence) {
        List<NoteEntry> messages = thread.messages();
        String target = thread.target().wordingIn(sentence);
        return thread.closing().map(closing -> "closed · ").orElse("")
                + (messages.size() == 1
                        ? ""
                        : messages.stream()
                                .skip(1)
                                .map(NoteWording::authorOf)
                                .distinct()
                                .collect(Collectors.joining(", ", "answered by ", " · ")))
                + "“" + messages.get(0).text() + "”"
                + (target.isEmpty() ? "" : " · on " + target);
    }
}
