package ucsg.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ucsg.Jvm;
import ucsg.format.Formats;
import ucsg.pack.Progress;
import ucsg.project.release.Split;
import ucsg.project.store.file.Database;
import ucsg.project.store.file.IntegrityChecks;
import ucsg.project.team.RandomDivisions;

/**
 * Has another process do random work on a project and its shares, and kills it at random. After every step this
 * process reads the files, and compares them with {@link PlainProject}s. {@code -Ducsg.kills=1000} makes a long run.
 */
class RandomWorkTest {
    private static final int KILLS = Integer.getInteger("ucsg.kills", 20);
    private static final int KILLS_IN_A_PROJECT = 10;
    private static final String MAIN = "main.ucsg";
    /** A project in five layers whose annotators divide the text differently, which is beyond the plain model. */
    private static final String DIVIDED = "divided.ucsg";

    @TempDir
    Path root;

    private final Random random = new Random(1);
    private final Map<String, PlainProject> models = new TreeMap<>();
    private final Map<String, PlainProject> olderCopies = new HashMap<>();
    private final Map<String, String> releasedParts = new HashMap<>();
    private Path folder;
    private Process worker;
    private BufferedReader replies;
    private int serial;

    /** Whether the project has been replaced with an older copy, whose shares would be refused as older too. */
    private boolean mainIsOlder;

    private int acknowledged;
    private int kills;
    private int killsInACommit;

    @Test
    void noAcknowledgedActionIsLostAndNoneIsHalfDone() throws Exception {
        while (kills < KILLS) {
            folder = Files.createDirectory(root.resolve("from kill " + kills));
            Stream.of(models, olderCopies, releasedParts).forEach(Map::clear);
            mainIsOlder = false;
            Project.create(folder.resolve(MAIN), "english", "unused").close();
            models.put(MAIN, new PlainProject(Project.defaultAnnotator()));
            importHere();
            RandomDivisions.handedOut(folder.resolve(DIVIDED), random).close();
            startWorker();
            try {
                for (int last = kills + KILLS_IN_A_PROJECT; kills < last; ) {
                    if (random.nextInt(6) == 0) {
                        stepAmongDivisions(random.nextInt(4) == 0);
                    } else {
                        step(random.nextInt(15) == 0);
                    }
                }
            } finally {
                worker.destroyForcibly().waitFor();
            }
        }
        System.out.println(acknowledged + " acknowledged actions, " + kills + " kills, " + killsInACommit
                + " of them inside a transaction");
        assertThat(acknowledged).isGreaterThan(kills);
    }

    private void step(boolean kill) throws Exception {
        String name = random.nextBoolean() ? MAIN : pick(List.copyOf(models.keySet()));
        PlainProject after = models.get(name).copy();
        serial++;
        if (name.equals(MAIN) && !after.disputes().isEmpty() && random.nextInt(3) == 0) {
            adjudicate(after, kill);
            return;
        }
        if (!name.equals(MAIN) && !mainIsOlder && random.nextInt(12) == 0) {
            takeUp(name, after, kill);
            return;
        }
        int choice = random.nextInt(name.equals(MAIN) ? 24 : 14);
        PlainProject.Span span = pick(after.spans());
        if (name.equals(MAIN) && random.nextInt(6) == 0) {
            editDocuments(after, kill);
        } else if (random.nextInt(6) == 0) {
            changeNotes(name, span, after, kill);
        } else if (choice < 6) {
            int analysis = random.nextInt(4) - 1;
            after.accept(span, serial, analysis);
            change("accept " + name + " " + span + " " + serial + " " + analysis, name, after, kill);
        } else if (choice < 9) {
            after.undo();
            change("undo " + name, name, after, kill);
        } else if (choice < 11) {
            after.redo();
            change("redo " + name, name, after, kill);
        } else if (choice == 11) {
            copy(name, kill);
        } else if (choice == 12) {
            change("sniff " + name, name, after, kill);
        } else if (choice == 13 && random.nextInt(4) == 0) {
            after.importDocument(serial);
            change("import " + name + " " + serial, name, after, kill);
        } else if (choice == 14
                && models.keySet().stream()
                        .noneMatch(other ->
                                !other.equals(MAIN) && models.get(other).hasWorkOn(span))) {
            divide(span, after, kill);
        } else if (choice == 15 && models.size() < 5) {
            String person = random.nextBoolean() ? "Asha" : "Ben";
            make(
                    "hand-out " + MAIN + " " + person + " " + serial,
                    serial + "/main-" + person + ".ucsg",
                    after.shareFor(person),
                    kill);
        } else if (choice == 16 && after.goldCount() > 0) {
            release(kill);
        } else if (choice == 17 && random.nextInt(4) == 0) {
            after.accept(span, serial, 0);
            models.put(MAIN, after);
            send("accept " + MAIN + " " + span + " " + serial + " 0");
            importHere();
            finish(MAIN, false);
            check(MAIN);
        } else if (choice > 17 && models.size() > 1) {
            String share = pick(models.keySet().stream()
                    .filter(other -> !other.equals(MAIN))
                    .toList());
            if (after.canMerge(models.get(share))) {
                after.merge(models.get(share));
                change("merge " + MAIN + " " + share, MAIN, after, kill);
            }
        }
    }

    private void changeNotes(String name, PlainProject.Span span, PlainProject after, boolean kill) throws Exception {
        String command = "note";
        String place = span.document() + "x" + (span.end() - 1);
        if (!after.notes.threads().isEmpty() && random.nextInt(3) > 0) {
            int thread = pick(after.notes.threads());
            command = pick(List.of("answer", "reword", after.notes.isOpen(thread) ? "close" : "reopen"));
            place = String.valueOf(thread);
        }
        after.begin();
        after.notes.change(command, place, after.annotator, serial);
        change(command + " " + name + " " + place + " " + serial, name, after, kill);
    }

    private void editDocuments(PlainProject after, boolean kill) throws Exception {
        int place = random.nextInt(after.documents.size());
        String command = pick(
                place + 1 < after.documents.size()
                        ? List.of("rename", "describe", "reverse")
                        : List.of("rename", "describe"));
        after.begin();
        switch (command) {
            case "rename" -> after.documents.rename(place, String.valueOf(serial));
            case "describe" -> after.documents.describe(place, String.valueOf(serial));
            default -> after.documents.reverse(place);
        }
        change(command + " " + MAIN + " " + place + " " + serial, MAIN, after, kill);
    }

    /** Merges or chooses a division, or undoes that. A copy on which the same is done in this process shows what must come of it. */
    private void stepAmongDivisions(boolean kill) throws Exception {
        String command = pick(List.of(
                "merge %s divided-" + pick(RandomDivisions.PEOPLE) + ".ucsg",
                "merge %s divided-" + pick(RandomDivisions.PEOPLE) + ".ucsg",
                "choose-division %s " + random.nextInt(12),
                "divide-alike %s 1",
                "layers %s " + random.nextLong(),
                "layers %s " + random.nextLong(),
                "layers %s " + random.nextLong(),
                "undo %s",
                "redo %s"));
        String before = read(DIVIDED, RandomDivisions::stateOf);
        Files.copy(folder.resolve(DIVIDED), folder.resolve("undisturbed.ucsg"), StandardCopyOption.REPLACE_EXISTING);
        ProjectWorker.runOnce(folder, command.formatted("undisturbed.ucsg"));
        String after = read("undisturbed.ucsg", RandomDivisions::stateOf);
        send(command.formatted(DIVIDED));
        boolean done = finish(DIVIDED, kill);
        assertThat(read(DIVIDED, RandomDivisions::stateOf)).isIn(done ? List.of(after) : List.of(before, after));
        try (Database database = Database.open(folder.resolve(DIVIDED))) {
            assertThat(IntegrityChecks.matchesHistory(database)).isTrue();
        }
    }

    /** Chooses in one difference of a dispute, or settles all those between the same analyses alike. */
    private void adjudicate(PlainProject after, boolean kill) throws Exception {
        Map<PlainProject.Span, Set<Integer>> untouched = after.disputes();
        PlainProject.Span span = pick(List.copyOf(untouched.keySet()));
        if (random.nextBoolean()) {
            List<PlainProject.Span> alike = untouched.keySet().stream()
                    .filter(other -> untouched.get(other).equals(untouched.get(span)))
                    .toList();
            int analysis = Collections.min(untouched.get(span));
            after.settle(alike, analysis);
            change(
                    "settle-alike " + MAIN + " " + analysis
                            + alike.stream().map(each -> " " + each).collect(Collectors.joining()),
                    MAIN,
                    after,
                    kill);
        } else {
            after.settle(List.of(span), -1);
            change("choose " + MAIN + " " + span, MAIN, after, kill);
        }
    }

    /** Hands a share's annotator a newer one, and takes that up. */
    private void takeUp(String name, PlainProject after, boolean kill) throws Exception {
        String newer = serial + "/main-" + after.annotator + ".ucsg";
        make(
                "hand-out " + MAIN + " " + after.annotator + " " + serial,
                newer,
                models.get(MAIN).shareFor(after.annotator),
                false);
        after.merge(models.remove(newer));
        change("take-up " + name + " " + newer, name, after, kill);
    }

    /** Imports from this process, as a command does while the window is open. */
    private void importHere() {
        try (Project project = Project.open(folder.resolve(MAIN), "importer")) {
            project.add(List.of(ProjectWorker.document(++serial)), Progress.IGNORED);
        }
        models.get(MAIN).importDocument(serial);
    }

    private void divide(PlainProject.Span span, PlainProject after, boolean kill) throws Exception {
        Optional<PlainProject.Span> next = after.spans().stream()
                .filter(other -> other.document() == span.document() && other.start() == span.end())
                .findFirst();
        if (span.end() - span.start() >= PlainProject.TOKENS_IN_A_SENTENCE) {
            after.divide(
                    List.of(span),
                    List.of(
                            new PlainProject.Span(span.document(), span.start(), span.start() + 1),
                            new PlainProject.Span(span.document(), span.start() + 1, span.end())));
            change("split " + MAIN + " " + span, MAIN, after, kill);
        } else if (next.isPresent()) {
            after.divide(
                    List.of(span, next.get()),
                    List.of(new PlainProject.Span(
                            span.document(), span.start(), next.get().end())));
            change("join " + MAIN + " " + span + " " + next.get(), MAIN, after, kill);
        }
    }

    /** Copies an open project, as a file manager or as "Save a copy" does. Copies of shares are worked on and merged. */
    private void copy(String name, boolean kill) throws Exception {
        Files.copy(folder.resolve(name), folder.resolve(name + ".older"), StandardCopyOption.REPLACE_EXISTING);
        olderCopies.put(name, models.get(name).copy());
        assertThat(contentsOf(name + ".older")).isEqualTo(expectedOf(name));
        if (!name.equals(MAIN) && models.size() < 7) {
            make(
                    "copy " + name + " " + serial + ".ucsg",
                    serial + ".ucsg",
                    models.get(name).copy(),
                    kill);
        }
    }

    private void release(boolean kill) throws Exception {
        send("release " + MAIN);
        if (finish(MAIN, kill)) {
            long lines = 0;
            for (String part : Split.PARTS) {
                for (String line : Files.readAllLines(
                        folder.resolve("release").resolve(part + "." + Formats.BRACKETS.extension()))) {
                    lines++;
                    assertThat(releasedParts.computeIfAbsent(
                                    line.replaceFirst("\\D*(\\d+)x.*", "$1"), document -> part))
                            .as(line)
                            .isEqualTo(part);
                }
            }
            assertThat(lines).isEqualTo(models.get(MAIN).goldCount());
        }
    }

    /** Has a new project made, which after a kill is there whole or not at all. */
    private void make(String command, String name, PlainProject model, boolean kill) throws Exception {
        send(command);
        if (finish(MAIN, kill) || Files.exists(folder.resolve(name))) {
            models.put(name, model);
            check(name);
        }
    }

    private void change(String command, String name, PlainProject after, boolean kill) throws Exception {
        long version = read(name, Project::version);
        send(command);
        boolean done = finish(name, kill);
        if (kill && olderCopies.containsKey(name) && random.nextInt(3) == 0) {
            Files.copy(folder.resolve(name + ".older"), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            models.put(name, olderCopies.get(name).copy());
            mainIsOlder |= name.equals(MAIN);
        } else if (done || read(name, Project::version) > version) {
            models.put(name, after);
        }
        for (String each : kill ? models.keySet() : Set.of(name)) {
            check(each);
        }
        if (kill) {
            try (Database database = Database.open(folder.resolve(name))) {
                assertThat(IntegrityChecks.matchesHistory(database)).isTrue();
            }
        }
    }

    private void check(String name) {
        assertThat(contentsOf(name)).as("%s at step %d", name, serial).isEqualTo(expectedOf(name));
    }

    private List<Object> contentsOf(String name) {
        return read(
                name,
                project -> List.of(
                        ProjectWorker.contentsOf(project),
                        PlainDocuments.contentsOf(project),
                        PlainNotes.contentsOf(project)));
    }

    private List<Object> expectedOf(String name) {
        return List.of(
                models.get(name).contents(),
                models.get(name).documents.contents(),
                models.get(name).notes.contents());
    }

    private <T> T read(String name, Function<Project, T> reading) {
        try (Project project = Project.open(folder.resolve(name))) {
            return reading.apply(project);
        }
    }

    private void send(String command) throws IOException {
        worker.getOutputStream().write((command + "\n").getBytes(UTF_8));
        worker.getOutputStream().flush();
    }

    /** Waits for a command or kills it, mostly once it is writing, and says whether it was acknowledged. */
    private boolean finish(String name, boolean kill) throws Exception {
        Path journal = folder.resolve(name + "-journal");
        if (kill) {
            long deadline = System.nanoTime() + (random.nextInt(4) == 0 ? random.nextInt(10_000_000) : 2_000_000_000L);
            while (!Files.exists(journal) && !replies.ready() && System.nanoTime() < deadline) {
                Thread.onSpinWait();
            }
            LockSupport.parkNanos(random.nextInt(3_000_000));
            worker.toHandle().destroyForcibly();
            worker.waitFor();
        }
        boolean done = "done".equals(replies.readLine());
        assertThat(done || kill)
                .as(() -> contentOf(root.resolve("errors").toFile()))
                .isTrue();
        acknowledged += done ? 1 : 0;
        if (kill) {
            kills++;
            killsInACommit += Files.exists(journal) ? 1 : 0;
            startWorker();
        }
        return done;
    }

    private void startWorker() throws IOException {
        worker = new ProcessBuilder(Jvm.command(root, ProjectWorker.class, folder))
                .redirectError(root.resolve("errors").toFile())
                .start();
        replies = worker.inputReader(UTF_8);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
