package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.TwoAnnotators.ASHA;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import ucsg.pack.EncoderSource;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.team.Merge;
import ucsg.project.team.TwoAnnotators;

class AdjudicatingTest extends WindowFixture {
    private static final String FIRST =
            ASHA + "[ng Boats/NN2] [vg left/VVD] [ng from/PRP the/AT0 quay/NN1] [ng at/PRP noon/NN1] ./PUN\n"
                    + "[ng Boats/NN2] [vg left/VVD] [ng at/PRP dawn/NN1] ./PUN\n";
    private static final String SECOND = TwoAnnotators.BEN
            + "[ng Boats/NN2] [vg left/VVD] [avg from/PRP the/AT0 quay/NN1] [ng at/PRP noon/NN0] ./PUN\n"
            + "[ng Boats/NN2] [vg left/VVD] [avg at/PRP dawn/NN1] ./PUN\n";

    @Test
    void oneAnnotatorsBoundaryIsTakenWithAnothersTag() {
        startWithThreeAnnotators();
        keys("Shortcut+Shift+A Down");
        assertThat(textOf("#disagreements"))
                .contains(
                        "A ng the island by noon 2 of 3: Ben, Chen B ng the island ng by noon Asha",
                        "noon A NN0 2 of 3: Ben, Chen B NN1 Asha");

        keys("B");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 2 of 4", "1 of 2 differences chosen", "✓ Asha");
        keys("Shortcut+Z");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 2 of 4", "0 of 2 differences chosen");
        keys("B Shift+U Backspace");
        assertThat(textOf(".disputes-sheet")).contains("0 of 2 differences chosen");
        keys("B Enter");
        assertThat(strip()).isEqualTo("[ng We] [vg reached] [ng the island] [ng by noon] .");
        keys("Shortcut+Shift+A A");
        assertThat(exported()).contains("[ng the/AT0 island/NN1] [ng by/PRP noon/NN0]");

        keys("Shift+Enter");
        assertThat(exported()).contains("[avg from/PRP the/AT0 quay/NN1] [ng at/PRP noon/NN0]");
    }

    @Test
    void aConfusionLeadsToItsDisputeWhichSettlesItsLikesInOneStep() {
        startWithThreeAnnotators();
        keys("Shortcut+Shift+A Right");
        awaitText(".agreement", "groups 3 5 20.0");
        keys("Enter");
        assertThat(textOf("#confusion-caption")).startsWith("ng / avg: 6 times");
        assertThat(textOf("#confusion-places")).contains("Asha: ng · Ben, Chen: avg");
        keys("Enter Enter Shift+B");
        awaitText("#alike-summary", "2 of 3 places ticked: settles 1 dispute, and leaves 1 with other differences");
        keys("A");
        assertThat(textOf("#alike-summary")).startsWith("3 of 3 places ticked: settles 2 disputes");

        keys("Enter");
        assertThat(exported())
                .contains("[vg waved/VVD] [ng from", "[ng at/PRP dawn")
                .doesNotContain("noon");
        keys("Down");
        assertThat(textOf(".disputes-sheet")).contains("Dispute 2 of 2", "1 of 2 differences chosen");
        keys("Shortcut+Z");
        assertThat(textOf("#dispute-title")).endsWith("of 4");
        assertThat(exported()).hasLineCount(1);
    }

    @Test
    void aDivisionIsChosenByADigitAndThenTheRestOfTheDifferences() {
        try (Project ben = Texts.project(folder.resolve("Ben.ucsg"), "Boats left Port Erin.")) {
            ben.redivide(Resegmentation.joinTokens(Texts.sentenceAt(ben, 0), 2, 4));
            TwoAnnotators.check(
                    ben, 0, TwoAnnotators.analysis("[ng Boats/NN2] [vg left/VVN] [ng Erin/NP0] ./PUN\n", 0));
        }
        try (Project project = TwoAnnotators.checkedBy(
                file(), "Lead", "[ng Boats/NN2] [vg left/VVD] [ng Port/NP0 Erin/NP0] ./PUN\n")) {
            project.additions().setEncoder(EncoderSource.NONE);
            Merge.into(project, List.of(folder.resolve("Ben.ucsg")), Progress.IGNORED);
        }
        start(Optional.of(file()));
        assertThat(textOf("#attribution")).contains("divided this text differently");
        assertThat(textOf("#state")).isEqualTo("· disputed");
        keys("Shortcut+Shift+A");
        assertThat(read(() -> nodes("#divisions .token").stream()
                        .filter(token -> token.getPseudoClassStates().contains(PseudoClass.getPseudoClass("differing")))
                        .map(token -> ((Label) token).getText())
                        .toList()))
                .containsExactly("Port", "Erin", "Port Erin");
        keys("2");
        assertThat(textOf("#disagreements")).contains("left", "VVD Lead").doesNotContain("Erin");
        keys("Shortcut+Z");
        assertThat(textOf("#dispute-title")).isEqualTo("Dispute 1 of 1, over the division into sentences and tokens");
        keys("Shift+B");
        awaitText("#alike-summary", "1 of 1 place ticked");
        assertThat(textOf("#alike")).contains("take Port Erin not Port Erin");
        keys("Esc Shift+A");
        awaitText("#alike-summary", "1 of 1 place ticked");
        keys("Enter");
        assertThat(textOf("#sides")).containsSubsequence("Lead", "ann, from another division");
        keys("1");
        assertThat(exported()).isEqualTo("[ng Boats/NN2] [vg left/VVD] [ng Port/NP0 Erin/NP0] ./PUN\n");
    }

    private void startWithThreeAnnotators() {
        List<Path> others = Stream.of("Ben", "Chen")
                .map(name -> {
                    TwoAnnotators.checkedBy(folder.resolve(name + ".ucsg"), name, SECOND)
                            .close();
                    return folder.resolve(name + ".ucsg");
                })
                .toList();
        try (Project project = TwoAnnotators.checkedBy(file(), "Asha", FIRST)) {
            project.additions().setEncoder(EncoderSource.NONE);
            Merge.into(project, others, Progress.IGNORED);
        }
        start(Optional.of(file()));
    }

    private String exported() {
        return TwoAnnotators.exported(openProject().session().project(), Optional.empty());
    }
}
