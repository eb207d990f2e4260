package ucsg.workbench.review;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import ucsg.project.values.SentenceFilter;
import ucsg.workbench.look.Controls;
import ucsg.workbench.look.Fxml;
import ucsg.workbench.queue.DocumentSuggestions;
import ucsg.workbench.queue.QueueView;
import ucsg.workbench.session.Session;

/** The query of a search, and its filters. */
final class SearchBar extends HBox {
    static final KeyCombination MODE = KeyCombination.valueOf("Shortcut+P");

    private final SearchTerms terms;
    private final Session session;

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

    SearchBar(SearchTerms terms, Session session) {
        this.terms = terms;
        this.session = session;
        Fxml.load(this, "search-bar");
        query.textProperty().bindBidirectional(terms.query);
        document.textProperty().bindBidirectional(terms.document);
        DocumentSuggestions.offerIn(
                document, () -> session.project().documents().list());
        pattern.selectedProperty().bindBidirectional(terms.isPattern);
        pattern.setGraphic(Controls.keycap(MODE.getDisplayText()));
        flagged.selectedProperty().bindBidirectional(terms.flagged);
        status.getItems().setAll(EnumSet.complementOf(EnumSet.of(SentenceFilter.Status.FLAGGED)));
        status.setConverter(Controls.names(QueueView::nameOf));
        status.valueProperty().bindBidirectional(terms.status);
        annotator.setConverter(Controls.names(name -> name.isEmpty() ? "Any annotator" : name));
        annotator.valueProperty().subscribe(name -> terms.annotator.set(Objects.requireNonNullElse(name, "")));
        terms.annotator.subscribe((old, name) -> annotator.setValue(name));
        terms.isPattern.subscribe(on -> query.setPromptText(
                on ? "A pattern over words, " + PatternHelp.layersOf(session) : "Words that stand together"));
    }

    void startTyping() {
        query.requestFocus();
        query.selectAll();
    }

    boolean isTyping() {
        return query.isFocused();
    }

    void switchMode() {
        pattern.fire();
    }

    void listAnnotators() {
        List<String> names = new ArrayList<>(session.project().annotations().annotators());
        names.add(0, "");
        if (!names.equals(annotator.getItems())) {
            String chosen = terms.annotator.get();
            annotator.getItems().setAll(names);
            annotator.setValue(names.contains(chosen) ? chosen : "");
        }
    }
}
