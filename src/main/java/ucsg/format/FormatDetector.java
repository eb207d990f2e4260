package ucsg.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ucsg.lexicon.Scheme;
import ucsg.syntax.BadInputException;
import ucsg.text.Segmenter;

/** Finds a source's format from its first lines, trying the formats with the most structure first. */
final class FormatDetector {
    /** Formats that would pass for prose, and so are better refused by name. */
    private static final Map<String, Pattern> UNREAD = new TreeMap<>(Map.of(
            "CoNLL-U", Pattern.compile("\\d+(\t[^\t]+){9}\\s*$"),
            "Penn trees", Pattern.compile("\\(\\s*(ROOT\\s*)?\\([A-Z][A-Z0-9=-]*\\s*(\\(|$)|\\([A-Z]+ \\([A-Z]+[ -]"),
            "the ucsg notation", Pattern.compile("(<[^<>\\s]+><\\S+> )*+<\\w+>\\[<"),
            "XML or HTML", Pattern.compile("(?i)<(\\?xml|!doctype|html|bncDoc)")));

    private static final Pattern JSON = Pattern.compile("\\s*(\\{\\s*(\"|$)|\\[\\s*(\\{\\s*(\"|$)|$))");
    private static final Pattern DETACHED = Pattern.compile("[.,;!?]");
    private static final Pattern ATTACHED = Pattern.compile("[\\p{L}\\p{N}][,;!?]\\p{P}?$");
    private static final Pattern FINAL_STOP = Pattern.compile("[.!?]\\p{P}?$");
    private static final int LONGEST_SENTENCE = 2000;

    private final Scheme scheme;
    private final Segmenter segmenter;
    private final InlineFormats inline;
    private final Notations notations;

    FormatDetector(Scheme scheme, Segmenter segmenter) {
        this.scheme = scheme;
        this.segmenter = segmenter;
        this.inline = new InlineFormats(scheme);
        this.notations = new Notations(scheme.tagSet());
    }

    Format formatOf(String name, List<Line> lines) {
        List<Line> sample = lines.stream().map(FormatDetector::shortened).toList();
        List<Line> content =
                sample.stream().filter(line -> !line.text().startsWith("#")).toList();
        if (content.isEmpty()) {
            content = sample;
        }
        if (content.isEmpty()) {
            return Format.TEXT;
        }
        if (JSON.matcher(sample.get(0).text()).lookingAt()) {
            return Format.JSONL;
        }
        List<String> items =
                sample.stream().flatMap(line -> line.items().stream()).toList();
        if (isBracketed(sample, items)) {
            return Format.BRACKETS;
        }
        if (count(items, inline::looksTagged) * 2 > items.size()) {
            return Format.TAGGED;
        }
        if (isColumns(sample, content)) {
            return Format.CONLL;
        }
        refuseUnread(name, content);
        if (isTokenised(sample, items)) {
            return Format.TOKENS;
        }
        return isSentencePerLine(lines) ? Format.LINES : Format.TEXT;
    }

    private static Line shortened(Line line) {
        int end = line.text().length() <= LONGEST_SENTENCE ? -1 : line.text().lastIndexOf(' ', LONGEST_SENTENCE);
        return line.text().length() <= LONGEST_SENTENCE
                ? line
                : new Line(line.number(), line.text().substring(0, end > 0 ? end : LONGEST_SENTENCE), -1);
    }

    private boolean isBracketed(List<Line> sample, List<String> items) {
        long opened = count(items, inline::opens);
        long tagged = count(items, item -> inline.looksTagged(InlineFormats.unclosed(item)));
        Predicate<String> opensKnownType =
                item -> inline.opens(item) && scheme.type(item.substring(1)).isPresent();
        return (opened > 0 && tagged * 2 > items.size() - opened)
                || count(sample, line -> line.items().stream().anyMatch(opensKnownType)) * 2 > sample.size();
    }

    private boolean isColumns(List<Line> sample, List<Line> content) {
        Columns columns = Columns.of(sample, notations);
        int header = ConllReader.headerLine(sample, columns, notations);
        List<List<String>> rows = content.stream()
                .filter(line -> line.number() > header)
                .map(columns.separator()::cellsOf)
                .filter(cells -> !cells.isEmpty())
                .toList();
        if (columns.fitting() == 0) {
            return rows.size() > 2
                    && rows.stream().allMatch(cells -> cells.size() == 1)
                    && rows.stream()
                            .anyMatch(cells -> DETACHED.matcher(cells.get(0)).matches());
        }
        // "Hello ." fits as well, with a Penn tag, so some row must have more than a mark after its word.
        return columns.fitting() * 2 > rows.size()
                && rows.stream()
                        .anyMatch(cells -> Columns.fits(cells, notations)
                                && (cells.size() == Columns.MOST || cells.get(1).length() > 1)
                                && (rows.size() > 1 || notations.knows(cells.get(1))));
    }

    private static void refuseUnread(String name, List<Line> content) {
        for (Line line : content.subList(0, Math.min(2, content.size()))) {
            UNREAD.forEach((kind, start) -> {
                if (start.matcher(line.text()).lookingAt()) {
                    throw new BadInputException(name + ":" + line.number() + ": this looks like " + kind
                            + ", which cannot be read; the formats are "
                            + Format.readable().stream().map(Format::toString).collect(Collectors.joining(", ")));
                }
            });
        }
    }

    /** Whether punctuation nearly always stands apart from its word. */
    private static boolean isTokenised(List<Line> sample, List<String> items) {
        long detached = count(items, DETACHED.asMatchPredicate());
        long attached = count(items, ATTACHED.asPredicate())
                + count(sample, line -> line.text().strip().matches("(?s).*[\\p{L}\\p{N}]{2}\\.\\p{P}?"));
        long dotted = count(sample, line -> line.text().contains(". . ."));
        return detached - 3 * dotted > 4 * attached;
    }

    /** Whether several lines each hold a sentence: all of them end in a stop, or none does. */
    private boolean isSentencePerLine(List<Line> lines) {
        long stopped =
                count(lines, line -> FINAL_STOP.matcher(line.text().strip()).find());
        return lines.size() > 1
                && (stopped == 0 || stopped == lines.size())
                && lines.stream()
                        .allMatch(line -> line.text().length() < LONGEST_SENTENCE
                                && segmenter.sentencesOf(line.text()).size() == 1)
                && lines.get(lines.size() - 1).number() - lines.get(0).number() == lines.size() - 1
                && lines.size() < Lines.SAMPLE_LINES;
    }

    private static <T> long count(List<T> things, Predicate<T> test) {
        return things.stream().filter(test).count();
    }
}
