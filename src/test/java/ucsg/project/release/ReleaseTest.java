package ucsg.project.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.format.Formats;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.team.TwoAnnotators;
import ucsg.project.values.NewDocument;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

class ReleaseTest {
    @TempDir
    Path folder;

    @Test
    void documentsStayWholeAndTheSeedAloneDecidesWhere() throws IOException {
        try (Project forwards = project("a", IntStream.range(0, 20));
                Project backwards = project("b", IntStream.range(0, 20).map(number -> 19 - number))) {
            assertThat(release(forwards, "one", 1).sentences()).containsExactly(32, 4, 4);
            release(backwards, "two", 1);
            release(forwards, "three", 2);
            assertThat(linesOf("two", "test")).hasSameElementsAs(linesOf("one", "test"));
            assertThat(linesOf("three", "test")).isNotEqualTo(linesOf("one", "test"));
            assertThat(linesOf("one", "dev").stream()
                            .map(line -> line.replaceAll("\\D+", " ").split(" ", -1)[1])
                            .distinct())
                    .hasSize(2);
        }
    }

    @Test
    void theSameProjectGivesTheSameBytes() throws IOException {
        try (Project project = project("a", IntStream.range(0, 5))) {
            assertThat(release(project, "one", 1).sentences()).containsExactly(6, 2, 2);
            release(project, "two", 1);
        }
        try (Stream<Path> files = Files.list(folder.resolve("one"))) {
            assertThat(files)
                    .hasSize(5)
                    .allSatisfy(file -> assertThat(file)
                            .hasSameBinaryContentAs(folder.resolve("two").resolve(file.getFileName())));
        }
    }

    @Test
    void aGrowingCorpusMovesNoDocumentToAnotherPart() throws IOException {
        try (Project project = project("a", IntStream.range(0, 10))) {
            release(project, "one", 1);
            List<List<String>> before = List.of(linesOf("one", "train"), linesOf("one", "dev"), linesOf("one", "test"));
            IntStream.range(10, 30).forEach(number -> add(project, number));
            assertThat(release(project, "one", 1).sentences()).containsExactly(48, 6, 6);
            for (int part = 0; part < before.size(); part++) {
                assertThat(linesOf("one", Split.PARTS.get(part))).containsAll(before.get(part));
            }
        }
    }

    @Test
    void onlyCheckedSentencesGoOutAndTheCardSaysWhatDidNot() throws IOException {
        try (Project project = TwoAnnotators.merged(folder)) {
            project.add(List.of(NewDocument.unchecked(Texts.read("The tide turned. A bell rang."))), Progress.IGNORED);
            Texts.accept(project, 3);
            assertThat(release(project, "one", 1).summary())
                    .isEqualTo(
                            "Released 1 train, 1 dev, 0 test sentences; left out 1 unchecked and 2 disputed; there are too few documents to fill every part");
        }
        assertThat(linesOf("one", "train") + " " + linesOf("one", "dev"))
                .contains("gulls", "tide")
                .doesNotContain("bell", "quay");
        assertThat(Files.readString(folder.resolve("one/README.md")).replaceAll(" +", " "))
                .contains(
                        "Left out: 1 unchecked, 2 in open dispute",
                        "| Tokens | 4 | 4 | 0 | 8 |",
                        "| ng | 1 | 1 | 0 | 2 |",
                        "| VVD | 1 | 1 | 0 | 2 |",
                        "| Asha | 1 | 1 | 0 | 0 | 0 | 2 |",
                        "| Asha and Ben | 3 | 70.6 |",
                        "100.0% were accepted unchanged",
                        "the pack `english`");
    }

    @Test
    void somebodyElsesFileIsNeverReplaced() throws IOException {
        Path readme =
                Files.writeString(Files.createDirectory(folder.resolve("one")).resolve("README.md"), "mine");
        try (Project project = project("a", IntStream.of(1))) {
            assertThatThrownBy(() -> release(project, "one", 1)).hasMessageContaining("not from a release");
        }
        assertThat(readme).hasContent("mine");
    }

    @Test
    void aRenamedOrMovedDocumentKeepsItsPartAndSoDoesItsCorrectedText() throws IOException {
        try (Project project = project("a", IntStream.range(0, 9))) {
            project.add(List.of(named("tide.txt", "[ng tide/NN1]\n")), Progress.IGNORED);
            project.editDocuments().rename(10, "=Tide");
            release(project, "one", 1);
            Path list = folder.resolve("one").resolve(Release.DOCUMENTS);
            assertThat(Files.readString(list)).contains("\t'=Tide\t");
            Files.writeString(list, Files.readString(list).replaceAll("(?m)^\\w+(?=.*Tide)", "test"));
            List<String> dev = linesOf("one", "dev");
            List<String> train = linesOf("one", "train").stream()
                    .filter(line -> !line.contains("tide"))
                    .toList();

            project.removeDocumentOf(Texts.sentenceAt(project, 18));
            project.add(List.of(named("tide.txt", "[ng tides/NN2]\n")), Progress.IGNORED);
            project.editDocuments().rename(3, "Third");
            project.editDocuments()
                    .reorder(LongStream.range(0, 11)
                            .map(place -> 11 - place)
                            .boxed()
                            .toList());
            release(project, "one", 1);
            assertThat(linesOf("one", "test").get(0)).contains("tides");
            assertThat(linesOf("one", "dev")).hasSameElementsAs(dev);
            assertThat(linesOf("one", "train")).hasSameElementsAs(train).isNotEqualTo(train);
        }
    }

    @Test
    void theCardHasTheEditionTheBalancedFieldAndTheSourcesAsText() throws IOException {
        try (Project project = project("a", IntStream.range(0, 30))) {
            project.editDocuments().set(idsFrom(1, 20), "genre", "news");
            project.editDocuments().set(idsFrom(21, 30), "genre", "a|b <i>");
            project.editDocuments().set(idsFrom(1, 20), "source", "[Post](x)");
            project.editDocuments().set(idsFrom(1, 30), "License", "CC0");
            new Edition("Harbour *Bank*", "1.0", "<b>CC BY").rememberIn(project);
            Release balanced = new Release(Split.of(1, Split.USUAL).balancedBy("genre"), Formats.BRACKETS);
            balanced.writeTo(folder.resolve("one"), project, Texts.PACK, Progress.IGNORED);
            assertThat(balanced.writeTo(folder.resolve("one"), project, Texts.PACK, Progress.IGNORED)
                            .summary())
                    .isEqualTo("Released 48 train, 6 dev, 6 test sentences");
            assertThatThrownBy(() -> new Release(balanced.split().balancedBy("era"), Formats.BRACKETS)
                            .writeTo(folder.resolve("two"), project, Texts.PACK, Progress.IGNORED))
                    .hasMessageContaining("the field era");
        }
        assertThat(Files.readString(folder.resolve("one/README.md")).replaceAll(" +", " "))
                .startsWith("# Harbour \\*Bank\\*\n\n- Version: 1.0\n- Licence: \\<b>CC BY\n")
                .contains(
                        "balanced by genre",
                        "| news | 32 | 4 | 4 | 40 |",
                        "| a\\|b \\<i> | 16 | 2 | 2 | 20 |",
                        "| [Post\\](x) | CC0 | 20 | 40 |",
                        "| (none) | CC0 | 10 | 20 |");
    }

    @Test
    void balancingALaterReleaseMovesNothingAndSaysWhatItCouldNotDo() throws IOException {
        try (Project project = project("a", IntStream.range(0, 10))) {
            release(project, "one", 1);
            List<String> test = linesOf("one", "test");
            project.editDocuments().set(idsFrom(1, 5), "genre", "news");
            assertThat(new Release(Split.of(1, Split.USUAL).balancedBy("genre"), Formats.BRACKETS)
                            .writeTo(folder.resolve("one"), project, Texts.PACK, Progress.IGNORED)
                            .summary())
                    .contains(
                            "of the balanced field could not be in every part", "or another balance kept their parts");
            assertThat(linesOf("one", "test")).isEqualTo(test);
        }
    }

    private static Set<Long> idsFrom(long first, long last) {
        return LongStream.rangeClosed(first, last).boxed().collect(Collectors.toSet());
    }

    private static NewDocument named(String name, String text) {
        NewDocument read = NewDocument.checked(Texts.read(text), Texts.PACK.model());
        return new NewDocument(name, read.text(), read.sentences());
    }

    private Project project(String name, IntStream documents) {
        Project project = Project.create(folder.resolve(name + ".ucsg"), "english", "Asha");
        documents.forEach(number -> add(project, number));
        return project;
    }

    private static void add(Project project, int number) {
        Texts.addChecked(project, "[ng " + number + "/CRD] [vg came/VVD]\n[ng " + number + "/CRD] [vg went/VVD]\n");
    }

    private Release.Outcome release(Project project, String name, long seed) {
        return new Release(Split.of(seed, Split.USUAL), Formats.BRACKETS)
                .writeTo(folder.resolve(name), project, Texts.PACK, Progress.IGNORED);
    }

    private List<String> linesOf(String release, String part) throws IOException {
        return Files.readAllLines(folder.resolve(release).resolve(part + ".txt"));
    }

    @Test
    void sentencesOutsideTheSchemeAreLeftOutAndCounted() throws IOException {
        TwoAnnotators.checkedBy(folder.resolve("p.ucsg"), "Asha", TwoAnnotators.ASHA)
                .close();
        // As an older project, whose pack was changed before it kept a scheme.
        Texts.sql(
                folder.resolve("p.ucsg"),
                "DELETE FROM label; DELETE FROM setting WHERE name = 'scheme'; REPLACE INTO setting VALUES ('pack', 'conll2000')");
        try (Project project = Project.open(folder.resolve("p.ucsg"), "Asha")) {
            Analysis chunks =
                    new Analysis(Collections.nCopies(4, new Tag("NN")), List.of(new Group(new GroupType("NP"), 0, 2)));
            TwoAnnotators.check(project, 0, chunks);
            Release.Outcome outcome = new Release(Split.of(1, "100/0/0"), Formats.BRACKETS)
                    .writeTo(folder.resolve("out"), project, Pack.load("conll2000"), Progress.IGNORED);
            assertThat(outcome.summary()).contains("left out 2 with a tag or type that the scheme lacks");
            assertThat(Files.readAllLines(folder.resolve("out/train.txt")))
                    .containsExactly("[NP The/NN gulls/NN] slept/NN ./NN");
        }
    }
}
