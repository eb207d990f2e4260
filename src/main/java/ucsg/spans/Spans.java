package ucsg.spans;

import java.util.List;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;

/** Makes span layers, and finds those of a scheme. */
public final class Spans {
    /** The usual name of a layer of named entities. */
    public static final String NAMES = "names";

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
}
