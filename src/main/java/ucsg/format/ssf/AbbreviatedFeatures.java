package ucsg.format.ssf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ucsg.format.base.SourceMetadata;

/**
 * A lemma and features in an SSF feature structure. Its {@code af} has the root, and then category, gender, number,
 * person, case, vibhakti and tense-aspect-modality, between commas. Features that do not fit there are also written whole, as
 * {@code feats}.
 */
final class AbbreviatedFeatures {
    static final String ATTRIBUTE = "af";

    /** The names that the Indian treebanks give these features in CoNLL. */
    private static final List<String> NAMES = List.of("cat", "gen", "num", "pers", "case", "vib", "tam");

    private AbbreviatedFeatures() {}

    static String lemmaIn(String structure) {
        return slotsOf(structure).get(0);
    }

    static String withLemma(String structure, String lemma) {
        List<String> slots = slotsOf(structure);
        slots.set(0, lemma);
        return with(structure, slots);
    }

    /** The pairs, in the order of their names. */
    static String featuresIn(String structure) {
        String whole = FeatureStructure.get(structure, SourceMetadata.FEATURES);
        List<String> slots = slotsOf(structure);
        return !whole.isEmpty()
                ? whole
                : IntStream.range(0, NAMES.size())
                        .filter(at -> !slots.get(at + 1).isEmpty())
                        .mapToObj(at -> NAMES.get(at) + "=" + slots.get(at + 1))
                        .sorted()
                        .collect(Collectors.joining("|"));
    }

    static String withFeatures(String structure, String features) {
        List<String> slots = slotsOf(structure);
        for (String name : NAMES) {
            slots.set(
                    1 + NAMES.indexOf(name),
                    Stream.of(features.split("\\|", -1))
                            .filter(pair -> pair.startsWith(name + "=") && !pair.contains(","))
                            .map(pair -> pair.substring(name.length() + 1))
                            .findFirst()
                            .orElse(""));
        }
        String changed = with(FeatureStructure.with(structure, SourceMetadata.FEATURES, ""), slots);
        return featuresIn(changed).equals(features)
                ? changed
                : FeatureStructure.with(changed, SourceMetadata.FEATURES, features);
    }

    /** Commas beyond the seventh are the root's own, as in the {@code af} of a comma. */
    private static List<String> slotsOf(String structure) {
        List<String> parts = List.of(FeatureStructure.get(structure, ATTRIBUTE).split(",", -1));
        int rootParts = Math.max(1, parts.size() - NAMES.size());
        List<String> slots = new ArrayList<>(List.of(String.join(",", parts.subList(0, rootParts))));
        slots.addAll(parts.subList(rootParts, parts.size()));
        slots.addAll(Collections.nCopies(1 + NAMES.size() - slots.size(), ""));
        return slots;
    }

    private static String with(String structure, List<String> slots) {
        return FeatureStructure.with(
                structure, ATTRIBUTE, slots.stream().allMatch(String::isEmpty) ? "" : String.join(",", slots));
    }
}
