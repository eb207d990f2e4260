package ucsg.format;

import java.util.ArrayList;
import java.util.List;
import ucsg.syntax.Token;

/** A sentence as a format's reader found it, with its tags and group types still as they were written. */
final class Draft {
    static final int MOST_TOKENS = 5000;

    /** A token; its tag is empty if it has none. */
    record Word(String text, String tag, int line) {}

    /** A group, or a decision about one. */
    record Span(String type, int start, int end, int line) {}

    final int line;
    final List<Word> words = new ArrayList<>();
    final List<Span> groups = new ArrayList<>();
    final List<Span> required = new ArrayList<>();
    final List<Span> forbidden = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();
    /** Where the words stand in the source, if it is prose. */
    final List<Token> places = new ArrayList<>();
    /** Whether the source gives groups, even if this sentence has none. */
    boolean grouped;

    /** See {@link Entry#remainder}. */
    String remainder = "";

    Draft(int line) {
        this.line = line;
    }

    /** A sentence of prose, whose tokens were cut from text that starts at {@code offset} of the source. */
    static Draft of(List<Token> tokens, int offset, int line) {
        Draft draft = new Draft(line);
        for (Token token : tokens) {
            draft.add(token.text(), "", line);
            draft.places.add(Token.at(offset + token.start(), token.text()));
        }
        return draft;
    }

    /** Adds a token. Those past the limit are dropped, so that a source without sentence ends cannot fill memory. */
    void add(String text, String tag, int at) {
        if (words.size() == MOST_TOKENS) {
            faults.add(new Fault(
                    line, "the sentence has more than " + MOST_TOKENS + " tokens; mark where its sentences end"));
        }
        if (!isOverlong()) {
            words.add(new Word(text, tag, at));
        }
    }

    boolean isOverlong() {
        return words.size() > MOST_TOKENS;
    }

    void expected(int at, String expected, String found) {
        if (faults.size() < MOST_TOKENS) {
            faults.add(Fault.expected(at, expected, found));
        }
    }
}
