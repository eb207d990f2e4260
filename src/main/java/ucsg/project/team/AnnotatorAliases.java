package ucsg.project.team;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.project.values.CheckedAnalysis;

/**
 * The extra annotator names that a merge creates for conflicting work, such as "Asha (other copy)", and the person
 * behind each.
 */
public final class AnnotatorAliases {
    private static final Pattern OTHER_COPY = Pattern.compile(" \\(other copy( \\d+)?\\)$");
    private static final Pattern RIVAL_VERDICT = Pattern.compile(" \\(adjudicating( \\d+)?\\)( \\(\\d+\\))?$");
    private static final Pattern NAMESAKE = Pattern.compile("( \\(\\d+\\))+$");

    private AnnotatorAliases() {}

    /** The annotator whose work is kept under a name: "Asha" for "Asha (other copy)". It is empty for a verdict. */
    public static String personOf(String name) {
        return RIVAL_VERDICT.matcher(name).find()
                ? CheckedAnalysis.VERDICT
                : OTHER_COPY.matcher(name).replaceFirst("");
    }

    /** An infinite stream of the names under which a person's analyses of one sentence can be stored. */
    static Stream<String> namesFor(String person, String adjudicator) {
        String stem = person.equals(CheckedAnalysis.VERDICT) ? adjudicator + " (adjudicating" : person + " (other copy";
        return Stream.concat(
                Stream.of(person, stem + ")"),
                IntStream.iterate(2, number -> number + 1).mapToObj(number -> stem + " " + number + ")"));
    }

    /** The name for somebody's verdict while it is one analysis among others. */
    static String ofRivalVerdict(String adjudicator) {
        return adjudicator + " (adjudicating)";
    }

    /** A name, and then an infinite stream of others for the same person or adjudicator. */
    static Stream<String> namesLike(String name) {
        return Stream.concat(
                Stream.of(name),
                namesFor(personOf(name), RIVAL_VERDICT.matcher(name).replaceFirst(""))
                        .skip(1));
    }

    /** The name for the second or a later one of several people who share a name. */
    static String namesake(String person, int number) {
        return number == 1 ? person : person + " (" + number + ")";
    }

    static boolean areNamesakes(String one, String other) {
        return NAMESAKE.matcher(one)
                .replaceFirst("")
                .equals(NAMESAKE.matcher(other).replaceFirst(""));
    }
}
