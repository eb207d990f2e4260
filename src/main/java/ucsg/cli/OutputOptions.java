package ucsg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ucsg.format.CorpusWriter;
import ucsg.format.Formats;
import ucsg.format.base.Format;
import ucsg.format.io.AtomicFile;

/** The options of every command that writes sentences. */
final class OutputOptions extends CommandPart {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = FormatNames.Output.class,
            completionCandidates = FormatNames.Output.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: as the name of the --output file says, "
                    + "or else brackets, if there are groups to write.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, replacing it only once all is written. Default: standard output.")
    private @Nullable Path file;

    @Option(
            names = "--keep-source",
            description =
                    "Also write the sources' ids, comments, document starts and further columns where that changes a"
                            + " format's shape, as in conll and csv.")
    private boolean keepsSource;

    /** A writer of one analysis a sentence, or of several. */
    CorpusWriter writer(Format chosen, boolean ranked) {
        return (ranked ? CorpusWriter.ranked(chosen) : CorpusWriter.of(chosen)).keepingSource(keepsSource);
    }

    /** The folder to write to, if that is what the user named. */
    Optional<Path> folder() {
        return file().filter(Files::isDirectory);
    }

    Format format() {
        return formatOr(Formats.BRACKETS);
    }

    Format formatOr(Format usual) {
        return format != null ? format : file().flatMap(Formats::writtenTo).orElse(usual);
    }

    /** Refuses to replace what the command reads. */
    void refuseToOverwrite(List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            requireDifferent(file(), input);
        }
    }

    /** Sends what a writer makes to the file or to standard output. */
    void write(CorpusWriter writer, AtomicFile.Content content) throws IOException {
        Optional<Path> target = file();
        if (target.isPresent()) {
            writer.save(target.get(), content);
            writer.adviceOn(target.get()).ifPresent(advice -> err().println(target.get() + ": " + advice));
        } else {
            content.writeTo(out());
            out().write(writer.ending());
        }
    }

    private Optional<Path> file() {
        return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
    }
}
