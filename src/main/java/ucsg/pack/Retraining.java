package ucsg.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import ucsg.lexicon.Dictionary;
import ucsg.lexicon.Example;
import ucsg.lexicon.Scheme;
import ucsg.ranking.HmmCounts;
import ucsg.syntax.BadInputException;

/** What checked sentences add to a pack. It is stored as a zip archive of files in the pack's own formats. */
record Retraining(Dictionary words, HmmCounts counts) {
    /** How many of the pack's groups a checked group counts as: the project's text is what the user wants right. */
    static final double GROUP_WEIGHT = 10;
    /** How many dictionary counts a checked token adds. One outweighs what is known of any but a common word. */
    private static final long WORD_WEIGHT = 500;

    private static final String WORDS = "dictionary.txt";
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    static Retraining of(Scheme scheme, List<Example> checked) {
        Dictionary.Builder words = new Dictionary.Builder(scheme.tagSet());
        HmmCounts counts = new HmmCounts(scheme);
        for (Example example : checked) {
            words.add(example.tagged(), WORD_WEIGHT);
            counts.add(example, 1);
        }
        return new Retraining(words.build(), counts);
    }

    static Retraining read(byte[] stored, Scheme scheme) {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(stored))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new BadInputException("the retrained model is damaged; retrain to replace it", e);
        }
        return new Retraining(
                Dictionary.parse("retrained " + WORDS, text(files, WORDS), scheme.tagSet()),
                HmmCounts.parse("retrained " + Pack.HMM, text(files, Pack.HMM), scheme));
    }

    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            put(zip, WORDS, words.toText().getBytes(UTF_8));
            put(zip, Pack.HMM, counts.toText().getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String text(Map<String, byte[]> files, String name) {
        byte[] content = files.get(name);
        if (content == null) {
            throw new BadInputException("the retrained model lacks " + name + "; retrain to replace it");
        }
        return new String(content, UTF_8);
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
