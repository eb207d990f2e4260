package ucsg.project.team;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.project.Project;
import ucsg.project.store.MergeReader;
import ucsg.syntax.BadInputException;

/**
 * A share's scheme after it takes up its project's. It is the scheme that the project would have if it merged the share: the project's, with
 * what only the annotator has changed. But a label or layer that the project has removed stays while any work here uses it.
 */
final class SchemeUpdate {
    private final SchemeDefinition here;
    private final SchemeDefinition origin;
    private final SchemeDefinition news;
    private final MergeReader work;
    private final List<String> remarks;
    private SchemeDefinition updated;

    /** Takes the project's scheme as the share last knew it, and as it is now. */
    SchemeUpdate(
            Project share, MergeReader work, SchemeDefinition origin, SchemeDefinition news, List<String> remarks) {
        here = work.scheme().orElse(origin);
        this.origin = origin;
        this.news = news;
        this.work = work;
        this.remarks = remarks;
        SchemeMerge both = new SchemeMerge(news, withoutRemovedLayers(), List.of(), origin.labels(), new ArrayList<>());
        updated = both.scheme()
                .withDirection(here.direction() == origin.direction() ? news.direction() : here.direction());
        if (here.text().equals(origin.text())) {
            updated = updated.withText(news.text());
        }
        here.labels().forEach(label -> keep(label, both.identityOf(label)));
        here.labels().stream().filter(label -> !label.retired()).forEach(this::followLabel);
        updateGuidelines(share);
        mentionGains();
    }

    SchemeDefinition scheme() {
        return updated;
    }

    private SchemeDefinition withoutRemovedLayers() {
        SchemeDefinition kept = here;
        for (Layer layer : here.furtherLayers()) {
            if (news.layers().contains(layer) || !(origin.layers().contains(layer) || news.hasLayerLike(layer))) {
                continue;
            }
            if (!work.hasWorkIn(layer.step())) {
                kept = kept.removeLayer(layer.name());
                remarks.add("The layer " + layer + " has been removed");
            } else if (news.hasLayerLike(layer)) {
                throw new BadInputException("The project's layer " + layer
                        + " is no longer of the kind that has been worked on here, so nothing"
                        + " was taken up; send this file back, and ask for a new share");
            } else {
                remarks.add(
                        "The project has removed the layer " + layer + ", but it stays here for the sake of its work");
            }
        }
        return kept;
    }

    /** Sees that one of the share's labels still has a meaning. */
    private void keep(SchemeLabel label, Optional<String> identityThere) {
        boolean isKnown = updated.identified(label.kind(), label.identity()).isPresent();
        if (label.retired()) {
            updated = isKnown ? updated : updated.with(label);
        } else if (updated.current(label.kind(), label.identity()).isEmpty()) {
            if (identityThere.isPresent() || !work.hasWorkWith(label)) {
                updated = updated.with(label.retiredFor(identityThere));
            } else if (updated.hasRoomFor(label.kind())
                    && updated.named(label.kind(), label.name()).isEmpty()) {
                updated = updated.with(label.withKey(""));
                remarks.add("The project has removed " + label.title()
                        + ", but it stays here, since work uses it. Change that work, or a merge will leave it out");
            } else {
                throw new BadInputException("Work here uses " + label.title()
                        + ", for which the project's scheme has no room, so nothing was taken up;"
                        + " merge it into another " + label.kind() + " first");
            }
        }
    }

    /** Keeps a key that the annotator chose, and tells what has become of the label. */
    private void followLabel(SchemeLabel label) {
        Optional<SchemeLabel> now = updated.current(label.kind(), label.identity());
        Optional<SchemeLabel> received = origin.identified(label.kind(), label.identity());
        if (now.isEmpty()) {
            remarks.add("The " + label.kind() + " " + label.name() + " has been removed");
            return;
        }
        if (!now.get().name().equals(label.name())) {
            remarks.add("The " + label.kind() + " " + label.name()
                    + (now.get().isSameAs(label) ? " is now called " : " has been merged into ")
                    + now.get().name());
        }
        if (now.get().isSameAs(label) && received.isPresent()) {
            if (!label.description().equals(received.get().description())
                    && !label.description().equals(now.get().description())) {
                remarks.add("The project's description of " + now.get().title() + " replaces the one written here: "
                        + label.description());
            }
            boolean lostKey = now.get().key().isEmpty()
                    && updated.inUse(label.kind()).stream()
                            .noneMatch(other -> other.key().equals(label.key()));
            if (!label.key().isEmpty()
                    && (lostKey || !label.key().equals(received.get().key()))) {
                updated = updated.rekey(label.kind(), now.get().name(), label.key());
            }
        }
    }

    private void updateGuidelines(Project share) {
        GuidelineChanges own = new GuidelineChanges(
                GuidelineChanges.textOf(origin, updated, share), GuidelineChanges.textOf(here, updated, share));
        String theirs = GuidelineChanges.textOf(news, updated, share);
        String both = own.appliedTo(theirs);
        if (!both.equals(theirs)) {
            updated = updated.withGuidelines(Optional.of(both));
        }
        if (!both.equals(own.after())) {
            remarks.add("The guidelines have changed"
                    + (both.equals(theirs) ? "" : "; the lines that were written here now stand at their end")
                    + new GuidelineChanges(own.after(), both).unknownTo(own.after()));
        }
    }

    private void mentionGains() {
        updated.furtherLayers().stream()
                .filter(layer -> !here.layers().contains(layer))
                .forEach(layer -> remarks.add("The scheme gains the layer " + layer));
        String gained = updated.labels().stream()
                .filter(label -> !label.retired()
                        && here.identified(label.kind(), label.identity())
                                .filter(old -> !old.retired())
                                .isEmpty())
                .filter(label -> here.named(label.kind(), label.name()).isEmpty())
                .map(SchemeLabel::title)
                .collect(Collectors.joining(", "));
        if (!gained.isEmpty()) {
            remarks.add("The scheme gains " + gained);
        }
    }
}
