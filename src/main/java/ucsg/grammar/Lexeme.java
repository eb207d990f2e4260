package ucsg.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.fault.InputException;
import ucsg.fault.Position;
import ucsg.fault.UnknownLabelException;

/**
 * A token of the rule language, such as a name, a quoted word or an operator; and the lexer that finds them.
 *
 * @param spaced whether white space stands before it
 */
record Lexeme(Kind kind, String text, int line, int column, boolean spaced) {
    enum Kind {
        NAME,
        /** A word in double quotes, held without them. */
        WORD,
        /** A word list's name after {@code @}. */
        LIST,
        /** A tag in square brackets, for tags that are no names, such as {@code [,]}. */
        TAG,
        /** A WordNet class, held without its braces. */
        CLASS,
        /** In a search pattern, a relation's name after a colon. It may end with another, which rules out subtypes. */
        RELATION,
        /** In a search pattern, a whole test such as {@code lemma="go"}; see {@link LayerTests}. */
        VALUE,
        SIGN,
        /** The end of a statement. */
        END
    }

    private static final String FORM = "(?<space>\\s++)|#.*+|(?<value>%s)"
            + "|(?<list>@)?(?<name>%s[\\p{L}\\p{N}](?:[\\p{L}\\p{M}\\p{N}$]|-(?!>))*+)"
            + "|\"(?<word>(?:\\\\.|[^\"\\\\])++)\"|\\[(?<tag>%s\\S[^\\s\\]]*+)]"
            + "|\\{(?<class>[^{}]++)}|:(?<relation>%s)|(?<sign>->|[=:<>()|?*+!_.^$/])";
    private static final String NOTHING = "(?!)";
    private static final String IN_RELATION = "(?:[\\p{L}\\p{M}\\p{N}:]|-(?!>))";
    private static final Pattern NEXT = Pattern.compile(FORM.formatted(NOTHING, "", "", NOTHING));
    private static final Pattern JOINED_NAME =
            Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}$-]*+_[\\p{L}\\p{M}\\p{N}$_-]*+");

    /** Splits a rules file. A statement starts at a line's first column, and goes on over indented lines. */
    static List<Lexeme> allOf(String file, String text) {
        return allOf(file, text, List.of());
    }

    /** The same, where a known label such as {@code N_NN} is one name, although {@code _} is a sign elsewhere. */
    static List<Lexeme> allOf(String file, String text, Collection<String> labels) {
        return allOf(file, text, patternFor(labels, NOTHING, NOTHING));
    }

    /** Splits a search pattern, which may also name relations. A known one may hold signs, as {@code pof__cn} does. */
    static List<Lexeme> ofPattern(
            String file, String text, Collection<String> labels, Collection<String> relations, LayerTests values) {
        return allOf(
                file,
                text,
                patternFor(
                        labels,
                        choiceOf(relations.stream(), ":?(?!" + IN_RELATION + ")") + IN_RELATION + "++",
                        values.form()));
    }

    private static List<Lexeme> allOf(String file, String text, Pattern next) {
        List<Lexeme> lexemes = new ArrayList<>();
        int line = 0;
        for (String content : text.lines().toList()) {
            line++;
            Matcher matcher = next.matcher(content);
            boolean spaced = true;
            for (int at = 0; at < content.length(); at = matcher.end()) {
                if (!matcher.region(at, content.length()).lookingAt()) {
                    String found = Character.toString(content.codePointAt(at));
                    throw new Lexeme(Kind.SIGN, found, line, at + 1, spaced).fault(file, stray(found));
                }
                Optional<Lexeme> lexeme = found(matcher, line, spaced);
                if (lexeme.isPresent() && at == 0) {
                    endStatement(lexemes);
                }
                lexeme.ifPresent(lexemes::add);
                spaced = lexeme.isEmpty();
            }
        }
        endStatement(lexemes);
        return lexemes;
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    /** How a message names it. */
    String shown() {
        return kind == Kind.END ? "the end of the statement" : kind == Kind.RELATION ? ":" + text : text;
    }

    InputException fault(String file, String cause) {
        return new InputException(new Position(file, line, column), cause);
    }

    /** A fault that adding this name to the scheme would mend. */
    InputException unknownLabel(String file, LabelKind labels, String cause) {
        return new UnknownLabelException(new Position(file, line, column), cause, new LabelName(labels, text));
    }

    private static Optional<Lexeme> found(Matcher matcher, int line, boolean spaced) {
        for (Kind kind : List.of(Kind.NAME, Kind.WORD, Kind.TAG, Kind.CLASS, Kind.RELATION, Kind.VALUE, Kind.SIGN)) {
            String text = matcher.group(kind.name().toLowerCase(Locale.ROOT));
            if (text != null) {
                return Optional.of(new Lexeme(
                        matcher.group("list") == null ? kind : Kind.LIST,
                        kind == Kind.WORD ? unescaped(text) : text,
                        line,
                        matcher.start() + 1,
                        spaced));
            }
        }
        return Optional.empty();
    }

    private static void endStatement(List<Lexeme> lexemes) {
        if (!lexemes.isEmpty()) {
            Lexeme last = lexemes.get(lexemes.size() - 1);
            lexemes.add(new Lexeme(Kind.END, "", last.line, last.column + last.text.length(), true));
        }
    }

    private static String stray(String found) {
        return found.equals("\"")
                ? "expected a word and a closing \" on this line"
                : "unexpected " + found + "; put a word in double quotes, and a tag such as [,] in square brackets";
    }

    private static Pattern patternFor(Collection<String> labels, String relation, String value) {
        String joined = choiceOf(
                labels.stream()
                        .filter(label -> label.contains("_")
                                && JOINED_NAME.matcher(label).matches()),
                "(?![\\p{L}\\p{M}\\p{N}$]|-(?!>))");
        String bracketed = choiceOf(labels.stream().filter(label -> label.indexOf(']') > 0), "");
        return joined.isEmpty() && bracketed.isEmpty() && relation.equals(NOTHING)
                ? NEXT
                : Pattern.compile(FORM.formatted(value, joined, bracketed, relation));
    }

    /** The start of an alternation, with the longest labels first. */
    static String choiceOf(Stream<String> labels, String after) {
        return labels.sorted(Comparator.comparingInt(String::length).reversed())
                .map(label -> Pattern.quote(label) + after + "|")
                .collect(Collectors.joining());
    }

    /** What stands between double quotes, without the backslashes that protect its characters. */
    static String unescaped(String quoted) {
        return quoted.replaceAll("\\\\(.)", "$1");
    }
}
