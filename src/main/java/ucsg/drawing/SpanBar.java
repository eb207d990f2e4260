package ucsg.drawing;

import java.util.ArrayList;
import java.util.List;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelKind;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.lexicon.TypeStyle;
import ucsg.spans.Spans;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;

/**
 * A span in a drawing: a bar under its words.
 *
 * @param label what is written on it if there is room; otherwise just its type is
 */
public record SpanBar(Fact span, String label, Look look) {
    /** How a span stands out. */
    public enum Look {
        STRONG,
        /** Suggested without confidence, or held by only some annotators. */
        DOUBTFUL,
        /** Not among the layer's spans, but on offer. */
        RIVAL,
        /** Of a layer that is not being worked on. */
        QUIET
    }

    public SpanBar {
        label = Figure.printable(label);
    }

    /** The checked spans of some layers of a sentence, a layer after another. */
    public static List<SpanBar> checkedIn(AnnotatedSentence sentence, List<Layer> layers, Look look) {
        List<SpanBar> bars = new ArrayList<>();
        for (Layer layer : layers) {
            sentence.workIn(layer).checked().orElse(List.of()).stream()
                    .sorted(Spans.SHORTEST_FIRST)
                    .forEach(span -> bars.add(new SpanBar(span, span.label(), look)));
        }
        return bars;
    }

    /** The colours of all of a scheme's span types, under their {@linkplain #colourKeyOf keys}. */
    public static List<TypeStyle> stylesOf(SchemeDefinition scheme) {
        List<TypeStyle> styles = new ArrayList<>();
        for (Layer layer : Spans.layersIn(scheme)) {
            for (SchemeLabel type : scheme.inUse(Spans.typesOf(layer))) {
                styles.add(new TypeStyle(
                        colourKeyOf(type.kind(), type.name()), type.description(), type.colour(), type.key()));
            }
        }
        return styles;
    }

    /** What a span type's colour is known by, since groups and other layers may have a type of the same name. */
    public static GroupType colourKeyOf(LabelKind kind, String type) {
        return new GroupType(kind + " " + type);
    }

    public static GroupType colourKeyOf(Fact span) {
        return colourKeyOf(Spans.typesOf(span.layer()), span.label());
    }

    public GroupType colourKey() {
        return colourKeyOf(span);
    }

    /** The tokens that it lies under, in the form that {@link Lanes} stacks. */
    Group extent() {
        return new Group(colourKey(), span.start(), span.end());
    }

    String type() {
        return Figure.printable(span.label());
    }
}
