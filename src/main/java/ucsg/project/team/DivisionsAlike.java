package ucsg.project.team;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.pack.Progress;
import ucsg.project.Project;
import ucsg.text.Plural;

/**
 * The choice of a division, with the other disputes that it can settle too: those with no difference but the same ones, whoever holds them.
 *
 * @param places the one where it was made, then those with the same words, and then those where other words are divided in the same way
 * @param differingOtherwise how many are left out because they have the same words, and a difference of another kind too
 */
public record DivisionsAlike(List<Place> places, int differingOtherwise) {
    /** A dispute, and the place of the division to choose in it. */
    public record Place(DivisionDispute dispute, int division, List<DividedStretch> stretches, boolean hasSameWords) {}

    /** What is taken in one stretch, and all the versions that it is taken from. */
    private record Choice<T>(List<T> taken, Set<List<T>> among) {}

    /** Looks through the project's disputes over divisions, in the order of its documents. */
    public static DivisionsAlike of(Project project, DivisionDispute model, int division, Progress progress) {
        Place first = new Place(model, division, DividedStretch.in(model), true);
        Set<Choice<DividedStretch.Piece>> words = choicesIn(first.stretches(), division, DivisionsAlike::inLowerCase);
        Set<Choice<Boolean>> shapes = choicesIn(first.stretches(), division, DividedStretch.Piece::isSentenceEnd);
        long[] positions = project.sentences()
                .order()
                .arrange(project.store().divisions().disputes().stream()
                        .filter(own -> !own.contains(model.text().position()))
                        .mapToLong(Collections::min));
        List<Place> places = new ArrayList<>(List.of(first));
        int differingOtherwise = 0;
        for (int done = 0; done < positions.length; done++) {
            progress.pass("Looking through the disputes", done / (double) positions.length);
            Optional<DivisionDispute> dispute = project.sentences()
                    .at(positions[done])
                    .flatMap(sentence -> DivisionDispute.over(project, sentence));
            List<DividedStretch> stretches = dispute.map(DividedStretch::in).orElse(List.of());
            Optional<Integer> sameWords = divisionWith(stretches, DivisionsAlike::inLowerCase, words::containsAll);
            Optional<Integer> alike = sameWords.or(
                    () -> divisionWith(stretches, DividedStretch.Piece::isSentenceEnd, shapes::containsAll));
            if (alike.isPresent()) {
                places.add(new Place(dispute.orElseThrow(), alike.get(), stretches, sameWords.isPresent()));
            } else if (divisionWith(stretches, DivisionsAlike::inLowerCase, own -> !Collections.disjoint(own, words))
                    .isPresent()) {
                differingOtherwise++;
            }
        }
        places.sort(Comparator.comparing(place -> !place.hasSameWords()));
        return new DivisionsAlike(List.copyOf(places), differingOtherwise);
    }

    /**
     * Makes the choice at some places, as one action.
     *
     * @throws BadInputException if any is no longer as it was shown; nothing has changed then
     */
    public static void settle(Project project, List<Place> places) {
        project.store()
                .edits(project.annotator())
                .divide(
                        "choose a division in " + Plural.of(places.size(), "place"),
                        writer -> places.forEach(place -> place.dispute()
                                .settle(writer, place.dispute().divisions().get(place.division()))));
    }

    /** The place of the first division whose choices are wanted. */
    private static <T> Optional<Integer> divisionWith(
            List<DividedStretch> stretches, Function<DividedStretch.Piece, T> key, Predicate<Set<Choice<T>>> wanted) {
        return IntStream.range(
                        0, stretches.isEmpty() ? 0 : stretches.get(0).versions().size())
                .filter(division -> wanted.test(choicesIn(stretches, division, key)))
                .boxed()
                .findFirst();
    }

    private static <T> Set<Choice<T>> choicesIn(
            List<DividedStretch> stretches, int division, Function<DividedStretch.Piece, T> key) {
        return stretches.stream()
                .map(stretch -> stretch.versions().stream()
                        .map(version -> version.stream().map(key).toList())
                        .toList())
                .map(versions -> new Choice<>(versions.get(division), Set.copyOf(versions)))
                .collect(Collectors.toSet());
    }

    private static DividedStretch.Piece inLowerCase(DividedStretch.Piece piece) {
        return new DividedStretch.Piece(piece.isSentenceEnd(), piece.words().toLowerCase(Locale.ROOT));
    }
}
