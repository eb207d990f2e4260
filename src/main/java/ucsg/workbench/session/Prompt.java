package ucsg.workbench.session;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line to type in, with choices that follow what is typed.
 *
 * @param keeps whether leaving the line, other than by Escape, takes the highlighted choice if the text has changed, so that it is not lost
 * @param hint what to say while there is no choice
 */
public record Prompt(String title, String text, boolean keeps, String hint, Function<String, List<Choice>> choices) {
    /** A prompt for free text. */
    public Prompt(String title, String text, boolean keeps, Function<String, List<Choice>> choices) {
        this(title, text, keeps, "Type it and press Enter, or press Esc to leave", choices);
    }

    /**
     * Something to choose, and what then happens.
     *
     * @param onward what happens if it is chosen with Tab, which may go on to ask about the next thing
     * @param passedOver whether the highlight starts below it, so that it is taken only on purpose
     */
    public record Choice(String label, String detail, Runnable action, Runnable onward, boolean passedOver) {
        public Choice(String label, String detail, Runnable action, Runnable onward) {
            this(label, detail, action, onward, false);
        }

        public Choice(String label, String detail, Runnable action) {
            this(label, detail, action, action);
        }
    }

    /** A prompt that narrows fixed choices: to those whose label starts with the text, then those that mention it. */
    public static Prompt among(String title, List<Choice> choices) {
        return new Prompt(
                title, "", false, "Nothing matches", typed -> matching(typed, choices, Choice::label, Choice::detail));
    }

    /** What some text finds, in the order of {@link #among}. */
    public static <T> List<T> matching(
            String typed, List<T> all, Function<T, String> label, Function<T, String> detail) {
        String text = lower(typed.strip());
        return Stream.of(
                        all.stream().filter(one -> lower(label.apply(one)).equals(text)),
                        all.stream().filter(one -> lower(label.apply(one)).startsWith(text)),
                        all.stream().filter(one -> mentions(label.apply(one) + " " + detail.apply(one), text)))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private static boolean mentions(String description, String text) {
        String all = " " + lower(description);
        return Pattern.compile(" +").splitAsStream(text).allMatch(word -> all.contains(" " + word));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
