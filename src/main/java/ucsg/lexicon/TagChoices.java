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
    public TagChoices {
        words = List.copyOf(words);
        entries = List.copyOf(entries);
    }

    public int size() {
        return words.size();
    }

    public Word word(int token) {
        return words.get(token);
    }

    /** The share of the tokens that came with tags. */
    public double givenShare() {
        int given = 0;
        for (int token = 0; token < size(); token++) {
            given += words.get(token).equals(entries.get(token)) ? 0 : 1;
        }
        return (double) given / size();
    }

    /** A token's tags, likeliest first. */
    public List<Tag> tagsOf(int token) {
        Word word = words.get(token);
        return IntStream.range(0, word.size())
                .mapToObj(choice -> tagSet.get(word.tag(choice)))
                .toList();
    }
}
