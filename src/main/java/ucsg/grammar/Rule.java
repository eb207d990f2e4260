package ucsg.grammar;

import java.util.stream.Stream;

/** {@code name: left < body > right -> result}. A context that the rule lacks is {@link Expression#nothing}. */
record Rule(String name, Expression left, Expression body, Expression right, String result) {
    boolean hasContext() {
        return !left.equals(Expression.nothing()) || !right.equals(Expression.nothing());
    }

    Stream<TokenTest> tests() {
        return Stream.of(left, body, right).flatMap(Expression::tests);
    }
}
