package ucsg.format.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.format.base.Escapes;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;

/** A key of CoNLL-U's MISC, such as {@code Gloss}. */
public record MiscKey(String name) implements ValuePlace {
    static final String COLUMN = "misc";

    /** The keys that a sentence has. */
    public static List<ValuePlace> allIn(Sheet sheet) {
        return sheet.metadata().cells(COLUMN, sheet.tokens()).stream()
                .flatMap(cell -> attributesOf(cell).stream())
                .map(MiscKey::keyOf)
                .filter(key -> !key.isEmpty())
                .distinct()
                .<ValuePlace>map(MiscKey::new)
                .toList();
    }

    /** Whether a column holds keys with their values. A table may have any other kind of column under that name. */
    public static boolean areIn(String column, Sheet sheet) {
        return column.equals(COLUMN) && !allIn(sheet).isEmpty();
    }

    @Override
    public String column() {
        return COLUMN;
    }

    @Override
    public boolean isKey() {
        return true;
    }

    @Override
    public List<String> read(Sheet sheet) {
        return sheet.metadata().cells(COLUMN, sheet.tokens()).stream()
                .map(this::valueIn)
                .toList();
    }

    @Override
    public void write(Sheet sheet, List<String> values) {
        List<String> cells = sheet.metadata().cells(COLUMN, sheet.tokens());
        sheet.metadata()
                .replace(
                        COLUMN,
                        IntStream.range(0, cells.size())
                                .mapToObj(token -> with(cells.get(token), values.get(token)))
                                .toList());
    }

    /** A row's MISC with the attributes of a cell of the metadata. Those that the metadata leaves out stay where they are. */
    static String merged(String row, String cell) {
        List<String> wanted = new ArrayList<>(attributesOf(cell));
        List<String> merged = new ArrayList<>();
        for (String old : attributesOf(row.equals(ConlluRows.EMPTY) ? "" : row)) {
            Optional<String> match =
                    wanted.stream().filter(one -> keyOf(one).equals(keyOf(old))).findFirst();
            match.ifPresent(wanted::remove);
            match.or(() -> Optional.of(old).filter(SourceMetadata::isOwnAttribute))
                    .ifPresent(merged::add);
        }
        merged.addAll(wanted);
        return merged.isEmpty() ? ConlluRows.EMPTY : String.join("|", merged);
    }

    private String valueIn(String cell) {
        return attributesOf(cell).stream()
                .filter(this::isOwn)
                .findFirst()
                .map(attribute -> Escapes.unescapeValue(ConlluRows.unescape(attribute.substring(name.length() + 1))))
                .orElse("");
    }

    private String with(String cell, String value) {
        if (valueIn(cell).equals(value)) {
            return cell;
        }
        List<String> attributes = new ArrayList<>(attributesOf(cell));
        int place = (int)
                attributes.stream().takeWhile(attribute -> !isOwn(attribute)).count();
        attributes.removeIf(this::isOwn);
        if (!value.isEmpty()) {
            attributes.add(
                    place,
                    name + "="
                            + Escapes.escapeValue(value).replace("\\", "\\\\").replace("|", "\\p"));
        }
        return String.join("|", attributes);
    }

    private boolean isOwn(String attribute) {
        return keyOf(attribute).equals(name);
    }

    private static String keyOf(String attribute) {
        return attribute.substring(0, Math.max(0, attribute.indexOf('=')));
    }

    private static List<String> attributesOf(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split("\\|", -1));
    }
}
