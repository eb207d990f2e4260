package ucsg.format;

import java.nio.charset.Charset;
import java.util.Optional;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.Format;

/**
 * How to read a source. What is absent is found from the content.
 *
 * @param notation how tags are written: one of the tag set's notations, such as {@code c5} or {@code penn}, or {@link #IGNORE_TAGS}
 * @param groups whether to read the file's word groups; if not, its labels need not be the pack's
 * @param layers whether to read the scheme's further layers, such as links, from the file
 * @param skipBad whether to leave out and report bad sentences, instead of refusing the source
 * @param spanLayer the name of the span layer that takes the stretches which would otherwise be read as groups
 */
public record ReadOptions(
        Optional<Format> format,
        Optional<Charset> encoding,
        Optional<String> notation,
        boolean groups,
        boolean layers,
        boolean skipBad,
        ColumnChoice columns,
        TagMap tagMap,
        Optional<String> spanLayer) {
    /** In place of a notation: the source's tags are kept for export, but do not guide the parser. */
    public static final String IGNORE_TAGS = "ignore";

    /** Finds everything from the content, reads groups, and refuses a source with a fault. */
    public static final ReadOptions DETECT = new ReadOptions(
            Optional.empty(), Optional.empty(), Optional.empty(), true, false, ColumnChoice.NONE, TagMap.NONE);

    /** Options that read the further layers whenever they read the groups. */
    public ReadOptions(
            Optional<Format> format,
            Optional<Charset> encoding,
            Optional<String> notation,
            boolean groups,
            boolean skipBad,
            ColumnChoice columns,
            TagMap tagMap) {
        this(format, encoding, notation, groups, groups, skipBad, columns, tagMap, Optional.empty());
    }

    public boolean ignoresTags() {
        return notation.filter(IGNORE_TAGS::equalsIgnoreCase).isPresent();
    }

    public ReadOptions withFormat(Format given) {
        return new ReadOptions(
                Optional.of(given), encoding, notation, groups, layers, skipBad, columns, tagMap, spanLayer);
    }

    public ReadOptions withNotation(String given) {
        return new ReadOptions(
                format, encoding, Optional.of(given), groups, layers, skipBad, columns, tagMap, spanLayer);
    }

    /** The same, with no tag ignored or mapped. */
    public ReadOptions withTagsAsWritten() {
        return new ReadOptions(
                format,
                encoding,
                notation.filter(name -> !ignoresTags()),
                groups,
                layers,
                skipBad,
                columns,
                TagMap.NONE,
                spanLayer);
    }

    public ReadOptions withLayers(boolean read) {
        return new ReadOptions(format, encoding, notation, groups, read, skipBad, columns, tagMap, spanLayer);
    }

    /** Reads the groups and the further layers, or neither. */
    public ReadOptions withGroups(boolean read) {
        return new ReadOptions(format, encoding, notation, read, read, skipBad, columns, tagMap, spanLayer);
    }

    public ReadOptions withSkipBad(boolean skip) {
        return new ReadOptions(format, encoding, notation, groups, layers, skip, columns, tagMap, spanLayer);
    }

    public ReadOptions withColumns(ColumnChoice chosen) {
        return new ReadOptions(format, encoding, notation, groups, layers, skipBad, chosen, tagMap, spanLayer);
    }

    public ReadOptions withTagMap(TagMap given) {
        return new ReadOptions(format, encoding, notation, groups, layers, skipBad, columns, given, spanLayer);
    }

    public ReadOptions withSpanLayer(Optional<String> name) {
        return new ReadOptions(format, encoding, notation, groups, layers, skipBad, columns, tagMap, name);
    }
}
