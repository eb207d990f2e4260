package ucsg.syntax;

/** A word group over the tokens from {@code start} up to, but not including, {@code end}. */
public record Group(GroupType type, int start, int end) {
    public Group {
        if (start < 0 || end <= start) {
            throw new IllegalArgumentException("not a span: " + start + "-" + end);
        }
        if (end - start > 1 && type.isOutside()) {
            throw new IllegalArgumentException("O covers one token, not " + start + "-" + end);
        }
    }

    /** The token at {@code index}, standing outside all groups. */
    public static Group outside(int index) {
        return new Group(GroupType.OUTSIDE, index, index + 1);
    }

    public int length() {
        return end - start;
    }

    public boolean contains(int token) {
        return start <= token && token < end;
    }

    public boolean overlaps(Group other) {
        return start < other.end && other.start < end;
    }

    @Override
    public String toString() {
        return type + " " + start + "-" + end;
    }
}
