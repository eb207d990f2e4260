package ucsg.format.base;

import java.util.ArrayList;
import java.util.List;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;

/** A further column that holds nothing but one value for each token. */
public record PlainColumn(String name) implements ValuePlace {
    public static PlainColumn madeFor(Layer layer, String column) {
        return new PlainColumn(ValuePlace.headingFor(layer, column));
    }

    @Override
    public String column() {
        return name;
    }

    @Override
    public List<String> read(Sheet sheet) {
        return sheet.metadata().cells(name, sheet.tokens()).stream()
                .map(Escapes::unescapeValue)
                .toList();
    }

    @Override
    public void write(Sheet sheet, List<String> values) {
        List<String> cells = new ArrayList<>(sheet.metadata().cells(name, sheet.tokens()));
        for (int token = 0; token < cells.size(); token++) {
            if (!Escapes.unescapeValue(cells.get(token)).equals(values.get(token))) {
                cells.set(token, Escapes.escapeValue(values.get(token)));
            }
        }
        sheet.metadata().replace(name, cells);
    }

    /** A column is written in one style throughout, as the groups' is. */
    @Override
    public void writeSpans(Sheet sheet, Layer layer, List<Fact> spans) {
        sheet.metadata().replace(name, SpanLabels.of(spans, sheet.tokens()));
    }
}
