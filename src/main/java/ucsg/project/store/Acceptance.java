package ucsg.project.store;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import ucsg.annotation.Fact;
import ucsg.annotation.scheme.LabelTranslation;

/**
 * The event that somebody accepted an analysis, and whether it has been withdrawn since. A merge compares these between
 * two copies of a project.
 *
 * @param key tells it from the sentence's other acceptances, in every copy of the project: the time of acceptance
 * @param name the annotator that it is or was stored under; empty if it is known only from a merge
 * @param content the annotation, as it is stored
 * @param withdrawals how often it has been undone, reopened or replaced. A redo makes it active again
 */
public record Acceptance(String key, Optional<String> name, String content, int withdrawals, boolean isActive) {
    /** Whether this has a longer history than the other copy of it. Counting withdrawals avoids comparing clocks. */
    public boolean isNewerThan(Acceptance other) {
        return withdrawals != other.withdrawals ? withdrawals > other.withdrawals : isActive && !other.isActive;
    }

    /** Whether it came from a file that was imported as checked. */
    public boolean isImported() {
        return StoredJson.annotation(content).imported();
    }

    public List<Fact> facts() {
        return StoredJson.annotation(content).facts();
    }

    /**
     * The same acceptance under other labels.
     *
     * @param all the sentence's acceptances, so that a verdict can still refer to those that it settled
     */
    public Acceptance translated(LabelTranslation labels, Collection<Acceptance> all) {
        return labels.changesNothing()
                ? this
                : new Acceptance(
                        key,
                        name,
                        StoredJson.translated(
                                content,
                                labels,
                                all.stream().map(Acceptance::content).toList()),
                        withdrawals,
                        isActive);
    }

    /** Who made it, if it is a verdict; otherwise empty. */
    public String adjudicator() {
        return StoredJson.adjudicatorOf(content);
    }

    /** Whether it was only fitted to this sentence from another division. Each project does that for itself. */
    public boolean isCarried() {
        return StoredJson.isCarried(content);
    }
}
