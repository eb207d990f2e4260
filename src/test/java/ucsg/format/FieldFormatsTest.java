package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.LayerSamples.checkedIn;
import static ucsg.format.LayerSamples.export;
import static ucsg.format.LayerSamples.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Fact;
import ucsg.cli.Run;
import ucsg.project.Project;

class FieldFormatsTest extends ProjectFolder {
    private static final String CONLLU = """
        # sent_id = 1
        # text = Cats can't.
        1	Cats	cat	NOUN	NNS	Number=Plur	2	nsubj	_	Gloss=chat|Note=x
        2-3	can't	_	_	_	_	_	_	_	SpaceAfter=No
        2	ca	can	AUX	MD	VerbForm=Fin	0	root	_	_
        3	n't	not	PART	RB	_	2	advmod	_	Note=y|Gloss=pas
        4	.	.	PUNCT	.	_	2	punct	_	_

        # sent_id = 2
        # text = Oh!
        1	Oh	oh	INTJ	UH	_	0	root	_	SpaceAfter=No
        2	!	!	PUNCT	.	_	1	punct	_	_

        """;

    private static final String SSF = """
        <document id='d'>
        <Sentence id='1'>
        1	((	NP	<fs af='ladkA,n,m,sg,3,o,0,0' name='NP' sem='agent'>
        1.1	ladke	NN	<fs af='ladkA,n,m,sg,3,o,0,0' name='ladke'>
        1.2	,	SYM	<fs af=',,punc,,,,,,'>
        	))
        2	((	VGF	<fs name='VGF'>
        2.1	gayA	VM	<fs af='jA,v,m,sg,any,,yA,yA'>
        	))
        </Sentence>

        </document>
        """;

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "conllu", "conll", "vertical", "ssf"})
    void awkwardValuesAndWhatIsUncheckedSurvive(String format) throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());
        Path again = folder.resolve("again.ucsg");

        importing(again, file("out", export(project, format)), LayerSamples.OPTIONS.toArray());

        assertThat(checkedIn(project, "features"))
                .containsExactly(
                        "",
                        "Case=Nom|Number=Sing 0-1, cat=n|num=sg 2-3, cat=n,v|x=1 3-4, vib=a_b 5-6",
                        "unchecked",
                        "Number=Sing 0-1");
        for (String layer : List.of("lemma", "features", "gloss", "names", "clauses")) {
            assertThat(checkedIn(again, layer)).as(layer).isEqualTo(checkedIn(project, layer));
        }
        assertThat(checkedIn(again, "groups")).last().isEqualTo("unchecked");
    }

    @Test
    void awkwardValuesSurviveWebAnno() throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());
        Path again = folder.resolve("again.ucsg");
        Run export = Run.of("export", project, "--to", "webanno");

        importing(again, file("out", export.out()), LayerSamples.OPTIONS.toArray());

        assertThat(export.out())
                .contains(
                        "Lemma|value",
                        "MorphologicalFeatures|value",
                        "webanno.custom.Gloss|value",
                        "NamedEntity|value");
        assertThat(export.err())
                .contains("1 sentence written with the layer names empty; webanno cannot mark it as unchecked");
        for (String layer : List.of("lemma", "features", "gloss", "names", "clauses", "groups")) {
            assertThat(checkedIn(again, layer).get(1))
                    .as(layer)
                    .isEqualTo(checkedIn(project, layer).get(1));
        }
    }

    @Test
    void aTreebankComesBackAsItWasButForItsCorrections() throws IOException {
        importing(
                project, file("in.conllu", CONLLU), "--pack", "blank", "--checked", "--fields", "lemma,features,gloss");
        assertThat(export(project, "conllu")).isEqualTo(CONLLU);
        assertThat(checkedIn(project, "features")).last().isEqualTo("");

        LayerSamples.correctField(project, "gloss", "", "pouvoir", "ne|pas", "");
        LayerSamples.correctField(project, "features", "", "VerbForm=Fin", "Polarity=Neg", "");

        assertThat(export(project, "conllu"))
                .isEqualTo(CONLLU.replace("Number=Plur", "_")
                        .replace("Gloss=chat|", "")
                        .replace("root\t_\t_", "root\t_\tGloss=pouvoir")
                        .replace("Gloss=pas", "Gloss=ne\\ppas")
                        .replace("RB\t_", "RB\tPolarity=Neg"));
        assertThat(export(project, "jsonl")).doesNotContain("chat", "Number=Plur");
        try (Project opened = Project.open(project)) {
            assertThat(opened.steps()).containsExactly("lemma", "features", "gloss");
        }
    }

    @Test
    void uncheckedValuesBecomeDecisionsAndAreNotExported() throws IOException {
        importing(project, file("in.conllu", CONLLU), "--pack", "blank", "--fields", "lemma,features");
        assertThat(LayerSamples.textOf(
                        LayerSamples.workIn(project, "lemma").get(1).required()))
                .isEqualTo("oh 0-1, ! 1-2");
        assertThat(checkedIn(project, "lemma")).containsOnly("unchecked");

        LayerSamples.correctField(project, "lemma", "cat", "can", "not", ".");
        Run export = Run.of("export", project, "--to", "conllu");

        assertThat(export.out()).contains("1\tCats\tcat\tNOUN\tNNS\t_\t").doesNotContain("Oh");
        assertThat(export.err()).contains("1 sentence written with the layer features empty");
    }

    @Test
    void aFileWithNoValueOfAFieldLeavesItUnchecked() throws IOException {
        assertThat(importing(
                        project, file("in.conllu", CONLLU), "--pack", "blank", "--checked", "--fields", "lemma,sense"))
                .contains("the files have nothing for it", "kept unread: ", "--fields xpos,features,Gloss,Note");
        assertThat(checkedIn(project, "sense")).containsOnly("unchecked");
    }

    @Test
    void ssfHasFieldsInAfAndOnItsChunks() throws IOException {
        importing(project, file("in.ssf", SSF), "--checked", "--fields", "lemma,features,sem");
        assertThat(checkedIn(project, "lemma")).containsExactly("ladkA 0-1, , 1-2, jA 2-3");
        assertThat(checkedIn(project, "features").get(0))
                .startsWith("case=o|cat=n|gen=m|num=sg|pers=3|tam=0|vib=0 0-1, cat=punc 1-2");
        assertThat(export(project, "ssf")).isEqualTo(SSF);

        LayerSamples.correctField(project, "lemma", "ladkA", ",", "jAnA");
        LayerSamples.correctField(project, "features", "cat=n|num=pl", "cat=punc", "cat=v|mood=ind");
        LayerSamples.correctField(project, "sem", "", "", "motion");

        assertThat(export(project, "ssf"))
                .contains(
                        "NP\t<fs af='ladkA,n,m,sg,3,o,0,0' name='NP'>",
                        "NN\t<fs af='ladkA,n,,pl,,,,' name='ladke'>",
                        "<fs name='VGF' sem='motion'>",
                        "<fs af='jAnA,v,,,,,,' feats='cat=v|mood=ind'>");
        assertThat(export(project, "csv"))
                .contains(
                        "checked,lemma,features,sem\n",
                        "\"ladkA ,\",cat=n|num=pl cat=punc,\n",
                        "jAnA,cat=v|mood=ind,motion\n");
    }

    @Test
    void aProjectWithoutGroupsComesBackFromConll() throws IOException {
        importing(project, file("in.conllu", CONLLU), "--checked", "--pack", "blank", "--fields", "lemma");
        Path again = folder.resolve("again.ucsg");

        importing(again, file("out", export(project, "conll")), "--checked", "--pack", "blank", "--fields", "lemma");

        assertThat(checkedIn(again, "lemma")).containsExactly("cat 0-1, can 1-2, not 2-3, . 3-4", "oh 0-1, ! 1-2");
    }

    @Test
    void csvHasARowForAWordThatHasAValueAndNoGroup() throws IOException {
        importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());

        assertThat(export(project, "csv")).endsWith("""
            3,1,ng,0,1,We,PNN,1.0000,yes,we,,
            3,1,O,1,2,left,VVD,1.0000,yes,leave,,
            4,1,_,0,1,Ann,NP0,1.0000,yes,,Number=Sing,
            """);
    }

    @Test
    void theListOfSpanLayersIsNoColumnThoughItIsAsLongAsTheSentence() throws IOException {
        String told = importing(project, file("in.jsonl", LayerSamples.JSONL), LayerSamples.OPTIONS.toArray());

        assertThat(told + export(project, "conllu")).doesNotContain("spanLayers");
    }

    @Test
    void aColumnIsChosenByItsNumberOrFoundByItsHeading() throws IOException {
        importing(
                project,
                file("a.conll", "Cats NN2 B-ng feline\nslept VVD B-vg rest\n. PUN O _\n\n"),
                "--checked",
                "--fields",
                "sense=4");
        importing(
                project,
                file("b.tsv", "word\tpos\tSense\nDogs\tNN2\tcanine\nran\tVVD\tmove\n.\tPUN\t_\n"),
                "--checked");
        importing(project, file("c.csv", "tokens,sense\n\"['Owls', 'flew', 'off']\",bird move away\n"), "--checked");

        assertThat(checkedIn(project, "sense"))
                .containsExactly("feline 0-1, rest 1-2", "canine 0-1, move 1-2", "bird 0-1, move 1-2, away 2-3");
        assertThat(export(project, "vertical"))
                .contains("word pos group Sense -->", "Cats\tNN2\tB-ng\tfeline\n", "Owls\t_\t_\tbird\n")
                .doesNotContain("bird move");
        assertThat(Run.of("import", project, folder.resolve("a.conll"), "--fields", "other=9")
                        .err())
                .contains("expected a further column \"9\"", "column 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"knp", "cabocha"})
    void aCorrectedLemmaGoesIntoTheLineOfItsMorpheme(String format) throws IOException {
        importing(
                project,
                file("in", format.equals("knp") ? LinkSamples.KNP : LinkSamples.CABOCHA),
                "--pack",
                "blank",
                "--checked",
                "--links",
                "groups",
                "--fields",
                "lemma");
        String before = export(project, format);
        List<Fact> lemmas = new ArrayList<>(
                LayerSamples.workIn(project, "lemma").get(0).checked().orElseThrow());
        String old = lemmas.get(0).label();
        lemmas.set(0, lemmas.get(0).withLabel("訂正"));

        LayerSamples.correct(project, "lemma", field -> lemmas);

        assertThat(export(project, format)).containsOnlyOnce("訂正");
        assertThat(export(project, format).replace("訂正", old)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "\"fields\":{\"lemma\":[\"a\"]}; expected 2 values, one a token, but found 1",
                "\"fields\":{\"lemma\":[{},\"b\"]}; a string or null for each token",
                "\"spans\":[{\"layer\":\"names\",\"type\":\"X\",\"start\":1,\"end\":1}]; 0 <= start < end",
                "\"spans\":[{\"layer\":\"names\",\"start\":0,\"end\":1}]; a span with a type",
                "\"spans\":[{\"layer\":\"names\",\"type\":\"X\",\"start\":0,\"end\":3}]; reaches past"
            })
    void aBadLayerInJsonlIsRefusedWithItsLine(String layer, String message) throws IOException {
        Run run = Run.of(
                "import",
                project,
                file("in.jsonl", "{\"tokens\":[\"a\",\"b\"]," + layer + "}\n"),
                "--fields",
                "lemma",
                "--spans",
                "names");

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("in.jsonl:1: ", message);
    }

    @Test
    void otherToolsKeysOfTheSameNamesAreKept() throws IOException {
        String theirs = "\"spans\":[{\"label\":\"X\",\"start\":0,\"end\":4}],\"fields\":{\"lemma\":\"none\"}";
        importing(
                project,
                file(
                        "in.jsonl",
                        "{\"tokens\":[\"Cats\"],\"groups\":[{\"type\":\"ng\",\"start\":0,\"end\":1}]," + theirs
                                + "}\n"),
                "--checked",
                "--fields",
                "lemma",
                "--spans",
                "names");

        assertThat(export(project, "jsonl")).contains(theirs);
        assertThat(checkedIn(project, "lemma")).containsOnly("unchecked");
    }

    @Test
    void universalTagsStandInUposBesideLemmas(@TempDir Path place) {
        Path file = place.resolve("p.ucsg");
        Run.withInput(
                "{\"tokens\":[\"Gulls\"],\"parses\":[{\"tags\":[\"NOUN\"],\"groups\":[],\"fields\":{\"lemma\":[\"gull\"]}}]}",
                "import",
                file,
                "-",
                "--from",
                "jsonl",
                "--pack",
                "blank",
                "--checked",
                "--fields",
                "lemma");

        assertThat(Run.of("export", file, "--to", "conllu").out()).contains("1\tGulls\tgull\tNOUN\t_\t");
    }

    @Test
    void aProjectWithoutGroupsIsExportedInAFormatThatHoldsItsWork(@TempDir Path place) {
        Path file = place.resolve("p.ucsg");
        Run.withInput(
                "Leeds B-LOC\nslept O\n",
                "import",
                file,
                "-",
                "--from",
                "conll",
                "--pack",
                "blank",
                "--checked",
                "--spans",
                "names");

        assertThat(Run.of("export", file).out()).contains("names=B-LOC");
    }
}
