package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.SourceMetadata;

/** Short ways to read a transcript, and to show what was kept of it. */
final class Transcripts {
    private Transcripts() {}

    static Document readTier(String file, String tier) {
        return Samples.read(
                file.getBytes(UTF_8), ReadOptions.DETECT.withColumns(ColumnChoice.NONE.withTier(Optional.of(tier))));
    }

    static Document ordinary(String name) {
        return Samples.read(ScratchCommands.FILES.resolve(name));
    }

    /** A column of each sentence, with a bar between cells. */
    static List<String> column(Document document, String name) {
        return document.entries().stream()
                .map(entry -> {
                    SourceMetadata metadata = metadataOf(entry);
                    return IntStream.range(0, entry.sentence().size())
                            .mapToObj(token -> metadata.cell(name, token))
                            .collect(Collectors.joining("|"));
                })
                .toList();
    }

    /** Some fields of each sentence, with a bar between them. */
    static List<String> fields(Document document, String... names) {
        return document.entries().stream()
                .map(entry -> metadataOf(entry).fields())
                .map(fields -> Stream.of(names)
                        .map(name -> fields.containsKey(name) ? fields.get(name).value() : "")
                        .collect(Collectors.joining("|")))
                .toList();
    }

    static SourceMetadata metadataOf(AnnotatedSentence entry) {
        return SourceMetadata.of(entry.metadata(), entry.sentence().words());
    }
}
