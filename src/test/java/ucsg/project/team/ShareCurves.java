package ucsg.project.team;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Decisions;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.evaluation.FactScores;
import ucsg.fields.Fields;
import ucsg.format.CorpusReader;
import ucsg.format.LabelCensus;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.store.StoredAdditions;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Tag;

/**
 * Prints the figures for shares in docs/reference/accuracy.md. An Urdu project has checked its first sentences in every layer, where names are
 * the runs of proper nouns. A share gets the next ones, and all are tested on the last 140.
 *
 * <p>Arguments: the treebank, an empty folder, the pack, how many sentences the project has checked, and then each number that the share has.
 * With {@code -Ducsg.dev=true} the test is on the 140 before the last, for choosing settings.
 */
public final class ShareCurves implements AutoCloseable {
    private static final int TEST_SENTENCES = 140;
    private static final int SHARED_SENTENCES = 100;
    private static final Layer NAMES = Spans.named("names");
    private static final List<Layer> FIELDS = List.of(Fields.named(Fields.LEMMA), Fields.named(Fields.FEATURES));

    private final Pack pack;
    private final List<AnnotatedSentence> gold;
    private final List<AnnotatedSentence> test;
    private final int checked;
    private final Project project;
    private final Project share;

    ShareCurves(Path treebank, Path folder, String packName, int checked) {
        this.checked = checked;
        Source source = Source.file(treebank);
        ReadOptions options = ReadOptions.DETECT.withGroups(true).withLayers(true);
        Pack linked = Pack.load(packName).withLinks(Links.BETWEEN_WORDS);
        linked = linked.under(
                linked.scheme().definition().addLayer(FIELDS.get(0)).addLayer(FIELDS.get(1)));
        Pack reading = linked.under(LabelCensus.widened(linked.scheme(), linked.segmenter(), List.of(source), options));
        NewDocument read = NewDocument.checked(
                new CorpusReader(reading.scheme(), reading.segmenter()).read(source, options), reading.model());
        gold = read.sentences().stream()
                .map(sentence -> sentence.with(Annotation.imported(NAMES, namesIn(sentence))))
                .toList();
        int end = gold.size() - (Boolean.getBoolean("ucsg.dev") ? TEST_SENTENCES : 0);
        test = gold.subList(end - TEST_SENTENCES, end);

        project = Project.create(folder.resolve("urdu.ucsg"), packName, "leader");
        List<AnnotatedSentence> sentences = Stream.concat(
                        gold.stream().limit(checked),
                        gold.stream()
                                .skip(checked)
                                .limit(SHARED_SENTENCES)
                                .map(sentence ->
                                        AnnotatedSentence.of(sentence.sentence().untagged())))
                .toList();
        project.add(
                List.of(new NewDocument(read.name(), read.text(), sentences)),
                reading.scheme().definition().addLayer(NAMES).withLabelsOf(gold.stream()),
                Progress.IGNORED);
        pack = project.pack().load(Pack::load);
        project.retrainings().retrain(pack, Progress.IGNORED);
        share = Project.open(new HandOut(List.of("Asha"), HandOut.Pool.NEW, SHARED_SENTENCES, 0, false)
                .writeTo(folder, project, pack, Progress.IGNORED)
                .get(0)
                .file());
    }

    public static void main(String[] args) {
        try (ShareCurves curves =
                new ShareCurves(Path.of(args[0]), Path.of(args[1]), args[2], Integer.parseInt(args[3]))) {
            System.out.printf("%s, project of %s: %s%n", args[2], args[3], curves.ofProject());
            System.out.println(curves.sizes());
            Stream.of(args)
                    .skip(4)
                    .forEach(own ->
                            System.out.printf("share after %s: %s%n", own, curves.ofShareAfter(Integer.parseInt(own))));
        }
    }

    String sizes() {
        return "a share has %d kB, of which %d kB are learning"
                .formatted(
                        share.file().toFile().length() / 1000,
                        share.store().additions("").sizeOf(StoredAdditions.LEARNING) / 1000);
    }

    Map<String, Double> ofProject() {
        return scoresOf(project.retrainings().model(pack));
    }

    /** The numbers must rise from call to call. */
    Map<String, Double> ofShareAfter(int own) {
        List<ProjectSentence> sentences = Texts.sentencesOf(share, SentenceFilter.ALL);
        for (int i = 0; i < own; i++) {
            share.change(
                    "accept",
                    sentences.get(i),
                    sentences
                            .get(i)
                            .with(sentences
                                    .get(i)
                                    .content()
                                    .withAll(List.copyOf(
                                            gold.get(checked + i).annotations().values()))));
        }
        return scoresOf(share.retrainings().upToDateModel(pack, Progress.IGNORED));
    }

    /** By layer, the F1 of its facts, suggested from plain tokens. For tags, links and fields that is the share of words that are right. */
    private Map<String, Double> scoresOf(Model model) {
        Map<String, FactScores> scores = new LinkedHashMap<>();
        for (AnnotatedSentence right : test) {
            AnnotatedSentence plain = AnnotatedSentence.of(right.sentence().untagged());
            Analysis parse = model.topAnalysisOf(plain.sentence(), Decisions.NONE);
            AnnotatedSentence suggested =
                    plain.with(Annotation.imported(parse)).withAll(model.suggestedLayers(plain, parse, layer -> true));
            Map<Layer, List<Fact>> found = new LinkedHashMap<>();
            model.scheme().definition().layers().forEach(layer -> found.put(layer, factsIn(suggested, layer)));
            found.put(
                    Links.BETWEEN_WORDS,
                    List.copyOf(model.linker()
                            .orElseThrow()
                            .suggestionsFor(plain, parse)
                            .keySet()));
            for (Layer layer : found.keySet()) {
                scores.computeIfAbsent(layer.name(), name -> new FactScores())
                        .addFacts(factsIn(right, layer), found.get(layer));
            }
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        scores.forEach((layer, score) -> figures.put(layer, Math.round(10 * score.f1()) / 10.0));
        return figures;
    }

    private static List<Fact> factsIn(AnnotatedSentence sentence, Layer layer) {
        return sentence.workIn(layer).checked().orElse(List.of());
    }

    private static List<Fact> namesIn(AnnotatedSentence sentence) {
        List<Tag> tags = sentence.annotation().checked().orElseThrow().tags();
        List<Fact> names = new ArrayList<>();
        for (int start = 0, end = 0; end <= tags.size(); end++) {
            if (end == tags.size() || !tags.get(end).name().matches("PROPN|NNP.*")) {
                if (start < end) {
                    names.add(new Fact(NAMES, "name", start, end));
                }
                start = end + 1;
            }
        }
        return names;
    }

    @Override
    public void close() {
        try (project) {
            share.close();
        }
    }
}
