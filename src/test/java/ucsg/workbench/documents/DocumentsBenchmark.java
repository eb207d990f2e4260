package ucsg.workbench.documents;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ucsg.annotation.AnnotatedSentence;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.DocumentFilter;
import ucsg.project.values.NewDocument;
import ucsg.syntax.Sentence;
import ucsg.syntax.Token;

/** Measures the processor time of the list of documents in a project of 5,000 documents and 100,000 sentences, for docs/reference/speed.md. Takes a file for it. */
public final class DocumentsBenchmark {
    private static final int DOCUMENTS = 5000;
    private static final int SENTENCES_EACH = 20;
    private static final int RUNS = 7;

    private DocumentsBenchmark() {}

    public static void main(String[] args) {
        Path file = Path.of(args[0]);
        if (!Files.exists(file)) {
            Project.write(
                    file,
                    "english",
                    "benchmark",
                    project -> project.add(
                            IntStream.range(0, DOCUMENTS)
                                    .mapToObj(DocumentsBenchmark::document)
                                    .toList(),
                            Progress.IGNORED));
        }
        try (Project project = Project.open(file)) {
            time("the list", () -> DocumentRow.allIn(project));
            List<DocumentEntry> all = project.documents().list();
            time("a filter", () -> new DocumentFilter("genre=g3").idsAmong(all));
            List<Long> ids = new ArrayList<>(all.stream().map(DocumentEntry::id).toList());
            time("moving one by a row, and the list again", () -> {
                Collections.swap(ids, 10, 11);
                project.editDocuments().reorder(ids);
                DocumentRow.allIn(project);
            });
            time("reordering all, and the list again", () -> {
                Collections.reverse(ids);
                project.editDocuments().reorder(ids);
                DocumentRow.allIn(project);
            });
            time("a value for all, and the list again", () -> {
                project.editDocuments().set(Set.copyOf(ids), "batch", String.valueOf(project.version()));
                DocumentRow.allIn(project);
            });
        }
    }

    private static NewDocument document(int number) {
        StringBuilder text = new StringBuilder();
        List<AnnotatedSentence> sentences = new ArrayList<>();
        for (int sentence = 0; sentence < SENTENCES_EACH; sentence++) {
            List<Token> tokens = new ArrayList<>();
            for (String word :
                    ("The gulls of harbour " + number + " came back " + sentence + " times .").split(" ", -1)) {
                tokens.add(Token.at(text.length(), word));
                text.append(word).append(' ');
            }
            sentences.add(AnnotatedSentence.of(new Sentence(tokens))
                    .withMetadata(
                            sentence > 0
                                    ? ""
                                    : "@document\td" + number + "\n@about\tgenre\tg" + number % 7
                                            + "\n@about\ttitle\tThe story of harbour number " + number + "\n"));
        }
        return new NewDocument("texts/story-" + number + ".txt", text.toString(), sentences);
    }

    private static void time(String what, Runnable work) {
        long[] millis = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            work.run();
            millis[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1_000_000;
        }
        long first = millis[0];
        Arrays.sort(millis);
        System.out.println(what + ": " + millis[RUNS / 2] + " ms (first " + first + ", best " + millis[0] + ")");
    }
}
