package ucsg.project.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Effort;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.lexicon.SearchFolding;
import ucsg.project.store.file.Database;
import ucsg.project.store.file.StorageException;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.DocumentOrder;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceCounts;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;

/** Reads a project's sentences as they were last committed. It waits only while a commit is being written. */
public final class Sentences {
    /** The annotations that count for a sentence, a step a line. A further condition may follow, and a bracket must. */
    private static final String SOME_WORK = """
        (SELECT group_concat(content, char(10)) FROM status AS counted JOIN annotation USING (sentence, step, annotator)
            WHERE counted.sentence = sentence.id\
        """;

    private static final String WORK = SOME_WORK + ")";
    private static final String COLUMNS = columnsWith(WORK, "remainder");

    static final String ROWS = COLUMNS + StatusIndex.WITH_STATUS + " WHERE ";

    private static final String HAS_CHECKED_LAYER =
            "live = 1 AND EXISTS (SELECT 1 FROM status AS step WHERE step.sentence = sentence.id AND step.outcome IS NOT NULL)";

    private final Store store;
    private final Database database;
    /** Every sentence, in order. Numbers are not stored, or splitting a sentence would rewrite them all. */
    private volatile @Nullable SentenceList numbering;

    private DocumentOrder order = DocumentOrder.AS_IMPORTED;

    /** The last change of the order that has been read. */
    private long orderVersion;

    /** By step. Each is read when it is first wanted. */
    private final Map<String, StatusIndex> indexes = new HashMap<>();

    /** The file's version when the indexes last caught up; 0 before that, and -1 for a snapshot. */
    private long indexVersion;

    Sentences(Store store) {
        this.store = store;
        database = store.reader;
    }

    /** The sentence that starts at a position. */
    public Optional<ProjectSentence> at(long position) {
        return database.first(ROWS + "live AND position = ?", this::named, position);
    }

    /** The sentences that start at some positions, in the {@link #order}. */
    public List<ProjectSentence> at(long[] positions) {
        return atPositions(ROWS, Arrays.toString(positions));
    }

    /** The same, with only some steps' work and without their source's metadata. They are quicker to read, but must never be saved. */
    public List<ProjectSentence> abridgedAt(long[] positions, List<String> steps) {
        String work = SOME_WORK + " AND step IN (" + String.join(",", Collections.nCopies(steps.size(), "?")) + "))";
        return atPositions(
                columnsWith(work, "''") + StatusIndex.WITH_STATUS + " WHERE ",
                Stream.concat(steps.stream(), Stream.of(Arrays.toString(positions)))
                        .toArray());
    }

    private static String columnsWith(String work, String metadata) {
        return "SELECT sentence.id, position, " + Documents.NAME + ", tokens, " + work + ", note, " + metadata + """
        , (SELECT content FROM spelling WHERE spelling.sentence = sentence.id) FROM sentence
        JOIN document INDEXED BY document_names ON document.id = sentence.document
        """;
    }

    private List<ProjectSentence> atPositions(String rows, Object... values) {
        List<ProjectSentence> found =
                database.list(rows + "live AND position IN (SELECT value FROM json_each(?))", this::named, values);
        DocumentOrder now = order();
        found.sort(Comparator.comparingLong(sentence -> now.keyOf(sentence.position())));
        return found;
    }

    public Optional<ProjectSentence> before(long position) {
        return database.first(ROWS + "live AND position < ? ORDER BY position DESC LIMIT 1", this::named, position);
    }

    public Optional<ProjectSentence> after(long position) {
        return database.first(ROWS + "live AND position > ? ORDER BY position LIMIT 1", this::named, position);
    }

    /** The sentence at a position, or else a neighbour. */
    public Optional<ProjectSentence> near(long position) {
        return at(position).or(() -> after(position)).or(() -> before(position));
    }

    /** A sentence's place in the {@link #order}, from 1. */
    public int numberOf(ProjectSentence sentence) {
        SentenceList all = numbering;
        return (all == null || all.placeOf(sentence.position()) < 0 ? list(SentenceFilter.ALL) : all)
                .numberOf(sentence.position());
    }

    /** The order of the documents, which lists, searches and exports follow. */
    public synchronized DocumentOrder order() {
        catchUp();
        return order;
    }

    /** The ids that the sentences keep in every export. */
    public SentenceIds ids() {
        return new SentenceIds(database, store.settings());
    }

    /** The sentences that pass a filter, in the {@link #order}. The list knows which of them are waiting in the filter's step. */
    public SentenceList list(SentenceFilter filter) {
        IntPredicate ids = filter.words().isBlank()
                ? id -> true
                : WordIndex.idsWith(database, WordIndex.Phrase.of(filter.words(), true))::get;
        SentenceList listing = fromIndex(filter.step(), index -> index.list(filter.status(), ids, order));
        if (filter.status() == SentenceFilter.Status.ALL && filter.words().isBlank()) {
            numbering = listing;
        }
        return listing;
    }

    /** The same, which knows that for some other steps too. */
    public SentenceList list(SentenceFilter filter, Collection<String> steps) {
        SentenceList listing = list(filter);
        for (String step : steps) {
            if (!step.equals(filter.step())) {
                listing = listing.withStepsOf(list(new SentenceFilter(SentenceFilter.Status.UNCHECKED, "", step)));
            }
        }
        return listing;
    }

    /** Hands over sentences one at a time, in import order, all as they were at one moment. */
    public void forEach(SentenceFilter filter, Consumer<ProjectSentence> action) {
        WordIndex.Phrase phrase = WordIndex.Phrase.of(filter.words(), true);
        forEachWhere(filter.step(), StatusIndex.conditionFor(filter.status()), sentence -> {
            if (filter.words().isBlank() || phrase.isIn(sentence.sentence())) {
                action.accept(sentence);
            }
        });
    }

    /** The same, for the sentences of which any layer is checked. */
    public void forEachWithCheckedLayer(Consumer<ProjectSentence> action) {
        forEachWhere(ParseLayers.STEP, HAS_CHECKED_LAYER, action);
    }

    /** The same in the {@link #order}: all the sentences, or only those of which any layer is checked. */
    public void forEachInOrder(boolean onlyChecked, Consumer<ProjectSentence> action) {
        // Sorting whole rows takes time and room, which the usual order does not need.
        String sorting = order().equals(DocumentOrder.AS_IMPORTED) ? "position" : Documents.RANK + ", position";
        forEachRow(ROWS + (onlyChecked ? HAS_CHECKED_LAYER : "live = 1") + " ORDER BY " + sorting, this::named, action);
    }

    /** The sentences that have a thread of notes, open or closed, in import order. */
    public List<ProjectSentence> withNotes() {
        return database.list(ROWS + """
                sentence.id IN (SELECT id FROM sentence INDEXED BY sentence_with_note
                    WHERE live AND note IS NOT NULL AND note ->> 'open' IS NOT NULL) ORDER BY position
                """, this::named);
    }

    /** Hands over the annotations of each checked sentence. This is quicker than reading its tokens too. */
    public void forEachCheckedWork(Consumer<List<Annotation>> action) {
        forEachRow(
                "SELECT " + WORK + " FROM sentence " + StatusIndex.WITH_STATUS + " WHERE "
                        + StatusIndex.conditionFor(SentenceFilter.Status.CHECKED),
                row -> workOf(row.getString(1), store.scheme.toNames()),
                action);
    }

    private void forEachWhere(String step, String condition, Consumer<ProjectSentence> action) {
        forEachRow(
                COLUMNS + StatusIndex.withStatusIn(step) + " WHERE " + condition + " ORDER BY position",
                this::named,
                action);
    }

    private <T> void forEachRow(String query, Database.Row<T> row, Consumer<T> action) {
        try (Database own = store.another()) {
            // Copying the rows takes a moment, while the action may take minutes in which nobody could commit.
            String copying = "CREATE TEMP TABLE listed AS " + query;
            try {
                own.script(copying);
            } catch (StorageException e) {
                // The temporary folder may have no room. Any other fault comes again.
                own.script("PRAGMA temp_store = MEMORY; " + copying);
            }
            own.forEach("SELECT * FROM temp.listed ORDER BY rowid", row, action);
        }
    }

    /**
     * The positions of the sentences in a scope, in the {@link #order}.
     *
     * @param step the one in which they must have the scope's status
     * @param words words that must stand together, under {@link SearchFolding} and whatever the punctuation;
     *     a final {@code *} leaves the last one unfinished. Without a letter or digit, they narrow nothing
     */
    public long[] positions(SearchScope scope, String step, String words) {
        StringBuilder condition = new StringBuilder(StatusIndex.conditionFor(scope.status()));
        List<Object> values = new ArrayList<>();
        if (scope.flagged()) {
            condition.append(" AND flagged");
        }
        if (!scope.annotator().isBlank()) {
            condition.append("""
                 AND EXISTS (SELECT 1 FROM annotation AS own JOIN annotator ON annotator.id = own.annotator
                  WHERE own.sentence = sentence.id AND name = ? AND own.content ->> 'outcome' IS NOT NULL)
                """);
            values.add(scope.annotator());
        }
        if (!scope.document().isBlank()) {

            condition.append(" AND document IN (SELECT value FROM json_each(?))");
            values.add(new DocumentFilter(scope.document())
                    .idsAmong(store.documents().list())
                    .toString());
        }
        WordIndex.Phrase phrase = WordIndex.Phrase.of(words, words.endsWith("*"));
        if (!phrase.isEmpty()) {
            condition.append(" AND id IN (SELECT value FROM json_each(?))");
            values.add(
                    Arrays.toString(WordIndex.idsWith(database, phrase).stream().toArray()));
        }
        return positions(step, condition.toString(), values.toArray());
    }

    /** The positions of the open disputes over tags and groups, in import order. */
    public long[] disputes() {
        return disputes(ParseLayers.STEP);
    }

    /** The positions of the sentences that are open disputes in a step, in import order. */
    public long[] disputes(String step) {
        return fromIndex(
                        step,
                        index -> index.list(SentenceFilter.Status.DISPUTED, id -> true, DocumentOrder.AS_IMPORTED))
                .positions();
    }

    /** The counts of the tags and groups. */
    public SentenceCounts counts() {
        return counts(ParseLayers.STEP);
    }

    public SentenceCounts counts(String step) {
        return fromIndex(step, StatusIndex::counts);
    }

    /** What each sentence that was checked in this project cost in a step, in the order of their acceptance. */
    public List<Effort> efforts(String step) {
        return database.list("""
            SELECT content ->> 'corrections', content ->> 'millis' FROM status
                JOIN annotation USING (sentence, step, annotator) JOIN sentence ON sentence.id = status.sentence
                WHERE live = 1 AND step = ? AND outcome NOT IN ('imported', 'adjudicated') ORDER BY julianday(content ->> 'time'), action
            """, row -> new Effort(row.getInt(1), row.getLong(2)), step);
    }

    /** Brings the indexes and the order up to date, if the file has changed. */
    private synchronized void catchUp() {
        // This rises with each commit of another connection, and this one only reads.
        long version = store.readsSnapshot() ? -1 : database.number("PRAGMA data_version");
        if (version != indexVersion) {
            if (indexVersion < 0) {
                // The file has taken the snapshot's place, and may have another history.
                indexes.clear();
                orderVersion = -1;
            }
            for (StatusIndex index : indexes.values()) {
                index.catchUp(database);
            }
            long reordered = store.documents().orderVersion();
            if (reordered != orderVersion) {
                order = store.documents().order();
                orderVersion = reordered;
                renumber();
            }
            indexVersion = version;
        }
    }

    private synchronized <T> T fromIndex(String step, Function<StatusIndex, T> reading) {
        catchUp();
        StatusIndex index = indexes.get(step);
        if (index == null) {
            index = new StatusIndex(step);
            index.catchUp(database);
            indexes.put(step, index);
        }
        return reading.apply(index);
    }

    /** Fetches all the positions as one string, since fetching a row costs more than finding it. */
    private long[] positions(String step, String condition, Object... values) {
        String all = database.first(
                        "SELECT coalesce(group_concat(position), '') FROM sentence " + StatusIndex.withStatusIn(step)
                                + " WHERE " + condition,
                        row -> row.getString(1),
                        values)
                .orElseThrow();
        return all.isEmpty()
                ? new long[0]
                : order().arrange(Arrays.stream(all.split(",", -1)).mapToLong(Long::parseLong));
    }

    void renumber() {
        numbering = null;
    }

    private ProjectSentence named(ResultSet row) throws SQLException {
        return sentenceOf(row, store.scheme.toNames());
    }

    private static List<Annotation> workOf(@Nullable String lines, LabelTranslation labels) {
        List<Annotation> steps = new ArrayList<>();
        for (String content : lines == null ? new String[0] : lines.split("\n", -1)) {
            steps.add(labels.of(StoredJson.annotation(content)));
        }
        return steps;
    }

    static ProjectSentence sentenceOf(ResultSet row, LabelTranslation labels) throws SQLException {
        AnnotatedSentence sentence = AnnotatedSentence.of(labels.of(StoredJson.sentence(row.getString(4))))
                .withMetadata(row.getString(7));
        for (Annotation work : workOf(row.getString(5), labels)) {
            sentence = sentence.with(work);
        }
        for (Map.Entry<Integer, String> spelling :
                StoredJson.spellings(row.getString(8)).entrySet()) {
            sentence = sentence.respelt(spelling.getKey(), spelling.getValue());
        }
        return new ProjectSentence(
                row.getLong(1), row.getLong(2), row.getString(3), sentence, NoteJson.note(row.getString(6)));
    }
}
