package ucsg.format.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.Escapes;
import ucsg.format.base.GroupLabels;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.UniversalTags;
import ucsg.format.io.Spacing;
import ucsg.lexicon.Scheme;
import ucsg.syntax.Analysis;
import ucsg.syntax.Tag;

/**
 * Puts a sentence's layers into its words' rows of CoNLL-U. Usually each word gains our two attributes in MISC. But a checked
 * sentence of a treebank changes only where its own rows no longer say what was checked.
 *
 * @param rows the cells of each word, which are changed in place
 */
record ConlluWords(ParsedSentence parsed, Analysis analysis, List<List<String>> rows) {
    void annotate(int rank) {
        boolean hasOwnRows = !parsed.metadata().conllu().isEmpty();
        boolean keepsOwnRows =
                (parsed.writesLinks() || !parsed.file().layerColumns().isEmpty())
                        && hasOwnRows
                        && (parsed.checked() || parsed.parses().isEmpty());
        if (hasOwnRows) {
            parsed.file().layerColumns().forEach(this::putColumn);
        }
        markCorrectedSpellings();
        if (parsed.parses().isEmpty()) {
            rows.forEach(cells -> ConlluRows.remove(cells, ConlluRows.GROUP));
        } else {
            putGroups(keepsOwnRows);
            if (!keepsOwnRows || !tagsFitOwnColumns()) {
                putTags();
            }
        }
        if (parsed.writesLinks()) {
            putLinks(rank);
            if (!keepsOwnRows) {
                putUniversalTags(hasOwnRows);
            }
        } else if (!hasOwnRows && !parsed.file().layerColumns().isEmpty() && hasUniversalTags()) {
            putUniversalTags(false);
        }
    }

    /** Brings the source's rows up to date with a column that a field or a span layer has been written to. */
    private void putColumn(String column) {
        for (int token = 0; token < rows.size(); token++) {
            List<String> cells = rows.get(token);
            String cell = parsed.metadata().cell(column, token);
            if (column.equals(MiscKey.COLUMN)) {
                cells.set(ConlluRows.MISC, MiscKey.merged(cells.get(ConlluRows.MISC), cell));
            } else {
                cells.set(
                        ConlluRows.FORM + 1 + ConlluWriter.OWN_COLUMNS.indexOf(column),
                        cell.isEmpty() ? ConlluRows.EMPTY : cell);
            }
        }
    }

    /** A word whose spelling was corrected keeps its form, which the sentence's text must match. */
    private void markCorrectedSpellings() {
        for (int token = 0; token < rows.size(); token++) {
            String word = parsed.sentence().tokens().get(token).text();
            if (!Spacing.onOneLine(word)
                    .equals(Spacing.onOneLine(rows.get(token).get(ConlluRows.FORM)))) {
                ConlluRows.put(rows.get(token), "CorrectForm", word);
            }
        }
    }

    private void putGroups(boolean onlyChanges) {
        List<String> labels = GroupLabels.of(analysis);
        List<Optional<String>> own = onlyChanges ? ownLabels() : List.of();
        boolean hasOwn = own.stream().anyMatch(Optional::isPresent);
        for (int token = 0; token < rows.size(); token++) {
            if (!hasOwn || !LabelName.areSame(own.get(token).orElse("O"), labels.get(token))) {
                ConlluRows.put(rows.get(token), ConlluRows.GROUP, labels.get(token));
            }
        }
    }

    private List<Optional<String>> ownLabels() {
        List<String> chunks = rows.stream().map(ConlluRows::chunkOf).toList();
        return tokens().mapToObj(token ->
                        ConlluRows.labelOf(rows.get(token), chunks.get(token), token == 0 ? "" : chunks.get(token - 1)))
                .toList();
    }

    private void putTags() {
        for (int token = 0; token < rows.size(); token++) {
            ConlluRows.put(rows.get(token), ConlluRows.TAG, Escapes.escapeName(tagOf(token)));
        }
    }

    /** Corrects the column that the tags were read from, if there is one, and says whether the rows now give all the tags. */
    private boolean tagsFitOwnColumns() {
        if (rows.stream()
                .anyMatch(cells -> ConlluRows.attribute(cells, ConlluRows.TAG).isPresent())) {
            return tokens().allMatch(token -> ConlluRows.attribute(rows.get(token), ConlluRows.TAG)
                    .equals(Optional.of(Escapes.escapeName(tagOf(token)))));
        }
        for (int column : hasUniversalTags()
                ? List.of(ConlluRows.UPOS, ConlluRows.XPOS)
                : List.of(ConlluRows.XPOS, ConlluRows.UPOS)) {
            if (tokens().allMatch(token -> wasReadFrom(column, token))) {
                tokens().filter(token ->
                                !LabelName.areSame(tagOf(token), rows.get(token).get(column)))
                        .forEach(token -> rows.get(token).set(column, tagOf(token)));
                return true;
            }
        }
        return tokens().allMatch(this::followsFromSource);
    }

    private boolean wasReadFrom(int column, int token) {
        List<Tag> read = parsed.sentence().tokens().get(token).tags();
        return read.size() == 1
                && LabelName.areSame(read.get(0).name(), rows.get(token).get(column));
    }

    /** Whether a tag is what reading gave, from a tag of another notation or from none. The parser settles what an import leaves open. */
    private boolean followsFromSource(int token) {
        List<Tag> read = parsed.sentence().tokens().get(token).tags();
        if (read.size() != 1) {
            return parsed.source().annotation().imported()
                    || analysis.tags().get(token).equals(SchemeDefinition.NO_TAG);
        }
        return read.get(0).equals(analysis.tags().get(token))
                && (!parsed.metadata().cell(SourceMetadata.SOURCE_TAGS, token).isEmpty()
                        || wasReadFrom(ConlluRows.UPOS, token)
                        || wasReadFrom(ConlluRows.XPOS, token));
    }

    private void putLinks(int rank) {
        List<Fact> own = tokens().mapToObj(token -> ConlluRows.linkOf(rows.get(token), token))
                .flatMap(Optional::stream)
                .toList();
        List<Fact> links = parsed.wordLinks(rank, own);
        for (int token = 0; token < rows.size(); token++) {
            List<String> cells = rows.get(token);
            String relation =
                    links.isEmpty() ? ConlluRows.EMPTY : links.get(token).label();
            cells.set(
                    ConlluRows.HEAD,
                    links.isEmpty()
                            ? ConlluRows.EMPTY
                            : String.valueOf(links.get(token).head() + 1));
            if (!LabelName.areSame(relation, cells.get(ConlluRows.DEPREL))) {
                cells.set(ConlluRows.DEPREL, relation);
            }
        }
    }

    /** Fills UPOS where it is empty. In rows of our own making, XPOS then does not repeat it. */
    private void putUniversalTags(boolean hasOwnRows) {
        for (int token = 0; token < rows.size(); token++) {
            List<String> cells = rows.get(token);
            if (cells.get(ConlluRows.UPOS).equals(ConlluRows.EMPTY)) {
                UniversalTags.of(
                                analysis.tags().get(token),
                                cells.get(ConlluRows.DEPREL),
                                parsed.scheme().map(Scheme::tagSet))
                        .ifPresent(tag -> cells.set(ConlluRows.UPOS, tag));
            }
            if (!hasOwnRows && cells.get(ConlluRows.XPOS).equals(cells.get(ConlluRows.UPOS))) {
                cells.set(ConlluRows.XPOS, ConlluRows.EMPTY);
            }
        }
    }

    private boolean hasUniversalTags() {
        return tokens().allMatch(token -> UniversalTags.MEANINGS.containsKey(tagOf(token)));
    }

    private String tagOf(int token) {
        return analysis.tags().get(token).name();
    }

    private IntStream tokens() {
        return IntStream.range(0, rows.size());
    }
}
