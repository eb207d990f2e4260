package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import ucsg.project.search.Hit;
import ucsg.project.team.OpenDispute;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.View;
import ucsg.workbench.editor.EditorViewModel;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Wording;

/** The Review tab: its pages, the buttons for teamwork, and what each command does here. */
public final class ReviewView extends BorderPane implements View {
    private static final int PAGE = 12;

    private final ReviewViewModel model;
    private final Runnable showEditor;
    private final SearchPage search;
    private final ReviewPage suspects;
    private final ReviewPage disputes;
    private final ReviewPage agreement;
    private final List<ReviewPage> order = new ArrayList<>();
    private final ObjectProperty<ReviewPage> current;

    @FXML
    private HBox pages;

    @FXML
    private HBox team;

    public ReviewView(
            ReviewViewModel model, ObservableValue<Boolean> showing, Consumer<Prompt> prompts, Commands commands) {
        this.model = model;
        Fxml.load(this, "review");
        showEditor = () -> commands.run("annotate-view");
        Consumer<Hit> opener = hit -> {
            model.open(hit);
            showEditor.run();
        };
        search = new SearchPage(model, opener, prompts, commands);
        suspects = new SuspectsPage(model, opener, commands);
        disputes = new DisputesPage(model, showEditor, prompts, commands);
        agreement = new AgreementPage(model, (layer, position, token) -> {
            Optional<OpenDispute> dispute = model.disputes.openAt(position, layer.step());
            if (dispute.isPresent()) {
                showDisputes();
                model.disputes.showAt(dispute.get(), layer, token);
            } else {
                model.open(layer, position, token);
                showEditor.run();
            }
        });
        current = new SimpleObjectProperty<>(search);
        addPage(search, "Search");
        addPage(suspects, "Consistency");
        Button toDisputes = addPage(disputes, "");
        model.openDisputes()
                .subscribe(
                        open -> toDisputes.setText(open == 0 ? "Disputes" : "Disputes (" + Wording.count(open) + ")"));
        addPage(agreement, "Agreement");
        team.getChildren()
                .addAll(
                        commands.button("Hand out…", "hand-out"),
                        commands.button("Merge…", "merge-projects"),
                        commands.button("Release…", "release-corpus"));
        current.subscribe(page -> setCenter(page.node()));
        model.session.onCorpusChange(() -> model.session.scheduler().later(() -> {
            if (showing.getValue()) {
                onShown();
            }
        }));
    }

    @Override
    public void onShown() {
        current.get().onShown();
    }

    @Override
    public Map<String, Runnable> ownActions() {
        ReviewPage page = current.get();
        Map<String, Runnable> actions = new HashMap<>(page.ownActions());
        actions.put("search", this::search);
        actions.put("word-uses", showEditor);
        actions.put("left", () -> turn(-1));
        actions.put("previous-group", () -> turn(-1));
        actions.put("right", () -> turn(1));
        actions.put("next-group", () -> turn(1));
        actions.put("previous", () -> page.step(-1));
        actions.put("next", () -> page.step(1));
        actions.put("page-up", () -> page.step(-PAGE));
        actions.put("page-down", () -> page.step(PAGE));
        actions.put("accept", page::enter);
        actions.put("deselect", page::escape);
        actions.put("undo", () -> revert(EditorViewModel::undo));
        actions.put("redo", () -> revert(EditorViewModel::redo));
        return actions;
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        return current.get().actionOf(press);
    }

    public void search() {
        show(search);
        search.startTyping();
    }

    /** Goes to the list of hits, from any table. */
    public void concordance() {
        model.search.leaveTable();
        search();
    }

    public void count() {
        show(search);
        search.chooseColumns();
    }

    /** Shows how the word at the editor's cursor has been annotated. */
    public void countUsesOfWord() {
        model.countUsesOfWord();
        show(search);
    }

    public void saveSheet(Dialogs dialogs, FileChoosers choosers) {
        show(search);
        search.saveSheet(dialogs, choosers);
    }

    public void changeHits() {
        show(search);
        search.chooseCorrection();
    }

    public void checkConsistency() {
        show(suspects);
        model.checkConsistency();
    }

    public void showDisputes() {
        show(disputes);
    }

    public void showAgreement() {
        show(agreement);
    }

    private void revert(Consumer<EditorViewModel> reversal) {
        model.revert(reversal);
        onShown();
    }

    private Button addPage(ReviewPage page, String name) {
        order.add(page);
        Button button = Controls.styled(Controls.button(name, "", () -> show(page)), "page");
        button.setTooltip(new Tooltip("The left and right arrows turn these pages"));
        current.subscribe(shown -> Controls.mark(button, "current", shown.equals(page)));
        pages.getChildren().add(button);
        return button;
    }

    private void turn(int by) {

        show(order.get(Math.floorMod(order.indexOf(current.get()) + by, order.size())));
    }

    private void show(ReviewPage page) {
        getScene().getRoot().requestFocus();
        current.set(page);
        page.onShown();
    }
}
