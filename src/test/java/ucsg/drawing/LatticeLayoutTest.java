package ucsg.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import ucsg.annotation.Fact;
import ucsg.drawing.Arc.Emphasis;
import ucsg.drawing.LatticeLayout.Box;
import ucsg.drawing.LatticeLayout.PlacedArc;
import ucsg.drawing.LatticeLayout.PlacedNode;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.drawing.LatticeLayout.Position;
import ucsg.spans.Spans;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

class LatticeLayoutTest {
    private static final List<String> TYPES = List.of("o", "ng", "coord", "ORGANISATION");
    private static final List<String> LETTERS = List.of("a", "a", "ب", "ب", "7");

    @Property(seed = "1", tries = 200)
    void noTextLiesOverAnotherOrBeyondTheWidth(
            @ForAll long seed, @ForAll NodeSpacing spacing, @ForAll @IntRange(min = 200, max = 1500) int width) {
        LatticeLayout layout = layOut(figure(seed), spacing, width);

        LayoutChecks.assertNothingOverlapsOrSticksOut(layout);
        assertThat(layout.width()).isLessThanOrEqualTo(width);
    }

    @Property(seed = "1", tries = 100)
    void anArcRunsOverItsOwnWordsAndNoOthersAtAHeightOfItsOwn(@ForAll long seed, @ForAll NodeSpacing spacing) {
        Figure figure = figure(seed);
        LatticeLayout layout = layOut(figure, spacing, 600);

        for (int token = 0; token < figure.words().size(); token++) {
            int index = token;
            Box column = layout.tokens().get(token).column();
            List<PlacedArc> over = layout.arcs().stream()
                    .filter(placed -> runsOver(placed, column))
                    .toList();
            assertThat(over)
                    .extracting(PlacedArc::arc)
                    .containsExactlyInAnyOrderElementsOf(figure.arcs().stream()
                            .filter(arc -> arc.group().contains(index))
                            .toList());
            assertThat(over).extracting(placed -> placed.label().centre().y()).doesNotHaveDuplicates();
        }
    }

    @Example
    void anArcJoinsItsNodesAndIsMarkedWhereItCrossesARowsEnd() {
        Arc arc = Arc.plain(new Group(new GroupType("ng"), 1, 5), Emphasis.RIVAL);
        LatticeLayout layout = layOut(
                new Figure(words("aaaaaa ".repeat(6)), List.of(), List.of(arc), List.of(), false),
                NodeSpacing.NUMBERED,
                320);

        assertThat(layout.nodes()).extracting(PlacedNode::number).containsExactly(0, 1, 2, 3, 3, 4, 5, 6);
        assertThat(layout.arcs())
                .hasSize(2)
                .allMatch(piece ->
                        piece.strokes().size() == 3 && piece.label().text().equals("ng"));
        assertThat(layout.arcs().get(0).strokes().get(0))
                .startsWith(layout.nodes().get(1).centre());
        assertThat(layout.arcs().get(1).strokes().get(0))
                .endsWith(layout.nodes().get(6).centre());
    }

    @Example
    void rightToLeftTextRunsFromTheRightWithItsLatinWordsAndNumbersInOrder() {
        Figure figure = new Figure(words("ہم New York ( 10 : 30 ) گئے"), List.of(), List.of(), List.of(), true);

        assertThat(fromLeftToRight(layOut(figure, NodeSpacing.COMPACT, 1000)))
                .isEqualTo(words("گئے New York ( 10 : 30 ) ہم"));
        assertThat(fromLeftToRight(layOut(
                        new Figure(words("ہم ( 5 ) 12 14 گئے"), List.of(), List.of(), List.of(), true),
                        NodeSpacing.COMPACT,
                        1000)))
                .isEqualTo(words("گئے 14 12 ( 5 ) ہم"));
    }

    @Example
    void aRightToLeftQuotationIsTurnedRoundInALeftToRightSentence() {
        Figure figure = new Figure(words("He said שלום עולם twice"), List.of(), List.of(), List.of(), false);

        assertThat(fromLeftToRight(layOut(figure, NodeSpacing.COMPACT, 1000)))
                .isEqualTo(words("He said עולם שלום twice"));
    }

    @Example
    void aFigureWithoutTagsLeavesNoRoomForThem() {
        Figure blank = new Figure(words("a b"), List.of("", ""), List.of(), List.of(), false);
        Figure none = new Figure(words("a b"), List.of(), List.of(), List.of(), false);

        assertThat(layOut(none, NodeSpacing.COMPACT, 500).height())
                .isLessThan(layOut(blank, NodeSpacing.COMPACT, 500).height());
    }

    @Property(seed = "1", tries = 100)
    void noWordMovesWhenOtherRivalsTakeTheLanesOfAPlan(@ForAll long seed) {
        Figure all = figure(seed);
        Figure parse = all.withArcs(all.arcs().stream().filter(Arc::isChosen).toList());
        RowPlan plan = new RowPlan(parse, TextStyle::guessWidth, NodeSpacing.COMPACT, 700).withLanes(none -> 2);
        List<Group> fitting = plan.fitting(all.groupsAbove());
        List<Arc> arcs = new ArrayList<>(parse.arcs());
        fitting.forEach(group -> arcs.add(Arc.plain(group, Emphasis.RIVAL)));

        LatticeLayout withRivals = LatticeLayout.of(
                all.withArcs(arcs), plan.keptFor(all.withArcs(arcs)).orElseThrow());

        assertThat(fitting).containsAll(all.groupsAbove().stream().limit(2).toList());
        assertThat(withRivals.tokens()).isEqualTo(LatticeLayout.of(parse, plan).tokens());
        LayoutChecks.assertNothingOverlapsOrSticksOut(withRivals);
    }

    private static LatticeLayout layOut(Figure figure, NodeSpacing spacing, double width) {
        return LatticeLayout.of(figure, new RowPlan(figure, TextStyle::guessWidth, spacing, width));
    }

    private static boolean runsOver(PlacedArc placed, Box column) {
        List<Position> curve = placed.strokes().get(0);
        double x = column.centre().x();
        return column.distanceTo(x, curve.get(3).y()) == 0
                && (curve.get(0).x() < x) != (curve.get(7).x() < x);
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split(" ", -1));
    }

    @Property(seed = "1", tries = 100)
    void aSpanLiesUnderItsOwnWordsAndOverNothing(@ForAll long seed, @ForAll NodeSpacing spacing) {
        Figure bare = figure(seed);
        Random random = new Random(seed);
        List<SpanBar> bars = random.ints(8, 0, bare.words().size())
                .mapToObj(start -> new Fact(
                        Spans.named("names"),
                        "T" + start,
                        start,
                        random.nextInt(start, bare.words().size()) + 1))
                .distinct()
                .map(span -> new SpanBar(span, span.label(), SpanBar.Look.STRONG))
                .toList();
        LatticeLayout layout = layOut(bare.withSpans(new SpanBars(bars, List.of(), true)), spacing, 600);

        LayoutChecks.assertNothingOverlapsOrSticksOut(layout);
        for (int token = 0; token < bare.words().size(); token++) {
            int index = token;
            Box column = layout.tokens().get(token).wholeColumn();
            assertThat(layout.spans().stream()
                            .filter(placed -> column.distanceTo(
                                                    column.centre().x(),
                                                    placed.box().top())
                                            == 0
                                    && placed.box()
                                                    .distanceTo(
                                                            column.centre().x(),
                                                            placed.box().top())
                                            == 0)
                            .map(LatticeLayout.PlacedSpan::bar))
                    .containsExactlyInAnyOrderElementsOf(bars.stream()
                            .filter(bar -> Spans.covers(bar.span(), index))
                            .toList());
        }
    }

    private static List<String> fromLeftToRight(LatticeLayout layout) {
        return layout.tokens().stream()
                .sorted(Comparator.comparingDouble(
                        (PlacedToken token) -> token.column().left()))
                .map(token -> token.word().text())
                .toList();
    }

    /** Words of any length and direction, a parse of them, and up to 40 rivals. */
    private static Figure figure(long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(1, 40);
        List<Arc> arcs = new ArrayList<>();
        for (int start = 0;
                start < size;
                start = arcs.get(arcs.size() - 1).group().end()) {
            arcs.add(arc(random, start, size, Emphasis.CHOSEN));
        }
        for (int left = random.nextInt(40); left > 0; left--) {
            arcs.add(arc(random, random.nextInt(size), size, Emphasis.RIVAL));
        }
        return new Figure(
                IntStream.range(0, size)
                        .mapToObj(token -> LETTERS.get(random.nextInt(LETTERS.size()))
                                .repeat(random.nextInt(1, random.nextInt(30) == 0 ? 200 : 12)))
                        .toList(),
                random.nextBoolean()
                        ? List.of()
                        : random.ints(size, 0, 9).mapToObj("N"::repeat).toList(),
                arcs,
                List.of(),
                random.nextBoolean());
    }

    private static Arc arc(Random random, int start, int size, Emphasis emphasis) {
        String type = TYPES.get(random.nextInt(TYPES.size()));
        Group group = new Group(new GroupType(type), start, Math.min(size, start + random.nextInt(1, 6)));
        return new Arc(group, type + (emphasis == Emphasis.RIVAL ? " 42%" : ""), random.nextDouble(), emphasis);
    }
}
