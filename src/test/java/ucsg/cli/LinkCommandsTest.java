package ucsg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.Texts.sentenceAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.Corpora;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.links.Links;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

class LinkCommandsTest {
    private static final String TREEBANK = """
        # sent_id = 1
        # text = I know she came and left.
        1\tI\tI\tPRON\tPRP\t_\t2\tnsubj\t_\t_
        2\tknow\tknow\tVERB\tVBP\t_\t0\troot\t_\t_
        3\tshe\tshe\tPRON\tPRP\t_\t4\tnsubj:outer\t_\t_
        4\tcame\tcome\tVERB\tVBD\t_\t2\tccomp\t_\t_
        5\tand\tand\tCCONJ\tCC\t_\t6\tcc\t_\t_
        6\tleft\tleave\tVERB\tVBD\t_\t4\tconj\t_\tSpaceAfter=No
        7\t.\t.\tPUNCT\t.\t_\t2\tpunct\t_\t_

        # sent_id = 2
        # text = Salt & ice melt
        1\tSalt\tsalt\tNOUN\tNN\t_\t4\tnsubj\t_\t_
        2\t&\t&\tCCONJ\tCC\t_\t3\tcc\t_\t_
        3\tice\tice\tNOUN\tNN\t_\t1\tconj\t_\t_
        4\tmelt\tmelt\tVERB\tVBP\t_\t0\troot\t_\t_

        """;

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void start() {
        project = folder.resolve("a.ucsg");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run imported(String text, String... options) {
        Run run = Run.withInput(
                text,
                Stream.concat(Stream.of("import", project, "-"), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private void change(int number, UnaryOperator<ProjectSentence> change) {
        try (Project open = Project.open(project)) {
            open.change("correct", sentenceAt(open, number), change.apply(sentenceAt(open, number)));
        }
    }

    @Test
    void aTreebankWithoutGroupsComesBackWithoutThem() {
        assertThat(imported(TREEBANK, "--checked", "--links", "words").err())
                .contains("38 relations", "nsubj:outer", "links is checked in 2");
        Run export = Run.of("export", project, "--to", "conllu");
        assertThat(export.out()).isEqualTo(TREEBANK);
        assertThat(export.err()).doesNotContain("without groups", "left out");
        assertThat(Run.of("export", project, "--to", "conllu", "--all").out()).isEqualTo(TREEBANK);
        assertThat(Run.of("export", project, "--to", "jsonl").out())
                .contains("\"links\":[")
                .doesNotContain("groups", "deprel");
        try (Project open = Project.open(project)) {
            open.setWorksOnGroups(true);
        }
        assertThat(Run.of("export", project, "--to", "conllu").err()).contains("2 sentences written without groups");
        assertThat(Run.of("export", project, "--to", "conll").err())
                .contains("links is left out, since conll cannot hold it");
        assertThat(Run.withInput(TREEBANK, "import", project, "-", "--links", "groups")
                        .err())
                .contains("has links between words");
    }

    @Test
    void aCorrectedTreebankDiffersOnlyThere() {
        imported(TREEBANK, "--checked", "--links", "words", "--pack", "blank");
        change(0, sentence -> {
            List<Fact> links =
                    new ArrayList<>(Links.checkedIn(sentence.content()).orElseThrow());
            links.set(5, Links.link(Links.BETWEEN_WORDS, "conj", 5, 1));
            return sentence.with(Annotation.imported(Links.BETWEEN_WORDS, links));
        });
        assertThat(Run.of("export", project, "--to", "conllu").out()).isEqualTo(TREEBANK.replace("4\tconj", "2\tconj"));
    }

    @Test
    void aCorrectedTagGoesToItsColumnAndAGroupToItsWords() {
        String chunked = TREEBANK.replaceAll("\t_\n", "\tChunkId=A\n");
        imported(chunked, "--pack", "blank", "--checked", "--links", "words");
        change(
                1,
                sentence -> sentence.with(new Annotation(
                        Decisions.NONE,
                        Optional.of(new Analysis(
                                Stream.of("NOUN", "CCONJ", "VERB", "VERB")
                                        .map(Tag::new)
                                        .toList(),
                                List.of(new Group(new GroupType("A"), 0, 3)))),
                        Effort.NONE)));
        assertThat(Run.of("export", project, "--to", "conllu").out())
                .isEqualTo(chunked.replace("ice\tNOUN", "ice\tVERB")
                        .replace("root\t_\tChunkId=A\n\n", "root\t_\tChunkId=A|UcsgGroup=O\n\n"));
    }

    @Test
    void uncheckedLinksAreNotWrittenThoughTheSourceHadThem() {
        imported(TREEBANK, "--links", "words");
        change(1, Texts::accepted);
        Run export = Run.of("export", project, "--to", "conllu");
        assertThat(export.out())
                .contains("1\tSalt\tsalt\tNOUN\tNN\t_\t_\t_\t_\tUcsgGroup=B-ng")
                .doesNotContain("nsubj", "know");
        assertThat(export.err())
                .contains("1 sentence written with the layer links empty", "1 unchecked sentence left out");
    }

    @Test
    void conllXHasItsOwnSpellingOfTheRoot() {
        String rows = "1\tGulls\t_\tN\tNNS\t_\t2\tSBJ\t2\tSBJ\n2\tsleep\t_\tV\tVBP\t_\t0\tROOT\t0\tROOT\n\n";
        imported(rows, "--checked", "--links", "words");
        assertThat(Run.of("export", project, "--to", "conllu").out()).isEqualTo(rows);
    }

    @Test
    void englishTagsGiveUniversalOnes() {
        imported("""
            {"tokens":["That","has","sunk"],"tags":["DT0","VHZ","VVN"],"groups":[],\
            "links":[{"head":2,"relation":"nsubj"},{"head":2,"relation":"aux"},{"head":-1,"relation":"root"}]}
            """, "--checked", "--links", "words");
        assertThat(Run.of("export", project, "--to", "conllu").out())
                .contains("PRON\tDT0\t_\t3\tnsubj", "AUX\tVHZ\t_\t3\taux", "VERB\tVVN\t_\t0\troot");
    }

    @Test
    void clausesNestAsTheSchemeSays() {
        imported(TREEBANK, "--checked", "--links", "words");
        assertThat(Run.of("export", project, "--to", "clauses").out())
                .isEqualTo("[root I know [ccomp she came [conj and left]] .]\n[root Salt & ice melt]\n");
        Run.of("scheme", project, "clause-relation", "ccomp", "no");
        assertThat(Run.of("export", project, "--to", "clauses").out())
                .startsWith("[root I know she came and left .]\n");
    }

    @Test
    void scoresHeadsAndRelationsWithoutSubtypes() throws IOException {
        String predicted = TREEBANK.replace("nsubj:outer", "nsubj")
                .replace("2\tpunct", "4\tpunct")
                .replace("ccomp", "advcl");
        Run run = Run.of("score", file("gold.conllu", TREEBANK), file("found.conllu", predicted));
        assertThat(run.out()).isEqualTo("between words: 11 links; UAS:  90.91%; LAS:  81.82%\n");
        assertThat(run.err()).isEmpty();
        assertThat(Run.of(
                                "score",
                                folder.resolve("gold.conllu"),
                                file("other.conllu", TREEBANK.replace("Salt", "Snow")))
                        .err())
                .contains("other.conllu:11: expected the sentence");
    }

    @Test
    void aLinkBetweenGroupsIsRightWhicheverWordCarriesIt() throws IOException {
        String gold = "* 0 2D 0/0\na\tN,*\nb\tN,*\n* 1 2D 0/0\nc\tN,*\n* 2 -1D 0/0\nd\tV,*\nEOS\n";
        String predicted = gold.replace("0 2D 0/0", "0 2D 1/1").replace("1 2D", "1 2P");
        assertThat(Run.of("score", file("gold.cab", gold), file("found.cab", predicted))
                        .out())
                .contains("FB1: 100.00")
                .endsWith(
                        "between groups: 3 links; UAS: 100.00%; LAS:  66.67%\nwithout roots: 2 links; UAS: 100.00%; LAS:  50.00%\n");
    }

    @Test
    void drawsLinksAndMirrorsThemForRightToLeftText() throws IOException {
        Path gold = file("gold.conllu", TREEBANK);
        assertThat(Run.of("draw", gold, "--links", "--sentence", "2").out())
                .contains(">&amp;</text>", ">conj</text>", ">NOUN</text>");
        assertThat(Run.of("draw", gold, "--links", "--sentence", "2", "--to", "tikz")
                        .out())
                .contains("\\depedge[edge height=9ex]{4}{1}{{\\sffamily nsubj}}", "\\char38");
        Path hebrew = file("he.conllu", "1\tדן\t_\t_\t_\t_\t2\tnsubj\t_\t_\n2\tישן\t_\t_\t_\t_\t0\troot\t_\t_\n");
        assertThat(Run.of("draw", hebrew, "--links", "--to", "tikz").out())
                .containsSubsequence("ישן", "דן", "{1}{2}{{\\sffamily nsubj}}");
    }

    /** The first has multiword tokens and empty nodes, the next two have groups in MISC, and five of the last one's are no trees. */
    @ParameterizedTest
    @CsvSource({
        "ud/ewt-dev.conllu,words,0",
        "links/urdu.conllu,words,0",
        "links/japanese.conllu,groups,0",
        "links/japanese-wikipedia.knp,groups,5"
    })
    void aRealTreebankComesBackAsItWent(String name, String units, int faulty) throws IOException {
        Path source = Corpora.file(name);
        Run run = Run.of("import", project, source, "--checked", "--links", units);
        assertThat(run.err().lines().filter(line -> line.endsWith("left unchecked")))
                .hasSize(faulty);
        String[] before = Files.readString(source).split("\n(EOS)?\n", -1);
        String[] after = Run.of("export", project, "--to", name.replaceFirst(".*\\.", ""))
                .out()
                .split("\n(EOS)?\n", -1);
        assertThat(after.length).isEqualTo(before.length);
        assertThat(IntStream.range(0, before.length).filter(i -> !before[i].equals(after[i])))
                .hasSize(faulty);
    }
}
