package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Annotation;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.syntax.Analysis;
import ucsg.syntax.Tag;

class DivisionsAlikeTest {
    @TempDir
    Path folder;

    @Test
    void theSameJoinIsChosenInOneStepWhoeverMadeIt() {
        try (Project project = mergedWith(
                "I don't know. Don't go, and don't call. We don't like New York. They can't swim and don't try. You don't mind. Boats left. Gulls slept.",
                asha -> join(asha, 4, 1),
                ben -> {
                    join(ben, 0, 1);
                    join(ben, 1, 5);
                    join(ben, 1, 0);
                    ben.redivide(Resegmentation.splitToken(Texts.sentenceAt(ben, 2), 5, 2));
                    join(ben, 2, 1);
                    join(ben, 3, 5);
                    join(ben, 3, 1);
                    ben.redivide(Resegmentation.joinSentences(Texts.sentenceAt(ben, 5), Texts.sentenceAt(ben, 6)));
                })) {
            String before = RandomDivisions.stateOf(project);
            DivisionsAlike alike = alike(project, 0, 1);
            assertThat(alike.places())
                    .extracting(
                            place -> place.dispute()
                                    .text()
                                    .inUse()
                                    .get(0)
                                    .sentence()
                                    .text(),
                            DivisionsAlike.Place::hasSameWords)
                    .containsExactly(
                            tuple("I don't know.", true),
                            tuple("Don't go, and don't call.", true),
                            tuple("You don't mind.", true),
                            tuple("They can't swim and don't try.", false));
            assertThat(alike.differingOtherwise()).isOne();
            assertThat(alike(project, 2, 1).places())
                    .filteredOn(DivisionsAlike.Place::hasSameWords)
                    .hasSize(4);

            DivisionsAlike.settle(project, alike.places().subList(0, 3));
            assertThat(RandomDivisions.sentencesOf(project))
                    .extracting(sentence -> Collections.frequency(sentence.words(), "n't"))
                    .containsExactly(0, 0, 1, 2, 0, 0, 0);
            assertThat(Texts.sentenceAt(project, 4).isChecked(ParseLayers.STEP)).isTrue();
            assertThat(OpenDispute.allIn(project)).hasSize(3);
            String after = RandomDivisions.stateOf(project);
            assertThatThrownBy(() -> DivisionsAlike.settle(
                            project,
                            List.of(alike.places().get(3), alike.places().get(0))))
                    .hasMessageContaining("have changed since");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(after);
            project.undo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(before);
        }
    }

    @Test
    void theEndsOfSentencesAreAlikeAfterTheSameWords() {
        try (Project project = mergedWith(
                "Boats left. Then we ate. Ships left. Rain fell. Gulls slept. We woke.",
                asha -> {},
                ben -> IntStream.range(0, 3)
                        .forEach(index -> ben.redivide(Resegmentation.joinSentences(
                                Texts.sentenceAt(ben, index), Texts.sentenceAt(ben, index + 1)))))) {
            assertThat(alike(project, 0, 1).places())
                    .extracting(DivisionsAlike.Place::division, DivisionsAlike.Place::hasSameWords)
                    .containsExactly(tuple(1, true), tuple(1, true), tuple(1, false));
        }
    }

    /** Each of two annotators divides a text, and checks all of it with one tag. */
    private Project mergedWith(String text, Consumer<Project> asha, Consumer<Project> ben) {
        Project project = Texts.project(folder.resolve("main.ucsg"), text);
        List<Path> files = new HandOut(List.of("Asha", "Ben"), HandOut.Pool.ALL, 100, 100, false)
                .writeTo(folder, project, Progress.IGNORED).stream()
                        .map(HandOut.Share::file)
                        .toList();
        Map.of(files.get(0), asha, files.get(1), ben).forEach((file, dividing) -> {
            try (Project share = Project.open(file)) {
                dividing.accept(share);
                RandomDivisions.sentencesOf(share)
                        .forEach(sentence -> share.change(
                                "accept",
                                sentence,
                                sentence.with(Annotation.imported(new Analysis(
                                        Collections.nCopies(sentence.size(), new Tag("NN1")), List.of())))));
            }
        });
        Merge.into(project, files, Progress.IGNORED);
        return project;
    }

    private static void join(Project share, int index, int token) {
        share.redivide(Resegmentation.joinTokens(Texts.sentenceAt(share, index), token, token + 2));
    }

    private static DivisionsAlike alike(Project project, int index, int division) {
        return DivisionsAlike.of(
                project,
                DivisionDispute.over(project, Texts.sentenceAt(project, index)).orElseThrow(),
                division,
                Progress.IGNORED);
    }
}
