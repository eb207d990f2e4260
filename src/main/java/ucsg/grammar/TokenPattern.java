package ucsg.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.fault.InputException;
import ucsg.fields.FieldKind;
import ucsg.lexicon.Scheme;
import ucsg.lexicon.SearchFolding;
import ucsg.links.LinkKind;
import ucsg.links.Links;
import ucsg.links.Relations;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/**
 * The left side of a rule, used to find stretches of analysed sentences. Beside tags and words it may test groups:
 *
 * <ul>
 *   <li>{@code B-ng}, {@code I-ng} and {@code O} hold for a token that starts such a group, goes on with one, or stands
 *       outside;
 *   <li>a test that names a type, such as {@code ng}, takes a whole group, and any tag or word in that test holds if
 *       some token of the group has it;
 *   <li>{@code :obj} holds for a token with that relation, {@code has(test)} for one with such a dependent, and {@code
 *       head(test)} for one with such a head. Where groups are linked, these take whole groups;
 *   <li>{@code lemma="go"} and {@code Case=Nom} test a field, {@code names=PER} takes a whole span, and {@code in(test)}
 *       holds for a token inside what passes the test.
 * </ul>
 *
 * <p>Unlike a rule, it compares words under {@link SearchFolding}, as every search does.
 *
 * <p>It runs the expression on sets of positions, so nothing is tried twice and no automaton has to be built.
 */
public final class TokenPattern {
    private static final String RESULT = "hit";

    /** The tokens from {@code start} up to {@code end}. */
    public record Span(int start, int end) {}

    private final Scheme scheme;
    private final List<String> symbols = new ArrayList<>();
    private final int firstLabel;
    private final int firstType;
    private final Rule rule;
    private final Optional<Layer> links;
    private final boolean linksGroups;
    /** The folded words of each test. Tests are told apart by identity, since hashing a long word list is slow. */
    private final IdentityHashMap<Set<String>, Set<String>> foldedWords = new IdentityHashMap<>();

    /** Reads a pattern, which may use the named parts and word lists of the grammar with these rules. */
    public TokenPattern(String pattern, String rules, Scheme scheme) {
        this.scheme = scheme;
        List<String> tags = scheme.tagSet().tags().stream().map(Tag::name).toList();
        List<String> types =
                scheme.styles().stream().map(style -> style.type().name()).toList();
        symbols.addAll(tags);
        firstLabel = symbols.size();
        types.forEach(type -> symbols.addAll(List.of("B-" + type, "I-" + type)));
        symbols.add(GroupType.OUTSIDE.name());
        firstType = symbols.size();
        symbols.addAll(types);
        links = Links.layerIn(scheme.definition());
        linksGroups = links.equals(Optional.of(Links.BETWEEN_GROUPS));
        List<String> relations = links.isEmpty()
                ? List.of()
                : Stream.concat(
                                scheme.definition().inUse(Relations.KIND).stream()
                                        .map(SchemeLabel::name),
                                Stream.of(Relations.NONE))
                        .toList();
        String line = pattern.replaceAll("\\R", " ").stripTrailing();
        try {
            rule = RuleParser.parseAfter(
                    rules,
                    tags,
                    types,
                    "pattern",
                    line + " -> " + RESULT,
                    symbols,
                    relations,
                    new LayerTests(scheme.definition()),
                    RESULT);
        } catch (InputException e) {
            throw e.position().source().equals("pattern")
                    ? new BadInputException("pattern, column " + e.position().column() + ": " + e.reason(), e)
                    : e;
        }
        rule.tests()
                .flatMap(TokenTest::wordSets)
                .forEach(words -> foldedWords.put(
                        words, words.stream().map(SearchFolding::of).collect(Collectors.toSet())));
    }

    /** A folded word that every matching sentence has; empty if there is none. */
    public String neededWord() {
        return Stream.of(rule.left(), rule.body(), rule.right())
                .flatMap(part -> part instanceof Expression.Sequence ? part.parts().stream() : Stream.of(part))
                .filter(Expression.One.class::isInstance)
                .flatMap(Expression::tests)
                .flatMap(TokenPattern::neededBy)
                .flatMap(test ->
                        test instanceof TokenTest.IsWord word && wordsOf(word).size() == 1
                                ? wordsOf(word).stream()
                                : Stream.empty())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** The further layers that it tests: first those in the hit, from left to right, and then those in its context. */
    public List<Layer> layers() {
        return Stream.concat(rule.body().tests(), rule.tests())
                .flatMap(TokenPattern::withNestedTests)
                .flatMap(test -> test instanceof TokenTest.HasValue value
                        ? Stream.of(value.term().layer())
                        : links.filter(any -> test instanceof TokenTest.OnLinks).stream())
                .distinct()
                .toList();
    }

    public boolean testsTags() {
        return allTests()
                .anyMatch(test -> test instanceof TokenTest.HasTag tag
                        && tag.number() != TokenTest.BOUNDARY
                        && tag.number() < firstLabel);
    }

    /** Whether its hits depend on the groups, as they also do if it tests a layer that rests on them. */
    public boolean testsGroups() {
        return allTests().anyMatch(test -> names(test, firstLabel))
                || layers().stream().anyMatch(layer -> layer.kind().restsOnGroups());
    }

    /** Whether it asks for such a fact in the hit itself, and not in the hit's context, head or dependents. */
    public boolean asksFor(Fact fact) {
        return rule.body().tests().anyMatch(test -> asksFor(test, fact));
    }

    private static boolean asksFor(TokenTest test, Fact fact) {
        return (test instanceof TokenTest.Joined joined
                        && joined.tests().stream().anyMatch(part -> asksFor(part, fact)))
                || (test instanceof TokenTest.Inside inside && asksFor(inside.test(), fact))
                || (test instanceof TokenTest.HasValue value && value.holdsFor(fact))
                || (test instanceof TokenTest.HasRelation relation
                        && fact.layer().kind() instanceof LinkKind
                        && relation.names().contains(fact.label()));
    }

    /** Whether a hit is one span. Such hits may nest and overlap. */
    public boolean findsSpans() {
        return rule.body() instanceof Expression.One one && takesSpan(one.test());
    }

    private boolean takesSpan(TokenTest test) {
        return (test instanceof TokenTest.Joined joined && !joined.all())
                ? joined.tests().stream().anyMatch(this::takesSpan)
                : !spanLayersTakenBy(test).isEmpty();
    }

    /**
     * The hits from left to right. Unless it {@link #findsSpans}, each is as long as it can be, and none overlaps another.
     *
     * @param facts those of the {@link #layers}
     */
    public List<Span> findIn(Sentence sentence, Analysis analysis, List<Fact> facts) {
        PatternMatcher matcher = new PatternMatcher(this, sentence, analysis, facts);
        boolean nests = findsSpans();
        int size = sentence.size();
        BitSet anywhere = new BitSet();
        anywhere.set(0, size + 1);
        BitSet starts = matcher.ends(rule.left(), anywhere);
        List<Span> spans = new ArrayList<>();
        for (int from = starts.nextSetBit(0); from >= 0 && from <= size; ) {
            BitSet ends = matcher.ends(rule.body(), only(from));
            int next = from + 1;
            for (int to = ends.previousSetBit(size + 2); to >= 0; to = ends.previousSetBit(to - 1)) {
                Span span = new Span(Math.max(0, from - 1), Math.min(size, to - 1));
                if (span.end() > span.start()
                        && !matcher.ends(rule.right(), only(to)).isEmpty()) {
                    spans.add(span);
                    if (!nests) {
                        next = to;
                        break;
                    }
                }
            }
            from = starts.nextSetBit(next);
        }
        return spans;
    }

    boolean linksGroups() {
        return linksGroups;
    }

    /** Whether a token, with its tag and its group, has the tag, label or type with this number. */
    boolean symbolHolds(int symbol, int token, Tag tag, Group group) {
        if (symbol < firstLabel) {
            return symbol != TokenTest.BOUNDARY && tag.equals(scheme.tagSet().get(symbol));
        }
        String prefix = symbol >= firstType || group.type().isOutside() ? "" : group.start() == token ? "B-" : "I-";
        return symbols.get(symbol).equals(prefix + group.type().name());
    }

    /** Whether a test is about one token, and takes no whole group or span. */
    boolean takesOneToken(TokenTest test) {
        if (test instanceof TokenTest.Joined joined) {
            return joined.tests().stream().allMatch(this::takesOneToken);
        }
        if (test instanceof TokenTest.HasValue value) {
            return value.term().layer().kind() instanceof FieldKind field && !field.ofGroups();
        }
        return test instanceof TokenTest.Not not
                ? takesOneToken(not.test())
                : !names(test, firstType) && !(linksGroups && test instanceof TokenTest.OnLinks);
    }

    /** The layers of which a test takes a whole span. There are none if it names a type of group, since it then takes the group. */
    List<Layer> spanLayersTakenBy(TokenTest test) {
        return simpleTestsIn(test).anyMatch(simple -> names(simple, firstType))
                ? List.of()
                : simpleTestsIn(test)
                        .flatMap(simple -> simple instanceof TokenTest.HasValue value
                                ? Stream.of(value.term().layer())
                                : Stream.empty())
                        .filter(Spans::isSpanLayer)
                        .toList();
    }

    Set<String> wordsOf(TokenTest.IsWord test) {
        return requireNonNull(foldedWords.get(test.keys()));
    }

    /** The tests that must each hold somewhere in the sentence, if this one is to hold. */
    private static Stream<TokenTest> neededBy(TokenTest test) {
        if (test instanceof TokenTest.Joined joined && joined.all()) {
            return joined.tests().stream().flatMap(TokenPattern::neededBy);
        }
        return test instanceof TokenTest.LinkedTo linked ? neededBy(linked.test()) : Stream.of(test);
    }

    /** The tests that one joins or negates. */
    private static Stream<TokenTest> simpleTestsIn(TokenTest test) {
        if (test instanceof TokenTest.Joined joined) {
            return joined.tests().stream().flatMap(TokenPattern::simpleTestsIn);
        }
        return test instanceof TokenTest.Not not ? simpleTestsIn(not.test()) : Stream.of(test);
    }

    private Stream<TokenTest> allTests() {
        return rule.tests().flatMap(TokenPattern::withNestedTests);
    }

    private static Stream<TokenTest> withNestedTests(TokenTest test) {
        return simpleTestsIn(test)
                .flatMap(simple -> simple instanceof TokenTest.LinkedTo linked
                        ? Stream.concat(Stream.of(simple), withNestedTests(linked.test()))
                        : simple instanceof TokenTest.Inside inside
                                ? withNestedTests(inside.test())
                                : Stream.of(simple));
    }

    /** Whether a simple test names a symbol with this number or a later one. */
    private static boolean names(TokenTest test, int least) {
        return test instanceof TokenTest.HasTag tag && tag.number() >= least;
    }

    private static BitSet only(int position) {
        BitSet one = new BitSet();
        one.set(position);
        return one;
    }
}
