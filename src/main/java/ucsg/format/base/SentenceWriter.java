package ucsg.format.base;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ucsg.annotation.scheme.SchemeDefinition;

/** One format's way of writing sentences. A file is the texts of its sentences in order, all from one writer. */
public interface SentenceWriter {
    /** The sentence's text, with the final line end. */
    String textOf(ParsedSentence parsed);

    /** Gives the text that the next sentences' tokens point into. Only a format that needs it asks the supplier. */
    default void startDocument(Supplier<String> text) {}

    /** Gives the scheme, for a format that lists its labels. */
    default void expect(SchemeDefinition scheme) {}

    /**
     * Gives the next sentence's notes and annotators, in a format that {@linkplain Format.Trait#HOLDS_NOTES holds them}. They
     * usually join its metadata.
     */
    default void addCommentary(Commentary commentary, SourceMetadata metadata) {
        commentary.fieldsBeside(metadata).forEach(metadata::put);
    }

    /** What closes the file, after its last sentence. */
    default String ending() {
        return "";
    }

    /** Whether there are details of this sentence's source that it writes only on request. */
    default boolean holdsBack(SourceMetadata metadata, List<String> layerColumns) {
        return false;
    }

    /** What the user should know in order to load the file, once it is written, into the tool that it is for. */
    default Optional<String> adviceOn(Path file) {
        return Optional.empty();
    }

    /** Writes any second file that the format keeps beside this one, after the last sentence. */
    default void saveBeside(Path file) throws IOException {}
}
