package ucsg.format.base;

import java.util.List;
import java.util.Locale;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.syntax.Group;

/**
 * Somewhere in {@link SourceMetadata} that has a value for each token: a column, a key of CoNLL-U's MISC, an attribute of
 * SSF. Fields and span layers are read from such places and written to them, so most readers and writers need not know of them.
 */
public interface ValuePlace {
    /** A sentence as a place sees it. Its metadata is changed in place. */
    record Sheet(SourceMetadata metadata, int tokens, List<Group> groups) {}

    /** What the source calls it. */
    String name();

    /** The column of the metadata that it is kept in. */
    String column();

    /** The name that a layer made of it would have. */
    default String layerName() {
        return usualName(name());
    }

    /** Whether it is one of several names within its column, and so may be spelt otherwise from one sentence to the next. */
    default boolean isKey() {
        return !column().equals(name());
    }

    /** Whether its values belong to groups, and not to words. */
    default boolean isOfGroups() {
        return false;
    }

    /** How messages call it. */
    default String heading() {
        return SourceMetadata.headingOf(name()).replaceFirst("^column(?=\\d+$)", "column ");
    }

    /** Whether it has a layer's name, or is one of the columns that the scheme lists for it. Letter case and punctuation do not count. */
    default boolean holds(Layer layer, SchemeDefinition scheme) {
        return scheme.columnsOf(layer).contains(name()) || isNamed(layer.name());
    }

    default boolean isNamed(String wanted) {
        return LabelName.areSame(lettersOf(layerName()), lettersOf(usualName(wanted)));
    }

    /** A value for each token, which is empty where there is none. */
    List<String> read(Sheet sheet);

    /** Changes those values that differ, and leaves all else as it was written. */
    void write(Sheet sheet, List<String> values);

    /** Whether it holds labelled stretches in this sentence. */
    default boolean hasSpans(Sheet sheet) {
        return SpanLabels.areLabels(read(sheet));
    }

    default List<Fact> readSpans(Sheet sheet, Layer layer) {
        return SpanLabels.read(read(sheet), layer);
    }

    /** Labels that say the same already stay as they are. Tokens outside the spans get {@code O} only if they had it. */
    default void writeSpans(Sheet sheet, Layer layer, List<Fact> spans) {
        List<String> old = read(sheet);
        if (!SpanLabels.areSame(SpanLabels.read(old, layer), spans)) {
            write(sheet, SpanLabels.inStyleOf(old, spans));
        }
    }

    /** The names of lemmas and features differ from tool to tool. Any other name loses what a layer's cannot have. */
    static String usualName(String written) {
        return switch (written.toLowerCase(Locale.ROOT)) {
            case "lemma", "lemmas", "lemmata" -> Fields.LEMMA;
            case "features", SourceMetadata.FEATURES -> Fields.FEATURES;
            default -> LabelName.withoutSpaces(written).replaceAll("[,|=\\p{Cs}]", ".");
        };
    }

    /** The name under which a layer is written: that of the column which it came from, if that is a plain heading. */
    static String headingFor(Layer layer, String column) {
        return column.matches("column\\d+|@.*|(?s).*[|=\\s].*") ? layer.name() : column;
    }

    private static String lettersOf(String name) {
        StringBuilder letters = new StringBuilder();
        name.chars().filter(c -> "-_.".indexOf(c) < 0).forEach(c -> letters.append((char) c));
        return letters.toString();
    }
}
