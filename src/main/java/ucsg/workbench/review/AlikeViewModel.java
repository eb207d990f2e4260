package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import ucsg.pack.Progress;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;

/**
 * The preview of one choice in all the places where it can be made.
 *
 * @param <P> a place
 */
final class AlikeViewModel<P> {
    /** {@code outcome} says what would come of the choice at some of the places. */
    record Found<P>(List<P> places, Predicate<P> hasSameWords, Function<List<P>, String> outcome) {}

    final BooleanProperty previewing = new SimpleBooleanProperty();
    /** Empty until it has been found. */
    final ObjectProperty<Optional<Found<P>>> found = new SimpleObjectProperty<>(Optional.empty());

    final Job looking;
    private final Session session;
    private final Consumer<List<P>> settling;

    /** {@code settling} makes the choice at some places, as one action. */
    AlikeViewModel(Session session, Consumer<List<P>> settling) {
        this.session = session;
        this.settling = settling;
        looking = session.scheduler().job();
        session.onSchemeChange(this::close);
        session.onCorpusChange(this::close);
    }

    void open(Function<Progress, Found<P>> search) {
        previewing.set(true);
        looking.start("Looking for the same difference", search, all -> found.set(Optional.of(all)));
    }

    void close() {
        looking.cancel();
        previewing.set(false);
        found.set(Optional.empty());
    }

    void settle(List<P> places) {
        if (places.isEmpty()) {
            session.notice()
                    .set(looking.isRunning() ? "Nothing is changed before the preview is there" : "Tick a place first");
            return;
        }
        session.requireOwnPack();
        close();
        settling.accept(places);
    }
}
