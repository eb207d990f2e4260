package ucsg.workbench.session;

import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import ucsg.annotation.ParseLayers;
import ucsg.project.values.CheckedAnalysis;
import ucsg.project.values.ProjectSentence;

/** Formats numbers, dates and shortened text as the window shows them. */
public final class Wording {
    private static final int MOST_DIGITS = 9;

    private Wording() {}

    /** A fraction in whole percent. It is never rounded to 0% or 100%. */
    public static String percent(double share) {
        if (share > 0 && share < 0.005) {
            return "<1%";
        }
        return share >= 0.995 && share < 1 - 1e-9 ? ">99%" : Math.round(100 * share) + "%";
    }

    public static String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A count that may be huge, in which case it is written with a power of ten. */
    public static String count(BigInteger count, String noun) {
        String digits = count.toString();
        if (digits.length() <= MOST_DIGITS) {
            return count(count.longValue(), noun);
        }
        StringBuilder power = new StringBuilder();
        String.valueOf(digits.length() - 1).chars().forEach(digit -> power.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return digits.charAt(0) + "." + digits.charAt(1) + " × 10" + power + " " + noun + "s";
    }

    public static String decimal(double value) {
        return String.format(Locale.ROOT, "%.1f", value).replace('-', '−');
    }

    /** Some words, with the middle ones left out if there are more than {@code most}. */
    public static String abridged(ProjectSentence sentence, int start, int end, int most) {
        return end - start <= most
                ? sentence.text(start, end)
                : sentence.text(start, start + most / 2) + " … " + sentence.text(end - (most - 1) / 2, end);
    }

    /** Who made an analysis, and when. */
    public static String credit(CheckedAnalysis opinion) {
        return (opinion.outcome() == CheckedAnalysis.Outcome.ADJUDICATED ? "Adjudicated by " : "") + opinion.annotator()
                + ", "
                + (opinion.isCarried() ? "from another division" : time(opinion.time()));
    }

    public static String time(Instant time) {
        return DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.ENGLISH)
                .format(time.atZone(ZoneId.systemDefault()));
    }

    /** What users call a step, such as "Groups" or "Links". */
    public static String titleOf(String step) {
        return step.equals(ParseLayers.STEP)
                ? "Groups"
                : step.substring(0, 1).toUpperCase(Locale.ROOT) + step.substring(1);
    }

    /** A path's last part, on any system. */
    public static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
