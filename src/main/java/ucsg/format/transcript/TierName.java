package ucsg.format.transcript;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A tier's name without its speaker, and what the tier holds. */
record TierName(String name, TierRole role) {
    /** ELAN names the tiers that it takes from FLEx by speaker, level, type and language, as in {@code A_morph-gls-en}. */
    private static final Pattern FROM_FLEX =
            Pattern.compile("(?i)(text|paragraph|phrase|word|morph|transcription|translation)s?"
                    + "-(txt|gls|lit|note|segnum|pos|msa|cf|hn|type|variantTypes)(?:-([^@]*+))?(?:@|$)");

    /** Gives the first tier of each role the role's plain name. The others keep their own. */
    static final class PlainNames {
        private final Map<TierRole, TierName> firsts = new EnumMap<>(TierRole.class);

        String of(TierName tier) {
            String plain = tier.role().plainName;
            if (!plain.isEmpty()
                    && firsts.computeIfAbsent(tier.role(), role -> tier).equals(tier)) {
                return plain;
            }
            String own = tier.name()
                    .replaceAll("[^\\p{L}\\p{M}\\p{N}.-]++", "_")
                    .replaceAll("^[_.-]++|(?<![_.-])[_.-]++$", "");
            return own.isEmpty() || own.equals(plain) || own.equals("text") ? own + "_2" : own;
        }
    }

    static TierName of(String name) {
        return fromFlex(name).orElseGet(() -> new TierName(name, TierRole.of(name)));
    }

    static Optional<TierName> fromFlex(String name) {
        Matcher parts = FROM_FLEX.matcher(name);
        return parts.find()
                ? Optional.of(ofFlex(
                        parts.group(1).toLowerCase(Locale.ROOT),
                        parts.group(2),
                        requireNonNullElse(parts.group(3), "")))
                : Optional.empty();
    }

    /** The tier of FLEx's items of one type and language, in phrases, words or morphs. */
    static TierName ofFlex(String level, String type, String language) {
        boolean isInWord = level.equals("word") || level.equals("morph");
        TierRole role = switch (type) {
            case "txt" -> level.equals("morph") ? TierRole.MORPHEMES : isInWord ? TierRole.WORDS : TierRole.TEXT;
            case "gls" -> isInWord ? TierRole.GLOSS : TierRole.TRANSLATION;
            case "pos", "msa" -> TierRole.PART_OF_SPEECH;
            case "cf" -> TierRole.LEMMA;
            case "segnum" -> TierRole.REFERENCE;
            default -> TierRole.ASIDE;
        };
        return new TierName(
                role == TierRole.ASIDE ? type : (role.plainName.isEmpty() ? type : role.plainName) + "_" + language,
                role);
    }
}
