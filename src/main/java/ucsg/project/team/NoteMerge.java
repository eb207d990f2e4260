package ucsg.project.team;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.Note;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextRange;
import ucsg.syntax.Sentence;

/**
 * Brings in another project's threads of notes, and its flags. A thread goes to the sentence that has its words here, even
 * if the two projects divide the text differently. A flag comes only once, unless a new thread comes with it. Where
 * the sentences differ, it goes with the open threads, or else to each sentence that has some of its text.
 */
final class NoteMerge {
    private final MergeReader ours;
    private final MergeWriter writer;
    private final MergeReport report;
    private final Map<Long, List<TextRange>> everFlagged;

    NoteMerge(MergeReader ours, MergeWriter writer, MergeReport report) {
        this.ours = ours;
        this.writer = writer;
        this.report = report;
        everFlagged = ours.everFlagged();
    }

    /**
     * Merges what is noted of one of their sentences. Call it once this project has that sentence's text.
     *
     * @param document our copy of its document
     * @param move makes a sentence of their copy point into ours
     */
    void merge(ProjectSentence their, long document, UnaryOperator<Sentence> move) {
        if (!their.note().flagged() && their.note().threads().isEmpty()) {
            return;
        }
        TextRange extent = NoteTarget.sentence(move.apply(their.sentence())).words();
        List<ProjectSentence> covering = ours.texts().sentencesOver(document, extent.start(), extent.end());
        List<NoteThread> incoming = their.note().threads().stream()
                .map(thread -> thread.moved(move))
                .toList();
        for (ProjectSentence own : covering) {
            Note merged = own.note();
            boolean hasNewThread = false;
            for (NoteThread thread : incoming) {
                if (homeOf(thread, covering).id() == own.id()) {
                    Note next = merged.with(thread);
                    hasNewThread |=
                            thread.isOpen() && merged.thread(thread.id()).isEmpty();
                    report.notes += isVisible(thread, merged, next) ? 1 : 0;
                    merged = next;
                }
            }
            boolean isSameText = NoteTarget.sentence(own.sentence()).words().equals(extent);
            if (their.note().flagged()
                    && !merged.flagged()
                    && (hasNewThread || ((isSameText || !their.note().hasOpenThread()) && !hasHadFlag(own, extent)))) {
                merged = merged.withFlag(true);
                report.flags++;
            }
            if (ShareNotes.isOnlyForNotes(own)) {
                // It arrives skipped, and joins the queue if a later share has it as work.
                merged = merged.withSkip(ShareNotes.isOnlyForNotes(their)
                        && (merged.skipped() || own.note().equals(Note.NONE)));
            }
            if (!merged.equals(own.note())) {
                writer.setNote(own.id(), merged);
            }
        }
    }

    /** Whether a sentence's part of some text has had a flag, however it was divided then. */
    private boolean hasHadFlag(ProjectSentence own, TextRange text) {
        TextRange words = NoteTarget.sentence(own.sentence()).words();
        return everFlagged.getOrDefault(own.documentId(), List.of()).stream()
                .anyMatch(flagged -> flagged.start() < Math.min(words.end(), text.end())
                        && Math.max(words.start(), text.start()) < flagged.end());
    }

    private static ProjectSentence homeOf(NoteThread thread, List<ProjectSentence> sentences) {
        return sentences.stream()
                .filter(sentence -> sentence.note().thread(thread.id()).isPresent())
                .findFirst()
                .orElseGet(() -> sentences.get(thread.target()
                        .placeAmong(sentences.stream()
                                .map(ProjectSentence::sentence)
                                .toList())));
    }

    /** Whether the user can see a change. A thread that was written and taken back elsewhere is none. */
    private static boolean isVisible(NoteThread thread, Note before, Note after) {
        return !before.equals(after)
                && (!thread.messages().isEmpty()
                        || before.thread(thread.id())
                                .filter(before.written()::contains)
                                .isPresent());
    }
}
