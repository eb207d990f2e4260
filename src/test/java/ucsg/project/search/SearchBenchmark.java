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
import ucsg.cli.Run;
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
 * Times searches and frequency tables in two projects of 100,000 checked sentences, for docs/reference/speed.md. Takes the folder
 * of the corpora, and a folder in which the projects are made and kept.
 */
public final class SearchBenchmark {
    private static final int SENTENCES = 100_000;
    private static final int COPIES_OF_TREEBANK = 8;
    private static final int HITS = 2000;
    private static final int RUNS = 5;

    private SearchBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path groups = Files.createDirectories(Path.of(args[1])).resolve("groups.ucsg");
        Path treebank = groups.resolveSibling("treebank.ucsg");
        if (!Files.exists(groups)) {
            create(groups, Path.of(args[0], "ucsg/masc-train.conll.gz"));
        }
        if (!Files.exists(treebank)) {
            createTreebank(treebank, Path.of(args[0], "ud/ewt-train.conllu.gz"));
        }
        try (Project project = Project.openToRead(groups)) {
            measure(new Search(project, SearchScope.ALL, Progress.IGNORED));
        }
        try (Project project = Project.openToRead(treebank)) {
            Search search = new Search(project, SearchScope.ALL, Progress.IGNORED);
            System.out.println("With links, lemmas and features:");
            timeHits(search, words("the"));
            timeTable(search, words(""), "word", "tag");
            timeTable(search, words(""), "lemma", "relation");
            timeTable(search, words("the"), "relation");
        }
    }

    private static void createTreebank(Path file, Path corpus) {
        for (int copy = 0; copy < COPIES_OF_TREEBANK; copy++) {
            Run run = Run.of(
                    "import",
                    file,
                    corpus,
                    "--pack",
                    "blank",
                    "--checked",
                    "--links",
                    "words",
                    "--fields",
                    "lemma,features");
            if (run.status() != 0) {
                throw new IllegalStateException(run.err());
            }
        }
    }

    private static void timeHits(Search search, Query query) {
        time(
                "first hits of " + query.text(),
                () -> Concordance.of(search, query.hits(search), HitOrder.TEXT, Alphabet.GENERAL, HITS)
                        .lines()
                        .size());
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
            timeHits(search, query);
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
