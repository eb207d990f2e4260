package ucsg.cascade;

import java.util.List;
import java.util.stream.Stream;
import ucsg.lexicon.Spelling;
import ucsg.syntax.Tag;

/**
 * A token, or a phrase over the tokens from {@code start} up to {@code end}.
 *
 * @param symbol a token's tag, or a phrase's name
 * @param lexeme a token as it is looked up, or a phrase's head in base form; empty before the lexicaliser
 * @param head the token that heads it; -1 before the lexicaliser
 * @param role the mark that the rule of its parent gave it, such as {@code subject}; often empty
 * @param origin what made it
 */
public record Constituent(
        String symbol,
        int start,
        int end,
        String lexeme,
        int head,
        String role,
        Origin origin,
        List<Constituent> children) {
    /** A cascade's number, from 1, and one of its rules. */
    public record Origin(int cascade, String rule) {
        static final Origin TAGGER = new Origin(0, "");
    }

    public Constituent {
        children = List.copyOf(children);
    }

    static Constituent token(int index, String word, Tag tag) {
        return new Constituent(tag.name(), index, index + 1, Spelling.keyOf(word), index, "", Origin.TAGGER, List.of());
    }

    /** A phrase that has no head yet. */
    static Constituent phrase(String symbol, Origin origin, List<Constituent> children) {
        int end = children.get(children.size() - 1).end;
        return new Constituent(symbol, children.get(0).start, end, "", -1, "", origin, children);
    }

    public boolean isToken() {
        return children.isEmpty();
    }

    /** This node and all below it, parents first. */
    public Stream<Constituent> descendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Constituent::descendants));
    }

    /** Its name in the paper's notation: {@code company_NP}, or {@code NP} before the lexicaliser. */
    public String label() {
        return lexeme.isEmpty() ? symbol : lexeme + "_" + symbol;
    }

    Constituent as(String newRole) {
        return newRole.equals(role)
                ? this
                : new Constituent(symbol, start, end, lexeme, head, newRole, origin, children);
    }

    Constituent headedBy(int token, String baseForm) {
        return new Constituent(symbol, start, end, baseForm, token, role, origin, children);
    }

    Constituent over(List<Constituent> newChildren) {
        return new Constituent(symbol, start, end, lexeme, head, role, origin, newChildren);
    }
}
