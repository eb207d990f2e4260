package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tier of ELAN. Its annotations have times of their own, or else divide or describe those of its parent. */
final class ElanTier {
    /** How its annotations stand to its parent's. */
    enum Bond {
        NONE,
        DESCRIBES,
        DIVIDES,
        LIES_WITHIN
    }

    /** One annotation. Where ELAN gives it no times, it has those of the annotation above or before it. */
    static final class Entry {
        final String value;
        final int line;
        long start;
        long end;
        boolean isTimed;

        @Nullable
        Entry parent;

        Entry(String value, int line) {
            this.value = value;
            this.line = line;
        }

        long middle() {
            return (start + end) / 2;
        }
    }

    final String id;
    final String participant;
    final String type;
    final List<Entry> entries = new ArrayList<>();
    final List<ElanTier> children = new ArrayList<>();
    final TierName name;
    /** Whether the tier's own name told its role, and not just the name of its type. */
    final boolean isNamedForRole;

    @Nullable
    ElanTier parent;

    Bond bond = Bond.NONE;
    /** Whether its values come from a list, as codes do and speech does not. */
    boolean hasVocabulary;

    private final Map<Entry, List<Entry>> byParent = new HashMap<>();
    private final NavigableMap<Long, Entry> byStart = new TreeMap<>();

    ElanTier(String id, String participant, String type, boolean hasParent) {
        this.id = id;
        this.participant = participant;
        this.type = type;
        String kind = TierChoice.withoutSpeaker(id);
        TierName own = TierName.fromFlex(id)
                .orElseGet(() ->
                        TierName.of(kind.equals(id) && participant.length() > 1 ? id.replace(participant, "") : kind));
        // At the top, a tier such as M or F is a speaker's.
        isNamedForRole =
                (hasParent || id.length() > 1) && own.role() != TierRole.UNKNOWN && own.role() != TierRole.SPEAKER;
        TierRole typical = TierRole.of(type);
        name = isNamedForRole
                ? own
                : new TierName(
                        own.name().isBlank() ? id : own.name(),
                        typical == TierRole.SPEAKER ? TierRole.UNKNOWN : typical);
    }

    /** Takes note of its entries, once they have their parents, times and order. */
    void index() {
        for (Entry entry : entries) {
            byStart.putIfAbsent(entry.start, entry);
            if (entry.parent != null) {
                byParent.computeIfAbsent(entry.parent, unused -> new ArrayList<>(1))
                        .add(entry);
            }
        }
    }

    /** Its entries under one of its parent's. */
    List<Entry> under(Entry above) {
        return byParent.getOrDefault(above, List.of());
    }

    Optional<Entry> at(long time) {
        return Optional.ofNullable(byStart.floorEntry(time))
                .map(Map.Entry::getValue)
                .filter(entry -> time <= entry.end);
    }

    /** The entries that lie for the most part within another tier's entry. */
    List<Entry> during(Entry other) {
        return Stream.concat(
                        Stream.ofNullable(byStart.lowerEntry(other.start)).map(Map.Entry::getValue),
                        byStart.subMap(other.start, Math.max(other.start, other.end)).values().stream())
                .filter(entry -> other.start <= entry.middle() && entry.middle() < other.end)
                .toList();
    }

    List<String> values() {
        return entries.stream()
                .map(entry -> entry.value)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** The tier that this one describes, perhaps through others; itself if it describes none. */
    ElanTier base() {
        return bond == Bond.DESCRIBES && parent != null ? parent.base() : this;
    }

    /** Itself, and all the tiers whose {@link #base} it is. */
    List<ElanTier> withDescriptions() {
        return Stream.concat(
                        Stream.of(this),
                        children.stream()
                                .filter(child -> child.bond == Bond.DESCRIBES)
                                .flatMap(child -> child.withDescriptions().stream()))
                .toList();
    }

    /** The tiers that divide it, or divide one that describes it. */
    List<ElanTier> divisions() {
        return withDescriptions().stream()
                .flatMap(tier -> tier.children.stream())
                .filter(child -> child.bond != Bond.DESCRIBES)
                .toList();
    }

    boolean isUnder(ElanTier other) {
        return parent != null && (parent.equals(other) || parent.isUnder(other));
    }

    /** Its entries that stand under one of a higher tier, at any depth. */
    List<Entry> below(ElanTier top, Entry above) {
        return equals(top) || parent == null
                ? List.of(above)
                : parent.below(top, above).stream()
                        .flatMap(entry -> under(entry).stream())
                        .toList();
    }

    /** Who speaks on it; empty if neither it nor a tier above says. */
    String speaker() {
        return !participant.isEmpty() && !participant.equalsIgnoreCase("unknown")
                ? participant
                : id.indexOf('@') > 0 && !id.endsWith("@unknown")
                        ? id.substring(id.indexOf('@') + 1)
                        : TierName.fromFlex(id).isPresent() && id.indexOf('_') > 0
                                ? id.substring(0, id.lastIndexOf('_'))
                                : parent == null ? "" : parent.speaker();
    }
}
