package ucsg.annotation;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ucsg.syntax.Token;

/**
 * Where an old sentence's tokens are in a new one, after its text was divided anew. Each method takes an old token's
 * index and gives a new one, or {@link #GONE}.
 */
public final class TokenChange {
    public static final int GONE = -1;

    private final List<Token> old;
    private final List<Token> fresh;
    private final Map<Integer, Integer> kept;

    /** The map has the new index of each old token that is unchanged. */
    public TokenChange(List<Token> old, List<Token> fresh, Map<Integer, Integer> kept) {
        this.old = List.copyOf(old);
        this.fresh = List.copyOf(fresh);
        this.kept = Map.copyOf(kept);
    }

    /** The same token, if it is unchanged. */
    public int kept(int token) {
        return kept.getOrDefault(token, GONE);
    }

    /** The same token, or else the longer one that it has become part of. */
    public int keptOrJoined(int token) {
        Token part = old.get(token);
        return keptOr(
                token,
                whole -> whole.start() <= part.start()
                        && part.end() <= whole.end()
                        && whole.end() - whole.start() > part.end() - part.start());
    }

    /** The token that now has its first letter. */
    public int first(int token) {
        return withLetter(token, old.get(token).start());
    }

    /** The token that now has its last letter. */
    public int last(int token) {
        return withLetter(token, old.get(token).end() - 1);
    }

    /** Whether a token of the new sentence starts where this one did. */
    public boolean keepsStartOf(int token) {
        return first(token) != GONE
                && fresh.get(first(token)).start() == old.get(token).start();
    }

    /** Whether a token of the new sentence ends where this one did. */
    public boolean keepsEndOf(int token) {
        return last(token) != GONE
                && fresh.get(last(token)).end() == old.get(token).end();
    }

    /** Whether it was an empty word, which has its neighbour's offsets, and has been taken out. */
    public boolean removes(int token) {
        return kept(token) == GONE
                && kept.keySet().stream()
                        .anyMatch(other ->
                                old.get(other).start() == old.get(token).start());
    }

    /** Whether a fact of the old sentence is about some of the new sentence's text. */
    public boolean touches(Fact fact) {
        return old.get(fact.start()).start() < fresh.get(fresh.size() - 1).end()
                && old.get(fact.end() - 1).end() > fresh.get(0).start();
    }

    private int withLetter(int token, int offset) {
        return removes(token) ? GONE : keptOr(token, other -> other.start() <= offset && offset < other.end());
    }

    private int keptOr(int token, Predicate<Token> wanted) {
        return kept(token) != GONE
                ? kept(token)
                : IntStream.range(0, fresh.size())
                        .filter(index -> wanted.test(fresh.get(index)))
                        .findFirst()
                        .orElse(GONE);
    }
}
