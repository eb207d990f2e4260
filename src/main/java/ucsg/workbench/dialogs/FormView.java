package ucsg.workbench.dialogs;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import ucsg.workbench.look.CorpusText;
import ucsg.workbench.session.FormField;

/** A form's fields, one below the other. */
final class FormView extends GridPane {
    private static final double WIDTH = 380;

    FormView(List<FormField> fields) {
        getStyleClass().add("form");
        setHgap(12);
        setVgap(10);
        for (FormField field : fields) {
            Control control = field.options().isEmpty() ? lineOf(field) : choiceOf(field);
            control.setPrefWidth(WIDTH);
            Label label = new Label(field.label());
            label.setLabelFor(control);
            label.setMinWidth(USE_PREF_SIZE);
            addRow(getRowCount(), label, control);
        }
    }

    void focusFirst() {
        getChildren().get(1).requestFocus();
    }

    private static Control lineOf(FormField field) {
        TextField line = new TextField();
        line.setPromptText(field.hint());
        CorpusText.follow(line);
        line.textProperty().bindBidirectional(field.value());
        return line;
    }

    private static Control choiceOf(FormField field) {
        ComboBox<String> choice = new ComboBox<>(FXCollections.observableArrayList(field.options()));
        choice.valueProperty().bindBidirectional(field.value());
        return choice;
    }
}
