package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.LayerSamples.checkedIn;
import static ucsg.format.LayerSamples.export;
import static ucsg.format.LayerSamples.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Fact;
import ucsg.cli.Run;
import ucsg.project.Project;

class LayerAdoptionTest extends ProjectFolder {
    private static final String CONLLU =
            "1\tAnn\tAnn\t_\tNP0\tNumber=Sing\t_\t_\t_\tNER=S-PER\n2\tleft\tleave\t_\tVVD\t_\t_\t_\t_\tNER=O\n\n1\tOh\toh\t_\tITJ\t_\t_\t_\t_\tNER=O\n\n";

    @ParameterizedTest
    @ValueSource(strings = {"format-1-team", "format-2-team"})
    void aReleasedProjectAdoptsWhatItKeptUnreadInOneUndoableStep(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Project.class.getResourceAsStream(name + ".ucsg.gz"))) {
            Files.copy(in, project);
        }
        assertThat(Run.of("scheme", project, "adopt").status()).isZero();
        importing(project, file("in.conllu", CONLLU));
        String before = Run.of("scheme", project).out();
        assertThat(Run.of("scheme", project, "adopt").out().replaceAll(" +", " "))
                .contains("| lemma | a field | 2 | Ann leave oh |", "| NER | a span layer | 2 | PER |");

        assertThat(Run.of("scheme", project, "adopt", "features", "--checked").err())
                .contains("adopted features as a field, in 2 sentences");
        assertThat(checkedIn(project, "features")).startsWith("unchecked").endsWith("Number=Sing 0-1", "");
        assertThat(Run.of("scheme", project, "adopt").out()).doesNotContain("features");

        Run.of("scheme", project, "undo");
        assertThat(Run.of("scheme", project).out()).isEqualTo(before);
    }

    @Test
    void anAdoptedLayerGoesBackWhereItCameFromInThatStyle() throws IOException {
        importing(project, file("in.conllu", CONLLU));
        Run.of("scheme", project, "adopt", "names=NER", "--checked");
        assertThat(export(project, "conllu")).isEqualTo(CONLLU);

        LayerSamples.correct(project, "names", layer -> List.of(new Fact(layer, "PER", 0, 2)));

        assertThat(export(project, "conllu"))
                .contains("NER=B-PER\n", "NER=E-PER\n")
                .doesNotContain("names");
    }

    @Test
    void adoptingLeavesAnAnnotatorsWorkAlone() throws IOException {
        importing(project, file("in.conllu", CONLLU));
        Run.of("scheme", project, "adopt", "lemma");
        assertThat(checkedIn(project, "lemma")).containsOnly("unchecked");
        LayerSamples.correctField(project, "lemma", "Ann", "left");

        Run.of("scheme", project, "adopt", "lemma", "--checked");

        assertThat(checkedIn(project, "lemma")).containsExactly("Ann 0-1, left 1-2", "oh 0-1");
    }

    @Test
    void spansThatOverlappedAGroupBecomeALayerAndAreWrittenOnce() throws IOException {
        String told = importing(
                project,
                file(
                        "a.jsonl",
                        "{\"text\":\"Oban Bank fell.\",\"label\":[[0,9,\"ORG\"],[0,4,\"Place Name\"]]}\n{\"text\":\"Tesco fell.\",\"label\":[[0,5,\"ORG\"]]}\n"),
                "--checked",
                "--pack",
                "blank");
        assertThat(told).contains("--spans NAME");
        assertThat(Run.of("scheme", project, "adopt").out()).contains("overlapping", "names=groups");

        Run.of("scheme", project, "adopt", "inner=overlapping", "--checked");
        assertThat(checkedIn(project, "inner")).containsExactly("Place_Name 0-1", "");
        assertThat(export(project, "webanno")).containsOnlyOnce("Place Name");

        Run.of("scheme", project, "undo");
        Run.of("scheme", project, "adopt", "names=groups", "--checked");
        assertThat(checkedIn(project, "names")).containsExactly("Place_Name 0-1, ORG 0-2", "ORG 0-1");
    }

    @Test
    void layersInJsonlThatTheProjectLacksAreKeptForLater() throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());
        Path again = folder.resolve("again.ucsg");
        importing(again, file("out.jsonl", export(project, "jsonl")), "--checked");

        Run.of("scheme", again, "adopt", "names", "--checked");
        Run.of("scheme", again, "adopt", "gloss", "--checked");

        assertThat(checkedIn(again, "names")).isEqualTo(checkedIn(project, "names"));
        assertThat(checkedIn(again, "gloss")).isEqualTo(checkedIn(project, "gloss"));
        assertThat(Run.of("scheme", again, "adopt", "sense").err())
                .contains("its sources have no sense; they have ", "lemma");
    }
}
