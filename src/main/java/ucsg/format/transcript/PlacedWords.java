package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ucsg.syntax.Token;
import ucsg.text.Segmenter;
import ucsg.text.Tokeniser;

/**
 * An utterance's tokens, where the file has words of its own. Each word is one token, whatever the tokeniser would make of it,
 * so that its gloss stays true. The tokeniser divides only what lies between them.
 *
 * @param words by the index of their tokens
 */
record PlacedWords(String text, List<Token> tokens, Map<Integer, Segment> words) {
    /** Apostrophes are missing from these two, since they are often letters. */
    private static final String OPENING = "\"“„«‹([{¿¡「『（";

    private static final String CLOSING = "\"”“»›)]}」』）.,;:!?…،؛，、；：";

    /** Absent if the text does not have these words, or as many others in their places. */
    static Optional<PlacedWords> in(String text, List<Segment> all, Segmenter segmenter) {
        List<Segment> words = all.stream().filter(PlacedWords::isWord).toList();
        List<String> items =
                Segment.itemsOf(text).stream().filter(Segment::hasLetters).toList();
        return find(
                        text,
                        words,
                        words.stream().map(word -> coreOf(word.form, word)).toList(),
                        segmenter)
                .or(() -> items.size() != words.size()
                        ? Optional.empty()
                        : find(
                                text,
                                words,
                                IntStream.range(0, items.size())
                                        .mapToObj(i -> withoutPunctuation(items.get(i), words.get(i)))
                                        .toList(),
                                segmenter));
    }

    /** The words put together, with punctuation that stands alone drawn up to its word. */
    static PlacedWords of(List<Segment> words, Segmenter segmenter) {
        StringBuilder text = new StringBuilder();
        List<Token> cores = new ArrayList<>();
        boolean opens = true;
        boolean isQuoting = false;
        for (Segment word : words) {
            if (word.form.isEmpty()) {
                continue;
            }
            boolean isMark = !Segment.hasLetters(word.form);
            boolean isQuote = word.form.equals("\"");
            boolean isOpening = isMark && (isQuote ? !isQuoting : OPENING.indexOf(word.form.charAt(0)) >= 0);
            boolean touches = opens
                    || (isMark && !isOpening && isClosing(word.form.charAt(0)))
                    || (Tokeniser.isUnspaced(word.form) && Tokeniser.isUnspaced(text.substring(text.length() - 1)));
            text.append(touches ? "" : " ");
            if (isWord(word)) {
                String core = coreOf(word.form, word);
                cores.add(Token.at(text.length() + word.form.indexOf(core), core));
            }
            text.append(word.form);
            opens = isOpening;
            isQuoting ^= isMark && word.form.contains("\"");
        }
        return around(
                text.toString(),
                cores,
                words.stream().filter(PlacedWords::isWord).toList(),
                segmenter);
    }

    private static boolean isWord(Segment word) {
        return !word.form.isEmpty() && (word.isToken || Segment.hasLetters(word.form));
    }

    private static Optional<PlacedWords> find(
            String text, List<Segment> words, List<String> forms, Segmenter segmenter) {
        List<Token> cores = new ArrayList<>();
        int reached = 0;
        for (int i = 0; i < forms.size(); i++) {
            String form = forms.get(i);
            String next = i + 1 < forms.size() ? forms.get(i + 1) : " ";
            int start = reached;
            while (start < text.length()
                    && !(text.regionMatches(true, start, form, 0, form.length())
                            && (start == reached || isBoundary(text, start))
                            && (isBoundary(text, start + form.length())
                                    || text.regionMatches(true, start + form.length(), next, 0, next.length())))) {
                start++;
            }
            if (start == text.length()) {
                return Optional.empty();
            }
            reached = start + form.length();
            cores.add(Token.at(start, text.substring(start, reached)));
        }
        return Optional.of(around(text, cores, words, segmenter));
    }

    private static PlacedWords around(String text, List<Token> cores, List<Segment> words, Segmenter segmenter) {
        List<Token> tokens = new ArrayList<>();
        Map<Integer, Segment> placed = new TreeMap<>();
        int reached = 0;
        for (int i = 0; i <= cores.size(); i++) {
            String gap = text.substring(reached, i < cores.size() ? cores.get(i).start() : text.length());
            for (Token token : gap.isBlank() ? List.<Token>of() : segmenter.tokensOf(gap)) {
                tokens.add(Token.at(reached + token.start(), token.text()));
            }
            if (i < cores.size()) {
                placed.put(tokens.size(), words.get(i));
                tokens.add(cores.get(i));
                reached = cores.get(i).end();
            }
        }
        return new PlacedWords(text, tokens, placed);
    }

    private static boolean isBoundary(String text, int at) {
        return at == 0
                || at == text.length()
                || !isInWord(text.charAt(at - 1))
                || !isInWord(text.charAt(at))
                || Tokeniser.isUnspaced(text.substring(at - 1, at + 1));
    }

    private static boolean isInWord(char character) {
        return Character.isUnicodeIdentifierPart(character) || Character.isSurrogate(character);
    }

    private static String coreOf(String form, Segment word) {
        return word.isToken ? form : withoutPunctuation(form, word);
    }

    /** A colon that the word's morphemes have too marks a long vowel. A bracket that opens inside a word is part of it. */
    private static String withoutPunctuation(String form, Segment word) {
        int start = 0;
        int end = form.length();
        while (start < end - 1 && OPENING.indexOf(form.charAt(start)) >= 0 && !closesInside(form, start)) {
            start++;
        }
        boolean hasLongVowel = word.get(TierRole.MORPHEMES).endsWith(":");
        while (start < end - 1
                && isClosing(form.charAt(end - 1))
                && !(hasLongVowel && form.charAt(end - 1) == ':')
                && !(form.charAt(end - 1) == ')' && form.indexOf('(', start) >= 0)) {
            end--;
        }
        return form.substring(start, end).strip();
    }

    private static boolean closesInside(String form, int opening) {
        int closing = form.charAt(opening) == '(' ? form.indexOf(')', opening) : -1;
        return closing > 0 && closing + 1 < form.length() && Character.isLetter(form.charAt(closing + 1));
    }

    private static boolean isClosing(char character) {
        return CLOSING.indexOf(character) >= 0 || Tokeniser.isSentenceEnd(String.valueOf(character));
    }
}
