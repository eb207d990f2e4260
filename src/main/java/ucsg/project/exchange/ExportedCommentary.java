package ucsg.project.exchange;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.Formats;
import ucsg.format.base.Commentary;
import ucsg.format.base.Format;
import ucsg.project.Project;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextRange;
import ucsg.text.Plural;

/** The notes and the annotators' names that one export was asked to carry. Without the names, the notes are not signed either. */
public final class ExportedCommentary {
    private final Project project;
    private final Set<Commentary.Part> parts = EnumSet.noneOf(Commentary.Part.class);
    private int notesWritten;

    public ExportedCommentary(Project project, boolean notes, boolean annotators) {
        this.project = project;
        if (notes) {
            parts.add(Commentary.Part.NOTES);
        }
        if (annotators) {
            parts.add(Commentary.Part.ANNOTATORS);
        }
    }

    /** Says that a format cannot carry any of this, and which can. */
    private static String refusalBy(Format format) {
        return format + " has no place for notes or annotators' names; "
                + Formats.writable().stream()
                        .filter(other -> other.has(Format.Trait.HOLDS_NOTES))
                        .map(Format::toString)
                        .collect(Collectors.joining(", "))
                + " have";
    }

    /** What the user should know once the export is written. */
    public Optional<String> remarkOn(Format format) {
        if (!parts.isEmpty() && !format.has(Format.Trait.HOLDS_NOTES)) {
            return Optional.of(refusalBy(format));
        }
        int leftOut = parts.contains(Commentary.Part.NOTES)
                ? project.sentences().withNotes().stream()
                                .mapToInt(sentence -> sentence.note().written().size())
                                .sum()
                        - notesWritten
                : 0;
        return leftOut > 0
                ? Optional.of(Plural.of(leftOut, "note") + " left out, on sentences that were not written")
                : Optional.empty();
    }

    /** What to write with a sentence. Only those who checked a step that the format holds are named. */
    Commentary of(ProjectSentence sentence, Format format) {
        if (parts.isEmpty()) {
            return Commentary.NONE;
        }
        List<NoteThread> threads =
                parts.contains(Commentary.Part.NOTES) ? sentence.note().written() : List.of();
        notesWritten += threads.size();
        return new Commentary(
                parts,
                parts.contains(Commentary.Part.ANNOTATORS) ? creditsOf(sentence, format) : List.of(),
                threads.stream().map(thread -> discussionOf(thread, sentence)).toList());
    }

    private List<Commentary.Credit> creditsOf(ProjectSentence sentence, Format format) {
        return project.scheme().map(SchemeDefinition::layers).orElse(ParseLayers.BOTH).stream()
                .filter(layer -> layer.isOfTheParse() || format.holds(layer))
                .map(Layer::step)
                .distinct()
                .filter(sentence::isChecked)
                .map(step -> project.annotations().of(sentence, step))
                .map(analyses -> new Commentary.Credit(
                        analyses.step(),
                        analyses.opinions().stream()
                                .map(CheckedAnalysis::annotator)
                                .toList(),
                        analyses.verdict().map(CheckedAnalysis::annotator)))
                .toList();
    }

    private Commentary.Discussion discussionOf(NoteThread thread, ProjectSentence sentence) {
        NoteTarget target = thread.target();
        TextRange.Tokens tokens = target.tokensIn(sentence.sentence()).orElse(new TextRange.Tokens(0, sentence.size()));
        return new Commentary.Discussion(
                Commentary.Target.valueOf(target.kind().name()),
                tokens.start(),
                tokens.end(),
                target.headIn(sentence.sentence()),
                target.wordingIn(sentence),
                !thread.isOpen(),
                thread.messages().stream()
                        .map(message -> new Commentary.Message(
                                parts.contains(Commentary.Part.ANNOTATORS) ? message.author() : "",
                                message.time(),
                                message.text()))
                        .toList());
    }
}
