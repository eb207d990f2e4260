package ucsg.format.layers;

import java.util.List;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.format.base.SpanLabels;
import ucsg.format.base.ValuePlace;
import ucsg.spans.Spans;

/** The spans that an import set aside, since they overlap a group. They can be read or taken out, but not written. */
public record OverlappingSpans() implements ValuePlace {
    public static final String NAME = "@overlapping";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String column() {
        return NAME;
    }

    @Override
    public String heading() {
        return "overlapping";
    }

    @Override
    public String layerName() {
        return heading();
    }

    @Override
    public List<String> read(Sheet sheet) {
        return SpanLabels.of(readSpans(sheet, Spans.named(heading())), sheet.tokens());
    }

    @Override
    public void write(Sheet sheet, List<String> values) {
        sheet.metadata().dropOverlapping();
    }

    @Override
    public List<Fact> readSpans(Sheet sheet, Layer layer) {
        return sheet.metadata().overlapping().stream()
                .filter(span -> span.start() < span.end()
                        && span.end() <= sheet.tokens()
                        && !span.type().isBlank())
                .map(span -> new Fact(layer, span.type(), span.start(), span.end()))
                .toList();
    }
}
