package ucsg.format;

import java.util.ArrayList;
import java.util.List;
import ucsg.lexicon.Scheme;
import ucsg.text.Segmenter;

/** Reads sources into sentences, with one pack's tags, group types and tokeniser. Thread-safe. */
public final class CorpusReader {
    private final Scheme scheme;
    private final Segmenter segmenter;

    public CorpusReader(Scheme scheme, Segmenter segmenter) {
        this.scheme = scheme;
        this.segmenter = segmenter;
    }

    /**
     * Reads a whole source.
     *
     * @throws BadInputException with the source's faults, if it has any and the options do not skip them
     */
    public Document read(Source source, ReadOptions options) {
        SourceText text = SourceText.kept();
        try (Reading reading = Reading.of(source, options, scheme, segmenter, text)) {
            List<Entry> entries = new ArrayList<>();
            reading.forEachRemaining(entries::add);
            return new Document(source.name(), text.toString(), entries, reading.findings());
        }
    }

    /** Starts to read a source in bounded memory. No text is kept, so offsets compare only within a sentence. */
    public Reading open(Source source, ReadOptions options) {
        return Reading.of(source, options, scheme, segmenter, SourceText.dropped());
    }
}
