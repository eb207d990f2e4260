package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;
import static ucsg.project.team.LayeredTexts.FEATURES;
import static ucsg.project.team.LayeredTexts.LEMMA;
import static ucsg.project.team.LayeredTexts.NAMES;
import static ucsg.project.team.LayeredTexts.NEWS;
import static ucsg.project.team.LayeredTexts.checkedIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.cli.Run;
import ucsg.fields.Fields;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.exchange.Exercise;
import ucsg.project.values.Note;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;
import ucsg.syntax.Sentence;

class LayersInATeamTest {
    @TempDir
    Path folder;

    @Test
    void eachLayerHasItsOwnFiguresAndConfusions() {
        String text = Run.of("agree", LayeredTexts.merged(folder.resolve("p.ucsg")))
                .out()
                .replaceAll("[ |]+", " ");

        assertThat(text)
                .contains("Same lemma Exact sentences \n", "Asha and Ben 3 91.7 66.7 \n")
                .contains("Same features Exact sentences Kappa F1 of pairs", "Asha and Ben 3 91.7 66.7 0.881 87.5")
                .contains("F1 of names Exact sentences Unitizing alpha", "Asha and Ben 3 72.7 33.3 0.")
                .contains(
                        "saw / see 1 saw",
                        "Tense=Past / Tense=Pres 1 meets",
                        "LOC / nothing 1 Leeds",
                        "ORG / PER 1 Zoë");
    }

    @Test
    void aTypeThatNestsInItselfCountsAtEachDepth() {
        ProjectSentence sentence = new ProjectSentence(
                1, 0, "", AnnotatedSentence.of(Sentence.of(Collections.nCopies(12, "a"))), Note.NONE);
        Fact outer = new Fact(NAMES, "ORG", 2, 7);
        BiFunction<List<Fact>, List<Fact>, String> alpha = (ones, others) -> {
            LayerAgreement agreement = LayerAgreement.of(NAMES);
            agreement.add(sentence, ones, others);
            return agreement.figures().getOrDefault("Unitizing alpha", "");
        };
        List<Fact> nested = List.of(outer, new Fact(NAMES, "ORG", 3, 5));

        assertThat(alpha.apply(nested, nested)).isEqualTo("1.000");
        assertThat(alpha.apply(nested, List.of(outer)))
                .isNotEqualTo("1.000")
                .isEqualTo(alpha.apply(List.of(outer), List.of(outer, new Fact(NAMES, "LOC", 3, 5))));
    }

    @Test
    void aShareOfSomeLayersKeepsTheOthersAndBringsItsNewLayersAndTypesBack() {
        Path file = LayeredTexts.checkedBy(folder.resolve("p.ucsg"), "Asha", NEWS);
        assertThat(Run.of("hand-out", file, "Ben", "--layer", "Lemma,features", "--pool", "checked")
                        .status())
                .isZero();
        Layer moods = Spans.named("moods");
        try (Project share = Project.open(folder.resolve("p-Ben.ucsg"))) {
            assertThat(List.of(checkedIn(share, 0, LEMMA), checkedIn(share, 0, FEATURES), checkedIn(share, 0, NAMES)))
                    .containsExactly("unchecked", "unchecked", "[LOC Leeds] [ORG Leeds Council]");
            share.changeScheme(
                    "add",
                    scheme -> scheme.addLayer(moods)
                            .add(Spans.typesOf(moods), "calm")
                            .add(Spans.typesOf(NAMES), "EVENT"));
            ProjectSentence first = Texts.sentenceAt(share, 0);
            share.change(
                    "accept",
                    first,
                    first.with(Annotation.imported(moods, List.of(new Fact(moods, "calm", 2, 3))))
                            .with(Annotation.imported(
                                    LEMMA, Fields.factsOf(LEMMA, List.of("Leeds", "Council", "meet")))));
        }

        Run merge = Run.of("merge", file, folder.resolve("p-Ben.ucsg"));

        assertThat(merge.out() + merge.err()).contains("gains the layer moods", "EVENT", "1 of lemma, 1 of moods");
        try (Project project = Project.open(file)) {
            assertThat(checkedIn(project, 0, moods)).isEqualTo("[calm met]");
            assertThat(OpenDispute.allIn(project)).extracting(OpenDispute::step).containsExactly("lemma");
        }
    }

    @Test
    void aReleaseHoldsAndCountsEveryLayer() throws IOException {
        Path file = LayeredTexts.merged(folder.resolve("p.ucsg"));
        Run run = Run.of("release", file, folder.resolve("out"), "--split", "100/0/0");

        assertThat(run.err()).doesNotContain("cannot hold");
        assertThat(Files.readString(folder.resolve("out/README.md")).replaceAll("[ |]+", " "))
                .contains(
                        "tags, word groups, values of lemma, values of features and spans of names",
                        "In 1 sentence the values of lemma are unchecked or disputed",
                        "Values of lemma 7 0 0 7",
                        "Spans of names 2 0 0 2",
                        "## Names by type",
                        "Tense=Past 2 0 0 2",
                        "F1 of pairs");
    }

    @Test
    void anExerciseOfSpansIsMarked() {
        try (Project project = Project.open(LayeredTexts.checkedBy(folder.resolve("p.ucsg"), "Asha", NEWS))) {
            Exercise.set(project, List.of("names"), Exercise.Feedback.SCORE, folder.resolve("e.ucsg"));
        }
        try (Project project = Project.open(folder.resolve("e.ucsg"))) {
            ProjectSentence first = Texts.sentenceAt(project, 0);
            assertThat(checkedIn(project, 0, NAMES)).isEqualTo("unchecked");
            project.change(
                    "accept",
                    first,
                    first.with(Annotation.imported(NAMES, List.of(new Fact(NAMES, "ORG", 0, 2)))
                            .after(Duration.ofSeconds(1))));
            assertThat(Exercise.in(project).orElseThrow().score("names"))
                    .isEqualTo(new Exercise.Score(3, 1, 0, 2 / 3.0));
        }
    }

    @Test
    void aShareDoesNotBringBackALayerThatItsProjectRemoved() {
        Path file = LayeredTexts.checkedBy(folder.resolve("p.ucsg"), "Asha", LayeredTexts.NEWS);
        Path returned = folder.resolve("p-Ben.ucsg");
        Run.of("hand-out", file, "Ben", "--pool", "all", "--hide-suggestions");
        try (Project share = Project.open(returned)) {
            ProjectSentence first = Texts.sentenceAt(share, 0);
            share.change(
                    "accept", first, first.with(Annotation.imported(NAMES, List.of(new Fact(NAMES, "PER", 0, 1)))));
        }
        Run.of("scheme", file, "remove-layer", "names");
        Run.of("scheme", file, "remove-layer", "features");

        Run merge = Run.of("merge", file, returned);

        assertThat(merge.out() + merge.err())
                .contains("Work in the layer names was left out")
                .doesNotContain("gains", "features");
        Run.of("scheme", file, "add-spans", "names");
        Run.of("merge", file, returned);
        try (Project project = Project.open(file)) {
            assertThat(project.steps()).containsExactly("parse", "lemma", "names");
            assertThat(checkedIn(project, 0, NAMES)).isEqualTo("[PER Leeds]");
        }
    }

    @Test
    void onlyLinksMayBeCalledLinks() {
        Path file = LayeredTexts.checkedBy(folder.resolve("p.ucsg"), "Asha", LayeredTexts.NEWS);

        assertThat(Run.of("scheme", file, "add-field", "links", "text", "words").err())
                .contains("choose another");
        assertThat(Run.of("scheme", file, "add-spans", "Links").err()).contains("choose another");
        assertThat(Run.of("scheme", file, "add-links", "words").status()).isZero();
    }
}
