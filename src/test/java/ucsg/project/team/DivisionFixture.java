package ucsg.project.team;

import static ucsg.project.Texts.sentenceAt;
import static ucsg.project.team.TwoAnnotators.analysis;
import static ucsg.project.team.TwoAnnotators.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.LayerWork;
import ucsg.fields.Fields;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.ProjectSentence;

/** A short text that three annotators have been handed, and the ways in which tests divide, check and merge it. */
abstract class DivisionFixture {
    static final String TEXT = "We reached New York by noon. Nobody waved. The gulls slept.";
    static final String APART = "[ng We/PNN] [vg reached/VVD] [ng New/NP0 York/NP0] [ng by/PRP noon/NN1] ./PUN\n";
    static final String JOINED = "[ng We/PNN] [vg reached/VVD] [ng NewYork/NP0] [ng by/PRP noon/NN1] ./PUN\n";
    static final String TWO = "[ng Nobody/PNI] [vg waved/VVD] ./PUN\n[ng The/AT0 gulls/NN2] [vg slept/VVD] ./PUN\n";

    @TempDir
    Path folder;

    /** Examples follow the division in use, so only the tables before them are kept. */
    static String figuresIn(String agreement) {
        return agreement.replaceFirst("(?s)Most confused.*", "");
    }

    Project handedOut() {
        Project project = Texts.project(folder.resolve("main.ucsg"), TEXT);
        new HandOut(RandomDivisions.PEOPLE, HandOut.Pool.ALL, 3, 100, false).writeTo(folder, project, Progress.IGNORED);
        return project;
    }

    void work(String person, Consumer<Project> work) {
        try (Project share = Project.open(folder.resolve("main-" + person + ".ucsg"))) {
            work.accept(share);
        }
    }

    static void join(Project share, String brackets) {
        share.redivide(Resegmentation.joinTokens(sentenceAt(share, 0), 2, 4));
        check(share, 0, analysis(brackets, 0));
    }

    List<MergeReport> merge(Project project, String... people) {
        return Merge.into(
                project,
                Stream.of(people)
                        .map(person -> folder.resolve("main-" + person + ".ucsg"))
                        .toList(),
                Progress.IGNORED);
    }

    static DivisionDispute dispute(Project project, int index) {
        return DivisionDispute.over(project, sentenceAt(project, index)).orElseThrow();
    }

    static void choose(Project project, int index, int division) {
        DivisionDispute dispute = dispute(project, index);
        dispute.settle(project, dispute.divisions().get(division));
    }

    /** Makes a decision in the first sentence, and leaves it unchecked. */
    static void decide(Project project) {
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

    static void checkLemmas(Project share, int index) {
        ProjectSentence sentence = sentenceAt(share, index);
        share.change(
                "accept",
                sentence,
                sentence.with(
                        Annotation.imported(LayeredTexts.LEMMA, Fields.factsOf(LayeredTexts.LEMMA, sentence.words()))));
    }

    static List<String> holdersIn(Project project) {
        return dispute(project, 0).divisions().stream()
                .map(division -> division.holders().toString())
                .toList();
    }
}
