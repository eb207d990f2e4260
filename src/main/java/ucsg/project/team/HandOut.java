package ucsg.project.team;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import ucsg.annotation.LabelName;
import ucsg.pack.Pack;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.project.learning.Inheritance;
import ucsg.project.store.ProjectSettings;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;
import ucsg.syntax.BadInputException;
import ucsg.text.Plural;

/**
 * A division of work among annotators. Each gets a run of neighbouring sentences, and all of them get the overlap,
 * which is drawn evenly from the whole so that their agreement speaks for all of it.
 *
 * @param most the most sentences to hand out in all
 * @param overlap the percentage of them that everyone gets
 * @param hidden whether the annotators work without the parser's suggestions
 * @param steps the work to be done; none for all of it. The pool goes by the status of the first. Unless the work takes in the tags and groups, the shares have
 *     what is checked in the other steps
 * @param byDocument whether each document goes whole to one annotator, or to all
 */
public record HandOut(
        List<String> annotators,
        Pool pool,
        int most,
        int overlap,
        boolean hidden,
        List<String> steps,
        boolean byDocument) {
    /** How much of the progress bar a share's learning takes. */
    private static final double LEARNING_SHARE = 0.9;

    /** Which sentences to hand out. */
    public enum Pool {
        /** Those unchecked that have not been handed out. */
        NEW(SentenceFilter.Status.UNCHECKED),
        UNCHECKED(SentenceFilter.Status.UNCHECKED),
        /** For a second opinion. */
        CHECKED(SentenceFilter.Status.CHECKED),
        ALL(SentenceFilter.Status.ALL);

        private final SentenceFilter.Status status;

        Pool(SentenceFilter.Status status) {
            this.status = status;
        }
    }

    /** One annotator's file, and how many of its sentences the others have too. */
    public record Share(String annotator, Path file, int sentences, int common) {
        public String summary() {
            return Plural.of(sentences, "sentence") + " for " + annotator
                    + (common == 0 ? "" : ", " + common + " of them in common");
        }
    }

    public HandOut(List<String> annotators, Pool pool, int most, int overlap, boolean hidden) {
        this(annotators, pool, most, overlap, hidden, List.of());
    }

    public HandOut(List<String> annotators, Pool pool, int most, int overlap, boolean hidden, List<String> steps) {
        this(annotators, pool, most, overlap, hidden, steps, false);
    }

    public HandOut {
        annotators = annotators.stream().map(String::strip).toList();
        if (annotators.isEmpty() || annotators.contains("")) {
            throw new BadInputException("expected a name for each annotator");
        }
        if (annotators.stream()
                        .map(name -> fileNameOf(name).toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < annotators.size()) {
            throw new BadInputException(
                    "each annotator needs a name of their own, but found " + String.join(", ", annotators));
        }
        if (overlap < 0 || overlap > 100) {
            throw new BadInputException("expected an overlap from 0 to 100 percent, but found " + overlap);
        }
        if (most < 1) {
            throw new BadInputException("expected a number of sentences from 1 up, but found " + most);
        }
    }

    /** Writes {@code PROJECT-NAME.ucsg} for each annotator, with all that the project has learnt: all of the files, or none. */
    public List<Share> writeTo(Path folder, Project project, Pack pack, Progress progress) {
        return write(folder, project, Optional.of(new ShareLearning(project, pack)), progress);
    }

    /** The same without the learning, which needs no pack. */
    public List<Share> writeTo(Path folder, Project project, Progress progress) {
        return write(folder, project, Optional.empty(), progress);
    }

    private List<Share> write(Path folder, Project project, Optional<ShareLearning> learning, Progress progress) {
        List<String> wanted = steps.stream()
                .map(step -> project.steps().stream()
                        .filter(own -> LabelName.areSame(own, step))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                project.file() + ": the project has no layer " + step + " to work on")))
                .toList();
        List<String> work = wanted.isEmpty() ? project.steps().subList(0, 1) : wanted;
        Division division = divide(project, work.get(0));
        // A file in the way is found now, and not after minutes of learning.
        List<Path> files = annotators.stream()
                .map(annotator -> fileFor(annotator, folder, project))
                .toList();
        if (project.settings().get(ProjectSettings.Setting.IDENTITY).isEmpty()) {
            project.settings()
                    .set(
                            ProjectSettings.Setting.IDENTITY,
                            Optional.of(UUID.randomUUID().toString()));
        }

        List<Share> written = new ArrayList<>();
        Map<String, List<Long>> given = new HashMap<>();
        try {
            for (String annotator : annotators) {
                int place = written.size();
                Progress own = (stage, done) -> progress.pass(stage, (place + done) / annotators.size());
                List<Long> positions = division.positionsFor(place);
                Inheritance inheritance = learning.filter(any -> !hidden)
                        .map(known -> known.forShare(
                                annotator,
                                positions,
                                Shares.openSteps(project, wanted),
                                (stage, done) ->
                                        own.pass("Learning for " + annotator + "'s share", LEARNING_SHARE * done)))
                        .orElseGet(Inheritance::none);
                Shares.write(
                        project,
                        files.get(place),
                        new Shares.Assignment(annotator, positions, hidden, wanted),
                        inheritance,
                        (stage, done) -> own.pass(
                                "Writing the share for " + annotator, LEARNING_SHARE + (1 - LEARNING_SHARE) * done));
                written.add(new Share(
                        annotator,
                        files.get(place),
                        positions.size(),
                        division.common().size()));
                given.put(annotator, positions);
            }
            project.settings().addHandedOut(work, Shares.openSteps(project, wanted), given);
        } catch (RuntimeException e) {
            written.forEach(share -> delete(share.file(), e));
            throw e;
        }
        return written;
    }

    private Division divide(Project project, String work) {
        Set<Long> excluded = new HashSet<>(pool == Pool.NEW ? project.settings().handedOut(work) : Set.of());
        if (pool == Pool.NEW) {
            Arrays.stream(project.sentences().disputes(work)).forEach(excluded::add);
        }
        List<Long> free = Arrays.stream(project.sentences().positions(SearchScope.of(pool.status), work, ""))
                .boxed()
                .filter(position -> !excluded.contains(position))
                .toList();
        Division division = byDocument
                ? Division.byDocument(free, most, overlap, annotators.size())
                : Division.bySentence(free, most, overlap, annotators.size());
        if (byDocument && !free.isEmpty() && division.leavesAnyoneOut()) {
            throw new BadInputException(project.file() + ": there are too few documents to give each annotator one"
                    + (most < free.size() ? " within " + Plural.of(most, "sentence") + "; allow more, or" : ";")
                    + " hand out by sentence");
        }
        if (division.leavesAnyoneOut()) {
            throw new BadInputException(project.file() + ": "
                    + (free.isEmpty() ? "no sentence is" : "too few sentences are") + " left to hand out"
                    + (pool == Pool.ALL
                            ? ""
                            : "; choose another pool to include those that are checked or were handed out before"));
        }
        return division;
    }

    /** A later round's share gets a number, as in {@code news-Asha.2.ucsg}, if an earlier one is in the way. */
    private static Path fileFor(String annotator, Path folder, Project project) {
        String name = project.name() + "-" + fileNameOf(annotator);
        Path file = folder.resolve(name + Project.EXTENSION);
        boolean isReturning = project.steps().stream()
                .anyMatch(step -> !project.settings().handedOut(step, annotator).isEmpty());
        for (int round = 2; isReturning && Files.exists(file); round++) {
            file = folder.resolve(name + "." + round + Project.EXTENSION);
        }
        if (Files.exists(file)) {
            throw new BadInputException(file + ": it exists already; move it, or choose another folder");
        }
        return file;
    }

    private static void delete(Path file, RuntimeException failure) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private static String fileNameOf(String annotator) {
        return annotator.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
    }
}
