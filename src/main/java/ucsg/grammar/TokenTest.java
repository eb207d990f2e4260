package ucsg.grammar;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ucsg.annotation.Fact;

/** A condition on one token. */
sealed interface TokenTest {
    /** The tag number of the imagined token beyond each end of a sentence. */
    int BOUNDARY = -1;

    /** Whether it holds for a token with this tag, whose word is in the sets for which {@code inSet} holds. */
    boolean holds(int tag, Predicate<Set<String>> inSet);

    /** The sets of words that the test asks about. */
    default Stream<Set<String>> wordSets() {
        return Stream.empty();
    }

    record HasTag(int number) implements TokenTest {
        @Override
        public boolean holds(int tag, Predicate<Set<String>> inSet) {
            return tag == number;
        }
    }

    record IsWord(Set<String> keys) implements TokenTest {
        @Override
        public boolean holds(int tag, Predicate<Set<String>> inSet) {
            return tag != BOUNDARY && inSet.test(keys);
        }

        @Override
        public Stream<Set<String>> wordSets() {
            return Stream.of(keys);
        }
    }

    /** A test on a further layer. Only a search pattern has one, and {@link PatternMatcher} decides it, since a tag and a word cannot. */
    sealed interface OnLayers extends TokenTest {
        @Override
        default boolean holds(int tag, Predicate<Set<String>> inSet) {
            return false;
        }
    }

    /** A field's value, or a span's type, is one of those wanted. */
    record HasValue(LayerTerm term, Predicate<String> wanted) implements OnLayers {
        boolean holdsFor(Fact fact) {
            return fact.layer().equals(term.layer()) && wanted.test(fact.label());
        }
    }

    /** The token is in a span or a group that passes a test. */
    record Inside(TokenTest test) implements OnLayers {
        @Override
        public Stream<Set<String>> wordSets() {
            return test.wordSets();
        }
    }

    sealed interface OnLinks extends OnLayers {}

    record HasRelation(Set<String> names) implements OnLinks {}

    /** The token's head passes a test, or else one of its dependents does. */
    record LinkedTo(TokenTest test, boolean head) implements OnLinks {
        @Override
        public Stream<Set<String>> wordSets() {
            return test.wordSets();
        }
    }

    /** Any real token for which the test fails. */
    record Not(TokenTest test) implements TokenTest {
        @Override
        public boolean holds(int tag, Predicate<Set<String>> inSet) {
            return tag != BOUNDARY && !test.holds(tag, inSet);
        }

        @Override
        public Stream<Set<String>> wordSets() {
            return test.wordSets();
        }
    }

    /** All of the tests, or else any one of them. */
    record Joined(List<TokenTest> tests, boolean all) implements TokenTest {
        @Override
        public boolean holds(int tag, Predicate<Set<String>> inSet) {
            for (TokenTest test : tests) {
                if (test.holds(tag, inSet) != all) {
                    return !all;
                }
            }
            return all;
        }

        @Override
        public Stream<Set<String>> wordSets() {
            return tests.stream().flatMap(TokenTest::wordSets);
        }
    }
}
