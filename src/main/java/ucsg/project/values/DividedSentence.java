package ucsg.project.values;

import java.util.List;
import java.util.Map;
import ucsg.syntax.Token;

/**
 * A sentence in one of the ways in which some text has been divided, with everyone's work on it.
 *
 * @param analyses by step, for the steps that anybody has checked. A verdict comes last
 */
public record DividedSentence(
        ProjectSentence sentence, Standing standing, Map<String, List<CheckedAnalysis>> analyses) {
    /** Its place in the project. */
    public enum Standing {
        /** It is in the corpus. */
        IN_USE,
        /** It is not, and while it has work that is a dispute. */
        RIVAL,
        /** Another division was chosen, to which its work is carried. */
        SET_ASIDE,
        /** A merge took another division, which nobody opposed. Its work is carried there, but new work on it makes a dispute. */
        REPLACED,
        /** It was replaced by hand, and plays no part. */
        RETIRED
    }

    public long id() {
        return sentence.id();
    }

    /** Its position. */
    public long start() {
        return sentence.position();
    }

    /** The position after its last letter. */
    public long end() {
        return (sentence.documentId() << Integer.SIZE)
                + sentence.tokens().get(sentence.size() - 1).end();
    }

    public boolean isInUse() {
        return standing == Standing.IN_USE;
    }

    public boolean overlaps(DividedSentence other) {
        return start() < other.end() && other.start() < end();
    }

    /** Whether it has some of a token's text. The token must be of the same document. */
    public boolean overlaps(Token token) {
        return sentence.tokens().get(0).start() < token.end()
                && token.start() < sentence.tokens().get(sentence.size() - 1).end();
    }

    /** The analyses that were made on these very tokens. */
    public List<CheckedAnalysis> madeIn(String step) {
        return analyses.getOrDefault(step, List.of()).stream()
                .filter(analysis -> !analysis.isCarried())
                .toList();
    }

    /** The same, of all steps. */
    public List<CheckedAnalysis> made() {
        return analyses.keySet().stream().flatMap(step -> madeIn(step).stream()).toList();
    }
}
