package ucsg.format.base;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ucsg.format.io.Source;
import ucsg.format.io.SourceLine;
import ucsg.lexicon.Scheme;
import ucsg.text.Segmenter;

/** The start of a file, from which formats recognise it. It has at least one line. */
public final class FileSample {
    /** Lines are cut to this many characters, which hardly any sentence has. */
    public static final int LONGEST_SENTENCE = 2000;

    public final Source source;
    public final Scheme scheme;
    public final NotationDetector notations;
    public final Segmenter segmenter;
    public final ColumnChoice columns;

    /** The first lines that are not blank, at their full length. */
    public final List<SourceLine> uncut;

    /** The same lines, cut to {@link #LONGEST_SENTENCE}. */
    public final List<SourceLine> lines;

    /** What stands between the spaces of those lines. */
    public final List<String> items;

    public FileSample(Source source, List<SourceLine> uncut, Scheme scheme, Segmenter segmenter, ColumnChoice columns) {
        this.source = source;
        this.columns = columns;
        this.scheme = scheme;
        notations = new NotationDetector(scheme.tagSet());
        this.segmenter = segmenter;
        this.uncut = uncut;
        lines = uncut.stream().map(FileSample::shortened).toList();
        items = lines.stream().flatMap(line -> line.items().stream()).toList();
    }

    /** The same sample with other lines. */
    public FileSample with(List<SourceLine> other) {
        return new FileSample(source, other, scheme, segmenter, columns);
    }

    /** The lines that are not just a tag of XML. */
    public static List<SourceLine> withoutMarkup(List<SourceLine> lines) {
        return lines.stream()
                .filter(line -> MarkupTag.on(line.text()).isEmpty())
                .toList();
    }

    public String firstLine() {
        return lines.get(0).text();
    }

    public List<SourceLine> linesWith(Pattern pattern) {
        return lines.stream().filter(line -> line.contains(pattern)).toList();
    }

    /** The first twenty lines that are not comments, as one text. */
    public String opening() {
        return lines.stream()
                .filter(line -> !line.looksLikeComment())
                .limit(20)
                .map(SourceLine::text)
                .collect(Collectors.joining("\n"));
    }

    /** The lines that do not start with {@code #}; all of them if every one does. */
    public List<SourceLine> rows() {
        List<SourceLine> rows =
                lines.stream().filter(line -> !line.text().startsWith("#")).toList();
        return rows.isEmpty() ? lines : rows;
    }

    public static <T> boolean mostly(List<T> things, Predicate<T> test) {
        return count(things, test) * 2 > things.size();
    }

    public static <T> long count(List<T> things, Predicate<T> test) {
        return things.stream().filter(test).count();
    }

    private static SourceLine shortened(SourceLine line) {
        if (line.text().length() <= LONGEST_SENTENCE) {
            return line;
        }
        int end = line.text().lastIndexOf(' ', LONGEST_SENTENCE);
        return new SourceLine(line.number(), line.text().substring(0, end > 0 ? end : LONGEST_SENTENCE));
    }

    /** Whether it starts as XML and HTML do. */
    public boolean isMarkup() {
        return firstLine().stripLeading().startsWith("<");
    }
}
