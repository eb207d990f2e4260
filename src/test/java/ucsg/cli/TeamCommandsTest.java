package ucsg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.project.team.TwoAnnotators;

class TeamCommandsTest {
    @TempDir
    Path folder;

    private Path asha;
    private Path ben;

    @BeforeEach
    void importTwice() {
        asha = folder.resolve("asha.ucsg");
        ben = folder.resolve("ben.ucsg");
        Run.withInput(TwoAnnotators.ASHA, "import", asha, "-", "--checked", "--annotator", "Asha");
        Run.withInput(TwoAnnotators.BEN, "import", ben, "-", "--checked", "--annotator", "Ben");
    }

    @Test
    void twoImportsMergeAndTheirAgreementIsMeasured() {
        assertThat(Run.of("agree", asha).out()).contains("No sentence has been checked by two");
        assertThat(Run.of("merge", asha, ben).out())
                .contains("ben.ucsg: 3 new analyses", "1 of 3 sentences checked, 2 open disputes (sentences 2, 3)");
        assertThat(Run.of("agree", asha).out()).startsWith("""
                | Annotators   | Sentences | Group F1 | Exact sentences | Tag kappa | Unitizing alpha |
                | ------------ | --------: | -------: | --------------: | --------: | --------------: |
                | Asha and Ben |         3 |     70.6 |            33.3 |     0.932 |           0.174 |
                """);
    }

    @Test
    void whatLeavesOutDisputesSaysSo() {
        Run.of("merge", asha, ben);
        assertThat(Run.of("export", asha, "--all").out().lines()).hasSize(1);
        assertThat(List.of(
                        Run.of("export", asha),
                        Run.of("retrain", asha),
                        Run.of("release", asha, folder.resolve("out"))))
                .allSatisfy(run -> assertThat(run.err())
                        .contains("left out 2 open disputes (sentences 2, 3)")
                        .doesNotContain("unchecked"));
    }

    @Test
    void aReleaseWritesToTheProjectOnlyToRememberANewEdition() throws IOException {
        Path out = folder.resolve("out");
        Run.of("release", asha, out, "--name", "Harbour Bank", "--corpus-version", "1.0", "--licence", "CC0");
        Run.of("release", asha, out, "--corpus-version", "1.1");
        byte[] before = Files.readAllBytes(asha);
        assertThat(Run.of("release", asha, out).status()).isZero();
        assertThat(asha).hasBinaryContent(before);
        assertThat(out.resolve("README.md")).content().startsWith("# Harbour Bank\n\n- Version: 1.1\n- Licence: CC0\n");
    }

    @Test
    void anExportTakesSomeDocumentsAndRefusesAFilterThatFindsNone() {
        assertThat(Run.of("export", asha, "--document", "genre=").out().lines()).hasSize(3);
        assertThat(Run.of("export", asha, "--document", "genre=news").err()).contains("no document matches genre=news");
    }

    @Test
    void searchWritesAConcordance() {
        assertThat(Run.of("search", asha, "the", "quay").out())
                .isEqualTo("     2  " + " ".repeat(23) + "Nobody waved from  the quay  .\n");
        assertThat(Run.of("search", asha, "--pattern", "vg <ng>", "--tsv", "-k", 1)
                        .out())
                .endsWith("\tchecked\t2\t5\tNobody waved\tfrom the quay\t.\n")
                .hasLineCount(1);
        assertThat(Run.of("search", asha, "the", "--count").out()).isEqualTo("3\n");
        assertThat(Run.of("search", asha, "the", "--status", "unchecked", "--count")
                        .out())
                .isEqualTo("0\n");
    }

    @Test
    void suspectsAreListedWithTheirReasons() {
        assertThat(Run.of("suspects", ben).out())
                .contains("2\t[avg from the quay]\t", "the model has [ng from the quay]");
    }

    @Test
    void handOutWritesAFileForEachName() {
        assertThat(Run.of("hand-out", asha, "Chen", "Dev", "--pool", "checked", "--overlap", 30)
                        .out())
                .contains("asha-Chen.ucsg: 2 sentences for Chen, 1 of them in common");
        assertThat(folder.resolve("asha-Dev.ucsg")).isRegularFile();
    }

    @Test
    void badInputAndBadUsageHaveTheirStatuses() {
        assertThat(List.of(
                        Run.of("merge", asha, folder.resolve("none.ucsg")),
                        Run.of("agree", folder),
                        Run.of("search", asha, "-p", "NN3"),
                        Run.of("hand-out", asha, "Chen"),
                        Run.of("release", asha, ben)))
                .extracting(Run::status)
                .containsOnly(1);
        assertThat(List.of(
                        Run.of("merge", asha),
                        Run.of("search", asha, " "),
                        Run.of("hand-out", asha, "Chen", "chen"),
                        Run.of("hand-out", asha, "Chen", "--overlap", 101),
                        Run.of("release", asha, folder, "--split", "80/10/20")))
                .extracting(Run::status)
                .containsOnly(2);
    }
}
