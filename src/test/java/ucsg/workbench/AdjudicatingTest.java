package ucsg.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.TwoAnnotators.ASHA;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ucsg.pack.EncoderSource;
import ucsg.pack.Progress;
import ucsg.project.Project;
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
                        "A ng 2 of 3: Ben, Chen B ng the island ng by noon Asha",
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
