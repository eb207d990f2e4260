package ucsg.annotation;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import ucsg.syntax.GroupType;

/** A kind of label in a scheme, such as tags or group types. There is one instance of each kind, so {@code ==} compares them. */
public final class LabelKind {
    private static final int MOST_LABELS = 500;
    private static final Map<String, LabelKind> KNOWN = new ConcurrentHashMap<>();

    public static final LabelKind TAG = named("tag");
    public static final LabelKind TYPE = named("type");

    private final String word;

    private LabelKind(String word) {
        this.word = word;
    }

    /** The kind that messages and project files call by a word, such as "relation". */
    public static LabelKind named(String word) {
        LabelKind made = new LabelKind(word);
        return Objects.requireNonNullElse(KNOWN.putIfAbsent(word, made), made);
    }

    /** The types of the span layer with this name. */
    public static LabelKind typesOf(String layer) {
        return named(layer + " " + TYPE);
    }

    /** Whether its labels have colours and keys, as the types of groups and of spans do. */
    public boolean isStyled() {
        return word.endsWith(TYPE.word);
    }

    /** How many a scheme can have in use. The grammar's scan keeps a bit for each type, and one for {@code O}, in a {@code long}. */
    public int most() {
        return this == TYPE ? Long.SIZE - 1 : MOST_LABELS;
    }

    /** The name that stands for having no such label. Every scheme allows it, and none lists it. */
    public String absent() {
        return this == TYPE ? GroupType.OUTSIDE.name() : "_";
    }

    @Override
    public String toString() {
        return word;
    }
}
