package ucsg.project.values;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * Some words, as offsets into their document, so that they can be found again however the text is divided.
 *
 * @param skippedFirst how many tokens at the start are not meant. An empty word has its neighbour's offsets, and only this
 *     tells the two apart
 * @param skippedLast the same at the end
 */
public record TextRange(int start, int end, int skippedFirst, int skippedLast) {
    /** The tokens from {@code start} up to, but not including, {@code end}. */
    public record Tokens(int start, int end) {
        public boolean contains(int token) {
            return start <= token && token < end;
        }
    }

    public static TextRange of(Sentence sentence, int startToken, int endToken) {
        TextRange range = new TextRange(
                sentence.tokens().get(startToken).start(),
                sentence.tokens().get(endToken - 1).end(),
                0,
                0);
        Tokens all = range.in(sentence).orElse(new Tokens(startToken, endToken));
        return new TextRange(
                range.start, range.end, Math.max(0, startToken - all.start()), Math.max(0, all.end() - endToken));
    }

    /** The tokens that have some of its letters; empty if the sentence has none. */
    public Optional<Tokens> in(Sentence sentence) {
        List<Token> tokens = sentence.tokens();
        int[] touched = IntStream.range(0, tokens.size())
                .filter(token -> tokens.get(token).start() < end
                        && start < tokens.get(token).end())
                .toArray();
        if (touched.length == 0) {
            return Optional.empty();
        }
        int first = touched[0];
        int last = touched[touched.length - 1];
        while (first < Math.min(last, touched[0] + skippedFirst) && shareOffsets(tokens, first)) {
            first++;
        }
        for (int skipped = 0; skipped < skippedLast && first < last && shareOffsets(tokens, last - 1); skipped++) {
            last--;
        }
        return Optional.of(new Tokens(first, last + 1));
    }

    /** The same words in another copy of the text, given how a sentence moves there. */
    TextRange moved(UnaryOperator<Sentence> move) {
        Token moved = move.apply(new Sentence(List.of(new Token("_", start, end, List.of()))))
                .tokens()
                .get(0);
        return new TextRange(moved.start(), moved.end(), skippedFirst, skippedLast);
    }

    private static boolean shareOffsets(List<Token> tokens, int token) {
        return tokens.get(token).start() == tokens.get(token + 1).start();
    }
}
