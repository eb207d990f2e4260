package ucsg.lexicon;

import java.util.List;
import java.util.stream.IntStream;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/**
 * The tags that each token of a sentence may have.
 *
 * @param words each token's choices, narrowed by the tags that the input gave it
 * @param entries each token's choices before that narrowing
 */
public record TagChoices(Sentence sentence, TagSet tagSet, List<Word> words, List<Word> entries) {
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
            given += isGiven(token) ? 1 : 0;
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

    /** Whether a token came with tags. */
    public boolean isGiven(int token) {
        return !sentence.tokens().get(token).tags().isEmpty();
    }

    /** These choices, and every other tag that a tagger finds at least so likely for a token that came without tags. */
    public TagChoices withLikely(double[][] probabilities, double least) {
        return new TagChoices(
                sentence,
                tagSet,
                IntStream.range(0, size())
                        .mapToObj(token ->
                                isGiven(token) ? word(token) : word(token).withLikely(probabilities[token], least))
                        .toList(),
                entries);
    }

    /** Only those choices that a tagger finds at least so likely. Takes its probabilities by token and choice. */
    public TagChoices narrowedTo(double[][] probabilities, double least) {
        Word[] narrowed = new Word[size()];
        for (int token = 0; token < narrowed.length; token++) {
            narrowed[token] = word(token).narrowedTo(probabilities[token], least);
        }
        return new TagChoices(sentence, tagSet, List.of(narrowed), entries);
    }
}
