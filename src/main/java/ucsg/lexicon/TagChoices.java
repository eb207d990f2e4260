package ucsg.lexicon;

import java.util.List;
import java.util.stream.IntStream;
import ucsg.syntax.Tag;

/**
 * The tags that each token of a sentence may have.
 *
 * @param words each token's choices, narrowed by the tags that the input gave it
 * @param entries each token's choices before that narrowing
 */
public record TagChoices(TagSet tagSet, List<Word> words, List<Word> entries) {
    public int size() {
        return words.size();
    }

    public Word word(int token) {
        return words.get(token);
    }

    /** A token's tags, likeliest first. */
    public List<Tag> tagsOf(int token) {
        Word word = words.get(token);
        return IntStream.range(0, word.size())
                .mapToObj(choice -> tagSet.get(word.tag(choice)))
                .toList();
    }
}
