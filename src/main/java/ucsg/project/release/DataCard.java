package ucsg.project.release;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.evaluation.FactCounts;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.links.LinkKind;
import ucsg.links.Links;
import ucsg.pack.EncoderSource;
import ucsg.pack.Pack;
import ucsg.pack.PackAdditions;
import ucsg.project.Project;
import ucsg.project.team.Agreement;
import ucsg.project.team.ConfusionTable;
import ucsg.project.team.MarkdownTable;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;
import ucsg.spans.Spans;
import ucsg.text.Plural;

/** Counts a release's sentences, and describes it in Markdown. It has no date or path, so that it changes only with the corpus. */
final class DataCard {
    private static final int PARTS = Split.PARTS.size();
    private static final int DISPUTED_LABELS = 3;

    private final Project project;
    private final Pack pack;
    private final Release release;
    private final ReleasedWork work;
    private final boolean mixed;
    private final Map<String, long[]> sizes = new LinkedHashMap<>();
    private final Map<String, long[]> tags = new TreeMap<>();
    private final StepCounts parses = new StepCounts();
    private final Map<Layer, StepCounts> layers = new LinkedHashMap<>();
    private final int[] sentences = new int[PARTS];
    private final Set<Long> documents = new HashSet<>();

    /** The sentences that are checked in one step, and their facts by label, in each part; and who checked them, and how. */
    private record StepCounts(long[] sentences, Map<String, long[]> labels, Map<String, long[]> annotators) {
        StepCounts() {
            this(new long[PARTS], new TreeMap<>(), new TreeMap<>());
        }

        void add(int part, SentenceAnalyses analyses, List<String> names) {
            sentences[part]++;
            names.forEach(name -> row(labels, name, PARTS)[part]++);
            for (CheckedAnalysis opinion : analyses.all()) {
                row(annotators, opinion.annotator(), CheckedAnalysis.Outcome.values().length)[
                        placeOf(opinion.outcome())]++;
            }
        }

        long[] facts() {
            return IntStream.range(0, PARTS)
                    .mapToLong(part ->
                            labels.values().stream().mapToLong(row -> row[part]).sum())
                    .toArray();
        }

        /** The counts of each pair, where the labels are made of pairs. */
        Map<String, long[]> pairs() {
            Map<String, long[]> pairs = new TreeMap<>();
            labels.forEach((label, counts) -> Pairs.split(label).forEach(pair -> {
                long[] sums = row(pairs, pair, PARTS);
                Arrays.setAll(sums, part -> sums[part] + counts[part]);
            }));
            return pairs;
        }

        long total(CheckedAnalysis.Outcome outcome) {
            return annotators.values().stream()
                    .mapToLong(row -> row[placeOf(outcome)])
                    .sum();
        }
    }

    DataCard(Project project, Pack pack, Release release, ReleasedWork work, boolean mixed) {
        this.project = project;
        this.pack = pack;
        this.release = release;
        this.work = work;
        this.mixed = mixed;
    }

    void add(int part, ProjectSentence sentence) {
        sentences[part]++;
        row(sizes, "Documents", PARTS)[part] += documents.add(sentence.documentId()) ? 1 : 0;
        row(sizes, "Sentences", PARTS)[part]++;
        row(sizes, "Tokens", PARTS)[part] += sentence.size();
        sentence.annotation().checked().ifPresent(analysis -> {
            parses.add(
                    part,
                    project.annotations().of(sentence),
                    analysis.groups().stream().map(group -> group.type().name()).toList());
            analysis.tags().forEach(tag -> row(tags, tag.name(), PARTS)[part]++);
        });
        for (Layer layer : work.layersOf(sentence)) {
            layers.computeIfAbsent(layer, unused -> new StepCounts())
                    .add(
                            part,
                            project.annotations().of(sentence, layer.step()),
                            layer.factsAmong(sentence.content().facts()).stream()
                                    .map(Fact::label)
                                    .toList());
        }
    }

    Release.Outcome outcome() {
        return new Release.Outcome(
                Arrays.stream(sentences).boxed().toList(),
                work.unchecked(),
                work.disputed(),
                work.outsideScheme(),
                IntStream.range(0, PARTS)
                        .anyMatch(part -> sentences[part] == 0
                                && release.split().percents().get(part) > 0),
                mixed);
    }

    String text(Agreement agreement) {
        String labels = ConfusionTable.summaryOf(agreement.byLabel(), DISPUTED_LABELS);
        Release.Outcome outcome = outcome();

        return String.join(
                "\n",
                "# " + MarkdownTable.escaped(project.name()).replaceFirst(" (#+)$", " \\\\$1") + "\n",
                "A corpus of " + contents() + ", checked in UCSG Workbench. `" + release.fileOf(0) + "`, `"
                        + release.fileOf(1) + "` and `" + release.fileOf(2) + "` are in its `" + release.format()
                        + "` format.",
                "It is split by document (" + release.split().text() + "), as `" + Release.DOCUMENTS + "` lists."
                        + (mixed
                                ? " Some documents keep the part that another seed or other percentages gave them."
                                : "")
                        + "\n",
                "It holds checked sentences only. Left out: " + outcome.unchecked() + " unchecked, "
                        + outcome.disputed() + " in open dispute"
                        + (outcome.outsideScheme() == 0
                                ? ""
                                : ", " + outcome.outsideScheme() + " with a tag or type that the scheme lacks")
                        + "." + gaps() + "\n",
                byPart("Size", sizesOfLayers()),
                annotatorSections(),
                "## Agreement\n",
                "Measured before adjudication, on all sentences that two annotators checked.\n",
                agreement.text() + (labels.isEmpty() ? "" : "\n" + labels),
                "## Pack\n",
                (isSchemeOwn()
                                ? "The project has a scheme of its own. It began from the pack "
                                : "The tags, the types and the suggestions come from the pack ")
                        + codeOf(pack.manifest().name()) + ". "
                        + pack.manifest().description()
                        + (project.additions()
                                        .revision()
                                        .withEncoder(EncoderSource.OF_PACK)
                                        .equals(PackAdditions.NONE)
                                ? ""
                                : "\nThe project added rules, words or counts of its own to it.")
                        + "\n",
                pack.manifest().credits().stream()
                        .map(credit -> "- " + credit + "\n")
                        .collect(Collectors.joining()),
                labelSections() + guidelines());
    }

    private boolean hasGroups() {
        return !parses.annotators().isEmpty();
    }

    /** As in "tags, word groups and links between words". */
    private String contents() {
        List<String> parts = new ArrayList<>(hasGroups() ? List.of("tags", "word groups") : List.of());
        layers.keySet()
                .forEach(layer -> parts.add(
                        factsOf(layer) + (layer.kind() instanceof LinkKind ? " between " + Links.unitsOf(layer) : "")));
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }

    /** What a reader must know if some sentences lack a layer. */
    private String gaps() {
        long all = Arrays.stream(sentences).sum();
        StringBuilder text = new StringBuilder();
        long ungrouped = all - Arrays.stream(parses.sentences()).sum();
        if (ungrouped > 0) {
            text.append("\nIn " + Plural.of(ungrouped, "sentence")
                    + " the tags and groups are not checked: there are no groups, and any tags are the source's.");
        }
        layers.forEach((layer, counts) -> {
            long lacking = all - Arrays.stream(counts.sentences()).sum();
            if (lacking > 0) {
                text.append("\nIn " + Plural.of(lacking, "sentence") + " the " + factsOf(layer)
                        + " are unchecked or disputed, and so are left empty.");
            }
        });
        return text.toString();
    }

    private Map<String, long[]> sizesOfLayers() {
        Map<String, long[]> all = new LinkedHashMap<>(sizes);
        if (layers.size() > (hasGroups() ? 0 : 1)) {
            if (hasGroups()) {
                all.put("Sentences with groups", parses.sentences());
            }
            layers.forEach((layer, counts) -> all.put("Sentences with " + layer, counts.sentences()));
        }
        if (hasGroups()) {
            all.put("Word groups", parses.facts());
        }
        layers.forEach((layer, counts) -> all.put(capitalised(factsOf(layer)), counts.facts()));
        return all;
    }

    private String annotatorSections() {
        StringJoiner sections = new StringJoiner("\n");
        if (hasGroups()) {
            sections.add("## Annotators" + (layers.isEmpty() ? "" : " of tags and groups") + "\n")
                    .add(annotatorsOf(parses));
        }
        layers.forEach((layer, counts) ->
                sections.add("## Annotators of " + layer + "\n").add(annotatorsOf(counts)));
        return sections.toString();
    }

    private String labelSections() {
        StringJoiner sections = new StringJoiner("\n");
        if (hasGroups()) {
            sections.add("## Word groups by type\n")
                    .add(byPart("Type", parses.labels()) + ownMeaningsOf(LabelKind.TYPE))
                    .add("## Tokens by tag\n")
                    .add(
                            tags.keySet().equals(Set.of(SchemeDefinition.NO_TAG.name()))
                                    ? "No token has a tag; the files have `_` in its place.\n"
                                    : byPart("Tag", tags) + ownMeaningsOf(LabelKind.TAG));
        }
        layers.forEach((layer, counts) -> {
            layer.labels().ifPresent(kind -> {
                String label = kind.toString().replaceFirst(".* ", "");
                sections.add("## " + capitalised(layer) + " by " + label + "\n")
                        .add(byPart(capitalised(label), counts.labels())
                                + meaningsOf(kind, counts.labels()::containsKey));
            });
            if (Pairs.areIn(layer)) {
                sections.add("## " + capitalised(layer) + " by pair\n").add(byPart("Pair", counts.pairs()));
            }
        });
        return sections.toString();
    }

    /** What a layer's facts are called, as in "links" or "values of lemma". */
    private static String factsOf(Layer layer) {
        return (Fields.isField(layer) ? "values of " : Spans.isSpanLayer(layer) ? "spans of " : "") + layer;
    }

    private static String capitalised(Object named) {
        String name = named.toString();
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    /** The project's guidelines, or else its pack's, with their headings moved below the card's own. */
    private String guidelines() {
        String text = pack.files().guidelinesUnder(scheme()).strip();
        return text.isEmpty() ? "" : "\n## Guidelines\n\n" + text.replaceAll("(?m)^#", "###") + "\n";
    }

    /** Code must stand between more backticks than it holds in a row. */
    private static String codeOf(String text) {
        String fence = "`";
        while (text.contains(fence)) {
            fence += "`";
        }
        String room = fence.length() > 1 ? " " : "";
        return fence + room + text + room + fence;
    }

    private SchemeDefinition scheme() {
        return project.scheme().orElse(pack.scheme().definition());
    }

    private boolean isSchemeOwn() {
        return !tagsAndTypesOf(scheme())
                .equals(tagsAndTypesOf(pack.scheme().unedited().definition()));
    }

    private static List<SchemeLabel> tagsAndTypesOf(SchemeDefinition scheme) {
        return scheme.labels().stream()
                .filter(label -> label.kind() == LabelKind.TAG || label.kind() == LabelKind.TYPE)
                .toList();
    }

    /** What the project's own labels mean, which no pack's manual can tell a reader. */
    private String ownMeaningsOf(LabelKind kind) {
        return isSchemeOwn() ? meaningsOf(kind, name -> true) : "";
    }

    private String meaningsOf(LabelKind kind, Predicate<String> wanted) {
        List<List<String>> rows = scheme().inUse(kind).stream()
                .filter(label -> !label.description().isEmpty() && wanted.test(label.name()))
                .map(label -> List.of(label.name(), label.description()))
                .toList();
        return rows.isEmpty() ? "" : "\n" + MarkdownTable.of(List.of(capitalised(kind), "Meaning"), rows);
    }

    private static String annotatorsOf(StepCounts step) {
        long unchanged = step.total(CheckedAnalysis.Outcome.UNCHANGED);
        long suggested = unchanged + step.total(CheckedAnalysis.Outcome.CORRECTED);
        return String.join(
                "\n",
                suggested == 0
                        ? "No analysis began as a suggestion of the parser in this project.\n"
                        : String.format(
                                        Locale.ROOT,
                                        "Of the %d analyses that began as a suggestion of the parser, %.1f%% were"
                                                + " accepted unchanged.",
                                        suggested,
                                        FactCounts.percent(unchanged, suggested))
                                + "\n",
                "Each row counts a person's analyses of these sentences. Unaided ones were made with the parser's",
                "suggestions hidden, and adjudicated ones in view of other people's analyses.\n",
                MarkdownTable.of(
                        List.of("Annotator", "Imported", "Unchanged", "Corrected", "Unaided", "Adjudicated", "All"),
                        rowsOf(step.annotators())));
    }

    private static int placeOf(CheckedAnalysis.Outcome outcome) {
        return List.of(CheckedAnalysis.Outcome.values()).indexOf(outcome);
    }

    private static String byPart(String heading, Map<String, long[]> counts) {
        return MarkdownTable.of(
                Stream.of(List.of(heading), Split.PARTS, List.of("all"))
                        .flatMap(List::stream)
                        .toList(),
                rowsOf(counts));
    }

    /** Each name, its counts and their sum. */
    private static List<List<String>> rowsOf(Map<String, long[]> counts) {
        return counts.entrySet().stream()
                .map(row -> Stream.concat(
                                Stream.of(row.getKey()),
                                LongStream.concat(
                                                Arrays.stream(row.getValue()),
                                                LongStream.of(Arrays.stream(row.getValue())
                                                        .sum()))
                                        .mapToObj(String::valueOf))
                        .toList())
                .toList();
    }

    private static long[] row(Map<String, long[]> counts, String name, int columns) {
        return counts.computeIfAbsent(name, absent -> new long[columns]);
    }
}
