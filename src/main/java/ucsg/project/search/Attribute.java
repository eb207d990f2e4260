package ucsg.project.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.links.LinkKind;
import ucsg.project.Project;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;

/**
 * Something that can be said of a hit, such as its tag or its lemma: a column of a concordance or of a frequency table.
 *
 * @param layer the further layer that it reads, if it is of the kind {@link Kind#LAYER}
 */
public record Attribute(String name, String meaning, Kind kind, Optional<Layer> layer) {
    /** Where the value comes from. */
    public enum Kind {
        WORD,
        LOWERCASE,
        TAG,
        TYPE,
        GROUP_TAGS,
        LAYER,
        DOCUMENT
    }

    /** What an attribute is a property of, from the smallest. */
    enum Unit {
        WORD,
        GROUP,
        SPAN,
        DOCUMENT
    }

    private Attribute(String name, String meaning, Kind kind) {
        this(name, meaning, kind, Optional.empty());
    }

    /** All that a project has. A layer that has the name of another attribute is called, say, {@code layer:type}. */
    public static List<Attribute> allIn(Project project) {
        List<Attribute> all = new ArrayList<>(List.of(
                new Attribute("word", "as it is spelt", Kind.WORD), new Attribute("tag", "the word's tag", Kind.TAG)));
        if (project.worksOnGroups()) {
            all.add(new Attribute("type", "the group's type", Kind.TYPE));
            all.add(new Attribute("tags", "the group's sequence of tags", Kind.GROUP_TAGS));
        }
        List<Attribute> last = List.of(
                new Attribute("lowercase", "the word in small letters", Kind.LOWERCASE),
                new Attribute("document", "the document's name", Kind.DOCUMENT));
        Set<String> reserved = Set.of("word", "tag", "type", "tags", "relation", "lowercase", "document");
        for (Layer layer : project.scheme().orElse(SchemeDefinition.EMPTY).furtherLayers()) {
            String name = reserved.contains(layer.name()) ? "layer:" + layer.name() : layer.name();
            all.add(
                    layer.kind() instanceof LinkKind
                            ? new Attribute("relation", "the relation to the head", Kind.LAYER, Optional.of(layer))
                            : new Attribute(
                                    name,
                                    Fields.isField(layer) ? "the field's value" : "the span's type",
                                    Kind.LAYER,
                                    Optional.of(layer)));
        }
        all.addAll(last);
        return all;
    }

    /** Those that a concordance shows: the tag, and the group's type and the relation if the project has them. */
    public static List<Attribute> usualIn(Project project) {
        return allIn(project).stream()
                .filter(one -> one.kind == Kind.TAG || one.kind == Kind.TYPE || one.isRelation())
                .toList();
    }

    /**
     * Looks up some names.
     *
     * @throws BadInputException if the project lacks one
     */
    public static List<Attribute> named(List<String> names, Project project) {
        List<Attribute> all = allIn(project);
        return names.stream()
                .map(String::strip)
                .map(name -> all.stream()
                        .filter(one -> one.name.equals(name))
                        .findFirst()
                        .or(() -> all.stream()
                                .filter(one -> one.name.equalsIgnoreCase(name))
                                .findFirst())
                        .orElseThrow(() -> new BadInputException("cannot count by \"" + name + "\"; this project has "
                                + String.join(", ", namesOf(all)))))
                .distinct()
                .toList();
    }

    public static List<String> namesOf(List<Attribute> attributes) {
        return attributes.stream().map(Attribute::name).toList();
    }

    /** Whether it gives the corpus's own words, and not labels. */
    public boolean isText() {
        return kind == Kind.WORD || kind == Kind.LOWERCASE;
    }

    boolean isRelation() {
        return layer.isPresent() && layer.get().kind() instanceof LinkKind;
    }

    Unit unit() {
        return switch (kind) {
            case WORD, LOWERCASE, TAG -> Unit.WORD;
            case TYPE, GROUP_TAGS -> Unit.GROUP;
            case DOCUMENT -> Unit.DOCUMENT;
            case LAYER -> {
                Layer own = layer.orElseThrow();
                if (own.kind().restsOnGroups()) {
                    yield Unit.GROUP;
                }
                yield Spans.isSpanLayer(own) ? Unit.SPAN : Unit.WORD;
            }
        };
    }

    /** What a table of the whole corpus counts: the smallest things that any of its attributes describes, or else words. */
    static Unit unitOf(List<Attribute> by) {
        return by.stream()
                .map(Attribute::unit)
                .filter(unit -> unit != Unit.DOCUMENT)
                .min(Comparator.naturalOrder())
                .orElse(Unit.WORD);
    }
}
