package ucsg.fields.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.lexicon.Spelling;
import ucsg.ranking.crf.FeatureHash;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/**
 * A word or a group that may have a value, with what is known of its place in the sentence.
 *
 * @param start its first token
 * @param tag a word's tag or a group's type; empty if it has none
 * @param context hashed features. Stored weights depend on their numbers
 */
record FieldUnit(int start, String text, String tag, int[] context, Reading reading) {
    /**
     * What an encoder makes of a unit. Both arrays are empty without one.
     *
     * @param vector standardised
     * @param pairOdds the log odds of each pair that the encoder's features head knows
     */
    record Reading(float[] vector, float[] pairOdds) {
        static final Reading NONE = new Reading(new float[0], new float[0]);
    }

    private static final int LONGEST_ENDING = 6;
    private static final int LONGEST_BEGINNING = 3;
    private static final int LOOK_AHEAD = 4;

    /** A sentence's units: these groups, or else its words. {@code readings} has one for each, or none at all. */
    static List<FieldUnit> allOf(
            List<String> words, List<Tag> tags, Optional<List<Group>> groups, List<Reading> readings) {
        Surroundings around = new Surroundings(
                words.stream().map(Spelling::keyOf).toList(),
                tags.stream()
                        .map(tag -> tag.equals(SchemeDefinition.NO_TAG) ? "" : tag.name())
                        .toList());
        List<FieldUnit> units = new ArrayList<>();
        for (int i = 0; i < groups.map(List::size).orElse(words.size()); i++) {
            int start = groups.isPresent() ? groups.get().get(i).start() : i;
            int end = groups.isPresent() ? groups.get().get(i).end() : i + 1;
            String tag = groups.isPresent() ? groups.get().get(i).type().name() : around.tag(i);
            String text = String.join(" ", words.subList(start, end));
            units.add(new FieldUnit(
                    start,
                    text,
                    tag,
                    around.featuresOf(start, end, text, tag),
                    readings.isEmpty() ? Reading.NONE : readings.get(i)));
        }
        return units;
    }

    String key() {
        return Spelling.keyOf(text);
    }

    static String ending(String text, int length) {
        return text.substring(Math.max(0, text.length() - length));
    }

    /** The hash code of a feature, from its number and its values. */
    static int feature(int number, String... values) {
        int hash = number;
        for (String value : values) {
            hash = FeatureHash.mix(hash, value.hashCode());
        }
        return hash;
    }

    private record Surroundings(List<String> keys, List<String> tags) {
        String key(int token) {
            return token < 0 || token >= keys.size() ? " " : keys.get(token);
        }

        String tag(int token) {
            return token < 0 || token >= tags.size() ? " " : tags.get(token);
        }

        int[] featuresOf(int start, int end, String text, String tag) {
            String key = Spelling.keyOf(text);
            String shape = shapeOf(text);
            String before = key(start - 1);
            String after = key(end);
            IntStream.Builder found = IntStream.builder()
                    .add(feature(1, ""))
                    .add(feature(2, key))
                    .add(feature(3, shape, tag, start == 0 ? "first" : ""))
                    .add(feature(4, before))
                    .add(feature(5, after))
                    .add(feature(6, key, before))
                    .add(feature(7, key, after))
                    .add(feature(8, ending(before, 2), tag))
                    .add(feature(9, ending(after, 2), tag))
                    .add(feature(10, shape, shapeOfKey(before), tag));
            for (int length = 1; length <= Math.min(LONGEST_ENDING, key.length()); length++) {
                found.add(feature(11, ending(key, length))).add(feature(12, ending(key, length), tag));
            }
            for (int length = 2; length <= Math.min(LONGEST_BEGINNING, key.length()); length++) {
                found.add(feature(13, key.substring(0, length)));
            }
            if (!tag.isEmpty()) {
                found.add(feature(14, tag))
                        .add(feature(15, tag, tag(start - 1)))
                        .add(feature(16, tag, tag(end)))
                        .add(feature(17, tag, tag(end), tag(end + 1)))
                        .add(feature(18, tag, after))
                        .add(feature(19, tag, key));
                // An adjective's case may be settled by a postposition some words on.
                for (int ahead = 1; ahead < LOOK_AHEAD; ahead++) {
                    found.add(feature(19 + ahead, tag, key(end + ahead)));
                }
            }
            for (int token = start; token < end && end - start > 1; token++) {
                found.add(feature(30, key(token), token == start ? "first" : token == end - 1 ? "last" : ""));
            }
            return found.build().distinct().toArray();
        }

        private static String shapeOfKey(String key) {
            return key.chars().anyMatch(Character::isLetterOrDigit) ? "" : "mark";
        }

        private static String shapeOf(String text) {
            return (!text.isEmpty() && Character.isUpperCase(text.codePointAt(0)) ? "X" : "")
                    + (text.codePoints().skip(1).anyMatch(Character::isUpperCase) ? "x" : "")
                    + (text.codePoints().anyMatch(Character::isLowerCase) ? "a" : "")
                    + (text.codePoints().anyMatch(Character::isDigit) ? "0" : "")
                    + (text.indexOf('-') >= 0 ? "-" : "");
        }
    }
}
