package ucsg.format.brat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.base.ReaderContext;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.SourceLine;
import ucsg.format.io.Spacing;
import ucsg.format.prose.SpannedText.Span;
import ucsg.lexicon.Spelling;

/** The spans of a brat {@code .ann} file, placed in their text. */
final class BratSpans {
    private static final Pattern SPAN = Pattern.compile(
            "(T\\d+)\\s+(\\S+) +(\\d{1,9} \\d{1,9}(?:; ?\\d{1,9} \\d{1,9})*+)(?:\\s(.*))?", Pattern.DOTALL);

    private static final Pattern START = Pattern.compile("[AM]\\d+\\s+" + BratWriter.SENTENCE_START + " (T\\d+).*");
    private static final Pattern OTHER = Pattern.compile("([REAMN#]\\d*|\\*)\\s.*", Pattern.DOTALL);
    private static final int MOST_FAULTS = 2000;

    private record Written(String id, String type, int[] offsets, String quoted, int line) {}

    final List<Span> spans = new ArrayList<>();
    /** The spans that leave words out, each as its first fragment. */
    final List<Span> gapped = new ArrayList<>();

    final List<LineFault> faults = new ArrayList<>();
    /** The relations, if links are read. */
    final BratLinks links = new BratLinks();

    final BratLayers layers = new BratLayers();

    private final String text;
    private final Map<String, Span> byId = new HashMap<>();
    private final List<Written> written = new ArrayList<>();
    private final Set<String> sentenceStarts = new HashSet<>();

    BratSpans(String text, ReaderContext context) {
        LineReader lines = context.lines();
        this.text = text;
        long size = 0;
        for (SourceLine line = lines.next(); line != null && faults.size() < MOST_FAULTS; line = lines.next()) {
            size += line.text().length() + 1;
            if (size > 10L * InputLimit.BRAT.most()) {
                throw lines.refusal(InputLimit.BRAT.at(line.number()));
            }
            lines.faultOf(line).ifPresent(faults::add);
            add(line, context);
        }
        place();
        links.place(byId, context);
        layers.place(byId);
    }

    private void add(SourceLine line, ReaderContext context) {
        String content = line.text().stripLeading();
        Matcher span = SPAN.matcher(content);
        Matcher start = START.matcher(content);
        if (span.matches()) {
            int[] offsets = Stream.of(span.group(3).split("[; ]+", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            String quoted = Objects.requireNonNullElse(span.group(4), "");
            written.add(new Written(
                    span.group(1), BratNames.unescape(span.group(2)).intern(), offsets, quoted, line.number()));
        } else if (start.matches()) {
            sentenceStarts.add(start.group(1));
        } else if (OTHER.matcher(content).matches()) {
            if (layers.take(content)) {
                return;
            }
            if (context.linkLayer().isEmpty()) {
                context.note(line.number(), "relations, events, attributes and notes are not read");
            } else if (!links.take(content, line.number())) {
                context.note(line.number(), "events, attributes and notes are not read");
            }
        } else if (!line.isBlank()) {
            faults.add(LineFault.expected(
                    line.number(), "an annotation such as T1, TYPE START END and the text", content));
        }
    }

    /**
     * Brat counts code points. Other tools count UTF-16 units or a byte-order mark, and line ends change in transit,
     * so the way of counting is the one under which most spans hold the text that they quote.
     */
    private void place() {
        int[] best = {};
        long most = -1;
        for (int way = 0; way < 16 && most < written.size(); way++) {
            int[] indices = indices((way & 1) != 0, (way & 2) != 0, (way & 4) != 0, (way & 8) != 0);
            long agreeing =
                    written.stream().filter(span -> agrees(span, indices)).count();
            if (agreeing > most) {
                most = agreeing;
                best = indices;
            }
        }
        for (Written span : written) {
            place(span, best);
        }
        spans.sort(Comparator.comparingInt(Span::start));
    }

    /** For each offset, its index in the text. */
    private int[] indices(boolean inUtf16, boolean afterMark, boolean returnsAdded, boolean returnsLost) {
        IntStream.Builder indices = IntStream.builder();
        if (afterMark) {
            indices.add(0);
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean afterReturn = c == '\n' && i > 0 && text.charAt(i - 1) == '\r';
            if ((inUtf16 || !Character.isLowSurrogate(c)) && !(returnsAdded && afterReturn)) {
                indices.add(i);
            }
            if (returnsLost && c == '\n' && !afterReturn) {
                indices.add(i);
            }
        }
        return indices.add(text.length()).build().toArray();
    }

    /** The text of a span's fragments; absent if they are not in order within the text, or too long to be a group. */
    private Optional<String> textAt(Written span, int[] indices) {
        int[] offsets = span.offsets();
        for (int i = 0; i < offsets.length; i++) {
            if (offsets[i] >= indices.length || (i > 0 && offsets[i] < offsets[i - 1])) {
                return Optional.empty();
            }
        }
        if (offsets[offsets.length - 1] - offsets[0] > 2 * span.quoted().length() + 1000) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, offsets.length / 2)
                .mapToObj(i -> text.substring(indices[offsets[2 * i]], indices[offsets[2 * i + 1]]))
                .collect(Collectors.joining(" ")));
    }

    private boolean agrees(Written span, int[] indices) {
        return textAt(span, indices)
                .filter(found -> span.quoted().isEmpty() || plain(found).equals(plain(span.quoted())))
                .isPresent();
    }

    private static String plain(String quoted) {
        return Spelling.straight(SourceLine.trim(Spacing.onOneLine(quoted)));
    }

    private void place(Written span, int[] indices) {
        int[] offsets = span.offsets();
        String where = "at " + offsets[0] + "-" + offsets[offsets.length - 1];
        if (!agrees(span, indices)) {
            String found = textAt(span, indices).map(LineFault::quote).orElse("no such stretch");
            fault(
                    span,
                    "expected " + LineFault.quote(span.quoted()) + " " + where + " of the text, but found " + found);
            return;
        }
        for (int i = 1; i + 1 < offsets.length; i += 2) {
            if (!SourceLine.trim(text.substring(indices[offsets[i]], indices[offsets[i + 1]]))
                    .isEmpty()) {
                gapped.add(new Span(span.type(), indices[offsets[0]], indices[offsets[1]], span.line(), false, ""));
                return;
            }
        }
        int start = indices[offsets[0]];
        String covered = text.substring(start, indices[offsets[offsets.length - 1]]);
        String trimmed = SourceLine.trim(covered);
        if (trimmed.isEmpty()) {
            fault(span, "expected a word " + where + ", but found none");
            return;
        }
        start += covered.indexOf(trimmed);
        spans.add(new Span(
                span.type(),
                start,
                start + trimmed.length(),
                span.line(),
                sentenceStarts.contains(span.id()),
                layers.of(span.id())));
        byId.put(span.id(), spans.get(spans.size() - 1));
    }

    private void fault(Written span, String message) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(new LineFault(span.line(), message));
        }
    }
}
