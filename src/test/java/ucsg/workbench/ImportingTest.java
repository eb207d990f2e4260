package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import ucsg.cli.Run;
import ucsg.format.Formats;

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

    @Test
    void aTierIsChosenAndTheSentenceShowsItsSpeaker() throws IOException {
        startOn("We left.");
        assertThat(nodes("#speech")).noneMatch(Node::isVisible);
        answers.add(Files.writeString(folder.resolve("a.txt"), """
    \\ref 1
    \\ELANBegin 61.5
    \\ELANEnd 63.0
    \\ELANParticipant Amina
    \\tx Watoto!
    \\mb wa- toto
    \\ge 2- child
    \\ft Children!
    """));
        keys("Shortcut+I");
        awaitText("#preview", "Watoto");
        choose("#tier", "ft");
        awaitText("#preview", "Children");
        choose("#tier", "tx");
        awaitText("#preview", "Watoto");
        keys("Enter");
        awaitText("#counts", "0 of 2 checked");
        awaitText("#speech", "Children");
        assertThat(textOf("#speech")).contains("Amina", "1:01.5–1:03.0", "‘Children!’");
    }

    @Test
    void aClickSaysWhichColumnIsWhich() throws IOException {
        startOn(TEXT);
        answers.add(Files.writeString(folder.resolve("a.tsv"), "Owls\tGulls\tNN2\nhooted\tslept\tVVD\n.\t.\tPUN\n"));
        keys("Shortcut+I");
        awaitText("#preview", "Owls/NN2");
        assertThat(textOf("#columns")).contains("Word", "Keep only", "Tag", "Gulls");
        robot.interact(() -> ((MenuButton) nodes("#columns .menu-button").stream()
                        .filter(menu -> menu.getAccessibleText().startsWith("Column 2"))
                        .findFirst()
                        .orElseThrow())
                .getItems()
                .get(0)
                .fire());
        awaitText("#preview", "Gulls/NN2  slept/VVD");
        keys("Enter");
        awaitText("#counts", "0 of 6 checked");
    }

    @Test
    void unknownTagsAreIgnoredMappedOrAddedAndGoOutAsTheyCame() throws IOException {
        startOn(TEXT);
        answers.add(Files.writeString(folder.resolve("a.conll"), "Gulls N_NN B-ng\nslept V_VM B-vg\n. RD_PUNC O\n"));
        keys("Shortcut+I");
        awaitText("#remedies", "The scheme lacks 3 tags: N_NN V_VM RD_PUNC");
        assertThat(textOf("#faults")).contains("does not know").doesNotContain("--");
        press("#ignoreTags");
        awaitText("#preview", "Gulls  slept  .");
        press("#addLabels");
        awaitText("#outlook", "with 3 new tags");
        assertThat(textOf("#preview")).contains("Gulls/N_NN");
        press("#mapTags");
        awaitText("#tag-map", "Gulls");
        robot.interact(() -> ((TextField) nodes("#tag-map .text-field").stream()
                        .filter(field -> field.getAccessibleText().endsWith("N_NN"))
                        .findFirst()
                        .orElseThrow())
                .setText("nn2"));
        awaitText("#preview", "Gulls/NN2  slept  .");
        press("#keep-checked");
        awaitText("#preview", "[ng Gulls/NN2] [vg slept/");
        assertThat(textOf("#outlook")).isEqualTo("1 sentence to import");
        keys("Enter");
        awaitText("#counts", "1 of 6 checked");

        Path out = Files.createDirectory(folder.resolve("out"));
        answers.add(out);
        keys("Shortcut+E");
        await(() -> dialog().isPresent());
        choose("#export-tags", "source");
        press("#file-each");
        keys("Enter");
        await(() -> out.toFile().list((parent, name) -> name.startsWith("a.")).length == 1 && dialog().isEmpty());
        assertThat(out.resolve("a." + Formats.BRACKETS.extension()))
                .hasContent("[ng Gulls/N_NN] [vg slept/V_VM] ./RD_PUNC");
    }

    @Test
    void columnsAreOfferedAsLayersOnlyWhereAFileHasThem() throws IOException {
        startOn(TEXT);
        answers.add(Files.writeString(folder.resolve("plain.conll"), "Owls NN2 B-ng\nhooted VVD B-vg\n"));
        keys("Shortcut+Shift+I");
        awaitText("#outlook", "1 sentence to import");
        assertThat(nodes("#layer-offers")).isEmpty();
        keys("Esc");
        await(() -> dialog().isEmpty());

        answers.add(Files.writeString(
                folder.resolve("a.conll"), "Ann NP0 B-ng B-PER Ann\nslept VVD B-vg O sleep\n. PUN O O .\n"));
        keys("Shortcut+Shift+I");
        awaitText("#layer-offers", "column 4 as a span layer");
        press("#keep-checked");
        robot.interact(() -> nodes("#layer-offers .check-box").forEach(box -> ((CheckBox) box).setSelected(true)));
        robot.interact(() -> ((TextField) nodes("#layer-offers .text-field").get(0)).setText("people"));
        awaitText("#preview", "‹PER Ann›");
        awaitText("#outlook", "1 sentence to import");
        keys("Enter");

        awaitText("#counts", "of 6");
        assertThat(Run.of("export", folder.resolve("corpus.ucsg"), "--to", "jsonl")
                        .out())
                .contains("\"lemma\":[\"Ann\",\"sleep\",\".\"]", "\"layer\":\"people\"");
    }

    @Test
    void severalAnnotatorsCopiesCountOnceAndTheirOverlapsAreOfferedAsALayer() throws IOException {
        startOn(TEXT);
        Path team = Files.createDirectory(folder.resolve("team"));
        Files.writeString(
                team.resolve("asha.jsonl"), "{\"text\":\"Oban Bank fell.\",\"label\":[[0,9,\"ORG\"],[0,4,\"LOC\"]]}\n");
        Files.writeString(team.resolve("ben.jsonl"), "{\"text\":\"Oban Bank fell.\",\"label\":[[0,9,\"ORG\"]]}\n");
        answers.add(team);
        keys("Shortcut+Shift+I");
        awaitText("#layer-offers", "the labelled stretches as a span layer");

        press("#layer-offers .check-box");
        awaitText("#outlook", "2 sentences");
        press("#keep-layers");

        awaitText("#outlook", "1 sentence to import, by 2 annotators");
        assertThat(textOf("#preview")).contains("‹ORG Oban Bank›   ‹LOC Oban›");
    }

    private void press(String button) {
        robot.interact(() -> ((ButtonBase) nodes(button).get(0)).fire());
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
