package ucsg.format.transcript;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.format.base.ReaderContext;
import ucsg.format.io.LineFault;

/** Finds the tiers that the user means. */
final class TierChoice {
    private TierChoice() {}

    /**
     * Those that the user named, alone or with commas between; empty if none was named. A name without {@code @} stands for
     * that tier of every speaker. Letter case matters only where it tells two tiers apart.
     *
     * @throws BadInputException if the file has no such tier
     */
    static List<String> among(List<String> tiers, ReaderContext context) {
        return context.columns().tier().stream()
                .flatMap(choice -> tiers.contains(choice)
                        ? Stream.of(choice)
                        : Stream.of(choice.split(",", -1)).map(String::strip))
                .flatMap(name -> {
                    List<String> meant = tiers.contains(name)
                            ? List.of(name)
                            : tiers.stream()
                                    .filter(tier -> Stream.of(tier, withoutSpeaker(tier))
                                            .anyMatch(one -> bare(one).equalsIgnoreCase(bare(name))))
                                    .toList();
                    if (meant.isEmpty()) {
                        throw context.lines()
                                .refusal(
                                        1,
                                        "expected a tier " + LineFault.quote(name) + ", but the file has "
                                                + (tiers.isEmpty() ? "none" : String.join(", ", tiers)));
                    }
                    return meant.stream();
                })
                .distinct()
                .toList();
    }

    /** The names to offer: each tier's own, after those that stand for several speakers' tiers. */
    static List<String> offered(List<String> tiers) {
        Map<String, Long> counts = tiers.stream()
                .collect(Collectors.groupingBy(TierChoice::withoutSpeaker, LinkedHashMap::new, Collectors.counting()));
        return Stream.concat(
                        counts.entrySet().stream()
                                .filter(kind -> kind.getValue() > 1)
                                .map(Map.Entry::getKey),
                        tiers.stream())
                .distinct()
                .toList();
    }

    /** Speakers are named after {@code @}, or before the names that come from FLEx. */
    static String withoutSpeaker(String tier) {
        int at = tier.indexOf('@');
        return at > 0
                ? tier.substring(0, at)
                : TierName.fromFlex(tier).isPresent() ? tier.substring(tier.lastIndexOf('_') + 1) : tier;
    }

    /** Without the mark that Toolbox or CHAT puts before it. */
    private static String bare(String name) {
        return name.replaceFirst("^[\\\\*%]", "");
    }
}
