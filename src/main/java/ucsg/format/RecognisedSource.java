package ucsg.format;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ucsg.format.base.Format;
import ucsg.format.base.ReaderContext;
import ucsg.format.base.SentenceReader;
import ucsg.format.base.SourceText;
import ucsg.format.base.UnresolvedSentence;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerReading;
import ucsg.lexicon.Scheme;
import ucsg.spans.Spans;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;
import ucsg.text.Segmenter;

/**
 * Reads a source whose format has been recognised. Its sentences still have their labels as they were written. It also
 * collects the notes and faults for the user.
 */
final class RecognisedSource implements SentenceReader, AutoCloseable {
    /** Longer lists of notes or of faults are cut short. */
    private static final int MOST_MESSAGES = 1000;

    private final LineReader lines;
    private final ReaderContext context;
    private final Format format;
    private final SentenceReader reader;
    /** The notes by their messages, so that each is told once. */
    private final Map<String, String> notes = new LinkedHashMap<>();

    private final List<String> faults = new ArrayList<>();
    private final SpacedLabels spacedLabels;
    private final LayerReading layers;
    private final boolean keepsGroups;
    private long unlistedFaults;
    private long overlapping;
    private long withoutGroups;
    private int rejected;
    private boolean grouped;
    private boolean hasStretches;
    private boolean mayBeUnstarted;

    /**
     * Opens a source.
     *
     * @param text takes the source's text
     * @param takesNewTags whether the scheme is to gain the tags that it lacks
     */
    RecognisedSource(
            Source given,
            ReadOptions options,
            Scheme scheme,
            Segmenter segmenter,
            SourceText text,
            boolean takesNewTags) {
        spacedLabels = new SpacedLabels(options);
        keepsGroups = options.groups();
        lines = new LineReader(
                options.format().map(named -> named.fileToRead(given)).orElse(given), options.encoding());
        context = new ReaderContext(
                lines,
                scheme,
                segmenter,
                options.encoding(),
                options.columns(),
                options.groups()
                        || options.spanLayer().isPresent()
                        || (options.layers()
                                && !Spans.layersIn(scheme.definition()).isEmpty()),
                options.layers(),
                options.format().isPresent(),
                takesNewTags || !options.tagMap().tags().isEmpty(),
                text,
                this::note);
        lines.decoder().notes().forEach(this::note);
        try {
            format = options.format()
                    .orElseGet(() -> Formats.detect(lines, scheme, segmenter, options.columns(), this::note));
            reader = readerIn(context);
            layers = new LayerReading(context, format, options.spanLayer());
        } catch (BadInputException e) {
            lines.close();
            throw e;
        }
    }

    /** Opens a source to see which labels it has that the scheme lacks. */
    static RecognisedSource forCensus(Source given, ReadOptions options, Scheme scheme, Segmenter segmenter) {
        return new RecognisedSource(given, options, scheme, segmenter, SourceText.dropped(), true);
    }

    private SentenceReader readerIn(ReaderContext context) {
        if (!(format instanceof Format.CanRead readable)) {
            throw new BadInputException(name() + ": our " + format
                    + " can only be written; to read the sentences back, export them as conll, which may also"
                    + " be saved by a spreadsheet");
        }
        if (!context.columns().isEmpty()
                && !(format instanceof Format.HasColumns)
                && format != Formats.JSONL
                && format != Formats.CONLLU) {
            note("it is read as " + format + ", which has no columns to choose");
        }
        if (context.columns().tier().isPresent() && !(format instanceof Format.HasTiers)) {
            note("it is read as " + format + ", which has no tiers to choose");
        }
        return readable.reader(context);
    }

    String name() {
        return lines.source().name();
    }

    /** How many sentences were rejected. */
    int rejected() {
        return rejected;
    }

    /** Takes note of a bad sentence's faults. */
    void reject(UnresolvedSentence bad) {
        rejected++;
        bad.faults.sort(Comparator.comparingInt(LineFault::line));
        for (LineFault fault : new LinkedHashSet<>(bad.faults)) {
            if (faults.size() < MOST_MESSAGES) {
                faults.add(fault.in(name()));
            } else {
                unlistedFaults++;
            }
        }
    }

    /** A fault after which the source is read no further. */
    BadInputException refusal(int line, String message) {
        return lines.refusal(line, message);
    }

    /** The fault of a source that has given no sentence. */
    BadInputException lackOfSentences() {
        return new BadInputException(name() + ": expected sentences, but "
                + (lines.hasGivenText() ? "found none when it was read as " + format : "the input is empty"));
    }

    /** What has been found out so far, where its tags are in this notation. */
    ReadingReport report(Optional<String> notation) {
        Charset encoding = lines.decoder().encoding();
        List<String> allNotes = new ArrayList<>(notes.values());
        boolean isFromTool = mayBeUnstarted || format.has(Format.Trait.MAY_BE_UNSTARTED);
        spacedLabels.note().ifPresent(note -> allNotes.add(name() + ": " + note));
        if (overlapping > 0) {
            allNotes.add(name()
                    + ": groups cannot overlap, so of spans that do, the first or outermost is the group; webanno and"
                    + " brat give back the other " + (overlapping == 1 ? "span" : overlapping + " spans")
                    + "; import --spans NAME would keep them all, as a span layer");
        }
        if (context.readsGroups() && isFromTool && hasStretches && withoutGroups > 0) {
            allNotes.add(name() + ": left unchecked, and so out of exports and agreement: "
                    + Plural.of(withoutGroups, "sentence")
                    + " with no span, where the file does not say that the work was finished");
        }
        if (lines.decoder().isGuessed()) {
            allNotes.add(name() + ": not UTF-8, so read as " + encoding
                    + "; if accents look wrong, name the file's encoding");
        }
        List<String> allFaults = new ArrayList<>(faults);
        if (unlistedFaults > 0) {
            allFaults.add(name() + ": and at least " + unlistedFaults + " more faults; are the format (" + format
                    + ") and the pack the right ones?");
        }
        return new ReadingReport(
                format, encoding, notation, grouped, isFromTool, spacedLabels.written(), allNotes, rejected, allFaults);
    }

    void note(String aboutTheWhole) {
        notes.putIfAbsent(aboutTheWhole, name() + ": " + aboutTheWhole);
    }

    /** Unlike a guess, this is told of each sentence. */
    private void noteOnLinks(LineFault fault) {
        if (notes.size() < MOST_MESSAGES) {
            notes.put(fault.in(name()), fault.in(name()));
        } else {
            note("more sentences have links that are not a tree, and are left unchecked");
        }
    }

    private void note(LineFault guess) {
        if (notes.size() < MOST_MESSAGES) {
            notes.putIfAbsent(guess.message(), guess.in(name()));
        }
    }

    @Override
    public @Nullable UnresolvedSentence next() {
        UnresolvedSentence sentence = reader.next();
        if (sentence != null) {
            boolean hadStretches = sentence.grouped;
            hasStretches |= hadStretches;
            layers.addTo(sentence);
            if (sentence.hasLooseSpans) {
                sentence.settleLooseSpans(keepsGroups);
            }
            if (sentence.faults.isEmpty()) {
                sentence.links.settle(context).ifPresent(this::noteOnLinks);
            }
            spacedLabels.renameIn(sentence);
            overlapping += sentence.metadata.overlapping().size();
            withoutGroups += !hadStretches
                            && sentence.faults.isEmpty()
                            && sentence.required.isEmpty()
                            && sentence.layers.isEmpty()
                    ? 1
                    : 0;
            grouped |= sentence.grouped;
            mayBeUnstarted |= sentence.mayBeUnstarted;
            if (sentence.metadata.isOverfull()) {
                sentence.exceed(InputLimit.SENTENCE_COLUMNS);
            }
        }
        return sentence;
    }

    /** The next sentence just as its format gives it, before any layer has taken its part. */
    @Nullable
    UnresolvedSentence nextAsWritten() {
        return reader.next();
    }

    @Override
    public void close() {
        lines.close();
    }
}
