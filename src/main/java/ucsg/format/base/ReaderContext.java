package ucsg.format.base;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import ucsg.annotation.Layer;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.lexicon.Scheme;
import ucsg.links.Links;
import ucsg.text.Segmenter;

/**
 * What a format's reader is given: the lines of a source, and how to read them.
 *
 * @param encoding the one that the user named, for any second file that the reader opens
 * @param formatWasNamed whether the user named the format, so that its plain reading outranks a guess
 * @param takesNewTags whether the scheme is to gain the tags that it lacks
 * @param text takes the source's text, if the reader places tokens in it
 * @param notes hears of guesses that the user should know of; it passes on each message once
 */
public record ReaderContext(
        LineReader lines,
        Scheme scheme,
        Segmenter segmenter,
        Optional<Charset> encoding,
        ColumnChoice columns,
        boolean readsGroups,
        boolean readsLayers,
        boolean formatWasNamed,
        boolean takesNewTags,
        SourceText text,
        Consumer<LineFault> notes) {
    /** The first lines of the source, as its format was recognised by them. */
    public FileSample sample() {
        return new FileSample(lines.source(), lines.sample(), scheme, segmenter, columns);
    }

    /** As {@link #sample}, but with only the lines that a pipe has sent already. */
    public FileSample sampleAtHand() {
        return new FileSample(lines.source(), lines.sampleAtHand(), scheme, segmenter, columns);
    }

    /** Refuses the source if the user has chosen a column that it lacks. */
    public void requireChosenColumns(int width, List<String> headings) {
        columns.faultIn(width, headings).ifPresent(fault -> {
            throw lines.refusal(1, fault);
        });
    }

    /** The layer that the source's links go to; empty if they are not read. */
    public Optional<Layer> linkLayer() {
        return readsLayers ? Links.layerIn(scheme.definition()) : Optional.empty();
    }

    /** Whether one of the scheme's layers is read from a further column. */
    public boolean readsColumn(String name) {
        return scheme.definition().furtherLayers().stream()
                .anyMatch(layer -> new PlainColumn(name).holds(layer, scheme.definition()));
    }

    public void note(int line, String message) {
        notes.accept(new LineFault(line, message));
    }

    /** A note that matters only if the source's groups are read. */
    public void noteOnGroups(int line, String message) {
        if (readsGroups) {
            note(line, message);
        }
    }
}
