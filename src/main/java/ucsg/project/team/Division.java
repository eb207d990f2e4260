package ucsg.project.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ucsg.project.values.ProjectSentence;

/**
 * The positions of the sentences for each annotator.
 *
 * @param common those that everyone gets
 * @param own for each annotator, the others
 */
record Division(List<Long> common, List<List<Long>> own) {
    /** Gives each annotator a run of neighbouring sentences. */
    static Division bySentence(List<Long> pool, int most, int overlap, int annotators) {
        List<Long> chosen = pool.stream().limit(most).toList();
        Set<Long> common = evenlyFrom(chosen, overlap, annotators);
        List<Long> rest =
                chosen.stream().filter(position -> !common.contains(position)).toList();
        return new Division(
                List.copyOf(common),
                IntStream.range(0, annotators)
                        .mapToObj(place -> rest.subList((int) ((long) rest.size() * place / annotators), (int)
                                ((long) rest.size() * (place + 1) / annotators)))
                        .toList());
    }

    /**
     * Keeps each document's sentences together. The first documents are taken while they fit into {@code most} sentences, and the overlap is a
     * percentage of the documents. The others go, longest first, to whoever has the fewest sentences so far.
     */
    static Division byDocument(List<Long> pool, int most, int overlap, int annotators) {
        List<List<Long>> chosen = new ArrayList<>();
        long sentences = 0;
        for (List<Long> document : pool.stream()
                .collect(Collectors.groupingBy(ProjectSentence::documentAt, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            sentences += document.size();
            if (sentences <= most) {
                chosen.add(document);
            }
        }
        Set<List<Long>> common = evenlyFrom(chosen, overlap, annotators);
        List<List<Long>> own =
                Stream.<List<Long>>generate(ArrayList::new).limit(annotators).toList();
        chosen.stream()
                .filter(document -> !common.contains(document))
                .sorted(Comparator.comparingInt(document -> -document.size()))
                .forEachOrdered(document -> Collections.min(own, Comparator.comparingInt(List::size))
                        .addAll(document));
        return new Division(common.stream().flatMap(List::stream).toList(), own);
    }

    private static <T> Set<T> evenlyFrom(List<T> chosen, int percent, int annotators) {
        long count = annotators == 1 ? 0 : ((long) chosen.size() * percent + 99) / 100;
        return LongStream.range(0, count)
                .mapToObj(i -> chosen.get((int) ((2 * i + 1) * chosen.size() / (2 * count))))
                .collect(Collectors.toSet());
    }

    boolean leavesAnyoneOut() {
        return common.isEmpty() && own.stream().anyMatch(List::isEmpty);
    }

    /** All of one annotator's, in rising order. */
    List<Long> positionsFor(int annotator) {
        return Stream.concat(common.stream(), own.get(annotator).stream())
                .sorted()
                .toList();
    }
}
