package ucsg.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.Direction;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.format.CorpusReader;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.project.Texts;

class GlossFigureTest {
    private static final String RIVER = """
   \\ref 1
   \\tx "Watoto walienda," I said.
   \\mb Wa-toto wa-li-enda I say-ed
   \\ge 2-child 3pl-PST-go I 50%-PST
   \\ft The children went.
   """;

    @Test
    void textIsAlignedWithPunctuationDrawnUpToItsWords() {
        assertThat(drawn(RIVER, DrawingFormat.TEXT, 300)).isEqualTo("""
    "Watoto  walienda,"  I
    Wa-toto  wa-li-enda  I
    2-child  3pl-PST-go  I

    said.
    say-ed
    50%-PST
    ‘The children went.’
    """);
    }

    @Test
    void onlyGrammaticalGlossesAreInSmallCapitals() {
        assertThat(drawn(RIVER, DrawingFormat.LATEX, 300))
                .contains(
                        "\\glb Wa-toto wa-li-enda I say-ed //",
                        "\\glb 2-child 3\\textsc{pl}-\\textsc{pst}-go I 50\\%-\\textsc{pst} //",
                        "\\glft `The children went.' //");
    }

    @Test
    void aWordWithoutAGlossKeepsItsColumnInLatex() {
        assertThat(drawn("\\ref 1\n\\tx a b c\n\\mb a b c\n\\ge x *** z\n", DrawingFormat.LATEX, 300))
                .contains("\\glb x {{}} z //");
    }

    @Test
    void rightToLeftWordsStartAtTheRightAndANameInLatinKeepsItsOrder() {
        String svg = drawn(
                "\\ref 1\n\\tx הילד הלך ליד New York.\n\\mb א ב ג ד ה\n\\ge child went near new york\n",
                DrawingFormat.SVG,
                900);
        assertThat(Pattern.compile("x=\"([0-9.]+)\"[^>]*>([a-z]+)<")
                        .matcher(svg)
                        .results()
                        .sorted(Comparator.comparingDouble(cell -> Double.parseDouble(cell.group(1))))
                        .map(cell -> cell.group(2)))
                .containsExactly("new", "york", "near", "went", "child");
    }

    @Test
    void checkedValuesTakeThePlaceOfTheSources() {
        Layer gloss = Fields.named("gloss");
        AnnotatedSentence corrected = sentenceOf("\\ref 1\n\\tx mto\n\\ge lake\n")
                .with(new Annotation(
                        List.of(LayerWork.checked(gloss, Fields.factsOf(gloss, List.of("river")))), Effort.NONE, true));
        GlossFigure figure = GlossFigure.of(
                corrected, List.of("gloss"), Texts.PACK.scheme().definition().addLayer(gloss), false);
        assertThat(DrawingFormat.TEXT.draw(figure, 300))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("mto\nriver\n");
    }

    @Test
    void aLineThatIsLackingIsRefusedWithThoseThatThereAre() {
        assertThatThrownBy(() -> GlossFigure.of(sentenceOf(RIVER), List.of("ge"), SchemeDefinition.EMPTY, false))
                .hasMessageEndingWith("it has morphemes, gloss");
    }

    private static AnnotatedSentence sentenceOf(String toolbox) {
        return new CorpusReader(Texts.PACK.scheme(), Texts.PACK.segmenter())
                .read(Source.text("in", toolbox), ReadOptions.DETECT)
                .entries()
                .get(0);
    }

    private static String drawn(String toolbox, DrawingFormat format, int width) {
        AnnotatedSentence sentence = sentenceOf(toolbox);
        GlossFigure figure = GlossFigure.of(
                sentence,
                List.of("morphemes", "gloss"),
                SchemeDefinition.EMPTY,
                Direction.AUTOMATIC.isRightToLeft(sentence.sentence().words()));
        return new String(format.draw(figure, width), StandardCharsets.UTF_8);
    }
}
