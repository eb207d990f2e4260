package ucsg.project.values;

/**
 * The sentences that a search looks at.
 *
 * @param annotator someone who has checked them; blank for anyone or nobody
 * @param document a {@link DocumentFilter}, such as a part of their document's name; blank for any document
 */
public record SearchScope(SentenceFilter.Status status, boolean flagged, String annotator, String document) {
    public static final SearchScope ALL = of(SentenceFilter.Status.ALL);

    public SearchScope with(SentenceFilter.Status other) {
        return new SearchScope(other, flagged, annotator, document);
    }

    public static SearchScope of(SentenceFilter.Status status) {
        return new SearchScope(status, false, "", "");
    }
}
