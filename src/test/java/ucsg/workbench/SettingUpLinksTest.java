package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.cli.Run;
import ucsg.format.Formats;
import ucsg.format.base.Format;
import ucsg.links.Links;
import ucsg.links.Relations;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.workbench.projects.OpenProject;

class SettingUpLinksTest extends WindowFixture {
    private static final String TREEBANK = """
        1\tSmall\t_\tADJ\t_\t_\t2\tamod\t_\t_
        2\tboats\t_\tNOUN\t_\t_\t3\tnsubj\t_\t_
        3\tleft\t_\tVERB\t_\t_\t0\troot\t_\t_

        1\tGulls\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_
        2\tslept\t_\tVERB\t_\t_\t0\troot\t_\t_

        """;

    private static final String KARAKAS = """
        <Sentence id='1'>
        1\t((\tNP\t<fs name='NP' drel='k1:VGF'>
        1.1\tSmall\tJJ
        1.2\tboats\tNN
        \t))
        2\t((\tVGF\t<fs name='VGF'>
        2.1\tleft\tVM
        \t))
        </Sentence>
        """;

    private void answer(String keys, String text) {
        keys(keys);
        write(text);
        keys("Enter");
    }

    private SchemeDefinition scheme() {
        return openProject().session().project().scheme().orElseThrow();
    }

    private List<String> rows() {
        return read(() -> nodes("#sentences .row").stream()
                .map(Node::getAccessibleText)
                .sorted()
                .toList());
    }

    private static Annotation linksOfTwoWords(String relation) {
        List<Fact> links = List.of(
                Links.link(Links.BETWEEN_WORDS, relation, 0, 1),
                Links.link(Links.BETWEEN_WORDS, "root", 1, Fact.ROOT),
                Links.link(Links.BETWEEN_WORDS, "dep", 2, 1));
        return new Annotation(List.of(LayerWork.checked(Links.BETWEEN_WORDS, links)), new Effort(1, 1), false);
    }

    @Test
    void theSchemeViewTurnsLinksOnAndEditsTheirRelations() {
        startOn(TEXT);
        keys("Enter Shortcut+7 Left");
        keys("Enter");
        awaitText("#options", "karaka");
        keys("1");
        awaitText("#counts", "Groups 1, links 0 of 5 checked");
        keys("Shortcut+Z");
        awaitText("#layers-page", "This project has no links");
        assertThat(textOf("#counts")).startsWith("1 of 5 checked");

        keys("Shortcut+Shift+Z Down");
        awaitText("#label-details", "At most one for a head");
        answer("Enter", "k1");
        answer("R", "after");
        answer("K", "yes");
        answer("S", " daily");
        answer("R", "but");
        write("det case");
        keys("Enter");
        awaitText("#label-details", "its head comes after it; no dependents but det, case");
        assertThat(textOf("#label-details")).contains("k1", "Heads a clause", "eat fish daily");
        answer("Space", "k2");
        answer("M", "obj");
        awaitText(".root", "Merge the relation k2 into obj");
        keys("Enter");
        awaitText("#label-details", "direct object");
        keys("F2");
        assertThat(textOf("#guidelines-panel"))
                .contains("Relations", "k1", "no dependents but det, case")
                .doesNotContain("k2");

        keys("O");
        awaitText("#counts", "Links 0 of 5 checked");
    }

    @Test
    void theListShowsFiltersAndOrdersEachLayerAndCheckedLinksAreLearnt() {
        try (Project project = Texts.project(
                file(), "Gulls sleep. The cook stirred the soup with a spoon. Boats leave. Ships sail.")) {
            project.changeScheme(
                    "add links",
                    scheme -> Links.addedTo(scheme, Links.BETWEEN_WORDS, Relations.toStartWith())
                            .add(Relations.KIND, "k1"));
            Texts.accept(project, 0);
            Texts.accept(project, 1);
            project.retrainings().retrain(Texts.PACK, (stage, done) -> {});
        }
        start(Optional.of(file()));
        OpenProject open = openProject();
        ProjectSentence gulls = Texts.sentenceAt(open.session().project(), 0);
        Annotation links = linksOfTwoWords("k1");
        robot.interact(() -> open.session()
                .change(
                        "accept",
                        gulls,
                        gulls.with(links),
                        () -> open.retraining().accepted(links.effort())));
        awaitText("#counts", "Groups 2, links 1 of 4 checked");
        await(() -> open.retraining().model().get().linker().orElseThrow().isInformed());
        assertThat(rows())
                .startsWith(
                        "1, groups checked, links checked: Gulls sleep.",
                        "2, groups checked: The cook stirred the soup with a spoon.");

        robot.interact(() -> {
            open.queue().show(gulls.position());
            open.queue().taken().set(List.of(Links.NAME));
            open.queue().advance();
        });
        assertThat(shown().sentence().text()).startsWith("The cook");

        answer("Shortcut+Shift+F", "unchecked links");
        assertThat(rows()).hasSize(3).noneMatch(row -> row.contains("Gulls"));
        answer("Shortcut+Shift+O", "confident links");
        long longest = Texts.sentenceAt(open.session().project(), 1).position();
        await(() -> open.queue().listing().get().placeOf(longest) == 2);
    }

    @Test
    void aTreebankOpensAsAProjectOfLinksAndIsExportedWithThem() throws IOException {
        Path out = folder.resolve("out.conllu");
        answers.add(folder.resolve("trees"));
        launch(Optional.of(Files.writeString(folder.resolve("trees.conllu"), TREEBANK)));
        awaitText("#options", "Another language");
        keys("1");
        awaitText("#outlook", "2 sentences to import, 2 of them linked");
        keys("Enter");
        awaitText("#counts", "Links 2 of 2 checked");
        assertThat(ticks()).isEqualTo(2);
        assertThat(scheme().required(Relations.KIND, "nsubj").description()).contains("subject");

        answers.add(out);
        keys("Shortcut+E");
        awaitText(".root", "Export 2 checked sentences");
        chooseFormat(Formats.BRACKETS);
        assertThat(textOf(".root")).contains("Export 0 checked sentences", "brackets cannot hold it");
        chooseFormat(Formats.CONLLU);
        keys("Enter");
        awaitText("#status", "Exported 2 sentences");
        assertThat(out).hasContent(TREEBANK);
    }

    @SuppressWarnings("unchecked")
    private void chooseFormat(Format format) {
        robot.interact(() -> ((ChoiceBox<Format>) nodes("#export-format").get(0)).setValue(format));
    }

    @Test
    void importingOffersLinksBetweenGroupsAndTheyBringTheGroups() throws IOException {
        Run.withInput("Gulls sleep.", "import", file(), "-", "--pack", "blank");
        start(Optional.of(file()));
        answers.add(Files.writeString(folder.resolve("roles.ssf"), KARAKAS));
        keys("Shortcut+I");
        awaitText("#keep-links", "links between groups");
        assertThat(textOf("#outlook")).doesNotContain("linked");
        robot.interact(() -> ((CheckBox) nodes("#keep-links").get(0)).fire());
        awaitText("#outlook", "1 of them linked");
        keys("Enter");
        awaitText("#counts", "Groups 1, links 1 of 2 checked");
        assertThat(scheme().inUse(Relations.KIND)).extracting("name").containsExactlyInAnyOrder("k1", "root");
    }

    @Test
    void theSampleOffersLinksAndANewProjectCanStartWithThem() {
        start(Optional.empty());
        assertThat(textOf("#status")).contains("Try links");

        answers.add(folder.resolve("roles"));
        keys("Shortcut+N");
        awaitText("#options", "One of these, with links");
        keys("9");
        awaitText("#options", "karaka");
        keys("4");
        awaitText("#options", "My own scheme, in English");
        keys("4");
        awaitText("#counts", "Groups 0, links 0 of 0 checked");
        assertThat(Links.layerIn(scheme())).contains(Links.BETWEEN_GROUPS);
        assertThat(scheme().inUse(Relations.KIND)).hasSize(2);
        assertThat(textOf("#status")).doesNotContain("Try links");
    }

    @Test
    void theSchemeViewAddsAndRemovesFieldsAndSpanLayers() {
        startOn(TEXT);
        keys("Shortcut+7 Left");
        answer("F", "features");
        keys("Enter");
        awaitText("#layers-page", "Features: Name=Value pairs on words");
        answer("T", "names");
        awaitText("#layers-page", "Types of spans in names");
        answer("Space", "PER");
        awaitText("#label-details", "PER");
        answer("K", "B");
        await(() -> scheme().required(LabelKind.typesOf("names"), "PER").key().equals("B"));
        keys("Slash Slash Shift+Backspace");
        awaitText(".root", "Remove the layer features?");
        keys("Enter");
        awaitText("#layers-page", "This project has no links");
        assertThat(scheme().furtherLayers()).containsExactly(Spans.named("names"));
    }
}
