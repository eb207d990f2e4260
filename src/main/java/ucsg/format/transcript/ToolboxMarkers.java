package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucsg.format.base.FileSample;

/** What the markers of one Toolbox file are for. Each project names its own, so their order counts as well as their names. */
final class ToolboxMarkers {
    /** The marker of the text. */
    final String text;
    /** The first line of an interlinear block. It is often the text's. */
    final String words;
    /** Empty if words are not divided. */
    final String morphemes;

    private final List<ToolboxField> sample;
    private final Map<String, TierName> names = new HashMap<>();
    private final Set<String> ofWords = new HashSet<>();
    private final Set<String> ofMorphemes = new HashSet<>();
    private final Map<String, Long> counts;
    private final String first;
    private final String reference;
    private final boolean isChosen;

    ToolboxMarkers(List<ToolboxField> sample, Optional<String> chosen) {
        this.sample = sample;
        isChosen = chosen.isPresent();
        counts = sample.stream().collect(Collectors.groupingBy(ToolboxField::marker, Collectors.counting()));
        List<String> markers = ToolboxField.markersOf(sample);
        markers.forEach(marker -> names.put(marker, TierName.of(TierChoice.withoutSpeaker(marker))));
        Optional<String> divided = firstOf(markers, TierRole.MORPHEMES);
        Optional<String> glossed =
                divided.or(() -> firstOf(markers, TierRole.GLOSS)).or(() -> firstOf(markers, TierRole.PART_OF_SPEECH));
        Optional<String> baseline =
                glossed.flatMap(this::markerAbove).or(() -> divided).or(() -> firstOf(markers, TierRole.WORDS));
        text = chosen.or(() -> Optional.of("tx").filter(markers::contains))
                .or(() -> baseline.filter(marker -> roleOf(marker) == TierRole.TEXT))
                .or(() -> firstOf(markers, TierRole.TEXT))
                .or(() -> baseline)
                .or(() -> wordiest(markers))
                .orElse("tx");
        words = roleOf(text) == TierRole.MORPHEMES || roleOf(text) == TierRole.TRANSLATION || markers.contains("lx")
                ? text
                : baseline.orElse(text);
        morphemes = divided.filter(marker -> !marker.equals(words) && roleOf(text) != TierRole.TRANSLATION)
                .orElse("");
        first = sample.isEmpty() ? "" : sample.get(0).marker();
        List<String> before = markers.subList(0, Math.max(0, markers.indexOf(text)));
        reference = firstOf(
                        markers.stream().filter(marker -> !marker.equals("id")).toList(), TierRole.REFERENCE)
                .filter(marker -> before.contains(marker) || marker.equals("ref"))
                .orElse(before.contains("id") && 2 * count("id") > count(text) && count("id") > 1 ? "id" : "");
        findAlignedLines();
    }

    boolean isGuessed() {
        return !isChosen && roleOf(text) != TierRole.TEXT;
    }

    TierName nameOf(String marker) {
        TierName name = names.getOrDefault(marker, new TierName(marker, TierRole.UNKNOWN));
        return name.role() == TierRole.REFERENCE && !marker.equals(reference)
                ? new TierName(name.name(), TierRole.UNKNOWN)
                : name;
    }

    TierRole roleOf(String marker) {
        return names.containsKey(marker) ? names.get(marker).role() : TierRole.UNKNOWN;
    }

    boolean startsText(String marker) {
        return (marker.equals("id")
                        || (marker.equals(first) && !reference.isEmpty() && 2 * count(first) <= count(reference)))
                && !marker.equals(reference)
                && !isAligned(marker)
                && !marker.equals(text);
    }

    /** Whether a marker always starts a record: it is the reference, or else the first in the file. */
    boolean startsRecord(String marker) {
        return marker.equals(reference)
                || (reference.isEmpty() && marker.equals(first) && !marker.equals(text) && !marker.equals(words));
    }

    boolean hasReferences() {
        return !reference.isEmpty();
    }

    boolean hasTranslations() {
        return names.values().stream().anyMatch(name -> name.role() == TierRole.TRANSLATION);
    }

    boolean describesWords(String marker) {
        return ofWords.contains(marker);
    }

    boolean describesMorphemes(String marker) {
        return ofMorphemes.contains(marker);
    }

    boolean isAligned(String marker) {
        return marker.equals(morphemes) || describesWords(marker) || describesMorphemes(marker);
    }

    private Optional<String> firstOf(List<String> markers, TierRole role) {
        return markers.stream().filter(marker -> roleOf(marker) == role).findFirst();
    }

    private long count(String marker) {
        return counts.getOrDefault(marker, 0L);
    }

    /** The nearest line above a marker's first that could hold words. */
    private Optional<String> markerAbove(String marker) {
        List<String> above = sample.stream()
                .filter(field -> !field.value().isBlank())
                .map(ToolboxField::marker)
                .takeWhile(other -> !other.equals(marker))
                .toList();
        List<String> nearest = IntStream.rangeClosed(1, Math.min(3, above.size()))
                .mapToObj(i -> above.get(above.size() - i))
                .toList();
        return nearest.stream()
                .filter(other -> roleOf(other) == TierRole.WORDS || roleOf(other) == TierRole.TEXT)
                .findFirst()
                .or(() -> firstOf(nearest, TierRole.UNKNOWN)
                        .filter(other -> names.values().stream().noneMatch(name -> name.role() == TierRole.TEXT)));
    }

    private Optional<String> wordiest(List<String> markers) {
        Map<String, Integer> items = sample.stream()
                .collect(Collectors.toMap(
                        ToolboxField::marker, field -> field.items().size(), Integer::sum));
        int most = markers.stream()
                .filter(marker -> roleOf(marker) == TierRole.UNKNOWN)
                .mapToInt(marker -> items.getOrDefault(marker, 0))
                .max()
                .orElse(0);
        // The text comes first, but glosses and translations have more items.
        return markers.stream()
                .filter(marker -> roleOf(marker) == TierRole.UNKNOWN && 3 * items.getOrDefault(marker, 0) >= most)
                .findFirst()
                .or(() -> markers.stream().findFirst());
    }

    /** A line is aligned with the words or the morphemes above it if it mostly has as many items, or if its name says that it is. */
    private void findAlignedLines() {
        Map<String, List<Boolean>> likeWords = new HashMap<>();
        Map<String, List<Boolean>> likeMorphemes = new HashMap<>();
        ToolboxField top = null;
        int morphemeCount = -1;
        for (ToolboxField field : sample) {
            String marker = field.marker();
            int items = field.items().size();
            if (marker.equals(words)) {
                top = field;
                morphemeCount = -1;
            } else if (marker.equals(morphemes)) {
                morphemeCount = items;
            } else if (startsRecord(marker) || roleOf(marker) == TierRole.TRANSLATION) {
                top = null;
            } else if (top != null && items > 0 && !marker.equals(text)) {
                likeWords
                        .computeIfAbsent(marker, unused -> new ArrayList<>())
                        .add(InterlinearColumns.hasOneUnderEach(top, field));
                if (morphemeCount > 0) {
                    likeMorphemes
                            .computeIfAbsent(marker, unused -> new ArrayList<>())
                            .add(items == morphemeCount);
                }
            }
        }
        likeWords.forEach((marker, asWords) -> {
            List<Boolean> asMorphemes = likeMorphemes.getOrDefault(marker, List.of());
            long wordFits = FileSample.count(asWords, fits -> fits);
            long morphemeFits = FileSample.count(asMorphemes, fits -> fits);
            boolean mayBeAligned = List.of(TierRole.UNKNOWN, TierRole.ASIDE, TierRole.REFERENCE)
                    .contains(roleOf(marker));
            if (roleOf(marker).describesWords()
                    || (mayBeAligned
                            && 2 * Math.max(wordFits, morphemeFits) > count(marker)
                            && 2 * count(marker) >= count(words))) {
                (!asMorphemes.isEmpty() && morphemeFits >= wordFits ? ofMorphemes : ofWords).add(marker);
            }
        });
    }
}
