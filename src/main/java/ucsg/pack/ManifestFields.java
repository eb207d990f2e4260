package ucsg.pack;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ucsg.compiled.BlockReader;
import ucsg.compiled.BlockWriter;
import ucsg.compiled.Compiled;
import ucsg.json.JsonTree;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.TagSet;
import ucsg.lexicon.TypeStyle;
import ucsg.syntax.BadInputException;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

/** The fields of a {@code pack.json}, checked. They are compiled only because a JSON parser is slow to start. */
record ManifestFields(
        String name,
        String description,
        List<String> credits,
        String notation,
        Map<Tag, String> tags,
        Map<String, List<Tag>> classes,
        Map<String, Map<String, List<Tag>>> notations,
        List<TypeStyle> styles)
        implements Compiled {

    static ManifestFields parse(PackFiles files) {
        String text = files.text(Manifest.FILE);
        try {
            return from(JsonTree.of(text));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String line = at == null ? "" : ":" + at.getLineNr();
            throw new BadInputException(
                    files.nameOf(Manifest.FILE) + line + ": not JSON: " + e.getOriginalMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(files.nameOf(Manifest.FILE) + ": " + e.getMessage(), e);
        }
    }

    static ManifestFields read(BlockReader in) throws IOException {
        Map<Tag, String> tags = new LinkedHashMap<>();
        List<Tag> names = readTags(in);
        for (String description : in.texts()) {
            tags.put(names.get(tags.size()), description);
        }
        Map<String, List<Tag>> classes = readLists(in);
        Map<String, Map<String, List<Tag>>> notations = new LinkedHashMap<>();
        for (String notation : in.texts()) {
            notations.put(notation, readLists(in));
        }
        List<TypeStyle> styles = new ArrayList<>();
        for (String type : in.texts()) {
            styles.add(new TypeStyle(new GroupType(type), in.text(), in.text(), in.text()));
        }
        return new ManifestFields(in.text(), in.text(), in.texts(), in.text(), tags, classes, notations, styles);
    }

    @Override
    public void writeTo(BlockWriter out) {
        writeTags(tags.keySet(), out);
        out.texts(tags.values());
        writeLists(classes, out);
        out.texts(notations.keySet());
        notations.values().forEach(lists -> writeLists(lists, out));
        out.texts(styles.stream().map(style -> style.type().name()).toList());
        styles.forEach(
                style -> List.of(style.name(), style.colour(), style.key()).forEach(out::text));
        out.text(name);
        out.text(description);
        out.texts(credits);
        out.text(notation);
    }

    Manifest toManifest() {
        TagSet tagSet = tags.isEmpty() ? TagSet.none(notation) : new TagSet(tags, classes, notation, notations);
        return new Manifest(name, description, new Scheme(tagSet, styles), credits);
    }

    private static Map<String, List<Tag>> readLists(BlockReader in) throws IOException {
        Map<String, List<Tag>> lists = new LinkedHashMap<>();
        for (String name : in.texts()) {
            lists.put(name, readTags(in));
        }
        return lists;
    }

    private static void writeLists(Map<String, List<Tag>> lists, BlockWriter out) {
        out.texts(lists.keySet());
        lists.values().forEach(list -> writeTags(list, out));
    }

    private static List<Tag> readTags(BlockReader in) throws IOException {
        List<Tag> tags = new ArrayList<>();
        for (String name : in.texts()) {
            tags.add(new Tag(name));
        }
        return List.copyOf(tags);
    }

    private static void writeTags(Collection<Tag> tags, BlockWriter out) {
        out.texts(tags.stream().map(Tag::name).toList());
    }

    private static ManifestFields from(JsonNode json) {
        int format = field(json, "format").asInt();
        if (format < 1 || format > Manifest.FORMAT) {
            throw new IllegalArgumentException("the pack has format "
                    + json.path("format").asText() + ", but this version of UCSG Workbench reads formats up to "
                    + Manifest.FORMAT + "; use a newer version");
        }
        List<String> credits = new ArrayList<>();
        json.path("credits").forEach(credit -> credits.add(credit.asText()));
        String name = field(json, "name").asText();
        Map<Tag, String> tags = new LinkedHashMap<>();
        field(json, "tags")
                .properties()
                .forEach(tag -> tags.put(new Tag(tag.getKey()), tag.getValue().asText()));
        Map<String, Map<String, List<Tag>>> notations = new LinkedHashMap<>();
        Map<String, List<Tag>> classes = Map.of();
        if (!tags.isEmpty() || format == 1) {
            json.path("notations")
                    .properties()
                    .forEach(
                            notation -> notations.put(notation.getKey(), tagLists(notation.getValue(), tags.keySet())));
            classes = tagLists(field(json, "classes"), tags.keySet());
            if (classes.getOrDefault(TagSet.UNKNOWN, List.of()).isEmpty()) {
                throw new IllegalArgumentException(
                        "\"classes\" needs \"unknown\": the tags of a word that nothing covers");
            }
        }
        return new ManifestFields(
                name,
                json.path("description").asText(),
                List.copyOf(credits),
                field(json, "notation").asText(),
                tags,
                classes,
                notations,
                styles(json));
    }

    private static Map<String, List<Tag>> tagLists(JsonNode json, Set<Tag> known) {
        Map<String, List<Tag>> lists = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            List<Tag> tags = new ArrayList<>();
            for (JsonNode name : entry.getValue()) {
                Tag tag = new Tag(name.asText());
                if (!known.contains(tag)) {
                    throw new IllegalArgumentException(
                            "\"" + entry.getKey() + "\" names " + tag + ", which is not among the \"tags\"");
                }
                tags.add(tag);
            }
            lists.put(entry.getKey(), List.copyOf(tags));
        }
        return lists;
    }

    private static List<TypeStyle> styles(JsonNode json) {
        List<TypeStyle> styles = new ArrayList<>();
        for (JsonNode type : field(json, "types")) {
            TypeStyle style = new TypeStyle(
                    new GroupType(field(type, "type").asText()),
                    field(type, "name").asText(),
                    field(type, "colour").asText(),
                    field(type, "key").asText());
            for (TypeStyle other : styles) {
                if (other.type().equals(style.type())
                        || (other.key().equals(style.key()) && !style.key().isEmpty())) {
                    throw new IllegalArgumentException(
                            "the types " + other.type() + " and " + style.type() + " share a name or a key");
                }
            }
            styles.add(style);
        }
        if (styles.isEmpty() && json.path("format").asInt() == 1) {
            throw new IllegalArgumentException("\"types\" needs at least one group type");
        }
        return styles;
    }

    private static JsonNode field(JsonNode json, String name) {
        if (!json.hasNonNull(name)) {
            throw new IllegalArgumentException("expected a field \"" + name + "\"");
        }
        return json.get(name);
    }
}
