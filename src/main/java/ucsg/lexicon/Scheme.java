package ucsg.lexicon;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.syntax.BadInputException;
import ucsg.syntax.GroupType;

/** A pack's annotation scheme: its tags and its group types. */
public final class Scheme {
    private final TagSet tagSet;
    private final List<TypeStyle> styles;
    private final List<GroupType> edgeTypes;

    public Scheme(TagSet tagSet, List<TypeStyle> styles) {
        this.tagSet = tagSet;
        this.styles = List.copyOf(styles);
        this.edgeTypes = Stream.concat(styles.stream().map(TypeStyle::type), Stream.of(GroupType.OUTSIDE))
                .toList();
    }

    public TagSet tagSet() {
        return tagSet;
    }

    public List<TypeStyle> styles() {
        return styles;
    }

    /** The types that a lattice edge can have: the group types, then {@code O}. */
    public List<GroupType> edgeTypes() {
        return edgeTypes;
    }

    /** The type's place in {@link #edgeTypes}; a type from outside the scheme is bad input. */
    public int numberOf(GroupType type) {
        int number = edgeTypes.indexOf(type);
        if (number < 0) {
            throw new BadInputException(unknownType(type.name()));
        }
        return number;
    }

    /** The group type, or {@code O}, with this name in any letter case. */
    public Optional<GroupType> type(String written) {
        for (GroupType type : edgeTypes) {
            if (type.name().equalsIgnoreCase(written)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** The message for a type that the scheme lacks. */
    public String unknownType(String written) {
        return "unknown group type " + written + "; the types are "
                + styles.stream().map(style -> style.type().name()).collect(Collectors.joining(", "));
    }
}
