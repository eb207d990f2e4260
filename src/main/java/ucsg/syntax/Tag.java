package ucsg.syntax;

import org.jspecify.annotations.Nullable;

/** A part-of-speech tag, such as {@code NN1}. A pack says which tags exist. */
public record Tag(String name) {
    public Tag {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a tag needs a name");
        }
    }

    // Written out, because Java links a record's own slowly, and these run for every edge from the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tag same && name.equals(same.name);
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
