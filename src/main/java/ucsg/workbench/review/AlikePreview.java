package ucsg.workbench.review;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import ucsg.annotation.Annotation;
import ucsg.annotation.Difference;
import ucsg.project.search.Hit;
import ucsg.project.team.Disagreement;
import ucsg.project.team.SettlingAlike;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The places at which one choice would be made, each with a tick. Those with the same words start ticked. */
final class AlikePreview extends BorderPane {
    private static final KeyCombination TOGGLE = KeyCombination.valueOf("Space");
    private static final KeyCombination ALL = KeyCombination.valueOf("A");

    private final DifferenceChoices model;
    private final Session session;
    private final ListView<SettlingAlike.Place> list = new ListView<>();
    private final Set<SettlingAlike.Place> ticked = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Label summary = Controls.named(Controls.stretched(new Label()), "alike-summary");

    AlikePreview(DifferenceChoices model, Session session) {
        this.model = model;
        this.session = session;
        setId("alike");
        ProgressBar bar = new ProgressBar();
        ReviewLists.follow(model.lookingAlike, bar);
        ReviewLists.draw(list, this::rowOf, this::toggle);
        list.setPlaceholder(Controls.label("Looking for the same difference…", "muted"));
        setCenter(list);
        setBottom(Controls.styled(
                new HBox(
                        summary,
                        bar,
                        Controls.button("Tick", "Space", this::toggle),
                        Controls.button("All", "A", this::toggleAll),
                        Controls.button("Cancel", "Esc", model::closePreview),
                        Controls.button("Settle alike", "Enter", this::apply)),
                "bar",
                "foot"));
        model.alike.subscribe(found -> {
            list.getItems().setAll(found.map(SettlingAlike::places).orElse(List.of()));
            ticked.clear();
            list.getItems().stream().filter(SettlingAlike.Place::hasSameWords).forEach(ticked::add);
            ReviewLists.select(list, 0);
            describe();
        });
    }

    void step(int rows) {
        ReviewLists.select(list, list.getSelectionModel().getSelectedIndex() + rows);
    }

    void apply() {
        model.settleAlike(tickedPlaces());
    }

    Optional<Runnable> actionOf(KeyEvent press) {
        if (TOGGLE.match(press)) {
            return Optional.of(this::toggle);
        }
        return ALL.match(press) ? Optional.of(this::toggleAll) : Optional.empty();
    }

    private void toggle() {
        ReviewLists.selected(list).ifPresent(this::toggle);
        step(1);
    }

    private void toggle(SettlingAlike.Place place) {
        if (!ticked.remove(place)) {
            ticked.add(place);
        }
        describe();
    }

    private void toggleAll() {
        if (!ticked.addAll(list.getItems())) {
            ticked.clear();
        }
        describe();
    }

    private List<SettlingAlike.Place> tickedPlaces() {
        return list.getItems().stream().filter(ticked::contains).toList();
    }

    private void describe() {
        list.refresh();
        Collection<Annotation> changes = SettlingAlike.changesAt(tickedPlaces()).values();
        long settled = changes.stream().filter(Annotation::isChecked).count();
        summary.setText(model.alike
                .get()
                .map(found -> Wording.count(ticked.size()) + " of "
                        + Wording.count(found.places().size(), "place") + " ticked: settles "
                        + Wording.count(settled, "dispute") + ", and leaves " + Wording.count(changes.size() - settled)
                        + " with other differences"
                        + (found.unfit() == 0
                                ? ""
                                : ". It would not be valid in " + Wording.count(found.unfit()) + " more"))
                .orElse(""));
    }

    private Node rowOf(SettlingAlike.Place place) {
        CheckBox tick = new CheckBox();
        tick.setFocusTraversable(false);
        tick.setSelected(ticked.contains(place));
        tick.setOnAction(event -> toggle(place));
        Difference difference = place.disagreement().difference();
        ProjectSentence sentence = place.sentence();
        DifferenceCells cells = new DifferenceCells(sentence, session);
        List<Disagreement.Version> versions = place.disagreement().versions();
        HBox choice = Controls.styled(
                new HBox(Controls.wholeLabel(place.hasSameWords() ? "Same words" : "Other words", "layer-name")),
                "line",
                "differences");
        for (Disagreement.Version version : Stream.concat(Stream.of(versions.get(place.version())), versions.stream())
                .distinct()
                .toList()) {
            boolean isTaken = version.equals(versions.get(place.version()));
            HBox cell = Controls.styled(
                    new HBox(
                            Controls.wholeLabel(isTaken ? "take" : "not", "muted"),
                            cells.versionOf(difference, version.facts())),
                    "version");
            Controls.mark(cell, "chosen", isTaken);
            choice.getChildren().add(cell);
        }
        return new VBox(
                ReviewLists.concordance(
                        new Hit(sentence, Optional.empty(), List.of(), difference.start(), difference.end()),
                        session.isRightToLeft(sentence),
                        tick,
                        Controls.label(Wording.count(session.numberOf(sentence)), "number")),
                choice);
    }
}
