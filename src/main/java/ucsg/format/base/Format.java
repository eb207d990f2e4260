package ucsg.format.base;

import java.util.List;
import java.util.Optional;
import ucsg.annotation.Layer;
import ucsg.cascade.CascadeStructure;
import ucsg.fields.Fields;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;
import ucsg.links.LinkKind;
import ucsg.spans.Spans;

/**
 * A file format. A subclass recognises its files, and implements {@link CanRead}, {@link CanWrite} or
 * {@link CanWriteStructure} for what it can do with them. It holds no state: its readers and writers do.
 */
public abstract class Format {
    /** A format whose sentences can be read. */
    public interface CanRead {
        SentenceReader reader(ReaderContext context);
    }

    /** A format whose columns the user may choose. */
    public interface HasColumns {
        TableSample tableIn(FileSample sample);
    }

    /** A format in which the user may choose the tier that holds the text. */
    public interface HasTiers {
        List<String> tiersIn(LineReader lines);
    }

    /** A format in which tags and groups can be written. */
    public interface CanWrite {
        /** A writer for one file. */
        SentenceWriter writer();
    }

    /** A format in which the trees or triples that the cascades build can be written. */
    public interface CanWriteStructure {
        /** The text of the sentence that has this number, with the final line end. */
        String textOf(CascadeStructure structure, long number);

        /** What stands before a file's first sentence. */
        default String header() {
            return "";
        }
    }

    /** What sets some formats apart from the others. */
    public enum Trait {
        /** People type it into documents, so their text should be tested for it. */
        MAY_BE_IN_WORD_DOCUMENT,
        /** Annotation tools save texts in it that nobody has begun, so one without groups is no mistake. */
        MAY_BE_UNSTARTED,
        /** It holds offsets into a text that is kept in another file. */
        POINTS_INTO_TEXT,
        /** It names the further columns at the top of the file. */
        DECLARES_COLUMNS,
        /** Its labels may have spaces, so those that came with some get them back. */
        ALLOWS_SPACED_LABELS,
        /** It has a place for notes and for the names of annotators. */
        HOLDS_NOTES,
        /** It has a place for links. */
        HOLDS_LINKS,

        /** It lists spans by their offsets, those of span layers together with the groups. */
        LISTS_SPANS,

        /** It has nothing to show unless the cascades run to their last stage. */
        NEEDS_LAST_STAGE
    }

    private final String name;
    private final String extension;
    private final String description;
    private final List<Trait> traits;

    protected Format(String name, String extension, String description, Trait... traits) {
        this.name = name;
        this.extension = extension;
        this.description = description;
        this.traits = List.of(traits);
    }

    /** Whether a file that starts so is in this format, given that no format above it in the registry claimed it. */
    public boolean recognises(FileSample sample) {
        return false;
    }

    public final boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether it has a place for a layer beyond tags and groups. */
    public boolean holds(Layer layer) {
        if (layer.kind() instanceof LinkKind) {
            return has(Trait.HOLDS_LINKS);
        }
        return (Spans.isSpanLayer(layer) && has(Trait.LISTS_SPANS))
                || ((Fields.isField(layer) || Spans.isSpanLayer(layer))
                        && placeFor(layer, layer.name()).isPresent());
    }

    /**
     * Where its writer looks for a field or a span layer. It is empty if it has no room for the layer, or writes it from the facts.
     *
     * @param name the layer's, or else that of the column, key or attribute which it came from
     */
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        return Optional.empty();
    }

    /** The file to read when the user names this one, which differs only where a format has a pair of files. */
    public Source fileToRead(Source named) {
        return named;
    }

    /** The usual ending of a file's name, without the dot. */
    public final String extension() {
        return extension;
    }

    /** The endings by which the name of an output file asks for this format. */
    public List<String> extensions() {
        return List.of(extension);
    }

    public final String description() {
        return description;
    }

    /** The name that users write, such as {@code conll}. */
    @Override
    public final String toString() {
        return name;
    }
}
