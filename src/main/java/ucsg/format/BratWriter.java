package ucsg.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * Writes brat's stand-off annotations: a span for each group, a span for each token with its tag as the type, and an
 * attribute on each sentence's first token. Offsets count code points, as brat's do.
 */
final class BratWriter {
    static final String SENTENCE_START = "SentenceStart";
    private static final Pattern ON_ONE_LINE = Pattern.compile("[^\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private final StringBuilder text = new StringBuilder();
    /** Where the current document starts in the text; absent while sentences are laid out here, one a line. */
    private OptionalInt document = OptionalInt.empty();

    private int cursor;
    private int codePointsToCursor;
    private long spans;
    private long sentences;

    /** The text that the annotations so far point into. */
    String text() {
        return text.toString();
    }

    void startDocument(String source) {
        if (!text.isEmpty()) {
            text.append(text.charAt(text.length() - 1) == '\n' ? "\n" : "\n\n");
        }
        document = OptionalInt.of(text.length());
        text.append(source);
    }

    String linesOf(Sentence sentence, Analysis analysis) {
        List<Token> tokens = document.isPresent() ? sentence.tokens() : laidOut(sentence.tokens());
        int base = document.orElse(0);
        StringBuilder lines = new StringBuilder();
        for (Group group : analysis.cover()) {
            if (!group.type().isOutside()) {
                int start = base + tokens.get(group.start()).start();
                lines.append(span(
                        group.type().name(),
                        start,
                        base + tokens.get(group.end() - 1).end()));
            }
            for (int i = group.start(); i < group.end(); i++) {
                Token token = tokens.get(i);
                lines.append(span(analysis.tags().get(i).name(), base + token.start(), base + token.end()));
                if (i == 0) {
                    lines.append("A" + ++sentences + "\t" + SENTENCE_START + " T" + spans + "\n");
                }
            }
        }
        return lines.toString();
    }

    private List<Token> laidOut(List<Token> tokens) {
        List<Token> placed = new ArrayList<>();
        int offset = text.length();
        for (int i = 0; i < tokens.size(); i++) {
            placed.add(Token.at(offset, tokens.get(i).text()));
            offset = placed.get(i).end() + (Spacing.touchesNext(tokens, i) ? 0 : 1);
        }
        text.append(Spacing.textOf(tokens)).append('\n');
        return placed;
    }

    /** A span may not hold a line end, so one that wraps is written as fragments. */
    private String span(String type, int start, int end) {
        StringJoiner offsets = new StringJoiner(";");
        StringJoiner quoted = new StringJoiner(" ");
        Matcher fragment = ON_ONE_LINE.matcher(text).region(start, end);
        while (fragment.find()) {
            offsets.add(codePointsTo(fragment.start()) + " " + codePointsTo(fragment.end()));
            quoted.add(fragment.group());
        }
        return "T" + ++spans + "\t" + type + " " + offsets + "\t" + quoted + "\n";
    }

    private int codePointsTo(int index) {
        codePointsToCursor +=
                index >= cursor ? text.codePointCount(cursor, index) : -text.codePointCount(index, cursor);
        cursor = index;
        return codePointsToCursor;
    }
}
