package ucsg.project.team;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.Corpora;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Effort;
import ucsg.annotation.LabelKind;
import ucsg.cli.Run;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

class ShareLearningTest extends ShareFixture {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aShareSuggestsAsItsProjectDoesWhetherOrNotThatHasBeenRetrained(boolean retrained) {
        check(project, 0, "NP");
        project.retrainings().retrain(BLANK, Progress.IGNORED);
        check(project, 1, "NP");
        if (retrained) {
            project.retrainings().retrain(BLANK, Progress.IGNORED);
        }
        Project share = handOut("Asha", HandOut.Pool.NEW, 4);

        Sentence plain = sentence(share, 2).sentence();
        Analysis ofProject =
                project.retrainings().upToDateModel(BLANK, Progress.IGNORED).topAnalysisOf(plain, Decisions.NONE);
        assertThat(ofProject.groups()).isNotEmpty();
        assertThat(modelOf(share).topAnalysisOf(plain, Decisions.NONE)).isEqualTo(ofProject);
        assertThat(knownTo(share)).containsExactly(0, 1);
        assertThat(share.annotations().annotators()).isEmpty();
        assertThat(share.additions().isDueAnEncoder(BLANK)).isFalse();

        check(share, 2, "NP");
        share.retrainings().retrain(BLANK, Progress.IGNORED);
        assertThat(knownTo(share)).containsExactly(0, 1, 2);
    }

    @Test
    void aCorrectionInAShareHoldsAgainstAllThatWasInherited() {
        IntStream.range(0, 10).forEach(number -> check(project, number, "NP"));
        Project share = handOut("Asha", HandOut.Pool.NEW, 2);
        edit(share, scheme -> scheme.add(LabelKind.TYPE, "TIME"));
        ProjectSentence own = sentence(share, 10);
        Analysis corrected = new Analysis(
                Collections.nCopies(4, new Tag("N")),
                List.of(new Group(new GroupType("NP"), 0, 1), new Group(new GroupType("TIME"), 2, 3)));
        share.change(
                "accept", own, own.with(new Annotation(Decisions.NONE, Optional.of(corrected), new Effort(1, 1000))));

        Model model = share.retrainings().retrain(BLANK, Progress.IGNORED).model();

        assertThat(model.topAnalysisOf(own.sentence(), Decisions.NONE)).isEqualTo(corrected);
        assertThat(model.topAnalysisOf(sentence(share, 11).sentence(), Decisions.NONE)
                        .groups())
                .hasSize(1);
    }

    @Test
    void whatWasInheritedFollowsTheSharesOwnEditsToTheScheme() {
        check(project, 0, "NP");
        Project share = handOut("Asha", HandOut.Pool.NEW, 2);

        project.retrainings().retrain(BLANK, Progress.IGNORED);

        for (Project side : List.of(project, share)) {
            edit(
                    side,
                    scheme -> scheme.merge(LabelKind.TYPE, "NP", "LOC")
                            .remove(LabelKind.TAG, "N")
                            .removeLayer("gloss"));
        }

        Sentence plain = sentence(share, 1).sentence();
        assertThat(modelOf(share).topAnalysisOf(plain, Decisions.NONE).groups())
                .contains(new Group(new GroupType("LOC"), 0, 1))
                .isEqualTo(modelOf(project).topAnalysisOf(plain, Decisions.NONE).groups());
    }

    @Test
    void eachShareOfAFinishedCorpusLearnsFromAllButItsOwnSentences() {
        IntStream.range(0, 5).forEach(number -> check(project, number, "NP"));
        project.retrainings().retrain(BLANK, Progress.IGNORED);

        List<Project> shares = handOut(new HandOut(List.of("Asha", "Ben"), HandOut.Pool.CHECKED, 9, 20, false));

        assertThat(knownTo(shares.get(0))).containsExactly(3, 4);
        assertThat(knownTo(shares.get(1))).containsExactly(0, 1);
        assertThat(knownTo(project)).hasSize(5);
    }

    @Test
    void aShareForOneLayerStillLearnsTheOthersFromItsSentences() {
        check(project, 0, "LOC");

        Project share = handOut(new HandOut(List.of("Asha"), HandOut.Pool.CHECKED, 9, 0, false, List.of("gloss")))
                .get(0);

        assertThat(knownTo(share)).isEmpty();
        assertThat(modelOf(share).topAnalysisOf(sentence(share, 0).sentence(), Decisions.NONE))
                .isEqualTo(sentence(project, 0).annotation().checked().orElseThrow());
        assertThat(share.retrainings()
                        .retrain(BLANK, Progress.IGNORED)
                        .outcome()
                        .sentences())
                .as("learnt a second time")
                .isZero();
    }

    @Test
    void theSameTextElsewhereInTheCorpusIsWithheldToo() {
        check(project, 0, "NP");
        check(project, 1, "NP");
        project.add(List.of(NewDocument.unchecked(Texts.read("Boats  left " + wordOf(1) + " ."))), Progress.IGNORED);

        assertThat(knownTo(handOut("Asha", HandOut.Pool.NEW, 99))).containsExactly(0);
    }

    @Test
    void aShareThatIsHandedOutAgainPassesOnAllItsLearning() {
        check(project, 0, "NP");
        project = handOut("Asha", HandOut.Pool.NEW, 4);
        check(project, 1, "NP");

        assertThat(knownTo(handOut("Ben", HandOut.Pool.NEW, 4))).containsExactly(0, 1);
    }

    @Test
    void withSuggestionsHiddenThereIsNoModel() {
        check(project, 0, "NP");

        assertThat(handOut(new HandOut(List.of("Asha"), HandOut.Pool.NEW, 4, 0, true))
                        .get(0)
                        .additions()
                        .inherits())
                .isFalse();
    }

    @Test
    void anImportedAnalysisDoesNotTravelInItsSourcesColumns() throws IOException {
        Path treebank = Files.writeString(folder.resolve("t.conllu"), """
            # sent_id = first
            1\tGulls\tsecretlemma\tNOUN\t_\t_\t2\tnsubj\t_\tChunkId=NP
            2\tslept\tsleep\tVERB\t_\t_\t0\troot\t_\tChunkId=VGF
            """);
        Path file = folder.resolve("t.ucsg");
        Run.of("import", file, treebank, "--pack", "blank", "--checked", "--links", "words", "--fields", "lemma");
        assertThat(Run.of("export", file, "--to", "conllu").out()).contains("secretlemma");

        Run.of("hand-out", file, "Asha", "--pool", "checked");

        Path share = folder.resolve("t-Asha.ucsg");
        assertThat(new String(Files.readAllBytes(share), UTF_8))
                .contains("first")
                .doesNotContain("secretlemma");
        try (Project opened = Project.open(share)) {
            assertThat(Texts.sentenceAt(opened, 0).tokens())
                    .allMatch(token -> token.tags().isEmpty());
        }
    }

    @Test
    void soDoesAShareOfEnglishAndItGoesOnFromThere() {
        String odd = "[ng The/AT0 gulls/NN2] [vg slept/VVD] [avg on/PRP the/AT0 quay/NN1] ./PUN";
        try (Project english = Texts.project(folder.resolve("e.ucsg"), "The terns slept on the quay. We left.")) {
            Texts.addChecked(english, odd);
            Path file = new HandOut(List.of("Asha"), HandOut.Pool.NEW, 9, 0, false)
                    .writeTo(folder, english, Texts.PACK, Progress.IGNORED)
                    .get(0)
                    .file();
            Sentence plain = Texts.sentenceAt(english, 0).sentence();
            Analysis learnt = english.retrainings()
                    .retrain(Texts.PACK, Progress.IGNORED)
                    .model()
                    .topAnalysisOf(plain, Decisions.NONE);
            assertThat(learnt.groups())
                    .isNotEqualTo(Texts.PACK
                            .model()
                            .topAnalysisOf(plain, Decisions.NONE)
                            .groups());
            try (Project share = Project.open(file)) {
                assertThat(share.retrainings()
                                .model(Texts.PACK)
                                .topAnalysisOf(plain, Decisions.NONE)
                                .groups())
                        .isEqualTo(learnt.groups());
                Texts.accept(share, 1);
                share.retrainings().retrain(Texts.PACK, Progress.IGNORED);
                assertThat(share.retrainings()
                                .model(Texts.PACK)
                                .topAnalysisOf(plain, Decisions.NONE)
                                .groups())
                        .isEqualTo(learnt.groups());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"blank", "blank-universal"})
    void inUrduEveryLayerStartsWhereTheProjectIsAndDoesNotFallBack(String pack) {
        try (ShareCurves curves = new ShareCurves(Corpora.file("links/urdu.conllu"), folder, pack, 100)) {
            Map<String, Double> ofProject = curves.ofProject();
            System.out.println(pack + ": " + ofProject + ", " + curves.sizes());
            assertThat(ofProject)
                    .hasSize(6)
                    .allSatisfy((layer, score) -> assertThat(score).isGreaterThan(20));
            assertThat(curves.ofShareAfter(0)).isEqualTo(ofProject);
            for (int own : new int[] {5, 25}) {
                Map<String, Double> later = curves.ofShareAfter(own);
                System.out.println("after " + own + ": " + later);
                // There are few names, so each one moves their figure by a third of a point.
                later.forEach((layer, score) -> assertThat(score)
                        .as("%s after %d", layer, own)
                        .isGreaterThan(ofProject.get(layer) - (layer.equals("names") ? 2.5 : 0.7)));
            }
        }
    }
}
