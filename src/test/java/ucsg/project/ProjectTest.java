package ucsg.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static ucsg.project.Texts.accept;
import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.Texts.sentencesOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.pack.Progress;
import ucsg.project.editing.Draft;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.NewDocument;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

class ProjectTest {
    static final String TEXT = "The ferry left at dawn. Nobody waved from the quay. We reached the island by noon.";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("it's a café #1?.ucsg");
    }

    @Test
    void aClosedProjectIsOneFileThatHoldsAllOfTheWork() throws IOException {
        ProjectSentence changed;
        try (Project project = Texts.project(file(), TEXT)) {
            ProjectSentence sentence = sentenceAt(project, 1);
            Draft draft =
                    Texts.draft(sentence).merge(1, 5).retag(0, new Tag("NP0")).forbid(new Group(Texts.NG, 0, 1));
            changed = Texts.noted(sentence.with(draft.accepted()), "ann", "'); DROP TABLE sentence; --");
            project.change("accept", sentence, changed);
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file());
        }
        try (Project project = Project.open(file(), "ann")) {
            assertThat(sentencesOf(project, SentenceFilter.CHECKED)).containsExactly(changed);
            assertThat(project.sentences().counts()).isEqualTo(new SentenceCounts(3, 1, 0, 1));
        }
    }

    @Test
    void undoAndRedoAgreeWithStacksOfWholeStatesAcrossRestarts() {
        Random random = new Random(1);
        Deque<List<ProjectSentence>> past = new ArrayDeque<>();
        Deque<List<ProjectSentence>> future = new ArrayDeque<>();
        Texts.project(file(), TEXT).close();
        for (int step = 0; step < 150; step++) {
            try (Project project = Project.open(file(), "ann")) {
                List<ProjectSentence> before = sentencesOf(project, SentenceFilter.ALL);
                int choice = random.nextInt(5);
                if (choice < 2) {
                    act(project, before, random, step);
                    past.push(before);
                    future.clear();
                } else {
                    Deque<List<ProjectSentence>> from = choice < 4 ? past : future;
                    assertThat((choice < 4 ? project.undo() : project.redo()).isEmpty())
                            .isEqualTo(from.isEmpty());
                    if (!from.isEmpty()) {
                        assertThat(asShown(sentencesOf(project, SentenceFilter.ALL)))
                                .isEqualTo(asShown(from.pop()));
                        (choice < 4 ? future : past).push(before);
                    }
                }
                assertThat(sentencesOf(project, SentenceFilter.ALL).stream().map(project.sentences()::numberOf))
                        .isEqualTo(IntStream.rangeClosed(
                                        1, project.sentences().counts().sentences())
                                .boxed()
                                .toList());
            }
        }
    }

    /** A note that is undone stays as an empty entry, and one that is redone has a new revision. */
    private static List<List<Object>> asShown(List<ProjectSentence> sentences) {
        return sentences.stream()
                .map(sentence -> List.<Object>of(sentence.with(Note.NONE), Texts.notesOn(sentence)))
                .toList();
    }

    private static void act(Project project, List<ProjectSentence> sentences, Random random, int step) {
        int index = random.nextInt(sentences.size());
        ProjectSentence sentence = sentences.get(index);
        int choice = random.nextInt(4);
        if (choice == 0 && sentence.size() > 1) {
            project.redivide(Resegmentation.splitSentence(sentence, 1 + random.nextInt(sentence.size() - 1)));
        } else if (choice == 1 && index > 0) {
            project.redivide(Resegmentation.joinSentences(sentences.get(index - 1), sentence));
        } else if (choice == 2) {
            project.change("comment", sentence, Texts.noted(sentence, "ann", "step " + step));
        } else {
            project.change("accept", sentence, Texts.accepted(sentence));
        }
    }

    @Test
    void anAnnotatorNeitherUndoesNorOverwritesAnothersWork() {
        try (Project ann = Texts.project(file(), TEXT);
                Project bob = Project.open(file(), "bob")) {
            accept(ann, 0);
            ProjectSentence hers = sentenceAt(ann, 0);
            assertThat(bob.undo()).isEmpty();
            bob.change("merge", hers, hers.with(Texts.draft(hers).merge(0, 3).annotation()));
            bob.undo();
            assertThat(sentenceAt(bob, 0)).isEqualTo(hers);
        }
    }

    @Test
    void aCancelledImportAddsNothing() {
        try (Project project = Texts.project(file(), TEXT)) {
            List<NewDocument> many = List.of(NewDocument.unchecked(Texts.read("The gulls slept.\n".repeat(600))));
            assertThatThrownBy(() -> project.add(many, (stage, fraction) -> {
                        if (fraction > 0.5) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(sentencesOf(project, SentenceFilter.ALL)).hasSize(3);
        }
    }

    @Test
    void aTextIsKnownAgainUntilItsDocumentIsRemoved() {
        try (Project project = Texts.project(file(), TEXT)) {
            NewDocument again = NewDocument.unchecked(Texts.read(TEXT));
            NewDocument other = NewDocument.unchecked(Texts.read("The gulls slept."));
            assertThat(project.documents().nameOfDuplicate(again)).contains("story.txt");
            assertThat(project.documents().nameOfDuplicate(other)).isEmpty();
            project.add(List.of(other), Progress.IGNORED);
            project.removeDocumentOf(sentenceAt(project, 1));
            assertThat(project.documents().nameOfDuplicate(again)).isEmpty();
            assertThat(sentencesOf(project, SentenceFilter.ALL))
                    .extracting(ProjectSentence::text)
                    .containsExactly("The gulls slept.");
            project.undo();
            assertThat(sentencesOf(project, SentenceFilter.ALL)).hasSize(4);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the         | 3
            FROM THE QU | 1
            quay the    | 0
            ferry OR we | 0
            "ferry      | 1
            *           | 0
            """)
    void searchTakesItsWordsAsText(String words, int hits) {
        try (Project project = Texts.project(file(), TEXT)) {
            assertThat(project.sentences()
                            .list(new SentenceFilter(SentenceFilter.Status.ALL, words))
                            .size())
                    .isEqualTo(hits);
        }
    }

    @Test
    void aNewerProjectAndAForeignFileAreRefusedUntouched() throws IOException {
        Texts.project(file(), TEXT).close();
        Texts.sql(file(), "PRAGMA user_version = 4");
        byte[] newer = Files.readAllBytes(file());
        assertThatThrownBy(() -> Project.open(file(), "ann")).hasMessageContaining("has format 4");
        assertThat(file()).hasBinaryContent(newer);
        assertThat(Backups.isDamaged(file())).isFalse();

        Files.writeString(file(), TEXT);
        assertThatThrownBy(() -> Project.open(file(), "ann")).hasMessageContaining("not a UCSG project");
        assertThatThrownBy(() -> Project.create(file(), "english", "ann")).hasMessageContaining("exists already");
        assertThat(file()).hasContent(TEXT);
    }
}
