package ucsg.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.grammar.GroupPatterns;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Example;
import ucsg.lexicon.Scheme;
import ucsg.links.parsing.LinkWeights;
import ucsg.ranking.labelling.LabellerWeights;

/**
 * What checked sentences add to a pack.
 *
 * @param weights the learned ranker's, as they tuned them
 * @param layers for the labellers, with or without an encoder, in the order in which they were learnt
 * @param further what each {@link LayerLearner} learnt, by the name of its file
 */
record RetrainedParts(
        Dictionary words,
        RankerCounts counts,
        GroupPatterns patterns,
        Optional<LearnedWeights> weights,
        List<LabellerWeights> layers,
        Optional<LinkWeights> links,
        Map<String, byte[]> further) {
    /** The file in which a pack that was saved from a project keeps these. */
    static final String FILE = "retraining.zip";

    /** How many of the pack's groups a checked group counts as: the project's text is what the user wants right. */
    static final double GROUP_WEIGHT = 10;

    /** How many dictionary counts a checked token adds. One outweighs what is known of any but a common word. */
    private static final long WORD_WEIGHT = 500;

    private static final String WORDS = "dictionary.txt";
    private static final String PATTERNS = "patterns.txt";
    private static final String LINKS = "links.bin";
    private static final String FURTHER = "layers/";

    static RetrainedParts none(Scheme scheme) {
        return new RetrainedParts(
                wordsOf(scheme, Stream.empty()),
                RankerCounts.none(scheme),
                GroupPatterns.NONE,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Map.of());
    }

    RetrainedParts withLinks(Optional<LinkWeights> learnt) {
        return new RetrainedParts(words, counts, patterns, weights, layers, learnt, further);
    }

    RetrainedParts with(Layer layer, byte[] learnt) {
        return new RetrainedParts(
                words, counts, patterns, weights, layers, links, joined(further, Map.of(fileOf(layer), learnt)));
    }

    Optional<byte[]> learntOf(Layer layer) {
        return Optional.ofNullable(further.get(fileOf(layer)));
    }

    /** How many tagged tokens these parts were learnt from. */
    long tokens() {
        return words.keys().stream().mapToLong(words::countOf).sum() / WORD_WEIGHT;
    }

    static Dictionary wordsOf(Scheme scheme, Stream<Example> checked) {
        Dictionary.Builder words = new Dictionary.Builder(scheme.tagSet());
        checked.forEach(example -> words.add(example.tagged(), WORD_WEIGHT));
        return words.build();
    }

    /** Tuned weights mean nothing over another pack's, so they are left out if the pack's have changed. */
    static RetrainedParts read(ZipArchive files, Scheme scheme, Optional<LearnedWeights> packs) {
        List<LabellerWeights> layers = new ArrayList<>();
        for (String file = layerFile(0); files.find(file).isPresent(); file = layerFile(layers.size())) {
            layers.add(LabellerWeights.read(files.nameOf(file), files.find(file).orElseThrow()));
        }
        return new RetrainedParts(
                Dictionary.parse(files.nameOf(WORDS), files.text(WORDS), scheme.tagSet()),
                RankerCounts.read(files::nameOf, files::text, scheme),
                files.find(PATTERNS).isPresent()
                        ? GroupPatterns.parse(files.nameOf(PATTERNS), files.text(PATTERNS))
                        : GroupPatterns.NONE,
                packs.flatMap(start -> start.tunedIn(files)),
                List.copyOf(layers),
                files.find(LINKS).map(bytes -> LinkWeights.read(files.nameOf(LINKS), bytes)),
                files.under(FURTHER));
    }

    /** These parts, and those that were learnt on top of them. */
    RetrainedParts plus(RetrainedParts later, Scheme scheme) {
        return new RetrainedParts(
                new Dictionary.Builder(scheme.tagSet())
                        .add(words)
                        .add(later.words)
                        .build(),
                counts.plus(later.counts, 1),
                patterns.plus(later.patterns),
                later.weights.or(this::weights),
                Stream.concat(layers.stream(), later.layers.stream()).toList(),
                later.links.or(this::links),
                joined(further, later.further));
    }

    byte[] toBytes(Optional<LearnedWeights> packs) {
        Map<String, byte[]> files = new HashMap<>(Map.of(
                WORDS,
                words.toText().getBytes(UTF_8),
                PATTERNS,
                patterns.toText().getBytes(UTF_8)));
        counts.addTo(files);
        packs.ifPresent(start -> weights.ifPresent(tuned -> tuned.addTo(files, start)));
        for (int layer = 0; layer < layers.size(); layer++) {
            files.put(layerFile(layer), layers.get(layer).toBytes());
        }
        links.ifPresent(learnt -> files.put(LINKS, learnt.toBytes()));
        files.putAll(further);
        return ZipArchive.of(files);
    }

    private static String layerFile(int layer) {
        return "labeller-" + (layer + 1) + ".bin";
    }

    private static String fileOf(Layer layer) {
        return FURTHER + layer.kind().name() + "/" + layer.name() + ".bin";
    }

    private static Map<String, byte[]> joined(Map<String, byte[]> earlier, Map<String, byte[]> later) {
        Map<String, byte[]> all = new HashMap<>(earlier);
        all.putAll(later);
        return all;
    }
}
