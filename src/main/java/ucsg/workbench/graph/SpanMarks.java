package ucsg.workbench.graph;

import java.util.Comparator;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.drawing.SpanBar;
import ucsg.drawing.SpanBar.Look;
import ucsg.drawing.SpanBars;
import ucsg.spans.Spans;
import ucsg.workbench.editor.ShownSentence;
import ucsg.workbench.editor.ShownSpans;

/** Decides which spans the lattice draws under the words, and how. */
final class SpanMarks {
    private SpanMarks() {}

    /** The checked spans, quietly, for when the groups are on screen. */
    static SpanBars behind(ShownSentence onScreen) {
        return SpanBars.checkedIn(onScreen.sentence().content(), schemeOf(onScreen), Look.QUIET);
    }

    /** A layer's spans next to the words, then its rivals, and then the checked spans of other layers. */
    static SpanBars inFront(ShownSpans shown) {
        Stream<SpanBar> own = shown.drawn().stream()
                .sorted(Comparator.comparing((Fact span) -> !shown.has(span)).thenComparing(Spans.SHORTEST_FIRST))
                .map(span -> shown.isInDoubt(span)
                        ? new SpanBar(
                                span,
                                (span.label() + " " + shown.supportOf(span)).strip(),
                                shown.has(span) ? Look.DOUBTFUL : Look.RIVAL)
                        : new SpanBar(span, span.label(), Look.STRONG));
        SpanBars checked = behind(shown.sentence());
        return new SpanBars(
                Stream.concat(
                                own,
                                checked.bars().stream()
                                        .filter(bar -> !bar.span().layer().equals(shown.layer())))
                        .toList(),
                checked.styles(),
                true);
    }

    private static SchemeDefinition schemeOf(ShownSentence onScreen) {
        return onScreen.draft().model().scheme().definition();
    }
}
