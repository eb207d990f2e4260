package ucsg.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.ParseLayers;
import ucsg.cli.Run;
import ucsg.fields.FieldKind;
import ucsg.fields.Fields;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.lexicon.Example;
import ucsg.lexicon.Scheme;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.SentenceFilter;
import ucsg.spans.Spans;

/** A small project with fields and span layers that are as awkward as they can be, and ways to look at what comes of it. */
final class LayerSamples {
    /** Each layer is unchecked in some sentence, and all but the lemmas are checked and empty in another. */
    static final String JSONL = """
        {"tokens":["Hi","!"],"tags":["ITJ","PUN"],"groups":[],"fields":{"lemma":["hi","!"],"features":[null,null],"gloss":[null,null]},"spanLayers":["names","clauses"]}
        {"tokens":["Bank","of","New","York",",","𝒜","fell"],"tags":["NN1","PRF","NP0","NP0","PUN","NP0","VVD"],\
        "groups":[{"type":"ng","start":0,"end":4},{"type":"vg","start":6,"end":7}],\
        "fields":{"lemma":["a b","a\\tb","a|b=c","_x",",","it's","<&\\\\u0009\\\\"],\
        "features":["Case=Nom|Number=Sing",null,"cat=n|num=sg","cat=n,v|x=1",null,"vib=a_b",null],\
        "gloss":[" x","a=b|c","*","[1]","\\\\p\\\\_","名 \\"n\\"","x\\ny"]},\
        "spans":[{"layer":"names","type":"ORG","start":0,"end":4},{"layer":"names","type":"Place Name","start":2,"end":4},\
        {"layer":"names","type":"ORG","start":2,"end":6},{"layer":"names","type":"A|B","start":5,"end":6},\
        {"layer":"names","type":"ORG","start":5,"end":6},{"layer":"clauses","type":"main","start":0,"end":7}]}
        {"tokens":["We","left"],"tags":["PNN","VVD"],"groups":[{"type":"ng","start":0,"end":1}],"fields":{"lemma":["we","leave"]},"spanLayers":["clauses"]}
        {"tokens":["Ann","slept"],"tags":["NP0","VVD"],"fields":{"features":["Number=Sing",null]},"spans":[{"layer":"names","type":"ORG","start":0,"end":1}],"spanLayers":["names"]}
        """;

    static final List<String> OPTIONS =
            List.of("--checked", "--fields", "lemma,features,gloss", "--spans", "names,clauses");

    /** The text that the sample's offsets in brat point into. */
    static final String TEXT = "Hi !\nBank of New York , 𝒜 fell\nWe left\nAnn slept\n";

    private static final Layer NAMES = Spans.named("names");

    private static final Scheme SCHEME = Texts.PACK
            .scheme()
            .under(Texts.PACK
                    .scheme()
                    .definition()
                    .addLayer(Fields.named("lemma"))
                    .addLayer(Fields.named("features"))
                    .addLayer(Fields.named("gloss"))
                    .addLayer(new Layer("sem", new FieldKind(true, FieldKind.Values.LIST)))
                    .addLayer(NAMES)
                    .addLayer(Spans.named("clauses")));

    private LayerSamples() {}

    /** Reads a source into the sample's layers, as an import does. */
    static Document read(Source source, ReadOptions options, boolean asksForNames) {
        LayerCensus census = new LayerCensus(SCHEME, Texts.PACK.segmenter(), List.of(source), options);
        LayerPlan plan = new LayerPlan(SCHEME.definition());
        plan = census.withKnownLayers(asksForNames ? census.withSpans(plan, NAMES, Optional.empty()) : plan, false);
        census.offersBeside(plan, false);
        return new CorpusReader(SCHEME.under(plan.scheme()), Texts.PACK.segmenter())
                .read(source, plan.appliedTo(options));
    }

    /** The sample as each reader of layers would find it. */
    static Map<Format, List<String>> inEachFormat() {
        Document sample = read(Source.text("in", JSONL), ReadOptions.DETECT, false);
        Map<Format, List<String>> files = new LinkedHashMap<>();
        for (Format format : List.of(
                Formats.CONLLU,
                Formats.CONLL,
                Formats.VERTICAL,
                Formats.SSF,
                Formats.WEBANNO,
                Formats.BRAT,
                Formats.JSONL,
                Formats.DOCCANO,
                Formats.LABEL_STUDIO)) {
            CorpusWriter writer = CorpusWriter.of(format);
            writer.layers().expect(SCHEME);
            writer.layers().expectChecked(Set.copyOf(SCHEME.definition().layers()));
            String text = sample.entries().stream()
                            .map(entry -> writer.textOf(entry.annotation()
                                    .groups()
                                    .map(groups -> entry.with(
                                            Annotation.imported(Example.withFirstTags(entry.sentence(), groups)
                                                    .analysis())))
                                    .orElse(entry)))
                            .collect(Collectors.joining())
                    + writer.ending();
            files.computeIfAbsent(
                            format instanceof Format.CanRead ? format : Formats.JSONL,
                            reader -> new ArrayList<>(reader == Formats.JSONL ? List.of(JSONL) : List.of()))
                    .add(text);
        }
        return files;
    }

    /** Imports a file, which must succeed, and returns what the user is told. */
    static String importing(Path project, Path file, Object... options) {
        Run run = Run.of(Stream.concat(Stream.of("import", project, file), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.err();
    }

    static String export(Path project, String format) {
        return Run.of("export", project, "--to", format).out();
    }

    /** For each sentence, a layer's checked facts as in {@code ORG 0-3}, or {@code unchecked}. */
    static List<String> checkedIn(Path file, String layer) {
        return workIn(file, layer).stream()
                .map(work -> work.checked().map(LayerSamples::textOf).orElse("unchecked"))
                .toList();
    }

    static List<LayerWork> workIn(Path file, String name) {
        List<LayerWork> work = new ArrayList<>();
        try (Project project = Project.openToRead(file)) {
            Layer layer = name.equals("groups")
                    ? ParseLayers.GROUPS
                    : project.scheme().orElseThrow().requiredLayer(name);
            project.sentences()
                    .forEach(
                            SentenceFilter.ALL,
                            sentence -> work.add(sentence.content().workIn(layer)));
        }
        return work;
    }

    static String textOf(List<Fact> facts) {
        return facts.stream()
                .map(fact -> fact.label() + " " + fact.start() + "-" + fact.end())
                .collect(Collectors.joining(", "));
    }

    /** Gives a layer of the first sentence other checked facts, as an annotator would. */
    static void correct(Path file, String name, Function<Layer, List<Fact>> facts) {
        try (Project project = Project.open(file)) {
            Layer layer = project.scheme().orElseThrow().requiredLayer(name);
            project.changeAll(
                    "accept", Map.of(Texts.sentenceAt(project, 0), Annotation.imported(layer, facts.apply(layer))));
        }
    }

    static void correctField(Path file, String name, String... values) {
        correct(file, name, field -> Fields.factsOf(field, List.of(values)));
    }
}
