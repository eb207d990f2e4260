package ucsg.project.team;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import ucsg.annotation.ParseLayers;

/** What merging one project into another did. The steps of the merge fill it in as they run. */
public final class MergeReport {
    /** Analyses that were removed, because their author has taken the acceptance back. */
    final List<Place> withdrawn = new ArrayList<>();

    /** Analyses that differ from the same person's in another copy, and so opened a dispute. */
    final List<Place> clashes = new ArrayList<>();

    /** Where the two schemes or spellings conflict, what the scheme gained, and what it lacks. */
    final Set<String> conflicts = new LinkedHashSet<>();

    /** The names given to analyses that clashed with others under the same name. */
    final Set<String> aliases = new TreeSet<>();

    final List<Mismatch> mismatches = new ArrayList<>();

    /** The sentences whose division was taken, since nobody opposed it. */
    final List<Mismatch> redivided = new ArrayList<>();

    // The counts, which summary() puts into words.
    int analyses;
    int revised; // replaced the same annotator's earlier analysis
    int known; // the project had it already, or a later version
    int sentences;
    int removed; // sentences of a document that this project has removed
    int notes; // threads that are new or have changed
    int flags;
    int respelt;
    int described; // documents that took a name or metadata

    int outsideScheme;

    private final Map<String, Integer> ofFurtherLayers = new TreeMap<>();
    private final Path file;

    /** An analysis's annotator and step, and the text of its sentence. */
    record Place(String name, String step, String sentence) {
        /** Names the step, unless it is the tags and groups. */
        private String layerAfter(String word) {
            return step.equals(ParseLayers.STEP) ? "" : " " + word + " " + step;
        }
    }

    /**
     * A sentence of the other project, and those that hold its text in this one.
     *
     * @param disputed whether that is an open dispute
     */
    record Mismatch(String document, String theirs, List<String> ours, boolean disputed) {
        private String text() {
            return document + ": divided differently" + (disputed ? ", which is a dispute" : "")
                    + "\n  there: " + theirs
                    + linesOfOurs("here:  ");
        }

        private String textIfTaken() {
            return document + ": divided anew, since nobody opposed that\n  now: " + theirs + linesOfOurs("was: ");
        }

        private String linesOfOurs(String heading) {
            return ours.stream().map(sentence -> "\n  " + heading + sentence).collect(Collectors.joining());
        }
    }

    MergeReport(Path file) {
        this.file = file;
    }

    void countNewAnalysis(String step) {
        analyses++;
        if (!step.equals(ParseLayers.STEP)) {
            ofFurtherLayers.merge(step, 1, Integer::sum);
        }
    }

    /** The project that was read. */
    public Path file() {
        return file;
    }

    /** The counts in a line, for the user. */
    public String summary() {
        StringJoiner ofLayers = new StringJoiner(", ", " (", ")").setEmptyValue("");
        ofFurtherLayers.forEach((step, count) -> ofLayers.add(count + " of " + step));
        StringJoiner line =
                new StringJoiner(", ").add(analyses + (analyses == 1 ? " new analysis" : " new analyses") + ofLayers);
        BiConsumer<Integer, String> mention = (count, what) -> {
            if (count > 0) {
                line.add(count + " " + what.replace("(s)", count == 1 ? "" : "s"));
            }
        };
        mention.accept(revised, "revised");
        mention.accept(withdrawn.size(), "taken back");
        mention.accept(outsideScheme, "outside the scheme left out");
        mention.accept(known, "already here");
        mention.accept(sentences, "new sentence(s)");
        mention.accept(notes + flags, "flag(s) or comment(s)");
        mention.accept(respelt, "sentence(s) respelt");
        mention.accept(described, "document(s) renamed or described");
        mention.accept(redivided.size(), "sentence(s) divided anew");
        mention.accept(mismatches.size(), "sentence(s) divided differently");
        mention.accept(removed, "sentence(s) of removed documents left out");
        return line.toString();
    }

    /** What the user should look into. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(conflicts);
        aliases.forEach(alias ->
                remarks.add("Different analyses came under one name; the incoming ones are kept as “" + alias + "”"));
        withdrawn.forEach(place -> remarks.add((place.name().isEmpty()
                        ? "A verdict" + place.layerAfter("on") + " was taken back"
                        : place.name() + " took back an acceptance" + place.layerAfter("of"))
                + ", so it no longer counts: " + place.sentence()));
        clashes.forEach(place -> remarks.add("Two copies differ, so “" + place.name() + "” opens a dispute"
                + place.layerAfter("over") + ": " + place.sentence()));

        mismatches.forEach(mismatch -> remarks.add(mismatch.text()));
        redivided.forEach(taken -> remarks.add(taken.textIfTaken()));
        return remarks;
    }
}
