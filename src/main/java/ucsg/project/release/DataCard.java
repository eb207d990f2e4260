package ucsg.project.release;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.links.LinkKind;
import ucsg.links.Links;
import ucsg.pack.EncoderSource;
import ucsg.pack.Pack;
import ucsg.pack.PackAdditions;
import ucsg.project.Project;
import ucsg.project.team.Agreement;
import ucsg.project.team.ConfusionTable;
import ucsg.project.team.MarkdownTable;
import ucsg.project.values.ProjectSentence;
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
    private final DocumentSections metadata;
    private final LabelSections labelSections;
    private final CountTable sizes = CountTable.asAdded();
    private final CountTable tags = CountTable.sorted(Split.PARTS);
    private final StepCounts parses = new StepCounts();
    private final Map<Layer, StepCounts> layers = new LinkedHashMap<>();
    private final int[] sentences = new int[PARTS];
    private final Set<Long> documents = new HashSet<>();

    DataCard(Project project, Pack pack, Release release, ReleasedWork work, DocumentSections metadata, boolean mixed) {
        this.metadata = metadata;
        labelSections = new LabelSections(project.scheme().orElse(pack.scheme().definition()), pack);
        this.project = project;
        this.pack = pack;
        this.release = release;
        this.work = work;
        this.mixed = mixed;
    }

    void add(int part, ProjectSentence sentence) {
        sentences[part]++;
        sizes.add("Documents", part, documents.add(sentence.documentId()) ? 1 : 0);
        sizes.add("Sentences", part, 1);
        sizes.add("Tokens", part, sentence.size());
        sentence.annotation().checked().ifPresent(analysis -> {
            parses.add(
                    part,
                    project.annotations().of(sentence),
                    analysis.groups().stream().map(group -> group.type().name()).toList());
            analysis.tags().forEach(tag -> tags.add(tag.name(), part, 1));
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
                mixed,
                !balance().isEmpty(),
                balance().isEmpty() ? 0 : metadata.valuesNotInEveryPart(balance(), release.split()));
    }

    String text(Agreement agreement) {
        String labels = ConfusionTable.summaryOf(agreement.byLabel(), DISPUTED_LABELS);
        Release.Outcome outcome = outcome();

        return String.join(
                "\n",
                release.edition().orElseGet(() -> Edition.of(project)).heading(project),
                "A corpus of " + contents() + ", checked in UCSG Workbench. `" + release.fileOf(0) + "`, `"
                        + release.fileOf(1) + "` and `" + release.fileOf(2) + "` are in its `" + release.format()
                        + "` format.",
                "It is split by document ("
                        + MarkdownTable.escaped(release.split().text()) + "), as `" + Release.DOCUMENTS + "` lists."
                        + (mixed ? " Some documents keep the part that " + outcome.otherSettings() + " gave them." : "")
                        + "\n",
                "It holds checked sentences only. Left out: " + outcome.unchecked() + " unchecked, "
                        + outcome.disputed() + " in open dispute"
                        + (outcome.outsideScheme() == 0
                                ? ""
                                : ", " + outcome.outsideScheme() + " with a tag or type that the scheme lacks")
                        + "." + gaps() + "\n",
                sizesOfLayers().text("Size"),
                metadata.text(balance()) + annotatorSections(),
                "## Agreement\n",
                "Measured before adjudication, on all sentences that two annotators checked.\n",
                agreement.text() + (labels.isEmpty() ? "" : "\n" + labels),
                "## Pack\n",
                (labelSections.isSchemeOwn()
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
                labelSections.text(parses, tags, layers) + guidelines());
    }

    /** A heading in Markdown that shows a text as it is, with its line end. */
    static String headingOf(int level, String text) {
        return "#".repeat(level) + " " + MarkdownTable.escaped(text).replaceFirst(" (#+)$", " \\\\$1") + "\n";
    }

    private String balance() {
        return release.split().balance();
    }

    private boolean hasGroups() {
        return !parses.isEmpty();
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
        long ungrouped = all - Arrays.stream(parses.sentences).sum();
        if (ungrouped > 0) {
            text.append("\nIn " + Plural.of(ungrouped, "sentence")
                    + " the tags and groups are not checked: there are no groups, and any tags are the source's.");
        }
        layers.forEach((layer, counts) -> {
            long lacking = all - Arrays.stream(counts.sentences).sum();
            if (lacking > 0) {
                text.append("\nIn " + Plural.of(lacking, "sentence") + " the " + factsOf(layer)
                        + " are unchecked or disputed, and so are left empty.");
            }
        });
        return text.toString();
    }

    private CountTable sizesOfLayers() {
        CountTable all = CountTable.asAdded();
        sizes.rows().forEach(all::add);
        if (layers.size() > (hasGroups() ? 0 : 1)) {
            if (hasGroups()) {
                all.add("Sentences with groups", parses.sentences);
            }
            layers.forEach((layer, counts) -> all.add("Sentences with " + layer, counts.sentences));
        }
        if (hasGroups()) {
            all.add("Word groups", parses.labels.totals());
        }
        layers.forEach((layer, counts) -> all.add(LabelSections.capitalised(factsOf(layer)), counts.labels.totals()));
        return all;
    }

    private String annotatorSections() {
        StringJoiner sections = new StringJoiner("\n");
        if (hasGroups()) {
            sections.add("## Annotators" + (layers.isEmpty() ? "" : " of tags and groups") + "\n")
                    .add(parses.annotatorsText());
        }
        layers.forEach((layer, counts) ->
                sections.add("## Annotators of " + layer + "\n").add(counts.annotatorsText()));
        return sections.toString();
    }

    /** What a layer's facts are called, as in "links" or "values of lemma". */
    private static String factsOf(Layer layer) {
        return (Fields.isField(layer) ? "values of " : Spans.isSpanLayer(layer) ? "spans of " : "") + layer;
    }

    /** The project's guidelines, or else its pack's, with their headings moved below the card's own. */
    private String guidelines() {
        String text = pack.files().guidelinesUnder(labelSections.scheme()).strip();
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
}
