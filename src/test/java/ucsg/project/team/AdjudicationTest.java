package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.TwoAnnotators.ASHA;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

class AdjudicationTest {
    private static final int TOKENS = 7;

    @TempDir
    Path folder;

    @Test
    void choicesOutliveTheProgramAndARenamingWhileTheSentenceStaysADispute() {
        try (Project project = TwoAnnotators.merged(folder)) {
            Adjudication dispute = disputeAt(project, 2);
            assertThat(dispute.disagreements())
                    .extracting(Disagreement::layer)
                    .containsExactly(ParseLayers.GROUPS, ParseLayers.TAGS);
            store(project, dispute.choose(dispute.disagreements().get(1), 1));
            project.changeScheme("rename tag", scheme -> scheme.rename(LabelKind.TAG, "NN0", "MASS"));
        }
        try (Project project = Project.open(folder.resolve("asha.ucsg"), "Asha")) {
            Adjudication dispute = disputeAt(project, 2);

            assertThat(project.sentences().disputes()).hasSize(2);
            assertThat(dispute.analyses().opinions()).hasSize(2);
            assertThat(dispute.open()).extracting(Disagreement::layer).containsExactly(ParseLayers.GROUPS);
            assertThat(dispute.startingPoint()).contains(dispute.result().facts());
            assertThat(dispute.result().checked().orElseThrow()).satisfies(result -> {
                assertThat(result.groups())
                        .isEqualTo(TwoAnnotators.analysis(ASHA, 2).groups());
                assertThat(result.tags()).contains(new Tag("MASS"));
            });
        }
    }

    @Test
    void aReopenedDisputeKeepsWhatItsVerdictHadAndNoAnnotatorDid() {
        Analysis verdict = TwoAnnotators.analysis(ASHA.replace("[ng from", "[ajg from"), 1);
        TwoAnnotators.checkedBy(folder.resolve("chen.ucsg"), "Chen", ASHA.replace("waved/VVD", "waved/VVN"))
                .close();
        try (Project project = TwoAnnotators.merged(folder)) {
            TwoAnnotators.check(project, 1, verdict);
            Merge.into(project, List.of(folder.resolve("chen.ucsg")), Progress.IGNORED);
            Adjudication reopened = disputeAt(project, 1);
            assertThat(reopened.open())
                    .singleElement()
                    .extracting(Disagreement::layer)
                    .isEqualTo(ParseLayers.TAGS);

            store(project, reopened.choose(reopened.open().get(0), 0));

            assertThat(disputeAt(project, 1).result().checked()).contains(verdict);
        }
    }

    @Test
    void theResultIsAlwaysValidAndHasEachChoiceAndAllThatIsShared() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            Layer layer = List.of(Links.BETWEEN_WORDS, LayeredTexts.NAMES, LayeredTexts.LEMMA, ParseLayers.GROUPS)
                    .get(trial % 4);
            List<Layer> step = layer.isOfTheParse() ? ParseLayers.BOTH : List.of(layer);
            List<List<Fact>> sides = Stream.generate(() -> randomFacts(layer, random))
                    .limit(2L + random.nextInt(3))
                    .toList();
            Adjudication dispute = Adjudication.of(analysesOf(layer, sides, Annotation.none(step)), step);
            for (int choices = 0; choices < 5 && !dispute.disagreements().isEmpty(); choices++) {
                int place = random.nextInt(dispute.disagreements().size());
                Disagreement disagreement = dispute.disagreements().get(place);
                int version = random.nextInt(disagreement.versions().size());
                Adjudication next = dispute.choose(disagreement, version);
                if (next.fault().isPresent()) {
                    assertThat(layer).isEqualTo(Links.BETWEEN_WORDS);
                    assertThat(choices).isPositive();
                    refused++;
                    continue;
                }
                dispute = Adjudication.of(analysesOf(layer, sides, next.choices()), step);
                LayerWork result = dispute.result().in(layer);
                List<Fact> facts = result.checked().orElseThrow();

                assertThat(dispute.chosenIn(dispute.disagreements().get(place))).hasValue(version);
                assertThat(result.fault(TOKENS)).isEmpty();
                assertThat(facts)
                        .containsAll(layer.kind()
                                .withoutImplied(
                                        disagreement.versions().get(version).facts()));
                assertThat(facts).allMatch(fact -> sides.stream().anyMatch(side -> side.contains(fact)));
                assertThat(layer.factsAmong(sides.get(0)))
                        .allMatch(
                                fact -> facts.contains(fact) || !sides.stream().allMatch(side -> side.contains(fact)));
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void theMajorityGivesWayWhereItsLinksAreNoTree() {
        // Two of three hang word 1 on word 2, two hang 2 on 3, and two hang 3 on 1.
        List<List<Fact>> trees =
                List.of(tree(-1, 2, 3, 0, 0, 0, 0), tree(-1, 0, 3, 1, 0, 0, 0), tree(-1, 2, 0, 1, 0, 0, 0));
        List<Layer> step = List.of(Links.BETWEEN_WORDS);
        Adjudication dispute = Adjudication.of(analysesOf(Links.BETWEEN_WORDS, trees, Annotation.none(step)), step);

        assertThat(dispute.disagreements()).hasSize(3).allMatch(Disagreement::hasLeader);
        assertThat(dispute.result().facts()).isIn(trees);
    }

    private static Adjudication disputeAt(Project project, int index) {
        return Adjudication.of(project, Texts.sentenceAt(project, index), ParseLayers.STEP);
    }

    private static void store(Project project, Adjudication dispute) {
        ProjectSentence sentence = dispute.analyses().sentence();
        project.change("choose a version", sentence, sentence.with(dispute.choices()));
    }

    private static SentenceAnalyses analysesOf(Layer layer, List<List<Fact>> sides, Annotation choices) {
        return new SentenceAnalyses(
                new ProjectSentence(
                        1,
                        0,
                        "",
                        AnnotatedSentence.of(Sentence.of(Collections.nCopies(TOKENS, "a")))
                                .with(choices),
                        Note.NONE),
                layer.step(),
                IntStream.range(0, sides.size())
                        .mapToObj(side -> new CheckedAnalysis(
                                "person " + side, Instant.EPOCH, sides.get(side), CheckedAnalysis.Outcome.IMPORTED))
                        .toList(),
                Optional.empty());
    }

    private static List<Fact> tree(int... heads) {
        return IntStream.range(0, heads.length)
                .mapToObj(token -> Links.link(Links.BETWEEN_WORDS, "dep", token, heads[token]))
                .toList();
    }

    private static List<Fact> randomFacts(Layer layer, Random random) {
        if (layer.equals(Links.BETWEEN_WORDS)) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, TOKENS).boxed().toList());
            Collections.shuffle(order, random);
            return tree(IntStream.range(0, TOKENS)
                    .map(order::indexOf)
                    .map(rank -> rank == 0 ? Fact.ROOT : order.get(random.nextInt(rank)))
                    .toArray());
        }
        List<Fact> facts = new ArrayList<>(
                layer.isOfTheParse() ? ParseLayers.tagFacts(Collections.nCopies(TOKENS, new Tag("T"))) : List.of());
        for (int start = random.nextInt(2); start < TOKENS; ) {
            int end = Fields.isField(layer) ? start + 1 : Math.min(TOKENS, start + 1 + random.nextInt(3));
            facts.add(new Fact(layer, random.nextBoolean() ? "x" : "y", start, end));
            start = (Spans.isSpanLayer(layer) ? start + 1 : end) + random.nextInt(2);
        }
        return facts;
    }
}
