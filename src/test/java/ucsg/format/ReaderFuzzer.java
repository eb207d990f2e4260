package ucsg.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ucsg.Damage;
import ucsg.annotation.AnnotatedSentence;
import ucsg.annotation.Annotation;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.format.base.ColumnChoice;
import ucsg.format.base.Format;
import ucsg.format.io.Source;
import ucsg.format.layers.LayerOffers;
import ucsg.links.Links;
import ucsg.project.Texts;
import ucsg.syntax.Analysis;
import ucsg.syntax.BadInputException;
import ucsg.syntax.Tag;
import ucsg.syntax.Token;

/**
 * Reads damaged samples, and checks that each gives sound sentences or a message that names the file. The tests try a few
 * hundred for each reader. As a program it takes the seconds of processor time to spend on each, and then their names if not all.
 */
public final class ReaderFuzzer {
    /** A reading that takes longer than this is as bad as one that never ends. */
    private static final Duration TOO_SLOW = Duration.ofSeconds(3);

    private static final List<String> COLUMN_CHOICES =
            List.of("word=2,tag=1,group=3", "text=2,id=1,tag=3", "sentence=1,document=2", "word=word,group=4");

    private static final String LINKED_TEXT = "We ate figs .\nGo\n";
    private static final String CONLL_X = """
        1	We	we	PRP	PRP	_	2	SBJ	2	SBJ
        2	ate	eat	VB	VBD	past	0	ROOT	0	ROOT
        3	figs	fig	NN	NNS	pl|chunkId-NP	2	OBJ	_	_
        4	.	.	.	.	_	2	P	_	_

        1	Go	go	VB	VB	_	0	ROOT	_	_
        """;
    private static final List<String> CELL_FORMATS =
            List.of("[h]:mm:ss.00 AM/PM", "[$-409]ddd mmm yyyy;@", "[>9]#,##0.0,%;(0.0E+00)", "# ??/??;0\\-00");

    /** Ends the name of a reader that is tried with links, under a scheme that takes its labels from the file. */
    static final String LINKS = "-links";

    /** Ends the name of a reader that is tried with fields and span layers. */
    static final String LAYERS = "-layers";

    /** For each reader, what makes a damaged file for it. */
    static final Map<String, Function<Random, byte[]>> READERS = readers();

    private final String name;
    private final Path folder;
    private final Random random;
    private byte[] input = new byte[0];

    /** Prepares to try one reader, with a folder for brat's two files. */
    ReaderFuzzer(String name, Path folder, long seed) {
        this.name = name;
        this.folder = folder;
        random = new Random(seed);
    }

    public static void main(String[] args) throws IOException {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        Path folder = Files.createTempDirectory("fuzz");
        long seed = System.currentTimeMillis();
        for (String name : args.length > 1 ? List.of(args).subList(1, args.length) : READERS.keySet()) {
            ReaderFuzzer fuzzer = new ReaderFuzzer(name, folder, seed);
            Set<String> failures = new HashSet<>();
            long end = clock.getCurrentThreadCpuTime()
                    + Duration.ofSeconds(Long.parseLong(args[0])).toNanos();
            int tries = 0;
            for (long start = clock.getCurrentThreadCpuTime(); start < end; start = clock.getCurrentThreadCpuTime()) {
                try {
                    tries++;
                    fuzzer.tryOne();
                    assertThat(Duration.ofNanos(clock.getCurrentThreadCpuTime() - start))
                            .isLessThan(TOO_SLOW);
                } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError failure) {
                    Optional<StackTraceElement> place = Stream.of(failure.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("ucsg."))
                            .findFirst();
                    if (failures.add(failure.getClass() + " at " + place)) {
                        System.out.printf(
                                "%s: %.300s at %s%n",
                                Files.write(folder.resolve(name + "-" + tries), fuzzer.input), failure, place);
                    }
                }
            }
            System.out.printf("%s: %d files, %d kinds of failure%n", name, tries, failures.size());
        }
    }

    /** The file that was tried last. */
    String input() {
        return new String(input, UTF_8);
    }

    void tryOne() throws IOException {
        input = READERS.get(name).apply(random);
        if (name.endsWith(LAYERS)) {
            tryLayers();
            return;
        }
        if (name.endsWith(LINKS)) {
            tryLinks();
            return;
        }
        ReadOptions options = Formats.named(name)
                .filter(format -> random.nextBoolean())
                .map(ReadOptions.DETECT::withFormat)
                .orElse(ReadOptions.DETECT)
                .withSkipBad(random.nextBoolean())
                .withGroups(random.nextInt(3) > 0);
        if (random.nextInt(3) == 0) {
            options = options.withNotation(ReadOptions.IGNORE_TAGS);
        }
        if (random.nextInt(6) == 0) {
            options = options.withColumns(ColumnChoice.of(pick(COLUMN_CHOICES, random)));
        }
        if (Formats.named(name).filter(Format.HasTiers.class::isInstance).isPresent() && random.nextInt(4) == 0) {
            options = options.withColumns(
                    ColumnChoice.NONE.withTier(Optional.of(pick(List.of("tx", "mb", "ft", "en", "CHI"), random))));
        }
        Source source = name.equals(Formats.BRAT.toString())
                ? bratFiles("The café opened .\nWe ate figs .\n")
                : Source.stream("in", new ByteArrayInputStream(input)).rereadable();
        assertSoundOrRefused(source, options);
        if (random.nextInt(4) == 0) {
            Samples.READER.tableOf(source, options);
            Samples.READER.tiersOf(source, options);
            LabelCensus.unknownIn(Texts.PACK.scheme(), Texts.PACK.segmenter(), source, options);
        }
    }

    private void tryLinks() throws IOException {
        Source source = name.equals(Formats.BRAT + LINKS)
                ? bratFiles(LINKED_TEXT)
                : Source.stream("in", new ByteArrayInputStream(input)).rereadable();
        Layer layer = random.nextBoolean() ? Links.BETWEEN_WORDS : Links.BETWEEN_GROUPS;
        assertSoundOrRefused(source, () -> LinkSamples.read(source, layer));
    }

    private void tryLayers() throws IOException {
        Source source = name.equals(Formats.BRAT + LAYERS)
                ? bratFiles(LayerSamples.TEXT)
                : Source.stream("in", new ByteArrayInputStream(input)).rereadable();
        ReadOptions options = ReadOptions.DETECT
                .withNotation(ReadOptions.IGNORE_TAGS)
                .withGroups(random.nextInt(4) > 0)
                .withSkipBad(random.nextBoolean());
        assertSoundOrRefused(source, () -> {
            Document document = LayerSamples.read(source, options, random.nextBoolean());
            LayerOffers offers = new LayerOffers();
            document.entries().forEach(offers::see);
            offers.newTo(SchemeDefinition.EMPTY);
            return document;
        });
    }

    static void assertSoundOrRefused(Source source, ReadOptions options) {
        assertSoundOrRefused(source, () -> Samples.READER.read(source, options));
    }

    private static void assertSoundOrRefused(Source source, Supplier<Document> reading) {
        try {
            assertSound(reading.get());
        } catch (BadInputException refusal) {
            String stem = source.name().replace(".ann", "");
            assertThat(refusal.getMessage().lines())
                    .isNotEmpty()
                    .allMatch(line -> line.startsWith(stem) && line.length() < 600 && !line.contains("Exception"));
        }
    }

    /** A token is its stretch of the text, unless that is a word broken over two lines or pages. */
    private static void assertSound(Document document) {
        int reached = 0;
        List<CorpusWriter> writers = Formats.writable().stream()
                .map(format -> CorpusWriter.of(format).keepingSource(true))
                .toList();
        for (AnnotatedSentence entry : document.entries()) {
            for (Token token : entry.sentence().tokens()) {
                String source = document.text().substring(token.start(), token.end());
                // A word that is hyphenated at the end of a line or a page is joined.
                if (token.start() < reached || (!source.equals(token.text()) && !source.matches("(?s).*\\R.*"))) {
                    throw new AssertionError(token + " stands at " + source + ", after " + reached);
                }
                reached = token.end();
            }
            Analysis analysis = new Analysis(
                    Collections.nCopies(entry.sentence().size(), new Tag("UNC")),
                    entry.annotation().groups().orElse(List.of()));
            writers.forEach(writer -> writer.textOf(entry.with(Annotation.imported(analysis))));
        }
        assertThat(document.parts()).flatMap(Document::entries).hasSameSizeAs(document.entries());
    }

    private Source bratFiles(String sound) throws IOException {
        byte[] text = sound.getBytes(UTF_8);
        Files.write(folder.resolve("a.txt"), random.nextInt(5) == 0 ? Damage.to(text, random) : text);
        return Source.file(Files.write(folder.resolve("a.ann"), input));
    }

    private static Map<String, Function<Random, byte[]>> readers() {
        Map<Format, List<byte[]>> samples = new LinkedHashMap<>();
        Samples.BY_FORMAT.forEach(
                (format, text) -> samples.put(format, new ArrayList<>(List.of(text.getBytes(UTF_8)))));
        ReadOptions lenient = ReadOptions.DETECT
                .withNotation(ReadOptions.IGNORE_TAGS)
                .withGroups(false)
                .withSkipBad(true);
        for (byte[] file : otherSamples()) {
            samples.get(Samples.read(file, lenient).findings().format()).add(file);
        }
        String spans = Samples.written(Samples.read(Samples.GROUPED), CorpusWriter.of(Formats.BRAT));
        samples.put(
                Formats.BRAT,
                Stream.of(spans, spans.replaceAll("A\\d.*\n", ""), "T1\tng 0 3;9 15\tThe opened\n")
                        .map(text -> text.getBytes(UTF_8))
                        .toList());
        Map<String, Function<Random, byte[]>> readers = new LinkedHashMap<>();
        samples.forEach((format, files) ->
                readers.put(format.toString(), random -> Damage.to(pick(files, random), random)));
        readers.put("docx", random -> damaged(OfficeFiles.DOCX, random));
        readers.put(
                "opendocument", random -> damaged(random.nextBoolean() ? OfficeFiles.ODT : OfficeFiles.ODS, random));
        readers.put(
                "xlsx",
                random -> damaged(
                        random.nextBoolean()
                                ? OfficeFiles.XLSX
                                : DocumentHabitsTest.workbookParts(
                                        pick(CELL_FORMATS, random),
                                        pick(List.of("45356.75", "-0.125", "0", "1E+30"), random),
                                        ""),
                        random));
        byte[] pdf = OfficeFiles.pdf("Head\nThe ferry left and the\n1", "Head\ngulls slept.\n2");
        readers.put("pdf", random -> Damage.to(pdf, random));
        readers.put("gzip", random -> Damage.to(Samples.gzipped(Samples.CONLL.getBytes(UTF_8)), random));
        LayerSamples.inEachFormat()
                .forEach((format, files) -> readers.put(
                        format + LAYERS, random -> Damage.to(pick(files, random).getBytes(UTF_8), random)));
        linkedSamples()
                .forEach((format, files) -> readers.put(
                        format + LINKS, random -> Damage.to(pick(files, random).getBytes(UTF_8), random)));
        return readers;
    }

    private static Map<String, List<String>> linkedSamples() {
        Document linked = LinkSamples.read(Source.text("in", CONLL_X), Links.BETWEEN_WORDS);
        Map<String, List<String>> samples = new TreeMap<>(Map.of(
                "conllu",
                List.of(LinkSamples.CONLLU),
                "conllx",
                List.of(CONLL_X),
                "ssf",
                List.of(LinkSamples.CHUNKED_SSF, LinkSamples.EXPANDED_SSF),
                "chat",
                List.of(Samples.BY_FORMAT.get(Formats.CHAT)),
                "knp",
                List.of(LinkSamples.KNP),
                "cabocha",
                List.of(LinkSamples.CABOCHA)));
        for (Format format : List.of(Formats.WEBANNO, Formats.BRAT, Formats.JSONL)) {
            samples.put(format.toString(), List.of(Samples.written(linked, CorpusWriter.of(format))));
        }
        return samples;
    }

    private static List<byte[]> otherSamples() {
        List<byte[]> samples = new ArrayList<>();
        try (Stream<Path> files = Files.list(ScratchCommands.FILES)) {
            for (Path file : files.filter(path ->
                            Files.isRegularFile(path) && !path.toString().matches(".*\\.(rules|docx|xlsx)"))
                    .sorted()
                    .toList()) {
                samples.add(Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Stream.concat(
                        OtherToolsTest.readable()
                                .map(arguments -> (String) arguments.get()[0]),
                        CleanFileTest.columnFiles())
                .forEach(text -> samples.add(text.getBytes(UTF_8)));
        Stream.of(ElanTest.FROM_TOOLBOX, ElanTest.FROM_FLEX, SubtitlesTest.SUB_STATION)
                .forEach(text -> samples.add(text.getBytes(UTF_8)));
        return samples;
    }

    /** Damage to an archive mostly just fails its checksum, so it is usually done to a part before packing. */
    private static byte[] damaged(List<String> sound, Random random) {
        if (random.nextInt(5) == 0) {
            return Damage.to(OfficeFiles.zipped(sound), random);
        }
        List<String> parts = new ArrayList<>(sound);
        int part = 1 + 2 * random.nextInt(parts.size() / 2);
        parts.set(part, new String(Damage.to(parts.get(part).getBytes(UTF_8), random), UTF_8));
        return OfficeFiles.zipped(parts);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
