package ucsg.drawing;

import java.util.ArrayList;
import java.util.List;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.lexicon.TypeStyle;
import ucsg.spans.Spans;
import ucsg.syntax.Group;

/**
 * The spans of a figure.
 *
 * @param bars in the order in which they are given lanes
 * @param styles their colours
 * @param inFront whether spans are being made. Every row then has a lane for them, so that the first one moves nothing
 */
public record SpanBars(List<SpanBar> bars, List<TypeStyle> styles, boolean inFront) {
    public static final SpanBars NONE = new SpanBars(List.of(), List.of(), false);

    public SpanBars {
        bars = List.copyOf(bars);
        styles = List.copyOf(styles);
    }

    /** All of a sentence's checked spans. */
    public static SpanBars checkedIn(AnnotatedSentence sentence, SchemeDefinition scheme, SpanBar.Look look) {
        return scheme.furtherLayers().isEmpty()
                ? NONE
                : new SpanBars(
                        SpanBar.checkedIn(sentence, Spans.layersIn(scheme), look), SpanBar.stylesOf(scheme), false);
    }

    List<Group> extents() {
        List<Group> extents = new ArrayList<>();
        for (SpanBar bar : bars) {
            extents.add(bar.extent());
        }
        return extents;
    }
}
