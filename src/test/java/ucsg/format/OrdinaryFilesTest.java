package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.cli.Run;
import ucsg.format.io.Source;

/** Small files of the kinds that people bring, through the command line. In a command, {@code @} is a scratch folder. */
class OrdinaryFilesTest extends ScratchCommands {

    private static final String FERRY = "[ng The/AT0 ferry/NN1] [vg left/VVD] [ng Kochi/NP0] ./PUN\n";
    private static final String TICKETS = "[ng We/PNN] [vg have/VHB] [ng tickets/NN2] ./PUN\n";

    private static String wordsIn(String brackets) {
        return brackets.replaceAll("\\[\\w+ |/\\w+]?(?= |\n)", "").strip().replace("\n", " | ");
    }

    @ParameterizedTest
    @CsvSource({
        "claws-pseudo-xml.txt, 2",
        "pipe-iob.txt, 2",
        "pipe-tagged.txt, 2",
        "backslash-tagged.txt, 2",
        "claws-c5-horizontal.txt, 2",
        "claws-vertical.txt, 2",
        "claws-c7-horizontal.txt, 2",
        "treetagger.txt, 2",
        "cwb.vrt, 2",
        "no-blank-lines.conll, 6",
        "penn-pos.pos, 1",
        "nltk-chunk-tree.txt, 1",
        "upos-tagged.txt, 1"
    })
    void taggedFilesGiveTheirWordsAndTags(String file, int sentences) {
        assertThat(run("parse " + file).out())
                .isEqualTo(sentences == 1 ? FERRY : (FERRY + TICKETS).repeat(sentences / 2));
        assertThat(Samples.READER
                        .read(Source.file(FILES.resolve(file)), ReadOptions.DETECT.withGroups(false))
                        .entries())
                .flatMap(entry -> entry.sentence().tokens())
                .noneMatch(token -> token.tags().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        claws-c5-wrapped.txt => The old ferry left Kochi at noon with the last passengers . | We have tickets for the next boat .
        webanno.tsv          => The ferry left .
        ssf-tokens.ssf       => The ferry left .
        ssf-chunks.ssf       => The ferry left .
        doccano.jsonl        => The ferry left .
        label-studio.json    => The ferry left .
        bnc2014-spoken.xml   => we have tickets
        html-fragment.html   => The ferry left at noon & we waved . | Nobody waved back .
        bare-bio.conll       => The ferry left | We waved
        sentences.csv        => The ferry left at noon , as planned . | We waved from the quay . | Nobody waved back .
        hidden-text.docx     => The well-known ferry left early . | See Table 2 . | We waved from the quay .
        tei-prose.xml        => The ferry left at noon . | We waved from the quay .
        tei-hyphen-before-lb.xml => The lantern went out . | The morning came late .
        tracked-deleted-paragraph-mark.docx => The crew came aboard at noon .
        empty-row-inside-sentence.csv => The ferry left . | We waved .
        dates-and-percentages.xlsx => It rose 5% on 2024-03-05 .
        charset-latin1.html  => She said “ no ” – it is n’t worth € 5 .
        brat-gap             => She picked the mail up . | We waved .
        footnote-marks.txt   => The ferry left at noon . [1] | It reached Kochi at six . ² | Nobody waved . 3 | We went home .
        hyphen-wrap.txt      => The passengers on the ferry were representatives of the harbour board , and the well-known captain greeted them at the gangway .
        """)
    void eachFileGivesItsSentences(String file, String expected) {
        assertThat(wordsIn(run("parse " + file).out())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        sentence-number-column.tsv => [ng The ferry] [vg left] | [ng We] [vg waved]
        all-O-column-first.conll   => [ng Kochi] [vg slept] . | [ng We] [vg waved]
        bare-bio.conll             => [ng The ferry] left | [ng We] waved
        penn-pos.pos               => [ng The ferry] left [ng Kochi] .
        webanno.tsv                => [ng The ferry] [vg left] .
        doccano.jsonl              => [ng The ferry] [vg left] .
        label-studio.json          => [ng The ferry] left .
        hf-dataset.jsonl           => [ng The ferry] [vg left] .
        chunkid-in-misc.conllu     => [NP We] [VGF waved] [BLK .]
        ssf-chunks.ssf             => [NP The ferry] [VGF left .]
        nltk-chunk-tree.txt --pack conll2000 => [NP The ferry] [VP left] [NP Kochi] .
        pipe-iob.txt --pack conll2000 => [NP The ferry] [VP left] [NP Kochi] . | [NP We] [VP have] [NP tickets] .
        brat-unstarted             => [ng The ferry] [vg left] .
        brat-gap                   => [ng We] [vg waved] .
        """)
    void eachFileGivesItsGroups(String file, String expected) {
        assertThat(groupsIn(exported(file, ""))).isEqualTo(expected);
    }

    @Test
    void whatBratLeavesOpenStaysToCheck() {
        assertThat(run("import @p.ucsg --checked brat-unstarted brat-gap").err())
                .contains("e.ann: it has no word groups yet", "a group cannot have a gap", "5, with 2 checked");
        assertThat(run("export @p.ucsg --all").out()).contains("[ng She/PNN]", "[ng the/AT0 mail/NN1]", "Rain");
    }

    @Test
    void aTagIsNotForcedIntoAClosedClass() {
        assertThat(exported("closed-tag-invented.conll", "")).contains("Asia/NN1", "ago/PRP");
    }

    @ParameterizedTest
    @CsvSource({
        "bis-slash.txt, नाव\tN_NN",
        "bis-under.txt, नाव\tN_NN",
        "bis-columns.conll, नाव\tN_NN",
        "bis.conllu, नाव\tN_NN",
        "indian-sentence-tags.pos, नाव\tNN",
        "one-missing-tag.pos --skip-bad, नाव\tNN",
        "brown-tags.txt, ferry\tnn"
    })
    void aPackLearnsEachWordWithItsWholeTag(String corpus, String entry) throws IOException {
        run("train --out @pack --rules " + (corpus.startsWith("brown") ? "brown" : "min") + ".rules --tagged "
                + corpus);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("pack/dictionary.txt.gz")))) {
            assertThat(new String(in.readAllBytes(), UTF_8).lines())
                    .contains(entry + "\t50")
                    .noneMatch(line -> line.matches("[^\t]*[<_/].*"));
        }
    }

    @Test
    void trainingListsEveryBadSentence() throws IOException {
        Files.writeString(
                folder.resolve("two.pos"),
                Files.readString(FILES.resolve("one-missing-tag.pos")).repeat(2));
        Run run = attempt("train --out @pack --rules min.rules --tagged @two.pos");
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("two.pos:2: ", "two.pos:4: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"danda.txt", "danda-nospace.txt", "danda-pipe.txt", "chinese.txt"})
    void otherScriptsStopsEndSentences(String file) {
        assertThat(run(
                                "train --out @pack --rules min.rules --tagged hindi-plain-tags.conll",
                                "parse --pack @pack " + file)
                        .out()
                        .lines())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "one-spaced-comma.txt, 10, بچے",
        "charset-ascii.html, 1, café",
        "charset-gb.html, 1, 镕",
        "charset-sjis.html, 1, ①"
    })
    void proseInOtherScriptsAndEncodingsIsWhole(String file, int sentences, String word) {
        assertThat(run("parse --pack blank " + file).out())
                .hasLineCount(sentences)
                .contains(word);
    }

    @Test
    void anotherScriptIsWarnedOf() {
        assertThat(run("parse danda.txt").err()).containsOnlyOnce("the text is in the Devanagari script");
    }

    @Test
    void printersHabitsDoNotDisturbTheParse() {
        assertThat(run("parse ligatures.txt").out()).startsWith("[ng The/AT0 ﬁrst/ORD oﬃcer/NN1]");
        assertThat(run("parse gutenberg-italics.txt").out())
                .hasLineCount(5)
                .contains("[vg did/VDD _not_/XX0 like/VVI]");
    }

    @Test
    void scoreWarnsOfFilesThatShareNoType() {
        assertThat(run("parse four-columns.conll --pack conll2000 -o @o.conll", "score four-columns.conll @o.conll")
                        .err())
                .contains("(LOC)", "share no type");
        assertThat(run("score four-columns.conll @o.conll --columns word=1,group=3")
                        .out())
                .contains("FB1: 100.00");
    }

    @Test
    void wordsAreWrittenAsTheyCame() throws IOException {
        assertThat(run("parse escaped-slash.conll --pack conll2000 -o @o.conll", "score escaped-slash.conll @o.conll")
                        .out())
                .contains("FB1: 100.00");
        assertThat(folder.resolve("o.conll")).hasSameTextualContentAs(FILES.resolve("escaped-slash.conll"));
    }

    @Test
    void documentStartsComeBack() throws IOException {
        assertThat(exported("docstart.conll", "--to conll"))
                .isEqualTo(Files.readString(FILES.resolve("docstart.conll")) + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
        conllu              => # newdoc id = b.txt
        jsonl               => "document":"b.txt"
        ssf                 => <document id='b.txt'>
        vertical            => <text id="b.txt">
        conll --keep-source => -DOCSTART- -X- O
        csv --keep-source   => ,no,b.txt,
        """)
    void exportsNameTheirDocuments(String format, String expected) {
        assertThat(run("import @p.ucsg two-texts", "export @p.ucsg --all --to " + format)
                        .out())
                .contains(expected);
    }

    @Test
    void aFolderGetsAFileForEachDocument() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        run("import @p.ucsg two-texts", "export @p.ucsg --all --to brat -o @out");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("a.ann", "a.txt", "b.ann", "b.txt", "annotation.conf");
        assertThat(out.resolve("b.txt")).hasSameTextualContentAs(FILES.resolve("two-texts/b.txt"));
        assertThat(attempt("export @p.ucsg --all -o @out").err()).contains("expected an empty folder");
    }

    @Test
    void noTwoSentencesShareAnId() throws IOException {
        Function<String, List<String>> idsIn = text ->
                text.lines().filter(line -> line.startsWith("# sent_id")).toList();
        assertThat(idsIn.apply(exported("same-id-1.conllu same-id-2.conllu", "--to conllu")))
                .containsExactly("# sent_id = 1", "# sent_id = 1-2");
        assertThat(idsIn.apply(run("parse same-id-1.conllu decomposed.txt -k 2 --to conllu")
                        .out()))
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
        run(
                "import @p.ucsg --checked docstart.conll sentence-number-column.tsv",
                "release @p.ucsg @release --to conllu --split 40/30/30");
        StringBuilder parts = new StringBuilder();
        for (String part : List.of("train", "dev", "test")) {
            parts.append(Files.readString(folder.resolve("release/" + part + ".conllu")));
        }
        assertThat(idsIn.apply(parts.toString())).hasSize(7).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
        ids.jsonl => --to jsonl  => "id":"diary-17","meta":{"year":1998}
        ids.jsonl => --to conllu => # meta = {"year":1998}
        ids.conll => --to conllu => # sent_id = diary-17
        ids.conll => --to conll --keep-source => # sent_id = diary-17
        ids.conll => --to webanno => #Sentence.id=diary-17
        four-columns.conll --pack conll2000 => --to conll --keep-source => Kochi NNP B-NP B-LOC
        four-columns.conll --pack conll2000 => --to conllu => column4=B-LOC
        penn-tags.conll => --to tagged --tags source => She/PRP has/VBZ her/PRP$ own/JJ boat/NN ./.
        docstart.conll  => --to tagged --tags penn => The/DT ferry/NN left/VBD at/IN noon/NN ./.
        """)
    void whatCameInComesOut(String file, String options, String expected) {
        assertThat(exported(file, options)).contains(expected);
    }

    @Test
    void columnsThatWouldTripAScriptAreHeldBackWithANote() {
        Run export = run("import @p.ucsg --checked four-columns.conll --pack conll2000", "export @p.ucsg --to conll");
        assertThat(export.out()).contains("Kochi NNP B-NP\n");
        assertThat(export.err()).contains("--keep-source");
    }

    @Test
    void eachSsfFileNumbersItsOwnSentences() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        run("import @p.ucsg ssf-each-from-one --checked", "export @p.ucsg --to ssf -o @out");
        assertThat(out.resolve("two.ssf")).content(UTF_8).contains("<Sentence id='1'>");
    }

    @Test
    void conlluIsComposed() {
        assertThat(run("parse decomposed.txt --to conllu").out())
                .contains("\tcaf\u00e9\t")
                .doesNotContain("\u0301");
    }

    @Test
    void aBlankPackTakesATranscriptsPartsOfSpeech() {
        assertThat(run("parse flex.flextext --pack blank --to tagged").out())
                .startsWith("Watoto/n walienda/v mtoni/n .");
    }

    @Test
    void glossesBecomeFieldsAndAnExampleIsDrawnFromTheProject() {
        assertThat(run(
                                "import @/p.ucsg toolbox.txt --pack blank --fields gloss --checked",
                                "draw @/p.ucsg --sentence 2 --gloss gloss --to text")
                        .out())
                .isEqualTo("""
   Walipata   samaki  wawili.
   2-PST-get  fish    2-two
   ‘They caught two fish.’
   """);
    }
}
