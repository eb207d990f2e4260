package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.cli.Run;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.spans.Spans;

/** Marking spans in the window. */
class MarkingSpansTest extends WindowFixture {
    private static final String COURT = "The Fulton Superior Court met today.";
    private static final Layer NAMES = Spans.named("names");

    /** Gives a project the layer, with the types PER, LOC and ORG under the keys P, C and G. */
    private static void addNames(Path project) {
        Run.withInput(COURT, "import", project, "-", "--from", "text");
        Run.of("scheme", project, "add-spans", "names");
        List.of("PER", "LOC", "ORG").forEach(type -> Run.of("scheme", project, "add-type", type, "--layer", "names"));
    }

    private static void check(Path file, String annotator, Fact... spans) {
        addNames(file);
        try (Project project = Project.open(file, annotator)) {
            ProjectSentence sentence =
                    Texts.sentencesOf(project, SentenceFilter.ALL).get(0);
            project.change(
                    "accept",
                    sentence,
                    sentence.with(
                            new Annotation(List.of(LayerWork.checked(NAMES, List.of(spans))), Effort.NONE, false)));
        }
    }

    private void startOnNames() {
        addNames(file());
        start(Optional.of(file()));
        keys("Enter");
    }

    private List<String> bars(String look) {
        return read(() -> nodes(".span-label").stream()
                .filter(label -> is(label, look))
                .map(Node::getAccessibleText)
                .toList());
    }

    private static List<String> storedIn(Path file) {
        try (Project project = Project.openToRead(file)) {
            return Texts.sentencesOf(project, SentenceFilter.ALL)
                    .get(0)
                    .content()
                    .workIn(NAMES)
                    .checked()
                    .orElseThrow()
                    .stream()
                    .map(span -> span.label() + " " + span.start() + "-" + span.end())
                    .toList();
        }
    }

    @Test
    void nestedSpansAreMadeAndMendedByKeysThatLeaveTheGroupsAlone() {
        startOnNames();
        Annotation groups = shown().sentence().annotation();

        keys("Right Shift+Right Shift+Right G Home Right Shift+Right P");
        assertThat(bars("strong")).containsExactly("PER 1-2", "ORG 1-3");
        keys("C Shift+Tab");
        assertThat(bars("chosen")).containsExactly("ORG 1-3");
        keys("Right Right M Home S");
        assertThat(bars("strong")).containsExactly("LOC 0-2", "ORG 1-4");
        keys("Shortcut+Z End Left Space");
        write("DATE");
        keys("Enter T Z H Q 1 U Y R");
        assertThat(bars("strong")).containsExactly("LOC 1-2", "DATE 5-6", "ORG 1-4");
        keys("Shift+Left Shift+Left M");
        assertThat(bars("chosen")).containsExactly("DATE 4-6");
        keys("O D Delete Enter Slash");

        assertThat(bars("quiet")).containsExactly("LOC 1-2", "ORG 1-4");
        assertThat(shown().sentence().annotation()).isEqualTo(groups);
        quit();
        assertThat(storedIn(file())).containsExactly("LOC 1-2", "ORG 1-4");
    }

    @Test
    void thePointerMovesAnEndAndDeletesButChangesNoGroup() {
        startOnNames();
        Annotation groups = shown().sentence().annotation();
        keys("Right G");

        Bounds bar = boundsOf(nodes(".span-bar").get(0));
        robot.moveTo(nodes(".span-bar").get(0))
                .moveBy(bar.getWidth() / 2 - 5, 0)
                .drag()
                .dropTo(nodes(".word-label").get(3));
        await(() -> bars("strong").equals(List.of("ORG 1-4")));
        robot.clickOn(nodes(".chosen-label").get(0))
                .clickOn(nodes(".tag-label").get(2))
                .rightClickOn(nodes(".span-bar").get(0));
        await(() -> bars("strong").isEmpty());
        assertThat(shown().sentence().annotation()).isEqualTo(groups);
    }

    @Test
    void aDisputeShowsEachSideAndIsSettledASpanAtATime() {
        Path other = folder.resolve("other.ucsg");
        check(file(), "Asha", new Fact(NAMES, "ORG", 1, 4));
        check(other, "Ben", new Fact(NAMES, "ORG", 2, 4), new Fact(NAMES, "PER", 5, 6));
        Run.of("merge", file(), other);
        start(Optional.of(file()));
        read(() -> {
            openProject().editor().steps().show("names");
            return true;
        });

        await(() -> bars("doubtful").equals(List.of("ORG Asha 1-4")));
        assertThat(bars("rival")).containsExactly("PER Ben 5-6", "ORG Ben 2-4");
        assertThat(textOf("#attribution")).contains("Asha against Ben");
        keys("2");
        assertThat(bars("rival")).containsExactly("ORG Asha 1-4");
        keys("U Y Enter");
        quit();
        assertThat(storedIn(file())).containsExactly("ORG 1-4", "PER 5-6");
    }
}
