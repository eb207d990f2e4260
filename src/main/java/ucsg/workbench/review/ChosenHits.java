package ucsg.workbench.review;

import java.util.HashSet;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import ucsg.project.search.Concordance;
import ucsg.project.search.Hit;
import ucsg.spans.Spans;

/** Which of the listed hits are ticked for a change. At first, all are. */
final class ChosenHits {
    /** Names a hit across searches, while its sentence's analysis changes. Only spans, which nest, need their end. */
    record HitKey(long position, int start, int end) {
        static HitKey of(Hit hit) {
            boolean mayNest = hit.layers().stream().anyMatch(found -> Spans.isSpanLayer(found.layer()));
            return new HitKey(hit.sentence().position(), hit.start(), mayNest ? hit.end() : 0);
        }
    }

    final ObservableSet<HitKey> unchosen = FXCollections.observableSet(new HashSet<>());
    private final ObservableValue<Concordance> concordance;

    ChosenHits(ObservableValue<Concordance> concordance) {
        this.concordance = concordance;
    }

    void chooseAll() {
        unchosen.clear();
    }

    boolean isChosen(Hit hit) {
        return !unchosen.contains(HitKey.of(hit));
    }

    void toggle(Hit hit) {
        if (!unchosen.remove(HitKey.of(hit))) {
            unchosen.add(HitKey.of(hit));
        }
    }

    void toggleAll() {
        if (unchosen.isEmpty()) {
            concordance.getValue().hits().forEach(this::toggle);
        } else {
            unchosen.clear();
        }
    }

    List<Hit> list() {
        return concordance.getValue().hits().stream().filter(this::isChosen).toList();
    }
}
