package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import ucsg.cli.Run;
import ucsg.project.Texts;
import ucsg.project.values.SentenceFilter;

class DividingTextTest extends WindowFixture {
    private static final String STORY =
            "Ex-ministro saiu. Guarda-chuva caiu. Beija-flor voou. O arco-íris veio; fomos.";

    @Test
    void theTextPageShowsWhatASettingWouldChangeAndDividesAgain() {
        startBlank();
        keys("Shortcut+7 Right Right");
        awaitText("#division-outlook", "as these settings say");
        keys("Enter");
        write("-");
        keys("Tab");
        write(";");
        awaitText("#division-changes", "arco-íris  veio  ;  ‖  fomos");
        keys("Esc S");
        await(() -> sentences().size() == 5 && dialog().isEmpty());
        awaitText("#division-outlook", "as these settings say");

        keys("Shortcut+Z");
        assertThat(sentences()).hasSize(4).contains("Ex - ministro saiu .");
        keys("Shortcut+Z Shortcut+7");
        await(() -> ((TextField) nodes("#stops").get(0)).getText().isEmpty());
    }

    @Test
    void tabGoesPastTheAbbreviations() {
        startBlank();
        keys("Shortcut+7 Right Right Enter Tab Tab Tab Tab Space Esc");
        await(() -> openProject().session().pack().scheme().definition().text().ordinals());
    }

    @Test
    void theImportPreviewFollowsTheSettingsAndTheProjectKeepsThem() throws IOException {
        startBlank();
        answers.add(Files.writeString(folder.resolve("more.txt"), "Foi a 4. Edição do pré-aviso."));
        keys("Shortcut+I");
        awaitText("#outlook", "2 sentences");
        assertThat(nodes("#ordinals")).isEmpty();
        press("#show-text-settings");
        press("#ordinals");
        awaitText("#preview", "4.  Edição");
        awaitText("#outlook", "1 sentence");
        keys("Tab Tab Tab Tab Tab Enter");
        await(() -> sentences().size() == 5 && dialog().isEmpty());
        assertThat(openProject()
                        .session()
                        .project()
                        .scheme()
                        .orElseThrow()
                        .text()
                        .ordinals())
                .isTrue();
    }

    @Test
    void theThirdJoinOfAKindBringsAnOfferThatTakesNoKeys() {
        startBlank();
        keys("Shortcut+J Shortcut+J Down Shortcut+J Shortcut+J Down Shortcut+J");
        assertThat(nodes("#repeat-offer")).isEmpty();
        keys("Shortcut+J");
        awaitText("#repeat-offer", "in 1 unchecked sentence?");
        keys("Down");
        assertThat(shown().sentence().words()).contains("arco");

        press("#repeat-offer .button");
        await(() -> shown().sentence().words().contains("arco-íris") && dialog().isEmpty());
        assertThat(nodes("#repeat-offer")).isEmpty();
        keys("Shortcut+Z");
        assertThat(sentences()).contains("Beija-flor voou .", "O arco - íris veio ; fomos .");
    }

    private void startBlank() {
        Run.withInput(STORY, "import", file(), "-", "--pack", "blank");
        start(Optional.of(file()));
    }

    private List<String> sentences() {
        return Texts.sentencesOf(openProject().session().project(), SentenceFilter.ALL).stream()
                .map(sentence -> String.join(" ", sentence.words()))
                .toList();
    }

    private void press(String button) {
        ButtonBase found = (ButtonBase) nodes(button).get(0);
        robot.interact(found::fire);
    }
}
