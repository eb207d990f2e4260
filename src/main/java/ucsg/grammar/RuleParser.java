package ucsg.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fault.InputException;
import ucsg.grammar.Lexeme.Kind;
import ucsg.lexicon.Spelling;
import ucsg.links.Relations;
import ucsg.syntax.BadInputException;

/**
 * Reads the rule language by recursive descent. From loosest to tightest, its operators are: a spaced {@code |},
 * sequence, {@code ? * +}, {@code /}, an unspaced {@code |}, {@code _}, and {@code !}.
 */
public final class RuleParser {
    private static final int DEEPEST = 100;
    /** The most tests in a statement once its named parts are written out, which can double at each naming. */
    private static final int MOST_TESTS = 20_000;

    private static final List<String> LINKED_TESTS = List.of("has", "head");

    private record Part(Expression expression, int tests, int depth) {}

    private final String file;
    private final List<Lexeme> lexemes;
    private final List<String> tags;
    private final List<String> results;
    private final RuleConditions extensions;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, Set<String>> lists = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private int at;
    private int depth;
    private int deepest;
    private int tests;

    /** Whether the text is a search pattern, to which an arrow and a result were added. Messages must not mention those. */
    private boolean isPattern;

    /** The relations that a search pattern may test; none if the scheme has no links. */
    private List<String> relations = List.of();

    private LayerTests values = new LayerTests(SchemeDefinition.EMPTY);

    private RuleParser(String file, String text, List<String> tags, List<String> results, RuleConditions extensions) {
        this(
                file,
                Lexeme.allOf(
                        file,
                        text,
                        Stream.concat(tags.stream(), results.stream()).toList()),
                tags,
                results,
                extensions);
    }

    private RuleParser(
            String file, List<Lexeme> lexemes, List<String> tags, List<String> results, RuleConditions extensions) {
        this.file = file;
        this.lexemes = lexemes;
        this.tags = tags;
        this.results = results;
        this.extensions = extensions;
    }

    /** The rules of a file that may test the given tags, numbered by their place, and make the given results. */
    public static List<Rule> parse(
            String file, String text, List<String> tags, List<String> results, RuleConditions extensions) {
        return List.copyOf(new RuleParser(file, text, tags, results, extensions).readAll().rules);
    }

    private RuleParser readAll() {
        while (at < lexemes.size()) {
            statement();
        }
        return this;
    }

    /** A search pattern, as one rule that may use the parts and lists of a grammar. Its symbols must start with the grammar's tags. */
    static Rule parseAfter(
            String grammar,
            List<String> tags,
            List<String> types,
            String name,
            String text,
            List<String> symbols,
            List<String> relations,
            LayerTests values,
            String result) {
        RuleParser earlier = new RuleParser("grammar", grammar, tags, types, RuleConditions.NONE).readAll();
        RuleParser parser = new RuleParser(
                name,
                Lexeme.ofPattern(name, text, symbols, relations, values),
                symbols,
                List.of(result),
                RuleConditions.NONE);
        parser.parts.putAll(earlier.parts);
        parser.parts.keySet().removeAll(Set.copyOf(symbols));
        parser.lists.putAll(earlier.lists);
        parser.isPattern = true;
        parser.relations = relations;
        parser.values = values;
        parser.rule(name);
        return parser.rules.get(0);
    }

    private void statement() {
        Lexeme first = peek();
        Lexeme second = lexemes.get(at + 1);
        tests = 0;
        deepest = 0;
        if (second.is("=") && first.kind() == Kind.LIST) {
            at += 2;
            define(lists, first, wordList());
        } else if (second.is("=") && first.kind() == Kind.NAME) {
            if (tags.contains(first.text())) {
                throw first.fault(file, first.text() + " is a tag; give the part another name");
            }
            at += 2;
            define(parts, first, new Part(alternatives(), tests, deepest));
        } else if (second.is(":") && first.kind() == Kind.NAME) {
            at += 2;
            rule(first.text());
        } else {
            rule("line " + first.line());
        }
        Lexeme end = next();
        if (end.kind() != Kind.END) {
            throw end.fault(file, "expected the end of the statement, but found " + shown(end));
        }
    }

    private <T> void define(Map<String, T> names, Lexeme name, T meaning) {
        if (names.putIfAbsent(name.text(), meaning) != null) {
            throw name.fault(file, name.text() + " is defined twice");
        }
    }

    private Set<String> wordList() {
        Set<String> keys = new HashSet<>();
        while (peek().kind() == Kind.NAME || peek().kind() == Kind.WORD) {
            keys.add(Spelling.keyOf(next().text()));
        }
        return Set.copyOf(keys);
    }

    private void rule(String name) {
        Lexeme first = peek();
        Expression left = first.is("<") ? Expression.nothing() : alternatives();
        Expression body = left;
        Expression right = Expression.nothing();
        if (skip("<")) {
            first = peek();
            body = alternatives();
            expect(">");
            right = peek().is("->") ? Expression.nothing() : alternatives();
        } else {
            left = Expression.nothing();
        }
        if (isPattern && !peek().is("->")) {
            throw peek().fault(
                            file,
                            peek().kind() == Kind.END
                                    ? "# starts a comment; write \"#\""
                                    : "unexpected " + shown(peek()));
        }
        expect("->");
        Lexeme result = next();
        if (results.isEmpty() && result.kind() != Kind.END) {
            throw unknownType(result, "unknown group type " + result.text() + "; the scheme has none yet");
        }
        if ((result.kind() != Kind.NAME && result.kind() != Kind.TAG) || !results.contains(result.text())) {
            throw unknownType(result, "expected one of " + String.join(", ", results) + ", but found " + shown(result));
        }
        if (body.matchesNothing()) {
            throw first.fault(
                    file, "this can match no tokens at all, but a " + (isPattern ? "hit" : "group") + " needs one");
        }
        rules.add(
                new Rule(name, left, body, right, result.text(), condition(List.of(left, body, right)), result.line()));
    }

    /** What follows {@code if}, provided that the rule has the marks that it needs; or else nothing. */
    private String condition(List<Expression> rule) {
        if (peek().kind() != Kind.NAME || !peek().text().equals("if")) {
            return "";
        }
        at++;
        Lexeme name = next();
        List<String> needed = extensions.conditions().get(name.text());
        if (needed == null) {
            throw unknown("condition", name, extensions.conditions().keySet());
        }
        if (!rule.stream().flatMap(Expression::marks).toList().containsAll(needed)) {
            throw name.fault(file, name.text() + " needs the marks /" + String.join(", /", needed));
        }
        return name.text();
    }

    private Expression alternatives() {
        List<Expression> options = new ArrayList<>(List.of(sequence()));
        while (skipBar(true)) {
            options.add(sequence());
        }
        return choiceOf(options);
    }

    private Expression sequence() {
        List<Expression> items = new ArrayList<>(List.of(repeated()));
        while (startsTest(peek())) {
            items.add(repeated());
        }
        return items.size() == 1 ? items.get(0) : new Expression.Sequence(items);
    }

    private Expression repeated() {
        List<Expression> options = new ArrayList<>(List.of(joined()));
        while (skipBar(false)) {
            options.add(joined());
        }
        Expression body = marked(choiceOf(options));
        Lexeme sign = peek();
        if (!skip("?") && !skip("*") && !skip("+")) {
            return body;
        }
        if (peek().is("|") && !peek().spaced()) {
            throw peek().fault(file, "an unspaced | cannot follow " + sign.text() + "; space it, or use brackets");
        }
        return new Expression.Repeat(body, !sign.is("+"), !sign.is("?"));
    }

    private Expression marked(Expression body) {
        if (!skip("/")) {
            return body;
        }
        Lexeme mark = next();
        if (mark.kind() != Kind.NAME) {
            throw mark.fault(file, "expected a mark such as head after /, but found " + shown(mark));
        }
        return new Expression.Marked(body, mark.text());
    }

    private Expression joined() {
        Lexeme first = peek();
        Expression expression = negated();
        if (!peek().is("_") && !isAtJoinedRelation()) {
            return expression;
        }
        List<TokenTest> all = new ArrayList<>(List.of(single(expression, first)));
        while (skip("_") || isAtJoinedRelation()) {
            Lexeme operand = peek();
            all.add(single(negated(), operand));
        }
        return new Expression.One(new TokenTest.Joined(all, true));
    }

    /** {@code NOUN:obj} is short for {@code NOUN_:obj}. */
    private boolean isAtJoinedRelation() {
        return peek().kind() == Kind.RELATION && !peek().spaced();
    }

    private Expression negated() {
        if (!skip("!")) {
            return atom();
        }
        Lexeme operand = peek();
        return new Expression.One(new TokenTest.Not(single(atom(), operand)));
    }

    private Expression atom() {
        Lexeme lexeme = next();
        if (lexeme.is("(")) {
            grow(lexeme, 0, 1);
            depth++;
            Expression inner = alternatives();
            depth--;
            expect(")");
            return inner;
        }
        Part part = lexeme.kind() == Kind.NAME ? parts.get(lexeme.text()) : null;
        if (opensBrackets(lexeme, LINKED_TESTS) && (part == null || !relations.isEmpty())) {
            return linkedTest(lexeme);
        }
        if (values.hasSpans() && opensBrackets(lexeme, List.of("in"))) {
            return new Expression.One(new TokenTest.Inside(single(atom(), lexeme)));
        }
        if (part != null) {
            grow(lexeme, part.tests(), part.depth() + 1);
            return part.expression();
        }
        grow(lexeme, 1, 0);
        return new Expression.One(test(lexeme));
    }

    private boolean opensBrackets(Lexeme name, List<String> names) {
        return isPattern
                && name.kind() == Kind.NAME
                && names.contains(name.text())
                && peek().is("(")
                && !peek().spaced();
    }

    /** Reads the brackets after {@code has} or {@code head}. */
    private Expression linkedTest(Lexeme name) {
        requireLinks(name);
        if (atom() instanceof Expression.One one) {
            return new Expression.One(
                    new TokenTest.LinkedTo(one.test(), name.text().equals("head")));
        }
        throw name.fault(
                file, name.text() + "(…) takes a test on one word or group; write has(A)_has(B) for two dependents");
    }

    /** A relation with its subtypes, or without them if a colon ends it. */
    private TokenTest relationTest(Lexeme lexeme) {
        requireLinks(lexeme);
        String name = lexeme.text().replaceFirst(":$", "");
        boolean withSubtypes = name.equals(lexeme.text());
        Set<String> names = relations.stream()
                .filter(known -> LabelName.areSame(known, name)
                        || (withSubtypes && LabelName.areSame(Relations.withoutSubtype(known), name)))
                .collect(Collectors.toSet());
        if (names.isEmpty()) {
            throw unknown("relation", lexeme, relations);
        }
        return new TokenTest.HasRelation(names);
    }

    private TokenTest valueTest(Lexeme lexeme) {
        try {
            return values.read(
                    lexeme.text(),
                    name -> listNamed(new Lexeme(Kind.LIST, name, lexeme.line(), lexeme.column(), false)));
        } catch (InputException e) {
            throw e;
        } catch (BadInputException e) {
            throw lexeme.fault(file, String.valueOf(e.getMessage()));
        }
    }

    private Set<String> listNamed(Lexeme name) {
        return Optional.ofNullable(lists.get(name.text()))
                .orElseThrow(() -> unknown("word list", name, lists.keySet()));
    }

    private void requireLinks(Lexeme test) {
        if (relations.isEmpty()) {
            throw test.fault(file, test.shown() + " tests links, but the project has none");
        }
    }

    private TokenTest test(Lexeme lexeme) {
        String text = lexeme.text();
        if (lexeme.is(".")) {
            return new TokenTest.Not(new TokenTest.HasTag(TokenTest.BOUNDARY));
        }
        if (lexeme.is("^") || lexeme.is("$")) {
            return new TokenTest.HasTag(TokenTest.BOUNDARY);
        }
        return switch (lexeme.kind()) {
            case WORD -> new TokenTest.IsWord(Set.of(Spelling.keyOf(text)));
            case LIST -> new TokenTest.IsWord(listNamed(lexeme));
            case VALUE -> valueTest(lexeme);
            case CLASS ->
                new TokenTest.IsWord(extensions
                        .classes()
                        .apply(text)
                        .orElseThrow(() -> lexeme.fault(
                                file, "unknown class {" + text + "}; a cascade can name a noun of WordNet")));
            case RELATION -> relationTest(lexeme);
            case NAME, TAG -> {
                // A corpus's tags may have been in lower case, or have been put in upper case for the pack.
                String tag =
                        tags.contains(text) || (lexeme.kind() == Kind.NAME && Character.isLowerCase(text.charAt(0)))
                                ? text
                                : tags.stream()
                                        .filter(known -> LabelName.areSame(known, text))
                                        .findFirst()
                                        .orElse(text);
                if (!tags.contains(tag)) {
                    if (relations.contains(text)) {
                        throw lexeme.fault(file, text + " is a relation; write :" + text);
                    }
                    if (!relations.isEmpty() && LINKED_TESTS.contains(text)) {
                        throw lexeme.fault(
                                file, "expected a test in brackets, with no space, as in " + text + "(\"word\")");
                    }
                    boolean likeTag = lexeme.kind() == Kind.TAG || Character.isUpperCase(text.charAt(0));
                    throw likeTag ? unknown("tag", lexeme, tags) : unknown("part", lexeme, parts.keySet());
                }
                yield new TokenTest.HasTag(tags.indexOf(tag));
            }
            case SIGN, END ->
                throw lexeme.fault(
                        file,
                        "expected a tag, a \"word\", " + (relations.isEmpty() ? "" : "a :relation, ")
                                + "an @list or a named part, but found " + shown(lexeme));
        };
    }

    private void grow(Lexeme lexeme, int moreTests, int deeper) {
        tests += moreTests;
        deepest = Math.max(deepest, depth + deeper);
        if (tests > MOST_TESTS || deepest > DEEPEST) {
            throw lexeme.fault(
                    file, "a statement can have " + MOST_TESTS + " tests, nested " + DEEPEST + " deep; simplify it");
        }
    }

    private InputException unknown(String kind, Lexeme name, Collection<String> known) {
        String cause = "unknown " + kind + " " + name.text() + Spelling.suggestion(name.text(), known);
        // A name that starts in lower case is more likely a mistyped part than a tag.
        boolean mayBeTag = kind.equals("tag")
                || (kind.equals("part") && !Character.isLowerCase(name.text().charAt(0)));
        return mayBeTag ? name.unknownLabel(file, LabelKind.TAG, cause) : name.fault(file, cause);
    }

    private InputException unknownType(Lexeme result, String cause) {
        return result.kind() == Kind.NAME || result.kind() == Kind.TAG
                ? result.unknownLabel(file, LabelKind.TYPE, cause)
                : result.fault(file, cause);
    }

    private TokenTest single(Expression expression, Lexeme place) {
        if (expression instanceof Expression.One one) {
            return one.test();
        }
        throw place.fault(file, "! and _ take a test on one token, but this can match several or none");
    }

    /** A choice among tests on one token is itself such a test, so {@code !} and {@code _} can take it. */
    private static Expression choiceOf(List<Expression> options) {
        if (options.size() == 1) {
            return options.get(0);
        }
        return options.stream().allMatch(Expression.One.class::isInstance)
                ? new Expression.One(new TokenTest.Joined(
                        options.stream().flatMap(Expression::tests).toList(), false))
                : new Expression.Choice(options);
    }

    private static boolean startsTest(Lexeme lexeme) {
        return lexeme.kind() == Kind.SIGN ? "(!.^$".contains(lexeme.text()) : lexeme.kind() != Kind.END;
    }

    private boolean skipBar(boolean spaced) {
        Lexeme bar = peek();
        if (bar.is("|")
                && bar.spaced() != lexemes.get(at + 1).spaced()
                && lexemes.get(at + 1).kind() != Kind.END) {
            throw bar.fault(file, "write A|B to join neighbours, or A B | C D, spaced on both sides, for sequences");
        }
        return bar.spaced() == spaced && skip("|");
    }

    private boolean skip(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    private void expect(String sign) {
        if (!skip(sign)) {
            throw peek().fault(file, "expected " + sign + ", but found " + shown(peek()));
        }
    }

    private String shown(Lexeme lexeme) {
        return isPattern && lexeme.is("->") ? "the end of the pattern" : lexeme.shown();
    }

    private Lexeme peek() {
        return lexemes.get(at);
    }

    private Lexeme next() {
        return lexemes.get(at++);
    }
}
