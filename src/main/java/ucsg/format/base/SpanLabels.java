package ucsg.format.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.annotation.Fact;
import ucsg.annotation.LabelName;
import ucsg.annotation.Layer;
import ucsg.format.io.SourceLine;

/**
 * The spans of a layer as a label for each token. Spans that share tokens stand on several levels, outer ones first, and
 * a token's labels are joined by bars: {@code B-ORG}, {@code I-ORG|B-LOC}, {@code O|I-LOC}.
 */
public final class SpanLabels {
    private static final String OUTSIDE = "O";
    private static final Pattern BRACKET = Pattern.compile("\\(([^\\s()*]++)|\\)");
    private static final List<LabelStyle> MARKED_STYLES =
            List.of(LabelStyle.PREFIX, LabelStyle.UNDERSCORE, LabelStyle.SUFFIX);

    /** A span that the next token may go on with. */
    private record Open(String type, int start, int level) {}

    private SpanLabels() {}

    /** Whether some cells mark a span in a way that could be nothing else. */
    public static boolean areLabels(List<String> cells) {
        return styleOf(cells) != LabelStyle.PLAIN
                && !cells.stream().allMatch(SpanLabels::isOutside)
                && cells.stream().anyMatch(cell -> cell.matches("[BISU][-_].+|.+[-_][BS]|\\(.+"));
    }

    /** Reads labels in any {@link LabelStyle}. Those that name no type get the layer's name. */
    public static List<Fact> read(List<String> cells, Layer layer) {
        LabelStyle style = styleOf(cells);
        if (style == LabelStyle.STARS) {
            return readBrackets(cells, layer);
        }
        List<Fact> spans = new ArrayList<>();
        List<Open> open = new ArrayList<>();
        for (int token = 0; token <= cells.size(); token++) {
            List<String> labels = token < cells.size() ? levelsOf(cells.get(token)) : List.of();
            List<Open> next = new ArrayList<>();
            for (int level = 0; level < labels.size(); level++) {
                String label = labels.get(level);
                if (!isOutside(label)) {
                    String type = style == LabelStyle.BARE ? layer.name() : GroupLabels.typeOf(label, style);
                    char place = placeOf(label, style);
                    int start = "IELM".indexOf(place) < 0
                            ? token
                            : takeStart(open, type, level).orElse(token);
                    if ("BIM".indexOf(place) >= 0) {
                        next.add(new Open(type, start, level));
                    } else {
                        spans.add(new Fact(layer, type, start, token + 1));
                    }
                }
            }
            for (Open ended : open) {
                spans.add(new Fact(layer, ended.type(), ended.start(), token));
            }
            open = next;
        }
        return spans;
    }

    /** The labels in IOB2, with {@code O} outside the spans. */
    public static List<String> of(List<Fact> spans, int tokens) {
        return labelsOf(spans, tokens, "BIIB", OUTSIDE);
    }

    /** The labels in the style of some older ones: IOB2, BIOES or BILOU, with or without {@code O}. */
    static List<String> inStyleOf(List<String> old, List<Fact> spans) {
        String places = old.stream().anyMatch(cell -> cell.matches("[ES]-.+"))
                ? "BIES"
                : old.stream().anyMatch(cell -> cell.matches("[LU]-.+")) ? "BILU" : "BIIB";
        return labelsOf(spans, old.size(), places, old.contains(OUTSIDE) ? OUTSIDE : "");
    }

    /** Divides spans into levels within which none overlap. Outer spans take the first levels. */
    private static List<List<Fact>> inLevels(List<Fact> spans) {
        List<List<Fact>> levels = new ArrayList<>();
        for (Fact span : outerFirst(spans)) {
            int level = 0;
            while (level < levels.size()
                    && levels.get(level).get(levels.get(level).size() - 1).end() > span.start()) {
                level++;
            }
            if (level == levels.size()) {
                levels.add(new ArrayList<>());
            }
            levels.get(level).add(span);
        }
        return levels;
    }

    public static List<Fact> outerFirst(List<Fact> spans) {
        return spans.stream()
                .sorted(Comparator.comparingInt(Fact::start).thenComparingInt(span -> -span.end()))
                .toList();
    }

    /** Whether a source's spans are a layer's, but for how their types are spelt. */
    public static boolean areSame(List<Fact> written, List<Fact> spans) {
        return plain(written).equals(plain(spans));
    }

    private static Set<Fact> plain(List<Fact> spans) {
        return spans.stream()
                .map(span -> span.withLabel(LabelName.withoutSpaces(span.label())))
                .collect(Collectors.toSet());
    }

    /** {@code places} has the letters for a span's first, inner, last and only token. */
    private static List<String> labelsOf(List<Fact> spans, int tokens, String places, String outside) {
        List<List<String>> cells =
                Stream.<List<String>>generate(ArrayList::new).limit(tokens).toList();
        List<List<Fact>> levels = inLevels(spans);
        for (int level = 0; level < levels.size(); level++) {
            for (Fact span : levels.get(level)) {
                String type = Escapes.escapeName(span.label()).replace("|", "\\u007C");
                for (int token = span.start(); token < span.end(); token++) {
                    boolean isLast = token == span.end() - 1;
                    List<String> cell = cells.get(token);
                    cell.addAll(Collections.nCopies(level - cell.size(), OUTSIDE));
                    cell.add(places.charAt(token == span.start() ? (isLast ? 3 : 0) : (isLast ? 2 : 1)) + "-" + type);
                }
            }
        }
        return cells.stream()
                .map(cell -> cell.isEmpty() ? outside : String.join("|", cell))
                .toList();
    }

    /** Other programs let a span change its level, so one of the same type on another level will do. */
    private static Optional<Integer> takeStart(List<Open> open, String type, int level) {
        Optional<Open> found = open.stream()
                .filter(span -> span.type().equalsIgnoreCase(type))
                .min(Comparator.comparingInt(span -> Math.abs(span.level() - level)));
        found.ifPresent(open::remove);
        return found.map(Open::start);
    }

    private static List<Fact> readBrackets(List<String> cells, Layer layer) {
        List<Fact> spans = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        for (int token = 0; token < cells.size(); token++) {
            for (Matcher bracket = BRACKET.matcher(cells.get(token)); bracket.find(); ) {
                if (bracket.group(1) != null) {
                    open.push(new Open(bracket.group(1), token, open.size()));
                } else if (!open.isEmpty()) {
                    Open span = open.pop();
                    spans.add(new Fact(layer, span.type(), span.start(), token + 1));
                }
            }
        }
        open.forEach(span -> spans.add(new Fact(layer, span.type(), span.start(), cells.size())));
        return spans;
    }

    private static LabelStyle styleOf(List<String> cells) {
        List<String> labels = cells.stream()
                .flatMap(cell -> levelsOf(cell).stream())
                .filter(label -> !isOutside(label))
                .toList();
        return Stream.concat(MARKED_STYLES.stream(), Stream.of(LabelStyle.STARS, LabelStyle.BARE))
                .filter(style -> labels.stream().allMatch(style::fits))
                .findFirst()
                .orElse(LabelStyle.PLAIN);
    }

    private static char placeOf(String label, LabelStyle style) {
        return style == LabelStyle.PLAIN
                ? 'I'
                : Character.toUpperCase(label.charAt(style == LabelStyle.SUFFIX ? label.length() - 1 : 0));
    }

    private static List<String> levelsOf(String cell) {
        return List.of(cell.split("\\|", SourceLine.MOST_ITEMS));
    }

    /** Whether a label says that its token is in no span. */
    public static boolean isOutside(String label) {
        return label.isBlank() || (label.length() == 1 && "Oo_-*".contains(label));
    }
}
