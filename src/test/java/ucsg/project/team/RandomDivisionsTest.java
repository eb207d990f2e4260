package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Fact;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;

class RandomDivisionsTest extends DivisionFixture {

    @Test
    void anyDivisionsInAnyLayerKeepWhatFitsAndMergeOnlyOnce() throws IOException {
        Random random = new Random(1);
        Path root = folder;
        int disputes = 0;
        for (int trial = 0; trial < Integer.getInteger("ucsg.trials", 4); trial++) {
            folder = Files.createDirectory(root.resolve("trial" + trial));
            try (Project project = RandomDivisions.handedOut(folder.resolve("main.ucsg"), random)) {
                merge(project, "Asha", "Ben", "Chen");
                String open = RandomDivisions.stateOf(project);
                String agreement = Agreement.of(project, Progress.IGNORED).text();
                int choices = 0;
                for (; !project.store().divisions().disputes().isEmpty(); choices++) {
                    RandomDivisions.choose(project, random.nextInt(12));
                }
                disputes += choices;
                String settled = RandomDivisions.stateOf(project);
                for (String person : RandomDivisions.PEOPLE) {
                    work(person, share -> assertKept(share, project));
                }
                assertThat(figuresIn(Agreement.of(project, Progress.IGNORED).text()))
                        .isEqualTo(figuresIn(agreement));
                long version = project.version();
                merge(project, "Chen", "Asha", "Ben");
                assertThat(project.version()).isEqualTo(version);
                try (Project other = Project.create(folder.resolve("other.ucsg"), "english", "Lead")) {
                    Merge.into(other, List.of(project.file()), Progress.IGNORED);
                    assertThat(other.store().divisions().disputes()).isEmpty();
                    assertThat(figuresIn(Agreement.of(other, Progress.IGNORED).text()))
                            .isEqualTo(figuresIn(agreement));
                }
                IntStream.range(0, choices).forEach(times -> project.undo());
                assertThat(RandomDivisions.stateOf(project)).isEqualTo(open);
                IntStream.range(0, choices).forEach(times -> project.redo());
                assertThat(RandomDivisions.stateOf(project)).isEqualTo(settled);
                assertThat(String.join(
                                        "",
                                        RandomDivisions.sentencesOf(project).stream()
                                                .flatMap(sentence -> sentence.words().stream())
                                                .toList())
                                .replaceAll("NULL| ", ""))
                        .isEqualTo(RandomDivisions.TEXT.replace(" ", ""));
            }
        }
        assertThat(disputes).isGreaterThan(3);
    }

    /** Each fact other than a link whose tokens the project has too is there under its annotator's name, and every analysis is valid. */
    private static void assertKept(Project share, Project project) {
        for (ProjectSentence own : RandomDivisions.sentencesOf(project)) {
            for (String step : project.steps()) {
                List<CheckedAnalysis> opinions =
                        project.annotations().of(own, step).opinions();
                own.content()
                        .annotations()
                        .values()
                        .forEach(work -> work.layers()
                                .forEach(layer ->
                                        assertThat(layer.fault(own.size())).isEmpty()));
                for (ProjectSentence their : RandomDivisions.sentencesOf(share)) {
                    List<Fact> fitting = their.content().facts().stream()
                            .filter(fact -> fact.layer().step().equals(step) && fact.head() == Fact.NO_HEAD)
                            .flatMap(fact ->
                                    fact
                                            .moved(token -> own.tokens()
                                                    .indexOf(their.tokens().get(token)))
                                            .stream())
                            .toList();
                    if (!opinions.isEmpty() && !fitting.isEmpty()) {
                        assertThat(opinions)
                                .filteredOn(opinion -> opinion.annotator().equals(share.annotator()))
                                .singleElement()
                                .satisfies(
                                        opinion -> assertThat(opinion.facts()).containsAll(fitting));
                    }
                }
            }
        }
    }

    @Test
    void theOrderOfMergingChangesNothing() throws IOException {
        Random random = new Random(2);
        Path root = folder;
        int taken = 0;
        for (int trial = 0; trial < Integer.getInteger("ucsg.trials", 4); trial++) {
            folder = Files.createDirectory(root.resolve("trial" + trial));
            try (Project project = RandomDivisions.handedOut(folder.resolve("main.ucsg"), random)) {
                merge(project, "Asha", "Ben", "Chen");
                String atOnce = RandomDivisions.stateOf(project);
                project.undo();
                List<String> people = new ArrayList<>(RandomDivisions.PEOPLE);
                Collections.shuffle(people, random);
                for (String person : people) {
                    taken += merge(project, person).get(0).redivided.size();
                }
                assertThat(RandomDivisions.stateOf(project))
                        .as("trial %d", trial)
                        .isEqualTo(atOnce);
            }
        }
        assertThat(taken).isPositive();
    }
}
