package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.team.TwoAnnotators.analysis;
import static ucsg.project.team.TwoAnnotators.check;
import static ucsg.project.team.TwoAnnotators.exported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.format.Formats;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.release.Release;
import ucsg.project.release.Split;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;

class DivisionDisputeTest extends DivisionFixture {
    @Test
    void aJoinedTokenIsADisputeThatKeepsEveryonesWorkAndStaysSettled() {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            work("Chen", share -> check(share, 0, analysis(APART, 0)));
            work("Ben", share -> join(share, JOINED.replace("noon/NN1", "noon/NN0")));
            assertThat(merge(project, "Asha", "Ben", "Chen").get(1).summary())
                    .isEqualTo("1 new analysis, 1 sentence divided differently");
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly(OpenDispute.DIVISION);
            project.sentences().forEachWithCheckedLayer(learnt -> fail(learnt.text()));
            assertThat(exported(project, Optional.of(Texts.PACK.model()))).doesNotContain("reached");
            assertThat(dispute(project, 0).divisions())
                    .extracting(division -> division.holders().toString())
                    .containsExactly("[Asha, Chen]", "[Ben]");

            // Of the 8 tokens that Asha or Ben has, 4 have the same tag. The products of their counts of each tag, or
            // of none, add up to 8.
            Agreement before = Agreement.of(project, Progress.IGNORED);
            assertThat(before.pairs().get(0).kappa().orElseThrow())
                    .isCloseTo((4 / 8.0 - 8 / 64.0) / (1 - 8 / 64.0), within(1e-9));
            assertThat(before.pairs()).extracting(PairAgreement::f1).containsExactly(100.0, 100.0, 100.0);
            assertThat(before.pairs().get(1).kappa()).hasValue(1);
            assertThat(before.text()).contains("differently in 1 place");

            choose(project, 0, 1);
            Adjudication rest = Adjudication.of(project, sentenceAt(project, 0), ParseLayers.STEP);
            assertThat(rest.disagreements())
                    .singleElement()
                    .satisfies(noon -> assertThat(noon.versions())
                            .extracting(Disagreement.Version::votes)
                            .containsExactly(2, 1));
            project.change(
                    "adjudicate", sentenceAt(project, 0), sentenceAt(project, 0).with(rest.result()));
            assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
            assertThat(Agreement.of(project, Progress.IGNORED).tables()).isEqualTo(before.tables());

            long version = project.version();
            assertThat(merge(project, "Asha", "Ben", "Chen"))
                    .extracting(MergeReport::summary)
                    .containsOnly("0 new analyses, 1 already here");
            assertThat(project.version()).isEqualTo(version);

            work("Chen", share -> check(share, 0, analysis(APART.replace("[ng by", "[avg by"), 0)));
            merge(project, "Chen");
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly(ParseLayers.STEP);
            assertThat(project.annotations()
                            .of(sentenceAt(project, 0))
                            .opinions()
                            .get(2)
                            .analysis())
                    .isEqualTo(analysis(JOINED.replace("[ng by", "[avg by"), 0));

            IntStream.range(0, 3).forEach(times -> project.undo());
            assertThat(dispute(project, 0).leading().holders()).containsExactly("Asha", "Chen");
            choose(project, 0, 0);
            assertThat(project.annotations()
                            .of(sentenceAt(project, 0))
                            .opinions()
                            .get(1)
                            .analysis())
                    .isEqualTo(analysis(APART.replace("noon/NN1", "noon/NN0"), 0));
        }
    }

    @Test
    void aDisputeGoesWhenItsAnnotatorTakesTheJoinBack() {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Ben");
            work("Ben", share -> {
                share.undo();
                share.undo();
                check(share, 0, analysis(APART, 0));
            });
            merge(project, "Ben");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(exported(project, Optional.empty())).isEqualTo(APART);
        }
    }

    @Test
    void workWithGapsThatNobodyCanFillBecomesDecisions() {
        try (Project project = handedOut()) {
            work("Ben", share -> {
                join(share, JOINED);
                share.change(
                        "respell", sentenceAt(share, 0), sentenceAt(share, 0).respelt(4, "midday"));
            });
            project.changeScheme("add layer", scheme -> scheme.addLayer(LayeredTexts.LEMMA));
            decide(project);

            merge(project, "Ben");
            choose(project, 0, 0);
            ProjectSentence sentence = sentenceAt(project, 0);
            assertThat(sentence.text()).isEqualTo("We reached New York by midday.");
            assertThat(sentence.isChecked(ParseLayers.STEP)).isFalse();
            assertThat(sentence.content().workIn(ParseLayers.TAGS).required())
                    .extracting(Fact::start)
                    .containsExactly(0, 1, 4, 5, 6);
            assertThat(sentence.content().workIn(ParseLayers.GROUPS).required())
                    .containsAll(ParseLayers.groupFacts(analysis(APART, 0).groups()));
            work("Ben", share -> check(share, 0, analysis(JOINED.replace("VVD", "VVN"), 0)));
            merge(project, "Ben");
            assertThat(sentenceAt(project, 0).content().workIn(ParseLayers.TAGS).required())
                    .extracting(Fact::label)
                    .contains("VVN");
        }
    }

    @Test
    void joinedSentencesAreOneDisputeAndAThirdDivisionKeepsBothSidesWork() {
        try (Project project = handedOut()) {
            work("Asha", share -> {
                check(share, 1, analysis(TWO, 0));
                check(share, 2, analysis(TWO, 1));
            });
            work("Ben", share -> {
                share.redivide(Resegmentation.joinSentences(sentenceAt(share, 1), sentenceAt(share, 2)));
                check(share, 1, analysis(TWO.replaceFirst("\n", " "), 0));
            });
            merge(project, "Asha", "Ben");
            assertThat(OpenDispute.allIn(project)).hasSize(1);
            assertThat(Agreement.of(project, Progress.IGNORED).pairs())
                    .singleElement()
                    .extracting(PairAgreement::exact)
                    .isEqualTo(100.0);
            project.redivide(Resegmentation.splitSentence(sentenceAt(project, 2), 2));
            assertThat(dispute(project, 1).divisions())
                    .extracting(division -> division.holders().toString())
                    .containsExactly("[]", "[Asha]", "[Ben]");
            choose(project, 1, 0);
            assertThat(exported(project, Optional.empty())).isEqualTo(TWO.replace("] [vg slept", "]\n[vg slept"));
        }
    }

    @Test
    void aDivisionThatLacksPartOfTheTextLeavesTheRestASentence() {
        try (Project project = Texts.project(folder.resolve("main.ucsg"), TEXT)) {
            Shares.write(
                    project,
                    folder.resolve("main-Ben.ucsg"),
                    "Ben",
                    List.of(sentenceAt(project, 1).position()),
                    false,
                    Progress.IGNORED);
            work("Ben", share -> check(share, 0, analysis(TWO, 0)));
            project.redivide(Resegmentation.joinSentences(sentenceAt(project, 1), sentenceAt(project, 2)));
            merge(project, "Ben");
            choose(project, 1, 1);
            assertThat(exported(project, Optional.empty()))
                    .isEqualTo(TWO.lines().toList().get(0) + "\n");
            assertThat(sentenceAt(project, 2).text()).isEqualTo("The gulls slept.");
        }
    }

    @Test
    void aShareThatTakesUpANewerOneKeepsItsOwnDivisionWithNoDispute() throws IOException {
        try (Project project = handedOut()) {
            project.changeScheme("add layer", scheme -> scheme.addLayer(LayeredTexts.LEMMA));
            check(project, 0, analysis(APART, 0));
            HandOut lemmas = new HandOut(List.of("Ben"), HandOut.Pool.ALL, 3, 0, true, List.of("lemma"));
            Path first = lemmas.writeTo(Files.createDirectory(folder.resolve("first")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            check(project, 0, analysis(APART.replace("VVD", "VVN"), 0));
            Path second = lemmas.writeTo(Files.createDirectory(folder.resolve("second")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            try (Project share = Project.open(first)) {
                join(share, JOINED);
                assertThat(TakeUp.into(share, second, () -> Texts.PACK, Progress.IGNORED)
                                .remarks())
                        .anyMatch(remark -> remark.contains("stayed so"));
                assertThat(OpenDispute.allIn(share)).isEmpty();
            }
        }
    }

    @Test
    void anAnalysisFromASecondRoundReplacesTheOneThatWasCarriedOver() throws IOException {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART.replace("VVD", "VVN"), 0)));
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Ben");
            choose(project, 0, 1);
            Path second = new HandOut(List.of("Asha"), HandOut.Pool.ALL, 3, 0, true)
                    .writeTo(Files.createDirectory(folder.resolve("second")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            try (Project share = Project.open(second)) {
                check(share, 0, analysis(JOINED, 0));
            }
            Merge.into(project, List.of(second, folder.resolve("main-Asha.ucsg")), Progress.IGNORED);
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(project.annotations().of(sentenceAt(project, 0)).opinions())
                    .extracting(CheckedAnalysis::annotator, CheckedAnalysis::isCarried)
                    .containsExactly(tuple("Asha", false), tuple("Ben", false));
            assertThat(Agreement.of(project, Progress.IGNORED).pairs().get(0).kappa())
                    .hasValue(1);
        }
    }

    @Test
    void aReleaseLeavesAnOpenDivisionOutAndCreditsEveryoneForASettledOne() {
        try (Project project = handedOut()) {
            work("Asha", share -> {
                check(share, 0, analysis(APART, 0));
                check(share, 1, analysis(TWO, 0));
            });
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Ben");
            Release release = new Release(Split.of(1, "100/0/0"), Formats.BRACKETS);
            Path train = folder.resolve("release/train." + Formats.BRACKETS.extension());
            release.writeTo(folder.resolve("release"), project, Texts.PACK, Progress.IGNORED);
            assertThat(train).content().contains("Nobody").doesNotContain("York");
            choose(project, 0, 0);
            release.writeTo(folder.resolve("release"), project, Texts.PACK, Progress.IGNORED);
            assertThat(train).content().startsWith(APART);
            assertThat(folder.resolve("release/README.md"))
                    .content()
                    .containsPattern("\\| Ben +\\| +1 \\| +0 \\|")
                    .contains("differently in 1 place");
        }
    }

    @Test
    void aVerdictStandsForWhatItSettledWhenAnotherDivisionIsChosen() {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            work("Chen", share -> check(share, 0, analysis(APART.replace("[ng by", "[avg by"), 0)));
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Chen");
            check(project, 0, analysis(APART, 0));
            merge(project, "Ben");
            choose(project, 0, 1);
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
        }
    }

    @Test
    void disputesAreListedInTheOrderOfTheDocuments() {
        try (Project project = Texts.project(folder.resolve("main.ucsg"), "Nobody waved.")) {
            project.add(List.of(NewDocument.unchecked(Texts.read(TEXT))), Progress.IGNORED);
            new HandOut(List.of("Asha", "Ben"), HandOut.Pool.ALL, 4, 100, false)
                    .writeTo(folder, project, Progress.IGNORED);
            work("Asha", share -> {
                check(share, 0, analysis(TWO, 0));
                check(share, 1, analysis(APART, 0));
            });
            work("Ben", share -> {
                check(share, 0, analysis(TWO.replace("VVD", "VVN"), 0));
                share.redivide(Resegmentation.joinTokens(sentenceAt(share, 1), 2, 4));
                check(share, 1, analysis(JOINED, 0));
            });
            merge(project, "Asha", "Ben");
            project.editDocuments().reorder(List.of(2L, 1L));
            assertThat(OpenDispute.allIn(project))
                    .extracting(OpenDispute::step)
                    .containsExactly(OpenDispute.DIVISION, ParseLayers.STEP);
        }
    }
}
