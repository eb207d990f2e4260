package ucsg.format;

import java.util.List;
import java.util.Locale;

/** The shapes that a corpus file can have. */
public enum Format {
    TEXT("running prose", "txt"),
    LINES("one untokenised sentence a line", "txt"),
    TOKENS("one sentence a line, split at spaces", "txt"),
    TAGGED("word/TAG", "txt"),
    CONLL("a token a line: word, tag and group label", "conll"),
    BRACKETS("[ng I/PNN] [vg ran/VVD] ./PUN", "txt"),
    UCSG("the notation of the UCSG papers", "txt"),
    JSONL("a JSON object a sentence", "jsonl");

    private final String description;
    private final String extension;

    Format(String description, String extension) {
        this.description = description;
        this.extension = extension;
    }

    public static List<Format> readable() {
        return List.of(TEXT, LINES, TOKENS, TAGGED, CONLL, BRACKETS, JSONL);
    }

    public static List<Format> writable() {
        return List.of(BRACKETS, CONLL, JSONL, TAGGED, UCSG);
    }

    public String description() {
        return description;
    }

    /** The usual ending of a file's name, without the dot. */
    public String extension() {
        return extension;
    }

    /** The name that users write, such as {@code conll}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
