package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.team.TwoAnnotators.ASHA;
import static ucsg.project.team.TwoAnnotators.BEN;
import static ucsg.project.team.TwoAnnotators.TEXT;
import static ucsg.project.team.TwoAnnotators.analysis;
import static ucsg.project.team.TwoAnnotators.check;
import static ucsg.project.team.TwoAnnotators.checkedBy;
import static ucsg.project.team.TwoAnnotators.exported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Annotation;
import ucsg.pack.PackFiles;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.NewDocument;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.UndoStep;
import ucsg.syntax.BadInputException;

class MergeTest {
    private static final String THIRD = "[ng Nobody/PNI] [vg waved/VVD from/AVP] [ng the/AT0 quay/NN1] ./PUN\n";

    @TempDir
    Path folder;

    @Test
    void bothAnalysesAreKeptWithTheirAuthorsAndTimes() {
        CheckedAnalysis his;
        try (Project ben = checkedBy(folder.resolve("b.ucsg"), "Ben", BEN)) {
            his = ben.annotations().of(sentenceAt(ben, 1)).opinions().get(0);
        }
        try (Project asha = checkedBy(folder.resolve("a.ucsg"), "Asha", ASHA)) {
            CheckedAnalysis hers =
                    asha.annotations().of(sentenceAt(asha, 1)).opinions().get(0);
            assertThat(merge(asha, "b.ucsg").summary()).isEqualTo("3 new analyses");
            assertThat(asha.annotations().of(sentenceAt(asha, 1)).opinions()).containsExactly(hers, his);
            assertThat(his.annotator()).isEqualTo("Ben");
            assertThat(his.time()).isBefore(hers.time());
        }
    }

    @Test
    void mergingAgainOrIntoItselfLeavesNoTrace() {
        try (Project project = TwoAnnotators.merged(folder)) {
            check(project, 1, analysis(BEN, 1));
            long version = project.version();
            assertThat(merge(project, "ben.ucsg").summary()).isEqualTo("0 new analyses, 3 already here");
            merge(project, "asha.ucsg");
            assertThat(project.version()).isEqualTo(version);
        }
    }

    @Test
    void exportAndRetrainingLeaveOutOpenDisputesAndUseVerdicts() {
        try (Project project = TwoAnnotators.merged(folder)) {
            List<String> his = BEN.lines().toList();
            assertThat(project.sentences().disputes()).hasSize(2);
            assertThat(exported(project, Optional.of(Texts.PACK.model())).lines())
                    .containsExactly(his.get(0));
            assertThat(project.retrainings()
                            .retrain(Texts.PACK, Progress.IGNORED)
                            .outcome()
                            .sentences())
                    .isEqualTo(1);

            check(project, 1, analysis(BEN, 1));
            assertThat(project.retrainings().isStale()).isTrue();
            assertThat(exported(project, Optional.empty()).lines()).containsExactly(his.get(0), his.get(1));
            assertThat(project.annotations().of(sentenceAt(project, 1)).opinions())
                    .extracting(CheckedAnalysis::analysis)
                    .containsExactly(analysis(ASHA, 1), analysis(BEN, 1));
            project.undo();
            assertThat(project.sentences().disputes()).hasSize(2);
            project.redo();
            assertThat(project.sentences().disputes()).hasSize(1);
        }
    }

    @Test
    void onlyARivalThatTheVerdictHasNotSeenReopensADispute() {
        checkedBy(folder.resolve("c.ucsg"), "Chen", ASHA).close();
        checkedBy(
                        folder.resolve("d.ucsg"),
                        "Dev",
                        ASHA.replace(ASHA.lines().toList().get(1) + "\n", THIRD))
                .close();
        try (Project project = TwoAnnotators.merged(folder)) {
            check(project, 1, analysis(BEN, 1));
            merge(project, "c.ucsg");
            assertThat(project.annotations().of(sentenceAt(project, 1)).isDisputed())
                    .isFalse();
            merge(project, "d.ucsg");
            assertThat(project.annotations().of(sentenceAt(project, 1)).isDisputed())
                    .isTrue();
            assertThat(project.sentences().disputes())
                    .contains(sentenceAt(project, 1).position());
        }
    }

    @Test
    void verdictsTravelAndRivalOnesReopenTheDispute() {
        try (Project one = TwoAnnotators.merged(folder)) {
            one.copyTo(folder.resolve("copy.ucsg"));
            try (Project other = Project.open(folder.resolve("copy.ucsg"), "Chen")) {
                check(other, 1, analysis(ASHA, 1));
                check(other, 2, analysis(ASHA, 2));
            }
            check(one, 1, analysis(THIRD, 0));
            merge(one, "copy.ucsg");
            assertThat(one.annotations().of(sentenceAt(one, 2)).verdict().map(CheckedAnalysis::annotator))
                    .contains("Chen");
            assertThat(one.annotations().of(sentenceAt(one, 1)).verdict().map(CheckedAnalysis::analysis))
                    .contains(analysis(THIRD, 0));
            assertThat(one.sentences().disputes())
                    .containsExactly(sentenceAt(one, 1).position());
        }
    }

    @Test
    void differentWorkUnderOneNameIsNotOverwritten() {
        checkedBy(folder.resolve("b.ucsg"), "user", BEN).close();
        try (Project project = checkedBy(folder.resolve("a.ucsg"), "user", ASHA)) {
            assertThat(merge(project, "b.ucsg").aliases).containsExactly("user (2)");
            assertThat(project.annotations().of(sentenceAt(project, 1)).opinions())
                    .extracting(CheckedAnalysis::analysis)
                    .containsExactly(analysis(ASHA, 1), analysis(BEN, 1));
            assertThat(Agreement.of(project, Progress.IGNORED).pairs().get(0).f1())
                    .isCloseTo(TwoAnnotators.F1, within(1e-9));
            long version = project.version();
            merge(project, "b.ucsg");
            assertThat(project.version()).isEqualTo(version);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"old new", "new old", "old new old"})
    void anAnnotatorsLatestVersionStandsInWhateverOrderTheFilesCome(String order) {
        try (Project ben = checkedBy(folder.resolve("new"), "Ben", BEN)) {
            ben.copyTo(folder.resolve("old"));
            check(ben, 1, analysis(THIRD, 0));
        }
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            Stream.of(order.split(" ", -1)).forEach(name -> merge(project, name));
            assertThat(project.annotations().of(sentenceAt(project, 1)).opinions())
                    .extracting(CheckedAnalysis::analysis)
                    .containsExactly(analysis(THIRD, 0));
        }
    }

    @Test
    void twoImportsOfOneTextMatchWhateverTheirOrderAndSpacing() {
        try (Project ben = Texts.project(folder.resolve("b.ucsg"), "Another story.")) {
            Texts.accept(ben, 0);
            Texts.addChecked(ben, BEN);
        }
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT.replace(". ", ".\r\n\r\n"))) {
            assertThat(merge(project, "b.ucsg").summary()).isEqualTo("4 new analyses, 1 new sentence");
            assertThat(exported(project, Optional.empty())).startsWith(BEN).contains("story");
        }
    }

    @Test
    void sentencesDividedDifferentlyAreReportedAndTheRestMerge() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            project.redivide(Resegmentation.splitSentence(sentenceAt(project, 1), 2));
            project.redivide(Resegmentation.joinTokens(sentenceAt(project, 3), 2, 4));
            MergeReport merged = merge(project, "b.ucsg");
            assertThat(merged.summary()).isEqualTo("3 new analyses, 2 sentences divided differently");
            assertThat(merged.remarks().get(0))
                    .contains("there: Nobody waved from the quay .", "here:  Nobody waved\n", "here:  from the quay .");
            assertThat(project.sentences().counts().sentences()).isEqualTo(4);
            project.redivide(Resegmentation.joinSentences(sentenceAt(project, 1), sentenceAt(project, 2)));
            assertThat(merge(project, "b.ucsg").summary())
                    .isEqualTo("1 new analysis, 2 already here, 1 sentence divided differently");
            assertThat(project.sentences().disputes())
                    .containsExactly(sentenceAt(project, 2).position());
        }
    }

    @Test
    void aRemovedDocumentStaysRemoved() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            project.removeDocumentOf(sentenceAt(project, 0));
            assertThat(merge(project, "b.ucsg").removed).isEqualTo(3);
            assertThat(project.sentences().counts().sentences()).isZero();
        }
    }

    @Test
    void aFlagComesOnceAndANoteStandsBesideTheOneThatIsThere() {
        try (Project ben = Texts.project(folder.resolve("b.ucsg"), TEXT)) {
            ben.change(
                    "flag",
                    sentenceAt(ben, 0),
                    sentenceAt(ben, 0)
                            .with(Texts.noted(sentenceAt(ben, 0), "Ben", "Which gulls?")
                                    .note()
                                    .withFlag(true)
                                    .withSkip(true)));
        }
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            project.change("comment", sentenceAt(project, 0), Texts.noted(sentenceAt(project, 0), "ann", "Short."));
            merge(project, "b.ucsg");
            Note merged = sentenceAt(project, 0).note();
            assertThat(Texts.notesOn(sentenceAt(project, 0))).containsExactly("Ben: Which gulls?", "ann: Short.");
            assertThat(merged).extracting(Note::flagged, Note::skipped).containsExactly(true, false);
            project.change(
                    "flag", sentenceAt(project, 0), sentenceAt(project, 0).with(merged.withFlag(false)));
            merge(project, "b.ucsg");
            assertThat(sentenceAt(project, 0).note()).isEqualTo(merged.withFlag(false));
        }
    }

    @Test
    void oneBadFileMergesNothing() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        Project.create(folder.resolve("c.ucsg"), "conll2000", "Chen").close();
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            List<Path> files = List.of(folder.resolve("b.ucsg"), folder.resolve("c.ucsg"));
            assertThatThrownBy(() -> Merge.into(project, files, Progress.IGNORED))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("uses the pack conll2000");
            assertThat(project.sentences().counts().checked()).isZero();
        }
    }

    @Test
    void oneClashBetweenTwoCopiesOfAShareDisputesOnlyThatSentence() {
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            new HandOut(List.of("Asha"), HandOut.Pool.ALL, 3, 0, false).writeTo(folder, project, Progress.IGNORED);
            try (Project home = Project.open(folder.resolve("a-Asha.ucsg"))) {
                check(home, 0, analysis(ASHA, 0));
                home.copyTo(folder.resolve("office.ucsg"));
                check(home, 1, analysis(ASHA, 1));
            }
            try (Project office = Project.open(folder.resolve("office.ucsg"))) {
                check(office, 1, analysis(BEN, 1));
                check(office, 2, analysis(ASHA, 2));
            }
            merge(project, "a-Asha.ucsg");
            assertThat(merge(project, "office.ucsg").remarks())
                    .containsExactly(
                            "Two copies differ, so “Asha (other copy)” opens a dispute: Nobody waved from the quay.");
            assertThat(project.sentences().disputes())
                    .containsExactly(sentenceAt(project, 1).position());
            assertThat(project.annotations().of(sentenceAt(project, 2)).opinions())
                    .extracting(CheckedAnalysis::annotator)
                    .containsExactly("Asha");
            assertThat(Agreement.of(project, Progress.IGNORED).pairs()).isEmpty();
        }
    }

    @Test
    void anAcceptanceThatIsUndoneStopsBeingGoldUntilItIsRedone() {
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT);
                Project ben = Project.create(folder.resolve("b.ucsg"), "english", "Ben")) {
            ben.add(List.of(NewDocument.unchecked(Texts.read(TEXT))), Progress.IGNORED);
            Texts.accept(ben, 0);
            ben.copyTo(folder.resolve("old.ucsg"));
            merge(project, "b.ucsg");
            ben.undo();
            ben.copyTo(folder.resolve("undone.ucsg"));
            assertThat(merge(project, "b.ucsg").remarks())
                    .containsExactly("Ben took back an acceptance, so it no longer counts: The gulls slept.");
            merge(project, "old.ucsg");
            assertThat(project.sentences().counts().checked()).isZero();
            ben.redo();
            merge(project, "b.ucsg");
            merge(project, "undone.ucsg");
            assertThat(project.sentences().counts().checked()).isOne();
        }
    }

    @Test
    void aMergeOfSeveralFilesIsUndoneAndRedoneAsOneStepAndCanBeMadeAgain() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        try (Project chen = checkedBy(folder.resolve("c.ucsg"), "Chen", THIRD)) {
            chen.change("flag", sentenceAt(chen, 0), sentenceAt(chen, 0).with(Note.NONE.withFlag(true)));
        }
        try (Project project = checkedBy(folder.resolve("a.ucsg"), "Asha", ASHA)) {
            List<Path> files = List.of(folder.resolve("b.ucsg"), folder.resolve("c.ucsg"));
            List<ProjectSentence> before = Texts.sentencesOf(project, SentenceFilter.ALL);
            List<String> said = Merge.into(project, files, Progress.IGNORED).stream()
                    .map(MergeReport::summary)
                    .toList();
            List<ProjectSentence> after = Texts.sentencesOf(project, SentenceFilter.ALL);
            assertThat(project.undo().map(UndoStep::name)).contains("merge");
            assertThat(Texts.sentencesOf(project, SentenceFilter.ALL)).isEqualTo(before);
            assertThat(project.annotations().annotators()).containsExactly("Asha");
            project.redo();
            assertThat(Texts.sentencesOf(project, SentenceFilter.ALL)).isEqualTo(after);
            project.undo();
            assertThat(Merge.into(project, files, Progress.IGNORED))
                    .extracting(MergeReport::summary)
                    .isEqualTo(said);
        }
    }

    @Test
    void undoingAMergeKeepsWhatSomebodyElseHasDoneSince() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT);
                Project ben = Project.open(folder.resolve("a.ucsg"), "Ben")) {
            merge(project, "b.ucsg");
            check(ben, 1, analysis(THIRD, 0));
            project.undo();
            assertThat(exported(project, Optional.empty())).isEqualTo(THIRD);
        }
    }

    @Test
    void anAcceptIsNoVerdictOnAnAnalysisThatWasMergedInUnseen() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        try (Project project = Texts.project(folder.resolve("a.ucsg"), TEXT)) {
            ProjectSentence shown = sentenceAt(project, 1);
            merge(project, "b.ucsg");
            project.change("accept", shown, shown.with(Annotation.imported(analysis(ASHA, 1))));
            assertThat(project.sentences().disputes()).containsExactly(shown.position());
        }
    }

    @Test
    void packsAreComparedByTheirSchemesEvenWhenOneIsMissing() throws IOException {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        try (Project ben = Project.open(folder.resolve("b.ucsg"))) {
            ben.pack().use(packFolder("chunks (1)", "english"));
        }
        Files.delete(folder.resolve("chunks (1)/pack.json"));
        Project.create(folder.resolve("c.ucsg"), packFolder("other/chunks", "conll2000"), "Chen")
                .close();
        try (Project project = Project.create(folder.resolve("a.ucsg"), packFolder("chunks", "english"), "Asha")) {
            assertThat(merge(project, "b.ucsg").analyses).isEqualTo(3);
            assertThatThrownBy(() -> merge(project, "c.ucsg")).hasMessageContaining("another of that name");
        }
    }

    @Test
    void noAnalysisOutsideTheSchemeIsMergedInOrChecked() {
        checkedBy(folder.resolve("b.ucsg"), "Ben", BEN).close();
        // As the first release left a share in which the stand-in's parses had been accepted.
        Texts.sql(
                folder.resolve("b.ucsg"),
                "DELETE FROM setting; INSERT INTO setting VALUES ('pack', '/gone/conll2000')");
        try (Project project = Project.create(folder.resolve("a.ucsg"), "conll2000", "Asha")) {
            assertThat(merge(project, "b.ucsg").summary()).contains("0 new analyses, 3 outside the scheme left out");
            assertThatThrownBy(() -> check(project, 0, analysis(BEN, 0))).hasMessageContaining("the type ng");
            assertThatThrownBy(() -> Texts.addChecked(project, BEN)).hasMessageContaining("the type ng");
            assertThat(project.sentences().counts().checked()).isZero();
        }
    }

    private String packFolder(String name, String shipped) throws IOException {
        Path pack = Files.createDirectories(folder.resolve(name));
        Files.write(pack.resolve("pack.json"), PackFiles.find(shipped).bytes("pack.json"));
        return pack.toString();
    }

    private MergeReport merge(Project into, String name) {
        return Merge.into(into, List.of(folder.resolve(name)), Progress.IGNORED).get(0);
    }
}
