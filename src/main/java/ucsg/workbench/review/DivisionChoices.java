package ucsg.workbench.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import ucsg.project.team.DivisionDispute;
import ucsg.project.team.DivisionsAlike;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** Settles the shown dispute over a division, alone or with its likes. */
final class DivisionChoices {
    /** Empty while the shown dispute is of another kind. */
    final ObjectProperty<Optional<DivisionDispute>> dispute = new SimpleObjectProperty<>(Optional.empty());

    final AlikeViewModel<DivisionsAlike.Place> alike;
    private final Session session;
    private final LongConsumer goOn;

    /** {@code goOn} is given the position of the chosen division, after a change. */
    DivisionChoices(Session session, LongConsumer goOn) {
        this.session = session;
        this.goOn = goOn;
        alike = new AlikeViewModel<>(session, this::settleAlike);
        dispute.subscribe(alike::close);
    }

    /** Takes the division at a place, from 0. */
    void choose(int division) {
        with(division, now -> settle(now, now.divisions().get(division)));
    }

    /** Takes the one that is outlined. */
    void accept() {
        dispute.get().ifPresent(now -> settle(now, now.leading()));
    }

    /** Looks for the other disputes that the division at a place would settle. */
    void previewAlike(int division) {
        with(
                division,
                now -> alike.open(progress -> {
                    DivisionsAlike found = DivisionsAlike.of(session.project(), now, division, progress);
                    String leftOut = found.differingOtherwise() == 0
                            ? ""
                            : ". Left out for having other differences too: "
                                    + Wording.count(found.differingOtherwise());
                    return new AlikeViewModel.Found<>(
                            found.places(),
                            DivisionsAlike.Place::hasSameWords,
                            ticked -> "keeps all the work that fits" + leftOut);
                }));
    }

    private void with(int division, Consumer<DivisionDispute> action) {
        dispute.get().ifPresent(now -> {
            if (0 <= division && division < now.divisions().size()) {
                action.accept(now);
            } else {
                session.notice().set("There are only " + now.divisions().size() + " divisions here");
            }
        });
    }

    private void settle(DivisionDispute now, DivisionDispute.Side chosen) {
        session.changeCorpus(project -> now.settle(project, chosen));
        goOn.accept(chosen.sentences().get(0).position());
        session.notice().set("Chose that division, and kept all the work that fits it");
    }

    private void settleAlike(List<DivisionsAlike.Place> places) {
        session.changeCorpus(project -> DivisionsAlike.settle(project, places));
        goOn.accept(places.get(0).dispute().text().position());
        session.notice()
                .set("Chose that division in " + Wording.count(places.size(), "place") + "; one undo takes it back");
    }
}
