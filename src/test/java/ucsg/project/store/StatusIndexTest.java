package ucsg.project.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.ParseLayers;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;

class StatusIndexTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("corpus.ucsg");
    }

    @Test
    void listsAndCountsWhatTheSentencesSayAfterAnyActions() {
        try (Project project = Texts.project(file(), "The gulls slept. We left at noon. ".repeat(300))) {
            Random random = new Random(1);
            for (int step = 0; step < 60; step++) {
                SentenceList all = project.sentences().list(SentenceFilter.ALL);
                ProjectSentence sentence = project.sentences()
                        .at(all.positionAt(random.nextInt(all.size())))
                        .orElseThrow();
                switch (random.nextInt(7)) {
                    case 0 ->
                        project.change(
                                "flag", sentence, sentence.with(sentence.note().withFlag(true)));
                    case 1 ->
                        project.change(
                                "skip", sentence, sentence.with(sentence.note().withSkip(true)));
                    case 2 -> project.change("comment", sentence, Texts.noted(sentence, "ann", "odd"));
                    case 3 -> project.redivide(Resegmentation.joinTokens(sentence, 0, 2));
                    case 4 -> project.undo();
                    default -> project.change("accept", sentence, Texts.accepted(sentence));
                }
                if (step % 15 == 14) {
                    assertAgrees(project);
                }
            }
        }
    }

    @Test
    void followsChangesMadeByOtherPrograms() {
        try (Project project = Texts.project(file(), "The gulls slept. We left at noon.")) {
            Texts.sql(file(), "UPDATE sentence SET live = 0 WHERE id = 1");
            assertThat(project.sentences().counts().sentences()).isEqualTo(1);
            Texts.sql(file(), "UPDATE sentence SET live = 0");
            assertThat(project.sentences().counts()).isEqualTo(SentenceCounts.NONE);
        }
    }

    private static void assertAgrees(Project project) {
        for (SentenceFilter.Status status : SentenceFilter.Status.values()) {
            for (String words : List.of("", "gulls sl", "zebra")) {
                SentenceFilter filter = new SentenceFilter(status, words);
                List<ProjectSentence> sentences = Texts.sentencesOf(project, filter);
                SentenceList listing = project.sentences().list(filter);
                assertThat(IntStream.range(0, listing.size())
                                .mapToObj(listing::positionAt)
                                .toList())
                        .isEqualTo(sentences.stream()
                                .map(ProjectSentence::position)
                                .toList());
                assertThat(IntStream.range(0, listing.size())
                                .mapToObj(place -> listing.nextWaiting(List.of(ParseLayers.STEP), place - 1) == place)
                                .toList())
                        .isEqualTo(sentences.stream()
                                .map(ProjectSentence::isWaiting)
                                .toList());
            }
        }
        List<ProjectSentence> checked = Texts.sentencesOf(project, SentenceFilter.CHECKED);
        int corrected = (int) checked.stream()
                .filter(sentence -> sentence.annotation().effort().corrections() > 0)
                .count();
        assertThat(project.sentences().counts())
                .isEqualTo(new SentenceCounts(
                        Texts.sentencesOf(project, SentenceFilter.ALL).size(),
                        checked.size(),
                        checked.size() - corrected,
                        corrected));
    }

    @Test
    void followsAnotherProgramThatChangesAndRefillsDistantRows() {
        try (Project project = Texts.project(file(), "The gulls slept. We left at noon. ".repeat(300));
                Project other = Project.open(file())) {
            for (int place : List.of(0, 599, 300, 1)) {
                project.sentences().counts();
                ProjectSentence sentence = other.sentences()
                        .at(other.sentences().list(SentenceFilter.ALL).positionAt(place))
                        .orElseThrow();
                other.change("accept", sentence, Texts.accepted(sentence));
                Texts.sql(file(), "UPDATE sentence SET flagged = 1 WHERE id = " + (600 - place));
            }
            assertThat(project.sentences().counts().checked()).isEqualTo(4);
            assertThat(project.sentences()
                            .list(new SentenceFilter(SentenceFilter.Status.FLAGGED, ""))
                            .size())
                    .isEqualTo(4);
        }
    }
}
