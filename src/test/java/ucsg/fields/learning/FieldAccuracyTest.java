package ucsg.fields.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucsg.Corpora;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.CorpusReader;
import ucsg.format.LabelCensus;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.pack.CheckedWork;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;

/** Prints and pins the figures of docs/reference/accuracy.md. */
class FieldAccuracyTest {
    private static final Layer LEMMA = Fields.named(Fields.LEMMA);
    private static final Layer FEATURES = Fields.named(Fields.FEATURES);

    @ParameterizedTest
    @CsvSource({"hungarian, 90, 85", "urdu, 93, 68"})
    void learnsLemmasAndFeaturesFrom300Sentences(String language, double lemmas, double features) {
        Source source = Source.file(Corpora.file("links/" + language + ".conllu"));
        ReadOptions options = ReadOptions.DETECT.withGroups(false).withLayers(true);
        Pack pack = withFields(Pack.load("universal"));
        pack = pack.under(LabelCensus.widened(pack.scheme(), pack.segmenter(), List.of(source), options));
        List<AnnotatedSentence> all = new CorpusReader(pack.scheme(), pack.segmenter())
                .read(source, options)
                .entries();
        List<LayeredSentence> checked = all.stream()
                .limit(300)
                .map(entry -> new LayeredSentence(
                        entry.sentence(),
                        Optional.empty(),
                        Map.of(
                                LEMMA,
                                entry.fittingFactsIn(LEMMA).orElseThrow(),
                                FEATURES,
                                entry.fittingFactsIn(FEATURES).orElseThrow())))
                .toList();
        List<List<String>> text =
                checked.stream().map(own -> own.sentence().words()).toList();
        Model model = pack.retrain(new CheckedWork(List.of(), checked, text), true, Progress.IGNORED)
                .forProjects();

        List<AnnotatedSentence> test = all.subList(all.size() - 140, all.size());
        FieldScore ofLemmas = FieldScore.of(model, LEMMA, test);
        FieldScore ofFeatures = FieldScore.of(model, FEATURES, test);
        System.out.println(language + " lemmas: " + ofLemmas + "\n" + language + " features: " + ofFeatures);
        assertThat(ofLemmas.right()).isGreaterThan(lemmas);
        assertThat(ofFeatures.right()).isGreaterThan(features);
        assertThat(List.of(ofLemmas, ofFeatures)).allMatch(score -> score.wrongMarked() > 40 && score.marked() < 40);
    }

    @Test
    void theEnglishPackBringsLemmas() {
        Pack pack = withFields(Pack.load("english"));
        ReadOptions options = ReadOptions.DETECT.withGroups(false).withLayers(true);
        List<AnnotatedSentence> test = new CorpusReader(pack.scheme(), pack.segmenter())
                .read(Source.file(Corpora.file("ud/ewt-dev.conllu")), options)
                .entries();
        FieldScore score = FieldScore.of(pack.model(), LEMMA, test);
        System.out.println("English lemmas: " + score);
        assertThat(score.right()).isGreaterThan(96.5);
    }

    private static Pack withFields(Pack pack) {
        return pack.under(pack.scheme().definition().addLayer(LEMMA).addLayer(FEATURES));
    }
}
