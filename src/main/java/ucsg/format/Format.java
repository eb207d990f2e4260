package ucsg.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The shapes that a corpus file can have. See {@code docs/formats.md}. */
public enum Format {
    TEXT("running prose", "txt"),
    LINES("one untokenised sentence a line", "txt"),
    TOKENS("one sentence a line, split at spaces", "txt"),
    TAGGED("word/TAG", "txt"),
    CONLL("a token a line: word, tag and group label", "conll"),
    CONLLU("CoNLL-U, with groups in MISC", "conllu"),
    BRACKETS("[ng I/PNN] [vg ran/VVD] ./PUN", "txt"),
    UCSG("the notation of the UCSG papers", "txt"),
    JSONL("a JSON object a sentence", "jsonl"),
    TREES("Penn Treebank trees", "mrg"),
    BNC("BNC XML", "xml"),
    BRAT("brat's stand-off offsets, beside their text", "ann"),
    CSV("a group a row, for spreadsheets", "csv"),
    TREE("the cascades' lexicalised tree", "txt"),
    TRIPLES("a subject, verb and object a row, between tabs", "tsv");

    private final String description;
    private final String extension;

    Format(String description, String extension) {
        this.description = description;
        this.extension = extension;
    }

    public static List<Format> readable() {
        return List.of(TEXT, LINES, TOKENS, TAGGED, CONLL, CONLLU, BRACKETS, UCSG, JSONL, TREES, BNC, BRAT);
    }

    public static List<Format> writable() {
        return List.of(BRACKETS, CONLL, CONLLU, JSONL, TAGGED, UCSG, BRAT, CSV);
    }

    /** The formats that hold what the cascades build, for a {@link StructureWriter}. */
    public static List<Format> structural() {
        return List.of(TREE, TRIPLES);
    }

    /** The format that the name of an output file asks for. */
    public static Optional<Format> writtenTo(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return writable().stream()
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    public String description() {
        return description;
    }

    /** The usual ending of a file's name, without the dot. */
    public String extension() {
        return extension;
    }

    /** Whether it holds offsets into a text that is kept in another file. */
    public boolean pointsIntoText() {
        return this == BRAT;
    }

    /** The name that users write, such as {@code conll}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
