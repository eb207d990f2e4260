package ucsg.syntax;

import org.jspecify.annotations.Nullable;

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

    // Written out, because Java links a record's own slowly, and these run for every edge from the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupType same && name.equals(same.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
