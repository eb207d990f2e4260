package ucsg.workbench.notes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ucsg.lexicon.SearchFolding;
import ucsg.project.Project;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.editor.Selection;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The list of a project's open notes, which leads to their places. */
record OpenNotes(EditorViewModel editor, Session session, Consumer<Prompt> prompts, NotePrompts notes) {
    /** Counts those that the list shows. It reads the file, so keep it off the window's thread. */
    static int countIn(Project project) {
        return project.sentences().withNotes().stream()
                .mapToInt(
                        sentence -> sentence.note().openFor(project.annotator()).size())
                .sum();
    }

    /** Lists them from the sentence on screen onwards, and then those before it. Typing finds closed ones too. */
    void offer() {
        session.flushIfPossible();
        long here =
                editor.shown().get().map(shown -> shown.sentence().position()).orElse(0L);
        List<ProjectSentence> sentences = session.project().sentences().withNotes().stream()
                .sorted(Comparator.comparing(sentence -> sentence.position() < here))
                .toList();
        List<Prompt.Choice> open = choices(sentences, true);
        List<Prompt.Choice> all =
                Stream.concat(open.stream(), choices(sentences, false).stream()).toList();
        if (all.isEmpty()) {
            session.notice().set("This project has no notes");
            return;
        }
        prompts.accept(new Prompt(
                Wording.count(open.size(), "open note") + ". Enter goes to one, and Tab answers it"
                        + (all.size() == open.size()
                                ? ""
                                : ". Type closed for " + Wording.count(all.size() - open.size()) + " more"),
                "",
                false,
                "Nothing matches",
                typed -> typed.isBlank() && !open.isEmpty()
                        ? open
                        : Prompt.matching(SearchFolding.of(typed), all, Prompt.Choice::label, OpenNotes::wordsOf)));
    }

    /** What a note can be found by, without the quotation marks that would hide its first words. */
    private static String wordsOf(Prompt.Choice choice) {
        return SearchFolding.of((choice.label() + " " + choice.detail()).replace('“', ' '));
    }

    private List<Prompt.Choice> choices(List<ProjectSentence> sentences, boolean open) {
        List<Prompt.Choice> choices = new ArrayList<>();
        for (ProjectSentence sentence : sentences) {
            for (NoteThread thread : sentence.note().written()) {
                if (thread.isOpenFor(session.project().annotator()) == open) {
                    choices.add(new Prompt.Choice(
                            session.numberOf(sentence) + " · "
                                    + NoteWording.authorOf(thread.messages().get(0)),
                            NoteWording.summaryOf(thread, sentence),
                            () -> goTo(sentence, thread),
                            () -> {
                                goTo(sentence, thread);
                                notes.answer(sentence, thread);
                            }));
                }
            }
        }
        return choices;
    }

    private void goTo(ProjectSentence sentence, NoteThread thread) {
        notes.inHand.set(thread.id());
        editor.showAfresh(sentence.position());
        thread.target().tokensIn(sentence.sentence()).ifPresent(tokens -> {
            editor.steps().show(thread.target().step());
            editor.select(Selection.at(tokens.start()));
        });
    }
}
