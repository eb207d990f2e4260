package ucsg.format.base;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.text.Tokeniser;

/**
 * Lets any token stand in a format that splits at spaces. A backslash is special only before the characters in
 * {@link #ESCAPED} and in a Unicode escape, so most backslashes in other people's files are read as they are.
 */
public final class Escapes {
    private static final String ESCAPED = "\\_/[]<>-\"";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[" + Pattern.quote(ESCAPED) + "]|u\\p{XDigit}{4})");

    private static final Pattern NUMBERED = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    /** The numbers of control characters, blanks and the backslash. Any other escape in a value is the value's own text. */
    private static final String VALUE_NUMBERS =
            "u(?:00[0189][0-9A-F]|00[2A]0|005C|007F|1680|20[0-5][0-9A-F]|3000|FEFF)";

    private static final Pattern ESCAPE_IN_VALUE = Pattern.compile("\\\\" + VALUE_NUMBERS);
    private static final Pattern UNSAFE_IN_VALUE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]|^[\\p{Zs}\\u200B\\uFEFF]|[\\p{Zs}\\u200B\\uFEFF]\\z|\\\\(?="
                    + VALUE_NUMBERS + ")");

    private Escapes() {}

    /** The word without white space, and with a backslash before each of the {@code special} characters. */
    public static String escape(String word, String special) {
        if (special.isEmpty() && isPlain(word)) {
            return word;
        }
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < word.length(); ) {
            int c = word.codePointAt(i);
            i += Character.charCount(c);
            if (c == ' ') {
                escaped.append("\\_");
            } else if (isUnwritable(c)) {
                escaped.append(numbered(c));
            } else if (special.indexOf(c) >= 0 || (c == '\\' && i < word.length() && mayMislead(word.charAt(i)))) {
                escaped.append('\\').appendCodePoint(c);
            } else {
                escaped.appendCodePoint(c);
            }
        }
        return escaped.toString();
    }

    /** A tag's or type's name, with each of the {@code special} characters written by its Unicode number. */
    public static String escapeLabel(String name, String special) {
        if (isPlain(name) && special.chars().allMatch(c -> name.indexOf(c) < 0)) {
            return name;
        }
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean misleads = c == '\\'
                    && (i + 1 == name.length()
                            || mayMislead(name.charAt(i + 1))
                            || special.indexOf(name.charAt(i + 1)) >= 0);
            escaped.append(
                    misleads || Tokeniser.isSpace(c) || special.indexOf(c) >= 0 ? numbered(c) : String.valueOf(c));
        }
        return escaped.toString();
    }

    /**
     * A tag's or type's name for a column of its own, where it stands as it is but for invisible characters. Those are
     * written by their Unicode numbers, and so is a backslash that would be read as starting one.
     */
    public static String escapeName(String name) {
        if (isPlain(name)) {
            return name;
        }
        StringBuilder escaped = new StringBuilder();
        NUMBERED.matcher(name)
                .replaceAll("\\\\u005Cu$1")
                .codePoints()
                .forEach(c -> escaped.append(isUnwritable(c) ? numbered(c) : Character.toString(c)));
        return escaped.toString();
    }

    public static String unescapeName(String written) {
        return written.indexOf('\\') < 0
                ? written
                : NUMBERED.matcher(written)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** Text with its first character written by number, so that a reader does not take it for one of its format's own words. */
    public static String disguise(String text) {
        return numbered(text.charAt(0)) + text.substring(1);
    }

    private static String numbered(int c) {
        return String.format("\\u%04X", c);
    }

    /** The cell of a further column without its spaces. Such cells have backslashes of their own, which stay as they are. */
    public static String escapeCell(String cell) {
        return cell.replace("\\_", "\\u005C_").replace(" ", "\\_");
    }

    /** A field's value for a cell, where it stands as it is but for tabs, line ends and blanks at its ends. Those are written by their Unicode numbers. */
    public static String escapeValue(String value) {
        return isPlain(value)
                ? value
                : UNSAFE_IN_VALUE
                        .matcher(value)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(numbered(found.group().charAt(0))));
    }

    public static String unescapeValue(String written) {
        return written.indexOf('\\') < 0
                ? written
                : ESCAPE_IN_VALUE
                        .matcher(written)
                        .replaceAll(found -> Matcher.quoteReplacement(unescapeName(found.group())));
    }

    public static String unescapeCell(String written) {
        return written.replace("\\_", " ").replace("\\u005C_", "\\_");
    }

    public static String unescape(String written) {
        if (written.indexOf('\\') < 0) {
            return written;
        }
        return ESCAPE.matcher(written).replaceAll(found -> {
            String escape = found.group().substring(1);
            String meant = escape.length() > 1 ? Character.toString(Integer.parseInt(escape.substring(1), 16)) : escape;
            return Matcher.quoteReplacement(escape.equals("_") ? " " : meant);
        });
    }

    private static boolean isPlain(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c <= ' ' || c > '~' || c == '\\') {
                return false;
            }
        }
        return true;
    }

    private static boolean isUnwritable(int c) {
        return Tokeniser.isSpace(c) || Character.getType(c) == Character.SURROGATE;
    }

    private static boolean mayMislead(char afterBackslash) {
        return afterBackslash == 'u' || ESCAPED.indexOf(afterBackslash) >= 0 || isUnwritable(afterBackslash);
    }
}
