package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.project.Texts;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/** One small corpus in every format that can be read, and short ways to read and show it. */
final class Samples {
    static final CorpusReader READER = new CorpusReader(Texts.PACK.scheme(), Texts.PACK.segmenter());

    static final String GROUPED =
            "[ng The/AT0 café/NN1] [vg opened/VVD] ./PUN\n[ng We/PNN] [vg ate/VVD] [ng figs/NN2] ./PUN\n";
    static final String CONLL = """
        The AT0 B-ng
        café NN1 I-ng
        opened VVD B-vg
        . PUN O

        We PNN B-ng
        ate VVD B-vg
        figs NN2 B-ng
        . PUN O
        """;

    static final Map<Format, String> BY_FORMAT = inOrder(Map.ofEntries(
            Map.entry(Formats.TEXT, "The café opened. We ate figs.\n"),
            Map.entry(Formats.LINES, "The café opened.\nWe ate figs.\n"),
            Map.entry(Formats.TOKENS, "The café opened .\nWe ate figs .\n"),
            Map.entry(Formats.TAGGED, "The/AT0 café/NN1 opened/VVD ./PUN\nWe_PNN ate_VVD figs_NN2 ._PUN\n"),
            Map.entry(Formats.CONLL, CONLL),
            Map.entry(Formats.BRACKETS, GROUPED),
            Map.entry(Formats.CONLLU, """
                # text = The café opened.
                1\tThe\tthe\tDET\tDT\t_\t2\tdet\t_\t_
                2\tcafé\tcafé\tNOUN\tNN\t_\t3\tnsubj\t_\t_
                3\topened\topen\tVERB\tVBD\t_\t0\troot\t_\tSpaceAfter=No
                4\t.\t.\tPUNCT\t.\t_\t3\tpunct\t_\t_

                1\tWe\twe\tPRON\tPRP\t_\t2\tnsubj\t_\t_
                2\tate\teat\tVERB\tVBD\t_\t0\troot\t_\t_
                3\tfigs\tfig\tNOUN\tNNS\t_\t2\tobj\t_\t_
                4\t.\t.\tPUNCT\t.\t_\t2\tpunct\t_\t_
                """),
            Map.entry(Formats.KNP, """
                # S-ID:1
                * 1D <UcsgGroup:ng>
                + 1D
                The * the AT0 0 * 0 * 0 * 0 NIL
                café * café NN1 0 * 0 * 0 * 0 NIL
                * -1D <UcsgGroup:vg>
                + -1D
                opened * open VVD 0 * 0 * 0 * 0 NIL
                . * . PUN 0 * 0 * 0 * 0 NIL
                EOS
                * -1D <UcsgGroup:vg>
                We * we PNN 0 * 0 * 0 * 0 NIL
                ate * eat VVD 0 * 0 * 0 * 0 NIL
                figs * fig NN2 0 * 0 * 0 * 0 NIL
                . * . PUN 0 * 0 * 0 * 0 NIL
                EOS
                """),
            Map.entry(Formats.CABOCHA, """
                * 0 1D 1/1 0.5 <UcsgGroup:ng>
                The\tAT0,*,*,*,*,*,the
                café\tNN1,*,*,*,*,*,café
                * 1 -1D 0/0 0.0 <UcsgGroup:vg>
                opened\tVVD,*,*,*,*,*,open
                .\tPUN,*,*,*,*,*,.
                EOS
                * 0 -1D 1/1 0.0 <UcsgGroup:vg>
                We\tPNN,*,*,*,*,*,we
                ate\tVVD,*,*,*,*,*,eat
                figs\tNN2,*,*,*,*,*,fig
                .\tPUN,*,*,*,*,*,.
                EOS
                """),
            Map.entry(Formats.UCSG, """
                *<ng>[<AT0><The>##<NN1><café>]</ng><vg>[<VVD><opened>]</vg> <PUN><.> -- -41.26
                <ng>[<PNN><We>]</ng> <vg>[<VVD><ate>]</vg> <ng>[<NN2><figs>]</ng> <PUN><.>
                """),
            Map.entry(Formats.JSONL, """
                {"tokens":["The","café","opened","."],"require":[{"type":"ng","start":0,"end":2}]}
                {"tokens":["We","ate","figs","."],"tags":["PNN",null,"NN2","PUN"]}
                """),
            Map.entry(Formats.TREES, """
                ( (S (NP-SBJ (DT The) (NN café))
                     (VP (VBD opened))
                     (. .)))
                (ROOT (S (NP (PRP We)) (VP (VBD ate) (NP (NNS figs))) (. .)))
                """),
            Map.entry(Formats.SSF, """
                <document id='d1'>
                <head><title>A sample</title></head>
                <Sentence id='1'>
                1\t((\tng\t<fs name='NP'>
                1.1\tThe\tAT0\t<fs af='the,det,,,,,,'>
                1.2\t((\tajg
                1.2.1\tcafé\tNN1
                \t))
                \t))
                2\topened\tVVD
                3\t.\tPUN
                </Sentence>

                <Sentence id='2'>
                1\t((\tng
                1.1\tWe\tPNN
                \t))
                2\tate\tunk
                3\tfigs\tNN2
                4\t.\tPUN
                </Sentence>
                </document>
                """),
            Map.entry(Formats.WEBANNO, """
                #FORMAT=WebAnno TSV 3.3
                #T_SP=de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS|PosValue
                #T_SP=webanno.custom.Group|label
                #T_RL=webanno.custom.Link|kind|BT_de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS

                #Sentence.id=s1
                #Text=The café opened.
                1-1\t0-3\tThe\tAT0\tng[1]\tdet\t1-2
                1-2\t4-8\tcafé\tNN1\tng[1]|ajg[2]\t_\t_
                1-3\t9-15\topened\tVVD\t_\t_\t_
                1-3.1\t9-13\topen\t_\tvg\t_\t_
                1-4\t15-16\t.\t*\t_\t_\t_

                #Text=We ate figs.
                2-1\t17-19\tWe\tPNN\tng\t_\t_
                2-2\t20-23\tate\tVVD\tvg\t_\t_
                2-3\t24-28\tfigs\tNN2\tng\t_\t_
                2-4\t28-29\t.\tPUN\t_\t_\t_
                """),
            Map.entry(Formats.VERTICAL, """
                <doc id="d1" title="Figs &amp; tea">
                <p>
                <s id="1">
                <ng>
                The\tDT\tthe
                café\tNN\tcafé
                </ng>
                opened\tVVD\topen
                <g/>
                .\tSENT\t.
                </s>
                <s>
                We\tPP\twe
                <hi>
                ate\tVVD\teat
                </hi>
                figs\tNNS\tfig
                .\tSENT\t.
                </s>
                </p>
                </doc>
                """),
            Map.entry(Formats.CLAWS, """
                0000001 001 **6;0;START     01 NULL
                0000001 002 -------------------------
                0000003 010 The             93 AT
                0000003 020 café            93 [NN1/100] VV0@/0
                0000003 030 opened        > 93 [VVD/97] VVN/3
                0000003 031 .               03 .
                0000003 032 -------------------------
                0000003 040 We              93 PPIS2
                0000003 050 ate             93 VVD
                0000003 060 figs            93 NN2
                0000003 061 .               03 .
                """),
            Map.entry(Formats.CHUNKS, """
                [[The\\DT café\\NN]]_ng [[opened\\VBD]]_vg .\\.
                [[We\\PRP]]_ng [[ate\\VBD]]_vg [[figs\\NNS]]_ng .\\.
                """),
            Map.entry(Formats.ELAN, ElanTest.SAMPLE),
            Map.entry(Formats.FLEX, FlexTest.SAMPLE),
            Map.entry(Formats.TOOLBOX, """
    \\_sh v3.0  400  Text
    \\id cafe

    \\ref cafe.1
    \\ELANBegin 00:00:01.500
    \\tx The café  opened.
    \\mb the café open -ed
    \\ge DEF cafe open -PST

    \\ft It opened.

    \\ref cafe.2
    \\tx We ate
    \\ge 1PL eat.PST

    \\tx figs.
    \\mb fig -s
    """),
            Map.entry(Formats.CHAT, """
    @UTF8
    @Begin
    @Participants:\tCHI Target_Child, MOT Mother
    *MOT:\t<The shop> [//] &-uh The café
    \topened . \u00151500_2900\u0015
    %mor:\tdet:art|the n|café v|open-PAST .
    %gra:\t1|2|DET 2|3|SUBJ 3|0|ROOT 4|3|PUNCT

    *CHI:\tWe eated [: ate] [* m] (.) fig(s) +/.
    %eng:\tWe had figs.
    @End
    """),
            Map.entry(Formats.SUBTITLES, """
    WEBVTT

    one
    00:01.000 --> 00:02.000 align:start
    <v Ann>The <i>café</i>

    00:02.000 --> 00:03.000
    opened.
    - [sighs] We ate figs.
    """),
            Map.entry(Formats.TABLE, "id,text,place\na1,The café opened.,\"Kochi, Kerala\"\na2,\"We ate figs.\",\n"),
            Map.entry(
                    Formats.HTML, "<html><body><nav>Home</nav><p>The <b>café</b> opened.\n<ul><li>We ate figs.</ul>\n"),
            Map.entry(Formats.TEI, """
                <TEI><teiHeader><title>A sample</title></teiHeader><text><body>
                <p>The <choice><sic>cafe</sic><corr>café</corr></choice> op<lb break="no"/>ened.<note>We ate figs.</note></p>
                </body></text></TEI>
                """),
            Map.entry(Formats.BNC, """
                <?xml version="1.0" encoding="UTF-8"?>
                <bncDoc><teiHeader><title>A sample</title></teiHeader><wtext>
                <s n="1"><w c5="AT0">The </w><w c5="NN1">café </w><w c5="VVD-VVN">opened</w><c c5="PUN">.</c></s>
                <s n="2"><w c5="PNP">We </w><w c5="VVD">ate </w><w c5="NN2">figs</w><c c5="PUN">.</c></s>
                </wtext></bncDoc>
                """)));

    private Samples() {}

    static Document read(String text) {
        return read(text.getBytes(UTF_8), ReadOptions.DETECT);
    }

    static Document read(String text, Format format) {
        return read(text.getBytes(UTF_8), ReadOptions.DETECT.withFormat(format));
    }

    static Document read(byte[] bytes, ReadOptions options) {
        return READER.read(Source.stream("in", new ByteArrayInputStream(bytes)), options);
    }

    static Document read(Path file) {
        return READER.read(Source.file(file), ReadOptions.DETECT);
    }

    /** The lines of the message with which a reading is refused. */
    static List<String> faultsOf(Runnable reading) {
        Throwable refusal = catchThrowable(reading::run);
        assertThat(refusal).isInstanceOf(BadInputException.class);
        return refusal.getMessage().lines().toList();
    }

    static List<String> wordsOf(Document document) {
        return document.entries().stream()
                .map(entry -> String.join(" ", entry.sentence().words()))
                .toList();
    }

    /** The document in brackets, with each token's tag choices split by {@code |}. */
    static String shown(Document document) {
        return shown(document, true);
    }

    static String shown(Document document, boolean withTags) {
        StringBuilder shown = new StringBuilder();
        for (AnnotatedSentence entry : document.entries()) {
            List<String> items = entry.sentence().tokens().stream()
                    .map(token -> !withTags || token.tags().isEmpty()
                            ? token.text()
                            : token.tags().stream()
                                    .map(Tag::name)
                                    .collect(Collectors.joining("|", token.text() + "/", "")))
                    .collect(Collectors.toCollection(ArrayList::new));
            for (Group group : entry.annotation().groups().orElse(List.of())) {
                items.set(group.start(), "[" + group.type() + " " + items.get(group.start()));
                items.set(group.end() - 1, items.get(group.end() - 1) + "]");
            }
            shown.append(String.join(" ", items)).append('\n');
        }
        return shown.toString();
    }

    /** The entry's groups, with the first tag that each token allows. */
    static Analysis analysisOf(AnnotatedSentence entry) {
        return new Analysis(
                entry.sentence().tokens().stream()
                        .map(token -> token.tags().get(0))
                        .toList(),
                entry.annotation().groups().orElse(List.of()));
    }

    static String written(Document document, CorpusWriter writer) {
        return document.entries().stream()
                .map(entry -> writer.textOf(checked(entry)))
                .collect(Collectors.joining());
    }

    static AnnotatedSentence checked(AnnotatedSentence entry) {
        return entry.with(Annotation.imported(analysisOf(entry)));
    }

    static byte[] gzipped(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** A zip archive, from each entry's name and then its content. */
    static byte[] zipped(String... namesAndContents) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                ZipEntry entry = new ZipEntry(namesAndContents[i]);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static String wordPart(String paragraphs) {
        return "<?xml version=\"1.0\"?><w:document xmlns:w=\"urn:w\"><w:body>" + paragraphs + "</w:body></w:document>";
    }

    private static Map<Format, String> inOrder(Map<Format, String> samples) {
        Map<Format, String> ordered = new TreeMap<>(Comparator.comparingInt(Formats.readable()::indexOf));
        ordered.putAll(samples);
        return ordered;
    }
}
