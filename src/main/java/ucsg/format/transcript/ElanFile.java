package ucsg.format.transcript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ucsg.format.io.InputLimit;
import ucsg.format.io.LineFault;
import ucsg.format.io.LineReader;

/** Reads the tiers of an EAF file, and joins each annotation to the one above it. */
final class ElanFile {
    /** How an annotation says where it stands: by two time slots, or by its parent and the annotation before it. */
    private record Place(ElanTier.Entry entry, String id, String from, String to, String parent, String previous) {}

    private final LineReader lines;
    private final XmlElements xml;
    private final Map<String, Long> times = new HashMap<>();
    /** For a slot that has no time, the time of the nearest before it. */
    private final Map<String, Long> estimates = new HashMap<>();

    private final Map<String, ElanTier> tiers = new LinkedHashMap<>();
    private final Map<ElanTier, String> parents = new LinkedHashMap<>();
    private final Map<ElanTier, List<Place>> places = new HashMap<>();
    private final Map<String, String> constraints = new HashMap<>();
    private final Set<String> typesWithVocabulary = new HashSet<>();
    private int annotations;
    private long characters;

    private ElanFile(LineReader lines) {
        this.lines = lines;
        xml = new XmlElements(lines);
    }

    /** In the file's order. */
    static List<ElanTier> tiersIn(LineReader lines) {
        ElanFile file = new ElanFile(lines);
        file.read();
        file.join();
        return List.copyOf(file.tiers.values());
    }

    private void read() {
        while (xml.toAnyOf(Set.of("TIME_SLOT", "TIER", "LINGUISTIC_TYPE"))) {
            switch (xml.name()) {
                case "TIME_SLOT" -> {
                    requireWithin(InputLimit.ANNOTATIONS, times.size() / 2);
                    RecordingTime.ofMilliseconds(xml.attribute("TIME_VALUE"))
                            .ifPresent(time -> times.put(xml.attribute("TIME_SLOT_ID"), time));
                }
                case "TIER" -> readTier();
                default -> {
                    requireWithin(InputLimit.ANNOTATIONS, constraints.size());
                    constraints.put(xml.attribute("LINGUISTIC_TYPE_ID"), xml.attribute("CONSTRAINTS"));
                    if (!xml.attribute("CONTROLLED_VOCABULARY_REF").isEmpty()) {
                        typesWithVocabulary.add(xml.attribute("LINGUISTIC_TYPE_ID"));
                    }
                }
            }
        }
    }

    private void readTier() {
        ElanTier tier = new ElanTier(
                xml.attribute("TIER_ID"),
                xml.attribute("PARTICIPANT"),
                xml.attribute("LINGUISTIC_TYPE_REF"),
                !xml.attribute("PARENT_REF").isEmpty());
        if (tiers.putIfAbsent(tier.id, tier) != null) {
            throw lines.refusal(xml.line(), "expected each tier once, but found a second " + LineFault.quote(tier.id));
        }
        requireWithin(InputLimit.TIERS, tiers.size());
        if (!xml.attribute("PARENT_REF").isEmpty()) {
            parents.put(tier, xml.attribute("PARENT_REF"));
        }
        List<Place> own = new ArrayList<>();
        while (xml.toChild()) {
            while (xml.toChild()) {
                own.add(readAnnotation());
            }
        }
        places.put(tier, own);
    }

    private Place readAnnotation() {
        List<String> names = Stream.of(
                        "ANNOTATION_ID", "TIME_SLOT_REF1", "TIME_SLOT_REF2", "ANNOTATION_REF", "PREVIOUS_ANNOTATION")
                .map(xml::attribute)
                .toList();
        int line = xml.line();
        String value = Segment.singleSpaced(xml.content());
        characters += value.length();
        requireWithin(InputLimit.ANNOTATIONS, ++annotations);
        requireWithin(InputLimit.TEXT_AT_ONCE, characters);
        return new Place(
                new ElanTier.Entry(value, line), names.get(0), names.get(1), names.get(2), names.get(3), names.get(4));
    }

    private void requireWithin(InputLimit limit, long count) {
        if (count > limit.most()) {
            throw lines.refusal(limit.at(xml.line()));
        }
    }

    private void join() {
        parents.forEach((tier, name) -> {
            ElanTier parent = tiers.get(name);
            if (parent == null || parent.equals(tier) || parent.isUnder(tier)) {
                throw lines.refusal(
                        1,
                        "expected the tier " + LineFault.quote(tier.id) + " to have another for its parent, but found "
                                + LineFault.quote(name));
            }
            tier.parent = parent;
            parent.children.add(tier);
        });
        tiers.values().stream().filter(tier -> tier.parent == null).forEach(tier -> join(tier, Map.of()));
    }

    private void join(ElanTier tier, Map<String, ElanTier.Entry> above) {
        List<Place> own = inOrder(requireNonNull(places.remove(tier)));
        Map<String, ElanTier.Entry> byId = new HashMap<>();
        long reached = 0;
        for (Place place : own) {
            ElanTier.Entry entry = place.entry();
            if (place.parent().isEmpty()) {
                entry.start = timeOf(place.from(), reached);
                entry.end = timeOf(place.to(), entry.start);
                entry.isTimed = times.containsKey(place.from()) && times.containsKey(place.to());
                entry.parent = tier.parent == null
                        ? null
                        : tier.parent.at(entry.middle()).orElse(null);
                reached = entry.end;
            } else {
                ElanTier.Entry parent = above.get(place.parent());
                if (parent == null) {
                    throw lines.refusal(LineFault.expected(
                            entry.line, "the id of an annotation on the parent tier", place.parent()));
                }
                entry.parent = parent;
                entry.start = parent.start;
                entry.end = parent.end;
                entry.isTimed = parent.isTimed;
            }
            tier.entries.add(entry);
            byId.put(place.id(), entry);
        }
        tier.entries.sort(Comparator.comparingLong(entry -> entry.start));
        tier.bond = tier.parent == null ? ElanTier.Bond.NONE : bondOf(tier, own);
        tier.hasVocabulary = typesWithVocabulary.contains(tier.type);
        tier.index();
        tier.children.forEach(child -> join(child, byId));
    }

    private long timeOf(String slot, long estimate) {
        Long time = times.get(slot);
        return time != null ? time : estimates.computeIfAbsent(slot, unused -> estimate);
    }

    /** Scripts that write EAF may leave the constraint out, and then the annotations show it. */
    private ElanTier.Bond bondOf(ElanTier tier, List<Place> own) {
        boolean isSymbolic = own.stream().noneMatch(place -> place.parent().isEmpty());
        boolean isOneEach = tier.entries.stream()
                        .map(entry -> Optional.ofNullable(entry.parent))
                        .distinct()
                        .count()
                == own.size();
        return switch (constraints.getOrDefault(tier.type, "")) {
            case "Symbolic_Subdivision", "Time_Subdivision" -> ElanTier.Bond.DIVIDES;
            default ->
                !isSymbolic ? ElanTier.Bond.LIES_WITHIN : isOneEach ? ElanTier.Bond.DESCRIBES : ElanTier.Bond.DIVIDES;
        };
    }

    /** Each annotation comes after the one that it names as previous, or with which it shares a slot that has no time. */
    private List<Place> inOrder(List<Place> own) {
        Map<String, Place> followers = new HashMap<>();
        List<Place> firsts = new ArrayList<>();
        for (Place place : own) {
            String before =
                    !place.parent().isEmpty() ? place.previous() : times.containsKey(place.from()) ? "" : place.from();
            if (before.isEmpty() || followers.putIfAbsent(before, place) != null) {
                firsts.add(place);
            }
        }
        Set<Place> ordered = new LinkedHashSet<>();
        for (Place first : firsts) {
            for (Place place = first;
                    place != null;
                    place = followers.remove(place.parent().isEmpty() ? place.to() : place.id())) {
                ordered.add(place);
            }
        }
        ordered.addAll(own);
        return List.copyOf(ordered);
    }
}
