package ucsg.format.webanno;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.SourceMetadata;
import ucsg.format.io.Spacing;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/**
 * Writes WebAnno TSV 3.3, with tags and groups in the layers that INCEpTION has built in, or the groups in the layer that
 * they came from. Offsets count UTF-16 units of the sentences, with one character between them.
 */
final class WebAnnoWriter implements SentenceWriter {
    private static final String TAGS = "T_SP=" + WebAnnoFormat.POS + "|PosValue";

    /** Each column as its layer and feature, with the metadata's column that fills it. A layer's features stand together. */
    private final Map<String, String> columns = new LinkedHashMap<>();

    /** The new ids of the present document's other annotations, by layer and old id. */
    private final Map<String, Long> ids = new HashMap<>();

    private String groups = WebAnnoFormat.CHUNK;
    private boolean hasSentenceIds;
    private long lastId;
    private long offset;

    @Override
    public String textOf(ParsedSentence parsed) {
        StringBuilder text = new StringBuilder(parsed.number() == 1 ? header(parsed) : "").append('\n');
        parsed.starts().ifPresent(document -> ids.clear());
        // INCEpTION gives a sentence without an id that of the one before.
        hasSentenceIds |= parsed.metadata().id().isPresent();
        if (hasSentenceIds) {
            text.append("#Sentence.id=")
                    .append(parsed.takeId(1).replace("\\", "\\\\"))
                    .append('\n');
        }
        List<Token> tokens = parsed.sentence().tokens();
        text.append(WebAnnoText.linesOf(Spacing.joined(tokens)));
        Analysis analysis = parsed.top();
        if (parsed.writesLinks()) {
            WebAnnoLinks.write(parsed);
        }
        List<String> labels = labelsOf(parsed.spans(), tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            Tag tag = analysis.tags().get(i);
            String word = tokens.get(i).text();
            text.append(parsed.number() + "-" + (i + 1) + "\t" + offset + "-" + (offset + word.length()) + "\t"
                    + WebAnnoText.columnOf(word) + "\t");
            offset += word.length() + (Spacing.touchesNext(tokens, i) ? 0 : 1);
            for (String column : columns.keySet()) {
                text.append(column.equals(groups) ? labels.get(i) : cellOf(column, parsed, tag, i))
                        .append('\t');
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** Each token's cell in the layer of groups. A span needs an id if it has several tokens, or shares one. */
    private List<String> labelsOf(List<Group> spans, int size) {
        int[] depths = new int[size];
        spans.forEach(span -> IntStream.range(span.start(), span.end()).forEach(token -> depths[token]++));
        List<StringJoiner> cells = Stream.generate(() -> new StringJoiner("|").setEmptyValue("_"))
                .limit(size)
                .toList();
        for (Group span : spans) {
            String label = WebAnnoFormat.escape(span.type().name())
                    + (span.end() - span.start() > 1 || depths[span.start()] > 1 ? "[" + ++lastId + "]" : "");
            cells.subList(span.start(), span.end()).forEach(cell -> cell.add(label));
        }
        return cells.stream().map(StringJoiner::toString).toList();
    }

    @Override
    public boolean holdsBack(SourceMetadata metadata, List<String> layerColumns) {
        return metadata.columns().stream()
                .anyMatch(column -> !column.startsWith("T_") && !column.equals(SourceMetadata.LEMMA));
    }

    /** INCEpTION refuses a layer that its project lacks, so columns from other formats are written only on request. */
    private String header(ParsedSentence first) {
        groups = first.metadata()
                .hint(SourceMetadata.Hint.LAYER)
                .filter(own ->
                        first.file().layerColumns().stream().noneMatch(column -> column.startsWith(layerOf(own) + "|")))
                .orElse(WebAnnoFormat.CHUNK);
        Map<String, String> all = new LinkedHashMap<>(Map.of(TAGS, ""));
        all.put(groups, "");
        if (first.writesLinks()) {
            WebAnnoLinks.COLUMNS.forEach(column -> all.put(column, column));
        }
        for (String column : first.file().columns()) {
            if (column.equals(SourceMetadata.LEMMA) || column.matches("T_(SP|RL)=.*\\|.*")) {
                all.putIfAbsent(column.equals(SourceMetadata.LEMMA) ? WebAnnoFormat.LEMMA : column, column);
            } else if (first.file().keepsSource()) {
                all.putIfAbsent("T_SP=webanno.custom." + column.replaceAll("[^\\p{L}\\p{N}]", "") + "|value", column);
            }
        }
        Map<String, List<String>> layers = all.keySet().stream()
                .sorted(Comparator.comparing((String name) -> name.startsWith(SourceMetadata.RELATION))
                        .thenComparing(name -> name.contains("|BT_")))
                .collect(Collectors.groupingBy(WebAnnoWriter::layerOf, LinkedHashMap::new, Collectors.toList()));
        StringBuilder header = new StringBuilder("#FORMAT=WebAnno TSV 3.3\n");
        layers.forEach((layer, names) -> {
            names.forEach(name -> columns.put(name, all.getOrDefault(name, "")));
            header.append(names.stream()
                    .map(name -> name.substring(layer.length()))
                    .collect(Collectors.joining("", "#" + layer, "\n")));
        });
        return header.append('\n').toString();
    }

    private String cellOf(String column, ParsedSentence parsed, Tag tag, int token) {
        SourceMetadata metadata = parsed.metadata();
        String source = columns.getOrDefault(column, "");
        String cell = metadata.cell(source, token);
        // A relation joins two annotations of the layer of tags, so a linked word needs one, if only an empty one.
        boolean isLinked = !parsed.links(1).isEmpty();
        if (column.equals(TAGS)) {
            boolean hasOtherFeature = columns.entrySet().stream()
                    .anyMatch(other -> layerOf(other.getKey()).equals(layerOf(TAGS))
                            && !metadata.cell(other.getValue(), token).isEmpty());
            return !tag.equals(SchemeDefinition.NO_TAG)
                    ? WebAnnoFormat.escape(tag.name())
                    : hasOtherFeature || isLinked ? "*" : "_";
        }
        if (layerOf(column).equals(layerOf(TAGS))) {
            return cell.matches("[^|\\[]+") ? cell : tag.equals(SchemeDefinition.NO_TAG) && !isLinked ? "_" : "*";
        }
        if (column.startsWith(SourceMetadata.RELATION)) {
            String heads = metadata.cell(layerOf(column) + "|BT_" + WebAnnoFormat.POS, token);
            return heads.isEmpty()
                    ? "_"
                    : column.contains("|BT_")
                            ? heads.replaceAll("\\d+", parsed.number() + "-$0")
                            : cell.isEmpty() ? "*" : cell;
        }
        if (cell.isEmpty() || !source.equals(column)) {
            return cell.isEmpty() ? "_" : WebAnnoFormat.escape(cell);
        }
        return WebAnnoFormat.ID
                .matcher(cell)
                .replaceAll(id -> "$1["
                        + ids.computeIfAbsent(
                                layerOf(column)
                                        + id.group(2)
                                        + (id.group(2).startsWith(WebAnnoFeature.OWN_ID)
                                                ? " in " + parsed.number()
                                                : ""),
                                unused -> ++lastId)
                        + "]");
    }

    private static String layerOf(String column) {
        return column.substring(0, column.indexOf('|'));
    }
}
