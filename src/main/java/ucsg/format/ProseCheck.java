package ucsg.format;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.base.FileSample;
import ucsg.format.base.MarkupTag;
import ucsg.format.base.NotationDetector;
import ucsg.format.io.LineFault;
import ucsg.format.io.SourceLine;
import ucsg.syntax.BadInputException;
import ucsg.text.Tokeniser;

/** Keeps what no format recognises from being read as prose, unless it looks like prose. */
final class ProseCheck {
    /** The refusal of a table whose columns could not be told apart. It can be read once the user names them. */
    static final class UnreadTableException extends BadInputException {
        private UnreadTableException(String message) {
            super(message);
        }
    }

    /** What a sample seems to be, and how the user can go on. */
    private record Finding(String kind, String advice, boolean isTable) {
        Finding(String kind, String advice) {
            this(kind, advice, false);
        }

        static Finding table(String kind) {
            return new Finding(
                    kind, "say which columns to read, as in --columns word=2,tag=3 or --columns text=2,id=1", true);
        }
    }

    /** A kind of file, known by a pattern on some share of its lines. With a share of 0, one line is enough. */
    private record Sign(String kind, String advice, double share, Pattern line) {
        Sign(String kind, String advice, double share, String line) {
            this(kind, advice, share, Pattern.compile(line));
        }
    }

    private static final String AS_TEXT = "save its text as a plain text file";
    private static final String AS_COLUMNS = "convert it to a token a line, or to CoNLL-U";

    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    "an old WebAnno TSV file",
                    "export it as WebAnno TSV 3",
                    0,
                    "^#FORMAT=WebAnno|^\\s*# (de\\.tudarmstadt|webanno\\.custom)"),
            new Sign("a Praat TextGrid", AS_TEXT, 0, "^File type = \"ooTextFile"),
            new Sign("LaTeX", AS_TEXT, 0, "^\\s*\\\\(documentclass|begin\\{document}|usepackage|(sub)?section\\*?\\{)"),
            new Sign("a treebank in Negra's export format", AS_COLUMNS, 0, "^#BOS \\d"),
            new Sign("Constraint Grammar cohorts", AS_COLUMNS, 0.1, "^\"<.+>\""),
            new Sign("an Apertium stream", AS_COLUMNS, 0.5, "\\^[^\\s^$]++\\$|\\^[^^$<]{1,80}<\\w+>"),
            new Sign("a list of dependencies", AS_COLUMNS, 0.5, "^[a-z:_]+\\(\\S+-\\d+'*, \\S+-\\d+'*\\)"),
            new Sign("lists as Python prints them", AS_COLUMNS, 0.5, "^\\s*+[\\[(]{1,3}+u?'[^']{0,80}+', ?u?['\"]"),
            new Sign("labelled texts for fastText", AS_TEXT, 0.5, "^__label__"),
            new Sign("YAML or other settings", AS_TEXT, 0.3, "^(\\s++(- )?|- )[a-z_]++:( |$)"),
            new Sign(
                    "chunks without tags or types",
                    "give each a type, as in [ng the ferry]",
                    0.3,
                    "^\\[ \\S.* ]\\s*+$"),
            new Sign("a PubTator file", "convert it to brat", 0, "^\\d+\\|[ta]\\|"),
            new Sign(
                    "trees without a tag on each word",
                    "convert them to brackets",
                    0.5,
                    "^\\s*+\\(+\\s*+[A-Z][A-Z$-]*+ .*\\)$|^\\s*+\\(\\w+ / |^\\s++:\\w+ "),
            new Sign(
                    "program code or data",
                    AS_TEXT,
                    0.5,
                    "[{}]\\s*$|\\);\\s*$|^\\s*\"?[\\w.]+\"?\\s*=\\s*\\S|^\\s*\"\\w+\":"));

    private static final Pattern ROOT = Pattern.compile("<([\\p{L}_][\\w:.-]{0,40})");
    private static final Pattern MARKUP = Pattern.compile(
            "</[\\p{L}_][\\w:.-]*+>|<[\\p{L}_][\\w:.-]*+\\s[^<>]{0,200}=[^<>]{0,200}>|<\\w++/>|<[wc] [A-Z][A-Z0-9-]++>");
    private static final Pattern ANNOTATED =
            Pattern.compile(".*[^\\s/|\\\\_=:#^+@~<][/|\\\\_=:#^+@~<]++[^\\s/|\\\\_=:#^+@~<].*");
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)\\W*(\\w+://|www\\.|[\\w.+-]+@[\\w-]+\\.).*|[\\d:/.,-]+");
    private static final Pattern BRACKETED = Pattern.compile("^[(\\[<{]|[)\\]>}]$");
    private static final Pattern STOPPED = Pattern.compile(".*[.!?…:;,।۔؟。！？][\\p{Pe}\\p{Pf}\"']*\\s*");
    /** The links, bold type, tables and code of Markdown and of wikis. */
    private static final Pattern LIGHT_MARKUP = Pattern.compile(
            "\\w]\\((https?:|#|[\\w./-]++\\))|\\*\\*\\w[^*]{0,80}+\\*\\*|^```|^\\|? ?:?-{3,}+:? ?\\||\\[\\[[^\\]]{1,80}+]]|\\{\\{\\w");

    /** Fewer lines than this may be alike by chance. */
    private static final int MANY_LINES = 8;

    private ProseCheck() {}

    /** Refuses a sample that is no prose, saying what it seems to be and how to go on. */
    static void requireProse(FileSample sample) {
        Optional<Finding> found = SIGNS.stream()
                .filter(sign -> sample.linesWith(sign.line()).size() > sign.share() * sample.lines.size())
                .findFirst()
                .map(sign -> new Finding(sign.kind(), sign.advice()))
                .or(() -> markupIn(sample))
                .or(() -> tableIn(sample))
                .or(() -> nonWordsIn(sample))
                .or(() -> tagsIn(sample));
        if (found.isPresent()) {
            String message = sample.source.name() + ": expected prose or a known format, but this seems to be "
                    + found.get().kind() + "; " + found.get().advice() + "; --from text reads it as prose all the same";
            throw found.get().isTable() ? new UnreadTableException(message) : new BadInputException(message);
        }
    }

    /** A warning of markup in what is prose for the most part. */
    static Optional<LineFault> warningOf(FileSample sample) {
        return warningOf(sample, MARKUP, "this looks like markup, but is read as words; --from html would leave it out")
                .or(
                        () -> warningOf(
                                sample,
                                LIGHT_MARKUP,
                                "this looks like Markdown or a wiki's markup, but is read as words; save it as HTML to leave that out"));
    }

    private static Optional<LineFault> warningOf(FileSample sample, Pattern markup, String message) {
        return sample.linesWith(markup).stream().findFirst().map(line -> new LineFault(line.number(), message));
    }

    private static Optional<Finding> markupIn(FileSample sample) {
        String first = sample.firstLine().stripLeading();
        long marked = FileSample.count(
                sample.lines,
                line -> line.contains(MARKUP) || MarkupTag.on(line.text()).isPresent());
        if (!first.startsWith("<?xml")
                && !(marked > 0 && first.startsWith("<"))
                && (4 * marked < sample.lines.size() || sample.linesWith(MARKUP).isEmpty())) {
            return Optional.empty();
        }
        Matcher root = ROOT.matcher(sample.opening());
        return Optional.of(new Finding(
                "XML or other markup of a kind that is not known" + (root.find() ? " (<" + root.group(1) + ">)" : ""),
                "--from " + (first.startsWith("<?xml") ? "tei" : "html") + " reads just the text between its tags"));
    }

    private static Optional<Finding> tableIn(FileSample sample) {
        List<SourceLine> rows = sample.rows();
        boolean isNamedSo = Stream.of("csv", "tsv", "xlsx", "ods").anyMatch(sample.source::hasEnding);
        if ((isNamedSo || rows.size() > 1)
                && FileSample.mostly(rows, line -> line.text().strip().contains("\t"))) {
            return Optional.of(Finding.table("a table"));
        }
        for (String mark : List.of(",", ";", "|")) {
            Pattern bare = Pattern.compile(
                    "\\S" + Pattern.quote(mark) + "(?!\\d{3}\\b)[^\\s\"”’')]|\"" + Pattern.quote(mark) + "\"");
            ToLongFunction<SourceLine> unquotedMarks = line -> line.text()
                    .replaceAll("\"[^\"]*+\"", "")
                    .chars()
                    .filter(c -> c == mark.charAt(0))
                    .count();
            if ((isNamedSo || (rows.size() > 1 && areAlike(rows, unquotedMarks)))
                    && FileSample.mostly(rows, line -> line.contains(bare) && !Tokeniser.isUnspaced(line.text()))) {
                return Optional.of(Finding.table("a table"));
            }
        }
        boolean areShortAndAlike = rows.size() >= MANY_LINES
                && areAlike(rows, line -> line.items().size())
                && FileSample.mostly(rows, line -> !line.matches(STOPPED) && !Tokeniser.isUnspaced(line.text()));
        if (areShortAndAlike && FileSample.mostly(rows, line -> line.items().size() == 1)) {
            return Optional.of(new Finding("a list of words", "--from conll reads a token a line"));
        }
        boolean hasCodes = FileSample.mostly(
                rows,
                line -> 2 * FileSample.count(line.items(), item -> item.matches("[\\p{Lu}\\P{L}]+"))
                                >= line.items().size()
                        && line.text().matches(".*\\p{L}.*"));
        return areShortAndAlike && hasCodes ? Optional.of(Finding.table("a table")) : Optional.empty();
    }

    private static Optional<Finding> nonWordsIn(FileSample sample) {
        List<String> words = sample.items.stream()
                .filter(item -> item.length() < 200 && !ADDRESS.matcher(item).matches())
                .toList();
        List<String> annotated =
                words.stream().filter(ANNOTATED.asMatchPredicate()).toList();
        long unstopped =
                FileSample.count(annotated, item -> !Tokeniser.isSentenceEnd(item.substring(item.length() - 1)));
        if (words.size() > 2 && 5 * unstopped > 3L * sample.items.size()) {
            return Optional.of(new Finding(
                    "words with annotations joined to them, such as " + LineFault.quote(annotated.get(0)),
                    "--from tagged reads word/TAG, with /, _, | or \\ for the mark"));
        }
        int[] characters =
                sample.items.stream().flatMapToInt(String::codePoints).toArray();
        long letters = IntStream.of(characters)
                .filter(c -> Character.isLetter(c)
                        || Character.getType(c) == Character.NON_SPACING_MARK
                        || Character.getType(c) == Character.COMBINING_SPACING_MARK)
                .count();
        long digits = IntStream.of(characters).filter(Character::isDigit).count();
        return sample.lines.size() > 2 && digits > 40 && digits > 2 * letters
                ? Optional.of(Finding.table("a table of numbers"))
                : Optional.empty();
    }

    /** Prose in capitals has IN, TO and a few more, but not a tag for every other word. */
    private static Optional<Finding> tagsIn(FileSample sample) {

        List<String> words = sample.items.stream()
                .filter(item -> item.chars().anyMatch(Character::isLetter))
                .map(item -> BRACKETED.matcher(item).replaceAll(""))
                .toList();
        List<String> tags = words.stream()
                .filter(word -> word.matches("[BI]-\\w++")
                        || (NotationDetector.isTagLike(word) && sample.notations.knows(word)))
                .toList();
        return 5 * tags.size() >= 2 * words.size() && tags.stream().distinct().count() > 3
                ? Optional.of(
                        new Finding("words with tags among them, such as " + LineFault.quote(tags.get(0)), AS_COLUMNS))
                : Optional.empty();
    }

    /** Whether nine lines in ten have the same count, and it is not 0. */
    private static boolean areAlike(List<SourceLine> lines, ToLongFunction<SourceLine> count) {
        return lines.stream()
                .collect(Collectors.groupingBy(count::applyAsLong, Collectors.counting()))
                .entrySet()
                .stream()
                .anyMatch(same -> same.getKey() > 0 && 10 * same.getValue() >= 9L * lines.size());
    }
}
