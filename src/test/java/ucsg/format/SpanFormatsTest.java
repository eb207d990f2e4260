package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.LayerSamples.checkedIn;
import static ucsg.format.LayerSamples.export;
import static ucsg.format.LayerSamples.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.cli.Run;
import ucsg.format.base.SpanLabels;
import ucsg.project.Project;
import ucsg.spans.Spans;

class SpanFormatsTest extends ProjectFolder {
    private static final String NAMED_ENTITY =
            "#FORMAT=WebAnno TSV 3.3\n#T_SP=de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity|identifier|value\n\n\n";

    private static final String CHUNKS_AND_NAMES =
            "Ann NNP B-NP B-PER\nLee NNP I-NP I-PER\nleft VBD B-VP O\nit PRP B-NP O\n. . O O\n\nGo VB B-VP O\nnow RB B-ADVP O\n\n";

    @ParameterizedTest
    @ValueSource(strings = {"brat", "doccano", "label-studio"})
    void spansGoBackToTheToolsBesideTheGroups(String format) throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());
        List<List<String>> before = Stream.of("names", "clauses")
                .map(layer -> checkedIn(project, layer))
                .toList();
        Path out = folder.resolve("out.ann");
        Run.of("export", project, "--to", format, "-o", out);

        importing(project, out, "--checked");

        assertThat(checkedIn(project, "names").subList(5, 8))
                .isEqualTo(before.get(0).subList(1, 4));
        assertThat(checkedIn(project, "clauses").subList(5, 8))
                .isEqualTo(before.get(1).subList(1, 4));
        assertThat(checkedIn(project, "groups").subList(4, 8))
                .containsExactly("", "ng 0-4, vg 6-7", "ng 0-1", "unchecked");
    }

    @Test
    void bratDeclaresTheLayersAndKeepsThemForALaterAdoption() throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());
        Run.of("export", project, "-o", folder.resolve("out.ann"));
        Path again = folder.resolve("again.ucsg");

        assertThat(importing(again, folder.resolve("out.ann"), "--checked")).contains("--spans clauses,names");
        Run.of("scheme", again, "adopt", "names", "--checked");

        assertThat(folder.resolve("annotation.conf"))
                .content()
                .contains("\nPlace_Name\n", "\nIn-names\tArg:<ENTITY>\n");
        assertThat(checkedIn(again, "names")).isEqualTo(checkedIn(project, "names"));
    }

    @Test
    void aSecondColumnOfLabelsIsOfferedAndComesBackAsItWas() throws IOException {
        Path conll = file("in.conll", CHUNKS_AND_NAMES);
        assertThat(importing(folder.resolve("plain.ucsg"), conll, "--pack", "blank", "--checked"))
                .contains("--spans names=4");

        assertThat(importing(project, conll, "--pack", "blank", "--checked", "--spans", "names"))
                .contains("names is read from column 4");

        assertThat(checkedIn(project, "names")).containsExactly("PER 0-2", "");
        assertThat(export(project, "conll")).isEqualTo(CHUNKS_AND_NAMES);
    }

    @Test
    void spansReachTheirLayerThoughTheFirstComesLate() throws IOException {
        String text = "Go O\nnow O\n. O\n\n".repeat(400) + "Ann B-PER\nleft O\n. O\n\n";

        importing(project, file("late.conll", text), "--checked", "--pack", "blank", "--spans", "names");

        assertThat(checkedIn(project, "names")).startsWith("").endsWith("PER 0-1");
    }

    @Test
    void jsonlMayNameALayerInAnyCaseButMustNameIt() throws IOException {
        importing(
                project,
                file("in.jsonl", LayerSamples.JSONL.replace("\"layer\":\"names", "\"layer\":\"Names")),
                LayerSamples.OPTIONS.toArray());
        Run nameless = Run.of(
                "import",
                project,
                file("bad.jsonl", LayerSamples.JSONL.replace("\"layer\":\"names\",", "")),
                "--checked");

        assertThat(checkedIn(project, "names")).endsWith("ORG 0-1");
        assertThat(nameless.err()).contains("bad.jsonl:4: expected each of the \"spans\" to name its \"layer\"");
    }

    @Test
    void doccanoWarnsOfATypeThatTwoLayersHave() throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());
        assertThat(Run.of("export", project, "--to", "doccano").err()).doesNotContain("tell apart");

        Run.of("scheme", project, "add-type", "main", "--layer", "names");

        assertThat(Run.of("export", project, "--to", "doccano").err())
                .contains("cannot tell apart those that have the type main");
    }

    @Test
    void anotherSchemesChunksDoNotStopItsNames() throws IOException {
        assertThat(importing(project, file("in.conll", CHUNKS_AND_NAMES), "--checked", "--spans", "names"))
                .contains("--add-labels would keep them");

        assertThat(checkedIn(project, "names")).containsExactly("PER 0-2", "");
        assertThat(checkedIn(project, "groups")).containsOnly("unchecked");
    }

    @Test
    void nestedNamesMayStandInSeveralColumns() throws IOException {
        importing(
                project,
                file(
                        "in.conll",
                        "Oban NP0 B-ORG B-LOC\nBank NN1 I-ORG O\nleft VVD O O\nMull NP0 B-LOC O\n. PUN O O\n\n"),
                "--checked",
                "--spans",
                "names");

        assertThat(checkedIn(project, "names")).containsExactly("LOC 0-1, ORG 0-2, LOC 3-4");
        assertThat(checkedIn(project, "groups")).containsOnly("unchecked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "I-A I-A B-A O; A 0-2, A 2-3",
                "B-A E-A S-B U-B; A 0-2, B 2-3, B 3-4",
                "(A(B*) *) * (B); B 0-1, A 0-2, B 3-4",
                "A-B A-I O A-B; A 0-2, A 3-4",
                "B-A I-A|B-B I-B O; A 0-2, B 1-3",
                "B I O B; x 0-2, x 3-4",
                "A A O B; A 0-2, B 3-4"
            })
    void labelsAreReadInEveryStyle(String labels, String spans) {
        assertThat(LayerSamples.textOf(SpanLabels.read(List.of(labels.split(" ")), Spans.named("x")).stream()
                        .sorted()
                        .toList()))
                .isEqualTo(spans);
    }

    @Test
    void anySetOfSpansComesBackFromItsLabels() {
        Random random = new Random(1);
        Layer layer = Spans.named("x");
        for (int round = 0; round < 2000; round++) {
            List<Fact> spans = random.ints(random.nextInt(7), 0, 6)
                    .mapToObj(start -> new Fact(
                            layer, random.nextBoolean() ? "A" : "B", start, start + 1 + random.nextInt(6 - start)))
                    .distinct()
                    .toList();
            assertThat(SpanLabels.read(SpanLabels.of(spans, 6), layer)).containsExactlyInAnyOrderElementsOf(spans);
        }
    }

    @Test
    void aCorrectedSpanOfWebAnnoKeepsItsLayerAndTheOthersTheirFeatures() throws IOException {
        importing(
                project,
                file(
                        "in.tsv",
                        NAMED_ENTITY
                                + "#Text=Oban Bank left\n1-1\t0-4\tOban\tQ1[1]|Q2[2]\tORG[1]|Place Name[2]\t\n1-2\t5-9\tBank\tQ1[1]\tORG[1]\t\n1-3\t10-14\tleft\t_\t_\t\n"),
                "--checked",
                "--spans",
                "entities");

        LayerSamples.correct(
                project,
                "entities",
                layer -> List.of(new Fact(layer, "Place_Name", 0, 1), new Fact(layer, "ORG", 1, 3)));

        assertThat(export(project, "webanno"))
                .contains(
                        "NamedEntity|identifier|value\n",
                        "Oban\t_\t_\tQ2\tPlace Name\t\n",
                        "Bank\t_\t_\t*[1]\tORG[1]\t\n");
    }

    @Test
    void whatWebAnnoHasAndALayerCannotHoldIsReported() throws IOException {
        String told = importing(project, file("in.tsv", NAMED_ENTITY + """
            #Text=anti-Oban Ann
            1-1	0-9	anti-Oban	_	_
            1-1.1	5-9	Oban	*	LOC
            1-2	10-13	Ann	*[1]	PER[1]

            #Text=Lee left
            2-1	14-17	Lee	*[1]	PER[1]
            2-2	18-22	left	*	*
            """), "--checked", "--spans", "names");

        assertThat(told)
                .contains(
                        "in.tsv:7: a span that starts or ends inside a token",
                        "in.tsv:11: a span that crosses sentences is cut in two",
                        "has no type");
        assertThat(checkedIn(project, "names")).containsExactly("LOC 0-1, PER 1-2", "unchecked");
    }

    @Test
    void aSpanWithAGapLeavesItsSentenceToCheck() throws IOException {
        file("a.txt", "North and South Uist sank.\nAnn left.\n");
        String told = importing(
                project,
                file("a.ann", "T1\tLOC 0 5;16 20\tNorth Uist\nT2\tLOC 10 20\tSouth Uist\nT3\tX 27 30\tAnn\n"),
                "--checked",
                "--spans",
                "names");

        assertThat(told).contains("a.ann:1: a span cannot have a gap");
        assertThat(checkedIn(project, "names")).containsExactly("unchecked", "X 0-1");
        assertThat(LayerSamples.textOf(
                        LayerSamples.workIn(project, "names").get(0).required()))
                .isEqualTo("LOC 2-4");
    }

    @Test
    void aProjectThatHasTheLayerReadsItWithoutTheOption() throws IOException {
        importing(
                project,
                file("a.jsonl", "{\"text\":\"Oban Bank fell.\",\"label\":[[0,9,\"ORG\"],[0,4,\"LOC\"]]}\n"),
                "--checked",
                "--spans",
                "names");
        importing(
                project,
                file("b.jsonl", "{\"text\":\"Ann left Oban.\",\"label\":[[0,3,\"PER\"],[9,13,\"LOC\"]]}\n"),
                "--checked");
        importing(project, file("c.conll", "Lee NP0 B-ng B-PER\nslept VVD B-vg O\n. PUN O O\n\n"), "--checked");
        importing(project, file("d.conll", "Owls NN2 B-ng\nflew VVD B-vg\n\n"), "--checked");

        assertThat(checkedIn(project, "names"))
                .containsExactly("LOC 0-1, ORG 0-2", "PER 0-1, LOC 2-3", "PER 0-1", "unchecked");
        assertThat(checkedIn(project, "groups"))
                .containsExactly("unchecked", "unchecked", "ng 0-1, vg 1-2", "ng 0-1, vg 1-2");
    }

    @Test
    void uncheckedSpansBecomeDecisions() throws IOException {
        importing(
                project,
                file("a.jsonl", "{\"text\":\"Oban Bank fell.\",\"label\":[[0,9,\"ORG\"],[0,4,\"LOC\"]]}\n"),
                "--spans",
                "names");

        assertThat(checkedIn(project, "names")).containsOnly("unchecked");
        assertThat(LayerSamples.textOf(
                        LayerSamples.workIn(project, "names").get(0).required()))
                .isEqualTo("LOC 0-1, ORG 0-2");
    }

    @Test
    void eachAnnotatorKeepsTheirSpansEvenWhereOneCutsAToken() throws IOException {
        file("team/asha.jsonl", "{\"text\":\"Obanbank fell.\",\"label\":[[0,8,\"ORG\"],[0,4,\"LOC\"]]}\n");
        file("team/ben.jsonl", "{\"text\":\"Obanbank fell.\",\"label\":[[0,8,\"ORG\"]]}\n");

        assertThat(importing(project, folder.resolve("team"), "--checked", "--spans", "names"))
                .contains("added 1 sentence;", "asha, ben; 1 sentence in dispute");
    }

    @Test
    void labelStudiosSetsOfLabelsAndItsAnnotatorsAreKeptApart() throws IOException {
        String name = "{\"from_name\":\"names\",\"value\":{\"start\":0,\"end\":3,\"labels\":[\"PER\",\"Agent\"]}}";
        String clause = "{\"from_name\":\"clauses\",\"value\":{\"start\":0,\"end\":8,\"labels\":[\"main\"]}}";
        importing(
                project,
                file(
                        "a.json",
                        "[{\"data\":{\"text\":\"Ann left.\"},\"annotations\":[{\"completed_by\":1,\"result\":[" + name
                                + "," + clause + "]},{\"completed_by\":2,\"result\":[" + name + "]}]}]"),
                "--checked",
                "--spans",
                "names,clauses");

        assertThat(checkedIn(project, "names")).containsExactly("Agent 0-1, PER 0-1");
        try (Project opened = Project.open(project)) {
            assertThat(opened.sentences().disputes("clauses")).hasSize(1);
            assertThat(opened.worksOnGroups()).isFalse();
        }
    }
}
