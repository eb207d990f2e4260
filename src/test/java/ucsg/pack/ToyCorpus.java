package ucsg.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pack folder for a made-up language, and sentences in it whose grouping only the words decide. */
public final class ToyCorpus {
    private ToyCorpus() {}

    /** Writes the files that a linguist would, with no trained ones. */
    public static Path writePack(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("pack.json"), """
                {"format": 1, "name": "toy", "notation": "toy",
                 "tags": {"N": "noun", "V": "verb", "P": "preposition", "S": "stop"},
                 "classes": {"outside": ["S"], "unknown": ["N"], "noun": ["N"], "finite": ["V"], "preposition": ["P"]},
                 "types": [{"type": "n", "name": "noun group", "colour": "#0072B2", "key": "N"},
                           {"type": "v", "name": "verb group", "colour": "#D55E00", "key": "V"}]}
                """);
        Files.writeString(folder.resolve("grammar.rules"), "P? N (P N)* -> n\nV -> v\n");
        return folder;
    }

    /** Bracketed sentences in which "of" joins the noun before it, and "on" never does. "fish" is a noun or a verb. */
    public static String sentences(int count, long seed) {
        Random random = new Random(seed);
        List<String> nouns = List.of("cats", "dogs", "fish", "birds", "mats");
        List<String> verbs = List.of("see", "fish", "chase");
        return Stream.generate(() -> "[n %s/N] [v %s/V] [n %s/N%s %s/N] ./S\n"
                        .formatted(
                                nouns.get(random.nextInt(5)),
                                verbs.get(random.nextInt(3)),
                                nouns.get(random.nextInt(5)),
                                random.nextBoolean() ? " of/P" : "] [n on/P",
                                nouns.get(random.nextInt(5))))
                .limit(count)
                .collect(Collectors.joining());
    }
}
