package ucsg.project.values;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ucsg.annotation.ParseLayers;
import ucsg.syntax.Sentence;

/**
 * What a {@link NoteThread} points at. It names no label, so it outlives the correction that it asks for.
 *
 * @param step the step that was on screen
 * @param words for a link, the dependent
 * @param head a link's head, unless that is the root
 */
public record NoteTarget(Kind kind, String step, TextRange words, Optional<TextRange> head) {
    /** Of more words than this, only the ends are quoted. */
    private static final int MOST_QUOTED = 6;

    /** Their names are in the file format. */
    public enum Kind {
        SENTENCE,
        WORDS,
        GROUP,
        LINK
    }

    public static NoteTarget sentence(Sentence sentence) {
        return of(Kind.SENTENCE, ParseLayers.STEP, sentence, 0, sentence.size());
    }

    public static NoteTarget of(Kind kind, String step, Sentence sentence, int start, int end) {
        return new NoteTarget(kind, step, TextRange.of(sentence, start, end), Optional.empty());
    }

    /** The link from a token to its head, which is negative if there is none. */
    public static NoteTarget link(String step, Sentence sentence, int token, int head) {
        return new NoteTarget(
                Kind.LINK,
                step,
                TextRange.of(sentence, token, token + 1),
                head < 0 ? Optional.empty() : Optional.of(TextRange.of(sentence, head, head + 1)));
    }

    /** The tokens pointed at; empty if that is the whole sentence. */
    public Optional<TextRange.Tokens> tokensIn(Sentence sentence) {
        return kind == Kind.SENTENCE ? Optional.empty() : words.in(sentence);
    }

    public Optional<Integer> headIn(Sentence sentence) {
        return head.flatMap(range -> range.in(sentence)).map(TextRange.Tokens::start);
    }

    /** Which of some sentences, in text order, a note belongs to: the first that has any of its words, or else the last. */
    public int placeAmong(List<Sentence> sentences) {
        return IntStream.range(0, sentences.size())
                .filter(place -> words.in(sentences.get(place)).isPresent())
                .findFirst()
                .orElse(sentences.size() - 1);
    }

    /** As in: group “the old port”. It is empty for the whole sentence. */
    public String wordingIn(ProjectSentence sentence) {
        return tokensIn(sentence.sentence())
                .map(tokens -> tokens.end() - tokens.start() <= MOST_QUOTED
                        ? sentence.text(tokens.start(), tokens.end())
                        : sentence.text(tokens.start(), tokens.start() + 2) + " … "
                                + sentence.text(tokens.end() - 2, tokens.end()))
                .map(text -> "“" + text + "”")
                .map(quoted -> switch (kind) {
                    case GROUP -> "group " + quoted;
                    case LINK ->
                        "link of " + quoted
                                + headIn(sentence.sentence())
                                        .map(token -> " to “" + sentence.text(token, token + 1) + "”")
                                        .orElse("");
                    default -> quoted;
                })
                .orElse("");
    }

    NoteTarget moved(UnaryOperator<Sentence> move) {
        return new NoteTarget(kind, step, words.moved(move), head.map(range -> range.moved(move)));
    }
}
