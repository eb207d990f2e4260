package ucsg.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ucsg.lexicon.Scheme;
import ucsg.syntax.BadInputException;
import ucsg.text.Segmenter;

/**
 * The sentences of one source, read as they are asked for. At the first bad sentence, unless such sentences are
 * skipped, it reads on to the end and throws a {@link BadInputException} with all the faults.
 */
public final class Reading implements Iterator<Entry>, AutoCloseable {
    private static final int MOST_FAULTS = 1000;
    /** How many sentences are read ahead to find the notation of their tags. */
    private static final int SAMPLE = 200;

    private final String name;
    private final Lines lines;
    private final ReadOptions options;
    private final Format format;
    private final DraftReader reader;
    private final Optional<String> notation;
    private final Resolver resolver;
    private final Deque<Draft> ahead = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private long unlisted;
    private int skipped;
    private boolean foundAny;
    private @Nullable Entry next;

    private Reading(
            String name, Lines lines, ReadOptions options, Scheme scheme, Segmenter segmenter, SourceText text) {
        this.name = name;
        this.lines = lines;
        this.options = options;
        List<Line> sample = lines.sample();
        format = options.format().orElseGet(() -> new FormatDetector(scheme, segmenter).formatOf(name, sample));
        Notations notations = new Notations(scheme.tagSet());
        reader = switch (format) {
            case TEXT, LINES -> new ProseReader(lines, segmenter, text, format == Format.LINES);
            case TOKENS -> DraftReader.ofLines(lines, InlineFormats::tokens);
            case TAGGED -> DraftReader.ofLines(lines, new InlineFormats(scheme)::tagged);
            case BRACKETS -> DraftReader.ofLines(lines, new InlineFormats(scheme)::brackets);
            case JSONL -> DraftReader.ofLines(lines, JsonLineReader::read);
            case CONLL -> new ConllReader(lines, sample, notations, options.groups(), note -> notes.add(placed(note)));
            case UCSG -> throw new BadInputException(name + ": the format " + format + " can only be written");
        };
        notation = options.notation().map(notations::named).or(() -> findNotation(notations));
        resolver =
                new Resolver(scheme, notation.orElse(scheme.tagSet().notations().get(0)), options.groups(), text);
    }

    static Reading of(Source source, ReadOptions options, Scheme scheme, Segmenter segmenter, SourceText text) {
        Lines lines = new Lines(source, options.encoding());
        try {
            return new Reading(source.name(), lines, options, scheme, segmenter, text);
        } catch (BadInputException e) {
            lines.close();
            throw e;
        }
    }

    /** What has been found out so far; all of it once the last sentence is read. */
    public Findings findings() {
        List<String> all = new ArrayList<>(notes);
        Decoder decoder = lines.decoder();
        if (decoder.isGuessed()) {
            all.add(name + ": not UTF-8, so read as " + decoder.encoding()
                    + "; if accents look wrong, name the file's encoding");
        }
        return new Findings(format, decoder.encoding(), notation, all, skipped, listedFaults());
    }

    @Override
    public boolean hasNext() {
        while (next == null) {
            Draft draft = ahead.isEmpty() ? reader.next() : ahead.remove();
            if (draft == null) {
                checkOutcome();
                return false;
            }
            Optional<Entry> entry = resolver.entryOf(draft);
            if (entry.isEmpty()) {
                record(draft);
            } else if (skipped == 0 || options.skipBad()) {
                next = entry.get();
                foundAny = true;
            }
        }
        return true;
    }

    @Override
    public Entry next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Entry entry = requireNonNull(next);
        next = null;
        return entry;
    }

    @Override
    public void close() {
        lines.close();
    }

    private Optional<String> findNotation(Notations notations) {
        for (Draft draft = reader.next(); draft != null; draft = ahead.size() < SAMPLE ? reader.next() : null) {
            ahead.add(draft);
        }
        List<String> written = ahead.stream()
                .flatMap(draft -> draft.words.stream())
                .map(Draft.Word::tag)
                .filter(tag -> !tag.isEmpty())
                .toList();
        if (written.isEmpty()) {
            return Optional.empty();
        }
        List<String> likeliest = notations.likeliest(written);
        if (likeliest.size() > 1) {
            notes.add(name + ": the tags could be " + String.join(" or ", likeliest) + ", and were read as "
                    + likeliest.get(0) + "; if that is wrong, name the tag set");
        }
        return Optional.of(likeliest.get(0));
    }

    private void record(Draft bad) {
        skipped++;
        bad.faults.sort(Comparator.comparingInt(Fault::line));
        for (Fault fault : new LinkedHashSet<>(bad.faults)) {
            if (faults.size() < MOST_FAULTS) {
                faults.add(placed(fault));
            } else {
                unlisted++;
            }
        }
    }

    private void checkOutcome() {
        if (skipped > 0 && !(options.skipBad() && foundAny)) {
            throw new BadInputException(String.join("\n", listedFaults()));
        }
        if (!foundAny) {
            throw new BadInputException(name + ": expected sentences, but the input is empty");
        }
    }

    private List<String> listedFaults() {
        List<String> listed = new ArrayList<>(faults);
        if (unlisted > 0) {
            listed.add(name + ": and " + unlisted + " more faults; is the format really " + format + "?");
        }
        return listed;
    }

    private String placed(Fault fault) {
        return name + ":" + fault.line() + ": " + fault.message();
    }
}
