package ucsg.format.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.format.base.SourceMetadata.Chunk;
import ucsg.format.base.SourceMetadata.Field;
import ucsg.format.base.SourceMetadata.Hint;
import ucsg.format.io.InputLimit;

/** Writes and reads the text in which a project keeps {@link SourceMetadata}. {@code docs/reference/project-file.md} describes it. */
final class StoredMetadata {
    private StoredMetadata() {}

    static SourceMetadata read(String text) {
        SourceMetadata metadata = new SourceMetadata();
        text.lines().forEach(line -> {
            if (line.startsWith("@")) {
                take(
                        Stream.of(line.split("\t", -1))
                                .map(StoredMetadata::unescape)
                                .toList(),
                        metadata);
            } else {
                metadata.conllu.add(line);
            }
        });
        return metadata;
    }

    static String textOf(SourceMetadata metadata) {
        StringBuilder text = new StringBuilder((int) Math.min(metadata.size(), InputLimit.SENTENCE_COLUMNS.most()));
        metadata.hints.forEach((hint, value) ->
                write(text, "@hint", List.of(hint.name().toLowerCase(Locale.ROOT), value)));
        metadata.document.ifPresent(name -> write(text, "@document", List.of(name)));
        metadata.documentFields.forEach((name, value) -> write(text, "@about", List.of(name, value)));
        metadata.fields.forEach(
                (name, field) -> write(text, field.isJson() ? "@json" : "@field", List.of(name, field.value())));
        metadata.comments.forEach(comment -> write(text, "@comment", List.of(comment)));
        metadata.markup.forEach(line -> write(text, "@markup", List.of(line)));
        metadata.columns.forEach((name, cells) -> write(text, "@column\t" + escape(name), cells));
        metadata.chunks.forEach(chunk -> write(
                text,
                chunk.nested() ? "@nested" : "@chunk",
                List.of(String.valueOf(chunk.start()), String.valueOf(chunk.end()), chunk.type(), chunk.features())));
        metadata.overlapping.forEach(span ->
                write(text, "@span", List.of(String.valueOf(span.start()), String.valueOf(span.end()), span.type())));
        metadata.conllu.forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    /** A line that is not understood, as one from a later version may be, is passed over. */
    private static void take(List<String> cells, SourceMetadata metadata) {
        String first = cells.size() > 1 ? cells.get(1) : "";
        String second = cells.size() > 2 ? cells.get(2) : "";
        switch (cells.get(0)) {
            case "@hint" ->
                Stream.of(Hint.values())
                        .filter(hint -> hint.name().equalsIgnoreCase(first))
                        .forEach(hint -> metadata.hints.put(hint, second));
            case "@document" -> metadata.document = Optional.of(first);
            case "@about" -> metadata.documentFields.put(first, second);
            case "@field", "@json" ->
                metadata.fields.put(first, new Field(second, cells.get(0).equals("@json")));
            case "@comment" -> metadata.comments.add(first);
            case "@markup" -> metadata.markup.add(first);
            case "@column" ->
                metadata.columns.put(first, new ArrayList<>(cells.subList(Math.min(2, cells.size()), cells.size())));
            case "@chunk", "@nested" -> {
                if (cells.size() == 5 && first.matches("\\d{1,9}") && second.matches("\\d{1,9}")) {
                    metadata.chunks.add(new Chunk(
                            Integer.parseInt(first),
                            Integer.parseInt(second),
                            cells.get(3),
                            cells.get(4),
                            cells.get(0).equals("@nested")));
                }
            }
            case "@span" -> {
                if (cells.size() == 4 && first.matches("\\d{1,9}") && second.matches("\\d{1,9}")) {
                    metadata.addOverlapping(Integer.parseInt(first), Integer.parseInt(second), cells.get(3));
                }
            }
            default -> {}
        }
    }

    private static void write(StringBuilder text, String key, List<String> values) {
        text.append(key);
        values.forEach(value -> text.append('\t').append(escape(value)));
        text.append('\n');
    }

    private static String escape(String value) {
        return value.replace("\\", "\\b")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    private static String unescape(String value) {
        return value.indexOf('\\') < 0
                ? value
                : value.replace("\\t", "\t")
                        .replace("\\n", "\n")
                        .replace("\\r", "\r")
                        .replace("\\b", "\\");
    }
}
