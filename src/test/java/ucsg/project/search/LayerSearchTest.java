package ucsg.project.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static ucsg.project.team.LayeredTexts.LEMMA;
import static ucsg.project.team.LayeredTexts.NAMES;
import static ucsg.project.team.LayeredTexts.NEWS;
import static ucsg.project.team.LayeredTexts.checkedIn;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.cli.Run;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.team.LayeredTexts;
import ucsg.project.team.Treebanks;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SearchScope;

class LayerSearchTest {
    private static Path news;

    @TempDir
    Path folder;

    @BeforeAll
    static void check(@TempDir Path shared) {
        news = LayeredTexts.checkedBy(shared.resolve("news.ucsg"), Project.defaultAnnotator(), NEWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
     lemma=meet                      ; met, meets
     LEMMA="ZOE"                     ; Zoë
     V_!lemma=meet                   ; saw
     x_lemma=see                     ; saw
     Number=Sing                     ; Council, meets
     Number=Sing_Tense=.             ; meets
     features.case=nom               ; We, Zoë
     Case=Acc,Nom|Tense=Pres         ; Zoë, meets
     features="Tense=Past"           ; met, saw
     A_!features=.                   ; in, of
     names=loc                       ; Leeds, Leeds
     names=ORG                       ; Leeds Council, Bank of Acme, Acme
     names=.                         ; Leeds Council, Leeds, Zoë, Leeds, Bank of Acme, Acme
     names=._!names=ORG              ; Leeds, Zoë, Leeds
     names=ORG_lemma=bank            ; Bank of Acme
     names=ORG <V>                   ; met, meets
     <names=.> "Council"             ; Leeds
     N_in(names=ORG)_!in(names=LOC)  ; Council, Bank, Acme
     in(names=ORG_"of")+             ; Bank of Acme
     """)
    void findsValuesAndSpans(String pattern, String hits) {
        assertThat(found(news, pattern)).isEqualTo(hits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
     V lema=go        ; column 3: unknown layer lema
     names=PERSON     ; the scheme has no names type PERSON
     lemma= go        ; expected a value after lemma=
     lemma=@verbs     ; unknown word list verbs
     in(names=PER V)  ; on one token
     """)
    void aBadPatternSaysWhereAndWhy(String pattern, String message) {
        assertThatThrownBy(() -> found(news, pattern)).hasMessageContaining(message);
    }

    @Test
    void aProjectWithoutSuchLayersSaysSo() {
        assertThatThrownBy(() -> Search.patternOf("lemma=go", Texts.PACK))
                .hasMessageContaining("the project has no field or span layer lemma");
    }

    @Test
    void valuesCombineWithLinks() {
        Path file = Treebanks.checkedBy(folder.resolve("p.ucsg"), "Asha", Treebanks.WORDS);
        try (Project project = Project.open(file, "Asha")) {
            project.changeScheme("add", scheme -> scheme.addLayer(LEMMA));
            ProjectSentence saw = Texts.sentenceAt(project, 1);
            project.change(
                    "accept",
                    saw,
                    saw.with(Annotation.imported(LEMMA, Fields.factsOf(LEMMA, List.of("we", "see", "boat")))));
        }
        assertThat(found(file, ":obj_head(lemma=see)")).isEqualTo("boats");
        assertThat(Run.of("search", file, "-p", "lemma=boat:obj", "--relabel", "obl")
                        .out())
                .isEqualTo("2\tobj(saw, boats)\tobl(saw, boats)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
     lemma=see names=PER ; --set  ; lemma=saw     ; saw/see > saw/saw
     "we" V              ; --set  ; lemma=        ; We/we saw/see >
     "we"                ; --set  ; Gender=Fem    ; We/Case=Nom|Number=Plur > We/Case=Nom|Gender=Fem|Number=Plur
     Tense=Pres          ; --set  ; number=       ; meets/Number=Sing|Tense=Pres > meets/Tense=Pres
     "in"                ; --set  ; features=C=D|A=B ; > in/A=B|C=D
     names=ORG_"of"      ; --set  ; names=loc     ; [ORG Bank of Acme] > [LOC Bank of Acme]
     "of"_in(names=.)    ; --set  ; names=        ; [ORG Bank of Acme] >
     "of" N              ; --mark ; names=LOC     ; > [LOC of Acme]
     """)
    void aChangeTouchesOnlyWhatWasFound(String pattern, String option, String change, String preview) {
        assertThat(Run.of("search", news, "-p", pattern, option, change)
                        .out()
                        .substring(2)
                        .replace("\t", " > ")
                        .strip())
                .isEqualTo(preview);
    }

    @Test
    void checkedWorkStaysCheckedAndUncheckedWorkGainsADecisionInOneStep() {
        Path file = LayeredTexts.checkedBy(folder.resolve("p.ucsg"), Project.defaultAnnotator(), NEWS);
        Run.withInput("They met Qux\n", "import", file, "-", "--from", "tokens");

        assertThat(Run.of("search", file, "met", "--set", "lemma=mete", "--apply")
                        .err())
                .contains("changed 2 sentences");
        assertThat(found(file, "lemma=mete")).isEqualTo("met, met");
        Run.of("search", file, "qux", "--mark", "names=PER", "--apply");
        assertThat(found(file, "names=PER_\"qux\"")).isEqualTo("Qux");
        Run.of("search", file, "qux", "--set", "names=", "--apply");
        assertThat(found(file, "names=PER_\"qux\"")).isEmpty();

        try (Project project = Project.open(file)) {
            assertThat(checkedIn(project, 0, LEMMA)).endsWith("met/mete");
            assertThat(List.of(checkedIn(project, 3, LEMMA), checkedIn(project, 3, NAMES)))
                    .containsOnly("unchecked");
            project.undo();
            project.undo();
            assertThat(project.undo().orElseThrow().name()).isEqualTo("set lemma to mete in 2 sentences");
            assertThat(checkedIn(project, 0, LEMMA)).endsWith("met/meet");
        }
    }

    @Test
    void aGroupsValueIsFoundAndSetOnTheWholeGroup() {
        Path file = Treebanks.checkedBy(folder.resolve("p.ucsg"), "Asha", Treebanks.GROUPS);
        try (Project project = Project.open(file, "Asha")) {
            project.changeScheme(
                    "add",
                    scheme -> scheme.addLayer(new Layer("sem_role", new FieldKind(true, FieldKind.Values.TEXT))));
        }
        assertThat(Run.of("search", file, "crew", "--set", "sem_role=goal", "--apply")
                        .out())
                .isEqualTo("1\t\tto/goal\n");
        assertThat(found(file, "NP_sem_role=goal_\"crew\"")).isEqualTo("to the crew");
    }

    @Test
    void eachSideOfADisputeIsSearchedAndNoneIsChanged() {
        Path file = LayeredTexts.merged(folder.resolve("p.ucsg"));
        assertThat(found(file, "names=ORG_\"zoe\"|lemma=saw")).isEqualTo("saw, Zoë");
        assertThat(Run.of("search", file, "-p", "lemma=saw", "--annotator", "Asha", "--count")
                        .out())
                .isEqualTo("0\n");
        assertThat(Run.of("search", file, "-p", "V", "--set", "lemma=x").err())
                .contains("2 sentences would change, 1 left for adjudication");
    }

    @Test
    void theCheckListsValuesAndSpansThatDifferFromTheirLikes() {
        String usual = "[LOC York/N/York/Number=Sing] saw/V/see " + "it/N/it/Number=Sing ".repeat(40)
                + "[ORG York/N/York/Number=Sing Bank/N/bank]\n";
        Path file = LayeredTexts.checkedBy(
                folder.resolve("p.ucsg"),
                "Asha",
                usual.repeat(3)
                        + "York/N/York/Number=Sing saw/V/saw a/D/a saw/N/saw/Tense=Past\n[PER York/N/York/Number=Sing]\n");
        String listed = Run.of("suspects", file).out().replaceAll("(; )?the model has [^%]*%(; )?", "");
        assertThat(listed.lines().filter(line -> !line.endsWith("\t")))
                .containsExactlyInAnyOrder(
                        "4\tYork\t“York” is not marked here, but LOC in sentence 1 and 2 more",
                        "5\t[PER York]\t“York” is PER here, but LOC in sentence 1 and 2 more",
                        "4\tsaw/saw\t“saw” as V has “saw” here, but “see” in sentence 1 and 2 more",
                        "4\tsaw/Tense=Past\tN has Tense=Past in 1 of 132 cases");
    }

    @Test
    void theModelMissesANameThatNoOtherSentenceHas() {
        String marked = IntStream.range(0, 40)
                .mapToObj(number -> "we/P/we met/V/meet Dr/T/Dr [PER Name" + number + "/N/name] today/A/today\n")
                .collect(Collectors.joining());
        Path file = LayeredTexts.checkedBy(
                folder.resolve("p.ucsg"), "Asha", marked + "we/P/we met/V/meet Dr/T/Dr Name99/N/name today/A/today\n");
        assertThat(Run.of("suspects", file, "--kind", "model").out())
                .startsWith("41\tName99\tthe model has “Name99” as PER at ")
                .hasLineCount(1);
    }

    private static String found(Path file, String pattern) {
        try (Project project = Project.openToRead(file)) {
            Pack pack = Pack.load("blank").under(project.scheme().orElseThrow());
            return new Search(project, SearchScope.ALL, Progress.IGNORED)
                    .pattern(Search.patternOf(pattern, pack), pack::model)
                    .map(Hit::words)
                    .collect(Collectors.joining(", "));
        }
    }
}
