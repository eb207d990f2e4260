package ucsg.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Effort;
import ucsg.annotation.ParseLayers;
import ucsg.format.Formats;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.editing.Resegmentation;
import ucsg.project.release.Release;
import ucsg.project.release.Split;
import ucsg.project.team.Adjudication;
import ucsg.project.team.AnnotatorAliases;
import ucsg.project.team.Disagreement;
import ucsg.project.team.HandOut;
import ucsg.project.team.Merge;
import ucsg.project.team.RandomDivisions;
import ucsg.project.team.RandomLayerWork;
import ucsg.project.team.SettlingAlike;
import ucsg.project.team.TakeUp;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/** A process that keeps projects open, carries out a command for each line of its input, and says when it is done. */
final class ProjectWorker {
    private static final List<Tag> TAGS = List.of(new Tag("NN1"), new Tag("NN2"), new Tag("NP0"));

    private final Map<Path, Project> open = new HashMap<>();

    public static void main(String[] args) throws IOException {
        ProjectWorker worker = new ProjectWorker();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            worker.run(Path.of(args[0]), new Scanner(line));
            System.out.println("done");
        }
    }

    /** A document whose every word names its own place. */
    static NewDocument document(int number) {
        StringBuilder text = new StringBuilder();
        List<Token> tokens = new ArrayList<>();
        List<AnnotatedSentence> sentences = new ArrayList<>();
        for (int place = 0; place < PlainProject.TOKENS_IN_A_DOCUMENT; place++) {
            tokens.add(Token.at(text.length(), number + "x" + place));
            text.append(number).append('x').append(place).append(' ');
            if (tokens.size() == PlainProject.TOKENS_IN_A_SENTENCE) {
                sentences.add(AnnotatedSentence.of(new Sentence(List.copyOf(tokens))));
                tokens.clear();
            }
        }
        return new NewDocument("text " + number, text.toString(), sentences);
    }

    /** The same as {@link PlainProject#contents}, from a real project. */
    static Map<PlainProject.Span, String> contentsOf(Project project) {
        Map<PlainProject.Span, String> contents = new HashMap<>();
        project.sentences()
                .forEach(
                        SentenceFilter.ALL,
                        sentence -> contents.put(
                                spanOf(sentence),
                                sentence.annotation()
                                                .checked()
                                                .map(ProjectWorker::numberOf)
                                                .orElse(-1) + " "
                                        + project.annotations().of(sentence).opinions().stream()
                                                .map(one -> AnnotatorAliases.personOf(one.annotator())
                                                        + numberOf(one.analysis()))
                                                .sorted()
                                                .toList()));
        return contents;
    }

    /** Runs one command in the caller's process. */
    static void runOnce(Path folder, String command) throws IOException {
        ProjectWorker worker = new ProjectWorker();
        try {
            worker.run(folder, new Scanner(command));
        } finally {
            worker.open.values().forEach(Project::close);
        }
    }

    private void run(Path folder, Scanner words) throws IOException {
        String command = words.next();
        Project project = open.computeIfAbsent(folder.resolve(words.next()), file -> Project.open(file));
        switch (command) {
            case "accept" -> accept(project, sentence(project, words), words.nextInt(), words.nextInt());
            case "split" -> project.redivide(Resegmentation.splitSentence(sentence(project, words), 1));
            case "join" ->
                project.redivide(Resegmentation.joinSentences(sentence(project, words), sentence(project, words)));
            case "rename", "describe", "reverse" -> editDocuments(command, project, words.nextInt(), words.next());
            case "choose" -> choose(project, sentence(project, words));
            case "settle-alike" -> settleAlike(project, TAGS.get(words.nextInt()), words);
            case "note", "answer", "reword", "close", "reopen" ->
                PlainNotes.change(project, command, words.next(), words.nextInt());
            case "choose-division" -> RandomDivisions.choose(project, words.nextInt());
            case "divide-alike" -> RandomDivisions.chooseAlike(project, words.nextInt());
            case "layers" -> RandomLayerWork.act(project, words.nextLong());
            case "undo" -> project.undo();
            case "redo" -> project.redo();
            case "import" -> project.add(List.of(document(words.nextInt())), Progress.IGNORED);
            case "merge" -> Merge.into(project, List.of(folder.resolve(words.next())), Progress.IGNORED);
            case "take-up" -> TakeUp.into(project, folder.resolve(words.next()), () -> Texts.PACK, Progress.IGNORED);
            case "copy" -> project.copyTo(folder.resolve(words.next()));
            case "hand-out" ->
                new HandOut(List.of(words.next()), HandOut.Pool.ALL, Integer.MAX_VALUE, 0, false)
                        .writeTo(Files.createDirectory(folder.resolve(words.next())), project, Progress.IGNORED);
            case "release" ->
                new Release(Split.of(1, "50/25/25"), Formats.BRACKETS)
                        .writeTo(folder.resolve("release"), project, Pack.load("english"), Progress.IGNORED);
            // As a file chooser does, which drops the process's locks on the file.
            case "sniff" -> Files.newInputStream(project.file()).close();
            default -> throw new IllegalArgumentException(command);
        }
    }

    private static void accept(Project project, ProjectSentence sentence, int serial, int analysis) {
        int size = sentence.size();
        Optional<Analysis> checked = analysis < 0
                ? Optional.empty()
                : Optional.of(new Analysis(
                        Collections.nCopies(size, TAGS.get(analysis)),
                        List.of(new Group(new GroupType("ng"), 0, size))));
        project.change(
                "accept", sentence, sentence.with(new Annotation(Decisions.NONE, checked, new Effort(1, serial))));
    }

    private static void editDocuments(String command, Project project, int place, String text) {
        List<Long> ids = new ArrayList<>(project.documents().list().stream()
                .skip(place)
                .map(DocumentEntry::id)
                .toList());
        switch (command) {
            case "rename" -> project.editDocuments().rename(ids.get(0), text);
            case "describe" -> project.editDocuments().set(Set.copyOf(ids), "genre", text);
            default -> {
                Collections.reverse(ids);
                project.editDocuments().reorder(ids);
            }
        }
    }

    private static void choose(Project project, ProjectSentence sentence) {
        Adjudication dispute = Adjudication.of(project, sentence, ParseLayers.STEP);
        project.change(
                "choose a version",
                sentence,
                sentence.with(dispute.choose(dispute.open().get(0), 1).choices()));
    }

    /** Takes a tag throughout the sentences that the words name. */
    private static void settleAlike(Project project, Tag tag, Scanner words) {
        List<ProjectSentence> ticked = new ArrayList<>();
        while (words.hasNext()) {
            ticked.add(sentence(project, words));
        }
        Adjudication dispute = Adjudication.of(project, ticked.get(0), ParseLayers.STEP);
        Disagreement first = dispute.open().get(0);
        int version = first.versions().stream()
                .map(own -> own.facts().get(0).label())
                .toList()
                .indexOf(tag.name());
        project.changeAll(
                "settle alike",
                SettlingAlike.changesAt(
                        SettlingAlike.of(project, dispute, first, version, Progress.IGNORED).places().stream()
                                .filter(place -> ticked.contains(place.sentence()))
                                .toList()));
    }

    private static ProjectSentence sentence(Project project, Scanner words) {
        PlainProject.Span span = new PlainProject.Span(words.nextInt(), words.nextInt(), words.nextInt());
        List<ProjectSentence> all = new ArrayList<>();
        project.sentences().forEach(SentenceFilter.ALL, all::add);
        return all.stream()
                .filter(sentence -> spanOf(sentence).equals(span))
                .findFirst()
                .orElseThrow();
    }

    private static PlainProject.Span spanOf(ProjectSentence sentence) {
        String[] first = sentence.words().get(0).split("x", -1);
        int start = Integer.parseInt(first[1]);
        return new PlainProject.Span(Integer.parseInt(first[0]), start, start + sentence.size());
    }

    private static int numberOf(Analysis analysis) {
        return TAGS.indexOf(analysis.tags().get(0));
    }
}
