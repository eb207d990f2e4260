package ucsg.workbench.queue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import ucsg.pack.Engines;
import ucsg.parser.Model;
import ucsg.project.learning.ParseConfidences;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceFilter;
import ucsg.project.values.SentenceList;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Job;
import ucsg.workbench.session.Session;

/** Which sentences are listed, in what order, and which one is on screen. */
public final class QueueViewModel {
    /** The position of no sentence. */
    public static final long NOWHERE = 0;

    /** More than an annotator can pass while they are being encoded. */
    private static final int AHEAD = 8;

    private final Session session;
    private final BackgroundRetraining retraining;

    /** The work of rating all sentences for an order by certainty. */
    final Job rating;

    private final ObjectProperty<SentenceFilter.Status> status = new SimpleObjectProperty<>(SentenceFilter.Status.ALL);
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Optional<ListedDocuments>> documents = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<QueueOrder> order = new SimpleObjectProperty<>(QueueOrder.TEXT);
    private final ReadOnlyObjectWrapper<List<String>> steps;
    private final ObjectProperty<List<String>> taken;
    private final ObjectProperty<String> listedStep;
    private final ReadOnlyObjectWrapper<SentenceList> listing;
    private final ReadOnlyLongWrapper current = new ReadOnlyLongWrapper(NOWHERE);
    private long changes;
    private @Nullable ParseConfidences certainties;
    /** The place of the current sentence, or of the last one shown if the current one is not listed. */
    private int place = -1;

    public QueueViewModel(Session session, BackgroundRetraining retraining) {
        this.session = session;
        this.retraining = retraining;
        rating = session.scheduler().job();
        steps = new ReadOnlyObjectWrapper<>(
                List.copyOf(session.countsByStep().get().keySet()));
        taken = new SimpleObjectProperty<>(steps.get());
        listedStep = new SimpleObjectProperty<>(steps.get().get(0));
        listing = new ReadOnlyObjectWrapper<>(filtered());
        listedStep.subscribe((old, now) -> {
            certainties = null;
            refilter();
            if (order.get() != QueueOrder.TEXT) {
                reorder();
            }
        });
        status.subscribe((old, now) -> refilter());
        search.subscribe((old, now) -> refilter());
        documents.subscribe((old, now) -> refilter());
        order.subscribe((old, now) -> reorder());
        retraining.model().subscribe((old, now) -> rateAgain());
        session.onChange(sentence -> {
            listing.get().update(sentence);
            changes++;
        });
        session.onCorpusChange(() -> {
            followSteps();
            relist();
            rateAgain();
        });
    }

    /** The steps that the project works on, in their order. */
    public ReadOnlyObjectProperty<List<String>> steps() {
        return steps.getReadOnlyProperty();
    }

    /**
     * The steps that the annotator takes each sentence through, at first all of the {@link #steps}. A sentence is waiting if it is
     * unchecked in any of them. Changing them costs nothing, and leaves the list as it is.
     */
    public ObjectProperty<List<String>> taken() {
        return taken;
    }

    /** The step by whose {@link #status} the list is filtered, and by whose doubts it is ordered. */
    public ObjectProperty<String> listedStep() {
        return listedStep;
    }

    public ObjectProperty<SentenceFilter.Status> status() {
        return status;
    }

    public StringProperty search() {
        return search;
    }

    /** Absent while the sentences of all documents are listed. */
    public ObjectProperty<Optional<ListedDocuments>> documents() {
        return documents;
    }

    public ObjectProperty<QueueOrder> order() {
        return order;
    }

    public ReadOnlyObjectProperty<SentenceList> listing() {
        return listing.getReadOnlyProperty();
    }

    /** The position of the sentence on screen, which need not be listed. */
    public ReadOnlyLongProperty current() {
        return current.getReadOnlyProperty();
    }

    public void show(long position) {
        int listed = listing.get().placeOf(position);
        place = listed < 0 ? place : listed;
        current.set(position);
    }

    /** Shows the sentence at a position, or else a neighbour, or else the first that is waiting. */
    public void showNear(long position) {
        if (position == NOWHERE) {
            showFirst();
        } else {
            show(session.project()
                    .sentences()
                    .near(position)
                    .map(ProjectSentence::position)
                    .orElse(NOWHERE));
        }
    }

    /** Moves up or down the list, as far as it goes. */
    public void step(int rows) {
        if (listing.get().size() > 0) {
            showPlace(Math.max(0, Math.min(listing.get().size() - 1, place + rows)));
        }
    }

    /** Moves on to the next sentence that is waiting. */
    public void advance() {

        int next = listing.get().nextWaiting(taken.get(), placeBeforeNext());
        if (next >= 0) {
            showPlace(next);
        } else if (status.get() == SentenceFilter.Status.SKIPPED
                && place + 1 < listing.get().size()) {
            step(1);
        } else {
            session.notice().set("No sentence in the list is waiting to be checked");
        }
    }

    /** The positions of the sentences that accepting or stepping would show next, the soonest first. */
    public List<Long> upcoming() {
        SentenceList listed = listing.get();
        int waiting = placeBeforeNext();
        IntStream.Builder places = IntStream.builder();
        for (int rows = 1; rows <= AHEAD; rows++) {
            waiting = listed.nextWaiting(taken.get(), waiting);
            places.add(waiting).add(place + rows).add(place - rows);
        }
        return places.build()
                .filter(near -> near >= 0 && near < listed.size())
                .distinct()
                .mapToObj(listed::positionAt)
                .toList();
    }

    /** An order by certainty changes with each retraining, so its head is always what comes next. */
    private int placeBeforeNext() {
        return order.get() == QueueOrder.TEXT ? place : -1;
    }

    private void showFirst() {
        if (listing.get().size() > 0) {
            showPlace(Math.max(0, listing.get().nextWaiting(taken.get(), -1)));
        }
    }

    private void showPlace(int shown) {
        place = shown;
        current.set(listing.get().positionAt(shown));
    }

    private void followSteps() {
        List<String> now = List.copyOf(session.countsByStep().get().keySet());
        if (!now.equals(steps.get())) {
            steps.set(now);
            if (!now.contains(listedStep.get())) {
                listedStep.set(now.get(0));
            }
        }
    }

    private SentenceList filtered() {
        SentenceList all = session.project()
                .sentences()
                .list(new SentenceFilter(status.get(), search.get(), listedStep.get()), steps.get());
        return documents
                .get()
                .map(chosen -> all.within(session.project().documents().list().stream()
                        .filter(chosen.test())
                        .map(DocumentEntry::id)
                        .collect(Collectors.toSet())))
                .orElse(all);
    }

    private void refilter() {
        relist();
        if (place < 0) {
            showFirst();
        }
    }

    private void reorder() {
        if (order.get() == QueueOrder.TEXT) {
            rating.cancel();
            relist();
        } else {
            long shown = current.get();
            long changesBefore = changes;
            rate(() -> {
                if (current.get() == shown && changes == changesBefore) {
                    showFirst();
                }
            });
        }
    }

    private void rateAgain() {
        if (order.get() != QueueOrder.TEXT && !rating.isRunning()) {
            rate(() -> {});
        }
    }

    private void rate(Runnable then) {
        Model model = retraining.model().get();
        Optional<Engines> others =
                Optional.of(session.pack().engines()).filter(any -> order.get() == QueueOrder.MOST_DISPUTED);
        String ratedStep = listedStep.get();
        rating.start(
                "Ordering the queue",
                progress -> ParseConfidences.of(session.project().sentences(), ratedStep, model, others, progress),
                rated -> {
                    certainties = rated;
                    relist();
                    then.run();
                });
    }

    private void relist() {
        List<ProjectSentence> unsaved = session.unsaved();
        SentenceList listed = filtered();
        unsaved.forEach(listed::update);
        ParseConfidences rated = certainties;
        if (rated != null && order.get() != QueueOrder.TEXT) {
            int sign = order.get() == QueueOrder.CONFIDENT_FIRST ? -1 : 1;
            listed = listed.sortedBy(position -> sign * rated.at(position));
        }
        place = listed.placeOf(current.get());
        listing.set(listed);
    }
}
