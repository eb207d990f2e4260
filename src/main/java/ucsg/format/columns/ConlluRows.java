package ucsg.format.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.format.base.Commentary;
import ucsg.format.base.DocumentFields;
import ucsg.format.base.DocumentStart;
import ucsg.format.base.Escapes;
import ucsg.format.base.GroupLabels;
import ucsg.format.base.SourceMetadata;
import ucsg.format.io.SourceLine;
import ucsg.format.io.Spacing;
import ucsg.links.Links;

/** What reading and writing CoNLL-U share: its columns, and the attributes that we keep in MISC. */
final class ConlluRows {
    static final int COLUMNS = 10;
    static final int ID = 0;
    static final int FORM = 1;
    static final int UPOS = 3;
    static final int XPOS = 4;
    static final int FEATS = 5;
    static final int HEAD = 6;
    static final int DEPREL = 7;
    static final int MISC = 9;
    static final String EMPTY = "_";
    static final String GROUP = "UcsgGroup";
    static final String TAG = "UcsgTag";

    /** Holds a word that has a tab or a line end, which FORM cannot. */
    static final String EXACT_FORM = "UcsgForm";

    static final String NO_SPACE = "SpaceAfter=No";
    static final String UNCHECKED = "# " + SourceMetadata.UNCHECKED + " = ";

    private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\p]");
    private static final Pattern WORD_ID = Pattern.compile("[0-9]{1,9}");

    /** Universal Dependencies has it in MISC, and the ICON contests in FEATS. */
    private static final Pattern CHUNK = Pattern.compile("(?<![^|])[Cc]hunkId[=-]([^|\\s][^|]*+)");

    private ConlluRows() {}

    /** The cells of a line. They may be split by spaces where an editor has replaced the tabs. */
    static List<String> cellsOf(SourceLine line) {
        String text = SourceLine.trim(line.text());
        if (text.indexOf('\t') < 0) {
            return line.items();
        }
        String[] cells = text.split("\t", 2 * COLUMNS);
        Arrays.setAll(cells, i -> cells[i].strip());
        return Arrays.asList(cells);
    }

    /** Whether the cells are a word's, and not a multiword token's, an empty node's or a comment's. */
    static boolean isWord(List<String> cells) {
        return cells.size() == COLUMNS && WORD_ID.matcher(cells.get(ID)).matches();
    }

    static List<String> attributesOf(List<String> cells) {
        String misc = cells.get(MISC);
        return misc.equals(EMPTY) ? List.of() : List.of(misc.split("\\|", -1));
    }

    static Optional<String> attribute(List<String> cells, String key) {
        if (!cells.get(MISC).contains(key)) {
            return Optional.empty();
        }
        return attributesOf(cells).stream()
                .filter(attribute -> attribute.startsWith(key + "="))
                .map(attribute -> unescape(attribute.substring(key.length() + 1)))
                .findFirst();
    }

    static String wordOf(List<String> cells) {
        String form = cells.get(FORM);
        return form.indexOf(' ') < 0
                ? form
                : attribute(cells, EXACT_FORM)
                        .map(Escapes::unescapeName)
                        .filter(exact -> Spacing.onOneLine(exact).equals(form))
                        .orElse(form);
    }

    /** The name that the Indian treebanks give a word's chunk; empty if it has none. */
    static String chunkOf(List<String> cells) {
        if (!cells.get(MISC).contains("hunkId") && !cells.get(FEATS).contains("hunkId")) {
            return "";
        }
        Matcher chunk = CHUNK.matcher(cells.get(MISC) + "|" + cells.get(FEATS));
        return chunk.find() ? chunk.group(1) : "";
    }

    /** A word's group label, from our attribute or else from another program's. */
    static Optional<String> labelOf(List<String> cells, String chunk, String chunkBefore) {
        return attribute(cells, GROUP)
                .or(() -> chunk.isEmpty()
                        ? attribute(cells, "Chunk").filter(GroupLabels::isLabel)
                        : Optional.of(GroupLabels.ofChunkName(chunk, chunkBefore)));
    }

    /** The link in a word's row; empty if its HEAD is not a number. */
    static Optional<Fact> linkOf(List<String> cells, int token) {
        return WORD_ID.matcher(cells.get(HEAD)).matches()
                ? Optional.of(Links.link(
                        Links.BETWEEN_WORDS, cells.get(DEPREL), token, Integer.parseInt(cells.get(HEAD)) - 1))
                : Optional.empty();
    }

    /** Takes an attribute out of a row's MISC. */
    static void remove(List<String> cells, String key) {
        if (!cells.get(MISC).isEmpty() && !cells.get(MISC).contains(key)) {
            return;
        }
        String misc = attributesOf(cells).stream()
                .filter(attribute -> !attribute.startsWith(key + "="))
                .collect(Collectors.joining("|"));
        cells.set(MISC, misc.isEmpty() ? EMPTY : misc);
    }

    /** Puts an attribute last in a row's MISC. */
    static void put(List<String> cells, String key, String value) {
        remove(cells, key);
        cells.set(MISC, (cells.get(MISC).equals(EMPTY) ? "" : cells.get(MISC) + "|") + key + "=" + escape(value));
    }

    /** A value as MISC can hold it, with the escapes of Universal Dependencies. */
    static String escape(String value) {
        return Spacing.onOneLine(value).replace("\\", "\\\\").replace("|", "\\p");
    }

    static String unescape(String value) {
        return value.indexOf('\\') < 0
                ? value
                : ESCAPE.matcher(value).replaceAll(found -> found.group().endsWith("p") ? "|" : "\\\\");
    }

    /** The comments that start a document. */
    static List<String> commentsOf(DocumentStart document) {
        List<String> lines = new ArrayList<>(List.of("# newdoc id = " + document.name()));
        document.opening().documentFields().forEach((name, value) -> lines.add(DocumentFields.commentOf(name, value)));
        return lines;
    }

    /** The comments that give a sentence's metadata, but for its id, and then its other comments. */
    static List<String> commentsOf(SourceMetadata metadata) {
        return Stream.concat(
                        metadata.fields().entrySet().stream()
                                .filter(field -> !field.getKey().equals(SourceMetadata.ID)
                                        && !isOfDocument(field.getKey(), metadata))
                                .map(field ->
                                        comment(field.getKey(), field.getValue().value())),
                        metadata.comments().stream().map(comment -> "# " + Spacing.onOneLine(comment)))
                .map(String::strip)
                .toList();
    }

    /** The comment that says which of a sentence's empty layers are unchecked, if any are. */
    static Optional<String> uncheckedCommentOf(SourceMetadata metadata) {
        return Optional.of(String.join(",", metadata.uncheckedLayers()))
                .filter(names -> !names.isEmpty())
                .map(names -> UNCHECKED + names);
    }

    /** The comments that give a sentence's annotators and notes. */
    static List<String> commentsOf(Commentary commentary, SourceMetadata metadata) {
        return commentary.fieldsBeside(metadata).entrySet().stream()
                .map(field -> comment(field.getKey(), field.getValue()))
                .toList();
    }

    private static String comment(String name, String value) {
        return "# " + Spacing.onOneLine(name).replaceAll("[ =]", "_") + " = " + Spacing.onOneLine(value);
    }

    /** Whether a field is among the comments that start the document already. */
    private static boolean isOfDocument(String field, SourceMetadata metadata) {
        return field.startsWith(DocumentFields.PREFIX)
                && metadata.documentFields().containsKey(field.substring(DocumentFields.PREFIX.length()));
    }
}
