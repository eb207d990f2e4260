package ucsg.grammar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.grammar.TokenPattern.Span;
import ucsg.lexicon.SearchFolding;
import ucsg.links.LinkKind;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;

/**
 * Runs a {@link TokenPattern} on one analysis of a sentence. The sentence stands between two imagined tokens, so that
 * token {@code i} is at position {@code i + 1}.
 */
final class PatternMatcher {
    private final TokenPattern pattern;
    private final List<String> keys;
    private final Analysis analysis;
    private final Group[] groupAt;
    private final List<Fact> links;
    private final List<Fact> spans;
    private final List<Fact> values;

    /** The tokens that pass each test on a further layer. Without this, nested tests would take exponential time. */
    private final IdentityHashMap<TokenTest, BitSet> passing = new IdentityHashMap<>();

    /** The facts are those of the further layers. */
    PatternMatcher(TokenPattern pattern, Sentence sentence, Analysis analysis, List<Fact> facts) {
        this.pattern = pattern;
        this.analysis = analysis;
        keys = sentence.words().stream().map(SearchFolding::of).toList();
        links = facts.stream()
                .filter(fact -> fact.layer().kind() instanceof LinkKind)
                .toList();
        spans = facts.stream().filter(fact -> Spans.isSpanLayer(fact.layer())).toList();
        values = facts.stream().filter(fact -> Fields.isField(fact.layer())).toList();
        groupAt = new Group[keys.size()];
        analysis.cover().forEach(group -> Arrays.fill(groupAt, group.start(), group.end(), group));
    }

    /** Where an expression can end, if it starts at any of some positions. */
    BitSet ends(Expression expression, BitSet starts) {
        BitSet ends = new BitSet();
        if (starts.isEmpty()) {
            return ends;
        }
        if (expression instanceof Expression.One one) {
            for (int at = starts.nextSetBit(0); at >= 0; at = starts.nextSetBit(at + 1)) {
                step(one.test(), at, ends);
            }
        } else if (expression instanceof Expression.Choice) {
            expression.parts().forEach(option -> ends.or(ends(option, starts)));
        } else if (expression instanceof Expression.Repeat repeat) {
            BitSet fresh = starts;
            do {
                fresh = ends(repeat.body(), fresh);
                fresh.andNot(ends);
                ends.or(fresh);
            } while (repeat.repeated() && !fresh.isEmpty());
            if (repeat.optional()) {
                ends.or(starts);
            }
        } else {
            BitSet reached = starts;
            for (Expression part : expression.parts()) {
                reached = ends(part, reached);
            }
            ends.or(reached);
        }
        return ends;
    }

    private void step(TokenTest test, int position, BitSet ends) {
        int token = position - 1;
        if (token < 0 || token >= keys.size()) {
            if (token <= keys.size() && test.holds(TokenTest.BOUNDARY, words -> false)) {
                ends.set(position + 1);
            }
        } else if (pattern.takesOneToken(test)) {
            if (holds(test, token, token + 1)) {
                ends.set(position + 1);
            }
        } else if (test instanceof TokenTest.Joined joined && !joined.all()) {
            joined.tests().forEach(option -> step(option, position, ends));
        } else {
            for (Span whole : wholesAround(test, token)) {
                if (whole.start() == token && holds(test, token, whole.end())) {
                    ends.set(whole.end() + 1);
                }
            }
        }
    }

    /** The spans around a token that a test is about; or, if it takes none, the token's group. */
    private List<Span> wholesAround(TokenTest test, int token) {
        List<Layer> layers = pattern.spanLayersTakenBy(test);
        return layers.isEmpty()
                ? List.of(new Span(groupAt[token].start(), groupAt[token].end()))
                : spans.stream()
                        .filter(span -> span.start() <= token && token < span.end() && layers.contains(span.layer()))
                        .map(span -> new Span(span.start(), span.end()))
                        .toList();
    }

    private boolean holds(TokenTest test, int start, int end) {
        if (test instanceof TokenTest.Joined joined) {
            for (TokenTest part : joined.tests()) {
                if (holds(part, start, end) != joined.all()) {
                    return !joined.all();
                }
            }
            return joined.all();
        }
        if (test instanceof TokenTest.Not not) {
            return !holds(not.test(), start, end);
        }
        if (test instanceof TokenTest.HasValue value
                && Spans.isSpanLayer(value.term().layer())) {
            return spans.stream().anyMatch(span -> span.start() == start && span.end() == end && value.holdsFor(span));
        }
        if (test instanceof TokenTest.OnLayers) {
            int first = tokensPassing(test).nextSetBit(start);
            return first >= 0 && first < end;
        }
        for (int token = start; token < end; token++) {
            if ((test instanceof TokenTest.IsWord word && pattern.wordsOf(word).contains(keys.get(token)))
                    || (test instanceof TokenTest.HasTag tag
                            && pattern.symbolHolds(
                                    tag.number(), token, analysis.tags().get(token), groupAt[token]))) {
                return true;
            }
        }
        return false;
    }

    private BitSet tokensPassing(TokenTest test) {
        BitSet tokens = passing.get(test);
        if (tokens == null) {
            tokens = new BitSet();
            findPassing(test).forEach(tokens::set);
            passing.put(test, tokens);
        }
        return tokens;
    }

    private IntStream findPassing(TokenTest test) {
        if (test instanceof TokenTest.HasValue value) {
            return values.stream().filter(value::holdsFor).mapToInt(Fact::start);
        }
        if (test instanceof TokenTest.Inside inside) {
            return IntStream.range(0, keys.size()).filter(token -> holdsAround(inside.test(), token, false));
        }
        if (test instanceof TokenTest.LinkedTo linked) {
            return links.stream()
                    .filter(link -> link.head() != Fact.ROOT
                            && holdsAround(
                                    linked.test(), linked.head() ? link.head() : link.start(), pattern.linksGroups()))
                    .mapToInt(link -> linked.head() ? link.start() : link.head());
        }
        return links.stream()
                .filter(link -> test instanceof TokenTest.HasRelation relation
                        && relation.names().contains(link.label()))
                .mapToInt(Fact::start);
    }

    /** Whether a test holds for a token, or for the span or group that it takes there. */
    private boolean holdsAround(TokenTest test, int token, boolean atLeastGroup) {
        if (test instanceof TokenTest.Joined joined && !joined.all()) {
            return joined.tests().stream().anyMatch(option -> holdsAround(option, token, atLeastGroup));
        }
        return (!atLeastGroup && pattern.takesOneToken(test))
                ? holds(test, token, token + 1)
                : wholesAround(test, token).stream().anyMatch(whole -> holds(test, whole.start(), whole.end()));
    }
}
