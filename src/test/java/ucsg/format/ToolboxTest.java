package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.Samples.read;
import static ucsg.format.Samples.wordsOf;
import static ucsg.format.Transcripts.column;
import static ucsg.format.Transcripts.fields;
import static ucsg.format.Transcripts.metadataOf;
import static ucsg.format.Transcripts.ordinary;
import static ucsg.format.Transcripts.readTier;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToolboxTest {
    @Test
    void recordsGiveSentencesWithTheirGlosses() {
        Document read = ordinary("toolbox.txt");
        assertThat(wordsOf(read)).containsExactly("Watoto walienda mtoni .", "Walipata samaki wawili .");
        assertThat(column(read, "morphemes").get(0)).isEqualTo("wa-toto|wa-li-enda|mto-ni|");
        assertThat(column(read, "gloss").get(1)).isEqualTo("2-PST-get|fish|2-two|");
        assertThat(column(read, "pos").get(1)).isEqualTo("v|n|num|");
        assertThat(fields(read, "id", "translation").get(0)).isEqualTo("river.001|The children went to the river.");
    }

    @Test
    void wrappedBlocksAreOneSentence() {
        Document read = read(Samples.BY_FORMAT.get(Formats.TOOLBOX));
        assertThat(column(read, "morphemes")).containsExactly("the|café|open-ed|", "||fig-s|");
        assertThat(fields(read, "start")).containsExactly("1.500", "");
    }

    /** The compound has no hyphen and a gloss is missing, so only the columns can tell. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\tx ŋɔŋɔbɛ  ɛɛ tu\n\\mb ŋɔŋɔ bɛ ɛɛ tu\n\\ge big      man      go\n",
                "\\tx ŋɔŋɔbɛ   ɛɛ tu\n\\mb ŋɔŋɔ bɛ  ɛɛ tu\n\\ge big  man    go\n",
                "\\t  ŋɔŋɔbɛ   ɛɛ tu\n\\mb ŋɔŋɔ bɛ  ɛɛ tu\n\\g  big  man    go\n"
            })
    void columnsMayBeCountedInBytesOrInLetters(String block) {
        assertThat(column(read("\\ref 1\n" + block), "gloss")).containsExactly("big-man||go");
    }

    @Test
    void aWordOfTheFileIsOneTokenWhateverItHolds() {
        Document read = read(
                "\\ref 1\n\\tx \"Xb'e wa-toto ba:, (e)na!\"\n\\mb xb'e wa - toto ba: ena\n\\ge go 2 - child now too\n");
        assertThat(wordsOf(read)).containsExactly("\" Xb'e wa-toto ba: , (e)na ! \"");
        assertThat(column(read, "gloss")).containsExactly("|go|2-child|now||too||");
    }

    @Test
    void linesThatAreNotInColumnsAreMatchedOnlyIfTheyFit() {
        Document read = read("""
   \\ref 1
   \\tx Wapi, mtoni?
   \\mb wapi , mto -ni ?
   \\ge where river -LOC
   \\ref 2
   \\tx sasa\thapa
   \\ge right now\there
   \\ref 3
   \\tx sasa hapa
   \\ge right now here
   """);
        assertThat(column(read, "gloss")).containsExactly("where||river-LOC|", "right now|here", "|");
        assertThat(fields(read, "ge")).containsExactly("", "", "right now here");
    }

    @Test
    void aFileWithoutReferencesIsDividedAtItsTranslations() {
        assertThat(fields(read("\\tx wapi\n\\tx sasa\n\\ft where\nnow\n\\tx hapa\n\\ft here\n"), "translation"))
                .containsExactly("where now", "here");
    }

    @Test
    void aTextStartsAtItsIdAndOwnMarkersKeepTheirNames() {
        Document read = read(
                "\\id one\n\\au Amina\n\\ref 1\n\\or Wapi sasa?\n\\mb wapi sasa\n\\lg sw sw\n\\nt shouted\n\\id two\n\\ref 2\n\\or Hapa.\n");
        assertThat(read.parts()).map(Document::name).containsExactly("in#one", "in#two");
        assertThat(metadataOf(read.entries().get(0)).documentFields()).containsEntry("au", "Amina");
        assertThat(column(read, "lg").get(0)).isEqualTo("sw|sw|");
        assertThat(fields(read, "nt")).containsExactly("shouted", "");
    }

    @Test
    void aDictionaryGivesItsExamples() {
        assertThat(fields(
                        read(
                                "\\lx mto\n\\ps n\n\\ge river\n\\xv Mto ni mrefu.\n\\xe It is long.\n\\xv Mto huu.\n\\xe This one.\n\n\\lx na\n\\ge and\n"),
                        "translation"))
                .containsExactly("It is long.", "This one.");
    }

    @Test
    void anotherMarkerMayBeTheText() {
        String file = Samples.BY_FORMAT.get(Formats.TOOLBOX);
        assertThat(wordsOf(readTier(file, "\\ft"))).containsExactly("It opened .");
        assertThat(column(readTier(file, "mb"), "gloss").get(0)).isEqualTo("DEF|cafe|open|-PST");
    }
}
