package ucsg.format.transcript;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.format.io.SourceLine;

/**
 * Finds the words of a CHAT utterance among its codes. They are those that {@code %mor} analyses: what is retraced, fillers,
 * fragments and words that were not said or not understood are left out, and a word with a replacement gives way to that.
 */
final class ChatCodes {
    private static final Pattern ITEM =
            Pattern.compile("\\[[^\\[\\]]*+]|\\+[<\",]\\S*+|[<>,;“”„‡]|[^\\s\\[<>,;“”„‡]++");
    private static final Pattern RETRACING = Pattern.compile("\\[(/{1,3}|/[-?]|e)]");
    private static final Pattern UNSAID =
            Pattern.compile("&.*|0(\\D.*)?|(xxx?|yyy?|www)(@.*)?|\\([0-9:.]++\\)|#[0-9_#]*+|-.?");
    private static final Pattern FINAL_STOP = Pattern.compile("(.*[^.?!])([.?!])");
    /** Marks of overlap, pitch, voice and stress; of what was left unsaid, long or broken within a word; and of a word's kind. */
    private static final Pattern MARKS = Pattern.compile(
            "↫[^↫]*+↫|[⌈⌉⌊⌋][2-9]?|[@$].*|[()^:ˈˌ‹›〔〕↑↓⇗↗→↘⇘∞≈≋≡∙∾↻⤇⤆⁑∆∇⁎⁇°◉▁▔☺♋∬∮§≠\\p{Cc}]|(?<!\\p{IsGreek})[ἩΫ](?!\\p{IsGreek})");

    private ChatCodes() {}

    static List<String> wordsOf(String utterance) {
        List<String> words = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        // Where the word or the bracketed stretch starts that a following code applies to.
        int scope = 0;
        for (Matcher items = ITEM.matcher(utterance); items.find(); ) {
            String item = items.group();
            if (item.equals("<")) {
                open.push(words.size());
            } else if (item.equals(">")) {
                scope = open.isEmpty() ? scope : open.pop();
            } else if (RETRACING.matcher(item).matches() || item.startsWith("[: ")) {
                words.subList(Math.min(scope, words.size()), words.size()).clear();
                if (item.startsWith("[: ")) {
                    Segment.itemsOf(item.substring(2, item.length() - 1)).forEach(word -> add(word, words));
                }
            } else if (!item.startsWith("[")) {
                scope = words.size();
                add(item, words);
            }
        }
        return words;
    }

    private static void add(String item, List<String> words) {
        Matcher stopped = FINAL_STOP.matcher(item);
        if (item.startsWith("+")) {
            // One that ends in a stop ends the utterance; the others link it to the one before.
            if (item.matches(".*[.?!]")) {
                words.add(item.equals("+...") ? "..." : item.substring(item.length() - 1));
            }
        } else if (item.matches("[,„‡]")) {
            if (!words.isEmpty() && !words.get(words.size() - 1).equals(",")) {
                words.add(",");
            }
        } else if (stopped.matches()) {
            add(stopped.group(1), words);
            words.add(stopped.group(2));
        } else if (!UNSAID.matcher(item).matches()) {
            String word = SourceLine.trim(MARKS.matcher(item).replaceAll(""));
            if (!word.isEmpty() && !UNSAID.matcher(word).matches()) {
                words.add(word);
            }
        }
    }
}
