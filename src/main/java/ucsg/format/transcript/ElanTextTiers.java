package ucsg.format.transcript;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import ucsg.format.base.FileSample;

/** Guesses which of ELAN's tiers hold the text: one for each speaker. */
final class ElanTextTiers {
    private static final Pattern NUMBERED = Pattern.compile("\\S*[0-9][a-z]?");
    /** The worst rank: that of a tier which describes or divides a likelier one. */
    private static final int UNDER_TEXT = 4;

    private ElanTextTiers() {}

    static List<ElanTier> among(List<ElanTier> tiers) {
        List<ElanTier> texts = new ArrayList<>();
        for (ElanTier tier : tiers.stream()
                .filter(ElanTextTiers::mayBeText)
                .sorted(Comparator.comparingInt(ElanTextTiers::rankOf).thenComparingInt(ElanTextTiers::depthOf))
                .toList()) {
            if (texts.stream().noneMatch(text -> areOfOneSpeech(tier, text))
                    && (texts.isEmpty() || isLike(tier, texts))) {
                texts.add(tier);
            }
        }
        return texts.isEmpty()
                ? tiers.stream()
                        .filter(tier -> !tier.values().isEmpty() && !isReference(tier))
                        .limit(1)
                        .toList()
                : texts;
    }

    /** Whether a tier only numbers the utterances, whatever its name. */
    static boolean isReference(ElanTier tier) {
        List<String> values = tier.values();
        return tier.name.role() == TierRole.REFERENCE
                ? values.isEmpty()
                        || FileSample.mostly(
                                values,
                                value -> !value.contains(" ")
                                        || NUMBERED.matcher(value.substring(value.lastIndexOf(' ') + 1))
                                                .matches())
                : !tier.children.isEmpty()
                        && tier.bond == ElanTier.Bond.NONE
                        && FileSample.mostly(values, NUMBERED.asMatchPredicate());
    }

    private static boolean mayBeText(ElanTier tier) {
        return List.of(TierRole.TEXT, TierRole.WORDS, TierRole.UNKNOWN, TierRole.REFERENCE)
                        .contains(tier.name.role())
                && !tier.values().isEmpty()
                && !isReference(tier)
                && !tier.hasVocabulary;
    }

    /** A tier of words is the text only if there is none of sentences. */
    private static int rankOf(ElanTier tier) {
        ElanTier parent = tier.parent;
        boolean isUnderText = parent != null && mayBeText(parent);
        return switch (tier.name.role()) {
            case TEXT -> tier.isNamedForRole ? 0 : isUnderText ? UNDER_TEXT : 1;
            case WORDS -> isUnderText ? UNDER_TEXT : 3;
            default ->
                isUnderText
                                || (parent != null
                                        && parent.withDescriptions().stream()
                                                .anyMatch(other -> other.name.role() == TierRole.WORDS))
                        ? UNDER_TEXT
                        : tier.base().divisions().stream().anyMatch(other -> other.name.role() == TierRole.WORDS)
                                        && !tier.equals(tier.base())
                                ? UNDER_TEXT
                                : 2;
        };
    }

    private static int depthOf(ElanTier tier) {
        return tier.parent == null ? 0 : 1 + depthOf(tier.parent);
    }

    /** Whether a further tier is another speaker's counterpart of those found so far, and not some other kind of annotation. */
    private static boolean isLike(ElanTier tier, List<ElanTier> texts) {
        ElanTier first = texts.get(0);
        if (rankOf(tier) == 0 || rankOf(tier) == UNDER_TEXT) {
            return rankOf(tier) == 0;
        }
        return tier.speaker().isEmpty()
                ? first.speaker().isEmpty() && tier.type.equals(first.type) && rankOf(tier) == rankOf(first)
                : texts.stream().noneMatch(text -> text.speaker().equals(tier.speaker()));
    }

    private static boolean areOfOneSpeech(ElanTier tier, ElanTier text) {
        if (tier.base().equals(text.base()) || tier.isUnder(text.base()) || text.isUnder(tier.base())) {
            return true;
        }
        if (tier.speaker().isEmpty() || text.speaker().isEmpty()) {
            return liesWithin(tier, text) && liesWithin(text, tier);
        }
        // People interrupt one another, but not themselves.
        return tier.speaker().equals(text.speaker()) && liesWithin(tier, text);
    }

    private static boolean liesWithin(ElanTier tier, ElanTier other) {
        return FileSample.mostly(tier.entries, entry -> other.at(entry.middle()).isPresent());
    }
}
