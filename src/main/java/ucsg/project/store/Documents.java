package ucsg.project.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.project.store.file.Database;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentOrder;
import ucsg.project.values.NewDocument;
import ucsg.project.values.ProjectSentence;

/** Reads a project's documents. A document is in the corpus while any of its sentences is. */
public final class Documents {
    /** The present name of a row of the table {@code document}. */
    static final String NAME =
            "coalesce((SELECT details ->> 'name' FROM document_detail AS own WHERE own.document = document.id), name)";

    /** What such a row is sorted by, before its id. */
    static final String RANK =
            "coalesce((SELECT rank FROM document_detail AS own WHERE own.document = document.id), document.id)";

    private static final String ENTRIES = """
        SELECT id, name, digest, details FROM document INDEXED BY document_names
        LEFT JOIN document_detail ON document_detail.document = id WHERE
        """;

    private static final String IN_CORPUS = """
        EXISTS (
          SELECT 1 FROM sentence WHERE live AND position >= document.id << 32 AND position < (document.id + 1) << 32)
        """;

    private static final int SENTENCES_A_READ = 500;

    private final Database database;

    private final LabelTranslation labels;
    private final SourceFields sourceFields;

    Documents(Database database, LabelTranslation labels, SourceFields sourceFields) {
        this.sourceFields = sourceFields;
        this.database = database;
        this.labels = labels;
    }

    /** Those in the corpus, in their order. */
    public List<DocumentEntry> list() {
        return where(IN_CORPUS);
    }

    /** All that the project has ever held. */
    public List<DocumentEntry> all() {
        return where("1");
    }

    /** Those whose row meets a condition, in their order. */
    List<DocumentEntry> where(String condition, Object... values) {
        Map<Long, Map<String, String>> given = sourceFields.readFrom(database);
        return database.list(
                ENTRIES + condition + " ORDER BY coalesce(rank, id), id",
                row -> new DocumentEntry(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        given.getOrDefault(row.getLong(1), Map.of()),
                        DocumentJson.details(row.getString(4))),
                values);
    }

    /** A number that rises whenever the order changes; 0 if it never has. */
    long orderVersion() {
        return database.number("SELECT max(id) FROM change INDEXED BY change_of_rank WHERE part = 'rank'");
    }

    DocumentOrder order() {
        List<Long> ids = database.list("SELECT id FROM document ORDER BY " + RANK + ", id", row -> row.getLong(1));
        return ids.equals(ids.stream().sorted().toList()) ? DocumentOrder.AS_IMPORTED : new DocumentOrder(ids);
    }

    /** The text that a document's tokens point into. */
    public String textOf(long document) {
        return database.first("SELECT text FROM document WHERE id = ?", row -> row.getString(1), document)
                .orElseThrow();
    }

    /** The size of a document's text, which is known without reading it. */
    public long bytesOf(long document) {
        return database.first("SELECT octet_length(text) FROM document WHERE id = ?", row -> row.getLong(1), document)
                .orElseThrow();
    }

    /** Hands over a document's sentences in order, with few in memory at once. The action may use the project. */
    public void forEachIn(long document, Consumer<ProjectSentence> action) {
        long next = document << Integer.SIZE;
        List<ProjectSentence> batch;
        do {
            batch = database.list(
                    Sentences.ROWS + "live AND position >= ? AND position < (? + 1) << 32 ORDER BY position LIMIT "
                            + SENTENCES_A_READ,
                    row -> Sentences.sentenceOf(row, labels),
                    next,
                    document);
            for (ProjectSentence sentence : batch) {
                action.accept(sentence);
                next = sentence.position() + 1;
            }
        } while (batch.size() == SENTENCES_A_READ);
    }

    /** A document's sentences that have some of the text from one offset up to another, in order. */
    public List<ProjectSentence> sentencesOver(long document, int start, int end) {
        return database
                .list(Sentences.ROWS + """
                    live AND position < (?1 << 32) + ?3 AND position >= coalesce((SELECT max(position) FROM sentence
                        WHERE live AND position BETWEEN ?1 << 32 AND (?1 << 32) + ?2), ?1 << 32)
                    ORDER BY position
                    """, row -> Sentences.sentenceOf(row, labels), document, start, end)
                .stream()
                .filter(found -> found.sentence()
                                .tokens()
                                .get(found.sentence().size() - 1)
                                .end()
                        > start)
                .toList();
    }

    /** Some sentences, changed by a function and gathered under their documents, ready to be added to another project. */
    public List<NewDocument> copiesOf(
            List<ProjectSentence> sentences, Function<ProjectSentence, AnnotatedSentence> copy) {
        return sentences.stream()
                .collect(Collectors.groupingBy(ProjectSentence::documentId, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new NewDocument(
                        own.get(0).document(),
                        textOf(own.get(0).documentId()),
                        own.stream().map(copy).toList()))
                .toList();
    }

    /** Whether any of a document's sentences is in the corpus. */
    public boolean isInCorpus(long document) {
        return database.number("SELECT count(*) FROM document WHERE id = ? AND " + IN_CORPUS, document) > 0;
    }

    /** The name under which the same text is in the corpus already. */
    public Optional<String> nameOfDuplicate(NewDocument document) {
        return database.first(
                "SELECT " + NAME + " FROM document INDEXED BY document_names WHERE digest = ? AND " + IN_CORPUS,
                row -> row.getString(1),
                document.digest());
    }
}
