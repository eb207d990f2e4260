package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static ucsg.project.team.TwoAnnotators.ASHA;
import static ucsg.project.team.TwoAnnotators.BEN;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.dkpro.statistics.agreement.unitizing.KrippendorffAlphaUnitizingAgreement;
import org.dkpro.statistics.agreement.unitizing.UnitizingAnnotationStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.syntax.Tag;

class AgreementTest {
    @TempDir
    Path folder;

    @Test
    void theFiguresAreThoseWorkedOutFromTheDefinitions() {
        try (Project project = TwoAnnotators.merged(folder)) {
            Agreement agreement = Agreement.of(project, Progress.IGNORED);
            assertThat(agreement.pairs()).singleElement().satisfies(pair -> {
                assertThat(pair.f1()).isCloseTo(TwoAnnotators.F1, within(1e-9));
                assertThat(pair.exact()).isCloseTo(TwoAnnotators.EXACT, within(1e-9));
                assertThat(pair.kappa().orElseThrow()).isCloseTo(TwoAnnotators.KAPPA, within(1e-6));
                assertThat(pair.alpha().orElseThrow()).isCloseTo(TwoAnnotators.ALPHA, within(1e-9));
            });
            assertThat(agreement.confusions().get(ParseLayers.GROUPS))
                    .extracting(Agreement.Confusion::label)
                    .containsExactly("avg / ng", "ng / ng ng");
            assertThat(agreement.confusions().get(ParseLayers.TAGS))
                    .extracting(Agreement.Confusion::label)
                    .containsExactly("NN0 / NN1");
        }
    }

    @Test
    void adjudicatingChangesNoFigure() {
        try (Project project = TwoAnnotators.merged(folder)) {
            Agreement before = Agreement.of(project, Progress.IGNORED);
            TwoAnnotators.check(project, 1, TwoAnnotators.analysis(BEN, 1));
            assertThat(Agreement.of(project, Progress.IGNORED)).isEqualTo(before);
        }
    }

    @Test
    void threeAnnotatorsMakeThreePairs() {
        TwoAnnotators.checkedBy(folder.resolve("chen.ucsg"), "Chen", ASHA).close();
        try (Project project = TwoAnnotators.merged(folder)) {
            Merge.into(project, List.of(folder.resolve("chen.ucsg")), Progress.IGNORED);
            List<PairAgreement> pairs = Agreement.of(project, Progress.IGNORED).pairs();
            assertThat(pairs.get(1).cells()).containsExactly("Asha and Chen", "3", "100.0", "100.0", "1.000", "1.000");
            assertThat(pairs.get(2).cells().subList(1, 6))
                    .isEqualTo(pairs.get(0).cells().subList(1, 6));
        }
    }

    @Test
    void aCoefficientWithNoRoomForChanceIsNotGiven() {
        List<List<Fact>> mark = List.of(ParseLayers.tagFacts(List.of(new Tag("PUN"))));
        assertThat(PairAgreement.of("a", "b", mark, mark).cells())
                .containsExactly("a and b", "1", "100.0", "100.0", "n/a", "n/a");
    }

    @Test
    void theQuickAlphaIsDkPros() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int length = 8 + random.nextInt(60);
            UnitizingAnnotationStudy study = new UnitizingAnnotationStudy(2, length);
            for (int rater = 0; rater < 2; rater++) {
                int at = random.nextInt(3);
                for (int size = 1 + random.nextInt(5); at + size <= length; size = 1 + random.nextInt(5)) {
                    study.addUnit(at, size, rater, "type " + random.nextInt(3));
                    at += size + random.nextInt(2);
                }
            }
            assertThat(new UnitizingAlpha(study).calculateAgreement())
                    .isCloseTo(new KrippendorffAlphaUnitizingAgreement(study).calculateAgreement(), within(1e-9));
        }
    }
}
