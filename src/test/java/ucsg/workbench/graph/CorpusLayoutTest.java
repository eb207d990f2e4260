package ucsg.workbench.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import ucsg.Corpora;
import ucsg.annotation.Annotation;
import ucsg.drawing.Arc;
import ucsg.drawing.LatticeLayout;
import ucsg.drawing.LatticeLayout.PlacedToken;
import ucsg.drawing.LayoutChecks;
import ucsg.evaluation.GoldSentence;
import ucsg.format.LabelCensus;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.pack.Examples;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.parser.Model;
import ucsg.project.editing.Draft;
import ucsg.syntax.Group;
import ucsg.syntax.Parse;
import ucsg.workbench.graph.LatticeComposer.Composition;
import ucsg.workbench.graph.LatticeComposer.Framing;
import ucsg.workbench.graph.LatticeFit.Room;

/** Lays out real sentences in the window's fonts, as the parser has them and as they are corrected. */
class CorpusLayoutTest {
    /** What a window of 1366 by 768, and one of 1920 by 1080, leaves to the lattice. {@code WrappedLatticeTest} checks that. */
    private static final List<Room> ROOMS = List.of(new Room(1070, 400, 280, 1), new Room(1510, 650, 500, 1));

    /** A longer sentence may have to scroll. */
    private static final int LONGEST_SHOWN_WHOLE = 65;

    private final ScreenTextMeasure measure = new ScreenTextMeasure();

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @Test
    void everyEnglishSentenceIsWholeAndKeepsItsRows() {
        check(Examples.ENGLISH.model(), Examples.corpus(Examples.ENGLISH, "ucsg/masc-dev.conll"));
    }

    @Test
    void everyUrduSentenceIsWholeAndKeepsItsRows() {
        Pack blank = Pack.load("blank");
        Source file = Source.file(Corpora.file("schemes/urdu.conll"));
        Pack pack =
                blank.under(LabelCensus.widened(blank.scheme(), blank.segmenter(), List.of(file), ReadOptions.DETECT));
        List<GoldSentence> gold = Examples.gold(pack, file);

        // So little is learnt that there are many rivals.
        check(pack.retrain(Examples.checked(pack, gold.subList(0, 15)), Progress.IGNORED), gold);
    }

    private void check(Model model, List<GoldSentence> corpus) {
        assertThat(corpus).hasSizeGreaterThan(500);
        for (GoldSentence gold : corpus) {
            Draft draft = new Draft(model, gold.input(false), Annotation.NONE);
            List<Parse> parses = draft.lattice().parses(2);
            List<Group> second = parses.get(parses.size() - 1).analysis().cover();
            Draft corrected = draft.requiring(gold.groups());
            for (Room room : ROOMS) {
                LatticeComposer composer = new LatticeComposer(measure);
                LatticeLayout first = checked(composer, draft, List.of(), room);
                LatticeLayout lit = checked(composer, draft, second, room);
                LatticeLayout last = checked(composer, corrected, List.of(), room);

                assertThat(lit.figure().arcs())
                        .extracting(Arc::group)
                        .containsAll(second.stream()
                                .filter(group -> !group.type().isOutside())
                                .toList());
                assertThat(List.of(rowsOf(lit), rowsOf(last)))
                        .as("rows of %s", first.figure().words())
                        .containsOnly(rowsOf(first));
            }
        }
    }

    private static LatticeLayout checked(LatticeComposer composer, Draft draft, List<Group> wanted, Room room) {
        Composition composed = composer.compose(
                1,
                LatticeComposer.figureOf(draft),
                new RivalGroups(draft, true),
                wanted,
                new Framing(room, LatticeComposer.USUAL_DETAIL, Zoom.NONE, ""));
        LatticeLayout layout = composed.layout();
        LayoutChecks.assertNothingOverlapsOrSticksOut(layout);
        assertThat(composed.scale()).isGreaterThanOrEqualTo(LatticeFit.SMALLEST);
        assertThat(composed.scale() * layout.width()).isLessThanOrEqualTo(room.width());
        if (draft.sentence().size() <= LONGEST_SHOWN_WHOLE) {
            assertThat(composed.scale() * layout.height())
                    .as("height of %s", layout.figure().words())
                    .isLessThanOrEqualTo(room.height());
        }
        return layout;
    }

    private static List<Double> rowsOf(LatticeLayout layout) {
        return layout.tokens().stream().map(PlacedToken::line).toList();
    }
}
