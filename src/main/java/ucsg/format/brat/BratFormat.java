package ucsg.format.brat;

import static ucsg.format.base.FileSample.count;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.NotationDetector;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SentenceWriter;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;
import ucsg.format.prose.SpannedText;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;

/** Brat's pair of files: offsets in {@code NAME.ann}, which point into {@code NAME.txt}. */
public final class BratFormat extends Format implements Format.CanRead, Format.CanWrite {
    private static final Pattern BRAT_SPAN = Pattern.compile("T\\d+\t\\S+ \\d+ \\d+[;\t]");

    public BratFormat() {
        super(
                "brat",
                "ann",
                "brat's stand-off offsets, beside their text",
                Trait.MAY_BE_UNSTARTED,
                Trait.POINTS_INTO_TEXT,
                Trait.LISTS_SPANS,
                Trait.HOLDS_LINKS,
                Trait.HOLDS_NOTES);
    }

    @Override
    public boolean recognises(FileSample sample) {
        return count(sample.lines, line -> line.startsWith(BRAT_SPAN)) * 5 >= sample.lines.size()
                || sample.source.hasEnding(extension());
    }

    @Override
    public Source fileToRead(Source named) {
        return named.hasEnding("txt") ? beside(named, extension()) : named;
    }

    @Override
    public SentenceReader reader(ReaderContext context) {
        try (LineReader text = new LineReader(beside(context.lines().source(), "txt"), context.encoding())) {
            return readerOf(text.whole(InputLimit.BRAT), context);
        }
    }

    @Override
    public SentenceWriter writer() {
        return new BratWriter();
    }

    /** A span whose type is a tag is a token, and any other is a group. */
    private static SentenceReader readerOf(String source, ReaderContext context) {
        SpannedText text = new SpannedText(source, 1, context);
        BratSpans file = new BratSpans(source, context);
        NotationDetector notations = new NotationDetector(context.scheme().tagSet());
        boolean isOurs = file.spans.stream().anyMatch(SpannedText.Span::startsSentence);
        SchemeDefinition scheme = context.scheme().definition();
        List<Layer> layers = Spans.layersIn(scheme);
        // Among names, a type such as NUM or X is no tag.
        boolean hasNoTags =
                !isOurs && !layers.isEmpty() && !FileSample.mostly(file.spans, span -> notations.knows(span.type()));
        for (int i = 0; i < file.spans.size(); i++) {
            SpannedText.Span span = file.spans.get(i);
            if (!span.layer().isEmpty()) {
                text.addGroup(span);
                continue;
            }
            boolean isType = context.scheme()
                            .type(span.type())
                            .filter(type -> !type.isOutside() && type.name().equals(span.type()))
                            .isPresent()
                    || layers.stream().anyMatch(layer -> Spans.hasType(scheme, layer, span.type()));
            // We write a group before its first token, which tells them apart where their names do not.
            boolean isInnermost =
                    i + 1 == file.spans.size() || file.spans.get(i + 1).start() >= span.end();
            boolean isTag = !hasNoTags && notations.knows(span.type());
            boolean isAmbiguous = isType == isTag || (isTag && !isInnermost && context.takesNewTags());
            boolean isToken = (isOurs && isAmbiguous) ? isInnermost : (isTag && !isType);
            if (isToken && !text.addToken(span)) {
                file.faults.add(new LineFault(
                        span.line(), "expected one tag a token, but this span overlaps another that is a tag"));
            } else if (!isToken && context.readsGroups()) {
                text.addGroup(span);
            }
        }
        if (context.readsGroups()) {
            for (SpannedText.Span gapped : file.gapped) {
                text.doubt(gapped.start());
                context.note(
                        gapped.line(),
                        layers.isEmpty()
                                ? "a group cannot have a gap, so a sentence with such a span is left to check, with its other groups required"
                                : "a span cannot have a gap, so one that has is left out, and its sentence is left to check, with the other spans required");
            }
        }
        if (text.leavesTextOut()) {
            context.note(1, "some of the text has no token spans, and is left out");
        }
        file.faults.sort(Comparator.comparingInt(LineFault::line));
        Iterator<LineFault> faults = file.faults.iterator();
        return () -> {
            UnresolvedSentence sentence = faults.hasNext() ? UnresolvedSentence.failed(faults.next()) : text.next();
            if (sentence != null) {
                file.layers.addTo(sentence);
                file.links.addTo(sentence);
            }
            return sentence;
        };
    }

    /** The other half of a brat pair. */
    private static Source beside(Source source, String ending) {
        Path other = withEnding(
                source.path()
                        .orElseThrow(() -> new BadInputException(source.name()
                                + ": brat needs two files, NAME.ann and NAME.txt; give the name of the first")),
                ending);
        if (!Files.exists(other)) {
            throw new BadInputException(
                    source.name() + ": brat needs " + other + " beside it, but there is no such file");
        }
        return Source.file(other);
    }

    /** The file whose name has this ending in place of its own, and of any {@code .gz}. */
    static Path withEnding(Path file, String ending) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?(\\.gz)?$", "") + "." + ending);
    }
}
