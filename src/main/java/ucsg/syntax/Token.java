package ucsg.syntax;

import java.util.List;

/**
 * A word or punctuation mark.
 *
 * @param text the token as it was typed
 * @param start where it starts in its source text, in UTF-16 code units
 * @param end where it ends there, exclusive
 * @param tags the tags that the input allows it; empty when the input leaves the choice to the dictionary
 */
public record Token(String text, int start, int end, List<Tag> tags) {
    public Token {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("a token needs text");
        }
        if (start < 0 || end <= start) {
            throw new IllegalArgumentException("not a stretch of text: " + start + "-" + end);
        }
        tags = List.copyOf(tags);
    }

    /** An untagged token that starts at the given offset. */
    public static Token at(int start, String text) {
        return new Token(text, start, start + text.length(), List.of());
    }

    public Token withTags(List<Tag> allowed) {
        return new Token(text, start, end, allowed);
    }
}
