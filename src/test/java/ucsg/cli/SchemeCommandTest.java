package ucsg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.ProjectSentence;

class SchemeCommandTest {
    private static final String HINDI =
            "बच्चे N_NN B-NP\nखेल V_VM B-VGF\nरहे V_VAUX I-VGF\nहैं V_VAUX I-VGF\n। RD_PUNC O\n\n";

    private Path project;

    @BeforeEach
    void name(@TempDir Path folder) {
        project = folder.resolve("p.ucsg");
    }

    private Run importing(String text, String format, String pack) {
        return Run.withInput(text, "import", project, "-", "--checked", "--from", format, "--pack", pack);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blank", "blank-english"})
    void importAddsTheLabelsThatItsFilesUse(String pack) {
        assertThat(importing(HINDI, "conll", pack).err())
                .contains("gains 4 tags: N_NN V_VM V_VAUX RD_PUNC", "gains 2 types: NP VGF");
        assertThat(importing("वह PR_PRP B-NP\nधीरे N_NN B-RBP\n\n", "conll", pack)
                        .err())
                .contains("gains 1 tag: PR_PRP", "gains 1 type: RBP");
        assertThat(Run.of("scheme", project).out().replaceAll(" +", " "))
                .contains("| NP | 2 | N |", "| VGF | 1 | V |", "खेल रहे हैं", "| V_VAUX | 2 |");
        assertThat(Run.of("export", project, "--to", "conll").out()).startsWith(HINDI);
    }

    @Test
    void editsShowInExportsAndAreUndoneInTurn() {
        importing(HINDI, "conll", "blank");
        assertThat(Run.of("scheme", project, "rename-type", "VGF", "क्रिया").status())
                .isZero();
        Run.of("scheme", project, "merge-tag", "V_VAUX", "V_VM");
        Run.of("scheme", project, "remove-type", "NP");
        Run.of("scheme", project, "remove-tag", "RD_PUNC");
        assertThat(Run.of("export", project, "--to", "conll").out())
                .isEqualTo("बच्चे N_NN O\nखेल V_VM B-क्रिया\nरहे V_VM I-क्रिया\nहैं V_VM I-क्रिया\n। _ O\n\n");
        for (int step = 0; step < 4; step++) {
            Run.of("scheme", project, "undo");
        }
        assertThat(Run.of("export", project, "--to", "conll").out()).isEqualTo(HINDI);
    }

    @Test
    void aBadEditSaysHowToGoOnAndChangesNothing() {
        importing(HINDI, "conll", "blank");
        String before = Run.of("scheme", project).out();
        assertThat(Run.of("scheme", project, "rename-type", "NP", "vgf").err()).contains("merge the two instead");
        assertThat(Run.of("scheme", project, "remove-type", "VP").err()).contains("no type VP; it has NP, VGF");
        assertThat(Run.of("scheme", project, "add-type", "O").err()).contains("choose another name");
        assertThat(Run.of("scheme", project, "add-typ", "X").err()).contains("did you mean add-type");
        assertThat(Run.of("scheme", project, "rename-tag", "N_NN").err()).contains("expected rename-tag OLD NEW");
        assertThat(Run.of("scheme", project).out()).isEqualTo(before);
    }

    @Test
    void aBlankPackParsesRawTextWithNothingKnown() {
        assertThat(Run.withInput("बच्चे खेल रहे हैं।", "parse", "-", "--pack", "blank", "--to", "conll")
                        .out())
                .startsWith("बच्चे _ O\n")
                .endsWith("। _ O\n\n");
    }

    @ParameterizedTest
    @CsvSource({"english, true", "blank-english, true", "blank, false"})
    void importWarnsOfAScriptThatThePackHasNoWordsIn(String pack, boolean warns) {
        assertThat(Run.withInput("बच्चे UNO में खेल रहे हैं।", "import", project, "-", "--pack", pack)
                        .err()
                        .contains("is in the Devanagari script"))
                .isEqualTo(warns);
        assertThat(Run.withInput("They call the game खेल.", "import", project, "-")
                        .err())
                .contains("added 1")
                .doesNotContain("script");
    }

    @Test
    void aBlankProjectLearnsAndIsSavedAsAPackAsIsAnAnnotatedFile(@TempDir Path folder) throws IOException {
        importing(HINDI, "conll", "blank");
        Run.of("scheme", project, "save-pack", folder.resolve("saved"));
        Run.of(
                "train",
                "--pack",
                "blank",
                "--parsed",
                Files.writeString(folder.resolve("gold.conll"), HINDI),
                "--out",
                folder.resolve("trained"));

        for (Object[] model : new Object[][] {
            {"--project", project}, {"--pack", folder.resolve("saved")}, {"--pack", folder.resolve("trained")}
        }) {
            assertThat(Run.withInput("बच्चे खेल रहे हैं।", "parse", "-", model[0], model[1], "--to", "conll")
                            .out())
                    .startsWith(HINDI.strip());
        }
    }

    @Test
    void fieldsAndSpanLayersHaveLabelsOfTheirOwn() {
        importing(HINDI, "conll", "blank");
        Run.of("scheme", project, "add-spans", "names");
        Run.of("scheme", project, "add-field", "gender", "list", "words");
        Run.of("scheme", project, "add-type", "NP", "--layer", "names");
        Run.of("scheme", project, "rename-type", "NP", "PER", "--layer", "names");
        Run.of("scheme", project, "add-value", "Fem", "--layer", "gender");
        assertThat(Run.of("scheme", project).out().replaceAll(" +", " "))
                .contains("| NP | 1 | N |", "| PER | 0 | N |", "| gender | one of a list on words |", "| Fem | 0 |");
        assertThat(Run.of("scheme", project, "add-type", "X", "--layer", "gender")
                        .err())
                .contains("gender has no types");
        assertThat(Run.of("scheme", project, "add-value", "X").err()).contains("needs --layer");
        assertThat(Run.of("scheme", project, "add-spans", "Gender").err()).contains("in use already");
    }

    @Test
    void aRemovedLayerTakesEveryonesWorkAlongUntilThatIsUndone() {
        importing(HINDI, "conll", "blank");
        Run.of("scheme", project, "add-field", "gloss", "text", "words");
        Layer gloss = Fields.named("gloss");
        try (Project asha = Project.open(project, "Asha")) {
            ProjectSentence sentence = Texts.sentenceAt(asha, 0);
            asha.change(
                    "accept",
                    sentence,
                    sentence.with(Annotation.imported(gloss, Fields.factsOf(gloss, List.of("child.PL")))));
        }
        assertThat(Run.of("scheme", project, "undo").err()).contains("the layer gloss has come into other use");
        Run.of("scheme", project, "remove-layer", "gloss");
        assertThat(Run.of("export", project, "--to", "jsonl").out())
                .contains("VGF")
                .doesNotContain("child.PL");
        Run.of("scheme", project, "undo");
        assertThat(Run.of("export", project, "--to", "jsonl").out()).contains("\"gloss\":[\"child.PL\",null");
    }
}
