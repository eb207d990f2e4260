package ucsg.workbench.notes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import ucsg.project.values.NoteEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;

/** The prompts that write, answer, edit and close notes. Leaving one, other than by Escape, keeps what was typed. */
public final class NotePrompts {
    private final EditorViewModel editor;
    private final Session session;
    private final Consumer<Prompt> prompts;

    /** The id of the thread that the user last turned to. */
    final StringProperty inHand = new SimpleStringProperty("");

    public NotePrompts(EditorViewModel editor, Session session, Consumer<Prompt> prompts) {
        this.editor = editor;
        this.session = session;
        this.prompts = prompts;
    }

    /** Writes a note on the sentence on screen, or on the selected words. One's own unanswered note on the sentence is edited. */
    public void write() {
        editor.shown().get().ifPresent(shown -> {
            if (editor.selection().get().ranged()) {
                writeAtCursor();
            } else {
                write(shown.sentence(), NoteTargets.atCursor(editor, shown));
            }
        });
    }

    /** What the commands for notes do in a view that shows a sentence without a cursor, by their ids. */
    public Map<String, Runnable> actionsOn(ProjectSentence sentence) {
        return Map.of(
                "comment",
                () -> write(current(sentence), List.of()),
                "answer-note",
                () -> chooseThread(current(sentence), -1));
    }

    /** Lists the project's open notes. */
    public void list() {
        new OpenNotes(editor, session, prompts, this).offer();
    }

    /** Writes a new note on the word, group or link at the cursor. */
    public void writeAtCursor() {
        editor.shown()
                .get()
                .ifPresent(shown -> start(
                        shown.sentence(),
                        Stream.concat(
                                        NoteTargets.atCursor(editor, shown).stream(),
                                        Stream.of(NoteTargets.wholeOf(shown.sentence())))
                                .toList()));
    }

    /** Answers or closes a note on the sentence on screen. If it has several, those at the cursor are offered first. */
    public void answer() {
        editor.shown()
                .get()
                .ifPresent(shown ->
                        chooseThread(shown.sentence(), editor.selection().get().cursor()));
    }

    void answer(ProjectSentence sentence, NoteThread thread) {
        inHand.set(thread.id());
        String target = thread.target().wordingIn(sentence);
        NoteEntry first = thread.messages().get(0);
        prompts.accept(new Prompt(
                "Answer " + NoteWording.authorOf(first) + (target.isEmpty() ? "" : " on " + target) + ": “"
                        + first.text() + "”",
                "",
                true,
                text -> text.isBlank() ? choicesWithoutAnswer(sentence, thread) : answers(sentence, thread, text)));
    }

    private void write(ProjectSentence sentence, List<NoteTargets.Offer> others) {
        sentence.note().threads().stream()
                .filter(thread -> thread.isOpen() && thread.target().kind() == NoteTarget.Kind.SENTENCE)
                .filter(thread ->
                        thread.messages().size() == 1 && isOwn(thread.messages().get(0)))
                .reduce((earlier, later) -> later)
                .ifPresentOrElse(
                        own -> edit(sentence, own, own.messages().get(0)),
                        () -> start(
                                sentence,
                                Stream.concat(Stream.of(NoteTargets.wholeOf(sentence)), others.stream())
                                        .toList()));
    }

    private void start(ProjectSentence sentence, List<NoteTargets.Offer> offers) {
        prompts.accept(new Prompt(
                "Note by " + person(),
                "",
                true,
                text -> offers.stream()
                        .map(offer -> new Prompt.Choice(
                                offer.label(),
                                offer.target().wordingIn(sentence).replaceFirst("^(group|link) ", ""),
                                () -> {
                                    if (!text.isBlank()) {
                                        editor.annotate(
                                                "note",
                                                current(sentence),
                                                note -> note.with(NoteThread.start(offer.target(), person(), text)));
                                    }
                                }))
                        .toList()));
    }

    private void edit(ProjectSentence sentence, NoteThread thread, NoteEntry message) {
        prompts.accept(new Prompt(
                "Your note",
                message.text(),
                true,
                text -> List.of(new Prompt.Choice(
                        "Enter",
                        text.isBlank() ? "removes it" : "keeps this text",
                        change(
                                text.isBlank() ? "remove note" : "edit note",
                                sentence,
                                thread,
                                own -> own.edited(message.id(), text))))));
    }

    private void chooseThread(ProjectSentence sentence, int cursor) {
        List<NoteThread> threads = sentence.note().written().stream()
                .sorted(Comparator.comparing((NoteThread thread) -> !thread.isOpenFor(person()))
                        .thenComparing(thread -> thread.target()
                                .tokensIn(sentence.sentence())
                                .filter(tokens -> tokens.contains(cursor))
                                .isEmpty()))
                .toList();
        if (threads.isEmpty()) {
            session.notice().set("This sentence has no note to answer");
        } else if (threads.size() == 1) {
            answer(sentence, threads.get(0));
        } else {
            prompts.accept(Prompt.among(
                    "Which note?",
                    threads.stream()
                            .map(thread -> new Prompt.Choice(
                                    NoteWording.authorOf(thread.messages().get(0)),
                                    NoteWording.summaryOf(thread, sentence),
                                    () -> answer(sentence, thread)))
                            .toList()));
        }
    }

    private List<Prompt.Choice> answers(ProjectSentence sentence, NoteThread thread, String text) {
        return List.of(
                new Prompt.Choice(
                        "Answer",
                        thread.isOpen() ? "and leave it open" : "and reopen it",
                        change("answer note", sentence, thread, own -> own.answered(person(), text))),
                new Prompt.Choice(
                        "Answer and close",
                        "",
                        change(
                                "answer note",
                                sentence,
                                thread,
                                own -> own.answered(person(), text).closed(person()))));
    }

    /** Nobody can edit what somebody else has signed. */
    private List<Prompt.Choice> choicesWithoutAnswer(ProjectSentence sentence, NoteThread thread) {
        List<Prompt.Choice> choices = new ArrayList<>();
        if (thread.isOpenFor(person())) {
            choices.add(new Prompt.Choice(
                    "Close", "or type an answer", change("close note", sentence, thread, own -> own.closed(person()))));
        }
        thread.closing()
                .ifPresent(closing -> choices.add(new Prompt.Choice(
                        "Reopen",
                        "closed by " + NoteWording.signatureOf(closing),
                        change("reopen note", sentence, thread, NoteThread::reopened))));
        thread.messages().stream()
                .filter(this::isOwn)
                .forEach(message -> choices.add(new Prompt.Choice(
                        "Edit or remove", "“" + message.text() + "”", () -> edit(sentence, thread, message))));
        return choices;
    }

    private Runnable change(String name, ProjectSentence sentence, NoteThread thread, UnaryOperator<NoteThread> edit) {
        return () -> editor.annotate(name, current(sentence), note -> note.with(edit.apply(thread)));
    }

    /** Another program may have changed the sentence while the user was typing. */
    private ProjectSentence current(ProjectSentence sentence) {
        return session.sentenceAt(sentence.position())
                .filter(now -> now.id() == sentence.id())
                .orElse(sentence);
    }

    /** An old comment that nobody signed is everybody's to edit, as it always was. */
    private boolean isOwn(NoteEntry message) {
        return message.author().equals(person()) || message.author().isEmpty();
    }

    private String person() {
        return session.project().annotator();
    }
}
