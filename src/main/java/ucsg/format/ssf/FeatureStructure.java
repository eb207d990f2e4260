package ucsg.format.ssf;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import ucsg.format.base.MarkupTag;

/** The text of an SSF feature structure, such as {@code <fs name='NP' drel='k1:VGF'>}. A change leaves the rest as it was written. */
final class FeatureStructure {
    /** A character of a feature's name. */
    static final String NAME = "[\\w\\p{L}\\p{M}-]";

    /** A value may hold its own quote, as the name of a quotation mark does. Older files have no quotes, and a slash between features. */
    private static final Pattern FEATURE =
            Pattern.compile("[\\s/]?(?<!" + NAME + ")(" + NAME + "++)=(?:(['\"])(.{0,2000}?)\\2(?=[\\s/]*+(?:" + NAME
                    + "++=|>|$))" + "|([^\\s>]{0,2000}?)(?=[\\s>]|/\\w++=|/>|$))");

    private FeatureStructure() {}

    /** A feature's value; empty if there is none. */
    static String get(String features, String name) {
        return find(features, name)
                .map(found -> MarkupTag.unescape(found.group(found.group(3) == null ? 4 : 3)))
                .orElse("");
    }

    static List<String> namesIn(String features) {
        return FEATURE.matcher(features).results().map(found -> found.group(1)).toList();
    }

    /** The text with another value for a feature, or without the feature if the value is empty. */
    static String with(String features, String name, String value) {
        if (get(features, name).equals(value)) {
            return features;
        }
        String written = value.isEmpty()
                ? ""
                : " " + name + "='" + MarkupTag.escape(value).replace("'", "&apos;") + "'";
        Optional<MatchResult> old = find(features, name);
        if (old.isPresent()) {
            String changed = features.substring(0, old.get().start())
                    + written
                    + features.substring(old.get().end());
            return changed.matches("<(fs)?\\s*/?>") ? "" : changed.replaceFirst("^< ", "<");
        }
        int end = features.length() - (features.endsWith("/>") ? 2 : 1);
        return features.endsWith(">")
                ? features.substring(0, end) + written + features.substring(end)
                : (features + " <fs" + written + ">").strip();
    }

    private static Optional<MatchResult> find(String features, String name) {
        return features.contains(name + "=")
                ? FEATURE.matcher(features)
                        .results()
                        .filter(found -> found.group(1).equals(name))
                        .findFirst()
                : Optional.empty();
    }
}
