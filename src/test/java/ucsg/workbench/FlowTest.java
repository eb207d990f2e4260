package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.XYChart;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import ucsg.project.Texts;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.workbench.commands.Commands;

class FlowTest extends WindowFixture {
    @Test
    void flagsSkipsAndCommentsShapeTheQueueAndBareKeysAreOffInText() {
        startOn(TEXT);
        keys("K F E S M K Enter");
        assertThat(shown().sentence().note().flagged()).isTrue();
        assertThat(Texts.notesOn(shown().sentence())).singleElement().asString().endsWith(": smk");
        assertThat(shown().decisions().isEmpty()).isTrue();
        keys("Enter Enter Enter Enter");
        assertThat(textOf("#status")).contains("No sentence in the list is waiting");
        awaitText("#counts", "4 of 5 checked");

        keys("Shortcut+Shift+F S Enter");
        assertThat(textOf("#sentences")).contains("The cook").doesNotContain("Nobody");
        keys("Shortcut+Shift+F A Enter Shortcut+F I S L Enter");
        assertThat(textOf("#sentences")).contains("island").doesNotContain("Nobody", "cook");
        assertThat(textOf("#title")).contains("Sentence 3");
        keys("Shortcut+Z");
        assertThat(shown().sentence().text()).isEqualTo("The gulls slept.");
        assertThat(shown().sentence().annotation().isChecked()).isFalse();
    }

    @Test
    void aCommentBeingTypedSurvivesQuittingAndAHeldEnterAcceptsOnce() {
        startOn(TEXT);
        keys("Home");
        robot.interact(() -> Collections.nCopies(3, KeyCode.ENTER)
                .forEach(key -> stage.getScene()
                        .getRoot()
                        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false))));
        keys("E O D D");
        restart();
        assertThat(textOf("#counts")).startsWith("1 of 5");
        assertThat(textOf("#comment")).contains("odd");
    }

    @Test
    void theQueueCanBeOrderedByCertainty() {
        startOn(TEXT);
        List<String> rising = Texts.sentencesOf(openProject().session().project(), SentenceFilter.ALL).stream()
                .sorted(Comparator.comparingDouble(
                        sentence -> Texts.draft(sentence).lattice().best().probability()))
                .map(ProjectSentence::text)
                .toList();
        keys("Shortcut+Shift+O C Enter");
        await(() -> shown().sentence().text().equals(rising.get(4)));
        keys("Shortcut+Shift+O U Enter");
        await(() -> shown().sentence().text().equals(rising.get(0)));
        keys("Enter");
        assertThat(shown().sentence().text()).isEqualTo(rising.get(1));
    }

    @Test
    void helpIsOneKeyAwayAndProgressIsCharted() {
        startOn(TEXT);
        keys("F1");
        assertThat(textOf("#key-sheet")).contains("Accept and move on", "N ng noun group");
        keys("M F2");
        assertThat(textOf("#guidelines")).contains("ng with a knife", "NP0");
        keys("Esc Shortcut+T");
        assertThat(shown().decisions().isEmpty()).isTrue();
        assertThat(stage.getScene().getStylesheets()).anyMatch(sheet -> sheet.endsWith("dark.css"));

        keys("Enter X Enter Shortcut+6");
        awaitText("#means", "50% accepted unchanged\n0.5 corrections");
        assertThat(read(() -> ((LineChart<?, ?>) nodes("#unchanged").get(0))
                        .getData()
                        .get(0)
                        .getData()))
                .<Object>extracting(XYChart.Data::getYValue)
                .containsExactly(100.0, 50.0);
    }

    @Test
    void aTypeKeyNeverCollidesWithACommand() {
        startOn(TEXT);
        Set<KeyCombination> typeKeys = new HashSet<>();
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                .chars()
                .forEach(letter -> typeKeys.add(window.commands().keymap().keyOf(Character.toString(letter))));

        assertThat(typeKeys).hasSize(26);
        // Types had Z first and keep it, so its command has Shift+Z as well.
        assertThat(window.commands().get("next-tag").keys()).contains(KeyCombination.valueOf("Shift+Z"));
        assertThat(window.commands().without(Commands.PAGE_MENUS).stream().flatMap(command -> command.keys().stream()))
                .doesNotHaveDuplicates()
                .filteredOn(typeKeys::contains)
                .containsExactly(KeyCombination.valueOf("Z"));
    }
}
