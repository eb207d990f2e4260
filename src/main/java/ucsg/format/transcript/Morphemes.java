package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Puts morphemes together as the Leipzig rules do: {@code wa-}, {@code toto} gives {@code wa-toto}, and its gloss {@code 2-child}. */
final class Morphemes {
    /** What Toolbox and FLEx write for a missing analysis. */
    static final String MISSING = "***";

    private static final String MARKS = "-=~";
    private static final Pattern PUNCTUATION = Pattern.compile("[.,;:!?\"“”«»()…—]++");
    private static final Pattern AFFIX_CLASS =
            Pattern.compile("(?i)[ps]fx|su?ff?(ix)?|pref(ix)?|inf?ix|aff(ix)?|.*clitic");
    /** FLEx's numbers for homographs, and its other bookkeeping. */
    private static final Set<String> UNKEPT = Set.of("hn", "type", "variantTypes", "glsAppend", "glsPrepend");

    private Morphemes() {}

    /** The morphemes of each word, as their marks tell. */
    static List<List<Segment>> byWord(List<Segment> morphemes) {
        List<List<Segment>> words = new ArrayList<>();
        String last = "";
        for (Segment morpheme : morphemes) {
            if (words.isEmpty() || markBetween(last, morpheme.form).isEmpty()) {
                words.add(new ArrayList<>());
            }
            words.get(words.size() - 1).add(morpheme);
            last = morpheme.form;
        }
        return words;
    }

    /** The items of a line, with those that marks tie together joined. */
    static List<String> wordsOf(String line) {
        return byWord(Segment.itemsOf(line).stream().map(Segment::new).toList()).stream()
                .map(word -> word.size() == 1 ? word.get(0).form : joined(word, part -> part.form))
                .toList();
    }

    /** Some value of each morpheme, with the marks of their forms between. Empty if none has it. */
    static String joined(List<Segment> morphemes, Function<Segment, String> value) {
        StringBuilder joined = new StringBuilder();
        boolean hasAny = false;
        String last = "";
        for (Segment morpheme : morphemes) {
            if (morpheme.form.isEmpty() || !(bare(morpheme.form).isEmpty() || isPunctuation(morpheme.form))) {
                String own = bare(value.apply(morpheme)).replace(' ', '.');
                hasAny |= !isMissing(own);
                joined.append(
                                joined.isEmpty()
                                        ? ""
                                        : markBetween(last, morpheme.form)
                                                .orElse('-')
                                                .toString())
                        .append(isMissing(own) ? MISSING : own);
            }
            last = morpheme.form;
        }
        return hasAny ? joined.toString() : "";
    }

    /**
     * Gives a word the values of its morphemes. The stem has its tag and its lemma, unless it has its own.
     *
     * @param glossesMorphemes whether the file does, so that a gloss of the whole word needs another name
     */
    static void describe(Segment word, boolean glossesMorphemes) {
        if (glossesMorphemes) {
            word.put("word_gloss", word.get(TierRole.GLOSS));
        }
        if (word.parts.isEmpty()) {
            return;
        }
        Map<String, String> joined = new LinkedHashMap<>();
        Segment.put(joined, TierRole.MORPHEMES.plainName, joined(word.parts, part -> part.form));
        Segment stem = word.parts.stream().filter(Morphemes::isStem).findFirst().orElse(word.parts.get(0));
        for (String name : word.parts.stream()
                .flatMap(part -> part.values.keySet().stream())
                .filter(name -> !UNKEPT.contains(name))
                .distinct()
                .toList()) {
            boolean isOfStem = name.equals(TierRole.PART_OF_SPEECH.plainName) || name.equals(TierRole.LEMMA.plainName);
            boolean isTaken = word.values.containsKey(name) && !name.equals(TierRole.GLOSS.plainName);
            Segment.put(
                    joined,
                    isOfStem || isTaken ? "morpheme_" + name : name,
                    joined(word.parts, part -> part.values.getOrDefault(name, "")));
            String own = bare(stem.values.getOrDefault(name, ""));
            if (isOfStem && !isTaken && !isMissing(own)) {
                word.put(name, own);
            }
        }
        word.values.putAll(joined);
    }

    static boolean isPunctuation(String item) {
        return PUNCTUATION.matcher(item).matches();
    }

    static boolean isMissing(String value) {
        return value.isEmpty() || value.equals(MISSING) || value.matches("(?i)<?not.sure>?|\\?\\?\\?");
    }

    private static boolean isStem(Segment morpheme) {
        return !morpheme.form.isEmpty()
                && bare(morpheme.form).equals(morpheme.form)
                && !AFFIX_CLASS.matcher(morpheme.get(TierRole.PART_OF_SPEECH)).matches();
    }

    private static Optional<Character> markBetween(String first, String second) {
        char before = first.isEmpty() ? ' ' : first.charAt(first.length() - 1);
        char after = second.isEmpty() ? ' ' : second.charAt(0);
        return isMark(after) && before != '='
                ? Optional.of(after)
                : Optional.of(before).filter(Morphemes::isMark);
    }

    private static boolean isMark(char character) {
        return MARKS.indexOf(character) >= 0;
    }

    private static String bare(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isMark(text.charAt(start))) {
            start++;
        }
        while (start < end && isMark(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end).strip();
    }
}
