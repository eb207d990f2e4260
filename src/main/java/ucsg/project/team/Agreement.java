package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.ParseLayers;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.fields.Fields;
import ucsg.fields.Pairs;
import ucsg.links.LinkKind;
import ucsg.links.LinkedGroups;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.spans.Spans;
import ucsg.syntax.Group;
import ucsg.text.Plural;

/**
 * How well a project's annotators agree. Only their own analyses count, so adjudication never changes it.
 *
 * @param pairs each two annotators who have checked a sentence's tags and groups in common, in order of their names
 * @param tables the figures as they are shown: of those pairs, and then of each further layer. None is empty
 * @param confusions the commonest differences over all pairs: in grouping, in tagging, and then in each further layer
 * @param overall the figures of all annotators at once, with a row for each layer that has more than two
 * @param byLabel each layer's agreement by label
 * @param dividedDifferently in how many places the annotators who are compared had other sentences or tokens
 */
public record Agreement(
        List<PairAgreement> pairs,
        List<Table> tables,
        Map<Layer, List<Confusion>> confusions,
        Optional<Table> overall,
        List<ConfusionTable> byLabel,
        int dividedDifferently) {
    private static final int MOST_CONFUSIONS = 10;
    private static final Comparator<List<String>> BY_NAMES =
            Comparator.comparing((List<String> names) -> names.get(0)).thenComparing(names -> names.get(1));

    /** The figures of one step, with a row for each two annotators, and a note that explains them. */
    public record Table(String step, List<String> headings, List<List<String>> rows, String note) {}

    /**
     * Two ways in which the same words were analysed, such as {@code ng / ng ng}.
     *
     * @param example the words of the first such place
     * @param position that of the sentence that has them
     * @param token the first of them
     */
    public record Confusion(String label, int count, String example, long position, int token) {
        private Confusion plus(Confusion later) {
            return new Confusion(label, count + later.count, example, position, token);
        }
    }

    /** Two people's facts in one layer of the sentences that both have checked. */
    private record Shared(List<List<Fact>> ones, List<List<Fact>> others) {}

    public static Agreement of(Project project, Progress progress) {
        Map<Layer, List<Confusion>> confusions = new LinkedHashMap<>();
        AgreementTotals totals = new AgreementTotals();
        CommonWork overlap = new CommonWork(project);
        List<PairAgreement> pairs = compareParses(overlap, confusions, totals, progress);
        List<Table> tables = new ArrayList<>(List.of(new Table(
                ParseLayers.STEP,
                PairAgreement.HEADINGS,
                pairs.stream().map(PairAgreement::cells).toList(),
                PairAgreement.NOTE)));
        for (Layer layer : project.scheme().orElse(SchemeDefinition.EMPTY).furtherLayers()) {
            tables.add(
                    layer.kind() instanceof LinkKind
                            ? compareLinks(project, overlap, layer, confusions, totals, progress)
                            : compareLayer(overlap, layer, confusions, totals, progress));
        }
        tables.removeIf(table -> table.rows().isEmpty());
        return new Agreement(
                pairs,
                tables,
                confusions,
                totals.overallTable(),
                totals.confusionTables(),
                overlap.dividedDifferently());
    }

    /** Like the two below, it also adds the confusions of its layers. */
    private static List<PairAgreement> compareParses(
            CommonWork overlap, Map<Layer, List<Confusion>> confusions, AgreementTotals totals, Progress progress) {
        List<Layer> step = List.of(ParseLayers.GROUPS, ParseLayers.TAGS);
        Map<List<String>, Shared> shared = new TreeMap<>(BY_NAMES);
        Map<Layer, Map<String, Confusion>> counts = new HashMap<>();
        forEachTwo(overlap, step, totals, progress, both -> {
            Shared facts =
                    shared.computeIfAbsent(both.names(), unused -> new Shared(new ArrayList<>(), new ArrayList<>()));
            facts.ones().add(both.one().facts());
            facts.others().add(both.other().facts());
            for (Layer layer : step) {
                totals.byLabel(layer).add(both, both.one().facts(), both.other().facts());
                Difference.between(
                                layer,
                                both.one().facts(),
                                both.other().facts(),
                                both.sentence().size())
                        .forEach(difference -> count(
                                counts.computeIfAbsent(layer, unused -> new TreeMap<>()),
                                difference,
                                "boundary moved",
                                both));
            }
        });
        step.forEach(layer -> confusions.put(layer, commonest(counts.getOrDefault(layer, Map.of()))));
        return shared.entrySet().stream()
                .map(both -> PairAgreement.of(
                        both.getKey().get(0),
                        both.getKey().get(1),
                        both.getValue().ones(),
                        both.getValue().others()))
                .toList();
    }

    private static Table compareLinks(
            Project project,
            CommonWork overlap,
            Layer layer,
            Map<Layer, List<Confusion>> confusions,
            AgreementTotals totals,
            Progress progress) {
        Map<List<String>, LinkAgreement> pairs = new TreeMap<>(BY_NAMES);
        Map<String, Confusion> counts = new TreeMap<>();
        forEachTwo(overlap, List.of(layer), totals, progress, both -> {
            LinkedGroups units = LinkAgreement.commonUnits(
                    LinkAgreement.groupsOf(both.one(), layer, both.sentence(), project),
                    LinkAgreement.groupsOf(both.other(), layer, both.sentence(), project),
                    both.sentence().words());
            totals.byLabel(layer)
                    .add(
                            both,
                            LinkAgreement.betweenUnits(both.one().facts(), units),
                            LinkAgreement.betweenUnits(both.other().facts(), units));
            for (LinkAgreement.Clash clash : pairs.computeIfAbsent(both.names(), unused -> new LinkAgreement())
                    .add(both.one().facts(), both.other().facts(), units)) {
                Group unit = units.units().get(units.unitOf(clash.one().start()));
                count(
                        counts,
                        new Difference(
                                layer, unit.start(), unit.end(), List.of(List.of(clash.one()), List.of(clash.other()))),
                        "other head",
                        both);
            }
        });
        confusions.put(layer, commonest(counts));
        return new Table(
                layer.step(),
                LinkAgreement.HEADINGS,
                pairs.entrySet().stream()
                        .map(pair -> pair.getValue().cells(String.join(" and ", pair.getKey())))
                        .toList(),
                LinkAgreement.NOTE);
    }

    private static Table compareLayer(
            CommonWork overlap,
            Layer layer,
            Map<Layer, List<Confusion>> confusions,
            AgreementTotals totals,
            Progress progress) {
        Map<List<String>, LayerAgreement> pairs = new TreeMap<>(BY_NAMES);
        Map<List<String>, Integer> sentences = new HashMap<>();
        Map<String, Confusion> counts = new TreeMap<>();
        forEachTwo(overlap, List.of(layer), totals, progress, both -> {
            pairs.computeIfAbsent(both.names(), unused -> LayerAgreement.of(layer))
                    .add(both.sentence(), both.one().facts(), both.other().facts());
            sentences.merge(both.names(), 1, Integer::sum);
            totals.byLabel(layer).add(both, both.one().facts(), both.other().facts());
            Difference.between(
                            layer,
                            both.one().facts(),
                            both.other().facts(),
                            both.sentence().size())
                    .forEach(difference ->
                            count(counts, difference, Fields.isField(layer) ? "other order" : "boundary moved", both));
        });
        confusions.put(layer, commonest(counts));
        LayerAgreement blank = LayerAgreement.of(layer);
        List<List<String>> rows = new ArrayList<>();
        pairs.forEach((names, agreement) -> rows.add(Stream.concat(
                        Stream.of(String.join(" and ", names), String.valueOf(sentences.get(names))),
                        agreement.figures().values().stream())
                .toList()));
        return new Table(
                layer.step(),
                Stream.concat(Stream.of("Annotators", "Sentences"), blank.figures().keySet().stream())
                        .toList(),
                rows,
                blank.note());
    }

    /** Goes through the sentences of one step, and also adds each to the overall figures. */
    private static void forEachTwo(
            CommonWork overlap,
            List<Layer> step,
            AgreementTotals totals,
            Progress progress,
            Consumer<ComparedText> action) {
        overlap.forEach(
                step.get(0).step(),
                all -> {
                    progress.pass("Comparing the analyses", 0);
                    Map<String, List<Fact>> facts = new TreeMap<>();
                    all.byPerson().forEach((person, own) -> facts.put(person, own.facts()));
                    step.forEach(layer ->
                            totals.overall(layer).add(facts, all.sentence().size()));
                },
                action);
    }

    /** What to call a layer's table of confusions. */
    public static String confusionsTitle(Layer layer) {
        return "Most confused "
                + (Spans.isSpanLayer(layer)
                        ? "types of " + layer
                        : layer.labels()
                                .filter(any -> !Fields.isField(layer))
                                .map(kind -> kind + "s")
                                .orElse("values of " + layer));
    }

    /** The figures as Markdown tables, which also read well as plain text. */
    public String text() {
        StringJoiner text = new StringJoiner("\n").setEmptyValue("No sentence has been checked by two annotators.\n");
        tables.forEach(table -> text.add(MarkdownTable.of(table.headings(), table.rows())));
        confusions.forEach((layer, found) -> {
            if (!found.isEmpty()) {
                text.add(textOf(confusionsTitle(layer), found));
            }
        });
        overall.ifPresent(table -> text.add(MarkdownTable.of(table.headings(), table.rows())));
        divisionNote().ifPresent(note -> text.add(note + "\n"));
        return text.toString();
    }

    /** Says how text that was divided differently counts, if there is any. */
    public Optional<String> divisionNote() {
        return Optional.of("The annotators divided the text differently in " + Plural.of(dividedDifferently, "place")
                        + ". A tag, value or link on a token that the other lacks counts as a disagreement.")
                .filter(any -> dividedDifferently > 0);
    }

    private static String textOf(String title, List<Confusion> confusions) {
        return MarkdownTable.of(
                List.of(title, "Times", "Example"),
                confusions.stream()
                        .map(found -> List.of(found.label(), String.valueOf(found.count()), found.example()))
                        .toList());
    }

    /** {@code ifAlike} says what differs if the two sides have the same labels. */
    private static void count(Map<String, Confusion> counts, Difference difference, String ifAlike, ComparedText text) {
        List<String> ways = Stream.of(
                        labelsOf(difference.one(), difference.other()), labelsOf(difference.other(), difference.one()))
                .sorted()
                .toList();
        ComparedText.Spot spot = text.spotOf(difference.start(), difference.end());
        Confusion once = new Confusion(
                ways.get(0) + (ways.get(0).equals(ways.get(1)) ? ", " + ifAlike : " / " + ways.get(1)),
                1,
                text.wordsAt(difference.start(), difference.end()),
                spot.position(),
                spot.start());
        counts.merge(once.label(), once, Confusion::plus);
    }

    /** Of a value that has pairs, only those that the rival lacks are given. */
    private static String labelsOf(List<Fact> facts, List<Fact> rivals) {
        String labels = facts.stream()
                .flatMap(fact -> Pairs.areIn(fact.layer())
                        ? Pairs.split(fact.label()).stream()
                                .filter(pair -> rivals.stream()
                                        .noneMatch(rival ->
                                                Pairs.split(rival.label()).contains(pair)))
                        : Stream.of(fact.label())
                                .filter(label -> !(Fields.isField(fact.layer()) && label.equals(Fields.NONE))))
                .collect(Collectors.joining(" "));
        return labels.isEmpty() ? "nothing" : labels;
    }

    private static List<Confusion> commonest(Map<String, Confusion> counts) {
        return counts.values().stream()
                .sorted(Comparator.comparingInt(Confusion::count).reversed())
                .limit(MOST_CONFUSIONS)
                .toList();
    }
}
