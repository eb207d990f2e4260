package ucsg.format.webanno;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.fields.Fields;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.PlainColumn;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceQueue;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.TableSample;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.base.ValuePlace;
import ucsg.format.io.SourceLine;
import ucsg.spans.Spans;

/** WebAnno TSV 3: a header that declares layers, then each sentence's text and a row for each of its tokens. */
public final class WebAnnoFormat extends Format implements Format.CanRead, Format.CanWrite, Format.HasColumns {
    static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
    static final String POS = DKPRO + "lexmorph.type.pos.POS";
    static final String LEMMA = "T_SP=" + DKPRO + "segmentation.type.Lemma|value";
    static final String CHUNK = "T_SP=" + DKPRO + "syntax.type.chunk.Chunk|chunkValue";

    /** What tells apart annotations that share a token, or joins the tokens of one. */
    static final Pattern ID = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)\\[(\\d{1,9})]");

    private static final Pattern RESERVED = Pattern.compile("[\\\\\\[\\]|_;*]|->");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(->|[\\\\\\[\\]|_;*tnr])");

    public WebAnnoFormat() {
        super(
                "webanno",
                "tsv",
                "WebAnno TSV 3, for INCEpTION",
                Trait.MAY_BE_UNSTARTED,
                Trait.DECLARES_COLUMNS,
                Trait.ALLOWS_SPACED_LABELS,
                Trait.HOLDS_LINKS);
    }

    static String escape(String value) {
        return RESERVED.matcher(value)
                .replaceAll("\\\\$0")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    static String unescape(String cell) {
        return cell.indexOf('\\') < 0
                ? cell
                : ESCAPE.matcher(cell)
                        .replaceAll(found -> Matcher.quoteReplacement(found.group(1)
                                .replace('t', '\t')
                                .replace('n', '\n')
                                .replace('r', '\r')));
    }

    @Override
    public boolean recognises(FileSample sample) {
        return sample.firstLine().matches("\\W{0,3}#FORMAT=WebAnno TSV 3.*");
    }

    /** Many other tables end in {@code .tsv}, and a script that names its output so gets what it always got. */
    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public Optional<ValuePlace> placeFor(Layer layer, String name) {
        if (WebAnnoFeature.isOne(name)) {
            return Optional.of(new WebAnnoFeature(name));
        }
        return Optional.of(
                ValuePlace.usualName(layer.name()).equals(Fields.LEMMA)
                        ? new PlainColumn(SourceMetadata.LEMMA)
                        : WebAnnoFeature.madeFor(layer));
    }

    @Override
    public TableSample tableIn(FileSample sample) {
        return new WebAnnoColumns(sample).shown();
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        WebAnnoReader reader = new WebAnnoReader(context);
        return reader.queue.byLines(reader::take, reader::endSentence);
    }

    @Override
    public SentenceWriter writer() {
        return new WebAnnoWriter();
    }

    /** Reads WebAnno TSV 3. One layer gives the tags and one the groups. Other layers are kept if they can be written again. */
    private static final class WebAnnoReader {
        private static final Pattern ADDRESS = Pattern.compile("(\\d{1,9})-\\d{1,9}(\\.\\d{1,9})?");
        private static final Pattern OFFSETS = Pattern.compile("(\\d{1,18})-(\\d{1,18})");
        private static final String SENTENCE_ID = "#Sentence.id=";
        private static final String INSIDE_TOKEN =
                "a span that starts or ends inside a token is read as covering that token";

        private final ReaderContext context;
        private final WebAnnoColumns columns;
        private final SentenceQueue queue;
        private final BitSet kept = new BitSet();

        /** The columns of the scheme's span layers. */
        private final BitSet ofSpans = new BitSet();

        /** The ids of the spans that reach the last token so far. */
        private final Set<String> openSpans = new HashSet<>();

        private final WebAnnoText text = new WebAnnoText();
        /** For each annotation that has an id, its place among the sentence's groups. */
        private final Map<String, Integer> groupsById = new HashMap<>();

        private boolean hasGroups;
        private boolean hasUntypedGroup;
        private String number = "";
        private String lastEnd = "";

        WebAnnoReader(ReaderContext context) {
            this.context = context;
            columns = new WebAnnoColumns(context.sample());
            queue = new SentenceQueue(context.lines());
            context.requireChosenColumns(columns.names.size(), columns.headings());
            IntStream.range(WebAnnoColumns.WORD + 1, Math.min(columns.names.size(), 200))
                    .filter(columns::isKept)
                    .forEach(kept::set);
            kept.stream()
                    .filter(column -> columns.isTaken(column, Spans::isSpanLayer))
                    .forEach(ofSpans::set);
            hasGroups = columns.group >= 0 && columns.hasValues(columns.group);
            if (columns.group >= 0
                    && !columns.names.get(columns.group).equals(CHUNK)
                    && !context.columns().has(ColumnChoice.Role.GROUP)) {
                context.noteOnGroups(
                        1,
                        "the groups are read from " + columns.headings().get(columns.group)
                                + "; --columns group=NAME can say otherwise");
            }
        }

        private void take(SourceLine line) {
            if (line.isBlank() || line.text().startsWith("#")) {
                endSentence();
                if (line.text().startsWith(SENTENCE_ID)) {
                    String id = line.text().substring(SENTENCE_ID.length()).strip();
                    queue.metadata().put(SourceMetadata.ID, unescape(id));
                } else if (line.text().startsWith(WebAnnoText.PREFIX)) {
                    text.add(line.text());
                }
                return;
            }
            List<String> cells = WebAnnoColumns.cellsOf(line);
            Matcher address = ADDRESS.matcher(cells.get(0).strip());
            Matcher offsets = OFFSETS.matcher(cells.size() > 1 ? cells.get(1) : "");
            if (!address.matches() || !offsets.matches() || cells.size() < columns.names.size()) {
                queue.expected(
                        line,
                        "a token's number such as 1-2, its offsets, its text and " + (columns.names.size() - 3)
                                + " more columns, between tabs",
                        line.text());
            } else if (address.group(2) == null) {
                if (!address.group(1).equals(number)) {
                    endSentence();
                }
                number = address.group(1);
                long from = Long.parseLong(offsets.group(1));
                long to = Long.parseLong(offsets.group(2));
                List<String> row = withTokenWhole(cells, text.between(from, to));
                addToken(
                        text.tokenIn(row.get(WebAnnoColumns.WORD), from, to),
                        row,
                        line,
                        offsets.group(1).equals(lastEnd));
                lastEnd = offsets.group(2);
            } else if (queue.size() > 0 && !offsets.group(1).equals(offsets.group(2))) {
                addPartOfToken(cells, line);
            }
        }

        private void addPartOfToken(List<String> cells, SourceLine line) {
            UnresolvedSentence sentence = queue.at(line);
            if (columns.group >= 0 && !cells.get(columns.group).strip().equals("_")) {
                context.noteOnGroups(line.number(), INSIDE_TOKEN);
                addGroups(cells, sentence, line);
            }
            ofSpans.stream()
                    .filter(column -> !cells.get(column).strip().equals("_") && !sentence.isOverlong())
                    .forEach(column -> {
                        String name = columns.names.get(column);
                        context.note(line.number(), INSIDE_TOKEN);
                        sentence.keep(
                                name,
                                WebAnnoColumns.joined(
                                        sentence.metadata.cell(name, sentence.words.size() - 1),
                                        cells.get(column).strip()));
                    });
        }

        private void noteSpansAcrossSentences(List<String> cells, boolean startsSentence, SourceLine line) {
            List<String> ids = ofSpans.stream()
                    .boxed()
                    .flatMap(column -> WebAnnoColumns.valuesOf(cells.get(column).strip()).stream()
                            .filter(value -> !value.id().isEmpty())
                            .map(value -> column + ":" + value.id()))
                    .toList();
            if (startsSentence && !Collections.disjoint(ids, openSpans)) {
                context.note(line.number(), "a span that crosses sentences is cut in two");
            }
            openSpans.clear();
            openSpans.addAll(ids);
        }

        /** A token that holds a tab is written raw, and so takes several cells. */
        private List<String> withTokenWhole(List<String> cells, String token) {
            int tabs = (int) token.chars().filter(c -> c == '\t').count();
            int end = WebAnnoColumns.WORD + 1 + tabs;
            if (tabs == 0
                    || cells.size() < columns.names.size() + tabs
                    || !String.join("\t", cells.subList(WebAnnoColumns.WORD, end))
                            .equals(token)) {
                return cells;
            }
            return Stream.of(cells.subList(0, WebAnnoColumns.WORD), List.of(token), cells.subList(end, cells.size()))
                    .flatMap(List::stream)
                    .toList();
        }

        private void addToken(String token, List<String> cells, SourceLine line, boolean touchesLast) {
            UnresolvedSentence sentence = queue.at(line);
            String word = SourceLine.trim(token);
            if (word.isEmpty()) {
                return;
            }
            if (!ofSpans.isEmpty()) {
                noteSpansAcrossSentences(cells, sentence.words.isEmpty(), line);
            }
            if (touchesLast && !sentence.words.isEmpty()) {
                sentence.touchesNext.set(sentence.words.size() - 1);
            }
            List<WebAnnoColumns.Value> tags = columns.tag < 0
                    ? List.of()
                    : WebAnnoColumns.valuesOf(cells.get(columns.tag).strip());
            sentence.add(word, tags.isEmpty() ? "" : tags.get(0).text(), line.number());
            if (columns.group >= 0) {
                addGroups(cells, sentence, line);
            }
            for (int column = WebAnnoColumns.WORD + 1; column < columns.names.size(); column++) {
                String cell = cells.get(column).strip();
                if (column != columns.tag && column != columns.group && !cell.equals("_")) {
                    keep(column, cell, sentence, line);
                }
            }
        }

        /** A relation's address loses its sentence's number, which the writer gives anew. */
        private void keep(int column, String cell, UnresolvedSentence sentence, SourceLine line) {
            String name = columns.names.get(column);
            boolean isAddress = name.contains("|BT_");
            if (!kept.get(column) || (isAddress && !cell.matches("(" + number + "-\\d++\\|?)++"))) {
                if (!cell.startsWith("*")) {
                    context.note(
                            line.number(),
                            columns.headings().get(column)
                                    + (kept.get(column)
                                            ? " is kept only between whole words of one sentence"
                                            : " is not kept"));
                }
            } else if (name.equals(LEMMA)) {
                sentence.keep(SourceMetadata.LEMMA, cell.equals("*") ? "" : unescape(cell));
            } else {
                sentence.keep(name, isAddress ? cell.replaceAll("\\d+-", "") : cell);
            }
        }

        private void addGroups(List<String> cells, UnresolvedSentence sentence, SourceLine line) {
            for (WebAnnoColumns.Value value : sentence.isOverlong()
                    ? List.<WebAnnoColumns.Value>of()
                    : WebAnnoColumns.valuesOf(cells.get(columns.group).strip())) {
                Integer index = groupsById.get(value.id());
                hasGroups = true;
                if (value.text().isBlank()) {
                    hasUntypedGroup = true;
                    context.noteOnGroups(
                            line.number(),
                            "a sentence with a span that has no type is left to check, with its other groups required");
                } else if (index != null) {
                    UnresolvedSentence.Span start = sentence.groups.get(index);
                    sentence.groups.set(
                            index,
                            new UnresolvedSentence.Span(
                                    start.type(), start.start(), sentence.words.size(), start.line()));
                } else if (sentence.groups.size() < SourceLine.MOST_ITEMS) {
                    if (!value.id().isEmpty()) {
                        groupsById.put(value.id(), sentence.groups.size());
                    }
                    sentence.closeGroup(value.text(), sentence.words.size() - 1, line.number());
                }
            }
        }

        private void endSentence() {
            queue.current().ifPresent(sentence -> {
                text.clear();
                sentence.grouped = hasGroups;
                if (columns.group >= 0
                        && columns.names.get(columns.group).startsWith("T_SP=")
                        && !columns.names.get(columns.group).equals(CHUNK)) {
                    sentence.metadata.hint(SourceMetadata.Hint.LAYER, columns.names.get(columns.group));
                }
                sentence.hasLooseSpans = true;
                sentence.isInDoubt = hasUntypedGroup;
                if (context.linkLayer().isPresent()) {
                    WebAnnoLinks.read(sentence);
                }
            });
            queue.end();
            groupsById.clear();
            hasUntypedGroup = false;
        }
    }
}
