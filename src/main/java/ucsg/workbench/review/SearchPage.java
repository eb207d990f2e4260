package ucsg.workbench.review;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Concordance;
import ucsg.project.search.FrequencyTable;
import ucsg.project.search.Hit;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.commands.Keymap;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.session.Dialogs;
import ucsg.workbench.session.FileChoosers;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;

/** The query and its filters, the concordance, and in its place a frequency table or the preview of a change. */
final class SearchPage extends BorderPane implements ReviewPage {
    private static final KeyCombination TOGGLE = KeyCombination.valueOf("Space");
    private static final KeyCombination ALL = KeyCombination.valueOf("A");
    private static final KeyCombination CHANGE = KeyCombination.valueOf("C");
    private static final KeyCombination SORT = KeyCombination.valueOf("S");
    private static final KeyCombination COUNT = KeyCombination.valueOf("T");
    private static final KeyCombination SAVE = KeyCombination.valueOf("E");

    private static final Duration A_MOMENT = Duration.ofMillis(300);

    private final Session session;
    private final SearchViewModel model;
    private final Consumer<Hit> opener;
    private final Consumer<Prompt> prompts;
    private final SearchPrompts asking;
    private final Commands commands;
    private final SearchBar bar;
    private final Button sorting;
    private final Button goingBack;
    private final List<Node> forHits;
    private final List<Node> forTable;
    private final List<Node> forPreview;

    /** Made when the first table is wanted. */
    private @Nullable FrequencyView table;

    @FXML
    private VBox head;

    @FXML
    private Paragraph fault;

    @FXML
    private HBox tools;

    @FXML
    private Label heading;

    @FXML
    private StackPane results;

    @FXML
    private ListView<Concordance.Line> hits;

    @FXML
    private ListView<BulkEdit.Change> changes;

    @FXML
    private Label help;

    @FXML
    private ScrollPane analysis;

    @FXML
    private Label summary;

    @FXML
    private HBox working;

    @FXML
    private ProgressBar busy;

    @FXML
    private HBox buttons;

    SearchPage(ReviewViewModel review, Consumer<Hit> opener, Consumer<Prompt> prompts, Commands commands) {

        this.session = review.session;
        this.model = review.search;
        this.opener = opener;
        this.prompts = prompts;
        this.commands = commands;
        Fxml.load(this, "search");
        bar = new SearchBar(model.terms, session);
        head.getChildren().add(0, bar);
        model.fault.subscribe(text -> {
            fault.setText(text);
            Controls.show(fault, !text.isEmpty());
        });
        new SearchHelp(help, model, session, commands.keyText("search")).follow();
        CorpusText.wrapIfPossible(summary.wrapTextProperty(), summary.textProperty());
        asking = new SearchPrompts(model, session, prompts);
        sorting = Controls.button("", "S", asking::chooseOrder);
        goingBack = Controls.button("", "Esc", this::escape);
        tools.getChildren()
                .addAll(
                        goingBack,
                        sorting,
                        commands.button("Count…", "T", "count"),
                        commands.button("Save…", "E", "save-sheet"));
        forHits = List.of(
                Controls.button("Tick or untick", "Space", this::toggle),
                Controls.button("All or none", "A", model.chosen::toggleAll),
                commands.button("Change the ticked hits…", "C", "change-hits"),
                Controls.styled(Controls.button("Open", "Enter", this::enter), "accent"));
        forTable = List.of(Controls.styled(Controls.button("List the row's hits", "Enter", this::enter), "accent"));
        forPreview = List.of(
                Controls.button("Cancel", "Esc", this::escape),
                Controls.styled(commands.button("Make these changes", "Enter", "accept"), "accent"));
        showProgress();
        showHits();
        ReviewLists.draw(changes, new ChangeRows(session, changes)::rowOf, () -> {});
        model.changes.proposal.subscribe(proposal ->
                changes.getItems().setAll(proposal.map(BulkEdit::changes).orElse(List.of())));
        List.of(model.changes.proposal, model.frequencies.shown)
                .forEach(state -> state.subscribe((old, now) -> arrange()));
        List.of(model.tags.table, model.order, model.frequencies.alphabetical, model.frequencies.by)
                .forEach(state -> state.subscribe((old, now) -> describe()));
        arrange();
    }

    void startTyping() {
        bar.startTyping();
    }

    /** Saves the table as it is filtered, or else all the hits. */
    void saveSheet(Dialogs dialogs, FileChoosers choosers) {
        asking.saveSheet(
                shownTable().map(shown -> model.frequencies.table.get().with(shown.getItems())), dialogs, choosers);
    }

    void chooseColumns() {
        asking.chooseColumns();
    }

    void chooseCorrection() {
        prompts.accept(model.corrections(prompts));
    }

    @Override
    public void onShown() {
        model.refresh();
        bar.listAnnotators();
    }

    @Override
    public void step(int rows) {
        ListView<?> list = changes.isVisible() ? changes : hits;
        shownTable()
                .ifPresentOrElse(
                        shown -> shown.step(rows),
                        () -> ReviewLists.select(list, list.getSelectionModel().getSelectedIndex() + rows));
    }

    @Override
    public void enter() {
        if (changes.isVisible()) {
            model.changes.apply();
        } else if (model.cancelled.get()) {
            model.search();
        } else if (hits.isVisible()) {
            selectedHit().ifPresent(opener);
        } else {
            shownTable().flatMap(FrequencyView::selected).ifPresent(model::open);
        }
    }

    @Override
    public void escape() {
        model.back();
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        OptionalInt digit = Keymap.digitOf(press);
        if (digit.isPresent()) {
            return shownTable().map(shown -> () -> shown.startFiltering(digit.getAsInt()));
        }
        Map<KeyCombination, Runnable> keys = new HashMap<>();
        if (!changes.isVisible()) {
            keys.putAll(Map.of(
                    SearchBar.MODE,
                    bar::switchMode,
                    SORT,
                    asking::chooseOrder,
                    COUNT,
                    asking::chooseColumns,
                    SAVE,
                    () -> commands.run("save-sheet")));
        }
        if (hits.isVisible()) {
            keys.putAll(Map.of(TOGGLE, this::toggle, ALL, model.chosen::toggleAll, CHANGE, this::chooseCorrection));
        }
        return keys.entrySet().stream()
                .filter(key -> key.getKey().match(press))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Progress shows only once the work has taken a moment, so that it does not flicker at each letter. */
    private void showProgress() {
        ReviewLists.follow(model.job, busy);
        working.getChildren().add(Controls.button("Cancel", "Esc", model::cancel));
        Controls.show(working, false);
        model.job.stage().subscribe(stage -> {
            if (stage.isEmpty()) {
                Controls.show(working, false);
            } else {
                session.scheduler().after(A_MOMENT, () -> Controls.show(working, model.job.isRunning()));
            }
        });
    }

    private void showHits() {
        HitRows rows = new HitRows(session, model);
        ReviewLists.draw(hits, rows::rowOf, this::enter);
        hits.getSelectionModel().selectedItemProperty().subscribe(this::showDetail);
        model.order.subscribe(() -> ReviewLists.select(hits, 0));
        model.concordance.subscribe(found -> {
            int place = hits.getSelectionModel().getSelectedIndex();
            rows.fit(found);
            hits.getItems().setAll(found.lines());
            ReviewLists.select(hits, bar.isTyping() ? 0 : place);
            describe();
        });
        model.chosen.unchosen.subscribe(() -> {
            hits.refresh();
            describe();
        });
    }

    /** Shows the hits, the table or the preview, with its buttons. */
    private void arrange() {
        boolean previews = model.changes.proposal.get().isPresent();
        boolean counts = model.frequencies.shown.getValue();
        if (counts && table == null) {
            table = new FrequencyView(model.frequencies.table, this::enter);
            Label nothing = Controls.label("", "muted");
            nothing.textProperty().bind(help.textProperty());
            table.setPlaceholder(nothing);
            FrequencyView made = table;
            model.frequencies.alphabetical.subscribe(
                    () -> made.getSelectionModel().clearSelection());
            made.getItems().subscribe(this::describe);
            results.getChildren().add(table);
        }
        Optional.ofNullable(table).ifPresent(view -> view.setVisible(counts));
        changes.setVisible(previews);
        hits.setVisible(!previews && !counts);
        tools.setDisable(previews);
        buttons.getChildren().setAll(previews ? forPreview : counts ? forTable : forHits);
        showDetail();
        describe();
    }

    private Optional<FrequencyView> shownTable() {
        return Optional.ofNullable(table).filter(Node::isVisible);
    }

    private Optional<Hit> selectedHit() {
        return ReviewLists.selected(hits).map(Concordance.Line::hit);
    }

    private void toggle() {
        selectedHit().ifPresent(model.chosen::toggle);
        step(1);
    }

    private void describe() {
        FrequencyViewModel frequencies = model.frequencies;
        Optional<List<FrequencyTable.Row>> rows = shownTable().map(FrequencyView::getItems);
        CorpusText.quote(
                summary,
                model.changes
                        .summary()
                        .or(() -> rows.map(frequencies::summaryOf))
                        .orElseGet(model::summary));
        buttons.setDisable(rows.map(List::isEmpty).orElse(hits.getItems().isEmpty()));
        CorpusText.quote(
                heading,
                rows.isPresent()
                        ? ""
                        : frequencies.by.get().isEmpty() ? model.tags.told() : "With " + frequencies.openedValues());
        Controls.show(goingBack, !frequencies.by.get().isEmpty());
        goingBack.setText(rows.isPresent() ? "Close the table" : "Back to the table");
        sorting.setText(
                rows.isEmpty()
                        ? model.order.get().wording()
                        : frequencies.alphabetical.get() ? "Alphabetical" : "Commonest first");
    }

    private void showDetail() {
        Optional<Hit> hit = selectedHit().filter(found -> hits.isVisible());
        Controls.show(analysis, hit.isPresent());
        hit.ifPresent(found -> analysis.setContent(LayerViews.around(found, () -> model.analysisOf(found), session)));
    }
}
