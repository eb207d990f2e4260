package ucsg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.Direction;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.drawing.DrawingFormat;
import ucsg.drawing.Figure;
import ucsg.drawing.GlossFigure;
import ucsg.drawing.LinkFigure;
import ucsg.drawing.SpanBar;
import ucsg.drawing.SpanBars;
import ucsg.fault.InputException;
import ucsg.fault.Position;
import ucsg.format.CorpusReader;
import ucsg.format.CorpusStream;
import ucsg.format.ReadOptions;
import ucsg.format.io.AtomicFile;
import ucsg.format.io.Source;
import ucsg.lattice.Lattice;
import ucsg.lattice.Route;
import ucsg.lexicon.Example;
import ucsg.lexicon.Scheme;
import ucsg.links.Links;
import ucsg.pack.Pack;
import ucsg.parser.Linker;
import ucsg.project.Project;
import ucsg.project.editing.LayerDraft;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;
import ucsg.spans.Spans;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;

@Command(
        name = "draw",
        description = "Draw one sentence's lattice, just a parse of it, its links, or its glosses.",
        footer = {
            "  echo 'I saw her duck.' | ucsg draw - -o duck.svg",
            "  ucsg draw story.txt --sentence 3 --rivals 0 --to tikz",
            "  ucsg draw river.ucsg --sentence 2 --gloss morphemes,gloss --to latex"
        })
final class DrawCommand extends CommandPart implements Callable<Integer> {
    private static final int MOST_PARSES = 10_000;

    @Parameters(paramLabel = "FILE", description = "A file, or - for standard input. With --gloss, also a project.")
    private Path file;

    @Option(
            names = "--to",
            paramLabel = "svg|png|dot|tikz|latex|text",
            description = "Default: as the name of the --output file says, or else svg.")
    private @Nullable DrawingFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file. Default: standard output.")
    private @Nullable Path target;

    @Option(
            names = "--sentence",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Which sentence. Default: 1.")
    private int sentence = 1;

    @Option(
            names = "--parse",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "The rank of the parse to draw boldly. Default: 1.")
    private int rank = 1;

    @Option(
            names = "--rivals",
            paramLabel = "N",
            description =
                    "The most other groups to draw, likeliest first; 0 for the parse alone. Default: ${DEFAULT-VALUE}.")
    private int rivals = Figure.USUAL_RIVALS;

    @Option(
            names = "--width",
            paramLabel = "PIXELS",
            converter = PositiveNumber.class,
            description = "Wrap the sentence at this width. Default: ${DEFAULT-VALUE}.")
    private int width = DrawingFormat.USUAL_WIDTH;

    @Option(names = "--links", description = "Draw the file's links, or else the parser's, as svg or tikz.")
    private boolean links;

    @Option(
            names = "--gloss",
            paramLabel = "FIELD",
            split = ",",
            description = "Draw a glossed example: the words, a line for each of these fields or columns, and the"
                    + " translation. As svg, png, latex (for expex) or text.")
    private List<String> glosses = List.of();

    @Mixin
    private InputOptions input;

    @Mixin
    private ModelOptions models;

    @Override
    public Integer call() throws IOException {
        Optional<Path> named =
                Optional.ofNullable(target).filter(path -> !path.toString().equals("-"));
        if (rivals < 0 || rank > MOST_PARSES) {
            throw usageError(
                    rivals < 0
                            ? "--rivals: expected 0 or more, but found " + rivals
                            : "--parse: expected at most " + MOST_PARSES + ", but found " + rank);
        }
        if (width < DrawingFormat.LEAST_WIDTH) {
            throw usageError("--width: expected at least " + DrawingFormat.LEAST_WIDTH + ", but found " + width);
        }
        if (links && !glosses.isEmpty()) {
            throw usageError("--gloss does not go with --links");
        }
        requireDifferent(named, file);
        DrawingFormat kind = Optional.ofNullable(format)
                .or(() -> named.flatMap(DrawingFormat::of)
                        .filter(asked -> asked != DrawingFormat.TEXT || !glosses.isEmpty()))
                .orElse(DrawingFormat.SVG);
        byte[] drawing = links
                ? kind.draw(arcs())
                : glosses.isEmpty() ? kind.draw(lattice(), width) : kind.draw(glossedExample(), width);
        if (named.isPresent()) {
            AtomicFile.writeBytes(named.get(), drawing);
        } else {
            terminal().bytes().write(drawing);
        }
        return 0;
    }

    private Figure lattice() {
        ModelOptions.Choice choice = models.load();
        AnnotatedSentence entry = entryOf(choice.pack(), input.sources(List.of(file)));
        Lattice lattice =
                choice.model().latticeOf(entry.sentence(), entry.annotation().decisions());
        Route route = lattice.routes()
                .skip(rank - 1)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        new Position(file.toString(), entry.line()),
                        "there is no parse " + rank + "; the sentence has " + lattice.count()));
        Scheme scheme = choice.pack().scheme();
        AnnotatedSentence withSpans = entry;
        for (Layer layer : Spans.layersIn(scheme.definition())) {
            withSpans = withSpans.with(LayerDraft.of(layer, choice.model().suggesterOf(layer), entry, route.analysis())
                    .accepted());
        }
        return Figure.of(scheme, entry.sentence(), lattice, route.analysis(), rivals)
                .withSpans(SpanBars.checkedIn(withSpans, scheme.definition(), SpanBar.Look.STRONG));
    }

    private GlossFigure glossedExample() {
        if (!file.toString().endsWith(Project.EXTENSION)) {
            // An example needs no tags, so a file's need not be the pack's.
            Pack pack = models.pack();
            ReadOptions options =
                    input.readOptions(pack.scheme()).withGroups(false).withNotation(ReadOptions.IGNORE_TAGS);
            try (CorpusStream entries = new CorpusReader(pack.scheme(), pack.segmenter())
                    .openAll(input.sources(List.of(file)), options, input::report)) {
                return glossed(chosenAmong(entries), pack.scheme().definition());
            }
        }
        try (Project project = reported(Project.openToRead(file))) {
            SentenceList all = project.sentences().list(SentenceFilter.ALL);
            if (sentence > all.size()) {
                throw lackOfSentence(all.size());
            }
            return glossed(
                    project.sentences()
                            .at(all.positionAt(sentence - 1))
                            .orElseThrow()
                            .content(),
                    project.scheme().orElse(SchemeDefinition.EMPTY));
        }
    }

    private GlossFigure glossed(AnnotatedSentence entry, SchemeDefinition scheme) {
        return GlossFigure.of(
                entry,
                glosses,
                scheme,
                scheme.direction().isRightToLeft(entry.sentence().words()));
    }

    private LinkFigure arcs() {
        List<Source> sources =
                input.sources(List.of(file)).stream().map(Source::rereadable).toList();
        LinkedFiles files = new LinkedFiles(input, Pack.load("blank"));
        Optional<Layer> given = files.layerIn(sources);
        if (given.isEmpty()) {
            return suggestedArcs(sources);
        }
        Layer layer = given.get();
        AnnotatedSentence entry = chosenAmong(files.read(sources, layer).iterator());
        List<String> words = entry.sentence().words();
        return LinkFigure.of(
                words,
                Example.withFirstTags(
                                entry.sentence(), entry.annotation().groups().orElse(List.of()))
                        .analysis(),
                Links.checkedIn(entry)
                        .orElseThrow(() -> new InputException(
                                new Position(file.toString(), entry.line()),
                                "the sentence has no tree of links to draw")),
                Direction.AUTOMATIC.isRightToLeft(words));
    }

    private LinkFigure suggestedArcs(List<Source> sources) {
        ModelOptions.Choice choice = models.load(Optional.of(Links.BETWEEN_WORDS));
        AnnotatedSentence entry = entryOf(choice.pack(), sources);
        Analysis top = choice.model()
                .topAnalysisOf(entry.sentence(), entry.annotation().decisions());
        List<Fact> suggested =
                choice.model().linker().orElseThrow().informed().suggestionsFor(entry, top).keySet().stream()
                        .sorted()
                        .toList();
        if (suggested.isEmpty()) {
            throw new InputException(new Position(file.toString(), entry.line()), Linker.TOO_LONG);
        }
        List<String> words = entry.sentence().words();
        return LinkFigure.of(
                words, top, suggested, choice.pack().scheme().direction().isRightToLeft(words));
    }

    private AnnotatedSentence entryOf(Pack pack, List<Source> sources) {
        ReadOptions options = input.readOptions(pack.scheme()).withGroups(false);
        try (CorpusStream entries =
                new CorpusReader(pack.scheme(), pack.segmenter()).openAll(sources, options, input::report)) {
            return chosenAmong(entries);
        }
    }

    private AnnotatedSentence chosenAmong(Iterator<AnnotatedSentence> entries) {
        int read = 0;
        while (entries.hasNext()) {
            AnnotatedSentence entry = entries.next();
            if (++read == sentence) {
                return entry;
            }
        }
        throw lackOfSentence(read);
    }

    private BadInputException lackOfSentence(int count) {
        return new BadInputException(file + ": there is no sentence " + sentence + "; the input has " + count);
    }
}
