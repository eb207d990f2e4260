package ucsg.workbench.review;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import ucsg.project.values.SearchScope;
import ucsg.project.values.SentenceFilter;

/** What the user is searching for, and where. */
final class SearchTerms {
    final StringProperty query = new SimpleStringProperty("");
    final BooleanProperty isPattern = new SimpleBooleanProperty();
    final ObjectProperty<SentenceFilter.Status> status = new SimpleObjectProperty<>(SentenceFilter.Status.ALL);
    final BooleanProperty flagged = new SimpleBooleanProperty();
    final StringProperty annotator = new SimpleStringProperty("");
    final StringProperty document = new SimpleStringProperty("");

    void onChange(Runnable listener) {
        for (ObservableValue<?> term : List.of(query, isPattern, status, flagged, annotator, document)) {
            term.addListener((same, old, now) -> listener.run());
        }
    }

    SearchScope scope() {
        return new SearchScope(status.get(), flagged.get(), annotator.get(), document.get());
    }

    /** Asks for some words, with no filter. */
    void askEverywhereFor(String words) {
        isPattern.set(false);
        status.set(SentenceFilter.Status.ALL);
        flagged.set(false);
        annotator.set("");
        document.set("");
        query.set(words);
    }
}
