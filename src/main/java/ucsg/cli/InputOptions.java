package ucsg.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import ucsg.format.CorpusReader;
import ucsg.format.LabelCensus;
import ucsg.format.ReadOptions;
import ucsg.format.TagMap;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.lexicon.Scheme;
import ucsg.pack.Pack;
import ucsg.syntax.BadInputException;

/** The options of every command that reads a corpus file. */
final class InputOptions extends CommandPart {
    static final String FILES = "Files, folders, or - for standard input.";
    static final String SKIP_BAD = "Report bad sentences and files, and go on without them.";
    private static final Path STANDARD_INPUT = Path.of("-");

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            converter = FormatNames.Input.class,
            completionCandidates = FormatNames.Input.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: found from each file's content.")
    private @Nullable Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = EncodingNames.class,
            description = "Such as utf-8 or windows-1252. Default: found from each file's content.")
    private @Nullable Charset encoding;

    @Option(
            names = "--tags",
            paramLabel = "SET",
            description =
                    "How tags are written: in English c5, penn, c7, treetagger or universal; or ignore; or a file that"
                            + " maps them. Default: found from each file's content.")
    private @Nullable String notation;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN,...",
            converter = ColumnNames.class,
            description = "Which columns to read, by number from 1 or by heading, as in word=4,tag=5,group=12; also"
                    + " sentence, document, text and id. Default: found from each file's content.")
    private @Nullable ColumnChoice columns;

    @Option(
            names = "--tier",
            paramLabel = "NAME",
            description =
                    "The tier that holds the text, in elan, flex, toolbox or chat. Default: found from each file's content.")
    private @Nullable String tier;

    private boolean skipBad;
    private final Set<String> told = new HashSet<>();

    static final class ColumnNames implements ITypeConverter<ColumnChoice> {
        @Override
        public ColumnChoice convert(String written) {
            try {
                return ColumnChoice.of(written);
            } catch (BadInputException e) {
                throw new TypeConversionException(String.valueOf(e.getMessage()));
            }
        }
    }

    static final class EncodingNames implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "expected an encoding such as utf-8, utf-16 or windows-1252, but found " + name);
            }
        }
    }

    /** What the user chose. Groups are read, and a bad sentence refuses its file. */
    ReadOptions readOptions(Scheme scheme) {
        List<String> notations = scheme.tagSet().notations();
        ReadOptions options = readOptions();
        if (notation == null || options.ignoresTags() || notations.stream().anyMatch(notation::equalsIgnoreCase)) {
            return options;
        }
        if (!new File(notation).isFile()) {
            throw usageError("--tags: expected one of " + String.join(", ", notations) + ", " + ReadOptions.IGNORE_TAGS
                    + ", or a file that maps tags, but found " + notation);
        }
        return readOptions(Optional.empty())
                .withTagMap(
                        TagMap.of(notation, Source.file(Path.of(notation)).lines(Optional.empty()), scheme.tagSet()));
    }

    /** The same, where there is no pack yet to check it against. */
    ReadOptions readOptions() {
        return readOptions(Optional.ofNullable(notation));
    }

    private ReadOptions readOptions(Optional<String> tags) {
        return new ReadOptions(
                Optional.ofNullable(format),
                encoding(),
                tags,
                true,
                skipBad,
                requireNonNullElse(columns, ColumnChoice.NONE).withTier(Optional.ofNullable(tier)),
                TagMap.NONE);
    }

    /** Sets whether a bad sentence is reported and left out, instead of ending the run. */
    void skipBad(boolean skip) {
        skipBad = skip;
    }

    boolean choosesColumns() {
        return columns != null && !columns.isEmpty();
    }

    Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Whether the user named this format, or none. */
    boolean mayBe(Format one) {
        return format == null || format == one;
    }

    /** What the arguments name: files, the files in folders, and standard input for {@code -}. */
    List<Source> sources(List<Path> arguments) {
        List<Source> sources = new ArrayList<>();
        for (Path argument : arguments) {
            if (argument.equals(STANDARD_INPUT)) {
                sources.add(Source.stream("standard input", terminal().in()));
            } else {
                sources.addAll(Source.allAt(argument));
            }
        }
        return sources;
    }

    /** As {@link #sources}, for text that is read more than once. */
    List<Source> rereadable(List<Path> files) {
        if (files.stream()
                .anyMatch(file -> Files.exists(file)
                        ? !Files.isRegularFile(file) && !Files.isDirectory(file)
                        : file.toString().equals("-"))) {
            throw new BadInputException(
                    "this text is read several times, so it cannot come from a pipe; save it to a file");
        }
        return sources(files);
    }

    /** A pack that began blank, with the labels that these sources use added. Any other pack stays as it is. */
    Pack widened(Pack pack, List<Source> sources, boolean withTypes) {
        return pack.scheme().beganBlank() ? withLabelsOf(sources, pack, withTypes) : pack;
    }

    /** A blank pack, with the parts of speech of any transcripts among some files. A pipe is not read twice for them. */
    Pack withTagsOfTranscripts(Pack pack, List<Path> files) {
        if (!pack.scheme().beganBlank()) {
            return pack;
        }
        CorpusReader reader = new CorpusReader(pack.scheme(), pack.segmenter());
        List<Source> transcripts =
                sources(files.stream()
                                .filter(file -> Files.isRegularFile(file) || Files.isDirectory(file))
                                .toList())
                        .stream()
                        .filter(source -> reader.hasTiers(source, readOptions()))
                        .toList();
        return transcripts.isEmpty() ? pack : withLabelsOf(transcripts, pack, false);
    }

    /** A pack with the labels that these sources use added. */
    Pack withLabelsOf(List<Source> sources, Pack pack, boolean withTypes) {
        return pack.under(LabelCensus.widened(
                pack.scheme(),
                pack.segmenter(),
                sources,
                readOptions(pack.scheme()).withGroups(withTypes)));
    }

    /** Files to train on or measure against, read with a pack's scheme and tokeniser. */
    CorpusFiles corpus(List<Path> files, Pack pack) {
        return new CorpusFiles(this, files, pack.scheme(), pack.segmenter());
    }

    /** Tells the user of guesses that were made and of what was skipped: once, though a file may be read several times. */
    synchronized void report(List<String> remarks) {
        remarks.stream().filter(told::add).forEach(err()::println);
    }

    /** Refuses a bad sentence, or else tells that it is skipped. */
    void reject(String fault) {
        if (!skipBad) {
            throw new BadInputException(fault);
        }
        report(List.of(fault + " (sentence skipped)"));
    }
}
