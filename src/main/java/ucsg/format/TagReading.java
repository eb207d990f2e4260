package ucsg.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ucsg.format.base.NotationDetector;
import ucsg.format.base.UnresolvedSentence;
import ucsg.lexicon.Scheme;
import ucsg.syntax.Tag;

/** Reads one source's tags: by the user's map, or else in the notation that the user named or that the first tags show. */
final class TagReading {
    private static final int EXAMPLES = 6;
    /** So many unknown tags, or a tenth of the tokens, are no slips but another tag set. */
    private static final int MANY = 8;

    private static final int MOST_CACHED = 5000;

    private final Scheme scheme;
    private final NotationDetector notations;
    private final ReadOptions options;
    private final String own;
    private Optional<String> notation;

    /** What each written tag has been found to allow, in the notation {@link #cachedIn}. */
    private final Map<String, Optional<List<Tag>>> cache = new HashMap<>();

    private String cachedIn = "";

    TagReading(Scheme scheme, ReadOptions options) {
        this.scheme = scheme;
        this.options = options;
        notations = new NotationDetector(scheme.tagSet());
        own = scheme.tagSet().notations().get(0);
        notation = options.ignoresTags() ? Optional.empty() : options.notation().map(notations::named);
    }

    Optional<String> notation() {
        return notation;
    }

    /** Whether a sentence has tags for which a notation must be found first. */
    boolean needsNotationFor(UnresolvedSentence sentence) {
        notation = options.ignoresTags() ? notation : notation.or(() -> sentence.notation);
        return notation.isEmpty() && sentence.words.stream().anyMatch(word -> isUnmapped(word.tag()));
    }

    /** Whether a written tag is neither ignored nor mapped. */
    boolean isUnmapped(String tag) {
        return !tag.isEmpty()
                && !options.ignoresTags()
                && options.tagMap().read(tag).isEmpty();
    }

    /** Whether a written tag is one of the scheme's, in its own notation. */
    boolean isOwn(String tag) {
        return !scheme.tagSet().read(own, tag).isEmpty();
    }

    /** The tags of some sentences that are neither ignored nor mapped. */
    List<String> unmappedIn(Stream<UnresolvedSentence> sentences) {
        return sentences
                .flatMap(sentence -> sentence.words.stream())
                .map(UnresolvedSentence.Word::tag)
                .filter(this::isUnmapped)
                .toList();
    }

    /** Settles on the notation that knows most of these tags, and says so if another would do as well. */
    Optional<String> settleOn(List<String> written) {
        List<String> likeliest = notations.likeliest(written);
        notation = Optional.of(likeliest.get(0));
        return likeliest.size() == 1
                ? Optional.empty()
                : Optional.of("the tags could be " + String.join(" or ", likeliest) + ", and were read as "
                        + likeliest.get(0) + "; if that is wrong, name the tag set");
    }

    /** The one message for these tags, if they are of another tag set than any that the pack knows. */
    Optional<String> refusalOf(List<String> written) {
        List<String> unknown = written.stream()
                .filter(tag -> read(tag, Optional.empty()).isEmpty())
                .toList();
        List<String> distinct = unknown.stream().distinct().toList();
        long all = written.stream().distinct().count();
        if (distinct.size() < MANY
                && (distinct.size() < 2 || 10 * unknown.size() < written.size() || 4L * distinct.size() < all)) {
            return Optional.empty();
        }
        return Optional.of("the tags are of a set that the pack does not know: " + distinct.size() + " of " + all
                + " are unknown, such as "
                + String.join(" ", distinct.subList(0, Math.min(EXAMPLES, distinct.size())))
                + "; ignore them (--tags ignore), map them (--tags FILE), or add them to a project's scheme"
                + " (import --add-labels, or import --pack blank)");
    }

    /** The tags that a written one allows, which are none if it is ignored; absent if it is unknown. */
    Optional<List<Tag>> read(String written, Optional<String> declared) {
        String name = nameOf(declared);
        if (!name.equals(cachedIn) || cache.size() == MOST_CACHED) {
            cache.clear();
            cachedIn = name;
        }
        Optional<List<Tag>> tags = cache.get(written);
        if (tags == null) {
            tags = lookUp(written, declared);
            cache.put(written, tags);
        }
        return tags;
    }

    private Optional<List<Tag>> lookUp(String written, Optional<String> declared) {
        if (written.isEmpty() || options.ignoresTags()) {
            return Optional.of(List.of());
        }
        Optional<List<Tag>> mapped = options.tagMap().read(written);
        if (mapped.isPresent()) {
            return mapped;
        }
        List<Tag> tags = notations.read(nameOf(declared), written);
        // A tag that the project added is known in every notation.
        if (tags.isEmpty() && scheme.unedited().tagSet().read(own, written).isEmpty()) {
            tags = scheme.tagSet().read(own, written);
        }
        return Optional.of(tags.isEmpty() ? readLoosely(written, nameOf(declared)) : tags)
                .filter(found -> !found.isEmpty());
    }

    /** Taggers give a mark itself for its tag, whatever their notation. COCA joins alternatives with {@code _}. */
    private List<Tag> readLoosely(String written, String name) {
        if (written.chars().noneMatch(Character::isLetterOrDigit)) {
            return scheme.tagSet().notations().stream()
                    .map(other -> notations.read(other, written))
                    .filter(tags -> !tags.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        return name.equals("c7") ? notations.read(name, written.replace('_', '|')) : List.of();
    }

    String nameOf(Optional<String> declared) {
        return declared.orElse(notation.orElse(own));
    }
}
