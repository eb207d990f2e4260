package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Layer;
import ucsg.cli.Run;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.store.ProjectSettings;
import ucsg.project.team.HandOut;
import ucsg.project.values.SentenceFilter;
import ucsg.workbench.editor.ShownField;

/** Correcting fields in the window.  */
class EditingFieldsTest extends WindowFixture {
    private static final String CHECKED = """
    1\tGulls\tgull\tNOUN\t_\tCase=Nom|Number=Plur\t2\tnsubj\t_\t_
    2\tslept\tsleep\tVERB\t_\tTense=Past\t0\troot\t_\t_
    """;

    /** Suggestions are hidden, so that every value is the user's, whenever a retraining ends. */
    private void startWithFields(String text) {
        Run.withInput(text, "import", file(), "-", "--from", "lines", "--pack", "blank", "--fields", "lemma,features");
        try (Project project = Project.open(file())) {
            project.settings().set(ProjectSettings.Setting.SUGGESTIONS, Optional.of("hidden"));
        }
        start(Optional.of(file()));
    }

    /** A field's values on screen. */
    private List<String> column(String step) {
        return read(() -> {
            ShownField field = openProject()
                    .editor()
                    .fields()
                    .shown()
                    .get()
                    .orElseThrow()
                    .field(step)
                    .orElseThrow();
            return field.cells().mapToObj(field::valueAt).toList();
        });
    }

    private String place() {
        return read(() -> textOf(".sentence-header #title") + " "
                + openProject().editor().steps().current().get() + " "
                + openProject().editor().selection().get().cursor());
    }

    /** Each sentence's stored work in a field: "checked", and the checked values; or else the decided ones. */
    private List<String> stored(String step) {
        try (Project project = Project.openToRead(file())) {
            Layer field = project.scheme().orElseThrow().layerNamed(step).orElseThrow();
            return Texts.sentencesOf(project, SentenceFilter.ALL).stream()
                    .map(sentence -> sentence.content().workIn(field))
                    .map(work -> (work.checked().isPresent() ? "checked " : "")
                            + work.checked().orElse(work.required()).stream()
                                    .map(fact -> fact.start() + ":" + fact.label())
                                    .collect(Collectors.joining(" ")))
                    .toList();
        }
    }

    private void enter(String text, String keys) {
        write(text);
        keys(keys);
    }

    @Test
    void cellsAreEditedAsInASpreadsheetAndEnterOutsideOneAcceptsThePage() {
        startWithFields("Small boats left\nGulls slept");
        keys("F6");
        enter("small", "Enter");
        enter("boat", "Tab");
        enter("Number=Plur Case", "Enter");
        assertThat(textOf("#status")).contains("Expected Name=Value");
        enter("=Nom", "Enter Shortcut+D Up Left");
        enter("oops", "Esc Shortcut+C Down Shortcut+V F2");
        enter("s", "Enter");
        assertThat(column("lemma")).containsExactly("small", "boat", "boats");
        assertThat(column("features")).containsExactly("", "Case=Nom|Number=Plur", "Case=Nom|Number=Plur");

        keys("Shortcut+Z End Delete Right");
        enter("|Case=Acc", "Enter Enter");
        assertThat(place()).as("the groups are still unchecked").isEqualTo("Sentence 1 parse 0");
        quit();
        assertThat(stored("lemma")).containsExactly("checked 0:small 1:boat", "");
        assertThat(stored("features")).containsExactly("checked 1:Case=Nom|Number=Plur 2:Case=Acc|Number=Plur", "");
    }

    @Test
    void aHalfTypedValueOutlastsAClickAnotherSentenceAndQuitting() {
        startWithFields("Small boats left\nGulls slept");
        keys("F6");
        write("sma");
        robot.clickOn(nodes(".link-row .head-word").get(2));
        keys("Right");
        enter("Tens", "Shortcut+Down Shortcut+Up Enter");
        assertThat(place()).as("a faulty value holds up the first Enter").isEqualTo("Sentence 1 features 2");
        keys("Shortcut+Down Left");
        robot.interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new InputMethodEvent(
                        InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                        List.of(new InputMethodTextRun("かもめ", InputMethodHighlight.UNSELECTED_RAW)),
                        "",
                        3)));
        robot.interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "鴎", 0)));
        quit();
        assertThat(stored("lemma")).containsExactly("0:sma", "0:鴎");
        assertThat(stored("features")).containsExactly("2:Tens", "");
    }

    @Test
    void oneStepGivesAValueToEveryUncheckedOccurrenceAndOneFieldIsCheckedAlone() {
        startWithFields("Boats left\nThe boats and boats\nBoats sank\nThe Boats Inn");
        keys("F6 Shortcut+F6");
        enter("ship", "Enter Enter Down");
        assertThat(place()).isEqualTo("Sentence 2 lemma 1");
        enter("boat", "Shortcut+Enter");
        awaitText("#status", "3 unchecked occurrences of “boats”, in 2 sentences");
        assertThat(column("lemma")).containsExactly("", "boat", "", "boat");
        assertThat(stored("lemma")).containsExactly("checked 0:ship", "1:boat 3:boat", "0:boat", "");

        keys("Shortcut+Z");
        quit();
        assertThat(stored("lemma")).containsExactly("checked 0:ship", "1:boat", "", "");
        assertThat(stored("features")).containsOnly("");
    }

    @Test
    void checkedValuesCompletePairByPairAndADisputeShowsEachSide() {
        Run.withInput(
                CHECKED + "\n" + CHECKED.replace("Gulls", "Terns"),
                "import",
                file(),
                "-",
                "--pack",
                "blank",
                "--add-labels",
                "--checked",
                "--links",
                "words",
                "--fields",
                "lemma,features",
                "--annotator",
                "Asha");
        Path other = folder.resolve("other.ucsg");
        Run.withInput(
                CHECKED + "\n" + CHECKED.replace("Gulls", "Terns").replace("Case=Nom", "Case=Acc"),
                "import",
                other,
                "-",
                "--pack",
                "blank",
                "--add-labels",
                "--checked",
                "--links",
                "words",
                "--fields",
                "lemma,features",
                "--annotator",
                "Bo");
        Run.of("merge", file(), other);
        start(Optional.of(file()));
        assertThat(place()).isEqualTo("Sentence 2 features 0");
        assertThat(nodes(".field-cell"))
                .filteredOn(cell -> is(cell, "doubtful"))
                .extracting(Node::getAccessibleText)
                .containsExactly("Features 1: Case=Nom|Number=Plur (Asha: Case=Nom · Bo: Case=Acc)");
        keys("Shortcut+R Down");
        write("nu");
        awaitText("#cell-offers", "Number=");
        keys("Enter Tab");
        enter("pa", "Enter Enter");
        quit();
        assertThat(stored("features").get(1)).isEqualTo("checked 0:Case=Acc|Number=Plur 1:Number=Plur|Tense=Past");
    }

    @Test
    void aListOnGroupsTakesItsLabelsAndNewOnesBesideAFieldOfWords() {
        Run.withInput(
                "[NP Small/J boats/N] and/C [NP gulls/N]",
                "import",
                file(),
                "-",
                "--from",
                "brackets",
                "--pack",
                "blank",
                "--add-labels",
                "--checked");
        Run.of("scheme", file(), "add-field", "animacy", "list", "groups");
        Run.of("scheme", file(), "add-value", "inanimate", "--layer", "animacy");
        Run.of("scheme", file(), "add-field", "gloss", "text", "words");
        start(Optional.of(file()));
        enter("in", "Enter");
        assertThat(place()).isEqualTo("Sentence 1 animacy 3");
        enter("animal", "Tab");
        enter("birds", "Enter Enter");
        quit();
        assertThat(stored("animacy")).containsExactly("checked 0:inanimate 3:animal");
        assertThat(stored("gloss")).containsExactly("checked 3:birds");
    }

    @Test
    void enterGoesToTheNextSentenceThatWaitsInAnyLayerButAShareKeepsToItsOwn() {
        startWithFields("Boats left\nGulls slept\nTerns woke");
        keys("Down F6 Enter F6 Shortcut+Up F6 Enter Enter");
        assertThat(place()).as("its fields are checked, and its groups are not").isEqualTo("Sentence 2 parse 0");
        quit();

        try (Project project = Project.open(file())) {
            new HandOut(List.of("Bo"), HandOut.Pool.ALL, 9, 0, false, List.of("features"))
                    .writeTo(folder, project, (doing, done) -> {});
        }
        start(Optional.of(folder.resolve("corpus-Bo.ucsg")));
        keys("Enter Enter");
        assertThat(place()).isEqualTo("Sentence 3 features 0");
        keys("Enter");
        assertThat(shown().sentence().content().annotations()).containsOnlyKeys("features");
    }
}
