package ucsg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnginesTest {
    private static final String CHECKED = "[ng Dogs/NN2] [vg chased/VVD] [ng cats/NN2] [ng of/PRF Rome/NP0] ./PUN\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cascade", "maxent"})
    void tagsPlainTextFirstAndWritesGroups(String engine) {
        assertThat(Run.withInput("The dogs have chased a cat.", "parse", "-", "--engine", engine)
                        .out())
                .isEqualTo("[ng The/AT0 dogs/NN2] [vg have/VHB chased/VVN] [ng a/AT0 cat/NN1] ./PUN\n");
    }

    @ParameterizedTest
    @CsvSource({
        "chunker, (NP Dogs_NN2) (VP ran_VVD) \\(_PUL",
        "lexicaliser, (dog_NP Dogs_NN2) (run_VP ran_VVD) \\(_PUL",
        "parser, (run_SVO (dog_NP Dogs_NN2) (run_VP ran_VVD)) \\(_PUL"
    })
    void writesTheTreeToTheChosenDepth(String depth, String tree) {
        Run run = Run.withInput(
                "Dogs/NN2 ran/VVD (/PUL", "parse", "-", "--from", "tagged", "--to", "tree", "--depth", depth);

        assertThat(run.out()).isEqualTo(tree + "\n");
    }

    @Test
    void exportsTriplesBuiltOnTheCheckedGroups() {
        Path project = folder.resolve("p.ucsg");
        Run.withInput(CHECKED, "import", project, "-", "--checked");

        assertThat(Run.of("export", project, "--to", "triples").out())
                .endsWith("\n1\tdog\tchase\tcat\t\tDogs\tchased\tcats\t\n");
        assertThat(Run.withInput(CHECKED, "parse", "-", "--to", "triples").out())
                .endsWith("\tcats of Rome\t\n");
    }

    @Test
    void evaluatesByType() {
        assertThat(Run.withInput(CHECKED, "evaluate", "-", "--engine", "cascade")
                        .out())
                .containsPattern("ng +3 +50.00 +33.33 +40.00")
                .contains("Words a second");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--engine maxent --to tree",
                "--engine lattice --depth chunker",
                "--engine cascade --trace",
                "--to triples --depth chunker"
            })
    void refusesWhatAnEngineCannotDo(String options) {
        assertThat(Run.withInput("Hello.", (Object[]) ("parse - " + options).split(" "))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void refusesDecisionsThatItWouldIgnore() {
        Run run = Run.withInput(
                "{\"tokens\":[\"Go\"],\"require\":[{\"type\":\"ng\",\"start\":0,\"end\":1}]}",
                "parse",
                "-",
                "--engine",
                "maxent");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("line 1: only --engine lattice");
    }

    @Test
    void trainsBothEnginesIntoAPack() throws IOException {
        Path gold = Files.writeString(
                folder.resolve("gold.txt"), CHECKED.replace("of/PRF", "in/PRP").repeat(5));
        Path pack = folder.resolve("pack");

        assertThat(Run.of("train-engines", "--parsed", gold, "--out", pack).status())
                .isZero();
        for (String engine : List.of("cascade", "maxent")) {
            assertThat(Run.of("parse", gold, "--pack", pack, "--engine", engine).out())
                    .isEqualTo(Files.readString(gold));
        }
    }
}
