package ucsg.syntax;

/** A part-of-speech tag, such as {@code NN1}. A pack says which tags exist. */
public record Tag(String name) {
    public Tag {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a tag needs a name");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
