package ucsg.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import ucsg.format.io.AtomicFile;
import ucsg.ranking.TagCalibration;

/** A pack's files in memory, unpacked, on their way to a folder. */
public final class PackContent {
    /** The files that a linguist writes, and the splitter and the other engines, which can be trained apart. */
    public static final List<String> WRITTEN = List.of(
            Manifest.FILE,
            Manifest.EDITS,
            PackSources.GRAMMAR,
            PackSources.CLOSED_CLASSES,
            OwnWords.FILE,
            PackSources.MORPHOLOGY,
            PackSources.TOKENISER,
            PackSources.SPLITTER,
            PackFiles.GUIDELINES,
            Engines.CASCADES,
            Engines.BASE_FORMS,
            Engines.LEMMAS,
            Engines.ATTACHMENT,
            Engines.MAXENT,
            NeuralSettings.FILE);

    private static final List<String> TRAINED = List.of(
            Pack.DICTIONARY,
            Pack.SENSES,
            RankerCounts.HMM,
            RankerCounts.NEIGHBOURS,
            Pack.VOTE,
            Pack.WEIGHTS,
            Pack.WEIGHT_NAMES,
            Pack.EVIDENCE,
            TagCalibration.FILE,
            NeuralSettings.WEIGHTS,
            RetrainedParts.FILE);

    public static final List<String> ALL =
            Stream.concat(WRITTEN.stream(), TRAINED.stream()).toList();

    private final Map<String, byte[]> files = new TreeMap<>();

    private PackContent() {}

    /** Those of the named files that a pack has. */
    public static PackContent of(PackFiles pack, List<String> names) {
        PackContent content = new PackContent();
        names.stream().filter(pack::has).forEach(file -> content.files.put(file, pack.bytes(file)));
        return content;
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public void put(String file, String text) {
        files.put(file, text.getBytes(UTF_8));
    }

    /**
     * Writes the pack into a folder. Nothing there is replaced until every file is complete. Trained files that this
     * pack lacks are removed, as they would not fit the rest.
     */
    public void save(Path folder) throws IOException {
        Files.createDirectories(folder);
        Map<Path, byte[]> contents = new TreeMap<>();
        files.forEach((file, bytes) -> contents.put(folder.resolve(file), bytes));
        AtomicFile.writeAll(contents);
        for (String file : TRAINED) {
            if (!files.containsKey(file)) {
                Files.deleteIfExists(folder.resolve(file));
            }
        }
    }
}
