package ucsg.syntax;

/** A type of word group, such as {@code ng}. A pack says which types exist. */
public record GroupType(String name) {
    /** The type of a single token that stands outside all groups. It occurs in lattices, never in an analysis. */
    public static final GroupType OUTSIDE = new GroupType("O");

    public GroupType {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a group type needs a name");
        }
    }

    public boolean isOutside() {
        return equals(OUTSIDE);
    }

    @Override
    public String toString() {
        return name;
    }
}
