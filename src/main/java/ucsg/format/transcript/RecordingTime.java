package ucsg.format.transcript;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times in a recording. */
final class RecordingTime {
    /** Seconds, perhaps after minutes and hours, and perhaps with a fraction. */
    private static final Pattern TIME =
            Pattern.compile("(?:(?:([0-9]{1,4}):)?([0-9]{1,4}):)?([0-9]{1,9})(?:[.,:]([0-9]{1,3})[0-9]*+)?");

    private RecordingTime() {}

    static OptionalLong millisecondsOf(String written) {
        Matcher time = TIME.matcher(written.strip());
        if (!time.matches()) {
            return OptionalLong.empty();
        }
        long seconds = 0;
        for (int part = 1; part <= 3; part++) {
            seconds = 60 * seconds + Long.parseLong(requireNonNullElse(time.group(part), "0"));
        }
        return OptionalLong.of(
                1000 * seconds + Long.parseLong((requireNonNullElse(time.group(4), "") + "000").substring(0, 3)));
    }

    /** A time that is written in milliseconds. */
    static OptionalLong ofMilliseconds(String written) {
        return written.matches("[0-9]{1,12}") ? OptionalLong.of(Long.parseLong(written)) : OptionalLong.empty();
    }
}
