package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.Samples.BY_FORMAT;
import static ucsg.format.Samples.CONLL;
import static ucsg.format.Samples.GROUPED;
import static ucsg.format.Samples.read;
import static ucsg.format.Samples.shown;
import static ucsg.format.Samples.wordsOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ucsg.annotation.Decisions;
import ucsg.format.base.Format;
import ucsg.format.io.Encodings;
import ucsg.format.io.Source;
import ucsg.project.Texts;
import ucsg.syntax.Parse;

/** Files as people, editors and spreadsheets save them give the same result as the clean file. */
class CleanFileTest {
    static Set<Format> formats() {
        return BY_FORMAT.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theFormatIsFoundFromTheContent(Format format) {
        Document document = read(BY_FORMAT.get(format));
        assertThat(document.findings().format()).isEqualTo(format);
        assertThat(wordsOf(document)).containsExactly("The café opened .", "We ate figs .");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anyEncodingAndLineEndsWillDo(Format format) {
        String clean = BY_FORMAT.get(format);
        List<String> layouts = List.of(
                clean.strip(),
                clean + "\n\n",
                "\n" + clean,
                clean.replace("\n", "\r\n"),
                clean.replace("\n", "\r"),
                clean.replace("\n", " \n"),
                clean.replace("\n\n", "\n\n\n"));
        for (String text : layouts) {
            for (byte[] bytes : encodings(text)) {
                Document document = read(bytes, ReadOptions.DETECT);
                assertThat(shown(document)).as(text).isEqualTo(shown(read(clean)));
                assertThat(document.entries())
                        .flatMap(entry -> entry.sentence().tokens())
                        .allMatch(token -> document.text().startsWith(token.text(), token.start()));
            }
        }
    }

    private static List<byte[]> encodings(String text) {
        String marked = "\uFEFF" + text;
        return List.of(
                text.getBytes(UTF_8),
                marked.getBytes(UTF_8),
                marked.getBytes(StandardCharsets.UTF_16LE),
                marked.getBytes(StandardCharsets.UTF_16BE),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(Encodings.WESTERN),
                Samples.gzipped(text.getBytes(UTF_8)));
    }

    static Stream<String> columnFiles() {
        return Stream.of(
                CONLL.replace(' ', '\t'),
                CONLL.replace(" ", "   "),
                CONLL.replace(' ', ',').replace("\n\n", "\n,,\n"),
                CONLL.replace(' ', ';').replace("\n\n", "\n;;\n"),
                "sep=;\n" + CONLL.replace(' ', ';'),
                CONLL.replaceAll("(\\S+) (\\S+) (\\S+)", "\"$1\",\"$2\",\"$3\""),
                "word tag label\n" + CONLL,
                "Token\tPOS\tChunk\n" + CONLL.replace(' ', '\t'),
                "Our corpus,,\n,,\nWord,Tag,Label\n" + CONLL.replace(' ', ','),
                "Sentences that we checked last week\n" + CONLL,
                "Corpus\n\n" + CONLL,
                CONLL.replace(" ", ", ").replace("\n\n", "\n, , \n"),
                CONLL.replace(' ', '\u00a0'),
                CONLL.replaceAll("(\\S+) (\\S+) (\\S+)", "$3 $2 $1"),
                "POS,Word,Chunk tag\n" + CONLL.replaceAll("(\\S+) (\\S+) (\\S+)", "$2,$1,$3"),
                "word,tag,label,note\n"
                        + CONLL.replace(' ', ',').replace("I-ng", "I-ng,sure?").replace("\n\n", "\n,,,done\n"),
                "Sentence #,Word,POS,Tag\n"
                        + CONLL.replace(' ', ',')
                                .replace("\n\n", "\n")
                                .replaceAll("(?m)^", ",")
                                .replace(",The", "1,The")
                                .replace(",We", "2,We"),
                "# a comment\n" + CONLL,
                "-DOCSTART- -X- O\n\n" + CONLL,
                CONLL.replaceAll("(?m)^(?=\\S)", "7 "),
                CONLL.replaceAll("(?m)(?<=\\S)$", " O"),
                CONLL.replace("AT0", "at0")
                        .replace("NN1", "nn1")
                        .replace("B-ng", "b-NG")
                        .replace(" O", " o"),
                CONLL.replace("B-", "I-"),
                CONLL.replace("B-", "S-").replace("AT0 S-", "AT0 B-").replace("I-", "E-"));
    }

    @ParameterizedTest
    @MethodSource("columnFiles")
    void columnsMayBeLaidOutInManyWays(String file) {
        assertThat(shown(read(file))).isEqualTo(GROUPED);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            ~# NN0 B-ng;#tag NN1 I-ng~         => [ng #/NN0 #tag/NN1]
            ~New York\tNP0\tB-ng;won\tVVD\tB-vg~ => [ng New York/NP0] [vg won/VVD]
            ~him PNA I-ng;tea NN1 B-ng~        => [ng him/PNA] [ng tea/NN1]
            ~",",PUN,O;"a ""b"" c",NN1,B-ng~   => ,/PUN [ng a "b" c/NN1]
            ~1 CRD B-ng;2 CRD I-ng~            => [ng 1/CRD 2/CRD]
            ~cats\tNN2\tcat;ran\tVVD\trun~     => cats/NN2 ran/VVD
            3/4/CRD  and/or/CJC                => 3/4/CRD and/or/CJC
            He/PRP sat/VBD here/RB             => He/PNC|PNN|PNA|PNX|PNI sat/VVD|VBD|VHD|VDD here/AV0|XX0|ORD
            He 's here .                       => He 's here .
            """)
    void oddTokensStayTokens(String lines, String expected) {
        assertThat(shown(read(lines.replace(';', '\n')))).isEqualTo(expected + "\n");
    }

    @Test
    void aPennHashIsATokenToo() {
        assertThat(wordsOf(read("# # B-ng\n5 CD I-ng\n# # I-ng\n"))).containsExactly("# 5 #");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Come in",
                "I want to go",
                "I saw JFK",
                "Hello",
                "Go to\nCome in",
                "(He left.) (We stayed.)",
                "[Applause] Thank you.",
                "Use and/or here.",
                "<sigh> Not again.",
                "T1 was 3 4 times as big.",
                "{braces} are rare.",
                "Plan B-52",
                "Yes, sir\nNo, sir",
                "1 cup of rice\n2 cups of water",
                "PK is a name.",
                "Please return this e-mail to me",
                "go to e-mail",
                "YOU DO NOT HAVE TO GO.",
                "BEST PLACE IN TOWN\n\nWe liked it.",
                "Posted: 25 Oct 18:32 PDT",
                "It was raining. We stayed indoors. Then we left ."
            })
    void shortProseIsNotTakenForAnythingElse(String prose) {
        assertThat(read(prose).findings().format()).isIn(Formats.TEXT, Formats.LINES);
    }

    @Test
    void aFewCapitalisedWordsDoNotMakeParagraphsRowsOfTags() {
        List<String> seconds = List.of(
                "UN NATO BBC NHS EU old new ferry harbour small last tide morning night crew island quay first boat wind long short late early full"
                        .split(" "));
        String prose = IntStream.range(0, 120)
                .mapToObj(place -> List.of("The ", "One ", "Our ").get(place % 3) + seconds.get(place % seconds.size())
                        + " report came " + "far ".repeat(place % 40) + "too late.")
                .collect(Collectors.joining("\n\n"));

        assertThat(read(prose).findings().format()).isIn(Formats.TEXT, Formats.LINES);
    }

    @Test
    void accentsAndQuotesParseAlikeHoweverTyped() {
        Function<String, Parse> top = text -> Texts.PACK
                .model()
                .latticeOf(read(text).entries().get(0).sentence(), Decisions.NONE)
                .parses(1)
                .get(0);
        assertThat(top.apply("“The cafe\u0301’s owner didn’t go.”"))
                .isEqualTo(top.apply("\"The café's owner didn't go.\""));
        assertThat(wordsOf(read("“It’s ours.”"))).containsExactly("“ It ’s ours . ”");
    }

    @Test
    void aCodePageIsFoundHoweverLateItsFirstAccentComes() {
        Document document =
                read(("We ate figs .\n".repeat(6000) + "“café” .").getBytes(Encodings.WESTERN), ReadOptions.DETECT);
        assertThat(wordsOf(document)).last().isEqualTo("“café” .");
        assertThat(document.findings().notes()).singleElement().asString().contains("windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\n", "\r\n"})
    void aLongParagraphIsDividedAsShortOnesAre(String gap) {
        List<String> pair =
                List.of("Mr. Rao of the U.S. Army paid for No. 5 and the", "rest of the figs that we had wanted.");
        Document document = read(String.join(gap, Collections.nCopies(4000, String.join(gap, pair))), Formats.TEXT);
        assertThat(wordsOf(document))
                .hasSize(4000)
                .containsOnly(String.join(" ", pair).replace("wanted.", "wanted ."));
        assertThat(document.entries())
                .flatMap(entry -> entry.sentence().tokens())
                .allMatch(token -> document.text().startsWith(token.text(), token.start()));
        assertThat(document.entries().get(3999).line()).isEqualTo(gap.equals(" ") ? 1 : 7999);
    }

    @Test
    void aDocumentStartDividesTheFile() {
        List<Document> parts = read("-DOCSTART- -X- O\n\n" + CONLL.replace("\n\n", "\n-DOCSTART- -X- O\n"))
                .parts();
        assertThat(parts).extracting(Document::name).containsExactly("in#1", "in#2");
        assertThat(parts.get(1).text()).isEqualTo("We ate figs .\n");
        assertThat(parts.get(1).entries().get(0).sentence().tokens().get(1).start())
                .isEqualTo(3);
    }

    @Test
    void aFolderIsReadInTheOrderOfItsNamesWithoutItsClutter(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("more"));
        for (String name :
                List.of("ch10.txt", "ch2.txt", "more/a.txt", ".DS_Store", "~$ch2.docx", "p.ucsg", "b.txt", "b.ann")) {
            Files.writeString(folder.resolve(name), name.endsWith(".ann") ? "" : "We ate figs.");
        }
        assertThat(Samples.READER.readAll(Source.allAt(folder), ReadOptions.DETECT, remarks -> {}))
                .map(document -> folder.relativize(Path.of(document.name())))
                .containsExactly(Path.of("b.ann"), Path.of("ch2.txt"), Path.of("ch10.txt"), Path.of("more/a.txt"));
    }

    @Test
    void aWordDocumentGivesItsProseWithChangesAccepted() {
        String body = "<w:p><w:r><w:t>A heading</w:t></w:r></w:p>"
                + "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>The ca</w:t></w:r><w:r><w:t>fé </w:t></w:r>"
                + "<w:del><w:r><w:delText>shut</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText></w:r>"
                + "<w:ins><w:r><w:t>re</w:t><w:noBreakHyphen/><w:t>opened.</w:t></w:r></w:ins></w:p>";
        byte[] file = Samples.zipped(
                "word/footnotes.xml", Samples.wordPart("<w:p><w:r><w:t>In May.</w:t></w:r></w:p>"),
                "word/document.xml", Samples.wordPart(body));
        assertThat(wordsOf(read(file, ReadOptions.DETECT)))
                .containsExactly("A heading", "The café re-opened .", "In May .");
    }

    @Test
    void bncSentencesMayBeCutOutOfTheirFile() {
        Document document = read("""
                <s><mw c5="PRP"><w c5="AVP">out </w><w c5="PRF">of </w></mw><hi><w c5="NP0">AT&amp;T</w></hi><c c5="PUN">.</c></s>
                <s><gap desc="picture"/></s>
                <s><w c5="VVD-VVN">Gone</w></s>
                """);
        assertThat(shown(document)).isEqualTo("out/AVP of/PRF AT&T/NP0 ./PUN\nGone/VVD|VVN\n");
        assertThat(document.text()).isEqualTo("out of AT&T.\nGone\n");
    }
}
