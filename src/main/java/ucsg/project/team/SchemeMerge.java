package ucsg.project.team;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.annotation.Layer;
import ucsg.annotation.scheme.SchemeDefinition;
import ucsg.annotation.scheme.SchemeLabel;
import ucsg.project.team.IncomingLabels.Mapping;

/**
 * Merges another project's scheme into this one's, and works out what each of its labels is here.
 *
 * <p>Two labels are the same if they have one identity. Failing that they are the same if they have one name, unless the
 * other project tells them apart. Any other label is new, and is taken in while there is room.
 *
 * <p>For a label that both have, each property is taken from the project that changed it. If both changed it, this
 * project's value wins. Removing or merging a label changes gold data, so that is only reported.
 */
final class SchemeMerge {
    private final SchemeDefinition ours;
    private final SchemeDefinition theirs;
    private final List<SchemeLabel> ourPast;
    private final List<SchemeLabel> theirPast;
    private final Collection<String> remarks;
    private final Map<SchemeLabel, Mapping> mappings = new HashMap<>();
    private SchemeDefinition merged;

    /** Merges at once. The pasts are the earlier states of each side's labels. */
    SchemeMerge(
            SchemeDefinition ours,
            SchemeDefinition theirs,
            List<SchemeLabel> ourPast,
            List<SchemeLabel> theirPast,
            Collection<String> remarks) {
        this.ours = ours;
        this.theirs = theirs;
        this.ourPast = ourPast;
        this.theirPast = theirPast;
        this.remarks = remarks;
        merged = ours.withText(ours.text().including(theirs.text()));
        for (Layer layer : theirs.layers()) {
            if (!merged.hasLayerLike(layer)) {
                merged = merged.addLayer(layer);
                remarks.add("The scheme gains the layer " + layer);
            } else if (!merged.layers().contains(layer)) {
                remarks.add("Conflict: the other project's layer " + layer + " is not this one's, so it was left out");
            }
        }
        for (SchemeLabel their : theirs.labels()) {
            ours.identified(their.kind(), their.identity()).ifPresent(our -> mergeShared(our, their));
        }
        // Only now are the names final.
        for (SchemeLabel their : theirs.labels()) {
            merged.current(their.kind(), their.identity())
                    .filter(our -> !their.retired())
                    .ifPresent(our -> mappings.put(their, takenAs(our, their)));
        }
        for (SchemeLabel their : theirs.labels()) {
            if (!their.retired() && !mappings.containsKey(their)) {
                mappings.put(their, matchByName(their));
            }
        }
    }

    SchemeDefinition scheme() {
        return merged;
    }

    /** The identity here of a label that the other project has in use; empty if it has none. */
    Optional<String> identityOf(SchemeLabel their) {
        return mappings.getOrDefault(their, Mapping.GONE).identity();
    }

    IncomingLabels labels() {
        Map<SchemeLabel, Mapping> all = new HashMap<>();
        for (SchemeLabel their : theirs.labels()) {
            all.put(
                    their,
                    theirs.current(their.kind(), their.identity())
                            .map(mappings::get)
                            .orElse(Mapping.GONE));
        }
        // A project whose pack has lost a label may still use it, though its scheme does not list it.
        for (SchemeLabel our : ours.labels()) {
            if (theirs.identified(our.kind(), our.identity()).isEmpty()) {
                all.put(
                        our,
                        merged.current(our.kind(), our.identity())
                                .map(now -> Mapping.takenAs(now, ""))
                                .orElseGet(() -> Mapping.lacking(our.kind(), our.name(), "undo its removal")));
            }
        }
        return new IncomingLabels(all);
    }

    private void mergeShared(SchemeLabel our, SchemeLabel their) {
        if (their.retired()) {
            if (!our.retired() && !hasHad(ourPast, their, SchemeLabel::retired)) {
                remarks.add("Conflict: the other project has "
                        + theirs.current(their.kind(), their.identity())
                                .map(successor -> "merged " + our.title() + " into " + successor.name())
                                .orElse("removed " + our.title())
                        + ", but this one keeps it");
            }
            return;
        }
        if (!our.retired()) {
            merged = merged.with(withNewerProperties(our, their));
        }
    }

    private SchemeLabel withNewerProperties(SchemeLabel our, SchemeLabel their) {
        SchemeLabel result = our.withDescription(newer(our, their, SchemeLabel::description))
                .withColour(newer(our, their, SchemeLabel::colour));
        for (String detail : Stream.concat(our.details().keySet().stream(), their.details().keySet().stream())
                .toList()) {
            result = result.withDetail(
                    detail, newer(our, their, label -> label.details().getOrDefault(detail, "")));
        }
        String name = newer(our, their, SchemeLabel::name);
        if (!name.equals(our.name())
                && merged.named(our.kind(), name)
                        .filter(other -> !other.isSameAs(our))
                        .isEmpty()) {
            remarks.add("The " + our.kind() + " " + our.name() + " is now called " + name);
            return result.withName(name);
        }
        if (!their.name().equals(our.name()) && !hasHad(ourPast, their, SchemeLabel::name)) {
            remarks.add("Conflict: the other project calls " + our.title() + " " + their.name()
                    + "; its analyses came in as " + our.name());
        }
        return result;
    }

    /** Places a label that this project has never had, or has removed. A name that is taken gives way to a numbered one. */
    private Mapping matchByName(SchemeLabel their) {
        String name = their.name();
        Optional<SchemeLabel> namesake = merged.named(their.kind(), name);
        for (int number = 2;
                namesake.filter(our -> isAnotherLabelThere(our, their)).isPresent();
                number++) {
            name = their.name() + "_" + number;
            namesake = merged.named(their.kind(), name);
        }
        if (namesake.isEmpty()
                && ours.identified(their.kind(), their.identity()).isPresent()) {
            return Mapping.lacking(their.kind(), name, "it was removed here, so add it again");
        }
        if (namesake.isEmpty() && !merged.hasRoomFor(their.kind())) {
            remarks.add("Conflict: a scheme can have " + their.kind().most() + " " + their.kind()
                    + "s, so there is no room for " + name);
            return Mapping.lacking(their.kind(), name, "merge or remove another " + their.kind());
        }
        SchemeLabel our = namesake.isPresent() ? namesake.get() : add(their.withName(name));
        if (!name.equals(their.name())) {
            remarks.add("Conflict: the other project's " + their.kind() + " " + their.name() + " is not this one's "
                    + their.name() + ", so it is kept apart as " + name);
        }
        return Mapping.takenAs(our, "");
    }

    /** Whether one of our labels stands for some other label of theirs than the given one. */
    private boolean isAnotherLabelThere(SchemeLabel our, SchemeLabel their) {
        boolean knownThere = theirs.identified(our.kind(), our.identity()).isPresent()
                && !theirs.current(our.kind(), our.identity()).equals(Optional.of(their));
        return knownThere
                || mappings.entrySet().stream()
                        .anyMatch(placed -> placed.getKey().kind() == our.kind()
                                && placed.getValue().identity().equals(Optional.of(our.identity())));
    }

    private SchemeLabel add(SchemeLabel their) {
        String identity = merged.freeIdentity(their.kind(), their.identity());
        if (!identity.equals(their.identity())) {
            // Nor may it be one of theirs, or the next merge would take it for that label.
            identity = merged.including(theirs).freeIdentity(their.kind(), their.identity());
        }
        SchemeLabel label = their.withIdentity(identity);
        merged = merged.including(SchemeDefinition.of(List.of(label)));
        remarks.add("The scheme gains " + label.title());
        return label;
    }

    private static Mapping takenAs(SchemeLabel our, SchemeLabel their) {
        return Mapping.takenAs(
                our,
                our.name().equals(their.name())
                        ? ""
                        : "What the other project calls " + their.title() + " came in as " + our.name());
    }

    private String newer(SchemeLabel our, SchemeLabel their, Function<SchemeLabel, String> property) {
        return property.apply(hasHad(theirPast, our, property) && !hasHad(ourPast, their, property) ? their : our);
    }

    /** Whether a label once had the value of a property that it has in the other project now. */
    private static boolean hasHad(List<SchemeLabel> past, SchemeLabel other, Function<SchemeLabel, ?> property) {
        return past.stream()
                .anyMatch(old -> old.isSameAs(other) && property.apply(old).equals(property.apply(other)));
    }
}
