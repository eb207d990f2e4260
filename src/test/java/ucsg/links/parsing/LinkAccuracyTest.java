package ucsg.links.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.Corpora;
import ucsg.evaluation.AttachmentScores;
import ucsg.evaluation.Evaluation;
import ucsg.evaluation.GoldSentence;
import ucsg.evaluation.LinkEvaluation;
import ucsg.links.Links;
import ucsg.parser.Model;
import ucsg.project.editing.LinkKeyPresses;

/** Guards some points of {@link LinkCurves} a little below where they stand. */
class LinkAccuracyTest {
    @ParameterizedTest
    @CsvSource({"urdu, 25, 73.5, 90", "hungarian, 0, 69, 85", "wolof, 25, 39.5, 71"})
    void wordsAreLinkedAndTagged(String language, int checked, double las, double tags) {
        Treebank treebank =
                Treebank.read(Corpora.file("links/" + language + ".conllu"), "universal", Links.BETWEEN_WORDS, 140);
        Model model = treebank.modelAfter(checked);
        LinkEvaluation links = LinkEvaluation.of(model, treebank.test(), false);

        assertThat(links.scores().las()).isGreaterThan(las);
        assertThat(links.calibrationError()).isLessThan(0.1);
        assertThat(Evaluation.of(
                                model,
                                treebank.test().stream().map(gold -> new GoldSentence(gold.sentence(), List.of())),
                                false)
                        .tagAccuracy())
                .isGreaterThan(tags);
    }

    @Test
    void englishLinksNeedNoTrainingAndFewKeys() {
        Treebank treebank = Treebank.read(Corpora.file("ud/ewt-dev.conllu"), "english", Links.BETWEEN_WORDS, 500);
        Model model = treebank.modelAfter(0);

        LinkEvaluation links = LinkEvaluation.of(model, treebank.test(), false);
        LinkKeyPresses.Tally keys = LinkKeyPresses.of(model, treebank.test(), false);

        assertThat(links.scores().las()).isGreaterThan(89);
        assertThat(links.calibrationError()).isLessThan(0.04);
        assertThat(keys.keys()).isLessThan(3 * keys.corrections());
        assertThat(keys.marked()).isLessThan(keys.links() / 4);
        assertThat(keys.wrongAndMarked()).isGreaterThan(keys.wrong() * 2 / 3);
    }

    @Test
    void soAreGroups() {
        Treebank treebank =
                Treebank.read(Corpora.file("links/telugu-karaka.ssf"), "blank-universal", Links.BETWEEN_GROUPS, 200);

        AttachmentScores scores = LinkEvaluation.of(treebank.modelAfter(300), treebank.test(), false)
                .scores();

        assertThat(scores.uas()).isGreaterThan(83);
        assertThat(scores.las()).isGreaterThan(50);
    }

    @Test
    void aFewCheckedSentencesLeaveEnglishLinksCalibrated() {
        Treebank treebank = Treebank.read(Corpora.file("ud/ewt-dev.conllu"), "english", Links.BETWEEN_WORDS, 200);
        Model model = new Treebank(treebank.pack(), treebank.pool().subList(0, 3), treebank.test()).modelAfter(3);

        assertThat(LinkEvaluation.of(model, treebank.test(), false).calibrationError())
                .isLessThan(0.06);
    }
}
