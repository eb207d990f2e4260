package ucsg.project.team;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import ucsg.project.Project;
import ucsg.project.store.MergeReader;
import ucsg.project.store.MergeWriter;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextRange;

/**
 * The notes that a share carries: the threads that its holder has written in or is named in, and no others, since a note may
 * give away somebody's analysis. A sentence that is not part of the share's work comes along, skipped, if its thread has
 * news for the holder.
 */
final class ShareNotes {
    /** The whole metadata of a sentence that came along only for its notes. */
    private static final String ONLY_FOR_NOTES = "@notes\n";

    private final Project project;
    private final String holder;

    ShareNotes(Project project, String holder) {
        this.project = project;
        this.holder = holder;
    }

    /** Whether a sentence of a share is no part of its work. */
    static boolean isOnlyForNotes(ProjectSentence sentence) {
        return sentence.content().metadata().equals(ONLY_FOR_NOTES);
    }

    /** Adds them to a new share that has its sentences. The action is nobody's, so the holder cannot undo it. */
    void copyTo(Project share) {
        List<ProjectSentence> noted = holdersNotes();
        if (noted.isEmpty()) {
            return;
        }
        long lastShare = project.settings().notesPassedTo(holder);
        share.store().edits(CheckedAnalysis.VERDICT).merge(writer -> {
            MergeReader reader = writer.reader();
            Map<Long, Long> copies = copiesIn(reader);
            for (ProjectSentence sentence : noted) {
                if (sentence.note().written().stream().anyMatch(thread -> hasNews(thread, lastShare))) {
                    long document = copies.computeIfAbsent(
                            sentence.documentId(),
                            own -> writer.addDocument(
                                    sentence.document(), project.documents().textOf(own)));
                    addIfMissing(sentence, document, reader, writer);
                }
            }
            return mergeInto(writer);
        });
        project.settings().setNotesPassedTo(holder, System.currentTimeMillis());
    }

    /** Merges them into the sentences that a share has, and returns how many are new or have changed. */
    int mergeInto(MergeWriter writer) {
        MergeReader share = writer.reader();
        MergeReport report = new MergeReport(project.file());
        NoteMerge merge = new NoteMerge(share, writer, report);
        Map<Long, Long> copies = copiesIn(share);
        for (ProjectSentence sentence : holdersNotes()) {
            Optional.ofNullable(copies.get(sentence.documentId()))
                    .ifPresent(document -> merge.merge(sentence, document, UnaryOperator.identity()));
        }
        return report.notes;
    }

    private List<ProjectSentence> holdersNotes() {
        return project.sentences().withNotes().stream()
                .map(sentence -> sentence.with(sentence.content().withMetadata(ONLY_FOR_NOTES))
                        .with(sentence.note().withFlag(false).keeping(thread -> thread.involves(holder))))
                .filter(sentence -> !sentence.note().threads().isEmpty())
                .toList();
    }

    /** An answer is news until the holder has dealt with it. Anything else, such as a closing, is news only once. */
    private boolean hasNews(NoteThread thread, long lastShare) {
        return (thread.isOpenFor(holder) && thread.hasNewsFor(holder))
                || thread.entries().stream()
                        .anyMatch(entry -> !entry.author().equals(holder) && entry.revision() > lastShare);
    }

    /** It has just its words, since its source's tags and columns may hold an analysis. */
    private static void addIfMissing(ProjectSentence sentence, long document, MergeReader share, MergeWriter writer) {
        TextRange extent = NoteTarget.sentence(sentence.sentence()).words();
        if (share.texts().sentencesOver(document, extent.start(), extent.end()).isEmpty()) {
            writer.addSentence(document, sentence.content().original().untagged(), ONLY_FOR_NOTES);
        }
    }

    /** The ids of the share's documents, by those of the project's. A share has their texts letter for letter. */
    private Map<Long, Long> copiesIn(MergeReader share) {
        Map<String, List<DocumentEntry>> byDigest =
                share.texts().list().stream().collect(Collectors.groupingBy(DocumentEntry::digest));
        Map<Long, Long> copies = new HashMap<>();
        for (DocumentEntry own : project.documents().list()) {
            byDigest.getOrDefault(own.digest(), List.of()).stream()
                    .min(Comparator.comparing(copy -> !copy.name().equals(own.name())))
                    .ifPresent(copy -> copies.put(own.id(), copy.id()));
        }
        return copies;
    }
}
