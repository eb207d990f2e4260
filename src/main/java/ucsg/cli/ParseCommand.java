package ucsg.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Decisions;
import ucsg.annotation.Fact;
import ucsg.cascade.CascadeStructure;
import ucsg.format.CorpusReader;
import ucsg.format.CorpusStream;
import ucsg.format.CorpusWriter;
import ucsg.format.Document;
import ucsg.format.Formats;
import ucsg.format.ReadOptions;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.parser.Engine;
import ucsg.parser.LatticeAndTags;
import ucsg.parser.Linker;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Parse;

@Command(
        name = "parse",
        description = "Find the word groups of each sentence, and write them as they come, in input order.",
        footer = {
            "  ucsg parse story.txt",
            "  ucsg parse news.conllu --to conllu -o parsed.conllu",
            "  echo 'I saw her duck.' | ucsg parse - -k 3 --to jsonl"
        })
final class ParseCommand implements Callable<Integer> {
    /** The parses of one sentence are held in memory together, and a long sentence has billions. */
    private static final int MOST_PARSES = 10_000;

    private static final int PARSES_AHEAD = 32;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILES)
    private List<Path> files;

    @Option(
            names = "-k",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "The most parses to write for a sentence, best first; " + MOST_PARSES
                    + " at the outside. Default: 1.")
    private int most = 1;

    @Mixin
    private InputOptions input;

    @Option(names = "--skip-bad", description = InputOptions.SKIP_BAD)
    private boolean skipBad;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ModelOptions models;

    @Mixin
    private EngineOptions engine;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "How many sentences to parse at once. Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--trace", description = "Write every stage of each sentence's parse, in place of a format.")
    private boolean trace;

    @Option(
            names = "--links",
            description =
                    "Also link the words, and write conllu unless another format is named. A project with links gives"
                            + " them anyway.")
    private boolean links;

    @Override
    public Integer call() throws IOException {
        output.refuseToOverwrite(files);
        ModelOptions.Choice choice = models.load(
                links ? Optional.of(Links.BETWEEN_WORDS) : Optional.empty(),
                pack -> input.withTagsOfTranscripts(pack, files));
        if (links) {
            choice.model().linker().orElseThrow().informed();
        }
        Pack pack = choice.pack();
        ReadOptions options = input.readOptions(pack.scheme()).withGroups(false).withSkipBad(skipBad);
        CorpusReader reader = new CorpusReader(pack.scheme(), pack.segmenter());
        Format format = trace ? Formats.UCSG : output.formatOr(links ? Formats.CONLLU : Formats.BRACKETS);
        List<Source> sources = input.sources(files);
        engine.check(format, trace);

        CorpusWriter writer = output.writer(format, most > 1);
        writer.expectLabels(pack.scheme().definition());
        if (!pack.scheme().definition().furtherLayers().isEmpty() && !trace) {
            writer.layers().expect(pack.scheme());
        }
        ScriptWarning script = new ScriptWarning(pack, input::report);
        output.write(writer, out -> {
            if (format.has(Format.Trait.POINTS_INTO_TEXT)) {
                for (Document document : reader.readAll(sources, options, input::report)) {
                    writer.startDocument(document::text);
                    parse(document.entries().iterator(), entry -> parse(entry, choice, writer), out);
                }
            } else {
                try (CorpusStream entries = reader.openAll(sources, options, input::report)) {
                    parse(
                            entries,
                            entry -> {
                                if (!writer.writesStructure()) {
                                    script.see(entry.sentence());
                                }
                                return parse(entry, choice, writer);
                            },
                            out);
                }
            }
        });
        input.report(writer.layers().remarks());
        return 0;
    }

    private void parse(
            Iterator<AnnotatedSentence> entries, Function<AnnotatedSentence, Supplier<String>> work, Writer out)
            throws IOException {
        Pipeline.run(entries, work, threads, Math.max(1, PARSES_AHEAD / most), out);
    }

    /** Parses now, and leaves the writing for later, since a writer must get the sentences in order. */
    private Supplier<String> parse(AnnotatedSentence entry, ModelOptions.Choice choice, CorpusWriter writer) {
        int count = Math.min(most, MOST_PARSES);
        if (trace) {
            String stages =
                    choice.model().trace(entry.sentence(), entry.annotation().decisions(), count);
            return () -> stages + "\n";
        }
        if (writer.writesStructure()) {
            CascadeStructure structure = engine.structure(choice, entry);
            return () -> writer.textOf(structure);
        }
        Parsed parsed = parsesOf(entry, choice, writer, count);
        Map<Fact, Double> suggested = choice.model()
                .linker()
                .filter(Linker::isInformed)
                .map(linker -> linksOf(entry, parsed.parses.get(0).analysis(), linker))
                .orElse(Map.of());
        AnnotatedSentence layered = entry.withAll(
                choice.model().suggestedLayers(entry, parsed.parses.get(0).analysis(), writer.layers()::holds));
        return () -> {
            writer.suggest(suggested);
            return writer.textOf(layered, parsed.parses, parsed.tagProbabilities);
        };
    }

    private record Parsed(List<Parse> parses, List<Double> tagProbabilities) {}

    /** Works out no more than the writer will write. */
    private Parsed parsesOf(AnnotatedSentence entry, ModelOptions.Choice choice, CorpusWriter writer, int count) {
        Decisions decisions = entry.annotation().decisions();
        if (writer.writesTagProbabilities() && engine.chosen() == Engine.LATTICE) {
            LatticeAndTags rated = choice.model().latticeAndTagsOf(entry.sentence(), decisions);
            List<Parse> ranked = rated.lattice().parses(count);
            return new Parsed(ranked, rated.tagProbabilitiesIn(ranked.get(0)));
        }
        if (!writer.writesScores() && engine.chosen() == Engine.LATTICE) {
            Analysis top = choice.model().topAnalysisOf(entry.sentence(), decisions);
            return new Parsed(List.of(new Parse(top, 0, 1, Set.of())), List.of());
        }
        return new Parsed(engine.parses(choice, entry, count), List.of());
    }

    private Map<Fact, Double> linksOf(AnnotatedSentence entry, Analysis top, Linker linker) {
        try {
            Map<Fact, Double> suggested = linker.suggestionsFor(entry, top);
            if (suggested.isEmpty()) {
                input.report(List.of("line " + entry.line() + ": " + Linker.TOO_LONG));
            }
            return suggested;
        } catch (BadInputException e) {
            throw new BadInputException("line " + entry.line() + ": " + e.getMessage(), e);
        }
    }
}
