package ucsg.project.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.team.LayeredTexts;
import ucsg.project.team.Treebanks;
import ucsg.project.values.SearchScope;

class ConcordanceTest {
    @TempDir
    Path folder;

    @Test
    void aHitHasItsTagGroupAndRelation() {
        try (Project project = Project.open(Treebanks.checkedBy(folder.resolve("p.ucsg"), "Asha", Treebanks.GROUPS))) {
            Concordance found = concordanceOf(project, "the", HitOrder.TEXT, Alphabet.GENERAL, 10);

            assertThat(Attribute.namesOf(found.columns())).containsExactly("tag", "type", "relation");
            assertThat(found.lines())
                    .extracting(line -> line.values().values())
                    .containsExactly(List.of("D", "NP", "k1"), List.of("D", "NP", "k4"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        TEXT   ; '' ; Zoo cats åka, éa cat zoo, b Cat Apa
        HIT    ; '' ; b Cat Apa, éa cat zoo, Zoo cats åka
        BEFORE ; '' ; b Cat Apa, éa cat zoo, Zoo cats åka
        AFTER  ; '' ; Zoo cats åka, b Cat Apa, éa cat zoo
        AFTER  ; sv ; b Cat Apa, éa cat zoo, Zoo cats åka
        """)
    void hitsAreSortedInTheOrderOfAnAlphabet(HitOrder order, String language, String lines) {
        try (Project project = Texts.project(folder.resolve("p.ucsg"), "Zoo cats åka\n\néa cat zoo\n\nb Cat Apa")) {
            new Alphabet(language).chooseFor(project);

            assertThat(textOf(concordanceOf(project, "cat*", order, Alphabet.of(project), 10)))
                    .isEqualTo(lines);
        }
    }

    @Test
    void urduIsSortedByItsOwnAlphabetAndNotByTheNumbersOfItsLetters() {
        try (Project project = Texts.project(folder.resolve("p.ucsg"), "تم نے\n\nپانی نے\n\nبات نے")) {
            assertThat(textOf(concordanceOf(project, "نے", HitOrder.BEFORE, new Alphabet("ur"), 10)))
                    .isEqualTo("بات نے, پانی نے, تم نے");
        }
    }

    @Test
    void theFirstSortedHitsAreChosenFromAllOfThem() {
        String text = IntStream.range(0, 150)
                .mapToObj(line -> "Go to " + (999 - line) + "!")
                .collect(Collectors.joining(" "));
        try (Project project = Texts.project(folder.resolve("p.ucsg"), text)) {
            Concordance sorted = concordanceOf(project, "to", HitOrder.AFTER, Alphabet.GENERAL, 2);
            Concordance unsorted = concordanceOf(project, "to", HitOrder.TEXT, Alphabet.GENERAL, 2);

            assertThat(textOf(sorted)).isEqualTo("Go to 850 !, Go to 851 !");
            assertThat(sorted.total()).hasValue(150);
            assertThat(textOf(unsorted)).isEqualTo("Go to 999 !, Go to 998 !");
            assertThat(unsorted.isCutShort()).isTrue();
        }
    }

    @Test
    void theFirstHitsAreHandedOverWhileTheSearchGoesOn() {
        try (Project project = Texts.project(folder.resolve("p.ucsg"), "We sail. They row. Gulls sail.")) {
            List<Concordance> early = new ArrayList<>();

            Concordance all = new EarlyHits(Duration.ZERO, early::add)
                    .of(
                            new Search(project, SearchScope.ALL, Progress.IGNORED),
                            search -> search.words("sail", Texts.PACK::segmenter),
                            10);

            assertThat(early).extracting(ConcordanceTest::textOf).containsExactly("We sail .");
            assertThat(early).allMatch(Concordance::isCutShort);
            assertThat(textOf(all)).isEqualTo("We sail ., Gulls sail .");
        }
    }

    @Test
    void aSheetHasEveryLayerOfEachHit() {
        try (Project project =
                Project.open(LayeredTexts.checkedBy(folder.resolve("p.ucsg"), "Asha", LayeredTexts.NEWS))) {
            Search search = new Search(project, SearchScope.ALL, Progress.IGNORED);
            String document = Texts.sentenceAt(project, 0).document();

            assertThat(Concordance.cells(
                            search, search.words("council", Texts.PACK::segmenter), HitOrder.HIT, Alphabet.GENERAL))
                    .containsExactly(
                            List.of(
                                    "sentence",
                                    "document",
                                    "status",
                                    "before",
                                    "hit",
                                    "after",
                                    "tag",
                                    "type",
                                    "lemma",
                                    "features",
                                    "names"),
                            List.of(
                                    1,
                                    document,
                                    "checked",
                                    "Leeds",
                                    "Council",
                                    "met",
                                    "N",
                                    "x",
                                    "council",
                                    "Number=Sing",
                                    "ORG"));
        }
    }

    private static Concordance concordanceOf(
            Project project, String words, HitOrder order, Alphabet alphabet, int most) {
        Search search = new Search(project, SearchScope.ALL, Progress.IGNORED);
        return Concordance.of(search, search.words(words, Texts.PACK::segmenter), order, alphabet, most);
    }

    private static String textOf(Concordance found) {
        return found.hits().stream()
                .map(hit -> String.join(" ", hit.sentence().words()))
                .collect(Collectors.joining(", "));
    }
}
