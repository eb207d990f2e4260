package ucsg.project.values;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ucsg.lexicon.SearchFolding;

/**
 * Chooses documents, by a text that a user types. That is a part of a name, or conditions with commas between, all of which must
 * hold: {@code genre=news|fiction, licence!=none}. Values match whole, and an empty one means that there is none. Letter case and
 * accents are ignored, as in any search.
 */
public final class DocumentFilter implements Predicate<DocumentEntry> {
    /** A comma inside a value has no condition after it. */
    private static final Pattern BETWEEN_CONDITIONS = Pattern.compile(",(?=[^,=]+=)");

    private static final Pattern CONDITION = Pattern.compile("(?s)([^=]*[^=!])(!?)=(.*)");

    private final Predicate<DocumentEntry> wanted;

    /** A blank text chooses every document. */
    public DocumentFilter(String text) {
        wanted = text.isBlank()
                ? document -> true
                : nameHas(text)
                        .or(BETWEEN_CONDITIONS
                                .splitAsStream(text.strip())
                                .map(DocumentFilter::conditionOf)
                                .reduce(Predicate::and)
                                .orElse(document -> false));
    }

    @Override
    public boolean test(DocumentEntry document) {
        return wanted.test(document);
    }

    /** The ids of the chosen ones among some documents. */
    public Set<Long> idsAmong(List<DocumentEntry> documents) {
        return documents.stream().filter(this).map(DocumentEntry::id).collect(Collectors.toSet());
    }

    private static Predicate<DocumentEntry> conditionOf(String text) {
        Matcher condition = CONDITION.matcher(text);
        if (!condition.matches()) {
            return nameHas(text.strip());
        }
        String field = condition.group(1).strip();
        // The whole text counts too, for a value that has a bar in it.
        Set<String> values = Stream.concat(
                        Stream.of(condition.group(3)),
                        Stream.of(condition.group(3).split("\\|", -1)))
                .map(value -> SearchFolding.of(value.strip()))
                .collect(Collectors.toSet());
        Predicate<DocumentEntry> has =
                document -> values.contains(SearchFolding.of(document.fields().entrySet().stream()
                        .filter(own -> own.getKey().equalsIgnoreCase(field))
                        .map(own -> own.getValue().strip())
                        .findFirst()
                        .orElse("")));
        return condition.group(2).isEmpty() ? has : has.negate();
    }

    private static Predicate<DocumentEntry> nameHas(String text) {
        String part = SearchFolding.of(text);
        return document -> SearchFolding.of(document.name()).contains(part);
    }
}
