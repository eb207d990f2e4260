package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.Samples.faultsOf;
import static ucsg.format.Samples.read;
import static ucsg.format.Samples.wordsOf;
import static ucsg.format.Transcripts.column;
import static ucsg.format.Transcripts.fields;
import static ucsg.format.Transcripts.metadataOf;
import static ucsg.format.Transcripts.ordinary;
import static ucsg.format.Transcripts.readTier;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ucsg.annotation.AnnotatedSentence;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.SpeechNotes;
import ucsg.format.io.Source;

class ElanTest {
    static final String SAMPLE = file(
            timed("ref@A", "", "0-900 cafe.1", "1000-1900 cafe.2"),
            under("ref@A", "tx@A", "0 The café opened.", "1 We ate figs."),
            under("tx@A", "word@A", "0 the", "0 café", "0 opened"),
            under("word@A", "mb@A", "2 open", "2 -ed"),
            under("mb@A", "ge@A", "0 open", "1 PST"),
            under("ref@A", "ft@A", "0 It opened."));

    static final String FROM_TOOLBOX = file(
            timed("ref@A", "", "0-900 river.1"),
            under("ref@A", "tx@A", "0 Watoto", "0 walienda."),
            under("tx@A", "mb@A", "0 wa-", "0 toto", "1 wa-", "1 li-", "1 enda"),
            under("mb@A", "ge@A", "0 2-", "1 child", "2 2-", "3 PST-", "4 go out"),
            under("mb@A", "ps@A", "0 pfx", "1 n", "2 pfx", "3 pfx", "4 v"),
            under("ref@A", "ft@A", "0 The children went."));

    static final String FROM_FLEX = file(
            timed("interlinear-text-title-en", "", "0-9000 At the river"),
            timed("A_phrase-segnum-en", "interlinear-text-title-en", "0-900 1"),
            under("A_phrase-segnum-en", "A_phrase-gls-en", "0 Children!"),
            under("A_phrase-segnum-en", "A_word-txt-sw", "0 watoto", "0 !"),
            under("A_word-txt-sw", "A_word-gls-en", "0 children"),
            under("A_word-txt-sw", "A_morph-txt-sw", "0 wa-", "0 toto"),
            under("A_morph-txt-sw", "A_morph-gls-en", "0 2", "1 child"),
            under("A_morph-txt-sw", "A_morph-gls-fr", "0 2", "1 enfant"),
            timed("B_phrase-segnum-en", "interlinear-text-title-en", "1000-1900 2"),
            under("B_phrase-segnum-en", "B_word-txt-sw", "0 nini", "0 ?"));

    @Test
    void speakersTakeTurnsByTimeAndKeepTheirTranslations() {
        Document read = ordinary("elan.eaf");
        assertThat(wordsOf(read)).containsExactly("watoto walienda mtoni", "walipata nini", "walipata samaki wawili");
        assertThat(fields(read, "speaker", "start", "end", "translation"))
                .containsExactly(
                        "A|0.000|1.900|The children went to the river.",
                        "B|2.100|3.300|",
                        "A|3.500|5.200|They caught two fish.");
        assertThat(read.findings().notes()).isEmpty();
    }

    @Test
    void theTextMayHangFromANumberAndHaveWordsWithoutItsPunctuation() {
        Document read = read(SAMPLE);
        assertThat(fields(read, "id", "start", "translation"))
                .containsExactly("cafe.1|0.000|It opened.", "cafe.2|1.000|");
        assertThat(column(read, "gloss")).containsExactly("||open-PST|", "|||");
    }

    @Test
    void aTextTierThatHasAWordInEachAnnotationIsPutTogether() {
        Document read = read(FROM_TOOLBOX);
        assertThat(wordsOf(read)).containsExactly("Watoto walienda .");
        assertThat(column(read, "morphemes")).containsExactly("wa-toto|wa-li-enda|");
        assertThat(column(read, "gloss")).containsExactly("2-child|2-PST-go.out|");
        assertThat(column(read, "pos")).containsExactly("n|v|");
    }

    @Test
    void theTiersThatComeFromFlexAreKnownByTheirNames() {
        Document read = read(FROM_FLEX);
        assertThat(wordsOf(read)).containsExactly("watoto !", "nini ?");
        assertThat(fields(read, "id", "speaker", "translation")).containsExactly("1|A|Children!", "2|B|");
        assertThat(Stream.of("gloss", "gloss_fr", "word_gloss")
                        .map(name -> column(read, name).get(0)))
                .containsExactly("2-child|", "2-enfant|", "children|");
    }

    @Test
    void tiersNamedAfterPeopleAreReadAndThoseOfOtherKindsAreNot() {
        Document read = read(file(
                timed("Gesture", "", "0-500 points left"),
                timed("Amina", "", "0-900 wapi", "3000-3900 sawa"),
                timed("Juma", "", "800-2900 hapa"),
                timed("Français", "", "0-900 où", "3000-3900 bien"),
                timed("Translation", "", "50-950 where")));
        assertThat(wordsOf(read)).containsExactly("wapi", "hapa", "sawa");
        assertThat(fields(read, "speaker", "translation")).containsExactly("Amina|where", "Juma|", "Amina|");
        assertThat(read.findings().notes()).singleElement().asString().endsWith("Left out: Gesture, Français");
    }

    @Test
    void aLetterAtTheTopNamesASpeakerAndAnOnlyTierIsTheText() {
        assertThat(fields(read(file(timed("M", "", "0-900 wapi"), timed("F", "", "1000-1900 hapa"))), "speaker"))
                .containsExactly("M", "F");
        assertThat(wordsOf(read(file(timed("English", "", "0-900 here"))))).containsExactly("here");
    }

    @Test
    void ofTwoTiersOfWordsThatWithTheGlossesIsRead() {
        assertThat(column(
                        read(file(
                                timed("tx", "", "0-900 a b"),
                                timed("words timed", "tx", "0-400 a", "400-900 b"),
                                under("tx", "words", "0 a", "0 b"),
                                under("words", "gloss", "0 A", "1 B"))),
                        "gloss"))
                .containsExactly("A|B");
    }

    @Test
    void aGlossInOneLineIsSharedOutAmongTheWords() {
        Document read =
                read(file(timed("Text", "", "0-900 Watoto walienda."), under("Text", "Gloss", "0 2-child 2-PST-go")));
        assertThat(column(read, "gloss")).containsExactly("2-child|2-PST-go|");
    }

    @Test
    void wordsThatDivideTimeNeedNoTimesOfTheirOwn() {
        Document read = read(file(
                timed("tx", "", "0-900 a b c", "900-1900 d"),
                timed("words", "tx", "x-y b", "0-x a", "y-900 c", "900-1900 d"),
                under("words", "gloss", "0 B", "1 A", "2 C", "3 D")));
        assertThat(column(read, "gloss")).containsExactly("A|B|C", "D");
    }

    @Test
    void wordsThatDifferFromTheTextAreReadWithTheirGlosses() {
        String file = file(
                timed("tx", "", "0-900 dunno"),
                under("tx", "words", "0 do", "0 know"),
                under("words", "gloss", "0 AUX", "1 know"));
        assertThat(column(read(file), "gloss")).containsExactly("AUX|know");
        assertThat(fields(read(file), "transcription")).containsExactly("dunno");
        assertThat(wordsOf(readTier(file, "tx"))).containsExactly("dunno");
    }

    @Test
    void theUserChoosesATierOfOneSpeakerOrOfAll() throws IOException {
        String file = Files.readString(ScratchCommands.FILES.resolve("elan.eaf"));
        assertThat(wordsOf(readTier(file, "tx@B"))).containsExactly("walipata nini");
        assertThat(wordsOf(readTier(file, "TX"))).hasSize(3);
        assertThat(wordsOf(readTier(file, "ft@A")))
                .containsExactly("The children went to the river .", "They caught two fish .");
        assertThat(wordsOf(readTier(FROM_TOOLBOX, "mb"))).containsExactly("wa- toto wa- li- enda");
        assertThat(faultsOf(() -> readTier(file, "mb")))
                .containsExactly("in:1: expected a tier \"mb\", but the file has tx@A, tx@B, ft@A");
        assertThat(Samples.READER.tiersOf(Source.text("in", file), ReadOptions.DETECT))
                .containsExactly("tx", "tx@A", "tx@B", "ft@A");
    }

    @Test
    void joinedSentencesKeepBothTranslationsAndTheLastEnd() {
        List<AnnotatedSentence> read = ordinary("elan.eaf").entries();
        SourceMetadata joined = new SourceMetadata();
        joined.append(metadataOf(read.get(0)), 0, 3, 0);
        joined.append(metadataOf(read.get(2)), 0, 3, 3);
        assertThat(SpeechNotes.in(joined))
                .isEqualTo(new SpeechNotes(
                        "A", "0.000", "5.200", "The children went to the river. They caught two fish."));
    }

    /** A slot is named after its time. One that is named by a letter has none. */
    private static String file(String... tiers) {
        String all = String.join("", tiers);
        String slots = Pattern.compile("REF[12]=\"t(\\w+)")
                .matcher(all)
                .results()
                .map(slot -> slot.group(1))
                .distinct()
                .map(time -> "<TIME_SLOT TIME_SLOT_ID=\"t" + time
                        + (time.matches("\\d+") ? "\" TIME_VALUE=\"" + time : "") + "\"/>\n")
                .collect(Collectors.joining());
        return "<ANNOTATION_DOCUMENT>\n<TIME_ORDER>\n" + slots + "</TIME_ORDER>\n" + all + "</ANNOTATION_DOCUMENT>\n";
    }

    /** Each annotation is written as {@code 0-900 value}. */
    private static String timed(String id, String parent, String... annotations) {
        return tier(
                id,
                parent,
                "ALIGNABLE",
                annotations,
                place -> place.replaceFirst("(.*)-(.*)", "TIME_SLOT_REF1=\"t$1\" TIME_SLOT_REF2=\"t$2\""));
    }

    /** Each annotation starts with the number of its parent's. */
    private static String under(String parent, String id, String... annotations) {
        return tier(id, parent, "REF", annotations, place -> "ANNOTATION_REF=\"" + parent + place + "\"");
    }

    private static String tier(
            String id, String parent, String kind, String[] annotations, UnaryOperator<String> placing) {
        StringBuilder tier = new StringBuilder("<TIER LINGUISTIC_TYPE_REF=\"default-lt\" TIER_ID=\"" + id
                + (parent.isEmpty() ? "" : "\" PARENT_REF=\"" + parent) + "\">\n");
        for (int i = 0; i < annotations.length; i++) {
            String[] parts = annotations[i].split(" ", 2);
            tier.append(String.format("""
<ANNOTATION><%1$s_ANNOTATION ANNOTATION_ID="%2$s" %3$s>
<ANNOTATION_VALUE>%4$s</ANNOTATION_VALUE></%1$s_ANNOTATION></ANNOTATION>
""", kind, id + i, placing.apply(parts[0]), parts[1]));
        }
        return tier + "</TIER>\n";
    }
}
