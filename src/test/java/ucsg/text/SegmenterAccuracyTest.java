package ucsg.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import ucsg.Corpora;
import ucsg.project.Texts;

class SegmenterAccuracyTest {
    private static final Divider OURS = Divider.by(Texts.PACK.segmenter());

    @Test
    void beatsOpenNlpOnWebText() throws IOException {
        List<GoldText.Typed> dev = GoldText.treebank(Corpora.file("ud/ewt-dev.conllu"));
        Divider peer = Divider.byOpenNlp(GoldText.treebank(Corpora.file("ud/ewt-train.conllu.gz")), "PERCEPTRON");
        for (boolean paragraphs : List.of(true, false)) {
            Divider.Score ours = OURS.on(GoldText.documents(dev, paragraphs));
            Divider.Score theirs = peer.on(GoldText.documents(dev, paragraphs));
            assertThat(ours.boundaries()).isGreaterThan(theirs.boundaries());
            assertThat(ours.tokens()).isGreaterThan(theirs.tokens());
        }
    }

    @Test
    void dividesANewspaperThatIsAllOneLine() throws IOException {
        Divider.Score score =
                OURS.on(GoldText.documents(GoldText.newspaper(Corpora.file("conll2000/test.txt")), false));
        assertThat(score.atStops()).isGreaterThan(99.5);
        assertThat(score.boundaries()).isGreaterThan(98.3);
    }
}
