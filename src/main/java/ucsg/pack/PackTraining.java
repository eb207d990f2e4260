package ucsg.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Lexicon;
import ucsg.lexicon.Scheme;
import ucsg.ranking.HmmCounts;
import ucsg.text.SplitterTraining;
import ucsg.text.Tokeniser;

/** Makes a pack's trained files from its written ones and some corpora. The same input gives the same files. */
public final class PackTraining {
    /**
     * How many counts of the frequency list a corpus token is worth. The list is far larger, but a tagger made it,
     * and its conventions differ a little from the corpora's.
     */
    private static final long CORPUS_WORD_WEIGHT = 50;
    /** What a group that the grammar merely allows counts for, beside one from a parsed corpus. */
    private static final double UNCHECKED_GROUP_WEIGHT = 0.002;

    private static final List<String> WRITTEN = List.of(
            Manifest.FILE,
            PackSources.GRAMMAR,
            PackSources.CLOSED_CLASSES,
            PackSources.MORPHOLOGY,
            Pack.TOKENISER,
            Pack.SPLITTER);

    private final PackSources sources;
    private final Map<String, byte[]> files = new TreeMap<>();

    /** Starts from the written files of a shipped pack or a folder; it need not have been trained. */
    public PackTraining(String nameOrFolder) {
        sources = PackSources.read(PackFiles.find(nameOrFolder));
        WRITTEN.stream()
                .filter(sources.files()::has)
                .forEach(file -> files.put(file, sources.files().bytes(file)));
    }

    public Scheme scheme() {
        return sources.manifest().scheme();
    }

    public void train(TrainingData data, Progress progress) {
        if (!data.typed().isEmpty() || !files.containsKey(Pack.SPLITTER)) {
            Tokeniser tokeniser = Tokeniser.of(
                    sources.files().nameOf(Pack.TOKENISER), sources.files().textIfAny(Pack.TOKENISER));
            files.put(
                    Pack.SPLITTER,
                    SplitterTraining.treeOf(tokeniser, data.typed()).getBytes(UTF_8));
        }

        progress.pass("Building the dictionary", 0);
        Dictionary.Builder words = new Dictionary.Builder(scheme().tagSet()).add(data.frequencies());
        data.forEachTagged(sentence -> words.add(sentence, CORPUS_WORD_WEIGHT));
        Lexicon lexicon = sources.lexicon(words.build());
        files.put(Pack.DICTIONARY, lexicon.dictionary().toText().getBytes(UTF_8));

        progress.pass("Estimating the HMMs", 0.5);
        HmmCounts counts = new HmmCounts(scheme());
        double weight = data.parsed().isEmpty() ? 1 : UNCHECKED_GROUP_WEIGHT;
        data.forEachTagged(
                sentence -> counts.addAllGroups(sources.grammar().groupsIn(lexicon.choicesFor(sentence)), weight));
        data.parsed().forEach(example -> counts.add(example, 1));
        files.put(Pack.HMM, counts.toText().getBytes(UTF_8));
    }

    /** Writes the pack into a folder. Each file is complete before it replaces an older one. */
    public void save(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path unfinished = folder.resolve(file.getKey() + ".part");
            try (OutputStream stored = Files.newOutputStream(unfinished);
                    OutputStream out = file.getKey().endsWith(".gz") ? new GZIPOutputStream(stored) : stored) {
                out.write(file.getValue());
            }
            Files.move(unfinished, folder.resolve(file.getKey()), StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
