package ucsg.format.prose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SourceText;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;
import ucsg.syntax.Token;
import ucsg.text.Segmenter;
import ucsg.text.Tokeniser;

/**
 * Reads a text with spans that point into it, as brat and other annotation tools keep them. If some tokens are marked as
 * starting sentences, the given tokens are all there is. Otherwise the tokeniser divides the text, giving way wherever
 * a span says otherwise.
 */
public final class SpannedText implements SentenceReader {
    /** Longer texts are divided a part at a time. */
    private static final int SHORT = 1 << 16;

    /** A stretch of the text in UTF-16 units, without space at its ends. A token's type is its tag. Its layer is empty if the source names none. */
    public record Span(String type, int start, int end, int line, boolean startsSentence, String layer) {}

    /** One annotator's groups that are still to come. */
    private record Opinion(String annotator, Deque<Span> groups, boolean isFinished) {}

    private final String text;
    private final int offset;
    private final int line;
    private final Segmenter segmenter;
    private final Deque<Span> groups = new ArrayDeque<>();
    private final List<Opinion> opinions = new ArrayList<>();
    private final Map<Integer, Span> tagged = new HashMap<>();
    private final BitSet tokenStarts = new BitSet();
    /** The characters that belong to some token. */
    private final BitSet inToken = new BitSet();

    private final BitSet sentenceStarts = new BitSet();
    private final BitSet doubts = new BitSet();
    private boolean marksSentences;
    private boolean isDivided;
    private int reached;

    /** Starts on a text; {@code line} is where its sentences are said to be unless their spans tell. */
    public SpannedText(String text, int line, ReaderContext context) {
        this.text = text;
        this.line = line;
        this.offset = context.text().add(text);
        this.segmenter = context.segmenter();
    }

    /** Adds a token with its tag, unless it overlaps another. */
    public boolean addToken(Span span) {
        if (!inToken.get(span.start(), span.end()).isEmpty()) {
            return false;
        }
        tagged.put(span.start(), span);
        tokenStarts.set(span.start());
        inToken.set(span.start(), span.end());
        sentenceStarts.set(span.start(), span.startsSentence());
        marksSentences |= span.startsSentence();
        return true;
    }

    /** Adds a group. They must come in the order of their starts. */
    public void addGroup(Span span) {
        groups.add(span);
    }

    /**
     * Adds all of one annotator's groups, in the order of their starts. Everyone's groups divide the same tokens.
     *
     * @param annotator empty if the source names nobody
     * @param isFinished whether a sentence in which they marked nothing is known to have no groups
     */
    public void addOpinion(String annotator, List<Span> theirs, boolean isFinished) {
        opinions.add(new Opinion(annotator, new ArrayDeque<>(theirs), isFinished));
    }

    /** Says that the sentence at this place has a group that we cannot hold, so that it is left to check. */
    public void doubt(int at) {
        doubts.set(at);
    }

    /** Whether some text will be in no token. */
    public boolean leavesTextOut() {
        return marksSentences
                && IntStream.range(0, text.length())
                        .anyMatch(i -> !inToken.get(i) && !Tokeniser.isSpace(text.charAt(i)));
    }

    @Override
    public @Nullable UnresolvedSentence next() {
        if (!isDivided) {
            divide();
        }
        int start = inToken.nextSetBit(reached);
        if (start < 0) {
            return groups.isEmpty() ? null : UnresolvedSentence.failed(untokenised(groups.remove()));
        }
        int end = sentenceStarts.nextSetBit(start + 1);
        reached = end < 0 ? text.length() : end;
        boolean isInDoubt = !doubts.get(start, reached).isEmpty();
        Span first = tagged.getOrDefault(start, groups.peek());
        UnresolvedSentence sentence = new UnresolvedSentence(first == null ? line : first.line());
        Map<Integer, Integer> starts = new HashMap<>();
        Map<Integer, Integer> ends = new HashMap<>();
        while (start >= 0 && start < reached && !sentence.isOverlong()) {
            int next = start + 1;
            while (inToken.get(next) && !tokenStarts.get(next)) {
                next++;
            }
            starts.put(start, sentence.words.size());
            addWord(sentence, start, next);
            ends.put(next, sentence.words.size());
            start = inToken.nextSetBit(next);
        }
        sentence.groups.addAll(take(groups, starts, ends, sentence));
        sentence.grouped = marksSentences || !sentence.groups.isEmpty();
        for (Opinion opinion : opinions) {
            List<UnresolvedSentence.Span> theirs = take(opinion.groups(), starts, ends, sentence);
            if (opinion.isFinished() || !theirs.isEmpty()) {
                sentence.groups.addAll(sentence.grouped ? List.of() : theirs);
                sentence.grouped = true;

                if (!opinion.annotator().isEmpty()) {
                    sentence.opinions.put(opinion.annotator(), theirs);
                }
            }
        }
        sentence.hasLooseSpans = true;
        sentence.isInDoubt = isInDoubt;
        return sentence;
    }

    /** Takes the groups of the sentence that has just been reached, given its tokens by their starts and ends. */
    private List<UnresolvedSentence.Span> take(
            Deque<Span> waiting,
            Map<Integer, Integer> starts,
            Map<Integer, Integer> ends,
            UnresolvedSentence sentence) {
        List<UnresolvedSentence.Span> taken = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.element().start() < reached) {
            Span group = waiting.remove();
            Integer from = starts.get(group.start());
            Integer to = ends.get(group.end());
            if (from != null && to != null) {
                taken.add(new UnresolvedSentence.Span(group.type(), from, to, group.line(), group.layer()));
            } else if (!sentence.isOverlong()) {
                sentence.fault(untokenised(group));
            }
        }
        return taken;
    }

    /** A group's ends divide tokens, and no sentence ends inside it. */
    private void divide() {
        isDivided = true;
        if (!marksSentences) {
            tokenise();
        }
        List<Span> all = new ArrayList<>(groups);
        opinions.forEach(opinion -> all.addAll(opinion.groups()));
        for (Span group : all) {
            tokenStarts.set(group.start());
            tokenStarts.set(group.end());
            sentenceStarts.clear(group.start() + 1, group.end());
        }
    }

    private void tokenise() {
        BitSet given = (BitSet) inToken.clone();
        if (text.length() < SHORT) {
            segmenter.sentencesOf(text).forEach(sentence -> mark(sentence.tokens(), given));
        } else {
            SentenceReader prose = new ProseReader(
                    new LineReader(Source.text("text", text), Optional.empty()),
                    segmenter,
                    SourceText.kept(length -> {}),
                    ProseReader.Layout.PARAGRAPHS,
                    note -> {});
            for (UnresolvedSentence sentence = prose.next(); sentence != null; sentence = prose.next()) {
                mark(sentence.places, given);
            }
        }
        tagged.values().forEach(token -> tokenStarts.set(token.end()));
    }

    private void mark(List<Token> sentence, BitSet given) {
        for (Token token : sentence) {
            tokenStarts.set(token.start(), tokenStarts.get(token.start()) || !given.get(token.start()));
            inToken.set(token.start(), token.end());
        }
        if (!sentence.isEmpty()) {
            sentenceStarts.set(
                    sentence.get(0).start(), tokenStarts.get(sentence.get(0).start()));
        }
    }

    private void addWord(UnresolvedSentence sentence, int start, int end) {
        Span tag = tagged.get(start);
        String word = text.substring(start, end);
        if (word.length() < SHORT && word.lines().count() > 1) {
            List<String> mended = segmenter.sentencesOf(word).stream()
                    .flatMap(one -> one.words().stream())
                    .toList();
            word = mended.size() == 1 ? mended.get(0) : word;
        }
        sentence.add(word, tag != null && tag.end() == end ? tag.type() : "", tag == null ? sentence.line : tag.line());
        sentence.places.add(new Token(word, offset + start, offset + end, List.of()));
    }

    private static LineFault untokenised(Span group) {
        return new LineFault(group.line(), "expected the group to start and end on words that have a tag's span");
    }
}
