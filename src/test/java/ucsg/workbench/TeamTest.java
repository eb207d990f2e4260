package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.TwoAnnotators.ASHA;
import static ucsg.project.team.TwoAnnotators.BEN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import ucsg.annotation.LabelKind;
import ucsg.lexicon.TypeStyle;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.team.HandOut;
import ucsg.project.team.TwoAnnotators;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.workbench.projects.OpenProject;

class TeamTest extends WindowFixture {
    @Test
    void twoAnnotatorsGoFromHandOutToRelease() throws IOException {
        startOn(TwoAnnotators.TEXT);
        command("Hand out");
        fill("Asha, asha");
        awaitText(".root", "a name of their own");
        keys("Enter");
        handOut("Asha", "Unchecked", "Shown");
        command("Hand out");
        await(() -> !nodes(".form").isEmpty());
        assertThat(((TextField) nodes(".form .text-field").get(0)).getText()).isEqualTo("Asha");
        handOut("Ben", "Unchecked", "Hidden");

        open(folder.resolve("corpus-Asha.ucsg"));
        annotate(ASHA);
        open(folder.resolve("corpus-Ben.ucsg"));
        assertThat(strip()).isEqualTo("The gulls slept .");
        assertThat(textOf("#attribution")).contains("as Ben, with suggestions hidden");
        assertThat(textOf(".annotate")).doesNotContain("[The gulls]");
        keys("Shortcut+3");
        assertThat(read(() -> ((TabPane) nodes("#views").get(0))
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText()))
                .isEqualTo("Annotate");
        keys("F5");
        awaitText(".root", "that view would show them");
        keys("Enter");
        annotate(BEN);

        open(file());
        answers.addAll(List.of(folder.resolve("corpus-Asha.ucsg"), folder.resolve("corpus-Ben.ucsg")));
        command("Merge returned");
        awaitText(".root", "corpus-Ben.ucsg: 3 new analyses");
        keys("Enter");
        awaitText("#disputed", "2 disputed");

        command("Agreement");
        String figures = String.format(
                Locale.ROOT,
                "Asha and Ben 3 %.1f %.1f %.3f %.3f",
                TwoAnnotators.F1,
                TwoAnnotators.EXACT,
                TwoAnnotators.KAPPA,
                TwoAnnotators.ALPHA);
        awaitText(".pairs", figures);
        assertThat(textOf(".agreement")).contains("avg / ng 1 from the quay", "NN0 / NN1 1 noon");

        keys("Shortcut+Shift+A");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 1 of 2", "Asha, ", "Ben, ");
        assertThat(marked()).isEqualTo("from the quay");
        keys("1");
        assertThat(marked()).isEqualTo("the island by noon");
        keys("Shortcut+Z");
        assertThat(marked()).isEqualTo("from the quay");
        keys("2 Enter");
        assertThat(textOf("#attribution")).contains("Disputed: Asha against Ben");
        goTo("by");
        keys("A Enter");
        awaitText("#counts", "3 of 3 checked");
        await(() -> textOf("#disputed").isEmpty());

        answers.add(folder.resolve("release"));
        command("Release");
        fill("Harbour Bank", "1.0", "CC0", "100/0/0", "1", "brackets");
        awaitText(".root", "Released 3 train");
        keys("Enter");
        assertThat(folder.resolve("release/train.txt"))
                .hasContent(ASHA.replace("[ng from", "[avg from").replace("[ng by", "[avg by"));
        assertThat(Files.readString(folder.resolve("release/README.md")).replaceAll("[ |]+", " "))
                .contains(
                        "# Harbour Bank",
                        "Licence: CC0",
                        figures,
                        "Ben 0 0 0 3 0 3",
                        Project.defaultAnnotator() + " 0 0 0 0 2 2");
    }

    @Test
    void aNewerShareIsTakenUpAndUndoTakesItBack() {
        try (Project project = Texts.project(folder.resolve("p.ucsg"), TwoAnnotators.TEXT)) {
            HandOut twoMore = new HandOut(List.of("Asha"), HandOut.Pool.NEW, 2, 0, false);
            twoMore.writeTo(folder, project, Progress.IGNORED);
            project.changeScheme("rename", scheme -> scheme.rename(LabelKind.TYPE, "ng", "NP"));
            answers.add(
                    twoMore.writeTo(folder, project, Progress.IGNORED).get(0).file());
        }
        start(Optional.of(folder.resolve("p-Asha.ucsg")));

        command("Take up");
        awaitText(".root", "The type ng is now called NP");
        keys("Enter");
        awaitText("#counts", "0 of 3 checked");
        assertThat(shown().draft().analysis().groups().get(0).type().name()).isEqualTo("NP");

        keys("Shortcut+Z");
        awaitText("#counts", "0 of 2 checked");
    }

    @Test
    void hitsOpenInTheEditorAndTheTickedOnesChangeInOneStep() {
        TwoAnnotators.checkedBy(file(), "Asha", ASHA).close();
        start(Optional.of(file()));
        keys("Shortcut+G");
        write("quay");
        awaitText(".search-sheet", "1 hit in 1 sentence");
        keys("Enter Enter");
        assertThat(shown().word(read(
                        () -> openProject().editor().selection().get().cursor())))
                .isEqualTo("quay");

        keys("Shortcut+G Shortcut+P");
        awaitText("#query-fault", "unknown part quay");
        write("ng_AT0");
        awaitText(".search-sheet", "3 hits in 3 sentences");
        keys("Enter Space C");
        write("ajg");
        keys("Enter");
        awaitText(".search-sheet", "2 sentences will change");
        assertThat(exported()).isEqualTo(ASHA);
        keys("Enter");
        awaitText("#status", "Changed 2 sentences");
        assertThat(exported()).isEqualTo(ASHA.replace("[ng from", "[ajg from").replace("[ng the", "[ajg the"));

        command("Check consistency");
        awaitText("#suspects", "the grammar has no ajg of AT0 NN1");
        keys("Shortcut+Z");
        assertThat(exported()).isEqualTo(ASHA);
        awaitText("#suspects", "changed since the check");
    }

    private void handOut(String name, String pool, String suggestions) {

        answers.add(folder);
        fill(name, pool, "", "", suggestions);
        awaitText(".root", "3 sentences for " + name);
        keys("Enter");
        await(() -> dialog().isEmpty());
    }

    private void command(String name) {
        keys("Shortcut+K");
        write(name);
        keys("Enter");
    }

    /** Puts values in the first fields of the form that is open, and confirms it. */
    private void fill(String... values) {
        await(() -> !nodes(".form").isEmpty());
        List<Node> cells = ((Parent) nodes(".form").get(0)).getChildrenUnmodifiable();
        robot.interact(() -> {
            for (int row = 0; row < values.length; row++) {
                Node control = cells.get(2 * row + 1);
                if (control instanceof ComboBox<?> choice) {
                    choice.getSelectionModel().select(choice.getItems().indexOf(values[row]));
                } else {
                    ((TextField) control).setText(values[row]);
                }
            }
        });
        keys("Enter");
    }

    private void open(Path project) {
        answers.add(project);
        keys("Shortcut+O");
        await(() -> window.openProject().map(OpenProject::file).equals(Optional.of(project)) && dialog().isEmpty());
    }

    /** Corrects each sentence by keyboard until it has this analysis, and accepts it. */
    private void annotate(String brackets) {
        for (int line = 0; line < 3; line++) {
            Analysis wanted = TwoAnnotators.analysis(brackets, line);
            for (Group group : wanted.groups()) {
                if (!shown().analysis().groups().contains(group)) {
                    TypeStyle style =
                            Texts.PACK.scheme().styles().get(Texts.PACK.scheme().numberOf(group.type()));
                    keys("Home" + " Right".repeat(group.start()) + " Shift+Right".repeat(group.length()) + " "
                            + window.commands().keymap().keyOf(style.key()).getName());
                }
            }
            for (int token = 0; token < wanted.tags().size(); token++) {
                if (!shown().analysis().tags().get(token).equals(wanted.tags().get(token))) {
                    keys("Home" + " Right".repeat(token) + " T");
                    write(wanted.tags().get(token).name());
                    keys("Enter");
                }
            }
            assertThat(shown().analysis()).isEqualTo(wanted);
            keys("Enter");
        }
        awaitText("#counts", "3 of 3 checked");
    }

    /** The words under the marks of the dispute on screen. */
    private String marked() {
        return read(() -> ((Parent) nodes(".disputes-sheet .comparison").get(0))
                .getChildrenUnmodifiable().stream()
                        .filter(column -> is(column, "marked"))
                        .map(column -> ((Label) column.lookup(".word")).getText())
                        .collect(Collectors.joining(" ")));
    }

    private String exported() {
        return TwoAnnotators.exported(openProject().session().project(), Optional.empty());
    }
}
