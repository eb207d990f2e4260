package ucsg.workbench.review;

import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import ucsg.project.Project;
import ucsg.project.search.Attribute;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.Query;
import ucsg.project.search.Search;
import ucsg.project.values.SearchScope;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** All the hits of some words, by tag. They are counted after the first of them are on screen. */
final class HitTags {
    private static final int MOST_TAGS_TOLD = 6;

    final ObjectProperty<FrequencyTable> table = new SimpleObjectProperty<>(FrequencyTable.EMPTY);

    private final Session session;
    private final Job job;

    HitTags(Session session) {
        this.session = session;
        job = session.scheduler().job();
    }

    void count(Query asked, SearchScope scope) {
        Project project = session.project();
        job.start(
                "Counting",
                progress -> asked.count(new Search(project, scope, progress), Attribute.named(List.of("tag"), project)),
                table::set);
    }

    void clear() {
        job.cancel();
        table.set(FrequencyTable.EMPTY);
    }

    /** As in: Tagged DTQ (412), CJT (3). Empty if no hit is checked. */
    String told() {
        List<FrequencyTable.Row> rows = table.get().checkedOnly().rows();
        return rows.isEmpty()
                ? ""
                : rows.stream()
                        .limit(MOST_TAGS_TOLD)
                        .map(row -> row.key().values().get(0) + " (" + Wording.count(row.count()) + ")")
                        .collect(Collectors.joining(", ", "Tagged ", rows.size() > MOST_TAGS_TOLD ? ", …" : ""));
    }
}
