package ucsg.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A regular expression over tokens. */
sealed interface Expression {
    /** The expression that matches no tokens, and always succeeds. */
    static Expression nothing() {
        return new Sequence(List.of());
    }

    /** The expressions directly inside this one. */
    List<Expression> parts();

    /** The expression that matches the same tokens from right to left. */
    Expression reversed();

    boolean matchesNothing();

    default Stream<TokenTest> tests() {
        return parts().stream().flatMap(Expression::tests);
    }

    /** The mark of each of the {@link #tests}; empty where it has none. */
    default Stream<String> marks() {
        return this instanceof One ? Stream.of("") : parts().stream().flatMap(Expression::marks);
    }

    record One(TokenTest test) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of();
        }

        @Override
        public Expression reversed() {
            return this;
        }

        @Override
        public boolean matchesNothing() {
            return false;
        }

        @Override
        public Stream<TokenTest> tests() {
            return Stream.of(test);
        }
    }

    record Sequence(List<Expression> parts) implements Expression {
        @Override
        public Expression reversed() {
            List<Expression> reversed = new ArrayList<>();
            parts.forEach(part -> reversed.add(0, part.reversed()));
            return new Sequence(reversed);
        }

        @Override
        public boolean matchesNothing() {
            return parts.stream().allMatch(Expression::matchesNothing);
        }
    }

    record Choice(List<Expression> parts) implements Expression {
        @Override
        public Expression reversed() {
            return new Choice(parts.stream().map(Expression::reversed).toList());
        }

        @Override
        public boolean matchesNothing() {
            return parts.stream().anyMatch(Expression::matchesNothing);
        }
    }

    /** {@code body/mark} names the tokens that the body matches. */
    record Marked(Expression body, String mark) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(body);
        }

        @Override
        public Expression reversed() {
            return new Marked(body.reversed(), mark);
        }

        @Override
        public boolean matchesNothing() {
            return body.matchesNothing();
        }

        @Override
        public Stream<String> marks() {
            return body.marks().map(inner -> inner.isEmpty() ? mark : inner);
        }
    }

    /** {@code ?} is optional, {@code +} is repeated, and {@code *} is both. */
    record Repeat(Expression body, boolean optional, boolean repeated) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(body);
        }

        @Override
        public Expression reversed() {
            return new Repeat(body.reversed(), optional, repeated);
        }

        @Override
        public boolean matchesNothing() {
            return optional || body.matchesNothing();
        }
    }
}
