package ucsg.project.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeJson;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.project.store.file.Database;
import ucsg.project.values.DocumentDetails;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.NoteTarget;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.TextRange;

/**
 * Reads the documents, acceptances and history of one of the two projects in a merge. Merges that were undone are
 * ignored, and labels are given by their identities, not their names.
 */
public final class MergeReader {
    /**
     * Names as {@code void} the actions of the merges that are undone, and the actions that undid or redid a merge.
     * Each undo or redo reverts the one before it, so a chain of even length leaves its merge undone.
     */
    private static final String VOID_ACTIONS = """
        WITH RECURSIVE chain (id, first) AS (
            SELECT id, id FROM action WHERE reverts IS NULL AND id IN (SELECT head FROM sub_action)
            UNION ALL SELECT action.id, first FROM chain
            JOIN (SELECT id, reverts FROM action WHERE name IN ('merge', 'take up')) AS action ON reverts = chain.id),
        void AS (SELECT action FROM sub_action WHERE head IN (
            SELECT id FROM chain WHERE id <> first
            UNION SELECT first FROM chain GROUP BY first HAVING count(*) % 2 = 0))
        """;

    /** A corrected spelling that a token has had. */
    public record PastSpelling(long sentence, int token, String spelling) {}

    private record SentenceStep(long sentence, String step) {}

    private final Database database;
    private final SourceFields sourceFields = new SourceFields();

    /** The acceptances that have been withdrawn at least once, by sentence and step, and then by key. */
    private final Map<SentenceStep, Map<String, Acceptance>> withdrawn = new HashMap<>();

    MergeReader(Database database) {
        this.database = database;
        database.forEach(
                VOID_ACTIONS + """
                                SELECT subject, coalesce(old ->> 'time', old), iif(part = 'annotation', annotator.name, iif(part = 'verdict', '')), old, step
                    FROM change JOIN action ON action.id = change.action JOIN annotator ON annotator.id = action.annotator
                                WHERE part IN ('annotation', 'verdict', 'given up') AND old ->> 'outcome' IS NOT NULL
                                    AND coalesce(old ->> 'time', old) IS NOT coalesce(new ->> 'time', new) AND change.action NOT IN void
                                ORDER BY change.id
                    """,
                row -> Map.entry(
                        new SentenceStep(row.getLong(1), row.getString(5)),
                        new Acceptance(
                                row.getString(2), Optional.ofNullable(row.getString(3)), row.getString(4), 1, false)),
                found -> countWithdrawal(
                        found.getKey().sentence(), found.getKey().step(), found.getValue()));
    }

    /** Counts one more withdrawal of an acceptance. */
    public void countWithdrawal(long sentence, String step, Acceptance acceptance) {
        Map<String, Acceptance> known =
                withdrawn.computeIfAbsent(new SentenceStep(sentence, step), unused -> new LinkedHashMap<>());
        Optional<Acceptance> before = Optional.ofNullable(known.get(acceptance.key()));
        known.put(
                acceptance.key(),
                new Acceptance(
                        acceptance.key(),
                        acceptance.name().or(() -> before.flatMap(Acceptance::name)),
                        acceptance.content(),
                        before.map(Acceptance::withdrawals).orElse(0) + 1,
                        false));
    }

    /** Every acceptance that a sentence has or has had in a step, by its key. */
    public Map<String, Acceptance> acceptancesOf(long sentence, String step) {
        Map<String, Acceptance> all = new LinkedHashMap<>(withdrawnOf(sentence, step));
        database.forEach(
                """
                SELECT coalesce(content ->> 'time', content), name, content FROM annotation
                JOIN annotator ON annotator.id = annotation.annotator
                WHERE sentence = ? AND step = ? AND content ->> 'outcome' IS NOT NULL ORDER BY name DESC
                """,
                row -> new Acceptance(
                        row.getString(1),
                        Optional.of(row.getString(2)),
                        row.getString(3),
                        Optional.ofNullable(all.get(row.getString(1)))
                                .map(Acceptance::withdrawals)
                                .orElse(0),
                        true),
                standing -> all.put(standing.key(), standing),
                sentence,
                step);
        return all;
    }

    /** Whether anybody has checked any layer of a sentence. */
    public boolean hasAcceptance(long sentence) {
        return database.number(
                        "SELECT count(*) FROM annotation WHERE sentence = ? AND content ->> 'outcome' IS NOT NULL",
                        sentence)
                > 0;
    }

    public Optional<SchemeDefinition> scheme() {
        return StoredScheme.definitionIn(database);
    }

    /** Rows of sentences are only added, so a later one has a higher id than this. */
    public long lastSentenceId() {
        return database.number("SELECT max(id) FROM sentence");
    }

    /** Whether there is any work in a step, finished or not. */
    public boolean hasWorkIn(String step) {
        return database.number("SELECT EXISTS (SELECT 1 FROM annotation WHERE step = ?)", step) == 1;
    }

    /** Whether any work, finished or not, may use a label. A value that is spelt like it counts too. */
    public boolean hasWorkWith(SchemeLabel label) {
        return database.number(
                        "SELECT EXISTS (SELECT 1 FROM annotation WHERE instr(content, json_quote(?)))",
                        label.identity())
                == 1;
    }

    /** Every earlier state of the scheme's labels. */
    public List<SchemeLabel> pastLabels() {
        return database.list(
                VOID_ACTIONS + "SELECT old FROM change WHERE part = 'label' AND old IS NOT NULL AND action NOT IN void",
                row -> SchemeJson.label(row.getString(1)));
    }

    /** The text of the sentences that have had a flag, by the id of its document. */
    public Map<Long, List<TextRange>> everFlagged() {
        return database
                .list(
                        Sentences.ROWS + "sentence.id IN (" + VOID_ACTIONS
                                + "SELECT subject FROM change WHERE part = 'note' AND new ->> 'flagged' AND action NOT IN void)",
                        row -> Sentences.sentenceOf(row, LabelTranslation.NONE))
                .stream()
                .collect(Collectors.groupingBy(
                        ProjectSentence::documentId,
                        Collectors.mapping(
                                flagged ->
                                        NoteTarget.sentence(flagged.sentence()).words(),
                                Collectors.toList())));
    }

    /** The ids of the sentences that somebody made by dividing text anew in this project. */
    public Set<Long> dividedHere() {
        return new HashSet<>(database.list("""
            SELECT subject FROM (SELECT subject, old, action, min(id) FROM change WHERE part = 'live' GROUP BY subject)
            WHERE old IS NULL AND action NOT IN (SELECT action FROM sub_action)
            """, row -> row.getLong(1)));
    }

    /** For each sentence that a merge has ever replaced, by its id, a number that is lower for those that went earlier. */
    public Map<Long, Long> firstReplacements() {
        return database
                .list(
                        VOID_ACTIONS
                                + "SELECT subject, min(id) FROM change WHERE part = 'division' AND new = 'REPLACED'"
                                + " AND action NOT IN void GROUP BY subject",
                        row -> Map.entry(row.getLong(1), row.getLong(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Whether somebody has made decisions in a step of a sentence, and not checked it. Those from a file or another division are nobody's. */
    public boolean hasUnfinishedWork(long sentence) {
        return database.list("""
            SELECT content FROM annotation JOIN action ON action.id = annotation.action
            WHERE sentence = ? AND content ->> 'outcome' IS NULL AND content -> 'suggested' IS NULL AND action.name <> 'import'
            """, row -> StoredJson.annotation(row.getString(1)), sentence).stream()
                .anyMatch(work -> !work.layers().equals(work.cleared().layers()));
    }

    /** Tells apart the analyses that people have made of a sentence, in all steps and in every copy of the project. */
    public Set<String> keysOfWorkOn(long sentence) {
        return new HashSet<>(database.list("""
            SELECT step || ' ' || coalesce(content ->> 'time', content) FROM annotation
            WHERE sentence = ? AND content ->> 'outcome' IS NOT NULL AND content -> 'borrowed' IS NULL
            """, row -> row.getString(1), sentence));
    }

    /** The same, with those that have been withdrawn. */
    public Set<String> keysOfAllWorkOn(long sentence, Collection<String> steps) {
        Set<String> keys = keysOfWorkOn(sentence);
        steps.forEach(step -> withdrawnOf(sentence, step).keySet().forEach(key -> keys.add(step + " " + key)));
        return keys;
    }

    /** How often each correction has been made. */
    public Map<PastSpelling, Integer> pastSpellings() {
        Map<PastSpelling, Integer> times = new HashMap<>();
        database.forEach(
                VOID_ACTIONS + """
                    SELECT subject, made.key, made.value FROM change, json_each(new) AS made
                    WHERE part = 'spelling' AND action NOT IN void AND made.value IS NOT old ->> ('$."' || made.key || '"')
                    """,
                row -> new PastSpelling(row.getLong(1), row.getInt(2), row.getString(3)),
                made -> times.merge(made, 1, Integer::sum));
        return times;
    }

    /** Every document, removed or not. */
    public List<DocumentEntry> documents() {
        return texts().where("id IN (" + VOID_ACTIONS + "SELECT id FROM document WHERE action NOT IN void)");
    }

    /** The details that each document has been given at any time, by its id. */
    public Map<Long, List<DocumentDetails>> pastDetails() {
        return database
                .list(
                        VOID_ACTIONS + "SELECT subject, new FROM change WHERE part = 'document' AND action NOT IN void",
                        row -> Map.entry(row.getLong(1), DocumentJson.details(row.getString(2))))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** The documents as this merge sees them, with any that it has added. */
    public Documents texts() {
        return new Documents(database, LabelTranslation.NONE, sourceFields);
    }

    public Divisions divisions() {
        return new Divisions(database, LabelTranslation.NONE);
    }

    /** The removed or resegmented sentences that have a withdrawn acceptance, by their document. */
    public Map<Long, List<ProjectSentence>> retiredSentences() {
        return database
                .list(
                        Sentences.ROWS + "live = 0 AND sentence.id IN (SELECT value FROM json_each(?))",
                        row -> Sentences.sentenceOf(row, LabelTranslation.NONE),
                        withdrawn.keySet().stream()
                                .map(SentenceStep::sentence)
                                .toList()
                                .toString())
                .stream()
                .collect(Collectors.groupingBy(ProjectSentence::documentId));
    }

    /** The sentences that are no longer in the corpus, and have or had a checked layer. */
    public List<ProjectSentence> formerlyChecked() {
        return Stream.concat(
                        database
                                .list(
                                        Sentences.ROWS
                                                + "live = 0 AND sentence.id IN (SELECT sentence FROM annotation WHERE content ->> 'outcome' IS NOT NULL)",
                                        row -> Sentences.sentenceOf(row, LabelTranslation.NONE))
                                .stream(),
                        retiredSentences().values().stream().flatMap(List::stream))
                .toList();
    }

    /** A sentence's words, for a report. */
    public String textOf(long sentence) {
        return database.first(
                        Sentences.ROWS + "sentence.id = ?",
                        row -> Sentences.sentenceOf(row, LabelTranslation.NONE),
                        sentence)
                .orElseThrow()
                .text();
    }

    /** A sentence's withdrawn acceptances. All are marked inactive, even those that were redone. */
    public Map<String, Acceptance> withdrawnOf(long sentence, String step) {
        return withdrawn.getOrDefault(new SentenceStep(sentence, step), Map.of());
    }
}
