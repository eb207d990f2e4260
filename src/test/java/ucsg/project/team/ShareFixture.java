package ucsg.project.team;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Effort;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** A blank project whose sentences each have a word of their own, so that a model gives an odd analysis only to one that it has learnt. */
abstract class ShareFixture {
    static final Pack BLANK = Pack.load("blank");
    static final Layer GLOSS = Fields.named("gloss");
    static final int SENTENCES = 12;

    @TempDir
    Path folder;

    Project project;
    private final List<Project> opened = new ArrayList<>();

    @BeforeEach
    void start() {
        project = Project.create(folder.resolve("p.ucsg"), "blank", "Leader");
        opened.add(project);
        edit(
                project,
                scheme -> scheme.add(LabelKind.TYPE, "NP")
                        .add(LabelKind.TYPE, "LOC")
                        .add(LabelKind.TAG, "N")
                        .addLayer(GLOSS)
                        .withGuidelines(Optional.of("Mark [NP boats].\nSkip headings.\n")));
        project.add(
                List.of(NewDocument.unchecked(Texts.read(IntStream.range(0, SENTENCES)
                        .mapToObj(number -> "Boats left " + wordOf(number) + ".")
                        .collect(Collectors.joining(" "))))),
                Progress.IGNORED);
    }

    @AfterEach
    void close() {
        opened.forEach(Project::close);
    }

    static String wordOf(int number) {
        return "q" + (char) ('a' + number) + "z";
    }

    static void edit(Project side, UnaryOperator<SchemeDefinition> edit) {
        side.changeScheme("edit", edit);
    }

    static ProjectSentence sentence(Project side, int number) {
        return Texts.sentencesOf(side, SentenceFilter.ALL).stream()
                .filter(sentence -> sentence.words().contains(wordOf(number)))
                .findFirst()
                .orElseThrow();
    }

    /** Checks a sentence with a group of this type on its first word, and glosses its own word with the annotator's name. */
    static void check(Project side, int number, String type) {
        ProjectSentence sentence = sentence(side, number);
        Analysis parse =
                new Analysis(Collections.nCopies(4, new Tag("N")), List.of(new Group(new GroupType(type), 0, 1)));
        side.change(
                "accept",
                sentence,
                sentence.with(new Annotation(Decisions.NONE, Optional.of(parse), new Effort(1, 1000)))
                        .with(new Annotation(
                                List.of(LayerWork.checked(
                                        GLOSS, List.of(Fields.value(GLOSS, 2, "by " + side.annotator())))),
                                new Effort(1, 1000),
                                false)));
    }

    static Model modelOf(Project side) {
        return side.retrainings().model(BLANK);
    }

    /** The numbers of the sentences whose gloss a project's model knows, which it can only have learnt from them. */
    static List<Integer> knownTo(Project side) {
        Model model = modelOf(side);
        return IntStream.range(0, SENTENCES)
                .filter(number -> {
                    Sentence plain = Sentence.of(List.of("Boats", "left", wordOf(number), "."));
                    return model
                            .suggesterOf(GLOSS)
                            .suggest(LayerWork.none(GLOSS), plain, model.topAnalysisOf(plain, Decisions.NONE))
                            .best()
                            .stream()
                            .anyMatch(rated -> rated.fact().label().startsWith("by "));
                })
                .boxed()
                .toList();
    }

    Project handOut(String annotator, HandOut.Pool pool, int most) {
        return handOut(new HandOut(List.of(annotator), pool, most, 0, false)).get(0);
    }

    List<Project> handOut(HandOut plan) {
        List<Project> shares = plan.writeTo(folder, project, BLANK, Progress.IGNORED).stream()
                .map(share -> Project.open(share.file()))
                .toList();
        opened.addAll(shares);
        return shares;
    }

    MergeReport merge(Project share) {
        return Merge.into(project, List.of(share.file()), Progress.IGNORED).get(0);
    }
}
