package ucsg.format.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import ucsg.format.base.Commentary;
import ucsg.format.base.Escapes;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.io.Spacing;
import ucsg.syntax.Analysis;
import ucsg.syntax.Token;

/**
 * Writes CoNLL-U, in NFC and with no two sentences of one id. A sentence that came from CoNLL-U is written with its own
 * lines, and our two attributes in MISC. Any other gets the columns that its source had.
 */
final class ConlluWriter implements SentenceWriter {
    private static final String RANK = "# ucsg_parse = ";
    private static final Pattern SENTENCE_ID = Pattern.compile("#\\s*sent_id\\s*=.*");
    private static final Pattern NEW_DOCUMENT = Pattern.compile("#\\s*newdoc\\b.*");
    /** The columns of the metadata that have a place of their own, from LEMMA on. */
    static final List<String> OWN_COLUMNS = List.of(SourceMetadata.LEMMA, "upos", "xpos", "feats");

    private static final List<String> NOT_IN_MISC = List.of(SourceMetadata.LEMMA, "upos", "xpos", "feats", "misc");

    private List<String> notes = List.of();

    @Override
    public void addCommentary(Commentary commentary, SourceMetadata metadata) {
        notes = ConlluRows.commentsOf(commentary, metadata);
    }

    @Override
    public String textOf(ParsedSentence parsed) {
        return parsed.eachParse(
                (parse, rank) -> Normalizer.normalize(blockOf(parsed, parse.analysis(), rank), Normalizer.Form.NFC));
    }

    private String blockOf(ParsedSentence parsed, Analysis analysis, int rank) {
        List<List<String>> rows = parsed.metadata().conllu().isEmpty()
                ? freshRows(parsed, analysis, rank)
                : rowsOf(ownLines(parsed, rank));
        rows.addAll(
                (int) rows.stream()
                        .takeWhile(cells -> cells.get(0).startsWith("#"))
                        .count(),
                rowsOf(notes));
        List<List<String>> words = new ArrayList<>(rows);
        words.removeIf(cells -> !ConlluRows.isWord(cells));
        new ConlluWords(parsed, analysis, words).annotate(rank);
        StringBuilder block = new StringBuilder(parsed.ranked() ? RANK + rank + "\n" : "");
        rows.forEach(cells -> block.append(String.join("\t", cells)).append('\n'));
        return block.append('\n').toString();
    }

    private static List<List<String>> rowsOf(List<String> lines) {
        List<List<String>> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(Arrays.asList(line.split("\t", -1))));
        return rows;
    }

    private static List<String> ownLines(ParsedSentence parsed, int rank) {
        List<String> lines = new ArrayList<>(parsed.metadata().conllu());
        lines.removeIf(line ->
                line.startsWith(RANK) || (rank > 1 && NEW_DOCUMENT.matcher(line).matches()));
        if (!parsed.file().layerColumns().isEmpty()) {
            lines.removeIf(line -> line.startsWith(ConlluRows.UNCHECKED));
            ConlluRows.uncheckedCommentOf(parsed.metadata())
                    .ifPresent(comment -> lines.add(
                            (int) lines.stream()
                                    .takeWhile(line -> line.startsWith("#"))
                                    .count(),
                            comment));
        }
        if (lines.stream().anyMatch(SENTENCE_ID.asMatchPredicate())) {
            String id = parsed.takeId(rank);
            lines.replaceAll(line -> SENTENCE_ID.matcher(line).matches()
                            && !parsed.metadata().id().equals(Optional.of(id))
                    ? "# sent_id = " + id
                    : line);
        }
        if (rank == 1 && parsed.metadata().document().isEmpty()) {
            parsed.starts()
                    .filter(document -> !document.isSole()
                            || document.opening().document().isPresent()
                            || !document.opening().documentFields().isEmpty())
                    .ifPresent(document -> lines.addAll(0, ConlluRows.commentsOf(document)));
        }
        return lines;
    }

    private static List<List<String>> freshRows(ParsedSentence parsed, Analysis analysis, int rank) {
        SourceMetadata metadata = parsed.metadata();
        List<Token> tokens = parsed.sentence().tokens();
        List<String> lines = new ArrayList<>();
        parsed.starts()
                .filter(document -> rank == 1)
                .ifPresent(document -> lines.addAll(ConlluRows.commentsOf(document)));
        lines.add("# sent_id = " + parsed.takeId(rank));
        lines.add("# text = " + Spacing.textOf(tokens));
        ConlluRows.commentsOf(metadata).stream()
                .filter(line -> !line.matches("#\\s*(text|sent_id)\\s*=.*"))
                .forEach(lines::add);
        List<List<String>> rows = rowsOf(lines);
        for (int i = 0; i < tokens.size(); i++) {
            List<String> cells = new ArrayList<>(Collections.nCopies(ConlluRows.COLUMNS, ConlluRows.EMPTY));
            cells.set(ConlluRows.ID, String.valueOf(i + 1));
            cells.set(ConlluRows.FORM, Spacing.onOneLine(tokens.get(i).text()));
            cells.set(ConlluRows.XPOS, analysis.tags().get(i).name());
            for (String column : OWN_COLUMNS) {
                if (!metadata.cell(column, i).isEmpty()) {
                    cells.set(2 + OWN_COLUMNS.indexOf(column), Spacing.onOneLine(metadata.cell(column, i)));
                }
            }
            cells.set(ConlluRows.MISC, miscOf(metadata, i, Spacing.touchesNext(tokens, i)));
            if (!cells.get(ConlluRows.FORM).equals(tokens.get(i).text())) {
                ConlluRows.put(
                        cells,
                        ConlluRows.EXACT_FORM,
                        Escapes.escapeName(tokens.get(i).text()));
            }
            rows.add(cells);
        }
        return rows;
    }

    private static String miscOf(SourceMetadata metadata, int token, boolean touchesNext) {
        StringJoiner misc = new StringJoiner("|").setEmptyValue(ConlluRows.EMPTY);
        if (touchesNext) {
            misc.add(ConlluRows.NO_SPACE);
        }
        if (!metadata.cell("misc", token).isEmpty()) {
            misc.add(Spacing.onOneLine(metadata.cell("misc", token)));
        }
        for (String column : metadata.columns()) {
            if (!NOT_IN_MISC.contains(column) && !metadata.cell(column, token).isEmpty()) {
                misc.add(SourceMetadata.headingOf(column) + "=" + ConlluRows.escape(metadata.cell(column, token)));
            }
        }
        return misc.toString();
    }
}
