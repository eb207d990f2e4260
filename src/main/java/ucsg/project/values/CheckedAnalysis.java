package ucsg.project.values;

import java.time.Instant;
import java.util.List;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.syntax.Analysis;

/**
 * The facts that one person accepted for a sentence in one step, such as its tags and groups, with when and how.
 *
 * @param time when it was accepted, in whichever copy of the project that was
 * @param borrowed where a {@link Outcome#CARRIED} analysis has another's facts, as facts with no label and no head
 */
public record CheckedAnalysis(String annotator, Instant time, List<Fact> facts, Outcome outcome, List<Fact> borrowed) {
    /** The annotator name under which a verdict, the result of adjudication, is stored. */
    public static final String VERDICT = "";

    /** How an analysis came about. */
    public enum Outcome {
        /** It was checked elsewhere. */
        IMPORTED,
        /** The parser's top parse was accepted as it stood. */
        UNCHANGED,
        CORRECTED,
        /** It was made with the parser's suggestions hidden. */
        UNAIDED,
        /** It was made in view of other people's analyses, and stands in their place. */
        ADJUDICATED,
        /** It was made on other tokens, and fitted to these. The original counts in agreement and merges, and this does not. */
        CARRIED
    }

    public CheckedAnalysis(String annotator, Instant time, List<Fact> facts, Outcome outcome) {
        this(annotator, time, facts, outcome, List.of());
    }

    public boolean isCarried() {
        return outcome == Outcome.CARRIED;
    }

    /** Whether one of its facts only fills a place where the annotator's own did not fit. */
    public boolean isBorrowed(Fact fact) {
        return borrowed.contains(new Fact(fact.layer(), "", fact.start(), fact.end()));
    }

    /** Its tags and groups. */
    public Analysis analysis() {
        return ParseLayers.analysisOf(facts);
    }
}
