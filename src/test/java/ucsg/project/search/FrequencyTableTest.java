package ucsg.project.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.cli.Run;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.team.LayeredTexts;
import ucsg.project.team.Treebanks;
import ucsg.project.values.SearchScope;

class FrequencyTableTest {
    private static final String CHECKED = """
        [ng The/AT0 cook/NN1] [vg can/VM0 cook/VVI] ./PUN
        [ng The/AT0 cook/NN1] [vg left/VVD] =/PUN
        """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void makeProjects() {
        try (Project project = Texts.project(fileOf("plain"), "The cook slept.")) {
            Texts.addChecked(project, CHECKED);
        }
        LayeredTexts.checkedBy(fileOf("layers"), "Asha", LayeredTexts.NEWS);
        Treebanks.checkedBy(fileOf("words"), "Asha", Treebanks.WORDS);
        Treebanks.checkedBy(fileOf("groups"), "Asha", Treebanks.GROUPS);
        Treebanks.merged(fileOf("disputed"), Treebanks.WORDS, Treebanks.OTHER_WORDS);
    }

    @Test
    void theCommandWritesAHeaderAndTheCheckedWorkWithTheCountLast() {
        assertThat(Run.of("count", fileOf("plain"), "--by", "word,tag")).isEqualTo(new Run(0, """
            word\ttag\tcount
            The\tAT0\t2
            cook\tNN1\t2
            .\tPUN\t1
            =\tPUN\t1
            can\tVM0\t1
            cook\tVVI\t1
            left\tVVD\t1
            """, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        plain    ; --by type,tags                       ; ng AT0 NN1 2, vg VM0 VVI 1, vg VVD 1
        plain    ; cook --by tag,type                   ; NN1 ng 2, VVI vg 1
        plain    ; -p vg --by word                      ; can cook 1, left 1
        plain    ; the --by lowercase                   ; the 2
        layers   ; -p V --by lemma                      ; meet 2, see 1
        layers   ; --by names                           ; ORG 3, LOC 2, PER 1
        layers   ; leeds --by names,features            ; LOC _ 2
        words    ; -p NOUN --by relation                ; obl 2, nsubj 1, nsubj:pass 1, obj 1
        words    ; boats --by tag,relation              ; NOUN obj 1
        groups   ; --by type,relation                   ; NP k1 2, NP k2 2, VG root 2, NP k4 1, NP k7__p 1
        disputed ; --by relation                        ; nsubj 1, punct 1, root 1
        disputed ; quay --by relation --annotator Ben   ; nmod 1
        """)
    void countsByAnyLayer(String project, String arguments, String rows) {
        Run run = Run.of(Stream.concat(Stream.of("count", fileOf(project)), Stream.of(arguments.split(" ")))
                .toArray());

        assertThat(run.out().lines().skip(1).collect(Collectors.joining(", ")).replace('\t', ' '))
                .as(run.err())
                .isEqualTo(rows);
    }

    @Test
    void saysWhatWasLeftOutAndWhatCanBeCounted() {
        assertThat(Run.of("count", fileOf("plain"), "cook", "--by", "tag").err())
                .contains("left out, as not checked: 1 hit");
        Run unknown = Run.of("count", fileOf("plain"), "--by", "lemma");
        assertThat(unknown.status()).isNotZero();
        assertThat(unknown.err()).contains("cannot count by \"lemma\"; this project has word, tag, type, tags");
    }

    @ParameterizedTest
    @CsvSource({"plain, cook", "layers, leeds", "words, the", "groups, the", "disputed, quay"})
    void everyRowLeadsToAsManyHitsAsItCounts(String name, String word) {
        try (Project project = Project.openToRead(fileOf(name))) {
            Search search = new Search(project, SearchScope.ALL, Progress.IGNORED);
            List<Attribute> all = Attribute.allIn(project);
            for (String text : List.of("", word)) {
                Query query = new Query(text, false, () -> Texts.PACK, Texts.PACK::model);
                for (int first = 0; first < all.size(); first++) {
                    for (Attribute second : all.subList(first, all.size())) {
                        List<Attribute> by =
                                Stream.of(all.get(first), second).distinct().toList();
                        assertThat(query.count(search, by).rows())
                                .as("%s", by)
                                .isNotEmpty()
                                .allSatisfy(row -> assertThat(query.hitsOf(search, by, row.key())
                                                .count())
                                        .isEqualTo(row.count()));
                    }
                }
            }
        }
    }

    @Test
    void aSheetKeepsAFormulaAsTextAndNeverReplacesTheProject() throws IOException {
        Path sheet = folder.resolve("words.csv");

        Run.of("count", fileOf("plain"), "--sheet", sheet);

        assertThat(Files.readAllLines(sheet)).contains("'=,1", "cook,3");
        assertThat(Run.of("count", fileOf("plain"), "--sheet", fileOf("plain")).err())
                .contains("must end in .xlsx or .csv");
    }

    private static Path fileOf(String name) {
        return folder.resolve(name + ".ucsg");
    }
}
