package ucsg.format.io;

import java.util.Locale;
import ucsg.syntax.BadInputException;

/** The limits on input, as {@code docs/reference/formats.md} states them. They keep reading within a 512 MB heap. */
public enum InputLimit {
    LINE(10_000_000, "the line has more than %,d characters; break it into shorter lines"),
    JSON_LINE(
            4_000_000, "the line or object has more than %,d characters; write one sentence a line, with fewer parses"),
    SENTENCE_TOKENS(5_000, "the sentence has more than %,d tokens; mark where its sentences end"),
    SENTENCE_CHARACTERS(200_000, "the sentence has more than %,d characters; mark where its sentences end"),
    SENTENCE_COLUMNS(
            2_000_000, "the sentence's rows and comments have more than %,d characters; put a blank line after each"),
    DEPTH(300, "brackets or elements nest more than %,d deep; check that each is closed"),
    XML_ITEM(10_000_000, "a tag or comment has more than %,d characters; check that each is closed"),
    XML_NAMES(10_000, "the XML has more than %,d different names, so it is no corpus"),
    UNPACKED(500_000_000, "it unpacks to more than %,d bytes; unpack or divide it first"),
    DOCUMENT_TEXT(10_000_000, "the document has more than %,d characters and tags; divide it"),
    PDF_PAGE(200_000, "a page has more than %,d characters; save its text as a plain text file"),
    HTML_TAGS(1_000_000, "the page has more than %,d tags; divide it"),
    PASSAGE(1_000_000, "a paragraph or cell has more than %,d characters; divide it"),
    BRAT(5_000_000, "a brat text has more than %,d characters, or its annotations ten times that; divide them"),
    ANNOTATIONS(500_000, "more than %,d annotations are too many to hold at once; divide the file"),
    TIERS(1_000, "the file has more than %,d tiers; remove those that are not needed"),
    TOKENS_AT_ONCE(2_000_000, "more than %,d tokens are too many to hold at once; take them in parts"),
    SENTENCES_AT_ONCE(300_000, "more than %,d sentences are too many to hold at once; take them in parts"),
    TEXT_AT_ONCE(20_000_000, "more than %,d characters of text are too many to hold at once; take them in parts"),
    COLUMNS_AT_ONCE(
            100_000_000,
            "more than %,d characters of further columns and comments are too many to hold at once; take them in parts");

    private final int most;
    private final String refusal;

    InputLimit(int most, String refusal) {
        this.most = most;
        this.refusal = refusal.replace("%,d", String.format(Locale.ROOT, "%,d", most));
    }

    public int most() {
        return most;
    }

    public String refusal() {
        return refusal;
    }

    /** Refuses the source with this name if a count is past the limit. */
    public void check(String source, long count) {
        if (count > most) {
            throw new BadInputException(source + ": " + refusal);
        }
    }

    public LineFault at(int line) {
        return new LineFault(line, refusal);
    }
}
