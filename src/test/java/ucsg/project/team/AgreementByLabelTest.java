package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.cli.Run;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

class AgreementByLabelTest {
    @TempDir
    Path folder;

    @Test
    void eachLabelHasItsF1AndEachConfusionItsSentences() {
        TwoAnnotators.merged(folder).close();
        String plain = Run.of("agree", folder.resolve("asha.ucsg")).out();
        String text = Run.of("agree", folder.resolve("asha.ucsg"), "--by-label").out();

        assertThat(text).startsWith(plain);
        assertThat(plain).doesNotContain("Label in", "All annotators");
        // Asha has 6 of ng and Ben 4, of which 3 are the same.
        assertThat(text.replaceAll("[ |]+", " "))
                .contains(" ng 3 4 60.0 ", " vg 3 0 100.0 ", " avg ng 1 2 ", " ng (nothing) 3 3 ", " NN0 NN1 1 3 ");
    }

    @Test
    void pairsSpansAndHeadsAreComparedEachByItself() {
        Path links = Treebanks.merged(
                folder.resolve("links.ucsg"),
                Treebanks.WORDS,
                Treebanks.WORDS.replace("quay/NOUN/2/obl", "quay/NOUN/3/obl"));
        Path layers = LayeredTexts.merged(folder.resolve("layers.ucsg"));

        assertThat(Run.of("agree", links, "--by-label").out().replaceAll("[ |]+", " "))
                .contains(" obl 1 1 50.0 ", " obl (other head) 1 2 ");
        assertThat(Run.of("agree", layers, "--by-label").out().replaceAll("[ |]+", " "))
                .contains(
                        " Tense=Past Tense=Pres 1 3 ",
                        " Number=Sing 2 0 100.0 ",
                        " LOC (nothing) 1 1 ",
                        " ORG PER 1 2 ",
                        " saw see 1 2 ");
    }

    /** Krippendorff's own example of four observers with gaps, whose alpha is 0.743. */
    @Test
    void theAlphaOfAllAnnotatorsAllowsEachSentenceItsOwn() {
        List<String> observers = List.of("123321412...", "1233224125.3", ".3332342251.", "12332441251.");
        OverallAgreement agreement = new OverallAgreement(ParseLayers.TAGS);
        for (int unit = 0; unit < 12; unit++) {
            Map<String, List<Fact>> tags = new TreeMap<>();
            for (String observer : observers) {
                if (observer.charAt(unit) != '.') {
                    tags.put(observer, ParseLayers.tagFacts(List.of(new Tag("T" + observer.charAt(unit)))));
                }
            }
            agreement.add(tags, 1);
        }

        assertThat(agreement.cells()).contains(List.of("tags", "4", "11", "72.7", "0.743"));
    }

    @Test
    void fullAgreementIsNeverGivenAnAlphaOfZero() {
        List<List<Fact>> each = List.of(ParseLayers.factsOf(new Analysis(
                List.of(new Tag("A"), new Tag("B")),
                List.of(new Group(new GroupType("x"), 0, 1), new Group(new GroupType("x"), 1, 2)))));

        assertThat(PairAgreement.of("a", "b", each, each).cells())
                .containsExactly("a and b", "1", "100.0", "100.0", "1.000", "n/a");
    }
}
