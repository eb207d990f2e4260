package ucsg.spans.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ucsg.Corpora;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.lexicon.Toy;
import ucsg.parser.LayerExample;
import ucsg.ranking.labelling.Labeller;
import ucsg.ranking.labelling.SpanLabeller;
import ucsg.ranking.labelling.WordClasses;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Sentence;

class SpanLearnerTest {
    private static final Layer NAMES = Spans.named("names");

    private static final SpanLearner LEARNER = new SpanLearner(
            NAMES, () -> new SpanLabeller(new Labeller(Toy.SCHEME, Toy.lexicon("", "", ""), Optional.empty())));

    private static final List<String> TOWNS =
            List.of("Leeds", "Bath", "Hull", "York", "Derby", "Ely", "Ripon", "Truro");
    private static final String COURT = "we asked the Exeter High Court today";
    private static final Fact INNER = new Fact(NAMES, "LOC", 3, 4);

    /** The type O is that of a token outside all groups, but an ordinary one for spans. */
    private static final Fact OUTER = new Fact(NAMES, "O", 3, 6);

    private static final Fact CROSSING = new Fact(NAMES, "WHEN", 5, 7);
    private static final byte[] LEARNT = trained(
            Optional.empty(),
            TOWNS.stream()
                    .flatMap(town -> Stream.of(
                            example(COURT.replace("Exeter", town), INNER, OUTER, CROSSING),
                            example("they live in " + town + " now", INNER),
                            example("nobody asked the cook about " + town.length()))));

    private static Analysis bare(List<String> words) {
        return new Analysis(Collections.nCopies(words.size(), SchemeDefinition.NO_TAG), List.of());
    }

    private static LayerExample example(String text, Fact... spans) {
        List<String> words = List.of(text.split(" "));
        return new LayerExample(words, bare(words), false, bare(words), List.of(spans));
    }

    private static byte[] trained(Optional<byte[]> earlier, Stream<LayerExample> examples) {
        return LEARNER.train(examples.toList(), earlier, WordClasses.NONE, done -> {});
    }

    private static List<Fact> suggested(byte[] learnt, String text, List<Fact> required, List<Fact> forbidden) {
        List<String> words = List.of(text.split(" "));
        return LEARNER
                .suggester(Optional.of(learnt))
                .suggest(new LayerWork(NAMES, required, forbidden, Optional.empty()), Sentence.of(words), bare(words))
                .best()
                .stream()
                .map(RatedFact::fact)
                .toList();
    }

    @Test
    void nestedAndCrossingSpansAreSuggestedAroundANewWord() {
        assertThat(suggested(LEARNT, COURT, List.of(), List.of())).containsExactly(INNER, OUTER, CROSSING);
    }

    @Test
    void deletingASpanLeavesTheOthersAndBringsNoNewOne() {
        assertThat(suggested(LEARNT, COURT, List.of(), List.of(OUTER))).containsExactly(INNER, CROSSING);
        assertThat(suggested(LEARNT, COURT, List.of(), List.of(INNER))).containsExactly(OUTER, CROSSING);
    }

    @Test
    void aNewSpanPushesOutAnotherVersionOfItselfButNotOneOfAnotherTypeAroundIt() {
        Fact longer = new Fact(NAMES, "O", 2, 6);
        Fact title = new Fact(NAMES, "TITLE", 4, 5);
        assertThat(suggested(LEARNT, COURT, List.of(longer), List.of())).containsExactly(longer, INNER, CROSSING);
        assertThat(suggested(LEARNT, COURT, List.of(title), List.of())).containsExactly(INNER, OUTER, title, CROSSING);
    }

    @Test
    void whatASavedPackLearntOutlastsTheFirstSentenceOfANewProject() {
        byte[] later = trained(Optional.of(LEARNT), Stream.of(example("the cook slept", new Fact(NAMES, "PER", 1, 2))));
        assertThat(suggested(later, COURT, List.of(), List.of())).containsExactly(INNER, OUTER, CROSSING);
    }

    @Test
    void sentencesWithoutSpansTeachNone() {
        assertThat(suggested(
                        trained(Optional.empty(), Stream.of(example("the cook slept"))), COURT, List.of(), List.of()))
                .isEmpty();
    }

    @Test
    void namesAreLearntAsFastInALayerAsTheyAreAsGroups() {
        SpanCurves curves = new SpanCurves(Corpora.file("schemes/urdu.conll"), "blank", false);
        assertThat(curves.asLayer(100)).isGreaterThanOrEqualTo(curves.asGroups(100));
    }

    @Test
    void damagedWeightsAreBadInput() {
        assertThatThrownBy(() -> LEARNER.suggester(Optional.of(Arrays.copyOf(LEARNT, LEARNT.length / 2))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the layer names");
    }
}
