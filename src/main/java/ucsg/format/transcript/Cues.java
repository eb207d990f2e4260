package ucsg.format.transcript;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;
import ucsg.format.io.SourceLine;

/** The cues of a file of subtitles, with their markup. */
final class Cues {
    /**
     * What is on the screen for some time.
     *
     * @param speaker empty unless the file has a place for one
     */
    record Cue(int line, long start, long end, String speaker, List<String> lines, Optional<LineFault> fault) {}

    private static final String TIME = "([0-9]{1,4}:[0-9:]{2,6}+(?:[.,]?[0-9]{1,6}+)?)";
    private static final Pattern TIMES = Pattern.compile("\\s*+" + TIME + "(?:\\s*+(?:-{1,3}>|[–—]>|→)\\s*+" + TIME
            + "(?:\\s.*)?|(?<=\\.[0-9]{3})," + TIME + "\\s*+)");
    private static final Pattern WEB_BLOCK = Pattern.compile("(NOTE|STYLE|REGION)(\\s|$)");
    private static final String USUAL_EVENTS = "layer,start,end,style,name,marginl,marginr,marginv,effect,text";

    private final LineReader lines;
    private final boolean isSubStation;
    private final boolean isWeb;
    private List<String> eventFields = List.of(USUAL_EVENTS.split(",", -1));
    private @Nullable SourceLine nextLine;

    Cues(LineReader lines) {
        this.lines = lines;
        isSubStation = lines.sample().stream()
                .anyMatch(line ->
                        line.text().startsWith("[Script Info]") || line.text().startsWith("[Events]"));
        isWeb = lines.sample().stream().limit(1).anyMatch(line -> line.text().startsWith("WEBVTT"));
        nextLine = lines.next();
    }

    static boolean hasTimes(SourceLine line) {
        return line.matches(TIMES);
    }

    /** Null at the end of the source. */
    @Nullable
    Cue next() {
        for (SourceLine line = nextLine; line != null; line = nextLine) {
            nextLine = lines.next();
            Optional<Cue> cue = isSubStation ? eventOn(line) : cueFrom(line);
            if (cue.isPresent()) {
                return cue.get();
            }
        }
        return null;
    }

    /** A cue's text runs up to the next cue's number or name, since blank lines are often missing or too many. */
    private Optional<Cue> cueFrom(SourceLine first) {
        Matcher times = TIMES.matcher(first.text());
        if (!times.matches()) {
            return Optional.empty();
        }
        List<String> text = new ArrayList<>();
        Optional<LineFault> fault = Optional.empty();
        boolean followsBlank = false;
        long size = 0;
        for (SourceLine line = nextLine; line != null && !hasTimes(line); line = nextLine) {
            if (isWeb && followsBlank && line.startsWith(WEB_BLOCK)) {
                break;
            }
            size += line.text().length() + 1;
            if (size > InputLimit.SENTENCE_CHARACTERS.most()) {
                throw lines.refusal(InputLimit.SENTENCE_CHARACTERS.at(line.number()));
            }
            nextLine = lines.next();
            boolean isNumber = line.text().strip().matches("[0-9]++");
            boolean isLabel = nextLine == null
                    ? isNumber && followsBlank
                    : hasTimes(nextLine) ? isNumber || (followsBlank && isWeb) : isNumber && followsBlank;
            if (!line.isBlank() && !isLabel) {
                text.add(line.text());
            }
            if (fault.isEmpty()) {
                fault = line.text().matches("\\s*+[0-9].*-->.*")
                        ? Optional.of(LineFault.expected(
                                line.number(), "times such as 00:01:02,500 --> 00:01:04,000", line.text()))
                        : lines.faultOf(line);
            }
            followsBlank = line.isBlank();
        }
        return Optional.of(new Cue(
                first.number(),
                timeOf(times.group(1)),
                timeOf(requireNonNullElse(times.group(2), times.group(3))),
                "",
                text,
                fault));
    }

    private Optional<Cue> eventOn(SourceLine line) {
        String[] sides = line.text().split(":", 2);
        if (sides.length == 2 && sides[0].equals("Format") && sides[1].strip().endsWith("Text")) {
            eventFields = List.of(sides[1].toLowerCase(Locale.ROOT)
                    .replaceAll("\\s", "")
                    .replace("actor", "name")
                    .split(",", -1));
        }
        if (sides.length < 2 || !sides[0].equals("Dialogue")) {
            return Optional.empty();
        }
        String[] cells = sides[1].split(",", eventFields.size());
        UnaryOperator<String> cell = name -> eventFields.contains(name) && cells.length == eventFields.size()
                ? cells[eventFields.indexOf(name)].strip()
                : "";
        // After the code p1 come the points of a drawing.
        String text = cell.apply("text").matches(".*\\\\p[1-9].*")
                ? ""
                : cell.apply("text").replaceAll("\\{[^{}]*+}", "");
        Optional<LineFault> fault = cells.length < eventFields.size()
                ? Optional.of(LineFault.expected(line.number(), eventFields.size() + " fields", sides[1].strip()))
                : text.length() > InputLimit.SENTENCE_CHARACTERS.most()
                        ? Optional.of(InputLimit.SENTENCE_CHARACTERS.at(line.number()))
                        : lines.faultOf(line);
        return Optional.of(new Cue(
                line.number(),
                timeOf(cell.apply("start")),
                timeOf(cell.apply("end")),
                cell.apply("name"),
                List.of(text),
                fault));
    }

    private static long timeOf(String written) {
        return RecordingTime.millisecondsOf(written).orElse(0);
    }
}
