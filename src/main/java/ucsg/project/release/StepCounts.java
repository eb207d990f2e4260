package ucsg.project.release;

import java.util.List;
import java.util.Locale;
import ucsg.evaluation.FactCounts;
import ucsg.fields.Pairs;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.SentenceAnalyses;

/** The released sentences that are checked in one step, and their facts by label, in each part; and who checked them, and how. */
final class StepCounts {
    final long[] sentences = new long[Split.PARTS.size()];
    final CountTable labels = CountTable.sorted(Split.PARTS);

    private final CountTable annotators =
            CountTable.sorted(List.of("Imported", "Unchanged", "Corrected", "Unaided", "Adjudicated"));

    private boolean hasCarried;

    void add(int part, SentenceAnalyses analyses, List<String> names) {
        sentences[part]++;
        hasCarried |= analyses.all().stream().anyMatch(CheckedAnalysis::isCarried);
        names.forEach(name -> labels.add(name, part, 1));
        analyses.all().forEach(opinion -> annotators.add(opinion.annotator(), placeOf(opinion.outcome()), 1));
    }

    boolean isEmpty() {
        return annotators.rows().isEmpty();
    }

    /** The counts of each pair, where the labels are made of pairs. */
    CountTable pairs() {
        CountTable pairs = CountTable.sorted(Split.PARTS);
        labels.rows().forEach((label, counts) -> Pairs.split(label).forEach(pair -> pairs.add(pair, counts)));
        return pairs;
    }

    /** What a data card says of the annotators. */
    String annotatorsText() {
        long[] totals = annotators.totals();
        long unchanged = totals[placeOf(CheckedAnalysis.Outcome.UNCHANGED)];
        long suggested = unchanged + totals[placeOf(CheckedAnalysis.Outcome.CORRECTED)];
        return String.join(
                "\n",
                suggested == 0
                        ? "No analysis began as a suggestion of the parser in this project.\n"
                        : String.format(
                                        Locale.ROOT,
                                        "Of the %d analyses that began as a suggestion of the parser, %.1f%% were accepted unchanged.",
                                        suggested,
                                        FactCounts.percent(unchanged, suggested))
                                + "\n",
                "Each row counts a person's analyses of these sentences. Unaided ones were made with the parser's",
                "suggestions hidden, and adjudicated ones in view of other people's analyses."
                        + (hasCarried
                                ? " Those that were made on other tokens, and fitted to these, count as imported.\n"
                                : "\n"),
                annotators.text("Annotator", "All"));
    }

    /** An analysis that was fitted from another division counts as imported, since it was not made on these tokens. */
    private static int placeOf(CheckedAnalysis.Outcome outcome) {
        return switch (outcome) {
            case IMPORTED, CARRIED -> 0;
            case UNCHANGED -> 1;
            case CORRECTED -> 2;
            case UNAIDED -> 3;
            case ADJUDICATED -> 4;
        };
    }
}
