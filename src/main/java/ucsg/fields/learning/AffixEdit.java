package ucsg.fields.learning;

import java.util.Optional;

/** A change at the ends of a word, such as "ies" to "y". It is blind to letter case. */
record AffixEdit(String oldStart, String newStart, String oldEnd, String newEnd) {
    static final AffixEdit NONE = new AffixEdit("", "", "", "");

    /** Longer texts are not compared, which bounds the cost. */
    static final int LONGEST = 60;

    /** A shorter stem is believed only at the start of both texts. Elsewhere it is mostly chance. */
    private static final int SHORTEST_INNER_STEM = 3;

    /** The edit around the longest stem that a word and its value share; empty if they share none. */
    static Optional<AffixEdit> between(String word, String value) {
        String from = lower(word);
        String to = lower(value);
        if (from.equals(to)) {
            return Optional.of(NONE);
        }
        if (from.length() > LONGEST || to.length() > LONGEST) {
            return Optional.empty();
        }
        int longest = 0;
        int inWord = 0;
        int inValue = 0;
        for (int i = 0; i < from.length(); i++) {
            for (int j = 0; j < to.length(); j++) {
                int length = 0;
                while (i + length < from.length()
                        && j + length < to.length()
                        && from.charAt(i + length) == to.charAt(j + length)) {
                    length++;
                }
                if (length > longest && (i + j == 0 || length >= SHORTEST_INNER_STEM)) {
                    longest = length;
                    inWord = i;
                    inValue = j;
                }
            }
        }
        return longest == 0
                ? Optional.empty()
                : Optional.of(new AffixEdit(
                        from.substring(0, inWord),
                        to.substring(0, inValue),
                        from.substring(inWord + longest),
                        to.substring(inValue + longest)));
    }

    /** Lower case of the same length, which {@link String#toLowerCase} does not promise. */
    static String lower(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.toLowerCase(letters[i]);
        }
        return new String(letters);
    }

    boolean fits(String lowerWord) {
        return lowerWord.length() > oldStart.length() + oldEnd.length()
                && lowerWord.startsWith(oldStart)
                && lowerWord.endsWith(oldEnd);
    }

    /** The stem keeps its capitals. */
    String applyTo(String word) {
        return newStart + word.substring(oldStart.length(), word.length() - oldEnd.length()) + newEnd;
    }
}
