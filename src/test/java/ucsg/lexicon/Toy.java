package ucsg.lexicon;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ucsg.syntax.GroupType;
import ucsg.syntax.Tag;

/** A tiny language: the tags A, B, C and the outside tag P, and the group types x and y. */
public final class Toy {
    public static final TagSet TAGS = tags();
    public static final GroupType X = new GroupType("x");
    public static final GroupType Y = new GroupType("y");
    public static final Scheme SCHEME =
            new Scheme(TAGS, List.of(new TypeStyle(X, "x", "#000000", "X"), new TypeStyle(Y, "y", "#000000", "Y")));

    private Toy() {}

    /** A lexicon from the lines of a dictionary file, with spaces for tabs. */
    public static Lexicon lexicon(String dictionary, String closedClasses, String morphology) {
        return new Lexicon(
                TAGS,
                Dictionary.parse("dictionary", dictionary.replace(' ', '\t'), TAGS),
                ClosedClasses.parse("closed", closedClasses, TAGS),
                Morphology.parse("morphology", morphology, TAGS));
    }

    private static TagSet tags() {
        Map<Tag, String> tags = new LinkedHashMap<>();
        Stream.of("A", "B", "C", "P").forEach(name -> tags.put(new Tag(name), name));
        return new TagSet(
                tags, Map.of("outside", List.of(new Tag("P")), "unknown", List.of(new Tag("C"))), "toy", Map.of());
    }
}
