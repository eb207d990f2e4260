package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.LayeredTexts.FEATURES;
import static ucsg.project.team.LayeredTexts.NAMES;
import static ucsg.project.team.LayeredTexts.checkedIn;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Layer;
import ucsg.project.team.LayeredTexts;

class ReviewingLayersTest extends WindowFixture {
    @Test
    void valuesAndSpansAreAdjudicatedAndChangedByKeyboard() {
        start(Optional.of(LayeredTexts.merged(file())));
        keys("Shortcut+Shift+A");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 1 of 4, over names");
        assertThat(textOf("#disagreements")).isEqualTo("names 1 Leeds A LOC Asha B not marked Ben");
        keys("1");
        assertThat(textOf("#disagreements")).isEqualTo("lemma 2 saw A see Asha B saw Ben");
        keys("1 2 1");
        assertThat(checked(1, NAMES)).isEqualTo("[ORG Zoë] [LOC Leeds]");

        keys("Shortcut+G Shortcut+P");
        write("lemma=meet");
        awaitText(".search-sheet", "2 hits in 2 sentences");
        keys("Enter C");
        write("feat");
        keys("Enter");
        write("Mood=Ind");
        keys("Enter");
        awaitText(".search-sheet", "2 sentences will change");
        keys("Enter");
        awaitText("#status", "Changed 2 sentences");
        assertThat(checked(2, FEATURES)).isEqualTo("meets/Mood=Ind|Number=Sing|Tense=Pres");

        keys("Shortcut+G");
        write("names=ORG");
        awaitText(".search-sheet", "4 hits in 3 sentences");
        keys("Enter Down Down Space C");
        write("LOC");
        keys("Enter");
        awaitText(".search-sheet", "3 sentences will change");
        keys("Enter");
        awaitText(".search-sheet", "1 hit in 1 sentence");
        assertThat(checked(2, NAMES)).isEqualTo("[ORG Bank of Acme] [LOC Acme]");
        keys("Enter");
        assertThat(read(() -> openProject().editor().steps().current().get())).isEqualTo("names");

        // The table of fields has the focus, which must not pass to the query.
        keys("F6 Shortcut+5 Right");
        awaitText(".review", "The check lists");
    }

    private String checked(int index, Layer layer) {
        return read(() -> {
            openProject().session().flush();
            return checkedIn(openProject().session().project(), index, layer);
        });
    }
}
