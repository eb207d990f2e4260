package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Fact;
import ucsg.cli.Run;
import ucsg.links.Links;
import ucsg.links.parsing.RatedLink;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.LinkDraft;
import ucsg.project.editing.LinkKeyPresses;
import ucsg.project.exchange.Exercise;
import ucsg.project.values.SentenceFilter;
import ucsg.workbench.editor.ShownLinks;

/** Correcting links in the window. */
class LinkingTest extends WindowFixture {
    private static final String TREEBANK = """
        1\tSmall\t_\tADJ\t_\t_\t2\tamod\t_\t_
        2\tboats\t_\tNOUN\t_\t_\t3\tnsubj\t_\t_
        3\tleft\t_\tVERB\t_\t_\t0\troot\t_\t_

        1\tGulls\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_
        2\tslept\t_\tVERB\t_\t_\t0\troot\t_\t_
        """;

    private void startLinking(String text, String units) {
        Run.withInput(text, "import", file(), "-", "--from", "text", "--links", units);
        start(Optional.of(file()));
    }

    private ShownLinks links() {
        return read(() -> openProject().editor().links().shown().get().orElseThrow());
    }

    /** Each row as a screen reader says it. */
    private List<String> rows() {
        return read(
                () -> nodes(".link-row").stream().map(Node::getAccessibleText).toList());
    }

    private List<String> rowsThatAre(String state) {
        return read(() -> nodes(".link-row").stream()
                .filter(row -> is(row, state))
                .map(Node::getAccessibleText)
                .toList());
    }

    private String step() {
        return read(() -> openProject().editor().steps().current().get());
    }

    private String place() {
        return textOf(".sentence-header #title") + " " + step();
    }

    private List<Optional<List<Fact>>> storedLinks() {
        try (Project project = Project.openToRead(file())) {
            return Texts.sentencesOf(project, SentenceFilter.ALL).stream()
                    .map(sentence -> Links.checkedIn(sentence.content()))
                    .toList();
        }
    }

    private void type(String opening, String text, String closing) {
        keys(opening);
        write(text);
        keys(closing);
    }

    @Test
    void enterGoesThroughBothLayersOrStaysInOneAndUndoComesBackToTheLayer() {
        startLinking(TEXT, "groups");
        keys("Enter");
        assertThat(place()).isEqualTo("Sentence 1 links");
        assertThat(rows()).startsWith("The cook: nsubj of row 2", "stirred: root");

        keys("Enter");
        assertThat(place()).isEqualTo("Sentence 2 parse");
        keys("Shortcut+Z");
        assertThat(place()).isEqualTo("Sentence 1 links");

        keys("Slash Shift+F6 Down Enter Enter");
        assertThat(place()).isEqualTo("Sentence 4 parse");
        keys("Up Up Slash Enter");
        assertThat(place()).isEqualTo("Sentence 3 links");
        quit();
        assertThat(storedLinks()).extracting(Optional::isPresent).containsExactly(false, true, false, false, false);
    }

    @Test
    void everyCorrectionHasItsKeysAndOutlastsARestart() {
        startLinking("The cook stirred the soup.", "groups");
        keys("Enter Home");

        type("Space", "voc", "Enter");
        keys("G");
        assertThat(links().links().get(0).token()).isZero();
        keys("End");
        type("H", "T", "Tab");
        type("Home", "k2", "Enter");
        await(() -> rows().contains("the soup: k2 of row 1"));
        restart();
        await(() -> !rows().isEmpty());
        assertThat(rows()).containsExactly("The cook: vocative of row 2", "stirred: root", "the soup: k2 of row 1");

        keys("Home Down Shift+Up Enter");
        assertThat(rowsThatAre("moved")).containsExactly("The cook: root");
        assertThat(nodes(".link-row .unit-label"))
                .allMatch(label -> ((Text) label).getFont().getSize() < 12);
        keys("R");
        assertThat(rows().get(1)).isEqualTo("stirred: root");
        keys("End Backspace");
        assertThat(rows().get(2)).isEqualTo("the soup: obj of row 2");
        keys("Delete");
        assertThat(rows().get(2)).isNotEqualTo("the soup: obj of row 2");
        keys("1 S M O Shortcut+Shift+Right");
        assertThat(rows().get(2)).isEqualTo("the soup: obj of row 2");
        assertThat(shown().sentence().annotation().isChecked()).isTrue();
    }

    @Test
    void theKeysThatAreCountedDoReachTheRightLinks() {
        startLinking("Time flies like an arrow and fruit flies like a banana near the old man boats.", "words");
        keys("Slash");
        LinkDraft first = links().draft();
        int doubtful = first.links().get(links().doubts().rows().get(0)).token();
        LinkDraft right = first.take(first.rivalOf(doubtful).orElseThrow())
                .link(3, 10, "goeswith")
                .link(12, 11, "fixed")
                .relabel(16, "dep");
        List<String> counted = new LinkKeyPresses(first, right.facts()).keys();

        for (String key : counted) {
            if (key.length() == 1 && Character.isLowerCase(key.charAt(0))) {
                write(key);
            } else {
                keys(key);
            }
        }

        assertThat(counted).contains("Space").hasSizeLessThan(30);
        assertThat(links().draft().facts()).isEqualTo(right.facts());
    }

    @Test
    void aLetterTakesItsRowsRivalADragGivesAHeadAndABreachIsMarkedButDoesNotBlock() {
        startLinking("Time flies like an arrow and fruit flies like a banana.", "words");
        keys("Slash");
        int row = links().doubts().rows().get(0);
        int token = links().links().get(row).token();
        RatedLink rival = links().rivalOf(token).orElseThrow().link();
        keys("End " + links().letters().get(row));
        assertThat(read(() -> links().isShown(rival))).isTrue();

        robot.drag(nodes(".link-row").get(3), MouseButton.PRIMARY)
                .dropTo(nodes(".link-row").get(11));
        assertThat(rows().get(3)).endsWith("of row 12");
        assertThat(rowsThatAre("breach")).contains(rows().get(3));
        assertThat(textOf("#link-breach")).contains("is punct, so it cannot have");

        keys("Enter");
        quit();
        assertThat(storedLinks().get(0).orElseThrow().get(3).head()).isEqualTo(11);
    }

    @Test
    void twentyRowsAreWholeOnASmallScreenAndALongSentenceScrollsOnlyDownWithTheCursor() {
        Run.withInput(
                "We sang, ".repeat(19) + "and we left.", "import", file(), "-", "--from", "text", "--links", "words");
        size(1366, 720);
        start(Optional.of(file()));
        keys("Slash Home");
        Bounds view = boundsOf(nodes(".link-table .viewport").get(0));
        assertThat(rows()).hasSize(61);
        assertThat(boundsOf(nodes(".link-row").get(19)).getMaxY()).isLessThanOrEqualTo(view.getMaxY());

        keys("End");

        assertThat(boundsOf(nodes(".link-row").get(60)).getMaxY()).isBetween(view.getMinY(), view.getMaxY() + 1);
        assertThat(nodes(".link-row Text")).allMatch(text -> boundsOf(text).getMaxX() <= view.getMaxX());
    }

    @Test
    void clausesAreBandsAndAnEmptyWordCanHeadOne() {
        startLinking("We know that she left.", "words");
        keys("Slash");
        assertThat(read(() -> nodes(".clause-band").get(0).getParent().getAccessibleText()))
                .isEqualTo("Clause ccomp, rows 3 to 5");

        keys("Enter Slash Home Shortcut+U Enter");
        assertThat(rows()).hasSize(7).contains("We: nsubj of row 3", "left: ccomp of row 3");
        keys("R");
        assertThat(rows().get(1)).isEqualTo("NULL: root");
        keys("Shortcut+U Enter");
        assertThat(shown().sentence().text()).isEqualTo("We know that she left.");
    }

    @Test
    void aTreebankOpensOnItsLinksAndWorkOnTheGroupsKeepsThem() {
        Run.withInput(TREEBANK, "import", file(), "-", "--checked", "--links", "words");
        List<Optional<List<Fact>>> imported = storedLinks();
        start(Optional.of(file()));
        await(() -> rows().equals(List.of("Small: amod of row 2", "boats: nsubj of row 3", "left: root")));

        keys("Slash Right S Enter");
        quit();

        assertThat(storedLinks()).hasSize(2).isEqualTo(imported);
        assertThat(Run.of("export", file(), "--to", "conllu").out())
                .contains("2\tamod\t_\tUcsgGroup=B-", "0\troot\t_\t_\n");
    }

    @Test
    void aDisputeIsSettledALinkAtATime() {
        Run.withInput(TREEBANK, "import", file(), "-", "--checked", "--links", "words", "--annotator", "Asha");
        Path other = folder.resolve("other.ucsg");
        Run.withInput(
                TREEBANK.replace("amod", "compound").replace("3\tnsubj", "3\tobj"),
                "import",
                other,
                "-",
                "--checked",
                "--links",
                "words",
                "--annotator",
                "Ben");
        Run.of("merge", file(), other);
        start(Optional.of(file()));
        await(() -> rowsThatAre("doubtful").size() == 2);
        assertThat(textOf("#link-choices")).contains("amod of “boats” Asha", "compound of “boats” Ben");

        keys("A Enter");
        quit();

        assertThat(storedLinks().get(0).orElseThrow())
                .extracting(Fact::label)
                .containsExactly("compound", "nsubj", "root");
    }

    @Test
    void anExerciseOfLinksGivesTheGroupsAndMarksEachLink() {
        Path source = folder.resolve("source.ucsg");
        Run.withInput(
                TREEBANK.replace("amod", "nummod").replace("left", "sank"),
                "import",
                source,
                "-",
                "--checked",
                "--links",
                "words");
        try (Project teacher = Project.open(source)) {
            Exercise.set(teacher, List.of(Links.NAME), Exercise.Feedback.DIFFERENCES, file());
        }
        start(Optional.of(file()));
        await(() -> rows().contains("Small: amod of row 2"));

        keys("Enter");

        awaitText("#exercise", "1 of 2 done");
        assertThat(textOf("#exercise")).contains("you have 2 of the reference's 3 links", "nummod Small ← boats");
    }

    @Test
    void explainSaysWhyTheCursorsLinkWonAndTheLinksCanBeDrawn() throws IOException {
        startLinking("The cook stirred the soup with a spoon.", "words");
        keys("Slash End Up");
        answers.add(folder.resolve("links.svg"));
        keys("Shortcut+Shift+E Enter");
        assertThat(Files.readString(folder.resolve("links.svg"))).contains(">nsubj<", ">spoon<");

        keys("F4");

        assertThat(textOf("#link-heading")).contains("“spoon”: obl of “stirred”, not nmod of “soup”");
        assertThat(textOf("#link-slide")).contains("Most of the lead comes from the encoder's reading");
        keys("Left");
        assertThat(textOf("#link-heading")).startsWith("“a”: det");

        keys("Enter Shortcut+1 Home Slash");
        assertThat(step()).as("keys work after Explain's field is hidden").isEqualTo("parse");
    }

    @Test
    void aProjectWithoutLinksShowsNoneOfThis() {
        startOn(TEXT);
        keys("Slash");

        assertThat(nodes("#steps")).isEmpty();
        assertThat(textOf("#menus")).doesNotContain("Links");
        assertThat(textOf("#status")).contains("This project has only groups");
    }
}
