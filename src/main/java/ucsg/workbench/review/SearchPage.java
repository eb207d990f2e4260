package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ucsg.annotation.Difference;
import ucsg.annotation.Fact;
import ucsg.annotation.ParseLayers;
import ucsg.lexicon.SearchFolding;
import ucsg.project.search.BulkEdit;
import ucsg.project.search.Hit;
import ucsg.project.values.DocumentEntry;
import ucsg.project.values.SentenceFilter;
import ucsg.workbench.commands.Commands;
import ucsg.workbench.look.Completion;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.look.Paragraph;
import ucsg.workbench.queue.QueueView;
import ucsg.workbench.session.Prompt;
import ucsg.workbench.session.Session;
import ucsg.workbench.session.Wording;

/** The query and its filters, the concordance, and in its place the preview of a change. */
final class SearchPage extends BorderPane implements ReviewPage {
    private static final KeyCombination TOGGLE = KeyCombination.valueOf("Space");
    private static final KeyCombination ALL = KeyCombination.valueOf("A");
    private static final KeyCombination CHANGE = KeyCombination.valueOf("C");
    private static final KeyCombination MODE = KeyCombination.valueOf("Shortcut+P");

    private final String searchKey;
    private final Session session;
    private final SearchViewModel model;
    private final Consumer<Hit> opener;
    private final Consumer<Prompt> prompts;

    @FXML
    private TextField query;

    @FXML
    private CheckBox pattern;

    @FXML
    private ChoiceBox<SentenceFilter.Status> status;

    @FXML
    private ChoiceBox<String> annotator;

    @FXML
    private TextField document;

    @FXML
    private CheckBox flagged;

    @FXML
    private Paragraph fault;

    @FXML
    private ListView<Hit> hits;

    @FXML
    private ListView<BulkEdit.Change> changes;

    @FXML
    private Label help;

    @FXML
    private ScrollPane analysis;

    @FXML
    private Label summary;

    @FXML
    private ProgressBar busy;

    @FXML
    private HBox buttons;

    SearchPage(ReviewViewModel review, Consumer<Hit> opener, Consumer<Prompt> prompts, Commands commands) {
        searchKey = commands.keyText("search");
        this.session = review.session;
        this.model = review.search;
        this.opener = opener;
        this.prompts = prompts;
        Fxml.load(this, "search");
        bindTerms();
        CorpusText.wrapIfPossible(summary.wrapTextProperty(), summary.textProperty());
        ReviewLists.follow(model.job, busy);
        ReviewLists.draw(hits, this::rowOf, this::enter);
        ReviewLists.draw(changes, this::rowOf, () -> {});
        hits.getSelectionModel().selectedItemProperty().subscribe(this::showDetail);
        model.hits.subscribe(() -> {
            int place = hits.getSelectionModel().getSelectedIndex();
            hits.getItems().setAll(model.hits);
            ReviewLists.select(hits, query.isFocused() ? 0 : place);
            describe();
        });
        model.unchosen.subscribe(() -> {
            hits.refresh();
            describe();
        });
        List<Node> searching = List.of(
                Controls.button("Tick or untick", "Space", this::toggle),
                Controls.button("All or none", "A", model::toggleAll),
                commands.button("Change the ticked hits…", "C", "change-hits"),
                Controls.styled(Controls.button("Open", "Enter", this::enter), "accent"));
        List<Node> previewing = List.of(
                Controls.button("Cancel", "Esc", this::escape),
                Controls.styled(commands.button("Make these changes", "Enter", "accept"), "accent"));
        model.proposal.subscribe(proposal -> {
            changes.getItems().setAll(proposal.map(BulkEdit::changes).orElse(List.of()));
            changes.setVisible(proposal.isPresent());
            hits.setVisible(proposal.isEmpty());
            buttons.getChildren().setAll(proposal.isPresent() ? previewing : searching);
            showDetail();
            describe();
        });
    }

    void startTyping() {
        query.requestFocus();
        query.selectAll();
    }

    void chooseCorrection() {
        prompts.accept(model.corrections(prompts));
    }

    @Override
    public void onShown() {
        model.refresh();
        List<String> names = new ArrayList<>(session.project().annotations().annotators());
        names.add(0, "");
        if (!names.equals(annotator.getItems())) {
            String chosen = model.annotator.get();
            annotator.getItems().setAll(names);
            annotator.setValue(names.contains(chosen) ? chosen : "");
        }
    }

    @Override
    public void step(int rows) {
        ListView<?> list = changes.isVisible() ? changes : hits;
        ReviewLists.select(list, list.getSelectionModel().getSelectedIndex() + rows);
    }

    @Override
    public void enter() {
        if (changes.isVisible()) {
            model.apply();
        } else {
            ReviewLists.selected(hits).ifPresent(opener);
        }
    }

    @Override
    public void escape() {
        model.job.cancel();
        model.proposal.set(Optional.empty());
    }

    @Override
    public Optional<Runnable> actionOf(KeyEvent press) {
        return Map.<KeyCombination, Runnable>of(
                        TOGGLE,
                        this::toggle,
                        ALL,
                        model::toggleAll,
                        CHANGE,
                        this::chooseCorrection,
                        MODE,
                        pattern::fire)
                .entrySet()
                .stream()
                .filter(key -> hits.isVisible() && key.getKey().match(press))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private void bindTerms() {
        query.textProperty().bindBidirectional(model.query);
        document.textProperty().bindBidirectional(model.document);
        CorpusText.follow(document);
        Completion.offer(document, this::documentsLike);
        pattern.selectedProperty().bindBidirectional(model.isPattern);
        pattern.setGraphic(Controls.keycap(MODE.getDisplayText()));
        flagged.selectedProperty().bindBidirectional(model.flagged);
        status.getItems().setAll(EnumSet.complementOf(EnumSet.of(SentenceFilter.Status.FLAGGED)));
        status.setConverter(Controls.names(QueueView::nameOf));
        status.valueProperty().bindBidirectional(model.status);
        annotator.setConverter(Controls.names(name -> name.isEmpty() ? "Any annotator" : name));
        annotator.valueProperty().subscribe(name -> model.annotator.set(Objects.requireNonNullElse(name, "")));
        model.fault.subscribe(text -> {
            fault.setText(text);
            Controls.show(fault, !text.isEmpty());
        });
        model.isPattern.subscribe(on -> query.setPromptText(
                on ? "A pattern over words, " + PatternHelp.layersOf(session) : "Words that stand together"));
        help.textProperty()
                .bind(Bindings.createStringBinding(
                        this::helpText, model.query, model.isPattern, model.job.stage(), model.fault));
        help.textProperty().subscribe(this::showSyntax);
        session.onSchemeChange(this::showSyntax);
        showSyntax();
    }

    /** The documents that the search would take for this part of a name. */
    private List<Completion.Suggestion> documentsLike(String typed) {
        String part = SearchFolding.of(typed);
        return session.project().documents().list().stream()
                .map(DocumentEntry::name)
                .filter(name -> SearchFolding.of(name).contains(part))
                .distinct()
                .map(name -> new Completion.Suggestion(name, "", name))
                .toList();
    }

    private void showSyntax() {
        help.setGraphic(help.getText().isEmpty() ? PatternHelp.tableFor(session) : null);
    }

    /** Empty where the syntax of patterns is shown instead. */
    private String helpText() {
        if (!model.query.get().isBlank() && model.fault.get().isEmpty()) {
            return model.job.stage().get().isEmpty() ? "Nothing was found." : "Searching…";
        }
        return model.isPattern.get()
                ? ""
                : "Press " + searchKey + " and type some words. A final * leaves the last one unfinished.\n"
                        + "Tick “Pattern” to search " + PatternHelp.layersOf(session) + " too.";
    }

    private void toggle() {
        ReviewLists.selected(hits).ifPresent(model::toggle);
        step(1);
    }

    private void describe() {
        CorpusText.quote(
                summary, model.proposal.get().map(SearchPage::summaryOf).orElseGet(model::summary));
        buttons.setDisable(model.hits.isEmpty());
    }

    private void showDetail() {
        Optional<Hit> hit = ReviewLists.selected(hits).filter(found -> hits.isVisible());
        Controls.show(analysis, hit.isPresent());
        hit.ifPresent(found -> analysis.setContent(LayerViews.around(found, () -> model.analysisOf(found), session)));
    }

    private Node rowOf(Hit hit) {
        CheckBox tick = new CheckBox();
        tick.setSelected(model.isChosen(hit));
        tick.setFocusTraversable(false);
        tick.setAccessibleText("Change this hit");
        tick.setOnAction(event -> model.toggle(hit));
        FontIcon checked = Controls.styled(new FontIcon(Feather.CHECK), "checked");
        checked.setVisible(hit.isChecked());
        return ReviewLists.concordance(
                hit,
                session.isRightToLeft(hit.sentence()),
                tick,
                Controls.label(Wording.count(session.numberOf(hit.sentence())), "number"),
                checked);
    }

    private Node rowOf(BulkEdit.Change change) {
        boolean rightToLeft = session.isRightToLeft(change.sentence());
        Label number = Controls.label(Wording.count(session.numberOf(change.sentence())), "number");
        List<Label> headings = List.of(Controls.label("before", "muted"), Controls.label("after", "heading"));
        if (!change.annotation().step().equals(ParseLayers.STEP)) {
            return rowOfLayer(change, number, headings, rightToLeft);
        }
        AnalysisGrid both = Controls.stretched(new AnalysisGrid(session));
        both.prefWrapLengthProperty().bind(changes.widthProperty().multiply(0.85));
        both.showDifferences(
                change.sentence(),
                List.of(ParseLayers.analysisOf(change.before()), ParseLayers.analysisOf(change.after())),
                headings);
        HBox row = new HBox(number, both);
        CorpusText.turn(row, rightToLeft);
        return Controls.styled(row, "change");
    }

    /** The first fact that changes, in its context, over a table of all that do. */
    private Node rowOfLayer(BulkEdit.Change change, Label number, List<Label> headings, boolean rightToLeft) {
        List<List<Fact>> versions = List.of(change.before(), change.after());
        Optional<Fact> first = Difference.unshared(versions).stream().findFirst();
        Hit place = new Hit(
                change.sentence(),
                Optional.empty(),
                List.of(),
                first.map(Fact::start).orElse(0),
                first.map(Fact::end).orElse(1));
        return Controls.styled(
                new VBox(
                        ReviewLists.concordance(place, rightToLeft, number),
                        LayerViews.differences(
                                change.sentence(),
                                change.annotation().layers().get(0).layer(),
                                versions,
                                headings,
                                session)),
                "link-change");
    }

    private static String summaryOf(BulkEdit proposal) {
        return "Preview of “" + proposal.correction().name() + "”: "
                + Wording.count(proposal.changes().size(), "sentence") + " will change"
                + proposal.leftAlone();
    }
}
