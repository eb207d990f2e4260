package ucsg.format.base;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.io.InputLimit;
import ucsg.format.io.Spacing;

/**
 * What a source says of a sentence beyond its tokens, tags and groups: where a document starts, ids, comments, named fields and further
 * columns. A reader fills one, a project stores its {@link #text}, and a writer gives back what its format has room for.
 */
public final class SourceMetadata {
    public static final String ID = "id";
    public static final String LEMMA = "lemma";

    /** The column of features, under the name that CoNLL-U gives it. */
    public static final String FEATURES = "feats";

    /** The field that lists the {@link #uncheckedLayers}. */
    public static final String UNCHECKED = "ucsg_unchecked";

    /** The column of tags as the source wrote them. Columns whose names start with {@code @} are not the user's. */
    public static final String SOURCE_TAGS = "@tags";

    /** The column of words as the source escaped them, where a writer would do it otherwise. */
    public static final String SPELLINGS = "@written";

    /** The column of words as the source spelt them, where the annotator has corrected that. */
    private static final String ORIGINALS = "original";

    /** How the names of WebAnno's columns of relations start. */
    public static final String RELATION = "T_RL=";

    /** The column of the lines that stand before each word in KNP and CaboCha, such as those that start a phrase. */
    public static final String PHRASES = "@phrases";

    /** Columns that point at other tokens, and so no longer hold once tokens are divided anew. */
    private static final Set<String> POINTERS = Set.of("head", "deprel", "deps", PHRASES);

    private static final Pattern NEW_DOCUMENT = Pattern.compile("#\\s*newdoc\\b(?:\\s*id\\s*=(.*))?.*");
    private static final Pattern KEYED = Pattern.compile("#\\s*([^\\s=]+)\\s*=(.*)");
    private static final List<String> CONLLU_COLUMNS =
            List.of("id", "form", LEMMA, "upos", "xpos", "feats", "head", "deprel", "deps", "misc");
    /** CHAT's tiers of morphology and links, which are kept as fields. */
    private static final Pattern ANALYSIS_LINE = Pattern.compile("[xu]?(mor|gra|trn|grt)");

    private static final Pattern OUR_MISC = Pattern.compile("(Ucsg(Group|Tag|Form)|SpaceAfter)=.*");

    /** What one format needs in order to write a sentence as it came. */
    public enum Hint {
        /** The name of the file that starts here, when several are parsed together. */
        FILE,
        /** The format that the markup is in, or that marked the document's start. */
        FORMAT,
        /** The XML element that was the document. */
        ELEMENT,
        /** The WebAnno layer and feature that held the groups. */
        LAYER,
        /** The notation of the {@link #SOURCE_TAGS}. */
        NOTATION
    }

    /** A piece of metadata: text, or else some other JSON value as it was written. */
    public record Field(String value, boolean isJson) {}

    /** An SSF chunk's feature structure, or a chunk that was {@code nested} in another. */
    public record Chunk(int start, int end, String type, String features, boolean nested) {
        public Chunk withFeatures(String other) {
            return new Chunk(start, end, type, other, nested);
        }
    }

    final Map<Hint, String> hints = new EnumMap<>(Hint.class);
    final Map<String, String> documentFields = new LinkedHashMap<>();
    final Map<String, Field> fields = new LinkedHashMap<>();
    final List<String> comments = new ArrayList<>();
    final List<String> markup = new ArrayList<>();
    final Map<String, List<String>> columns = new LinkedHashMap<>();
    final List<Chunk> chunks = new ArrayList<>();
    final List<Chunk> overlapping = new ArrayList<>();
    final List<String> conllu = new ArrayList<>();
    Optional<String> document = Optional.empty();
    private long size;

    /** Reads the text of the metadata, for a sentence that now has these words. */
    public static SourceMetadata of(String text, List<String> words) {
        SourceMetadata metadata = StoredMetadata.read(text);
        metadata.unfoldConllu(words);
        return metadata;
    }

    /** The name of the document that a sentence starts, given the text of its metadata. The name may be empty. */
    public static Optional<String> documentIn(String text) {
        return text.contains("newdoc") || text.contains("@document") ? of(text, List.of()).document : Optional.empty();
    }

    /** Whether the text of some metadata has {@link #overlapping} spans. */
    public static boolean hasOverlapping(String text) {
        return text.startsWith("@span\t") || text.contains("\n@span\t");
    }

    /** The id in the text of some metadata. */
    public static Optional<String> idIn(String text) {
        return fieldsIn(text).id();
    }

    /** Just the fields and comments in the text of some metadata. This is quicker than reading all of it. */
    public static SourceMetadata fieldsIn(String text) {
        return of(
                text.lines()
                        .filter(line -> line.startsWith("#") || line.startsWith("@field") || line.startsWith("@json"))
                        .collect(Collectors.joining("\n")),
                List.of());
    }

    /** The text of the metadata, without what it says of single tokens and spans, which may be a whole analysis. */
    public static String withoutAnalysis(String text, List<String> words) {
        SourceMetadata metadata = of(text, words);
        metadata.conllu.clear();
        metadata.columns.clear();
        metadata.chunks.clear();
        metadata.overlapping.clear();
        metadata.fields.keySet().removeIf(ANALYSIS_LINE.asMatchPredicate());
        return metadata.text();
    }

    /** The text of the metadata, for the first sentence of a file. */
    public static String startingFile(String name, String text) {
        SourceMetadata start = new SourceMetadata();
        start.hint(Hint.FILE, name);
        return start.text() + text;
    }

    /** The text of the metadata, with the source's spelling of some tokens. */
    public static String withOriginals(Map<Integer, String> originals, String text) {
        SourceMetadata spellings = new SourceMetadata();
        originals.forEach((token, word) -> spellings.set(ORIGINALS, token, word));
        return text + spellings.text();
    }

    /** Whether an attribute of MISC says what the sentence itself does, and so is left out of the column {@code misc}. */
    public static boolean isOwnAttribute(String attribute) {
        return OUR_MISC.matcher(attribute).matches();
    }

    public Optional<String> document() {
        return document;
    }

    public Map<String, String> documentFields() {
        return Collections.unmodifiableMap(documentFields);
    }

    public Map<String, Field> fields() {
        return Collections.unmodifiableMap(fields);
    }

    public Optional<String> id() {
        return Optional.ofNullable(fields.get(ID)).map(Field::value).filter(id -> !id.isBlank());
    }

    /** The comments that are not of the form {@code key = value}, without their mark. */
    public List<String> comments() {
        return Collections.unmodifiableList(comments);
    }

    /** The lines of structure that came before the sentence, such as {@code <p>}. */
    public List<String> markup() {
        return Collections.unmodifiableList(markup);
    }

    public List<Chunk> chunks() {
        return Collections.unmodifiableList(chunks);
    }

    /** The source's spans that could not be groups, since they overlap one. */
    public List<Chunk> overlapping() {
        return Collections.unmodifiableList(overlapping);
    }

    /** The sentence's lines of CoNLL-U, if it came so and still has the same tokens. */
    public List<String> conllu() {
        return Collections.unmodifiableList(conllu);
    }

    public Optional<String> hint(Hint hint) {
        return Optional.ofNullable(hints.get(hint));
    }

    public void hint(Hint hint, String value) {
        hints.put(hint, value);
    }

    /** The names of the user's further columns. */
    public List<String> columns() {
        return columns.isEmpty()
                ? List.of()
                : columns.keySet().stream()
                        .filter(name -> !name.startsWith("@"))
                        .toList();
    }

    /** A token's value in a column; empty if it has none. */
    public String cell(String column, int token) {
        List<String> cells = columns.getOrDefault(column, List.of());
        return token < cells.size() ? cells.get(token) : "";
    }

    /** What other formats call a column. WebAnno's are stored under their layer's full name. */
    public static String headingOf(String column) {
        return column.replaceFirst("^T_(SP|RL|CH)=([^|]*\\.)?", "")
                .replaceFirst("\\|BT_.*", ".head")
                .replaceAll("[|=\\s]", ".");
    }

    /** Whether more was added than a sentence may have. The excess was dropped. */
    public boolean isOverfull() {
        return size > InputLimit.SENTENCE_COLUMNS.most();
    }

    public long size() {
        return size;
    }

    /** Says that a document starts here. What came before it belonged to the last one. */
    public void startDocument(String name, Map<String, String> documentData) {
        document = Optional.of(name);
        markup.clear();
        documentFields.clear();
        documentData.forEach((key, value) -> {
            if (hasRoom(key, value)) {
                documentFields.put(key, value);
            }
        });
    }

    public void put(String name, String text) {
        put(name, new Field(text, false));
    }

    public void put(String name, Field field) {
        if (hasRoom(name, field.value())) {
            fields.put(name, field);
        }
    }

    /** Takes a line that starts with {@code #}, which may give an id or other metadata, or start a document. */
    public void addComment(String line) {
        Matcher start = NEW_DOCUMENT.matcher(line);
        Matcher keyed = KEYED.matcher(line);
        String key = keyed.matches() ? keyed.group(1).replaceFirst("^(?i:sent(ence)?[_.-]?id)$", ID) : "";
        if (start.matches()) {
            document = Optional.of(start.group(1) == null ? "" : start.group(1).strip());
        } else if (key.isEmpty() || fields.containsKey(key)) {
            if (hasRoom(line, "")) {
                comments.add(line.substring(1).strip());
            }
        } else if (!List.of("parse", "ucsg_parse", "global.columns").contains(key)) {
            put(key, keyed.group(2).strip());
        }
    }

    public void addMarkup(Format format, String line) {
        hint(Hint.FORMAT, format.toString());
        if (hasRoom(line, "")) {
            markup.add(line);
        }
    }

    public void add(Chunk chunk) {
        if (hasRoom(chunk.type(), chunk.features())) {
            chunks.add(chunk);
        }
    }

    public void addOverlapping(int start, int end, String type) {
        if (hasRoom(type, "")) {
            overlapping.add(new Chunk(start, end, type, "", true));
        }
    }

    public void addConllu(String line) {
        if (hasRoom(line, "")) {
            conllu.add(line);
        }
    }

    /** Forgets the source's heads and relations, for a writer that has the layer of links to write in their place. */
    public void dropLinkColumns() {
        columns.keySet().removeAll(List.of("head", "deprel"));
    }

    /** A column's value for each of so many tokens. */
    public List<String> cells(String column, int tokens) {
        return IntStream.range(0, tokens).mapToObj(token -> cell(column, token)).toList();
    }

    /** Puts other values in a column, which keeps its place among the columns unless they are all empty. */
    public void replace(String column, List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty)) {
            columns.remove(column);
        } else {
            columns.put(column, new ArrayList<>(cells));
        }
    }

    public void replaceChunks(List<Chunk> others) {
        chunks.clear();
        chunks.addAll(others);
    }

    /** Forgets the {@link #overlapping} spans, for a writer that has a span layer to write in their place. */
    public void dropOverlapping() {
        overlapping.clear();
    }

    public void remove(String field) {
        fields.remove(field);
    }

    /** The layers that the source marks as unchecked in this sentence. Other empty layers may be checked, and have nothing in them. */
    public List<String> uncheckedLayers() {
        Field marks = fields.get(UNCHECKED);
        return marks == null ? List.of() : List.of(marks.value().split(","));
    }

    public void markUnchecked(List<String> layers) {
        if (layers.isEmpty()) {
            fields.remove(UNCHECKED);
        } else {
            put(UNCHECKED, String.join(",", layers));
        }
    }

    /** Like {@link #set}, but an empty value empties the cell. */
    public void replace(String column, int token, String value) {
        if (token < columns.getOrDefault(column, List.of()).size()) {
            requireNonNull(columns.get(column)).set(token, value);
        } else {
            set(column, token, value);
        }
    }

    public void set(String column, int token, String value) {
        if (value.isEmpty() || isOverfull()) {
            return;
        }
        size += value.length() + (columns.containsKey(column) ? 0 : column.length());
        List<String> cells = columns.computeIfAbsent(column, unused -> new ArrayList<>());
        while (cells.size() <= token) {
            cells.add("");
            size++;
        }
        cells.set(token, value);
    }

    /**
     * Takes in what other metadata says of its tokens from {@code start} up to {@code end}, which stand here from
     * {@code at}. Every part of a divided sentence has its id and metadata. Comments and the start of a document stay
     * with its first token. A sentence that is joined to an earlier one leaves its id in a comment.
     */
    public void append(SourceMetadata other, int start, int end, int at) {
        if (start == 0) {
            if (fields.containsKey(ID) && !id().equals(other.id())) {
                other.id().ifPresent(id -> comments.add("joined with " + id));
            }
            comments.addAll(other.comments);
            markup.addAll(other.markup);
            if (document.isEmpty() && other.document.isPresent()) {
                document = other.document;
                documentFields.putAll(other.documentFields);
            }
        }
        other.hints.forEach(hints::putIfAbsent);
        if (at > 0) {
            followWith(other);
        }
        other.fields.forEach(fields::putIfAbsent);
        fields.remove("text");
        for (String column : other.columns.keySet()) {
            if (!POINTERS.contains(column.toLowerCase(Locale.ROOT)) && !column.startsWith(RELATION)) {
                IntStream.range(start, end)
                        .forEach(token -> set(column, at + token - start, other.cell(column, token)));
            }
        }
        other.overlapping.stream()
                .filter(span -> start <= span.start() && span.end() <= end)
                .forEach(span -> addOverlapping(span.start() + at - start, span.end() + at - start, span.type()));
        other.chunks.stream()
                .filter(chunk -> start <= chunk.start() && chunk.end() <= end)
                .forEach(chunk -> add(new Chunk(
                        chunk.start() + at - start,
                        chunk.end() + at - start,
                        chunk.type(),
                        chunk.features(),
                        chunk.nested())));
    }

    /** A joined sentence ends when its last part does, and has the speakers and translations of all its parts. */
    private void followWith(SourceMetadata next) {
        next.fields.forEach((name, theirs) -> {
            if (name.equals(SpeechNotes.END)) {
                fields.put(name, theirs);
            } else if (name.equals(SpeechNotes.TRANSLATION) || name.equals(SpeechNotes.SPEAKER)) {
                String gap = name.equals(SpeechNotes.SPEAKER) ? ", " : " ";
                fields.merge(
                        name,
                        theirs,
                        (ours, unused) -> (gap + ours.value()).endsWith(gap + theirs.value()) || ours.isJson()
                                ? ours
                                : new Field(ours.value() + gap + theirs.value(), false));
            }
        });
    }

    /** The form that is stored; empty if there is nothing to keep. */
    public String text() {
        return StoredMetadata.textOf(this);
    }

    /** Projects of format 1 kept the lines of CoNLL-U even when the tokens changed. Only their comments still hold. */
    private void unfoldConllu(List<String> words) {
        List<String[]> rows = new ArrayList<>();
        for (String line : conllu) {
            String[] cells = line.split("\t", -1);
            if (line.startsWith("#")) {
                addComment(line);
            } else if (cells.length == CONLLU_COLUMNS.size() && cells[0].chars().allMatch(Character::isDigit)) {
                rows.add(cells);
            }
        }
        if (rows.size() != words.size()
                || IntStream.range(0, rows.size())
                        .anyMatch(token -> !List.of(
                                        words.get(token),
                                        Spacing.onOneLine(words.get(token)),
                                        cell(ORIGINALS, token),
                                        Spacing.onOneLine(cell(ORIGINALS, token)))
                                .contains(rows.get(token)[1]))) {
            conllu.clear();
            return;
        }
        int misc = CONLLU_COLUMNS.size() - 1;
        for (int token = 0; token < rows.size(); token++) {
            String[] cells = rows.get(token);
            if (cells[misc].length() > 1) {
                cells[misc] = Stream.of(cells[misc].split("\\|", -1))
                        .filter(OUR_MISC.asMatchPredicate().negate())
                        .collect(Collectors.joining("|"));
            }
            for (int column = 2; column < cells.length; column++) {
                set(CONLLU_COLUMNS.get(column), token, cells[column].equals("_") ? "" : cells[column]);
            }
        }
    }

    private boolean hasRoom(String name, String value) {
        size += name.length() + value.length() + 1;
        return !isOverfull();
    }
}
