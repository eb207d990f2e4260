package ucsg.format.webanno;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.ColumnChoice.Role;
import ucsg.format.base.FileSample;
import ucsg.format.base.SourceMetadata;
import ucsg.format.base.TableSample;
import ucsg.format.io.SourceLine;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;

/** The columns that a WebAnno file declares, and which of them hold the tags and the groups. They count from 0. */
final class WebAnnoColumns {
    static final int WORD = 2;

    private static final Pattern LAYER = Pattern.compile("#(T_(?:SP|CH|RL)=[^|\\t]++)([^\\t]*+)\\s*");
    private static final Pattern ANNOTATION = Pattern.compile("(?:\\\\.|[^\\\\|])++");

    /** One of the annotations in a cell. Its id is empty if it has none. */
    record Value(String text, String id) {}

    /** Each column as its layer and feature, such as {@code T_SP=webanno.custom.Span|label}. */
    final List<String> names = new ArrayList<>(List.of("token", "offsets", "word"));

    final int tag;
    final int group;

    private final List<List<String>> rows;
    private final SchemeDefinition scheme;

    WebAnnoColumns(FileSample sample) {
        scheme = sample.scheme.definition();

        for (SourceLine line : sample.lines) {
            Matcher layer = LAYER.matcher(line.text().strip());
            if (layer.matches()) {
                List<String> features = Stream.of(layer.group(2).split("\\|", -1))
                        .filter(feature -> !feature.isEmpty())
                        .toList();
                (features.isEmpty() ? List.of("") : features)
                        .forEach(feature -> names.add(layer.group(1) + "|" + feature));
            }
        }
        rows = sample.lines.stream()
                .filter(line -> !line.text().startsWith("#"))
                .map(WebAnnoColumns::cellsOf)
                .toList();
        tag = sample.columns.settles(Role.TAG)
                ? sample.columns.indexOf(Role.TAG, headings())
                : spans().filter(column -> names.get(column).matches("(?i).*\\.(pos|partofspeech)\\|.*"))
                        .max(Comparator.comparing(this::hasValues)
                                .thenComparing(column -> names.get(column).endsWith("|PosValue")))
                        .orElse(-1);
        group = sample.columns.settles(Role.GROUP)
                ? sample.columns.indexOf(Role.GROUP, headings())
                : spans().filter(column -> column != tag && mayHoldGroups(column, sample.scheme))
                        .max(Comparator.comparing((Integer column) -> valuesIn(column)
                                        .anyMatch(value ->
                                                sample.scheme.type(value.text()).isPresent()))
                                .thenComparing(
                                        column -> names.get(column).equals(WebAnnoFormat.CHUNK) && hasValues(column))
                                .thenComparing(this::hasValues)
                                .thenComparing(column -> names.get(column).matches(".*\\|(value|chunkValue|label)")))
                        .orElse(-1);
    }

    static List<String> cellsOf(SourceLine line) {
        return List.of(line.text().split("\t", SourceLine.MOST_ITEMS));
    }

    /** The annotations in a cell. One without a value has an empty text. */
    static List<Value> valuesOf(String cell) {
        return cell.equals("_")
                ? List.of()
                : ANNOTATION
                        .matcher(cell)
                        .results()
                        .map(one -> valueOf(one.group()))
                        .toList();
    }

    /** A cell with those annotations of another that it lacks. */
    static String joined(String cell, String other) {
        List<String> ids = valuesOf(cell).stream()
                .map(Value::id)
                .filter(id -> !id.isEmpty())
                .toList();
        return Stream.concat(
                        Stream.of(cell).filter(old -> !old.isEmpty()),
                        ANNOTATION
                                .matcher(other)
                                .results()
                                .map(MatchResult::group)
                                .filter(one -> !ids.contains(valueOf(one).id())))
                .collect(Collectors.joining("|"));
    }

    private static Value valueOf(String annotation) {
        Optional<MatchResult> id = WebAnnoFormat.ID
                .matcher(annotation)
                .results()
                .filter(found -> found.end() == annotation.length())
                .findFirst();
        String text = id.map(found -> annotation.substring(0, found.end(1))).orElse(annotation);
        return new Value(
                text.equals("*") ? "" : WebAnnoFormat.unescape(text),
                id.map(found -> found.group(2)).orElse(""));
    }

    List<String> headings() {
        return names.stream().map(SourceMetadata::headingOf).toList();
    }

    TableSample shown() {
        return new TableSample(
                headings(),
                rows.stream()
                        .map(cells -> cells.subList(0, Math.min(cells.size(), names.size())))
                        .toList(),
                Map.of(Role.WORD, WORD, Role.TAG, tag, Role.GROUP, group));
    }

    /** Whether a column can be written again: it belongs to another plain layer of spans, or to relations between tagged words. */
    boolean isKept(int column) {
        String layer = layerOf(column);
        List<String> features =
                names.stream().filter(name -> name.startsWith(layer)).toList();
        if (layer.startsWith(SourceMetadata.RELATION)) {
            return tag >= 0 && features.contains(layer + "BT_" + WebAnnoFormat.POS);
        }
        return layer.startsWith("T_SP=")
                && (features.stream().noneMatch(name -> name.contains("|ROLE_"))
                        || (!isSlot(column) && isTaken(column, any -> true)))
                && column != tag
                && (group < 0 || !layer.equals(layerOf(group)));
    }

    /** Whether a column, or another feature of its layer, is one of the scheme's layers of some kind. */
    boolean isTaken(int column, Predicate<Layer> kind) {
        return scheme.furtherLayers().stream()
                .filter(kind)
                .anyMatch(layer -> names.stream()
                        .anyMatch(name -> WebAnnoFeature.isOne(name)
                                && name.startsWith(layerOf(column))
                                && new WebAnnoFeature(name).holds(layer, scheme)));
    }

    /** Beside a span layer, another layer holds the groups only if its name or its types say so. */
    private boolean mayHoldGroups(int column, Scheme types) {
        if (WebAnnoFeature.isOfWords(names.get(column))) {
            return false;
        }
        return scheme.furtherLayers().isEmpty()
                || names.get(column).equals(WebAnnoFormat.CHUNK)
                || (!isTaken(column, layer -> true)
                        && (valuesIn(column)
                                        .anyMatch(value ->
                                                types.type(value.text()).isPresent())
                                || spans().noneMatch(other -> isTaken(other, Spans::isSpanLayer))));
    }

    boolean hasValues(int column) {
        return valuesIn(column).anyMatch(value -> !value.text().isEmpty());
    }

    private String layerOf(int column) {
        return names.get(column).substring(0, names.get(column).indexOf('|') + 1);
    }

    private Stream<Integer> spans() {
        return IntStream.range(WORD + 1, names.size())
                .filter(column -> names.get(column).startsWith("T_SP=") && !isSlot(column))
                .boxed();
    }

    /** A slot takes two columns: its roles, and then their targets. */
    private boolean isSlot(int column) {
        return names.get(column).contains("|ROLE_") || names.get(column - 1).contains("|ROLE_");
    }

    private Stream<Value> valuesIn(int column) {
        return rows.stream()
                .filter(cells -> column < cells.size())
                .flatMap(cells -> valuesOf(cells.get(column).strip()).stream());
    }
}
