package ucsg.format.ssf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.fields.Fields;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;
import ucsg.syntax.Group;

/**
 * An attribute in the feature structures of words, or of chunks. The names {@code lemma} and {@code features} stand for
 * the parts of {@code af}.
 */
public record SsfAttribute(String attribute, boolean isOfGroups) implements ValuePlace {
    /** How the name of a chunk's attribute starts, since words may have the same one. */
    static final String OF_CHUNKS = "@chunk:";

    /** The attributes that a sentence has. */
    public static List<ValuePlace> allIn(Sheet sheet) {
        return Stream.of(false, true)
                .flatMap(ofGroups -> structuresOf(sheet, ofGroups).stream()
                        .filter(structure -> structure.startsWith("<"))
                        .flatMap(structure -> FeatureStructure.namesIn(structure).stream())
                        .flatMap(name -> name.equals(AbbreviatedFeatures.ATTRIBUTE)
                                ? Stream.of(Fields.LEMMA, Fields.FEATURES, name)
                                : Stream.of(name.equals(SourceMetadata.FEATURES) ? Fields.FEATURES : name))
                        .distinct()
                        .<ValuePlace>map(name -> new SsfAttribute(name, ofGroups)))
                .toList();
    }

    /** Whether a column holds feature structures. */
    public static boolean areIn(String column, Sheet sheet) {
        return column.equals(SsfFormat.FEATURES)
                && structuresOf(sheet, false).stream().anyMatch(structure -> structure.startsWith("<"));
    }

    /** Whether a place is {@code af}, or part of it. */
    public static boolean isMorphology(ValuePlace place) {
        return place instanceof SsfAttribute
                && List.of(Fields.LEMMA, Fields.FEATURES, AbbreviatedFeatures.ATTRIBUTE)
                        .contains(place.name());
    }

    @Override
    public String name() {
        return isOfGroups ? OF_CHUNKS + attribute : attribute;
    }

    @Override
    public String layerName() {
        return ValuePlace.usualName(attribute);
    }

    @Override
    public String heading() {
        return isOfGroups ? "chunk." + attribute : attribute;
    }

    @Override
    public String column() {
        return SsfFormat.FEATURES;
    }

    @Override
    public boolean isKey() {
        return true;
    }

    @Override
    public List<String> read(Sheet sheet) {
        return structuresOf(sheet, isOfGroups).stream().map(this::valueIn).toList();
    }

    @Override
    public void write(Sheet sheet, List<String> values) {
        if (isOfGroups) {
            writeOnChunks(sheet, values);
            return;
        }
        List<String> old = structuresOf(sheet, false);
        sheet.metadata()
                .replace(
                        column(),
                        IntStream.range(0, old.size())
                                .mapToObj(token -> with(old.get(token), values.get(token)))
                                .toList());
    }

    /** A group that is none of the source's chunks becomes one, if it has a value. */
    private void writeOnChunks(Sheet sheet, List<String> values) {
        List<SourceMetadata.Chunk> chunks = new ArrayList<>(sheet.metadata().chunks());
        chunks.replaceAll(chunk -> chunk.nested()
                ? chunk
                : chunk.withFeatures(with(
                        chunk.features(),
                        sheet.groups().stream()
                                .filter(group -> covers(chunk, group))
                                .findFirst()
                                .map(group -> valueOf(group, values))
                                .orElse(""))));
        for (Group group : sheet.groups()) {
            if (!valueOf(group, values).isEmpty() && chunks.stream().noneMatch(chunk -> covers(chunk, group))) {
                chunks.add(new SourceMetadata.Chunk(
                        group.start(), group.end(), group.type().name(), with("", valueOf(group, values)), false));
            }
        }
        sheet.metadata().replaceChunks(chunks);
    }

    private static String valueOf(Group group, List<String> values) {
        return values.subList(group.start(), group.end()).stream()
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static boolean covers(SourceMetadata.Chunk chunk, Group group) {
        return !chunk.nested() && chunk.start() == group.start() && chunk.end() == group.end();
    }

    private String valueIn(String structure) {
        String own = FeatureStructure.get(structure, attribute);
        return !own.isEmpty()
                ? own
                : attribute.equals(Fields.LEMMA)
                        ? AbbreviatedFeatures.lemmaIn(structure)
                        : attribute.equals(Fields.FEATURES) ? AbbreviatedFeatures.featuresIn(structure) : "";
    }

    private String with(String structure, String value) {
        if (valueIn(structure).equals(value)) {
            return structure;
        }
        return switch (attribute) {
            case Fields.LEMMA -> AbbreviatedFeatures.withLemma(FeatureStructure.with(structure, attribute, ""), value);
            case Fields.FEATURES ->
                AbbreviatedFeatures.withFeatures(FeatureStructure.with(structure, attribute, ""), value);
            default -> FeatureStructure.with(structure, attribute, value);
        };
    }

    /** A feature structure for each token. A chunk's is on its first. */
    private static List<String> structuresOf(Sheet sheet, boolean ofGroups) {
        if (!ofGroups) {
            return sheet.metadata().cells(SsfFormat.FEATURES, sheet.tokens());
        }
        List<String> structures = new ArrayList<>(Collections.nCopies(sheet.tokens(), ""));
        sheet.metadata().chunks().stream()
                .filter(chunk -> !chunk.nested() && chunk.start() < sheet.tokens())
                .forEach(chunk -> structures.set(chunk.start(), chunk.features()));
        return structures;
    }
}
