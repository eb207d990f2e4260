package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.annotation.TokenChange;
import ucsg.project.editing.Resegmentation;
import ucsg.project.values.ProjectSentence;
import ucsg.syntax.Token;

/**
 * Where a token is in its document, by which it is known in every division of the text, however it is spelt.
 *
 * @param rank tells apart the tokens that share their offsets: 0 for the word itself, and less or more for an empty word before or after it
 */
public record TokenPlace(int start, int rank, int end) implements Comparable<TokenPlace> {
    private static final Comparator<TokenPlace> ORDER = Comparator.comparingInt(TokenPlace::start)
            .thenComparingInt(TokenPlace::rank)
            .thenComparingInt(TokenPlace::end);

    public static List<TokenPlace> of(ProjectSentence sentence) {
        List<Token> tokens = sentence.tokens();
        List<TokenPlace> places = new ArrayList<>();
        while (places.size() < tokens.size()) {
            int first = places.size();
            int next = first + 1;
            while (next < tokens.size()
                    && tokens.get(next).start() == tokens.get(first).start()) {
                next++;
            }
            int word = next == first + 1
                    ? first
                    : IntStream.range(first, next)
                            .filter(token -> !Resegmentation.isEmptyWord(sentence, token))
                            .findFirst()
                            .orElse(first);
            IntStream.range(first, next)
                    .forEach(token -> places.add(new TokenPlace(
                            tokens.get(token).start(),
                            token - word,
                            tokens.get(token).end())));
        }
        return places;
    }

    /** Where one sentence's tokens are in another of the same document. */
    static TokenChange changeFrom(ProjectSentence old, ProjectSentence fresh) {
        List<TokenPlace> before = of(old);
        List<TokenPlace> after = of(fresh);
        return new TokenChange(
                old.tokens(),
                fresh.tokens(),
                IntStream.range(0, before.size())
                        .filter(token -> after.contains(before.get(token)))
                        .boxed()
                        .collect(Collectors.toMap(token -> token, token -> after.indexOf(before.get(token)))));
    }

    @Override
    public int compareTo(TokenPlace other) {
        return ORDER.compare(this, other);
    }
}
