package ucsg.workbench.review;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import ucsg.annotation.Annotation;
import ucsg.annotation.Fact;
import ucsg.annotation.Layer;
import ucsg.project.team.Adjudication;
import ucsg.project.team.Disagreement;
import ucsg.project.team.SettlingAlike;
import ucsg.project.values.ProjectSentence;
import ucsg.project.values.SentenceAnalyses;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.session.BackgroundRetraining;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Settles the shown dispute a difference at a time. Each choice is stored at once. */
final class DifferenceChoices {
    /** The shown dispute, with the choices made in it so far. */
    final ObjectProperty<Optional<Adjudication>> adjudication = new SimpleObjectProperty<>(Optional.empty());
    /** The place of the disagreement that the keys act on. */
    final IntegerProperty cursor = new SimpleIntegerProperty();

    final AlikeViewModel<SettlingAlike.Place> alike;
    private final Session session;
    private final BackgroundRetraining retraining;
    private final EditorViewModel editor;
    private final Runnable refresh;

    /** {@code refresh} reads the disputes again after a change. */
    DifferenceChoices(
            Session session,
            BackgroundRetraining retraining,
            EditorViewModel editor,
            ObservableValue<Optional<SentenceAnalyses>> shown,
            Runnable refresh) {
        this.session = session;
        this.retraining = retraining;
        this.editor = editor;
        this.refresh = refresh;
        alike = new AlikeViewModel<>(session, this::settleAlike);
        shown.subscribe(now -> {
            alike.close();
            adjudication.set(now.filter(SentenceAnalyses::isDisputed)
                    .map(dispute -> Adjudication.of(session.project(), dispute.sentence(), dispute.step())));
            cursor.set(0);
            adjudication.get().ifPresent(this::moveToOpen);
        });
    }

    /** Moves to a layer's disagreement over a token, or to the next after it. */
    void moveTo(Layer layer, int token) {
        List<Disagreement> all =
                adjudication.get().map(Adjudication::disagreements).orElse(List.of());
        IntStream.range(0, all.size())
                .filter(place -> all.get(place).layer().equals(layer)
                        && token < all.get(place).difference().end())
                .findFirst()
                .ifPresent(cursor::set);
    }

    Optional<Fact> firstFactAtCursor() {
        return adjudication
                .get()
                .flatMap(now -> now.disagreements().get(cursor.get()).difference().sides().stream()
                        .flatMap(List::stream)
                        .sorted()
                        .findFirst());
    }

    /** Moves to a later disagreement, or an earlier one, and round at the ends. */
    void moveCursor(int by) {
        adjudication
                .get()
                .ifPresent(now -> cursor.set(
                        Math.floorMod(cursor.get() + by, now.disagreements().size())));
    }

    /** Takes a version at the cursor, and goes on to the next open disagreement. To close the last one settles the dispute. */
    void choose(int version) {
        withChoice(version, (now, next) -> {
            int place = cursor.get();
            boolean settles = (next.open().isEmpty() && !now.open().isEmpty()) || !now.canKeepChoices();
            store(
                    settles ? "adjudicate" : "choose a version",
                    now.analyses().sentence(),
                    settles ? next.result() : next.choices());
            if (!settles) {
                moveOnFrom(place);
            }
        });
    }

    /** Opens the disagreement at the cursor again. */
    void takeBack() {
        adjudication.get().filter(Adjudication::canKeepChoices).ifPresent(now -> {
            int place = cursor.get();
            store(
                    "take back a choice",
                    now.analyses().sentence(),
                    now.takeBack(now.disagreements().get(place)).choices());
            adjudication
                    .get()
                    .ifPresent(next ->
                            cursor.set(Math.min(place, next.disagreements().size() - 1)));
        });
    }

    /** Settles the dispute with the versions that are outlined. */
    void accept() {
        adjudication
                .get()
                .ifPresent(now -> now.fault()
                        .ifPresentOrElse(
                                fault -> session.notice()
                                        .set("That cannot be accepted, since " + fault
                                                + ". Press Enter to make your own"),
                                () -> store("adjudicate", now.analyses().sentence(), now.result())));
    }

    /** Looks for the other places where a version at the cursor can be chosen. */
    void previewAlike(int version) {
        withChoice(version, (now, next) -> {
            Disagreement disagreement = now.disagreements().get(cursor.get());
            alike.open(progress -> {
                SettlingAlike found = SettlingAlike.of(session.project(), now, disagreement, version, progress);
                return new AlikeViewModel.Found<>(
                        found.places(), SettlingAlike.Place::hasSameWords, ticked -> outcomeOf(ticked, found.unfit()));
            });
        });
    }

    void previewAlike() {
        adjudication
                .get()
                .ifPresent(now -> previewAlike(now.takenIn(now.disagreements().get(cursor.get()))));
    }

    private static String outcomeOf(List<SettlingAlike.Place> ticked, int unfit) {
        Collection<Annotation> changes = SettlingAlike.changesAt(ticked).values();
        long settled = changes.stream().filter(Annotation::isChecked).count();
        return "settles " + Wording.count(settled, "dispute") + ", and leaves "
                + Wording.count(changes.size() - settled)
                + " with other differences"
                + (unfit == 0 ? "" : ". It would not be valid in " + Wording.count(unfit) + " more");
    }

    private void settleAlike(List<SettlingAlike.Place> places) {
        Map<ProjectSentence, Annotation> changes = SettlingAlike.changesAt(places);
        String sentences = Wording.count(changes.size(), "sentence");
        session.changeCorpus(project -> project.changeAll("settle alike in " + sentences, changes));
        refresh.run();
        editor.reload();
        retraining.catchUp();
        session.notice().set("Made that choice in " + sentences + "; one undo takes it back");
    }

    /** Gives an action the dispute before and after a choice at the cursor, unless that is refused. */
    private void withChoice(int version, BiConsumer<Adjudication, Adjudication> action) {
        adjudication.get().ifPresent(now -> {
            Disagreement disagreement = now.disagreements().get(cursor.get());
            if (version >= disagreement.versions().size()) {
                session.notice().set("There are only " + disagreement.versions().size() + " versions here");
                return;
            }
            Adjudication next = now.choose(disagreement, version);
            next.fault()
                    .ifPresentOrElse(
                            fault -> session.notice()
                                    .set("That cannot be taken, since " + fault
                                            + (now.open().size()
                                                            < now.disagreements()
                                                                    .size()
                                                    ? ". Backspace takes back another choice"
                                                    : "")),
                            () -> action.accept(now, next));
        });
    }

    private void moveOnFrom(int place) {
        adjudication.get().ifPresent(now -> {
            cursor.set(Math.min(place, now.disagreements().size() - 1));
            moveToOpen(now);
        });
    }

    /** Moves to the first open disagreement from the cursor on, if there is one. */
    private void moveToOpen(Adjudication now) {
        List<Disagreement> all = now.disagreements();
        IntStream.range(0, all.size())
                .map(ahead -> (cursor.get() + ahead) % all.size())
                .filter(place -> now.chosenIn(all.get(place)).isEmpty())
                .findFirst()
                .ifPresent(cursor::set);
    }

    void store(String action, ProjectSentence sentence, Annotation work) {
        session.change(action, sentence, sentence.with(work), work.isChecked() ? retraining::catchUp : () -> {});
        refresh.run();
        if (editor.shown()
                .get()
                .filter(onScreen -> onScreen.sentence().id() == sentence.id())
                .isPresent()) {
            editor.reload();
        }
    }
}
