package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Annotation;
import ucsg.annotation.ParseLayers;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Draft;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

class HandOutTest {
    private static final String TEXT = IntStream.rangeClosed(1, 20)
            .mapToObj(number -> "The boat carried " + number + " crates.")
            .collect(Collectors.joining(" "));

    @TempDir
    Path folder;

    @Test
    void theSharesCoverThePoolAndMeetOnlyInTheOverlap() {
        try (Project project = Texts.project(folder.resolve("p.ucsg"), TEXT)) {
            List<List<String>> shares = handOut(project, HandOut.Pool.NEW, 99, "Asha", "Ben", "Chen").stream()
                    .map(HandOutTest::textsOf)
                    .toList();
            assertThat(shares).allSatisfy(share -> assertThat(share).hasSize(10));
            Map<String, Long> copies = shares.stream()
                    .flatMap(List::stream)
                    .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
            assertThat(copies.values())
                    .hasSize(20)
                    .containsOnly(1L, 3L)
                    .filteredOn(count -> count == 3)
                    .hasSize(5);
        }
    }

    @Test
    void aLaterHandOutGoesOnWhereTheLastStopped() {
        try (Project project = Texts.project(folder.resolve("p.ucsg"), TEXT)) {
            Texts.accept(project, 0);
            handOut(project, HandOut.Pool.NEW, 18, "Asha");
            assertThat(textsOf(handOut(project, HandOut.Pool.NEW, 5, "Ben").get(0)))
                    .containsExactly("The boat carried 20 crates.");
            assertThatThrownBy(() -> handOut(project, HandOut.Pool.NEW, 5, "Chen"))
                    .hasMessageContaining("no sentence is left");
        }
    }

    @Test
    void aShareIsItsAnnotatorsAndShowsNobodyElsesAnalyses() {
        try (Project project = TwoAnnotators.checkedBy(folder.resolve("p.ucsg"), "Asha", TwoAnnotators.ASHA);
                Project share = Project.open(
                        handOut(project, HandOut.Pool.CHECKED, 9, "Ben").get(0).file())) {
            assertThat(share.annotator()).isEqualTo("Ben");
            assertThat(share.sentences().counts()).isEqualTo(new SentenceCounts(3, 0, 0, 0));
            assertThat(share.annotations().annotators()).isEmpty();
        }
    }

    @Test
    void byDocumentEachGoesWholeToOneAnnotatorOrToAll() {
        try (Project project = Project.create(folder.resolve("p.ucsg"), "english", "ann")) {
            for (int sentences : new int[] {5, 1, 2, 3, 1, 4}) {
                String text = ("Boat " + project.documents().list().size() + " left. ").repeat(sentences);
                project.add(List.of(NewDocument.unchecked(Texts.read(text))), Progress.IGNORED);
            }
            List<String> names = List.of("Asha", "Ben");

            assertThat(new HandOut(names, HandOut.Pool.NEW, 15, 20, false, List.of(), true)
                            .writeTo(folder, project, Progress.IGNORED))
                    .map(share -> String.join("", textsOf(share)).replaceAll("\\D", ""))
                    .containsExactly("0000022", "1223334");
            assertThatThrownBy(() -> new HandOut(names, HandOut.Pool.NEW, 15, 0, false, List.of(), true)
                            .writeTo(folder, project, Progress.IGNORED))
                    .hasMessageContaining("too few documents");
        }
    }

    @Test
    void aFileInTheWayStopsTheWholeHandOut() throws IOException {
        Path taken = Files.writeString(folder.resolve("p-Ben.ucsg"), "a week's work");
        try (Project project = Texts.project(folder.resolve("p.ucsg"), TEXT)) {
            assertThatThrownBy(() -> handOut(project, HandOut.Pool.NEW, 9, "Asha", "Ben"))
                    .hasMessageContaining("exists already");
            assertThat(taken).hasContent("a week's work");
            assertThat(folder.resolve("p-Asha.ucsg")).doesNotExist();
            assertThat(project.settings().handedOut(ParseLayers.STEP)).isEmpty();
        }
    }

    @Test
    void withSuggestionsHiddenThereAreOnlyTheAnnotatorsOwnGroups() {
        Draft blank = new Draft(
                Texts.PACK.model().unaided(), Sentence.of(List.of("We", "saw", "the", "boat", ".")), Annotation.NONE);
        assertThat(blank.analysis().groups()).isEmpty();
        assertThat(blank.lattice().count()).isOne();
        assertThat(blank.label(0, 4, Texts.NG).split(2).analysis().groups())
                .containsExactly(new Group(Texts.NG, 0, 2), new Group(Texts.NG, 2, 4));
        assertThat(blank.retag(1, new Tag("NN1")).analysis().tags().get(1)).isEqualTo(new Tag("NN1"));
    }

    private List<HandOut.Share> handOut(Project project, HandOut.Pool pool, int most, String... names) {
        return new HandOut(List.of(names), pool, most, 25, false).writeTo(folder, project, Progress.IGNORED);
    }

    private static List<String> textsOf(HandOut.Share share) {
        try (Project project = Project.open(share.file())) {
            return Texts.sentencesOf(project, SentenceFilter.ALL).stream()
                    .map(ProjectSentence::text)
                    .toList();
        }
    }
}
