package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.Texts.notesIn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.NewDocument;
import ucsg.project.values.Note;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.NoteThread;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;

class NoteMergeTest {
    private static final String TEXT = "The old gulls slept. Nobody saw the ferry. It left at dawn.";

    @TempDir
    private Path folder;

    private final List<Project> opened = new ArrayList<>();

    @AfterEach
    void closeAll() {
        opened.forEach(Project::close);
    }

    private Project project(String person, String text) {
        Path file = folder.resolve(person + opened.size() + ".ucsg");
        Texts.project(file, text).close();
        return open(file, person);
    }

    private Project open(Path file, String person) {
        opened.add(Project.open(file, person));
        return opened.get(opened.size() - 1);
    }

    private Project copyOf(Project project, String person) {
        Path file = folder.resolve("copy" + opened.size() + ".ucsg");
        project.copyTo(file);
        return open(file, person);
    }

    private static MergeReport merge(Project into, Project from) {
        return Merge.into(into, List.of(from.file()), Progress.IGNORED).get(0);
    }

    private static void ask(Project project, int index, int start, int end, String text) {
        ProjectSentence sentence = Texts.sentenceAt(project, index);
        NoteTarget target = NoteTarget.of(NoteTarget.Kind.WORDS, ParseLayers.STEP, sentence.sentence(), start, end);
        project.change(
                "note",
                sentence,
                sentence.with(sentence.note().with(NoteThread.start(target, project.annotator(), text))));
    }

    /** Changes a sentence's first thread. */
    private static void change(Project project, int index, UnaryOperator<NoteThread> edit) {
        ProjectSentence sentence = Texts.sentenceAt(project, index);
        project.change(
                "note",
                sentence,
                sentence.with(sentence.note()
                        .with(edit.apply(sentence.note().written().get(0)))));
    }

    @Test
    void editsAnswersClosingAndReopeningAreCarriedAndAnOldCopyChangesNothing() {
        Project leader = project("Lea", TEXT);
        Project asha = project("Asha", TEXT);
        ask(asha, 0, 1, 3, "One grup?");
        Project early = copyOf(asha, "Asha");
        assertThat(merge(leader, asha).notes).isEqualTo(1);
        change(asha, 0, thread -> thread.edited(thread.id(), "One group?"));
        change(leader, 0, thread -> thread.answered("Lea", "Yes.").closed("Lea"));
        merge(leader, asha);
        assertThat(merge(leader, early).notes).isZero();
        assertThat(notesIn(leader)).containsExactly("(closed) “old gulls” Asha: One group? / Lea: Yes.");
        assertThat(leader.sentences()
                        .list(new SentenceFilter(SentenceFilter.Status.COMMENTED, ""))
                        .size())
                .isZero();

        merge(asha, leader);
        assertThat(Texts.sentenceAt(asha, 0).note().openFor("Asha")).hasSize(1);
        assertThat(Texts.sentenceAt(asha, 0).note().openFor("Lea")).isEmpty();
        change(asha, 0, NoteThread::reopened);
        merge(leader, asha);
        assertThat(notesIn(leader)).containsExactly("“old gulls” Asha: One group? / Lea: Yes.");
        assertThat(leader.sentences()
                        .list(new SentenceFilter(SentenceFilter.Status.COMMENTED, ""))
                        .size())
                .isOne();
    }

    private Project shareOf(Project project, String person, int... sentences) {
        Path file = folder.resolve("share" + opened.size() + ".ucsg");
        Shares.write(
                project,
                file,
                person,
                IntStream.of(sentences)
                        .mapToObj(index -> Texts.sentenceAt(project, index).position())
                        .toList(),
                true,
                Progress.IGNORED);
        return open(file, person);
    }

    @Test
    void aSecondShareHasTheAnswersToItsHoldersQuestionsAndNobodyElsesNotes() {
        Project leader = project("Lea", TEXT);
        leader.add(List.of(NewDocument.unchecked(Texts.read("Bells rang. We woke."))), Progress.IGNORED);
        Project asha = shareOf(leader, "Asha", 0, 1);
        Project ben = shareOf(leader, "Ben", 0, 3);
        ask(asha, 0, 2, 3, "A noun?");
        ask(asha, 1, 0, 1, "Typo?");
        ask(ben, 0, 1, 2, "An adjective, I think.");
        ask(ben, 1, 0, 1, "A name.");
        merge(leader, asha);
        change(leader, 0, thread -> thread.answered("Lea", "Yes.").closed("Lea"));
        change(leader, 1, thread -> thread.closed("Lea"));
        merge(leader, ben);
        ask(leader, 4, 0, 1, "@asha, who is this?");
        ask(leader, 4, 1, 2, "@Ashanti: a verb.");

        Project second = shareOf(leader, "Asha", 3, 4);
        assertThat(notesIn(second))
                .containsExactlyInAnyOrder(
                        "(closed) “gulls” Asha: A noun? / Lea: Yes.",
                        "(closed) “Nobody” Asha: Typo?",
                        "“We” Lea: @asha, who is this?");
        assertThat(Texts.sentencesOf(second, SentenceFilter.ALL))
                .filteredOn(ProjectSentence::isWaiting)
                .extracting(ProjectSentence::text)
                .containsExactly("Bells rang.", "We woke.");
        assertThat(second.undo()).isEmpty();
        Project fromProject = copyOf(asha, "Asha");
        assertThat(TakeUp.into(fromProject, leader.file(), () -> Texts.PACK, Progress.IGNORED)
                        .summary())
                .contains("news in 2 notes");
        assertThat(notesIn(fromProject))
                .containsExactly("(closed) “gulls” Asha: A noun? / Lea: Yes.", "(closed) “Nobody” Asha: Typo?");
        TakeUp.into(asha, second.file(), () -> Texts.PACK, Progress.IGNORED);
        assertThat(notesIn(asha)).containsExactlyInAnyOrderElementsOf(notesIn(second));
        assertThat(Texts.sentenceAt(asha, 0).isWaiting()).isTrue();

        change(asha, 0, thread -> thread.closed("Asha"));
        List<String> before = notesIn(leader);
        merge(leader, second);
        merge(leader, asha);
        assertThat(notesIn(leader)).isEqualTo(before);
        assertThat(leader.sentences().counts().sentences()).isEqualTo(5);
        Project third = shareOf(leader, "Asha", 2);
        assertThat(notesIn(third)).containsExactly("“We” Lea: @asha, who is this?");
        assertThat(third.sentences().withNotes().get(0).isWaiting()).isFalse();
        TakeUp.into(third, shareOf(leader, "Asha", 4).file(), () -> Texts.PACK, Progress.IGNORED);
        assertThat(third.sentences().withNotes().get(0).isWaiting()).isTrue();
    }

    @Test
    void anAnswerThatTheClosingDidNotSeeOpensTheThreadAgain() {
        Project leader = project("Lea", TEXT);
        ask(leader, 1, 0, 1, "A pronoun?");
        Project ben = copyOf(leader, "Ben");
        change(ben, 1, thread -> thread.answered("Ben", "Not sure."));
        change(leader, 1, thread -> thread.closed("Lea"));
        merge(leader, ben);
        assertThat(notesIn(leader)).containsExactly("“Nobody” Lea: A pronoun? / Ben: Not sure.");
    }

    @Test
    void anUndoneNoteIsTakenBackElsewhereButAnUndoneMergeCanBeMadeAgain() {
        Project leader = project("Lea", TEXT);
        Project asha = project("Asha", TEXT);
        ask(asha, 0, 0, 1, "Odd.");
        merge(leader, asha);
        leader.undo();
        assertThat(Texts.sentenceAt(leader, 0).note()).isEqualTo(Note.NONE);
        merge(leader, asha);
        assertThat(notesIn(leader)).containsExactly("“The” Asha: Odd.");
        asha.undo();
        merge(leader, asha);
        assertThat(notesIn(leader)).isEmpty();
        asha.redo();
        merge(leader, asha);
        assertThat(notesIn(leader)).containsExactly("“The” Asha: Odd.");
    }

    @Test
    void aNoteFindsItsWordsInATextThatIsSpacedAndDividedOtherwise() {
        Project leader = project("Lea", TEXT);
        leader.redivide(Resegmentation.splitSentence(Texts.sentenceAt(leader, 1), 2));
        Project asha = project("Asha", "  " + TEXT.replace(" ", "   "));
        ask(asha, 1, 3, 4, "Which?");
        merge(leader, asha);
        merge(leader, asha);
        assertThat(notesIn(leader)).hasSize(1);
        assertThat(Texts.notesOn(Texts.sentenceAt(leader, 2))).containsExactly("“ferry” Asha: Which?");
    }

    @Test
    void notesFollowTheirWordsThroughEveryDivision() {
        Project project = project("Lea", TEXT);
        ask(project, 1, 0, 1, "a");
        ProjectSentence second = Texts.sentenceAt(project, 1);
        project.change(
                "note",
                second,
                second.with(second.note()
                        .with(NoteThread.start(NoteTarget.link("links", second.sentence(), 3, 1), "Lea", "b"))));
        project.redivide(Resegmentation.splitToken(Texts.sentenceAt(project, 1), 0, 2));
        project.redivide(Resegmentation.joinSentences(Texts.sentenceAt(project, 0), Texts.sentenceAt(project, 1)));
        assertThat(Texts.notesOn(Texts.sentenceAt(project, 0)))
                .containsExactlyInAnyOrder("“Nobody” Lea: a", "link of “ferry” to “saw” Lea: b");
        project.redivide(Resegmentation.splitSentence(Texts.sentenceAt(project, 0), 8));
        project.redivide(Resegmentation.joinTokens(Texts.sentenceAt(project, 1), 0, 2));
        assertThat(Texts.notesOn(Texts.sentenceAt(project, 0))).containsExactly("“Nobody” Lea: a");
        assertThat(Texts.notesOn(Texts.sentenceAt(project, 1))).containsExactly("link of “the ferry” Lea: b");

        project.redivide(Resegmentation.insertEmptyWord(Texts.sentenceAt(project, 2), 1));
        ask(project, 2, 1, 2, "c");
        ask(project, 2, 0, 1, "d");
        assertThat(Texts.notesOn(Texts.sentenceAt(project, 2)))
                .containsExactlyInAnyOrder("“NULL” Lea: c", "“It” Lea: d");
        project.redivide(Resegmentation.removeEmptyWord(Texts.sentenceAt(project, 2), 1));
        assertThat(Texts.notesOn(Texts.sentenceAt(project, 2))).containsExactlyInAnyOrder("“It” Lea: c", "“It” Lea: d");
    }

    @Test
    void undoLeavesWhatSomebodyElseHasAddedSince() {
        Project lea = project("Lea", TEXT);
        Project ben = open(lea.file(), "Ben");
        ProjectSentence stale = Texts.sentenceAt(ben, 0);
        ask(lea, 0, 0, 1, "Mine.");
        ben.change("note", stale, Texts.noted(stale, "Ben", "His."));
        assertThat(notesIn(lea)).hasSize(2);
        lea.undo();
        assertThat(notesIn(lea)).containsExactly("Ben: His.");

        lea.redivide(Resegmentation.splitSentence(Texts.sentenceAt(lea, 0), 2));
        ask(ben, 1, 0, 1, "Birds.");
        lea.undo();
        assertThat(Texts.notesOn(Texts.sentenceAt(lea, 0))).containsExactly("Ben: His.", "“gulls” Ben: Birds.");
        change(ben, 0, thread -> thread.closed("Ben"));
        lea.redo();
        assertThat(notesIn(lea)).containsExactly("(closed) Ben: His.", "“gulls” Ben: Birds.");
        assertThat(Texts.notesOn(Texts.sentenceAt(lea, 1))).hasSize(1);
    }

    @Test
    void randomWorkInThreeCopiesGivesTheSameThreadsInEveryOrderOfMerging() {
        Random random = new Random(1);
        Project empty = project("Lea", TEXT);
        List<Project> team = Stream.of("Asha", "Ben", "Chen")
                .map(person -> copyOf(empty, person))
                .toList();
        List<Project> files = new ArrayList<>(team);
        for (int step = 0; step < 90; step++) {
            Project own = team.get(random.nextInt(3));
            int index = random.nextInt(2);
            String text = "text " + step;
            switch (Texts.sentenceAt(own, index).note().written().isEmpty() ? 0 : random.nextInt(9)) {
                case 0 -> ask(own, index, 0, 1 + random.nextInt(3), text);
                case 1 -> change(own, index, thread -> thread.answered(own.annotator(), text));
                case 2 -> change(own, index, thread -> thread.closed(own.annotator()));
                case 3 -> change(own, index, NoteThread::reopened);
                case 4 -> change(own, index, thread -> thread.edited(thread.id(), text));
                case 5 -> own.undo();
                default -> merge(own, team.get((team.indexOf(own) + 1) % 3));
            }
            if (step % 30 == 10) {
                files.add(copyOf(own, own.annotator()));
            }
        }
        Set<List<Note>> outcomes = new HashSet<>();
        for (int order = 0; order < 4; order++) {
            Project leader = copyOf(empty, "Lea");
            Collections.shuffle(files, random);
            files.forEach(file -> merge(leader, file));
            assertThat(merge(leader, files.get(0)).notes).isZero();
            assertThat(notesIn(leader)).hasSizeGreaterThan(5);
            outcomes.add(leader.sentences().withNotes().stream()
                    .map(ProjectSentence::note)
                    .toList());
        }
        assertThat(outcomes).hasSize(1);
    }

    @Test
    void aBareFlagComesOnceToTheSentencesThatHaveItsText() {
        Project leader = project("Lea", TEXT);
        Project asha = project("Asha", TEXT);
        asha.redivide(Resegmentation.joinSentences(Texts.sentenceAt(asha, 0), Texts.sentenceAt(asha, 1)));
        asha.redivide(Resegmentation.splitSentence(Texts.sentenceAt(asha, 1), 1));
        flag(asha, 0, true);
        flag(asha, 2, true);
        assertThat(merge(leader, asha).flags).isEqualTo(3);
        assertThat(Texts.sentencesOf(leader, SentenceFilter.ALL))
                .hasSize(3)
                .allMatch(sentence -> sentence.note().flagged());

        flag(leader, 1, false);
        leader.redivide(Resegmentation.splitSentence(Texts.sentenceAt(leader, 1), 2));
        assertThat(merge(leader, asha).flags).isZero();
    }

    private static void flag(Project project, int index, boolean flag) {
        ProjectSentence sentence = Texts.sentenceAt(project, index);
        project.change("flag", sentence, sentence.with(sentence.note().withFlag(flag)));
    }
}
