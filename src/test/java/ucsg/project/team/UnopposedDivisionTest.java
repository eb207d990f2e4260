package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.team.TwoAnnotators.analysis;
import static ucsg.project.team.TwoAnnotators.check;
import static ucsg.project.team.TwoAnnotators.exported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;

class UnopposedDivisionTest extends DivisionFixture {

    @Test
    void aDivisionThatNobodyOpposesIsTakenUntilSomebodyDoes() {
        try (Project project = handedOut()) {
            String before = RandomDivisions.stateOf(project);
            work("Ben", share -> join(share, JOINED));
            MergeReport report = merge(project, "Chen", "Ben").get(1);
            assertThat(report.summary()).isEqualTo("1 new analysis, 1 sentence divided anew");
            assertThat(report.remarks()).singleElement().asString().contains("now: We reached New York by noon .");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
            String taken = RandomDivisions.stateOf(project);

            long version = project.version();
            assertThat(merge(project, "Asha", "Ben"))
                    .flatMap(MergeReport::remarks)
                    .isEmpty();
            assertThat(project.version()).isEqualTo(version);

            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            assertThat(merge(project, "Asha").get(0).remarks())
                    .singleElement()
                    .asString()
                    .contains("a dispute");
            assertThat(holdersIn(project)).containsExactly("[Asha]", "[Ben]");
            project.undo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(taken);
            project.undo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(before);
            project.redo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(taken);
            project.undo();
            merge(project, "Ben");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(taken);

            work("Ben", share -> {
                share.undo();
                share.undo();
            });
            merge(project, "Ben");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(before);
        }
    }

    @Test
    void anAnnotatorsOwnEarlierWorkDoesNotOpposeTheirDivisionInEitherOrder() {
        try (Project project = handedOut()) {
            work("Ben", share -> {
                check(share, 0, analysis(APART, 0));
                share.copyTo(folder.resolve("main-early.ucsg"));
                join(share, JOINED);
            });
            for (List<String> files : List.of(List.of("early", "Ben"), List.of("Ben", "early"))) {
                files.forEach(file -> merge(project, file));
                assertThat(OpenDispute.allIn(project)).isEmpty();
                assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
                files.forEach(file -> project.undo());
            }
        }
    }

    @Test
    void aTakenDivisionCanBeChangedByHandButNotUndoneUnderSomebodyElsesWork() {
        try (Project project = handedOut()) {
            work("Ben", share -> join(share, JOINED));
            merge(project, "Ben");
            project.redivide(Resegmentation.splitSentence(sentenceAt(project, 0), 3));
            merge(project, "Ben");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 1).text()).isEqualTo("by noon.");
            project.undo();
            try (Project other = Project.open(project.file(), "Dev")) {
                check(other, 0, analysis(JOINED.replace("VVD", "VVN"), 0));
            }
            assertThatThrownBy(project::undo).hasMessageContaining("somebody else has worked");
        }
    }

    @Test
    void aLayerThatAShareWasGivenDoesNotOpposeItsDivisionAndIsKept() {
        try (Project project = Texts.project(folder.resolve("main.ucsg"), TEXT)) {
            project.changeScheme("add layer", scheme -> scheme.addLayer(LayeredTexts.LEMMA));
            project.redivide(Resegmentation.joinSentences(sentenceAt(project, 1), sentenceAt(project, 2)));
            check(project, 1, analysis(TWO.replaceFirst("\n", " "), 0));
            new HandOut(List.of("Asha", "Ben"), HandOut.Pool.ALL, 3, 100, true, List.of("lemma"))
                    .writeTo(folder, project, Progress.IGNORED);
            work("Asha", share -> checkLemmas(share, 1));
            work("Ben", share -> {
                share.redivide(Resegmentation.splitSentence(sentenceAt(share, 1), 3));
                checkLemmas(share, 1);
            });
            merge(project, "Ben");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 1).isChecked("lemma")).isTrue();
            assertThat(exported(project, Optional.empty())).isEqualTo(TWO);

            merge(project, "Asha");
            String late = RandomDivisions.stateOf(project);
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly(OpenDispute.DIVISION);
            project.undo();
            project.undo();
            merge(project, "Asha");
            merge(project, "Ben");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(late);
        }
    }

    @Test
    void aDivisionThatWasTakenStaysTheProjectsInASecondRound() throws IOException {
        try (Project project = handedOut()) {
            work("Ben", share -> join(share, JOINED));
            merge(project, "Ben");
            Path second = new HandOut(List.of("Asha"), HandOut.Pool.ALL, 3, 0, true)
                    .writeTo(Files.createDirectory(folder.resolve("second")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            try (Project share = Project.open(second)) {
                share.redivide(Resegmentation.splitSentence(sentenceAt(share, 0), 3));
                check(share, 1, analysis("[ng by/PRP noon/NN1] ./PUN\n", 0));
            }
            Merge.into(project, List.of(second), Progress.IGNORED);
            assertThat(holdersIn(project)).containsExactly("[Ben]", "[Asha]");
        }
    }

    @Test
    void aDivisionThatAnotherAnnotatorOnlyPassedThroughIsNotKeptAsTheProjects() {
        try (Project project = handedOut()) {
            work("Ben", share -> join(share, JOINED));
            work("Asha", share -> {
                share.redivide(Resegmentation.joinTokens(sentenceAt(share, 0), 2, 4));
                share.redivide(Resegmentation.splitSentence(sentenceAt(share, 0), 3));
                check(share, 1, analysis("[ng by/PRP noon/NN1] ./PUN\n", 0));
            });
            merge(project, "Ben");
            merge(project, "Asha");
            assertThat(holdersIn(project)).containsExactly("[]", "[Asha]", "[Ben]");
        }
    }
}
