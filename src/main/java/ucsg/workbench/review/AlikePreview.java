package ucsg.workbench.review;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
import ucsg.project.search.Hit;
import ucsg.project.values.ProjectSentence;
import ucsg.workbench.look.Controls;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/**
 * The places at which one choice would be made, each with a tick. Those with the same words start ticked.
 *
 * @param <P> a place
 */
final class AlikePreview<P> extends BorderPane {
    /** The words of a place, and the versions to show under them. */
    record Row(Hit hit, List<Node> versions) {}

    private static final KeyCombination TOGGLE = KeyCombination.valueOf("Space");
    private static final KeyCombination ALL = KeyCombination.valueOf("A");

    private final AlikeViewModel<P> model;
    private final Function<P, Row> rows;
    private final Session session;
    private final ListView<P> list = new ListView<>();
    private final Set<P> ticked = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Label summary = Controls.named(Controls.stretched(new Label()), "alike-summary");

    AlikePreview(AlikeViewModel<P> model, Function<P, Row> rows, Session session) {
        this.rows = rows;
        this.model = model;
        this.session = session;
        setId("alike");
        ProgressBar bar = new ProgressBar();
        ReviewLists.follow(model.looking, bar);
        ReviewLists.draw(list, this::rowOf, this::toggle);
        list.setPlaceholder(Controls.label("Looking for the same difference…", "muted"));
        setCenter(list);
        setBottom(Controls.styled(
                new HBox(
                        summary,
                        bar,
                        Controls.button("Tick", "Space", this::toggle),
                        Controls.button("All", "A", this::toggleAll),
                        Controls.button("Cancel", "Esc", model::close),
                        Controls.button("Settle alike", "Enter", this::apply)),
                "bar",
                "foot"));
        model.found.subscribe(found -> {
            list.getItems().setAll(found.map(AlikeViewModel.Found::places).orElse(List.of()));
            ticked.clear();
            found.ifPresent(
                    all -> all.places().stream().filter(all.hasSameWords()).forEach(ticked::add));
            ReviewLists.select(list, 0);
            describe();
        });
    }

    void step(int rows) {
        ReviewLists.select(list, list.getSelectionModel().getSelectedIndex() + rows);
    }

    void apply() {
        model.settle(tickedPlaces());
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

    private void toggle(P place) {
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

    private List<P> tickedPlaces() {
        return list.getItems().stream().filter(ticked::contains).toList();
    }

    private void describe() {
        list.refresh();
        summary.setText(model.found
                .get()
                .map(found -> Wording.count(ticked.size()) + " of "
                        + Wording.count(found.places().size(), "place") + " ticked: "
                        + found.outcome().apply(tickedPlaces()))
                .orElse(""));
    }

    private Node rowOf(P place) {
        CheckBox tick = new CheckBox();
        tick.setFocusTraversable(false);
        tick.setSelected(ticked.contains(place));
        tick.setOnAction(event -> toggle(place));
        Row row = rows.apply(place);
        boolean hasSameWords = model.found
                .get()
                .filter(found -> found.hasSameWords().test(place))
                .isPresent();
        HBox choice = Controls.styled(
                new HBox(Controls.wholeLabel(hasSameWords ? "Same words" : "Other words", "layer-name")),
                "line",
                "differences");
        choice.getChildren().addAll(row.versions());
        ProjectSentence sentence = row.hit().sentence();
        return new VBox(
                ReviewLists.concordance(
                        row.hit(),
                        session.isRightToLeft(sentence),
                        tick,
                        Controls.label(Wording.count(session.numberOf(sentence)), "number")),
                choice);
    }
}
