package ucsg.project.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Hands over the hits that a slow search has found so far, so that the first can be read while it goes on. For one search. */
public final class EarlyHits {
    private final List<Hit> found = new ArrayList<>();
    private final Consumer<Concordance> listener;
    private final long began = System.nanoTime();
    private long dueAfter;
    private int handedOver;

    /** The listener is called on the search's thread: after a wait, and then ever more seldom. */
    public EarlyHits(Duration wait, Consumer<Concordance> listener) {
        this.listener = listener;
        dueAfter = wait.toNanos();
    }

    /** Runs a search, and gives its first hits in the order of the text. */
    public Concordance of(Search search, Function<Search, Stream<Hit>> finding, int most) {
        Search watched = new Search(search.project(), search.scope(), (stage, fraction) -> {
            search.progress().reached(stage, fraction);
            handOverIfDue(search);
        });
        return Concordance.of(search, finding.apply(watched).peek(found::add), HitOrder.TEXT, Alphabet.GENERAL, most);
    }

    private void handOverIfDue(Search search) {
        long passed = System.nanoTime() - began;
        if (found.size() > handedOver && passed >= dueAfter) {
            handedOver = found.size();
            dueAfter = 2 * passed;
            Concordance some = Concordance.of(search, found.stream(), HitOrder.TEXT, Alphabet.GENERAL, handedOver);
            listener.accept(new Concordance(some.columns(), some.lines(), OptionalLong.empty()));
        }
    }
}
