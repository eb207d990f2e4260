package ucsg.spans.learning;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.spans.Spans;

/**
 * A way in which two spans share tokens, with their types. A layer's suggestions overlap only in ways that its checked spans have.
 *
 * @param first the type of the outer span, or of the one that starts first
 */
record Overlap(Shape shape, String first, String second) {
    /** How the two lie. */
    enum Shape {
        SAME_TOKENS,
        NESTED,
        CROSSING
    }

    /** Empty if the spans share no token. */
    static Optional<Overlap> between(Fact one, Fact other) {
        if (!Spans.overlap(one, other)) {
            return Optional.empty();
        }
        boolean inOrder = Spans.OUTERMOST_FIRST.compare(one, other) <= 0;
        Fact first = inOrder ? one : other;
        Fact second = inOrder ? other : one;
        Shape shape = second.end() > first.end()
                ? Shape.CROSSING
                : Spans.haveSameTokens(first, second) ? Shape.SAME_TOKENS : Shape.NESTED;
        return Optional.of(new Overlap(shape, first.label(), second.label()));
    }

    /** All those among a sentence's spans. */
    static Stream<Overlap> among(List<Fact> spans) {
        return spans.stream()
                .flatMap(one -> spans.stream()
                        .filter(other -> one.compareTo(other) < 0)
                        .flatMap(other -> between(one, other).stream()));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeByte(List.of(Shape.values()).indexOf(shape));
        out.writeUTF(first);
        out.writeUTF(second);
    }

    static Overlap read(DataInputStream in) throws IOException {
        int shape = in.readUnsignedByte();
        if (shape >= Shape.values().length) {
            throw new IOException("no such overlap");
        }
        return new Overlap(Shape.values()[shape], in.readUTF(), in.readUTF());
    }
}
