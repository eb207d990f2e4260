package ucsg.project.team;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ucsg.project.values.ProjectSentence;

/**
 * A few letters of a disputed text that its divisions do not all treat alike.
 *
 * @param start an offset into the document, as is the end
 * @param versions for each division, what it has there that not all have
 */
public record DividedStretch(int start, int end, List<List<Piece>> versions) {
    /** So many words before the end of a sentence tell which kind of end it is, as in "Mr .". */
    private static final int WORDS_OF_AN_END = 2;

    /** A token, or the end of a sentence with its last words. */
    public record Piece(boolean isSentenceEnd, String words) {}

    /** The end of a sentence is at its last letter. */
    private record Spot(TokenPlace place, boolean isSentenceEnd) {}

    /** A dispute's stretches, in the order of the text. */
    static List<DividedStretch> in(DivisionDispute dispute) {
        List<Map<Spot, Piece>> sides =
                dispute.divisions().stream().map(DividedStretch::piecesOf).toList();
        List<List<Spot>> runs = new ArrayList<>();
        for (Spot spot : sides.stream()
                .flatMap(side -> side.keySet().stream())
                .distinct()
                .filter(own -> !sides.stream().allMatch(side -> side.containsKey(own)))
                .sorted(Comparator.comparing(Spot::place))
                .toList()) {
            if (runs.isEmpty()
                    || endOf(runs.get(runs.size() - 1)) <= spot.place().start()) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(spot);
        }
        return runs.stream()
                .map(run -> new DividedStretch(
                        run.get(0).place().start(),
                        endOf(run),
                        sides.stream()
                                .map(side -> side.entrySet().stream()
                                        .filter(piece -> run.contains(piece.getKey()))
                                        .map(Map.Entry::getValue)
                                        .toList())
                                .toList()))
                .toList();
    }

    private static int endOf(List<Spot> run) {
        return run.stream().mapToInt(spot -> spot.place().end()).max().orElseThrow();
    }

    private static Map<Spot, Piece> piecesOf(DivisionDispute.Side division) {
        Map<Spot, Piece> pieces = new LinkedHashMap<>();
        for (ProjectSentence sentence : division.sentences()) {
            List<TokenPlace> places = TokenPlace.of(sentence);
            List<String> words = sentence.words();
            for (int token = 0; token < places.size(); token++) {
                pieces.put(new Spot(places.get(token), false), new Piece(false, words.get(token)));
            }
            int end = places.get(places.size() - 1).end();
            pieces.put(
                    new Spot(new TokenPlace(end - 1, 0, end), true),
                    new Piece(
                            true,
                            String.join(
                                    " ", words.subList(Math.max(0, words.size() - WORDS_OF_AN_END), words.size()))));
        }
        return pieces;
    }
}
