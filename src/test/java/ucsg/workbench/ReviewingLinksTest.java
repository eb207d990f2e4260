package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.Treebanks.GROUPS;
import static ucsg.project.team.Treebanks.OTHER_GROUPS;
import static ucsg.project.team.Treebanks.OTHER_WORDS;
import static ucsg.project.team.Treebanks.WORDS;
import static ucsg.project.team.Treebanks.linksOf;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Fact;
import ucsg.links.Links;
import ucsg.links.Relations;
import ucsg.pack.EncoderSource;
import ucsg.project.Project;
import ucsg.project.team.Treebanks;
import ucsg.project.team.TwoAnnotators;
import ucsg.workbench.editor.EditorViewModel;

class ReviewingLinksTest extends WindowFixture {
    @Test
    void linksAreComparedAdjudicatedAndChangedByKeyboard() {
        start(Optional.of(Treebanks.merged(file(), WORDS, OTHER_WORDS)));
        awaitText("#disputed", "2 disputed");
        keys("Shortcut+Shift+A");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 1 of 2, over links");
        assertThat(textOf("#disagreements")).isEqualTo("links 6 quay A obl of 2 saw Asha B nmod of 3 boats Ben");
        keys("2");
        assertThat(links(1)).isEqualTo(linksOf(OTHER_WORDS, 1));
        keys("Shortcut+Z");
        assertThat(textOf("#disagreements")).contains("quay");
        keys("1 1 Right");
        awaitText(".agreement", "Asha and Ben 3 92.9 85.7 33.3");
        assertThat(textOf(".agreement")).contains("nmod / obl 1 quay").doesNotContain("confused types");

        keys("Shortcut+G Shortcut+P");
        write(":obl");
        awaitText(".search-sheet", "2 hits in 2 sentences");
        assertThat(textOf(".link-line")).contains("6 quay obl 2");
        keys("Enter C");
        write("nmod");
        keys("Enter");
        awaitText(".search-sheet", "2 sentences will change");
        assertThat(textOf(".link-change")).contains("quay obl of 2 saw nmod of 2 saw");
        keys("Enter");
        awaitText("#status", "Changed 2 sentences");
        assertThat(links(2)).isEqualTo(linksOf(WORDS.replace("obl", "nmod"), 2));
        keys("Shortcut+Z");
        assertThat(links(2)).isEqualTo(linksOf(WORDS, 2));
        awaitText(".search-sheet", "2 hits in 2 sentences");
        keys("Enter");
        assertThat(cursor()).isEqualTo("links at quay");
    }

    @Test
    void linksBetweenOtherGroupsCannotBePicked() {
        start(Optional.of(Treebanks.merged(file(), GROUPS, OTHER_GROUPS)));
        keys("Shortcut+Shift+A");
        assertThat(textOf("#disagreements")).contains("5 to the crew A no link on this word Asha B k4 of 3 gave");
        keys("Enter");
        assertThat(cursor()).isEqualTo("links at soup");
        keys("Shortcut+Shift+A Down Enter");
        assertThat(cursor()).startsWith("parse at");
        keys("Shortcut+Shift+A");
        assertThat(textOf("#dispute-title")).isEqualTo("Dispute 2 of 3");
        keys("1");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 2 of 2, over links", "do not fit the checked groups");
        keys("2");
        assertThat(links(1)).isEmpty();
        keys("1");
        assertThat(links(1)).isEqualTo(linksOf(GROUPS, 1));
    }

    @Test
    void progressChartsEachLayerApart() {
        try (Project project = TwoAnnotators.checkedBy(file(), "Asha", TwoAnnotators.ASHA)) {
            project.additions().setEncoder(EncoderSource.NONE);
            project.changeScheme(
                    "add links",
                    scheme -> Links.addedTo(scheme, Links.BETWEEN_GROUPS, List.of())
                            .add(Relations.KIND, "k1")
                            .add(Relations.KIND, "root"));
            Treebanks.check(project, 0, linksOf("[ng The/_ gulls/_/3/k1] [vg slept/_/0/root]", 0));
        }
        start(Optional.of(file()));
        keys("Shortcut+K");
        write("Progress");
        keys("Enter");
        awaitText(".standing", "Groups Links 3 of 3 checked The charts fill");
        keys("Right");
        awaitText(".standing", "1 of 3 checked 100% accepted unchanged\n0.0 corrections and 2.0 s a sentence");
        assertThat(textOf(".progress-view")).doesNotContain("Group F1");
    }

    /** The step that Annotate shows, and the word that its cursor is on. */
    private String cursor() {
        EditorViewModel editor = openProject().editor();
        return read(() -> editor.steps().current().get() + " at "
                + shown().word(editor.selection().get().cursor()));
    }

    private List<Fact> links(int index) {
        return Treebanks.checkedLinks(openProject().session().project(), index);
    }
}
