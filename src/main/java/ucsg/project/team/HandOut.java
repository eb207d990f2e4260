package ucsg.project.team;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ucsg.annotation.LabelName;
import ucsg.pack.Progress;
import ucsg.project.Project;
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
 */
public record HandOut(List<String> annotators, Pool pool, int most, int overlap, boolean hidden, List<String> steps) {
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

    /** Writes {@code PROJECT-NAME.ucsg} for each annotator: all of the files, or none. */
    public List<Share> writeTo(Path folder, Project project, Progress progress) {
        List<String> all = project.steps();
        List<String> wanted = steps.stream()
                .map(step -> all.stream()
                        .filter(own -> LabelName.areSame(own, step))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                project.file() + ": the project has no layer " + step + " to work on")))
                .toList();
        String work = (wanted.isEmpty() ? all : wanted).get(0);

        Set<Long> excluded = new HashSet<>(pool == Pool.NEW ? project.settings().handedOut(work) : Set.of());
        if (pool == Pool.NEW) {
            Arrays.stream(project.sentences().disputes(work)).forEach(excluded::add);
        }
        List<Long> chosen = Arrays.stream(project.sentences().positions(SearchScope.of(pool.status), work, ""))
                .boxed()
                .filter(position -> !excluded.contains(position))
                .limit(most)
                .toList();
        Set<Long> common = annotators.size() == 1 ? Set.of() : evenlyFrom(chosen);
        List<Long> rest =
                chosen.stream().filter(position -> !common.contains(position)).toList();
        if (common.isEmpty() && rest.size() < annotators.size()) {
            throw new BadInputException(project.file() + ": "
                    + (chosen.isEmpty() ? "no sentence is" : "too few sentences are") + " left to hand out"
                    + (pool == Pool.ALL
                            ? ""
                            : "; choose another pool to include those that are checked or were handed out before"));
        }

        List<Share> written = new ArrayList<>();
        try {
            for (String annotator : annotators) {
                int place = written.size();
                List<Long> positions = Stream.concat(
                                common.stream(),
                                rest.subList(startOfShare(rest, place), startOfShare(rest, place + 1)).stream())
                        .sorted()
                        .toList();
                Path file = folder.resolve(project.name() + "-" + fileNameOf(annotator) + Project.EXTENSION);
                Shares.write(project, file, annotator, positions, hidden, wanted, progress);
                written.add(new Share(annotator, file, positions.size(), common.size()));
            }
            (wanted.isEmpty() ? List.of(work) : wanted)
                    .forEach(step -> project.settings().addHandedOut(step, chosen));
        } catch (RuntimeException e) {
            written.forEach(share -> delete(share.file(), e));
            throw e;
        }
        return written;
    }

    private Set<Long> evenlyFrom(List<Long> chosen) {
        long count = ((long) chosen.size() * overlap + 99) / 100;
        return LongStream.range(0, count)
                .mapToObj(i -> chosen.get((int) ((2 * i + 1) * chosen.size() / (2 * count))))
                .collect(Collectors.toSet());
    }

    private int startOfShare(List<Long> rest, int place) {
        return (int) ((long) rest.size() * place / annotators.size());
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
