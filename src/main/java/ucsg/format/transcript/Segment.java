package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ucsg.format.io.InputLimit;
import ucsg.format.io.SourceLine;
import ucsg.format.io.Spacing;

/** A word or a morpheme, with what the other tiers say of it. */
final class Segment {
    final String form;
    /** By their plain names. */
    final Map<String, String> values = new LinkedHashMap<>(4);
    /** A word's morphemes. */
    final List<Segment> parts = new ArrayList<>();
    /** Whether the file has set its punctuation apart already. */
    boolean isToken;

    Segment(String form) {
        this.form = singleSpaced(form);
    }

    /** A second value of one name is added to the first. */
    void put(String name, String value) {
        put(values, name, value);
    }

    String get(TierRole role) {
        return values.getOrDefault(role.plainName, "");
    }

    static void put(Map<String, String> values, String name, String value) {
        String plain = singleSpaced(value);
        if (!plain.isEmpty()) {
            values.merge(
                    name,
                    plain,
                    (old, more) -> old.length() > InputLimit.SENTENCE_CHARACTERS.most() ? old : old + " " + more);
        }
    }

    static String singleSpaced(String text) {
        return SourceLine.trim(String.join(" ", itemsOf(Spacing.onOneLine(text))));
    }

    /** What stands between the spaces of a text. */
    static List<String> itemsOf(String text) {
        return new SourceLine(1, text).items();
    }

    static boolean hasLetters(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }
}
