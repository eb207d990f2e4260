package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.Samples.read;
import static ucsg.format.Samples.wordsOf;
import static ucsg.format.Transcripts.column;
import static ucsg.format.Transcripts.fields;
import static ucsg.format.Transcripts.ordinary;
import static ucsg.format.Transcripts.readTier;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ucsg.format.io.Source;
import ucsg.pack.Pack;

class FlexTest {
    static final String SAMPLE = """
   <document version="2"><interlinear-text>
   <item type="title" lang="en">Figs</item>
   <paragraphs><paragraph><phrases>
   <phrase speaker="Ann" begin-time-offset="1500" end-time-offset="2900">
   <item type="segnum" lang="en">1.1</item><words>
   <word><item type="txt" lang="en">The</item><item type="txt" lang="en-x-caps">THE</item></word>
   <word><item type="txt" lang="en">café</item><item type="gls" lang="en">eating place</item></word>
   <word><item type="txt" lang="en">opened</item><morphemes>
   <morph type="stem"><item type="txt" lang="en">open</item><item type="cf" lang="en">open</item>
   <item type="hn" lang="en">2</item><item type="gls" lang="en">come open</item>
   <item type="msa" lang="en">v </item></morph>
   <morph type="suffix"><item type="txt" lang="en">-e</item></morph>
   <morph type="enclitic"><item type="txt" lang="en">d</item><item type="gls" lang="en">==PST</item></morph>
   </morphemes></word>
   <word><item type="punct" lang="en">.</item></word></words>
   <item type="gls" lang="en">It opened.</item><item type="gls" lang="fr">Il a ouvert.</item></phrase>
   </phrases></paragraph></paragraphs></interlinear-text>
   <interlinear-text><paragraphs><paragraph><phrases>
   <word><item type="txt" lang="en">We ate figs.</item><words/></word>
   </phrases></paragraph></paragraphs></interlinear-text></document>
   """;

    @Test
    void morphemesAreJoinedWithTheirMarksAndTheStemGivesTheTag() {
        Document read = read(SAMPLE);
        assertThat(Stream.of("morphemes", "gloss", "word_gloss", "lemma", "pos")
                        .map(name -> column(read, name).get(0)))
                .containsExactly(
                        "||open-e=d|", "|eating place|come.open-***=PST|", "|eating place||", "||open|", "||v|");
    }

    @Test
    void eachTextIsADocumentAndEachPhraseKeepsItsNotes() {
        Document read = read(SAMPLE);
        assertThat(read.parts()).map(Document::name).containsExactly("in#Figs", "in#2");
        assertThat(fields(read, "id", "speaker", "end", "translation", "translation_fr")
                        .get(0))
                .isEqualTo("1.1|Ann|2.900|It opened.|Il a ouvert.");
        assertThat(read.text()).startsWith("The café opened.\n");
    }

    @Test
    void theTierIsAWritingSystem() {
        assertThat(wordsOf(readTier(SAMPLE, "en-x-caps")).get(0)).startsWith("THE ");
    }

    @Test
    void partsOfSpeechAreTagsOnceTheSchemeHasThem() {
        Source source = Source.file(ScratchCommands.FILES.resolve("flex.flextext"));
        Pack blank = Pack.load("blank");
        Pack pack = blank.under(
                LabelCensus.widened(blank.scheme(), blank.segmenter(), List.of(source), ReadOptions.DETECT));
        assertThat(Samples.shown(new CorpusReader(pack.scheme(), pack.segmenter()).read(source, ReadOptions.DETECT)))
                .isEqualTo("Watoto/n walienda/v mtoni/n .\n");
        assertThat(ordinary("flex.flextext").findings().notes())
                .singleElement()
                .asString()
                .contains("--add-labels");
    }
}
