package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.Samples.faultsOf;
import static ucsg.format.Samples.read;
import static ucsg.format.Samples.wordsOf;
import static ucsg.format.Transcripts.fields;
import static ucsg.format.Transcripts.ordinary;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubtitlesTest {
    static final String SUB_STATION = """
   [Script Info]
   Title: Ferry

   [Events]
   Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
   Comment: 0,0:00:00.00,0:00:01.00,Default,,0,0,0,,Check this.
   Dialogue: 0,0:00:01.00,0:00:02.50,Default,Ann,0,0,0,,{\\i1}Well,{\\i0} it\\Nleft.
   """;

    @Test
    void aSentenceRunsAcrossCuesAndLastsAsLongAsThey() {
        Document read = ordinary("subtitles.srt");
        assertThat(wordsOf(read))
                .containsExactly(
                        "The last ferry leaves at half past nine , so we had better hurry .",
                        "Where are the tickets ?");
        assertThat(fields(read, "start", "end")).containsExactly("1.000|5.000", "5.500|7.000");
    }

    /** A bar divides cues, and a slash divides lines or sentences. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
   - Are you coming/- No.                         => Are you coming/No .
   -Yes. -No.                                     => Yes ./No .
   I told him|- to wait./- Why?                   => I told him to wait ./Why ?
   I think...|...that it left.                    => I think that it left .
   Ask Mr.|Smith now.                             => Ask Mr. Smith now .
   {\\an8}<font color="red">Tom &amp; I</b> ran.  => Tom & I ran .
   [door/slams]|(sighs) Go (not now).|ANN: Stop.  => Go ( not now ) ./Stop .
   ♪ Row the boat ♪|We sang.                      => Row the boat/We sang .
   It was in|1984|that we met.                    => It was in 1984 that we met .
   so we left|and then|it rained                  => so we left/and then/it rained
   """)
    void onlySpeechIsRead(String cues, String sentences) {
        StringBuilder file = new StringBuilder();
        int number = 1;
        for (String cue : cues.replace("</", "<@").split("\\|", -1)) {
            file.append(String.format(
                    "%1$d\n00:00:0%1$d,000 --> 00:00:0%1$d,900\n%2$s\n\n",
                    number++, cue.replace('/', '\n').replace("<@", "</")));
        }
        assertThat(String.join("/", wordsOf(read(file.toString())))).isEqualTo(sentences);
        assertThat(String.join("/", wordsOf(read(file.toString().replace("\n\n", "\n")))))
                .isEqualTo(sentences);
    }

    @Test
    void webCaptionsHaveVoicesAndNotes() {
        Document read = read(
                "WEBVTT\n\nSTYLE\n::cue { color: red }\n\n00:01.000 --> 00:02.000\n<v.loud Ann Lee>Wait\n\nNOTE check\nthis\n\nlast\n00:02.000 --> 00:03.000\n<v Bo>No.</v>\n");
        assertThat(wordsOf(read)).containsExactly("Wait", "No .");
        assertThat(fields(read, "speaker")).containsExactly("Ann Lee", "Bo");
    }

    @Test
    void automaticCaptionsAreNotReadTwice() {
        assertThat(
                        wordsOf(
                                read(
                                        "WEBVTT\n\n00:01.000 --> 00:02.000\n \nso<00:01.500><c> we</c>\n\n00:02.000 --> 00:02.010\nso we\n \n\n00:02.010 --> 00:03.000\nso we\nleft\n")))
                .containsExactly("so we", "left");
    }

    @Test
    void subStationAndSubViewerAreReadToo() {
        assertThat(wordsOf(read(SUB_STATION))).containsExactly("Well , it left .");
        assertThat(fields(read(SUB_STATION), "speaker", "end")).containsExactly("Ann|2.500");
        assertThat(wordsOf(read("0:00:01.000,0:00:02.000\nIt left.\n"))).containsExactly("It left .");
    }

    @Test
    void damagedTimesAreNotReadAsWords() {
        assertThat(faultsOf(() ->
                        read("1\n00:00:01,000 --> 00:00:02,000\nGo.\n\n2\n00:00:0x,000 --> 00:00:04,000\nNow.\n")))
                .singleElement()
                .asString()
                .startsWith("in:6: expected times");
    }
}
