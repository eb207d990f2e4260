package ucsg.project.team;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.fields.Fields;
import ucsg.links.Links;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** Three annotators who divide one text at random, and then check it at random in five layers. */
public final class RandomDivisions {
    public static final List<String> PEOPLE = List.of("Asha", "Ben", "Chen");
    static final String TEXT = "We reached the island by noon. Nobody waved from the quay. The gulls slept there.";

    private RandomDivisions() {}

    /** A new project, with each person's finished share beside it. */
    public static Project handedOut(Path file, Random random) {
        Project project = Texts.project(file, TEXT);
        project.changeScheme(
                "add layers",
                scheme -> scheme.addLayer(Links.BETWEEN_WORDS)
                        .addLayer(LayeredTexts.LEMMA)
                        .addLayer(LayeredTexts.NAMES)
                        .withLabelsOf(Stream.of(AnnotatedSentence.of(Sentence.of(List.of("a", "b")))
                                .with(Annotation.imported(
                                        LayeredTexts.NAMES, List.of(new Fact(LayeredTexts.NAMES, "LOC", 0, 1))))
                                .with(Annotation.imported(
                                        Links.BETWEEN_WORDS,
                                        List.of(
                                                Links.link(Links.BETWEEN_WORDS, "dep", 0, 1),
                                                Links.link(Links.BETWEEN_WORDS, "root", 1, Fact.ROOT)))))));
        for (HandOut.Share written : new HandOut(PEOPLE, HandOut.Pool.ALL, 3, 100, false)
                .writeTo(file.getParent(), project, Progress.IGNORED)) {
            try (Project share = Project.open(written.file())) {
                IntStream.range(0, random.nextInt(4)).forEach(times -> divide(share, random));
                sentencesOf(share).stream()
                        .filter(any -> random.nextInt(6) > 0)
                        .forEach(sentence -> share.change(
                                "accept",
                                sentence,
                                sentence.with(sentence.content().withAll(workOn(sentence.size(), random)))));
            }
        }
        return project;
    }

    /** Chooses a division in the first such dispute, if there is one, counting round its divisions. */
    public static void choose(Project project, int number) {
        firstDispute(project)
                .ifPresent(dispute -> dispute.settle(
                        project,
                        dispute.divisions().get(number % dispute.divisions().size())));
    }

    /** The same, in all the disputes that are like it. */
    public static void chooseAlike(Project project, int number) {
        firstDispute(project)
                .ifPresent(dispute -> DivisionsAlike.settle(
                        project,
                        DivisionsAlike.of(
                                        project,
                                        dispute,
                                        number % dispute.divisions().size(),
                                        Progress.IGNORED)
                                .places()));
    }

    private static Optional<DivisionDispute> firstDispute(Project project) {
        return project.store().divisions().disputes().stream()
                .findFirst()
                .flatMap(positions -> DivisionDispute.over(
                        project, project.sentences().at(positions.first()).orElseThrow()));
    }

    /** All that a user can see of the divisions and the work, apart from times. */
    public static String stateOf(Project project) {
        StringJoiner state = new StringJoiner("\n")
                .add(OpenDispute.allIn(project).toString())
                .add(project.countsByStep().toString());
        for (ProjectSentence sentence : sentencesOf(project)) {
            state.add(sentence.words().toString())
                    .add(DivisionDispute.over(project, sentence)
                            .map(dispute -> dispute.divisions().stream()
                                    .map(division -> division.holders() + " " + division.places())
                                    .toList())
                            .toString());
            project.steps()
                    .forEach(step -> project.annotations()
                            .of(sentence, step)
                            .all()
                            .forEach(analysis -> state.add(analysis.annotator() + analysis.facts())));
            project.scheme()
                    .flatMap(scheme -> scheme.layerNamed(Fields.LEMMA))
                    .ifPresent(lemma -> state.add(
                            sentence.content().workIn(lemma).required().toString()));
        }
        return state.toString();
    }

    static List<ProjectSentence> sentencesOf(Project project) {
        List<ProjectSentence> all = new ArrayList<>();
        project.sentences().forEach(SentenceFilter.ALL, all::add);
        return all;
    }

    private static void divide(Project share, Random random) {
        List<ProjectSentence> all = sentencesOf(share);
        int place = random.nextInt(all.size());
        ProjectSentence sentence = all.get(place);
        int token = random.nextInt(sentence.size());
        int kind = random.nextInt(5);
        if (sentence.words().contains("NULL")) {
            return;
        }
        if (kind == 0 && token > 0) {
            share.redivide(Resegmentation.joinTokens(sentence, token - 1, token + 1));
        } else if (kind == 1 && sentence.words().get(token).length() > 1) {
            share.redivide(Resegmentation.splitToken(sentence, token, 1));
        } else if (kind == 2 && token > 0) {
            share.redivide(Resegmentation.splitSentence(sentence, token));
        } else if (kind == 3 && place > 0) {
            share.redivide(Resegmentation.joinSentences(all.get(place - 1), sentence));
        } else if (kind == 4) {
            share.redivide(Resegmentation.insertEmptyWord(sentence, token));
        }
    }

    static List<Annotation> workOn(int tokens, Random random) {
        List<Group> groups = new ArrayList<>();
        List<Fact> names = new ArrayList<>();
        for (int start = random.nextInt(2); start < tokens; ) {
            int end = Math.min(tokens, start + 1 + random.nextInt(3));
            groups.add(new Group(new GroupType(random.nextBoolean() ? "ng" : "vg"), start, end));
            names.add(new Fact(LayeredTexts.NAMES, "LOC", random.nextInt(end), end));
            start = end + random.nextInt(2);
        }
        List<Integer> order = new ArrayList<>(IntStream.range(0, tokens).boxed().toList());
        Collections.shuffle(order, random);
        return List.of(
                Annotation.imported(new Analysis(
                        Stream.generate(() -> new Tag(random.nextBoolean() ? "NN1" : "VVD"))
                                .limit(tokens)
                                .toList(),
                        groups)),
                Annotation.imported(
                        Links.BETWEEN_WORDS,
                        IntStream.range(0, tokens)
                                .mapToObj(rank -> Links.link(
                                        Links.BETWEEN_WORDS,
                                        rank == 0 ? "root" : "dep",
                                        order.get(rank),
                                        rank == 0 ? Fact.ROOT : order.get(random.nextInt(rank))))
                                .toList()),
                Annotation.imported(
                        LayeredTexts.LEMMA,
                        Fields.factsOf(
                                LayeredTexts.LEMMA,
                                Stream.generate(() -> List.of("", "a", "b").get(random.nextInt(3)))
                                        .limit(tokens)
                                        .toList())),
                Annotation.imported(LayeredTexts.NAMES, names));
    }
}
