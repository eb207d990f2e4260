package ucsg.format.transcript;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import ucsg.annotation.Fact;
import ucsg.format.base.FileSample;
import ucsg.links.Links;
import ucsg.syntax.Token;
import ucsg.text.Segmenter;
import ucsg.text.Tokeniser;

/**
 * Gives a CHAT utterance its tokens, with what {@code %mor} and {@code %gra} say of them. A word's item, such as
 * {@code pro|it~cop|be&3S}, has a part for each clitic. The word is divided only if the pack's tokeniser divides it.
 */
final class ChatMorphology {
    private static final Pattern CLITIC = Pattern.compile("[~$]");
    private static final Pattern PUNCTUATION = Pattern.compile("(cm|beg|end|bq2?|eq2?|punct)\\|.*|[^|]*+");
    private static final Pattern LINK = Pattern.compile("([0-9]{1,5})\\|([0-9]{1,5})\\|(\\S++)");

    private final Utterance utterance;
    private final Segmenter segmenter;
    private final StringBuilder text = new StringBuilder();
    /** For each part of the items, which {@code %gra} numbers, its token; negative if it has none. */
    private final List<Integer> tokensOfParts = new ArrayList<>();

    ChatMorphology(Utterance utterance, Segmenter segmenter) {
        this.utterance = utterance;
        this.segmenter = segmenter;
    }

    /** Adds the words, and returns whether the tier, if there is one, has an item for each. */
    boolean add(List<String> words, String tier) {
        List<String> all = Segment.itemsOf(tier);
        boolean fits = FileSample.count(all, ChatMorphology::isOfWord) == FileSample.count(words, Segment::hasLetters);
        Deque<String> items = new ArrayDeque<>(fits ? all : List.of());
        for (String word : words) {
            boolean isWord = Segment.hasLetters(word);
            while (!items.isEmpty() && (items.element().startsWith("0") || (isWord && !isOfWord(items.element())))) {
                items.remove();
                tokensOfParts.add(-1);
            }
            // Older files have no items for the marks within an utterance.
            boolean hasItem = !items.isEmpty()
                    && isWord == isOfWord(items.element())
                    && (isWord
                            || items.element().contains("|") == word.matches("[,“”]")
                            || word.equals(items.element()));
            add(word, hasItem ? List.of(CLITIC.split(items.remove(), -1)) : List.of());
        }
        utterance.text = text.toString();
        return fits || all.isEmpty();
    }

    /** A word that has several parts takes the link of the one whose head is outside it. */
    void link(String tier) {
        Set<Integer> linked = new HashSet<>();
        for (MatchResult link : LINK.matcher(tier).results().toList()) {
            int token = tokenOf(link.group(1));
            boolean isRoot = Integer.parseInt(link.group(2)) == 0;
            int head = isRoot ? Fact.ROOT : tokenOf(link.group(2));
            if (token >= 0 && (isRoot || head >= 0) && head != token && linked.add(token)) {
                utterance.links.add(Links.link(Links.BETWEEN_WORDS, link.group(3), token, head));
            }
        }
    }

    private int tokenOf(String number) {
        int part = Integer.parseInt(number) - 1;
        return part >= 0 && part < tokensOfParts.size() ? tokensOfParts.get(part) : -1;
    }

    private static boolean isOfWord(String item) {
        return !item.startsWith("0") && !PUNCTUATION.matcher(item).matches();
    }

    private void add(String word, List<String> parts) {
        List<String> pieces = segmenter.tokensOf(word).stream().map(Token::text).toList();
        boolean divides = pieces.size() > 1
                && pieces.stream().allMatch(Segment::hasLetters)
                && String.join("", pieces).equals(word)
                && !Tokeniser.isUnspaced(word);
        List<String> forms = divides ? pieces : List.of(word);
        int first = utterance.words.size();
        for (String form : forms) {
            Segment token = new Segment(form);
            token.isToken = true;
            utterance.words.add(token);
        }
        text.append(word).append(' ');
        boolean isOneEach = forms.size() == parts.size();
        for (int part = 0; part < parts.size(); part++) {
            tokensOfParts.add(isOneEach ? first + part : first);
            if ((isOneEach || part == 0) && isOfWord(parts.get(part))) {
                describe(
                        utterance.words.get(isOneEach ? first + part : first),
                        parts.get(part),
                        isOneEach ? parts.get(part) : String.join("~", parts));
            }
        }
    }

    /** Reads {@code un#v|tie-PAST=gloss}, or a compound such as {@code n|+n|ice+n|cream}. Of alternatives, the first counts. */
    private static void describe(Segment token, String part, String whole) {
        String analysis = part.replaceFirst("(?s)(?<=\\|.{1,80})\\^.*", "");
        int bar = analysis.indexOf('|');
        int tag = analysis.lastIndexOf('#', bar) + 1;
        String[] stemAndGloss = analysis.substring(bar + 1).split("=", 2);
        String stems = stemAndGloss[0]
                .replaceAll("\\+[^|+]*+\\|", "+")
                .replaceAll("[-&][^+]*+", "")
                .replaceFirst("^\\+", "");
        token.put(TierRole.PART_OF_SPEECH.plainName, analysis.substring(tag, bar));
        token.put(TierRole.LEMMA.plainName, analysis.substring(0, tag).replace("#", "") + stems.replace('–', '-'));
        token.put(TierRole.GLOSS.plainName, stemAndGloss.length > 1 ? stemAndGloss[1] : "");
        token.put("mor", whole);
    }
}
