package ucsg.project.search;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import ucsg.annotation.AnnotatedSentence;
import ucsg.format.CorpusReader;
import ucsg.format.ReadOptions;
import ucsg.format.io.Source;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.Texts;
import ucsg.project.values.NewDocument;
import ucsg.project.values.SearchScope;

/**
 * Times searches and frequency tables in a project of 100,000 checked sentences, for docs/reference/speed.md. Takes the folder of
 * the corpora, and perhaps a file in which to keep the project between runs.
 */
public final class SearchBenchmark {
    private static final int SENTENCES = 100_000;
    private static final int HITS = 2000;
    private static final int RUNS = 5;

    private SearchBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("search");
        Path temporary = folder.resolve("large.ucsg");
        Path file = args.length > 1 ? Path.of(args[1]) : temporary;
        try {
            if (!Files.exists(file)) {
                create(file, Path.of(args[0], "ucsg/masc-train.conll.gz"));
            }
            try (Project project = Project.openToRead(file)) {
                measure(new Search(project, SearchScope.ALL, Progress.IGNORED));
            }
        } finally {
            Files.deleteIfExists(temporary);
            Files.delete(folder);
        }
    }

    private static void create(Path file, Path corpus) {
        Pack pack = Texts.PACK;
        NewDocument text = NewDocument.checked(
                new CorpusReader(pack.scheme(), pack.segmenter()).read(Source.file(corpus), ReadOptions.DETECT),
                pack.model());
        try (Project project = Project.create(file, pack.location(), "benchmark")) {
            for (int left = SENTENCES; left > 0; left -= text.sentences().size()) {
                List<AnnotatedSentence> some =
                        text.sentences().stream().limit(left).toList();
                project.add(List.of(new NewDocument(text.name(), text.text(), some)), Progress.IGNORED);
            }
        }
    }

    private static void measure(Search search) {
        for (Query query : List.of(
                words("the"),
                words("which"),
                words("govern*"),
                pattern("vg <\"up\">"),
                pattern("vg ng"),
                pattern("AJS AJS AJS"))) {
            time(
                    "first hits of " + query.text(),
                    () -> Concordance.of(search, query.hits(search), HitOrder.TEXT, Alphabet.GENERAL, HITS)
                            .lines()
                            .size());
        }
        time(
                "all of the, sorted",
                () -> Concordance.of(search, words("the").hits(search), HitOrder.AFTER, Alphabet.GENERAL, HITS)
                        .total()
                        .orElseThrow());
        timeTable(search, words(""), "word", "tag");
        timeTable(search, words(""), "type", "tags");
        timeTable(search, words("which"), "tag");
        timeTable(search, words("the"), "tag");
        timeTable(search, pattern("vg ng"), "tag");
    }

    private static Query words(String text) {
        return new Query(text, false, () -> Texts.PACK, Texts.PACK::model);
    }

    private static Query pattern(String text) {
        return new Query(text, true, () -> Texts.PACK, Texts.PACK::model);
    }

    private static void timeTable(Search search, Query query, String... by) {
        List<Attribute> attributes = Attribute.named(List.of(by), search.project());
        time(
                "table of " + (query.text().isEmpty() ? "all" : query.text()) + " by " + String.join(",", by),
                () -> query.count(search, attributes).total());
    }

    /** The search has one thread, so on an idle machine the two times differ only by the collection of garbage. */
    private static void time(String name, LongSupplier work) {
        long[] processor = new long[RUNS];
        long[] wall = new long[RUNS];
        long found = 0;
        for (int run = 0; run < RUNS; run++) {
            processor[run] = -ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            wall[run] = -System.nanoTime();
            found = work.getAsLong();
            processor[run] += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            wall[run] += System.nanoTime();
        }
        System.out.printf(
                Locale.ROOT,
                "%-28s %8d found; processor %s; wall %s%n",
                name,
                found,
                summaryOf(processor),
                summaryOf(wall));
    }

    private static String summaryOf(long[] nanos) {
        long[] sorted = Arrays.stream(nanos).sorted().toArray();
        return String.format(Locale.ROOT, "%.0f ms (first %.0f)", sorted[RUNS / 2] / 1e6, nanos[0] / 1e6);
    }
}
