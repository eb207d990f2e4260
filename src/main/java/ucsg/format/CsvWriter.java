package ucsg.format;

import java.util.Locale;
import java.util.stream.Collectors;
import ucsg.syntax.Group;
import ucsg.syntax.Parse;
import ucsg.syntax.Sentence;
import ucsg.syntax.Tag;

/** Writes a group a row, quoted as RFC 4180 says. */
final class CsvWriter {
    static final String HEADER = "sentence,parse,type,start,end,text,tags,probability,checked";
    /** A spreadsheet would run a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@";

    private CsvWriter() {}

    static String rowsOf(Sentence sentence, Parse parse, long number, int rank, boolean checked) {
        StringBuilder rows = new StringBuilder();
        for (Group group : parse.groups()) {
            String tags = parse.tags().subList(group.start(), group.end()).stream()
                    .map(Tag::name)
                    .collect(Collectors.joining(" "));
            rows.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%s,%d,%d,%s,%s,%.4f,%s\n",
                    number,
                    rank,
                    cell(group.type().name()),
                    group.start(),
                    group.end(),
                    cell(Spacing.textOf(sentence.tokens().subList(group.start(), group.end()))),
                    cell(tags),
                    parse.probability(),
                    checked ? "yes" : "no"));
        }
        return rows.toString();
    }

    private static String cell(String text) {
        String stripped = text.stripLeading();
        String inert = !stripped.isEmpty() && FORMULA_STARTS.indexOf(stripped.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = inert.chars().noneMatch(c -> c == ',' || c == ';' || c == '"');
        return plain ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
