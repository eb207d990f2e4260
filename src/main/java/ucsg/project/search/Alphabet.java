package ucsg.project.search;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import ucsg.project.Project;
import ucsg.project.store.ProjectSettings.Setting;

/**
 * An alphabetical order, by Unicode's collation. Capitals make no difference.
 *
 * @param language a tag such as {@code sv}, whose å comes after z; or empty for the general order, which covers every script
 */
public record Alphabet(String language) {
    public static final Alphabet GENERAL = new Alphabet("");

    /** The one that was last chosen for a project. */
    public static Alphabet of(Project project) {
        return new Alphabet(project.settings().get(Setting.ALPHABET).orElse(""));
    }

    /** The general order, and then each language that ICU has one for. */
    public static List<Alphabet> all() {
        return Stream.concat(
                        Stream.of(GENERAL),
                        Stream.of(Collator.getAvailableULocales())
                                .filter(locale -> locale.getCountry().isEmpty())
                                .map(locale -> new Alphabet(locale.toLanguageTag()))
                                .sorted(Comparator.comparing(Alphabet::name)))
                .toList();
    }

    public String name() {
        return language.isEmpty() ? "General" : ULocale.forLanguageTag(language).getDisplayName(ULocale.ENGLISH);
    }

    public void chooseFor(Project project) {
        project.settings().set(Setting.ALPHABET, Optional.of(language).filter(tag -> !tag.isEmpty()));
    }

    /**
     * Gives bytes whose unsigned order is that of the first words, then of the second, and so on. An empty word comes first.
     * The function caches, and is for one thread.
     */
    Function<List<String>, byte[]> sortKeys() {
        Collator collator = Collator.getInstance(ULocale.forLanguageTag(language));
        collator.setStrength(Collator.SECONDARY);
        Map<String, byte[]> known = new HashMap<>();
        return words -> {
            ByteArrayOutputStream key = new ByteArrayOutputStream();
            for (String word : words) {
                // A collation key ends with its only zero, so one word's key never runs into the next.
                key.writeBytes(known.computeIfAbsent(
                        word, text -> collator.getCollationKey(text).toByteArray()));
            }
            return key.toByteArray();
        };
    }
}
