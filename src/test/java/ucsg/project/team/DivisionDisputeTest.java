package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.team.TwoAnnotators.analysis;
import static ucsg.project.team.TwoAnnotators.check;
import static ucsg.project.team.TwoAnnotators.exported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.Fact;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.fields.Fields;
import ucsg.format.Formats;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.release.Release;
import ucsg.project.release.Split;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;

class DivisionDisputeTest {
    private static final String TEXT = "We reached New York by noon. Nobody waved. The gulls slept.";
    private static final String APART =
            "[ng We/PNN] [vg reached/VVD] [ng New/NP0 York/NP0] [ng by/PRP noon/NN1] ./PUN\n";
    private static final String JOINED = "[ng We/PNN] [vg reached/VVD] [ng NewYork/NP0] [ng by/PRP noon/NN1] ./PUN\n";
    private static final String TWO =
            "[ng Nobody/PNI] [vg waved/VVD] ./PUN\n[ng The/AT0 gulls/NN2] [vg slept/VVD] ./PUN\n";

    @TempDir
    Path folder;

    @Test
    void aJoinedTokenIsADisputeThatKeepsEveryonesWorkAndStaysSettled() {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            work("Chen", share -> check(share, 0, analysis(APART, 0)));
            work("Ben", share -> join(share, JOINED.replace("noon/NN1", "noon/NN0")));
            assertThat(merge(project, "Asha", "Ben", "Chen").get(1).summary())
                    .isEqualTo("1 new analysis, 1 sentence divided differently");
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly(OpenDispute.DIVISION);
            project.sentences().forEachWithCheckedLayer(learnt -> fail(learnt.text()));
            assertThat(exported(project, Optional.of(Texts.PACK.model()))).doesNotContain("reached");
            assertThat(dispute(project, 0).divisions())
                    .extracting(division -> division.holders().toString())
                    .containsExactly("[Asha, Chen]", "[Ben]");

            // Of the 8 tokens that Asha or Ben has, 4 have the same tag. The products of their counts of each tag, or
            // of none, add up to 8.
            Agreement before = Agreement.of(project, Progress.IGNORED);
            assertThat(before.pairs().get(0).kappa().orElseThrow())
                    .isCloseTo((4 / 8.0 - 8 / 64.0) / (1 - 8 / 64.0), within(1e-9));
            assertThat(before.pairs()).extracting(PairAgreement::f1).containsExactly(100.0, 100.0, 100.0);
            assertThat(before.pairs().get(1).kappa()).hasValue(1);
            assertThat(before.text()).contains("differently in 1 place");

            choose(project, 0, 1);
            Adjudication rest = Adjudication.of(project, sentenceAt(project, 0), ParseLayers.STEP);
            assertThat(rest.disagreements())
                    .singleElement()
                    .satisfies(noon -> assertThat(noon.versions())
                            .extracting(Disagreement.Version::votes)
                            .containsExactly(2, 1));
            project.change(
                    "adjudicate", sentenceAt(project, 0), sentenceAt(project, 0).with(rest.result()));
            assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
            assertThat(Agreement.of(project, Progress.IGNORED).tables()).isEqualTo(before.tables());

            long version = project.version();
            assertThat(merge(project, "Asha", "Ben", "Chen"))
                    .extracting(MergeReport::summary)
                    .containsOnly("0 new analyses, 1 already here");
            assertThat(project.version()).isEqualTo(version);

            work("Chen", share -> check(share, 0, analysis(APART.replace("[ng by", "[avg by"), 0)));
            merge(project, "Chen");
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly(ParseLayers.STEP);
            assertThat(project.annotations()
                            .of(sentenceAt(project, 0))
                            .opinions()
                            .get(2)
                            .analysis())
                    .isEqualTo(analysis(JOINED.replace("[ng by", "[avg by"), 0));

            IntStream.range(0, 3).forEach(times -> project.undo());
            assertThat(dispute(project, 0).leading().holders()).containsExactly("Asha", "Chen");
            choose(project, 0, 0);
            assertThat(project.annotations()
                            .of(sentenceAt(project, 0))
                            .opinions()
                            .get(1)
                            .analysis())
                    .isEqualTo(analysis(APART.replace("noon/NN1", "noon/NN0"), 0));
        }
    }

    @Test
    void aDisputeGoesWhenItsAnnotatorTakesTheJoinBack() {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Ben");
            work("Ben", share -> {
                share.undo();
                share.undo();
                check(share, 0, analysis(APART, 0));
            });
            merge(project, "Ben");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(exported(project, Optional.empty())).isEqualTo(APART);
        }
    }

    @Test
    void workWithGapsThatNobodyCanFillBecomesDecisions() {
        try (Project project = handedOut()) {
            work("Ben", share -> {
                join(share, JOINED);
                share.change(
                        "respell", sentenceAt(share, 0), sentenceAt(share, 0).respelt(4, "midday"));
            });
            project.changeScheme("add layer", scheme -> scheme.addLayer(LayeredTexts.LEMMA));
            decide(project);

            merge(project, "Ben");
            choose(project, 0, 0);
            ProjectSentence sentence = sentenceAt(project, 0);
            assertThat(sentence.text()).isEqualTo("We reached New York by midday.");
            assertThat(sentence.isChecked(ParseLayers.STEP)).isFalse();
            assertThat(sentence.content().workIn(ParseLayers.TAGS).required())
                    .extracting(Fact::start)
                    .containsExactly(0, 1, 4, 5, 6);
            assertThat(sentence.content().workIn(ParseLayers.GROUPS).required())
                    .containsAll(ParseLayers.groupFacts(analysis(APART, 0).groups()));
            work("Ben", share -> check(share, 0, analysis(JOINED.replace("VVD", "VVN"), 0)));
            merge(project, "Ben");
            assertThat(sentenceAt(project, 0).content().workIn(ParseLayers.TAGS).required())
                    .extracting(Fact::label)
                    .contains("VVN");
        }
    }

    @Test
    void joinedSentencesAreOneDisputeAndAThirdDivisionKeepsBothSidesWork() {
        try (Project project = handedOut()) {
            work("Asha", share -> {
                check(share, 1, analysis(TWO, 0));
                check(share, 2, analysis(TWO, 1));
            });
            work("Ben", share -> {
                share.redivide(Resegmentation.joinSentences(sentenceAt(share, 1), sentenceAt(share, 2)));
                check(share, 1, analysis(TWO.replaceFirst("\n", " "), 0));
            });
            merge(project, "Asha", "Ben");
            assertThat(OpenDispute.allIn(project)).hasSize(1);
            assertThat(Agreement.of(project, Progress.IGNORED).pairs())
                    .singleElement()
                    .extracting(PairAgreement::exact)
                    .isEqualTo(100.0);
            project.redivide(Resegmentation.splitSentence(sentenceAt(project, 2), 2));
            assertThat(dispute(project, 1).divisions())
                    .extracting(division -> division.holders().toString())
                    .containsExactly("[]", "[Asha]", "[Ben]");
            choose(project, 1, 0);
            assertThat(exported(project, Optional.empty())).isEqualTo(TWO.replace("] [vg slept", "]\n[vg slept"));
        }
    }

    @Test
    void aDivisionThatLacksPartOfTheTextLeavesTheRestASentence() {
        try (Project project = Texts.project(folder.resolve("main.ucsg"), TEXT)) {
            Shares.write(
                    project,
                    folder.resolve("main-Ben.ucsg"),
                    "Ben",
                    List.of(sentenceAt(project, 1).position()),
                    false,
                    Progress.IGNORED);
            work("Ben", share -> check(share, 0, analysis(TWO, 0)));
            project.redivide(Resegmentation.joinSentences(sentenceAt(project, 1), sentenceAt(project, 2)));
            merge(project, "Ben");
            choose(project, 1, 1);
            assertThat(exported(project, Optional.empty()))
                    .isEqualTo(TWO.lines().toList().get(0) + "\n");
            assertThat(sentenceAt(project, 2).text()).isEqualTo("The gulls slept.");
        }
    }

    @Test
    void aShareThatTakesUpANewerOneKeepsItsOwnDivisionWithNoDispute() throws IOException {
        try (Project project = handedOut()) {
            project.changeScheme("add layer", scheme -> scheme.addLayer(LayeredTexts.LEMMA));
            check(project, 0, analysis(APART, 0));
            HandOut lemmas = new HandOut(List.of("Ben"), HandOut.Pool.ALL, 3, 0, true, List.of("lemma"));
            Path first = lemmas.writeTo(Files.createDirectory(folder.resolve("first")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            check(project, 0, analysis(APART.replace("VVD", "VVN"), 0));
            Path second = lemmas.writeTo(Files.createDirectory(folder.resolve("second")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            try (Project share = Project.open(first)) {
                join(share, JOINED);
                assertThat(TakeUp.into(share, second, () -> Texts.PACK, Progress.IGNORED)
                                .remarks())
                        .anyMatch(remark -> remark.contains("stayed so"));
                assertThat(OpenDispute.allIn(share)).isEmpty();
            }
        }
    }

    @Test
    void anAnalysisFromASecondRoundReplacesTheOneThatWasCarriedOver() throws IOException {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART.replace("VVD", "VVN"), 0)));
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Ben");
            choose(project, 0, 1);
            Path second = new HandOut(List.of("Asha"), HandOut.Pool.ALL, 3, 0, true)
                    .writeTo(Files.createDirectory(folder.resolve("second")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            try (Project share = Project.open(second)) {
                check(share, 0, analysis(JOINED, 0));
            }
            Merge.into(project, List.of(second, folder.resolve("main-Asha.ucsg")), Progress.IGNORED);
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(project.annotations().of(sentenceAt(project, 0)).opinions())
                    .extracting(CheckedAnalysis::annotator, CheckedAnalysis::isCarried)
                    .containsExactly(tuple("Asha", false), tuple("Ben", false));
            assertThat(Agreement.of(project, Progress.IGNORED).pairs().get(0).kappa())
                    .hasValue(1);
        }
    }

    @Test
    void aReleaseLeavesAnOpenDivisionOutAndCreditsEveryoneForASettledOne() {
        try (Project project = handedOut()) {
            work("Asha", share -> {
                check(share, 0, analysis(APART, 0));
                check(share, 1, analysis(TWO, 0));
            });
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Ben");
            Release release = new Release(Split.of(1, "100/0/0"), Formats.BRACKETS);
            Path train = folder.resolve("release/train." + Formats.BRACKETS.extension());
            release.writeTo(folder.resolve("release"), project, Texts.PACK, Progress.IGNORED);
            assertThat(train).content().contains("Nobody").doesNotContain("York");
            choose(project, 0, 0);
            release.writeTo(folder.resolve("release"), project, Texts.PACK, Progress.IGNORED);
            assertThat(train).content().startsWith(APART);
            assertThat(folder.resolve("release/README.md"))
                    .content()
                    .containsPattern("\\| Ben +\\| +1 \\| +0 \\|")
                    .contains("differently in 1 place");
        }
    }

    @Test
    void aVerdictStandsForWhatItSettledWhenAnotherDivisionIsChosen() {
        try (Project project = handedOut()) {
            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            work("Chen", share -> check(share, 0, analysis(APART.replace("[ng by", "[avg by"), 0)));
            work("Ben", share -> join(share, JOINED));
            merge(project, "Asha", "Chen");
            check(project, 0, analysis(APART, 0));
            merge(project, "Ben");
            choose(project, 0, 1);
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
        }
    }

    @Test
    void anyDivisionsInAnyLayerKeepWhatFitsAndMergeOnlyOnce() throws IOException {
        Random random = new Random(1);
        Path root = folder;
        int disputes = 0;
        for (int trial = 0; trial < Integer.getInteger("ucsg.trials", 4); trial++) {
            folder = Files.createDirectory(root.resolve("trial" + trial));
            try (Project project = RandomDivisions.handedOut(folder.resolve("main.ucsg"), random)) {
                merge(project, "Asha", "Ben", "Chen");
                String open = RandomDivisions.stateOf(project);
                String agreement = Agreement.of(project, Progress.IGNORED).text();
                int choices = 0;
                for (; !project.store().divisions().disputes().isEmpty(); choices++) {
                    RandomDivisions.choose(project, random.nextInt(12));
                }
                disputes += choices;
                String settled = RandomDivisions.stateOf(project);
                for (String person : RandomDivisions.PEOPLE) {
                    work(person, share -> assertKept(share, project));
                }
                assertThat(figuresIn(Agreement.of(project, Progress.IGNORED).text()))
                        .isEqualTo(figuresIn(agreement));
                long version = project.version();
                merge(project, "Chen", "Asha", "Ben");
                assertThat(project.version()).isEqualTo(version);
                try (Project other = Project.create(folder.resolve("other.ucsg"), "english", "Lead")) {
                    Merge.into(other, List.of(project.file()), Progress.IGNORED);
                    assertThat(other.store().divisions().disputes()).isEmpty();
                    assertThat(figuresIn(Agreement.of(other, Progress.IGNORED).text()))
                            .isEqualTo(figuresIn(agreement));
                }
                IntStream.range(0, choices).forEach(times -> project.undo());
                assertThat(RandomDivisions.stateOf(project)).isEqualTo(open);
                IntStream.range(0, choices).forEach(times -> project.redo());
                assertThat(RandomDivisions.stateOf(project)).isEqualTo(settled);
                assertThat(String.join(
                                        "",
                                        RandomDivisions.sentencesOf(project).stream()
                                                .flatMap(sentence -> sentence.words().stream())
                                                .toList())
                                .replaceAll("NULL| ", ""))
                        .isEqualTo(RandomDivisions.TEXT.replace(" ", ""));
            }
        }
        assertThat(disputes).isGreaterThan(3);
    }

    /** Each fact other than a link whose tokens the project has too is there under its annotator's name, and every analysis is valid. */
    private static void assertKept(Project share, Project project) {
        for (ProjectSentence own : RandomDivisions.sentencesOf(project)) {
            for (String step : project.steps()) {
                List<CheckedAnalysis> opinions =
                        project.annotations().of(own, step).opinions();
                own.content()
                        .annotations()
                        .values()
                        .forEach(work -> work.layers()
                                .forEach(layer ->
                                        assertThat(layer.fault(own.size())).isEmpty()));
                for (ProjectSentence their : RandomDivisions.sentencesOf(share)) {
                    List<Fact> fitting = their.content().facts().stream()
                            .filter(fact -> fact.layer().step().equals(step) && fact.head() == Fact.NO_HEAD)
                            .flatMap(fact ->
                                    fact
                                            .moved(token -> own.tokens()
                                                    .indexOf(their.tokens().get(token)))
                                            .stream())
                            .toList();
                    if (!opinions.isEmpty() && !fitting.isEmpty()) {
                        assertThat(opinions)
                                .filteredOn(opinion -> opinion.annotator().equals(share.annotator()))
                                .singleElement()
                                .satisfies(
                                        opinion -> assertThat(opinion.facts()).containsAll(fitting));
                    }
                }
            }
        }
    }

    /** Examples follow the division in use, so only the tables before them are kept. */
    private static String figuresIn(String agreement) {
        return agreement.replaceFirst("(?s)Most confused.*", "");
    }

    private Project handedOut() {
        Project project = Texts.project(folder.resolve("main.ucsg"), TEXT);
        new HandOut(RandomDivisions.PEOPLE, HandOut.Pool.ALL, 3, 100, false).writeTo(folder, project, Progress.IGNORED);
        return project;
    }

    private void work(String person, Consumer<Project> work) {
        try (Project share = Project.open(folder.resolve("main-" + person + ".ucsg"))) {
            work.accept(share);
        }
    }

    private static void join(Project share, String brackets) {
        share.redivide(Resegmentation.joinTokens(sentenceAt(share, 0), 2, 4));
        check(share, 0, analysis(brackets, 0));
    }

    private List<MergeReport> merge(Project project, String... people) {
        return Merge.into(
                project,
                Stream.of(people)
                        .map(person -> folder.resolve("main-" + person + ".ucsg"))
                        .toList(),
                Progress.IGNORED);
    }

    private static DivisionDispute dispute(Project project, int index) {
        return DivisionDispute.over(project, sentenceAt(project, index)).orElseThrow();
    }

    private static void choose(Project project, int index, int division) {
        DivisionDispute dispute = dispute(project, index);
        dispute.settle(project, dispute.divisions().get(division));
    }

    @Test
    void aDivisionThatNobodyOpposesIsTakenUntilSomebodyDoes() {
        try (Project project = handedOut()) {
            String before = RandomDivisions.stateOf(project);
            work("Ben", share -> join(share, JOINED));
            MergeReport report = merge(project, "Chen", "Ben").get(1);
            assertThat(report.summary()).isEqualTo("1 new analysis, 1 sentence divided anew");
            assertThat(report.remarks()).singleElement().asString().contains("now: We reached New York by noon .");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
            String taken = RandomDivisions.stateOf(project);

            long version = project.version();
            assertThat(merge(project, "Asha", "Ben"))
                    .flatMap(MergeReport::remarks)
                    .isEmpty();
            assertThat(project.version()).isEqualTo(version);

            work("Asha", share -> check(share, 0, analysis(APART, 0)));
            assertThat(merge(project, "Asha").get(0).remarks())
                    .singleElement()
                    .asString()
                    .contains("a dispute");
            assertThat(holdersIn(project)).containsExactly("[Asha]", "[Ben]");
            project.undo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(taken);
            project.undo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(before);
            project.redo();
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(taken);
            project.undo();
            merge(project, "Ben");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(taken);

            work("Ben", share -> {
                share.undo();
                share.undo();
            });
            merge(project, "Ben");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(before);
        }
    }

    @Test
    void anAnnotatorsOwnEarlierWorkDoesNotOpposeTheirDivisionInEitherOrder() {
        try (Project project = handedOut()) {
            work("Ben", share -> {
                check(share, 0, analysis(APART, 0));
                share.copyTo(folder.resolve("main-early.ucsg"));
                join(share, JOINED);
            });
            for (List<String> files : List.of(List.of("early", "Ben"), List.of("Ben", "early"))) {
                files.forEach(file -> merge(project, file));
                assertThat(OpenDispute.allIn(project)).isEmpty();
                assertThat(sentenceAt(project, 0).annotation().checked()).contains(analysis(JOINED, 0));
                files.forEach(file -> project.undo());
            }
        }
    }

    @Test
    void aTakenDivisionCanBeChangedByHandButNotUndoneUnderSomebodyElsesWork() {
        try (Project project = handedOut()) {
            work("Ben", share -> join(share, JOINED));
            merge(project, "Ben");
            project.redivide(Resegmentation.splitSentence(sentenceAt(project, 0), 3));
            merge(project, "Ben");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 1).text()).isEqualTo("by noon.");
            project.undo();
            try (Project other = Project.open(project.file(), "Dev")) {
                check(other, 0, analysis(JOINED.replace("VVD", "VVN"), 0));
            }
            assertThatThrownBy(project::undo).hasMessageContaining("somebody else has worked");
        }
    }

    @Test
    void aLayerThatAShareWasGivenDoesNotOpposeItsDivisionAndIsKept() {
        try (Project project = Texts.project(folder.resolve("main.ucsg"), TEXT)) {
            project.changeScheme("add layer", scheme -> scheme.addLayer(LayeredTexts.LEMMA));
            project.redivide(Resegmentation.joinSentences(sentenceAt(project, 1), sentenceAt(project, 2)));
            check(project, 1, analysis(TWO.replaceFirst("\n", " "), 0));
            new HandOut(List.of("Asha", "Ben"), HandOut.Pool.ALL, 3, 100, true, List.of("lemma"))
                    .writeTo(folder, project, Progress.IGNORED);
            work("Asha", share -> checkLemmas(share, 1));
            work("Ben", share -> {
                share.redivide(Resegmentation.splitSentence(sentenceAt(share, 1), 3));
                checkLemmas(share, 1);
            });
            merge(project, "Ben");
            assertThat(OpenDispute.allIn(project)).isEmpty();
            assertThat(sentenceAt(project, 1).isChecked("lemma")).isTrue();
            assertThat(exported(project, Optional.empty())).isEqualTo(TWO);

            merge(project, "Asha");
            String late = RandomDivisions.stateOf(project);
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly(OpenDispute.DIVISION);
            project.undo();
            project.undo();
            merge(project, "Asha");
            merge(project, "Ben");
            assertThat(RandomDivisions.stateOf(project)).isEqualTo(late);
        }
    }

    @Test
    void aDivisionThatWasTakenStaysTheProjectsInASecondRound() throws IOException {
        try (Project project = handedOut()) {
            work("Ben", share -> join(share, JOINED));
            merge(project, "Ben");
            Path second = new HandOut(List.of("Asha"), HandOut.Pool.ALL, 3, 0, true)
                    .writeTo(Files.createDirectory(folder.resolve("second")), project, Progress.IGNORED)
                    .get(0)
                    .file();
            try (Project share = Project.open(second)) {
                share.redivide(Resegmentation.splitSentence(sentenceAt(share, 0), 3));
                check(share, 1, analysis("[ng by/PRP noon/NN1] ./PUN\n", 0));
            }
            Merge.into(project, List.of(second), Progress.IGNORED);
            assertThat(holdersIn(project)).containsExactly("[Ben]", "[Asha]");
        }
    }

    @Test
    void theOrderOfMergingChangesNothing() throws IOException {
        Random random = new Random(2);
        Path root = folder;
        int taken = 0;
        for (int trial = 0; trial < Integer.getInteger("ucsg.trials", 4); trial++) {
            folder = Files.createDirectory(root.resolve("trial" + trial));
            try (Project project = RandomDivisions.handedOut(folder.resolve("main.ucsg"), random)) {
                merge(project, "Asha", "Ben", "Chen");
                String atOnce = RandomDivisions.stateOf(project);
                project.undo();
                List<String> people = new ArrayList<>(RandomDivisions.PEOPLE);
                Collections.shuffle(people, random);
                for (String person : people) {
                    taken += merge(project, person).get(0).redivided.size();
                }
                assertThat(RandomDivisions.stateOf(project))
                        .as("trial %d", trial)
                        .isEqualTo(atOnce);
            }
        }
        assertThat(taken).isPositive();
    }

    @Test
    void disputesAreListedInTheOrderOfTheDocuments() {
        try (Project project = Texts.project(folder.resolve("main.ucsg"), "Nobody waved.")) {
            project.add(List.of(NewDocument.unchecked(Texts.read(TEXT))), Progress.IGNORED);
            new HandOut(List.of("Asha", "Ben"), HandOut.Pool.ALL, 4, 100, false)
                    .writeTo(folder, project, Progress.IGNORED);
            work("Asha", share -> {
                check(share, 0, analysis(TWO, 0));
                check(share, 1, analysis(APART, 0));
            });
            work("Ben", share -> {
                check(share, 0, analysis(TWO.replace("VVD", "VVN"), 0));
                share.redivide(Resegmentation.joinTokens(sentenceAt(share, 1), 2, 4));
                check(share, 1, analysis(JOINED, 0));
            });
            merge(project, "Asha", "Ben");
            project.editDocuments().reorder(List.of(2L, 1L));
            assertThat(OpenDispute.allIn(project))
                    .extracting(OpenDispute::step)
                    .containsExactly(OpenDispute.DIVISION, ParseLayers.STEP);
        }
    }

    /** Makes a decision in the first sentence, and leaves it unchecked. */
    private static void decide(Project project) {
        ProjectSentence sentence = sentenceAt(project, 0);
        project.change(
                "decide",
                sentence,
                sentence.with(new Annotation(
                        List.of(new LayerWork(
                                LayeredTexts.LEMMA,
                                List.of(Fields.value(LayeredTexts.LEMMA, 1, "reach")),
                                List.of(),
                                Optional.empty())),
                        Effort.NONE,
                        false)));
    }

    private static void checkLemmas(Project share, int index) {
        ProjectSentence sentence = sentenceAt(share, index);
        share.change(
                "accept",
                sentence,
                sentence.with(
                        Annotation.imported(LayeredTexts.LEMMA, Fields.factsOf(LayeredTexts.LEMMA, sentence.words()))));
    }

    private static List<String> holdersIn(Project project) {
        return dispute(project, 0).divisions().stream()
                .map(division -> division.holders().toString())
                .toList();
    }

    @Test
    void aDivisionThatAnotherAnnotatorOnlyPassedThroughIsNotKeptAsTheProjects() {
        try (Project project = handedOut()) {
            work("Ben", share -> join(share, JOINED));
            work("Asha", share -> {
                share.redivide(Resegmentation.joinTokens(sentenceAt(share, 0), 2, 4));
                share.redivide(Resegmentation.splitSentence(sentenceAt(share, 0), 3));
                check(share, 1, analysis("[ng by/PRP noon/NN1] ./PUN\n", 0));
            });
            merge(project, "Ben");
            merge(project, "Asha");
            assertThat(holdersIn(project)).containsExactly("[]", "[Asha]", "[Ben]");
        }
    }
}
