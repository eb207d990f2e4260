package ucsg.format.ssf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import ucsg.format.base.Format;
import ucsg.format.base.MarkupTag;
import ucsg.format.base.MarkupWriter;
import ucsg.format.base.ParsedSentence;
import ucsg.format.base.SourceMetadata;
import ucsg.format.io.Spacing;
import ucsg.syntax.Analysis;
import ucsg.syntax.Group;
import ucsg.syntax.Tag;

/** Writes SSF. A chunk gets back its feature structure, and the chunks inside it, if it still covers the same tokens. */
final class SsfWriter extends MarkupWriter {
    SsfWriter(Format format) {
        super(format, "document", '\'');
    }

    @Override
    public String textOf(ParsedSentence parsed) {
        return before(parsed)
                + parsed.eachParse((parse, rank) -> sentenceTag("Sentence", parsed.takeNumeral(rank), parsed, rank)
                        + rows(parsed, parse.analysis(), rank) + "</Sentence>\n\n");
    }

    private static String rows(ParsedSentence parsed, Analysis analysis, int rank) {
        StringBuilder rows = new StringBuilder();
        List<String> words = parsed.escapedWords();
        List<SourceMetadata.Chunk> chunks = chunksOf(parsed.metadata(), analysis);
        List<String> features = new ArrayList<>();
        for (int token = 0; token < words.size(); token++) {
            features.add(featuresOf(parsed, token));
        }
        if (parsed.writesLinks()) {
            new SsfLinkWriter(parsed, analysis, features, chunks).write(rank);
        }
        Deque<SourceMetadata.Chunk> waiting = new ArrayDeque<>(chunks);
        Deque<Integer> ends = new ArrayDeque<>();
        List<Integer> address = new ArrayList<>(List.of(0));
        for (int token = 0; token < words.size(); token++) {
            while (!waiting.isEmpty() && waiting.element().start() == token) {
                SourceMetadata.Chunk chunk = waiting.remove();
                if (ends.isEmpty() || chunk.end() <= ends.element()) {
                    row(rows, address, "((", chunk.type(), chunk.features());
                    ends.push(chunk.end());
                    address.add(0);
                }
            }
            String word =
                    words.get(token).replaceFirst("^\\(\\($", "\\\\u0028(").replaceFirst("^\\)\\)$", "\\\\u0029)");
            Tag tag = analysis.tags().get(token);
            row(rows, address, word, SsfFormat.cellOf(tag), features.get(token));
            while (!ends.isEmpty() && ends.element() == token + 1) {
                ends.pop();
                address.remove(address.size() - 1);
                rows.append("\t))\n");
            }
        }
        return rows.toString();
    }

    /** The groups with their features, each followed by the chunks that were nested in it. */
    private static List<SourceMetadata.Chunk> chunksOf(SourceMetadata metadata, Analysis analysis) {
        List<SourceMetadata.Chunk> chunks = new ArrayList<>();
        // An inner chunk is stored before the one around it.
        List<SourceMetadata.Chunk> kept = new ArrayList<>(metadata.chunks());
        Collections.reverse(kept);
        kept.sort(Comparator.comparingInt(SourceMetadata.Chunk::start).thenComparingInt(chunk -> -chunk.end()));
        for (Group group : analysis.groups()) {
            List<SourceMetadata.Chunk> inside = kept.stream()
                    .filter(chunk ->
                            group.start() <= chunk.start() && chunk.end() <= group.end() && chunk.start() < chunk.end())
                    .toList();
            String features = inside.stream()
                    .filter(chunk -> !chunk.nested() && chunk.start() == group.start() && chunk.end() == group.end())
                    .map(SourceMetadata.Chunk::features)
                    .findFirst()
                    .orElse("");
            chunks.add(new SourceMetadata.Chunk(
                    group.start(), group.end(), SsfFormat.cellOf(group.type()), features, false));
            inside.stream().filter(SourceMetadata.Chunk::nested).forEach(chunks::add);
        }
        return chunks;
    }

    /** A token's own feature structure, or else one made of its further columns. One that layers were written to gains those columns. */
    private static String featuresOf(ParsedSentence parsed, int token) {
        SourceMetadata metadata = parsed.metadata();
        String own = metadata.cell(SsfFormat.FEATURES, token);
        if (!own.isEmpty()) {
            for (String column : parsed.file().layerColumns().isEmpty() ? List.<String>of() : metadata.columns()) {
                if (!column.equals(SsfFormat.FEATURES)
                        && !metadata.cell(column, token).isEmpty()) {
                    own = FeatureStructure.with(
                            own, SourceMetadata.headingOf(column).replace('.', '_'), metadata.cell(column, token));
                }
            }
            return own;
        }
        Map<String, String> features = new LinkedHashMap<>();
        metadata.columns().stream()
                .filter(column -> !metadata.cell(column, token).isEmpty())
                .forEach(column -> features.put(SourceMetadata.headingOf(column), metadata.cell(column, token)));
        return features.isEmpty() ? "" : MarkupTag.opening("fs", features, '\'').strip();
    }

    private static void row(StringBuilder rows, List<Integer> address, String token, String tag, String features) {
        address.set(address.size() - 1, address.get(address.size() - 1) + 1);
        rows.append(address.stream().map(String::valueOf).collect(Collectors.joining(".")))
                .append('\t')
                .append(token)
                .append('\t')
                .append(tag)
                .append(features.isEmpty() ? "" : "\t" + Spacing.onOneLine(features))
                .append('\n');
    }
}
