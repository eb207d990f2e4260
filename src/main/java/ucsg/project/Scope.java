package ucsg.project;

/**
 * The sentences that a search looks at.
 *
 * @param annotator someone who has checked them; blank for anyone or nobody
 * @param document a part of their document's name, in any letter case; blank for any document
 */
public record Scope(Filter.Status status, boolean flagged, String annotator, String document) {
    public static final Scope ALL = of(Filter.Status.ALL);

    public static Scope of(Filter.Status status) {
        return new Scope(status, false, "", "");
    }
}
