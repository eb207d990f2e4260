package ucsg.format.columns;

import static ucsg.format.io.SheetFile.csvCell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.base.Commentary;
import ucsg.format.base.DocumentStart;
import ucsg.format.base.Escapes;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.Spacing;
import ucsg.syntax.Group;
import ucsg.syntax.GroupType;
import ucsg.syntax.Parse;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** A group a row, quoted as RFC 4180 says. It cannot be read, and is recognised only so as to say so. */
public final class GroupCsvFormat extends Format implements Format.CanWrite {
    private static final String HEADER = "sentence,parse,type,start,end,text,tags,probability,checked";

    public GroupCsvFormat() {
        super("csv", "csv", "a group a row, for spreadsheets", Trait.HOLDS_NOTES);
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.firstLine().strip().startsWith(HEADER);
    }

    /** A field is a column, in which the values of a group's words stand between spaces, as their tags do. */
    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        return Fields.isField(layer) ? Optional.of(new PlainColumn(layer.name())) : Optional.empty();
    }

    @Override
    public SentenceWriter writer() {
        return new SentenceWriter() {
            private String document = "";
            private Commentary commentary = Commentary.NONE;

            @Override
            public void addCommentary(Commentary next, SourceMetadata metadata) {
                commentary = next;
            }

            @Override
            public String textOf(ParsedSentence parsed) {
                boolean keeps = parsed.file().keepsSource();
                document = parsed.starts().map(DocumentStart::name).orElse(document);
                String source = keeps
                        ? "," + csvCell(document) + ","
                                + csvCell(
                                        Spacing.onOneLine(parsed.metadata().id().orElse("")))
                        : "";
                return (parsed.number() == 1
                                ? HEADER
                                        + parsed.file().layerColumns().stream()
                                                .map(name -> "," + csvCell(name))
                                                .collect(Collectors.joining())
                                        + commentary.parts().stream()
                                                .map(part -> "," + part.heading())
                                                .collect(Collectors.joining())
                                        + (keeps ? ",document,id\n" : "\n")
                                : "")
                        + parsed.eachParse((parse, rank) ->
                                rowsOf(parsed, parse, rank, commentary).replace("\n", source + "\n"));
            }

            @Override
            public boolean holdsBack(SourceMetadata metadata, List<String> layerColumns) {
                return metadata.id().isPresent();
            }
        };
    }

    private static String rowsOf(ParsedSentence parsed, Parse parse, int rank, Commentary commentary) {
        Sentence sentence = parsed.sentence();
        StringBuilder rows = new StringBuilder();
        for (Group group : withLooseWords(parsed, parse, commentary)) {
            String tags = parse.tags().subList(group.start(), group.end()).stream()
                    .map(Tag::name)
                    .collect(Collectors.joining(" "));
            rows.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%s,%d,%d,%s,%s,%.4f,%s%s\n",
                    parsed.lastingNumber(),
                    rank,
                    csvCell(group.type().name()),
                    group.start(),
                    group.end(),
                    csvCell(Spacing.textOf(sentence.tokens().subList(group.start(), group.end()))),
                    csvCell(tags),
                    parse.probability(),
                    parsed.checked() || parsed.parses().isEmpty() ? "yes" : "no",
                    fieldsOf(parsed, group) + cellsOf(commentary, group)));
        }
        return rows.toString();
    }

    /** A word outside the groups has a row too, if it has a value in some field, or a note. Its type is its label: {@code O}, or {@code _} where the groups are unchecked. */
    private static List<Group> withLooseWords(ParsedSentence parsed, Parse parse, Commentary commentary) {
        List<String> columns = parsed.file().layerColumns();
        if (columns.isEmpty() && commentary.notes().isEmpty()) {
            return parse.groups();
        }
        List<String> labels = parsed.groupLabels(parse.analysis());
        Stream<Group> loose = IntStream.range(0, labels.size())
                .filter(token ->
                        parse.groups().stream().noneMatch(group -> group.start() <= token && token < group.end()))
                .filter(token -> commentary.notes().stream().anyMatch(note -> note.start() == token)
                        || columns.stream()
                                .anyMatch(column ->
                                        !parsed.metadata().cell(column, token).isEmpty()))
                .mapToObj(token -> new Group(new GroupType(labels.get(token)), token, token + 1));
        return Stream.concat(parse.groups().stream(), loose)
                .sorted(Comparator.comparingInt(Group::start))
                .toList();
    }

    /** A note is in the row that has its first word. */
    private static String cellsOf(Commentary commentary, Group group) {
        StringBuilder cells = new StringBuilder();
        for (Commentary.Part part : commentary.parts()) {
            cells.append(',')
                    .append(csvCell(
                            part == Commentary.Part.ANNOTATORS
                                    ? commentary.creditText()
                                    : commentary.notes().stream()
                                            .filter(note -> group.contains(note.start()))
                                            .map(Commentary.Discussion::text)
                                            .collect(Collectors.joining(" || "))));
        }
        return cells.toString();
    }

    private static String fieldsOf(ParsedSentence parsed, Group group) {
        StringBuilder cells = new StringBuilder();
        for (String column : parsed.file().layerColumns()) {
            boolean isOfGroups = parsed.scheme()
                    .flatMap(scheme -> scheme.definition().layerNamed(column))
                    .filter(field -> field.kind().restsOnGroups())
                    .isPresent();
            List<String> values = parsed.metadata().cells(column, group.end()).subList(group.start(), group.end());
            cells.append(',')
                    .append(csvCell(
                            isOfGroups || values.stream().allMatch(String::isEmpty)
                                    ? String.join("", values)
                                    : values.stream()
                                            .map(value -> value.isEmpty() ? Fields.NONE : Escapes.escapeCell(value))
                                            .collect(Collectors.joining(" "))));
        }
        return cells.toString();
    }
}
