package ucsg.format.columns;

import java.util.Collections;
import java.util.List;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;

/**
 * A cell of a table with a sentence a row that lists a value for each token, between spaces or as Python writes a list.
 * It can be read or taken out, but no writer makes one.
 */
public record ListedValues(String name) implements ValuePlace {
    /** The comments of CoNLL-U are left alone, since its lines are written back as they came. */
    public static List<ValuePlace> allIn(Sheet sheet) {
        return !sheet.metadata().conllu().isEmpty()
                ? List.of()
                : sheet.metadata().fields().entrySet().stream()
                        .filter(field -> !field.getValue().isJson()
                                && !List.of(SourceMetadata.ID, SourceMetadata.UNCHECKED, "text")
                                        .contains(field.getKey())
                                && ListCell.itemsOf(field.getValue().value()).size() == sheet.tokens())
                        .<ValuePlace>map(field -> new ListedValues(field.getKey()))
                        .toList();
    }

    @Override
    public String column() {
        return name;
    }

    @Override
    public List<String> read(Sheet sheet) {
        SourceMetadata.Field field = sheet.metadata().fields().get(name);
        return field == null ? Collections.nCopies(sheet.tokens(), "") : ListCell.itemsOf(field.value());
    }

    @Override
    public void write(Sheet sheet, List<String> values) {
        sheet.metadata().remove(name);
    }
}
