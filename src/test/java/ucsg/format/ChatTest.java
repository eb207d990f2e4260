package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.format.Samples.read;
import static ucsg.format.Samples.wordsOf;
import static ucsg.format.Transcripts.column;
import static ucsg.format.Transcripts.fields;
import static ucsg.format.Transcripts.ordinary;
import static ucsg.format.Transcripts.readTier;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.annotation.Fact;
import ucsg.format.io.Source;
import ucsg.links.Links;

class ChatTest {
    private static final String SAMPLE = Samples.BY_FORMAT.get(Formats.CHAT);

    @Test
    void utterancesKeepTheirSpeakersTimesAndCodes() {
        Document read = read(SAMPLE);
        assertThat(fields(read, "speaker", "start", "end", "translation"))
                .containsExactly("MOT|1.500|2.900|", "CHI|||We had figs.");
        assertThat(fields(read, "transcription").get(0)).isEqualTo("<The shop> [//] &-uh The café opened .");
        assertThat(wordsOf(ordinary("chat.cha")))
                .containsExactly("where did the boat go ?", "under the bridge .", "shall we find it ?");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
   I [/] I want <the big> [//] that one .        => I want that one .
   <<we [/] we> [/] we go> [///] stop !          => stop !
   &-um &+fr &=laughs (..) (1.5) yes [=! loud] . => yes .
   he 0is goed [: went] [* m:=ed] xxx .          => he went .
   gonna [: going to] [/] go . [+ bch]           => go .
   (be)cause ba:by@c rhi^no perro@s:spa$n .      => because baby rhino perro .
   +< +" Mommy ‡ look +...                       => Mommy , look ...
   +, is it +//?                                 => is it ?
   ⌈ °soft° ⌉ p↑itch ↫s-s↫so⇗                    => soft pitch so
   <ice+cream> [>] no [x 3], “Santa_Claus”.      => ice+cream no , “ Santa_Claus ” .
   """)
    void codesAreNoWords(String written, String words) {
        assertThat(wordsOf(read("@Begin\n*CHI:\t" + written + "\n*MOT:\txxx .\n*MOT:\t0 [=! nods] .\n")))
                .containsExactly(words);
    }

    @Test
    void cliticsAndCompoundsHaveTheirOwnLemmas() {
        Document read = read(
                "@Begin\n*MOT:\twell , it's untied ice+cream .\n%mor:\tco|well pro|it~cop|be&3S un#part|tie-PASTP n|+n|ice+n|cream .\n");
        assertThat(wordsOf(read)).containsExactly("well , it 's untied ice+cream .");
        assertThat(column(read, "lemma")).containsExactly("well||it|be|untie|ice+cream|");
        assertThat(column(read, "pos")).containsExactly("co||pro|cop|part|n|");
    }

    @Test
    void anAnalysisOfOtherWordsIsNotForcedOnThem() {
        Document read = read("@Begin\n*CHI:\tmore juice .\n%mor:\tn|juice .\n");
        assertThat(column(read, "lemma")).containsExactly("||");
        assertThat(fields(read, "mor")).containsExactly("n|juice .");
    }

    @Test
    void grammaticalRelationsAreLinks() {
        Document read = LinkSamples.read(
                Source.text(
                        "in",
                        "@Begin\n*MOT:\tit's red .\n%mor:\tpro|it~cop|be&3S adj|red .\n%gra:\t1|2|SUBJ 2|0|ROOT 3|2|PRED 4|2|PUNCT\n"),
                Links.BETWEEN_WORDS);
        assertThat(Links.checkedIn(read.entries().get(0)).orElseThrow())
                .map(Fact::label)
                .contains("ROOT", "PRED", "PUNCT");
    }

    @Test
    void anIndentedUtteranceIsNotLostInTheLineAbove() {
        assertThat(wordsOf(read("@Begin\n@Comment:\tlate\n  *CHI:\tmore .\n"))).containsExactly("more .");
    }

    @Test
    void theTierIsASpeaker() {
        assertThat(wordsOf(readTier(SAMPLE, "CHI"))).containsExactly("We ate figs .");
    }
}
