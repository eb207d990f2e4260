package ucsg.links.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ucsg.annotation.Fact;
import ucsg.links.Links;
import ucsg.ranking.labelling.WordClasses;
import ucsg.syntax.Analysis;
import ucsg.syntax.Tag;

/** Made-up sentences in which just one thing shows the right link. */
class LinkCuesTest {
    private static final LinkSettings SETTINGS = new LinkSettings(
            false, new TreeMap<>(Map.of("root", "root", "dep", "dep", "obl", "obl", "obj", "obj")), Optional.empty());

    @Test
    void aRelationFollowsFromACaseMarkerThatIsFarFromItsNoun() {
        assertLearns(i -> exampleOf(List.of(i % 2 == 0 ? "ko" : "se", "big", "old", noun(i), "saw"), i));
    }

    @Test
    void aCapitalWithinAnEndingIsAnotherLetter() {
        assertLearns(i -> exampleOf(List.of("ko", "big", "old", noun(i) + (i % 2 == 0 ? "ni" : "nI"), "saw"), i));
    }

    @Test
    void untrainedHeadsAvoidFunctionWordsAndAreTrustedLessWhereTheyAreUnsure() {
        List<String> names = List.of("case", "obj");
        EncoderView.Guess marker = new EncoderView.Guess(1, names, new double[] {1, 0});
        EncoderView.Guess noun = new EncoderView.Guess(1, names, new double[] {0, 1});
        EncoderView.Guess unsure = new EncoderView.Guess(0.5, names, new double[] {0.4, 0.6});
        UntrainedPriors priors = new UntrainedPriors(List.of(marker, noun, noun));
        float[][] links = new float[3][4];

        priors.addTo(links);

        assertThat(links[2][1]).isLessThan(links[2][2] - 1);
        assertThat(new UntrainedPriors(List.of(unsure, unsure)).confidenceAfter(0))
                .isLessThan(priors.confidenceAfter(0));
    }

    private static void assertLearns(IntFunction<LinkExample> examples) {
        List<LinkExample> checked = IntStream.range(0, 40).mapToObj(examples).toList();
        LinkParser parser = new LinkParser(
                SETTINGS, LinkTraining.train(SETTINGS, Optional.empty(), checked, WordClasses.NONE, done -> {}));

        IntStream.range(40, 46)
                .mapToObj(examples)
                .forEach(example -> assertThat(parser.scoresOf(example.known())
                                .orElseThrow()
                                .under(List.of(), List.of())
                                .best())
                        .map(link -> link.in(Links.BETWEEN_WORDS))
                        .isEqualTo(example.links()));
    }

    /** Sentences come in pairs with the same noun, which no other pair has. */
    private static String noun(int number) {
        return "m" + (char) ('a' + number / 2) + "ta";
    }

    /** The fourth word is an object in the even sentences. */
    private static LinkExample exampleOf(List<String> words, int number) {
        Analysis analysis =
                new Analysis(Stream.of("P", "A", "A", "N", "V").map(Tag::new).toList(), List.of());
        List<Fact> links = List.of(
                link("dep", 0, 3),
                link("dep", 1, 3),
                link("dep", 2, 3),
                link(number % 2 == 0 ? "obj" : "obl", 3, 4),
                link("root", 4, Fact.ROOT));
        return new LinkExample(new LinkEvidence(words, analysis, true), analysis, links);
    }

    private static Fact link(String relation, int token, int head) {
        return Links.link(Links.BETWEEN_WORDS, relation, token, head);
    }
}
