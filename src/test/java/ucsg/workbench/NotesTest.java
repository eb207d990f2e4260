package ucsg.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.event.Event;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import org.junit.jupiter.api.Test;
import ucsg.format.Formats;
import ucsg.format.base.Format;
import ucsg.project.Project;
import ucsg.project.Texts;

class NotesTest extends WindowFixture {
    private List<String> notes() {
        return Texts.notesOn(shown().sentence()).stream()
                .map(line -> line.replace(Project.defaultAnnotator() + ": ", ""))
                .toList();
    }

    private long marked(String selector) {
        return nodes(selector).stream()
                .filter(node -> node.isVisible() && is(node, "noted"))
                .count();
    }

    @Test
    void aNoteIsMarkedListedAnsweredAndClosedAndNoTypingIsLost() {
        startOn("The old gulls slept. Nobody saw the ferry.");
        keys("Right Shortcut+Shift+N Down O N E Enter");
        assertThat(notes()).containsExactly("group “The old gulls” one");
        assertThat(List.of(marked("#lattice .band"), marked("#lattice .word-label")))
                .containsExactly(1L, 0L);
        keys("Down End Left Shortcut+Shift+N T W O Shortcut+1");
        assertThat(notes()).containsExactly("“ferry” two");
        assertThat(marked("#lattice .word-label")).isOne();
        awaitText("#open-notes", "2 open notes");

        keys("Shortcut+Shift+B O N E Enter");
        assertThat(textOf("#title")).contains("Sentence 1");
        keys("Shortcut+Shift+R Shortcut+1");
        assertThat(notes()).containsExactly("group “The old gulls” one");
        keys("Shortcut+Shift+R Y E S Down Enter");
        assertThat(notes()).containsExactly("(closed) group “The old gulls” one / yes");
        assertThat(marked("#lattice .band")).isZero();
        awaitText("#open-notes", "1 open note");
        keys("Shortcut+Shift+R Enter E A Enter E B Enter");
        assertThat(notes()).containsExactly("group “The old gulls” one / yes", "ab");

        keys("Shortcut+Shift+R Down Enter Esc");
        assertThat(textOf("#comment")).containsSubsequence("ab", "one", "yes");

        keys("Shortcut+Shift+B T W O Tab");
        assertThat(read(() -> openProject().editor().selection().get().cursor()))
                .isEqualTo(3);
        robot.interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new InputMethodEvent(
                        InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                        List.of(new InputMethodTextRun("かもめ", InputMethodHighlight.UNSELECTED_RAW)),
                        "",
                        3)));
        restart();
        assertThat(Texts.notesOn(Texts.sentenceAt(openProject().session().project(), 1)))
                .singleElement()
                .asString()
                .endsWith(": かもめ");

        keys("Enter");
        answers.add(folder.resolve("out.jsonl"));
        keys("Shortcut+E");
        awaitText(".root", "brackets has no place for them");
        robot.interact(() -> {
            robot.lookup("#export-format").<ChoiceBox<Format>>query().setValue(Formats.JSONL);
            robot.lookup("#export-notes").<CheckBox>query().requestFocus();
        });
        keys("Space Enter");
        awaitText(".root", "2 notes left out");
        assertThat(folder.resolve("out.jsonl")).content(UTF_8).contains("かもめ").doesNotContain("\"by\"");
    }
}
