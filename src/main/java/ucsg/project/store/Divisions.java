package ucsg.project.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.scheme.LabelTranslation;
import ucsg.project.store.file.Database;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.DividedSentence;
import ucsg.project.values.DividedText;
import ucsg.project.values.ProjectSentence;

/** Reads the text that people have divided differently. A division that is not in use is kept as sentences that are not in the corpus. */
public final class Divisions {
    private final Database database;
    private final LabelTranslation labels;

    Divisions(Database database, LabelTranslation labels) {
        this.database = database;
        this.labels = labels;
    }

    /** For each open dispute over a division, the positions of the sentences of the corpus that it takes in. All are in import order. */
    public List<SortedSet<Long>> disputes() {
        List<SortedSet<Long>> disputes = new ArrayList<>();
        Set<Long> rivals = new HashSet<>();
        database
                .list(
                        "SELECT own.position, division.sentence FROM " + DivisionStatus.WITH_LIVE + " WHERE "
                                + DivisionStatus.IS_OPEN,
                        row -> Map.entry(row.getLong(1), row.getLong(2)))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())))
                .forEach((position, own) -> {
                    if (Collections.disjoint(own, rivals)) {
                        disputes.add(new TreeSet<>());
                    }
                    disputes.get(disputes.size() - 1).add(position);
                    rivals.addAll(own);
                });
        return disputes;
    }

    public boolean isDisputed(ProjectSentence sentence) {
        return DivisionStatus.isDisputed(database, sentence.id());
    }

    /** Every stretch of the corpus that has another division, whether that is settled or not, in import order. */
    public List<DividedText> all() {
        List<DividedText> all = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (long id : database.list(
                "SELECT id FROM division CROSS JOIN sentence ON id = division.sentence WHERE NOT live ORDER BY first",
                row -> row.getLong(1))) {
            if (!seen.contains(id)) {
                around(id).ifPresent(text -> {
                    all.add(text);
                    text.sentences().forEach(sentence -> seen.add(sentence.id()));
                });
            }
        }
        return all;
    }

    /** The stretch that has the text of the sentence with an id. Empty unless that is in the corpus, and has another division too. */
    public Optional<DividedText> around(long sentence) {
        long[] reach = database.first(
                        "SELECT position, " + DivisionStatus.END + " FROM sentence AS own WHERE id = ?",
                        row -> new long[] {row.getLong(1), row.getLong(2)},
                        sentence)
                .orElseThrow();
        return over(reach[0], reach[1]).filter(text -> !text.inUse().isEmpty());
    }

    /** The sentence with an id, whether it is in the corpus or not. */
    public DividedSentence withId(long id) {
        return withWork(database.first(Sentences.ROWS + "sentence.id = ?", this::sentenceOf, id)
                .orElseThrow());
    }

    /** The sentences that start at a position and are not in the corpus: first those with a standing, then those with work, then the latest. */
    public List<ProjectSentence> unusedAt(long position) {
        return database.list(Sentences.ROWS + """
    live = 0 AND position = ? ORDER BY EXISTS (SELECT 1 FROM division WHERE division.sentence = sentence.id) DESC,
      EXISTS (SELECT 1 FROM annotation WHERE annotation.sentence = sentence.id AND content ->> 'outcome' IS NOT NULL) DESC, sentence.id DESC
    """, this::sentenceOf, position);
    }

    /** The rivals, and those set aside, that have some of the text between two positions. */
    public List<DividedSentence> othersOver(long start, long end) {
        return database
                .list(
                        "SELECT id FROM division CROSS JOIN sentence ON id = division.sentence WHERE NOT live AND "
                                + DivisionStatus.overlapping("?1", "?2") + " ORDER BY first, id",
                        row -> row.getLong(1),
                        start,
                        end)
                .stream()
                .map(this::withId)
                .toList();
    }

    private Optional<DividedText> over(long start, long end) {
        List<DividedSentence> others = othersOver(start, end);
        if (others.isEmpty()) {
            return Optional.empty();
        }
        List<DividedSentence> all = Stream.concat(
                        new Documents(database, labels, new SourceFields())
                                .sentencesOver(ProjectSentence.documentAt(start), (int) start, (int) end).stream()
                                        .map(this::withWork),
                        others.stream())
                .toList();
        long first = all.stream().mapToLong(DividedSentence::start).min().orElseThrow();
        long last = all.stream().mapToLong(DividedSentence::end).max().orElseThrow();
        return first < start || last > end
                ? over(Math.min(first, start), Math.max(last, end))
                : Optional.of(new DividedText(all));
    }

    private DividedSentence withWork(ProjectSentence sentence) {
        Map<String, List<CheckedAnalysis>> analyses = new TreeMap<>();
        database.forEach(
                """
    SELECT step, annotator.name, content, action.time FROM annotation
    JOIN annotator ON annotator.id = annotation.annotator JOIN action ON action.id = annotation.action
    WHERE sentence = ? AND content ->> 'outcome' IS NOT NULL ORDER BY annotator.name = '', annotator.name
    """,
                row -> Map.entry(
                        row.getString(1),
                        StoredJson.opinion(row.getString(2), row.getString(3), row.getString(4), labels)),
                found -> analyses.computeIfAbsent(found.getKey(), step -> new ArrayList<>())
                        .add(found.getValue()),
                sentence.id());
        String standing = database.first(
                        "SELECT iif(live, 'IN_USE', coalesce(standing, 'RETIRED')) FROM sentence LEFT JOIN division ON division.sentence = id WHERE id = ?",
                        row -> row.getString(1),
                        sentence.id())
                .orElseThrow();
        return new DividedSentence(sentence, DividedSentence.Standing.valueOf(standing), analyses);
    }

    private ProjectSentence sentenceOf(ResultSet row) throws SQLException {
        return Sentences.sentenceOf(row, labels);
    }
}
