package ucsg.spans;

import java.util.Comparator;
import java.util.List;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;

/** Makes span layers, and finds those of a scheme. */
public final class Spans {
    /** The usual name of a layer of named entities. */
    public static final String NAMES = "names";

    /** The order of the text, with a span before those inside it. */
    public static final Comparator<Fact> OUTERMOST_FIRST = Comparator.comparingInt(Fact::start)
            .thenComparingInt(span -> -span.end())
            .thenComparing(Fact::label);

    public static final Comparator<Fact> SHORTEST_FIRST =
            Comparator.comparingInt((Fact span) -> span.end() - span.start()).thenComparing(Comparator.naturalOrder());

    private Spans() {}

    public static Layer named(String name) {
        return new Layer(name, new SpanKind());
    }

    public static boolean isSpanLayer(Layer layer) {
        return layer.kind() instanceof SpanKind;
    }

    /** A scheme's span layers, in the order in which they came. */
    public static List<Layer> layersIn(SchemeDefinition scheme) {
        return scheme.furtherLayers().stream().filter(Spans::isSpanLayer).toList();
    }

    /** The kind of label that a span layer's types are. */
    public static LabelKind typesOf(Layer layer) {
        return LabelKind.typesOf(layer.name());
    }

    public static boolean overlap(Fact one, Fact other) {
        return one.start() < other.end() && other.start() < one.end();
    }

    public static boolean haveSameTokens(Fact one, Fact other) {
        return one.start() == other.start() && one.end() == other.end();
    }

    public static boolean covers(Fact span, int token) {
        return span.start() <= token && token < span.end();
    }
    /** Whether a layer has a type, as a file writes it. */
    public static boolean hasType(SchemeDefinition scheme, Layer layer, String written) {
        return scheme.named(typesOf(layer), LabelName.withoutSpaces(written)).isPresent();
    }
}
