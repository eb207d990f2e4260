package ucsg.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.format.base.FileSample;
import ucsg.format.base.Format;
import ucsg.format.base.SourceText;
import ucsg.format.base.TableSample;
import ucsg.format.io.LineReader;
import ucsg.format.io.Source;
import ucsg.lexicon.Scheme;
import ucsg.syntax.BadInputException;
import ucsg.text.Segmenter;

/** Reads sources into sentences, with one pack's tags, group types and tokeniser. Thread-safe. */
public record CorpusReader(Scheme scheme, Segmenter segmenter) {
    /**
     * Reads a whole source.
     *
     * @throws BadInputException with the source's faults, if it has any and the options do not skip them
     */
    public Document read(Source source, ReadOptions options) {
        return read(source, options, new MemoryBudget());
    }

    /**
     * Reads whole sources, finding each one's format, encoding and tag notation separately.
     *
     * @param remarks is told what was guessed or skipped, once all have been read
     * @throws BadInputException with the faults of all of them, if there are any and the options do not skip them
     */
    public List<Document> readAll(List<Source> sources, ReadOptions options, Consumer<List<String>> remarks) {
        List<Document> documents = new ArrayList<>();
        ReadFailures failures = new ReadFailures(options.skipBad());
        MemoryBudget budget = new MemoryBudget();
        for (Source source : sources) {
            try {
                documents.add(read(source, options, budget));
            } catch (BadInputException e) {
                if (budget.isSpent()) {
                    throw e;
                }
                failures.add(e);
            }
        }
        List<String> skipped = failures.takeSkipped(!documents.isEmpty());
        documents.forEach(document -> remarks.accept(document.findings().remarks(document.name())));
        remarks.accept(skipped);
        return documents;
    }

    /** The first rows of a source, and how its columns would be read, if it is a table or is refused as something like one. */
    public Optional<TableSample> tableOf(Source source, ReadOptions options) {
        try (LineReader lines = new LineReader(source, options.encoding())) {
            Format format = options.format().orElseGet(() -> formatOrTable(lines, options));
            return format instanceof Format.HasColumns columns
                            && !lines.sample().isEmpty()
                    ? Optional.of(columns.tableIn(
                                    new FileSample(source, lines.sample(), scheme, segmenter, options.columns())))
                            .filter(table -> table.width() > 1)
                    : Optional.empty();
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** The tiers that may hold a source's text; none unless it is a transcript that has several. */
    public List<String> tiersOf(Source source, ReadOptions options) {
        try (LineReader lines = new LineReader(source, options.encoding())) {
            List<String> tiers =
                    options.format().orElseGet(() -> formatOrTable(lines, options)) instanceof Format.HasTiers tiered
                            ? tiered.tiersIn(lines)
                            : List.of();
            return tiers.size() > 1 ? tiers : List.of();
        } catch (BadInputException unreadable) {
            return List.of();
        }
    }

    /** Whether a source is a transcript, with tiers. */
    public boolean hasTiers(Source source, ReadOptions options) {
        try (LineReader lines = new LineReader(source, options.encoding())) {
            return options.format().orElseGet(() -> formatOrTable(lines, options)) instanceof Format.HasTiers;
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    private Format formatOrTable(LineReader lines, ReadOptions options) {
        try {
            return Formats.detect(lines, scheme, segmenter, options.columns(), note -> {});
        } catch (ProseCheck.UnreadTableException table) {
            return Formats.TABLE;
        }
    }

    /**
     * Starts to read sources in bounded memory. No text is kept, so offsets compare only within a sentence. After each
     * source, {@code remarks} hears what the user should be told.
     */
    public CorpusStream openAll(List<Source> sources, ReadOptions options, Consumer<List<String>> remarks) {
        return new CorpusStream(
                sources,
                source -> new SourceReader(source, options, scheme, segmenter, SourceText.dropped()),
                options.skipBad(),
                remarks);
    }

    private Document read(Source source, ReadOptions options, MemoryBudget budget) {
        SourceText text = SourceText.kept(characters -> budget.spendText(source, characters));
        try (SourceReader reading = new SourceReader(source, options, scheme, segmenter, text)) {
            List<AnnotatedSentence> entries = new ArrayList<>();
            List<Map<String, List<Annotation>>> opinions = new ArrayList<>();
            List<List<Layer>> blanks = new ArrayList<>();
            for (AnnotatedSentence entry = reading.next(); entry != null; entry = reading.next()) {
                budget.spend(source, entry);
                entries.add(entry);
                opinions.add(reading.opinions());
                blanks.add(reading.blankLayers());
            }
            for (int at = 0; at < entries.size(); at++) {
                entries.set(at, reading.withBlanksChecked(entries.get(at), blanks.get(at)));
            }
            return new Document(source.name(), text.toString(), entries, opinions, reading.findings());
        }
    }
}
