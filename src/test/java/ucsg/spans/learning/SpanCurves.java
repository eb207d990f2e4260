package ucsg.spans.learning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Decisions;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.LayerWork;
import ucsg.annotation.RatedFact;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.evaluation.GoldSentence;
import ucsg.format.LabelCensus;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.lexicon.Example;
import ucsg.pack.CheckedWork;
import ucsg.pack.Examples;
import ucsg.pack.LayeredSentence;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.spans.Spans;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/**
 * Prints the figures for span layers in docs/reference/accuracy.md. The names are the runs of proper nouns in the Urdu corpus.
 *
 * <p>Arguments: the corpora's folder; and perhaps {@code dev}, to test on the 200 sentences before the test's, for choosing settings.
 */
public final class SpanCurves {
    private static final int TEST_SENTENCES = 200;
    private static final Layer NAMES = Spans.named("names");
    private static final String NAME = "name";
    private static final String AROUND = "around";

    private final Pack blank;
    private final Pack withScheme;
    private final List<GoldSentence> pool;
    private final List<GoldSentence> test;

    SpanCurves(Path urdu, String pack, boolean dev) {
        blank = Pack.load(pack);
        withScheme = withLayer(blank.under(LabelCensus.widened(
                blank.scheme(), blank.segmenter(), List.of(Source.file(urdu)), ReadOptions.DETECT)));
        List<GoldSentence> all = Examples.gold(withScheme, Source.file(urdu));
        int cut = all.size() - (dev ? 2 : 1) * TEST_SENTENCES;
        pool = all.subList(0, cut);
        test = all.subList(cut, cut + TEST_SENTENCES);
    }

    public static void main(String[] args) {
        for (String pack : List.of("blank", "blank-universal")) {
            SpanCurves curves = new SpanCurves(Path.of(args[0], "schemes/urdu.conll"), pack, args.length > 1);
            for (int count : new int[] {25, 100, Math.min(300, curves.pool.size())}) {
                System.out.printf(
                        "%s after %d: as groups %.1f, as a layer %.1f, over tags and groups %.1f, nested %.1f%n",
                        pack,
                        count,
                        curves.asGroups(count),
                        curves.asLayer(count),
                        curves.overGroups(count),
                        curves.nested(count));
            }
        }
    }

    /** F1 where the names are a project's only groups, and there are no tags. */
    double asGroups(int count) {
        Pack pack = blank.under(blank.scheme().definition().add(LabelKind.TYPE, NAME));
        List<GoldSentence> checked = pool.subList(0, count).stream()
                .map(gold -> new GoldSentence(
                        gold.sentence()
                                .tagged(Collections.nCopies(gold.sentence().size(), SchemeDefinition.NO_TAG)),
                        namesIn(gold).stream()
                                .map(name -> new Group(new GroupType(NAME), name.start(), name.end()))
                                .toList()))
                .toList();
        Model model = pack.retrain(
                        Examples.checked(pack, checked), wordsOf(pool.stream().skip(count)), Progress.IGNORED)
                .forProjects();
        return f1(
                SpanCurves::namesIn,
                plain -> model.topAnalysisOf(plain, Decisions.NONE).groups().stream()
                        .map(group -> new Fact(NAMES, NAME, group.start(), group.end()))
                        .toList());
    }

    /** F1 where they are a layer, and there are neither tags nor groups. */
    double asLayer(int count) {
        return withoutGroups(count, SpanCurves::namesIn);
    }

    /** The same, where each name that is part of a longer group also has a span over that group. */
    double nested(int count) {
        return withoutGroups(count, gold -> {
            List<Fact> names = namesIn(gold);
            return Stream.concat(
                            names.stream(),
                            gold.groups().stream()
                                    .filter(group -> names.stream()
                                            .anyMatch(name -> group.start() <= name.start()
                                                    && name.end() <= group.end()
                                                    && name.end() - name.start() < group.length()))
                                    .map(group -> new Fact(NAMES, AROUND, group.start(), group.end())))
                    .toList();
        });
    }

    /** F1 where the same sentences' tags and groups are checked too. Those of the test's are guessed. */
    double overGroups(int count) {
        List<Example> parsed = Examples.checked(withScheme, pool.subList(0, count));
        List<LayeredSentence> layered = IntStream.range(0, count)
                .mapToObj(i -> new LayeredSentence(
                        parsed.get(i).sentence(),
                        Optional.of(parsed.get(i).analysis()),
                        Map.of(NAMES, namesIn(pool.get(i)))))
                .toList();
        return f1Of(
                withScheme,
                new CheckedWork(parsed, layered, wordsOf(pool.stream().skip(count))),
                SpanCurves::namesIn);
    }

    private double withoutGroups(int count, Function<GoldSentence, List<Fact>> spansIn) {
        List<LayeredSentence> layered = pool.stream()
                .limit(count)
                .map(gold -> new LayeredSentence(
                        gold.sentence().untagged(), Optional.empty(), Map.of(NAMES, spansIn.apply(gold))))
                .toList();
        return f1Of(withLayer(blank), new CheckedWork(List.of(), layered, wordsOf(pool.stream())), spansIn);
    }

    private double f1Of(Pack pack, CheckedWork work, Function<GoldSentence, List<Fact>> right) {
        Model model = pack.retrain(work, true, Progress.IGNORED).forProjects();
        return f1(
                right,
                plain -> model
                        .suggesterOf(NAMES)
                        .suggest(LayerWork.none(NAMES), plain, model.topAnalysisOf(plain, Decisions.NONE))
                        .best()
                        .stream()
                        .map(RatedFact::fact)
                        .toList());
    }

    private double f1(Function<GoldSentence, List<Fact>> right, Function<Sentence, List<Fact>> finding) {
        long matches = 0;
        long all = 0;
        for (GoldSentence gold : test) {
            List<Fact> wanted = right.apply(gold);
            List<Fact> found = finding.apply(gold.sentence().untagged());
            matches += found.stream().filter(wanted::contains).count();
            all += wanted.size() + found.size();
        }
        return 200.0 * matches / all;
    }

    private static Pack withLayer(Pack pack) {
        LabelKind types = Spans.typesOf(NAMES);
        return pack.under(
                pack.scheme().definition().addLayer(NAMES).add(types, NAME).add(types, AROUND));
    }

    private static List<List<String>> wordsOf(Stream<GoldSentence> sentences) {
        return sentences.map(gold -> gold.sentence().words()).toList();
    }

    private static List<Fact> namesIn(GoldSentence gold) {
        List<Token> tokens = gold.sentence().tokens();
        List<Fact> names = new ArrayList<>();
        for (int start = 0, end = 0; end <= tokens.size(); end++) {
            if (end == tokens.size() || !tokens.get(end).tags().get(0).name().startsWith("NNP")) {
                if (start < end) {
                    names.add(new Fact(NAMES, NAME, start, end));
                }
                start = end + 1;
            }
        }
        return names;
    }
}
