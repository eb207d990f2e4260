package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;

class ImportingTest extends WindowFixture {
    @Test
    void faultsAreListedAndNothingIsAddedUntilTheBadIsLeftOut() throws IOException {
        startOn(TEXT);
        Path texts = Files.createDirectory(folder.resolve("texts"));
        Files.writeString(texts.resolve("a.conll"), "Gulls NN2 B-ng\nslept VVD B-vg\n\nCats NN9 B-ng\nran VVD B-vg\n");
        Files.writeString(texts.resolve("b.conll"), "Owls NN2 B-ng\nhooted VVD B-vg\n");
        answers.add(texts);
        keys("Shortcut+Shift+I");
        awaitText("#outlook", "Faults in 1 file");
        assertThat(textOf("#faults")).contains("a.conll:4", "NN9");
        keys("Enter Esc");
        await(() -> dialog().isEmpty());
        assertThat(textOf("#counts")).isEqualTo("0 of 5 checked");

        answers.add(texts);
        keys("Shortcut+Shift+I");
        awaitText("#outlook", "Faults");
        robot.interact(() -> nodes(".check-box").forEach(box -> ((CheckBox) box).fire()));
        awaitText("#outlook", "2 sentences to import");
        assertThat(textOf("#preview")).contains("[ng Gulls/NN2] [vg slept/VVD]");
        keys("Enter");
        awaitText("#counts", "2 of 7 checked");
    }

    @Test
    void theFormatAndEncodingCanBeChangedAndARepeatIsWarnedOf() throws IOException {
        startOn(TEXT);
        answers.add(Files.writeString(folder.resolve("a.txt"), "The café shut. We left.\n"));
        keys("Shortcut+I");
        awaitText("#outlook", "2 sentences");
        choose("#format", "lines");
        awaitText("#outlook", "1 sentence ");
        choose("#encoding", "windows-1252");
        awaitText("#preview", "cafÃ");
        keys("Esc");
        await(() -> dialog().isEmpty());

        robot.interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, TEXT)));
        keys("Shortcut+V");
        awaitText("#faults", "in the project already, as story.txt");
    }

    private void choose(String box, String value) {
        robot.interact(() -> {
            ChoiceBox<?> choices = (ChoiceBox<?>) nodes(box).get(0);
            choices.getSelectionModel()
                    .select(choices.getItems().stream()
                            .map(String::valueOf)
                            .toList()
                            .indexOf("Optional[" + value + "]"));
        });
    }
}
