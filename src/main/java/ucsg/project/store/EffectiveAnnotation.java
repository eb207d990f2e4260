package ucsg.project.store;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.project.store.file.Database;
import ucsg.project.values.CheckedAnalysis;

/**
 * Decides which of several people's annotations of a sentence is used for export and training, or that they are in
 * dispute. The result for each step is stored in the table {@code status}. Call it inside a transaction.
 *
 * <p>Annotators' own analyses are never changed by anyone else, since agreement is measured on them. Whatever is done
 * in view of another's analysis goes into the step's one <em>verdict</em>, which is kept as the annotation of an
 * annotator with no name. A verdict lists the analyses that it settled, so a new rival reopens the dispute.
 */
record EffectiveAnnotation(Database database, long sentence, String step) {
    private record Row(long annotator, String name, String content) {
        boolean isVerdict() {
            return name.equals(CheckedAnalysis.VERDICT);
        }

        Optional<Annotation> checked() {
            return Optional.of(StoredJson.annotation(content)).filter(Annotation::isChecked);
        }
    }

    /** Records a person's work, as their own or as the verdict. */
    void write(History history, long action, boolean wasShownChecked, Annotation annotation) {
        List<Row> rows = rows();
        Collection<Annotation> rivals = different(rows.stream().filter(row -> !row.isVerdict()));
        // The user has not seen an analysis that another program merged in after the sentence was shown.
        boolean sawOthers = wasShownChecked || rivals.size() > 1;
        if (rows.stream()
                .anyMatch(row -> row.isVerdict()
                        || (sawOthers
                                && !row.name().equals(history.name())
                                && row.checked().isPresent()))) {
            history.write(
                    action,
                    History.Part.VERDICT,
                    sentence,
                    step,
                    StoredJson.verdict(
                            annotation,
                            history.name(),
                            rivals.stream()
                                    .map(StoredJson::fingerprintOf)
                                    .sorted()
                                    .toList()));
        } else {
            history.write(
                    action,
                    History.Part.ANNOTATION,
                    sentence,
                    step,
                    ProjectSettings.hidesSuggestions(database)
                            ? StoredJson.unaided(annotation)
                            : StoredJson.of(annotation));
        }
    }

    /** Brings the status up to date with the annotations. */
    void update() {
        List<Row> rows = rows();
        Optional<Row> counted = rows.size() <= 1 ? rows.stream().findFirst() : countedAmong(rows);
        boolean isDividedOtherwise = DivisionStatus.isDisputed(database, sentence);
        database.update(
                "REPLACE INTO status VALUES (?, ?, ?, ? ->> 'outcome', ?)",
                sentence,
                step,
                counted.map(Row::annotator).orElse(null),
                counted.filter(any -> !isDividedOtherwise).map(Row::content).orElse(null),
                isDividedOtherwise
                        || (rows.size() > 1
                                && counted.flatMap(Row::checked).isEmpty()
                                && different(rows.stream()).size() > 1));
    }

    private static Optional<Row> countedAmong(List<Row> rows) {
        Collection<Annotation> rivals = different(rows.stream().filter(row -> !row.isVerdict()));
        Optional<Row> verdict = rows.stream().filter(Row::isVerdict).findFirst();
        if (verdict.isPresent()) {
            Set<String> settled = StoredJson.settledBy(verdict.get().content());
            Optional<List<Fact>> decided = verdict.get().checked().map(Annotation::facts);
            return verdict.filter(same -> decided.isEmpty()
                    || rivals.stream()
                            .allMatch(rival -> rival.facts().equals(decided.get())
                                    || settled.contains(StoredJson.fingerprintOf(rival))));
        }
        return rivals.size() > 1
                ? Optional.empty()
                : rows.stream()
                        .filter(row -> rivals.isEmpty() || row.checked().isPresent())
                        .findFirst();
    }

    /** One checked annotation for each set of facts. */
    private static Collection<Annotation> different(Stream<Row> rows) {
        return rows.flatMap(row -> row.checked().stream())
                .collect(Collectors.toMap(Annotation::facts, checked -> checked, (first, same) -> first))
                .values();
    }

    /** The latest comes first. */
    private List<Row> rows() {
        return database.list("""
            SELECT annotator, name, content FROM annotation JOIN annotator ON annotator.id = annotator
            WHERE sentence = ? AND step = ? ORDER BY action DESC
            """, row -> new Row(row.getLong(1), row.getString(2), row.getString(3)), sentence, step);
    }
}
