package ucsg.format;

import java.util.ArrayList;
import java.util.List;
import ucsg.text.Tokeniser;

/**
 * A line of a source, without its ending.
 *
 * @param number counted from 1
 * @param broken where its first undecodable bytes are, or -1
 */
record Line(int number, String text, int broken) {
    /** The stretches between spaces and tabs. */
    List<String> items() {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) <= ' ') {
                if (i > start) {
                    String item = trim(text.substring(start, i));
                    if (!item.isEmpty()) {
                        items.add(item);
                    }
                }
                start = i + 1;
            }
        }
        return items;
    }

    boolean isBlank() {
        return text.chars().allMatch(Tokeniser::isSpace);
    }

    /** The text without any kind of space at its ends. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Tokeniser.isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && Tokeniser.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
