package ucsg.project.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.cli.Run;
import ucsg.fields.Fields;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.search.Hit;
import ucsg.project.values.ProjectSentence;
import ucsg.spans.Spans;

/**
 * Small corpora with two fields and a span layer, a sentence a line. A token is {@code word/TAG/lemma}, perhaps with
 * {@code /features}. Each word is a group, and names are in brackets.
 */
public final class LayeredTexts {
    public static final Layer LEMMA = Fields.named(Fields.LEMMA);
    public static final Layer FEATURES = Fields.named(Fields.FEATURES);
    public static final Layer NAMES = Spans.named("names");

    public static final String NEWS = """
     [ORG [LOC Leeds/N/Leeds] Council/N/council/Number=Sing] met/V/meet/Tense=Past
     We/P/we/Case=Nom|Number=Plur saw/V/see/Tense=Past [PER Zoë/N/Zoë/Case=Acc,Nom] in/A/in [LOC Leeds/N/Leeds]
     [ORG Bank/N/bank of/A/of [ORG Acme/N/Acme]] meets/V/meet/Number=Sing|Tense=Pres
     """;

    /** Of the 12 words, one has another lemma and one another pair. Of the 6 names, one is missing and one has another type. */
    public static final String OTHER_NEWS = NEWS.replace("saw/V/see", "saw/V/saw")
            .replace("Tense=Pres", "Tense=Past")
            .replace("[LOC Leeds/N/Leeds] Council", "Leeds/N/Leeds Council")
            .replace("[PER", "[ORG");

    private LayeredTexts() {}

    /** Makes a project in which someone has checked every layer of a corpus. */
    public static Path checkedBy(Path file, String annotator, String corpus) {
        Project.create(file, "blank", annotator).close();
        Run run = Run.withInput(
                corpus.replaceAll("\\[\\S+ |]", "").replaceAll("([^/\\s]+)/([^/]+)/\\S+ ?", "$1 $2 B-x\n"),
                "import",
                file,
                "-",
                "--from",
                "conll",
                "--columns",
                "word=1,tag=2,group=3",
                "--checked",
                "--annotator",
                annotator);
        assertThat(run.status()).as(run.err()).isZero();
        try (Project project = Project.open(file, annotator)) {
            project.changeScheme(
                    "add layers",
                    scheme -> scheme.addLayer(LEMMA)
                            .addLayer(FEATURES)
                            .addLayer(NAMES)
                            .add(Spans.typesOf(NAMES), "PER")
                            .add(Spans.typesOf(NAMES), "LOC")
                            .add(Spans.typesOf(NAMES), "ORG"));
            List<String> lines = corpus.lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                ProjectSentence sentence = Texts.sentenceAt(project, line);
                project.change("accept", sentence, withLayers(sentence, lines.get(line)));
            }
        }
        return file;
    }

    /** Asha's project, with Ben's merged into it. */
    public static Path merged(Path file) {
        Path other = checkedBy(file.resolveSibling("ben-" + file.getFileName()), "Ben", OTHER_NEWS);
        try (Project project = Project.open(checkedBy(file, "Asha", NEWS), "Asha")) {
            Merge.into(project, List.of(other), Progress.IGNORED);
        }
        return file;
    }

    /** A sentence's checked facts in a layer, as the command line writes them. */
    public static String checkedIn(Project project, int index, Layer layer) {
        ProjectSentence sentence = Texts.sentenceAt(project, index);
        return sentence.content()
                .workIn(layer)
                .checked()
                .map(facts ->
                        facts.stream().map(fact -> Hit.written(sentence, fact)).collect(Collectors.joining(" ")))
                .orElse("unchecked");
    }

    private static ProjectSentence withLayers(ProjectSentence sentence, String line) {
        List<String> lemmas = new ArrayList<>();
        List<String> features = new ArrayList<>();
        List<Fact> names = new ArrayList<>();
        Deque<Fact> open = new ArrayDeque<>();
        for (String piece : line.split(" ", -1)) {
            if (piece.startsWith("[")) {
                open.push(new Fact(NAMES, piece.substring(1), lemmas.size(), lemmas.size() + 1));
                continue;
            }
            String[] parts = (piece.replace("]", "") + "/").split("/", -1);
            lemmas.add(parts[2]);
            features.add(parts[3]);
            piece.chars().filter(sign -> sign == ']').forEach(sign -> {
                Fact name = open.pop();
                names.add(new Fact(NAMES, name.label(), name.start(), lemmas.size()));
            });
        }
        return sentence.with(Annotation.imported(LEMMA, Fields.factsOf(LEMMA, lemmas)))
                .with(Annotation.imported(FEATURES, Fields.factsOf(FEATURES, features)))
                .with(Annotation.imported(NAMES, names));
    }
}
