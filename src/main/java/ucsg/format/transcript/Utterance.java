package ucsg.format.transcript;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ucsg.annotation.Fact;
import ucsg.format.io.LineFault;

/** A stretch of speech as its file gives it: as running text, as words, or as both. */
final class Utterance {
    /** The start of a text, where a file may hold several. */
    record Heading(String name, Map<String, String> fields) {}

    final int line;
    final List<Segment> words = new ArrayList<>();
    /** What is said of the whole, by plain names. */
    final Map<String, String> values = new LinkedHashMap<>();
    /** Between its words, if each of them is a token. */
    final List<Fact> links = new ArrayList<>();

    final List<LineFault> faults = new ArrayList<>();
    String text = "";
    Optional<Heading> heading = Optional.empty();
    /** Whether it must stay one sentence, whatever stops it has. */
    boolean isOneSentence;

    Utterance(int line) {
        this.line = line;
    }

    void put(String name, String value) {
        Segment.put(values, name, value);
    }

    void putTime(TierRole role, long milliseconds) {
        values.put(role.plainName, BigDecimal.valueOf(milliseconds, 3).toPlainString());
    }
}
